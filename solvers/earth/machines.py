"""A machine that digs from beside the trench, as two strips. The rule is ours. kN, m, kPa, and masses in t.

The sizes are those of a 7 t backhoe and of a 22 t excavator, partly from makers' sheets read at second hand.
"""

import numpy as np

from solvers.earth.side_loads import Strip

_GRAVITY = 9.81  # m/s²
_MASSES = (7.0, 22.0)
_TRACK_LENGTHS, _TRACK_WIDTHS, _GAUGES = (2.1, 3.65), (0.45, 0.6), (1.7, 2.4)
_ON_NEAR_TRACK = 0.75  # of its weight, while it works over the side


def track_strips(mass: float, near: float) -> tuple[Strip, Strip]:
    """Under its near track and its far one. Each spreads along the wall by its own distance, both ways."""
    length, width, gauge = (
        float(np.interp(mass, _MASSES, sizes)) for sizes in (_TRACK_LENGTHS, _TRACK_WIDTHS, _GAUGES)
    )

    def strip(share: float, distance: float) -> Strip:
        return Strip(share * mass * _GRAVITY / (width * (length + 2 * distance)), distance, distance + width)

    return strip(_ON_NEAR_TRACK, near), strip(1 - _ON_NEAR_TRACK, near + gauge)
