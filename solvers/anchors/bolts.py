"""Rock bolts across a sliding plane (GeoRio 1999, ch. 5; the closed forms are reconstructed from its figures)."""

from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Values, floats

_SHEAR_SHARE = 0.5  # Tc/Tn


class Efficiency(NamedTuple):
    total: Array  # ef: resistance gained per unit of the bolt's tensile design load
    axial_share: Array  # f_red: how much of the tensile capacity is in use


def bolt_efficiency(angle: Values, phi: Values, active_safety: Values = 1.0) -> Efficiency:
    """The best use of a bolt at `angle` ω (0 to 90°) to the plane, within its tension-shear ellipse.

    Both results are ratios (GeoRio 1999, ch. 5).

    A bolt is passive, so it adds to the resistance. The manual takes it off the driving force instead, which
    multiplies it by the safety factor; pass that as `active_safety` to get the published values.
    """
    cos, sin, friction = np.cos(np.radians(angle)), np.sin(np.radians(angle)), np.tan(np.radians(phi))
    axial = active_safety * cos + sin * friction
    total = np.hypot(axial, _SHEAR_SHARE * (active_safety * sin - cos * friction))
    return Efficiency(floats(total), floats(axial / total))


def block_deficit(weight: Values, dip: Values, phi: Values, safety: Values) -> Array:
    """Td = FS·W·sin Ψ − W·cos Ψ·tan φ of a dry block without cohesion, kN/m; zero if it is safe. GeoRio (1999), ch.

    5.
    """
    slope = np.radians(dip)
    return floats(np.maximum(weight * (safety * np.sin(slope) - np.cos(slope) * np.tan(np.radians(phi))), 0))
