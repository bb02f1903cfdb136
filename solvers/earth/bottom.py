"""Stability of the trench bottom: heave in clay, and piping and uplift under a head of water. kN, m, kPa."""

import math
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Values, at_least, divide, floats, lift, stack
from solvers.earth.pressures import WATER_UNIT_WEIGHT
from solvers.earth.strata import SoilProfile

HEAVE_FACTOR = 1.5
PIPING_FACTOR = 1.5
UPLIFT_FACTOR = 1.2
DEEPEST_HEAVE_RATIO = 2.5  # Nc stops growing at this H/B
ADHESION = 0.5  # share of the soil's strength that acts on the sides of a rising plug
CUT_OFF_KEY = 0.5  # m that a wall must enter a clay to seal off the sand above it
LEAST_LIFTING_HEAD = 0.5  # m over a sand; inside sheet piles a smaller one is left to the check of piping
_STRONGEST_SIDE_PHI = 35.0  # (1 − sin φ)·tan φ peaks just beyond, and a stronger sand must not count for less


def heave_bearing(depth: Values, width: Values, length: Values) -> Array:
    """Nc = 5·(1 + 0.2·B/L)·(1 + 0.2·min(H/B, 2.5)), after Bjerrum and Eide (1956). The open length may be inf."""
    return floats(5 * (1 + 0.2 * width / length) * (1 + 0.2 * np.minimum(depth / width, DEEPEST_HEAVE_RATIO)))


def heave_strength(overburden: Values, depth: Values, width: Values, length: Values) -> Array:
    """The su, kPa, at which Bjerrum and Eide's Nc·su/(γH + q) reaches HEAVE_FACTOR. overburden: γH + q."""
    return floats(HEAVE_FACTOR * overburden / heave_bearing(depth, width, length))


def embedded_heave_safety(
    bearing: Values, strength: Values, side_shear: Values, width: Values, overburden: Values
) -> Array:
    """The safety (Nc·su + 2α·∫su·dz/B)/(γH + q) of clay that must flow round a plug of soil or a wall: Bjerrum and
    Eide's (1956), with shear on the plug's sides.

    bearing: Nc at the plug's base. side_shear: the strength summed over the plug's height, kN/m.
    """
    return floats((bearing * strength + 2 * ADHESION * side_shear / width) / overburden)


class Heave(NamedTuple):
    """At the level where the safety is least; that is inf where no clay lies below."""

    safety: Array
    level: Array  # its depth
    bearing: Array  # Nc
    strength: Array
    side_shear: Array  # kN/m


def least_heave(soil: SoilProfile, floor: Values, width: Values, length: Values, cut_off: Values) -> Heave:
    """The least safety against heave, under the toe of a wall that reaches `cut_off` below the floor and at the top of
    each deeper clay. Trying those levels is our rule.

    The crust over a clay helps as an embedment does, so the safety grows steadily with its thickness.
    """
    shape = np.broadcast(floor, width, cut_off).shape
    toe = floor + cut_off
    clays = [stratum for stratum in soil.strata if stratum.has_su and stratum.bottom > np.min(toe)]
    if not clays:
        return Heave(*stack(np.full(shape, np.inf), 0.0, 0.0, 0.0, 0.0))
    columns = floats([(clay.top, clay.bottom, clay.undrained_strength, clay.gradient) for clay in clays]).T
    top, bottom, at_top, gradient = (lift(column, len(shape)) for column in columns)
    level = np.maximum(top, toe)
    bearing, side_shear = heave_bearing(level, width, length), _side_shear(soil, floor, level)
    strength = at_top + gradient * (level - top)
    safety = embedded_heave_safety(bearing, strength, side_shear, width, soil.loaded_overburden(floor))
    safety = np.where(level < bottom - 1e-9, safety, np.inf)
    return Heave(*at_least(safety, safety, level, bearing, strength, side_shear))


def _side_shear(soil: SoilProfile, floor: Values, level: Values) -> Array:
    """From the floor down to `level`: su in clay, else c + K0·σv′·tan φ on the submerged weight inside the trench."""
    strata = soil.strata
    tops = floats([stratum.top for stratum in strata])
    weight = floats([stratum.unit_weight - WATER_UNIT_WEIGHT for stratum in strata])
    strength = floats([stratum.undrained_strength or stratum.cohesion for stratum in strata])
    gradient = floats([stratum.gradient for stratum in strata])
    phi = np.radians([0.0 if stratum.has_su else min(stratum.phi, _STRONGEST_SIDE_PHI) for stratum in strata])
    friction = (1 - np.sin(phi)) * np.tan(phi)

    def from_the_surface(at_top: Array, slope: Array, depth: Values) -> Array:
        """The integral of what is straight within each stratum."""
        thickness = np.diff(tops)
        above = np.concatenate([[0.0], np.cumsum(thickness * (at_top[:-1] + slope[:-1] * thickness / 2))])
        place = np.searchsorted(tops, depth, "right") - 1
        down = depth - tops[place]
        return floats(above[place] + down * (at_top[place] + slope[place] * down / 2))

    def summed(at_top: Array, slope: Array) -> Array:
        return from_the_surface(at_top, slope, level) - from_the_surface(at_top, slope, floor)

    constant = np.zeros(len(strata))
    stress_at_top, dug_away = (from_the_surface(weight, constant, depth) for depth in (tops, floor))
    undug = summed(strength + friction * stress_at_top, gradient + friction * weight)
    return undug - dug_away * summed(friction, constant)


def uplift_safety(plug_weight: Values, head: Values) -> Array:
    """The safety γ·D/(γw·hp), by statics: a plug's total weight (kPa) over the water pressure on its base, with no side
    shear.
    """
    return divide(plug_weight, WATER_UNIT_WEIGHT * head, otherwise=np.inf)


def head_held_down(plug_weight: Values) -> Array:
    """The head over a plug's base at which its safety is UPLIFT_FACTOR, m."""
    return floats(plug_weight / (UPLIFT_FACTOR * WATER_UNIT_WEIGHT))


class Aquifer(NamedTuple):
    """A layer that may be a water-bearing sand, under a plug of tighter soil."""

    top: float
    plug_weight: float  # kPa, when the plug is at its thinnest; zero if the digging goes through it
    head: float  # over its top
    sealed_at: float  # the depth of a toe that cuts it off; inf if no clay lies under it


def confined_aquifers(soil: SoilProfile, depth: float, watertight: bool) -> list[Aquifer]:
    """The aquifers below the bottom, and those that the digging reaches: their plug lifts before it is all dug away.

    The rule is ours.
    """
    least_head = LEAST_LIFTING_HEAD - 1e-9 if watertight else 0.0
    seals = _seals(soil) if watertight else []
    found = []
    for cover, sand in pairwise(soil.strata):
        if cover.plugs(sand) and soil.head_over(sand.top) > least_head:
            weight = max(soil.overburden(sand.top) - soil.overburden(depth), 0.0)
            seal = next((top for top in seals if top > sand.top), math.inf)
            found.append(Aquifer(sand.top, weight, soil.head_over(sand.top), seal + CUT_OFF_KEY))
    return found


def _seals(soil: SoilProfile) -> list[float]:
    """The top of each run of clay that is thick enough for a wall to key into."""
    runs = (list(run) for is_sand, run in groupby(soil.strata, lambda stratum: stratum.may_be_sand) if not is_sand)
    return [run[0].top for run in runs if run[-1].bottom - run[0].top >= CUT_OFF_KEY - 1e-9]


def lifting_floor(soil: SoilProfile, sand_top: float) -> float:
    """The depth, m, to which the plug over a sand may be dug, with its `uplift_safety` still at UPLIFT_FACTOR."""
    needed = UPLIFT_FACTOR * WATER_UNIT_WEIGHT * soil.head_over(sand_top)
    depths = [*(stratum.top for stratum in soil.between(0, sand_top)), sand_top]
    return float(np.interp(soil.overburden(sand_top) - needed, [soil.overburden(depth) for depth in depths], depths))


def _critical_gradient(unit_weight: Values) -> Values:
    return (unit_weight - WATER_UNIT_WEIGHT) / WATER_UNIT_WEIGHT


def piping_safety(unit_weight: Values, head: Values, embedment: Values, width: Values) -> Array:
    """Terzaghi's critical gradient (γ − γw)/γw over i = hw/(2f), or over hw/f where the width B < f.

    It must reach PIPING_FACTOR. Without a head it is inf.
    """
    path = np.where(width < embedment, 1, 2) * embedment
    return divide(_critical_gradient(unit_weight) * path, head, otherwise=np.inf)


def piping_embedment(unit_weight: Values, head: Values, width: Values) -> Array:
    """The least embedment, m, that has enough `piping_safety` together with every longer one."""
    narrow = PIPING_FACTOR * head / _critical_gradient(unit_weight)
    return np.where(narrow <= width, narrow / 2, narrow)
