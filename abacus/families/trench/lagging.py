"""DL: the thickness of timber lagging.

A design sizes planks for the greatest pressure of every load case. The thrust E does not tell that, since cohesion
gathers it at the bottom, so this sheet starts from the soil.
"""

import numpy as np

from abacus.charts.model import Chart, Curve, Guide, Panel, Route, Worked, curves
from abacus.charts.worked import middle
from abacus.families.family import Family, NoCase, single
from abacus.families.member_basis import basis_line, basis_warnings
from abacus.families.trench.grid import MemberGrid, TrenchContext
from abacus.families.trench.sketches import lagging_sketch
from abacus.families.trench.water import NO_SAND, THICKEST_PLANK_CM, plank_allowance
from solvers.arrays import Array, Values, floats
from solvers.earth.coefficients import caquot_kerisel
from solvers.earth.pressures import MINIMUM_THRUST_RATIO
from solvers.earth.strata import SOFT_FROM
from solvers.members.piles import LAGGING_ARCHING, plank_in_bending
from solvers.members.sections import KPA_PER_MPA
from sweeps.refinement import refined
from sweeps.trench import column

_CM_PER_M = 100
_PHIS = (10.0, 15.0, 20.0, 25.0, 30.0, 35.0)
_PRESSURES = (5.0, 130.0)  # kPa
_LEAST_SHARE = 2 * MINIMUM_THRUST_RATIO  # of σv: the triangle of E_min, at the bottom
_SURCHARGES = 2  # in σv, since the triangular shape carries the surcharge's whole thrust down to twice its pressure
_WORKED = {"H": 4.5, "gamma": 18.0, "q": 10.0, "c": 5.0, "phi": 20.0, "hw": 1.0}


def _plank_cm(members: MemberGrid, peak: Values, spacing: Values) -> Array:
    """The thickness under a peak pressure of the soil, which arches."""
    return _CM_PER_M * members.rules.plank_thickness(LAGGING_ARCHING * peak, spacing)


def _active_share(ka: Values, strength: Values) -> Array:
    """The active pressure over σv, for a cohesion of `strength` times σv."""
    return floats(ka - 2 * strength * np.sqrt(ka))


def _soil_curves(context: TrenchContext) -> list[Curve]:
    """Each runs down to the minimum. The undrained one has Ka = 1, and begins where clay is no longer soft."""
    soils = [(context.voice.show(phi, "°"), float(caquot_kerisel(phi)[0]), 0.0) for phi in _PHIS]
    lines = []
    for look, (label, ka, weakest) in enumerate([*soils, ("su", 1.0, 1 / SOFT_FROM)]):
        strengths = context.span(weakest, (ka - _LEAST_SHARE) / (2 * ka**0.5))
        lines.append(Curve(label, strengths, _active_share(ka, strengths), look))
    return lines


def _plank_curves(context: TrenchContext, peaks: Array) -> list[Curve]:
    members = context.grid.members
    spacings = column(members.pile_spacings)
    peaks, planks = refined(peaks, lambda peak: _plank_cm(members, peak, spacings), np.array([False]))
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
    members, share_axis = context.grid.members, context.axis("peak_share")
    least = Guide(context.say("DL.least", least=_LEAST_SHARE), share_axis, _LEAST_SHARE)
    by_soil, by_spacing = context.say_all("DL.panels", surcharges=_SURCHARGES)
    panels = [
        Panel(context.axis("strength_share", low=0), share_axis, _soil_curves(context), guides=[least], title=by_soil),
        Panel(
            context.axis("p"),
            context.axis("t"),
            _plank_curves(context, context.span(*_PRESSURES, log=True)),
            title=by_spacing,
        ),
    ]
    stress, spacing = _WORKED["gamma"] * _WORKED["H"] + _SURCHARGES * _WORKED["q"], middle(members.pile_spacings)
    strength = _WORKED["c"] / stress
    share = float(_active_share(caquot_kerisel(_WORKED["phi"])[0], strength))
    pressure = share * stress
    plank = float(_plank_cm(members, pressure, spacing))
    story = context.say(
        "DL.worked", **_WORKED, stress=stress, strength=strength, share=share, p=pressure, e=spacing, t=plank
    )
    wet = pressure + plank_allowance(_WORKED["hw"])
    wet_story = context.say("DL.worked_wet", hw=_WORKED["hw"], p=wet, t=_plank_cm(members, wet, spacing))
    limits = context.say_all("DL.warnings", added=plank_allowance(1.0), thickest=THICKEST_PLANK_CM, **NO_SAND)
    band = context.voice.say_those("trench.DL", {"band": panels[-1].has_bands})
    return Chart(
        panels,
        "",
        _basis(context),
        lagging_sketch(loaded=True),
        Worked({0: (strength, share), 1: (pressure, plank)}, story),
        warnings=[*basis_warnings(context.voice, members), *_stress_warnings(context), *limits],
        notes=[wet_story, *context.say_all("DL.notes", least=_LEAST_SHARE), *band],
        routes=[Route((index,)) for index in range(len(panels))],
    )


DL = Family("DL", single, _chart)
