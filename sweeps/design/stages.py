"""Every load case in every stage of the digging, for many walls at once, and the worst of them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from solvers.arrays import Array, Indices, Mask, Values
from solvers.diagram import Diagram
from solvers.records import picked
from solvers.walls.braced import loosened, solve_hanging, solve_wall, strut_factors
from solvers.walls.many_levels import solve_beam
from solvers.walls.solution import WallSolution, largest_shear
from solvers.walls.unpropped import TOE_EXTENSION
from sweeps.design.load_cases import CONTINUOUS, Shares
from sweeps.design.stage_loads import NO_STAGE, StageLoads, StageTable

Support = Literal["whole", "loose", "hanging", "wedged"]
"""Every support in place; without top levels that would pull; without a toe that would; or with a level just added."""


class SolvedStage(NamedTuple):
    """One stage, with a column for each load case of each wall that passes through it."""

    cases: Indices
    walls: Indices
    struts: list[Array]  # those in place
    loads: StageLoads
    support: Support
    counts: Mask  # which of the walls are supported so
    solution: WallSolution
    net: Diagram

    @property
    def strut_forces(self) -> list[Array]:
        """Of every level in place; a loose one carries nothing."""
        loose = len(self.struts) - len(self.solution.strut_forces)
        return [*[np.zeros(len(self.walls))] * loose, *self.solution.strut_forces]

    @property
    def shear(self) -> Array:
        """The largest, but for `toe_couple`. On two or more levels the beam carries no load below the bottom."""
        loads, solved = self.loads, self.solution.solved
        reactions = [np.where(solved, force, 0) for force in self.strut_forces]
        if len(self.struts) > 1:
            return largest_shear(loads.load, self.struts, reactions, loads.dug)
        acting = np.where(solved, self.solution.embedment, 0) / (1 if self.struts else TOE_EXTENSION)
        whole = loads.load.then(self.net)
        return largest_shear(whole, self.struts, reactions, loads.dug + acting, forward_only=not self.struts)

    @property
    def toe_couple(self) -> Array:
        """Of an unpropped wall: Blum's reaction at the pivot, times the embedment at which it acts, kN·m/m.

        That reaction grows as a stronger soil shortens the toe, but a wall built longer takes it over its whole length.
        """
        loads, embedment = self.loads, np.where(self.solution.solved, self.solution.embedment, 0)
        return embedment * largest_shear(loads.load.then(self.net), [], [], loads.dug + embedment / TOE_EXTENSION)


def solved_stages(table: StageTable, arrangements: Indices, shares: Shares = CONTINUOUS) -> Iterator[SolvedStage]:
    """Every stage of every wall, solved by limit equilibrium. arrangements: each wall's place in the table."""
    for placed, columns in enumerate(table.columns[..., arrangements]):
        cases, walls = np.nonzero(columns != NO_STAGE)
        if len(walls):
            passive, active = (np.broadcast_to(share, len(arrangements))[walls] for share in shares)
            struts = list(table.levels[:placed, arrangements[walls]])
            loads = picked(table.loads, ..., columns[cases, walls])
            stages = list(_solved(cases, walls, struts, loads, (passive, active)))
            yield from stages
            if 0 < placed < len(table.levels):
                yield from _just_wedged(stages[0], table.levels[placed, arrangements[walls]])


def _just_wedged(stage: SolvedStage, next_level: Array) -> Iterator[SolvedStage]:
    """The same floor on one more level. With the ground so close under it, that may bear more than later."""
    fits = next_level < stage.loads.dug
    struts = [*stage.struts, np.where(fits, next_level, (stage.struts[-1] + stage.loads.dug) / 2)]
    beam = solve_beam(stage.loads.load, struts, np.zeros(len(fits)))
    if (pulls := fits & (beam.base_shear < 0)).any():
        yield stage._replace(struts=struts, support="wedged", counts=pulls, solution=beam)


def _solved(
    cases: Indices, walls: Indices, struts: list[Array], loads: StageLoads, shares: Shares
) -> Iterator[SolvedStage]:
    total, net = loads.load, loads.net_pressure(shares)
    whole = solve_wall(total, net, struts)
    stage = SolvedStage(cases, walls, struts, loads, "whole", np.ones(len(walls), bool), whole, net)
    yield stage
    for _, pulled, solution in loosened(total, net, struts, whole):
        yield stage._replace(support="loose", counts=pulled, solution=solution)
    toe_pulls = (whole.base_shear < 0) | (~whole.solved & np.isfinite(loads.clay_top))
    if len(struts) > 1 and toe_pulls.any():
        yield stage._replace(support="hanging", counts=toe_pulls, solution=solve_hanging(total, struts))


@dataclass(frozen=True)
class Envelope:
    """The worst of all cases and stages, along the last axis by wall. Forces have a row per level."""

    fails_at: Array  # how deep it is dug when it first has no solution; inf if it always has one
    piles_hold: Mask  # whether separate piles have a solution too
    embedment: Array  # that equilibrium needs, below the final bottom
    least_built: Array  # the embedment that a search gives it at the least
    moment: Array
    shear: Array
    toe_couple: Array  # of the unpropped stage; over the length in the ground, it is a shear too
    wale_forces: Array
    strut_forces: Array  # with the factor that the rectified shape asks for
    plank_pressure: Array
    falls_at: Array  # on springs, the floor of the first stage in which it does not stand; else inf
    deflection: Array  # on springs

    @property
    def solved(self) -> Mask:
        return np.isinf(self.fails_at)

    def with_piles(self, other: Envelope) -> Envelope:
        """The worse of this continuous wall and the other on separate piles, wherever that is solved."""

        def worse(own: Array, others: Array) -> Array:
            return np.where(other.solved, np.maximum(own, others), own)

        return replace(
            self,
            piles_hold=other.solved,
            embedment=worse(self.embedment, other.embedment),
            least_built=worse(self.least_built, other.least_built),
            moment=worse(self.moment, other.moment),
            shear=worse(self.shear, other.shear),
            toe_couple=worse(self.toe_couple, other.toe_couple),
            wale_forces=worse(self.wale_forces, other.wale_forces),
            strut_forces=worse(self.strut_forces, other.strut_forces),
        )

    def or_worse(self, other: Envelope, deeper_by: float) -> Envelope:
        """The worse of this and the same wall in another ground, where it is embedded deeper by so many metres."""
        lengths = {name: getattr(other, name) - deeper_by for name in ("embedment", "least_built")}
        other = replace(other, **lengths)
        worse = {name: np.maximum(own, getattr(other, name)) for name, own in vars(self).items()}
        first = {
            name: np.minimum(getattr(self, name), getattr(other, name))
            for name in ("fails_at", "piles_hold", "falls_at")
        }
        return Envelope(**(worse | first))


def envelope(table: StageTable, arrangements: Indices, shares: Shares = CONTINUOUS) -> Envelope:
    """The worst forces by limit equilibrium, per metre of trench, on each of those places in the table."""
    levels = table.levels[:, arrangements]
    level_count, size = np.isfinite(levels).sum(axis=0), len(arrangements)
    worst = Envelope(
        fails_at=np.full(size, np.inf),
        piles_hold=np.ones(size, bool),
        embedment=np.zeros(size),
        least_built=np.zeros(size),
        moment=np.zeros(size),
        shear=np.zeros(size),
        toe_couple=np.zeros(size),
        wale_forces=np.zeros(levels.shape),
        strut_forces=np.zeros(levels.shape),
        plank_pressure=np.zeros(size),
        falls_at=np.full(size, np.inf),
        deflection=np.zeros(size),
    )
    for stage in solved_stages(table, arrangements, shares):
        solution, loads, depth = stage.solution, stage.loads, table.depth[arrangements[stage.walls]]
        # In undrained clay, braced sheet piles may hang from their struts. There the springs decide if they stand.
        clay_top = np.where(table.continuous & (level_count[stage.walls] > 0), loads.clay_top, np.inf)
        toe = loads.dug + solution.embedment
        needed = np.minimum(toe, clay_top)
        np.minimum.at(worst.fails_at, stage.walls, np.where(stage.counts & np.isinf(needed), loads.dug, np.inf))
        # A search still builds what the first case asks for at the bottom, since that is printed as `final`.
        is_final = solution.solved & (stage.cases == 0) & (loads.dug == depth)
        for length, end in ((worst.embedment, needed), (worst.least_built, np.where(is_final, toe, needed))):
            np.maximum.at(length, stage.walls, np.where(stage.counts & np.isfinite(end), end - depth, 0))
        _raise(worst.moment, stage, solution.moment)
        _raise(worst.shear, stage, stage.shear)
        if not stage.struts:
            _raise(worst.toe_couple, stage, stage.toe_couple)
        _raise(worst.plank_pressure, stage, loads.plank_pressure)
        takes_factor = loads.is_rectified & (level_count[stage.walls] == len(stage.struts))
        factors = strut_factors("rectified", depth, stage.struts)
        for level, (force, factor) in enumerate(zip(stage.strut_forces, factors, strict=True)):
            _raise(worst.wale_forces[level], stage, force)
            _raise(worst.strut_forces[level], stage, force * np.where(takes_factor, factor, 1))
    return worst


def _raise(worst: Array, stage: SolvedStage, values: Values) -> None:
    np.maximum.at(worst, stage.walls, np.where(stage.counts & stage.solution.solved, values, 0))
