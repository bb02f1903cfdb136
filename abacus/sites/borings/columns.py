"""The columns of a log or a table of layers, and the values in a row of one."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import NamedTuple, TypeVar

from abacus.base.choices import Units
from abacus.base.errors import InputError
from abacus.inputs.cells import Cell, computed, simplified
from abacus.inputs.tables import Row, Table
from abacus.inputs.validation import FieldError
from abacus.inputs.vocabulary import vocabulary
from abacus.inputs.written_units import names_and_units, quantity, size_of, unit_named
from abacus.sites.layer import LAYER_UNITS

Value = TypeVar("Value")

INTERVALS = ("interval_1", "interval_2", "interval_3")
UNITS = {**dict.fromkeys(("depth", "top", "base", "water_depth"), "m"), **LAYER_UNITS}
_MAY_REPEAT = ("water_depth", "soil")
_STRENGTHS = {"phi", "undrained_strength"}
_RANGE = re.compile(r"([\d.,]+) ?(?:[-–]|a|to) ?[\d.,]+( ?[a-z]*)")


class Column(NamedTuple):
    place: int
    header: str
    key: str
    size: float | None  # of the unit that it names


def _key_of(name: str) -> str | None:
    known = vocabulary("stretches.columns")
    if key := vocabulary("ground.columns").get(name):
        return key
    if known.get(name) in (*UNITS, "boring", "spt", "soil"):
        return known[name]
    words = name.split()
    rest = [word for word in words if vocabulary("ground.words").get(word) != "of_intervals"]
    if rest in (["1"], ["2"], ["3"]):
        return f"interval_{rest[0]}"
    if rest == ["2", "3"]:
        return "spt"
    when_read = " ".join(word for word in words if vocabulary("ground.words").get(word) != "of_water")
    return "water_depth" if known.get(when_read) == "water_depth" else None


def _meaning(header: Cell) -> tuple[str, str] | None:
    """Its key and its unit."""
    return next(((key, unit) for name, unit in names_and_units(header) if (key := _key_of(name))), None)


def lacking(header: Sequence[Cell]) -> str:
    keys = {meaning[0] for cell in header if (meaning := _meaning(cell))}
    has_blows = bool(keys & {"spt", *INTERVALS})
    if not (has_blows or keys & _STRENGTHS):
        return "a column for N, or for phi"
    if not keys & {"base", "thickness", *(["depth", "top"] if has_blows else [])}:
        return "a column for the depth" if has_blows else "columns for the top and the base of each layer"
    return "" if "soil" in keys or keys & _STRENGTHS else "a column for the soil"


def read_columns(header: Sequence[Cell], units_row: Sequence[Cell], source: object) -> tuple[list[Column], list[str]]:
    """The columns that are known, and the headers of the others."""
    columns: list[Column] = []
    ignored = []
    for place, (cell, below) in enumerate(zip_longest(header, units_row[: len(header)], fillvalue="")):
        meaning, text = _meaning(cell), str(cell)
        if meaning is None or text.startswith("#"):
            ignored += [text] if text and not text.startswith("#") else []
            continue
        key, unit = meaning[0], meaning[1] or unit_named(below)
        size = size_of(UNITS.get(key, ""), unit)
        if unit and key in UNITS and not size:
            raise InputError(f"{source}: column '{text}' has a unit that is not known; use {UNITS[key]}")
        twin = next((column for column in columns if column.key == key), None)
        if twin and key not in _MAY_REPEAT:
            raise InputError(
                f"{source}: columns '{twin.header}' and '{text}' mean the same; begin one with # to skip it"
            )
        columns.append(Column(place, text, key, size))
    return columns, ignored


@dataclass(frozen=True)
class Cells:
    """Reads a row by the keys of its columns. A bad cell is refused with its row and its header."""

    table: Table
    columns: Sequence[Column]
    units: Units
    source: object

    def has(self, *keys: str) -> bool:
        return any(column.key in keys for column in self.columns)

    def refusal(self, row: Row, cause: str) -> InputError:
        return InputError(f"{self.source}, row {row.number}: {cause}")

    def refusal_of(self, row: Row, column: Column, cause: object) -> InputError:
        cell = row.at(column.place)
        shown = FieldError((), None if cell == "" else cell, "").shown_value
        return InputError(f"{self.source}, row {row.number}, column '{column.header}'{shown}: {cause}")

    def each(self, row: Row, key: str, read: Callable[[Cell, Column], Value]) -> list[Value]:
        """From every filled cell of that key."""
        found = []
        for column in self.columns:
            if column.key == key and (cell := row.at(column.place)) != "":
                try:
                    found.append(read(computed(cell), column))
                except ValueError as error:
                    raise self.refusal_of(row, column, str(error)) from None
        return found

    def text(self, row: Row, key: str) -> str:
        return ", ".join(self.each(row, key, lambda cell, _: cell if isinstance(cell, str) else f"{cell:.15g}"))

    def number(self, row: Row, key: str) -> float | None:
        return next((value for value in self.each(row, key, self.measure) if value is not None), None)

    def measure(self, cell: Cell, column: Column) -> float | None:
        """None for a dash. Of a sample's range of depth, its top."""
        if isinstance(cell, str) and not simplified(cell):
            return None
        if column.key == "depth" and isinstance(cell, str) and (span := _RANGE.fullmatch(cell)):
            cell = span[1] + span[2]
        return quantity(cell, UNITS[column.key], column.size, self.table, self.units)
