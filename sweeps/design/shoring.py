"""One whole shoring, and its parts as the checks see them."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from solvers.arrays import floats
from solvers.members.piles import embedded_shares
from solvers.members.sections import Pile, SteelSection, StrutSection
from solvers.members.wales import Layout
from sweeps.design.bays import Bay
from sweeps.design.load_cases import Shares
from sweeps.design.parts import Excavation, Part, Room, Stages, Strut, Wale, Wall
from sweeps.design.problem import Problem
from sweeps.design.search.bracing import SHORTEST_STRUT
from sweeps.design.search.wale_table import with_stiffeners_if_needed
from sweeps.design.stages import Envelope


class Level(NamedTuple):
    depth: float
    room: Room
    wale: Wale
    strut: Strut

    @property
    def parts(self) -> list[Part]:
        return [self.room, self.wale, self.strut, *self.strut.in_the_way]


class Frame(NamedTuple):
    """A wall in a layout, as places in the stock."""

    arrangement: int
    spacing: int
    pile: int
    layout: int


@dataclass(frozen=True)
class Shoring:
    problem: Problem
    frame: Frame
    cost: float  # kg of steel per metre of trench, and any charge for overload
    width: float
    pile: Pile
    spacing: float
    embedment: float
    depths: tuple[float, ...]  # of its levels
    layout: Layout
    bay: Bay
    wales: tuple[SteelSection, ...]
    struts: tuple[StrutSection, ...]
    forces: Envelope

    @property
    def pile_shares(self) -> Shares | None:
        """None for a continuous wall."""
        return embedded_shares(self.pile.flange_width, self.spacing) if isinstance(self.pile, SteelSection) else None

    @property
    def stages(self) -> Stages:
        return Stages(self.problem, self.forces)

    @property
    def excavation(self) -> Excavation:
        return Excavation(self.problem, self.width, self.embedment)

    @cached_property
    def wall(self) -> Wall:
        return Wall(self.problem, self.pile, self.spacing, floats(self.depths), self.embedment, self.forces)

    @property
    def parts(self) -> list[tuple[Part, Level | None]]:
        """All that is checked, each with the level that it belongs to."""
        whole: list[Part] = [self.stages, self.excavation, self.wall]
        if not self.depths:
            whole += [self.wall.headroom, Room(self.problem, self.width, self.pile, 0.0)]
        return [*((part, None) for part in whole), *((part, level) for level in self.levels for part in level.parts)]

    @property
    def longest_pipe(self) -> float | None:
        """That can be lowered between the struts of every level; None where there are none."""
        return min((float(level.strut.in_the_way[1].longest_pipe) for level in self.levels), default=None)

    @property
    def built(self) -> tuple[object, ...]:
        """What tells it from any other shoring of its problem."""
        return self.frame, self.width, self.embedment, *(member.name for member in (*self.wales, *self.struts))

    def strut_length(self, level: int) -> float:
        return max(float(Room(self.problem, self.width, self.pile, self.wales[level].height).gap), SHORTEST_STRUT)

    @cached_property
    def levels(self) -> list[Level]:
        problem, height = self.problem, self.problem.depth + self.embedment
        found = []
        for index, (depth, wale, strut) in enumerate(zip(self.depths, self.wales, self.struts, strict=True)):
            room = Room(problem, self.width, self.pile, wale.height)
            length, is_top = self.strut_length(index), index == 0
            on_wale, on_strut = self.forces.wale_forces[index], self.forces.strut_forces[index]
            bare = Wale(problem, self.bay, on_wale, is_top, wale, stiffened=False)
            strut_part = Strut(problem, self.bay, on_strut, is_top, strut, length, height, wale.flange_width, depth)
            found.append(Level(depth, room, with_stiffeners_if_needed(bare), strut_part))
        return found
