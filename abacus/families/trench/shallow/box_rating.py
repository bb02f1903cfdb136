"""BX: the allowable pressure for which a box or hydraulic shores must be rated."""

from dataclasses import replace

from abacus.charts.model import Chart, Curve, Route
from abacus.families.family import Family
from abacus.families.trench.grid import TrenchContext
from abacus.families.trench.shallow import soil_fan
from abacus.families.trench.shallow.sketches import box_sketch
from solvers.shallow.pressure import GREATEST_DEPTH, OSHA_GRADIENTS, UNSHORED_DEPTH, osha_pressure, shallow_pressure
from sweeps.design.levels import ROOM_OVER_PIPE

_WORKED_DEPTH = 3.0


def _chart(trench_context: TrenchContext, case: soil_fan.SoilFanCase) -> Chart:
    context = replace(trench_context, kind="shallow")
    rating = context.axis("R")
    fan = soil_fan.soil_fan(context, case, rating, lambda ground, depth: shallow_pressure(ground, depth).box_rating)
    depths = context.span(UNSHORED_DEPTH, GREATEST_DEPTH)
    osha = [Curve(f"OSHA {soil}", depths, osha_pressure(soil, depths), role="aside") for soil in OSHA_GRADIENTS]
    (panel,) = fan.panels
    return Chart(
        [replace(panel, curves=[*osha, *panel.curves])],
        context.say("key"),
        soil_fan.ground_basis(context),
        box_sketch(),
        fan.worked(context.story("BX.worked", "phi", "H", "R"), at=_WORKED_DEPTH),
        warnings=context.say_all("BX.warnings"),
        notes=[*context.say_all("BX.notes", room=ROOM_OVER_PIPE), *soil_fan.ground_notes(context, rating.symbol)],
        routes=[Route((0,))],
    )


BX = Family("BX", soil_fan.cases, _chart, curves=soil_fan.depths_covered)
