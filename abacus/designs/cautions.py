"""Warnings, which the user must act on, and notes, which say what was assumed or remark on the method."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from abacus.designs.records import Stage
from abacus.inputs.catalogues.sections import trench_tables
from abacus.inputs.catalogues.yard import yard
from abacus.sites.site import Site
from abacus.text.wording import Voice, plain
from solvers import thermal
from solvers.earth.pressures import above_bottom, minimum_thrust
from solvers.members.limit_states import CONSTRUCTION_FACTOR, LimitStates
from solvers.members.sections import KPA_PER_MPA
from solvers.shallow.pressure import GREATEST_DEPTH, UNSHORED_DEPTH, USUAL_DEPTH
from sweeps.design.kits import Kit, Trial
from sweeps.design.parts import Strut
from sweeps.design.problem import Problem
from sweeps.design.rating import rate_trials
from sweeps.design.search.wall_candidates import SHORTEST_EMBEDMENT
from sweeps.design.shoring import Shoring

_SURCHARGE_SHARE = 0.3
_LONGEST_EMBEDMENT = 8.0  # m, the reach of the published charts
_LARGE_DEFLECTION = 0.02  # of the depth


class Caution(NamedTuple):
    text: str
    is_note: bool = False


def cautions(voice: Voice, applies: Mapping[str, object], /, **values: object) -> list[Caution]:
    """The wording decides which is which: each sentence is among its notes or among its warnings."""
    notes = voice.entry("design.notes")
    return [
        Caution(voice.say(f"design.{'notes' if key in notes else 'warnings'}.{key}", **values), key in notes)
        for key, true in applies.items()
        if true
    ]


def warnings_in(said: Iterable[Caution]) -> list[str]:
    return [plain(each.text) for each in said if not each.is_note]


def notes_in(said: Iterable[Caution]) -> list[str]:
    return [plain(each.text) for each in said if each.is_note]


def basis_cautions(site: Site, problem: Problem, voice: Voice) -> list[Caution]:
    code, members = problem.code, site.members
    if not isinstance(code, LimitStates):
        return cautions(voice, {"superseded": True})
    estimated = [row.name for row in members.own_sections if row.is_estimated]
    slender = [row.name for row in members.own_sections if not code.steel.is_covered(row.section())]
    of_class = site.basis.member_code().plank_stress
    found = {
        "low_factor": code.load_factor < CONSTRUCTION_FACTOR,
        "estimated": estimated,
        "estimated_sheet": problem.continuous and not problem.stock.piles[0].name,
        "slender": slender,
        "lagging_stress": not problem.continuous and code.plank_stress > of_class,
    }
    stresses = {"given": code.plank_stress / KPA_PER_MPA, "own": of_class / KPA_PER_MPA}
    values = {"estimated": estimated, "slender": slender, "least": CONSTRUCTION_FACTOR, **stresses}
    return cautions(voice, found, timber=site.basis.timber_class, **values)


def water_is_unstated(site: Site) -> bool:
    """Whoever has blow counts has a log, which says whether water was met."""
    return any(layer.spt is not None for layer in site.layers) and "water_depth" not in site.trench.model_fields_set


def input_cautions(site: Site, voice: Voice) -> list[Caution]:
    found = {
        "footing": [load for load in site.loads if load.kind == "footing" and load.near < site.trench.depth],
        "water_unstated": water_is_unstated(site),
    }
    return cautions(voice, found)


def shallow_cautions(site: Site, shallow: Trial, voice: Voice) -> list[Caution]:
    problem, timbering = shallow.problem, shallow.timbering
    loose = any(not stratum.cohesion for stratum in problem.soil.between(0, problem.depth))
    found = {
        "may_cave": problem.system == "none" and (loose or site.loads),
        "deep_timber": timbering and USUAL_DEPTH < problem.depth <= GREATEST_DEPTH,
        "not_chosen": timbering and not timbering.kind.chosen,
        "no_movement": site.neighbours,
        "widened": shallow.kit.width > problem.width + 1e-9,
        "slope": problem.soil.slope,
        "unused_levels": site.trench.struts is not None and (timbering or site.trench.struts),
        "narrow_bay": timbering and problem.stock.timber and timbering.kind.clear_bay < timbering.least_bay,
    }
    bay = {"clear": timbering.kind.clear_bay, "needed": timbering.least_bay} if timbering else {}
    return cautions(voice, found, usual=USUAL_DEPTH, width=shallow.kit.width, **bay)


def ground_cautions(site: Site, problem: Problem, embedment: float, voice: Voice) -> list[Caution]:
    depth, soil, chosen = problem.depth, problem.soil, problem.cases[0]
    local = float(chosen.local_load(depth).resultant()) if soil.side_loads else 0.0
    active = float(above_bottom(chosen.ground, depth).active.resultant()) + local
    load = chosen.load(depth, [])
    unloaded = float(above_bottom(replace(chosen.ground, surcharge=0.0), depth).active.resultant())
    thrust = float(load.total().resultant())
    least = float(minimum_thrust(chosen.ground.total_stress(depth) / depth, depth))
    profile = sum(layer.thickness or math.inf for layer in site.layers)
    found = {
        "surcharge": chosen.shape != "actual" and active - unloaded > _SURCHARGE_SHARE * thrust,
        "minimum": chosen.with_minimum and active - local < least,
        "no_thrust": thrust == 0,
        "leaks": problem.head and not problem.continuous,
        "slope": soil.slope,
        "profile_ends": profile < depth + embedment and not problem.unknown_ground,
    }
    return cautions(voice, found, share=100 * _SURCHARGE_SHARE)


def stage_cautions(stages: Sequence[Stage], voice: Voice) -> list[Caution]:
    said = []
    for stage in stages:
        walls = list(filter(None, (stage, stage.discontinuous)))
        levels = sorted({n for wall in walls for n, force in enumerate(wall.strut_forces_kN_m, 1) if force < 0})
        # On more levels the wall is also solved hanging from them, so the toe's help is not needed.
        kicks_back = len(stage.struts_m) == 1 and stage.embedment_m == 0 and stage.base_shear_kN_m < 0
        # The wall is solved again without its top levels, but never without a lower one alone.
        at_the_top = len(levels) < len(stage.struts_m) and levels == list(range(1, len(levels) + 1))
        found = {"negative" if at_the_top else "pulls": levels, "kick_back": kicks_back}
        said += cautions(voice, found, stage=len(stage.struts_m) + 1, levels=levels)
    return said


def wall_cautions(site: Site, shoring: Shoring, voice: Voice) -> list[Caution]:
    problem, members = shoring.problem, site.members
    deepest = trench_tables()["pipes"][site.pipe.material]["deepest"] if site.pipe and site.pipe.material else math.inf
    found = {
        "long_piles": shoring.steel.length > yard().bar_length,
        "long": shoring.forces.embedment > _LONGEST_EMBEDMENT,
        "short": shoring.embedment < SHORTEST_EMBEDMENT,
        "moves": shoring.forces.deflection > _LARGE_DEFLECTION * problem.depth and not problem.springs.deflection_limit,
        "needless": problem.depth <= UNSHORED_DEPTH and _may_stand_bare(problem),
        "widened": shoring.width > problem.width + 1e-9,
        "deep_table": problem.may_widen and problem.depth > deepest,
        "sheet_mass": problem.continuous and shoring.pile.name and "sheet_mass" in members.model_fields_set,
    }
    values = {
        "w": 1000 * shoring.forces.deflection,
        "share": 100 * _LARGE_DEFLECTION,
        "limit": _LONGEST_EMBEDMENT,
        "shortest": SHORTEST_EMBEDMENT,
        "bare": UNSHORED_DEPTH,
        "width": shoring.width,
        "deepest": deepest,
        "length": shoring.steel.length,
        "bar": yard().bar_length,
    }
    extrapolated = any(level.strut.thermal_force and not _was_studied(level.strut) for level in shoring.levels)
    return [
        *cautions(voice, found, **values),
        *map(Caution, voice.say_those("thermal.warnings", {"outside": extrapolated})),
    ]


def _may_stand_bare(problem: Problem) -> bool:
    return rate_trials([Trial(Kit("none", problem.width), replace(problem, system="none"))])[0].holds


def _was_studied(strut: Strut) -> bool:
    return thermal.is_studied(float(strut.stiffness_ratio), float(strut.wall_height), float(strut.length))
