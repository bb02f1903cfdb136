"""Upright boards on wales and pole struts, as a beam. kN, m, kPa. The rules are ours."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from solvers.arrays import Array, Values, floats, stack
from solvers.beam import support_reactions
from solvers.diagram import Diagram
from solvers.members.code import Limits, TimberStresses
from solvers.members.sections import Pole
from solvers.members.timber import bending_stress, shear_stress
from solvers.walls.braced import EQUIPMENT_LOAD
from solvers.walls.solution import largest_moment, largest_shear

OVERHANG = 0.4  # m, of a board past its last level and of a wale past its last strut
_CONTINUITY = 1.1  # on an inner strut
_PLATE_STRESS = 150_000.0  # kPa: 0.6 of the yield of mild steel
_LEAST_LEVEL_GAP = 0.3  # m
_LONE_LEVEL = 0.55  # of the depth: between the centroids of a uniform and a triangular pressure


@dataclass(frozen=True)
class TimberType:
    name: str
    board_thickness: float
    board_width: float
    board_centres: float
    wale: tuple[float, float] | None  # across the trench, and high
    strut_diameter: float
    strut_spacing: float  # s
    level_spacing: float  # v, at most
    joints: Literal["open", "touching", "tongued"]
    chosen: bool = True  # whether a search may pick it
    plate: float | None = None  # the length along the wale of a steel plate under each end of a strut
    screw_rating: float | None = None  # the allowable force, if the struts are steel screws and not poles
    charted: bool = True

    @property
    def strut(self) -> Pole:
        return Pole(self.strut_diameter)

    @property
    def lining(self) -> float:
        """How much of the trench's width it takes on each side."""
        return self.board_thickness + (self.wale[0] if self.wale else 0.0)

    @property
    def clear_bay(self) -> float:
        """Between two struts of a level, m."""
        return round(self.strut_spacing - self.strut_diameter, 6)

    @property
    def seat(self) -> float:
        """The area on which a strut bears across the grain, m²."""
        height = self.wale[1] if self.wale else self.board_width
        return height * self.plate if self.plate else min(height * self.strut_diameter, float(self.strut.area))

    def plate_thickness(self, stress: float) -> float:
        """As a cantilever from the strut's edge to its own corner, under that stress in kPa. In steps of 2 mm, m."""
        corner = math.hypot(self.plate or 0.0, self.wale[1] if self.wale else self.board_width) / 2
        overhang = max(corner - self.strut_diameter / 2, 0.0)
        return max(math.ceil(500 * overhang * math.sqrt(3 * stress / _PLATE_STRESS)), 3) / 500

    def levels(self, depth: float, foot: float = OVERHANG) -> list[float]:
        """Evenly from 0.4 m down to `foot` above the bottom. A cut too shallow for two has one, near its middle."""
        if depth - foot < OVERHANG + _LEAST_LEVEL_GAP - 1e-9:
            lowest = depth - foot if foot > OVERHANG else depth
            return [math.floor(100 * max(min(_LONE_LEVEL * depth, lowest), depth / 4) + 1e-6) / 100]
        gaps = math.ceil((depth - OVERHANG - foot) / self.level_spacing - 1e-9)
        return [round(level, 2) for level in np.linspace(OVERHANG, depth - foot, gaps + 1).tolist()]

    def fullest_depths(self, deepest: float, foot: float = OVERHANG) -> list[float]:
        """Those down to `deepest` at which the levels stand as far apart as they may, just before one more is added."""
        gaps = range(1, math.floor((deepest - OVERHANG - foot) / self.level_spacing + 1e-9) + 1)
        return [round(OVERHANG + foot + count * self.level_spacing, 6) for count in gaps]

    def changing_depths(self, deepest: float, foot: float) -> list[float]:
        """On each side of every depth at which a level is added. A long foot levers most on levels that are close."""
        changes = [OVERHANG + _LEAST_LEVEL_GAP + foot - 0.01, *self.fullest_depths(deepest, foot)]
        return [round(depth + deeper, 6) for depth in changes for deeper in (0.0, 0.01)]


class BoardForces(NamedTuple):
    """On a metre of wall, for each kPa of the uniform pressure."""

    moment: float  # m²
    shear: float  # m
    carried_height: float  # by the most loaded level, m
    top_height: float  # by the top level, m


def level_loads(load: Diagram, levels: Sequence[Values]) -> list[Array]:
    """The reactions, kN/m, of boards that run on over rigid levels and hang free past the first and the last."""
    bottom, force = load.edges[-1], load.resultant()
    about_the_last = load.integral(bottom, 1) - force * (bottom - levels[-1])
    return support_reactions(levels, [load.integral(level, 3) for level in levels], force, about_the_last)


def as_a_beam(load: Diagram, levels: Sequence[Values]) -> Array:
    """A row each for the boards' greatest moment, kN·m/m, their shear, the most on a level and that on the top one."""
    if len(levels) == 1:
        moment, shear, reaction = _on_one_level(load, levels[0])
        return stack(moment, shear, reaction, reaction)
    reactions = level_loads(load, levels)
    bottom = np.broadcast_to(load.edges[-1], load.case_shape)
    moment, shear = (largest(load, levels, reactions, bottom) for largest in (largest_moment, largest_shear))
    return stack(moment, shear, np.max(reactions, axis=0), reactions[0])


def _on_one_level(load: Diagram, level: Values) -> tuple[Array, Array, Array]:
    """Moment, shear and reaction. The foot levers the top of the boards into the bank, which pushes back a triangle."""
    below, kick = load.about(level, level, load.edges[-1])
    above = np.maximum(load.integral(level), 3 * kick / level)
    return np.maximum(kick, load.integral(level, 1)), np.maximum(above, below), above + below


def by_tributary_height(kind: TimberType, foot: float = OVERHANG) -> BoardForces:
    """With the levels as far apart as they may be. No type is rated for less, so that it may be dug a little deeper."""
    spacing = kind.level_spacing
    heights = max(spacing, foot + spacing / 2), OVERHANG + spacing / 2
    return BoardForces(max(spacing**2 / 8, foot**2 / 2), max(0.625 * spacing, foot), *heights)


class UnitStresses(NamedTuple):
    """Under 1 kPa. Those of a wale are zero where there is none."""

    board_bending: Array
    board_shear: Array
    wale_bending: Array
    wale_shear: Array
    carried_height: float  # by one level, m


def unit_stresses(kind: TimberType, arching: Values, boards: BoardForces) -> UnitStresses:
    """In boards and wales, kPa for each kPa of pressure. arching: the share of the pressure that reaches a board."""
    s, on_board = kind.strut_spacing, arching * kind.board_centres
    board, carried = (kind.board_width, kind.board_thickness), boards.carried_height
    wale_bending = wale_shear = floats(0)
    if kind.wale:
        across, high = kind.wale
        wale_bending = bending_stress(carried * max(s**2 / 10, OVERHANG**2 / 2), high, across)
        wale_shear = shear_stress(0.6 * carried * s, high, across)
    board_bending = bending_stress(on_board * boards.moment, *board)
    board_shear = shear_stress(on_board * boards.shear, *board)
    return UnitStresses(board_bending, board_shear, wale_bending, wale_shear, carried)


def pressure_limits(
    kind: TimberType,
    stresses: TimberStresses,
    strut_capacity: Values,
    arching: Values,
    boards: BoardForces,
    equipment: float = EQUIPMENT_LOAD,
) -> Limits:
    """The pressure at which each member reaches its allowable stress, kPa. The least is the type's rating.

    equipment: kN/m on the top level's struts.
    """
    unit = unit_stresses(kind, arching, boards)

    def at_force(force: Values) -> Array:
        admitted = force / (_CONTINUITY * kind.strut_spacing)
        on_top = (admitted - equipment) / boards.top_height
        return np.maximum(np.minimum(on_top, admitted / unit.carried_height), 0)

    limits = {"board_bending": stresses.bending / unit.board_bending, "board_shear": stresses.shear / unit.board_shear}
    if kind.wale:
        limits |= {"wale_bending": stresses.bending / unit.wale_bending, "wale_shear": stresses.shear / unit.wale_shear}
    return limits | {"strut": at_force(strut_capacity), "bearing": at_force(stresses.across_grain * kind.seat)}
