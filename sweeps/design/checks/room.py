"""Checks that people and the pipe fit the trench, and that the pipe bears its backfill."""

from itertools import product

import numpy as np

from solvers import pipes
from solvers.arrays import Values
from solvers.members.struts import longest_lowered
from solvers.members.wales import LAYOUTS
from sweeps.design.checks.rating import Rating
from sweeps.design.levels import ROOM_OVER_PIPE
from sweeps.design.parts import Excavation, Headroom, Opening, Room
from sweeps.design.problem import RigidPipe

_WIDEST_OPENING = max(layout.with_strut_out().longest_span for layout in LAYOUTS.values() if layout.removable)


def between_wales(room: Room) -> Rating:
    """The room that people and the pipe need against the gap, m."""
    needed, gap = room.problem.least_gap, room.gap
    return Rating(needed, gap, {"gap": gap, "needed": needed, "width": np.ceil(20 * (room.width + needed - gap)) / 20})


def over_the_pipe(headroom: Headroom) -> Rating:
    """The room that the pipe needs against that under a level's struts, m."""
    problem, clear = headroom.problem, headroom.clear
    needed = problem.pipe.height + ROOM_OVER_PIPE
    deepest = np.floor(100 * (problem.depth - needed - headroom.strut_size / 2) + 1e-6) / 100
    return Rating(needed * np.isfinite(clear), clear, {"clear": clear, "needed": needed, "deepest": deepest})


def between_struts(opening: Opening) -> Rating:
    """The pipe's length against the longest that can be lowered, m."""
    bay, length, longest = opening.bay, opening.problem.pipe.lowered_length, opening.longest_pipe
    numbers = {
        "opening": bay.opened.span - opening.strut_size,
        "length": length,
        "longest": longest,
        "most": longest_lowered(_WIDEST_OPENING, opening.strut_size),
    }
    return Rating(length, longest, numbers, {"out": bay.strut_out})


def pipe_classes(pipe: RigidPipe) -> list[tuple[str, str]]:
    """Each bedding with each class, the plainest first."""
    return list(product(pipe.beddings, pipes.CLASS_LOADS))


def pipe_strength(cut: Excavation) -> Rating:
    """Of the plainest bedding, and on it the lowest class, that serve at every width asked about; else the best."""
    pipe = cut.problem.pipe.rigid
    assert pipe is not None
    for bedding, grade in [cut.pipe_class] if cut.pipe_class else pipe_classes(pipe):
        rating = _pipe_rating(pipe, cut.width, bedding, grade)
        if np.all(rating.utilisation <= 1):
            break
    return rating


def _pipe_rating(pipe: RigidPipe, width: Values, bedding: str, grade: str) -> Rating:
    earth = pipes.earth_load(pipe.cover, width, pipe.backfill)
    traffic = pipes.design_traffic(pipe.cover, pipe.bore, pipe.vehicle)
    factor = pipes.design_bedding(pipe.cover, pipe.bore, pipe.vehicle, pipes.BEDDING_FACTORS[bedding])
    load, crack = (earth + traffic) / factor, pipes.CLASS_LOADS[grade] * pipes.rated_bore(pipe.bore)
    numbers = {"h": pipe.cover, "W": earth, "q": traffic, "Fe": factor, "F": load, "crack": crack}
    return Rating(load, crack, {**numbers, "bedding": bedding, "grade": grade})
