"""The groups of an AGS file, of edition 3 or 4."""

import csv
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from abacus.base.errors import InputError
from abacus.base.messages import Message

_START = re.compile(r'^[ \t]*(?:"?GROUP"?,"?\w{4}"?,*\s*"?HEADING"?,|"\*\*\??\w{3,4}",*\s*"\*)', re.MULTILINE)
_GROUP = re.compile(r'"?(?:GROUP"?, ?"?|\*\*\??)(\w+)"?[,"\s]*')
_SEARCHED = 5000  # characters
_LONGEST_RECORD = 30  # lines


@dataclass
class Group:
    name: str
    headings: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    rows: list[tuple[int, list[str]]] = field(default_factory=list)  # each with its line


def is_ags(text: str) -> bool:
    return bool(_START.search(text[:_SEARCHED]))


def ags_groups(text: str, wanted: Collection[str], source: object) -> list[Group]:
    """The other groups are not parsed, so no fault in them can matter."""
    blocks: list[tuple[str, bool, list[tuple[int, str]]]] = []
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if start := _GROUP.fullmatch(line):
            blocks.append((start[1], "**" in line, []))
        elif blocks and blocks[-1][0] in wanted and line.strip(', "'):
            blocks[-1][2].append((number, line))
    return [
        _edition_3(name, lines) if is_old else _edition_4(name, lines, source)
        for name, is_old, lines in blocks
        if name in wanted
    ]


def _fields(line: str, expected: int = 0) -> list[str]:
    try:
        fields = next(csv.reader([line], skipinitialspace=True))
    except csv.Error:
        fields = []
    # A quote that was not doubled, as in 6" casing, upsets the csv module.
    if len(fields) != expected and len(split := line[1:-1].split('","')) == expected:
        return split
    return fields


def _records(lines: list[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """A description may hold line breaks."""
    place = 0
    while place < len(lines):
        (number, line), last = lines[place], min(place + _LONGEST_RECORD, len(lines))
        place += 1
        while line.count('"') % 2 and place < last and not lines[place][1].startswith('"DATA"'):
            line += " " + lines[place][1]
            place += 1
        yield number, line


def _edition_4(name: str, lines: list[tuple[int, str]], source: object) -> Group:
    group = Group(name)
    for number, line in _records(lines):
        tag, *fields = _fields(line, len(group.headings) + 1 if group.headings else 0) or [""]
        if tag == "HEADING" and not group.headings:
            group.headings = fields
        elif tag == "UNIT":
            group.units = fields
        elif tag == "DATA" and group.headings:
            group.rows.append((number, fields))
        elif tag != "TYPE":
            raise InputError(Message("ground.refusals.ags_line", source=source, line=number, group=name))
    return group


def _edition_3(name: str, lines: list[tuple[int, str]]) -> Group:
    group, units_go_on = Group(name), False
    for number, line in lines:
        fields = _fields(line.rstrip(","), len(group.headings)) or [""]
        if fields[0].startswith("*") and not group.rows:
            group.headings += [heading.strip().lstrip("*?") for heading in fields]
        elif fields[0] == "<UNITS>" or units_go_on:
            group.units += fields
            units_go_on = line.endswith(",") and len(group.units) < len(group.headings)
        elif fields[0] == "<CONT>" and group.rows:
            row = group.rows[-1][1]
            row += [""] * (len(fields) - len(row))
            row[1 : len(fields)] = map(_continued, row[1:], fields[1:])
        else:
            group.rows.append((number, _fields(line, len(group.headings))))
    return group


def _continued(start: str, rest: str) -> str:
    """Some programs break inside a word, and others drop the space between two."""
    is_new_word = (start[-1:].islower() and rest[:1].isupper()) or (start[-2:].isupper() and rest[:1].islower())
    return f"{start} {rest}" if is_new_word else start + rest
