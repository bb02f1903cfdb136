"""EA: the thrust of the soil above the bottom."""

from typing import NamedTuple

from abacus.booklets.family import Family
from abacus.charts.model import Chart, Panel, Route, Worked, curves
from abacus.charts.worked import middle, round_between
from abacus.families.trench.grid import TrenchContext
from abacus.families.trench.sketches import thrust_sketch
from abacus.families.trench.walls import basis
from sweeps.trench import column, water_depth

_LEAST_REACH = 30.0  # kPa of cohesion


class Case(NamedTuple):
    depth: float
    water: str


def _chart(context: TrenchContext, case: Case) -> Chart:
    trench, phis = context.grid.trench(*case), sorted(context.grid.phi_above)
    greatest = max(_LEAST_REACH, min(max(context.grid.cohesions), 2 * _LEAST_REACH))
    cohesions = context.span(0, greatest)
    thrusts = trench.thrust(cohesions, column(phis))
    panel = Panel(
        context.axis("c", low=0, high=greatest), context.axis("E"), curves(context.labels(phis, "°"), cohesions, thrusts)
    )
    cohesion, phi = round_between(0, greatest, 0.17), middle(phis)
    thrust = float(trench.thrust(cohesion, phi))
    floor = float(trench.thrust(1e6, phi))
    return Chart(
        [panel],
        context.say("key.phi_above"),
        basis(context),
        thrust_sketch(water_depth(case.water, case.depth) / case.depth),
        Worked({0: (cohesion, thrust)}, context.say("EA.worked", c=cohesion, phi=phi, E=thrust)),
        notes=context.say_all("EA.notes", least=trench.least_thrust, water=floor - trench.least_thrust, floor=floor),
        routes=[Route((0,))],
    )


EA = Family("EA", lambda grid: (Case(depth, water) for depth in grid.depths for water in grid.water), _chart)
