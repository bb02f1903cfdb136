"""What a design is asked for: the trench, its ground, and what may be built."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from solvers.arrays import Array, floats
from solvers.earth.strata import SoilProfile
from solvers.members.code import MemberCode
from solvers.members.piles import LAGGING_ARCHING
from solvers.members.sections import Pile, SteelSection, StrutSection
from solvers.members.struts import strut_length
from solvers.members.wales import Layout
from solvers.pipes import CLASS_LOADS, Backfill, Vehicle
from solvers.shallow.timbering import TimberType
from sweeps.design.levels import level_rows
from sweeps.design.load_cases import LoadCase
from sweeps.design.stage_loads import StageTable, stage_table

System = Literal["soldier-piles", "continuous", "timber", "box", "none"]

ROOM_FOR_PEOPLE = 0.6  # m between the wales
ROOM_BESIDE_PIPE = 0.15  # m on each side
_WIDTH_STEP = 0.05  # m


class BoxRoom(NamedTuple):
    """What a box leaves clear, m."""

    between_struts: float
    under_struts: float


@dataclass(frozen=True)
class Stock:
    """What the search may choose among. Sections come lightest first, and poles before steel."""

    arrangements: Sequence[tuple[float, ...]]  # of strut levels
    spacings: tuple[float, ...]
    piles: Sequence[Pile]
    layouts: tuple[Layout, ...]
    wales: Sequence[tuple[SteelSection, ...]]  # for each level
    struts: Sequence[tuple[StrutSection, ...]]
    embedment: float | None  # if it is given rather than found
    plank: float | None  # likewise its thickness
    stiffeners: bool  # whether wales may have them
    timbers: Sequence[TimberType]
    box_rating: float | None  # kPa, of the box at hand
    box_room: BoxRoom


class SpringBasis(NamedTuple):
    soil_moduli: Sequence[float]  # Es by stratum, kPa
    subgrade_moduli: Sequence[float | None]  # kh, where it is given
    slacks: Sequence[float]  # m in each strut; the wall is followed with each of them
    preloads: Sequence[float]  # kN/m by level
    deflection_limit: float | None  # m


class RigidPipe(NamedTuple):
    """What decides the class of a concrete pipe."""

    bore: float  # m
    cover: float
    backfill: Backfill
    vehicle: Vehicle
    beddings: Sequence[str]  # plainest first
    grades: Sequence[str] = tuple(CLASS_LOADS)  # weakest first


class LaidPipe(NamedTuple):
    """Lying on the bottom. A trench with no pipe has one of no size."""

    height: float = 0.0  # outer diameter
    length: float = 0.0
    threaded: bool = False  # slid in under the lowest level, not lowered between the struts
    rigid: RigidPipe | None = None

    @property
    def lowered_length(self) -> float:
        return 0.0 if self.threaded else self.length


class UnknownGround(NamedTuple):
    """Where the strength is not known well enough for a wall: under a log's end, or in a very soft layer."""

    top: float
    bottom: float
    too_soft: bool
    cause: str = ""  # why a log that goes on is not known below `top`


@dataclass(frozen=True)
class Problem:
    soil: SoilProfile
    depth: float
    width: float
    may_widen: bool
    open_length: float
    system: System
    nearest_building: float  # or footing, m
    loads_set_back: bool  # whether all that stands beside the trench is as far from it as a bare cut needs
    relief_wells: bool
    cases: Sequence[LoadCase]  # the chosen shape on the strengths as entered comes first
    stock: Stock
    pipe: LaidPipe
    code: MemberCode
    arches: bool  # whether the soil relieves a wale with a strut out
    driven: bool  # so that the ground holds the piles against buckling sideways
    timber_packing: bool
    springs: SpringBasis
    temperature_rise: float
    soil_factor: float
    unknown_ground: UnknownGround | None = None

    @property
    def continuous(self) -> bool:
        return self.system == "continuous"

    @property
    def is_embedded(self) -> bool:
        return self.system in ("soldier-piles", "continuous")

    @property
    def head(self) -> float:
        """Of the water above the bottom, m."""
        return self.soil.head_over(self.depth)

    @property
    def strut_out_share(self) -> float:
        return self.code.strut_out_share(self.arches)

    @property
    def least_gap(self) -> float:
        """Between the wales of one level, m."""
        return max(ROOM_FOR_PEOPLE, self.pipe.height + 2 * ROOM_BESIDE_PIPE)

    @cached_property
    def plank_share(self) -> float:
        """How much of the soil's pressure reaches the lagging. Soft clay does not arch."""
        if self.continuous:
            return 0.0
        return 1.0 if self.soil.has_soft_clay(self.depth) else LAGGING_ARCHING

    @cached_property
    def stages(self) -> StageTable:
        return stage_table(
            self.cases, self.depth, level_rows(self.stock.arrangements), self.plank_share, self.continuous
        )

    @cached_property
    def widths(self) -> Array:
        """The width asked for and, if it may grow, each step up to the one that suits the deepest wale."""
        if not self.may_widen:
            return floats([self.width])
        deepest = max(float(wale.height) for level in self.stock.wales for wale in level)
        thickest = max(float(inner_flange(pile)) for pile in self.stock.piles)
        needed = self.least_gap - float(strut_length(0.0, deepest, thickest))
        return np.round(np.arange(self.width, max(needed, self.width) + _WIDTH_STEP * 0.999, _WIDTH_STEP), 6)


def inner_flange(pile: Pile) -> Array:
    """How much of the trench's width the wall takes up on each side, m."""
    return floats(pile.flange_thickness) if isinstance(pile, SteelSection) else np.zeros(np.shape(pile.mass))
