"""The uniform pressure on timber and on boxes, in the form of Terzaghi and Peck's envelopes. kN, m, kPa.

The rule is ours. Its coefficients are Rankine's, since a wall with no toe carries no friction.
"""

from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from solvers.arrays import Array, Values, floats
from solvers.earth.pressures import WATER_UNIT_WEIGHT, Ground, above_bottom

UNSHORED_DEPTH = 1.25  # m; deeper needs shoring (NR-18, 18.7.2.8)
USUAL_DEPTH, GREATEST_DEPTH = 3.5, 4.0  # m
LEAST_SURCHARGE_PRESSURE = 3.5  # kPa
_REDISTRIBUTION = 1.3
_LEAST_SHARE = 0.2  # of γH

OshaSoil = Literal["A", "B", "C"]
OSHA_GRADIENTS: dict[OshaSoil, float] = {"A": 3.93, "B": 7.07, "C": 12.57}  # kN/m³
_OSHA_SURCHARGE = 3.45


class ShallowPressure(NamedTuple):
    soil: Array  # max(1.3·E/H, 0.2·γH)
    surcharge: Array  # Ka·q and the peak of any local loads, or the least
    water: Array
    undrained: Array  # γH + q − 4·su, with the local loads; zero with no su
    at_bottom: Array  # active and water

    @property
    def uniform(self) -> Array:
        """The pressure that timber is checked for, kPa, by our rule."""
        return np.maximum(self.soil + self.surcharge + self.water, self.undrained)

    @property
    def box_rating(self) -> Array:
        """The allowable pressure to hire a box or hydraulic shores for, kPa, by our rule."""
        return np.maximum(self.uniform, self.at_bottom)


def shallow_pressure(
    ground: Ground, depth: Values, local_peak: Values = 0.0, strength: Values = np.inf, local_weight: Values = 0.0
) -> ShallowPressure:
    """The parts of our uniform pressure, kPa. ground: with Rankine's Ka. strength: the least su in the cut.

    local_peak, local_weight: what loads beside the trench press on the wall at the most, and weigh on the bottom.
    """
    weight = ground.total_stress(depth)
    thrust = above_bottom(replace(ground, surcharge=0.0), depth).active.resultant()
    ka = floats(0)
    for layer in ground.layers:
        ka = np.maximum(ka, layer.ka * (layer.top < depth))
    water = floats(WATER_UNIT_WEIGHT * np.maximum(depth - ground.water_depth, 0))
    return ShallowPressure(
        soil=np.maximum(_REDISTRIBUTION * thrust / depth, _LEAST_SHARE * weight),
        surcharge=np.maximum(ka * ground.surcharge + local_peak, LEAST_SURCHARGE_PRESSURE),
        water=water,
        undrained=np.maximum(weight + ground.surcharge + np.maximum(local_peak, local_weight) - 4 * strength, 0),
        at_bottom=floats(above_bottom(ground, depth).active.peak() + water + local_peak),
    )


def osha_pressure(soil: OshaSoil, depth: Values) -> Array:
    """The pressure Pa of 29 CFR 1926 Subpart P, Appendix C, kPa."""
    return floats(OSHA_GRADIENTS[soil] * depth + _OSHA_SURCHARGE)
