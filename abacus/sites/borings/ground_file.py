"""Reading the files of a ground."""

from collections.abc import Sequence
from pathlib import Path

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs.site_files import is_site_file
from abacus.inputs.tables.ags import is_ags
from abacus.inputs.tables.column_choices import ColumnChoices
from abacus.inputs.tables.limits import LARGEST_TABLE
from abacus.inputs.text import decode, read_bytes
from abacus.sites.borings.ags_file import read_ags_file
from abacus.sites.borings.boring import Boring, boring_of
from abacus.sites.borings.ground import Borings, boring_key
from abacus.sites.borings.joining import joined
from abacus.sites.borings.records import Record
from abacus.sites.borings.site_file import read_site_file
from abacus.sites.borings.table_file import TableFindings, read_table_file, refuse_doubts
from abacus.text.refusals import worded
from abacus.text.wording import Voice

MOST_BORINGS = 10_000
_FAULTS_LISTED = 12


def read_ground(paths: Sequence[Path], voice: Voice, columns: ColumnChoices) -> Borings:
    """Each file is told by its content. Tests and strata are joined by the name of their boring."""
    found, holes = TableFindings(), []
    for path in paths:
        text = _text(path)
        if is_ags(text):
            holes += read_ags_file(path, text, voice, columns, found)
        elif not is_site_file(path):
            read_table_file(path, voice, columns, len(paths) == 1, found)
        elif len(paths) == 1:
            return read_site_file(path, voice)
        else:
            raise InputError(Message("ground.refusals.site_among_others", source=path))
    refuse_doubts(found.doubts)
    records = [*joined(found.records, min(path.stem for path in paths)), *holes]
    _check_names(records, paths[0])
    borings = [boring_of(record, voice.units) for record in records]
    if all(boring.fault for boring in borings):
        raise borings[0].fault or AssertionError
    names_borings = len(records) > 1 or records[0].is_named
    notes = [*found.notes, *_fault_notes(borings, voice)]
    return Borings(paths[0], borings, {}, list(dict.fromkeys(found.warnings)), names_borings, found.tables, notes)


def _text(path: Path) -> str:
    """Good enough to tell the file by. A table is read again, and refused there if it is damaged."""
    content = read_bytes(path, LARGEST_TABLE) if path.is_file() else b""  # a pipe can be read only once
    try:
        return decode(content, path)
    except InputError:
        return "" if b"\0" in content else content.decode("cp1252", errors="replace")


def _check_names(records: Sequence[Record], path: Path) -> None:
    if not records:
        raise InputError(Message("ground.refusals.no_rows", source=path))
    if len(records) > MOST_BORINGS:
        raise InputError(Message("ground.refusals.too_many", source=path, most=MOST_BORINGS))
    by_key: dict[str, Record] = {}
    for record in records:
        first = by_key.setdefault(boring_key(record.name), record)
        # One AGS file may tell BH1 from BH01.
        if first is not record and (first.source != record.source or first.name == record.name):
            values = {"name": record.name, "one": first.source, "other": record.source}
            raise InputError(Message("ground.refusals.name_twice", **values))


def _fault_notes(borings: Sequence[Boring], voice: Voice) -> list[str]:
    faults = [(boring.name, boring.fault) for boring in borings if boring.fault]
    notes = [
        worded(Message("ground.notes.fault", name=name, fault=fault), voice.language)
        for name, fault in faults[:_FAULTS_LISTED]
    ]
    more = len(faults[_FAULTS_LISTED:])
    return [*notes, *voice.say_those("ground.notes", {"more_faults": more}, count=more)]
