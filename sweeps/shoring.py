"""The search for the shoring with the least steel per metre of trench."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, floats
from solvers.members.piles import embedded_shares, pile_moment
from solvers.members.sections import SteelSection
from solvers.members.wales import Layout
from solvers.walls.braced import EQUIPMENT_LOAD, strut_factors
from sweeps.bracing import OVERLOAD, Section, Stock, choose_struts, choose_wales
from sweeps.stages import Envelope, Profile, envelope, level_rows

EMBEDMENT_STEP = 0.1  # m
_BATCH = 200


@dataclass(frozen=True)
class Brief:
    profile: Profile
    arrangements: Sequence[tuple[float, ...]]  # of strut levels
    piles: Sequence[SteelSection]  # none for a continuous wall
    stock: Stock
    embedment: float | None  # if it is given rather than found
    sheet_mass: float  # kg/m² of a continuous wall


class Level(NamedTuple):
    """Forces per level in kN/m, and per strut in kN."""

    depth: float
    force: float
    wale: SteelSection
    wale_capacity: float
    wale_capacity_out: float
    demand: float
    strut: Section
    strut_length: float
    strut_force: float
    thermal_force: float
    strut_capacity: float


class Shoring(NamedTuple):
    cost: float  # kg of steel per metre of trench, and any charge for overload
    levels: list[Level]
    spacing: float
    pile: SteelSection | None
    layout: Layout
    width: float
    toes_hold: bool  # whether the separate piles find an embedment at all
    needed_embedment: float
    embedment: float
    moment: float

    @property
    def struts(self) -> tuple[float, ...]:
        return tuple(level.depth for level in self.levels)


def lightest(brief: Brief, wanted: int = 3) -> list[Shoring]:
    """The best few that differ in levels, spacing or layout; none if no continuous wall has a solution.

    Separate piles need at least the embedment and forces of a continuous wall, which bounds their steel from
    below. Walls are solved in the order of that bound, until it passes the last one wanted.
    """
    search = _Search(brief)
    if not len(search.arrangement):
        return []
    bounds = search.bounds()
    order = np.argsort(bounds, kind="stable")
    best: list[Shoring] = []
    for start in range(0, len(order), _BATCH):
        last = best[-1].cost if len(best) == wanted else np.inf
        batch = order[start : start + _BATCH]
        batch = batch[bounds[batch] < last]
        if not len(batch):
            break
        distinct: dict[object, Shoring] = {}
        for found in sorted([*best, *search.best_of(batch, wanted)], key=lambda shoring: round(shoring.cost, 6)):
            distinct.setdefault((found.struts, found.spacing, found.layout), found)
        best = list(distinct.values())[:wanted]
    return best


class _Search:
    """A wall is one arrangement of levels, one spacing and one pile."""

    def __init__(self, brief: Brief) -> None:
        self.brief = brief
        self.levels = level_rows(brief.arrangements)
        self.continuous = envelope(brief.profile, self.levels)
        choices = (
            np.flatnonzero(self.continuous.solved),
            range(len(brief.stock.spacings)),
            range(len(brief.piles) or 1),
        )
        self.arrangement, self.spacing, self.pile = (rows.ravel() for rows in np.meshgrid(*choices, indexing="ij"))
        self.spacings = floats(brief.stock.spacings)
        properties = [(pile.mass, pile.modulus, pile.flange_width, pile.flange_thickness) for pile in brief.piles]
        self.mass, self.modulus, self.flange_width, self.flange = floats(properties or [(0, np.inf, 0, 0)]).T

    def _wall_cost(self, walls: np.ndarray, worst: Envelope) -> tuple[Array, Array]:
        """With the embedment to build."""
        brief, spacing, pile = self.brief, self.spacings[self.spacing[walls]], self.pile[walls]
        rounded = np.round(np.ceil(worst.embedment / EMBEDMENT_STEP - 1e-6) * EMBEDMENT_STEP, 6) + 0.0
        built = rounded if brief.embedment is None else np.full(len(walls), brief.embedment)
        mass = self.mass[pile] / spacing if brief.piles else brief.sheet_mass
        overload = np.maximum(worst.moment / pile_moment(self.modulus[pile], spacing) - 1, 0)
        faults = (
            overload + np.maximum(worst.embedment - built - 1e-6, 0) + 0.01 * worst.kicks_back + 1000 * ~worst.solved
        )
        return 2 * mass * (brief.profile.depth + built) + OVERLOAD * faults, built

    def bounds(self) -> Array:
        walls = np.arange(len(self.arrangement))
        first = walls[self.pile == 0]
        forces, present = (
            self.continuous.forces[:, self.arrangement[first]],
            np.isfinite(self.levels[:, self.arrangement[first]]),
        )
        wales = choose_wales(self.brief.stock, forces, present, self.spacing[first], np.zeros(len(first)))
        own = self._wall_cost(walls, self.continuous.pick(self.arrangement))[0]
        return floats(own + np.repeat(wales.cost.min(axis=0), len(self.mass)))

    def _demands(self, arrangements: np.ndarray, worst: Envelope) -> Array:
        profile, factors = self.brief.profile, np.ones(worst.forces.shape)
        levels = self.levels[:, arrangements]
        counts = np.isfinite(levels).sum(axis=0)
        for count in set(counts.tolist()) - {0}:
            alike = counts == count
            factors[:count, alike] = strut_factors(profile.shape, profile.depth, list(levels[:count, alike]))
        demands = np.maximum(worst.forces, factors * worst.final_forces)
        demands[:1] += EQUIPMENT_LOAD
        return demands

    def best_of(self, walls: np.ndarray, wanted: int) -> Iterator[Shoring]:
        brief, stock = self.brief, self.brief.stock
        arrangement, spacing, pile = self.arrangement[walls], self.spacing[walls], self.pile[walls]
        levels, worst = self.levels[:, arrangement], self.continuous.pick(arrangement)
        if brief.piles:
            shares = embedded_shares(self.flange_width[pile], self.spacings[spacing])
            worst = worst.widened(envelope(brief.profile, levels, shares))
        wall_cost, built = self._wall_cost(walls, worst)
        present, demands = np.isfinite(levels), self._demands(arrangement, worst)
        wales = choose_wales(stock, worst.forces, present, spacing, self.flange[pile])
        struts = choose_struts(stock, wales, demands, present, spacing, self.flange[pile], brief.profile.depth + built)
        costs = wall_cost + wales.cost + struts.cost
        costs[1:, ~present.any(axis=0)] = np.inf  # a cantilever is the same in every layout

        seen: set[object] = set()
        for layout, wall in zip(
            *np.unravel_index(np.argsort(costs.round(6), axis=None, kind="stable"), costs.shape), strict=True
        ):
            if len(seen) == wanted or costs[layout, wall] == np.inf:
                return
            if (arrangement[wall], spacing[wall], layout) in seen:
                continue
            seen.add((arrangement[wall], spacing[wall], layout))
            rows = [
                Level(
                    depth,
                    float(worst.forces[n, wall]),
                    stock.wales[n][wales.choice[n, layout, wall]],
                    float(wales.capacity[n, layout, wall]),
                    float(wales.capacity_out[n, layout, wall]),
                    float(demands[n, wall]),
                    stock.struts[n][struts.choice[n, layout, wall]],
                    *(
                        float(values[n, layout, wall])
                        for values in (struts.length, struts.force, struts.thermal, struts.capacity)
                    ),
                )
                for n, depth in enumerate(brief.arrangements[arrangement[wall]])
            ]
            yield Shoring(
                float(costs[layout, wall]),
                rows,
                stock.spacings[spacing[wall]],
                brief.piles[pile[wall]] if brief.piles else None,
                stock.layouts[layout],
                round(float(struts.width[layout, wall]), 6),
                bool(worst.solved[wall]),
                *(float(values[wall]) for values in (worst.embedment, built, worst.moment)),
            )
