"""What a design is asked for: the trench, its ground, and what may be built."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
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
from solvers.pipes import Backfill, Vehicle
from solvers.shallow.pressure import GREATEST_DEPTH, UNSHORED_DEPTH
from solvers.shallow.timbering import TimberType
from sweeps.design.load_cases import AnyShape, LoadCase, load_cases

System = Literal["soldier-piles", "continuous", "timber", "box", "none"]

GREATEST_DEPTHS: dict[System, float] = {"none": UNSHORED_DEPTH, "timber": GREATEST_DEPTH, "box": 6.0}  # m
ROOM_FOR_PEOPLE = 0.6  # m between the wales
ROOM_BESIDE_PIPE = 0.15  # m on each side
WIDTH_STEP = 0.05  # m
STIFF_CLAY = 200.0  # kPa; the greatest su that is tried in a layer that may be clay
USUAL_MODULUS = 15_000.0  # kPa, where nothing tells
_SOFT_MODULUS_RATIO = 200.0  # Es/su
_SOFT_BY_CONSISTENCY = 25.0  # kPa


class BoxRoom(NamedTuple):
    """What a box leaves clear, m."""

    between_struts: float
    under_struts: float


class BoxType(NamedTuple):
    name: str
    rating: float  # allowable, kPa
    room: BoxRoom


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
    timbers: Sequence[TimberType]  # that may be chosen
    timber: TimberType | None  # if it is given
    box_rating: float | None  # kPa, of the box at hand
    box_room: BoxRoom  # of that box, or of one that is still to be hired
    boxes: Sequence[BoxType] = ()  # to choose among, in order
    planks: tuple[float, ...] = ()  # the only thicknesses, m, thinnest first; none if any will do
    length_step: float | None = None  # in which piles are cut, m
    same_on_all_levels: bool = False  # whether every level takes one wale and one strut
    beyond_yard: bool = False  # whether this is the whole catalogue, because a yard did not serve


class PressureBasis(NamedTuple):
    shape: AnyShape
    passive_factor: float
    with_minimum: bool


class SpringBasis(NamedTuple):
    given_moduli: Sequence[float | None]  # Es by stratum, kPa
    moduli_by_blows: Sequence[float | None]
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


@dataclass(frozen=True, eq=False)
class Problem:
    """One trench at one depth, in one reading of one ground, with one system of shoring. kN, m, kPa."""

    soil: SoilProfile
    depth: float
    width: float
    may_widen: bool
    open_length: float
    system: System
    nearest_building: float  # or footing, m
    loads_set_back: bool  # whether all that stands beside the trench is as far from it as a bare cut needs
    relief_wells: bool
    pressures: PressureBasis
    stock: Stock
    pipe: LaidPipe
    code: MemberCode
    may_arch: bool  # whether the soil, unless it is soft clay, relieves a wale with a strut out
    driven: bool  # so that the ground holds the piles against buckling sideways
    timber_packing: bool
    springs: SpringBasis
    temperature_rise: float
    soil_factor: float
    unknown_ground: UnknownGround | None = None
    equipment: float = 0.0  # kN/m on the top struts, for plant that is not among the loads
    loading: str = ""  # which of a site's loads these are, if it has several sets
    pile_cut: float = 0.0  # by which a kit's piles are shorter here
    assumes_su: bool = False  # whether this is only the stiff clay that layers with no su might be

    @cached_property
    def cases(self) -> list[LoadCase]:
        """The chosen shape on the strengths as entered comes first."""
        return load_cases(self.soil, self.depth, *self.pressures, self.continuous)

    @cached_property
    def has_soft_clay(self) -> bool:
        return self.soil.has_soft_clay(self.depth)

    @cached_property
    def stability_number(self) -> float:
        return self.soil.stability_number(self.depth)

    @property
    def arches(self) -> bool:
        return self.may_arch and not self.has_soft_clay

    @cached_property
    def lacks_su(self) -> bool:
        return any(stratum.lacks_su for stratum in self.soil.strata)

    def with_su(self, strength: float, assumed: bool = False) -> "Problem":
        """With that su in every layer that may be clay and has none."""
        strata = tuple(
            stratum._replace(undrained_strength=strength) if stratum.lacks_su else stratum
            for stratum in self.soil.strata
        )
        return replace(self, soil=replace(self.soil, strata=strata), assumes_su=assumed)

    @cached_property
    def known_moduli(self) -> list[float | None]:
        """Es by stratum, kPa: as given, or from the su of a soft clay, or from N. None where nothing tells."""
        soft = max(self.soil.soft_strength(self.depth), _SOFT_BY_CONSISTENCY)
        strengths = (stratum.undrained_strength for stratum in self.soil.strata)
        known = zip(self.springs.given_moduli, strengths, self.springs.moduli_by_blows, strict=True)
        return [given or _SOFT_MODULUS_RATIO * su * (su <= soft) or by_blows for given, su, by_blows in known]

    @property
    def soil_moduli(self) -> list[float]:
        return [modulus or USUAL_MODULUS for modulus in self.known_moduli]

    @cached_property
    def member_basis(self) -> tuple[object, ...]:
        """All that the checks of steel members read of a problem. Those that agree in it are checked together."""
        pipe, warming = self.pipe._replace(rigid=None), (self.temperature_rise, self.soil_factor)
        rules = self.code, self.driven, self.timber_packing, self.arches, self.springs.deflection_limit
        return self.system, self.head > 0, pipe, self.equipment, self.stock.planks, *warming, *rules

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
        return 1.0 if self.has_soft_clay else LAGGING_ARCHING

    @cached_property
    def widths(self) -> Array:
        """The width asked for and, if it may grow, each step up to the one that suits the deepest wale."""
        if not self.may_widen:
            return floats([self.width])
        deepest = max(float(wale.height) for level in self.stock.wales for wale in level)
        thickest = max(float(inner_flange(pile)) for pile in self.stock.piles)
        needed = self.least_gap - float(strut_length(0.0, deepest, thickest))
        return np.round(np.arange(self.width, max(needed, self.width) + WIDTH_STEP * 0.999, WIDTH_STEP), 6)


def inner_flange(pile: Pile) -> Array:
    """How much of the trench's width the wall takes up on each side, m."""
    return floats(pile.flange_thickness) if isinstance(pile, SteelSection) else np.zeros(np.shape(pile.mass))
