"""The nodes of many walls, joined end to end, with the ground at each."""

from __future__ import annotations

import itertools
import math
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Indices, Mask, floats
from solvers.springs.beam import Beam
from solvers.springs.model import SpringLayer, SpringWall

_CLOSEST_NODES = 0.02  # m; a shorter element would spoil the matrix's condition
_WALLS_APART = 1000.0  # m; added to depths, wall by wall, so that one search serves all


@dataclass(frozen=True)
class Chain:
    """Which wall each node belongs to."""

    counts: Indices

    @cached_property
    def starts(self) -> Indices:
        """The index of each wall's first node."""
        return np.cumsum(self.counts) - self.counts

    def spread(self, by_wall: Array | Mask | Sequence[float]) -> Array:
        """A value for each node, from one for each wall."""
        return np.asarray(by_wall).repeat(self.counts)

    def total(self, by_node: Array) -> Array:
        """The sum over each wall's nodes."""
        return np.add.reduceat(by_node, self.starts)

    def greatest(self, by_node: Array) -> Array:
        """The greatest value among each wall's nodes."""
        return np.maximum.reduceat(by_node, self.starts)

    def before(self, by_node: Array) -> Array:
        """At each node, the sum over those above it in its own wall."""
        running = by_node.cumsum() - by_node
        return floats(running - self.spread(running[self.starts]))


class HalfElements(NamedTuple):
    """Each node has a cell above it and one below, half an element long: rows 0 and 1. Values are at their centres."""

    length: Array
    centre: Array
    weight_above: Array  # of the ground, without the surcharge
    cohesion: Array
    ka: Array
    k0: Array
    kp: Array
    kh: Array
    passive_factor: Array


def columns_of(rows: Iterable[Iterable[float]], count: int) -> Array:
    """The records as an array with a row for each field.

    Several times quicker than `np.array`, which looks into every tuple for its shape.
    """
    return np.fromiter(itertools.chain.from_iterable(rows), float).reshape(-1, count).T.copy()


def _marks(wall: SpringWall) -> list[float]:
    """The depths that get a node. Of two that nearly coincide, a strut's or a floor's is kept."""
    wanted = [strut.depth for strut in wall.struts] + [stage.floor for stage in wall.stages]
    wanted += [layer.top for layer in wall.layers] + [wall.water_depth]
    marks = [0.0, wall.length]
    for depth in dict.fromkeys(wanted):
        if 0 < depth < wall.length:
            place = bisect_left(marks, depth)
            if depth - marks[place - 1] >= _CLOSEST_NODES and marks[place] - depth >= _CLOSEST_NODES:
                marks.insert(place, depth)
    return marks


class Mesh:
    def __init__(self, walls: Sequence[SpringWall]) -> None:
        stretches, counts = [], []
        for wall in walls:
            count = 1
            for top, bottom in itertools.pairwise(_marks(wall)):
                elements = math.ceil((bottom - top) / wall.element - 1e-9)
                stretches.append((top, (bottom - top) / elements, elements))
                count += elements
            stretches.append((wall.length, 0.0, 1))
            counts.append(count)
        tops, steps, nodes = columns_of(stretches, 3)
        by_stretch = Chain(nodes.astype(np.intp))
        self.walls, self.chain = walls, Chain(np.array(counts))
        self.below = by_stretch.spread(steps)  # the length of the element under each node; zero at a toe
        self.depth = by_stretch.spread(tops) + self.below * by_stretch.before(np.ones(len(self.below)))
        self._offsets = _WALLS_APART * np.arange(len(walls), dtype=float)
        self._keys = self.depth + self.chain.spread(self._offsets)
        self._read_layers()

    def _read_layers(self) -> None:
        rows, weights, counts = [], [], []
        for wall in self.walls:
            weight = 0.0
            for layer, below in zip(wall.layers, [*wall.layers[1:], None], strict=True):
                rows.append(layer)
                weights.append(weight)
                weight += layer.unit_weight * (below.top - layer.top) if below else 0.0
            counts.append(len(wall.layers))
        self._layers, self._weights_above = columns_of(rows, len(SpringLayer._fields)), floats(weights)
        self._layer_keys = np.minimum(self._layers[0], _WALLS_APART / 2) + np.repeat(self._offsets, counts)

    def weight_above(self, depths: Array) -> Array:
        """The weight of the ground above one depth in each wall, kPa."""
        found = np.searchsorted(self._layer_keys, depths + self._offsets, "right") - 1
        top, unit_weight = self._layers[:2, found]
        return floats(self._weights_above[found] + unit_weight * (depths - top))

    def nodes_at(self, walls: Indices, depths: Array) -> Indices:
        """The index of the node nearest to each depth."""
        keys = depths + self._offsets[walls]
        after = np.maximum(np.searchsorted(self._keys, keys - 1e-9), 1)
        return np.asarray(after - (keys - self._keys[after - 1] < self._keys[after] - keys))

    @cached_property
    def cells(self) -> HalfElements:
        """The ground in the half element above and below each node, in kN, m and kPa."""
        length = np.array([np.roll(self.below, 1), self.below]) / 2
        centre = self.depth + length * [[-0.5], [0.5]]
        found = np.searchsorted(self._layer_keys, centre + self.chain.spread(self._offsets), "right") - 1
        layer = SpringLayer(*self._layers.take(found, axis=1))
        down = centre - layer.top
        weight_above = self._weights_above[found] + layer.unit_weight * down
        cohesion = layer.cohesion + layer.cohesion_gradient * down
        properties = map(floats, (layer.ka, layer.k0, layer.kp, layer.kh, layer.passive_factor))
        return HalfElements(length, centre, weight_above, cohesion, *properties)

    @cached_property
    def beam(self) -> Beam:
        """All the walls as one `Beam` on these nodes."""
        return Beam.of_elements(self.below, self.chain.spread([wall.rigidity for wall in self.walls]))
