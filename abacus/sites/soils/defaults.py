"""The parameters that a layer takes for want of measured ones. kN/m³, kPa, degrees.

The figures and their sources stand in templates/catalogues/spt.toml.
"""

import math
from functools import cache
from typing import Literal, NamedTuple

from abacus.inputs.catalogues.spt_classes import SptClass, spt_classes, spt_rules
from abacus.sites.soils.names import SoilKind

SiltReading = Literal["clay", "sand"]
MOST_BLOWS = 50
_LEAST_STRENGTH = 1.0  # kPa; a clay of N = 0 must still count as a clay


class Defaults(NamedTuple):
    moist_weight: float
    saturated_weight: float
    cohesion: float
    phi: float
    undrained_strength: float | None
    modulus: float | None
    too_soft: bool  # for these figures to size a wall


@cache
def defaults(kind: SoilKind, blows: int | None, silt_as: SiltReading) -> Defaults:
    """blows: the raw N, which only fill can do without. silt_as: how a silt with no qualifier is read."""
    rules, count = spt_rules(), min(blows or 0, MOST_BLOWS)
    per_blow = rules.sand_modulus_per_blow if kind == "sand" else rules.fine_modulus_per_blow
    modulus = None if blows is None else per_blow * max(count, 1)
    if kind == "mixed_fill":
        return defaults("clayey_fill" if silt_as == "clay" else "sandy_fill", blows, silt_as)
    if kind in ("fill", "sandy_fill"):
        cohesion = rules.fill_cohesion if kind == "fill" else 0.0
        return Defaults(rules.fill_weight, rules.fill_weight, cohesion, rules.fill_phi, None, modulus, blows == 0)
    if kind == "clayey_fill":
        fill, clay_of_it = defaults("fill", blows, silt_as), defaults("clay", blows, silt_as)
        if blows is None:
            return fill
        return fill._replace(undrained_strength=clay_of_it.undrained_strength, too_soft=clay_of_it.too_soft)
    if kind == "organic":
        return defaults("clay", min(count, _class_of("clay", 0).most or 0), silt_as)
    if kind == "clay" or (kind == "silt" and silt_as == "clay"):
        clay = _class_of("clay", count)
        strength = max(rules.su_per_blow * count, _LEAST_STRENGTH)
        weight = clay.unit_weight
        return Defaults(weight, weight, clay.cohesion, clay.phi, strength, modulus, not clay.designed)
    sand = _class_of("sand", count)
    phi = sand.phi if kind == "sand" else min(sand.phi, rules.greatest_silt_phi)
    return Defaults(sand.moist or sand.unit_weight, sand.unit_weight, sand.cohesion, phi, None, modulus, not count)


def of_consistency(name: str) -> Defaults:
    """Of a clay at the foot of the class that has this name."""
    (least,) = (each.least for each in spt_classes() if (each.soil, each.name) == ("clay", name))
    return defaults("clay", least, "clay")


def blows_for(strength: float) -> int:
    """The least N at which a clay is given that su, kPa, and is firm enough to be designed on its N."""
    least = min(each.least for each in spt_classes() if each.soil == "clay" and each.designed)
    return max(math.ceil(strength / spt_rules().su_per_blow - 1e-9), least)


def _class_of(soil: str, blows: int) -> SptClass:
    return [each for each in spt_classes() if each.soil == soil and each.least <= blows][-1]
