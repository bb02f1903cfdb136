"""The length of a strut, and the room that it leaves. Metres."""

import numpy as np

from solvers.arrays import Array, Values, floats
from solvers.members.sections import Pole, StrutSection

PACKING = 0.06  # m at each end
ROOM_AT_PIPE_ENDS = 0.01  # m; a pipe just as long as the opening does not pass
_TURNING_ANGLES = np.radians(np.linspace(0.5, 89.5, 891))


def strut_length(width: Values, wale_height: Values, pile_flange_thickness: Values) -> Array:
    """Trench width less, on each side, the wale, the pile's flange and the packing, m. By geometry."""
    return floats(width - 2 * (wale_height + pile_flange_thickness + PACKING))


def outer_size(strut: StrutSection) -> Values:
    """The greatest size across its section, whichever way it is turned, m."""
    return strut.diameter if isinstance(strut, Pole) else np.maximum(strut.height, strut.flange_width)


def longest_lowered(spacing: Values, strut_size: Values) -> Array:
    """The longest pipe that is lowered level between struts with their centres `spacing` apart, m. The rule is ours."""
    return floats(spacing - strut_size - ROOM_AT_PIPE_ENDS)


def longest_turned(clear_bay: float, headroom: float, diameter: float) -> float:
    """The longest pipe that can be tilted down through a bay and turned into the room under its struts, m.

    It is the least over θ of h/sin θ + w/cos θ − D/(sin θ·cos θ), as for a plank carried round a corner.

    >>> round(longest_turned(3.1, 1.55, 0.17), 2)
    6.1
    """
    sine, cosine = np.sin(_TURNING_ANGLES), np.cos(_TURNING_ANGLES)
    return max(float(np.min(headroom / sine + clear_bay / cosine - diameter / (sine * cosine))), 0.0)
