"""Telling a file's format by its content, so that one we do not read is refused by name."""

import re

from abacus.base.errors import InputError
from abacus.base.messages import Message

_AS_TABLE = Message("refusals.remedies.as_table")
_ATTRIBUTES = Message("refusals.remedies.attributes")
_NETWORK = Message("refusals.remedies.network")
_UNPACK = Message("refusals.remedies.unpack")
_SHAPEFILE = rb"\0\0\x27\x0a"
_DBASE = rb"[\x03\x04\x30\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f]...\0"
_AGS = r'\s*(?:"GROUP","\w+"\s*"HEADING"|"\*\*[A-Z]{4}")'
_BINARY = (
    (rb"%PDF", Message("refusals.formats.pdf"), Message("refusals.remedies.original")),
    (
        rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM.{4}\0{4}|RIFF.{4}WEBP",
        Message("refusals.formats.image"),
        Message("refusals.remedies.type_it"),
    ),
    (rb"AC10\d\d\0", Message("refusals.formats.dwg"), _NETWORK),
    (rb"AutoCAD Binary DXF", Message("refusals.formats.dxf"), _NETWORK),
    (_SHAPEFILE, Message("refusals.formats.shapefile"), _ATTRIBUTES),
    (_DBASE, Message("refusals.formats.dbase"), _AS_TABLE),
    (rb"SQLite format 3", Message("refusals.formats.sqlite"), _ATTRIBUTES),
    (rb"Rar!\x1a|7z\xbc\xaf|\x1f\x8b", Message("refusals.formats.archive"), _UNPACK),
    (rb"\{\\rtf", Message("refusals.formats.document"), _AS_TABLE),
)
_TEXT = (
    (
        r"(?ms).*?^\[(?:JUNCTIONS|CONDUITS|XSECTIONS)\]",
        Message("refusals.formats.swmm"),
        Message("refusals.remedies.conduits"),
    ),
    (r"\s*(?:999\n.*\n\s*)*0\n\s*SECTION\n", Message("refusals.formats.dxf"), _NETWORK),
    (r'\s*(?:\[\s*)?\{\s*"|\s*\[\s*\[\s*["\d]', Message("refusals.formats.json"), _AS_TABLE),
    (
        r"(?i)\s*<(?:!doctype html|html|table|meta)",
        Message("refusals.formats.web_page"),
        Message("refusals.remedies.open_and_save"),
    ),
    (r"\s*<(?:\?xml|kml|LandXML)", Message("refusals.formats.xml"), _AS_TABLE),
)
_ZIPPED = (
    ("word/document.xml", Message("refusals.formats.word"), _AS_TABLE),
    ("ppt/presentation.xml", Message("refusals.formats.presentation"), _AS_TABLE),
    ("xl/workbook.bin", Message("refusals.formats.xlsb"), _AS_TABLE),
    ("Index/Document.iwa", Message("refusals.formats.numbers"), _AS_TABLE),
    (".shp", Message("refusals.formats.zipped_shapefile"), _UNPACK),
    (".kml", Message("refusals.formats.kmz"), _ATTRIBUTES),
)


def not_read(source: object, kind: Message, remedy: Message) -> InputError:
    return InputError(Message("refusals.reading.foreign", file=source, kind=kind, remedy=remedy))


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
    return not_read(source, Message("refusals.formats.zip"), _UNPACK)
