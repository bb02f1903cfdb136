"""Telling a file's format by its content, so that one we do not read is refused by name."""

import re

from abacus.base.errors import InputError
from abacus.base.messages import Message

_AS_TABLE = "save the table as xlsx or CSV"
_ATTRIBUTES = "export its attribute table as xlsx or CSV"
_SHAPEFILE = rb"\0\0\x27\x0a"
_DBASE = rb"[\x03\x04\x30\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f]...\0"
_AGS = r'\s*(?:"GROUP","\w+"\s*"HEADING"|"\*\*[A-Z]{4}")'
_BINARY = (
    (rb"%PDF", "a PDF", "use the spreadsheet that it was printed from"),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM.{4}\0{4}|RIFF.{4}WEBP", "an image", "type it in a spreadsheet"),
    (rb"AC10\d\d\0", "a DWG drawing", "export the network's table as xlsx or CSV"),
    (rb"AutoCAD Binary DXF", "a DXF drawing", "export the network's table as xlsx or CSV"),
    (_SHAPEFILE, "a shapefile", _ATTRIBUTES),
    (_DBASE, "a dBase table (.dbf)", _AS_TABLE),
    (rb"SQLite format 3", "a GeoPackage or SQLite database", _ATTRIBUTES),
    (rb"Rar!\x1a|7z\xbc\xaf|\x1f\x8b", "a compressed archive", "unpack it first"),
    (rb"\{\\rtf", "a text document", _AS_TABLE),
)
_TEXT = (
    (
        r"(?ms).*?^\[(?:JUNCTIONS|CONDUITS|XSECTIONS)\]",
        "a SWMM or EPANET model (.inp)",
        "export its conduits as CSV, with the length and the depth at each end",
    ),
    (r"\s*(?:999\n.*\n\s*)*0\n\s*SECTION\n", "a DXF drawing", "export the network's table as xlsx or CSV"),
    (r'\s*(?:\[\s*)?\{\s*"|\s*\[\s*\[\s*["\d]', "JSON", _AS_TABLE),
    (r"(?i)\s*<(?:!doctype html|html|table|meta)", "a web page", f"open it in a spreadsheet and {_AS_TABLE}"),
    (r"\s*<(?:\?xml|kml|LandXML)", "XML", _AS_TABLE),
)
_ZIPPED = (
    ("word/document.xml", "a Word document", _AS_TABLE),
    ("ppt/presentation.xml", "a presentation", _AS_TABLE),
    ("xl/workbook.bin", "a binary workbook (.xlsb)", _AS_TABLE),
    ("Index/Document.iwa", "a Numbers workbook", _AS_TABLE),
    (".shp", "a zipped shapefile", "unpack it first"),
    (".kml", "a KMZ map", _ATTRIBUTES),
)


def not_read(source: object, kind: str, remedy: str) -> InputError:
    return InputError(f"{source} is {kind}, which Abacus does not read: {remedy}")


def is_shapefile(content: bytes) -> bool:
    return bool(re.match(_SHAPEFILE, content))


def is_dbase(content: bytes) -> bool:
    return bool(re.match(_DBASE, content, re.DOTALL))


def refuse_foreign_bytes(content: bytes, source: object) -> None:
    for signature, kind, remedy in _BINARY:
        if re.match(signature, content, re.DOTALL):
            raise not_read(source, kind, remedy)


def refuse_foreign_text(text: str, source: object) -> None:
    if re.match(_AGS, text):
        raise InputError(Message("files.refusals.ags", file=source))
    for signature, kind, remedy in _TEXT:
        if re.match(signature, text):
            raise not_read(source, kind, remedy)


def foreign_archive(members: list[str], source: object) -> InputError:
    for ending, kind, remedy in _ZIPPED:
        if any(name.endswith(ending) for name in members):
            return not_read(source, kind, remedy)
    return not_read(source, "a zip archive", "unpack it first")
