"""`abacus calc cantilever` and `abacus calc pile`."""

import math
from dataclasses import dataclass
from typing import Annotated, Any, Self

from pydantic import Field, StrictBool, model_validator

from abacus.base.errors import NoSolutionError
from abacus.base.messages import Message
from abacus.exact.method import Method
from abacus.exact.results import Result
from abacus.inputs import quantities as q
from abacus.inputs.quantities import Bars, ConcreteCover, PileDiameter
from abacus.inputs.validation import FieldError, Model, Range
from abacus.text.wording import Voice
from solvers import concrete
from solvers.cantilever import solve_cantilever
from solvers.members.sections import CM2_PER_M2

_HIGHEST_ECONOMIC = 5.0  # m


class CantileverCase(Model):
    """Embedment and forces of a cantilever wall in dry soil (Ferrandin 2012)."""

    height: Annotated[float, Range(0.5, 15, "m")] = Field(description="Of the cut.")
    unit_weight: q.UnitWeight
    cohesion: q.Cohesion
    phi: q.FrictionAngle
    surcharge: q.Surcharge = 0
    spacing: Annotated[float, Range(0.25, 4, "m")] = Field(1, description="Of the piles; forces are per pile.")
    passive_factor: q.SafetyFactor = 1.5
    published: StrictBool = Field(False, description="As the source: no safety factor, and the upper shear peak.")


@dataclass(frozen=True)
class WallForces(Result):
    topic = "cantilever.result"

    embedment_m: float
    moment_kNm: float
    moment_depth_m: float
    shear_kN: float
    design_moment_kNm: float
    design_shear_kN: float


def _solve_wall(case: CantileverCase, voice: Voice) -> WallForces:
    factor = 1.0 if case.published else case.passive_factor
    wall = solve_cantilever(case.height, case.unit_weight, case.cohesion, case.phi, case.surcharge, factor)
    if not wall.solved:
        raise NoSolutionError(Message("cantilever.unsolved"))
    moment, shear = (
        case.spacing * float(value) for value in (wall.moment, wall.upper_shear if case.published else wall.shear)
    )
    found = {
        "no_thrust": not wall.has_thrust,
        "cohesion": case.cohesion,
        "high": case.height > _HIGHEST_ECONOMIC,
        "collapse": factor == 1,
        "published": case.published,
    }
    design = (concrete.LOAD_FACTOR * moment, concrete.LOAD_FACTOR * shear)
    warnings = voice.say_those("cantilever.warnings", found)
    return WallForces(float(wall.embedment), moment, float(wall.moment_depth), shear, *design, warnings=warnings)


class PileCase(Model):
    """Bending and shear capacity of a round concrete pile (NBR 6118)."""

    diameter: PileDiameter
    bars: Bars = Field(description="How many, 6 to 40.")
    bar: Annotated[float, Range(8, 40, "mm")] = Field(description="Their diameter.")
    fck: q.ConcreteStrength
    cover: ConcreteCover = 0.03
    stirrups: Annotated[float, Range(0, 100, "cm²/m")] | None = Field(
        None, description="Both legs; else the least allowed."
    )
    published: StrictBool = Field(False, description="As the source: the concrete's shear term doubled.")

    @model_validator(mode="after")
    def _bars_fit(self) -> Self:
        bar = self.bar / 1000
        most = int(math.pi * (self.diameter - 2 * (self.cover + concrete.STIRRUP_DIAMETER) - bar) / (2 * bar))
        if self.bars > most:
            raise FieldError(("bars",), self.bars, Message("refusals.exact.bars", most=most))
        return self


@dataclass(frozen=True)
class PileCapacity(Result):
    topic = "cantilever.result"

    bending_capacity_kNm: float
    shear_capacity_kN: float
    concrete_shear_kN: float
    crushing_shear_kN: float
    least_stirrups_cm2_m: float
    widest_stirrup_spacing_m: float
    steel_cm2: float
    least_steel_cm2: float


def _solve_pile(case: PileCase, voice: Voice) -> PileCapacity:
    bar = case.bar / 1000
    shear = concrete.shear_resistance(
        concrete.effective_diameter(case.diameter, case.cover, bar), case.fck, case.published
    )
    least = float(shear.least_stirrups * CM2_PER_M2)
    stirrups = least if case.stirrups is None else case.stirrups
    steel, section = (math.pi / 4 * squares * CM2_PER_M2 for squares in (case.bars * bar**2, case.diameter**2))
    found = {
        "few_bars": steel < concrete.LEAST_STEEL * section,
        "few_stirrups": stirrups < least,
        "crowded": steel > concrete.MOST_STEEL * section,
        "published": case.published,
    }
    return PileCapacity(
        float(concrete.least_bending_capacity(case.diameter, case.bars, bar, case.cover, case.fck)),
        float(shear.capacity(stirrups / CM2_PER_M2)),
        float(shear.concrete),
        float(shear.crushing),
        least,
        float(shear.widest_spacing),
        steel,
        concrete.LEAST_STEEL * section,
        warnings=voice.say_those(
            "cantilever.warnings", found, least=100 * concrete.LEAST_STEEL, most=100 * concrete.MOST_STEEL
        ),
    )


METHODS: dict[str, Method[Any]] = {
    "cantilever": Method(CantileverCase, _solve_wall),
    "pile": Method(PileCase, _solve_pile),
}
