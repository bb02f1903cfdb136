"""Reading a file of stretches, and refusing what would leave any of them in doubt."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from abacus.base.errors import InputError
from abacus.base.messages import Message, located
from abacus.inputs.tables.column_choices import ColumnReading, TableReading, column_option
from abacus.inputs.tables.table import Table
from abacus.inputs.tables.written_units import unitless_among_others, units_and_body
from abacus.inputs.validation import FieldError
from abacus.networks.columns import HeaderReader
from abacus.networks.pairing import Entry, entries_of
from abacus.networks.rows import RowReader
from abacus.networks.sheets import sheet_header, sheets_of_stretches
from abacus.sites.overrides import Overrides
from abacus.text.wording import Voice

_MOST_QUOTED = 12


class NetworkTable(NamedTuple):
    reader: RowReader
    entries: list[Entry]
    reading: TableReading
    warnings: list[str]
    notes: list[str]


class Network(NamedTuple):
    tables: list[NetworkTable]
    readings: list[TableReading]
    warnings: list[str]
    notes: list[str]


def read_network(path: Path, overrides: Overrides, voice: Voice) -> Network:
    headers = HeaderReader(overrides.ground is not None, overrides.columns)
    sheets, skipped = sheets_of_stretches(path, headers, overrides.is_a_ground(path))
    tables = [_table(path, table, len(sheets) > 1, headers, overrides, voice) for table in sheets]
    if not any(table.entries for table in tables):
        raise InputError(Message("stretches.refusals.no_stretches", file=path))
    readings = [*(table.reading for table in tables), *skipped]
    overrides.check_columns(readings)
    if _repeated(tables):
        tables = [table._replace(reader=replace(table.reader, numbers_restart=True)) for table in tables]
    if repeated := _repeated(tables):
        raise InputError(located(path, repeated))
    for table in tables:
        _check_borings(path, table, overrides)
    warnings = [warning for table in tables for warning in table.warnings]
    return Network(tables, readings, warnings, [note for table in tables for note in table.notes])


def _table(
    path: Path, table: Table, among_others: bool, headers: HeaderReader, overrides: Overrides, voice: Voice
) -> NetworkTable:
    if table.is_not_lines:
        raise InputError(Message("stretches.refusals.points", file=path))
    sheet = table.sheet if among_others else ""
    source = Message("files.refusals.sheet", file=path, sheet=sheet) if sheet else path
    units_row, rows = units_and_body(table)
    columns, ignored = headers.read(table.header, units_row, rows, source)
    known = [column for column in columns if column]
    keys = {column.meaning.key for column in known}
    table = table.with_marks_from([place for place, column in enumerate(columns) if column and column.is_numeric])
    table = replace(table, rows=[], lengths=None if "length" in keys else table.lengths)
    entries = entries_of(rows, columns)
    found = {
        "mixed": unitless_among_others([(each.header, each.unit, each.size) for each in known], voice.units),
        "ignored": ignored,
        "invert": keys & {"invert_level", "pipe_depth"} and "trench_depth" not in keys,
        "undrawn": table.lengths == {},
    }
    assumed = {"paired": any(len(entry.rows) > 1 for entry in entries), "drawn": table.lengths}
    name = f"{path.name}, {sheet}" if sheet else path.name
    warnings = [*table.warnings(voice), *voice.say_those("stretches.warnings", found, file=name, **found)]
    meanings = [
        ColumnReading(str(cell), column.meaning.name if column else None)
        for cell, column in zip(table.header, columns, strict=True)
        if cell != ""
    ]
    reader = RowReader(columns, table, overrides, voice, sheet)
    notes = voice.say_those("stretches.notes", assumed, file=name)
    return NetworkTable(reader, entries, TableReading(name, meanings), warnings, notes)


def _header_of(reader: RowReader, key: str) -> str:
    return next((column.header for column in reader.columns if column and column.meaning.key == key), "")


def _repeated(tables: Sequence[NetworkTable]) -> Message | None:
    """Two rows of one name may be two ends that were not told apart, and the shallower would then pass."""
    seen: dict[str, tuple[RowReader, Entry]] = {}
    for reader, entries, *_ in tables:
        for entry in entries:
            name = reader.own_name(entry)
            if not any(map(str.isalnum, name)) or len(entry.rows[0].filled) == 1:
                continue  # no name, or a heading among the rows
            other, earlier = seen.setdefault(name.casefold(), (reader, entry))
            if earlier is not entry:
                option = column_option(_header_of(reader, "name") if other is reader else sheet_header(reader.sheet))
                rows = [other.place(earlier.rows[0]), reader.place(entry.rows[0])]
                return Message("stretches.refusals.repeated", name=name, rows=rows, option=option)
    return None


def _check_borings(path: Path, table: NetworkTable, overrides: Overrides) -> None:
    if not (ground := overrides.ground):
        return
    header = _header_of(table.reader, "boring")
    if table.entries and not header and not _header_of(table.reader, "water_depth"):
        # Ask once what every row would ask.
        for boring in ground.named(overrides.boring):
            ground.water_in(boring, {})
    unknown = []
    for names in filter(None, dict.fromkeys(table.reader.text(entry, "boring") for entry in table.entries)):
        try:
            ground.named(names)
        except FieldError:
            unknown.append(f"'{names}'")
    if unknown:
        values = {"names": unknown[:_MOST_QUOTED], "known": list(ground.listed), "option": column_option(header)}
        raise InputError(located(path, Message("stretches.refusals.unknown_borings", **values)))
