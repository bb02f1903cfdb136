"""Candidate walls: an arrangement of levels, a spacing and a pile, with the forces on them and their length."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np

from solvers.arrays import Array, Indices, Mask, floats
from solvers.earth.pressures import EMBEDMENT_LIMIT
from solvers.members.piles import embedded_shares
from solvers.members.sections import Pile, SteelSection
from solvers.records import end_to_end, picked, stacked
from sweeps.design.apparent_pressure import apparent_forces
from sweeps.design.bays import Bay, bays
from sweeps.design.checks import failures, overload
from sweeps.design.levels import level_rows
from sweeps.design.on_springs import EMBEDMENT_STEP
from sweeps.design.parts import Excavation, Headroom, Room, Stages, Wall
from sweeps.design.problem import Problem
from sweeps.design.stage_loads import stage_table
from sweeps.design.stages import Envelope, envelope

SHORTEST_EMBEDMENT = 0.5  # m; digging disturbs that much ground
COST_DECIMALS = 6  # costs that agree so far are equal, and the order of the stock decides
OVERLOAD_COST = 1e6  # kg per unit of overload: any sound design wins, or failing that the least overloaded


@dataclass(frozen=True)
class Walls:
    """Along the last axis by wall. The indices are places in the stock."""

    arrangement: Indices
    spacing: Indices
    pile: Indices
    levels: Array  # a row per level; inf where a wall has no such level
    forces: Envelope

    def __len__(self) -> int:
        return len(self.pile)

    def __getitem__(self, index: Indices) -> Walls:
        return picked(self, ..., index)

    @property
    def has_level(self) -> Mask:
        return np.isfinite(self.levels)


def _embedments(problem: Problem) -> Array:
    """In steps of their own, or such that the piles' whole length is a multiple of the stock's step."""
    stock = problem.stock
    if stock.embedment is not None:
        return floats([stock.embedment])
    step, above = (stock.length_step, problem.depth) if stock.length_step else (EMBEDMENT_STEP, 0.0)
    first, last = (
        math.ceil((above + SHORTEST_EMBEDMENT) / step - 1e-6),
        math.floor((above + EMBEDMENT_LIMIT) / step + 1e-6),
    )
    return np.round(np.arange(first, last + 1) * step - above, 6)


class WallTable:
    """A stock as arrays, and what every wall made of it needs in the worst of some grounds."""

    def __init__(self, grounds: Sequence[Problem], least_depth: float = math.inf) -> None:
        """grounds: the first is the deepest. least_depth: at which the levels must still clear the pipe, m."""
        self.grounds, self.least_depth = grounds, min(least_depth, grounds[0].depth)
        problem = grounds[0] if all(each.arches for each in grounds) else replace(grounds[0], may_arch=False)
        self.problem = problem
        stock = self.stock = problem.stock
        self.levels = level_rows(stock.arrangements)
        self._stages = stage_table([(each, depths) for each in grounds for depths in stock.arrangements])
        self._deeper_by = [round(problem.depth - each.pile_cut - each.depth, 6) for each in grounds]
        self.piles: Pile = stacked(stock.piles)
        self.spacings = floats(stock.spacings)
        self.bays: Bay = bays(stock.layouts, stock.spacings, problem.pipe.lowered_length)
        self.embedments = _embedments(problem)
        self._on_piles: Envelope | None = None
        self._solved_at: dict[tuple[int, float], int] = {}

    def every_wall(self) -> Walls:
        """All that can stand, under the forces of a continuous wall. Separate piles take these at the least."""
        choices = np.meshgrid(self.standing, range(len(self.spacings)), range(len(self.stock.piles)), indexing="ij")
        return self.walls_of(*(rows.ravel() for rows in choices))

    @cached_property
    def standing(self) -> Indices:
        """The arrangements that have an equilibrium."""
        return np.flatnonzero(failures(self.dug) == 0)

    def walls_of(self, arrangement: Indices, spacing: Indices, pile: Indices) -> Walls:
        """Under the forces of a continuous wall."""
        levels = self.levels[:, arrangement]
        return Walls(arrangement, spacing, pile, levels, picked(self.dug.forces, ..., arrangement))

    @cached_property
    def dug(self) -> Stages:
        """Every arrangement of levels in the stock, as a continuous wall."""
        forces = self._worst_forces(np.arange(self.levels.shape[1]), np.ones(self.levels.shape[1]))
        widest = float(self.problem.widths[-1])
        apparent = reduce(np.maximum, (apparent_forces(each, widest, self.levels) for each in self.grounds))
        on_wales, on_struts = np.maximum(forces.wale_forces, apparent), np.maximum(forces.strut_forces, apparent)
        return Stages(self.problem, replace(forces, wale_forces=on_wales, strut_forces=on_struts))

    def _worst_forces(self, arrangements: Indices, flange_shares: Array) -> Envelope:
        count, grounds = len(arrangements), np.arange(len(self.grounds))
        places = (grounds[:, None] * self.levels.shape[1] + arrangements).ravel()
        found = envelope(self._stages, places, embedded_shares(np.tile(flange_shares, len(grounds)), 1.0))
        worst = picked(found, ..., slice(count))
        for ground in range(1, len(grounds)):
            worst = worst.or_worse(
                picked(found, ..., slice(ground * count, (ground + 1) * count)), self._deeper_by[ground]
            )
        return worst

    def on_separate_piles(self, walls: Walls) -> Walls:
        """The walls under the worse of their forces and those of piles with no wall between them below the bottom."""
        if not isinstance(self.piles, SteelSection):
            return walls
        # Piles differ here only by their flange's share of the spacing, and each share is solved once.
        shares = np.round(floats(self.piles.flange_width)[walls.pile] / self.spacings[walls.spacing], 12)
        keys = list(zip(walls.arrangement.tolist(), shares.tolist(), strict=True))
        if new := [key for key in dict.fromkeys(keys) if key not in self._solved_at]:
            arrangements, new_shares = zip(*new, strict=True)
            solved = self._worst_forces(np.array(arrangements), floats(new_shares))
            self._solved_at |= {key: place for place, key in enumerate(new, len(self._solved_at))}
            self._on_piles = solved if self._on_piles is None else end_to_end(self._on_piles, solved)
        assert self._on_piles is not None
        on_piles = picked(self._on_piles, ..., np.array([self._solved_at[key] for key in keys]))
        return replace(walls, forces=walls.forces.with_piles(on_piles))

    @cached_property
    def _cuts(self) -> list[Excavation]:
        """In each ground, by width and embedment."""
        widths = self.problem.widths[:, None]
        grounds = zip(self.grounds, self._deeper_by, strict=True)
        return [Excavation(each, widths, self.embedments + deeper, None, each.width) for each, deeper in grounds]

    @cached_property
    def _ground_overload(self) -> Array:
        return np.broadcast_to(overload(*self._cuts), self._shape)

    @cached_property
    def _shape(self) -> tuple[int, int]:
        return len(self.problem.widths), len(self.embedments)

    @cached_property
    def _next_sound_embedment(self) -> Indices:
        """By width and embedment: the first from there on at which the fewest checks of the ground fail."""
        count = len(self.embedments)
        failed = self._failures.astype(np.intp)
        # One number that orders by failures, and then by length.
        rank = failed * count + np.arange(count)
        best_from_here_on = np.minimum.accumulate(rank[:, ::-1], axis=1)[:, ::-1]
        return best_from_here_on % count

    @cached_property
    def _failures(self) -> Array:
        return np.broadcast_to(sum(map(failures, self._cuts)), self._shape)

    def build(self, walls: Walls, width: Indices | int) -> tuple[Wall, Array]:
        """The walls at their least sound length, and their cost, for places in `problem.widths` that broadcast."""
        balancing = np.searchsorted(self.embedments, walls.forces.least_built - 1e-7)
        length = self._next_sound_embedment[width, np.minimum(balancing, len(self.embedments) - 1)]
        pile = picked(self.piles, walls.pile)
        problem, spacing, embedment = self.problem, self.spacings[walls.spacing], self.embedments[length]
        wall = Wall(problem, pile, spacing, walls.levels, embedment, walls.forces, problem.depth, self.stock.plank)
        # With struts of no size: a wall that fails this does so with any.
        headroom = Headroom(problem, self.least_depth - wall.lowest_level, 0.0)
        return wall, wall.mass + OVERLOAD_COST * (overload(wall, headroom) + self._ground_overload[width, length])

    def unbraced_cost(self, walls: Walls, width: Indices | int) -> Array:
        """The charge for a cantilever with too little room. With levels, their wales are charged instead."""
        room = Room(self.problem, self.problem.widths[width], picked(self.piles, walls.pile), 0.0)
        return OVERLOAD_COST * overload(room) * ~walls.has_level.any(axis=0)
