"""ES2b: what the embedment of a wall on two levels can resist."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from abacus.base.choices import ThrustShape
from abacus.charts.model import Chart, Panel, Route, Worked, curves
from abacus.charts.worked import middle, round_between
from abacus.families.family import Family
from abacus.families.trench.grid import TrenchContext, TrenchGrid
from abacus.families.trench.references import companion_note, forces_code, omissions_warning, stage_codes, stage_warning
from abacus.families.trench.settled import from_embedment
from abacus.families.trench.sketches import wall_sketch
from abacus.families.trench.wall_chart import EMBEDMENT_FLOOR, basis, remedy, thrust_range
from solvers.arrays import Array, floats
from solvers.walls.many_levels import solve_beam
from sweeps.trench import ChartTrench, column, water_depth

_LEAST_RESISTANCE = 0.1  # kN/m; a soil that never passes it gets no curve


class TwoLevelEmbedmentCase(NamedTuple):
    depth: float
    water: str
    cohesion: float


def _stage(grid: TrenchGrid, case: TwoLevelEmbedmentCase) -> list[str]:
    return stage_codes(grid, case.depth, grid.shapes, case.water, case.cohesion)


@lru_cache(maxsize=32)
def _reactions(
    trench: ChartTrench,
    struts: tuple[float, float],
    shapes: tuple[ThrustShape, ...],
    thrusts: tuple[float, float],
    longest: float,
) -> tuple[Array, Array]:
    """Trial embedments, and Ci at them by shape and by the least and greatest thrust. It is the same for every soil."""
    trials = np.linspace(0, longest, 161)
    loads = (trench.load(column(thrusts), shape, struts[0]) for shape in shapes)
    return trials, floats([solve_beam(load, struts, trials).base_shear for load in loads])


def _chart(context: TrenchContext, case: TwoLevelEmbedmentCase) -> Chart:
    grid, longest = context.grid, context.grid.two_levels.longest_embedment
    trench, struts, phis = (grid.trench(case.depth, case.water), grid.two_struts(case.depth), grid.phis(case.cohesion))
    trials, reactions = _reactions(trench, struts, grid.shapes, thrust_range(context, trench), longest)
    top = max(float(reactions.max()), 1.0)
    coarse = trench.resistance(case.cohesion, column(phis), trials)
    # Each curve is sampled over its own stretch of the band, closer at its foot, where it may dip for a moment.
    rising = np.flatnonzero(coarse.max(axis=1) > _LEAST_RESISTANCE)
    ends = np.where(coarse.max(axis=1) >= top, (coarse >= top).argmax(axis=1), coarse.argmax(axis=1))[rising]
    starts = np.maximum((coarse > 0).argmax(axis=1) - 1, 0)[rising]
    embedments = trials[starts, None] + (trials[ends] - trials[starts])[:, None] * context.span(0, 1) ** 2
    shown, looks = [phis[index] for index in rising], [grid.looks(case.cohesion)[index] for index in rising]
    resistance = trench.resistance(case.cohesion, column(shown), embedments) if shown else embedments
    lines = curves(context.labels(shown, "°"), embedments, resistance, looks)
    panel = Panel(context.axis("f"), context.axis("R", low=0, high=top), lines, "y")

    advice = remedy(context, 2, case.water, longest)
    warnings = [
        context.say("unsolved", phi=phi, advice=advice)
        if most <= _LEAST_RESISTANCE
        else context.say("ES2b.leaves", phi=phi, Ci=most, advice=advice)
        for phi, most in zip(phis, coarse.max(axis=1), strict=True)
        if most < top
    ]
    least = float(np.maximum(reactions[:, 0].min(axis=0), coarse.max(axis=0)).min())
    worked = None
    if panel.visible:
        curve = middle(panel.visible)
        phi, embedment = shown[looks.index(curve.look)], round_between(curve.x[0], curve.x[-1], 0.6)
        value = float(trench.resistance(case.cohesion, phi, embedment))
        worked = Worked({0: (embedment, value)}, context.say("ES2b.worked", phi=phi, f=embedment, Ci=value))
    forces = [forces_code(case.depth, shape, case.water) for shape in grid.shapes]
    return Chart(
        [panel],
        context.say("key.phi_below"),
        basis(context, struts),
        wall_sketch(2, None, water_depth(case.water, case.depth) / case.depth),
        worked,
        warnings=[
            omissions_warning(context, case.depth, [case.water]),
            *warnings,
            stage_warning(context, case.depth, grid.shapes, [case.water], _stage(grid, case)),
        ],
        notes=[
            context.say("ES2b.note", sheets=[context.refer(code) for code in forces]),
            companion_note(context, *case),
        ],
        routes=[Route((0,), entries=(least, top), floor=EMBEDMENT_FLOOR)],
    )


ES2B = Family(
    "ES2b",
    lambda grid: (
        TwoLevelEmbedmentCase(wall.depth, w, c)
        for wall in grid.two_levels.walls
        for w in grid.water
        for c in grid.cohesions
    ),
    _chart,
    needs=_stage,
    curves=lambda grid, case: {"phi": grid.phis(case.cohesion)},
    layout="quadrant",
    also_called=("ES2",),
    screen=lambda context, case, _page: from_embedment(context, *case),
)
