"""The numbers behind a booklet's curves, as a tidy table."""

import csv
import io
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain
from os import PathLike
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from abacus.base.choices import ChartLayout, Code, WaterLevel
from abacus.base.messages import Message
from abacus.booklets.file import Booklet, load_booklet
from abacus.booklets.plan import Planned, family_of, plan
from abacus.commands.booklet_source import booklet_file, refusing_as_booklet
from abacus.families.family import Context
from abacus.inputs.validation import FieldError, Model
from abacus.outputs.files import check_outputs, write_whole
from abacus.outputs.progress import in_parallel
from abacus.outputs.spreadsheets import MOST_XLSX_ROWS, Row, as_text, xlsx_table
from abacus.text.wording import Voice, plain

_POINTS = range(5, 1026)
_SHEETS_WORTH_WORKERS = 600
_POINT_COLUMNS = ("panel", "panel_title", "curve", "x_name", "x_unit", "x", "y_name", "y_unit", "y")


def sweep(
    booklet: str | PathLike[str] = "trench",
    output: str | PathLike[str] | None = None,
    *,
    points: int = 33,
    layout: ChartLayout | None = None,
    code: Code | None = None,
    only: str | Sequence[str] | None = None,
    depth: float | Sequence[float] | None = None,
    water: WaterLevel | Sequence[WaterLevel] | None = None,
    cohesion: float | Sequence[float] | None = None,
    phi: float | Sequence[float] | None = None,
    jobs: int | None = None,
) -> Path:
    """Write a row per point of each curve, in SI and English, as CSV or xlsx. The filters are those of `build`."""
    with refusing_as_booklet(booklet, None):
        if points not in _POINTS:
            raise FieldError(("points",), points, Message("refusals.values.between", low=_POINTS[0], high=_POINTS[-1]))
        pack = {"only": only, "depth": depth, "water": water, "cohesion": cohesion, "phi": phi}
        loaded = load_booklet(booklet, {"layout": layout, "code": code, **pack})
        path = Path(output or f"output/{loaded.name}.csv")
        check_outputs([booklet_file(booklet)], {"output": path}, {"output": (".csv", ".xlsx", ".txt", "")})
        return write_whole(path, _table(loaded, points, path, jobs))


def _table(booklet: Booklet, points: int, path: Path, jobs: int | None) -> bytes:
    sheets = plan(booklet)
    fields = list(dict.fromkeys(field for sheet in sheets for field in sheet.case._fields))
    header = ["sheet", "family", *fields, *_POINT_COLUMNS]
    work = partial(_traces, replace(booklet.context(samples=points), voice=Voice()), fields)
    worth_workers = booklet.kind.sheets_worth_workers or _SHEETS_WORTH_WORKERS
    if path.suffix.lower() != ".xlsx":
        texts = in_parallel(partial(_csv_texts, work), sheets, jobs, worth_workers, booklet.name)
        return (",".join(header) + "\r\n" + "".join(texts)).encode()
    traces = list(chain.from_iterable(in_parallel(work, sheets, jobs, worth_workers, booklet.name)))
    count = 1 + sum(len(trace.points) for trace in traces)
    if count > MOST_XLSX_ROWS:
        remedy = Message("refusals.writing.too_many_rows", count=count, most=MOST_XLSX_ROWS)
        raise FieldError(("output",), str(path), remedy)
    rows = (trace.row(trace.label, x, y) for trace in traces for x, y in trace.points.tolist())
    return xlsx_table(chain([header], rows), "sweep")


class _Trace(NamedTuple):
    """One curve, with what its rows have in common."""

    place: Row  # the sheet, its case and the panel
    label: str
    x_axis: Row
    y_axis: Row
    points: NDArray[np.float64]

    def row(self, label: str, x: float | str, y: float | str) -> Row:
        return [*self.place, label, *self.x_axis, x, *self.y_axis, y]


def _traces(context: Context[Model], fields: Sequence[str], sheets: Sequence[Planned]) -> list[list[_Trace]]:
    return [list(_sheet_traces(context, fields, sheet)) for sheet in sheets]


def _sheet_traces(context: Context[Model], fields: Sequence[str], sheet: Planned) -> Iterator[_Trace]:
    case = [sheet.code, sheet.family, *(getattr(sheet.case, field, None) for field in fields)]
    for number, panel in enumerate(family_of(context.kind, sheet.family).chart(context, sheet.case).panels, 1):
        place = [*case, number, plain(panel.title)]
        axes = (panel.x.symbol, panel.x.unit), (panel.y.symbol, panel.y.unit)
        for curve in panel.visible:
            yield _Trace(place, plain(curve.label), *axes, np.column_stack([curve.x, curve.y]))


def _csv_texts(work: Callable[[Sequence[Planned]], list[list[_Trace]]], sheets: Sequence[Planned]) -> list[str]:
    """Formatting takes as long as solving, so the workers do that too."""
    found = []
    for traces in work(sheets):
        text = io.StringIO()
        for trace in traces:
            label = as_text(trace.label)
            csv.writer(text).writerows(trace.row(label, f"{x:.7g}", f"{y:.7g}") for x, y in trace.points.tolist())
        found.append(text.getvalue())
    return found
