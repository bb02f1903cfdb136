"""The working of timber shoring."""

from collections.abc import Iterator

from abacus.reports.by_hand.steps import WorkedCheck, check_title, steps
from abacus.reports.by_hand.struts import strut_capacity
from abacus.text.wording import Voice
from solvers.members.code import least
from solvers.members.limit_states import LimitStates
from solvers.members.sections import CM2_PER_M2, KPA_PER_MPA
from sweeps.design.parts import SHORTEST_STRUT
from sweeps.design.shallow_parts import Timbering


def timber_working(timbering: Timbering, voice: Voice) -> Iterator[WorkedCheck]:
    kind, limits, cut, code = timbering.kind, timbering.limits, timbering.cut, timbering.problem.code
    length = max(timbering.gap, SHORTEST_STRUT)
    values = {
        **limits,
        "boards": cut.boards[kind.level_spacing, timbering.foot],
        "stresses": [stress / KPA_PER_MPA for stress in code.timber_stresses],
        "kind": kind,
        "a": cut.arching,
        "p": cut.pressure.uniform,
        "Q": timbering.problem.equipment,
        "seat": CM2_PER_M2 * kind.seat,
        "rating": least(limits),
        "use": 100 * cut.pressure.uniform / least(limits) if least(limits) else float("inf"),
    }

    def lines(key: str) -> list[str]:
        return steps(voice, f"timber.{key}", **values)

    if kind.screw_rating:
        capacity = lines("screw")
    elif isinstance(code, LimitStates):
        capacity = strut_capacity(kind.strut, length, code, voice)
    else:
        slenderness, allowed = length / kind.strut.least_radius, code.timbering_strut(kind.strut, length)
        capacity = steps(voice, "timber.pole_1997", slenderness=slenderness, allowed=allowed)
    yield WorkedCheck(voice.say("report.hand.forces"), lines("forces"))
    yield WorkedCheck(voice.say("report.properties.roles.board"), lines("boards"))
    if kind.wale:
        yield WorkedCheck(voice.say("report.properties.roles.wale"), lines("wales"))
    yield WorkedCheck(voice.say("report.properties.roles.strut"), capacity + lines("struts"))
    yield WorkedCheck(check_title("timber_strength", voice), lines("use"))
