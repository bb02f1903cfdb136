"""From a steel section's properties to its design resistances."""

import math

from abacus.reports.by_hand.steps import steps
from abacus.text.wording import Voice
from solvers.members.sections import SteelSection
from solvers.members.steel import Steel


def _flange(steel: Steel, section: SteelSection, voice: Voice) -> list[str]:
    root = math.sqrt(steel.modulus / steel.yield_strength)
    if not steel.is_covered(section):
        return steps(voice, "slender")
    if section.is_tube:
        return steps(voice, "tube")
    slenderness = section.flange_width / (2 * section.flange_thickness)
    if steel.has_compact_flange(section):
        return steps(voice, "compact", slenderness=slenderness, compact=0.38 * root)
    limit = root * (0.83 / math.sqrt(0.7) if steel.edition == "nbr" else 1.0)
    return steps(voice, f"flange_{steel.edition}", slenderness=slenderness, compact=0.38 * root, limit=limit)


def strong_bending(steel: Steel, section: SteelSection, unbraced: float, voice: Voice) -> list[str]:
    fy, lateral = steel.yield_strength, steel.lateral_buckling(section, unbraced)
    lines = steps(voice, "plastic", Mpl=section.plastic_modulus * fy, Mr=0.7 * section.modulus * fy)
    lines += _flange(steel, section, voice)
    lines += steps(voice, f"local_{steel.edition}", M=steel.braced_moment(section) / steel.resistance_factor)
    resistance = steel.moment(section, unbraced)
    if not unbraced or section.is_tube:
        return lines + steps(voice, "braced", MRd=resistance)
    beta = 0.7 * section.modulus * fy / (steel.modulus * section.torsion)
    lines += steps(voice, "lengths", Lb=unbraced, lateral=lateral, beta=beta)
    lines += steps(voice, "inelastic" if unbraced <= lateral.elastic_length else "elastic", M=lateral.moment)
    return lines + steps(voice, "unbraced", MRd=resistance)


def weak_bending(steel: Steel, section: SteelSection, voice: Voice, with_flange: bool = False) -> list[str]:
    flange = _flange(steel, section, voice) if with_flange else []
    return flange + steps(voice, f"weak_{steel.edition}", MRd=steel.weak_moment(section))


def web_shear(steel: Steel, section: SteelSection, voice: Voice) -> list[str]:
    slenderness, resistance = section.web_flat / section.web_thickness, steel.shear(section)
    compact = 1.10 * math.sqrt(5.34 * steel.modulus / steel.yield_strength)
    plastic = 0.6 * steel.yield_strength * section.height * section.web_thickness
    share = min(1.0, compact / slenderness, 1.37 / 1.10 * (compact / slenderness) ** 2)
    values = {"slenderness": slenderness, "compact": compact, "Cv": share, "Vpl": plastic}
    return steps(voice, "shear", **values, factor=resistance / (share * plastic), VRd=resistance)
