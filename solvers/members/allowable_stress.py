"""Members by the allowable stresses of Guazzelli (1997, §3.4 and §4.3), after NBR 8800:1986 and the old timber code.

Superseded. It checks no shear, web or bearing, and no strut in bending. kN, m, kPa.
"""

from dataclasses import dataclass

import numpy as np

from solvers.arrays import Array, Mask, Values, divide, floats
from solvers.members.code import CodeName, MemberCode, TimberStresses
from solvers.members.piles import plank_in_bending
from solvers.members.sections import KPA_PER_MPA, Pile, Pole, SteelSection, StrutSection

STEEL_BENDING_STRESS = 187.4 * KPA_PER_MPA  # temporary works, fy = 250 MPa
LAGGING_STRESS = 10 * KPA_PER_MPA
TEMPORARY_WORKS_GAIN = 1.16
STEEL_SLENDERNESS_LIMIT = 200.0
TIMBER_SLENDERNESS_LIMIT = 140.0
STEEL_ELASTIC_FROM = 105.0
TIMBER_ELASTIC_FROM = 82.0
_UNCHECKED = floats(np.inf)


def steel_stress(slenderness: Values) -> Array:
    """Allowable compression, kPa: 120 − 0.0023·λ² MPa up to λ = 105, then 1 036 300/λ². Zero past λ = 200.

    Guazzelli (1997); the limit of slenderness is ours.
    """
    squared = np.square(slenderness)
    stress = np.where(slenderness <= STEEL_ELASTIC_FROM, 120 - 0.0023 * squared, divide(1_036_300, squared))
    return np.where(slenderness <= STEEL_SLENDERNESS_LIMIT, stress * KPA_PER_MPA, 0.0)


def timber_stress(slenderness: Values) -> Array:
    """Eucalyptus, kPa: 7.5 MPa up to λ = 40, falling straight to λ = 82, then 33 620/λ². Zero past λ = 140.

    Guazzelli (1997); the limit of slenderness is ours.
    """
    stocky = 7.5 * (1 - np.maximum(slenderness - 40, 0) / 120)
    stress = np.where(slenderness <= TIMBER_ELASTIC_FROM, stocky, divide(33_620, np.square(slenderness)))
    return np.where(slenderness <= TIMBER_SLENDERNESS_LIMIT, stress * KPA_PER_MPA, 0.0)


def wale_stress(section: SteelSection, span: Values) -> Array:
    """Allowable bending stress with lateral buckling, kPa: min(187.4, 1.08·79 500/(l·h/(b·tf))) MPa.

    Guazzelli (1997).
    """
    slenderness = span * section.height / (section.flange_width * section.flange_thickness)
    return np.minimum(STEEL_BENDING_STRESS, divide(1.08 * 79_500 * KPA_PER_MPA, slenderness, np.inf))


@dataclass(frozen=True)
class AllowableStress(MemberCode):
    lagging_stress: float = LAGGING_STRESS

    @property
    def name(self) -> CodeName:
        """The key that chooses Guazzelli's stresses."""
        return "1997"

    def pile_moment(self, pile: Pile, unbraced: Values = 0.0) -> Array:
        """Her allowable stress times the elastic modulus, kN·m, or kN·m/m of sheet piles."""
        stress = wale_stress(pile, unbraced) if isinstance(pile, SteelSection) else STEEL_BENDING_STRESS
        return floats(stress * pile.modulus)

    def wale_moment(self, section: SteelSection, span: Values, overhang: Values, hung_every: Values) -> Array:
        """Her `wale_stress` over the span times the elastic modulus, kN·m."""
        return floats(wale_stress(section, span) * section.modulus)

    def shear(self, section: Pile) -> Array:
        """Infinite: she does not check shear."""
        return _UNCHECKED

    def web_bearing(self, section: SteelSection, from_end: Values, stiffened: bool | Mask) -> Array:
        """Infinite: she does not check the web."""
        return _UNCHECKED

    def web_buckling(self, section: SteelSection, from_end: Values, stiffened: bool | Mask) -> Array:
        """Infinite: she does not check the web."""
        return _UNCHECKED

    def strut_force(self, section: StrutSection, length: Values) -> Array:
        """Her allowable compression times the area, with her 1.16 for temporary works, kN."""
        stress = timber_stress if isinstance(section, Pole) else steel_stress
        return floats(TEMPORARY_WORKS_GAIN * stress(length / section.least_radius) * section.area)

    def turning_lengths(self, section: StrutSection) -> tuple[float, ...]:
        """The lengths, m, at which her stress turns elastic, and at our limit of slenderness."""
        radius = float(section.least_radius)
        if isinstance(section, Pole):
            return TIMBER_ELASTIC_FROM * radius, TIMBER_SLENDERNESS_LIMIT * radius
        return STEEL_ELASTIC_FROM * radius, STEEL_SLENDERNESS_LIMIT * radius

    def pole_bearing(self, pole: Pole, flange_width: Values) -> Array:
        """Infinite: she does not check bearing."""
        return _UNCHECKED

    def packing_bearing(self, section: StrutSection, flange_width: Values) -> Array:
        """Infinite: she does not check bearing."""
        return _UNCHECKED

    @property
    def plank_stress(self) -> float:
        """The allowable stress of lagging in bending, kPa: 10 MPa, unless another is given."""
        return self.lagging_stress

    def plank_thickness(self, pressure: Values, spacing: Values) -> Array:
        """The thickness needed at `plank_stress`, in bending alone, m."""
        return plank_in_bending(pressure, spacing, self.lagging_stress)

    @property
    def timber_stresses(self) -> TimberStresses:
        """Allowable stresses, kPa. She gives none; those in shear and across the grain are ours."""
        return TimberStresses(self.lagging_stress, 1.0 * KPA_PER_MPA, 2.5 * KPA_PER_MPA)

    def timbering_strut(self, pole: Pole, length: Values) -> Array:
        """Her `strut_force` without the gain for temporary works, kN. Leaving it out is our choice."""
        return self.strut_force(pole, length) / TEMPORARY_WORKS_GAIN

    def strut_out_share(self, arches: bool) -> float:
        """Her share of the load with a strut out: 60 % of it, or all of it, at 120 % of the stress."""
        return 0.5 if arches else 0.8
