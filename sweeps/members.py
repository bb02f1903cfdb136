"""The numbers behind the member charts and the choice of members."""

from collections.abc import Sequence

import numpy as np

from solvers.arrays import Array, Values, floats, stack
from solvers.members.sections import Pole, SteelSection
from solvers.members.struts import strut_capacity
from solvers.members.wales import STRUT_OUT_SHARE, Layout, unit_effects, wale_capacity

_CLOSEST_PILES = 0.5  # m
_SPACINGS_AT_ONCE = 32


def wale_forces(
    sections: Sequence[SteelSection], layout: Layout, spacing: Values, strut_out: bool, share: float = STRUT_OUT_SHARE
) -> Array:
    """Allowable level force, kN/m, a row per section."""
    layout = layout.with_strut_out() if strut_out else layout
    moment = _unit_moment(layout, spacing) * (share if strut_out else 1)
    return stack(*(wale_capacity(section, layout, moment, spacing) for section in sections))


def _unit_moment(layout: Layout, spacing: Values) -> Array:
    if np.ndim(spacing) != 1 or np.size(spacing) < 2 * _SPACINGS_AT_ONCE:
        return unit_effects(layout, spacing)[0]
    # In parts, so that wide spacings do not pay for the many piles of the closest.
    parts = np.array_split(floats(spacing), np.size(spacing) // _SPACINGS_AT_ONCE)
    return np.concatenate([unit_effects(layout, part)[0] for part in parts])


def wale_steps(layout: Layout) -> list[float]:
    """Spacings at which a pile stands on each end of the wale at once, and its moment can jump."""
    return [layout.length / bays for bays in range(1, int(layout.length / _CLOSEST_PILES) + 1)]


def strut_forces(sections: Sequence[SteelSection | Pole], layout: Layout, spacing: Values, length: Values) -> Array:
    """Allowable level force, kN/m, a row per section."""
    trench_per_strut = unit_effects(layout, spacing)[1] * spacing
    return stack(*(strut_capacity(section, length) / trench_per_strut for section in sections))
