"""What the worksheet's members carry: its tables of piles, planks and struts as printed, and DW's readings."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

import numpy as np

from abacus.families.trench import worksheet_rules as rules
from abacus.families.trench.capacities import LevelForce
from abacus.families.trench.grid import MemberGrid
from abacus.families.trench.lagging import plank_cm
from solvers.arrays import floats
from solvers.members.code import least
from solvers.members.sections import Pole, SteelSection, StrutSection
from solvers.members.struts import longest_lowered, outer_size
from solvers.members.wales import LAYOUTS
from sweeps.design.levels import ROOM_OVER_PIPE
from sweeps.worksheet import LOWEST_LEVEL

_PLANK_PRESSURES = floats(np.arange(1000))  # kPa


class WorksheetPiles(NamedTuple):
    """A row of the table, rounded to the safe side as it is printed."""

    section: SteelSection
    spacing: float
    moment: float
    plank_pressure: float  # that the thickest plank carries
    ratio: float  # e/b


def by_mass(sections: Iterable[SteelSection]) -> list[SteelSection]:
    return sorted(sections, key=lambda section: float(section.mass))


@cache
def pile_table(members: MemberGrid) -> list[WorksheetPiles]:
    """Least steel first, without the rows that an earlier one would always forestall."""

    def steel(piles: WorksheetPiles) -> float:
        return float(piles.section.mass) / piles.spacing + rules.WALE_STEEL_PER_SPACING * piles.spacing

    table: list[WorksheetPiles] = []
    for row in sorted((_piles(members, each, e) for each in members.steel for e in rules.SPACINGS), key=steel):
        forestalled = any(each.moment >= row.moment and each.plank_pressure >= row.plank_pressure for each in table)
        if row.moment and row.ratio <= rules.GREATEST_RATIO and not forestalled:
            table.append(row)
    return table


def _piles(members: MemberGrid, section: SteelSection, spacing: float) -> WorksheetPiles:
    moment = rules.rounded_down(float(members.rules.pile_moment(section)) / spacing, 0.1)
    ratio = rules.rounded_up(spacing / float(section.flange_width), 0.1)
    return WorksheetPiles(section, spacing, moment, plank_pressures(members, spacing)[-1], ratio)


@cache
def plank_pressures(members: MemberGrid, spacing: float) -> list[float]:
    """The greatest p for each tabled thickness."""
    needed = plank_cm(members, _PLANK_PRESSURES, spacing)
    return [float(_PLANK_PRESSURES[needed <= plank].max(initial=0)) for plank in rules.PLANKS_CM]


@cache
def _level(members: MemberGrid, layout: str, spacing: float, strut_out: bool) -> LevelForce:
    return LevelForce.of(members, LAYOUTS[layout], spacing, strut_out)


@cache
def wale_forces(members: MemberGrid, layout: str, spacing: float, strut_out: bool) -> list[tuple[float, float]]:
    """DW's readings for each section from the lightest: plain, and with stiffeners."""
    level = _level(members, layout, spacing, strut_out)
    return [
        (float(least(level.wale(section))), float(least(level.wale(section, stiffened=True))))
        for section in by_mass(members.steel)
    ]


@cache
def _strut_share(members: MemberGrid, layout: str) -> float:
    """A strut's force per unit of the level's, m: the worst of the spacings, with every strut in or one out."""
    levels = (_level(members, layout, spacing, out) for spacing in rules.SPACINGS for out in (False, True))
    return max(float(level.effects.reaction) * level.share for level in levels)


def strut_factor(members: MemberGrid, layout: str) -> float:
    """What multiplies a level's force for the tables of struts, which are for the first passage."""
    return rules.rounded_up(_strut_share(members, layout) / _strut_share(members, rules.PASSAGES[0].layout), 0.05)


def _level_force(members: MemberGrid, strut_force: float) -> float:
    return rules.rounded_down(strut_force / _strut_share(members, rules.PASSAGES[0].layout), 1.0)


@cache
def strut_table(members: MemberGrid) -> list[tuple[StrutSection, list[float]]]:
    """The level force at each tabled length, or 0 if too slender. Poles come first, and then steel by its mass."""

    def forces(section: StrutSection) -> list[float]:
        longest = members.rules.turning_lengths(section)[-1]
        return [
            _level_force(members, max(float(members.rules.strut_force(section, length)), 0.0)) * (length <= longest)
            for length in rules.STRUT_LENGTHS
        ]

    steel: list[tuple[StrutSection, list[float]]] = []
    for section in by_mass([*members.steel, *members.tube_struts]):
        own = forces(section)
        if any(force > max((lighter[at] for _, lighter in steel), default=0) for at, force in enumerate(own)):
            steel.append((section, own))
    return [*((pole, forces(pole)) for pole in poles(members)), *steel]


def _thickest_strut(members: MemberGrid) -> float:
    """The room for the pipe is settled before the struts are, so it allows for any of the table."""
    return max((float(outer_size(section)) for section, _ in strut_table(members)), default=0.0)


def longest_pipe(members: MemberGrid, passage: rules.Passage) -> float:
    return rules.rounded_down(float(longest_lowered(passage.span, _thickest_strut(members))), rules.PIPE_STEP)


def tallest_pipe(members: MemberGrid) -> float:
    """Outside, m."""
    return rules.rounded_down(LOWEST_LEVEL - _thickest_strut(members) / 2 - ROOM_OVER_PIPE, rules.PIPE_STEP)


def poles(members: MemberGrid) -> list[Pole]:
    return [Pole(diameter) for diameter in sorted(members.poles)]


def bearing_force(members: MemberGrid, pole: Pole, wale: SteelSection) -> float:
    """The level force that the pole's end bears on that wale."""
    return _level_force(members, float(members.rules.pole_bearing(pole, wale.flange_width)))
