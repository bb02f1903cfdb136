"""What every wall solver returns, and the internal forces that follow from it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solvers.arrays import Array, Mask, Values, divide, floats
from solvers.diagram import Diagram, carried_moment
from solvers.roots import quadratic_roots


@dataclass(frozen=True)
class WallSolution:
    """Where `solved` is false no embedment up to EMBEDMENT_LIMIT holds the wall, and every value is inf."""

    solved: Mask
    embedment: Array  # m
    moment: Array  # largest absolute value, kN·m/m
    strut_forces: tuple[Array, ...]  # top first, kN/m
    base_shear: Array  # E − ΣF, kN/m

    @staticmethod
    def where(
        solved: Mask, embedment: Array, moment: Array, strut_forces: Sequence[Array], base_shear: Array
    ) -> WallSolution:
        """The solution with these values where `solved`, and inf elsewhere."""

        def known(values: Array) -> Array:
            return np.where(solved, values, np.inf)

        forces = tuple(known(force) for force in strut_forces)
        return WallSolution(solved, known(embedment), known(moment), forces, known(base_shear))


def internal_forces(
    load: Diagram, supports: Sequence[Values], reactions: Sequence[Values], depth: Values
) -> tuple[Array, Array]:
    """Shear (load above less reactions above, kN/m) and moment (kN·m/m) at `depth`. By statics."""
    shear, moment = load.integral(depth), -load.integral(depth, 1)
    for support, reaction in zip(supports, reactions, strict=True):
        shear = shear - reaction * (depth > support)
        moment = moment + reaction * np.maximum(depth - support, 0)
    return shear, moment


def largest_moment(load: Diagram, struts: Sequence[Values], reactions: Sequence[Values], toe: Array) -> Array:
    """The largest absolute moment down to `toe`, kN·m/m, by statics: it lies at a strut or where the shear is zero."""
    load = load.spread(toe.shape)
    tops = load.edges[:-1]
    force, moment = load.running()
    largest = np.zeros(toe.shape)
    starts, ends = [0.0, *struts], [*struts, toe]
    for start, end, reaction in zip(starts, ends, [0.0, *reactions], strict=True):
        # From here down the strut counts as part of what lies above.
        force, moment = force - reaction, moment - reaction * (tops - start)
        first, last = np.maximum(start - tops, 0), np.minimum(end - tops, load.lengths)
        # Nothing pulls the wall back above the first strut, so the overhang peaks at its foot.
        if len(struts) > 0 and end is ends[0]:
            continue
        reached = first <= last
        for place in (first, *quadratic_roots(load.slope / 2, load.pressure, force)):
            down = np.minimum(np.maximum(place, first), last)
            there = carried_moment(force, moment, load.pressure, load.slope, down)
            largest = np.maximum(largest, (np.abs(there) * reached).max(axis=0))
    return floats(largest)


def largest_shear(
    load: Diagram, struts: Sequence[Values], reactions: Sequence[Values], toe: Array, forward_only: bool = False
) -> Array:
    """The largest absolute shear down to `toe`, kN/m: at a strut, at the toe or where the pressure changes sign.

    forward_only: count only a shear that pushes towards the trench.
    """
    load = load.spread(toe.shape)
    tops = load.edges[:-1]
    force, _ = load.running()
    reversal = divide(-load.pressure, load.slope)
    largest = np.zeros(toe.shape)
    for start, end, reaction in zip([0.0, *struts], [*struts, toe], [0.0, *reactions], strict=True):
        force = force - reaction
        first, last = np.maximum(start - tops, 0), np.minimum(end - tops, load.lengths)
        down = np.array([first, np.minimum(np.maximum(reversal, first), last), last])
        shear = force + down * (load.pressure + down * load.slope / 2)
        counted = shear if forward_only else np.abs(shear)
        largest = np.maximum(largest, (counted * (first <= last)).max(axis=(0, 1)))
    return floats(largest)
