"""Designing every stretch of a table."""

from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from abacus.base.errors import InputError
from abacus.designs.design import Design
from abacus.designs.options import first_options
from abacus.designs.trench import calculation_of, finished, undesigned
from abacus.exact.results import native
from abacus.networks.ends import End
from abacus.networks.network import read_network
from abacus.networks.pairing import Entry
from abacus.networks.parts import parts_of
from abacus.networks.rows import RowReader
from abacus.networks.schedule import Schedule, Stretch
from abacus.networks.sharing import shared
from abacus.networks.splitting import DepthRange, depth_ranges
from abacus.outputs.progress import counting_checks, in_parallel
from abacus.reports.summary import printable_design
from abacus.sites.overrides import Overrides
from abacus.text.refusals import worded
from abacus.text.wording import Voice
from sweeps.design.limits import KitLimits, limits_of

_ROWS_IN_A_RUN = 25  # fixed, so that the kits do not depend on the number of workers


def design_stretches(path: Path, overrides: Overrides, voice: Voice, jobs: int | None) -> Schedule:
    network = read_network(path, overrides, voice)
    stretches: list[Stretch] = []
    for table in network.tables:
        if table.entries:
            runs = [table.entries[at : at + _ROWS_IN_A_RUN] for at in range(0, len(table.entries), _ROWS_IN_A_RUN)]
            with counting_checks(table.reading.source) if len(runs) == 1 else nullcontext():
                found = in_parallel(partial(_design_runs, table.reader), runs, jobs, 2, table.reading.source)
                stretches += [stretch for run in found for stretch in run]
    return Schedule(stretches, [*network.warnings, *overrides.warnings], [*network.notes, *overrides.notes], voice)


class _Chosen(NamedTuple):
    """A row with its kits, still without words."""

    entry: Entry
    ends: list[End]
    depths_disagree: bool
    ranges: list[DepthRange]


def _design_runs(reader: RowReader, runs: Sequence[Sequence[Entry]]) -> list[list[Stretch]]:
    return [_design_run(reader, entries) for entries in runs]


def _design_run(reader: RowReader, entries: Sequence[Entry]) -> list[Stretch]:
    """Neighbouring rows. They may share sections, and their limits are found together, which is far quicker."""
    rows = [_chosen(reader, entry) for entry in entries]
    ranges = shared([each for row in rows if isinstance(row, _Chosen) for each in row.ranges])
    limits = iter(limits_of([each.served.trials(each.sound_kit) for each in ranges if each.sound_kit]))
    in_turn = iter(ranges)
    return [
        _stretch(reader, row._replace(ranges=[next(in_turn) for _ in row.ranges]), limits)
        if isinstance(row, _Chosen)
        else row
        for row in rows
    ]


def _chosen(reader: RowReader, entry: Entry) -> _Chosen | Stretch:
    """A row that cannot be read is finished at once."""
    try:
        found = reader.read(entry)
        shallowest = min((end.depth_m for end in found.ends), default=found.sites[0].trench.depth)
        return _Chosen(entry, found.ends, found.depths_disagree, depth_ranges(found.sites, shallowest))
    except InputError as error:
        reason = worded(reader.explain(entry, error), reader.voice.language)
        return Stretch(entry.rows[0].number, reader.name(entry), error=reason, sheet=reader.sheet)


def _design(each: DepthRange, limits: Iterator[KitLimits], voice: Voice) -> Design:
    if each.choice is None:
        return undesigned(each.chosen_in, voice).design
    working = calculation_of(each.choice, each.chosen_in, voice)
    design = finished(working, each.served, next(limits) if each.sound_kit else None, voice).design
    return replace(design, options=first_options(each.choice, each.chosen_in, voice))


def _stretch(reader: RowReader, row: _Chosen, limits: Iterator[KitLimits]) -> Stretch:
    """limits: of each of its kits that holds, in turn."""
    voice, length = reader.voice, row.ranges[0].served.sites[0].trench.length
    designs = [_design(each, limits, voice) for each in row.ranges]
    parts = parts_of(row.ranges, designs, row.ends, length, voice) if len(designs) > 1 else []
    design = max(parts, key=lambda part: part.design.depth_m).design if parts else designs[0]
    doubts = native(voice.say_those("stretches.warnings", {"disagree": row.depths_disagree}))
    split = native(voice.say_those("stretches.notes", {"split": parts}, count=len(parts)))
    design = printable_design(replace(design, warnings=[*doubts, *design.warnings], notes=[*split, *design.notes]))
    number, name = row.entry.rows[0].number, reader.name(row.entry)
    return Stretch(number, name, length, design, ends=row.ends, parts=parts, sheet=reader.sheet)
