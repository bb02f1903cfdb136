"""Running text, tables and figures, broken into pages: front matter and reports."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from abacus.base.choices import Paper
from abacus.drawing import style
from abacus.drawing.canvas import Box, Drawing
from abacus.paper.page import Bookmark, Link, Page
from abacus.text.fonts import line_pitch, text_width, wrap
from abacus.text.wording import Voice

_FOOTER = 8.0
_CELL_PAD = complex(1.2, 0.65)
_TABLE_SIZE = 8.0


class Linked(NamedTuple):
    """A table cell that leads to a page."""

    text: str
    page: int


Cell = str | Linked | Drawing  # a drawing must be no higher than a line of text


class Flow:
    def __init__(self, paper: Paper, landscape: bool = False) -> None:
        self._blank = partial(Page.blank, paper, landscape)
        self.pages: list[Page] = []
        self.area = self._blank().printable
        self._y = -1.0

    def new_page(self) -> Page:
        self.pages.append(self._blank())
        self._y = self.area.top
        return self.pages[-1]

    def _room(self, height: float) -> Page:
        """The page on which so much more fits."""
        return self.pages[-1] if self._y - height >= self.area.bottom + _FOOTER else self.new_page()

    def space(self, height: float) -> None:
        self._y -= height

    def heading(self, text: str, level: int = 0, keep: float = 25, bookmark: bool = True) -> None:
        """keep: the height of what must follow it on the same page."""
        size = style.HEADING if level == 0 else style.BODY
        page = self._room(12 + keep)
        if self._y < self.area.top:
            self.space(3.5 if level == 0 else 1.5)
        if bookmark:
            page.bookmarks.append(Bookmark(text, level))
        self.paragraph(text, size, bold=True)

    def paragraph(self, text: str, size: float = style.BODY, bold: bool = False, marker: str = "") -> None:
        indent = 6.0 if marker else 0.0
        for line in wrap(text, self.area.width - indent, size, bold):
            page = self._room(line_pitch(size))
            baseline = complex(self.area.left, self._y - 0.76 * line_pitch(size))
            page.write(baseline + 1, marker, size)
            page.write(baseline + indent, line, size, bold=bold)
            marker = ""
            self.space(line_pitch(size))
        self.space(1.0 if indent else 1.6)

    def items(self, texts: Sequence[str], numbered: bool = False, size: float = style.BODY) -> None:
        for number, text in enumerate(texts, 1):
            self.paragraph(text, size, marker=f"{number}." if numbered else "•")

    def figure(self, drawing: Drawing) -> None:
        page = self._room(drawing.height)
        left = self.area.left + (self.area.width - drawing.width) / 2
        page.place(drawing, complex(left, self._y - drawing.height))
        self.space(drawing.height + 2.5)

    def table(
        self,
        header: Sequence[str],
        rows: Sequence[Sequence[Cell]],
        size: float = _TABLE_SIZE,
        shares: Sequence[float] = (),
    ) -> None:
        """Columns take their `shares` of the page's width, or else what their text needs."""
        widths = [s * self.area.width / sum(shares) for s in shares] or self._widths(header, rows, size)
        head = self._height(header, widths, size, True) if header else 0
        page = None
        for row in rows:
            height = self._height(row, widths, size, False)
            if self._room(height + (0 if page else head)) is not page and header:
                self._row(header, widths, head, size, True)
            page = self.pages[-1]
            self._row(row, widths, height, size, False)
        self.space(2.5)

    def _widths(self, header: Sequence[str], rows: Sequence[Sequence[Cell]], size: float) -> list[float]:
        pad = 2 * _CELL_PAD.real + 0.1
        widths = [max(text_width(_text(cell), size) for cell in column) + pad for column in zip(*rows, strict=True)]
        if header:
            # A header may wrap between its words when the table is tight.
            whole = [max(w, text_width(text, size, True) + pad) for w, text in zip(widths, header, strict=True)]
            words = [max(text_width(word, size, True) for word in text.split(" ")) + pad for text in header]
            widths = whole if sum(whole) <= self.area.width else list(map(max, widths, words))
        # Only the widest columns give way.
        left = self.area.width
        for rank, width in enumerate(sorted(widths)):
            cap = left / (len(widths) - rank)
            if width > cap:
                return [min(width, cap) for width in widths]
            left -= width
        return [width + min(left / len(widths), 8) for width in widths]

    @staticmethod
    def _height(row: Sequence[Cell], widths: Sequence[float], size: float, bold: bool) -> float:
        inner = (width - 2 * _CELL_PAD.real for width in widths)
        lines = max(len(wrap(_text(cell), width, size, bold)) for cell, width in zip(row, inner, strict=True))
        return lines * line_pitch(size) + 2 * _CELL_PAD.imag

    def _row(self, row: Sequence[Cell], widths: Sequence[float], height: float, size: float, head: bool) -> None:
        page, left = self.pages[-1], self.area.left
        for cell, width in zip(row, widths, strict=True):
            box = Box(left, self._y - height, left + width, self._y)
            page.shape(box.corners, style.MAJOR_GRID, style.HEADER_FILL if head else None)
            corner = complex(left, self._y) + _CELL_PAD.conjugate()
            page.paragraph(corner, width - 2 * _CELL_PAD.real, _text(cell), size, head)
            if isinstance(cell, Drawing):
                page.place(cell, corner - 1j * cell.height)
            if isinstance(cell, Linked):
                page.links.append(Link(box, cell.page))
            left += width
        self.space(height)

    def numbered(self, footer: str, voice: Voice, total: int = 0, skip: int = 0) -> list[Page]:
        """The pages, each but the first `skip` with a footer and its number."""
        for number, page in enumerate(self.pages[skip:], skip + 1):
            count = voice.say("sheet.page", page=number, pages=total or len(self.pages))
            page.write(complex(self.area.right, self.area.bottom + 3.9), count, align="right")
            page.paragraph(complex(self.area.left, self.area.bottom + 6.3), self.area.width - 32, footer, style.SMALL)
        return self.pages


def _text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else cell.text if isinstance(cell, Linked) else ""
