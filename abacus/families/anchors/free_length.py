"""AL: the free length that takes an anchor behind every plane that needs it."""

from abacus.charts.model import Chart, Route
from abacus.families.anchors.grid import AnchorsContext
from abacus.families.anchors.sketches import anchor_sketch
from abacus.families.anchors.wall_cases import SheetWalls, WallCasesCase, wall_cases
from abacus.families.family import Family

SHORTEST_FREE_LENGTH = 3.0  # m; our own rule, so that seating the head takes little off the bar's stretch
_HEAD_SHARE = 0.75  # of the wall's height, in the worked reading


def _chart(context: AnchorsContext, case: WallCasesCase) -> Chart:
    walls = SheetWalls(context, case)
    fan = walls.fan(context.axis("free_ratio"), lambda found: found.free_length_ratio, walls.lowest_anchored)

    def story(phi: float, height: float, ratio: float) -> str:
        head = _HEAD_SHARE * height
        length = max(ratio * head, SHORTEST_FREE_LENGTH)
        return context.say("AL.worked", phi=phi, H=height, ratio=ratio, h=head, length=length)

    return Chart(
        fan.panels,
        context.say("key.phi"),
        walls.basis,
        anchor_sketch(),
        fan.worked(story, share=0.6),
        warnings=walls.warnings,
        notes=[
            context.say("AL.rule", least=SHORTEST_FREE_LENGTH),
            *context.say_all("AL.notes", bond=context.refer("AB")),
        ],
        routes=[Route((0,))],
    )


AL = Family("AL", wall_cases, _chart)
