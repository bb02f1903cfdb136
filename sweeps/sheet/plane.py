"""The plane of φ and c, the paths across it on which edges are sought, and the curves through them.

Every path runs from the weakest corner to the strongest and never loses strength, so it crosses an edge once. The
first and the last follow the frame. A point is a complex number: φ and c as shares of their ranges.
"""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from solvers.arrays import Array, floats

Points: TypeAlias = NDArray[np.complexfloating[Any, Any]]

PATHS, STEPS = 7, 144
CENTRE = PATHS // 2
_ROUNDINGS = 2
_DECIMALS = 2  # of φ and c on a curve


class Strength(NamedTuple):
    phi: float  # degrees
    cohesion: float  # kPa

    def at_stress(self, stress: float) -> float:
        """Coulomb's shear strength, kPa."""
        return self.cohesion + stress * math.tan(math.radians(self.phi))


def point(path: int, step: float) -> complex:
    """Where a step of a path lies. Each path bends once, on the diagonal that joins the other two corners."""
    across, share = path / (PATHS - 1), 2 * step / STEPS
    bend = complex(across, 1 - across)
    return bend * share if share <= 1 else bend + (1 + 1j - bend) * (share - 1)


class Plane(NamedTuple):
    phi: tuple[float, float]  # the least and the greatest, degrees
    cohesion: tuple[float, float]  # kPa

    def strength(self, at: complex) -> Strength:
        (low_phi, high_phi), (low_c, high_c) = self
        return Strength(low_phi + at.real * (high_phi - low_phi), low_c + at.imag * (high_c - low_c))

    def step_of(self, path: int, shear_strength: float, stress: float) -> int:
        """The first step of a path with that strength under that stress, or its last."""
        return bisect_left(
            range(STEPS), shear_strength, key=lambda step: self.strength(point(path, step)).at_stress(stress)
        )

    def curve(self, steps: Sequence[int]) -> Array:
        """Rows of φ and least c, by rising φ, rounded to the safe side. steps: by path."""
        if not any(steps):
            return floats([(phi, self.cohesion[0]) for phi in self.phi])
        rows = floats([self.strength(at) for at in outline(steps).tolist()])
        phi, cohesion = (np.ceil(np.round(rows * 10**_DECIMALS, 6)) / 10**_DECIMALS).T
        # An upright stretch leans by the last decimal, so that each φ has one c.
        lean = np.arange(len(phi)) / 10**_DECIMALS
        phi = np.round(np.maximum.accumulate(phi - lean) + lean, _DECIMALS)
        return floats(np.column_stack([phi, cohesion])[phi <= self.phi[1]])


def outline(steps: Sequence[int]) -> Points:
    """Through a step of each path. It never turns back, and is rounded only where that moves it to stronger soil."""
    nodes = np.array([point(path, step) for path, step in enumerate(steps)])
    found = np.maximum.accumulate(nodes.real) + 1j * np.maximum.accumulate(nodes.imag[::-1])[::-1]
    points = list(dict.fromkeys(found.tolist()))
    for _ in range(_ROUNDINGS if len(points) > 2 else 0):
        corners = zip(points, points[1:], points[2:], strict=False)
        points = [points[0], *(each for corner in corners for each in _rounded(*corner)), points[-1]]
    return np.array(points)


def _rounded(before: complex, corner: complex, after: complex) -> list[complex]:
    """Chaikin's cut, of a corner that points to weaker soil."""
    if ((corner - before).conjugate() * (after - corner)).imag <= 1e-9:
        return [corner]
    return [corner + (before - corner) / 4, corner + (after - corner) / 4]


def crossing(path: int, start: complex, end: complex) -> int:
    """The step of a path that lies nearest to a chord."""
    return min(range(STEPS), key=lambda step: _distance(point(path, step), [start, end] if start != end else [start]))


def kept_apart(steps: Sequence[int], weaker: Sequence[int], gap: float) -> list[int] | None:
    """The steps, raised until they lie a gap beyond the weaker curve. None if that leaves the plane."""
    line = outline(weaker).tolist()
    raised = []
    for path, (step, other) in enumerate(zip(steps, weaker, strict=True)):
        free = (each for each in range(max(step, other), STEPS) if _distance(point(path, each), line) >= gap)
        if (found := next(free, None)) is None:
            return None
        raised.append(found)
    return raised


def _distance(at: complex, line: Sequence[complex]) -> float:
    def to_chord(start: complex, end: complex) -> float:
        along = ((at - start) / (end - start)).real
        return abs(at - start - min(max(along, 0), 1) * (end - start))

    return min((to_chord(*chord) for chord in pairwise(line)), default=abs(at - line[0]))
