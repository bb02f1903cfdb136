"""The range of each quantity that more than one input takes."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from abacus.base.messages import Message
from abacus.inputs.validation import FieldError, Location, Range
from solvers.earth.coefficients import TABLE_PHI

Depth = Annotated[float, Range(1, 20, "m")]
StrutDepth = Annotated[float, Range(0, 20, "m")]
Cohesion = Annotated[float, Range(0, 300, "kPa")]
TablePhi = Annotated[float, Range(*TABLE_PHI, "°")]
UnitWeight = Annotated[float, Range(11, 25, "kN/m³")]
Surcharge = Annotated[float, Range(0, 200, "kPa")]
FrictionAngle = Annotated[float, Range(0, 50, "°")]
ConcreteStrength = Annotated[float, Range(15, 50, "MPa")]
TemperatureRise = Annotated[float, Range(0, 80, "°C")]
SoilFactor = Annotated[float, Range(0.5, 20)]
PipeBore = Annotated[float, Range(300, 2000, "mm")]
SafetyFactor = Annotated[float, Range(1, 4)]
PileSpacing = Annotated[float, Range(0.5, 4, "m")]
TimberStress = Annotated[float, Range(1, 50, "MPa")]
PoleDiameter = Annotated[float, Range(0.08, 0.6, "m")]
LayoutName = Literal["2m-overhang", "2m", "3m-overhang", "3m", "4m-overhang", "3.45m"]
WallStiffness = Literal["flexible", "rigid"]
StrutLength = Annotated[float, Range(0.2, 40, "m")]
BackfillName = Literal["cohesionless", "sand-and-gravel", "saturated-soil", "clay", "saturated-clay"]
Bedding = Literal["D", "C", "B", "A", "A-reinforced"]
VehicleClass = Annotated[Literal[45, 30], BeforeValidator(lambda value: int(value) if value in (45, 30) else value)]
TrenchWidth = Annotated[float, Range(0.5, 10, "m")]
PileDiameter = Annotated[float, Range(0.25, 2, "m")]
Bars = Annotated[int, Field(ge=6, le=40)]
ConcreteCover = Annotated[float, Range(0.02, 0.08, "m")]
Plate = Annotated[float, Range(0.05, 1, "m")]
NailLength = Annotated[float, Range(0.3, 2)]
NailDensity = Annotated[float, Range(0, 2)]

MOST_LEVELS = 4
LEAST_STRUT_GAP = 0.1  # m, between levels and above the bottom


def check_struts(
    struts: Sequence[float], depth: float, location: Location = ("struts",), most: int = MOST_LEVELS
) -> None:
    shown = list(struts)
    if len(struts) > most:
        raise FieldError(location, shown, Message("refusals.struts.too_many", most=most))
    if struts and round(depth - max(struts), 9) < LEAST_STRUT_GAP:
        allowed = Message("refusals.struts.too_low", depth=depth, most=depth - LEAST_STRUT_GAP)
        raise FieldError(location, shown, allowed)
    if any(round(lower - upper, 9) < LEAST_STRUT_GAP for upper, lower in pairwise(struts)):
        raise FieldError(location, shown, Message("refusals.struts.order", gap=LEAST_STRUT_GAP))
