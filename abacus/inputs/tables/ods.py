"""The sheets of an OpenDocument workbook."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from abacus.inputs.cells import Cell, Uncomputed, cleaned
from abacus.inputs.tables.limits import MOST_COLUMNS
from abacus.inputs.tables.number_formats import shown
from abacus.inputs.tables.sheets import Area, SheetCells, cell_name

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_BLANKS = (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")
_SPREADSHEETS = re.compile(r"<meta:generator>[^<]*(?:Office|Gnumeric|Calligra)", re.IGNORECASE)
_ACTIVE = re.compile(r'"ActiveTable"[^>]*>([^<]*)<')


def is_encrypted(archive: ZipFile) -> bool:
    return "encryption-data" in _optional(archive, "META-INF/manifest.xml")


def sheets(archive: ZipFile) -> Iterator[SheetCells]:
    active = _ACTIVE.findall(_optional(archive, "settings.xml"))
    return iter(sorted(_visible_sheets(archive), key=lambda sheet: sheet.name not in active))


def _optional(archive: ZipFile, part: str) -> str:
    return archive.read(part).decode(errors="replace") if part in archive.namelist() else ""


def _visible_sheets(archive: ZipFile) -> Iterator[SheetCells]:
    # Only a spreadsheet calculates: a 0 that any other program stored beside a formula is a placeholder.
    calculated = bool(_SPREADSHEETS.search(_optional(archive, "meta.xml")))
    hidden_styles = set()
    sheet, number, column = SheetCells(""), 1, 0
    with archive.open("content.xml") as source:
        for _, element in iterparse(source):
            if element.tag == f"{_TABLE}table-row":
                numbers = range(number, number + _count(element, "rows-repeated"))
                _read_rows(element, numbers, sheet, calculated)
                sheet.hidden_rows += [numbers] if _is_hidden(element) else []
                number = numbers.stop
                element.clear()
            elif element.tag == f"{_TABLE}table-column":
                columns = range(column, column + _count(element, "columns-repeated"))
                sheet.hidden_columns += [columns] if _is_hidden(element) else []
                column = columns.stop
            elif element.tag == f"{_STYLE}style" and any(part.get(f"{_TABLE}display") == "false" for part in element):
                hidden_styles.add(element.attrib[f"{_STYLE}name"])
            elif element.tag == f"{_TABLE}table":
                sheet.name = element.get(f"{_TABLE}name", "")
                # A table with a source and no style is the cache of a link to another file.
                linked = element.find(f"{_TABLE}table-source") is not None and sheet.name.startswith("'")
                if element.get(f"{_TABLE}style-name") not in hidden_styles and not linked:
                    yield sheet
                sheet, number, column = SheetCells(""), 1, 0


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _read_rows(row: Element, numbers: range, sheet: SheetCells, calculated: bool) -> None:
    end = 0
    for element in row:
        start, end = end, end + _count(element, "columns-repeated")
        if element.tag != f"{_TABLE}table-cell":  # what a merge covers is not shown
            continue
        down, across = _count(element, "rows-spanned"), _count(element, "columns-spanned")
        if down > 1 or across > 1:
            sheet.merged.append(Area(numbers.start, start, numbers.start + down - 1, start + across - 1))
        cell, formula = _value(element), element.get(f"{_TABLE}formula")
        missing = cell == "" and not len(element) and f"{_OFFICE}value-type" not in element.attrib
        uncomputed = formula is not None and (missing or (not calculated and cell in ("", 0, "0%")))
        if cell == "" and not uncomputed:
            continue
        for number in numbers if start < MOST_COLUMNS else numbers[:1]:
            for column in range(start, min(end, max(start, MOST_COLUMNS) + 1)):
                if uncomputed:
                    cell = Uncomputed.at(cell_name(number, column), str(formula).partition("=")[2])
                sheet.put(number, column, cell)


def _value(element: Element) -> Cell:
    kind = element.get(f"{_OFFICE}value-type")
    text = cleaned(" ".join(_text(paragraph) for paragraph in element.findall(f"{_TEXT}p")))
    if re.match(r"#[A-Z]|Err:", text):  # an error, which some programs store with a value of 0
        return text
    if kind in ("float", "currency", "percentage") and (stored := element.get(f"{_OFFICE}value")):
        return shown(float(stored), "percentage" if kind == "percentage" else "number")
    if kind in ("date", "time", "boolean"):  # not as it is shown: 1 May may be shown as 1.5
        return element.get(f"{_OFFICE}{kind}-value", kind)
    return text or cleaned(element.get(f"{_OFFICE}string-value", ""))


def _text(element: Element) -> str:
    if element.tag in _BLANKS:
        return " "
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
