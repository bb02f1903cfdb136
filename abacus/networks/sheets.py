"""Which sheets of a workbook hold stretches, and whether the others can be left unread."""

from pathlib import Path

from abacus.base.errors import InputError
from abacus.base.messages import Message, located
from abacus.inputs.tables.column_choices import IGNORE, ColumnReading, TableReading, column_option
from abacus.inputs.tables.table import Table, read_tables
from abacus.inputs.tables.written_units import units_and_body
from abacus.networks.columns import HeaderReader
from abacus.networks.doubts import sheet_could_matter

# A log, or a list of manholes, has depths too, but none of these.
_OF_A_STRETCH = {"length", "width", "pipe_diameter"}


def sheet_header(name: str) -> str:
    """What `--column` calls a whole sheet."""
    return f"sheet:{name}"


def sheets_of_stretches(path: Path, headers: HeaderReader, is_ground: bool) -> tuple[list[Table], list[TableReading]]:
    """The tables to read, and a record of the sheets that are not read.

    is_ground: the workbook is the ground too, whose reader answers for its other sheets.
    """
    found = read_tables(path, headers.is_header, headers.lacking)
    names = [*(table.sheet for table in found.tables), *(sheet.name for sheet in found.headless)]
    ignored = {name for name in names if headers.choices.meaning_of(sheet_header(name)) == IGNORE}
    own = {table.sheet for table in found.tables if headers.keys(table.header) & _OF_A_STRETCH}
    if is_ground and own <= ignored:
        ignored -= own  # they were kept from the ground's reader only
    tables = [table for table in found.tables if table.sheet not in ignored]
    if not tables:
        raise InputError(Message("stretches.refusals.all_sheets_ignored", file=path))
    read = [table for table in tables if table.sheet in own] or tables[:1]
    unread = [name for name in names if name not in {table.sheet for table in read}]
    model = next(iter(units_and_body(read[0])[1]), None)
    doubtful = [table.sheet for table in tables if table.sheet in unread and table.rows] + [
        sheet.name
        for sheet in found.headless
        if sheet.name not in ignored and sheet_could_matter(list(sheet.rows()), model)
    ]
    if doubtful and not is_ground:
        quoted = [f"'{name}'" for name in doubtful]
        options = " ".join(column_option(sheet_header(name)) for name in doubtful)
        raise InputError(located(path, Message("stretches.refusals.doubtful_sheets", sheets=quoted, options=options)))
    skipped = [ColumnReading(sheet_header(name), None) for name in unread]
    return read, [TableReading(path.name, skipped)] if skipped else []
