"""Cross-sections, in metres. A record holds one section, or arrays of many from `solvers.records.stacked`."""

import math
from dataclasses import dataclass
from typing import TypeAlias

from solvers.arrays import Mask, Values

KPA_PER_MPA = 1000.0
CM2_PER_M2 = 1e4
CM3_PER_M3 = 1e6
CM4_PER_M4 = 1e8
STEEL_DENSITY = 7850.0  # kg/m³


@dataclass(frozen=True)
class SteelSection:
    """A doubly symmetric I section, or a tube, whose wall stands for both web and flange. x is the strong axis."""

    name: str
    height: Values
    flange_width: Values
    flange_thickness: Values
    web_thickness: Values
    fillet_depth: Values  # k, from the flange's face to the flat of the web
    web_flat: Values  # hw
    area: Values  # m²
    inertia: Values  # about x, m⁴
    modulus: Values  # elastic, about x, m³
    plastic_modulus: Values
    inertia_y: Values
    modulus_y: Values
    plastic_modulus_y: Values
    least_radius: Values  # of gyration
    torsion: Values  # J, m⁴
    warping: Values  # Cw, m⁶
    mass: Values  # kg/m
    is_tube: bool | Mask = False
    is_round: bool | Mask = False

    def __hash__(self) -> int:
        """By name alone, since whole catalogues are keys of caches."""
        return hash(self.name)


@dataclass(frozen=True)
class SheetPile:
    """Per metre of wall."""

    name: str
    modulus: Values  # elastic, m³/m
    inertia: Values  # m⁴/m
    web_area: Values  # m²/m
    mass: Values  # kg/m²
    needs_crimping: bool = False  # a U section works as one only if its interlocks cannot slide


@dataclass(frozen=True)
class Pole:
    """A round eucalyptus pole."""

    diameter: Values

    @property
    def name(self) -> str:
        """Ø and the diameter in centimetres."""
        return f"Ø{self.diameter * 100:g}"

    @property
    def area(self) -> Values:
        """π·d²/4, m²."""
        return math.pi * self.diameter**2 / 4

    @property
    def least_radius(self) -> Values:
        """The radius of gyration d/4, m."""
        return self.diameter / 4

    @property
    def modulus(self) -> Values:
        """The elastic section modulus π·d³/32, m³."""
        return math.pi * self.diameter**3 / 32


StrutSection: TypeAlias = SteelSection | Pole
Pile: TypeAlias = SteelSection | SheetPile
