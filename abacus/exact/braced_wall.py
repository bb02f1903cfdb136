"""The exact values behind the wall charts, for any case."""

from typing import Annotated, Self, get_args

from pydantic import PlainValidator, model_validator

import templates
from abacus.base.choices import ThrustShape, WaterLevel
from abacus.base.errors import InputError, NoSolutionError
from abacus.base.messages import Message, already_worded
from abacus.exact.cases import givens
from abacus.exact.results import Reading
from abacus.inputs import quantities as q
from abacus.inputs.validation import Model, Range, Several, one_of
from abacus.text.wording import Voice, plain
from solvers.earth.pressures import EMBEDMENT_LIMIT
from sweeps.trench import ChartTrench

_DEEPEST_WATER = 100.0


def _water(value: object) -> str | float:
    levels = get_args(WaterLevel)
    if isinstance(value, str) and value in levels:
        return value
    if isinstance(value, int | float) and not isinstance(value, bool) and 0 <= value <= _DEEPEST_WATER:
        return float(value)
    raise InputError(Message("refusals.exact.water", one_of=one_of(levels), most=_DEEPEST_WATER))


class ReadingCase(Model):
    depth: q.Depth
    struts: Several[q.StrutDepth]
    thrust: Annotated[float, Range(0, 5000, "kN/m")]
    shape: ThrustShape
    water: Annotated[str | float, PlainValidator(_water)]
    cohesion: q.Cohesion
    phi: q.TablePhi
    unit_weight: q.UnitWeight | None = None
    surcharge: q.Surcharge | None = None
    passive_factor: q.SafetyFactor | None = None

    @model_validator(mode="after")
    def _struts_fit(self) -> Self:
        q.check_struts(self.struts, self.depth)
        return self

    def assumed(self) -> dict[str, float]:
        """The three values that are the published ones unless they are given."""
        published = templates.table("booklets/trench.toml")["grid"]
        keys = ("unit_weight", "surcharge", "passive_factor")
        return {key: published[key] if getattr(self, key) is None else getattr(self, key) for key in keys}

    def trench(self) -> ChartTrench:
        return ChartTrench(self.depth, self.water, *self.assumed().values())


def solve_reading(case: ReadingCase, voice: Voice) -> Reading:
    trench = case.trench()
    used = max(case.thrust, trench.least_thrust)
    wall = trench.solve(case.struts, case.shape, used, case.cohesion, case.phi)
    if not wall.solved:
        raise NoSolutionError(already_worded(plain(voice.say("reading.unsolved", limit=EMBEDMENT_LIMIT))))

    charted = templates.table("booklets/trench.toml")["grid"]["one_level" if len(case.struts) == 1 else "two_levels"]
    raised = used > case.thrust + 1e-9
    found = {
        "raised": raised and not trench.head,
        "raised_wet": raised and trench.head,
        "water": case.thrust < trench.water_thrust,
        "long": wall.embedment > charted["longest_embedment"],
        "negative": min(wall.strut_forces) < 0,
        "kick_back": wall.embedment == 0,
    }
    values = {"given": case.thrust, "used": used, "water": trench.water_thrust, "limit": charted["longest_embedment"]}
    return Reading(
        float(wall.embedment),
        float(wall.moment),
        [float(force) for force in wall.strut_forces],
        float(wall.base_shear),
        used,
        warnings=voice.say_those("reading.warnings", found, **values),
    ).of_case(givens(case, **case.assumed()))
