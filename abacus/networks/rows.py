"""From the row or rows of a stretch to its sites."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from abacus.base.errors import InputError
from abacus.base.messages import Message, located
from abacus.inputs.cells import Cell
from abacus.inputs.tables.table import Row, Table
from abacus.inputs.validation import FieldError, Location, shown_value
from abacus.networks.cell_values import as_text, read_cell
from abacus.networks.columns import NetworkColumn
from abacus.networks.ends import End, check_pipe_fits, deepest, disagree, ends_of
from abacus.networks.meanings import DEPTHS, ENDS
from abacus.networks.pairing import Entry, is_of_either_end
from abacus.sites.loads import SPOIL_SETBACK
from abacus.sites.overrides import Overrides
from abacus.sites.site import MOST_LAYERS, Site
from abacus.text.wording import Voice

_DEPTH, _LENGTH = ("trench", "depth"), ("trench", "length")
_NAMES = (("name",), ("collector",))


class RowSites(NamedTuple):
    sites: list[Site]  # one for each boring in which it must hold
    ends: list[End]
    depths_disagree: bool


class _Cell(NamedTuple):
    row: Row
    column: NetworkColumn
    content: Cell


@dataclass(frozen=True)
class RowReader:
    columns: Sequence[NetworkColumn | None]
    table: Table
    overrides: Overrides
    voice: Voice
    sheet: str = ""  # named only where several are read
    numbers_restart: bool = False  # in each collector, whose name then goes before the stretch's

    def _cells(self, entry: Entry) -> Iterator[_Cell]:
        for row, end in zip(entry.rows, ENDS, strict=False):
            for index, column in enumerate(self.columns):
                if column and len(entry.rows) > 1 and is_of_either_end(column):
                    yield _Cell(row, column._replace(place=("ends", end, column.meaning.key)), row.at(index))
                elif column and (row is entry.rows[0] or str(row.at(index)).strip('-–—"')):
                    yield _Cell(row, column, row.at(index))

    def text(self, entry: Entry, *place: str) -> str:
        found = (cell.content for cell in self._cells(entry) if cell.column.place == place and cell.content != "")
        return as_text(next(found, ""))

    def own_name(self, entry: Entry) -> str:
        name = self.text(entry, "name")
        return "-".join(filter(None, (self.text(entry, "collector"), name))) if name and self.numbers_restart else name

    def name(self, entry: Entry) -> str:
        """Its own, or else those of its manholes."""
        return self.own_name(entry) or " – ".join(filter(None, (self.text(entry, "ends", e, "manhole") for e in ENDS)))

    def read(self, entry: Entry) -> RowSites:
        self._check_rows(entry)
        values = _nested(self._values(entry))
        at_ends, boring, layers = values.pop("ends", {}), values.pop("boring", None), values.pop("layers", {0: {}})
        ends, trench = ends_of(at_ends), values.setdefault("trench", {})
        if (depth := deepest(at_ends, trench.get("depth"))) is not None:
            trench["depth"] = depth
        if length := (self.table.lengths or {}).get(entry.rows[0].number):
            trench["length"] = length
        values["layers"] = [layers.get(index, {}) for index in range(min(max(layers), MOST_LAYERS) + 1)]
        if "loads" in values:
            values["loads"] = _loads(values["loads"])
        sites = self.overrides.sites(values, None, self.voice.units, boring)
        if pipe := sites[0].pipe:
            check_pipe_fits(at_ends, pipe.diameter / 1000)
        return RowSites(sites, ends, disagree(at_ends))

    def _check_rows(self, entry: Entry) -> None:
        for row in entry.rows:
            if row.fault:
                raise _RowError(row, row.fault)
            for index in row.filled:
                # A first column with no header is a row count; any other must be empty.
                if index and self.table.header[index] == "":
                    cause = Message("stretches.refusals.no_header", number=index + 1, text=row.cells[index])
                    raise _RowError(row, cause)
        if entry.fault:
            raise InputError(entry.fault)

    def _values(self, entry: Entry) -> dict[Location, object]:
        found: dict[Location, object] = {}
        for cell in self._cells(entry):
            if cell.content != "" and cell.column.place not in _NAMES:
                try:
                    own = read_cell(cell.column, cell.content, self.table, self.voice.units)
                except ValueError as error:
                    raise _CellError(cell, Message("refusals.passed_on.library", cause=error)) from None
                if any(found.setdefault(place, value) != value for place, value in own.items()):
                    raise _CellError(cell, Message("stretches.refusals.ends_differ"))
        return found

    def place(self, row: Row) -> Message:
        key = "stretches.refusals.sheet_row" if self.sheet else "stretches.refusals.row"
        return Message(key, sheet=self.sheet, row=row.number)

    def explain(self, entry: Entry, error: InputError) -> Message:
        """What is wrong with the stretch, by the row and the header of the cell at fault."""
        if isinstance(error, _CellError):
            return self._about(error.cell, error.message)
        if isinstance(error, _RowError):
            return located(self.place(error.row), error)
        whole = located(self.place(entry.rows[0]), error)
        if not isinstance(error, FieldError) or error.source:
            return whole
        location = error.location
        if found := [cell for cell in self._cells(entry) if _gives(cell.column, location)]:
            return self._about(min(found, key=lambda cell: cell.content != ""), error.allowed)
        is_derived = location in (_DEPTH, _LENGTH) or (self.overrides.ground and location[0] in ("layers", "basis"))
        return whole if is_derived else Message("stretches.refusals.no_column", cause=whole)

    def _about(self, cell: _Cell, cause: Message) -> Message:
        shown = shown_value(None if cell.content == "" else cell.content)
        place = Message("stretches.refusals.cell", row=self.place(cell.row), header=cell.column.header, value=shown)
        return located(place, cause)


class _RowError(InputError):
    def __init__(self, row: Row, cause: Message) -> None:
        super().__init__(cause)
        self.row = row


class _CellError(InputError):
    def __init__(self, cell: _Cell, cause: Message) -> None:
        super().__init__(cause)
        self.cell = cell


def _gives(column: NetworkColumn, location: Location) -> bool:
    place = column.place
    if location == _DEPTH and place[:2] == ("ends", "") and place[2] in DEPTHS:
        return True
    return location[: len(place)] == place or (location == place[:2] and column.unit == "m")


def _nested(flat: dict[Location, object]) -> dict[Any, Any]:
    tree: dict[Any, Any] = {}
    for (*path, key), value in flat.items():
        branch = tree
        for name in path:
            branch = branch.setdefault(name, {})
        branch[key] = value
    return tree


def _loads(cells: dict[int, dict[str, Any]]) -> list[dict[str, Any]]:
    """A machine on the left and a heap on the right, each 1 m from the edge. The heap's sides slope at 45°."""
    machine, heap = cells.get(0, {}), cells.get(1, {})
    loads = [machine | {"kind": "machine", "side": "left"}] if machine.get("mass") else []
    if height := heap.get("height"):
        far = SPOIL_SETBACK + 4 * abs(height) if isinstance(height, int | float) else None
        loads.append(heap | {"kind": "spoil", "side": "right", "near": SPOIL_SETBACK, "far": far})
    return loads
