"""TG: the largest load-temperature gradient, by section."""

from dataclasses import replace
from typing import NamedTuple

from abacus.charts.fan import Fan
from abacus.charts.model import Chart, Region
from abacus.families.family import Family
from abacus.families.thermal.grid import ThermalContext
from abacus.families.thermal.sketches import cut_sketch
from abacus.families.thermal.tables import area_table
from solvers import thermal
from solvers.arrays import Values, floats
from solvers.members.sections import CM2_PER_M2

_VOLUMES = (5.0, 1000.0)  # D·t·l/β, m³
_OFF_THE_SHEET = 1e4  # times a gradient
_LEAST_MEASURED = thermal.LEAST_WALL_HEIGHT * thermal.LEAST_SPACING * thermal.LEAST_LENGTH / thermal.SOFTEST_SOIL


class GradientBySectionCase(NamedTuple):
    wall: str


def _unstudied(rigid: bool) -> list[Region]:
    """Under the line of the least η studied, and over that of the greatest. Along each, G is in step with D·t·l/β."""
    volumes = floats([_LEAST_MEASURED, _VOLUMES[1]])
    regions = []
    for ratio, outwards in zip(thermal.STUDIED_RATIOS, (1 / _OFF_THE_SHEET, _OFF_THE_SHEET), strict=True):
        edge = thermal.restrained_gradient(ratio * volumes / CM2_PER_M2) * thermal.largest_share(ratio, rigid)
        regions.append(Region(floats([*volumes, *volumes[::-1]]), floats([*edge, *outwards * edge[::-1]])))
    return regions


def _chart(context: ThermalContext, case: GradientBySectionCase) -> Chart:
    struts, rise = context.grid.areas(), context.grid.temperature_rise

    def gradient(volume: Values, area: Values) -> list[Values]:
        share = thermal.largest_share(thermal.stiffness_ratio(area, volume, 1, 1, 1), case.wall == "rigid")
        return [thermal.restrained_gradient(area) * share]

    fan = Fan.sweep(
        context.axis("volume", low=_VOLUMES[0], high=_VOLUMES[1], log=True),
        context.span(*_VOLUMES, log=True),
        [context.axis("G", log=True, twin=(context.axis("thermal_load", log=True), rise))],
        [strut.value for strut in struts],
        [strut.name for strut in struts],
        gradient,
        (_LEAST_MEASURED, _VOLUMES[1]),
    )
    names = {area: name for name, area in struts}
    return Chart(
        [replace(fan.panels[0], beyond=_unstudied(case.wall == "rigid"))],
        context.say("key.strut"),
        context.say(f"TG.basis_{case.wall}", rise=rise),
        cut_sketch(),
        fan.worked(
            lambda area, x, g: context.say("TG.worked", strut=names[area], x=x, G=g, load=g * rise, rise=rise), 100
        ),
        warnings=[context.say("narrow")],
        notes=[
            context.say("TG.other_struts", smallest=_VOLUMES[0]),
            context.say("soil_factor"),
            context.say("TG.shaded", ratios=thermal.STUDIED_RATIOS, least=_LEAST_MEASURED),
        ],
        table=area_table(context),
    )


TG = Family("TG", lambda grid: map(GradientBySectionCase, grid.walls), _chart)
