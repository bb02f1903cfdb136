"""DL: the thickness of timber lagging."""

import numpy as np

from abacus.charts.model import Chart, Curve, Panel, Route, Worked, curves
from abacus.charts.worked import middle, round_between
from abacus.families.family import Family, NoCase, single
from abacus.families.member_basis import basis_line, basis_warnings
from abacus.families.trench.grid import MemberGrid, TrenchContext
from abacus.families.trench.sketches import lagging_sketch
from abacus.families.trench.wall_chart import soil_thrust_range, some_depths
from abacus.families.trench.water import NO_SAND, THICKEST_PLANK_CM, plank_allowance
from solvers.arrays import Array, Values
from solvers.earth.pressures import Shape, shaped_thrust
from solvers.members.piles import LAGGING_ARCHING, plank_in_bending
from solvers.members.sections import KPA_PER_MPA
from sweeps.refinement import refined
from sweeps.trench import column

_CM_PER_M = 100


def plank_cm(members: MemberGrid, peak: Values, spacing: Values) -> Array:
    """The thickness under a peak pressure of the soil, which arches."""
    return _CM_PER_M * members.rules.plank_thickness(LAGGING_ARCHING * peak, spacing)


def _plank_curves(context: TrenchContext, peaks: Array) -> list[Curve]:
    members = context.grid.members
    spacings = column(members.pile_spacings)
    peaks, planks = refined(peaks, lambda peak: plank_cm(members, peak, spacings), np.array([False]))
    in_bending = _CM_PER_M * plank_in_bending(LAGGING_ARCHING * peaks, spacings, members.rules.plank_stress)
    lines = curves([f"e {text}" for text in context.labels(members.pile_spacings)], peaks, planks)
    return [line.banded_where(line.y > bending) for line, bending in zip(lines, in_bending, strict=True)]


def _basis(context: TrenchContext) -> str:
    members = context.grid.members
    rules = context.say("DL.basis", stress=members.rules.plank_stress / KPA_PER_MPA, share=LAGGING_ARCHING)
    given = context.voice.say_those("trench.DL", {"given": members.lagging_stress})
    return " ".join([basis_line(context.voice, members, timber=True), rules, *given])


def _stress_warnings(context: TrenchContext) -> list[str]:
    members = context.grid.members
    of_class = members.member_code().plank_stress
    return context.voice.say_those(
        "trench.DL",
        {"above_class": not members.rules.is_superseded and members.rules.plank_stress > of_class},
        given=members.lagging_stress,
        timber=members.timber_class,
        stress=of_class / KPA_PER_MPA,
    )


def _chart(context: TrenchContext, _case: NoCase) -> Chart:
    grid, members = context.grid, context.grid.members
    ranges = [soil_thrust_range(context, depth) for depth in grid.depths]
    thrusts = context.span(min(low for low, _ in ranges), max(high for _, high in ranges), log=True)

    def peak(depth: Values, shape: Shape, thrust: Values = thrusts) -> Array:
        return shaped_thrust(thrust, shape, depth, grid.first_strut).peak()

    depth, spacing = grid.depths[0], middle(members.pile_spacings)
    low, high = (float(peak(depth, "rectified", thrusts[0])), float(peak(grid.depths[-1], "triangular", thrusts[-1])))
    pressures = context.span(low, high, log=True)
    depths = some_depths(grid.depths)
    panels = [
        Panel(
            context.axis("E", log=True),
            context.axis("p", low=low, high=high, log=True),
            curves([f"H {text}" for text in context.labels(depths)], thrusts, peak(column(depths), shape)),
            title=context.say(f"case.shape.{shape}"),
        )
        for shape in ("triangular", "rectified")
    ]
    panels.append(Panel(context.axis("p"), context.axis("t"), _plank_curves(context, pressures)))
    thrust = round_between(*ranges[0])
    pressure = float(peak(depth, "triangular", thrust))
    plank = float(plank_cm(members, pressure, spacing))
    story = context.say("DL.worked", H=depth, E=thrust, p=pressure, e=spacing, t=plank)
    wet = grid.trench(depth, "mid")
    added = plank_allowance(wet.head)
    wet_story = context.say(
        "DL.worked_wet",
        hw=wet.head,
        E=thrust + wet.water_thrust,
        Ew=wet.water_thrust,
        added=added,
        p=pressure + added,
        t=plank_cm(members, pressure + added, spacing),
    )
    limits = context.say_all("DL.warnings", added=plank_allowance(1.0), thickest=THICKEST_PLANK_CM, **NO_SAND)
    band = context.voice.say_those("trench.DL", {"band": panels[-1].has_bands})
    return Chart(
        panels,
        "",
        _basis(context),
        lagging_sketch(loaded=True),
        Worked({0: (thrust, pressure), 2: (pressure, plank)}, story),
        columns=2,
        warnings=[*basis_warnings(context.voice, members), *_stress_warnings(context), *limits],
        notes=[wet_story, *context.say_all("DL.notes"), *band],
        routes=[Route((index,)) for index in range(len(panels))],
    )


DL = Family("DL", single, _chart)
