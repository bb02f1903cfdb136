"""One steel kit in one problem under its forces, and its parts as the checks see them."""

from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, divide, floats
from solvers.members.sections import Pile
from solvers.members.struts import outer_size
from solvers.members.wales import Layout
from sweeps.design.bays import Bay, bay_of
from sweeps.design.checks import ratings
from sweeps.design.checks.rating import FULLY_USED
from sweeps.design.kits import Kit, SteelMembers, Trial
from sweeps.design.load_cases import Shares
from sweeps.design.parts import Excavation, Headroom, Part, Room, Stages, Strut, Wale, Wall
from sweeps.design.problem import Problem
from sweeps.design.stages import Envelope


class Level(NamedTuple):
    """Of one shoring, or arrays of the levels of many."""

    depth: float
    room: Room
    wale: Wale
    strut: Strut

    @property
    def parts(self) -> list[Part]:
        return [self.room, self.wale, self.strut, *self.strut.in_the_way]


@dataclass(frozen=True)
class Shoring:
    trial: Trial
    forces: Envelope

    @property
    def problem(self) -> Problem:
        return self.trial.problem

    @property
    def steel(self) -> SteelMembers:
        return self.trial.steel

    @property
    def width(self) -> float:
        return self.trial.kit.width

    @property
    def pile(self) -> Pile:
        return self.steel.pile

    @property
    def spacing(self) -> float:
        return self.steel.spacing

    @property
    def embedment(self) -> float:
        return self.trial.embedment

    @property
    def depths(self) -> tuple[float, ...]:
        """Of its levels."""
        return self.steel.depths

    @property
    def layout(self) -> Layout:
        return self.steel.layout

    @property
    def bay(self) -> Bay:
        return bay_of(self.layout, self.spacing, self.problem.pipe.lowered_length)

    @property
    def pile_shares(self) -> Shares | None:
        """None for a continuous wall."""
        return None if self.problem.continuous else self.steel.shares

    @property
    def excavation(self) -> Excavation:
        return self.trial.excavation

    @cached_property
    def wall(self) -> Wall:
        problem, levels = self.problem, floats(self.depths)
        return Wall(
            problem, self.pile, self.spacing, levels, self.embedment, self.forces, problem.depth, self.steel.plank
        )

    @cached_property
    def levels(self) -> list[Level]:
        problem, forces, bay = self.problem, self.forces, self.bay
        found = []
        for index, (depth, wale, strut, stiffened) in enumerate(self.steel.levels):
            length, is_top = self.trial.kit.strut_lengths[index], index == 0
            sizes = length, problem.depth + self.embedment, wale.flange_width, problem.depth - depth
            room = Room(problem, self.width, self.pile, wale.height)
            wale_part = Wale(problem, bay, forces.wale_forces[index], is_top, wale, stiffened)
            found.append(
                Level(depth, room, wale_part, Strut(problem, bay, forces.strut_forces[index], is_top, strut, *sizes))
            )
        return found

    @property
    def parts(self) -> list[tuple[Part, Level | None]]:
        """All that is checked, each with the level that it belongs to."""
        whole: list[Part] = [Stages(self.problem, self.forces), self.excavation, self.wall]
        if not self.depths:
            whole += [Headroom(self.problem, np.inf, 0.0), Room(self.problem, self.width, self.pile, 0.0)]
        return [*((part, None) for part in whole), *((part, level) for level in self.levels for part in level.parts)]

    @property
    def longest_pipe(self) -> float | None:
        """That can be lowered between the struts of every level, m; None where there are none."""
        return min((float(level.strut.in_the_way[1].longest_pipe) for level in self.levels), default=None)

    @property
    def clear_bay(self) -> float | None:
        """Between the faces of the struts that are farthest apart, at the level that leaves least, m."""
        sizes = [float(outer_size(level.strut)) for level in self.steel.levels]
        return round(self.layout.longest_span - max(sizes), 6) if sizes else None

    def completed(self) -> Kit:
        """Its kit with the planks and the stiffeners that these forces need, besides any that it has."""
        problem, steel = self.problem, self.steel
        levels = tuple(
            own._replace(stiffened=own.stiffened or _needs_stiffeners(level.wale))
            for own, level in zip(steel.levels, self.levels, strict=True)
        )
        needed = (
            None if problem.continuous else max(float(replace(self.wall, given_plank=None).plank), steel.plank or 0)
        )
        return replace(
            self.trial.kit, steel=replace(steel, levels=levels, plank=needed and (problem.stock.plank or needed))
        )


def greatest_force(wale: Wale) -> Array:
    """The level force at which its first check fails, kN/m. Each has a demand that is straight in that force."""
    shape = np.broadcast_shapes(np.shape(wale.section.mass), np.shape(wale.bay.strut_out))
    none_and_one = floats([0, 1]).reshape(2, *[1] * len(shape))
    limits = []
    for _, rating in ratings(replace(wale, force=none_and_one)):
        unloaded, loaded = np.broadcast_to(rating.demand, (2, *shape))
        limits.append(divide(FULLY_USED * rating.capacity - unloaded, loaded - unloaded, np.inf))
    return floats(reduce(np.minimum, limits))


def _needs_stiffeners(bare: Wale) -> bool:
    if not bare.problem.stock.stiffeners:
        return False
    admitted = greatest_force(bare)
    return bool(admitted < bare.force and admitted < greatest_force(replace(bare, stiffened=True)))
