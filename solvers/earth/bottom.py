"""Stability of the trench bottom: heave in clay, piping under a head of water. kN, m, kPa."""

import numpy as np

from solvers.arrays import Array, Values, divide, floats
from solvers.earth.pressures import WATER_UNIT_WEIGHT

HEAVE_FACTOR = 1.5
PIPING_FACTOR = 1.5
DEEPEST_HEAVE_RATIO = 2.5  # Nc stops growing at this H/B


def heave_bearing(depth: Values, width: Values, length: Values) -> Array:
    """Nc = 5·(1 + 0.2·B/L)·(1 + 0.2·min(H/B, 2.5)), after Bjerrum and Eide (1956). The open length may be inf."""
    return floats(5 * (1 + 0.2 * width / length) * (1 + 0.2 * np.minimum(depth / width, DEEPEST_HEAVE_RATIO)))


def heave_strength(overburden: Values, depth: Values, width: Values, length: Values) -> Array:
    """The undrained strength su at which Nc·su/(γH + q) reaches HEAVE_FACTOR. overburden: γH + q."""
    return floats(HEAVE_FACTOR * overburden / heave_bearing(depth, width, length))


def _critical_gradient(unit_weight: Values) -> Values:
    return (unit_weight - WATER_UNIT_WEIGHT) / WATER_UNIT_WEIGHT


def piping_safety(unit_weight: Values, head: Values, embedment: Values, width: Values) -> Array:
    """Terzaghi's critical gradient (γ − γw)/γw over i = hw/(2f), or over hw/f where the width B < f.

    It must reach PIPING_FACTOR. Without a head it is inf.
    """
    path = np.where(width < embedment, 1, 2) * embedment
    return divide(_critical_gradient(unit_weight) * path, head, otherwise=np.inf)


def piping_embedment(unit_weight: Values, head: Values, width: Values) -> Array:
    """The least embedment that is safe against piping together with every longer one, m."""
    narrow = PIPING_FACTOR * head / _critical_gradient(unit_weight)
    return np.where(narrow <= width, narrow / 2, narrow)
