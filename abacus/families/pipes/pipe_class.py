"""PC: the class of pipe against its cover, in the shored trench of each size."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from abacus.charts.fan import Fan
from abacus.charts.model import Chart, Guide, Panel, Route, Worked
from abacus.exact.pipes import CHECKED_COVERS
from abacus.families.family import Family, sheet_code
from abacus.families.pipes.grid import PipesContext, PipesGrid
from abacus.families.pipes.sketches import pipe_sketch
from abacus.inputs.catalogues.sections import trench_tables
from abacus.inputs.catalogues.shored_width import shored_width
from solvers import pipes
from solvers.arrays import Values, floats

_PER_PANEL = 5  # the curves of more sizes cross too often to be followed
_WORKED_COVER = 2.0  # m


class PipeClassCase(NamedTuple):
    vehicle: int
    backfill: str
    bedding: str


def _cases(grid: PipesGrid) -> Iterator[PipeClassCase]:
    return (
        PipeClassCase(vehicle, soil, bedding)
        for vehicle in grid.vehicles
        for soil in grid.backfills
        for bedding in grid.beddings
    )


def _fan(context: PipesContext, case: PipeClassCase, sizes: Sequence[float]) -> Fan:
    backfill, vehicle = pipes.BACKFILLS[case.backfill], pipes.VEHICLES[case.vehicle]
    bedding, widths = pipes.BEDDING_FACTORS[case.bedding], [shored_width(size) for size in sizes]

    def solve(cover: Values, size: Values) -> list[Values]:
        bore, width = size / 1000, np.interp(size, sizes, widths)
        load = pipes.required_test_load(cover, bore, width, backfill, vehicle, bedding) / pipes.rated_bore(bore)
        return [np.where(cover >= pipes.minimum_cover(bore), load, np.inf)]

    least = pipes.minimum_cover(floats(sizes) / 1000)
    covers = context.span(least.min() - 1e-3, context.grid.deepest_cover, [*vehicle.steps, *least], log=True)
    # Every panel begins at the same cover, so that their scales stand one under another.
    first = float(pipes.minimum_cover(min(context.grid.diameters) / 1000))
    cover_axis, answer = context.axis("h", log=True, reach=(first,)), context.axis("class_load", log=True)
    return Fan.sweep(cover_axis, covers, [answer], sizes, context.labels(sizes), solve, CHECKED_COVERS)


def _panel(context: PipesContext, fan: Fan, sizes: Sequence[float]) -> Panel:
    """sizes: all those of the sheet, each of which has a look of its own."""
    (panel,) = fan.panels
    return replace(
        panel,
        curves=[replace(curve, look=sizes.index(fan.parameters[curve.look])) for curve in panel.curves],
        guides=[Guide(context.say("PC.limit", name=name), panel.y, load) for name, load in pipes.CLASS_LOADS.items()],
        title=context.say("PC.panel", sizes=fan.parameters),
    )


def _worked(context: PipesContext, fan: Fan) -> Worked | None:
    def story(size: float, cover: float, load: float) -> str:
        needed = pipes.pipe_class(load, 1.0) or context.say("no_class")
        force = load * pipes.rated_bore(size / 1000)
        return context.say("PC.worked", DN=size, h=cover, load=load, F=force, needed=needed)

    return fan.worked(story, _WORKED_COVER)


def _next_bedding(context: PipesContext, case: PipeClassCase) -> str:
    factor = pipes.BEDDING_FACTORS[case.bedding]
    better = [name for name, other in pipes.BEDDING_FACTORS.items() if other > factor and name in context.grid.beddings]
    if not better:
        return context.say("PC.best_bedding")
    return context.say("PC.next_bedding", sheet=context.refer(sheet_code("PC", *case._replace(bedding=better[0]))))


def _drop_notes(context: PipesContext, case: PipeClassCase) -> list[str]:
    """Why the curves of some sizes fall where the axles' loads meet, if any does."""
    vehicle, bedding = pipes.VEHICLES[case.vehicle], pipes.BEDDING_FACTORS[case.bedding]
    cover, bores = vehicle.axles_overlap, floats(context.grid.diameters) / 1000
    held = pipes.design_bedding(cover, bores, vehicle, bedding)
    drops = (held < bedding) & (pipes.minimum_cover(bores) < cover)
    if not drops.any():
        return []
    smallest = bores.argmin()
    return [context.say("PC.drop", cover=cover, Fe=bedding, held=held[smallest], DN=1000 * bores[smallest])]


def _chart(context: PipesContext, case: PipeClassCase) -> Chart:
    backfill, bedding = pipes.BACKFILLS[case.backfill], pipes.BEDDING_FACTORS[case.bedding]
    sizes = sorted(context.grid.diameters)
    # Neighbouring sizes have nearly the same curve, so they are dealt to different panels.
    count = math.ceil(len(sizes) / _PER_PANEL)
    fans = [_fan(context, case, sizes[first::count]) for first in range(count)]
    tabled_depth = trench_tables()["pipes"]["concrete"]["deepest"]
    return Chart(
        [_panel(context, fan, sizes) for fan in fans],
        context.say("key.diameter"),
        " ".join(
            [context.say("backfill", **backfill._asdict()), context.say("PC.basis", Fe=bedding), context.say("basis")]
        ),
        pipe_sketch(True),
        _worked(context, fans[0]),
        warnings=[context.say("PC.width", depth=tabled_depth, sheets=[context.refer("PW"), context.refer("PT")])],
        notes=[
            f"{context.say('PC.reading')} {_next_bedding(context, case)}",
            " ".join([*_drop_notes(context, case), context.say("steps")]),
            context.say("shaded", covers=CHECKED_COVERS),
        ],
        routes=[Route((index,)) for index in range(count)],
        table=[["DN", *context.labels(sizes)], ["B (m)", *context.labels(map(shored_width, sizes), ".2")]],
    )


PC = Family("PC", _cases, _chart)
