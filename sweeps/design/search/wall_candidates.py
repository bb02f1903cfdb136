"""Candidate walls: an arrangement of levels, a spacing and a pile, with the forces on them and their length."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from solvers.arrays import Array, Indices, Mask, floats
from solvers.earth.pressures import EMBEDMENT_LIMIT
from solvers.members.piles import embedded_shares
from solvers.members.sections import Pile, SteelSection
from solvers.records import end_to_end, picked, stacked
from sweeps.design.apparent_pressure import apparent_forces
from sweeps.design.bays import Bay, bays
from sweeps.design.checks import failures, overload
from sweeps.design.parts import Excavation, Room, Stages, Wall
from sweeps.design.problem import Problem
from sweeps.design.stage_loads import TABLES_KEPT, StageTable
from sweeps.design.stages import Envelope, envelope

EMBEDMENT_STEP = 0.1  # m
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


@lru_cache(maxsize=TABLES_KEPT)
def _as_continuous(table: StageTable) -> Envelope:
    return envelope(table, np.arange(table.levels.shape[1]))


@lru_cache(maxsize=TABLES_KEPT)
def _as_piles(table: StageTable, walls: tuple[tuple[int, float], ...]) -> Envelope:
    """walls: the arrangement of each, and its flange's share of the spacing."""
    arrangements, shares = zip(*walls, strict=True)
    return envelope(table, np.array(arrangements), embedded_shares(floats(shares), 1.0))


def dug_stages(problem: Problem) -> Stages:
    """Every arrangement of levels in the stock, as a continuous wall."""
    forces = _as_continuous(problem.stages)
    apparent = apparent_forces(problem, problem.stages.levels)
    on_wales, on_struts = np.maximum(forces.wale_forces, apparent), np.maximum(forces.strut_forces, apparent)
    return Stages(problem, replace(forces, wale_forces=on_wales, strut_forces=on_struts))


class WallTable:
    """A problem's stock as arrays, and what every wall made of it needs."""

    def __init__(self, problem: Problem) -> None:
        stock = self.stock = problem.stock
        self.problem = problem
        self.piles: Pile = stacked(stock.piles)
        self.spacings = floats(stock.spacings)
        self.bays: Bay = bays(stock.layouts, stock.spacings, problem.pipe.lowered_length)
        steps = np.arange(round(SHORTEST_EMBEDMENT / EMBEDMENT_STEP), round(EMBEDMENT_LIMIT / EMBEDMENT_STEP) + 1)
        self.embedments = np.round(steps * EMBEDMENT_STEP, 6) if stock.embedment is None else floats([stock.embedment])
        self._on_piles: Envelope | None = None
        self._solved_at: dict[tuple[int, float], int] = {}

    def every_wall(self) -> Walls:
        """All that can stand, under the forces of a continuous wall. Separate piles take these at the least."""
        choices = np.meshgrid(self.standing, range(len(self.spacings)), range(len(self.stock.piles)), indexing="ij")
        return self.walls_of(*(rows.ravel() for rows in choices))

    @cached_property
    def standing(self) -> Indices:
        """The arrangements that have an equilibrium."""
        return np.flatnonzero(failures(self._dug) == 0)

    def walls_of(self, arrangement: Indices, spacing: Indices, pile: Indices) -> Walls:
        """Under the forces of a continuous wall."""
        levels = self.problem.stages.levels[:, arrangement]
        return Walls(arrangement, spacing, pile, levels, picked(self._dug.forces, ..., arrangement))

    @cached_property
    def _dug(self) -> Stages:
        return dug_stages(self.problem)

    def on_separate_piles(self, walls: Walls) -> Walls:
        """The walls under the worse of their forces and those of piles with no wall between them below the bottom."""
        if not isinstance(self.piles, SteelSection):
            return walls
        # Piles differ here only by their flange's share of the spacing, and each share is solved once.
        shares = np.round(floats(self.piles.flange_width)[walls.pile] / self.spacings[walls.spacing], 12)
        keys = list(zip(walls.arrangement.tolist(), shares.tolist(), strict=True))
        if new := [key for key in dict.fromkeys(keys) if key not in self._solved_at]:
            solved = _as_piles(self.problem.stages, tuple(new))
            self._solved_at |= {key: place for place, key in enumerate(new, len(self._solved_at))}
            self._on_piles = solved if self._on_piles is None else end_to_end(self._on_piles, solved)
        assert self._on_piles is not None
        on_piles = picked(self._on_piles, ..., np.array([self._solved_at[key] for key in keys]))
        return replace(walls, forces=walls.forces.with_piles(on_piles))

    @cached_property
    def _excavations(self) -> Excavation:
        """By width and embedment."""
        return Excavation(self.problem, self.problem.widths[:, None], self.embedments)

    @cached_property
    def _shape(self) -> tuple[int, int]:
        return len(self.problem.widths), len(self.embedments)

    @cached_property
    def _next_sound_embedment(self) -> Indices:
        """By width and embedment: the first from there on at which the fewest checks of the ground fail."""
        count = len(self.embedments)
        failed = np.broadcast_to(failures(self._excavations), self._shape).astype(np.intp)
        # One number that orders by failures, and then by length.
        rank = failed * count + np.arange(count)
        best_from_here_on = np.minimum.accumulate(rank[:, ::-1], axis=1)[:, ::-1]
        return best_from_here_on % count

    @cached_property
    def _ground_overload(self) -> Array:
        return np.broadcast_to(overload(self._excavations), self._shape)

    def build(self, walls: Walls, width: Indices | int) -> tuple[Wall, Array]:
        """The walls at their least sound length, and their cost, for places in `problem.widths` that broadcast."""
        balancing = np.searchsorted(self.embedments, walls.forces.least_built - 1e-7)
        length = self._next_sound_embedment[width, np.minimum(balancing, len(self.embedments) - 1)]
        pile = picked(self.piles, walls.pile)
        wall = Wall(
            self.problem, pile, self.spacings[walls.spacing], walls.levels, self.embedments[length], walls.forces
        )
        return wall, wall.mass + OVERLOAD_COST * (overload(wall, wall.headroom) + self._ground_overload[width, length])

    def unbraced_cost(self, walls: Walls, width: Indices | int) -> Array:
        """The charge for a cantilever with too little room. With levels, their wales are charged instead."""
        room = Room(self.problem, self.problem.widths[width], picked(self.piles, walls.pile), 0.0)
        return OVERLOAD_COST * overload(room) * ~walls.has_level.any(axis=0)
