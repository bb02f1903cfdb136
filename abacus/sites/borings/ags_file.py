"""The record of each hole in an AGS file."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from abacus.base.errors import InputError
from abacus.base.messages import Message, located
from abacus.inputs.cells import cleaned, simplified
from abacus.inputs.tables.ags import Group, ags_groups
from abacus.inputs.tables.column_choices import IGNORE, ColumnChoices, ColumnReading, TableReading, column_option
from abacus.inputs.tables.written_units import size_of
from abacus.inputs.validation import LONGEST_NAME
from abacus.inputs.vocabulary import vocabulary
from abacus.sites.borings.blows import COUNTED, Drive, blow_count, whole_drive
from abacus.sites.borings.columns import meaning_of
from abacus.sites.borings.records import LoggedStratum, Place, Record, Test, fault_at
from abacus.sites.borings.table_file import TableFindings
from abacus.sites.site import DEEPEST_WATER
from abacus.text.fonts import printable
from abacus.text.wording import Voice

_MEANINGS = {
    **dict.fromkeys(("LOCA_ID", "HOLE_ID"), "boring"),
    **{"GEOL_TOP": "top", "GEOL_BASE": "base", "GEOL_DESC": "soil"},
    **{"ISPT_TOP": "depth", "ISPT_NVAL": "spt", "ISPT_MAIN": "spt", "ISPT_REP": "spt", "ISPT_NPEN": "penetration"},
    **dict.fromkeys(("WSTG_DPTH", "WSTD_POST", "WSTK_DEP", "WSTK_POST"), "water_depth"),
    **dict.fromkeys(("MOND_RDNG", "MONR_WDEP", "POBS_DEP", "ISPT_WAT"), "water_depth"),
}
_HOLES = ("LOCA", "HOLE")
_STRIKES = ("WSTG", "WSTD", "WSTK")
_GROUPS = (*_HOLES, "GEOL", "ISPT", *_STRIKES, "MOND", "MONR", "POBS")
_NUMBER = re.compile(r"[-+]?(?:\d+[.,]?\d*|\.\d+)")
_FULL_DRIVE, _SEATING = 450, 150  # mm
_NAMES_LISTED = 12


class _Row(NamedTuple):
    cells: Mapping[str, str]  # by heading
    headings: Mapping[str, list[str]]  # by meaning
    units: Mapping[str, str]
    place: Place

    def filled(self, meaning: str) -> list[str]:
        return [heading for heading in self.headings.get(meaning, ()) if self.cells[heading].strip(" -")]

    def refusal(self, heading: str, cause: Message | InputError) -> InputError:
        shown = f" = {self.cells[heading][:40]!r}"
        cell = Message("ground.refusals.cell", row=self.place(""), header=heading, shown=shown)
        return InputError(located(cell, cause))

    def length(self, heading: str) -> float:
        text, size = self.cells[heading].strip(), size_of("m", simplified(self.units.get(heading) or "m"))
        if not size or not _NUMBER.fullmatch(text):
            raise self.refusal(heading, Message("ground.refusals.length"))
        return round(float(text.replace(",", ".")) * size, 9)

    def depth(self, meaning: str) -> float | None:
        return next(map(self.length, self.filled(meaning)), None)


def read_ags_file(path: Path, text: str, voice: Voice, choices: ColumnChoices, found: TableFindings) -> list[Record]:
    records: dict[str, Record] = {}
    listed: set[str] = set()
    for group in ags_groups(text, _GROUPS, path):
        meanings = {heading: _meaning(heading, choices, path) for heading in group.headings if heading}
        found.tables.append(TableReading(f"{path.name}, {group.name}", [ColumnReading(*i) for i in meanings.items()]))
        headings: dict[str, list[str]] = {}
        for heading, meaning in meanings.items():
            headings.setdefault(meaning or "", []).append(heading)
        units = dict(zip(group.headings, group.units, strict=False))
        for line, fields in group.rows:
            place = partial(_place, path, line)
            cells = dict(zip(group.headings, fields + [""] * len(group.headings), strict=False))
            name = next((cells[heading].strip() for heading in headings.get("boring", ())), "")
            if not name:
                raise InputError(Message("ground.refusals.ags_line", source=path, line=line, group=group.name))
            if name not in records:
                records[name] = Record(printable(name)[:LONGEST_NAME], path)
            if group.name not in _HOLES:
                _add(records[name], group, fields, _Row(cells, headings, units, place))
            elif name in listed:
                raise fault_at(place, "name_returns", name=name)
            else:
                listed.add(name)
    logged = [record for record in records.values() if record.strata or record.tests or record.fault]
    if not logged:
        raise InputError(Message("ground.refusals.ags_empty", source=path))
    for record in (record for record in logged if not record.strata and not record.fault):
        record.fault = InputError(Message("ground.refusals.no_strata", source=path, name=record.name))
    for key, names in {
        "unlogged": [each.name for each in records.values() if not (each.strata or each.tests or each.fault)],
        "water_unstated": [each.name for each in logged if not each.waters],
        "water_in_hole": [each.name for each in logged if each.water_in_hole < min(each.waters, default=math.inf)],
    }.items():
        shown = [*names[:_NAMES_LISTED], *["..."][: len(names) > _NAMES_LISTED]]
        values = {"file": path.name, "names": shown, "option": column_option("ISPT_WAT")}
        found.notes += voice.say_those("ground.notes", {key: names}, **values)
    return logged


def _place(path: Path, line: int, _: str) -> Message:
    return Message("ground.refusals.line", source=path, line=line)


def _meaning(heading: str, choices: ColumnChoices, path: Path) -> str | None:
    choice = choices.meaning_of(heading)
    if choice in (None, IGNORE):
        return None if choice else _MEANINGS.get(heading)
    meaning = meaning_of(choice)
    if not meaning or meaning[1] or meaning[0] not in _MEANINGS.values():
        raise InputError(Message("ground.refusals.meaning", source=path, header=heading, meaning=choice))
    return meaning[0]


def _add(record: Record, group: Group, fields: list[str], row: _Row) -> None:
    try:
        if len(fields) < len(group.headings) or any(fields[len(group.headings) :]):
            raise fault_at(row.place, "ags_fields", count=len(fields), headings=len(group.headings))
        if group.name == "GEOL":
            _add_stratum(record, row)
        if group.name == "ISPT":
            _add_test(record, row)
        _add_water(record, group.name, row)
    except InputError as fault:
        record.fault = record.fault or fault


def _add_stratum(record: Record, row: _Row) -> None:
    top, base = row.depth("top"), row.depth("base")
    if top is None or (base is not None and base < top):
        raise fault_at(row.place, "layer_base", depth=top or 0)
    stratum = LoggedStratum(
        top, base, cleaned(", ".join(row.cells[each] for each in row.filled("soil"))), {}, row.place
    )
    if base != top and not any(stratum[:3] == other[:3] for other in record.strata):
        record.strata.append(stratum)


def _add_test(record: Record, row: _Row) -> None:
    depth, blows = row.depth("depth"), _blows(row)
    if blows is None:
        return
    if depth is None or depth < 0:
        raise fault_at(row.place, "test_depth")
    # Of a test that was made again, the lower count holds.
    for earlier in [test for test in record.tests if test.depth == depth]:
        record.tests.remove(earlier)
        blows = min(blows, int(str(earlier.values["spt"])))
    record.tests.append(Test(depth, {"spt": blows}, row.place))


def _blows(row: _Row) -> int | None:
    """N is blank on refusal. The blows of the main drive then stand for it, and are never scaled up."""
    for heading in sorted(row.filled("spt"), key=lambda heading: (heading == "ISPT_REP", heading == "ISPT_MAIN")):
        text = cleaned(row.cells[heading])
        if text.isdecimal():
            lengths = (row.cells[each].strip() for each in row.filled("penetration"))
            driven = next((float(each) for each in lengths if each.isdecimal()), _FULL_DRIVE)
            return blow_count(Drive(int(text), max(COUNTED, (driven - _SEATING) / 10)), [])
        if heading == "ISPT_REP":  # free text
            with suppress(InputError):
                drive = whole_drive(text, "mm")
                return blow_count(drive and drive._replace(penetration=max(drive.penetration, COUNTED)), [])
            return None
        try:
            return blow_count(whole_drive(text), [])
        except InputError as error:
            raise row.refusal(heading, error) from None
    return None


def _add_water(record: Record, group: str, row: _Row) -> None:
    if group == "MOND" and row.cells.get("MOND_TYPE", "").strip() != "WDEP":
        return
    for heading in row.filled("water_depth"):
        text = row.cells[heading]
        if group in _STRIKES and vocabulary("stretches.words").get(simplified(text)) == "dry":
            record.waters.append(math.inf)
        # A dry standpipe, or a dry casing, does not show dry ground.
        elif group in _STRIKES or re.search(r"\d", text):
            depth = min(max(row.length(heading), 0.0), DEEPEST_WATER)  # an artesian head is above the ground
            if heading == "ISPT_WAT":
                record.water_in_hole = min(record.water_in_hole, depth)
            else:
                record.waters.append(depth)
