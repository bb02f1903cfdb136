"""What AF and AL share: the walls that they draw, and where and why a curve stops."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from abacus.charts.fan import Fan
from abacus.charts.model import Axis
from abacus.families.anchors.grid import AnchorsContext, AnchorsGrid
from solvers.anchors.wedge import Anchorage, Wedge
from solvers.arrays import Array, Mask, Values, floats

HEIGHTS = (2.0, 15.0)  # m
_TRIALS, _ROUNDS = 13, 8  # that find a curve's end well within the step that `Context.span` takes to each side of it


class WallCasesCase(NamedTuple):
    crest: float
    water_percent: float
    cohesion: float


def wall_cases(grid: AnchorsGrid) -> Iterator[WallCasesCase]:
    walls = grid.walls
    return (
        WallCasesCase(crest, water, c)
        for crest in walls.crests
        for water in walls.water_percent
        for c in walls.cohesions
    )


@dataclass(frozen=True)
class SheetWalls:
    """The walls of one sheet: of any height, in a soil of each friction angle."""

    context: AnchorsContext
    case: WallCasesCase

    def wedge(self, height: Values, phi: Values) -> Wedge:
        walls, safety = self.context.grid.walls, self.context.grid.safety_factor
        crest, water_percent, cohesion = self.case
        water = height * water_percent / 100
        return Wedge(height, walls.unit_weight, cohesion, phi, safety, walls.dip, walls.surcharge, crest, water)

    def anchorage(self, height: Values, phi: Values) -> Anchorage:
        return self.wedge(height, phi).anchorage()

    @cached_property
    def phis(self) -> Array:
        return floats(sorted(self.context.grid.walls.phi))

    def _height_where(self, holds: Callable[[Array], Mask]) -> Array:
        """For each friction angle, the height on the sheet up to which something holds; zero if it never does."""
        low, high = (np.full(len(self.phis), end) for end in HEIGHTS)
        some, every = holds(low), holds(high)
        for _ in range(_ROUNDS if (some != every).any() else 0):
            trials = np.linspace(low, high, _TRIALS)
            below = holds(trials)
            low, high = np.where(below, trials, low).max(axis=0), np.where(below, high, trials).min(axis=0)
        return np.where(every, HEIGHTS[1], np.where(some, low, 0.0))

    @cached_property
    def tallest(self) -> Array:
        """For each friction angle, the highest wall that some force holds."""
        return self._height_where(lambda height: np.isfinite(self.wedge(height, self.phis).worst().force))

    @cached_property
    def lowest_anchored(self) -> Array:
        """For each friction angle, the height from which the wall needs anchors."""
        return self._height_where(lambda height: self.anchorage(height, self.phis).worst.force == 0)

    def fan(self, answer: Axis, pick: Callable[[Anchorage], Array], starts: Iterable[float] = ()) -> Fan:
        phis = self.phis[self.tallest > 0].tolist()
        return Fan.sweep(
            self.context.axis("H", low=HEIGHTS[0], high=HEIGHTS[1]),
            self.context.span(*HEIGHTS, [*starts, *self.tallest], every=3),
            [answer],
            phis,
            self.context.labels(phis, "°"),
            lambda height, phi: [pick(self.anchorage(height, phi))],
        )

    @property
    def basis(self) -> str:
        walls, safety = self.context.grid.walls, self.context.grid.safety_factor
        return self.context.say("AF.basis", gamma=walls.unit_weight, q=walls.surcharge, dip=walls.dip, FS=safety)

    @property
    def warnings(self) -> list[str]:
        lowest = self.wedge(HEIGHTS[0], self.phis)
        steep, drawn = lowest.worst().too_steep, self.tallest > 0
        groups = {
            "steep": steep,
            "no_curve": ~drawn & ~steep,
            "on_cohesion": drawn & lowest.on_cohesion,
            "ends": drawn & (self.tallest < HEIGHTS[1]),
        }
        return [
            self.context.say(f"AF.{key}", phi=self.phis[chosen], H=np.floor(10 * self.tallest[chosen]) / 10)
            for key, chosen in groups.items()
            if chosen.any()
        ]
