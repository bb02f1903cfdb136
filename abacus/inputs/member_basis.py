"""The keys that choose how members are checked, the same in booklet files, site files and `abacus calc`."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, PlainValidator, StrictBool

from abacus.base.choices import Code
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs.validation import Model, Range, one_of
from solvers.members import timber
from solvers.members.allowable_stress import LAGGING_STRESS, AllowableStress
from solvers.members.code import MemberCode
from solvers.members.limit_states import LOAD_FACTORS, LimitStates
from solvers.members.sections import KPA_PER_MPA
from solvers.members.steel import Steel

GRADES = {"MR250": 250.0, "A36": 250.0, "A572-50": 345.0}  # fy, MPa
_WEAKEST, _STRONGEST = 200.0, 450.0


def _grade(value: object) -> str | float:
    if isinstance(value, str) and value in GRADES:
        return value
    if isinstance(value, int | float) and _WEAKEST <= value <= _STRONGEST:
        return float(value)
    raise InputError(Message("refusals.members.grade", one_of=one_of(list(GRADES)), low=_WEAKEST, high=_STRONGEST))


# In TOML, and on the command line, 1997 is a number.
CodeKey = Annotated[Code, BeforeValidator(lambda value: "1997" if value == 1997 else value)]


class MemberBasis(Model):
    code: CodeKey = "nbr"
    steel_grade: Annotated[str | float, PlainValidator(_grade)] = Field(
        "MR250", description=f"{', '.join(GRADES)}, or fy in MPa."
    )
    timber_class: Literal["C14", "C24", "D30", "D40", "D50", "D60"] = "D30"
    load_factor: Annotated[float, Range(1, 2.5)] | None = Field(None, description="1.4 for nbr and 1.6 for aisc.")
    long_term: StrictBool = Field(False, description="Timber stays loaded for over six months.")
    strut_eccentricity: Annotated[float, Range(0, 0.2, "m")] = 0
    strut_blow: Annotated[float, Range(0, 100, "kN")] = Field(0, description="From plant, at the middle of a strut.")

    @property
    def yield_strength(self) -> float:
        """MPa."""
        return GRADES[self.steel_grade] if isinstance(self.steel_grade, str) else self.steel_grade

    def member_code(self, lagging_stress: float | None = None) -> MemberCode:
        """lagging_stress: allowable in bending, MPa, if the user gave one."""
        given = lagging_stress and lagging_stress * KPA_PER_MPA
        if self.code == "1997":
            return AllowableStress(given or LAGGING_STRESS)
        duration = timber.LONG_TERM if self.long_term else timber.MEDIUM_TERM
        return LimitStates(
            steel=Steel(self.code, self.yield_strength * KPA_PER_MPA),
            timber=timber.Timber(timber.CLASSES[self.timber_class], duration * timber.WET),
            load_factor=self.load_factor or LOAD_FACTORS[self.code],
            eccentricity=self.strut_eccentricity,
            blow=self.strut_blow,
            lagging_stress=given,
        )
