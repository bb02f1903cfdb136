"""What the wall families share: their cases, and the chart of every answer against the thrust."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from abacus.base.choices import ThrustShape
from abacus.charts.model import Axis, Chart, Curve, Guide, Panel, Route, Worked
from abacus.charts.worked import middle, round_between
from abacus.families.trench.grid import TrenchContext, TrenchGrid
from abacus.families.trench.references import companion_note, omissions_warning
from abacus.families.trench.sketches import wall_sketch
from abacus.families.trench.water import water_notes, water_warnings
from solvers.arrays import Array
from sweeps.runs import runs_within
from sweeps.trench import ChartTrench, column, wall_rows, water_depth

EMBEDMENT_FLOOR = 1.0  # m; where f runs down to zero, the reading error of a shorter one is a share of this
_MOST_DEPTH_CURVES = 6
_LEAST_REACH = 1.5  # of the soil's part of a thrust axis, over E_min


class WallCase(NamedTuple):
    depth: float
    shape: ThrustShape
    water: str | float
    cohesion: float


def wall_cases(grid: TrenchGrid, depths: Iterable[float]) -> Iterator[WallCase]:
    return (WallCase(h, s, w, c) for h in depths for s in grid.shapes for w in grid.water for c in grid.cohesions)


def friction_angles(grid: TrenchGrid, case: WallCase) -> dict[str, list[float]]:
    return {"phi": grid.phis(case.cohesion)}


def basis(context: TrenchContext, struts: Sequence[float] = ()) -> str:
    grid = context.grid
    levels = [f"z{level} = {context.voice.show(depth, 'm')}" for level, depth in enumerate(struts, 1)]
    values = context.say("basis", gamma=grid.unit_weight, q=grid.surcharge, factor=grid.passive_factor)
    return context.voice.show([*levels, values])


def thrust_range(context: TrenchContext, trench: ChartTrench) -> tuple[float, float]:
    reach = _LEAST_REACH * trench.least_soil_thrust + trench.water_thrust
    return trench.least_thrust, max(trench.greatest_thrust, reach, 1.05 * context.mark.get("thrust", 0))


def soil_thrust_range(context: TrenchContext, depth: float) -> tuple[float, float]:
    """For a sheet of the soil's thrust alone: from E_min to the greatest E that this depth has anywhere in the grid."""
    grid = context.grid
    low, high = thrust_range(context, grid.trench(depth, "deep"))
    return low, max(high, *(grid.trench(depth, water).greatest_thrust for water in grid.water))


def least_thrust_guide(context: TrenchContext, axis: Axis, trench: ChartTrench) -> Guide:
    thrust, key = trench.least_thrust, "least_wet_thrust" if trench.head else "least_thrust"
    shown = context.voice.number(thrust / context.voice.unit_size("kN/m"), 1 if context.voice.units == "si" else 2)
    return Guide(context.say(key, value=shown), axis, thrust)


def remedy(context: TrenchContext, levels: int, water: str | float, longest: float) -> str:
    return context.say(f"remedy.{'one' if levels == 1 else 'two'}_{'dry' if water == 'deep' else 'wet'}", f=longest)


class _Line(NamedTuple):
    """One soil's answers: rows E, f, M, each F and V."""

    label: str
    phi: float
    look: int
    role: Literal["main", "aside"]
    rows: Array


def wall_chart(context: TrenchContext, case: WallCase, struts: Sequence[float], longest: float) -> Chart:
    """Four quadrants for one level in that layout; else a column of panels over one thrust axis."""
    trench = context.grid.trench(case.depth, case.water)
    thrusts = context.span(*thrust_range(context, trench))
    lines = _lines(context, case, trench, struts, thrusts, longest, "")
    warnings = [omissions_warning(context, case.depth, [case.water])]
    warnings += _warnings(context, case, lines, thrusts[-1], remedy(context, len(struts), case.water, longest))
    warnings += water_warnings(context, trench, case.shape, struts)
    worked_line = _line_to_read(context, lines)
    # A reading's own sheet may lie off the grid, where it has no companions.
    notes = [] if context.mark else [companion_note(context, case.depth, case.water, case.cohesion)]
    if len(struts) == 1:
        changes = [(key, value) for key, value in context.grid.sensitivity if value is not None]
        for count, (key, value) in enumerate(changes, 1):
            lines += _lines(context, case, replace(trench, **{key: value}), struts, thrusts, longest, "*" * count)
            notes.append(context.say(f"sensitivity.{key}", mark="*" * count, value=value, f=longest))
    if any((line.rows[3:-1] < 0).any() for line in lines):
        warnings.append(context.say("negative_strut"))
    if any((line.rows[-1] < 0).any() for line in lines):
        notes.append(context.say("negative_shear"))
    notes += water_notes(context, trench)

    names = ["E", "f", "M", *(["F"] if len(struts) == 1 else ["F1", "F2"]), "V"]
    axes = [context.axis(name) for name in names]
    quadrants = len(struts) == 1 and context.layout == "quadrant"
    # Each panel as the rows on its x and y axes, and the axis that the ruler comes from.
    steps: list[tuple[int, int, Literal["x", "y"]]] = [(0, row, "x") for row in range(1, len(names))]
    if quadrants:
        steps = [(1, 0, "y"), (1, 2, "x"), (3, 2, "y"), (3, 4, "x")]
    panels = [
        Panel(axes[x], axes[y], [Curve(k.label, k.rows[x], k.rows[y], k.look, k.role) for k in lines], enter)
        for x, y, enter in steps
    ]
    if lines:
        panels[0] = replace(panels[0], guides=[least_thrust_guide(context, axes[0], trench)])
    strongest = max(range(len(struts)), key=lambda level: max((k.rows[3 + level].max() for k in lines), default=0))
    routes = [Route(tuple(range(0 if quadrants else last, last + 1))) for last in (0, 1, 2 + strongest)]

    worked = None
    if worked_line:
        thrust = context.mark.get("thrust") or round_between(worked_line.rows[0, 0], worked_line.rows[0, -1])
        values = wall_rows(thrust, trench.solve(struts, case.shape, thrust, case.cohesion, worked_line.phi))
        story = "worked.quadrant" if quadrants else f"worked.direct_{len(struts)}"
        text = context.say(story, phi=worked_line.phi, **dict(zip(names, values, strict=True)))
        worked = Worked({index: (values[x], values[y]) for index, (x, y, _) in enumerate(steps)}, text)
    return Chart(
        panels,
        context.say("key.phi_below"),
        basis(context, struts),
        wall_sketch(len(struts), case.shape, water_depth(case.water, case.depth) / case.depth),
        worked,
        "quadrants" if quadrants else "column",
        warnings=warnings,
        notes=notes,
        routes=routes,
    )


def _lines(
    context: TrenchContext,
    case: WallCase,
    trench: ChartTrench,
    struts: Sequence[float],
    thrusts: Array,
    longest: float,
    mark: str,
) -> list[_Line]:
    phis = context.grid.phis(case.cohesion)
    rows = wall_rows(thrusts, trench.solve(struts, case.shape, thrusts, case.cohesion, column(phis)))
    return [
        _Line(context.voice.show(phi, "°") + mark, phi, look, "aside" if mark else "main", run)
        for index, (phi, look) in enumerate(zip(phis, context.grid.looks(case.cohesion), strict=True))
        for run in runs_within(rows[:, index], 1, high=longest)[:1]
    ]


def _warnings(
    context: TrenchContext, case: WallCase, lines: Sequence[_Line], greatest: float, advice: str
) -> list[str]:
    reach = {line.phi: line.rows[0, -1] for line in lines}
    return [
        context.say("leaves", phi=phi, E=math.floor(reach[phi]), advice=advice)
        if phi in reach
        else context.say("unsolved", phi=phi, advice=advice)
        for phi in context.grid.phis(case.cohesion)
        if reach.get(phi, 0) < greatest
    ]


def _line_to_read(context: TrenchContext, lines: Sequence[_Line]) -> _Line | None:
    """The one asked for, or the middle one of those that go farthest."""
    if context.mark:
        return next((line for line in lines if line.phi == context.mark["phi"]), None)
    farthest = [line for line in lines if np.isclose(line.rows[0, -1], max(k.rows[0, -1] for k in lines))]
    return middle(farthest) if farthest else None


def some_depths(depths: Sequence[float]) -> list[float]:
    """For a curve per depth: all of them, or evenly fewer with both ends kept."""
    return sorted({*sorted(depths)[:: -(-len(depths) // _MOST_DEPTH_CURVES)], max(depths)})
