"""The lightest wales and struts for many frames at once. A frame is a wall in one layout."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Indices, Mask, Values, floats
from solvers.members.sections import Pile, StrutSection
from solvers.records import picked, stacked
from sweeps.design.bays import Bay
from sweeps.design.checks import overload
from sweeps.design.parts import SHORTEST_STRUT, Opening, Room, Strut
from sweeps.design.problem import inner_flange
from sweeps.design.search.wale_table import WaleTable, wale_table
from sweeps.design.search.wall_candidates import COST_DECIMALS, OVERLOAD_COST, Walls, WallTable

_SECTIONS_AT_ONCE = 24


class Braced(NamedTuple):
    """The best of each frame. The indices are places in the stock, with a row per level."""

    cost: Array  # kg of steel per metre of trench, and any charge for overload
    width: Array
    embedment: Array
    wales: Indices
    struts: Indices


@lru_cache(maxsize=32)
def _strut_tables(sections: tuple[StrutSection, ...]) -> list[tuple[int, StrutSection]]:
    """Runs of sections of one kind as columns, each with the place of its first."""
    tables, start = [], 0
    for _, alike in groupby(sections, type):
        run = list(alike)
        for first in range(0, len(run), _SECTIONS_AT_ONCE):
            tables.append((start + first, picked(stacked(run[first : first + _SECTIONS_AT_ONCE]), ..., None)))
        start += len(run)
    return tables


def _cost(strut: Strut) -> Array:
    return floats(strut.steel_mass + OVERLOAD_COST * overload(strut, *strut.in_the_way))


def _lightest_struts(
    sections: tuple[StrutSection, ...], count: int, costs_of: Callable[[StrutSection, Indices], Array]
) -> tuple[Indices, Array]:
    """For each of `count` places, the first strut that serves and its cost. Heavier ones are tried only at need."""
    choice, cost = np.zeros(count, np.intp), np.full(count, np.inf)
    waiting = np.arange(count)
    for start, table in _strut_tables(sections):
        costs = costs_of(table, waiting)
        least = costs.min(axis=0)
        better = least < cost[waiting]
        choice[waiting[better]], cost[waiting[better]] = start + costs.argmin(axis=0)[better], least[better]
        waiting = waiting[cost[waiting] >= OVERLOAD_COST]
        if not len(waiting):
            break
    return choice, cost


class Bracer:
    def __init__(self, table: WallTable) -> None:
        self.table, self.problem, self.stock = table, table.problem, table.stock
        self._wale_tables: dict[tuple[int, bool], WaleTable] = {}

    def wales(self, level: int) -> WaleTable:
        sections, is_top = self.stock.wales[level], level == 0
        # Levels that choose among the same stock share its very tuple.
        key = id(sections), is_top
        if key not in self._wale_tables:
            self._wale_tables[key] = wale_table(self.problem, self.table.bays, sections, is_top)
        return self._wale_tables[key]

    def least_costs(self, walls: Walls) -> Array:
        """By layout and wall: no bracing of these walls costs less. Struts are taken as short as they could be."""
        layouts = np.arange(len(self.stock.layouts))[:, None]
        bay = picked(self.table.bays, layouts, walls.spacing)
        cost = self._opening_cost(walls, bay) + np.zeros(bay.strut_out.shape)
        for level, has_level in enumerate(walls.has_level):
            present = np.flatnonzero(has_level)
            if not len(present):
                break
            own_walls, wales = walls[present], self.wales(level)
            cost[:, present] += wales.least_costs(layouts, own_walls.spacing, own_walls.forces.wale_forces[level])
            cost[:, present] += self._least_strut_costs(own_walls, picked(bay, ..., present), level)
        # A cantilever is the same in every layout.
        cost[1:, ~walls.has_level.any(axis=0)] = np.inf
        return cost

    def _opening_cost(self, walls: Walls, bay: Bay) -> Array:
        return OVERLOAD_COST * overload(Opening(self.problem, bay, 0.0)) * walls.has_level.any(axis=0)

    def _least_strut_costs(self, walls: Walls, bay: Bay, level: int) -> Array:
        problem, wales = self.problem, self.wales(level).sections
        thickest = self.stock.piles[int(inner_flange(self.table.piles).argmax())]
        deepest, widest = float(np.max(wales.height)), float(np.max(wales.flange_width))
        length = max(float(Room(problem, problem.width, thickest, deepest).gap), SHORTEST_STRUT)
        layout, wall = (rows.ravel() for rows in np.indices(bay.strut_out.shape))

        def costs(sections: StrutSection, at: Indices) -> Array:
            own_bay, force = picked(bay, layout[at], wall[at]), walls.forces.strut_forces[level, wall[at]]
            height = self.table.least_depth - walls.levels[level, wall[at]]
            return _cost(Strut(problem, own_bay, force, level == 0, sections, length, problem.depth, widest, height))

        return _lightest_struts(self.stock.struts[level], len(wall), costs)[1].reshape(bay.strut_out.shape)

    def brace(self, walls: Walls, layouts: Indices, cutoff: float = np.inf) -> Braced:
        """The width, wales and struts of least cost together. A frame that cannot beat `cutoff` may miss its best.

        A deeper wale shortens its struts but may widen the trench, so the lightest wale is not always the best.
        The lightest wales get their struts first, and then every other wale that could still do better.
        """
        problem = self.problem
        widths, each = np.arange(len(problem.widths))[:, None], np.arange(len(walls))
        bay = picked(self.table.bays, layouts, walls.spacing)
        wall, wall_cost = self.table.build(walls, widths)
        base = wall_cost + self.table.unbraced_cost(walls, widths) + self._opening_cost(walls, bay)
        heights = problem.depth + floats(wall.embedment)
        every = list(range(len(walls.levels)))
        alike = [every] if every and self.stock.same_on_all_levels else [[level] for level in every]
        levels = [_Levels(self, walls, layouts, wall.pile, heights, numbers) for numbers in alike]

        def cost_so_far() -> Array:
            return base + _total([level.cost.min(axis=0) for level in levels])

        without_struts = base + _total([level.wale_cost.min(axis=0) for level in levels])
        is_likeliest_width = widths == _cheapest(without_struts)
        for level in levels:
            level.add_struts(is_likeliest_width & level.is_lightest)
        to_beat = np.minimum(cost_so_far().min(axis=0), cutoff)
        spare = to_beat - without_struts
        # Where nothing is sound yet, every wale and width could do better. Only a shorter strut would, though.
        is_hopeless = spare >= OVERLOAD_COST / 2
        for level in levels:
            extra_steel = level.wale_cost - level.wale_cost.min(axis=0)
            shortens = is_likeliest_width & level.has_shortest_strut
            level.add_struts((extra_steel < spare - 1e-9) & (shortens | ~is_hopeless))

        cost = cost_so_far()
        width = _cheapest(cost)
        wales = [_cheapest(level.cost[:, width, each]) for level in levels]
        struts = [level.strut[wale, width, each] for level, wale in zip(levels, wales, strict=True)]
        counts = [len(numbers) for numbers in alike]
        rows = (
            np.array(found, np.intp).reshape(len(levels), len(walls)).repeat(counts, 0) for found in (wales, struts)
        )
        return Braced(cost[width, each], problem.widths[width], floats(wall.embedment)[width, each], *rows)


def _cheapest(costs: Array) -> Indices:
    """Along the first axis; of equals, the first."""
    return np.asarray(costs.round(COST_DECIMALS).argmin(axis=0))


def _total(costs: Sequence[Array]) -> Values:
    return sum(costs, 0.0)


class _Levels:
    """Levels of many frames that take the same members. Arrays are by wale, width and frame.

    A frame pays nothing for a level that it does not have.
    """

    def __init__(
        self, bracer: Bracer, walls: Walls, layouts: Indices, pile: Pile, wall_heights: Array, numbers: Sequence[int]
    ) -> None:
        self.problem, self.wall_heights, self.numbers = bracer.problem, wall_heights, numbers
        self.bay = picked(bracer.table.bays, layouts, walls.spacing)
        self.forces, self.present = walls.forces.strut_forces, walls.has_level
        self.heights = bracer.table.least_depth - walls.levels
        sections = bracer.wales(numbers[0]).sections
        self.flanges = np.ravel(sections.flange_width)
        room = Room(self.problem, self.problem.widths[:, None], pile, sections.height)
        self.lengths = np.maximum(room.gap, SHORTEST_STRUT)
        cramped = OVERLOAD_COST * overload(room)
        own_costs = (bracer.wales(n).costs(layouts[None], walls.spacing, walls.forces.wale_forces[n]) for n in numbers)
        self.wale_cost = floats(
            sum((own + cramped) * self.present[n] for n, own in zip(numbers, own_costs, strict=True))
        )
        self.cost = np.where(self.present[numbers[0]], np.inf, self.wale_cost)  # with its strut, once that is known
        self.strut = np.zeros(self.cost.shape, np.intp)

    @property
    def is_lightest(self) -> Mask:
        return np.asarray(np.arange(len(self.cost))[:, None, None] == self.wale_cost.argmin(axis=0))

    @property
    def has_shortest_strut(self) -> Mask:
        """Of the wales that are no more overloaded than the best."""
        serves = self.wale_cost < self.wale_cost.min(axis=0) + OVERLOAD_COST / 2
        shortest = np.where(serves, self.lengths, np.inf).argmin(axis=0)
        return np.asarray(np.arange(len(self.cost))[:, None, None] == shortest)

    def add_struts(self, wanted: Mask) -> None:
        places = wale, width, frame = np.nonzero(wanted & np.isinf(self.cost))
        if not len(frame):
            return

        def costs(sections: StrutSection, at: Indices) -> Array:
            own, total = frame[at], floats(0)
            bay, flange = picked(self.bay, own), self.flanges[wale[at]]
            sizes = self.lengths[wale[at], width[at], own], self.wall_heights[width[at], own], flange
            for number in (number for number in self.numbers if self.present[number, own].any()):
                present = self.present[number, own]
                above = np.where(present, self.heights[number, own], np.inf)
                strut = Strut(self.problem, bay, self.forces[number, own], number == 0, sections, *sizes, above)
                total = total + np.where(present, _cost(strut), 0.0)
            return total

        self.strut[places], cost = _lightest_struts(self.problem.stock.struts[self.numbers[0]], len(frame), costs)
        self.cost[places] = self.wale_cost[places] + cost
