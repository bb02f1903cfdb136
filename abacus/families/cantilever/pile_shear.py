"""CV: the shear capacity of round concrete piles."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from abacus.charts.fan import Fan
from abacus.charts.model import Chart
from abacus.families.cantilever.grid import CantileverContext
from abacus.families.cantilever.pile_bending import BAR_SIZES, STIRRUP_SIZES
from abacus.families.cantilever.sketches import pile_sketch
from abacus.families.family import Family
from solvers.arrays import Values, floats
from solvers.concrete import CLOSE_STIRRUPS_FROM, Shear, effective_diameter, shear_resistance
from solvers.members.sections import CM2_PER_M2

_MOST_STIRRUPS = 25.0  # cm²/m
_PITCHES = (0.075, 0.10, 0.125, 0.15, 0.20, 0.25, 0.30)  # m


class PileShearCase(NamedTuple):
    fck: float


def _stirrup_table(context: CantileverContext) -> list[list[str]]:
    """Asw/s of each bar at each pitch."""
    rows = [[context.say("CV.corner"), *(context.say("CV.every", pitch=pitch) for pitch in _PITCHES)]]
    for bar in STIRRUP_SIZES:
        areas = 2 * np.pi * bar**2 / 4 * CM2_PER_M2 / floats(_PITCHES)
        rows.append([context.voice.show(1000 * bar, "mm"), *context.labels(np.floor(10 * areas) / 10, ".1 cm²/m")])
    return rows


def _chart(context: CantileverContext, case: PileShearCase) -> Chart:
    piles = context.grid.piles
    diameters = sorted(piles.diameters)

    def resistance(diameter: Values) -> Shear:
        return shear_resistance(effective_diameter(diameter, piles.cover, BAR_SIZES[-1]), case.fck)

    def solve(stirrups: Values, diameter: Values) -> list[Values]:
        shear, area = resistance(diameter), stirrups / CM2_PER_M2
        return [np.where(area >= shear.least_stirrups, shear.capacity(area), np.inf)]

    shear = resistance(floats(diameters))
    least = shear.least_stirrups * CM2_PER_M2
    close = (CLOSE_STIRRUPS_FROM * shear.crushing - shear.concrete) / shear.per_stirrup_area * CM2_PER_M2
    samples = context.span(0, max(_MOST_STIRRUPS, 2 * least.max()), [*least, *close])
    labels = context.labels(diameters, "m")
    fan = Fan.sweep(context.axis("Asw", low=0), samples, [context.axis("VRd", log=True)], diameters, labels, solve)
    curves = [curve.banded_where(curve.x > close[curve.look]) for curve in fan.panels[0].curves]
    pitches = [
        context.say("CV.pitch", pitch=np.floor(100 * pitch) / 100, diameter=diameter)
        for pitch, diameter in zip(shear.widest_spacing, diameters, strict=True)
    ]
    return Chart(
        [replace(fan.panels[0], curves=curves)],
        context.say("key.diameter"),
        context.say("CV.basis", cover=1000 * piles.cover, bar=1000 * BAR_SIZES[-1]),
        pile_sketch(),
        fan.worked(context.story("CV.worked", "diameter", "Asw", "V"), share=0.2),
        notes=context.say_all("CV.notes", pitches=pitches),
        table=_stirrup_table(context),
    )


CV = Family("CV", lambda grid: map(PileShearCase, grid.piles.fck), _chart)
