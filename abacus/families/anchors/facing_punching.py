"""PF: punching of the facing under an anchor plate."""

from typing import NamedTuple

from abacus.charts.fan import Fan
from abacus.charts.model import Chart
from abacus.families.anchors.grid import AnchorsContext
from abacus.families.anchors.sketches import facing_sketch
from abacus.families.family import Family
from solvers.concrete import punching_load

_DEPTHS = (0.05, 0.4)  # m


class FacingPunchingCase(NamedTuple):
    fck: float


def _chart(context: AnchorsContext, case: FacingPunchingCase) -> Chart:
    plates = sorted(context.grid.facing.plates)
    fan = Fan.sweep(
        context.axis("d"),
        context.span(*_DEPTHS),
        [context.axis("Nk", log=True)],
        plates,
        context.labels(plates, "m"),
        lambda depth, plate: [punching_load(plate, depth, case.fck)],
    )
    return Chart(
        fan.panels,
        context.say("key.plate"),
        context.say("PF.basis"),
        facing_sketch(),
        fan.worked(context.story("PF.worked", "a", "d", "N")),
        notes=context.say_all("PF.notes"),
    )


PF = Family("PF", lambda grid: map(FacingPunchingCase, grid.facing.fck), _chart)
