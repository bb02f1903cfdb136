"""What every wale in stock admits in every bay, read once off the list of checks."""

from dataclasses import replace
from functools import cached_property, lru_cache

import numpy as np

from solvers.arrays import Array, Indices, Values, floats
from solvers.members.sections import SteelSection
from solvers.records import picked, stacked
from sweeps.design.bays import Bay
from sweeps.design.checks import overload
from sweeps.design.parts import Room, Wale
from sweeps.design.problem import Problem, inner_flange
from sweeps.design.search.wall_candidates import OVERLOAD_COST
from sweeps.design.shoring import greatest_force

_BAYS_APART = 1e5  # kN/m; added to forces, bay by bay, so that one search serves all
_ROUNDING = 1e-6
_TABLES_KEPT = 64
_kept: dict[tuple[object, ...], tuple[Bay, "WaleTable"]] = {}  # with the bays, whose identity is in the key


@lru_cache(maxsize=32)
def _as_columns(sections: tuple[SteelSection, ...]) -> SteelSection:
    return picked(stacked(sections), ..., None, None)


def wale_table(problem: Problem, bays: Bay, sections: tuple[SteelSection, ...], is_top: bool) -> "WaleTable":
    """The last few are kept, since the trenches of a card or a network mostly share them."""
    stock = problem.stock
    thinnest = min(stock.piles, key=lambda pile: float(inner_flange(pile)))
    key = problem.member_basis, id(bays), sections, is_top, stock.stiffeners, float(problem.widths[-1]), thinnest
    if key not in _kept:
        if len(_kept) >= _TABLES_KEPT:
            _kept.clear()
        _kept[key] = bays, WaleTable(problem, bays, sections, is_top)
    return _kept[key][1]


class WaleTable:
    """Of one level. Arrays are by section, layout and spacing."""

    def __init__(self, problem: Problem, bays: Bay, sections: tuple[SteelSection, ...], is_top: bool) -> None:
        self._problem, self.sections = problem, _as_columns(sections)
        bare = Wale(problem, bays, 0.0, is_top, self.sections, stiffened=False)
        stiffened = replace(bare, stiffened=problem.stock.stiffeners)
        self._bare_limit, self._limit = greatest_force(bare), greatest_force(stiffened)
        self._bare_mass = floats(bare.steel_mass)
        self._mass = np.where(self._limit > self._bare_limit, stiffened.steel_mass, bare.steel_mass)

    def costs(self, layouts: Indices, spacings: Indices, force: Values) -> Array:
        """By section, and then as the arguments broadcast."""
        bare_limit, limit, bare_mass, mass = (
            table[:, layouts, spacings] for table in (self._bare_limit, self._limit, self._bare_mass, self._mass)
        )
        # As `overload` charges a failed check: once, and up to once more the worse it fails.
        charge = OVERLOAD_COST * (2 - np.maximum(limit, 0) / np.maximum(force, 1e-9))
        return np.where(force <= bare_limit, bare_mass, mass + charge * (force > limit))

    def least_costs(self, layouts: Indices, spacings: Indices, force: Values) -> Array:
        """No section that leaves room costs less. Far quicker than taking the least of `costs`."""
        steps, costs = self._staircase
        bay = layouts * self._limit.shape[2] + spacings
        return floats(costs[np.searchsorted(steps, bay * _BAYS_APART + np.minimum(force, _BAYS_APART / 2))])

    @cached_property
    def _staircase(self) -> tuple[Array, Array]:
        """The bays one after another: in each, the force admitted so far by ever heavier wales, and their mass."""
        problem = self._problem
        thinnest = min(problem.stock.piles, key=lambda pile: float(inner_flange(pile)))
        cramped = overload(Room(problem, problem.widths[-1], thinnest, self.sections.height))
        fits = cramped == 0 if (cramped == 0).any() else True

        def by_bay(bare: Array, stiffened: Array) -> Array:
            return np.concatenate([bare, stiffened]).reshape(2 * len(bare), -1).T

        masses = by_bay(np.broadcast_to(self._bare_mass, self._mass.shape), self._mass)
        limits = by_bay(np.where(fits, self._bare_limit, -1), np.where(fits, self._limit, -1))
        order = np.argsort(masses, axis=1)
        admitted = np.maximum.accumulate(np.take_along_axis(limits, order, axis=1), axis=1)
        # The last step of each bay catches any force that no wale admits.
        last = np.ones((len(masses), 1))
        steps = np.hstack([np.clip(admitted, -1, _BAYS_APART / 4), last * _BAYS_APART * 0.75])
        costs = np.hstack([np.take_along_axis(masses, order, axis=1), last * OVERLOAD_COST])
        offsets = _BAYS_APART * np.arange(len(masses))[:, None]
        return (steps + offsets + _ROUNDING).ravel(), costs.ravel() + OVERLOAD_COST * cramped.min()
