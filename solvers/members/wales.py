"""Wales: beams on the struts, loaded by the piles (Guazzelli 1997, §3.4 and §4.3). kN, m, kPa."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Values, floats
from solvers.beam import support_reactions

_TRIAL_POSITIONS = 64
_HAIR = 1e-9  # m


@dataclass(frozen=True)
class Layout:
    """One piece of wale with its own struts. Pieces are symmetric, so one removable strut stands for its twin."""

    name: str
    length: float
    struts: tuple[float, ...]
    removable: float | None = None  # the strut that comes out to lower a pipe

    @property
    def longest_span(self) -> float:
        """The greatest distance between neighbouring struts, m."""
        return max(after - before for before, after in pairwise(self.struts))

    @property
    def overhang(self) -> float:
        """The greater length of wale past an outer strut, m."""
        return max(self.struts[0], self.length - self.struts[-1])

    def with_strut_out(self) -> Layout:
        """The same wale without its removable strut; ValueError if it has none."""
        if self.removable is None:
            raise ValueError(f"layout {self.name} has no strut that may come out")
        return Layout(self.name, self.length, tuple(at for at in self.struts if at != self.removable))


LAYOUTS = {
    layout.name: layout
    for layout in (
        Layout("2m-overhang", 6, (1, 3, 5), removable=3),
        Layout("2m", 6, (0, 2, 4, 6), removable=2),
        Layout("3m-overhang", 6, (1.5, 4.5)),
        Layout("3m", 6, (0, 3, 6)),
        Layout("4m-overhang", 6, (1, 5)),
        Layout("3.45m", 12, (0.825, 4.275, 7.725, 11.175), removable=4.275),
    )
}


class UnitEffects(NamedTuple):
    moment: Array  # M1, m
    reaction: Array  # R1
    outer_reaction: Array  # at the first or the last strut
    shear: Array


def unit_effects(layout: Layout, spacing: Values) -> UnitEffects:
    """The largest moment (kN·m), reactions and shear (kN) under pile loads of 1 kN, `spacing` apart and placed worst.

    After Guazzelli (1997), §4.3.

    The row of piles is tried at even steps, and with a pile on each strut and just on and off each end,
    where the effects peak sharply or jump. The smooth peaks between are met within 0.1 %.
    """
    spacing = floats(spacing)
    marks = floats([-_HAIR, 0, *layout.struts, layout.length, layout.length + _HAIR])
    steps = np.multiply.outer(np.arange(_TRIAL_POSITIONS) / _TRIAL_POSITIONS, spacing)
    first = np.concatenate([steps, np.remainder.outer(marks, spacing)])
    count = int(layout.length / spacing.min() + _HAIR) + 1
    piles = first + np.multiply.outer(np.arange(count), spacing)[:, None]
    loads = floats(piles <= layout.length + _HAIR / 2)

    pile_before = [np.maximum(strut - piles, 0) * loads for strut in layout.struts]
    reactions = support_reactions(
        layout.struts,
        [(arm * arm * arm).sum(axis=0) / 6 for arm in pile_before],
        loads.sum(axis=0),
        ((layout.struts[-1] - piles) * loads).sum(axis=0),
    )

    def held(at: Values) -> Array:
        return floats(sum(r * np.maximum(at - x, 0) for x, r in zip(layout.struts, reactions, strict=True)))

    earlier = np.arange(count).reshape((-1,) + (1,) * first.ndim)
    under_piles = (held(piles) - spacing * earlier * (earlier + 1) / 2) * loads
    over_struts = [held(x) - arm.sum(axis=0) for x, arm in zip(layout.struts, pile_before, strict=True)]
    moment = np.abs(np.concatenate([under_piles, over_struts])).max(axis=(0, 1))

    # A pile on a strut counts on whichever side of it is the worse.
    shears = []
    for index, strut in enumerate(layout.struts):
        held_before = sum(reactions[:index])
        if strut > 0:
            shears.append((loads * (piles <= strut + _HAIR / 2)).sum(axis=0) - held_before)
        if strut < layout.length:
            shears.append(held_before + reactions[index] - (loads * (piles < strut - _HAIR / 2)).sum(axis=0))
    outer = [reactions[0], reactions[-1]]
    return UnitEffects(moment, *(np.max(effects, axis=(0, 1)) for effects in (reactions, outer, shears)))
