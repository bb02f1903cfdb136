"""The designs of a pipeline's stretches, and their totals."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, fields
from typing import Any

from abacus.designs.design import Design
from abacus.designs.records import Quantities
from abacus.networks.areas import ShoredArea, shored_areas
from abacus.networks.ends import End, end_between
from abacus.networks.parts import StretchPart
from abacus.networks.said_once import RowNames, about_rows, with_figures
from abacus.networks.supplies import Supply, supplies
from abacus.text.wording import Voice, plain


@dataclass(frozen=True)
class Stretch:
    row: int
    name: str
    length_m: float | None = None
    design: Design | None = None
    error: str | None = None  # why the row could not be read
    ends: list[End] = field(default_factory=list)  # upstream and downstream, if the table gives them
    parts: list[StretchPart] = field(default_factory=list)  # if it is split; `design` is then the deepest part's
    sheet: str = ""  # if several were read

    @property
    def depth_m(self) -> float | None:
        return self.design.depth_m if self.design else None

    @property
    def wall(self) -> str | None:
        return self.design.wall if self.design else None

    @property
    def status(self) -> str:
        return "error" if self.design is None else "passed" if self.passed else "failed"

    @property
    def passed(self) -> bool:
        return self.design is not None and self.design.passed and all(part.design.passed for part in self.parts)

    def pieces(self, voice: Voice) -> list[Stretch]:
        """Itself, or each of its parts as a stretch of its own."""
        if not self.parts:
            return [self]
        assert self.design
        pieces = []
        for number, part in enumerate(self.parts):
            key = "by_depth" if part.length_m is None else "placed"
            name = plain(voice.say(f"stretches.part_name.{key}", name=self.name, part=part)).strip()
            design = self.design if part.design.depth_m == self.design.depth_m else part.design
            shares = number / len(self.parts), (number + 1) / len(self.parts)
            if self.length_m and part.from_m is not None and part.to_m is not None:
                shares = part.from_m / self.length_m, part.to_m / self.length_m
            ends = [end_between(self.ends, share) for share in shares]
            pieces.append(Stretch(self.row, name, part.length_m, design, ends=ends, sheet=self.sheet))
        return pieces

    def to_dict(self) -> dict[str, Any]:
        own = {
            "row": self.row,
            "sheet": self.sheet,
            "name": self.name,
            "length_m": self.length_m,
            "status": self.status,
            "error": self.error,
            "depth_m": self.depth_m,
            "wall": self.wall,
            "ends": [asdict(end) for end in self.ends],
            "parts": [part.to_dict() for part in self.parts],
        }
        return own | (self.design.to_dict() | {"passed": self.passed} if self.design else {})


@dataclass(frozen=True)
class Schedule:
    stretches: list[Stretch]
    file_warnings: list[str]
    file_notes: list[str]
    _voice: Voice = field(repr=False, compare=False)

    @property
    def pieces(self) -> list[Stretch]:
        """All that is built, in order: each stretch that is whole, and each part of one that is split."""
        return [piece for stretch in self.stretches for piece in stretch.pieces(self._voice)]

    @property
    def exit_status(self) -> int:
        return max(("passed", "failed", "error").index(stretch.status) for stretch in self.stretches)

    @property
    def passed(self) -> bool:
        return self.exit_status == 0

    @property
    def totals(self) -> dict[str, float]:
        """Over the stretches that have a design and a length; `left_out` counts the others."""
        counted = [
            (stretch.length_m, asdict(stretch.design.quantities))
            for stretch in self.pieces
            if stretch.length_m is not None and stretch.design and stretch.design.quantities
        ]
        totals = {
            "length_m": math.fsum(length for length, _ in counted),
            "left_out": len(self.pieces) - len(counted),
        }
        for item in fields(Quantities):
            totals[item.name.removesuffix("_m")] = math.fsum(
                length * per_metre[item.name] for length, per_metre in counted
            )
        return totals | {"shored_area_m2": math.fsum(area.area_m2 for area in self.shored_areas)}

    @property
    def shored_areas(self) -> list[ShoredArea]:
        return shored_areas((each.design, each.length_m) for each in self.pieces if each.design and each.length_m)

    @property
    def to_bring(self) -> list[Supply]:
        return supplies((each.design, each.length_m) for each in self.pieces if each.design)

    def _about(self, stretch: Stretch, texts: Sequence[str]) -> list[str]:
        return [self._voice.say("stretches.about", row=stretch.row, name=stretch.name, text=text) for text in texts]

    @property
    def warnings(self) -> list[str]:
        said = [piece.design.warnings if piece.design else [] for piece in self.pieces]
        return [*self.file_warnings, *about_rows(said, self.row_names)]

    @property
    def notes(self) -> list[str]:
        said = [piece.design.notes if piece.design else [] for piece in self.pieces]
        return [*self.file_notes, *with_figures(said, self.row_names)]

    @property
    def conditions(self) -> list[str]:
        return with_figures([piece.design.conditions if piece.design else [] for piece in self.pieces], self.row_names)

    @property
    def row_names(self) -> RowNames:
        stretches = [(each.row, each.name, [p.name for p in each.pieces(self._voice)]) for each in self.stretches]
        return RowNames(stretches, self._voice)

    @property
    def problems(self) -> list[str]:
        return [
            text for s in self.pieces for text in (self._about(s, s.design.problems) if s.design else [str(s.error)])
        ]

    def to_dict(self) -> dict[str, Any]:
        return {
            "stretches": [stretch.to_dict() for stretch in self.stretches],
            "totals": self.totals,
            "shored_areas": [asdict(area) for area in self.shored_areas],
            "to_bring": [asdict(supply) for supply in self.to_bring],
            "passed": self.passed,
            "file_warnings": self.file_warnings,
            "file_notes": self.file_notes,
        }
