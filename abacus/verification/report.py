"""What `abacus verify` found, family by family."""

import textwrap
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

import numpy as np

from abacus.outputs.terminal import text_table
from abacus.paper.reading_error import SHARE, SLIP, within_share
from abacus.verification.sheet import DISTANCE_LIMIT, Findings, Rated

_PROBLEMS_SHOWN = 30
_LINE_WIDTH = 100

LimitOf = Callable[[str, Rated], float | None]  # from a family's name and one of its routes


@dataclass(frozen=True)
class ReadingError:
    """The standard deviation that 95 % of a family's readings of one quantity stay within."""

    quantity: str
    error: float
    unit: str  # of the error and its limit: "%"
    limit: float | None  # None where the release that made the PDF set none
    floor: float = 0.0  # the error of a smaller answer is a share of this; the largest, if the sheets differ
    floor_unit: str = ""

    def __str__(self) -> str:
        terms = [f"≤ {self.limit:g}"] if self.limit else []
        terms += [f"floor {self.floor:.4g} {self.floor_unit}".strip()] if self.floor else []
        return f"{self.quantity} {self.error:.2g} {self.unit}" + (f" ({', '.join(terms)})" if terms else "")


@dataclass(frozen=True)
class FamilyReport:
    sheets: int
    curves: int
    largest_distance_mm: float
    label_problems: int
    reading_errors: list[ReadingError]

    def cells(self) -> list[str]:
        errors = ", ".join(map(str, self.reading_errors))
        return [str(self.sheets), str(self.curves), f"{self.largest_distance_mm:.3f}", str(self.label_problems), errors]


@dataclass(frozen=True)
class Report:
    passed: bool
    families: dict[str, FamilyReport]
    problems: list[str]
    withdraw: list[str] = field(default_factory=list)  # the sheets, cards or lines that a later release corrected

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)

    def __str__(self) -> str:
        header = ["Family", "Sheets", "Curves", "Distance (mm)", "Bad labels", "Reading error"]
        rows = [[name, *family.cells()] for name, family in self.families.items()]
        legend = (
            f"Distance: largest from a drawn to the true curve, at most {DISTANCE_LIMIT} mm.\n"
            f"Reading error: standard deviation from a {SLIP} mm slip per ruler step; "
            f"{100 * SHARE:g} % of readings do better.\n"
            "Floor: the error of a smaller answer is taken as a share of this value."
        )
        more = len(self.problems) - _PROBLEMS_SHOWN
        problems = self.problems[:_PROBLEMS_SHOWN] + [f"and {more} more"] * (more > 0)
        measured = [text_table(header, rows), legend] if rows else []
        # However long, this list is printed whole: someone has to take each sheet out of use.
        withdraw = ["Withdraw:", *self._withdrawn_lines()] if self.withdraw else []
        return "\n".join([*measured, *withdraw, *problems, "PASSED" if self.passed else "FAILED"])

    def _withdrawn_lines(self) -> list[str]:
        return textwrap.wrap(", ".join(self.withdraw), _LINE_WIDTH, break_on_hyphens=False)


def summarise(
    by_family: dict[str, list[Findings]],
    problems: Sequence[str],
    withdraw: Sequence[str] = (),
    limit_of: LimitOf = lambda _family, rated: rated.limit,
) -> Report:
    problems = list(problems)
    families = {}
    for name, sheets in by_family.items():
        problems += [f"page {s.page}, {s.code}: {text}" for s in sheets for text in s.problems + s.label_problems]
        errors = _reading_errors(name, sheets, limit_of)
        problems += [
            f"{name}: the reading error of {e.quantity} is {e.error:.2f} %, over {e.limit:g} %"
            for e in errors
            if e.limit and e.error > e.limit
        ]
        distance = round(max(sheet.distance for sheet in sheets), 4)
        labels = sum(len(sheet.label_problems) for sheet in sheets)
        families[name] = FamilyReport(len(sheets), sum(sheet.curves for sheet in sheets), distance, labels, errors)
    return Report(not problems, families, problems, list(withdraw))


def _reading_errors(family: str, sheets: Sequence[Findings], limit_of: LimitOf) -> list[ReadingError]:
    pooled: dict[tuple[str, str, float | None], list[Rated]] = {}
    for rated in (rated for sheet in sheets for rated in sheet.rated if len(rated.errors)):
        pooled.setdefault((rated.symbol, rated.unit, limit_of(family, rated)), []).append(rated)
    found = []
    for (symbol, unit, limit), parts in pooled.items():
        error = within_share(np.concatenate([rated.errors for rated in parts]))
        floor = max(rated.floor for rated in parts)
        found.append(ReadingError(symbol, 100 * error, "%", limit and 100 * limit, floor, unit))
    return found
