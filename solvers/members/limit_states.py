"""Members by limit states, with one load factor γ on every characteristic force. kN, m, kPa.

The resistances are the standards'. The single factor, the loads on a strut, the unbraced lengths, the bearing length
and the stiffeners are our choices; docs/members.md lists them.
"""

from dataclasses import dataclass, replace

import numpy as np

from solvers.arrays import Array, Mask, Values, divide, floats
from solvers.members import steel, timber
from solvers.members.code import CodeName, MemberCode, TimberStresses
from solvers.members.piles import plank_in_bending
from solvers.members.sections import STEEL_DENSITY, Pile, Pole, SheetPile, SteelSection, StrutSection
from solvers.members.steel import Steel
from solvers.members.timber import Timber

LOAD_FACTORS = {"nbr": 1.4, "aisc": 1.6}
CONSTRUCTION_FACTOR = 1.3
PERSON = 1.1  # kN at the middle of a strut
BEARING_LENGTH = 0.1  # m of wale under a strut
STIFFENER_THICKNESS = 0.0125  # m
_STIFFENER_CLIP = 0.02  # m cut from its corner to clear the fillet
_STIFFENER_SLENDERNESS = 11.0  # no more of its width counts, in thicknesses
_ARCHING = 0.6  # of the load, with a strut out
_THRUST_IN_A_BLOW, _WEIGHT_IN_A_BLOW = 1.15, 1.10  # the exceptional combination of NBR 8800
_KN_PER_KG = 0.00981


def weight(section: StrutSection) -> Values:
    """Its own weight, kN/m: from a section's mass, or from a pole's volume of wet timber."""
    return timber.UNIT_WEIGHT * section.area if isinstance(section, Pole) else _KN_PER_KG * section.mass


def bearing_area(section: StrutSection, flange_width: Values) -> Array:
    """The area of a strut's end on a wale, m². We give a steel strut an end plate as large as its outline."""
    if isinstance(section, Pole):
        return timber.end_on_flange(section, flange_width)
    return floats(section.height * np.minimum(section.flange_width, flange_width))


def _outstand(section: SteelSection) -> Values:
    return (section.flange_width - section.web_thickness) / 2


def stiffener_mass(section: SteelSection) -> Values:
    """The mass of our pair of plates, which fill the section on both sides of its web, kg."""
    clear = section.height - 2 * section.flange_thickness
    return 2 * STEEL_DENSITY * STIFFENER_THICKNESS * _outstand(section) * clear


@dataclass(frozen=True)
class LimitStates(MemberCode):
    steel: Steel
    timber: Timber
    load_factor: float
    eccentricity: float = 0.0  # of a strut's force, m
    blow: float = 0.0  # from plant, at the middle of a strut, kN
    lagging_stress: float | None = None  # allowable in bending, if it is given instead of the class's

    @property
    def name(self) -> CodeName:
        """The key that chooses this code, which is that of its steel standard."""
        return self.steel.edition

    @property
    def gamma(self) -> float:
        """The load factor γ. One factor on every force is our choice."""
        return self.load_factor

    def pile_moment(self, pile: Pile, unbraced: Values = 0.0) -> Array:
        """`Steel.moment` over γ, kN·m. We keep sheet piles elastic, and theirs is in kN·m/m."""
        if isinstance(pile, SheetPile):
            return floats(self._design_yield * pile.modulus / self.load_factor)
        return self.steel.moment(pile, unbraced) / self.load_factor

    @property
    def _design_yield(self) -> float:
        return self.steel.resistance_factor * self.steel.yield_strength

    def wale_moment(self, section: SteelSection, span: Values, overhang: Values, hung_every: Values) -> Array:
        """`Steel.moment` over γ, kN·m, less the share that its own weight takes about the weak axis.

        The unbraced length is ours: the span, or twice the overhang. Cb is 1, since piles may stand anywhere.
        """
        sag = self.load_factor * weight(section) * hung_every**2 / 8
        spare = np.maximum(1 - divide(sag, self.steel.weak_moment(section)), 0)
        return floats(spare * self.steel.moment(section, np.maximum(span, 2 * overhang)) / self.load_factor)

    def shear(self, section: Pile) -> Array:
        """`Steel.shear` over γ, kN. For sheet piles we take 0.6·fy on their webs, in kN/m."""
        if isinstance(section, SheetPile):
            return floats(0.6 * self._design_yield * section.web_area / self.load_factor)
        return self.steel.shear(section) / self.load_factor

    def stiffener_resistance(self, section: SteelSection) -> Array:
        """The design force that a fitted pair bears, too stocky to buckle, kN. The rule is ours."""
        width = np.minimum(_outstand(section), _STIFFENER_SLENDERNESS * STIFFENER_THICKNESS) - _STIFFENER_CLIP
        return floats(2 * np.maximum(width, 0) * STIFFENER_THICKNESS * self._design_yield)

    def web_bearing(self, section: SteelSection, from_end: Values, stiffened: bool | Mask) -> Array:
        """The lesser of the web's yielding and crippling in `Steel`, with any stiffeners, over γ, kN."""
        yielding = self.steel.web_yielding(section, BEARING_LENGTH, from_end)
        crippling = self.steel.web_crippling(section, BEARING_LENGTH, from_end)
        return floats(
            (np.minimum(yielding, crippling) + stiffened * self.stiffener_resistance(section)) / self.load_factor
        )

    def web_buckling(self, section: SteelSection, from_end: Values, stiffened: bool | Mask) -> Array:
        """`Steel.web_buckling`, with any stiffeners, over γ, kN."""
        web = self.steel.web_buckling(section, from_end)
        return floats((web + stiffened * self.stiffener_resistance(section)) / self.load_factor)

    def strut_moment(self, section: StrutSection, length: Values) -> Array:
        """The characteristic moment from its own weight and a person, kN·m. Those loads are our choice."""
        return floats(weight(section) * length**2 / 8 + PERSON * length / 4)

    def strut_force(self, section: StrutSection, length: Values) -> Array:
        """The capacity, kN, beside `strut_moment` about the weak axis, or beside a blow if that leaves less.

        By `steel.force_with_bending` or `Timber.pole_force`.
        """
        usual = self._force_beside(section, length, self.load_factor * self.strut_moment(section, length))
        if not self.blow:
            return usual / self.load_factor
        struck = replace(self, timber=replace(self.timber, modification=timber.INSTANT * timber.WET))
        moment = _WEIGHT_IN_A_BLOW * weight(section) * length**2 / 8 + self.blow * length / 4
        exceptional = struck._force_beside(section, length, moment, 1 / self.steel.resistance_factor)
        return floats(np.minimum(usual / self.load_factor, exceptional / _THRUST_IN_A_BLOW))

    def _force_beside(self, section: StrutSection, length: Values, moment: Values, steel_gain: float = 1.0) -> Array:
        """The design compression that a strut takes beside a design moment."""
        if isinstance(section, Pole):
            return self.timber.pole_force(section, length, moment, self.eccentricity)
        loads = self.steel.buckling_loads(section, length, length, length)
        squash = steel_gain * self.steel.compression(section, loads)
        bending = steel_gain * self.steel.weak_moment(section)
        force = steel.force_with_bending(squash, loads.weak, bending, moment, self.eccentricity)
        return np.where(length / section.least_radius <= steel.SLENDERNESS_LIMIT, force, 0.0)

    def turning_lengths(self, section: StrutSection) -> tuple[float, ...]:
        """The lengths, m, at which a pole ceases to be stocky, and at the standard's limit of slenderness."""
        radius = float(section.least_radius)
        if isinstance(section, Pole):
            stocky = timber.STOCKY / float(self.timber.relative_slenderness(1.0))
            return stocky * radius, timber.SLENDERNESS_LIMIT * radius
        return (steel.SLENDERNESS_LIMIT * radius,)

    def pole_bearing(self, pole: Pole, flange_width: Values) -> Array:
        """fc0d of NBR 7190 on the part of the pole's end that meets the flange, over γ, kN."""
        return self.timber.compression * timber.end_on_flange(pole, flange_width) / self.load_factor

    def packing_bearing(self, section: StrutSection, flange_width: Values) -> Array:
        """`Timber.across_grain` on the strut's `bearing_area`, over γ, kN."""
        return self.timber.across_grain * bearing_area(section, flange_width) / self.load_factor

    @property
    def plank_stress(self) -> float:
        """The allowable stress in bending, kPa: that given, or else fmd of NBR 7190 over γ."""
        return self.lagging_stress or self.timber.bending / self.load_factor

    def plank_thickness(self, pressure: Values, spacing: Values) -> Array:
        # The stress in a plank 1 m thick, over what is allowed, is the thickness needed.
        """The greater of the thicknesses needed in bending and in shear by NBR 7190, m."""
        in_shear = timber.shear_stress(self.load_factor * pressure * spacing / 2, 1.0, 1.0) / self.timber.shear
        return floats(np.maximum(plank_in_bending(pressure, spacing, self.plank_stress), in_shear))

    @property
    def timber_stresses(self) -> TimberStresses:
        """The design strengths of NBR 7190 over γ, kPa, with `plank_stress` in bending."""
        wood, factor = self.timber, self.load_factor
        return TimberStresses(self.plank_stress, wood.shear / factor, wood.across_grain / factor)

    def strut_out_share(self, arches: bool) -> float:
        """Our share of the load with a strut out, at a factor for construction that rises with any γ above NBR's."""
        relief = max(CONSTRUCTION_FACTOR / self.load_factor, CONSTRUCTION_FACTOR / LOAD_FACTORS["nbr"])
        return min(relief, 1.0) * (_ARCHING if arches else 1.0)
