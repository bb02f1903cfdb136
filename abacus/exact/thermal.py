"""`abacus calc thermal`."""

from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import Field, StrictBool, model_validator

from abacus.base.messages import Message
from abacus.exact.method import Method
from abacus.exact.results import Result
from abacus.inputs import quantities as q
from abacus.inputs.quantities import StrutLength, WallStiffness
from abacus.inputs.validation import FieldError, Model, Range, Several
from abacus.text.wording import Voice
from solvers import thermal
from solvers.members.sections import CM2_PER_M2


class ThermalCase(Model):
    """Thermal and design loads of steel struts (Massad 1978)."""

    area: Annotated[float, Range(3, 2000, "cm²")] = Field(description="Of one strut.")
    length: StrutLength = Field(description="Of a strut.")
    spacing: Annotated[float, Range(0.5, 10, "m")] = Field(description="Of the struts in plan.")
    depth: Annotated[float, Range(1, 40, "m")] = Field(description="Of the excavation.")
    wall_height: Annotated[float, Range(1, 60, "m")] = Field(description="Embedment included.")
    struts: Several[Annotated[float, Range(0, 40, "m")]] = Field(description="Depths of the levels, top first.")
    wall: WallStiffness = "flexible"
    soil_factor: q.SoilFactor = Field(
        thermal.STIFFEST_SOIL, description="β: 6 porous clay, 4.5 stiff clay, 3 variegated."
    )
    temperature_rise: q.TemperatureRise = 30
    unit_weight: q.UnitWeight | None = Field(None, description="Give it for the design loads behind a flexible wall.")
    published: StrictBool = Field(False, description="Follow his Table III-1 (divisor 120), which is less safe.")

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.wall_height < self.depth:
            raise FieldError(
                ("wall_height",), self.wall_height, Message("refusals.exact.wall_height", depth=self.depth)
            )
        q.check_struts(self.struts, self.depth, most=len(self.struts))
        return self


@dataclass(frozen=True)
class ThermalLoads(Result):
    topic = "thermal.result"

    stiffness_ratio: float
    gradients_kN_C: list[float]
    thermal_loads_kN: list[float]
    design_loads_kN: list[float] | None


def _solve(case: ThermalCase, voice: Voice) -> ThermalLoads:
    area, rigid = case.area / CM2_PER_M2, case.wall == "rigid"
    ratio = float(thermal.stiffness_ratio(area, case.wall_height, case.spacing, case.length, case.soil_factor))
    divisor = thermal.TABULATED_DIVISOR if case.published else thermal.LEVEL_DIVISOR
    gradients = thermal.level_gradients(area, ratio, case.struts, rigid, divisor)
    warm, loads = gradients * case.temperature_rise, None
    if case.unit_weight and not rigid:
        weights = case.unit_weight * case.depth * case.spacing * thermal.tributary_heights(case.struts, case.depth)
        loads = thermal.design_load(weights, warm).tolist()
    found = {
        "outside": not thermal.is_studied(ratio, case.wall_height, case.length) or len(case.struts) == 1,
        "fallback": not rigid and thermal.level_share(ratio, case.struts[-1] - case.struts[0], divisor) <= 0,
        "no_envelope": rigid and case.unit_weight,
        "published": case.published,
    }
    return ThermalLoads(
        ratio, gradients.tolist(), warm.tolist(), loads, warnings=voice.say_those("thermal.warnings", found)
    )


METHODS = {"thermal": Method(ThermalCase, _solve)}
