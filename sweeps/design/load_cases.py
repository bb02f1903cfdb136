"""The load cases that a design must survive."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

import numpy as np

from solvers.arrays import Values, floats, lift
from solvers.diagram import Diagram
from solvers.earth.cracks import crack_depth, crack_water
from solvers.earth.pressures import EMBEDMENT_LIMIT, Ground, Shape, WallLoad, below_bottom, profile_load, shaped_thrust
from solvers.earth.side_loads import SideLoad, side_diagram
from solvers.earth.strata import SoilProfile, Stratum

AnyShape: TypeAlias = Shape | Literal["actual"]
Shares: TypeAlias = tuple[Values, Values]  # of the wall's width under passive, and under active and water, pressure
CONTINUOUS: Shares = (1.0, 1.0)
_EDGES_ABOVE = floats([0, 0.04, 0.1, 0.18, 0.28, 0.4, 0.55, 0.75, 1])  # of a local load's diagram, over the depth
_EDGES_BELOW = floats([0, 1, 2.5, 5, 10, EMBEDMENT_LIMIT])  # m
CRACK_CLOSING_DEPTH = 1.5  # m; a level no deeper than this keeps a tension crack shut


@dataclass(frozen=True)
class LoadCase:
    """Its ground and its crack may hold arrays, by column, so that one serves many."""

    strength: Literal["drained", "undrained"]
    shape: AnyShape
    ground: Ground
    passive_factor: float
    with_minimum: bool
    clays: tuple[Stratum, ...]  # those that it takes as undrained
    side_loads: tuple[SideLoad, ...]
    crack: Values = 0.0  # depth of a tension crack full of water

    @property
    def name(self) -> str:
        return f"{self.strength}_{'crack' if self.crack else self.shape}"

    def load(self, dug: Values, struts: Sequence[Values]) -> WallLoad:
        """Above the bottom. An unpropped wall takes the actual pressures, whatever the shape."""
        shape, top_level = (self.shape, struts[0]) if len(struts) else ("actual", 0.0)
        soil, water = profile_load(self.ground, dug, shape, top_level, self.with_minimum)
        if self.side_loads:
            local = self.local_load(dug)
            soil = soil + (local if shape == "actual" else shaped_thrust(local.resultant(), shape, dug, top_level))
        if np.any(self.crack):
            water = water + crack_water(self.crack, self.ground.water_depth, 0.0, dug)
        return WallLoad(soil, water)

    def local_load(self, dug: Values) -> Diagram:
        """Of the loads beside the trench, above the bottom."""
        return side_diagram(self.side_loads, lift(_EDGES_ABOVE, np.ndim(dug)) * dug, dug)

    def added_below(self, dug: Values) -> Diagram | None:
        """What pushes below the bottom besides the soil and the ground water."""
        parts = []
        if self.side_loads:
            parts.append(side_diagram(self.side_loads, lift(_EDGES_BELOW, np.ndim(dug)) + dug, dug))
        if np.any(self.crack):
            parts.append(crack_water(self.crack, self.ground.water_depth, dug, dug + EMBEDMENT_LIMIT))
        return sum(parts[1:], parts[0]) if parts else None

    def clay_below(self, dug: float) -> float:
        """The depth at which undrained clay is first met under a floor; inf if it never is."""
        return next((max(clay.top, dug) for clay in self.clays if clay.bottom > dug + 1e-9), np.inf)

    def net_pressure(self, dug: Values, shares: Shares = CONTINUOUS) -> Diagram:
        """Below the bottom."""
        net = below_bottom(self.ground, dug).net(self.passive_factor, *shares)
        added = self.added_below(dug)
        return net + added.scaled(shares[1]) if added else net


def load_cases(
    soil: SoilProfile, depth: float, shape: AnyShape, passive_factor: float, with_minimum: bool, watertight: bool
) -> list[LoadCase]:
    """First the chosen shape on the strengths as entered; then the actual pressures, undrained clay and cracks."""
    clays = [stratum for stratum in soil.strata if stratum.has_su]
    has_both_strengths = any(clay.phi for clay in clays)
    strength: Literal["drained", "undrained"] = "undrained" if clays and not has_both_strengths else "drained"
    su_alone = tuple(clay for clay in clays if not clay.phi)
    chosen = [LoadCase(strength, shape, soil.as_entered, passive_factor, with_minimum, su_alone, soil.side_loads)]
    actual = [replace(chosen[0], shape="actual")]
    if has_both_strengths:
        # Soft clay cannot arch, so it is never rectified. That case stays at the strength where the clay turns
        # soft, or a weaker clay would relieve the top level.
        least = soil.soft_strength(depth) if shape == "rectified" else 0.0
        chosen.append(replace(chosen[0], strength="undrained", ground=soil.undrained(least, depth), clays=tuple(clays)))
        actual.append(replace(chosen[1], shape="actual", ground=soil.undrained()))
    cases = chosen if shape == "actual" else chosen + actual
    if not watertight:
        return cases
    cracked = (replace(case, crack=crack_depth(case.ground), with_minimum=False) for case in actual)
    return cases + [case for case in cracked if case.crack]
