"""A table from a CSV file, a workbook or a shapefile, as offices save them."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, groupby, islice
from pathlib import Path
from typing import NamedTuple

from abacus.base.errors import InputError
from abacus.base.messages import Message, located
from abacus.inputs.cells import Cell, decimal_mark, parse_number
from abacus.inputs.formats import is_dbase, is_shapefile, refuse_foreign_bytes, refuse_foreign_text
from abacus.inputs.tables.delimited import DELIMITERS, filled_rows
from abacus.inputs.tables.headers import (
    Header,
    IsHeader,
    find_header,
    holds_only_units,
    likeliest_header,
    named_columns,
    spread_over_merges,
    without_margin,
)
from abacus.inputs.tables.limits import HEADER_WITHIN, LARGEST_TABLE, MOST_HEADER_ROWS, MOST_ROWS, too_many_rows
from abacus.inputs.tables.sheets import Area, Row, SheetCells, column_name, repeated_down
from abacus.inputs.text import decoded, read_bytes
from abacus.text.wording import Voice

__all__ = ["IsHeader", "Lacking", "Row", "Table", "Tables", "read_table", "read_tables"]

Lacking = Callable[[Sequence[Cell]], Message | None] | Message

_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0")
_SEARCHED_FOR_A_LOW_HEADER = 1000  # rows
_CELLS_QUOTED = 6
_LONGEST_QUOTE = 30  # characters


@dataclass(frozen=True)
class Table:
    header: list[Cell]
    rows: list[Row]
    point_is_decimal: bool
    unread_sheets: list[str]  # other sheets of the workbook that hold such a table
    comma_is_decimal: bool = False
    delimiter: str = ""  # none in a workbook
    file: str = ""
    doubts: dict[str, str | list[str]] = field(default_factory=dict)  # by their key in the wording
    sheet: str = ""
    lengths: Mapping[int, float] | None = None  # of a shapefile's lines in m, by row; empty if their unit is in doubt
    is_not_lines: bool = False  # a shapefile of points or areas

    def number(self, cell: Cell) -> float:
        return parse_number(cell, self.point_is_decimal, self.comma_is_decimal)

    def warnings(self, voice: Voice) -> list[str]:
        return voice.say_those("files.warnings", self.doubts, file=self.file, **self.doubts)

    def with_marks_from(self, columns: Collection[int]) -> "Table":
        """With the decimal mark that these columns show. Leave out names, such as 3.2, and lists, such as 1,3."""
        marks = [decimal_mark(row.at(column)) for row in self.rows for column in columns]
        points, commas = marks.count("."), marks.count(",")
        # Between commas the point is the usual mark, and needs no proof.
        point = points >= commas if self.delimiter == "," else points > 0 and commas == 0
        return replace(self, point_is_decimal=point, comma_is_decimal=commas > 0 and points == 0)


class _Reading(NamedTuple):
    """One sheet of a workbook, or a text file split at one delimiter."""

    sheet: SheetCells
    top: list[Row]  # where the header is looked for
    rest: Iterator[Row]
    delimiter: str
    doubtful_encoding: str
    lengths: Mapping[int, float] | None = None
    is_not_lines: bool = False

    @property
    def merged_at_top(self) -> list[Area]:
        return [area for area in self.sheet.merged if self.top and area.top <= self.top[-1].number]


def read_table(path: Path, is_header: IsHeader, lacking: Lacking) -> Table:
    """The first of `read_tables`, with the names of any others."""
    first, *others = read_tables(path, is_header, lacking).tables
    return replace(first, unread_sheets=[other.sheet for other in others])


class Tables(NamedTuple):
    tables: list[Table]
    headless: list[SheetCells]  # the other sheets of a workbook


def read_tables(path: Path, is_header: IsHeader, lacking: Lacking) -> Tables:
    """That of a text file, or one for each sheet with a header. Empty rows, and all above a header, are skipped.

    is_header: is asked about rows, and about stacks of rows flattened to one.
    lacking: what the likeliest header lacks, if none will do. It follows the word "lacks".
    """
    tables, headless = [], []
    for reading in _readings(path):
        if not (header := find_header(without_margin(reading.top), reading.merged_at_top, is_header)):
            headless.append(reading)
        elif reading.delimiter:
            return Tables([_table(path, reading, header)], [])
        else:
            tables.append(_table(path, reading, header))
    if not tables:
        raise _too_low(path, headless, is_header) or _no_header(path, headless, lacking)
    return Tables(tables, [reading.sheet for reading in headless])


def _table(path: Path, reading: _Reading, header: Header) -> Table:
    rows = [_checked(row, header, reading.delimiter) for row in islice(_body(reading, header), MOST_ROWS + 1)]
    if len(rows) > MOST_ROWS:
        raise too_many_rows(path)
    table = Table(
        header.cells,
        rows,
        False,
        [],
        delimiter=reading.delimiter,
        doubts=_doubts(reading, header, rows),
        file=path.name,
        sheet=reading.sheet.name,
        lengths=reading.lengths,
        is_not_lines=reading.is_not_lines,
    )
    return table.with_marks_from(range(len(header.cells)))


def _readings(path: Path) -> Iterator[_Reading]:
    def reading(sheet: SheetCells, rows: Iterator[Row], delimiter: str = "", encoding: str = "") -> _Reading:
        return _Reading(sheet, list(islice(rows, HEADER_WITHIN + MOST_HEADER_ROWS)), rows, delimiter, encoding)

    content = read_bytes(path, LARGEST_TABLE)
    if content.startswith(_WORKBOOK_SIGNATURES):
        from abacus.inputs.tables.workbooks import worksheets  # start-up: the readers of workbooks are slow to import

        return (reading(sheet, sheet.rows()) for sheet in worksheets(path, content))
    if is_shapefile(content) or is_dbase(content):
        from abacus.inputs.tables.shapefiles import read_layer  # start-up, likewise

        layer = read_layer(path, content)
        found = reading(layer.sheet, layer.sheet.rows(), encoding=layer.doubtful_encoding)
        return iter([found._replace(lengths=layer.lengths, is_not_lines=layer.is_not_lines)])
    refuse_foreign_bytes(content, path)
    text, encoding = decoded(content, path)
    refuse_foreign_text(text, path)
    lines = text.split("\n")
    if sum(1 for line in lines if line.strip(" ;,\t")) > MOST_ROWS + HEADER_WITHIN:
        raise too_many_rows(path)
    return (reading(SheetCells(""), filled_rows(lines, delimiter), delimiter, encoding) for delimiter in DELIMITERS)


def _too_low(path: Path, readings: Sequence[_Reading], is_header: IsHeader) -> InputError | None:
    for reading in readings:
        for row in chain(reading.top[HEADER_WITHIN:], islice(reading.rest, _SEARCHED_FOR_A_LOW_HEADER)):
            if is_header(row.cells):
                cause = Message("files.refusals.header_too_low", row=row.number, most=HEADER_WITHIN)
                return InputError(located(path, cause))
    return None


def _no_header(path: Path, readings: Sequence[_Reading], lacking: Lacking) -> InputError:
    found = [
        (header, each.sheet.name) for each in readings if (header := likeliest_header(each.top, each.merged_at_top))
    ]
    if not found:
        return InputError(Message("refusals.tables.empty", file=path))
    header, sheet = max(found, key=lambda candidate: named_columns(candidate[0]))
    lacks = (lacking(header.cells) or "") if callable(lacking) else lacking
    if not named_columns(header):
        return InputError(Message("files.refusals.no_header", file=path, lacks=lacks))
    names = [str(cell)[:_LONGEST_QUOTE] for cell in header.cells if cell != ""]
    quoted = ", ".join(names[:_CELLS_QUOTED]) + (", ..." if len(names) > _CELLS_QUOTED else "")
    source = Message("files.refusals.sheet", file=path, sheet=sheet) if sheet and len(readings) > 1 else path
    row = header.rows[0].number
    return InputError(located(source, Message("files.refusals.header_lacks", row=row, cells=quoted, lacks=lacks)))


def _body(reading: _Reading, header: Header) -> Iterator[Row]:
    """Without the header, nor its repetitions at the top of each printed page."""
    merged = reading.sheet.merged
    below = [row for row in reading.top if row.number > header.rows[-1].number]
    headings = [row.cells for row in reading.top if header.rows[0].number <= row.number <= header.rows[-1].number]
    units = next((row for row in without_margin(reading.top) if below and row.number == below[0].number), None)
    if units and holds_only_units(units):
        headings.append(below.pop(0).cells)
        width = max(len(units.cells), len(header.cells))
        yield units._replace(cells=spread_over_merges(units, merged, width)) if merged else units
    rows = (row for row in chain(below, reading.rest) if row.cells not in headings)
    yield from repeated_down(rows, merged)


def _checked(row: Row, header: Header, delimiter: str) -> Row:
    extra = row.cells[len(header.cells) :]
    # Between commas, even an empty extra cell is the sign of a decimal comma that has split a number.
    if any(cell != "" for cell in extra) or (extra and delimiter == ","):
        key = "refusals.tables.split_number" if delimiter == "," else "refusals.tables.extra_cells"
        return row._replace(fault=Message(key, count=len(row.cells), columns=len(header.cells)))
    return row


def _doubts(reading: _Reading, header: Header, rows: Sequence[Row]) -> dict[str, str | list[str]]:
    sheet = reading.sheet
    # A span may run to the sheet's last row, so only the short ones are listed out.
    single = {span.start for span in sheet.hidden_rows if len(span) == 1}
    longer = [span for span in sheet.hidden_rows if len(span) > 1]
    hidden_rows = [row.number for row in rows if row.number in single or any(row.number in span for span in longer)]
    hidden_columns = [
        column for column in Row(0, header.cells).filled if any(column in span for span in sheet.hidden_columns)
    ]
    return {
        "hidden_rows": _runs(hidden_rows, str),
        "hidden_columns": _runs(hidden_columns, column_name),
        "beyond": sheet.beyond,
        "encoding": reading.doubtful_encoding,
    }


def _runs(numbers: Sequence[int], name: Callable[[int], str]) -> list[str]:
    """
    >>> _runs([3, 5, 6, 7], str)
    ['3', '5-7']
    """
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return [name(run[0]) if len(run) == 1 else f"{name(run[0])}-{name(run[-1])}" for run in runs]
