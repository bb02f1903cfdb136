"""The numbers behind the wall charts: one uniform soil below the bottom, and a thrust above it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Values, floats, stack
from solvers.diagram import Diagram
from solvers.earth.pressures import (
    Ground,
    Pressures,
    Shape,
    below_bottom,
    minimum_thrust,
    profile_load,
    wall_load,
    water_pressure,
)
from solvers.members.piles import PASSIVE_WIDTHS
from solvers.walls.braced import solve_wall
from solvers.walls.solution import WallSolution

_WATER_SHARES = {"surface": 0.0, "mid": 0.5, "bottom": 1.0, "deep": np.inf}
_WEAKEST_PHI = 15.0  # with no cohesion, this soil sets how far the thrust axis must reach


def water_depth(water: str | float, depth: float) -> float:
    """The depth of a named or given water level, m; inf for `deep`."""
    return _WATER_SHARES[water] * depth if isinstance(water, str) else water


def column(values: Sequence[float]) -> Array:
    """The values as a column, which gives one row of results for each."""
    return floats(values)[:, None]


@dataclass(frozen=True)
class ChartTrench:
    depth: float
    water: str | float  # a named level or a depth
    unit_weight: float
    surcharge: float
    passive_factor: float

    def ground(self, cohesion: Values, phi: Values) -> Ground:
        """The uniform ground of this trench, with a cohesion in kPa and φ in degrees."""
        return Ground.uniform(self.unit_weight, cohesion, phi, water_depth(self.water, self.depth), self.surcharge)

    @property
    def head(self) -> float:
        """How high the water stands above the bottom, m."""
        return max(self.depth - water_depth(self.water, self.depth), 0.0)

    @property
    def least_soil_thrust(self) -> float:
        """E_min = 0.1·γ·H², kN/m, as fitted to Guazzelli's (1997) results."""
        return float(minimum_thrust(self.unit_weight, self.depth))

    @property
    def least_thrust(self) -> float:
        """E_min + Ew, kN/m: we apply the minimum to the soil alone."""
        return self.least_soil_thrust + self.water_thrust

    @property
    def greatest_thrust(self) -> float:
        """Where we end the thrust axis, kN/m: at E of a soil with φ = 15° and no cohesion."""
        return _greatest_thrust(self)

    @cached_property
    def water_thrust(self) -> float:
        """Ew = γw·(H − zw)²/2, kN/m (Guazzelli 1997, §3.2.2)."""
        return float(water_pressure(self.depth, water_depth(self.water, self.depth)).resultant())

    def thrust(self, cohesion: Values, phi: Values, with_minimum: bool = True) -> Array:
        """E of a soil above the bottom, kN/m, after Guazzelli (1997): its own thrust or E_min, and then the water."""
        soil, water = profile_load(self.ground(cohesion, phi), self.depth, "triangular", with_minimum=with_minimum)
        return soil.resultant() + water.resultant()

    def net_pressure(self, cohesion: Values, phi: Values, passive_widths: float = 1.0) -> Diagram:
        """Active and water less factored passive pressure below the bottom, kPa, after Guazzelli (1997)."""
        return _below_bottom(self, _frozen(cohesion), _frozen(phi)).net(self.passive_factor, passive_widths)

    def resistance(self, cohesion: Values, phi: Values, embedment: Values) -> Array:
        """Guazzelli's Ep/FS − ΔEa over the embedment, kN/m."""
        return -self.net_pressure(cohesion, phi).integral(self.depth + embedment)

    def pile_resistance(self, cohesion: Values, phi: Values, embedment: Values) -> Array:
        """3·Ep/FS − ΔEa, kN per metre of flange. The three widths are our addition."""
        return -self.net_pressure(cohesion, phi, PASSIVE_WIDTHS).integral(self.depth + embedment)

    def load(self, thrust: Values, shape: Shape, first_strut: float) -> Diagram:
        """The pressure of a whole thrust E, kPa: E − Ew in the shape, and the water's triangle (her §3.2.2)."""
        level = water_depth(self.water, self.depth)
        load = wall_load(thrust - self.water_thrust, shape, self.depth, first_strut, level)
        # An empty water diagram would add a segment, which every solver pays for.
        return load.total() if self.head else load.soil

    def base_shear_bound(self, thrust: float, shape: Shape, strut: float, embedment: Values) -> Array:
        """Upper bound of V on one level, E·la/(H − z1 + f/2), kN/m, where la is the arm of E about the strut."""
        _, moment = self.load(thrust, shape, strut).about(strut, 0.0, self.depth)
        return floats(moment / (self.depth - strut + embedment / 2))

    def solve(
        self, struts: Sequence[float], shape: Shape, thrust: Values, cohesion: Values, phi: Values
    ) -> WallSolution:
        """Embedment (m), moment (kN·m/m) and forces (kN/m) under a thrust E, by `solve_wall`."""
        return solve_wall(self.load(thrust, shape, struts[0]), self.net_pressure(cohesion, phi), struts)


@lru_cache(maxsize=256)
def _greatest_thrust(trench: ChartTrench) -> float:
    """Kept, since every soil and shape of one depth and water level asks for it."""
    return float(trench.thrust(0.0, _WEAKEST_PHI))


def wall_rows(thrust: Values, wall: WallSolution) -> Array:
    """E, f, M, each F and V, along the first axis, in kN and m per metre of wall."""
    return stack(thrust, wall.embedment, wall.moment, *wall.strut_forces, wall.base_shear)


class _Frozen(NamedTuple):
    """An array that can be a key."""

    values: tuple[float, ...]
    shape: tuple[int, ...]


def _frozen(values: Values) -> _Frozen:
    return _Frozen(tuple(np.ravel(values).tolist()), np.shape(values))


@lru_cache(maxsize=512)
def _below_bottom(trench: ChartTrench, cohesion: _Frozen, phi: _Frozen) -> Pressures:
    """Kept, since every shape of thrust, and several families, ask for the same soils."""
    strengths = (floats(each.values).reshape(each.shape) for each in (cohesion, phi))
    return below_bottom(trench.ground(*strengths), trench.depth)
