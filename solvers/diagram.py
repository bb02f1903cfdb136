"""Piecewise linear pressure diagrams and their exact integrals."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import factorial

import numpy as np

from solvers.arrays import Array, Values, divide, floats, lift


@dataclass(frozen=True)
class Diagram:
    """Pressure (kPa) against depth (m), zero outside its edges.

    The first axis of each array counts the segments, top down; any further axes are cases.
    Segments may have no length, so that every case has the same number of them.
    """

    edges: Array
    pressure: Array  # at the top of each segment
    slope: Array  # kPa per metre of depth

    @staticmethod
    def between(edges: Array, at_top: Array, at_bottom: Array) -> Diagram:
        """The diagram with these pressures, kPa, at the top and the bottom of each segment. edges: depths, m."""
        axes = max(edges.ndim, at_top.ndim, at_bottom.ndim) - 1
        edges, at_top, at_bottom = lift(edges, axes), lift(at_top, axes), lift(at_bottom, axes)
        return Diagram(edges, at_top, divide(at_bottom - at_top, edges[1:] - edges[:-1]))

    @staticmethod
    def side_by_side(diagrams: Sequence[Diagram]) -> Diagram:
        """The cases of several diagrams, each with one case axis. Empty segments at the foot even them out."""
        most = max(len(diagram.pressure) for diagram in diagrams)

        def joined(parts: list[Array], rows: int) -> Array:
            return np.hstack([part[np.minimum(np.arange(rows), len(part) - 1)] for part in parts])

        return Diagram(
            joined([diagram.edges for diagram in diagrams], most + 1),
            joined([diagram.pressure for diagram in diagrams], most),
            joined([diagram.slope for diagram in diagrams], most),
        )

    @cached_property
    def lengths(self) -> Array:
        """The length of each segment, m."""
        return self.edges[1:] - self.edges[:-1]

    @cached_property
    def case_shape(self) -> tuple[int, ...]:
        """The shape of the cases, without the axis of the segments."""
        return np.broadcast_shapes(self.edges.shape[1:], self.pressure.shape[1:], self.slope.shape[1:])

    def lifted(self, *others: Values) -> Diagram:
        """The same diagram, with enough case axes to broadcast against `others`."""
        axes = max(np.ndim(other) for other in others)
        if axes < self.edges.ndim:
            return self
        return Diagram(lift(self.edges, axes), lift(self.pressure, axes), lift(self.slope, axes))

    def spread(self, shape: tuple[int, ...]) -> Diagram:
        """The same diagram, repeated over cases of this shape."""
        if self.edges.shape[1:] == self.pressure.shape[1:] == self.slope.shape[1:] == shape:
            return self
        return Diagram(
            *(
                np.broadcast_to(lift(rows, len(shape)), rows.shape[:1] + shape)
                for rows in (self.edges, self.pressure, self.slope)
            )
        )

    def then(self, lower: Diagram) -> Diagram:
        """This diagram continued by one that begins where it ends."""
        shape = np.broadcast_shapes(self.case_shape, lower.case_shape)
        upper, lower = self.spread(shape), lower.spread(shape)
        return Diagram(
            np.concatenate([upper.edges[:-1], lower.edges]),
            np.concatenate([upper.pressure, lower.pressure]),
            np.concatenate([upper.slope, lower.slope]),
        )

    def scaled(self, factor: Values) -> Diagram:
        """The same diagram, with every pressure multiplied by `factor`."""
        own = self.lifted(factor)
        return Diagram(own.edges, factor * own.pressure, factor * own.slope)

    def __add__(self, other: Diagram) -> Diagram:
        """The sum of two diagrams that cover the same depths."""
        shape = np.broadcast_shapes(self.case_shape, other.case_shape)
        inner = other.spread(shape).edges[1:-1]
        edges = np.sort(np.concatenate([self.spread(shape).edges, inner]), axis=0)
        middle = (edges[1:] + edges[:-1]) / 2
        (own, own_slope), (added, added_slope) = self._line_at(middle), other._line_at(middle)
        slope = own_slope + added_slope
        return Diagram(edges, own + added - slope * (middle - edges[:-1]), slope)

    def at_least(self, gradient: Values) -> Diagram:
        """At each depth z, the greater of this pressure and gradient·z."""
        own = self.spread(np.broadcast_shapes(self.case_shape, np.shape(gradient)))
        tops = own.edges[:-1]
        crossing = np.clip(divide(gradient * tops - own.pressure, own.slope - gradient), 0, own.lengths)
        starts = np.stack([np.zeros(crossing.shape), crossing], axis=1)
        ends = np.stack([crossing, own.lengths], axis=1)
        tops, pressure, slope = tops[:, None], own.pressure[:, None], own.slope[:, None]
        middle = (starts + ends) / 2
        is_raised = pressure + slope * middle < gradient * (tops + middle)
        used = np.asarray((ends > starts).reshape(2 * len(tops), -1).any(axis=1))
        used[0] |= not used.any()

        def segments(pairs: Array) -> Array:
            return pairs.reshape(-1, *own.case_shape)[used]

        return Diagram(
            np.concatenate([segments(tops + starts), own.edges[-1:]]),
            segments(np.where(is_raised, gradient * (tops + starts), pressure + slope * starts)),
            segments(np.where(is_raised, gradient, slope)),
        )

    def at(self, depth: Values) -> Array:
        """The pressure just below `depth`, kPa."""
        return self._line_at(depth)[0]

    def _line_at(self, depth: Values) -> tuple[Array, Array]:
        own = self.lifted(depth)
        inside = (own.edges[:-1] <= depth) & (depth < own.edges[1:])
        pressure = own.pressure + own.slope * (depth - own.edges[:-1])
        return (pressure * inside).sum(axis=0), (own.slope * inside).sum(axis=0)

    def peak(self) -> Array:
        """The largest pressure, kPa."""
        ends = np.maximum(self.pressure, self.pressure + self.slope * self.lengths)
        return floats(np.where(self.lengths > 0, ends, -np.inf).max(axis=0))

    def resultant(self) -> Array:
        """The whole force, kN/m."""
        return floats((self.lengths * (self.pressure + self.slope * self.lengths / 2)).sum(axis=0))

    def integral(self, depth: Values, order: int = 0) -> Array:
        """∫ p(s)·(depth − s)ⁿ/n! ds from the top to `depth`.

        Order 0 is the force above that depth, 1 its moment about it, 3 the deflection times EI.
        """
        own = self.lifted(depth)
        within = np.minimum(np.maximum(depth - own.edges[:-1], 0), own.lengths)
        beyond = np.maximum(depth - own.edges[1:], 0) if order else 0.0
        total: Values = 0.0
        power = within
        for k in range(order + 1):
            weight = 1 / (factorial(k + 1) * factorial(order - k))
            total = total * beyond + power * (own.pressure + own.slope * within / (k + 2)) * weight
            power = power * within
        return floats(np.sum(total, axis=0))

    def about(self, pivot: Values, start: Values, end: Values) -> tuple[Array, Array]:
        """The force between two depths, kN/m, and its moment ∫ p·(z − pivot) dz, kN·m/m."""
        forces = [self.integral(depth) for depth in (start, end)]
        moments = [f * (z - pivot) - self.integral(z, 1) for f, z in zip(forces, (start, end), strict=True)]
        return forces[1] - forces[0], moments[1] - moments[0]

    def running(self, force: Values = 0.0, moment: Values = 0.0) -> tuple[Array, Array]:
        """Force (kN/m) and moment (kN·m/m) of all above the top of each segment, given those above the first."""
        shape = np.broadcast_shapes(self.case_shape, np.shape(force), np.shape(moment))
        down, pressure, slope = (lift(rows[:-1], len(shape)) for rows in (self.lengths, self.pressure, self.slope))
        forces = _summed(force, down * (pressure + down * slope / 2), shape)
        return forces, _summed(moment, down * (forces[:-1] + down * (pressure / 2 + down * (slope / 6))), shape)


def _summed(first: Values, gains: Array, shape: tuple[int, ...]) -> Array:
    """Row by row, since `cumsum` is slow down a few long rows."""
    sums = np.empty((len(gains) + 1, *shape))
    sums[0], sums[1:] = first, gains
    for row in range(len(gains)):
        sums[row + 1] += sums[row]
    return sums


def carry(force: Values, moment: Values, pressure: Values, slope: Values, down: Values) -> tuple[Array, Array]:
    """Force (kN/m) and moment (kN·m/m) `down` metres further into a segment, by statics."""
    return floats(force + down * (pressure + down * slope / 2)), carried_moment(force, moment, pressure, slope, down)


def carried_moment(force: Values, moment: Values, pressure: Values, slope: Values, down: Values) -> Array:
    """The moment of `carry` alone, kN·m/m."""
    return floats(moment + down * (force + down * (pressure / 2 + down * (slope / 6))))
