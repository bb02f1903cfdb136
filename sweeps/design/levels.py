"""The arrangements of strut levels that a search tries, and the stages in which they are dug."""

import math
from collections.abc import Sequence

import numpy as np

from solvers.arrays import Array, floats
from solvers.walls.braced import OVERDIG

HIGHEST_CANTILEVER = 3.0  # m
ROOM_OVER_PIPE = 0.3  # m from its crown to the underside of the lowest struts
_TOP_LEVELS = (0.5, 1.0, 1.5)
_LEAST_GAP = 1.0  # m between levels, and under the lowest
_STEP = 0.5
_MOST_GAPS = 3
_HIGHEST_LEVEL = 0.3  # m
_LEAST_RAISED_GAP = 0.8  # m between levels, once the lowest is raised over the pipe
_HALF_A_STRUT = 0.15  # m, of the thickest pole


def trial_levels(depth: float, crown: float = math.inf) -> list[tuple[float, ...]]:
    """None for a low wall, and one to four levels: the lowest on a 0.5 m step, and any others evenly between. m.

    crown: the least depth of the pipe's top. A level that just clears it is tried too, where it limits them.
    """
    found: list[tuple[float, ...]] = [()] if depth <= HIGHEST_CANTILEVER else []
    deepest = depth - _LEAST_GAP + 1e-9
    over_the_pipe = []
    if (highest := crown - ROOM_OVER_PIPE - _HALF_A_STRUT) < deepest - 1e-6:
        over_the_pipe = [math.floor(10 * highest + 1e-6) / 10]
        deepest = min(deepest, crown - ROOM_OVER_PIPE)
    for top in _TOP_LEVELS:
        if top <= min(depth / 2, deepest):
            found.append((top,))
        raised = [level for level in over_the_pipe if level >= top + _LEAST_RAISED_GAP - 1e-9]
        for lowest in [*np.arange(top + _LEAST_GAP, deepest, _STEP).tolist(), *raised]:
            for gaps in range(1, max(min(int((lowest - top) / _LEAST_GAP), _MOST_GAPS), 1) + 1):
                found.append(tuple(round(top + (lowest - top) * gap / gaps, 1) for gap in range(gaps + 1)))
    found += [(max(level, _HIGHEST_LEVEL),) for level in over_the_pipe if level < _TOP_LEVELS[-1]]
    return list(dict.fromkeys(found))


def level_rows(arrangements: Sequence[Sequence[float]]) -> Array:
    """A row per level and a column per arrangement, with inf where it has no such level."""
    most = max(map(len, arrangements))
    return floats([[*struts, *[np.inf] * (most - len(struts))] for struts in arrangements]).T


def stage_depths(struts: Sequence[float], depth: float) -> list[float]:
    """How deep the trench is dug on none, one, two... of its levels."""
    return [*(min(strut + OVERDIG, depth) for strut in struts), depth]
