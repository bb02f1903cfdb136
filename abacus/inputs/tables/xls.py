"""The sheets of an Excel 97-2003 workbook. xlrd reads them, but cannot tell a formula from its stored result."""

import io
import struct
from collections.abc import Iterator, Mapping
from pathlib import Path

import olefile
import xlrd

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs.cells import Cell, Uncomputed, cleaned
from abacus.inputs.formats import not_read
from abacus.inputs.tables.number_formats import Look, look_of, shown
from abacus.inputs.tables.sheets import Area, SheetCells, cell_name

_BOF, _EOF, _FILEPASS, _BOUNDSHEET, _FORMULA = 0x809, 0x0A, 0x2F, 0x85, 0x06
_EMPTY_TEXT = (3, b"\xff\xff")  # the first byte and the last two of a formula's result
_SUMMARY = "\x05SummaryInformation"


def sheets(path: Path, content: bytes) -> Iterator[SheetCells]:
    with olefile.OleFileIO(io.BytesIO(content)) as container:
        stream = _workbook_stream(path, container)
        # Spreadsheets add a summary. Libraries, which store 0 or nothing for every formula, do not.
        calculated = container.exists(_SUMMARY)
    records = list(_records(stream, 0))
    if any(kind == _FILEPASS for kind, _ in records):
        raise _locked(path)
    entries = (struct.unpack_from("<IxB", body) for kind, body in records if kind == _BOUNDSHEET)
    starts = [start for start, not_cells in entries if not not_cells]
    book = xlrd.open_workbook(file_contents=stream, logfile=io.StringIO(), formatting_info=True, ragged_rows=True)
    formats = {key: each.format_str for key, each in book.format_map.items() if each.format_str}
    looks = {place: look_of(style.format_key, formats) for place, style in enumerate(book.xf_list)}
    for source, start in sorted(zip(book.sheets(), starts, strict=True), key=lambda pair: not pair[0].sheet_visible):
        if not source.visibility:
            sheet = _filled(source, looks)
            for number, column in () if calculated else _empty_formulas(stream, start):
                sheet.put(number, column, Uncomputed.at(cell_name(number, column), ""))
            yield sheet


def _locked(path: Path) -> InputError:
    return InputError(Message("refusals.tables.locked", file=path))


def _workbook_stream(path: Path, container: olefile.OleFileIO) -> bytes:
    if container.exists("EncryptedPackage"):
        raise _locked(path)
    if container.exists("WordDocument"):
        raise not_read(path, Message("refusals.formats.word"), Message("refusals.remedies.as_table"))
    if not container.exists("Workbook"):
        kind = Message("refusals.formats.excel_95" if container.exists("Book") else "refusals.formats.office")
        raise not_read(path, kind, Message("refusals.remedies.as_table"))
    return bytes(container.openstream("Workbook").read())


def _records(stream: bytes, start: int) -> Iterator[tuple[int, bytes]]:
    """Of the part that begins at `start`, without those of the charts inside it."""
    depth = 0
    while True:
        kind, length = struct.unpack_from("<HH", stream, start)
        depth += (kind == _BOF) - (kind == _EOF)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[start + 4 : start + 4 + length]
        start += 4 + length


def _empty_formulas(stream: bytes, start: int) -> Iterator[tuple[int, int]]:
    """The row number and the column of each formula whose stored result is 0 or nothing."""
    for kind, body in _records(stream, start):
        if kind == _FORMULA:
            row, column, result = struct.unpack_from("<2H2x8s", body)
            if not any(result) or (result[0], result[-2:]) == _EMPTY_TEXT:
                yield row + 1, column


def _filled(source: xlrd.sheet.Sheet, looks: Mapping[int, Look]) -> SheetCells:
    sheet = SheetCells(
        source.name,
        merged=[Area(top + 1, left, bottom, right - 1) for top, bottom, left, right in source.merged_cells],
        hidden_rows=[range(row + 1, row + 2) for row, look in source.rowinfo_map.items() if look.hidden],
        hidden_columns=[range(column, column + 1) for column, look in source.colinfo_map.items() if look.hidden],
    )
    for row in range(source.nrows):
        for column, kind in enumerate(source.row_types(row)):
            if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                look = looks.get(source.cell_xf_index(row, column), "number")
                sheet.put(row + 1, column, _cell(kind, source.cell_value(row, column), look))
    return sheet


def _cell(kind: int, value: str | float, look: Look) -> Cell:
    if kind == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(value, "#N/A"))
    if kind == xlrd.XL_CELL_BOOLEAN:
        return str(bool(value))
    return cleaned(value) if isinstance(value, str) else shown(float(value), look)
