"""PT: the traffic load on a pipe."""

from typing import NamedTuple

from abacus.charts.fan import Fan
from abacus.charts.model import Chart
from abacus.exact.pipes import CHECKED_COVERS
from abacus.families.family import Family
from abacus.families.pipes.grid import PipesContext
from abacus.families.pipes.sketches import pipe_sketch
from solvers.pipes import VEHICLES, design_traffic

_LEAST_COVER = 0.3  # m


class TrafficLoadCase(NamedTuple):
    vehicle: int


def _chart(context: PipesContext, case: TrafficLoadCase) -> Chart:
    bores, vehicle = sorted(context.grid.diameters), VEHICLES[case.vehicle]
    fan = Fan.sweep(
        context.axis("h", log=True),
        context.span(_LEAST_COVER, context.grid.deepest_cover, vehicle.steps, log=True),
        [context.axis("qm", log=True)],
        bores,
        context.labels(bores),
        lambda cover, bore: [design_traffic(cover, bore / 1000, vehicle)],
        CHECKED_COVERS,
    )
    return Chart(
        fan.panels,
        context.say("key.diameter"),
        f"{context.say('vehicle', Q=vehicle.wheel_load)} {context.say('basis')}",
        pipe_sketch(True),
        fan.worked(context.story("PT.worked", "DN", "h", "q"), 0.8),
        warnings=[context.say("steps")],
        notes=[context.say("shaded", covers=CHECKED_COVERS), context.say("departs.traffic")],
    )


PT = Family("PT", lambda grid: map(TrafficLoadCase, grid.vehicles), _chart)
