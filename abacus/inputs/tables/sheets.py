"""One sheet of cells, whatever the format that it came from. Only what is filled takes room."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from abacus.base.messages import Message
from abacus.inputs.cells import Cell
from abacus.inputs.tables.limits import HEADER_WITHIN, MOST_COLUMNS, MOST_ROWS


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: list[Cell]  # "" where empty
    fault: Message | None = None

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[int]:
        return [column for column, cell in enumerate(self.cells) if cell != ""]


class Area(NamedTuple):
    """Rows count from 1 and columns from 0. Both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


class TooManyRowsError(Exception):
    pass


@dataclass
class SheetCells:
    name: str
    cells: dict[int, list[Cell]] = field(default_factory=dict)  # by row number
    merged: list[Area] = field(default_factory=list)
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    beyond: str = ""  # the first filled cell to the right of the columns that are read

    def put(self, number: int, column: int, cell: Cell) -> None:
        if cell == "":
            return
        if column >= MOST_COLUMNS:
            self.beyond = self.beyond or cell_name(number, column)
            return
        cells = self.cells.setdefault(number, [])
        cells += [""] * (column + 1 - len(cells))
        cells[column] = cell
        if len(self.cells) > MOST_ROWS + HEADER_WITHIN:
            raise TooManyRowsError

    def rows(self) -> Iterator[Row]:
        return (Row(number, self.cells[number]) for number in sorted(self.cells))


def repeated_down(rows: Iterable[Row], merged: Sequence[Area]) -> Iterator[Row]:
    """A merged cell is stored in its first row only; left empty in the others, it would pass for "dry"."""
    starting: dict[int, list[Area]] = {}
    for area in merged:
        starting.setdefault(area.top, []).append(area)
    carried: list[tuple[Area, Cell]] = []
    for row in rows:
        carried = [(area, cell) for area, cell in carried if area.bottom >= row.number]
        cells = list(row.cells)
        for area, cell in carried:
            cells += [""] * (area.left + 1 - len(cells))
            cells[area.left] = cell
        carried += [(area, row.at(area.left)) for area in starting.get(row.number, ()) if row.at(area.left) != ""]
        yield Row(row.number, cells)


def column_name(column: int) -> str:
    """
    >>> [column_name(column) for column in (0, 25, 26, 16383)]
    ['A', 'Z', 'AA', 'XFD']
    """
    before, letter = divmod(column, 26)
    return (column_name(before - 1) if before else "") + chr(ord("A") + letter)


def cell_name(number: int, column: int) -> str:
    return f"{column_name(column)}{number}"
