"""The tables of one file of a ground: logs, layers, tests, strata or water."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs.cells import Cell, simplified
from abacus.inputs.tables.column_choices import IGNORE, ColumnChoices, ColumnReading, TableReading, column_option
from abacus.inputs.tables.table import Table, Tables, read_tables
from abacus.inputs.tables.written_units import unitless_among_others, units_and_body
from abacus.inputs.vocabulary import vocabulary
from abacus.sites.borings.cells import Cells
from abacus.sites.borings.columns import INTERVALS, STRENGTHS, UNITS, keys_of, read_columns
from abacus.sites.borings.counts import Counts
from abacus.sites.borings.doubts import sheet_may_matter
from abacus.sites.borings.records import Part, Record
from abacus.sites.borings.table_rows import records_of
from abacus.text.wording import Voice


@dataclass
class TableFindings:
    """Gathered over all the files of a ground."""

    records: list[Record] = field(default_factory=list)
    tables: list[TableReading] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    doubts: list[tuple[Message, str]] = field(default_factory=list)  # what is not understood, and its `--column` name


def _has_blows(keys: set[str]) -> bool:
    return "spt" in keys or len(keys.intersection(INTERVALS)) > 1


def _lacking(keys: set[str]) -> Message | None:
    if not (_has_blows(keys) or keys.intersection(STRENGTHS)):
        return Message("refusals.lacks.strength")
    if not keys & {"base", "thickness", *(["depth", "top"] if _has_blows(keys) else [])}:
        return Message("refusals.lacks.depth" if _has_blows(keys) else "refusals.lacks.bounds")
    return None if keys & {"soil", *STRENGTHS} else Message("refusals.lacks.soil")


def _part(keys: set[str]) -> Part | None:
    if not _lacking(keys):
        return "whole"
    if _has_blows(keys):
        return "tests" if keys & {"depth", "top"} else None
    if "soil" in keys and keys & {"base", "thickness"} and not keys.intersection(INTERVALS):
        return "strata"
    return "water" if {"boring", "water_depth"} <= keys <= {"boring", "water_depth", "name"} else None


def read_table_file(path: Path, voice: Voice, choices: ColumnChoices, is_alone: bool, found: TableFindings) -> None:
    tables, headless = _tables(path, choices, is_alone)
    has_sheets = len(tables) + len(headless) > 1

    def is_ignored(sheet: str) -> bool:
        if ignored := bool(sheet) and choices.meaning_of(f"sheet:{sheet}") == IGNORE:
            found.tables.append(TableReading(f"{path.name}, {sheet}", [ColumnReading(f"sheet:{sheet}", None)]))
        return ignored

    unread = []
    for sheet in (sheet for sheet in headless if not is_ignored(sheet.name) and sheet.cells):
        if sheet_may_matter(sheet):
            found.doubts.append((Message("ground.refusals.sheet", file=path, sheet=sheet.name), f"sheet:{sheet.name}"))
        else:
            unread.append(sheet.name)
    found.warnings += voice.say_those("ground.warnings", {"unread": unread}, file=path.name, unread=unread)
    for table in (table for table in tables if not is_ignored(table.sheet)):
        source = Message("ground.refusals.sheet", file=path, sheet=table.sheet) if has_sheets else path
        label = f"{path.name}, {table.sheet}" if has_sheets else path.name
        unnamed = table.sheet if len(tables) > 1 or _names_a_boring(table.sheet) else path.stem
        _read(table, source, label, unnamed, voice, choices, found)
    if not any(units_and_body(table)[1] for table in tables):
        raise InputError(Message("ground.refusals.no_rows", source=path))


def _names_a_boring(sheet: str) -> bool:
    *words, number = simplified(sheet).split() or [""]
    return number.isdigit() and vocabulary("ground.words").get(" ".join(words)) != "any_sheet"


def _tables(path: Path, choices: ColumnChoices, is_alone: bool) -> Tables:
    """A whole header is looked for first, so that a title or half of a stacked header cannot pass for a part."""

    def lacking(header: Sequence[Cell]) -> Message | None:
        return _lacking(keys_of(header, choices))

    def is_part(header: Sequence[Cell]) -> bool:
        return _part(keys_of(header, choices)) is not None

    try:
        whole = read_tables(path, lambda header: not lacking(header), lacking)
    except InputError as refusal:
        if not path.is_file():
            raise  # a pipe is empty by now
        parts = read_tables(path, is_part, lacking)
        if is_alone and len(parts.tables) == 1:
            raise InputError(Message("ground.refusals.half_a_ground", refusal=refusal)) from None
        return parts
    if not any(sheet.cells for sheet in whole.headless):
        return whole
    parts, read = read_tables(path, is_part, lacking), {table.sheet: table for table in whole.tables}
    return Tables([read.get(table.sheet, table) for table in parts.tables], parts.headless)


def _read(
    table: Table, source: object, label: str, unnamed: str, voice: Voice, choices: ColumnChoices, found: TableFindings
) -> None:
    units_row, rows = units_and_body(table)
    columns = read_columns(table.header, units_row, rows, choices, source)
    found.tables.append(TableReading(label, columns.readings))
    found.doubts += [
        (Message("ground.refusals.cell", row=source, header=header, shown=""), header) for header in columns.doubtful
    ]
    if found.doubts:
        return
    measured = [column for column in columns.known if column.key in UNITS]
    cells = Cells(table.with_marks_from([column.place for column in measured]), columns.known, voice.units, source)
    counts = Counts(cells, rows)
    found.records += records_of(rows, cells, counts, _part(keys_of(table.header, choices)) or "whole", unnamed)
    mixed = unitless_among_others([(each.header, UNITS[each.key], each.size) for each in measured], voice.units)
    said = {"ignored": columns.ignored, "mixed": mixed}
    found.warnings += [*table.warnings(voice), *voice.say_those("ground.warnings", said, file=label, **said)]
    found.notes += voice.say_those("ground.notes", {"two_counts": counts.takes_last_of_two}, file=label)


def refuse_doubts(doubts: Sequence[tuple[Message, str]]) -> None:
    """All at once, so that one more run is enough."""
    if doubts:
        options = " ".join(dict.fromkeys(column_option(name) for _, name in doubts))
        places = list({name: place for place, name in reversed(doubts)}.values())[::-1]
        raise InputError(Message("ground.refusals.not_understood", places=places, options=options))
