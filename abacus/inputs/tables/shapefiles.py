"""The attribute table of a shapefile, from its .shp or from its .dbf alone, and the lengths of its lines."""

import codecs
import io
import math
import re
import struct
import unicodedata
import warnings
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import shapefile

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs.cells import Cell, cleaned
from abacus.inputs.code_pages import likeliest_code_page, oddities
from abacus.inputs.formats import is_shapefile
from abacus.inputs.tables.limits import LARGEST_TABLE, too_many_rows
from abacus.inputs.tables.sheets import SheetCells, TooManyRowsError
from abacus.inputs.text import MEGABYTE, read_bytes

_FIRST_ROW = 2  # as a spreadsheet shows the table, under its names
_DESCRIPTOR, _NAME, _LANGUAGE_BYTE = 32, 11, 29  # in bytes
_LANGUAGES = {
    **{0x01: "cp437", 0x02: "cp850", 0x03: "cp1252", 0x04: "mac-roman", 0x22: "cp850", 0x24: "cp860"},
    **{0x57: "cp1252", 0x58: "cp1252", 0x64: "cp852", 0x65: "cp866", 0xC8: "cp1250", 0xC9: "cp1251"},
}
_WESTERN = ("cp437", "cp850", "cp860", "cp1252", "iso8859-1", "mac-roman")
_LINES = (shapefile.POLYLINE, shapefile.POLYLINEZ, shapefile.POLYLINEM)
_UNIT = re.compile(r'UNIT\["[^"]*", ?([\d.]+)')


class MapLayer(NamedTuple):
    sheet: SheetCells
    doubtful_encoding: str
    lengths: dict[int, float] | None = None  # as in a Table
    is_not_lines: bool = False


def read_layer(path: Path, content: bytes) -> MapLayer:
    if not is_shapefile(content):
        return _attributes(path, content)
    if not (dbf := _beside(path, ".dbf")):
        raise InputError(Message("files.refusals.no_dbf", file=path, dbf=path.with_suffix(".dbf").name))
    layer = _attributes(dbf, read_bytes(dbf, LARGEST_TABLE))
    try:
        with warnings.catch_warnings(action="ignore"), shapefile.Reader(shp=io.BytesIO(content)) as reader:
            if reader.shapeType not in (*_LINES, shapefile.NULL):
                return layer._replace(is_not_lines=True)
            shapes = reader.iterShapes() if _is_in_metres(path) else ()
            lengths = {row: _length(shape) for row, shape in enumerate(shapes, _FIRST_ROW) if shape}
    except Exception:  # pyshp fails on a damaged file in many ways
        raise InputError(Message("files.refusals.bad_shp", file=path)) from None
    if lengths and max(lengths) < max(layer.sheet.cells, default=0):
        raise InputError(Message("files.refusals.bad_shp", file=path))
    return layer._replace(lengths=lengths)


def _beside(path: Path, ending: str) -> Path | None:
    return next(filter(Path.is_file, (path.with_suffix(each) for each in (ending, ending.upper()))), None)


def _text_beside(path: Path, ending: str) -> str:
    found = _beside(path, ending)
    return read_bytes(found, MEGABYTE).decode("ascii", errors="ignore").strip() if found else ""


def _is_in_metres(path: Path) -> bool:
    """A projection's last unit is that of its coordinates. The metres of a web map grow with the latitude."""
    text = _text_beside(path, ".prj")
    is_stretched = re.search(r"(?i)(?<!transverse[_ ])(?<!oblique[_ ])mercator", text)
    units = _UNIT.findall(text)
    return text.startswith("PROJC") and not is_stretched and bool(units) and units[-1].rstrip("0") in ("1", "1.")


def _length(shape: shapefile.Shape) -> float:
    """In plan."""
    points = [point[:2] for point in shape.points]
    parts = (points[start:end] for start, end in pairwise([*shape.parts, len(points)]))
    return round(math.fsum(math.dist(one, other) for part in parts for one, other in pairwise(part)), 3)


def _attributes(path: Path, content: bytes) -> MapLayer:
    sheet = SheetCells("")
    try:
        patched, numeric = _numbers_as_text(content)
        codec, doubt = _code_page(path, content, len(numeric))
        with (
            warnings.catch_warnings(action="ignore"),
            shapefile.Reader(dbf=io.BytesIO(patched), encoding=codec, encodingErrors="ignore") as reader,
        ):
            for column, field in enumerate(reader.fields[1:]):
                sheet.put(_FIRST_ROW - 1, column, _cell(field[0], False))
            for record in filter(None, reader.iterRecords()):
                for column, value in enumerate(record):
                    sheet.put(record.oid + _FIRST_ROW, column, _cell(value, numeric[column]))
    except TooManyRowsError:
        raise too_many_rows(path) from None
    except Exception:  # likewise
        raise InputError(Message("files.refusals.bad_dbf", file=path)) from None
    return MapLayer(sheet, doubt)


def _numbers_as_text(content: bytes) -> tuple[bytes, list[bool]]:
    """The table with its numeric fields marked as text, and which those are.

    pyshp would take "1,5" for a missing number, and cut 2.9 to 2 in a field that is declared without decimals.
    """
    patched, numeric = bytearray(content), []
    for start in range(_DESCRIPTOR, _header_size(content) - _DESCRIPTOR, _DESCRIPTOR):
        if content[start] == ord("\r"):
            break
        numeric.append(content[start + _NAME] in b"NF")
        if numeric[-1]:
            patched[start + _NAME] = ord("C")
    return bytes(patched), numeric


def _header_size(content: bytes) -> int:
    return int(struct.unpack_from("<H", content, 8)[0])


def _cell(value: object, is_numeric: bool) -> Cell:
    text = "" if value is None else unicodedata.normalize("NFC", cleaned(str(value)))
    if is_numeric and re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", text, re.ASCII):
        return float(text)
    return text if text.strip("*") else ""


def _code_page(path: Path, content: bytes, fields: int) -> tuple[str, str]:
    """The codec, and its name if it is a guess to check. The text may overrule what the file states."""
    names = (content[_DESCRIPTOR * field :][:_NAME].partition(b"\0")[0] for field in range(1, fields + 1))
    text = b" ".join([*names, content[_header_size(content) :]])
    as_utf8 = text.decode(errors="replace")
    damaged = as_utf8.count("\N{REPLACEMENT CHARACTER}")
    # A field's end may cut a letter in two.
    if sum(not letter.isascii() for letter in as_utf8) >= 2 * damaged:
        return "utf-8", ""
    guess, doubt = likeliest_code_page(text)
    stated = _codec(_text_beside(path, ".cpg")) or _LANGUAGES.get(content[_LANGUAGE_BYTE])
    if not stated or stated == "utf-8" or (stated in _WESTERN and oddities(text, guess) < oddities(text, stated)):
        return guess, doubt
    return stated, ""


def _codec(stated: str) -> str | None:
    """
    >>> [_codec(text) for text in ("UTF-8", "ANSI 1252", "88591", "System")]
    ['utf-8', 'cp1252', 'iso8859-1', None]
    """
    name = re.sub(r"^8859-?", "iso8859-", re.sub(r"(?i)^(ansi|oem) ?", "", stated))
    try:
        b"a".decode(name := f"cp{name}" if name.isdigit() else name, errors="ignore")
    except (LookupError, ValueError):
        return None
    return codecs.lookup(name).name
