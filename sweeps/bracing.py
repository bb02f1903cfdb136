"""The lightest wales and struts for many walls at once, in every layout."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from solvers import thermal
from solvers.arrays import Array, Mask, floats
from solvers.members.sections import Pole, SteelSection
from solvers.members.struts import strut_capacity, strut_length
from solvers.members.wales import Layout, unit_effects
from solvers.walls.braced import EQUIPMENT_LOAD
from sweeps.members import wale_forces

OVERLOAD = 1e6  # kg charged per unit of overload: any sound design wins, or failing that the least overloaded
_MISPLACED = 1e-4  # m; a spacing on a step of the wale's moment is taken on its worse side
Section = SteelSection | Pole


@dataclass(frozen=True)
class Stock:
    """What may be used, and the trench that it must fit."""

    layouts: tuple[Layout, ...]
    spacings: tuple[float, ...]
    wales: tuple[tuple[SteelSection, ...], ...]  # for each level
    struts: tuple[tuple[Section, ...], ...]
    width: float
    may_widen: bool
    least_gap: float  # between the wales of one level
    pipe_length: float
    strut_out_share: float
    temperature_rise: float
    soil_factor: float
    rigid: bool

    def needs_strut_out(self, layout: Layout) -> bool:
        return layout.longest_span <= self.pipe_length and layout.removable is not None

    def opening(self, layout: Layout) -> float:
        """The longest clear length through which a pipe can be lowered."""
        return (layout.with_strut_out() if self.needs_strut_out(layout) else layout).longest_span


@lru_cache(maxsize=256)
def _wale_capacity(
    sections: tuple[SteelSection, ...], layout: Layout, spacings: tuple[float, ...], strut_out: bool, share: float
) -> Array:
    sides = floats(spacings) + floats([[0], [_MISPLACED]])
    return floats(wale_forces(sections, layout, sides, strut_out, share).min(axis=1))


@lru_cache(maxsize=256)
def _trench_per_strut(layout: Layout, spacings: tuple[float, ...], share: float | None) -> Array:
    """R1·e. With a strut out its neighbours take more, at the same relief as the wale."""
    reaction = unit_effects(layout, floats(spacings))[1]
    if share:
        reaction = np.maximum(reaction, share * unit_effects(layout.with_strut_out(), floats(spacings))[1])
    return reaction * floats(spacings)


class Wales(NamedTuple):
    """Arrays by level, layout and wall."""

    choice: np.ndarray
    capacity: Array  # kN/m
    capacity_out: Array  # with a strut out; inf if none comes out
    height: Array
    cost: Array  # by layout and wall: kg/m, and any charge for overload


def choose_wales(stock: Stock, forces: Array, present: Mask, spacing: np.ndarray, pile_flange: Array) -> Wales:
    """forces, present: by level and wall. spacing: each wall's place in `stock.spacings`."""
    found = []
    cost = np.zeros((len(stock.layouts), len(spacing)))
    for level, (force, sections) in enumerate(zip(forces, stock.wales, strict=False)):

        def table(layout: Layout, out: bool, sections: tuple[SteelSection, ...] = sections) -> Array:
            if out and not stock.needs_strut_out(layout):
                return np.full((len(sections), len(stock.spacings)), np.inf)
            return _wale_capacity(sections, layout, stock.spacings, out, stock.strut_out_share)

        whole, opened = (np.stack([table(layout, out) for layout in stock.layouts], axis=1) for out in (False, True))
        heights, masses = floats([(section.height, section.mass) for section in sections]).T
        use = np.maximum(force / whole[:, :, spacing], (force + EQUIPMENT_LOAD * (level == 0)) / opened[:, :, spacing])
        misfit = np.maximum(stock.least_gap - strut_length(stock.width, heights[:, None], pile_flange), 0)
        costs = (
            OVERLOAD * np.maximum(use - 1, 0)
            + (2 * masses[:, None] + OVERLOAD * misfit * (not stock.may_widen))[:, None]
        )
        index = costs.argmin(axis=0)
        chosen = (index, np.arange(len(stock.layouts))[:, None], spacing)
        found.append((index, whole[chosen], opened[chosen], heights[index] * present[level]))
        cost += costs.min(axis=0) * present[level]
    blocked = floats([[stock.opening(layout) <= stock.pipe_length] for layout in stock.layouts])
    index, capacity, capacity_out, height = (
        np.array([row[part] for row in found]).reshape(-1, *cost.shape) for part in range(4)
    )
    return Wales(index, capacity, capacity_out, height, cost + OVERLOAD * blocked * present.any(axis=0))


class Struts(NamedTuple):
    """Arrays by level, layout and wall. Forces in kN."""

    choice: np.ndarray
    length: Array
    force: Array  # the thermal load included
    thermal: Array
    capacity: Array
    width: Array  # of the trench, by layout and wall
    cost: Array


def choose_struts(
    stock: Stock,
    wales: Wales,
    demands: Array,
    present: Mask,
    spacing: np.ndarray,
    pile_flange: Array,
    wall_height: Array,
) -> Struts:
    """demands: kN/m by level and wall, with the equipment load and the 1.3 in them."""
    needed = stock.least_gap - strut_length(0.0, wales.height.max(axis=0, initial=0), pile_flange)
    width = np.maximum(stock.width, np.ceil(needed / 0.05 - 1e-9) * 0.05 * stock.may_widen * present.any(axis=0))
    lengths = np.maximum(strut_length(width, wales.height, pile_flange), 0.05)
    share = stock.strut_out_share
    carried = np.stack(
        [_trench_per_strut(k, stock.spacings, share if stock.needs_strut_out(k) else None) for k in stock.layouts]
    )
    per_metre, apart = floats(
        [(len(layout.struts) / layout.length, layout.longest_span) for layout in stock.layouts]
    ).T[..., None]
    capacities = {section: strut_capacity(section, lengths) for section in {s for level in stock.struts for s in level}}
    found = []
    cost: Array = np.zeros(width.shape)
    for level, (demand, sections) in enumerate(zip(demands, stock.struts, strict=False)):
        length, capacity = lengths[level], np.stack([capacities[section][level] for section in sections])
        masses, steel_areas = _steel(sections)
        warm: Array = np.zeros(capacity.shape)
        if stock.temperature_rise:
            ratio = thermal.stiffness_ratio(steel_areas, wall_height, apart, length, stock.soil_factor)
            warm = (
                stock.temperature_rise
                * thermal.restrained_gradient(steel_areas)
                * thermal.largest_share(ratio, stock.rigid)
            )
        force = demand * carried[:, spacing] + warm
        # Poles weigh no steel, so the first that serves is taken; the stock lists them thinnest first.
        costs = masses * (length * per_metre) + OVERLOAD * np.clip(force / np.maximum(capacity, 1e-9) - 1, 0, 100)
        index = costs.argmin(axis=0)
        found.append((index, *(np.take_along_axis(rows, index[None], 0)[0] for rows in (force, warm, capacity))))
        cost += costs.min(axis=0) * present[level]
    index, force, warm, capacity = (
        np.array([row[part] for row in found]).reshape(-1, *cost.shape) for part in range(4)
    )
    return Struts(index, lengths, force, warm, capacity, width, cost)


def _steel(sections: Sequence[Section]) -> Array:
    """Mass per metre and area of each section's steel, shaped to broadcast over layouts and walls."""
    rows = [(s.mass, s.area) if isinstance(s, SteelSection) else (0.0, 0.0) for s in sections]
    return floats(rows).T[..., None, None]
