"""Cross-sections, in metres."""

import math
from dataclasses import dataclass

KPA_PER_MPA = 1000.0
CM2_PER_M2 = 1e4
STEEL_BENDING_STRESS = 187.4 * KPA_PER_MPA  # temporary works, fy = 250 MPa (Guazzelli 1997, §3.4)


@dataclass(frozen=True)
class SteelSection:
    name: str
    height: float
    flange_width: float
    flange_thickness: float
    area: float  # m²
    modulus: float  # elastic, about the strong axis, m³
    least_radius: float  # of gyration
    mass: float  # kg/m


@dataclass(frozen=True)
class Pole:
    """A round eucalyptus pole."""

    diameter: float

    @property
    def name(self) -> str:
        return f"Ø{self.diameter * 100:g}"

    @property
    def area(self) -> float:
        return math.pi * self.diameter**2 / 4

    @property
    def least_radius(self) -> float:
        return self.diameter / 4
