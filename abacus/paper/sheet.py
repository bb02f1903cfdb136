"""A page, with what a PDF needs to find and link it."""

from __future__ import annotations

from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from abacus.choices import Paper
from abacus.errors import InputError
from abacus.files import write_whole
from abacus.paper import style
from abacus.paper.drawing import Box, Drawing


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


class Sheet:
    """One finished chart sheet. It shows itself in a notebook."""

    def __init__(self, code: str, page: Page, booklet_file: str = "") -> None:
        self.code = code
        self._page = page
        self._booklet_file = booklet_file

    def __repr__(self) -> str:
        return f"<Sheet {self.code}>"

    def save(self, path: str | PathLike[str]) -> Path:
        """Write it as PDF, PNG or SVG, by the name's ending."""
        path = Path(path)
        return write_whole(path, self._rendered(path.suffix.lower().lstrip("."), path))

    def _rendered(self, kind: str, path: Path | None = None) -> bytes:
        if kind == "pdf":
            from abacus.render.pdf import pages_to_pdf

            return pages_to_pdf([self._page], self.code, booklet_file=self._booklet_file)
        if kind not in ("png", "svg"):
            raise InputError(f"output = '{path}': must end in .pdf, .png or .svg")
        from abacus.render.figure import page_to_image

        return page_to_image(self._page, kind)

    def _repr_png_(self) -> bytes:
        return self._rendered("png")

    def _repr_svg_(self) -> str:
        return self._rendered("svg").decode()
