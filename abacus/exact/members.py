"""`abacus calc strut` and `abacus calc beam`."""

import re
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field

from abacus.base.messages import Message
from abacus.exact.method import Method
from abacus.exact.results import Result
from abacus.inputs.catalogues.sections import beam_sections, steel_sections
from abacus.inputs.member_basis import MemberBasis
from abacus.inputs.validation import FieldError, Range
from abacus.text.wording import Voice
from solvers.members.code import MemberCode, governing, least
from solvers.members.limit_states import LimitStates
from solvers.members.sections import Pole, SteelSection, StrutSection
from sweeps.members import strut_limits

_POLE = re.compile(r"[ØøDd⌀] ?(\d+(?:\.\d+)?)")
_POLE_SIZES = (8, 60)  # cm


class StrutCase(MemberBasis):
    """The characteristic force that a pin-ended strut takes, with its own weight and a person on it."""

    section: str = Field(description="Of the catalogue, or a pole such as Ø20 or D20.")
    length: Annotated[float, Range(0.1, 40, "m")]
    wale: str | None = Field(None, description="The section that a pole bears on; else its whole end bears.")

    @property
    def strut(self) -> StrutSection:
        if not (pole := _POLE.fullmatch(self.section)):
            return steel_sections([self.section], location=("section",))[0]
        if not _POLE_SIZES[0] <= float(pole[1]) <= _POLE_SIZES[1]:
            raise FieldError(
                ("section",), self.section, Message("refusals.exact.pole", low=_POLE_SIZES[0], high=_POLE_SIZES[1])
            )
        return Pole(float(pole[1]) / 100)

    @property
    def flange_width(self) -> float:
        return float(beam_sections([self.wale], location=("wale",))[0].flange_width) if self.wale else float("inf")


@dataclass(frozen=True)
class StrutCapacity(Result):
    topic = "members.result"

    capacity_kN: float
    governs: str
    slenderness: float
    code: str


def _solve_strut(case: StrutCase, voice: Voice) -> StrutCapacity:
    code, section = case.member_code(), case.strut
    limits = strut_limits(code, section, case.length, case.flange_width)
    governs = governing(limits)
    if case.length > code.turning_lengths(section)[-1]:
        governs = "slenderness"
    elif governs == "buckling" and not code.is_superseded:
        governs = "buckling_with_bending"
    slenderness = float(case.length / section.least_radius)
    return StrutCapacity(float(least(limits)), governs, slenderness, code.name, warnings=_warnings(code, voice))


class BeamCase(MemberBasis):
    """The characteristic moment and shear that a pile or a wale takes about its strong axis."""

    section: str = Field(description="An I section of the catalogue.")
    unbraced: Annotated[float, Range(0, 20, "m")] = Field(0, description="Lb, with Cb = 1.")
    hung_every: Annotated[float, Range(0, 12, "m")] = Field(0, description="For a wale, which its weight bends too.")

    @property
    def beam(self) -> SteelSection:
        return beam_sections([self.section], location=("section",))[0]


@dataclass(frozen=True)
class BeamCapacity(Result):
    topic = "members.result"

    moment_kNm: float
    shear_kN: float | None  # None by the allowable stresses, which check none
    governs: str
    code: str


def _solve_beam(case: BeamCase, voice: Voice) -> BeamCapacity:
    code, section = case.member_code(), case.beam
    limits = {"yielding": code.pile_moment(section), "lateral_buckling": code.pile_moment(section, case.unbraced)}
    governs, shear = governing(limits), None
    if isinstance(code, LimitStates):
        shear = float(code.shear(section))
        if governs == "yielding" and not code.steel.has_compact_flange(section):
            governs = "flange_buckling"
    moment = float(code.wale_moment(section, case.unbraced, 0.0, case.hung_every))
    return BeamCapacity(moment, shear, governs, code.name, warnings=_warnings(code, voice))


def _warnings(code: MemberCode, voice: Voice) -> list[str]:
    return voice.say_those("design.warnings", {"superseded": code.is_superseded})


METHODS: dict[str, Method[Any]] = {"strut": Method(StrutCase, _solve_strut), "beam": Method(BeamCase, _solve_beam)}
