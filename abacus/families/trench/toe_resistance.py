"""FD: what separate piles resist below the bottom, where there is no lagging."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from abacus.charts.model import Chart, Panel, Route, Worked, curves
from abacus.charts.worked import round_between
from abacus.families.family import Family
from abacus.families.trench.grid import TrenchContext, TrenchGrid
from abacus.families.trench.references import soil_part
from abacus.families.trench.sketches import toe_sketch
from abacus.families.trench.wall_chart import basis
from sweeps.refinement import refined
from sweeps.trench import column

DEMANDS = (20.0, 5000.0)  # kN/m: the range of V·e/b
_SHORTEST = 0.1  # m
_FLOOR = 2.0  # m, for the reading error: six even scales on a page cannot show 3 % of a shorter f


class ToeResistanceCase(NamedTuple):
    depth: float
    water: str
    part: str


def _cases(grid: TrenchGrid) -> Iterator[ToeResistanceCase]:
    parts = dict.fromkeys(soil_part(grid, cohesion) for cohesion in grid.cohesions)
    return (ToeResistanceCase(depth, water, part) for depth in grid.depths for water in grid.water for part in parts)


def _chart(context: TrenchContext, case: ToeResistanceCase) -> Chart:
    grid = context.grid
    trench = grid.trench(case.depth, case.water)
    longest = max(grid.one_level.longest_embedment, grid.two_levels.longest_embedment)
    cohesions = [cohesion for cohesion in grid.cohesions if soil_part(grid, cohesion) == case.part]
    # Every panel has the same two scales, and f is read on an even one.
    embedment_axis = context.axis("f", low=0, high=longest)
    solvers = {c: partial(trench.pile_resistance, c, column(grid.phis(c))) for c in cohesions}
    solved = {c: refined(context.span(_SHORTEST, longest, log=True), solvers[c], np.array([True])) for c in cohesions}
    # The demand's scale stops with the curves, since its length decides how well a long f is read.
    fitted = DEMANDS[0] < max(resistance.max() for _, resistance in solved.values()) < DEMANDS[1]
    demand_axis = context.axis("demand", low=DEMANDS[0], high=None if fitted else DEMANDS[1], log=True)
    panels, charted, warnings = [], [], []
    for cohesion, (embedments, resistance) in solved.items():
        phis = grid.phis(cohesion)
        lines = curves(context.labels(phis, "°"), embedments, resistance, grid.looks(cohesion))
        panel = Panel(embedment_axis, demand_axis, lines, "y", title=context.say("case.cohesion", value=cohesion))
        if unsolved := [phi for phi, row in zip(phis, resistance, strict=True) if row.max() <= DEMANDS[0]]:
            warnings.append(context.say("FD.unsolved", c=cohesion, phi=unsolved, f=longest))
        if panel.visible:
            panels.append(panel)
            charted.append(cohesion)
    worked = None
    if panels:
        cohesion, curve = charted[0], panels[0].visible[-1]
        phi, embedment = (
            grid.phis(cohesion)[grid.looks(cohesion).index(curve.look)],
            round_between(curve.x[0], curve.x[-1], 0.3),
        )
        value = float(trench.pile_resistance(cohesion, phi, embedment))
        worked = Worked(
            {0: (embedment, value)}, context.say("FD.worked", c=cohesion, phi=phi, f=embedment, demand=value)
        )
    return Chart(
        panels,
        context.say("key.phi_below"),
        basis(context),
        toe_sketch(),
        worked,
        columns=min(len(panels), 2),
        warnings=warnings,
        notes=context.say_all("FD.notes", sheet=context.refer("FV"), f=longest, least=DEMANDS[0]),
        routes=[Route((index,), floor=_FLOOR) for index in range(len(panels))],
    )


FD = Family("FD", _cases, _chart)
