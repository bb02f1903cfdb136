"""Thermal loads in steel struts, after Massad (1978), chapters VI and VIII. kN, m, kPa, °C."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from solvers.arrays import Array, Values, floats
from solvers.members.sections import CM2_PER_M2

STEEL_MODULUS = 2.1e8
STEEL_EXPANSION = 1.1e-5
LEVEL_DIVISOR = 140.0  # m, as printed in eq. VI-6b
TABULATED_DIVISOR = 120.0  # what his Table III-1 follows, which is less safe
ENVELOPE_RATIO = 0.10  # p_max/(γH) for São Paulo's red clays and variegated soils (ch. X §4.1)
STIFFEST_SOIL = 3.0  # β of variegated soils, which gives the highest loads

# What his field data and parametric study cover.
STUDIED_RATIOS = (0.25, 2.8)
LEAST_WALL_HEIGHT, LEAST_SPACING, LEAST_LENGTH, SOFTEST_SOIL = 12.0, 1.4, 12.0, 6.0


def is_studied(ratio: float, wall_height: float, length: float) -> bool:
    """Whether η̄, the wall's height and the strut's length, in m, lie within what Massad (1978) studied."""
    return (
        STUDIED_RATIOS[0] <= ratio <= STUDIED_RATIOS[1] and wall_height >= LEAST_WALL_HEIGHT and length >= LEAST_LENGTH
    )


def restrained_gradient(area: Values) -> Array:
    """P = Ea·Sa·α, the load per degree of a strut that cannot lengthen, kN/°C. area: m². Massad (1978), ch. VI."""
    return floats(STEEL_MODULUS * STEEL_EXPANSION * area)


def stiffness_ratio(area: Values, wall_height: Values, spacing: Values, length: Values, soil_factor: Values) -> Array:
    """η̄ = β·Sa[cm²]/(D·t·l), eq. VI-4. area: m². wall_height includes the embedment."""
    return floats(soil_factor * area * CM2_PER_M2 / (wall_height * spacing * length))


def largest_share(ratio: Values, rigid: bool) -> Array:
    """G_max/P: 0.5/(1 + 2η̄) at the lowest level of a flexible wall (VI-6a), 0.5/(1 + 0.5η̄) on a rigid one (VI-7)."""
    return floats(0.5 / (1 + (0.5 if rigid else 2) * ratio))


def level_share(ratio: Values, above_lowest: Values, divisor: float = LEVEL_DIVISOR) -> Array:
    """G_i/P on a flexible wall, `above_lowest` metres above the lowest level (VI-6b). It can fall below zero."""
    return largest_share(ratio, rigid=False) - above_lowest / divisor


def level_gradients(
    area: float, ratio: float, struts: Sequence[float], rigid: bool, divisor: float = LEVEL_DIVISOR
) -> Array:
    """G_i of each level, top first, kN/°C. Where VI-6b gives nothing, we take G_max instead."""
    largest = largest_share(ratio, rigid)
    shares = level_share(ratio, struts[-1] - floats(struts), divisor)
    return restrained_gradient(area) * np.where((shares > 0) & (not rigid), shares, largest)


def tributary_heights(struts: Sequence[float], depth: float) -> Array:
    """Height of Massad's trapezoidal envelope that each level carries, m; the base takes half of the last span."""
    bounds = [(upper + lower) / 2 for upper, lower in pairwise([*struts, depth])]
    return np.diff([struts[0] / 2, *bounds])


def design_load(soil_weight: Values, thermal_load: Values, envelope_ratio: Values = ENVELOPE_RATIO) -> Array:
    """Massad's C = p_max·t·h + G·ΔT behind a flexible wall, kN. soil_weight: γ·H·t·h. No surcharge, no water."""
    return floats(envelope_ratio * soil_weight + thermal_load)
