"""What a chart family and a kind of booklet have to supply."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar

import numpy as np

from abacus.base.choices import ChartLayout, Paper
from abacus.charts.model import Axis, Chart
from abacus.inputs.validation import Model
from abacus.paper.flow import Flow
from abacus.paper.page import Page
from abacus.paper.title_block import Heading
from abacus.text.wording import NO_BREAK, Voice
from solvers.arrays import Array

Grid = TypeVar("Grid", bound=Model, covariant=True)
Case = TypeVar("Case")
SAMPLES = 257  # per curve; `abacus verify` checks that they hold it within 0.1 mm


class NoCase(NamedTuple):
    """The case of a family with a single sheet."""


def single(_grid: object) -> list[NoCase]:
    return [NoCase()]


@dataclass(frozen=True)
class Context(Generic[Grid]):
    """All that a family is given to make a chart."""

    kind: str
    grid: Grid
    voice: Voice
    layout: ChartLayout = "quadrant"
    pages: Mapping[str, int] = field(default_factory=dict)  # by sheet code; empty for a loose sheet
    samples: int = SAMPLES
    mark: Mapping[str, float] = field(default_factory=dict)  # a reading to draw instead of the usual one

    def say(self, key: str, /, **values: object) -> str:
        """A sentence from this booklet's wording."""
        return self.voice.say(f"{self.kind}.{key}", **values)

    def say_all(self, key: str, /, **values: object) -> list[str]:
        return self.voice.say_all(f"{self.kind}.{key}", **values)

    def story(self, key: str, *names: str, **values: object) -> Callable[..., str]:
        """A sentence still waiting for the values of `names`, in that order."""
        return lambda *found: self.say(key, **values, **dict(zip(names, found, strict=True)))

    def labels(self, values: Iterable[float], spec: str = "") -> list[str]:
        return [self.voice.show(value, spec) for value in values]

    def axis(self, key: str, **options: Any) -> Axis:
        """The axis whose symbol, name and SI unit stand in the wording under `axes`."""
        symbol, name, unit = self.voice.entry(f"{self.kind}.axes.{key}")
        return Axis(symbol, name, unit, **options)

    def span(self, low: float, high: float, steps: Iterable[float] = (), log: bool = False, every: int = 1) -> Array:
        """Samples along an axis, with one on each side of every value in `steps`, where a curve may jump.

        every: thins them out, for a costly solver whose curves are smooth.
        """
        count = max(self.samples // every, 5)
        even = np.geomspace(low, high, count) if log else np.linspace(low, high, count)
        sides = [step + side for step in steps for side in (-1e-7, 1e-7) if low < step + side < high]
        return np.sort(np.concatenate([even, sides])) if sides else even

    @cached_property
    def _spans(self) -> dict[str, list[int]]:
        """The pages under each beginning of a code; a whole code has its own page alone."""
        spans: dict[str, list[int]] = {}
        for code, page in self.pages.items():
            for beginning in accumulate(code.split("-"), "{}-{}".format):
                spans.setdefault(beginning, []).append(page)
        return spans | {code: [page] for code, page in self.pages.items()}

    def pages_under(self, name: str) -> list[int]:
        """Of a sheet's code, or of the beginning of several."""
        return self._spans.get(name, [])

    def refer(self, name: str) -> str:
        """A sheet's code with its page, or the beginning of several codes with the pages that they span."""
        if not self.pages:
            return name
        found = self.pages_under(name)
        key = "absent" if not found else "page" if len(found) == 1 else "pages"
        where = self.voice.say(f"sheet.refer.{key}", first=min(found, default=0), last=max(found, default=0))
        return f"{name} ({where.replace(' ', NO_BREAK) if found else where})"

    def refer_any(self, names: Sequence[str]) -> list[str]:
        """References to sheets of which a reader needs one: those in this booklet, or all if none is."""
        present = [name for name in names if name in self._spans]
        return [self.refer(name) for name in dict.fromkeys(present or names)]


@dataclass(frozen=True)
class Family(Generic[Grid, Case]):
    """Cases are named tuples. Their fields make the sheet's code, its case line and the index.

    needs: the codes of the sheets that a field pack must bring along with this one.
    curves: values that a sheet's curves cover, by the pack filter that may select them.
    successors: the codes that take a sheet's place when it is named in a pack whose filters it fails.
    aliases: by field, other values that ask `chart` for one of its own; None is the field left out.
    page: lays out the whole sheet, where the usual page of a chart would not do.
    values: what `to_dict` gives of a sheet, besides its code and its case.
    screen: what the HTML booklet needs of a sheet, besides its page and its curves.
    band: if a sheet serves a range of depth up to its own, how far that reaches and the least depth of all, m.
    tabbed_by: a field whose values have a tab each, in place of the family's one, and those values in a grid.
    superseded: it is left out of a booklet unless it is named.
    """

    name: str
    cases: Callable[[Grid], Iterable[Case]]
    chart: Callable[[Context[Grid], Case], Chart]
    needs: Callable[[Grid, Case], Iterable[str]] = lambda _grid, _case: ()
    curves: Callable[[Grid, Case], Mapping[str, Sequence[float | str]]] = lambda _grid, _case: {}
    layout: ChartLayout | None = None  # if it belongs to one layout only
    also_called: tuple[str, ...] = ()  # further names that select it in `--only`
    successors: Callable[[Grid, Case], Iterable[str]] = lambda _grid, _case: ()
    aliases: Mapping[str, Mapping[str | None, str]] = field(default_factory=dict)
    superseded: bool = False
    page: Callable[[Context[Grid], Case, Heading, Paper], Page] | None = None
    values: Callable[[Grid, Case], Mapping[str, Any]] = lambda _grid, _case: {}
    screen: Callable[[Context[Grid], Case, Page], Mapping[str, Any]] = lambda _context, _case, _page: {}
    band: Callable[[Grid], tuple[float, float] | None] = lambda _grid: None
    tabbed_by: tuple[str, Callable[[Grid], Sequence[str]]] | None = None


AnyFamily: TypeAlias = Family[Any, Any]  # a booklet holds families with cases of different types


@dataclass(frozen=True)
class Kind:
    grid: type[Model]
    families: Sequence[AnyFamily]
    sections: tuple[str, ...] = ("procedure", "limits", "departures")  # of its wording, for the front matter
    front_matter: Callable[[Flow, Context[Any]], None] = lambda _flow, _context: None
    member_keys: tuple[str, ...] = ()  # the table of its booklet file that says how members are checked, if any
    is_read_by_ruler: bool = True
    sheets_worth_workers: int = 0  # if its sheets are so slow that fewer than usual are


_LETTERS = {"rectified": "R", "triangular": "T", "surface": "S", "mid": "M", "bottom": "B", "deep": "D"}
_LETTERS |= {"dry": "", "all": ""}  # the usual case adds nothing to a code


def sheet_code(family: str, *case: object) -> str:
    """The same in every pack, language and unit system."""
    parts = (f"{value:g}" if isinstance(value, float | int) else _LETTERS.get(str(value), value) for value in case)
    return "-".join([family, *(str(part) for part in parts if part)])
