"""The level force that a wale or a strut admits, by each way of failing. Member charts and designs both read these."""

from dataclasses import dataclass

import numpy as np

from solvers.arrays import Array, Mask, Values, divide, floats
from solvers.members.code import Limits, MemberCode
from solvers.members.sections import Pole, SteelSection, StrutSection
from solvers.members.wales import Layout, UnitEffects, unit_effects

_CLOSEST_PILES = 0.5  # m
_SPACINGS_AT_ONCE = 32
_MISPLACED = 1e-4  # m; a spacing on a step of the effects is taken on its worse side


@dataclass(frozen=True)
class Effects:
    """Of a level force of 1 kN/m on one piece of wale, at each spacing of the piles."""

    span: Array  # the longest, m
    overhang: Array
    hung_every: Array
    pile_load: Array  # e, m
    moment: Array  # M1·e, m²
    reaction: Array  # R1·e, m
    outer_reaction: Array
    shear: Array


def effects_of(layout: Layout, spacing: Values, worse_side: bool = False) -> Effects:
    """The effects on a wale of a level force of 1 kN/m, from `unit_effects`, with piles `spacing` m apart.

    worse_side: for a spacing that will be built, since piles a hair out of place can bring a step about.
    """
    spacing = floats(spacing)
    found = _unit_effects(layout, spacing) * spacing
    for misplaced in (spacing - _MISPLACED, spacing + _MISPLACED) if worse_side else ():
        beside = _unit_effects(layout, misplaced) * misplaced
        found = np.where(beside > found * (1 + 10 * _MISPLACED), beside, found)
    span, overhang = np.full(spacing.shape, layout.longest_span), np.full(spacing.shape, layout.overhang)
    # A wale hangs from each soldier pile, and from a continuous wall at each strut.
    hung_every = np.where(spacing < _CLOSEST_PILES, span, spacing)
    return Effects(span, overhang, hung_every, spacing, *map(floats, found))


def _unit_effects(layout: Layout, spacing: Array) -> Array:
    """The fields of UnitEffects, along the first axis."""
    if spacing.ndim != 1 or spacing.size < 2 * _SPACINGS_AT_ONCE:
        return floats(unit_effects(layout, spacing))
    # In parts, so that wide spacings do not pay for the many piles of the closest.
    parts: list[UnitEffects] = [
        unit_effects(layout, part) for part in np.array_split(spacing, spacing.size // _SPACINGS_AT_ONCE)
    ]
    return np.concatenate(parts, axis=1)


def wale_steps(layout: Layout) -> list[float]:
    """Spacings, m, at which one pile stands on an end of the wale and another on its other end or on a strut.

    There the effects can jump.
    """
    reaches = {layout.length, *layout.struts, *(layout.length - strut for strut in layout.struts)}
    return sorted({round(r / bays, 9) for r in reaches for bays in range(1, int(r / _CLOSEST_PILES) + 1)})


def wale_in_bending(code: MemberCode, section: SteelSection, effects: Effects) -> Array:
    """The level force that the wale admits in bending, kN/m, by the code."""
    return code.wale_moment(section, effects.span, effects.overhang, effects.hung_every) / effects.moment


def wale_in_shear(code: MemberCode, section: SteelSection, effects: Effects) -> Array:
    """The level force that the wale admits in shear, kN/m, by the code."""
    return code.shear(section) / effects.shear


def wale_web(code: MemberCode, section: SteelSection, effects: Effects, stiffened: bool | Mask) -> Array:
    """The level force that the web admits under the outer struts and under the others, kN/m, by the code.

    Only a pile's own load can pass straight through the web.
    """
    found = floats(np.inf)
    for reaction, from_end in ((effects.outer_reaction, effects.overhang), (effects.reaction, np.inf)):
        bearing = divide(code.web_bearing(section, from_end, stiffened), reaction, np.inf)
        through = divide(code.web_buckling(section, from_end, stiffened), np.minimum(reaction, effects.pile_load))
        found = np.minimum(found, np.minimum(bearing, through))
    return found


def wale_limits(code: MemberCode, section: SteelSection, effects: Effects, stiffened: bool | Mask = False) -> Limits:
    """The level force that the wale admits in each way of failing, kN/m, by the code.

    With a strut out, pass the effects of that layout, and divide by `code.strut_out_share`.
    """
    return {
        "bending": wale_in_bending(code, section, effects),
        "shear": wale_in_shear(code, section, effects),
        "web": wale_web(code, section, effects, stiffened),
    }


def strut_limits(code: MemberCode, section: StrutSection, length: Values, flange_width: Values) -> Limits:
    """The axial force in each way of failing, kN, by the code, on a wale with this flange, with steel packing."""
    bearing = code.pole_bearing(section, flange_width) if isinstance(section, Pole) else floats(np.inf)
    return {"buckling": code.strut_force(section, length), "bearing": bearing}
