"""CE and CM: a cantilever's embedment and forces, as ratios that serve any height."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from abacus.charts.fan import Fan
from abacus.charts.model import Chart
from abacus.families.cantilever.grid import CantileverContext, CantileverGrid
from abacus.families.cantilever.sketches import wall_sketch
from abacus.families.family import Family
from solvers.arrays import Values
from solvers.cantilever import solve_cantilever

_PHIS = (20.0, 40.0)
_ANSWERS = {"CE": ("embedment", "moment_depth"), "CM": ("moment", "shear")}


class RatiosCase(NamedTuple):
    factor: float
    surcharge_ratio: float


def _cases(grid: CantileverGrid) -> Iterator[RatiosCase]:
    return (RatiosCase(factor, ratio) for factor in grid.passive_factors for ratio in grid.surcharge_ratios)


def _chart(family: str, context: CantileverContext, case: RatiosCase) -> Chart:
    cohesions = sorted(context.grid.cohesion_ratios)

    def solve(phi: Values, cohesion: Values) -> list[Values]:
        wall = solve_cantilever(1.0, 1.0, cohesion, phi, case.surcharge_ratio, case.factor)
        return [getattr(wall, name) for name in _ANSWERS[family]]

    answers = [context.axis(f"{name}_ratio", log=True) for name in _ANSWERS[family]]
    phi = context.axis("phi", low=_PHIS[0], high=_PHIS[1])
    fan = Fan.sweep(phi, context.span(*_PHIS), answers, cohesions, context.labels(cohesions), solve)
    return Chart(
        fan.panels,
        context.say("key.cohesion_ratio"),
        context.say("basis"),
        wall_sketch(),
        fan.worked(context.story(f"{family}.worked", "c", "phi", "first", "second"), 30),
        warnings=[context.say("dry_out")],
        notes=[context.say("departs.factor", factor=case.factor), *context.say_all(f"{family}.notes")],
    )


CE = Family("CE", _cases, partial(_chart, "CE"))
CM = Family("CM", _cases, partial(_chart, "CM"))
