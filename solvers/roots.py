"""Roots and maxima for whole arrays of cases at once.

scipy.optimize has an equal of `bracketed_root`, but importing it takes longer than `abacus read` may.
"""

from collections.abc import Callable

import numpy as np

from solvers.arrays import Array, Values, divide, floats

_TOLERANCE = 1e-10
_MOST_STEPS = 100
_NEWTON_STEPS = 12


def bracketed_root(function: Callable[[Array], Array], low: Array, high: Array) -> Array:
    """The root of `function` between `low` and `high`, where its sign must differ (or low == high).

    Chandrupatla (1997), Advances in Engineering Software 28(3): inverse quadratic steps, else bisection.
    """
    new, far = low, high
    at_new, at_far = function(new), function(far)
    step: Values = 0.5
    for _ in range(_MOST_STEPS):
        trial = new + step * (far - new)
        at_trial = function(trial)
        same_side = (at_trial > 0) == (at_new > 0)
        old, at_old = np.where(same_side, new, far), np.where(same_side, at_new, at_far)
        far, at_far = np.where(same_side, far, new), np.where(same_side, at_far, at_new)
        new, at_new = trial, at_trial
        width = far - new
        if not (np.abs(width) > 2 * _TOLERANCE).any():
            return np.where(np.abs(at_new) < np.abs(at_far), new, far)
        with np.errstate(all="ignore"):
            rise, old_rise = at_new - at_far, at_old - at_far
            place, level = width / (far - old), rise / old_rise
            smooth = (level * level < place) & ((1 - level) ** 2 < 1 - place)
            quadratic = at_new / old_rise * (at_old / rise + (old - new) / width * at_far / (at_old - at_new))
            least = np.minimum(_TOLERANCE / np.abs(width), 0.5)
        step = np.minimum(np.maximum(np.where(smooth, quadratic, 0.5), least), 1 - least)
    raise ArithmeticError("the root search did not converge")


def cubic_root(function: Callable[[Array], Array], low: Array, high: Array) -> Array:
    """As `bracketed_root`, several times faster, for a cubic that falls through its only root in the bracket.

    Newton's method from where the cubic's lower or highest terms alone reach zero. If any case strays, all are
    handed to `bracketed_root`.
    """
    width = high - low
    start, third, two_thirds, end = (function(low + width * (n / 3)) for n in range(4))
    cube = 4.5 * (end - start + 3 * (third - two_thirds))
    square = 4.5 * (start - 2 * third + two_thirds) - cube
    linear = end - start - square - cube
    with np.errstate(all="ignore"):
        guesses = (2 * start / (np.sqrt(linear * linear - 4 * square * start) - linear), np.cbrt(-start / cube))
        share = np.fmin(np.fmin(np.abs(guesses[0]), np.abs(guesses[1])), 1.0)
        for _ in range(_NEWTON_STEPS):
            highest_terms = share * cube
            upper = highest_terms + square
            step = (start + share * (linear + share * upper)) / (linear + share * (2 * upper + highest_terms))
            share = share - step
            # The error left is of the order of the last step's square.
            if ((np.abs(step) < 1e-7 * share) & (share <= 1 + 1e-12) | (width == 0)).all():
                return np.where(width == 0, low, low + width * share)
    return bracketed_root(function, low, high)


def quadratic_roots(square: Values, linear: Values, constant: Values) -> tuple[Array, Array]:
    """Both roots of square·x² + linear·x + constant. A missing root comes back as some finite number."""
    root = np.sqrt(np.maximum(linear * linear - 4 * square * constant, 0))
    half_sum = -0.5 * (linear + np.copysign(root, linear))
    return divide(constant, half_sum), divide(half_sum, square)


def highest(function: Callable[[Array], Array], low: Array, high: Array) -> Array:
    """Where `function` is greatest between `low` and `high`, by scans that close in on the best of 33 trials.

    The function is given the trials along a new first axis.
    """
    shares = np.linspace(0, 1, 33).reshape((-1,) + (1,) * np.ndim(low))
    for _ in range(6):
        trials = low + shares * (high - low)
        best = np.take_along_axis(trials, function(trials).argmax(axis=0)[None], axis=0)[0]
        step = (high - low) / (len(shares) - 1)
        low, high = np.maximum(best - step, low), np.minimum(best + step, high)
    return floats(best)
