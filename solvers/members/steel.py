"""Design resistances of steel members, by NBR 8800:2024 and AISC 360 (LRFD). Clauses are given in that order.

Any consistent units serve; Abacus uses kN, m and kPa. The rules come from worked examples, digests and programs that
cite the standards, not from their own text. A section more slender than a rule covers has no resistance in it.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from solvers.arrays import Array, Values, floats
from solvers.members.sections import SteelSection
from solvers.roots import quadratic_roots

MODULUS = 200e6  # kPa
SHEAR_MODULUS = 77e6
SLENDERNESS_LIMIT = 200.0
_RESIDUAL = 0.7  # Mr over W·fy
_COMPACT_FLANGE = 0.38  # of √(E/fy)
_KV = 5.34
_SHORTEST = 1e-9  # an unbraced length of zero, without dividing by it


class Buckling(NamedTuple):
    """Elastic loads."""

    strong: Array
    weak: Array
    torsional: Array


class Lateral(NamedTuple):
    plastic_length: Array  # Lp
    elastic_length: Array  # Lr
    moment: Array  # nominal


def force_with_bending(
    squash: Values, elastic_load: Values, moment_resistance: Values, moment: Values, eccentricity: Values
) -> Array:
    """The compression N, kN, that fills the interaction (5.5.1.2; H1.1) beside (moment + N·eccentricity).

    That moment is amplified by B1, with Cm = 1 (Annex C; Appendix 8).
    """
    usable = (squash > 0) & (moment_resistance > moment)
    squash, resistance = np.where(usable, squash, 1.0), np.where(usable, moment_resistance, 1.0 + moment)

    def root(axial_weight: float, bending_weight: float) -> Array:
        # (1 − a·N/NRd)·(1 − N/Ne) = b·(M + N·e)/MRd, of which the lesser root is wanted.
        axial, bending = axial_weight / squash, bending_weight / resistance
        linear = axial + 1 / elastic_load + bending * eccentricity
        return floats(np.minimum(*quadratic_roots(floats(axial / elastic_load), -linear, 1 - bending * moment)))

    heavy, light = root(1, 8 / 9), root(0.5, 1)
    return np.where(usable, np.where(heavy >= 0.2 * squash, heavy, light), 0.0)


def _line(plastic: Values, residual: Values, slenderness: Values, compact: Values, limit: Values) -> Array:
    return floats(
        plastic - np.maximum(plastic - residual, 0) * np.maximum(slenderness - compact, 0) / (limit - compact)
    )


@dataclass(frozen=True)
class Steel:
    edition: Literal["nbr", "aisc"]
    yield_strength: float
    modulus: float = MODULUS
    shear_modulus: float = SHEAR_MODULUS

    @property
    def resistance_factor(self) -> float:
        """What multiplies a nominal resistance: 1/γa1 of NBR 8800, or φ of AISC 360."""
        return 1 / 1.1 if self.edition == "nbr" else 0.9

    @property
    def _root(self) -> float:
        """√(E/fy), of which every limit of slenderness is a multiple."""
        return float(np.sqrt(self.modulus / self.yield_strength))

    def is_covered(self, section: SteelSection) -> Array:
        """1 where the section's plates are stocky enough for these rules, and else 0 (Table D.1; B4.1)."""
        root, wall = self._root, section.web_thickness
        round_tube = section.height / wall <= 0.07 * root**2
        square_tube = section.web_flat / wall <= 1.12 * root
        flange = section.flange_width / (2 * section.flange_thickness) <= self._flange_limit
        rolled = flange & (section.web_flat / wall <= 3.76 * root)
        return floats(np.where(section.is_tube, np.where(section.is_round, round_tube, square_tube), rolled))

    @property
    def _flange_limit(self) -> float:
        return float((0.83 / np.sqrt(_RESIDUAL) if self.edition == "nbr" else 1.0) * self._root)

    def has_compact_flange(self, section: SteelSection) -> bool:
        """Whether b/(2·tf) is at most 0.38·√(E/fy), so that the flange does not buckle (Table D.1; B4.1)."""
        return bool(section.flange_width / (2 * section.flange_thickness) <= _COMPACT_FLANGE * self._root)

    def _local_moment(self, section: SteelSection, plastic: Values, elastic: Values) -> Array:
        """Nominal, with local buckling of the flange (D.2.8; F3, F6)."""
        slenderness = np.where(section.is_tube, 0, section.flange_width / (2 * section.flange_thickness))
        moment = _line(plastic, _RESIDUAL * elastic, slenderness, _COMPACT_FLANGE * self._root, self._flange_limit)
        capped = np.minimum(moment, 1.5 * elastic) if self.edition == "nbr" else moment  # 5.4.2.2
        return capped * self.is_covered(section)

    def lateral_buckling(self, section: SteelSection, unbraced: Values) -> Lateral:
        """Lp and Lr, m, and the nominal moment, kN·m, of an I section with Cb = 1 (D.2.1, D.2.8; F2)."""
        plastic, residual = (
            section.plastic_modulus * self.yield_strength,
            _RESIDUAL * section.modulus * self.yield_strength,
        )
        inertia, torsion, warping = section.inertia_y, section.torsion, section.warping
        beta = residual / (self.modulus * torsion)
        spread = np.sqrt(1 + np.sqrt(1 + 27 * warping * beta**2 / inertia))
        elastic_length = 1.38 * np.sqrt(inertia / torsion) / beta * spread
        plastic_length = 1.76 * np.sqrt(inertia / section.area) * self._root
        length = np.maximum(unbraced, _SHORTEST)
        euler = np.pi**2 * self.modulus * inertia / length**2
        critical = euler * np.sqrt((warping + 0.039 * torsion * length**2) / inertia)
        inelastic = _line(plastic, residual, length, plastic_length, elastic_length)
        moment = np.minimum(np.where(length <= elastic_length, inelastic, critical), plastic)
        return Lateral(floats(plastic_length), floats(elastic_length), moment)

    def braced_moment(self, section: SteelSection) -> Array:
        """MRd about the strong axis, kN·m, where the section cannot buckle sideways (5.4.2; F2, F3, F7, F8)."""
        plastic, elastic = section.plastic_modulus * self.yield_strength, section.modulus * self.yield_strength
        return self.resistance_factor * self._local_moment(section, plastic, elastic)

    def moment(self, section: SteelSection, unbraced: Values) -> Array:
        """MRd about the strong axis, kN·m, over an unbraced length, with Cb = 1 (5.4.2, D.2; F2, F3)."""
        lateral = self.resistance_factor * self.lateral_buckling(section, unbraced).moment
        return np.minimum(self.braced_moment(section), np.where(section.is_tube, np.inf, lateral))

    def weak_moment(self, section: SteelSection) -> Array:
        """MRd about the weak axis, kN·m (D.2.8; F6)."""
        plastic, elastic = section.plastic_modulus_y * self.yield_strength, section.modulus_y * self.yield_strength
        plastic = np.minimum(plastic, 1.6 * elastic) if self.edition == "aisc" else plastic
        return self.resistance_factor * self._local_moment(section, plastic, elastic)

    def shear(self, section: SteelSection) -> Array:
        """VRd, kN, of an I section with no stiffeners along its web (5.4.3.1; G2.1).

        Past 1.37·√kv·√(E/fy) the web buckles elastically, and the resistance falls with the square of its slenderness.
        """
        slenderness = section.web_flat / section.web_thickness
        stockiness = 1.10 * np.sqrt(_KV) * self._root / slenderness
        share = np.minimum(np.minimum(1, stockiness), 1.37 / 1.10 * stockiness**2)
        unreduced = (self.edition == "aisc") & (slenderness <= 2.24 * self._root)
        factor = np.where(unreduced, 1.0, self.resistance_factor)
        return floats(factor * share * 0.6 * self.yield_strength * section.height * section.web_thickness)

    def buckling_loads(self, section: SteelSection, strong: Values, weak: Values, twist: Values) -> Buckling:
        """The elastic loads, kN, for the three buckling lengths (5.3.5.1; E3, E4)."""
        euler = np.pi**2 * self.modulus
        polar = (section.inertia + section.inertia_y) / section.area
        torsional = (euler * section.warping / twist**2 + self.shear_modulus * section.torsion) / polar
        return Buckling(
            floats(euler * section.inertia / strong**2),
            floats(euler * section.inertia_y / weak**2),
            np.where(section.is_tube, np.inf, torsional),
        )

    def compression(self, section: SteelSection, loads: Buckling) -> Array:
        """NRd, kN (5.3.2 to 5.3.4; E3, E7)."""
        least = np.minimum(np.minimum(loads.strong, loads.weak), loads.torsional)
        squared = section.area * self.yield_strength / least  # λ0²
        reduction = np.where(squared <= 1.5**2, 0.658**squared, 0.877 / squared)  # χ
        web = self._buckled_area(section.web_flat, section.web_thickness, reduction, (1.49, 0.18, 1.31))
        outstand = self._buckled_area(section.flange_width / 2, section.flange_thickness, reduction, (0.56, 0.22, 1.49))
        effective = section.area - np.where(section.is_tube, 0, web + 4 * outstand)
        return floats(self.resistance_factor * reduction * effective * self.yield_strength * self.is_covered(section))

    def _buckled_area(self, width: Values, thickness: Values, reduction: Array, kind: tuple[float, ...]) -> Array:
        """What a slender plate loses. kind: its limit over √(E/fy), c1 and c2."""
        limit, first, second = kind
        stockiness = limit * self._root * thickness / (np.sqrt(reduction) * np.maximum(width, _SHORTEST))
        ratio = second * np.minimum(stockiness, 1)
        kept = np.where(stockiness < 1, np.minimum(ratio * (1 - first * ratio), 1), 1)
        return floats((1 - kept) * width * thickness)

    def web_yielding(self, section: SteelSection, bearing: Values, from_end: Values) -> Array:
        """The design force, kN, that yields the web when borne over the length `bearing` (5.7.3; J10.2)."""
        spread = np.where(from_end > section.height, 5, 2.5) * section.fillet_depth
        return floats((spread + bearing) * self.yield_strength * section.web_thickness)

    def web_crippling(self, section: SteelSection, bearing: Values, from_end: Values) -> Array:
        """The design force, kN, that cripples the web when borne over the length `bearing` (5.7.4; J10.3)."""
        web, flange, share = section.web_thickness, section.flange_thickness, bearing / section.height
        at_end = from_end < section.height / 2
        spread = np.where(at_end & (share > 0.2), 4 * share - 0.2, 3 * share)
        stress = np.sqrt(self.modulus * self.yield_strength * flange / web)
        return floats(np.where(at_end, 0.3, 0.6) * web**2 * (1 + spread * (web / flange) ** 1.5) * stress)

    def web_buckling(self, section: SteelSection, from_end: Values) -> Array:
        """The design force, kN, that buckles the web between two opposed forces (5.7.6; J10.5)."""
        whole = 24 * section.web_thickness**3 * np.sqrt(self.modulus * self.yield_strength) / section.web_flat
        return floats(self.resistance_factor * whole * np.where(from_end < section.height / 2, 0.5, 1))
