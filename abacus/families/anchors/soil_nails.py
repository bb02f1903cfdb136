"""SN: the stability of a nailed cut."""

from dataclasses import replace
from typing import NamedTuple

from abacus.charts.fan import Fan
from abacus.charts.model import Chart, Route, Worked
from abacus.charts.worked import middle
from abacus.families.anchors.grid import AnchorsContext
from abacus.families.anchors.sketches import nail_sketch
from abacus.families.family import Family
from solvers.anchors.nails import NAIL_DIP, nailed_safety, required_cohesion

_FRICTIONS = (0.1, 1.0)  # tan φ
_EXAMPLE = (0.6, 0.12)  # the soil M of the worked reading: tan φ and N


class SoilNailsCase(NamedTuple):
    length_ratio: float


def _chart(context: AnchorsContext, case: SoilNailsCase) -> Chart:
    densities = sorted(context.grid.nails.densities)
    fan = Fan.sweep(
        context.axis("friction", low=0, high=_FRICTIONS[1]),
        context.span(*_FRICTIONS, every=3),
        [context.axis("N", low=0, reach=(_EXAMPLE[1],))],
        densities,
        context.labels(densities),
        lambda friction, density: [required_cohesion(friction, density, case.length_ratio)],
    )
    density = middle(densities)
    safety = nailed_safety(*_EXAMPLE, density, case.length_ratio)
    story = context.say("SN.worked", friction=_EXAMPLE[0], N=_EXAMPLE[1], d=density, A=_EXAMPLE[0] / safety, FS=safety)
    return Chart(
        # What is read is tan φ where the ray meets a curve.
        [replace(fan.panels[0], enter="y")],
        context.say("key.density"),
        context.say("SN.basis", dip=NAIL_DIP),
        nail_sketch(),
        Worked({0: _EXAMPLE}, story, ray=True),
        notes=context.say_all("SN.notes"),
        routes=[Route((0,))],
    )


SN = Family("SN", lambda grid: map(SoilNailsCase, grid.nails.length_ratios), _chart)
