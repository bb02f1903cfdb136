"""CC: how much of a cantilever's moment and embedment rests on cohesion."""

from typing import NamedTuple

from abacus.charts.fan import Fan
from abacus.charts.model import Chart
from abacus.families.cantilever.grid import CantileverContext
from abacus.families.cantilever.sketches import wall_sketch
from abacus.families.family import Family
from solvers.arrays import Values
from solvers.cantilever import solve_cantilever

_MOST_COHESION = 0.1  # c/(γH)


class CohesionShareCase(NamedTuple):
    factor: float


def _chart(context: CantileverContext, case: CohesionShareCase) -> Chart:
    phis = sorted(context.grid.phi)

    def solve(cohesion: Values, phi: Values) -> list[Values]:
        wall, bare = (solve_cantilever(1.0, 1.0, c, phi, 0.0, case.factor) for c in (cohesion, 0.0))
        return [wall.moment / bare.moment, wall.embedment / bare.embedment]

    fan = Fan.sweep(
        context.axis("cohesion_ratio", low=0, high=_MOST_COHESION),
        context.span(0, _MOST_COHESION),
        [context.axis("moment_share", log=True), context.axis("embedment_share")],
        phis,
        context.labels(phis, "°"),
        solve,
    )
    return Chart(
        fan.panels,
        context.say("key.phi"),
        f"{context.say('basis')} {context.say('CC.basis')}",
        wall_sketch(),
        fan.worked(context.story("CC.worked", "phi", "c", "M", "F")),
        warnings=[context.say("dry_out")],
        notes=[context.say("departs.factor", factor=case.factor)],
        routes=fan.routes,
    )


CC = Family("CC", lambda grid: map(CohesionShareCase, grid.passive_factors), _chart)
