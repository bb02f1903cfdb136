"""The kits that a sheet tries. How they are found affects only their weight: every check comes afterwards."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sweeps.design.checks import failures
from sweeps.design.kits import Kit, Trial
from sweeps.design.problem import System
from sweeps.design.search.steel import proposed_steel
from sweeps.design.shallow_parts import BAY_FOR_A_MACHINE, Timbering, shallow_cut
from sweeps.sheet.plane import CENTRE, PATHS, STEPS, Strength, point
from sweeps.sheet.promise import Promise, Variant

_SOILS = 10  # for which a steel kit is searched, from strong to weak
_FIRST_STRENGTH = 0.72  # of the strongest soil's. Over it the minimum thrust governs, and little steel is saved
_ALIKE = 1.05  # a kit this much heavier than the last one takes its place
_RATING_STEP = 5  # kPa
_MOST_RATINGS = 4


class Offer(NamedTuple):
    kit: Kit
    guess: int = STEPS  # the step of the central path at which it may begin to hold


def typical_stress(promise: Promise) -> float:
    """kPa, at mid-depth. Soils that are equally strong under it need much the same shoring."""
    return sum(promise.unit_weights) / 2 * promise.lead.depth / 2


def steel_offers(promise: Promise, system: System) -> list[Offer]:
    """The lightest kit for each of a row of ever weaker soils, until none is found."""
    plane, stress = promise.plane, typical_stress(promise)
    weakest, strongest = (plane.strength(corner).at_stress(stress) for corner in (0j, 1 + 1j))
    offers: list[Offer] = []
    strengths = np.geomspace(max(_FIRST_STRENGTH * strongest, weakest), weakest, _SOILS).tolist()
    while strengths:
        strength = strengths.pop(0)
        steps = {path: plane.step_of(path, strength, stress) for path in (CENTRE, PATHS - 2)}
        kit = _lightest(promise, system, *(plane.strength(point(*each)) for each in steps.items()))
        if kit is None:
            break
        if offers and kit.steel_mass <= _ALIKE * offers[-1].kit.steel_mass:
            offers.pop()
            if len(strengths) > _SOILS // 2:  # the steel hardly changes here, so a soil is skipped
                strengths.pop(0)
        offers.append(Offer(kit, steps[CENTRE]))
    return offers


def _lightest(promise: Promise, system: System, middle: Strength, sandy: Strength) -> Kit | None:
    """The greatest load is searched in a sand, where the wall bears most. Any other is searched in the middle."""
    first, *others = promise.usual(system)
    searched = [promise.problem(system, first, sandy), *(promise.problem(system, each, middle) for each in others)]
    kit = proposed_steel(searched, promise.shallowest)
    if not (kit and kit.steel):
        return None
    # A foreman welds every wale or none.
    stiffened = any(level.stiffened for level in kit.steel.levels)
    steel = replace(kit.steel, levels=tuple(level._replace(stiffened=stiffened) for level in kit.steel.levels))
    return replace(kit, steel=steel) if steel.length <= promise.longest_pile else None


def timber_offers(promise: Promise) -> list[Offer]:
    """The types that leave room for a bucket, the least timber first."""
    if "timber" not in promise.problems:
        return []
    problem = promise.problems["timber"][0]
    roomy = [kind for kind in problem.stock.timbers if kind.clear_bay >= BAY_FOR_A_MACHINE]
    roomy.sort(key=lambda kind: Timbering(problem, shallow_cut(problem), kind, problem.width).volume)
    return [Offer(Kit("timber", problem.width, timber=kind)) for kind in roomy]


def box_offers(promise: Promise) -> list[Offer]:
    """A few round ratings, up to that of the strongest box in the catalogue that has room for the pipe."""
    if "box" not in promise.problems:
        return []
    problem = promise.problems["box"][0]
    kits = (Kit("box", problem.width, box=box) for box in problem.stock.boxes)
    roomy = [kit.box for kit in kits if kit.box and not failures(Trial(kit, problem).box_lining)]
    if not roomy:
        return []
    least, most = (_needed_rating(promise, corner) for corner in (1 + 1j, 0j))
    most = min(most, math.floor(max(box.rating for box in roomy)))
    ratings = [*range(least, most, _RATING_STEP), most] if least <= most else []
    every = math.ceil(len(ratings) / _MOST_RATINGS) or 1
    return [
        Offer(Kit("box", problem.width, box_rating=rating, box=roomy[0]), STEPS // 2)
        for rating in ratings[::-every][::-1]
    ]


def _needed_rating(promise: Promise, at: complex) -> int:
    variants: list[Variant] = promise.usual("box")
    problems = (promise.problem("box", variant, promise.plane.strength(at)) for variant in variants)
    needed = max(float(shallow_cut(problem).pressure.box_rating) for problem in problems)
    return _RATING_STEP * math.ceil(needed / _RATING_STEP)
