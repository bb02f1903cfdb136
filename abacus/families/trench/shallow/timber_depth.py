"""TD: how deep each type of timber shoring may go."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from abacus.charts.fan import Fan
from abacus.charts.model import Chart, Guide, Route, Worked
from abacus.families.family import Family, sheet_code
from abacus.families.member_basis import basis_line, basis_warnings
from abacus.families.trench.grid import TrenchContext
from abacus.families.trench.shallow import boards, soil_fan
from abacus.families.trench.shallow.sketches import timber_sketch
from abacus.families.trench.shallow.soil_fan import SoilFanCase
from abacus.inputs.catalogues.timber_types import timber_types, timber_words
from solvers.earth.cracks import standing_depth
from solvers.members.code import MemberCode, governing, least
from solvers.members.piles import LAGGING_ARCHING
from solvers.shallow.pressure import USUAL_DEPTH
from solvers.shallow.timbering import OVERHANG, TimberType, pressure_limits
from solvers.walls.braced import EQUIPMENT_LOAD

_LONGEST_STRUT = 2.0  # m

_WORKED_DEPTH = 2.0
_CM_PER_M = 100


class _Rated(NamedTuple):
    kind: TimberType
    name: str  # as printed
    rating: float
    member: str  # that governs
    unarched: float  # the rating where the boards take all of the pressure


def _rated(kind: TimberType, name: str, code: MemberCode) -> _Rated:
    strut = code.timbering_strut(kind.strut, _LONGEST_STRUT)
    arched, unarched = (
        pressure_limits(kind, code.timber_stresses, strut, share, boards.worst_forces(kind))
        for share in (LAGGING_ARCHING, 1.0)
    )
    return _Rated(kind, name, float(least(arched)), governing(arched), float(least(unarched)))


def _rounded_down(value: float) -> float:
    return math.floor(10 * value + 1e-9) / 10


def _chart(trench_context: TrenchContext, case: SoilFanCase) -> Chart:
    context, members = replace(trench_context, kind="shallow"), trench_context.grid.members
    types = [
        _rated(kind, timber_words(key, context.voice), members.member_code())
        for key, kind in timber_types().items()
        if kind.charted
    ]
    pressure = context.axis("p", low=0)
    feet = [boards.foot(each.kind) for each in types]
    fan = soil_fan.soil_fan(
        context, case, pressure, partial(boards.pressure, min(feet)), boards.SHALLOWEST, USUAL_DEPTH
    )
    guides = [Guide(_label(context, each), pressure, each.rating) for each in types if each.rating > 0]
    unrated = [each.name for each in types if each.rating <= 0]
    values = {
        "box": context.refer(sheet_code("BX", *case)),
        "usual": USUAL_DEPTH,
        "overhang": OVERHANG,
        "tight": [each.name for each in types if each.kind.joints == "tongued"],
    }
    return Chart(
        [replace(fan.panels[0], guides=guides)],
        context.say("key"),
        " ".join(
            [
                soil_fan.ground_basis(context),
                basis_line(context.voice, members, timber=True),
                context.say("TD.basis", length=_LONGEST_STRUT, equipment=EQUIPMENT_LOAD),
            ]
        ),
        timber_sketch(),
        _worked(context, fan, types),
        warnings=[
            *basis_warnings(context.voice, members),
            context.say("TD.pipe", bore=boards.PIPE_BORE_MM, foot=min(feet), shallowest=boards.SHALLOWEST),
            *context.voice.say_those("shallow.TD", {"custom": True, "unrated": unrated}, names=unrated),
        ],
        notes=[
            *context.say_all("TD.notes", **values),
            _gaps(context, case),
            *soil_fan.ground_notes(context, pressure.symbol),
        ],
        routes=[Route((0,))],
        table=[context.say_all("TD.header", unit=context.voice.unit("kPa")), *(_row(context, each) for each in types)],
    )


def _label(context: TrenchContext, rated: _Rated) -> str:
    return rated.name if rated.kind.chosen else context.say("TD.never", name=rated.name)


def _row(context: TrenchContext, rated: _Rated) -> list[str]:
    kind, voice = rated.kind, context.voice

    def in_cm(*sizes: float) -> str:
        return " × ".join(voice.show(_CM_PER_M * size) for size in sizes)

    joints = context.say(f"TD.joints.{kind.joints}", centres=in_cm(kind.board_centres))
    rating, unarched = (voice.show(_rounded_down(p) / voice.unit_size("kPa")) for p in (rated.rating, rated.unarched))
    return [
        rated.name,
        f"{in_cm(kind.board_thickness, kind.board_width)} {joints}",
        in_cm(*kind.wale) if kind.wale else "–",
        f"Ø{in_cm(kind.strut_diameter)}",
        in_cm(kind.strut_spacing, kind.level_spacing),
        rating if unarched == rating else f"{rating} ({unarched})",
        context.say(f"TD.members.{rated.member}"),
    ]


def _gaps(context: TrenchContext, case: SoilFanCase) -> str:
    """Down to where each soil stands by itself, if that is on the sheet."""
    phis = sorted(context.grid.phi_above)
    depths = [_rounded_down(standing_depth(soil_fan.dry_ground(context.grid, case.cohesion, phi))) for phi in phis]
    standing = [
        context.say("TD.stands", depth=depth, phi=phi)
        for phi, depth in zip(phis, depths, strict=True)
        if depth > boards.SHALLOWEST
    ]
    return context.say("TD.gaps" if standing else "TD.no_gaps", depths=standing)


def _worked(context: TrenchContext, fan: Fan, types: Sequence[_Rated]) -> Worked | None:
    def story(phi: float, depth: float, pressure: float) -> str:
        # Open boards are left out, as their rating alone does not allow them.
        closed = [each for each in types if each.kind.chosen and each.kind.joints != "open"]
        names = [each.name for each in closed if each.rating >= pressure]
        verdict = context.say("TD.serve" if names else "TD.none_serves", names=names)
        return context.say("TD.worked", phi=phi, H=depth, p=pressure, verdict=verdict)

    return fan.worked(story, at=_WORKED_DEPTH)


TD = Family("TD", soil_fan.cases, _chart, curves=soil_fan.depths_covered)
