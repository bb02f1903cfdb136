"""Design resistances of timber by NBR 7190-1:2022, from works that cite it. Any consistent units; ours are kN and m."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Values, floats
from solvers.members.sections import KPA_PER_MPA, Pole
from solvers.roots import quadratic_roots

SLENDERNESS_LIMIT = 140.0
UNIT_WEIGHT = 10.0  # kN/m³, wet
POLE_MODULUS = 10e6  # kPa; our figure for eucalyptus, for the stiffness of a level
WET = 0.7  # kmod2 of moisture class 4 (Table 5)
MEDIUM_TERM, LONG_TERM, INSTANT = 0.8, 0.7, 1.1  # kmod1 (Table 4)
SAWN = 0.2  # βc
STOCKY = 0.3  # λrel
_FACTOR, _SHEAR_FACTOR = 1.4, 1.8  # γw (5.8.5)


class StrengthClass(NamedTuple):
    """Characteristic values."""

    bending: float
    compression: float
    across_grain: float
    shear: float
    modulus: float  # E0,05


# Table 3, for structural pieces of plantation wood, in MPa.
CLASSES = {
    name: StrengthClass(*(value * KPA_PER_MPA for value in values))
    for name, values in {
        "C14": (14, 16, 2.0, 3.0, 4700),
        "C24": (24, 21, 2.5, 4.0, 7400),
        "D30": (30, 23, 8.0, 4.0, 9200),
        "D40": (40, 26, 8.3, 4.0, 11_000),
        # EN 338, as the program XC transcribes it. Editions differ across the grain and in shear, so those stay D40's.
        "D50": (50, 29, 8.3, 4.0, 11_800),
        "D60": (60, 32, 8.3, 4.0, 14_300),
    }.items()
}


def bending_stress(moment: Values, width: Values, depth: Values) -> Array:
    """The elastic stress 6·M/(b·h²) in a rectangle, kPa."""
    return floats(6 * moment / (width * depth**2))


def shear_stress(shear: Values, width: Values, depth: Values) -> Array:
    """The greatest elastic shear stress 1.5·V/(b·h) in a rectangle, kPa."""
    return floats(1.5 * shear / (width * depth))


def end_on_flange(pole: Pole, flange_width: Values) -> Array:
    """The area of a pole's end that lies on a flange across its middle, m², by geometry."""
    radius = pole.diameter / 2
    half = np.minimum(flange_width / 2, radius)
    return floats(2 * (half * np.sqrt(radius**2 - half**2) + radius**2 * np.arcsin(half / radius)))


@dataclass(frozen=True)
class Timber:
    grade: StrengthClass
    modification: float  # kmod

    @property
    def bending(self) -> float:
        """The design strength in bending fmd, kPa (5.8.5)."""
        return self.modification * self.grade.bending / _FACTOR

    @property
    def compression(self) -> float:
        """The design strength in compression along the grain fc0d, kPa (5.8.5)."""
        return self.modification * self.grade.compression / _FACTOR

    @property
    def shear(self) -> float:
        """The design strength in shear fvd, kPa (5.8.5)."""
        return self.modification * self.grade.shear / _SHEAR_FACTOR

    @property
    def across_grain(self) -> float:
        """The lesser of fc90d and fc0d/4, kPa (6.3.3)."""
        return min(self.modification * self.grade.across_grain / _FACTOR, self.compression / 4)

    def relative_slenderness(self, slenderness: Values) -> Array:
        """The relative slenderness λrel (6.5.4)."""
        return floats(slenderness / np.pi * np.sqrt(self.grade.compression / self.grade.modulus))

    def buckling_factor(self, slenderness: Values, straightness: float = SAWN) -> Array:
        """The share kc of the squash load that a slender piece takes (6.5.5)."""
        relative = np.maximum(self.relative_slenderness(slenderness), STOCKY)
        k = (1 + straightness * (relative - STOCKY) + relative**2) / 2
        return floats(1 / (k + np.sqrt(k**2 - relative**2)))

    def pole_force(self, pole: Pole, length: Values, moment: Values, eccentricity: Values) -> Array:
        """The force N, kN, that a pin-ended pole takes beside (moment + N·eccentricity) (6.3.7, 6.5.3 to 6.5.5)."""
        slenderness = length / pole.least_radius
        squash, resistance = self.compression * pole.area, self.bending * pole.modulus
        spare, per_force = np.maximum(1 - moment / resistance, 0), eccentricity / resistance
        slender = spare / (1 / (self.buckling_factor(slenderness) * squash) + per_force)
        stocky = np.maximum(*quadratic_roots(floats(1 / squash**2), floats(per_force), -spare))
        force = np.where(self.relative_slenderness(slenderness) <= STOCKY, stocky, slender)
        return np.where(slenderness <= SLENDERNESS_LIMIT, force, 0.0)
