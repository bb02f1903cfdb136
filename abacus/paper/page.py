"""A page, with what a PDF needs to find and link it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from abacus.base.choices import Paper
from abacus.charts.model import Chart
from abacus.drawing import style
from abacus.drawing.canvas import Box, Drawing
from abacus.paper.panels import Placement


class Link(NamedTuple):
    area: Box
    page: int


class Bookmark(NamedTuple):
    title: str
    level: int


@dataclass
class Page(Drawing):
    links: list[Link] = field(default_factory=list, repr=False)
    bookmarks: list[Bookmark] = field(default_factory=list)
    # For a screen, which moves a ruler over it.
    chart: Chart | None = field(default=None, repr=False)
    panels: list[Placement] = field(default_factory=list, repr=False)

    @staticmethod
    def blank(paper: Paper, landscape: bool = False) -> Page:
        width, height = style.PAPERS[paper]
        return Page(height, width) if landscape else Page(width, height)

    @property
    def printable(self) -> Box:
        # A hair inside the margins, so that the width of a line stays within them too.
        inset = 0.2
        edge = style.EDGE + inset
        return Box(style.BINDING + inset, edge, self.width - edge, self.height - edge)
