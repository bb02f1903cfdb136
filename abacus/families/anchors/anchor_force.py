"""AF: the anchor force against the height of the wall."""

from abacus.charts.model import Chart
from abacus.families.anchors.grid import AnchorsContext
from abacus.families.anchors.sketches import anchor_sketch
from abacus.families.anchors.wall_cases import SheetWalls, WallCasesCase, wall_cases
from abacus.families.family import Family, sheet_code

_LEAST_FORCE = 20.0  # kN/m


def _chart(context: AnchorsContext, case: WallCasesCase) -> Chart:
    walls = SheetWalls(context, case)
    fan = walls.fan(context.axis("T", low=_LEAST_FORCE, log=True), lambda found: found.worst.force)
    sheets = {"free": sheet_code("AL", *case), "tendon": "AT", "bond": "AB"}
    return Chart(
        fan.panels,
        context.say("key.phi"),
        walls.basis,
        anchor_sketch(),
        fan.worked(context.story("AF.worked", "phi", "H", "T"), share=0.6),
        warnings=walls.warnings,
        notes=[
            *context.say_all("AF.notes", least=_LEAST_FORCE, **{key: context.refer(sheets[key]) for key in sheets}),
            context.say("departs.plane"),
            *context.voice.say_those("anchors.AF", {"water": case.water_percent}),
        ],
    )


AF = Family("AF", wall_cases, _chart)
