"""Permanent bar anchors and their bond (GeoRio 1999, ch. 2, after NBR 5629)."""

from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Values, floats
from solvers.members.sections import KPA_PER_MPA

TEST_FACTOR = 1.75


def bar_test_load(diameter: Values, yield_strength: Values) -> Array:
    """The test load 0.9·fy·As on the full section, kN (GeoRio 1999, ch. 2). diameter: m. yield_strength: MPa."""
    return floats(0.9 * yield_strength * KPA_PER_MPA * np.pi * diameter**2 / 4)


class Tendon(NamedTuple):
    """A row of Table 2.2, whose loads are loosely rounded."""

    yield_strength: float  # MPa
    diameter: float
    hole: float
    tabulated_test: float
    tabulated_working: float

    @property
    def working_load(self) -> float:
        """The least of the table's working load, its test load over 1.75, and the formula's, kN.

        Taking the least is our rule.
        """
        test = min(self.tabulated_test, float(bar_test_load(self.diameter, self.yield_strength)))
        return min(self.tabulated_working, test / TEST_FACTOR)


def bond_length(test_load: Values, hole: Values, bond: Values) -> Array:
    """Lb at which π·D·Lb·qs reaches the test load, m. bond: the ultimate unit bond qs, kPa. GeoRio (1999), ch. 2."""
    return floats(test_load / (np.pi * hole * bond))
