"""The embedment of the retired worksheet's piles, for the superseded WF sheets. kN, m, kPa."""

import math
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from solvers.arrays import Array, floats
from solvers.earth.pressures import Ground, Pressures, below_bottom, shaped_thrust
from solvers.members.piles import PASSIVE_WIDTHS
from solvers.walls.many_levels import solve_beam

LOWEST_LEVEL = 1.5  # m above the bottom
_DEPTH, _LEVELS = 8.5, (1.0, 3.0, 5.0, 7.0)  # m, of its deepest wall
EMBEDMENTS = (0.8, 8.0)
HEAVY_PRESSURE = 50.0  # P under the curves of the push, which it hardly moves
_TABULATED = floats(np.geomspace(*EMBEDMENTS, 400))  # close enough for straight lines between them


@dataclass(frozen=True)
class Toes:
    """Piles in one soil below the bottom. Depths count from the bottom.

    Separate piles resist what a continuous wall does, and the passive pressure on two more flange widths. So they
    hold if the wall holds the push and those two widths hold the demand, and neither depends on the trench's depth.
    """

    unit_weight: float
    passive_factor: float
    water_depth: float
    cohesion: float
    phi: float

    def _pressures(self, cohesion: float) -> Pressures:
        return below_bottom(Ground.uniform(self.unit_weight, cohesion, self.phi, self.water_depth, 0.0), 0.0)

    def push(self, embedment: Array) -> Array:
        """The greatest net pressure N at the bottom that a continuous wall holds, kPa, by our rule.

        The cohesion is counted in N.
        """
        gained = -self._pressures(0.0).net(self.passive_factor).integral(embedment)
        return floats((gained - HEAVY_PRESSURE * _reaction(embedment)) / embedment)

    def demand(self, embedment: Array) -> Array:
        """The greatest P·e/b, kPa, by our rule, where P is the pressure on the wall just above the bottom."""
        passive = self._pressures(self.cohesion).passive.integral(embedment) / self.passive_factor
        return floats((PASSIVE_WIDTHS - 1) * passive / _reaction(embedment))

    def for_push(self, push: float) -> float:
        """The least embedment that holds this `push`, m; inf if none does."""
        return _first_holding(_tabulated(self)[0], push)

    def for_demand(self, demand: float) -> float:
        """The least embedment that holds this `demand`, m; inf if none does."""
        return _first_holding(_tabulated(self)[1], demand)


@cache
def _tabulated(toes: Toes) -> tuple[Array, Array]:
    return toes.push(_TABULATED), toes.demand(_TABULATED)


def _first_holding(held: Array, load: float) -> float:
    enough = np.flatnonzero(held >= load)
    if not len(enough):
        return math.inf
    around = slice(max(enough[0] - 1, 0), enough[0] + 1)
    return float(np.interp(load, held[around], _TABULATED[around]))


def _reaction(embedment: Array) -> Array:
    """Of the ground, under a triangle of pressure that reaches 1 kPa at the bottom. Other depths are within 4 %."""
    return _reactions(tuple(np.ravel(embedment).tolist())).reshape(np.shape(embedment))


@lru_cache(maxsize=16)
def _reactions(embedments: tuple[float, ...]) -> Array:
    """Every curve of every soil is drawn through the same embedments."""
    load = shaped_thrust(_DEPTH / 2, "triangular", _DEPTH, _LEVELS[0])
    return solve_beam(load, _LEVELS, floats(embedments)).base_shear
