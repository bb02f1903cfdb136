"""AT and AB: how far apart each tendon may stand, and the bond length that it needs."""

from dataclasses import replace

import numpy as np

from abacus.charts.fan import Fan, Solve
from abacus.charts.model import Axis, Chart
from abacus.families.anchors.grid import AnchorsContext
from abacus.families.anchors.sketches import anchor_sketch
from abacus.families.family import Family, NoCase, single
from abacus.inputs.catalogues.sections import tendons
from solvers.anchors.tendons import bond_length
from solvers.arrays import Array, Values
from solvers.members.sections import KPA_PER_MPA

_FORCES, _SPACINGS = (30.0, 500.0), (1.0, 4.0)  # kN/m on one row; m
_BONDS, _LENGTHS = (30.0, 1000.0), (1.0, 30.0)  # kPa; m
_GROUT, _GROUT_OVER_BOND = 25.0, 30  # MPa, the manual's grout; the least ratio of its strength to the bond


def _by_tendon(
    context: AnchorsContext, family: str, x: Axis, samples: Array, y: Axis, solve: Solve, at: float
) -> Chart:
    """`solve` is given each tendon's place in the grid's list."""
    names = context.grid.tendons
    fan = Fan.sweep(x, samples, [y], range(len(names)), names, solve)
    return Chart(
        fan.panels,
        context.say("key.tendon"),
        context.say(f"{family}.basis"),
        anchor_sketch(),
        fan.worked(lambda index, x, y: context.say(f"{family}.worked", tendon=names[index], x=x, y=y), share=at),
        notes=context.say_all(f"{family}.notes", grout=_GROUT),
    )


def _column(context: AnchorsContext, attribute: str, index: Values) -> Array:
    return np.take([getattr(tendons()[name], attribute) for name in context.grid.tendons], np.asarray(index, int))


def _spacing_chart(context: AnchorsContext, _case: NoCase) -> Chart:
    spacing = context.axis("spacing", low=_SPACINGS[0], high=_SPACINGS[1], log=True)
    force, forces = context.axis("row_force", log=True), context.span(*_FORCES, log=True)
    return _by_tendon(
        context, "AT", force, forces, spacing, lambda x, i: [_column(context, "working_load", i) / x], 0.4
    )


def _bond_chart(context: AnchorsContext, _case: NoCase) -> Chart:
    def solve(bond: Values, index: Values) -> list[Values]:
        return [bond_length(_column(context, "tabulated_test", index), _column(context, "hole", index), bond)]

    length = context.axis("Lb", low=_LENGTHS[0], high=_LENGTHS[1], log=True)
    chart = _by_tendon(context, "AB", context.axis("qs", log=True), context.span(*_BONDS, log=True), length, solve, 0.2)
    evidence = (_BONDS[0] / 2, _GROUT * KPA_PER_MPA / _GROUT_OVER_BOND)
    return replace(chart, panels=[replace(chart.panels[0], evidence=evidence)])


AT = Family("AT", single, _spacing_chart)
AB = Family("AB", single, _bond_chart)
