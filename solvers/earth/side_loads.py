"""Local loads beside a trench (Caltrans, Trenching and Shoring Manual, §5-1.03). kN, m, kPa.

They are for a rigid wall, and so twice Boussinesq's stress. Distances are from the wall. A load with a depth, such as
a footing, acts from that level down, as if the surface were there.
"""

from collections.abc import Iterable, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple, TypeAlias

import numpy as np

from solvers.arrays import Array, Values, divide, floats, lift
from solvers.diagram import Diagram

_NEAREST = 0.4  # of the height; a line or a point that is nearer counts as here
_REACH = 2.0  # depths; a load farther off does not weigh on the bottom
_LEAST_SPREAD = 1.0  # m under a load
_ASIDE = 0.001  # m; to the heavier side of a height at which a load's weight on the bottom jumps
_SECTIONS_BETWEEN = 12  # steps from one point load to the next
_SAMPLES = np.concatenate([np.geomspace(1e-4, 0.02, 24)[:-1], np.linspace(0.02, 1, 400)])
_GAUSS_PLACES, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(4)


class Strip(NamedTuple):
    load: Values  # kPa
    near: Values
    far: Values
    depth: float = 0.0

    def pressure(self, below: Values, _height: Values) -> Array:
        """(2q/π)·(β − sin β·cos 2α), at a distance below the load."""
        first, second = np.arctan2(self.near, below), np.arctan2(self.far, below)
        return floats(2 * self.load / np.pi * (second - first - np.sin(second - first) * np.cos(first + second)))

    def thrust(self, height: Values) -> Array:
        return floats(2 * self.load * height / np.pi * (np.arctan2(self.far, height) - np.arctan2(self.near, height)))

    def spread(self, height: float) -> float:
        """Its vertical stress that far below: spread at two down to one across, or in full if it is wider than that."""
        within_reach = max(min(float(self.far), _REACH * height) - float(self.near), 0.0)
        if within_reach and self.far - self.near > height:
            return float(self.load)
        return float(self.load) * within_reach / (within_reach + height)

    def turning_heights(self) -> tuple[float, ...]:
        """Those at which `spread` stops growing."""
        near, far = float(self.near), float(self.far)
        return near / _REACH + _ASIDE, far / _REACH, far - near - _ASIDE


class Line(NamedTuple):
    load: Values  # kN/m, along the trench
    near: Values
    depth: float = 0.0

    def pressure(self, below: Values, height: Values) -> Array:
        m, n = self.near / height, below / height
        far_shape = divide(1.28 * m**2 * n, (m**2 + n**2) ** 2)
        shape = np.where(m > _NEAREST, far_shape, 0.20 * n / (0.16 + n**2) ** 2)
        return floats(self.load / height * shape)

    def thrust(self, height: Values) -> Array:
        m = self.near / height
        return floats(self.load * np.where(m > _NEAREST, 0.64 / (m**2 + 1), 0.10 / (0.16 * 1.16)))

    def spread(self, height: float) -> float:
        return float(self.load) / height * (float(self.near) < _REACH * height)

    def turning_heights(self) -> tuple[float, ...]:
        return (float(self.near) / _REACH + _ASIDE,)


class Point(NamedTuple):
    load: Values  # kN
    near: Values
    depth: float = 0.0
    along: Values = 0.0  # the wall, from the section that is asked about

    def pressure(self, below: Values, height: Values) -> Array:
        m, n = self.near / height, below / height
        far_shape = divide(1.77 * m**2 * n**2, (m**2 + n**2) ** 3)
        shape = np.where(m > _NEAREST, far_shape, 0.28 * n**2 / (0.16 + n**2) ** 3)
        aside = np.cos(np.minimum(1.1 * np.arctan2(np.abs(self.along), self.near), np.pi / 2)) ** 2
        return floats(self.load / height**2 * shape * aside)

    def thrust(self, height: Values) -> Array:
        """At its worst section, which is taken to stand for the whole wall."""
        depths = np.multiply.outer(_SAMPLES, np.broadcast_to(height, np.broadcast(height, self.near).shape))
        return floats(np.trapezoid(self.pressure(depths, height), depths, axis=0))

    def spread(self, height: float) -> float:
        return float(self.load) / height**2 * (float(self.near) < _REACH * height)

    def turning_heights(self) -> tuple[float, ...]:
        return (float(self.near) / _REACH + _ASIDE,)


class PointRow(NamedTuple):
    """Point loads along a wall, every section of which is built alike. At each depth the worst section counts."""

    points: tuple[Point, ...]  # in order, the first at zero

    @staticmethod
    def of(points: Iterable[Point]) -> "PointRow":
        ordered = sorted(points, key=lambda point: (point.along, point))
        return PointRow(
            tuple(point._replace(along=round(float(point.along - ordered[0].along), 6)) for point in ordered)
        )

    def sections(self) -> Array:
        """Opposite each load, and at even steps between them. Beyond the outer ones the pressure only falls."""
        places = sorted({float(point.along) for point in self.points})
        between = [np.linspace(*ends, _SECTIONS_BETWEEN, endpoint=False) for ends in pairwise(places)]
        return np.concatenate([*between, places[-1:]])

    def local_weight(self, floor: float) -> float:
        """At the worst section, of the loads that are within reach of it along the wall."""
        along, weights = floats([(point.along, _local_weight(point, floor)) for point in self.points]).T
        span = 2 * _REACH * max(floor, _LEAST_SPREAD)
        return float(np.max(((along >= along[:, None]) & (along < along[:, None] + span)) @ weights))

    def turning_floors(self) -> list[float]:
        """Those at which one more load comes within reach of another."""
        return [
            float(later.along - first.along) / (2 * _REACH) + _ASIDE for first, later in combinations(self.points, 2)
        ]

    def pressure_at(self, depth: Values, floor: Values) -> Array:
        sections = lift(self.sections(), np.broadcast(depth, floor).ndim)
        seen_from_each = [point._replace(along=point.along - sections) for point in self.points]
        return floats(np.max(sum(_pressure_at(point, depth, floor) for point in seen_from_each), axis=0))


SingleLoad: TypeAlias = Strip | Line | Point
SideLoad: TypeAlias = SingleLoad | PointRow


def at_worst_section(loads: Sequence[SingleLoad]) -> tuple[SideLoad, ...]:
    """The same loads with their points as one row, so that the origin of `along` changes nothing."""
    points = [load for load in loads if isinstance(load, Point)]
    others = tuple(load for load in loads if not isinstance(load, Point))
    return (*others, PointRow.of(points)) if points else others


def single_loads(loads: Sequence[SideLoad]) -> list[SingleLoad]:
    """The same loads, with each row of points taken apart."""
    return [each for load in loads for each in (load.points if isinstance(load, PointRow) else [load])]


def local_weight(loads: Sequence[SideLoad], floor: float) -> float:
    """What the loads add to the overburden at the bottom of a trench dug to `floor`, kPa."""
    return sum(load.local_weight(floor) if isinstance(load, PointRow) else _local_weight(load, floor) for load in loads)


def _local_weight(load: SingleLoad, floor: float) -> float:
    return load.spread(max(floor - load.depth, _LEAST_SPREAD))


def heaviest_floors(loads: Sequence[SideLoad]) -> list[float]:
    """The floors at which `local_weight` may have a peak."""
    of_rows = [floor for load in loads if isinstance(load, PointRow) for floor in load.turning_floors()]
    own = [load.depth + height for load in single_loads(loads) for height in (_LEAST_SPREAD, *load.turning_heights())]
    return [*own, *of_rows]


def side_pressure(loads: Sequence[SideLoad], depth: Values, floor: Values) -> Array:
    """Of all the loads together, on the wall of a trench dug to `floor`."""
    total = np.zeros(np.broadcast(depth, floor).shape)
    for load in loads:
        total = total + (
            load.pressure_at(depth, floor) if isinstance(load, PointRow) else _pressure_at(load, depth, floor)
        )
    return total


def _pressure_at(load: SingleLoad, depth: Values, floor: Values) -> Array:
    # One founded near or under the floor still presses on the toe, as on a low wall.
    below, height = np.maximum(depth - load.depth, 0), np.maximum(floor - load.depth, np.minimum(floor, 1.0))
    return floats(load.pressure(below, height) * (depth > load.depth))


def peak_pressure(loads: Sequence[SideLoad], floor: Values) -> Array:
    """The greatest above the floor."""
    axes = max([np.ndim(floor), *(np.ndim(value) for load in single_loads(loads) for value in load)])
    return floats(side_pressure(loads, lift(_SAMPLES, axes) * floor, floor).max(axis=0))


def side_diagram(loads: Sequence[SideLoad], edges: Array, floor: Values) -> Diagram:
    """Straight between these edges and the loads' own depths, with the true force and moment on each segment."""
    founded = [np.clip(load.depth, edges[:1], edges[-1:]) for load in single_loads(loads) if load.depth]
    edges = np.sort(np.concatenate([edges, *founded]), axis=0)
    half = (edges[1:] - edges[:-1]) / 2
    places, weights = lift(_GAUSS_PLACES, half.ndim), lift(_GAUSS_WEIGHTS, half.ndim)
    pressures = side_pressure(loads, edges[:-1] + half * (1 + places), floor)
    mean, tilt = (weights * pressures).sum(axis=0) / 2, 1.5 * (weights * places * pressures).sum(axis=0)
    return Diagram(edges, mean - tilt, divide(tilt, half))
