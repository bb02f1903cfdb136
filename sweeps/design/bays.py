"""What a layout of struts and a spacing of piles make of a level force."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from solvers.arrays import Array, Mask, floats
from solvers.members.wales import Layout
from solvers.records import picked, stacked
from sweeps.members import Effects, effects_of


@dataclass(frozen=True)
class Bay:
    closed: Effects  # with every strut in
    opened: Effects  # while the pipe is lowered
    strut_out: Mask  # whether one comes out for that
    struts_per_metre: Array


@lru_cache(maxsize=64)
def bays(layouts: tuple[Layout, ...], spacings: tuple[float, ...], pipe_length: float) -> Bay:
    """Arrays by layout and spacing."""
    return stacked([_bay(layout, spacings, layout.longest_span <= pipe_length) for layout in layouts])


@lru_cache(maxsize=256)
def _bay(layout: Layout, spacings: tuple[float, ...], blocks_pipe: bool) -> Bay:
    strut_out = blocks_pipe and layout.removable is not None
    closed = effects_of(layout, floats(spacings), worse_side=True)
    return Bay(
        closed=closed,
        opened=effects_of(layout.with_strut_out(), floats(spacings), worse_side=True) if strut_out else closed,
        strut_out=np.full(len(spacings), strut_out),
        struts_per_metre=np.full(len(spacings), len(layout.struts) / layout.length),
    )


@lru_cache(maxsize=256)
def bay_of(layout: Layout, spacing: float, pipe_length: float) -> Bay:
    """Of one layout at one spacing of the piles, m, for pipes that long."""
    return picked(bays((layout,), (spacing,), pipe_length), 0, 0)
