"""Designing every stretch of a table."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from abacus.base.errors import InputError
from abacus.designs.design import Design
from abacus.designs.trench import calculation_of, finished, undesigned
from abacus.exact.results import native
from abacus.networks.ends import End
from abacus.networks.network import read_network
from abacus.networks.pairing import Entry
from abacus.networks.parts import parts_of
from abacus.networks.rows import RowReader
from abacus.networks.schedule import Schedule, Stretch
from abacus.networks.splitting import DepthRange, depth_ranges
from abacus.outputs.progress import in_parallel
from abacus.reports.tables import printable_design
from abacus.sites.overrides import Overrides
from abacus.text.refusals import worded
from abacus.text.wording import Voice
from sweeps.design.kits import Kit
from sweeps.design.limits import KitLimits, limits_of

_ROWS_WORTH_WORKERS = 40
_ROWS_AT_ONCE = 25  # bounds the memory that their outcomes take


def design_stretches(path: Path, overrides: Overrides, voice: Voice, jobs: int | None) -> Schedule:
    network = read_network(path, overrides, voice)
    stretches: list[Stretch] = []
    for table in network.tables:
        if table.entries:
            work = partial(_design_entries, table.reader)
            stretches += in_parallel(work, table.entries, jobs, _ROWS_WORTH_WORKERS, table.reading.source)
    return Schedule(stretches, [*network.warnings, *overrides.warnings, *overrides.notes], voice)


class _Chosen(NamedTuple):
    """A row with its kits, still without words."""

    entry: Entry
    ends: list[End]
    depths_disagree: bool
    ranges: list[DepthRange]


def _design_entries(reader: RowReader, entries: Sequence[Entry]) -> list[Stretch]:
    """The limits of many kits are found together, which is far quicker."""
    stretches = []
    for start in range(0, len(entries), _ROWS_AT_ONCE):
        rows = [_chosen(reader, entry) for entry in entries[start : start + _ROWS_AT_ONCE]]
        ranges = (each for row in rows if isinstance(row, _Chosen) for each in row.ranges)
        limits = iter(limits_of([each.served.trials(kit) for each in ranges if (kit := _sound_kit(each))]))
        stretches += [_stretch(reader, row, limits) if isinstance(row, _Chosen) else row for row in rows]
    return stretches


def _chosen(reader: RowReader, entry: Entry) -> _Chosen | Stretch:
    """A row that cannot be read is finished at once."""
    try:
        found = reader.read(entry)
        shallowest = min((end.depth_m for end in found.ends), default=found.sites[0].trench.depth)
        return _Chosen(entry, found.ends, found.depths_disagree, depth_ranges(found.sites, shallowest))
    except InputError as error:
        reason = worded(reader.explain(entry, error), reader.voice.language)
        return Stretch(entry.rows[0].number, reader.name(entry), error=reason, sheet=reader.sheet)


def _sound_kit(each: DepthRange) -> Kit | None:
    return each.choice.kit if each.choice and each.choice.holds else None


def _design(each: DepthRange, limits: Iterator[KitLimits], voice: Voice) -> Design:
    if each.choice is None:
        return undesigned(each.chosen_in, voice).design
    working = calculation_of(each.choice, each.chosen_in, voice)
    return finished(working, each.served, next(limits) if _sound_kit(each) else None, voice).design


def _stretch(reader: RowReader, row: _Chosen, limits: Iterator[KitLimits]) -> Stretch:
    """limits: of each of its kits that holds, in turn."""
    voice, length = reader.voice, row.ranges[0].served.sites[0].trench.length
    designs = [_design(each, limits, voice) for each in row.ranges]
    parts = parts_of(row.ranges, designs, row.ends, length, voice) if len(designs) > 1 else []
    design = max(parts, key=lambda part: part.design.depth_m).design if parts else designs[0]
    applies = {"disagree": row.depths_disagree, "split": parts}
    doubts = native(voice.say_those("stretches.warnings", applies, count=len(parts)))
    design = printable_design(replace(design, warnings=[*doubts, *design.warnings]))
    number, name = row.entry.rows[0].number, reader.name(row.entry)
    return Stretch(number, name, length, design, ends=row.ends, parts=parts, sheet=reader.sheet)
