"""The width of the shored trench in which a concrete pipe is laid."""

import math

from abacus.inputs.catalogues.sections import pipe_widths
from solvers.pipes import outer_diameter

ROOM_PAST_THE_TABLE = 1.2  # m beside the pipe's outside: ours, and the most that any row of the table leaves
_STEPS_PER_METRE = 20


def shored_width(diameter: float) -> float:
    """In m, from the nominal diameter in mm. It is the width from which `abacus design` starts."""
    for largest, width in pipe_widths("concrete"):
        if diameter <= largest:
            return width
    needed = float(outer_diameter(diameter / 1000)) + ROOM_PAST_THE_TABLE
    return math.ceil(_STEPS_PER_METRE * needed - 1e-9) / _STEPS_PER_METRE
