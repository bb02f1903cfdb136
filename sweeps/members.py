"""The numbers behind the member charts and the choice of members."""

from collections.abc import Sequence

from solvers.arrays import Array, Values, stack
from solvers.members.sections import Pole, SteelSection
from solvers.members.struts import strut_capacity
from solvers.members.wales import STRUT_OUT_SHARE, Layout, unit_effects, wale_capacity

_CLOSEST_PILES = 0.5  # m


def wale_forces(
    sections: Sequence[SteelSection],
    layout: Layout,
    spacing: Values,
    strut_out: bool,
    share: float = STRUT_OUT_SHARE,
) -> Array:
    """Allowable level force, kN/m, a row per section."""
    layout = layout.with_strut_out() if strut_out else layout
    moment = unit_effects(layout, spacing)[0] * (share if strut_out else 1)
    return stack(*(wale_capacity(section, layout, moment, spacing) for section in sections))


def wale_steps(layout: Layout) -> list[float]:
    """Spacings at which a pile stands on each end of the wale at once, and its moment can jump."""
    return [layout.length / bays for bays in range(1, int(layout.length / _CLOSEST_PILES) + 1)]


def strut_forces(
    sections: Sequence[SteelSection | Pole], layout: Layout, spacing: Values, length: Values
) -> Array:
    """Allowable level force, kN/m, a row per section."""
    trench_per_strut = unit_effects(layout, spacing)[1] * spacing
    return stack(*(strut_capacity(section, length) / trench_per_strut for section in sections))
