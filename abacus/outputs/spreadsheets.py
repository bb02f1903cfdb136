"""Writing tables that a spreadsheet opens, with users' text kept as text."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.text.characters import xml_safe
from abacus.text.wording import Voice

Row = Sequence[str | float | None]

MOST_XLSX_ROWS = 1_048_576


def as_text(text: str) -> str:
    """For a CSV cell: an apostrophe stops a spreadsheet from running it as a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) or text.startswith(("\t", "\r")) else text


def csv_table(rows: Iterable[Row], voice: Voice) -> bytes:
    """As Excel saves it in the reader's language: Brazilian takes semicolons and decimal commas."""

    def cell(value: str | float | None) -> str:
        if value is None or isinstance(value, str):
            return as_text(value or "")
        return voice.number(value).replace("−", "-")

    text = io.StringIO()
    csv.writer(text, delimiter=voice.separator.strip()).writerows([cell(value) for value in row] for row in rows)
    return text.getvalue().encode("utf-8-sig", "replace")


def xlsx_table(rows: Iterable[Row], title: str) -> bytes:
    return xlsx_book({title: rows})


def xlsx_book(tables: Mapping[str, Iterable[Row]]) -> bytes:
    """A sheet for each table, by its title."""
    # start-up: openpyxl is slow to import
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    book = Workbook(write_only=True)
    sheets = [book.create_sheet(xml_safe(title)) for title in tables]

    def cell(sheet: Any, value: str | float | None) -> object:
        if not isinstance(value, str):
            return value
        text = WriteOnlyCell(sheet, xml_safe(value))
        text.data_type = "s"
        # So that it stays text when someone edits the cell, too.
        text.quotePrefix = as_text(value) != value
        return text

    file = io.BytesIO()
    try:
        for sheet, rows in zip(sheets, tables.values(), strict=True):
            for row in rows:
                sheet.append([cell(sheet, value) for value in row])
            sheet.close()
        book.save(file)
    except OSError as error:
        raise InputError(Message("refusals.writing.temporary_file", cause=error.strerror)) from None
    finally:
        # A sheet left half written would print a traceback when it is collected.
        for sheet in (sheet for sheet in sheets if not sheet.closed):
            with suppress(Exception):
                sheet.close()
    return file.getvalue()
