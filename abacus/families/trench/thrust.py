"""EA: the thrust of the soil above the bottom."""

from typing import NamedTuple

import numpy as np

from abacus.charts.model import Chart, Curve, Panel, Route, Worked
from abacus.charts.worked import middle, round_between
from abacus.families.family import Family
from abacus.families.trench.grid import TrenchContext
from abacus.families.trench.sketches import thrust_sketch
from abacus.families.trench.wall_chart import basis, least_thrust_guide
from solvers.arrays import stack
from sweeps.runs import runs_within
from sweeps.trench import column, water_depth

_STRONGEST = 150.0  # kPa of cohesion


class ThrustCase(NamedTuple):
    depth: float
    water: str


def _chart(context: TrenchContext, case: ThrustCase) -> Chart:
    trench, phis = context.grid.trench(*case), sorted(context.grid.phi_above)
    floor = trench.least_thrust
    # Each curve runs down to the floor, which the weakest soil reaches last.
    trials = np.linspace(0, _STRONGEST, 1001)
    greatest = trials[min((trench.thrust(trials, phis[0]) > floor + 1e-9).sum() + 1, len(trials) - 1)]
    cohesions = context.span(0, greatest)
    own = trench.thrust(cohesions, column(phis), with_minimum=False)
    lines = [
        Curve(label, run[0], run[1], look)
        for look, (label, row) in enumerate(zip(context.labels(phis, "°"), own, strict=True))
        for run in runs_within(stack(cohesions, row), 1, low=floor)
    ]
    axis = context.axis("E")
    guide = least_thrust_guide(context, axis, trench)
    panel = Panel(context.axis("c", low=0), axis, lines, guides=[guide])
    worked = None
    if lines:
        line = middle(lines)
        cohesion, phi = round_between(0, line.x[-1]), phis[line.look]
        thrust = float(trench.thrust(cohesion, phi))
        worked = Worked({0: (cohesion, thrust)}, context.say("EA.worked", c=cohesion, phi=phi, E=thrust))
    floored = [phi for look, phi in enumerate(phis) if all(line.look != look for line in lines)]
    return Chart(
        [panel],
        context.say("key.phi_above"),
        basis(context),
        thrust_sketch(water_depth(case.water, case.depth) / case.depth),
        worked,
        warnings=[context.say("EA.floored", phi=floored, floor=floor)] if floored else [],
        notes=context.say_all("EA.notes", least=trench.least_soil_thrust, water=trench.water_thrust, floor=floor),
        routes=[Route((0,))],
    )


EA = Family("EA", lambda grid: (ThrustCase(depth, water) for depth in grid.depths for water in grid.water), _chart)
