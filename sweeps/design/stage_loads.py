"""The pressures of every load case in every stage of many arrangements of levels in many grounds, at once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Indices, Mask, floats
from solvers.diagram import Diagram
from solvers.earth.pressures import Ground
from solvers.records import picked, places_by
from sweeps.design.levels import level_rows, stage_depths
from sweeps.design.load_cases import CRACK_CLOSING_DEPTH, LoadCase, Shares
from sweeps.design.problem import Problem

NO_STAGE = -1
# Shares of the width under which the net pressure is its passive part alone, and then its other part alone.
_APART = (floats([[1], [0]]), floats([[0], [1]]))


@dataclass(frozen=True)
class StageLoads:
    """Along the last axis, by column."""

    dug: Array
    is_rectified: Mask
    plank_pressure: Array
    clay_top: Array  # of the first undrained clay under the floor
    load: Diagram  # above the bottom
    resisting: Diagram  # below it: the factored passive pressure, negative
    pushing: Diagram  # on the same segments: the active pressure and the water

    def net_pressure(self, shares: Shares) -> Diagram:
        passive, active = shares
        pressure = passive * self.resisting.pressure + active * self.pushing.pressure
        return Diagram(self.pushing.edges, pressure, passive * self.resisting.slope + active * self.pushing.slope)


@dataclass(frozen=True)
class StageTable:
    """Along the last axis by arrangement of levels, each in its own ground."""

    depth: Array
    levels: Array  # a row per level
    columns: Indices  # of `loads`, by number of levels in place and by load case; or NO_STAGE
    loads: StageLoads
    continuous: bool


class _Column(NamedTuple):
    case: LoadCase
    dug: float
    top_level: float | None  # where the pressures are reshaped
    plank_share: float  # of the soil's pressure. All of the water's reaches the lagging


def stage_table(arrangements: Sequence[tuple[Problem, Sequence[float]]]) -> StageTable:
    """The pressures on each arrangement of levels in its problem. All are of one system."""
    problems = [problem for problem, _ in arrangements]
    levels = level_rows([depths for _, depths in arrangements])
    places = np.full((len(levels) + 1, max(len(each.cases) for each in problems), len(arrangements)), NO_STAGE)
    columns: list[_Column] = []
    known: dict[tuple[object, ...], int] = {}
    for wall, (problem, depths) in enumerate(arrangements):
        floors = stage_depths(depths, problem.depth)
        for number, case in enumerate(problem.cases):
            is_shut = case.crack and depths and depths[0] <= CRACK_CLOSING_DEPTH
            for placed, dug in enumerate(floors[:1] if is_shut else floors):
                top = depths[0] if placed and case.shape != "actual" else None
                # The pressures depend on the floor and the top level alone, which many arrangements share.
                column = known.setdefault((id(problem), id(case.ground), case.crack, dug, top), len(columns))
                if column == len(columns):
                    columns.append(_Column(case, dug, top, problem.plank_share))
                places[placed, number, wall] = column
    groups = places_by(
        (top is None or case.shape, case.with_minimum, case.passive_factor, bool(case.crack), case.side_loads)
        for case, _, top, _ in columns
    )
    loads = _joined([_loads([columns[place] for place in group]) for group in groups])
    moved_to = np.argsort(np.concatenate(groups))
    places = np.where(places == NO_STAGE, NO_STAGE, moved_to[places])
    return StageTable(floats([each.depth for each in problems]), levels, places, loads, problems[0].continuous)


def cases_as_one(cases: Sequence[LoadCase]) -> LoadCase:
    """With a column for each. They must differ in their ground and their crack alone."""
    ground = Ground.side_by_side([case.ground for case in cases])
    return replace(cases[0], ground=ground, crack=floats([case.crack for case in cases]))


def _loads(columns: Sequence[_Column]) -> StageLoads:
    cases, floors, tops, plank_shares = zip(*columns, strict=True)
    case, dug, is_reshaped = cases_as_one(cases), floats(floors), tops[0] is not None
    load = case.load(dug, [floats(tops)] if is_reshaped else [])
    apart = case.net_pressure(dug, _APART).spread((2, len(dug)))
    return StageLoads(
        dug=dug,
        is_rectified=np.full(len(dug), is_reshaped and case.shape == "rectified"),
        plank_pressure=(load.soil.scaled(floats(plank_shares)) + load.water).peak(),
        clay_top=floats([column.case.clay_below(column.dug) for column in columns]),
        load=load.total().spread(dug.shape),
        resisting=picked(apart, slice(None), 0),
        pushing=picked(apart, slice(None), 1),
    )


def _joined(parts: Sequence[StageLoads]) -> StageLoads:
    return StageLoads(
        dug=np.concatenate([part.dug for part in parts]),
        is_rectified=np.concatenate([part.is_rectified for part in parts]),
        plank_pressure=np.concatenate([part.plank_pressure for part in parts]),
        clay_top=np.concatenate([part.clay_top for part in parts]),
        load=Diagram.side_by_side([part.load for part in parts]),
        resisting=Diagram.side_by_side([part.resisting for part in parts]),
        pushing=Diagram.side_by_side([part.pushing for part in parts]),
    )
