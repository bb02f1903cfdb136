"""Warnings: where a design leaves the ground that its method was made for."""

import math
from collections.abc import Sequence
from dataclasses import replace

from abacus.catalogues import trench_tables
from abacus.sites.brief import tabled_width
from abacus.sites.checks import HEAVE_REACH, water_head
from abacus.sites.outcome import Stage
from abacus.sites.site import Layer, Site
from abacus.wording import Voice
from solvers import thermal
from solvers.earth.pressures import above_bottom
from sweeps.shoring import Shoring
from sweeps.stages import Profile

_SOFT_CLAY = 25.0  # kPa, undrained
_WEAK_PHI, _CLAYEY_PHI = 15.0, 20.0
_SURCHARGE_SHARE = 0.3
_LONGEST_EMBEDMENT = 8.0  # m, the reach of the published charts
_SHORTEST_EMBEDMENT = 0.5
_HIGHEST_CANTILEVER = 3.0


def _is_soft(layer: Layer) -> bool:
    if layer.clay_strength:
        return layer.clay_strength <= _SOFT_CLAY
    return layer.phi <= _WEAK_PHI and layer.cohesion < _SOFT_CLAY


def ground_cautions(site: Site, profile: Profile, width: float, embedment: float, voice: Voice) -> list[str]:
    trench, depth = site.trench, site.trench.depth
    active = float(above_bottom(profile.ground, depth).active.resultant())
    unloaded = float(above_bottom(replace(profile.ground, surcharge=0.0), depth).active.resultant())
    load = profile.load(depth, [])
    thrust = float(load.total().resultant())
    under = [layer for layer, _ in site.strata(depth, depth + HEAVE_REACH * width)]
    found = {
        "soft_toe": any(_is_soft(layer) for layer, _ in site.strata(depth, depth + embedment + 0.5)),
        "no_su": any(not layer.clay_strength and layer.cohesion and layer.phi <= _CLAYEY_PHI for layer in under),
        "surcharge": profile.shape != "actual" and active - unloaded > _SURCHARGE_SHARE * thrust,
        "minimum": float(load.soil.resultant()) > active + 1e-9,
        "no_thrust": thrust == 0,
        "leaks": water_head(site) and trench.wall == "soldier-piles",
        "slope": trench.slope,
        "profile_ends": sum(layer.thickness or math.inf for layer in site.layers) < depth + embedment,
    }
    return voice.say_those("design.warnings", found, share=100 * _SURCHARGE_SHARE)


def wall_cautions(site: Site, shoring: Shoring, stages: Sequence[Stage], voice: Voice) -> list[str]:
    trench, pipe = site.trench, site.pipe
    warnings = []
    for number, stage in enumerate(stages, 1):
        walls = list(filter(None, (stage, stage.discontinuous)))
        levels = sorted({n for wall in walls for n, force in enumerate(wall.strut_forces_kN_m, 1) if force < 0})
        found = {"negative": levels, "kick_back": stage.embedment_m == 0 and stage.base_shear_kN_m < 0}
        warnings += voice.say_those("design.warnings", found, stage=number, levels=levels)
    tabled = pipe is not None and trench.width is None
    deepest = trench_tables()["pipes"][pipe.material]["deepest"] if pipe else 0
    found = {
        "long": shoring.needed_embedment > _LONGEST_EMBEDMENT,
        "short": shoring.embedment < _SHORTEST_EMBEDMENT,
        "cantilever": not shoring.levels and trench.depth > _HIGHEST_CANTILEVER,
        "widened": tabled and shoring.width > tabled_width(site) + 1e-9,
        "deep_table": tabled and trench.depth > deepest,
        "headroom": bool(shoring.levels) and trench.depth - shoring.struts[-1] < site.pipe_height,
    }
    warnings += voice.say_those(
        "design.warnings",
        found,
        limit=_LONGEST_EMBEDMENT,
        shortest=_SHORTEST_EMBEDMENT,
        width=shoring.width,
        deepest=deepest,
    )

    def studied(area: float, length: float) -> bool:
        height = trench.depth + shoring.embedment
        ratio = thermal.stiffness_ratio(area, height, shoring.layout.longest_span, length, trench.soil_factor)
        return thermal.is_studied(float(ratio), height, length)

    outside = any(level.thermal_force and not studied(level.strut.area, level.strut_length) for level in shoring.levels)
    return warnings + voice.say_those("thermal.warnings", {"outside": outside})
