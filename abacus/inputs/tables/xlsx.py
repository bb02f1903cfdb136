"""The sheets of an xlsx or xlsm workbook."""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from abacus.inputs.cells import Cell, Uncomputed, cleaned
from abacus.inputs.tables.limits import HEADER_WITHIN, MOST_ROWS
from abacus.inputs.tables.number_formats import Look, look_of, shown
from abacus.inputs.tables.sheets import Area, SheetCells, TooManyRowsError, cell_name

_TRUE = ("1", "true")
_DIGITS = "0123456789"
_ESCAPED = re.compile(r"_x(00[0-9A-F]{2})_")


@dataclass(frozen=True)
class _Book:
    strings: list[str]
    looks: list[Look]  # by style
    awaits_calculation: bool


def workbook_part(archive: ZipFile) -> str | None:
    return next((name for name in archive.namelist() if re.fullmatch(r"xl/workbook\d*\.xml", name)), None)


def sheets(archive: ZipFile, part: str) -> Iterator[SheetCells]:
    workbook = fromstring(archive.read(part))
    links = fromstring(archive.read(f"xl/_rels/{posixpath.basename(part)}.rels"))
    targets = {link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.attrib["Target"]))[1:] for link in links}
    by_kind = {posixpath.basename(link.attrib["Type"]): targets[link.get("Id")] for link in links}

    def optional(kind: str) -> Element:
        return fromstring(archive.read(by_kind[kind])) if by_kind.get(kind) in archive.namelist() else Element(kind)

    strings = [_text(item) for item in optional("sharedStrings").iterfind("{*}si")]
    book = _Book(strings, _looks(optional("styles")), _awaits_calculation(workbook))
    view = workbook.find("{*}bookViews/{*}workbookView")
    active = 0 if view is None else int(view.get("activeTab", 0))
    for _, entry in sorted(enumerate(workbook.iterfind("{*}sheets/{*}sheet")), key=lambda pair: pair[0] != active):
        link = next((value for key, value in entry.items() if key.endswith("}id")), None)
        if link and entry.get("state", "visible") == "visible":
            yield _sheet(entry.attrib["name"], archive, targets[link], book)


def _awaits_calculation(workbook: Element) -> bool:
    """A program that cannot calculate stores 0 for each formula, and asks the spreadsheet to calculate on opening."""
    return any(
        settings.get("fullCalcOnLoad") in _TRUE or settings.get("calcCompleted", "1") not in _TRUE
        for settings in workbook.iterfind("{*}calcPr")
    )


def _looks(styles: Element) -> list[Look]:
    own = {int(each.attrib["numFmtId"]): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/*")}
    return [look_of(int(style.get("numFmtId", 0)), own) for style in styles.iterfind("{*}cellXfs/*")]


def _sheet(name: str, archive: ZipFile, part: str, book: _Book) -> SheetCells:
    # Counted in the raw XML first, since parsing so many rows is slow.
    if _filled_rows(archive.read(part)) > MOST_ROWS + HEADER_WITHIN:
        raise TooManyRowsError
    sheet, number = SheetCells(name), 0
    arrays: list[tuple[Area, str]] = []
    with archive.open(part) as source:
        for _, element in iterparse(source):
            tag = element.tag.rpartition("}")[2]
            if tag == "row":
                number = int(element.get("r", number + 1))
                _read_row(element, number, sheet, book, arrays)
                if element.get("hidden") in _TRUE or float(element.get("ht", 1)) == 0:
                    sheet.hidden_rows.append(range(number, number + 1))
                element.clear()
            elif tag == "mergeCell":
                sheet.merged.append(_area(element.attrib["ref"]))
            elif tag == "col" and (element.get("hidden") in _TRUE or float(element.get("width", 1)) == 0):
                sheet.hidden_columns.append(range(int(element.attrib["min"]) - 1, int(element.attrib["max"])))
    for area, formula in arrays:
        _mark_uncomputed(sheet, area, formula)
    return sheet


def _filled_rows(xml: bytes) -> int:
    return 0 if xml.count(b"row>") <= MOST_ROWS else sum(b"v>" in row or b"t>" in row for row in xml.split(b"row>"))


def _read_row(row: Element, number: int, sheet: SheetCells, book: _Book, arrays: list[tuple[Area, str]]) -> None:
    """Adds to `arrays` the array formulas without a result, which only their first cell shows."""
    namespace, column = row.tag.removesuffix("row"), -1
    for element in row:
        place = element.get("r")
        column = _column(place.rstrip(_DIGITS)) if place else column + 1
        if not len(element):
            continue
        stored = (element.findtext(f"{namespace}v") or "").strip()
        cell = _value(element, stored, book)
        formula = element.find(f"{namespace}f")
        if formula is not None:
            missing = cell == "" and (element.get("t") != "str" or element.find(f"{namespace}v") is None)
            if missing or (book.awaits_calculation and (cell == "" or stored == "0")):
                cell = Uncomputed.at(cell_name(number, column), formula.text or "")
                if formula.get("t") == "array":
                    arrays.append((_area(formula.attrib["ref"]), formula.text or ""))
        sheet.put(number, column, cell)


def _mark_uncomputed(sheet: SheetCells, area: Area, formula: str) -> None:
    for number in range(area.top, min(area.bottom, max(sheet.cells, default=0)) + 1):
        if number in sheet.cells:
            for column in range(area.left, area.right + 1):
                sheet.put(number, column, Uncomputed.at(cell_name(number, column), formula))


def _value(element: Element, stored: str, book: _Book) -> Cell:
    kind = element.get("t", "n")
    if kind == "inlineStr":
        return "".join(_text(item) for item in element.iterfind("{*}is"))
    if not stored:
        return "#N/A" if kind == "e" else ""
    if kind == "s":
        return book.strings[int(stored)]
    if kind == "b":
        return str(stored in _TRUE)
    if kind != "n":
        return cleaned(stored)
    style = int(element.get("s", 0))
    return shown(float(stored), book.looks[style] if style < len(book.looks) else "number")


def _text(item: Element) -> str:
    text = "".join(run.text or "" for run in (*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t")))
    return cleaned(_ESCAPED.sub(lambda code: chr(int(code[1], 16)), text))


@cache
def _column(letters: str) -> int:
    return (26 * (_column(letters[:-1]) + 1) if letters[:-1] else 0) + ord(letters[-1].upper()) - ord("A")


def _area(reference: str) -> Area:
    corners = re.findall(r"([A-Z]+)\$?(\d+)", reference)
    (left, top), (right, bottom) = corners[0], corners[-1]
    return Area(int(top), _column(left), int(bottom), _column(right))
