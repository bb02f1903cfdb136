"""A site's layers with both their strengths, and the grounds that follow from them. kN, m, kPa, degrees."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple

from solvers.arrays import Array, Values, floats
from solvers.earth.pressures import Ground, Layer
from solvers.earth.side_loads import SideLoad, heaviest_floors, local_weight

Named = Literal["sand", "clay", "other", ""]
"""What a layer's description calls it. A silt or a fill is `other`, and a layer with no description is empty."""

# c and φ alone rule out a sand or a clay only well clear of where the two overlap (Guazzelli 1997, Table 7).
CLAYEY_COHESION, CLAYEY_PHI = 10.0, 27.0  # no sand has at least this c with at most this φ
SANDY_COHESION, SANDY_PHI = 5.0, 28.0  # no clay has less than this c with at least this φ
SOFT_FROM = 4.0  # (γH + q)/su
_STEEPEST_GRADE = 0.9  # keeps the undrained wedge finite under a slope of 45°
JUST_ABOVE = 0.01  # m; on a boundary itself the floor already stands on the lower layer
_HAIR = 1e-9  # m


class Stratum(NamedTuple):
    """A clay known by its undrained strength alone has that as its cohesion, with φ = 0."""

    top: float
    bottom: float  # inf for the last
    unit_weight: float
    cohesion: float
    phi: float
    ka: float
    kp: float
    undrained_strength: float = 0.0  # at its top; zero where it is not known
    gradient: float = 0.0  # of that strength, kPa/m
    named: Named = ""

    def strength_at(self, depth: Values) -> Values:
        return self.undrained_strength + self.gradient * (depth - self.top)

    def cut(self, top: float, bottom: float) -> Stratum:
        if top <= self.top and self.bottom <= bottom:
            return self
        top, bottom = max(self.top, top), min(self.bottom, bottom)
        strength = float(self.strength_at(top))
        cohesion = strength if self.has_su and not self.phi else self.cohesion
        return self._replace(top=top, bottom=bottom, cohesion=cohesion, undrained_strength=strength)

    @property
    def thickness(self) -> float:
        return self.bottom - self.top

    @property
    def has_su(self) -> bool:
        return self.undrained_strength > 0

    @property
    def may_be_sand(self) -> bool:
        """Whether it may bear water and flow with it, so that running ground, piping and uplift apply."""
        if self.named == "sand":
            return True
        if self.has_su or self.named == "clay":
            return False
        return self.named == "other" or self.cohesion < CLAYEY_COHESION or self.phi > CLAYEY_PHI

    @property
    def may_be_clay(self) -> bool:
        """Whether it may fail undrained, so that it needs an su."""
        if self.has_su or self.named:
            return self.has_su or self.named != "sand"
        return self.cohesion >= SANDY_COHESION or self.phi < SANDY_PHI

    @property
    def lacks_su(self) -> bool:
        return self.may_be_clay and not self.has_su

    def plugs(self, below: Stratum) -> bool:
        """Whether it may hold down the water in the layer under it. No soil is a plug over more of itself."""
        is_tight = self.has_su or self.named == "clay" or (self.may_be_clay and self.cohesion >= SANDY_COHESION)
        return is_tight and below.may_be_sand and self._soil != below._soil

    @property
    def _soil(self) -> tuple[object, ...]:
        return self.cohesion, self.phi, self.has_su, self.named


@dataclass(frozen=True)
class SoilProfile:
    strata: tuple[Stratum, ...]
    water_depth: float = math.inf
    surcharge: float = 0.0
    slope: float = 0.0
    side_loads: tuple[SideLoad, ...] = ()

    def between(self, top: float, bottom: float) -> list[Stratum]:
        """The strata between two depths, cut to them."""
        cut = (stratum.cut(top, bottom) for stratum in self.strata if top < stratum.bottom and stratum.top < bottom)
        return [stratum for stratum in cut if stratum.thickness > _HAIR]

    def overburden(self, depth: float) -> float:
        """γH + q."""
        return self.surcharge + sum(stratum.unit_weight * stratum.thickness for stratum in self.between(0, depth))

    def local_weight(self, depth: float) -> float:
        """What the loads beside the trench add to the overburden at its bottom, kPa."""
        return _local_weight(self.side_loads, depth)

    def loaded_overburden(self, floors: Values) -> Array:
        """γH + q and the loads beside the trench, for one floor or an array of them."""
        floors = floats(floors)
        local = floats([self.local_weight(floor) for floor in floors.ravel().tolist()]).reshape(floors.shape)
        return self.surcharge + self.as_entered.total_stress(floors) + local

    def loaded_floors(self, depth: float) -> list[float]:
        """The bottom, and each floor above it at which a load beside the trench weighs most."""
        floors = {round(floor, 6) for floor in heaviest_floors(self.side_loads)}
        return sorted({depth, *(floor for floor in floors if 0 < floor < depth)})

    def floors(self, depth: float) -> list[float]:
        """Those of the digging at which the bottom may be at its worst: also on and just above each boundary."""
        tops = (stratum.top for stratum in self.strata if stratum.top <= depth + _HAIR)
        near_tops = {round(top - above, 6) for top in tops for above in (0.0, JUST_ABOVE)}
        return sorted({*self.loaded_floors(depth), *(floor for floor in near_tops if 0 < floor < depth)})

    def head_over(self, depth: float) -> float:
        """How far the water table stands above a depth, m."""
        return max(depth - self.water_depth, 0.0)

    def soft_strength(self, depth: float) -> float:
        """The undrained strength under which a clay is soft, in a cut so deep."""
        return (self.overburden(depth) + self.local_weight(depth)) / SOFT_FROM

    def has_soft_clay(self, depth: float) -> bool:
        """Within the cut."""
        return any(0 < stratum.undrained_strength < self.soft_strength(depth) for stratum in self.between(0, depth))

    def stability_number(self, depth: float) -> float:
        """The greatest (γz + q)/su, loads included, of any clay that the floor meets down to a depth; or zero."""
        clays = [stratum for stratum in self.between(0, depth + JUST_ABOVE) if stratum.has_su]
        floors = self.loaded_floors(depth)
        numbers = [0.0]
        for clay in clays:
            inside = (floor for floor in floors if clay.top < floor < clay.bottom)
            for floor in (min(clay.top, depth), *inside, min(clay.bottom, depth)):
                strength = float(clay.strength_at(max(floor, clay.top)))
                numbers.append((self.overburden(floor) + self.local_weight(floor)) / strength)
        return max(numbers)

    @cached_property
    def as_entered(self) -> Ground:
        """On c and φ, so drained wherever a layer has a friction angle."""
        return Ground(tuple(map(_drained, self.strata)), self.water_depth, self.surcharge)

    def undrained(self, least_in_cut: float = 0.0, depth: float = 0.0) -> Ground:
        """Every clay in total stress: Ka = Kp = 1 and c = su, so that the active pressure is never under the water's.

        least_in_cut: a floor on the strength of the clays that begin above `depth`.
        A rising slope β enlarges the 45° wedge, and so Ka, by 1/(1 − tan β).
        """
        grade = min(max(math.tan(math.radians(self.slope)), 0), _STEEPEST_GRADE)
        layers = []
        for stratum in self.strata:
            strength = max(stratum.undrained_strength, least_in_cut if stratum.top < depth else 0)
            in_total_stress = Layer(stratum.top, stratum.unit_weight, strength, 1 / (1 - grade), 1.0, stratum.gradient)
            layers.append(in_total_stress if stratum.has_su else _drained(stratum))
        return Ground(tuple(layers), self.water_depth, self.surcharge)


# A sweep puts the same loads on thousands of grounds.
_local_weight: Callable[..., float] = lru_cache(maxsize=4096)(local_weight)


def _drained(stratum: Stratum) -> Layer:
    gradient = 0.0 if stratum.phi else stratum.gradient
    return Layer(stratum.top, stratum.unit_weight, stratum.cohesion, stratum.ka, stratum.kp, gradient)
