"""Checks of a bare cut, of timber and of a box."""

import math

from solvers.members.code import governing, least
from solvers.members.sections import KPA_PER_MPA
from sweeps.design.checks.rating import Rating
from sweeps.design.levels import ROOM_OVER_PIPE
from sweeps.design.problem import GREATEST_DEPTHS, Problem
from sweeps.design.shallow_parts import (
    BARE_CUT_FACTOR,
    BOX_LINING,
    BoxLining,
    HiredBox,
    ShallowCut,
    Timbering,
    needed_width,
)

_VERY_SOFT = 10.0  # kPa: the su of a clay with N = 2
BARE_CUT_SURCHARGE = 10.0  # kPa (DIN 4124, read at second hand)


def depth(cut: ShallowCut) -> Rating:
    """The trench's depth against the greatest that its system may have, m."""
    bare = cut.problem.system == "none"
    most = GREATEST_DEPTHS[cut.problem.system]
    return Rating(cut.problem.depth, most, {"H": cut.problem.depth, "most": most}, {"bare": bare})


def dry_cut(cut: ShallowCut) -> Rating:
    """The depth of the bottom against that of the water, m."""
    problem = cut.problem
    water = problem.soil.water_depth
    return Rating(problem.depth * math.isfinite(water), water, {"water": water, "H": problem.depth})


def clear_of_buildings(cut: ShallowCut) -> Rating:
    """The distance that a cut with no embedment must keep against that of the nearest building, m."""
    near = cut.problem.nearest_building
    return Rating(cut.problem.depth * math.isfinite(near), near, {"near": near, "H": cut.problem.depth})


def stands_bare(cut: ShallowCut) -> Rating:
    """Custom allows a bare cut in level ground with little beside it. Any other must stand by calculation."""
    problem = cut.problem
    numbers: dict[str, object] = {"H": problem.depth, "factor": BARE_CUT_FACTOR, "q": BARE_CUT_SURCHARGE}
    if problem.soil.surcharge <= BARE_CUT_SURCHARGE and problem.loads_set_back and problem.soil.slope <= 0:
        return Rating(0.0, 1.0, numbers)
    return Rating(problem.depth, cut.factored_standing_depth, numbers | {"z0": cut.factored_standing_depth})


def movement_is_free(cut: ShallowCut) -> Rating:
    """No movement is estimated without a toe, so nothing may depend on it."""
    problem, near = cut.problem, cut.problem.nearest_building
    if problem.springs.deflection_limit:
        return Rating(1.0, 0.0, variants={"limit": True})
    return Rating(problem.depth * math.isfinite(near), near, {"near": near, "H": problem.depth})


def firm_enough(cut: ShallowCut) -> Rating:
    """Until timber or a box is in, if it ever is, the cut stands by itself."""
    strength = cut.least_strength
    capacity = strength if strength > _VERY_SOFT else 0.0
    return Rating(_VERY_SOFT * math.isfinite(strength), capacity, {"su": strength, "least": _VERY_SOFT})


def box_rating(box: HiredBox) -> Rating:
    """The pressure on a box against its maker's rating, kPa."""
    needed, given = box.cut.pressure.box_rating, box.rating
    return Rating(needed, given, {"needed": needed, "given": given})


def box_width(box: BoxLining) -> Rating:
    """The room that people and the pipe need against that inside a box, m."""
    return _room(box.problem, box.width, BOX_LINING)


def box_headroom(box: BoxLining) -> Rating:
    """The room that the pipe needs against that under a box's struts, m."""
    needed, clear = box.problem.pipe.height + ROOM_OVER_PIPE, box.room.under_struts
    return Rating(needed, clear, {"needed": needed, "clear": clear})


def box_passage(box: BoxLining) -> Rating:
    """The pipe's length against the longest that passes a box's struts, m."""
    pipe, longest = box.problem.pipe, box.longest_pipe
    numbers = {"length": pipe.lowered_length, "longest": longest, "room": box.room}
    return Rating(pipe.lowered_length, longest, numbers, {"unknown": not pipe.length})


def strength(timbering: Timbering) -> Rating:
    """The pressure against the one that the weakest member of the timber admits, kPa."""
    pressure, limits = timbering.cut.pressure, timbering.limits
    stresses = [stress / KPA_PER_MPA for stress in timbering.problem.code.timber_stresses]
    numbers = {"p": pressure.uniform, "rating": least(limits), "a": timbering.cut.arching, "stresses": stresses}
    return Rating(pressure.uniform, least(limits), numbers, {governing(limits): True})


def joints(timbering: Timbering) -> Rating:
    """Water needs tongued boards, and gaps need ground that stands by itself."""
    problem, kind, standing = timbering.problem, timbering.kind, timbering.cut.standing_depth
    numbers = {"H": problem.depth, "z0": standing, "head": problem.head}
    if problem.head:
        return Rating(1.0, float(kind.joints == "tongued"), numbers, {"wet": True})
    return Rating(problem.depth * (kind.joints == "open"), standing, numbers)


def room(timbering: Timbering) -> Rating:
    """The room that people and the pipe need against that between the timber's linings, m."""
    return _room(timbering.problem, timbering.width, timbering.kind.lining)


def _room(problem: Problem, width: float, lining: float) -> Rating:
    needed, gap = problem.least_gap, width - 2 * lining
    return Rating(needed, gap, {"gap": gap, "needed": needed, "width": needed_width(problem, lining)})


def levels_hold(timbering: Timbering) -> Rating:
    """Two levels or more hold the boards upright. A lone one must clear the pipe, and needs the bank's help."""
    problem, levels = timbering.problem, timbering.levels
    numbers: dict[str, object] = {"foot": timbering.foot, "level": levels[-1]}
    if len(levels) > 1:
        return Rating(0.0, 1.0, numbers)
    if problem.pipe.height and levels[0] > problem.depth - timbering.foot + 1e-9:
        return Rating(1.0, 0.0, numbers, {"cramped": True})
    kick, held = timbering.kick
    return Rating(kick, held, numbers | {"kick": kick, "held": held, "FS": problem.pressures.passive_factor})


def bay(timbering: Timbering) -> Rating:
    """The room that the work needs against that between two struts, m."""
    needed, clear = timbering.least_bay, timbering.kind.clear_bay
    return Rating(needed, clear, {"needed": needed, "clear": clear})


def passage(timbering: Timbering) -> Rating:
    """No strut of timber shoring may come out."""
    length, longest, kind = timbering.problem.pipe.lowered_length, timbering.longest_pipe, timbering.kind
    opening = kind.clear_bay
    return Rating(length, longest, {"length": length, "longest": longest, "opening": opening})
