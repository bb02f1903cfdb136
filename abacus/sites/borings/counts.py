"""The N of each row of a log, once the unit of its penetrations is settled."""

from collections.abc import Sequence
from contextlib import suppress
from statistics import median_low

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs.cells import Cell, simplified
from abacus.inputs.tables.column_choices import column_option
from abacus.inputs.tables.table import Row
from abacus.sites.borings.blows import (
    COUNTED,
    INTERVAL,
    PENETRATION_UNITS,
    Drive,
    Written,
    blow_count,
    interval_drive,
    whole_drive,
    written_in,
)
from abacus.sites.borings.cells import Cells
from abacus.sites.borings.columns import BLOWS, INTERVALS, PENETRATIONS, LogColumn

_INCH_DRIVES = (6, 12, 18, 24)
_REFUSAL = 25  # blows, fewer than which would not stop a drive short
_LONGEST_DRIVE = 60  # cm, unless the sampler sinks


class Counts:
    def __init__(self, cells: Cells, rows: Sequence[Row]) -> None:
        self._cells = cells
        counts = [column for column in cells.columns if column.key in BLOWS]
        lengths = [column for column in cells.columns if column.key in PENETRATIONS.values()]
        bare = {column: _bare(column, rows) for column in counts if not column.unit}
        of_counts = _unit_of_counts([each for found in bare.values() for each in found], cells.is_in_feet)
        of_lengths = _unit_of_lengths(cells, [column for column in lengths if not column.unit], rows)
        self._units = {column: column.unit or of_counts for column in counts}
        self._units |= {column: column.unit or of_lengths for column in lengths}
        if open_ := [column for column, unit in self._units.items() if not unit and bare.get(column, True)]:
            options = " ".join(column_option(each.header, f"{each.key} (cm)") for each in open_)
            headers = [f"'{each.header}'" for each in open_]
            values = {"source": cells.source, "headers": headers, "options": options}
            raise InputError(Message("ground.refusals.penetration_unit", **values))

    @property
    def takes_last_of_two(self) -> bool:
        """Whether the table has two counts that may as well be the first and the last 30 cm."""
        has = self._cells.has
        return has(*INTERVALS) and not has("spt") and not (has("interval_2") and has("interval_3"))

    def of(self, row: Row) -> int | None:
        whole = self._drive(row, "spt", COUNTED)
        # A count that stands alone is never doubled.
        is_pair = all(self._drive(row, key, INTERVAL) for key in INTERVALS[1:])
        intervals = [self._drive(row, key, INTERVAL if is_pair else COUNTED) for key in INTERVALS]
        logged, summed = blow_count(whole, []), blow_count(None, intervals)
        if logged is None and summed is None:
            first = self._drive(row, "first_30", COUNTED)
            return blow_count(first, []) if first and first.penetration != COUNTED else None
        if logged is None or summed is None:
            return summed if logged is None else logged
        # An N above its own intervals has been corrected, or takes in the seating blows.
        return min(logged, max(summed, sum(drive.blows for drive in intervals[1:] if drive))) if is_pair else logged

    def _drive(self, row: Row, key: str, usual: float) -> Drive | None:
        def length(cell: Cell, column: LogColumn) -> float | None:
            if not simplified(cell):
                return None
            if (number := self._cells.table.number(cell)) < 0:
                raise InputError(Message("ground.refusals.negative"))
            return number * PENETRATION_UNITS[self._units[column]]

        given = next(iter(self._cells.each(row, PENETRATIONS.get(key, ""), length)), None)

        def drive(cell: Cell, column: LogColumn) -> Drive | None:
            parts, unit = written_in(cell), self._units[column] or "cm"
            if given and len(parts) == 1:
                return parts[0].drive(given, unit)
            if given == 0 and len(parts) == 1 and not parts[0].blows:
                return None  # an interval that was not driven
            return interval_drive(cell, unit, usual) if key in INTERVALS else whole_drive(cell, unit)

        return next(iter(self._cells.each(row, key, drive)), None)


def _bare(column: LogColumn, rows: Sequence[Row]) -> list[Written]:
    """The counts over a length that names no unit. A bad cell is refused later, with its boring."""
    found = []
    for cell in {row.at(column.place) for row in rows}:
        with suppress(ValueError):
            found += [each for each in written_in(cell) if each.length and each.blows and not each.unit]
    return found


def _unit_of_counts(found: Sequence[Written], is_in_feet: bool) -> str:
    """Empty if the table does not show it."""
    drives = [(each.blows, each.length or 0) for each in found]
    if is_in_feet:
        return "in" if all(length <= _INCH_DRIVES[-1] for _, length in drives) else ""
    if any(each.shows_millimetres for each in found):
        return "" if any(length <= _LONGEST_DRIVE and blows < _REFUSAL for blows, length in drives) else "mm"
    if any(length > _LONGEST_DRIVE and (blows > 2 or length >= 150) for blows, length in drives):
        return ""
    unrefused = [length for blows, length in drives if blows < _REFUSAL]
    return "" if unrefused and all(length in _INCH_DRIVES for length in unrefused) else "cm"


def _unit_of_lengths(cells: Cells, columns: Sequence[LogColumn], rows: Sequence[Row]) -> str:
    """By the usual length, which is that of an interval or of a whole drive."""
    lengths = []
    for cell in (row.at(column.place) for column in columns for row in rows):
        with suppress(ValueError):
            lengths.append(cells.table.number(cell))
    usual = median_low(list(filter(None, lengths)) or [INTERVAL])
    if cells.is_in_feet and any(lengths):
        return "in" if usual in _INCH_DRIVES else ""
    return "mm" if usual >= 140 else "cm" if 14 <= usual <= 50 and usual not in _INCH_DRIVES else ""
