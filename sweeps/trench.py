"""The numbers behind the wall charts: one uniform soil below the bottom, and a thrust above it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from solvers.arrays import Array, Values, floats, stack
from solvers.diagram import Diagram
from solvers.earth.pressures import Ground, Shape, below_bottom, minimum_thrust, profile_load, shaped_thrust
from solvers.members.piles import PASSIVE_WIDTHS
from solvers.walls.braced import solve_wall
from solvers.walls.solution import WallSolution

_WATER_SHARES = {"surface": 0.0, "mid": 0.5, "bottom": 1.0, "deep": np.inf}
_WEAKEST_PHI = 15.0  # with no cohesion, this soil sets how far the thrust axis must reach


def water_depth(water: str | float, depth: float) -> float:
    return _WATER_SHARES[water] * depth if isinstance(water, str) else water


def column(values: Sequence[float]) -> Array:
    """One row of results per value."""
    return floats(values)[:, None]


@dataclass(frozen=True)
class Trench:
    depth: float
    water: str | float  # a named level or a depth
    unit_weight: float
    surcharge: float
    passive_factor: float

    def _ground(self, cohesion: Values, phi: Values) -> Ground:
        return Ground.uniform(self.unit_weight, cohesion, phi, water_depth(self.water, self.depth), self.surcharge)

    @property
    def least_thrust(self) -> float:
        return float(minimum_thrust(self.unit_weight, self.depth))

    @property
    def greatest_thrust(self) -> float:
        return _greatest_thrust(self)

    @property
    def water_thrust(self) -> float:
        return float(profile_load(self._ground(0.0, _WEAKEST_PHI), self.depth, "triangular").water.resultant())

    def thrust(self, cohesion: Values, phi: Values, with_minimum: bool = True) -> Array:
        """E of a soil above the bottom: its own thrust or E_min, and then the water."""
        soil, water = profile_load(self._ground(cohesion, phi), self.depth, "triangular", with_minimum=with_minimum)
        return soil.resultant() + water.resultant()

    def net_pressure(self, cohesion: Values, phi: Values, passive_widths: float = 1.0) -> Diagram:
        return below_bottom(self._ground(cohesion, phi), self.depth).net(self.passive_factor, passive_widths)

    def resistance(self, cohesion: Values, phi: Values, embedment: Values) -> Array:
        """Ep/FS − ΔEa, kN/m."""
        return -self.net_pressure(cohesion, phi).integral(self.depth + embedment)

    def pile_resistance(self, cohesion: Values, phi: Values, embedment: Values) -> Array:
        """3·Ep/FS − ΔEa, kN per metre of flange."""
        return -self.net_pressure(cohesion, phi, PASSIVE_WIDTHS).integral(self.depth + embedment)

    def load(self, thrust: Values, shape: Shape, first_strut: float) -> Diagram:
        return shaped_thrust(thrust, shape, self.depth, first_strut)

    def solve(
        self, struts: Sequence[float], shape: Shape, thrust: Values, cohesion: Values, phi: Values
    ) -> WallSolution:
        return solve_wall(self.load(thrust, shape, struts[0]), self.net_pressure(cohesion, phi), struts)


@lru_cache(maxsize=256)
def _greatest_thrust(trench: Trench) -> float:
    """Kept, since every soil and shape of one depth and water level asks for it."""
    return float(trench.thrust(0.0, _WEAKEST_PHI))


def wall_rows(thrust: Values, wall: WallSolution) -> Array:
    """E, f, M, each F and V, along the first axis."""
    return stack(thrust, wall.embedment, wall.moment, *wall.strut_forces, wall.base_shear)


def base_shear_bound(shape: Shape, depth: Values, strut: float, embedment: Values) -> Array:
    """Upper bound of V/E on one level, la/(H − z1 + f/2), where la is the arm of E about the strut."""
    arm = shaped_thrust(1.0, shape, depth, strut).about(strut, 0.0, depth)[1]
    return floats(arm / (depth - strut + embedment / 2))
