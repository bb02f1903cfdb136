"""Soil that flows under the toe of a wall, as a bearing failure there (Prandtl 1920; Reissner 1924). kN, m, kPa.

The struts hold the two banks of a trench against each other, so a slope's slip circle cannot form. Shear above the
toe is left out, which errs on the safe side.
"""

import math
from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Values, divide, floats
from solvers.earth.pressures import WATER_UNIT_WEIGHT
from solvers.earth.strata import SoilProfile
from solvers.roots import bracketed_root

STABILITY_FACTOR = 1.3  # on c and tan φ
_FACTORS = (0.2, 50.0)  # between which the safety is searched


class Stresses(NamedTuple):
    """Vertical, less the mean of the water's pressures on the two sides."""

    outside: Array
    inside: Array


def toe_stresses(soil: SoilProfile, floor: Values, level: Values) -> Stresses:
    """The vertical stresses on each side of the wall, kPa, at a level under a trench dug to `floor`."""
    heads = np.maximum(level - soil.water_depth, 0) + np.maximum(level - np.maximum(soil.water_depth, floor), 0)
    ground = soil.as_entered
    inside = ground.total_stress(level) - ground.total_stress(floor) - WATER_UNIT_WEIGHT * heads / 2
    return Stresses(np.maximum(inside + soil.loaded_overburden(floor), 0), np.maximum(inside, 0))


def bearing(inside: Values, cohesion: Values, phi: Values, factor: Values) -> Array:
    """Prandtl and Reissner's σ′in·Nq + c·Nc, kPa, with c and tan φ divided by the factor. φ in degrees."""
    friction = np.tan(np.radians(phi)) / factor
    overburden_number = np.exp(np.pi * friction) * np.tan(np.pi / 4 + np.arctan(friction) / 2) ** 2
    return floats(inside * overburden_number + cohesion / factor * divide(overburden_number - 1, friction, 2 + math.pi))


def toe_safety(stresses: Stresses, cohesion: float, phi: float) -> float:
    """The factor on c and tan φ at which the bearing just carries the stress outside. Of one case.

    The check is ours.
    """

    def spare(factor: Array) -> Array:
        return bearing(stresses.inside, cohesion, phi, factor) - stresses.outside

    least, most = floats(_FACTORS)
    if spare(least) <= 0:
        return 0.0
    return float(most if spare(most) >= 0 else bracketed_root(spare, least, most))
