"""Water in a tension crack behind a wall (Guazzelli 1997, §3.2.2). kN, m, kPa."""

import math
from dataclasses import replace

import numpy as np

from solvers.arrays import Values, stack
from solvers.diagram import Diagram
from solvers.earth.pressures import EMBEDMENT_LIMIT, WATER_UNIT_WEIGHT, Ground


def standing_depth(ground: Ground) -> float:
    """How far down from the surface the active pressure is zero, m: (2c/√Ka − q)/γ in one dry soil. Of one ground."""
    water, stress = float(ground.water_depth), float(ground.surcharge)
    bottoms = [*(float(layer.top) for layer in ground.layers[1:]), math.inf]
    for layer, bottom in zip(ground.layers, bottoms, strict=True):
        top, weight, cohesion, ka, _, gradient = map(float, layer)
        bottom, level = min(bottom, EMBEDMENT_LIMIT), min(max(water, top), bottom, EMBEDMENT_LIMIT)
        for start, end, effective in ((top, level, weight), (level, bottom, weight - WATER_UNIT_WEIGHT)):
            if end > start:
                pressure = ka * stress - 2 * (cohesion + gradient * (start - top)) * math.sqrt(ka)
                slope = ka * effective - 2 * gradient * math.sqrt(ka)
                if pressure > 0 or pressure + slope * (end - start) > 0:
                    return start if pressure >= 0 else start - pressure / slope
                stress += effective * (end - start)
    return EMBEDMENT_LIMIT


def crack_depth(ground: Ground) -> float:
    """Its depth, m. The surcharge is left out, since the crack can open and fill before the load arrives."""
    return standing_depth(replace(ground, surcharge=0.0))


def crack_water(crack: Values, water_depth: Values, top: Values, bottom: Values) -> Diagram:
    """What a crack full to the surface adds to the ground water's pressure, between two depths, kPa."""
    level = np.minimum(water_depth, crack)
    edges = stack(top, np.clip(level, top, bottom), np.clip(crack, top, bottom), bottom)
    added = WATER_UNIT_WEIGHT * np.minimum(edges, level)
    return Diagram.between(edges, stack(added[0], added[1], 0.0), stack(added[1], added[2], 0.0))
