"""Blow counts as a log writes them."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs.cells import Cell, computed, simplified
from abacus.inputs.vocabulary import vocabulary
from abacus.sites.layer import LARGEST_COUNT
from abacus.sites.soils.defaults import MOST_BLOWS

COUNTED = 30.0  # cm
INTERVAL = 15.0
# In cm. A foot is the same test as 30 cm.
PENETRATION_UNITS = {"cm": 1.0, "mm": 0.1, "m": 100.0, "in": 2.5, "ft": COUNTED}
_MARKS = {'"': "in", "″": "in", "”": "in", "''": "in", "'": "ft", "inch": "in", "inches": "in", "pol": "in"}
_WRITTEN = re.compile(
    r"[>≥]? ?(?P<blows>\d+|[^\d/]+?)(?:[.,]0+)?\+? ?"
    rf"(?:(?:/|for) ?(?P<length>\d+(?:[.,]\d+)?) ?(?P<unit>{'|'.join([*PENETRATION_UNITS, *_MARKS])})?)?",
    re.IGNORECASE,
)
_AS_REPORTED = re.compile(r"(?:N ?[=:] ?|N ?(?=>))?([^()]+?) ?(?:\([\d ,/-][^()]*\))?", re.IGNORECASE)
_AFTER_ITS_BLOWS = re.compile(r"[\d ,/-]+[ (]+N ?= ?([^()]+)\)?", re.IGNORECASE)
_BETWEEN_INTERVALS = re.compile(r" ?[-–;] ?|, |,(?=\d+[,/])|(?<=\d) (?=\d)")
_NOTHING = ("", "-", "–", "—")


class Drive(NamedTuple):
    blows: int
    penetration: float  # cm


class Written(NamedTuple):
    blows: int
    length: float | None
    unit: str  # of the length, if the cell names it

    def drive(self, usual_penetration: float, unit: str) -> Drive:
        """unit: of a length that names none."""
        if self.length is None:
            return Drive(self.blows, usual_penetration)
        return Drive(self.blows, self.length * PENETRATION_UNITS[self.unit or unit])

    @property
    def shows_millimetres(self) -> bool:
        """In centimetres, no sampler would be driven so far."""
        length = self.length or 0
        return (length > 60 and self.blows >= 10) or (length >= 225 and self.blows > 0)


def written_in(cell: Cell) -> list[Written]:
    """Nothing, one count, or the intervals of a string such as 3-4-5."""
    text = str(cell) if isinstance(computed(cell), str) else f"{cell:g}"
    if text in _NOTHING or vocabulary("ground.words").get(simplified(text)) in ("end_of_boring", "no_test"):
        return []
    if reported := _AFTER_ITS_BLOWS.fullmatch(text) or _AS_REPORTED.fullmatch(text):
        text = reported[1]
    is_listed = re.fullmatch(r"\d+([/,+])\d+(?:\1\d+){1,2}", text)
    found = [_written(part) for part in (text.split(is_listed[1]) if is_listed else _BETWEEN_INTERVALS.split(text))]
    # Two bare counts may be a range, two intervals or two whole drives.
    if len(found) > 4 or (len(found) == 2 and found[1].length is None):
        raise _no_count()
    return found


def _written(text: str) -> Written:
    found = _WRITTEN.fullmatch(text)
    sinks = found and vocabulary("ground.words").get(simplified(found["blows"])) == "own_weight"
    if not found or not (sinks or (found["blows"].isdecimal() and float(found["blows"]) <= LARGEST_COUNT)):
        raise _no_count()
    length, unit = found["length"], (found["unit"] or "").lower()
    blows = 0 if sinks else int(found["blows"])
    return Written(blows, float(length.replace(",", ".")) if length else None, _MARKS.get(unit, unit))


def _no_count() -> InputError:
    return InputError(Message("ground.refusals.count_of_blows"))


def whole_drive(cell: Cell, unit: str = "") -> Drive | None:
    """None for an empty cell. unit: of the column's penetrations, if it is settled."""
    parts = written_in(cell)
    unit = unit or ("mm" if any(part.shows_millimetres for part in parts) else "cm")
    if len(parts) < 2:
        return parts[0].drive(COUNTED, unit) if parts else None
    # A fourth interval, of a longer sampler, does not count.
    return _summed([part.drive(INTERVAL, unit) for part in parts[1:3]])


def interval_drive(cell: Cell, unit: str = "cm", usual_penetration: float = INTERVAL) -> Drive | None:
    parts = written_in(cell)
    if len(parts) > 1:
        raise _no_count()
    return parts[0].drive(usual_penetration, unit) if parts else None


def _summed(drives: Sequence[Drive]) -> Drive:
    return Drive(sum(drive.blows for drive in drives), sum(drive.penetration for drive in drives))


def blow_count(whole: Drive | None, intervals: Sequence[Drive | None]) -> int | None:
    """N as logged or else from the intervals, less the first, which seats the sampler. None if there is neither.

    >>> blow_count(None, [Drive(2, 17), Drive(1, 15), Drive(2, 13)]), blow_count(Drive(30, 8), [])
    (3, 50)
    """
    counted = [whole] if whole else list(filter(None, intervals[1:])) or list(filter(None, intervals))
    if not counted:
        return None
    blows, penetration = _summed(counted)
    if not penetration:
        return MOST_BLOWS if blows else 0
    return min(math.floor(COUNTED * blows / penetration + 1e-9), MOST_BLOWS)
