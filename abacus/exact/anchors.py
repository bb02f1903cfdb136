"""`abacus calc anchor`, `bond`, `nails`, `bolts` and `punching`."""

import math
from dataclasses import dataclass
from typing import Annotated, Any, Self

from pydantic import Field, StrictBool, model_validator

from abacus.base.errors import NoSolutionError
from abacus.base.messages import Message, already_worded
from abacus.exact.method import Method
from abacus.exact.results import Result
from abacus.inputs import quantities as q
from abacus.inputs.catalogues.sections import TendonName, tendons
from abacus.inputs.quantities import NailDensity, NailLength, Plate
from abacus.inputs.validation import FieldError, Model, Range
from abacus.text.wording import Voice
from solvers.anchors.bolts import block_deficit, bolt_efficiency
from solvers.anchors.nails import nailed_safety, required_cohesion
from solvers.anchors.tendons import bond_length
from solvers.anchors.wedge import Wedge
from solvers.concrete import punching_load

Height = Annotated[float, Range(0.5, 40, "m")]


@dataclass(frozen=True)
class _AnchorsResult(Result):
    topic = "anchors.result"


class AnchorCase(Model):
    """The anchor force that holds a wall, by the wedge method (GeoRio 1999)."""

    height: Height
    unit_weight: q.UnitWeight
    cohesion: q.Cohesion
    phi: Annotated[float, Range(1, 50, "°")]
    dip: Annotated[float, Range(-30, 45, "°")] = Field(15, description="Of the anchors, below the horizontal.")
    surcharge: q.Surcharge = 20
    crest: Annotated[float, Range(0, 30, "°")] = Field(0, description="Slope behind the wall.")
    water: Annotated[float, Range(0, 40, "m")] = Field(0, description="Its height above the toe.")
    face: Annotated[float, Range(55, 90, "°")] = 90
    seismic: Annotated[float, Range(0, 0.5)] = Field(0, description="kh.")
    safety: q.SafetyFactor = 1.5
    published: StrictBool = Field(False, description="As the manual: its fixed plane, which is not the worst.")

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.water > self.height:
            raise FieldError(("water",), self.water, Message("refusals.exact.water_height", height=self.height))
        if self.published and (self.face + self.phi) / 2 <= self.crest:
            raise FieldError(("crest",), self.crest, Message("refusals.exact.crest"))
        return self


@dataclass(frozen=True)
class AnchorForce(_AnchorsResult):
    force_kN_m: float
    plane_deg: float
    anchorage_plane_deg: float | None
    free_length_ratio: float | None = None


def _solve_anchor(case: AnchorCase, voice: Voice) -> AnchorForce:
    wedge = Wedge(**case.model_dump(exclude={"published"}))
    worst, behind, ratio = wedge.anchorage()
    failures = voice.say_those("anchors.fails", {"crest": worst.crest_fails, "steep": worst.too_steep}, phi=case.phi)
    if case.published:
        force, warnings = (max(float(wedge.force(wedge.published_plane)), 0), [voice.say("anchors.warnings.published")])
        return AnchorForce(force, float(wedge.published_plane), None, warnings=warnings + failures)
    if failures:
        raise NoSolutionError(already_worded(failures[0]))
    found = {"on_cohesion": wedge.on_cohesion, "drained": case.water}
    return AnchorForce(
        float(worst.force),
        float(worst.plane),
        float(behind) if worst.force else None,
        float(ratio) if math.isfinite(ratio) else None,
        warnings=voice.say_those("anchors.warnings", found, height=case.height),
    )


class BondCase(Model):
    """The working load and bond length of a bar anchor (NBR 5629, by way of GeoRio 1999)."""

    tendon: TendonName = Field(description=f"One of {', '.join(tendons())}.")
    bond: Annotated[float, Range(10, 3000, "kPa")] = Field(description="The ultimate unit bond qs.")
    hole: Annotated[float, Range(50, 300, "mm")] | None = Field(None, description="Else the least for the tendon.")
    published: StrictBool = Field(False, description="The manual's working load, rounded up for some bars.")


@dataclass(frozen=True)
class Bond(_AnchorsResult):
    working_load_kN: float
    test_load_kN: float
    bond_length_m: float


def _solve_bond(case: BondCase, voice: Voice) -> Bond:
    tendon = tendons()[case.tendon]
    hole = case.hole / 1000 if case.hole else tendon.hole
    return Bond(
        tendon.tabulated_working if case.published else tendon.working_load,
        tendon.tabulated_test,
        float(bond_length(tendon.tabulated_test, hole, case.bond)),
        warnings=voice.say_those("anchors.warnings", {"small_hole": hole < tendon.hole, "published": case.published}),
    )


class NailsCase(Model):
    """The safety factor of a nailed vertical cut, by log spirals through the toe."""

    height: Height
    unit_weight: q.UnitWeight
    cohesion: q.Cohesion
    phi: q.FrictionAngle
    length_ratio: NailLength = Field(description="L/H.")
    density: NailDensity = Field(description="d = π·D·qs/(γ·sv·sh), with a factored qs.")


@dataclass(frozen=True)
class NailedCut(_AnchorsResult):
    safety_factor: float
    stability_number: float
    required_stability_number: float


def _solve_nails(case: NailsCase, voice: Voice) -> NailedCut:
    friction, number = math.tan(math.radians(case.phi)), case.cohesion / (case.unit_weight * case.height)
    safety = nailed_safety(friction, number, case.density, case.length_ratio)
    if not 0 < safety < math.inf:
        raise NoSolutionError(Message("anchors.fails.far_safe" if safety else "anchors.fails.far_unsafe"))
    needed = max(float(required_cohesion(friction, case.density, case.length_ratio)), 0.0)
    return NailedCut(safety, number, needed, warnings=voice.say_those("anchors.warnings", {"unstable": safety < 1}))


class BoltsCase(Model):
    """Rock bolts for a dry block on a plane without cohesion (GeoRio 1999)."""

    weight: Annotated[float, Range(1, 100_000, "kN/m")] = Field(description="Of the block.")
    plane: Annotated[float, Range(1, 89, "°")] = Field(description="Its dip.")
    phi: Annotated[float, Range(1, 50, "°")]
    angle: Annotated[float, Range(0, 90, "°")] = Field(description="Between bolt and plane, ω.")
    bolt_load: Annotated[float, Range(1, 5000, "kN")] = Field(description="Tensile design load of one bolt.")
    safety: q.SafetyFactor = 1.5
    published: StrictBool = Field(False, description="As the manual: the bolt counted as an active force.")


@dataclass(frozen=True)
class Bolts(_AnchorsResult):
    deficit_kN_m: float
    efficiency: float
    axial_share: float
    bolts_per_m: float


def _solve_bolts(case: BoltsCase, voice: Voice) -> Bolts:
    deficit = float(block_deficit(case.weight, case.plane, case.phi, case.safety))
    total, share = map(float, bolt_efficiency(case.angle, case.phi, case.safety if case.published else 1.0))
    warnings = voice.say_those("anchors.warnings", {"published": case.published})
    return Bolts(deficit, total, share, deficit / (total * case.bolt_load), warnings=warnings)


class PunchingCase(Model):
    """The anchor load that a concrete facing takes without links (GeoRio 1999)."""

    plate: Plate = Field(description="Side of the square plate.")
    depth: Annotated[float, Range(0.03, 1, "m")] = Field(description="Effective depth of the facing.")
    fck: q.ConcreteStrength


@dataclass(frozen=True)
class Punching(_AnchorsResult):
    anchor_load_kN: float


METHODS: dict[str, Method[Any]] = {
    "anchor": Method(AnchorCase, _solve_anchor),
    "bond": Method(BondCase, _solve_bond),
    "nails": Method(NailsCase, _solve_nails),
    "bolts": Method(BoltsCase, _solve_bolts),
    "punching": Method(
        PunchingCase, lambda case, _voice: Punching(float(punching_load(case.plate, case.depth, case.fck)))
    ),
}
