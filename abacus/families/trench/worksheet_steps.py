"""The worksheet, followed box by box as a reader would, but with exact readings."""

import math
from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from abacus.families.trench import pile_embedment
from abacus.families.trench import worksheet_rules as rules
from abacus.families.trench.grid import MemberGrid, TrenchGrid
from abacus.families.trench.wales import LEAST_GAIN
from abacus.families.trench.water import plank_allowance
from abacus.families.trench.worksheet_members import (
    WorksheetPiles,
    bearing_force,
    by_mass,
    longest_pipe,
    pile_table,
    plank_pressures,
    strut_factor,
    strut_table,
    tallest_pipe,
    wale_forces,
)
from solvers.earth.pressures import WATER_UNIT_WEIGHT
from solvers.earth.strata import Stratum
from solvers.members.sections import Pole, SteelSection, StrutSection
from solvers.walls.braced import EQUIPMENT_LOAD
from sweeps.worksheet import DEPTHS, TOP_LEVEL, level_depths


class Strength(NamedTuple):
    cohesion: float
    phi: float

    @property
    def may_be_sand(self) -> bool:
        """As a layer with no description, which c and φ alone decide."""
        return Stratum(0.0, math.inf, 0.0, self.cohesion, self.phi, 1.0, 1.0).may_be_sand


@dataclass(frozen=True)
class WorksheetTrench:
    """What a reader writes in the first box."""

    depth: float
    width: float
    water_depth: float
    unit_weight: float
    surcharge: float
    above: Strength
    below: Strength
    pipe_height: float = 0.0  # outside
    pipe_length: float = 0.0  # zero if none is lowered between the struts

    @property
    def head(self) -> float:
        return max(self.depth - self.water_depth, 0.0)


class OffTheSheetsError(Exception):
    """The worksheet sends its reader elsewhere, from the box that it names."""

    def __init__(self, box: Literal["ground", "piles", "embedment", "wales", "struts"]) -> None:
        super().__init__(box)
        self.box = box


class WorksheetWall(NamedTuple):
    """The boxes of the piles and their embedment."""

    sheet: pile_embedment.PileEmbedmentCase
    phi: float  # of its curves
    for_push: float  # f0
    moment: float
    plank_pressure: float
    piles: WorksheetPiles
    plank_cm: float
    demand: float
    for_demand: float
    embedment: float


class WorksheetBracing(NamedTuple):
    depth: float
    force: float
    wale: SteelSection
    stiffened: bool
    length: float
    strut: StrutSection


@dataclass(frozen=True)
class Filled:
    """Every box's result."""

    symbols: Mapping[str, float]  # of the formulas
    wall: WorksheetWall
    passage: rules.Passage
    width: float
    levels: list[WorksheetBracing]


def follow(grid: TrenchGrid, stretch: WorksheetTrench, scale: float = 1.0) -> Filled:
    """scale: on M and each F, for the fitting of their factors to try lighter and heavier members."""
    _check_scope(grid, stretch)
    symbols = _pressures(grid, stretch)
    depths = level_depths(stretch.depth, firm_top=symbols["p1"] == 0)
    length, on_pressure = rules.SHORTEST_PILE
    shortest = rules.SHORTEST_UNDER_LOW_TOP if depths[0] > TOP_LEVEL else length
    shortest += on_pressure * symbols["p1"] / stretch.unit_weight
    symbols |= {"z1": depths[0], "s": depths[1] - depths[0], "fmin": shortest - stretch.depth}
    on_wall, *on_levels = (
        {term: scale * factor for term, factor in formula.items()}
        for formula in rules.formulas(len(depths), rules.ground_class(symbols)).values()
    )
    wall = _wall(grid, stretch, symbols, on_wall)
    symbols |= {"f0": wall.for_push, "f": wall.embedment}
    forces = {depth: rules.evaluated(formula, symbols) for depth, formula in zip(depths, on_levels, strict=True)}
    passage = next(each for each in rules.PASSAGES if stretch.pipe_length <= longest_pipe(grid.members, each))
    return Filled(symbols, wall, passage, *_bracing(grid.members, stretch, passage, wall.piles.spacing, forces))


def _check_scope(grid: TrenchGrid, stretch: WorksheetTrench) -> None:
    soils = (stretch.above, stretch.below)
    within = (
        DEPTHS[0] <= stretch.depth <= DEPTHS[1],
        grid.unit_weight <= stretch.unit_weight <= grid.unit_weight + rules.EXTRA_UNIT_WEIGHT,
        stretch.surcharge <= rules.GREATEST_SURCHARGE,
        all(soil.phi >= np.interp(soil.cohesion, *np.transpose(rules.WEAKEST_SOILS)) for soil in soils),
        stretch.pipe_height <= tallest_pipe(grid.members),
        stretch.pipe_length <= longest_pipe(grid.members, rules.PASSAGES[-1]),
        not must_drain(stretch),
    )
    if not all(within):
        raise OffTheSheetsError("ground")


def must_drain(stretch: WorksheetTrench) -> bool:
    has_sand = stretch.above.may_be_sand or stretch.below.may_be_sand
    return stretch.head > (0 if has_sand else stretch.depth / 2)


def _pressures(grid: TrenchGrid, stretch: WorksheetTrench) -> dict[str, float]:
    weight, water = stretch.unit_weight, WATER_UNIT_WEIGHT * stretch.head
    at_bottom = weight * stretch.depth + stretch.surcharge - water

    def active(soil: Strength, stress: float) -> float:
        ka, kc, _ = rules.coefficients(soil.phi, grid.passive_factor)
        return max(ka * stress - kc * min(soil.cohesion, rules.GREATEST_COHESION), 0.0)

    found = {
        "q": stretch.surcharge,
        "hw": stretch.head,
        "u": water,
        "sigma": at_bottom,
        "p0": rules.LEAST_PRESSURE_SHARE * weight * stretch.depth,
        "pt": active(stretch.above, stretch.surcharge),
        "p1": active(stretch.above, weight * rules.UPPER_DEPTH + stretch.surcharge),
        "p2": active(stretch.above, at_bottom),
        "p3": active(stretch.below, at_bottom),
    }
    *_, kr = rules.coefficients(stretch.below.phi, grid.passive_factor)
    return found | {
        "P": max(found["p0"], found["p2"]) + water,
        "N": found["p3"] + water - kr * min(stretch.below.cohesion, rules.GREATEST_COHESION),
    }


def _wall(
    grid: TrenchGrid, stretch: WorksheetTrench, symbols: Mapping[str, float], moment_formula: rules.Formula
) -> WorksheetWall:
    """On the next smaller c and φ of WF, and its driest sheet that the water allows."""
    cohesion = max(cohesion for cohesion in pile_embedment.COHESIONS if cohesion <= stretch.below.cohesion)
    phi = max(phi for phi in pile_embedment.PHIS if phi <= stretch.below.phi)
    plank_pressure = max(symbols["p2"], symbols["p3"]) + symbols["p0"] + plank_allowance(stretch.head)
    for table, charted in pile_embedment.WATER_DEPTHS.items():
        sheet = pile_embedment.PileEmbedmentCase(table, cohesion)
        toes = pile_embedment.toes_of(grid, sheet, phi)
        for_push = toes.for_push(max(symbols["N"], pile_embedment.PUSHES[0]))
        if symbols["N"] > pile_embedment.PUSHES[1] or math.isinf(for_push):
            break
        moment = rules.evaluated(moment_formula, {**symbols, "f0": for_push})
        piles = _first_piles(grid.members, moment, plank_pressure)
        demand = piles.ratio * symbols["P"]
        for_demand = toes.for_demand(max(demand, pile_embedment.LEAST_DEMAND))
        if demand > pile_embedment.GREATEST_DEMAND or math.isinf(for_demand):
            break
        needed = max(for_push, for_demand, symbols["fmin"])
        embedment = rules.rounded_up(needed + rules.EMBEDMENT_MARGIN, rules.EMBEDMENT_STEP)
        if max(stretch.water_depth - stretch.depth, 0) >= (embedment if math.isinf(charted) else charted):
            plank = rules.PLANKS_CM[bisect_left(plank_pressures(grid.members, piles.spacing), plank_pressure)]
            return WorksheetWall(
                sheet, phi, for_push, moment, plank_pressure, piles, plank, demand, for_demand, embedment
            )
    raise OffTheSheetsError("embedment")


def _first_piles(members: MemberGrid, moment: float, plank_pressure: float) -> WorksheetPiles:
    for piles in pile_table(members):
        if piles.moment >= moment and piles.plank_pressure >= plank_pressure:
            return piles
    raise OffTheSheetsError("piles")


def _bracing(
    members: MemberGrid, stretch: WorksheetTrench, passage: rules.Passage, spacing: float, forces: Mapping[float, float]
) -> tuple[float, list[WorksheetBracing]]:
    """The width to dig, and each level's members. forces: by the level's depth."""
    with_plant = {depth: force + EQUIPMENT_LOAD * (depth == min(forces)) for depth, force in forces.items()}
    wales = {depth: _lightest_wale(members, passage, spacing, forces[depth], with_plant[depth]) for depth in forces}
    taken = {depth: rules.width_taken(members, wale) for depth, (wale, _) in wales.items()}
    needed = max(taken.values()) + max(rules.LEAST_GAP, stretch.pipe_height + rules.BESIDE_PIPE)
    width = stretch.width if stretch.width >= needed else rules.rounded_up(needed, rules.WIDTH_STEP)
    factor, levels = strut_factor(members, passage.layout), []
    for depth, force in forces.items():
        length = width - taken[depth]
        strut = _first_strut(members, wales[depth][0], length, factor * with_plant[depth])
        levels.append(WorksheetBracing(depth, force, *wales[depth], length, strut))
    return width, levels


def _lightest_wale(
    members: MemberGrid, passage: rules.Passage, spacing: float, force: float, with_plant: float
) -> tuple[SteelSection, bool]:
    """With whether it needs stiffeners. They count only where DW is sure to draw their curve."""
    marks = {False: force, True: with_plant} if passage.strut_out else {False: force}
    for place, section in enumerate(by_mass(members.steel)):
        read = [(mark, *wale_forces(members, passage.layout, spacing, out)[place]) for out, mark in marks.items()]
        short = [(mark, plain, stiffened) for mark, plain, stiffened in read if plain < mark]
        if all(stiffened >= max(mark, LEAST_GAIN * plain) for mark, plain, stiffened in short):
            return section, bool(short)
    raise OffTheSheetsError("wales")


def _first_strut(members: MemberGrid, wale: SteelSection, length: float, force: float) -> StrutSection:
    """At the next longer tabled length. A pole's end must bear the force too."""
    column = bisect_left(rules.STRUT_LENGTHS, length - 1e-9)
    for section, forces in strut_table(members) if column < len(rules.STRUT_LENGTHS) else ():
        bears = not isinstance(section, Pole) or bearing_force(members, section, wale) >= force
        if bears and forces[column] >= force:
            return section
    raise OffTheSheetsError("struts")
