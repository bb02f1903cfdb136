"""A layered profile, dug stage by stage, for many arrangements of struts at once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from solvers.arrays import Array, Mask, Values, floats
from solvers.diagram import Diagram
from solvers.earth.pressures import Ground, Shape, WallLoad, below_bottom, profile_load
from solvers.walls.braced import OVERDIG, loosened, solve_wall

Shares = tuple[Values, Values]
CONTINUOUS: Shares = (1.0, 1.0)  # of the wall's width under passive, and under active and water, pressure


@dataclass(frozen=True)
class Profile:
    ground: Ground
    depth: float
    shape: Shape | Literal["actual"]
    passive_factor: float
    with_minimum: bool

    def stage_depths(self, struts: Sequence[float]) -> list[float]:
        """How deep the trench is dug on none, one, two... of its levels."""
        return [*(min(strut + OVERDIG, self.depth) for strut in struts), self.depth]

    def load(self, dug: Values, struts: Sequence[Values]) -> WallLoad:
        """An unpropped wall takes the actual pressures, whatever the shape."""
        if len(struts) == 0:
            return profile_load(self.ground, dug, "actual", with_minimum=self.with_minimum)
        return profile_load(self.ground, dug, self.shape, struts[0], self.with_minimum)

    def net_pressure(self, dug: Values, shares: Shares = CONTINUOUS) -> Diagram:
        return below_bottom(self.ground, dug).net(self.passive_factor, *shares)

    def holds(self, dug: float, struts: Sequence[float]) -> bool:
        """Whether a continuous wall has a solution at this stage, also without any top levels that pull."""
        load, net = self.load(dug, struts).total(), self.net_pressure(dug)
        wall = solve_wall(load, net, struts)
        return bool(wall.solved) and all(loose.solved for _, _, loose in loosened(load, net, struts, wall))


class Envelope(NamedTuple):
    """The worst of all stages, along the last axis by arrangement. Forces have a row per level."""

    solved: Mask
    kicks_back: Mask  # in some stage the toe turns into the retained soil
    embedment: Array  # below the final bottom
    moment: Array
    forces: Array
    final_forces: Array

    def pick(self, index: np.ndarray) -> Envelope:
        return Envelope(*(values[..., index] for values in self))  # type: ignore[arg-type]

    def widened(self, other: Envelope) -> Envelope:
        """The worse of the two, wherever the other is solved."""
        worse = (np.where(other.solved, np.maximum(a, b), a) for a, b in zip(self[2:], other[2:], strict=True))
        return Envelope(self.solved & other.solved, self.kicks_back, *worse)


def level_rows(arrangements: Sequence[Sequence[float]]) -> Array:
    """A row per level and a column per arrangement, with inf where it has no such level."""
    most = max(map(len, arrangements))
    return floats([[*struts, *[np.inf] * (most - len(struts))] for struts in arrangements]).T


def envelope(profile: Profile, levels: Array, shares: Shares = CONTINUOUS) -> Envelope:
    """levels: from `level_rows`. Where top levels pull, the wall without them counts too."""
    counts = np.isfinite(levels).sum(axis=0)
    size = len(counts)
    found = Envelope(
        np.ones(size, bool), np.zeros(size, bool), np.zeros(size), np.zeros(size), *np.zeros((2, *levels.shape))
    )
    for placed in range(counts.max() + 1):
        at = np.flatnonzero(counts >= placed)
        dug = np.minimum(levels[placed, at] + OVERDIG, profile.depth) if placed < len(levels) else profile.depth
        passive, active = (np.broadcast_to(share, size)[at] for share in shares)
        struts = list(levels[:placed, at])
        load, net = profile.load(dug, struts).total(), profile.net_pressure(dug, (passive, active))
        whole = solve_wall(load, net, struts)
        found.kicks_back[at] |= (whole.embedment == 0) & (whole.base_shear < 0)
        found.final_forces[:placed, at] = 0
        for out, applies, wall in ((0, np.ones(len(at), bool), whole), *loosened(load, net, struts, whole)):
            found.solved[at] &= wall.solved | ~applies
            _raise(found.embedment, at, applies, wall.embedment + dug - profile.depth)
            _raise(found.moment, at, applies, wall.moment)
            for level, force in enumerate(wall.strut_forces, out):
                _raise(found.forces[level], at, applies, force)
                _raise(found.final_forces[level], at, applies, force)
    return found


def _raise(worst: Array, at: np.ndarray, applies: Mask, values: Array) -> None:
    worst[at] = np.maximum(worst[at], np.where(applies, values, 0))


def trial_levels(depth: float, headroom: float) -> list[tuple[float, ...]]:
    """The arrangements to choose among: none up to 3 m deep, and one to four levels.

    The top level lies at 0.5, 1 or 1.5 m, the lowest on a 0.5 m step and `headroom` or more above the bottom,
    and any others evenly between, at least 1 m apart.
    """
    found: list[tuple[float, ...]] = [()] if depth <= 3 else []
    for top in (0.5, 1.0, 1.5):
        if top <= min(depth / 2, depth - headroom):
            found.append((top,))
        for lowest in np.arange(top + 1, depth - headroom + 1e-9, 0.5).tolist():
            for gaps in range(1, min(int(lowest - top), 3) + 1):
                found.append(tuple(round(top + (lowest - top) * gap / gaps, 1) for gap in range(gaps + 1)))
    return found or [()]
