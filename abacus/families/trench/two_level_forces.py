"""ES2a: the forces in a wall on two levels, for trial embedments."""

from collections.abc import Iterator
from typing import NamedTuple

from abacus.base.choices import ThrustShape
from abacus.charts.model import Chart, Panel, Route, Worked, curves
from abacus.charts.worked import middle, round_between
from abacus.families.family import Family, sheet_code
from abacus.families.trench.grid import TrenchContext, TrenchGrid
from abacus.families.trench.references import omissions_warning, stage_warning
from abacus.families.trench.settled import from_forces
from abacus.families.trench.sketches import wall_sketch
from abacus.families.trench.wall_chart import basis, least_thrust_guide, soil_thrust_range, thrust_range
from abacus.families.trench.water import DRY, is_wet, water_notes, water_warnings, wet_levels
from solvers.arrays import Array, Values, stack
from solvers.walls.many_levels import solve_beam
from sweeps.trench import column, water_depth

_ANSWERS = ("Ci", "M", "F1", "F2")


class TwoLevelForcesCase(NamedTuple):
    depth: float
    shape: ThrustShape
    water: str  # a level above the bottom, or DRY


def _cases(grid: TrenchGrid) -> Iterator[TwoLevelForcesCase]:
    waters = [*wet_levels(grid), DRY]
    return (
        TwoLevelForcesCase(wall.depth, shape, water)
        for wall in grid.two_levels.walls
        for shape in grid.shapes
        for water in waters
    )


def _levels(grid: TrenchGrid, case: TwoLevelForcesCase) -> list[str]:
    """The grid's water levels that this sheet serves."""
    return [water for water in grid.water if not is_wet(water)] if case.water == DRY else [case.water]


def _chart(context: TrenchContext, case: TwoLevelForcesCase) -> Chart:
    grid = context.grid
    struts, embedments = grid.two_struts(case.depth), sorted(grid.two_levels.embedment_lines)
    levels = _levels(grid, case) or ["deep"]
    trench = grid.trench(case.depth, levels[0])
    low, high = thrust_range(context, trench) if trench.head else soil_thrust_range(context, case.depth)

    def answers(thrust: Values, embedment: Values) -> Array:
        beam = solve_beam(trench.load(thrust, case.shape, struts[0]), struts, embedment)
        return stack(beam.base_shear, beam.moment, *beam.strut_forces)

    thrusts, thrust_axis = context.span(low, high), context.axis("E")
    rows = answers(thrusts, column(embedments))
    guides = [least_thrust_guide(context, thrust_axis, trench)]
    panels = [
        Panel(thrust_axis, context.axis(name), curves(context.labels(embedments), thrusts, values), guides=guides)
        for name, values in zip(_ANSWERS, rows, strict=True)
    ]
    thrust, embedment = round_between(low, high), middle(embedments)
    values = answers(thrust, embedment)
    resistance = context.refer_any([sheet_code("ES2b", case.depth, water) for water in levels])
    story = context.say("ES2a.worked", E=thrust, f=embedment, **dict(zip(_ANSWERS, values, strict=True)))
    return Chart(
        panels,
        context.say("key.trial_embedment"),
        basis(context, struts),
        wall_sketch(2, case.shape, water_depth(case.water, 1.0) if trench.head else None),
        Worked({index: (thrust, value) for index, value in enumerate(values)}, story),
        columns=2,
        warnings=[
            omissions_warning(context, case.depth, ["bottom", "deep"] if case.water == DRY else levels),
            stage_warning(context, case.depth, [case.shape], levels),
            *context.voice.say_those("trench", {"negative_strut": rows[2:].min() < 0}),
            *water_warnings(context, trench, case.shape, struts),
        ],
        notes=[context.say("ES2a.note", sheets=resistance), *water_notes(context, trench)],
        routes=[
            Route((0,), absolute=True),
            Route((1,)),
            Route((2 + int(rows[3].max() > rows[2].max()),)),
        ],
    )


ES2A = Family(
    "ES2a",
    _cases,
    _chart,
    curves=lambda grid, case: {"water": _levels(grid, case)},
    # The dry code once served all water, and the booklet files of wet packs still name it.
    successors=lambda grid, case: (
        [sheet_code("ES2a", case.depth, case.shape, water) for water in wet_levels(grid)] if case.water == DRY else []
    ),
    aliases={"water": {None: DRY, "bottom": DRY, "B": DRY, "deep": DRY, "D": DRY}},
    layout="quadrant",
    also_called=("ES2",),
    screen=lambda context, case, _page: from_forces(context, case.depth, _levels(context.grid, case)),
)
