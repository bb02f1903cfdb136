"""PW: the earth load on a pipe."""

from typing import NamedTuple

from abacus.charts.fan import Fan
from abacus.charts.model import Chart
from abacus.exact.pipes import PUBLISHED_COVERS
from abacus.families.family import Family
from abacus.families.pipes.grid import PipesContext
from abacus.families.pipes.sketches import pipe_sketch
from solvers.pipes import BACKFILLS, earth_load


class EarthLoadCase(NamedTuple):
    backfill: str


def _chart(context: PipesContext, case: EarthLoadCase) -> Chart:
    widths, backfill = sorted(context.grid.widths), BACKFILLS[case.backfill]
    fan = Fan.sweep(
        context.axis("h"),
        context.span(PUBLISHED_COVERS[0], context.grid.deepest_cover),
        [context.axis("W", log=True)],
        widths,
        context.labels(widths, "m"),
        lambda cover, width: [earth_load(cover, width, backfill)],
        PUBLISHED_COVERS,
    )
    return Chart(
        fan.panels,
        context.say("key.width"),
        f"{context.say('backfill', **backfill._asdict())} {context.say('basis')}",
        pipe_sketch(False),
        fan.worked(context.story("PW.worked", "B", "h", "W")),
        notes=[*context.say_all("PW.notes"), context.say("shaded", covers=PUBLISHED_COVERS)],
    )


PW = Family("PW", lambda grid: map(EarthLoadCase, grid.backfills), _chart)
