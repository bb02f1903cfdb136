"""Checks of the ground in and under the trench. Each is made at every floor of the digging, and gives the worst."""

import math
from collections.abc import Sequence

import numpy as np

from solvers.arrays import Array, Mask, Values, at_least, divide, floats, lift, stack
from solvers.earth import bottom, under_toe
from solvers.earth.strata import JUST_ABOVE, SOFT_FROM
from sweeps.design.checks.rating import FULLY_USED, Rating
from sweeps.design.parts import Excavation

_LEAST_REACH = 0.01  # m; a wall with no embedment still stands on the soil under the bottom


def _up_to_decimetre(length: Values) -> Array:
    return floats(np.ceil(10 * length - 1e-9) / 10)


def _on_first_axis(cut: Excavation, values: Sequence[float], more_axes: int = 0) -> Array:
    return lift(floats(values), np.broadcast(cut.width, cut.embedment).ndim + more_axes)


def known(cut: Excavation) -> Rating:
    """The toe's depth against that of the first ground whose strength is unknown, m."""
    unknown = cut.problem.unknown_ground
    assert unknown
    toe = cut.problem.depth + floats(cut.embedment)
    numbers = {"toe": toe, "top": unknown.top, "bottom": unknown.bottom}
    softness = {"soft_to_the_end": unknown.too_soft and math.isinf(unknown.bottom), "soft": unknown.too_soft}
    return Rating(toe, unknown.top, numbers, softness | {unknown.cause: bool(unknown.cause)})


def heave(cut: Excavation) -> Rating:
    """The safety asked for against Bjerrum and Eide's (1956)."""
    problem, soil = cut.problem, cut.problem.soil
    if not any(stratum.has_su for stratum in soil.strata):
        return Rating(0.0, 1.0, variants={"continuous": problem.continuous})
    # Inside sheet piles the clay must flow round the toe, so only a load can make an earlier floor the worse.
    floors = _on_first_axis(cut, (soil.loaded_floors if problem.continuous else soil.floors)(problem.depth))
    length = np.maximum(problem.open_length, cut.width)
    found = bottom.least_heave(soil, floors, cut.width, length, cut.cut_off_under(floors))
    floor, overburden, *values = at_least(found.safety, floors, soil.loaded_overburden(floors), *found)
    worst = bottom.Heave(*values)
    numbers = {
        **worst._asdict(),
        "floor": floor,
        "width": cut.width,
        "stress": overburden,
        "least": bottom.HEAVE_FACTOR,
        "most": overburden * worst.safety / bottom.HEAVE_FACTOR,
    }
    demand = bottom.HEAVE_FACTOR * np.isfinite(worst.safety)
    return Rating(demand, worst.safety, numbers, {"continuous": problem.continuous}, lambda: {"length": length})


def under_the_toe(cut: Excavation) -> Rating:
    """At the toe and at the top of each deeper layer. A clay known by su alone takes the heave check instead."""
    soil, depth = cut.problem.soil, cut.problem.depth
    strata = [stratum for stratum in soil.between(depth, math.inf) if stratum.phi]
    if not strata:
        return Rating(0.0, 1.0)
    columns = zip(*((each.top, each.bottom, each.cohesion, each.phi) for each in strata), strict=True)
    top, base, cohesion, phi = (_on_first_axis(cut, column, more_axes=1) for column in columns)
    level = np.maximum(top, depth + floats(cut.embedment))
    floors = _on_first_axis(cut, soil.loaded_floors(depth))
    outside, inside = under_toe.toe_stresses(soil, floors, level)
    outside = outside * (level < base)
    bearing = under_toe.bearing(inside, cohesion, phi, under_toe.STABILITY_FACTOR)
    values = [divide(bearing, outside, np.inf), outside, bearing, inside, level, cohesion, phi]
    by_floor = at_least(values[0], *values)
    _, outside, bearing, inside, level, cohesion, phi = at_least(by_floor[0], *by_floor)
    numbers = {"outside": outside, "bearing": bearing, "inside": inside, "level": level}

    def steps() -> dict[str, object]:
        safety = under_toe.toe_safety(under_toe.Stresses(outside, inside), float(cohesion), float(phi))
        (floor,) = at_least(by_floor[0], *at_least(values[0], floors))
        return {"safety": safety, "least": under_toe.STABILITY_FACTOR, "floor": floor, "c": cohesion, "phi": phi}

    return Rating(outside, bearing, numbers, working=steps)


def squeezing_clay(cut: Excavation) -> Rating:
    """Soft clay flows in under the lagging and between the piles."""
    number = cut.problem.stability_number
    return Rating(number, SOFT_FROM, {"N": number, "most": SOFT_FROM})


def piping(cut: Excavation) -> Rating:
    """The safety asked for against that of the seepage round the toe."""
    problem, soil = cut.problem, cut.problem.soil
    variants = {"dry": not problem.head, "lagged": not problem.continuous}
    if not problem.head:
        return Rating(0.0, 1.0, variants=variants)
    floors = _piping_floors(cut)
    heads, cut_off = np.maximum(floors - soil.water_depth, 0), cut.cut_off_under(floors)
    reach = floors + np.maximum(cut_off, _LEAST_REACH)
    lightest, applies = floats(np.inf), _is_relieved(cut)
    for stratum in soil.between(float(floors.min()), float(reach.max())):
        is_met = (floors < stratum.bottom - 1e-9) & (stratum.top < reach)
        lightest = np.minimum(lightest, np.where(is_met, stratum.unit_weight, np.inf))
        applies = applies | (is_met & stratum.may_be_sand)
    safety = np.where(applies, bottom.piping_safety(lightest, heads, cut_off, cut.piping_width), np.inf)
    toe = np.where(np.isfinite(safety), floors + bottom.piping_embedment(lightest, heads, cut.piping_width), 0)
    lowered = np.where(
        safety < bottom.PIPING_FACTOR, floors - heads * np.minimum(safety, 1e9) / bottom.PIPING_FACTOR, 0
    )
    safety, floor, lightest, head, cut_off = at_least(safety, safety, floors, lightest, heads, cut_off)
    numbers = {
        "floor": floor,
        "gamma": lightest,
        "head": head,
        "path": np.where(cut.piping_width < cut_off, 1, 2) * cut_off,
        "safety": safety,
        "least": bottom.PIPING_FACTOR,
        "needed": _up_to_decimetre(toe.max(axis=0) - problem.depth),
        "lowered": _up_to_decimetre(lowered.max(axis=0)),
    }
    demand = bottom.PIPING_FACTOR * np.isfinite(safety)
    return Rating(demand, safety, numbers, variants, lambda: {"cut_off": cut_off, "width": cut.piping_width})


def _piping_floors(cut: Excavation) -> Array:
    """Behind lagging the bottom alone, since wet sand above it is running ground."""
    problem = cut.problem
    if not problem.continuous:
        return _on_first_axis(cut, [problem.depth])
    # The path of the water halves where the embedment passes the width, so an earlier floor may be the worse.
    halved = np.clip(problem.depth + cut.embedment - cut.piping_width - JUST_ABOVE, 0, problem.depth)
    wet = [floor for floor in problem.soil.floors(problem.depth) if floor > problem.soil.water_depth]
    return lift(stack(halved, *wet), np.broadcast(cut.width, cut.embedment).ndim)


def _is_relieved(cut: Excavation) -> Mask:
    """Whether wells pierce a plug that would lift, so that it counts as no plug."""
    return np.asarray(cut.problem.relief_wells and _unrelieved_uplift(cut).utilisation > FULLY_USED)


def uplift(cut: Excavation) -> Rating:
    """The safety asked for against that of the thinnest plug over a wet sand, by statics."""
    return Rating(0.0, 1.0, variants={"wells": True}) if cut.problem.relief_wells else _unrelieved_uplift(cut)


def _unrelieved_uplift(cut: Excavation) -> Rating:
    problem = cut.problem
    sands = bottom.confined_aquifers(problem.soil, problem.depth, problem.continuous)
    if not sands:
        return Rating(0.0, 1.0)
    # Deepest first, so that of plugs that are all dug through the first is named.
    top, weight, head, sealed_at = (_on_first_axis(cut, column) for column in zip(*sands[::-1], strict=True))
    is_open = problem.depth + cut.cut_off_under(problem.depth) < sealed_at - 1e-9
    safety = np.where(is_open, bottom.uplift_safety(weight, head), np.inf)
    lowered = np.max(is_open * (top - bottom.head_held_down(weight)), axis=0)
    safety, top, weight, head = at_least(safety, safety, top, weight, head)
    numbers = {
        "safety": safety,
        "top": top,
        "weight": weight,
        "head": head,
        "least": bottom.UPLIFT_FACTOR,
        "lowered": _up_to_decimetre(lowered),
    }

    def steps() -> dict[str, object]:
        return {"floor": math.floor(100 * bottom.lifting_floor(problem.soil, float(top))) / 100}

    return Rating(bottom.UPLIFT_FACTOR * np.isfinite(safety), safety, numbers, {"dug_through": weight == 0}, steps)


def running_ground(cut: Excavation) -> Rating:
    """Lagging is no cut-off, so the water must stand below all in the cut that may be a sand."""
    soil = cut.problem.soil
    sands = [stratum for stratum in soil.between(0, cut.problem.depth) if stratum.may_be_sand]
    sand_ends = sands[-1].bottom if sands else 0.0
    numbers = {"water": soil.water_depth, "end": sand_ends, "lowered": _up_to_decimetre(sand_ends)}
    variants = {"named": bool(sands) and sands[-1].named == "sand"}
    return Rating(sand_ends if soil.head_over(sand_ends) > 1e-9 else 0.0, soil.water_depth, numbers, variants)
