"""The grid of a pipes booklet file."""

from typing import Annotated, Literal, TypeAlias

from pydantic import BeforeValidator

from abacus.booklets.family import Context
from abacus.inputs import quantities as q
from abacus.inputs.validation import Curves, Model, Range, Several

BackfillName = Literal["cohesionless", "sand-and-gravel", "saturated-soil", "clay", "saturated-clay"]
Bedding = Literal["D", "C", "B", "A", "A-reinforced"]
VehicleClass = Annotated[Literal[45, 30], BeforeValidator(lambda value: int(value) if value in (45, 30) else value)]
TrenchWidth = Annotated[float, Range(0.5, 10, "m")]

# Silva's results span covers of 0.5 to 1.2 m, and none of them checks the six-wheel case past 1.07 m.
PUBLISHED_COVERS = (0.5, 1.2)
CHECKED_COVERS = (0.5, 1.07)


class PipesGrid(Model):
    backfills: Several[BackfillName]
    beddings: Several[Bedding]
    vehicles: Several[VehicleClass]
    diameters: Curves[q.PipeBore]
    widths: Curves[TrenchWidth]
    deepest_cover: Annotated[float, Range(2, 15, "m")]


PipesContext: TypeAlias = Context[PipesGrid]
