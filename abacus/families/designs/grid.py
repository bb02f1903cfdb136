"""The grid of a designs booklet file."""

import math
import re
from collections.abc import Iterator
from typing import Annotated, Literal, NamedTuple, Self, TypeAlias, TypeVar

from pydantic import AfterValidator, Field, StrictBool, model_validator

from abacus.base.choices import WaterLevel
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.families.family import Context, sheet_code
from abacus.inputs import quantities as q
from abacus.inputs.catalogues.sections import SectionRow, beam_sections, sheet_piles
from abacus.inputs.member_basis import MemberBasis
from abacus.inputs.quantities import LayoutName
from abacus.inputs.validation import Curves, FieldError, Many, Model, Name, Range, Several, distinct_by, few, one_of
from solvers.shallow.pressure import UNSHORED_DEPTH

Number = TypeVar("Number", bound=float)

_THICKEST_SLID_IN = 0.49  # m outside: DN 400
_LEAST_COVER = 0.3  # m
_MOST_JOBS = 12
_LEAST_SPANS = {"phi": 5.0, "cohesion": 5.0}


def _two_in_order(values: tuple[Number, ...]) -> tuple[Number, ...]:
    if len(values) != 2 or values[0] > values[1]:
        raise InputError(Message("refusals.grids.not_a_range"))
    return values


def _fit_for_a_code(name: str) -> str:
    if not re.fullmatch(r"[^\W\d_][\w-]{0,19}", name):
        raise InputError(Message("refusals.grids.job_name"))
    return name


Between = Annotated[Many[Number], AfterValidator(_two_in_order)]


class Heap(Model):
    height: Annotated[float, Range(0.1, 3, "m")]
    near: Annotated[float, Range(1, 20, "m")]
    far: Annotated[float, Range(1, 30, "m")]

    @model_validator(mode="after")
    def _has_a_width(self) -> Self:
        if self.far <= self.near:
            raise FieldError(("far",), self.far, Message("refusals.loads.far", near=self.near))
        return self


class JobPipe(Model):
    outside: Annotated[float, Range(0.15, 3, "m")]
    length: Annotated[float, Range(0.3, 20, "m")]
    slid_in: StrictBool = False

    @model_validator(mode="after")
    def _is_light_enough(self) -> Self:
        if self.slid_in and self.outside > _THICKEST_SLID_IN:
            raise FieldError(("outside",), self.outside, Message("refusals.grids.slid_in", most=_THICKEST_SLID_IN))
        return self


class Job(Model):
    name: Annotated[Name, AfterValidator(_fit_for_a_code)]
    machine: Annotated[float, Range(1, 60, "t")]
    heap: Heap | None = None
    pipe: JobPipe
    widths: Between[Annotated[float, Range(0.8, 6, "m")]]
    depths: Between[Annotated[float, Range(1.5, 12, "m")]]


class OfficeYard(MemberBasis):
    sections: Curves[str]
    own_sections: Annotated[tuple[SectionRow, ...], distinct_by("name")]
    sheet_piles: Curves[str]
    poles: Annotated[Many[q.PoleDiameter], distinct_by(), few]
    planks: Curves[Annotated[float, Range(0.02, 0.12, "m")]]
    pile_spacings: Curves[q.PileSpacing]
    layouts: Several[LayoutName]
    longest_pile: Annotated[float, Range(3, 30, "m")]
    systems: Annotated[Many[Literal["timber", "box"]], distinct_by()]

    @model_validator(mode="after")
    def _is_known(self) -> Self:
        if self.code == "1997":
            raise FieldError(("code",), self.code, Message("refusals.grids.superseded_code"))
        beam_sections(self.sections, self.own_sections)
        for name in self.sheet_piles:
            if name not in sheet_piles():
                raise FieldError(("sheet_piles",), name, one_of(list(sheet_piles())))
        return self


class KitCase(NamedTuple):
    job: str
    depth: float  # the band's deep end
    water: WaterLevel


class DesignsGrid(Model):
    phi: Between[q.TablePhi]
    cohesion: Between[Annotated[float, Range(0, 60, "kPa")]]
    unit_weight: Between[Annotated[float, Range(14, 25, "kN/m³")]]
    surcharge: q.Surcharge
    passive_factor: q.SafetyFactor
    band: Annotated[float, Range(0.25, 1, "m")]
    water: Several[WaterLevel]
    jobs: Annotated[tuple[Job, ...], distinct_by("name"), Field(max_length=_MOST_JOBS)]
    members: OfficeYard

    @model_validator(mode="after")
    def _can_be_drawn(self) -> Self:
        if not self.jobs:
            raise FieldError(("jobs",), [], Message("refusals.values.empty"))
        for key, least in _LEAST_SPANS.items():
            low, high = getattr(self, key)
            if high - low < least:
                raise FieldError((key,), [low, high], Message("refusals.grids.short_range", least=least))
        for place, job in enumerate(self.jobs):
            if job.pipe.outside >= min(job.widths[0], self.shallow_end(job.depths[0]) - _LEAST_COVER):
                location = ("jobs", place, "pipe", "outside")
                raise FieldError(location, job.pipe.outside, Message("refusals.pipes.too_large"))
        return self

    def job(self, name: str) -> Job:
        return next(job for job in self.jobs if job.name == name)

    def deep_ends(self, job: Job) -> list[float]:
        first, last = job.depths
        count = math.ceil((last - first) / self.band - 1e-9)
        return [*(round(first + number * self.band, 6) for number in range(count)), last]

    def shallow_end(self, deep_end: float) -> float:
        return round(max(deep_end - self.band, UNSHORED_DEPTH), 6)


def cases(grid: DesignsGrid) -> Iterator[KitCase]:
    return (
        KitCase(job.name, depth, water) for job in grid.jobs for depth in grid.deep_ends(job) for water in grid.water
    )


def pumped_code(grid: DesignsGrid, case: KitCase) -> str:
    """The sheet for a wet trench once its water is lowered; empty if there is none."""
    is_wet = case.water in ("mid", "surface")
    return sheet_code("KT", *case._replace(water="bottom")) if is_wet and "bottom" in grid.water else ""


DesignsContext: TypeAlias = Context[DesignsGrid]
