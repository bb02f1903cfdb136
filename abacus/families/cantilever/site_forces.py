"""CF and CS: site sheets, which give the embedment and one pile's design forces against the height of the cut."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from abacus.charts.fan import Fan
from abacus.charts.model import Axis, Chart
from abacus.families.cantilever.grid import CantileverContext
from abacus.families.cantilever.sketches import wall_sketch
from abacus.families.family import Family, sheet_code
from solvers.arrays import Array, Values, floats
from solvers.cantilever import Cantilever, solve_cantilever, tension_depth
from solvers.concrete import LOAD_FACTOR

_HEIGHTS = (1.0, 5.0)  # m; higher walls are uneconomic
_LEAST_EMBEDMENT = 0.5  # m
# Where the scales begin, kN·m and kN. The lightest pile on CB and CV resists more, so nothing is lost below them.
_LEAST_MOMENT, _LEAST_SHEAR = 10.0, 20.0
_WIDEST_SPACING = 3  # diameters


class RetainedSoil(NamedTuple):
    phi: float


class SiteForcesCase(NamedTuple):
    phi: float
    spacing: float


def _fan(
    context: CantileverContext, phi: float, answers: Sequence[Axis], pick: Callable[[Cantilever], Sequence[Array]]
) -> Fan:
    site = context.grid.sites
    cohesions = sorted({0.0, *site.cohesions})

    def solve(height: Values, cohesion: Values) -> list[Values]:
        wall = solve_cantilever(height, site.unit_weight, cohesion, phi, site.surcharge, site.passive_factor)
        return [np.where(wall.has_thrust, answer, np.inf) for answer in pick(wall)]

    standing = tension_depth(site.unit_weight, floats(cohesions), phi, site.surcharge)
    heights = context.axis("H", low=_HEIGHTS[0], high=_HEIGHTS[1])
    labels = context.labels(cohesions, "kPa")
    return Fan.sweep(heights, context.span(*_HEIGHTS, standing), answers, cohesions, labels, solve)


def _basis(context: CantileverContext, family: str) -> str:
    site = context.grid.sites
    own = context.say(f"{family}.basis", gamma=site.unit_weight, q=site.surcharge, load=LOAD_FACTOR)
    return f"{own} {context.say('basis')}"


def _embedment_chart(context: CantileverContext, case: RetainedSoil) -> Chart:
    fan = _fan(context, case.phi, [context.axis("F", low=_LEAST_EMBEDMENT, log=True)], lambda wall: [wall.embedment])
    return Chart(
        fan.panels,
        context.say("key.cohesion"),
        _basis(context, "CF"),
        wall_sketch(),
        fan.worked(context.story("CF.worked", "c", "H", "F"), share=0.7),
        warnings=[context.say("dry_out")],
        notes=[
            *context.say_all("CF.notes", least=_LEAST_EMBEDMENT, forces=context.refer(sheet_code("CS", case.phi))),
            context.say("departs.factor", factor=context.grid.sites.passive_factor),
        ],
    )


def _forces_chart(context: CantileverContext, case: SiteForcesCase) -> Chart:
    answers = [context.axis("Md", low=_LEAST_MOMENT, log=True), context.axis("Vd", low=_LEAST_SHEAR, log=True)]
    per_pile = LOAD_FACTOR * case.spacing
    fan = _fan(context, case.phi, answers, lambda wall: [per_pile * wall.moment, per_pile * wall.shear])
    worked = fan.worked(context.story("CS.worked", "c", "H", "M", "V"), share=0.7)
    on_scales = worked and worked.points[0][1] >= _LEAST_MOMENT and worked.points[1][1] >= _LEAST_SHEAR
    return Chart(
        fan.panels,
        context.say("key.cohesion"),
        _basis(context, "CS"),
        wall_sketch(),
        worked if on_scales else None,
        "column",
        warnings=[context.say("dry_out")],
        notes=[
            *context.say_all(
                "CS.notes",
                M=_LEAST_MOMENT,
                V=_LEAST_SHEAR,
                thinnest=np.ceil(100 * case.spacing / _WIDEST_SPACING) / 100,
                spacing=case.spacing,
                embedment=context.refer(sheet_code("CF", case.phi)),
                bars=context.refer("CB"),
                stirrups=context.refer("CV"),
            ),
            context.say("departs.factor", factor=context.grid.sites.passive_factor),
            context.say("departs.shear"),
        ],
        routes=fan.routes,
    )


# A pack of CS needs the embedment too.
CF = Family("CF", lambda grid: map(RetainedSoil, grid.sites.phi), _embedment_chart, also_called=("CS",))
CS = Family(
    "CS",
    lambda grid: (SiteForcesCase(phi, spacing) for phi in grid.sites.phi for spacing in grid.sites.spacings),
    _forces_chart,
)
