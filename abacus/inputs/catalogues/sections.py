"""Steel sections, sheet piles, tendons and trench widths, from templates/catalogues."""

import csv
import difflib
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Annotated, Any

from pydantic import AfterValidator

import templates
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs.validation import FieldError, Location, Model, Name, Range, one_of
from solvers.anchors.tendons import Tendon
from solvers.members.estimates import estimated_section
from solvers.members.sections import CM3_PER_M3, CM4_PER_M4, SheetPile, SteelSection

_LONGEST_SECTION_NAME = 16
_NAMES_OFFERED = 6
_FURTHER_COLUMNS = {  # each one's field, and how many of its unit make the SI one
    "tw_mm": ("web_thickness", 1e3),
    "k_mm": ("fillet_depth", 1e3),
    "hw_mm": ("web_flat", 1e3),
    "Ix_cm4": ("inertia", 1e8),
    "Zx_cm3": ("plastic_modulus", 1e6),
    "Iy_cm4": ("inertia_y", 1e8),
    "Wy_cm3": ("modulus_y", 1e6),
    "Zy_cm3": ("plastic_modulus_y", 1e6),
    "J_cm4": ("torsion", 1e8),
    "Cw_cm6": ("warping", 1e12),
}


def _label(name: str) -> str:
    if not 0 < len(name) <= _LONGEST_SECTION_NAME or {",", ";"} & set(name) or name != " ".join(name.split()):
        raise InputError(Message("refusals.members.name", most=_LONGEST_SECTION_NAME))
    return name


class SectionRow(Model):
    """An I section, in the units of a mill's table."""

    name: Annotated[Name, AfterValidator(_label)]
    h_mm: Annotated[float, Range(50, 1200)]
    b_mm: Annotated[float, Range(30, 600)]
    tf_mm: Annotated[float, Range(2, 100)]
    A_cm2: Annotated[float, Range(3, 1000)]
    Wx_cm3: Annotated[float, Range(5, 30_000)]
    ry_cm: Annotated[float, Range(0.5, 20)]
    mass_kg_m: Annotated[float, Range(2, 800)]
    tw_mm: Annotated[float, Range(1, 100)] | None = None
    k_mm: Annotated[float, Range(2, 200)] | None = None
    hw_mm: Annotated[float, Range(10, 1200)] | None = None
    Ix_cm4: Annotated[float, Range(10, 2e6)] | None = None
    Zx_cm3: Annotated[float, Range(5, 40_000)] | None = None
    Iy_cm4: Annotated[float, Range(1, 5e5)] | None = None
    Wy_cm3: Annotated[float, Range(0.5, 20_000)] | None = None
    Zy_cm3: Annotated[float, Range(0.5, 30_000)] | None = None
    J_cm4: Annotated[float, Range(0.05, 1e5)] | None = None
    Cw_cm6: Annotated[float, Range(1, 1e9)] | None = None

    @property
    def is_estimated(self) -> bool:
        """Whether some properties must come from its geometry."""
        return any(getattr(self, column) is None for column in _FURTHER_COLUMNS)

    def section(self) -> SteelSection:
        lengths = (self.h_mm / 1e3, self.b_mm / 1e3, self.tf_mm / 1e3)
        properties = (self.A_cm2 / 1e4, self.Wx_cm3 / 1e6, self.ry_cm / 1e2, self.mass_kg_m)
        columns = ((field, getattr(self, column), per_si) for column, (field, per_si) in _FURTHER_COLUMNS.items())
        given = {field: value / per_si for field, value, per_si in columns if value is not None}
        return replace(estimated_section(self.name, *lengths, *properties), **given)


def _rows(name: str) -> list[dict[str, str]]:
    lines = templates.text(f"catalogues/{name}.csv").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


@cache
def sheet_piles() -> dict[str, SheetPile]:
    """Lightest first."""
    return {
        row["name"]: SheetPile(
            row["name"],
            float(row["W_cm3_m"]) / CM3_PER_M3,
            float(row["I_cm4_m"]) / CM4_PER_M4,
            (float(row["h_mm"]) - float(row["tf_mm"])) * float(row["tw_mm"]) / float(row["width_mm"]) / 1e3,
            float(row["mass_kg_m2"]),
            needs_crimping=row["shape"] == "U",
        )
        for row in _rows("sheet_piles")
    }


def _catalogued(row: dict[str, str]) -> SteelSection:
    numbers = {key: float(text or 0) for key, text in row.items() if key not in ("name", "shape")}
    section = SectionRow.model_construct(None, name=row["name"], **numbers).section()
    return replace(section, is_tube=row["shape"] != "I", is_round=row["shape"] == "round")


@cache
def _built_in() -> dict[str, SteelSection]:
    return {row["name"]: _catalogued(row) for row in _rows("steel_sections")}


def all_section_names() -> list[str]:
    return list(_built_in())


def steel_sections(
    names: Sequence[str], own: Sequence[SectionRow] = (), location: Location = ("sections",), also: Sequence[str] = ()
) -> list[SteelSection]:
    """The named sections, from an office's own and the built-in ones. also: other names to offer in an error."""
    known = _built_in() | {row.name: row.section() for row in own}
    for name in names:
        if name not in known:
            nearest = difflib.get_close_matches(name, [*also, *known], _NAMES_OFFERED, cutoff=0)
            raise FieldError(location, name, Message("refusals.members.unknown", names=nearest))
    return [known[name] for name in names]


def beam_sections(
    names: Sequence[str], own: Sequence[SectionRow] = (), location: Location = ("sections",), also: Sequence[str] = ()
) -> list[SteelSection]:
    """Likewise for piles and wales."""
    sections = steel_sections(names, own, location, also)
    for section in sections:
        if section.is_tube:
            raise FieldError(location, section.name, Message("refusals.members.tube"))
    return sections


def trench_tables() -> dict[str, Any]:
    return templates.table("catalogues/trenches.toml")


def pipe_widths(material: str) -> list[tuple[float, float]]:
    """Rows of the largest diameter (mm) and its trench width (m)."""
    pipes = trench_tables()["pipes"]
    return [(diameter, width) for diameter, width in pipes[pipes[material].get("widths_as", material)]["widths"]]


def pipe_length(material: str, diameter: float) -> float:
    """Of the longest usual pipe, m."""
    pipe = trench_tables()["pipes"][material]
    longer = pipe.get("longer")
    return float(longer["length"] if longer and diameter >= longer["from_diameter"] else pipe["length"])


def tendons() -> dict[str, Tendon]:
    return {
        name: Tendon(row["fy"], row["bar"] / 1000, row["hole"] / 1000, row["test"], row["working"])
        for name, row in templates.table("catalogues/tendons.toml").items()
    }


def _known_tendon(name: str) -> str:
    if name not in tendons():
        raise InputError(one_of(list(tendons())))
    return name


TendonName = Annotated[str, AfterValidator(_known_tendon)]
