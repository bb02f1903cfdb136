"""The grid of an anchors booklet file."""

from typing import Annotated, TypeAlias

from pydantic import AfterValidator

import templates
from abacus.booklets.family import Context
from abacus.inputs import quantities as q
from abacus.inputs.validation import Curves, Model, Range, Several, one_of
from solvers.anchors.tendons import Tendon


def tendons() -> dict[str, Tendon]:
    return {
        name: Tendon(row["fy"], row["bar"] / 1000, row["hole"] / 1000, row["test"], row["working"])
        for name, row in templates.table("catalogues/tendons.toml").items()
    }


def _known(name: str) -> str:
    if name not in tendons():
        raise ValueError(one_of(list(tendons())))
    return name


TendonName = Annotated[str, AfterValidator(_known)]
Dip = Annotated[float, Range(0, 30, "°")]
Crest = Annotated[float, Range(0, 30, "°")]
Phi = Annotated[float, Range(10, 45, "°")]
Plate = Annotated[float, Range(0.05, 1, "m")]
NailLength = Annotated[float, Range(0.3, 2)]
NailDensity = Annotated[float, Range(0, 2)]


class Walls(Model):
    unit_weight: q.UnitWeight
    surcharge: q.Surcharge
    dip: Dip
    crests: Several[Crest]
    water_percent: Several[Annotated[float, Range(0, 100, "%")]]
    cohesions: Several[Annotated[float, Range(0, 100, "kPa")]]
    phi: Curves[Phi]


class Ratios(Model):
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
    walls: Walls
    ratios: Ratios
    nails: Nails
    facing: Facing


AnchorsContext: TypeAlias = Context[AnchorsGrid]
