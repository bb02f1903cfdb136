"""A rigid cantilever in one dry soil, with the pressures reversing at a pivot. kN, m, kPa, degrees."""

from dataclasses import dataclass

import numpy as np

from solvers.arrays import Array, Mask, Values, floats
from solvers.earth.coefficients import rankine
from solvers.roots import bracketed_root


@dataclass(frozen=True)
class Cantilever:
    """Per metre of wall, with depths below the excavation. All are zero without thrust, and inf unless solved."""

    solved: Mask
    has_thrust: Mask
    embedment: Array
    pivot_depth: Array
    moment: Array
    moment_depth: Array
    shear: Array  # at the pivot, the largest
    upper_shear: Array  # at zero net pressure: about a third of that, yet the only one that the source checks


def tension_depth(unit_weight: Values, cohesion: Values, phi: Values, surcharge: Values) -> Array:
    """z0, down to which the soil stands unaided, m (Ferrandin 2012, eqs 9 and 22)."""
    return floats(np.maximum(2 * cohesion * np.sqrt(rankine(phi)[1]) - surcharge, 0) / unit_weight)


def solve_cantilever(
    height: Values, unit_weight: Values, cohesion: Values, phi: Values, surcharge: Values, passive_factor: Values
) -> Cantilever:
    """Embedment (m), moment (kN·m/m) and shear (kN/m) by Ferrandin (2012), eqs 26 to 34, with Rankine pressures and
    level ground.

    passive_factor divides passive pressure. The source has none (1.0), so its embedment is that at collapse.
    There is no solution unless Kp/passive_factor exceeds Ka.
    """
    ka, kp = rankine(phi)
    strength = 2 * cohesion * np.sqrt(kp)
    loaded = np.maximum(height - tension_depth(unit_weight, cohesion, phi, surcharge), 0)
    at_top = ka * np.maximum(surcharge - strength, 0)
    thrust = loaded * (at_top + ka * unit_weight * loaded / 2)
    overturning = loaded**2 * (at_top / 2 + ka * unit_weight * loaded / 6)

    overburden = surcharge + unit_weight * height
    gain = unit_weight * (kp / passive_factor - ka)
    solved = gain > 1e-9
    gain = np.where(solved, gain, 1.0)
    cohesive = strength * (1 / passive_factor + ka)
    at_cut = ka * overburden - cohesive

    def shear(x: Array) -> Array:
        return floats(thrust + x * (at_cut - gain * x / 2))

    def moment(x: Array) -> Array:
        return floats(overturning + x * (thrust + x * (at_cut / 2 - gain * x / 6)))

    def below_pivot(x: Array) -> tuple[Array, Array]:
        """The length that balances the shear (eq. 31), and the moment still unbalanced (eq. 32)."""
        reversed_pressure = gain * x + kp / passive_factor * overburden + cohesive
        length = (np.sqrt(reversed_pressure**2 - 2 * gain * np.minimum(shear(x), 0)) - reversed_pressure) / gain
        return length, moment(x) - length**2 * (reversed_pressure / 2 + gain * length / 3)

    neutral = at_cut / gain
    peak = neutral + np.sqrt(neutral**2 + 2 * thrust / gain)
    largest = np.maximum(moment(peak), 0)
    pivot = bracketed_root(lambda x: below_pivot(x)[1], peak, peak + np.cbrt(6 * largest / gain))
    has_thrust = np.broadcast_to(loaded > 0, pivot.shape)
    values = (pivot + below_pivot(pivot)[0], pivot, largest, peak, np.abs(shear(pivot)), shear(np.maximum(neutral, 0)))
    return Cantilever(
        solved | ~has_thrust,
        has_thrust,
        *(np.where(has_thrust, np.where(solved, value, np.inf), 0.0) for value in values),
    )
