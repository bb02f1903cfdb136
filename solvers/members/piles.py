"""Soldier piles and the lagging between them. kN, m, kPa."""

import numpy as np

from solvers.arrays import Array, Values, floats

PASSIVE_WIDTHS = 3.0  # a pile mobilises passive pressure over this many flange widths
LAGGING_ARCHING = 0.6  # share of the soil pressure that reaches the planks
THICKEST_PLANK = 0.12  # m


def embedded_shares(flange_width: Values, spacing: Values) -> tuple[Array, Array]:
    """Shares of the trench's length that carry passive, and active and water, pressure below the bottom.

    Passive pressure over three flange widths is our addition to Guazzelli (1997).
    """
    share = np.minimum(flange_width / spacing, 1)
    return np.minimum(PASSIVE_WIDTHS * share, 1), share


def plank_in_bending(pressure: Values, spacing: Values, stress: Values) -> Array:
    """Thickness (m) of a plank simply supported over the spacing: M = p·e²/8 on t²/6 gives t = e·√(0.75·p/σ).

    pressure: what reaches the plank. stress: allowable in bending, kPa.
    """
    return floats(spacing * np.sqrt(0.75 * pressure / stress))
