"""Stability of a nailed cut by log spirals through the toe, in the form of Clouterre's charts (GeoRio 1999, ch. 4).

The manual gives no mechanism, so this one is a reconstruction: vertical face, level crest, dry soil, and equal
nails fixed at the face, smeared over the height, acting in tension only and never breaking.
Lengths are over H, with the toe at the origin and the soil at positive x.
"""

import numpy as np

from solvers.arrays import Array, Values, lift

NAIL_DIP = 20.0
_CHORDS = 40
_CHORD_ANGLES = np.radians([8.0, 89.5])  # of the line from the toe to where the spiral meets the crest
_OPENINGS = np.radians([0.5, 150.0])  # seen from the pole; the least is all but a plane
_FIRST_TRIALS, _NEAR_TRIALS, _ROUNDS = 26, 5, 7


def _needs(chord_angle: Array, opening: Array, friction: Values, length: Values) -> tuple[Array, Array]:
    """The cohesion that one spiral needs without nails, and what a unit of nail density takes off it."""
    turn = (friction - 1j) * opening
    crest = 1 / np.tan(chord_angle) + 1j
    first_radius = crest / (1 - np.exp(turn))
    pole = crest - first_radius
    # From the pole to points of the spiral, crest first.
    radii = np.cumprod(np.broadcast_to(np.exp(turn / _CHORDS), (_CHORDS + 1, *pole.shape)), axis=0)
    radii *= first_radius * np.exp(-turn / _CHORDS)
    x, y = radii.real, radii.imag
    weight = ((x[:-1] ** 2 + x[:-1] * x[1:] + x[1:] ** 2) * (y[:-1] - y[1:])).sum(axis=0) / 6 - pole.real**2 / 2
    growth = np.maximum(2 * friction * opening, 1e-9)
    cohesion = np.abs(first_radius) ** 2 * opening * np.expm1(growth) / growth

    cos, sin = np.cos(np.radians(NAIL_DIP)), np.sin(np.radians(NAIL_DIP))
    to_surface = (x + pole.real) / cos
    head = np.clip(y + pole.imag + to_surface * sin, 0, 1)
    turning = np.maximum(length - to_surface, 0) * np.maximum(-x * sin - y * cos, 0)
    nails = ((turning[:-1] + turning[1:]) * np.maximum(head[:-1] - head[1:], 0)).sum(axis=0) / 2
    return weight / cohesion, nails / cohesion


def required_cohesion(friction: Values, density: Values, length: Values) -> Array:
    """N = c/(γH) at limit equilibrium: the most that any spiral needs, by moments about its pole.

    Our reconstruction of GeoRio (1999), ch. 4.

    It is negative where the nails hold the cut with no cohesion at all.

    friction: tan φ. density: d = π·D·qs/(γ·sv·sh), on which FS does not act. length: L/H.
    """
    shape = np.broadcast_shapes(np.shape(friction), np.shape(density), np.shape(length))

    def lattice(count: int) -> Array:
        """Shares of the chord angle's and the opening's range, one trial per column."""
        return np.indices((count, count)).reshape(2, -1) / (count - 1)

    def best_of(angles: Array, openings: Array) -> tuple[Array, Array, Array]:
        bare, relief = _needs(angles, openings, friction, length)
        trials = np.broadcast_arrays(bare - density * relief, angles, openings)
        pick = trials[0].argmax(axis=0)[None]
        need, angle, opening = (np.take_along_axis(rows, pick, axis=0)[0] for rows in trials)
        return need, angle, opening

    across, along = (lift(rows, len(shape)) for rows in lattice(_FIRST_TRIALS))
    spans = np.ptp(_CHORD_ANGLES), np.ptp(_OPENINGS)
    need, angle, opening = best_of(_CHORD_ANGLES[0] + across * spans[0], _OPENINGS[0] + along * spans[1])
    across, along = (lift(2 * rows - 1, len(shape)) for rows in lattice(_NEAR_TRIALS))
    for reach in 0.5 ** np.arange(_ROUNDS) / (_FIRST_TRIALS - 1):
        need, angle, opening = best_of(
            np.clip(angle + across * reach * spans[0], *_CHORD_ANGLES),
            np.clip(opening + along * reach * spans[1], *_OPENINGS),
        )
    return need


def nailed_safety(friction: float, cohesion: float, density: float, length: float) -> float:
    """FS on c and tan φ together, the ratio OM/OA of the charts. Beyond 0.1 and 20 it is 0 and inf.

    Our reconstruction of GeoRio (1999), ch. 4.
    """
    from scipy.optimize import brentq  # start-up: slow to import, and needed by nothing else here

    def margin(safety: float) -> float:
        return cohesion / safety - float(required_cohesion(friction / safety, density, length))

    low, high = max(friction / 2, 0.1), 20.0
    if margin(high) > 0:
        return np.inf
    return float(brentq(margin, low, high, xtol=1e-6)) if margin(low) > 0 else 0.0
