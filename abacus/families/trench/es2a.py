"""ES2a: the forces in a wall on two levels, for trial embedments."""

from typing import NamedTuple

from abacus.booklets.family import Family, sheet_code
from abacus.charts.model import Chart, Panel, Route, Worked, curves
from abacus.charts.worked import middle, round_between
from abacus.choices import ThrustShape
from abacus.families.trench.grid import TrenchContext
from abacus.families.trench.references import earlier_stage, stage_warning
from abacus.families.trench.sketches import wall_sketch
from abacus.families.trench.walls import READING_LIMITS, basis, least_thrust_guide, thrust_range
from solvers.arrays import Array, Values, stack
from solvers.walls.many_levels import solve_beam
from sweeps.trench import column

_ANSWERS = ("Ci", "M", "F1", "F2")


class Case(NamedTuple):
    depth: float
    shape: ThrustShape


def _chart(context: TrenchContext, case: Case) -> Chart:
    grid = context.grid
    struts, embedments = grid.two_struts(case.depth), sorted(grid.two_levels.embedment_lines)
    trenches = [grid.trench(case.depth, water) for water in grid.water]
    low, high = max(thrust_range(context, trench) for trench in trenches)

    def answers(thrust: Values, embedment: Values) -> Array:
        beam = solve_beam(trenches[0].load(thrust, case.shape, struts[0]), struts, embedment)
        return stack(beam.base_shear, beam.moment, *beam.strut_forces)

    thrusts, thrust_axis = context.span(low, high), context.axis("E")
    rows = answers(thrusts, column(embedments))
    guides = [least_thrust_guide(context, thrust_axis, low)]
    panels = [
        Panel(thrust_axis, context.axis(name), curves(context.labels(embedments), thrusts, values), guides=guides)
        for name, values in zip(_ANSWERS, rows, strict=True)
    ]
    thrust, embedment = round_between(low, high), middle(embedments)
    values = answers(thrust, embedment)
    resistance = context.refer(sheet_code("ES2b", case.depth))
    story = context.say("ES2a.worked", E=thrust, f=embedment, **dict(zip(_ANSWERS, values, strict=True)))
    limit = READING_LIMITS["quadrant"]
    return Chart(
        panels,
        context.say("key.trial_embedment"),
        basis(context, struts),
        wall_sketch(2, case.shape, None),
        Worked({index: (thrust, value) for index, value in enumerate(values)}, story),
        columns=2,
        warnings=[
            stage_warning(context, case.depth, _stage_pages(context, case)),
            *context.voice.say_those("trench", {"negative_strut": rows[2:].min() < 0}),
        ],
        notes=[context.say("ES2a.note", sheets=resistance)],
        routes=[
            Route((0,), absolute=True),
            Route((1,), limit),
            Route((2 + int(rows[3].max() > rows[2].max()),), limit),
        ],
    )


def _stage_pages(context: TrenchContext, case: Case) -> list[str]:
    stages = filter(None, (earlier_stage(context.grid, case.depth, water) for water in context.grid.water))
    return [context.refer(sheet_code("ES1", depth, case.shape)) for depth in {stage.depth for stage in stages}]


ES2A = Family(
    "ES2a",
    lambda grid: (Case(wall.depth, shape) for wall in grid.two_levels.walls for shape in grid.shapes),
    _chart,
    layout="quadrant",
    also_called=("ES2",),
)
