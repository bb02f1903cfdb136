"""The values in a row of a log or of a table of layers."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from abacus.base.choices import Units
from abacus.base.errors import InputError
from abacus.base.messages import Message, located
from abacus.inputs.cells import Cell, computed, simplified
from abacus.inputs.tables.table import Row, Table
from abacus.inputs.tables.written_units import quantity, size_of
from abacus.inputs.validation import shown_value
from abacus.sites.borings.columns import DEPTHS, UNITS, LogColumn

Value = TypeVar("Value")

_RANGE = re.compile(r"([\d.,]+) ?(?:[-–]|a|to) ?[\d.,]+( ?[a-z']*)")
_FEET = re.compile(r".*\d ?(?:ft|feet|['′])")


@dataclass(frozen=True)
class Cells:
    """Reads a row by the keys of its columns. A bad cell is refused with its row and its header."""

    table: Table
    columns: Sequence[LogColumn]
    units: Units
    source: object

    def has(self, *keys: str) -> bool:
        return any(column.key in keys for column in self.columns)

    @property
    def is_in_feet(self) -> bool:
        return any(
            column.size == size_of("m", "ft")
            or any(_FEET.fullmatch(str(row.at(column.place))) for row in self.table.rows)
            for column in self.columns
            if column.key in DEPTHS
        )

    def place(self, row: Row) -> Message:
        return Message("ground.refusals.row", source=self.source, row=row.number)

    def place_of(self, row: Row, key: str) -> Message:
        column = next((column for column in self.columns if column.key == key), None)
        return self._cell(row, column) if column else self.place(row)

    def _cell(self, row: Row, column: LogColumn) -> Message:
        cell = row.at(column.place)
        shown = shown_value(None if cell == "" else cell)
        return Message("ground.refusals.cell", row=self.place(row), header=column.header, shown=shown)

    def each(self, row: Row, key: str, read: Callable[[Cell, LogColumn], Value]) -> list[Value]:
        """From every filled cell of that key."""
        found = []
        for column in self.columns:
            if column.key == key and (cell := row.at(column.place)) != "":
                try:
                    found.append(read(computed(cell), column))
                except ValueError as error:
                    raise InputError(located(self._cell(row, column), error)) from None
        return found

    def text(self, row: Row, key: str) -> str:
        texts = self.each(row, key, lambda cell, _: cell if isinstance(cell, str) else f"{cell:.15g}")
        return ", ".join(text for text in texts if text.strip('-–—"〃'))  # a dash or a ditto mark is a blank

    def number(self, row: Row, key: str) -> float | None:
        return next((value for value in self.each(row, key, self.measure) if value is not None), None)

    def measure(self, cell: Cell, column: LogColumn) -> float | None:
        """None for a dash. Of a sample's range of depth, its top."""
        if isinstance(cell, str) and not simplified(cell):
            return None
        if column.key == "depth" and isinstance(cell, str) and (span := _RANGE.fullmatch(cell)):
            cell = span[1] + span[2]
        return quantity(cell, UNITS[column.key], column.size, self.table, self.units)
