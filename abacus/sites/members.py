"""A chosen shoring as members with their utilisations, and as quantities."""

import math

from abacus.sites.outcome import Bracing, Members, Quantities, Wall
from abacus.sites.site import Site
from solvers.members.piles import lagging_thickness, pile_moment
from solvers.members.sections import KPA_PER_MPA, STEEL_BENDING_STRESS, SteelSection
from solvers.walls.braced import EQUIPMENT_LOAD
from sweeps.bracing import Stock
from sweeps.shoring import Level, Shoring

CM3_PER_M3 = 1e6
_PLANK_STEP, _THINNEST_PLANK = 0.005, 0.025  # m
_UNUSABLE = 99.0  # the utilisation of a strut too slender to have a capacity


def needed_plank(site: Site, shoring: Shoring, pressure: float) -> float:
    return float(lagging_thickness(pressure, shoring.spacing, site.members.lagging_stress * KPA_PER_MPA))


def force_with_strut_out(level: Level, top: bool) -> float:
    return level.force + EQUIPMENT_LOAD * top


def members_of(site: Site, stock: Stock, shoring: Shoring, pressure: float) -> Members:
    pile, modulus = shoring.pile, shoring.moment / STEEL_BENDING_STRESS * CM3_PER_M3
    if pile:
        rounded = round(math.ceil(needed_plank(site, shoring, pressure) / _PLANK_STEP - 1e-9) * _PLANK_STEP, 6)
        plank = site.members.lagging_thickness or max(rounded, _THINNEST_PLANK)
        use = shoring.moment / float(pile_moment(pile.modulus, shoring.spacing))
        wall = Wall(pile.name, shoring.spacing, shoring.embedment, modulus, use, plank)
    else:
        sheet = site.members.sheet_modulus
        wall = Wall(None, None, shoring.embedment, modulus, modulus / sheet if sheet else None, None)
    levels = [
        Bracing(
            level.depth,
            level.wale.name,
            max(level.force / level.wale_capacity, force_with_strut_out(level, n == 0) / level.wale_capacity_out),
            level.strut.name,
            level.strut_length,
            level.strut_force,
            level.thermal_force,
            level.strut_force / level.strut_capacity if level.strut_capacity else _UNUSABLE,
        )
        for n, level in enumerate(shoring.levels)
    ]
    layout, strut_out = (shoring.layout.name, stock.needs_strut_out(shoring.layout)) if levels else (None, False)
    return Members(shoring.width, layout, strut_out, wall, levels, _quantities(site, shoring, wall))


def _quantities(site: Site, shoring: Shoring, wall: Wall) -> Quantities:
    depth, per_metre = site.trench.depth, len(shoring.layout.struts) / shoring.layout.length
    face = shoring.pile.mass / shoring.spacing if shoring.pile else site.members.sheet_mass
    walls, wales = (2 * face * (depth + shoring.embedment), 2 * math.fsum(level.wale.mass for level in shoring.levels))
    struts = [(level.strut, level.strut_length * per_metre) for level in shoring.levels]
    steel = math.fsum(strut.mass * length for strut, length in struts if isinstance(strut, SteelSection))
    timber = math.fsum(length for strut, length in struts if not isinstance(strut, SteelSection))
    lagging = 2 * depth * (wall.lagging_thickness_m or 0)
    return Quantities(walls, wales, steel, walls + wales + steel, timber, lagging, depth * shoring.width)
