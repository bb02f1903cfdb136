"""The deflection at which beams balance their springs, by Newton's method on a convex energy."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Indices, Mask
from solvers.springs.beam import Beam
from solvers.springs.mesh import Chain

_YIELDED_SHARE = 1e-5  # of a yielded spring's stiffness, kept in the matrix only
_TOLERANCE = 1e-6  # of the forces on a wall
_MOST_STEPS = 100
_MOST_SHORTENINGS = 30
_NEAR_THE_ROOT = 0.25  # of the residual's work at the start of a step
_WORTH_COMPACTING = 0.7  # share of nodes still moving
_CALLS_AS_NODES = 150  # leaving walls out costs as much as so many nodes, however few there are


class Springs(NamedTuple):
    """A row per spring of a node. Each pushes with rest − stiffness·w, held between two limits."""

    rest: Array
    stiffness: Array
    least: Array
    most: Array
    constant: Array  # a force on each node besides

    def trial(self, deflection: Array) -> Array:
        """The force of each spring at a deflection if it did not yield, kN/m."""
        trial = self.stiffness * deflection
        return np.subtract(self.rest, trial, out=trial)

    def held(self, trial: Array) -> Array:
        """Those forces held between their limits, kN/m."""
        held = np.maximum(trial, self.least)
        return np.minimum(held, self.most, out=held)

    def response(self, deflection: Array) -> tuple[Array, Array]:
        """The force on each node, kN/m, and the stiffness of its springs that have not yielded, kN/m²."""
        trial = self.trial(deflection)
        force = self.held(trial)
        return force.sum(axis=0) + self.constant, np.multiply(self.stiffness, force == trial, out=trial).sum(axis=0)


class Balance(NamedTuple):
    deflection: Array
    bending: Array  # the force that the beam takes from each node


def balanced(chain: Chain, beam: Beam, springs: Springs, start: Balance, wanted: Mask) -> tuple[Balance, Mask]:
    """The balance of the walls wanted, by Newton's method, and which of them converged.

    They must be able to stand. The others stay as they are.
    """
    found = Balance(start.deflection.copy(), start.bending.copy())
    newton = _Newton(chain, beam, springs, start, wanted)
    nodes, walls = np.arange(len(start.bending)), np.arange(len(wanted))
    for _ in range(_MOST_STEPS):
        if not newton.moving_nodes:
            break
        # Walls that have converged are carried along for as long as that is cheaper than leaving them out.
        if newton.moving_nodes < _WORTH_COMPACTING * len(nodes) - _CALLS_AS_NODES:
            found.deflection[nodes], found.bending[nodes] = newton.deflection, newton.bending
            walls = walls[newton.moving]
            nodes = nodes[newton.drop_converged()]
        newton.step()
    found.deflection[nodes], found.bending[nodes] = newton.deflection, newton.bending
    converged = wanted.copy()
    converged[walls[newton.moving]] = False
    return found, converged


class _Newton:
    def __init__(self, chain: Chain, beam: Beam, springs: Springs, start: Balance, wanted: Mask) -> None:
        self.chain, self.beam, self.springs, self.moving = chain, beam, springs, wanted
        self.yielded = _YIELDED_SHARE * springs.stiffness.sum(axis=0)
        self._move_to(*start)
        self._test_balance()

    def _move_to(self, deflection: Array, bending: Array) -> None:
        self.deflection, self.bending = deflection, bending
        self.force, self.tangent = self.springs.response(deflection)
        self.residual = self.force - bending

    def _test_balance(self) -> None:
        unbalanced = self.chain.total(np.abs(self.residual))
        self.moving = self.moving & (unbalanced > _TOLERANCE * (self.chain.total(np.abs(self.force)) + 1))
        self.moving_nodes = int(self.chain.counts @ self.moving)

    def drop_converged(self) -> Indices:
        """Returns the nodes that are kept."""
        kept = np.flatnonzero(self.chain.spread(self.moving))
        self.chain, self.moving = Chain(self.chain.counts[self.moving]), self.moving[self.moving]
        self.beam = Beam(*(rows[kept] for rows in self.beam))
        self.springs = Springs(*(rows.take(kept, axis=-1) for rows in self.springs))
        self.deflection, self.bending = self.deflection[kept], self.bending[kept]
        self.yielded, self.tangent, self.residual = self.yielded[kept], self.tangent[kept], self.residual[kept]
        return kept

    def step(self) -> None:
        load = self.residual * self.chain.spread(self.moving)
        step = Balance(*self.beam.on_springs(np.maximum(self.tangent, self.yielded), load))
        start = Balance(self.deflection, self.bending)
        close_enough = _NEAR_THE_ROOT * self.chain.total(load * step.deflection)
        self._move_to(start.deflection + step.deflection, start.bending + step.bending)
        work = self.chain.total(self.residual * step.deflection)
        if (work < -close_enough).any():
            self._shorten(start, step, work, close_enough)
        self._test_balance()

    def _shorten(self, start: Balance, step: Balance, work: Array, close_enough: Array) -> None:
        """Where the whole step overshoots, go only about as far as the residual still does work on it."""
        chain, squared = self.chain, step.deflection**2
        beam_stiffness = chain.total(step.bending * step.deflection)
        share, searching = np.ones(len(work)), work < -close_enough
        short, long = np.zeros(len(work)), share
        for _ in range(_MOST_SHORTENINGS):
            short, long = np.where(work > 0, share, short), np.where(work > 0, long, share)
            slope = np.maximum(chain.total(self.tangent * squared) + beam_stiffness, 1e-300)
            by_newton = share + np.minimum(np.maximum(work, -slope), slope) / slope
            inside = (short < by_newton) & (by_newton < long)
            # A step on yielded springs can be a thousand times too long, so the fallback cuts well under the middle.
            fallback = np.where(short > 0, np.sqrt(short * long), long / 8)
            share = np.where(searching, np.where(inside, by_newton, fallback), share)
            by_node = chain.spread(share)
            self._move_to(start.deflection + by_node * step.deflection, start.bending + by_node * step.bending)
            work = chain.total(self.residual * step.deflection)
            searching = searching & (np.abs(work) > close_enough)
            if not searching.any():
                return
