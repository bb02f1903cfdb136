"""How the ground moves behind a wall, and what that does to a building. Metres.

The troughs are Clough and O'Rourke's (1990), as UFC 3-220-20 (2025), §2-4.4, gives them. The limits of strain are
Boscardin and Cording's (1989), for masonry. Taking the settlement equal to the wall's deflection is our choice.
"""

from typing import Literal, NamedTuple

import numpy as np

from solvers.arrays import Array, Values, floats

GroundKind = Literal["sand", "stiff_clay", "soft_clay"]

STRAIN_LIMITS = {"negligible": 5e-4, "very_slight": 7.5e-4, "slight": 15e-4, "moderate": 30e-4, "severe": np.inf}
_USUAL_MOVEMENT = 0.002  # of the depth: the mean observed in sand and stiff clay
_HEAVE_FACTORS, _SOFT_MOVEMENTS = (1.5, 2.0), (0.02, 0.01)


class Trough(NamedTuple):
    """Level at its greatest up to one distance from the wall, and straight to zero at another, in depths H."""

    level_to: float
    ends_at: float

    def share(self, distance: Values) -> Array:
        """The share of the greatest movement at a distance in depths, after Clough and O'Rourke (1990)."""
        return floats(np.interp(distance, (self.level_to, self.ends_at), (1, 0)))

    def slope(self, greatest: Values) -> Array:
        """The slope of its falling part, m/m. greatest: δm/H."""
        return floats(greatest / (self.ends_at - self.level_to))


TROUGHS: dict[GroundKind, Trough] = {"sand": Trough(0, 2), "stiff_clay": Trough(0, 3), "soft_clay": Trough(0.75, 2)}


def least_movement(ground: GroundKind, depth: float, heave_safety: float = np.inf) -> float:
    """What we never take δm below, m, since springs do not see the heave of the bottom."""
    if ground != "soft_clay":
        return _USUAL_MOVEMENT * depth
    return depth * float(np.interp(heave_safety, _HEAVE_FACTORS, _SOFT_MOVEMENTS))


def tensile_strain(distortion: Values) -> Array:
    """The strain εh/2 + √(εh² + β²)/2, with the horizontal strain εh taken equal to the angular distortion β."""
    return floats(distortion * (1 + np.sqrt(2)) / 2)


def damage_category(strain: float) -> str:
    """The name of Boscardin and Cording's (1989) category for a tensile strain."""
    return next(name for name, limit in STRAIN_LIMITS.items() if strain < limit)


class Damage(NamedTuple):
    near: float  # the movement of its near side
    far: float
    distortion: float
    strain: float
    category: str


def damage(ground: GroundKind, depth: float, greatest: float, near: float, far: float) -> Damage:
    """The movements (m), strain and category of damage of a building between two distances from the wall."""
    at_near, at_far = (greatest * TROUGHS[ground].share(floats([near, far]) / depth)).tolist()
    distortion = (at_near - at_far) / (far - near)
    strain = float(tensile_strain(distortion))
    return Damage(at_near, at_far, distortion, strain, damage_category(strain))
