"""The ground's movement behind a designed wall, and the damage to each neighbour."""

import math

from abacus.designs.records import Movement, NeighbourDamage
from abacus.sites.site import Neighbour, Site
from abacus.text.wording import Voice
from solvers.earth import movement
from solvers.earth.bottom import least_heave
from solvers.earth.movement import TROUGHS, GroundKind
from solvers.earth.strata import SOFT_FROM, SoilProfile
from sweeps.design.shoring import Shoring

_MM_PER_M = 1000
_HARMFUL = movement.STRAIN_LIMITS["slight"]  # from here the damage is moderate or worse


def ground_kind(soil: SoilProfile, depth: float) -> GroundKind:
    if soil.stability_number(depth) > SOFT_FROM:
        return "soft_clay"
    clayey = sum(stratum.thickness for stratum in soil.between(0, depth) if not stratum.may_be_sand)
    return "stiff_clay" if clayey >= depth / 2 else "sand"


def greatest_movement(shoring: Shoring) -> float:
    """m: the wall's deflection, or what such ground is known to move at the least."""
    soil, depth = shoring.problem.soil, shoring.problem.depth
    heave = least_heave(soil, depth, shoring.width, math.inf, shoring.excavation.cut_off_under(depth))
    least = movement.least_movement(ground_kind(soil, depth), depth, float(heave.safety))
    return max(float(shoring.forces.deflection), least)


def movement_of(site: Site, shoring: Shoring) -> Movement:
    depth = shoring.problem.depth
    ground, greatest = ground_kind(shoring.problem.soil, depth), greatest_movement(shoring)

    def damage(building: Neighbour) -> NeighbourDamage:
        found = movement.damage(ground, depth, greatest, building.near, building.far)
        moved = _MM_PER_M * found.near, _MM_PER_M * found.far
        place = building.name, building.near, building.far
        return NeighbourDamage(*place, *moved, found.distortion, 100 * found.strain, found.category.replace("_", " "))

    level_to, ends_at = (depth * distance for distance in TROUGHS[ground])
    return Movement(ground, _MM_PER_M * greatest, level_to, ends_at, [damage(each) for each in site.neighbours])


def category_words(damage: NeighbourDamage, voice: Voice) -> str:
    return voice.say(f"design.damage.{damage.category.replace(' ', '_')}")


def neighbour_cautions(found: Movement, voice: Voice) -> list[str]:
    """The strain is a mean over a building's width, which hides a steep part of the trough, and any even settlement."""
    steepest = movement.tensile_strain(found.greatest_mm / _MM_PER_M / (found.ends_at_m - found.level_to_m))
    warnings = []
    for number, each in enumerate(found.neighbours, 1):
        harmed = each.strain_percent / 100 >= _HARMFUL
        applies = {"damage": harmed, "steep_part": not harmed and each.near_mm > 0 and steepest >= _HARMFUL}
        name, category = each.name or str(number), category_words(each, voice)
        warnings += voice.say_those("design.warnings", applies, name=name, category=category, damage=each)
    return warnings
