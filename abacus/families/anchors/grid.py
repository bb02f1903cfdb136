"""The grid of an anchors booklet file."""

from typing import Annotated, TypeAlias

from abacus.families.family import Context
from abacus.inputs import quantities as q
from abacus.inputs.catalogues.sections import TendonName
from abacus.inputs.quantities import NailDensity, NailLength, Plate
from abacus.inputs.validation import Curves, Model, Range, Several

Dip = Annotated[float, Range(0, 30, "°")]
Crest = Annotated[float, Range(0, 30, "°")]
Phi = Annotated[float, Range(10, 45, "°")]


class AnchoredWalls(Model):
    unit_weight: q.UnitWeight
    surcharge: q.Surcharge
    dip: Dip
    crests: Several[Crest]
    water_percent: Several[Annotated[float, Range(0, 100, "%")]]
    cohesions: Several[Annotated[float, Range(0, 100, "kPa")]]
    phi: Curves[Phi]


class AnchorRatios(Model):
    dips: Several[Dip]
    crests: Several[Crest]
    cohesion_ratios: Curves[Annotated[float, Range(0, 0.3)]]


class Nails(Model):
    length_ratios: Several[NailLength]
    densities: Curves[NailDensity]


class Facing(Model):
    fck: Several[q.ConcreteStrength]
    plates: Curves[Plate]


class AnchorsGrid(Model):
    safety_factor: Annotated[float, Range(1, 2.5)]
    tendons: Curves[TendonName]
    bolt_phi: Curves[Phi]
    walls: AnchoredWalls
    ratios: AnchorRatios
    nails: Nails
    facing: Facing


AnchorsContext: TypeAlias = Context[AnchorsGrid]
