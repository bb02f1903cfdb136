"""Adding samples where a curve turns sharply at places that cannot be named beforehand."""

from collections.abc import Callable

import numpy as np

from solvers.arrays import Array, Mask

_BEND = 2e-4  # of a curve's range: at most 0.04 mm on a page
_PARTS, _ROUNDS = 4, 3


def refined(x: Array, function: Callable[[Array], Array], logs: Mask) -> tuple[Array, Array]:
    """Samples and the function's rows at them, with the intervals on each side of a bend split up.

    logs: which rows are drawn to a logarithmic scale.
    """
    rows = function(x)
    for _ in range(_ROUNDS):
        added = _near_bends(x, rows, logs)
        if not len(added):
            break
        order = np.argsort(np.concatenate([x, added]), kind="stable")
        x, rows = np.concatenate([x, added])[order], np.concatenate([rows, function(added)], axis=1)[:, order]
    return x, rows


def _near_bends(x: Array, rows: Array, logs: Mask) -> Array:
    share = (x[1:-1] - x[:-2]) / np.maximum(x[2:] - x[:-2], 1e-12)
    with np.errstate(divide="ignore", invalid="ignore"):
        drawn = np.where(logs[:, None], np.log(rows), rows)
        drawn[~np.isfinite(drawn)] = np.nan
        off_chord = np.abs(drawn[:, 1:-1] - drawn[:, :-2] * (1 - share) - drawn[:, 2:] * share)
        extent = np.fmax.reduce(drawn, axis=1) - np.fmin.reduce(drawn, axis=1)
        bent = (off_chord > _BEND * extent[:, None] + 1e-12).any(axis=0)
    split = (np.append(bent, False) | np.insert(bent, 0, False)) & (np.diff(x) > 1e-6)
    return np.linspace(x[:-1][split], x[1:][split], _PARTS + 1)[1:-1].ravel()
