"""WF: the embedment of the worksheet's soldier piles. The worksheet is retired, so only a name brings these."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from abacus.charts.model import Chart, Curve, Panel, Route, Worked
from abacus.charts.worked import middle
from abacus.families.family import Family
from abacus.families.trench.grid import TrenchContext, TrenchGrid
from abacus.families.trench.sketches import toe_sketch
from abacus.families.trench.water import DRY
from solvers.arrays import Array
from sweeps.worksheet import EMBEDMENTS, LOWEST_LEVEL, Toes

_PHIS = (15.0, 17.0, 19.0, 21.0, 23.0, 25.0, 28.0, 32.0)
_COHESIONS = (0.0, 2.5, 5.0, 7.5, 10.0, 15.0, 20.0, 25.0)
_WATER_DEPTHS = {DRY: math.inf, "low": 1.5, "wet": 0.0}  # m under the bottom, driest first
_PUSHES = (-20.0, 80.0)  # kPa
_GREATEST_DEMAND = 2500.0  # kPa
_SMALL_PUSH = 20.0  # kPa; the curves lie closest under it, so there they have a panel and labels of their own
_LEAST_DEMAND = 100.0  # kPa
_WORKED = (10.0, 1000.0)  # N and D


class PileEmbedmentCase(NamedTuple):
    table: str  # the water's
    strength: float  # the cohesion, in finer steps than the grid's


def _cases(_grid: TrenchGrid) -> Iterator[PileEmbedmentCase]:
    return (PileEmbedmentCase(table, cohesion) for table in _WATER_DEPTHS for cohesion in _COHESIONS)


def _packed_with(grid: TrenchGrid, case: PileEmbedmentCase) -> dict[str, list[float]]:
    """A pack for one of the grid's cohesions serves soils up to the next, and needs the sheet at or under each."""
    own = max((cohesion for cohesion in grid.cohesions if cohesion <= case.strength), default=min(grid.cohesions))
    stronger = min((cohesion for cohesion in _COHESIONS if cohesion > case.strength), default=math.inf)
    return {"cohesion": [own, *(cohesion for cohesion in grid.cohesions if case.strength < cohesion < stronger)]}


def _curve(context: TrenchContext, phi: float, held: Callable[[Array], Array], lowest: float) -> Curve:
    embedments = context.span(*EMBEDMENTS, log=True)
    loads = held(embedments)
    if loads[0] > lowest:
        # A smaller load needs the shortest embedment all the same.
        loads, embedments = np.insert(loads, 0, lowest), np.insert(embedments, 0, embedments[0])
    return Curve(context.voice.show(phi, "°"), loads, embedments, _PHIS.index(phi))


def _chart(context: TrenchContext, case: PileEmbedmentCase) -> Chart:
    grid = context.grid
    soils = [
        Toes(grid.unit_weight, grid.passive_factor, _WATER_DEPTHS[case.table], case.strength, phi) for phi in _PHIS
    ]
    by_push, by_demand = context.say_all("WF.panels")
    # The curves keep nearly the same ratio to each other, so a logarithmic f parts them where f is short.
    by_pushes = [_curve(context, toes.phi, toes.push, _PUSHES[0]) for toes in soils]
    divide = context.voice.show(_SMALL_PUSH, "kPa")
    panels = [
        *(
            Panel(context.axis("push", low=low, high=high), context.axis("f", log=True), by_pushes, title=title)
            for low, high, title in (
                (_PUSHES[0], _SMALL_PUSH, f"{by_push} ≤ {divide}"),
                (_SMALL_PUSH, _PUSHES[1], f"{by_push} ≥ {divide}"),
            )
        ),
        Panel(
            context.axis("toe_demand", low=_LEAST_DEMAND, high=_GREATEST_DEMAND, log=True),
            context.axis("f", log=True),
            [_curve(context, toes.phi, toes.demand, _LEAST_DEMAND) for toes in soils],
            title=by_demand,
        ),
    ]
    toes, (push, demand) = middle(soils[2:]), _WORKED
    read = [toes.for_push(push), toes.for_demand(demand)]
    story = context.say("WF.worked", phi=toes.phi, N=push, D=demand, first=read[0], second=read[1], f=max(read))
    return Chart(
        panels,
        context.say("key.phi_below"),
        context.say("WF.basis", gamma=grid.unit_weight, factor=grid.passive_factor),
        toe_sketch(),
        Worked({0: (push, read[0]), 2: (demand, read[1])}, story) if math.isfinite(max(read)) else None,
        columns=2,
        warnings=[
            context.say("WF.superseded"),
            *context.say_all("WF.warnings", lowest=LOWEST_LEVEL, f=EMBEDMENTS[1], N=_PUSHES[1], D=_GREATEST_DEMAND),
        ],
        notes=[context.say(f"WF.water.{case.table}", low=_WATER_DEPTHS["low"]), *context.say_all("WF.notes")],
        routes=[Route((index,)) for index in range(len(panels))],
    )


WF = Family("WF", _cases, _chart, curves=_packed_with, superseded=True)
