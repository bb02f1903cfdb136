"""A kit is a shoring with every member fixed, which can be put to the checks in any ground and at any depth."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from solvers.members.limit_states import stiffener_mass
from solvers.members.piles import embedded_shares
from solvers.members.sections import Pile, SteelSection, StrutSection
from solvers.members.struts import strut_length
from solvers.members.wales import Layout
from solvers.shallow.timbering import TimberType
from sweeps.design.load_cases import CONTINUOUS, Shares
from sweeps.design.parts import SHORTEST_STRUT, Excavation, Part
from sweeps.design.problem import BoxType, Problem, System, inner_flange
from sweeps.design.shallow_parts import BoxLining, HiredBox, ShallowCut, Timbering, shallow_cut


class KitLevel(NamedTuple):
    depth: float
    wale: SteelSection
    strut: StrutSection
    stiffened: bool = False


@dataclass(frozen=True)
class SteelMembers:
    """Lengths in m."""

    pile: Pile
    spacing: float
    length: float  # from the surface
    plank: float | None
    layout: Layout
    levels: tuple[KitLevel, ...]

    @cached_property
    def depths(self) -> tuple[float, ...]:
        return tuple(level.depth for level in self.levels)

    @property
    def bracing(self) -> set[str]:
        """The names of its wales and struts."""
        return {member.name for level in self.levels for member in (level.wale, level.strut)}

    @cached_property
    def shares(self) -> Shares:
        """Of the trench's length that resists, and that is loaded, below the bottom."""
        if not isinstance(self.pile, SteelSection):
            return CONTINUOUS
        resisting, loaded = embedded_shares(self.pile.flange_width, self.spacing)
        return float(resisting), float(loaded)

    @property
    def tributary(self) -> float:
        """The length of trench that one pile, or a metre of sheets, holds."""
        return self.spacing if isinstance(self.pile, SteelSection) else 1.0

    @property
    def struts_per_metre(self) -> float:
        return len(self.layout.struts) / self.layout.length


@dataclass(frozen=True)
class Kit:
    system: System
    width: float  # m
    steel: SteelMembers | None = None
    timber: TimberType | None = None
    box_rating: float | None = None  # kPa; None for a box that is still to be hired
    box: BoxType | None = None  # one from a catalogue, whose room it has
    pipe_class: tuple[str, str] | None = None  # the bedding and the class of a concrete pipe; None for any

    def with_width(self, width: float) -> "Kit":
        return replace(self, width=width)

    @cached_property
    def strut_lengths(self) -> list[float]:
        """By level, m."""
        assert self.steel
        flange = inner_flange(self.steel.pile)
        gaps = (strut_length(self.width, level.wale.height, flange) for level in self.steel.levels)
        return [max(float(gap), SHORTEST_STRUT) for gap in gaps]

    @cached_property
    def steel_mass(self) -> float:
        """Of both sides, kg per metre of trench. Poles count as none."""
        steel = self.steel
        if not steel:
            return 0.0
        mass = 2 * steel.pile.mass / steel.tributary * steel.length
        for level, length in zip(steel.levels, self.strut_lengths, strict=True):
            strut = level.strut.mass * length if isinstance(level.strut, SteelSection) else 0.0
            at_each_strut = strut + 2 * level.stiffened * stiffener_mass(level.wale)
            mass = mass + 2 * level.wale.mass + at_each_strut * steel.struts_per_metre
        return float(mass)


class Trial(NamedTuple):
    """A kit in a problem of its own system."""

    kit: Kit
    problem: Problem

    @property
    def steel(self) -> SteelMembers:
        assert self.kit.steel
        return self.kit.steel

    @property
    def embedment(self) -> float:
        """m; zero unless the kit is of steel."""
        steel, problem = self.kit.steel, self.problem
        return round(steel.length - problem.pile_cut - problem.depth, 6) if steel else 0.0

    @property
    def excavation(self) -> Excavation:
        return Excavation(self.problem, self.kit.width, self.embedment, self.kit.pipe_class)

    @property
    def cut(self) -> ShallowCut:
        return shallow_cut(self.problem)

    @property
    def timbering(self) -> Timbering | None:
        return Timbering(self.problem, self.cut, self.kit.timber, self.kit.width) if self.kit.timber else None

    @property
    def box_lining(self) -> BoxLining:
        return BoxLining(
            self.problem, self.kit.width, self.kit.box.room if self.kit.box else self.problem.stock.box_room
        )

    @property
    def linings(self) -> list[Part]:
        """What is checked of timber or of a box, besides the cut and its bottom."""
        if timbering := self.timbering:
            return [timbering]
        if self.kit.system != "box":
            return []
        hired = [HiredBox(self.problem, self.cut, self.kit.box_rating)] if self.kit.box_rating else []
        return [*hired, self.box_lining]
