"""Designing every stretch of a table."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from abacus.base.errors import InputError
from abacus.exact.results import native
from abacus.networks.network import read_network
from abacus.networks.pairing import Entry
from abacus.networks.parts import parts_of
from abacus.networks.rows import RowReader
from abacus.networks.schedule import Schedule, Stretch
from abacus.networks.splitting import depth_ranges
from abacus.outputs.progress import in_parallel
from abacus.reports.tables import printable_design
from abacus.sites.overrides import Overrides
from abacus.text.refusals import worded
from abacus.text.wording import Voice

_ROWS_WORTH_WORKERS = 40


def design_stretches(path: Path, overrides: Overrides, voice: Voice, jobs: int | None) -> Schedule:
    network = read_network(path, overrides, voice)
    stretches: list[Stretch] = []
    for table in network.tables:
        if table.entries:
            work = partial(_design_entries, table.reader)
            stretches += in_parallel(work, table.entries, jobs, _ROWS_WORTH_WORKERS, table.reading.source)
    return Schedule(stretches, [*network.warnings, *overrides.warnings, *overrides.notes], voice)


def _design_entries(reader: RowReader, entries: Sequence[Entry]) -> list[Stretch]:
    return [_stretch(reader, entry) for entry in entries]


def _stretch(reader: RowReader, entry: Entry) -> Stretch:
    row, name, voice = entry.rows[0].number, reader.name(entry), reader.voice
    try:
        found = reader.read(entry)
        shallowest = min((end.depth_m for end in found.ends), default=found.sites[0].trench.depth)
        ranges = depth_ranges(found.sites, shallowest, voice)
    except InputError as error:
        return Stretch(row, name, error=worded(reader.explain(entry, error), voice.language), sheet=reader.sheet)
    length, design = found.sites[0].trench.length, ranges[0].working.design
    parts = parts_of(ranges, found.ends, length, voice) if len(ranges) > 1 else []
    design = max(parts, key=lambda part: part.design.depth_m).design if parts else design
    applies = {"disagree": found.depths_disagree, "split": parts}
    doubts = native(voice.say_those("stretches.warnings", applies, count=len(parts)))
    design = printable_design(replace(design, warnings=[*doubts, *design.warnings]))
    return Stretch(row, name, length, design, ends=found.ends, parts=parts, sheet=reader.sheet)
