"""CB: the bending capacity of round concrete piles."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from abacus.charts.fan import Fan
from abacus.charts.model import Chart, Guide
from abacus.charts.worked import middle
from abacus.families.cantilever.grid import CantileverContext
from abacus.families.cantilever.sketches import pile_sketch
from abacus.families.family import Family
from solvers.arrays import Array, Values, floats
from solvers.concrete import LEAST_STEEL, MOST_STEEL, STIRRUP_DIAMETER, least_bending_capacity, thickest_bar
from solvers.members.sections import CM2_PER_M2

BAR_SIZES = (0.010, 0.0125, 0.016, 0.020, 0.025)  # m
STIRRUP_SIZES = (0.005, 0.0063, 0.008, 0.010)
_MARGIN = 1.06  # keeps the first and last cage off the frame


class PileBendingCase(NamedTuple):
    fck: float
    bars: int


def _bar_limits(diameter: Values, bars: int, cover: float) -> tuple[Array, Array]:
    """The thinnest bar that gives the least steel, and the thickest that neither crowds the pile nor its cage."""
    thinnest, fullest = (floats(diameter * np.sqrt(share / bars)) for share in (LEAST_STEEL, MOST_STEEL))
    return thinnest, np.minimum(fullest, thickest_bar(diameter, bars, cover))


def _stirrup_loss(diameters: Sequence[float], cover: float, case: PileBendingCase) -> float:
    """The largest share of MRd that is lost when the thickest stirrups push the bars inwards."""
    diameter = floats(diameters)[:, None]
    bar = np.clip(floats(BAR_SIZES), *_bar_limits(diameter, case.bars, cover))
    drawn, pushed = (
        least_bending_capacity(diameter, case.bars, bar, cover + stirrup - STIRRUP_DIAMETER, case.fck)
        for stirrup in (STIRRUP_DIAMETER, STIRRUP_SIZES[-1])
    )
    return float(np.max(1 - pushed / drawn, initial=0))


def _chart(context: CantileverContext, case: PileBendingCase) -> Chart:
    piles = context.grid.piles
    diameters = sorted(piles.diameters)
    per_area = case.bars * np.pi / 4 * CM2_PER_M2

    def solve(area: Values, diameter: Values) -> list[Values]:
        bar = np.sqrt(area / per_area)
        thinnest, thickest = _bar_limits(diameter, case.bars, piles.cover)
        capacity = least_bending_capacity(diameter, case.bars, bar, piles.cover, case.fck)
        return [np.where((thinnest <= bar) & (bar <= thickest), capacity, np.inf)]

    areas = per_area * floats(BAR_SIZES) ** 2
    ends = per_area * np.concatenate(_bar_limits(floats(diameters), case.bars, piles.cover)) ** 2
    steel = context.axis("As", log=True, reach=(areas[0] / _MARGIN, areas[-1] * _MARGIN))
    samples = context.span(areas[0], areas[-1], ends, log=True, every=4)
    fan = Fan.sweep(steel, samples, [context.axis("MRd", log=True)], diameters, context.labels(diameters, "m"), solve)
    names = [context.say("CB.cage", bars=case.bars, bar=1000 * bar) for bar in BAR_SIZES]
    cages = [Guide(name, steel, area) for name, area in zip(names, areas.tolist(), strict=True)]
    drawn = [diameter for diameter in diameters if diameter not in fan.missing]
    return Chart(
        [replace(fan.panels[0], guides=cages)],
        context.say("key.diameter"),
        context.say("CB.basis", cover=1000 * piles.cover),
        pile_sketch(),
        fan.worked(context.story("CB.worked", "diameter", "As", "M"), _worked_area(fan, areas)),
        warnings=[context.say("CB.crowded", diameter=fan.missing)] if fan.missing else [],
        notes=context.say_all(
            "CB.notes",
            least=100 * LEAST_STEEL,
            most=100 * MOST_STEEL,
            stirrup=1000 * STIRRUP_SIZES[-1],
            loss=np.ceil(100 * _stirrup_loss(drawn, piles.cover, case)),
        ),
    )


def _worked_area(fan: Fan, areas: Array) -> float | None:
    """That of a real cage on the curve that the worked reading takes, if it has one."""
    curves = fan.panels[0].visible
    on_curve = [area for area in areas.tolist() if curves and middle(curves).x[0] <= area <= middle(curves).x[-1]]
    return middle(on_curve) if on_curve else None


CB = Family(
    "CB", lambda grid: (PileBendingCase(fck, bars) for fck in grid.piles.fck for bars in grid.piles.bars), _chart
)
