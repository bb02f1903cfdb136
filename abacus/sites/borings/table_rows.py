"""The record of each boring in a log or a table of layers."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from abacus.base.errors import InputError
from abacus.base.messages import Message, located
from abacus.inputs.cells import Cell, simplified
from abacus.inputs.tables.table import Row
from abacus.inputs.validation import LONGEST_NAME
from abacus.inputs.vocabulary import vocabulary
from abacus.sites.borings.cells import Cells
from abacus.sites.borings.columns import BLOWS, LogColumn
from abacus.sites.borings.counts import Counts
from abacus.sites.borings.ground import boring_key
from abacus.sites.borings.records import SAME_DEPTH, LoggedStratum, Part, Place, Record, Test, Values, fault_at
from abacus.sites.layer import LAYER_UNITS
from abacus.sites.site import DEEPEST_WATER
from abacus.text.fonts import printable

_LONGEST_SAMPLE = 0.65  # m


class _Entry(NamedTuple):
    place: Place
    depth: float | None
    top: float | None
    base: float | None
    layer_base: float | None
    soil: str
    values: Values

    @property
    def start(self) -> float | None:
        return self.depth if self.top is None else self.top

    @property
    def is_test(self) -> bool:
        return bool(self.values.keys() - {"name"})


def records_of(rows: Sequence[Row], cells: Cells, counts: Counts, part: Part, unnamed: str) -> list[Record]:
    records = []
    for name, runs in _by_boring(rows, cells, unnamed):
        record = Record(name, cells.source, part, cells.has("boring"))
        try:
            entries = [[each for row in run if (each := _entry(row, cells, counts))] for run in runs]
            record.waters = [level for run in runs for row in run for level in _waters(row, cells)]
        except InputError as fault:
            record.fault, entries = fault, []
        _refuse_repeated(name, entries)
        try:
            if part != "water" and not record.fault:
                _fill(record, [entry for run in entries for entry in run], cells)
        except InputError as fault:
            record.fault = fault
        records.append(record)
    return records


def _by_boring(rows: Sequence[Row], cells: Cells, unnamed: str) -> list[tuple[str, list[list[Row]]]]:
    """Each boring's runs of rows. A name holds for the rows under it, until the next."""
    groups: dict[str, tuple[str, list[list[Row]]]] = {}
    name, last = unnamed, None
    for row in rows:
        if row is rows[-1] and row.filled == [0] and cells.text(row, "boring"):
            continue  # a closing remark
        name = cells.text(row, "boring") or name
        key = boring_key(name)
        if key not in groups:
            groups[key] = (printable(name)[:LONGEST_NAME], [])
        if key != last:
            groups[key][1].append([])
        groups[key][1][-1].append(row)
        last = key
    return list(groups.values())


def _refuse_repeated(name: str, runs: Sequence[Sequence[_Entry]]) -> None:
    """A name may come back with other depths, as in a table that is sorted by depth."""
    met: set[float] = set()
    for run in runs:
        if again := next((entry for entry in run if entry.start in met), None):
            raise fault_at(again.place, "name_returns", name=name)
        met |= {entry.start for entry in run if entry.start is not None}


def _entry(row: Row, cells: Cells, counts: Counts) -> _Entry | None:
    """None for a row that holds only a remark, or only the water."""
    if row.fault:
        raise InputError(located(cells.place(row), row.fault))
    found = {key: cells.number(row, key) for key in LAYER_UNITS} | {"spt": counts.of(row)}
    values: Values = {key: value for key, value in found.items() if value is not None}
    depth, top, base, layer_base = (cells.number(row, key) for key in ("depth", "top", "base", "layer_base"))
    soil = cells.text(row, "soil")
    is_end = vocabulary("ground.words").get(simplified(soil)) == "end_of_boring"
    if not values and (is_end or (not soil and (depth, top, base, layer_base) == (None,) * 4)):
        return None
    if name := printable(cells.text(row, "name"))[:LONGEST_NAME]:
        values["name"] = name
    return _Entry(partial(cells.place_of, row), depth, top, base, layer_base, soil, values)


def _waters(row: Row, cells: Cells) -> list[float]:
    def level(cell: Cell, column: LogColumn) -> float | None:
        if vocabulary("stretches.words").get(simplified(cell)) == "dry":
            return math.inf
        try:
            depth = cells.measure(cell, column)
        except ValueError as error:
            raise InputError(Message("ground.refusals.or_dry", cause=error)) from None
        if depth is not None and not 0 <= depth <= DEEPEST_WATER:
            raise InputError(Message("ground.refusals.water_range", deepest=DEEPEST_WATER))
        return depth

    return [depth for depth in cells.each(row, "water_depth", level) if depth is not None]


def _fill(record: Record, entries: Sequence[_Entry], cells: Cells) -> None:
    placed = [each for each in entries if each.is_test or (each.start, each.base, each.layer_base) != (None,) * 3]
    is_log = record.part == "tests" or _is_log(placed, cells)
    has_own_strata = cells.has("layer_base") or (cells.has("depth") and cells.has("top") and not is_log)
    if has_own_strata and cells.has(*BLOWS):
        record.tests = _tests([entry._replace(top=None) for entry in entries])
        record.strata = _layers(_described_to_bases(entries))
    elif is_log:
        record.tests, record.strata, record.has_bounds = _tests(entries), _beside_samples(entries), False
    else:
        record.strata = _layers(placed)


def _is_log(entries: Sequence[_Entry], cells: Cells) -> bool:
    """Rather than a table of layers. A log may give the top and the base of each sample."""
    if not cells.has("base", "thickness"):
        return cells.has(*BLOWS)
    spans = [math.inf if each.start is None or each.base is None else each.base - each.start for each in entries]
    if not cells.has(*BLOWS) or max(spans, default=0) > _LONGEST_SAMPLE:
        return False
    return abs(sum(spans) - max((each.base or 0 for each in entries), default=0)) > SAME_DEPTH


def _tests(entries: Sequence[_Entry]) -> list[Test]:
    tests: dict[float, Test] = {}
    for entry in (entry for entry in entries if entry.is_test):
        if entry.start is None or entry.start < 0:
            raise fault_at(entry.place, "test_depth")
        test = Test(entry.start, entry.values, entry.place)
        if tests.setdefault(round(entry.start, 2), test) is not test:
            raise fault_at(entry.place, "depth_twice", depth=entry.start)
    return list(tests.values())


def _beside_samples(entries: Sequence[_Entry]) -> list[LoggedStratum]:
    """A log describes a soil once, beside its first test or on a row of its own above it."""
    described, soil = [], ""
    for entry in entries:
        soil = entry.soil or soil
        if entry.start is not None and entry.start >= 0 and (entry.is_test or entry.soil):
            described.append(LoggedStratum(entry.start, None, soil, {}, entry.place))
    strata: list[LoggedStratum] = []
    for stratum in sorted(described, key=lambda each: each.top):
        if strata and stratum.soil == strata[-1].soil:
            continue
        strata[-1:] = [*(last._replace(base=stratum.top) for last in strata[-1:]), stratum]
    return strata


def _described_to_bases(entries: Sequence[_Entry]) -> list[_Entry]:
    """The strata that a log lists beside its tests. Each is described on the row of its base, or on one near it."""
    strata: list[_Entry] = []
    for entry in entries:
        base = entry.base if entry.layer_base is None else entry.layer_base
        top = entry.top if entry.layer_base is None else None
        last = strata[-1] if strata else None
        if (base is None and not entry.soil) or (last and entry.soil == last.soil and base in (None, last.base)):
            continue
        if last and not entry.soil and base == last.base:
            continue
        if last and last.base is None and base is not None and entry.soil in ("", last.soil):
            strata[-1] = last._replace(base=base)
        elif last and not last.soil and base is None:
            strata[-1] = last._replace(soil=entry.soil)
        else:
            strata.append(_Entry(entry.place, None, top, base, None, entry.soil, {}))
    return strata


def _layers(entries: Sequence[_Entry]) -> list[LoggedStratum]:
    if all(entry.start is not None for entry in entries):
        entries = sorted(entries, key=lambda entry: entry.start or 0)
    elif all(entry.base is not None for entry in entries):
        entries = sorted(entries, key=lambda entry: entry.base or 0)
    strata: list[LoggedStratum] = []
    reached, soil = 0.0, ""
    for number, entry in enumerate(entries, 1):
        following = entries[number] if number < len(entries) else None
        top, soil = reached if entry.start is None else entry.start, entry.soil or soil
        values = dict(entry.values)
        thickness = values.pop("thickness", None)
        own_base = top + thickness if isinstance(thickness, float) else None
        base = next((end for end in (entry.base, own_base, following and following.start) if end is not None), None)
        if (base is None and following) or (base is not None and base <= top):
            raise fault_at(entry.place, "layer_base", depth=top)
        strata.append(LoggedStratum(top, base, soil, values, entry.place))
        reached = base or top
    return strata
