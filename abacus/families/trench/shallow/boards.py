"""The pressure that TD draws, and the boards' forces by which it rates a type. kN, m, kPa.

`design` solves the boards of one trench. A level line must hold for them all, so it takes the worst.
"""

from functools import cache
from itertools import product

import numpy as np

from solvers.arrays import Array, Values, floats
from solvers.diagram import Diagram
from solvers.earth.pressures import Ground, above_bottom
from solvers.pipes import outer_diameter
from solvers.shallow.pressure import GREATEST_DEPTH, shallow_pressure
from solvers.shallow.timbering import OVERHANG, BoardForces, TimberType, as_a_beam, by_tributary_height
from sweeps.design.shallow_parts import foot_over

PIPE_BORE_MM = 300
SHALLOWEST = 1.6  # m; in less, the levels over that pipe stand so close that the foot's lever would set every rating
_ROUNDING = 0.01  # m, of a level's depth


def foot(kind: TimberType) -> float:
    """From the centre of the lowest level to the bottom."""
    return foot_over(float(outer_diameter(PIPE_BORE_MM / 1000)), kind)


def pressure(hanging: float, ground: Ground, depth: Values) -> Array:
    """The envelope, or the even pressure that bends a foot this long as the active pressure does."""
    on_foot = above_bottom(ground, depth - hanging / 3).active.peak()
    return floats(np.maximum(shallow_pressure(ground, depth).uniform, on_foot))


@cache
def worst_forces(kind: TimberType) -> BoardForces:
    """Of every depth on the sheet, with the pipe and without."""
    beams = [
        _on_any_spans(kind.levels(depth, hanging), depth)
        for hanging in (OVERHANG, foot(kind) + _ROUNDING)
        for depth in (SHALLOWEST, *kind.changing_depths(GREATEST_DEPTH, hanging), GREATEST_DEPTH)
        if depth >= SHALLOWEST
    ]
    return BoardForces(*floats([*beams, by_tributary_height(kind)]).max(axis=0).tolist())


def _on_any_spans(levels: list[float], depth: float) -> Array:
    """Each span is loaded or not, since water, a wheel or a weak layer need not press on those that would relieve."""
    loaded = floats(list(product((0, 1), repeat=len(levels) + 1))).T
    edges = np.repeat(floats([0, *levels, depth])[:, None], loaded.shape[1], axis=1)
    return floats(as_a_beam(Diagram.between(edges, loaded, loaded), levels).max(axis=1))
