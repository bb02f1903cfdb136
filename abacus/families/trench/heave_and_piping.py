"""BH: base heave in clay, and piping."""

import numpy as np

from abacus.charts.model import Chart, Panel, Route, Worked, curves
from abacus.charts.worked import middle, round_between
from abacus.families.family import Family, NoCase, single
from abacus.families.trench.grid import TrenchContext
from abacus.families.trench.sketches import bottom_sketch
from abacus.families.trench.wall_chart import EMBEDMENT_FLOOR
from abacus.families.trench.water import NO_SAND
from solvers.arrays import Array, Values
from solvers.earth.bottom import HEAVE_FACTOR, PIPING_FACTOR, UPLIFT_FACTOR, heave_strength, piping_embedment
from solvers.earth.strata import SOFT_FROM
from sweeps.trench import column

_WIDTHS = (1.0, 2.0, 3.0, 4.0)  # m


def _chart(context: TrenchContext, _case: NoCase) -> Chart:
    grid = context.grid

    def strength(depth: Values, width: Values) -> Array:
        return heave_strength(grid.unit_weight * depth + grid.surcharge, depth, width, np.inf)

    deepest = max(grid.depths[-1], 3.0)
    depths, heads = context.span(min(grid.depths[0], 2.0), deepest), context.span(0, deepest)
    widths = [f"B {text}" for text in context.labels(_WIDTHS)]
    embedments = piping_embedment(grid.unit_weight, heads, column([0, np.inf]))
    heave, piping = context.say_all("BH.panels")
    longest = max(grid.one_level.longest_embedment, grid.two_levels.longest_embedment)
    panels = [
        Panel(
            context.axis("H"),
            context.axis("su"),
            curves(widths, depths, strength(depths, column(_WIDTHS))),
            title=heave,
        ),
        Panel(
            context.axis("hw", low=0),
            context.axis("f", low=0, high=longest),
            curves(["B < f", "B ≥ f"], heads, embedments),
            title=piping,
        ),
    ]
    depth, width, head = middle(grid.depths), middle(_WIDTHS), round_between(0, panels[1].visible[0].x[-1])
    needed, embedment = float(strength(depth, width)), float(piping_embedment(grid.unit_weight, head, 0.0))
    story = context.say("BH.worked", H=depth, B=width, su=needed, hw=head, f=embedment)
    further = {"heave": context.refer("HV"), "wall": context.refer("SC"), "damage": context.refer("DM")}
    return Chart(
        panels,
        "",
        context.say("BH.basis", gamma=grid.unit_weight, q=grid.surcharge, heave=HEAVE_FACTOR, piping=PIPING_FACTOR),
        bottom_sketch(),
        Worked({0: (depth, needed), 1: (head, embedment)}, story),
        notes=context.say_all("BH.notes", soft_from=SOFT_FROM, uplift=UPLIFT_FACTOR, **NO_SAND, **further),
        routes=[Route((0,)), Route((1,), floor=EMBEDMENT_FLOOR)],
    )


BH = Family("BH", single, _chart)
