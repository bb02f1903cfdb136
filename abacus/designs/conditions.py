"""What a design rests on, and the site must therefore keep to."""

import math
from collections.abc import Sequence

from abacus.designs.shallow import box_for_all
from abacus.sites.loads import Load
from abacus.sites.site import Site
from abacus.text.wording import Voice
from solvers.earth.bottom import confined_aquifers
from solvers.earth.cracks import crack_depth
from solvers.members.limit_states import STIFFENER_THICKNESS
from solvers.members.sections import SheetPile
from solvers.shallow.pressure import UNSHORED_DEPTH
from solvers.walls.braced import OVERDIG
from sweeps.design.kits import Trial
from sweeps.design.levels import stage_depths
from sweeps.design.load_cases import CRACK_CLOSING_DEPTH
from sweeps.design.problem import Problem
from sweeps.design.shoring import Shoring

LOAD_REACH = 2.0  # depths


def _of_the_site(site: Site, problem: Problem, voice: Voice) -> list[str]:
    """Whatever the shoring."""
    soil, reach = problem.soil, LOAD_REACH * problem.depth
    has_footing = any(load.kind == "footing" for load in site.loads)
    applies = {
        "building_weight": not has_footing and any(building.near < reach for building in site.neighbours),
        "water": math.isfinite(soil.water_depth),
        "relief_wells": problem.relief_wells,
        "open_length": math.isfinite(problem.open_length),
    }
    values = {"water": soil.water_depth, "length": problem.open_length, "reach": reach}
    return [*_of_the_loads(site, reach, voice), *voice.say_those("design.conditions", applies, **values)]


def _of_the_loads(site: Site, reach: float, voice: Voice) -> list[str]:
    """Where each may stand. The same rule holds for every system."""
    placed = [
        voice.say(f"design.conditions.{load.kind}", load=load, side=side_words(load, voice))
        for load in site.loads
        if load.kind in ("machine", "spoil", "lane")
    ]
    return [
        voice.say("design.conditions.edge", q=site.trench.surcharge),
        *placed,
        voice.say(f"design.conditions.{'local_loads' if site.loads else 'no_loads'}", reach=reach),
    ]


def side_words(load: Load, voice: Voice) -> str:
    return voice.say(f"design.sides.{load.side or 'both'}")


def conditions_of(site: Site, shoring: Shoring, voice: Voice) -> list[str]:
    problem, soil, pile = shoring.problem, shoring.problem.soil, shoring.pile
    toe, has_levels = problem.depth + shoring.embedment, bool(shoring.depths)
    cracks = any(crack_depth(case.ground) for case in problem.cases if case.shape == "actual")
    sealed = [sand for sand in confined_aquifers(soil, problem.depth, True) if sand.sealed_at <= toe + 1e-9]
    stiffened = [level.depth for level in shoring.levels if level.wale.stiffened]
    by_limit_states = not problem.code.is_superseded
    preloads = problem.springs.preloads[: len(shoring.depths)]
    first = {"depth": True, "stages": has_levels, "preload": any(preloads), "backfill": has_levels}
    then = {
        "dry": math.isinf(soil.water_depth),
        "access": problem.depth > UNSHORED_DEPTH,
        "drain": problem.head and not problem.continuous,
        "open_joints": cracks and not problem.continuous,
        "surface_water": cracks and problem.continuous and has_levels and shoring.depths[0] <= CRACK_CLOSING_DEPTH,
        "relief": problem.continuous and sealed,
        "crimped": isinstance(pile, SheetPile) and pile.needs_crimping,
        "driven": problem.driven and not problem.continuous,
        "steel_packing": has_levels and by_limit_states and not problem.timber_packing,
        "wale_held": has_levels and by_limit_states,
        "stiffeners": stiffened,
        "materials": by_limit_states,
        "strut_out": has_levels and shoring.bay.strut_out,
        "threaded": has_levels and problem.pipe.threaded,
        "unknown_pipe": has_levels and problem.pipe.height and not problem.pipe.length,
    }
    values = {
        "depth": problem.depth,
        "floors": stage_depths(shoring.depths, problem.depth)[:-1],
        "levels": shoring.depths,
        "stiffened": stiffened,
        "plate": 1000 * STIFFENER_THICKNESS,
        "fy": site.basis.yield_strength,
        "timber": site.basis.timber_class,
        "preloads": preloads,
        "overdig": OVERDIG,
        "longest": shoring.longest_pipe,
    }
    before, after = (voice.say_those("design.conditions", applies, **values) for applies in (first, then))
    return [*before, *_of_the_site(site, problem, voice), *after]


def shallow_conditions(site: Site, shallow: Trial, problems: Sequence[Problem], voice: Voice) -> list[str]:
    """problems: all that it serves. A figure is the worst of them, so that no two conditions disagree."""
    cut, timbering, problem = shallow.cut, shallow.timbering, shallow.problem
    pipe, boxed = problem.pipe, problem.system == "box"
    first = {"depth": True}
    then = {
        "dry_cut": math.isinf(problem.soil.water_depth),
        "access": problem.system != "none",
        "boards_first": timbering and problem.depth > cut.standing_depth,
        "timber": timbering,
        "plates": timbering and timbering.kind.plate,
        "screws": timbering and timbering.kind.screw_rating,
        "box": boxed,
        "box_room": boxed and pipe.height,
        "threaded": timbering and pipe.threaded,
        "unknown_pipe": (timbering or boxed) and pipe.height and not pipe.length,
    }
    values = {
        "depth": problem.depth,
        "longest": timbering.longest_pipe if timbering else shallow.box_lining.longest_pipe,
        "rating": math.ceil(box_for_all(problems).rating_kPa) if boxed else 0,
        "room": shallow.box_lining.room,
        "timber": site.basis.timber_class,
    }
    if timbering and (kind := timbering.kind).plate:
        thickness = kind.plate_thickness(problem.code.timber_stresses.across_grain)
        values |= {"length": 100 * kind.plate, "thickness": 1000 * thickness, "screw": kind.screw_rating}
    before, after = (voice.say_those("design.conditions", applies, **values) for applies in (first, then))
    return [*before, *_of_the_site(site, problem, voice), *after]
