"""A chosen shoring as members with their utilisations, and as quantities."""

import math

from abacus.designs.records import Bracing, Members, Quantities, WallMembers
from solvers.members.sections import CM3_PER_M3, Pole
from sweeps.design.checks import ratings
from sweeps.design.parts import Part
from sweeps.design.shoring import Level, Shoring

_UNUSABLE = 99.0  # the utilisation of a member with no capacity, such as a strut that is too slender


def members_of(shoring: Shoring) -> Members:
    wall = _wall(shoring)
    levels = [_bracing(level) for level in shoring.levels]
    layout, strut_out = (shoring.layout.name, bool(shoring.bay.strut_out)) if levels else (None, False)
    return Members(shoring.width, layout, strut_out, wall, levels, _quantities(shoring, wall))


def _utilisation(part: Part) -> float:
    return min(max(float(rating.utilisation) for _, rating in ratings(part)), _UNUSABLE)


def _wall(shoring: Shoring) -> WallMembers:
    pile = shoring.pile
    uses = {name: min(float(rating.utilisation), _UNUSABLE) for name, rating in ratings(shoring.wall)}
    modulus = float(uses["wall_bending"] * pile.modulus * CM3_PER_M3)
    use = max(uses["wall_bending"], uses.get("wall_shear", 0))
    if shoring.problem.continuous:
        return WallMembers(pile.name or None, None, shoring.embedment, modulus, use, None)
    return WallMembers(
        pile.name, shoring.spacing, shoring.embedment, modulus / shoring.spacing, use, float(shoring.wall.plank)
    )


def _bracing(level: Level) -> Bracing:
    wale, strut = level.wale, level.strut
    return Bracing(
        depth_m=level.depth,
        wale=wale.section.name,
        wale_utilisation=_utilisation(wale),
        strut=strut.section.name,
        strut_length_m=float(strut.length),
        strut_force_kN=float(strut.axial_force),
        thermal_force_kN=float(strut.thermal_force),
        strut_utilisation=_utilisation(strut),
        stiffeners=bool(wale.stiffened),
    )


def _quantities(shoring: Shoring, wall: WallMembers) -> Quantities:
    depth, walls = shoring.problem.depth, float(shoring.wall.mass)
    wales = math.fsum(level.wale.steel_mass for level in shoring.levels)
    struts = [level.strut for level in shoring.levels]
    steel = math.fsum(strut.steel_mass for strut in struts)
    timber = math.fsum(strut.length * strut.bay.struts_per_metre for strut in struts if isinstance(strut.section, Pole))
    lagging = 2 * depth * (wall.lagging_thickness_m or 0)
    return Quantities(walls, wales, steel, walls + wales + steel, timber, lagging, depth * shoring.width)
