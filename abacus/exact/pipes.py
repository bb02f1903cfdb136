"""`abacus calc pipe`."""

from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import Field, StrictBool, model_validator

from abacus.base.messages import Message
from abacus.exact.method import Method
from abacus.exact.results import Result
from abacus.inputs import quantities as q
from abacus.inputs.catalogues.shored_width import shored_width
from abacus.inputs.quantities import BackfillName, Bedding, TrenchWidth, VehicleClass
from abacus.inputs.validation import FieldError, Model, Range
from abacus.text.wording import Voice
from solvers import pipes

# Silva's results span covers of 0.5 to 1.2 m, and none of them checks the six-wheel case past 1.07 m.
PUBLISHED_COVERS = (0.5, 1.2)
CHECKED_COVERS = (0.5, 1.07)


class PipeCase(Model):
    """Loads on a concrete pipe in a trench, and its class (Silva 2014)."""

    diameter: q.PipeBore = Field(description="Nominal.")
    cover: Annotated[float, Range(0.1, 20, "m")] = Field(description="Over the outer crown.")
    width: TrenchWidth | None = Field(None, description="Of the trench; else that of the shored trench, by the table.")
    backfill: BackfillName = "saturated-clay"
    bedding: Bedding = "C"
    vehicle: VehicleClass = 45
    published: StrictBool = Field(
        False, description="As the source: its narrow trench, no impact, and the full bedding factor."
    )

    @model_validator(mode="after")
    def _fits(self) -> Self:
        outer = float(pipes.outer_diameter(self.diameter / 1000))
        if self.width is not None and self.width < outer:
            raise FieldError(("width",), self.width, Message("refusals.exact.width", size=outer))
        return self


@dataclass(frozen=True)
class PipeLoads(Result):
    topic = "pipes.result"

    trench_width_m: float
    earth_load_kN_m: float
    traffic_load_kN_m: float
    bedding_factor: float
    test_load_kN_m: float
    pipe_class: str | None  # None when no class is enough
    classical_test_load_kN_m: float
    boussinesq_load_kN_m: float


def solve_pipe(case: PipeCase, voice: Voice) -> PipeLoads:
    bore, cover, vehicle = case.diameter / 1000, case.cover, pipes.VEHICLES[case.vehicle]
    outer, bedding = pipes.outer_diameter(bore), pipes.BEDDING_FACTORS[case.bedding]
    width = case.width or (float(outer + pipes.WORKING_ROOM) if case.published else shored_width(case.diameter))
    earth = float(pipes.earth_load(cover, width, pipes.BACKFILLS[case.backfill]))
    if case.published:
        traffic, factor = (float(pipes.traffic_load(cover, outer, vehicle, along_pipe=False, impact=False)), bedding)
    else:
        traffic, factor = (
            float(pipes.design_traffic(cover, bore, vehicle)),
            float(pipes.design_bedding(cover, bore, vehicle, bedding)),
        )
    load = (earth + traffic) / factor
    needed = pipes.pipe_class(load, bore)
    found = {
        "no_class": needed is None,
        "shallow": cover < pipes.minimum_cover(bore) - 1e-9,
        "unchecked": not CHECKED_COVERS[0] <= cover <= CHECKED_COVERS[1],
        "published": case.published,
    }
    return PipeLoads(
        width,
        earth,
        traffic,
        factor,
        load,
        needed,
        float((earth + pipes.traffic_load(cover, outer, vehicle, along_pipe=True)) / bedding),
        float(pipes.boussinesq_load(cover, outer, vehicle)),
        warnings=voice.say_those("pipes.warnings", found, least=pipes.minimum_cover(bore), covers=CHECKED_COVERS),
    )


METHODS = {"pipe": Method(PipeCase, solve_pipe)}
