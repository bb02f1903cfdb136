"""Designing every stretch of a table."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from abacus.base.errors import InputError
from abacus.exact.results import native
from abacus.inputs.tables import Row, read_table
from abacus.inputs.written_units import unitless_among_others, units_and_body
from abacus.outputs.progress import in_parallel
from abacus.sites.overrides import Overrides
from abacus.sites.pipeline.columns import Column, is_header, lacking, read_header
from abacus.sites.pipeline.parts import parts_of
from abacus.sites.pipeline.rows import RowReader
from abacus.sites.pipeline.schedule import Schedule, Stretch
from abacus.sites.pipeline.splitting import depth_ranges
from abacus.sites.tables import printable_design
from abacus.text.refusals import translated
from abacus.text.wording import Voice

_ROWS_WORTH_WORKERS = 40


def design_stretches(path: Path, overrides: Overrides, voice: Voice, jobs: int | None) -> Schedule:
    has_ground = overrides.ground is not None
    table = read_table(path, partial(is_header, has_ground=has_ground), partial(lacking, has_ground=has_ground))
    units_row, rows = units_and_body(table)
    if not rows:
        raise InputError(f"{path} has a header but no stretches")
    columns, ignored = read_header(table.header, units_row, path, has_ground)
    known = [column for column in columns if column]
    _check_water(known, overrides)
    table = table.with_marks_from([place for place, column in enumerate(columns) if column and column.is_numeric])
    found = {
        "unread": table.unread_sheets,
        "mixed": unitless_among_others([(each.header, each.unit, each.size) for each in known], voice.units),
        "ignored": ignored,
        "invert": any(column.place[-1] == "invert_level" for column in known),
    }
    own = voice.say_those("stretches.warnings", found, file=path.name, **found)
    work = partial(_design_rows, RowReader(columns, replace(table, rows=[]), overrides, voice))
    stretches = list(in_parallel(work, rows, jobs, _ROWS_WORTH_WORKERS, path.name))
    return Schedule(stretches, [*table.warnings(voice), *own, *overrides.warnings], voice)


def _check_water(columns: Sequence[Column], overrides: Overrides) -> None:
    """Ask once what every row would ask."""
    ground = overrides.ground
    if ground and not any(column.place in (("trench", "water_depth"), ("boring",)) for column in columns):
        for boring in ground.named(overrides.boring):
            ground.water_in(boring, {})


def _design_rows(reader: RowReader, rows: Sequence[Row]) -> list[Stretch]:
    return [_stretch(reader, row) for row in rows]


def _stretch(reader: RowReader, row: Row) -> Stretch:
    name, voice = reader.name(row), reader.voice
    try:
        found = reader.read(row)
        shallowest = min((end.depth_m for end in found.ends), default=found.sites[0].trench.depth)
        ranges = depth_ranges(found.sites, shallowest, voice)
    except InputError as error:
        return Stretch(row.number, name, error=translated(reader.explain(row, error), voice.language))
    length, design = found.sites[0].trench.length, ranges[0].working.design
    parts = parts_of(ranges, found.ends, length, voice) if len(ranges) > 1 else []
    design = max(parts, key=lambda part: part.design.depth_m).design if parts else design
    applies = {"disagree": found.depths_disagree, "split": parts}
    doubts = native(voice.say_those("stretches.warnings", applies, count=len(parts)))
    design = printable_design(replace(design, warnings=[*doubts, *design.warnings]))
    return Stretch(row.number, name, length, design, ends=found.ends, parts=parts)
