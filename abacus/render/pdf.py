"""The reportlab back end: repeatable bytes, embedded fonts, exact millimetres."""

import io
import math
import zlib
from collections.abc import Iterable, Iterator, Sequence

from reportlab import rl_config
from reportlab.pdfbase import pdfdoc
from reportlab.pdfgen.canvas import Canvas

from abacus import __version__
from abacus.base.choices import ATTACHMENT
from abacus.drawing.canvas import Text
from abacus.drawing.style import BLACK, LEFT_PAGE_SHIFT
from abacus.paper.page import Page
from abacus.render.strokes import EncodedPage, encode, rgb
from abacus.text.fonts import MM_PER_POINT, font
from abacus.text.wording import plain

_POINTS_PER_MM = 1 / MM_PER_POINT


class Document:
    def __init__(self, title: str, author: str = "", language: str = "en", two_sided: bool = False) -> None:
        """two_sided: even pages have their wide margin on the right."""
        self._two_sided = two_sided
        self._file = io.BytesIO()
        self._canvas = Canvas(
            self._file,
            invariant=1,
            pageCompression=1,
            initialFontName=font(False).fontName,
            lang="pt-BR" if language == "pt" else language,
        )
        self._canvas.setTitle(plain(title))
        self._canvas.setAuthor(author)
        self._canvas.setSubject("")
        self._canvas.setCreator(f"Abacus {__version__}")
        # Without this, viewers shrink the page to fit the printer's margins, and the scales are wrong.
        self._canvas.setViewerPreference("PrintScaling", "None")
        if two_sided:
            self._canvas.setViewerPreference("Duplex", "DuplexFlipLongEdge")
        self._shown: dict[tuple[str, float, bool, str], str] = {}
        self._count = 0

    def add(self, page: EncodedPage) -> None:
        """The next page, with its links and bookmarks."""
        self._count += 1
        canvas = self._canvas
        canvas.setPageSize((page.width * _POINTS_PER_MM, page.height * _POINTS_PER_MM))
        shift = LEFT_PAGE_SHIFT if self._two_sided and self._count % 2 == 0 else 0.0
        self._draw(page, shift)
        canvas.bookmarkPage(str(self._count))
        for index, bookmark in enumerate(page.bookmarks):
            key = f"{self._count}.{index}"
            canvas.bookmarkPage(key)
            canvas.addOutlineEntry(plain(bookmark.title), key, bookmark.level, closed=True)
        for area, target in page.links:
            moved = area._replace(left=area.left + shift, right=area.right + shift)
            canvas.linkRect("", str(target), tuple(edge * _POINTS_PER_MM for edge in moved), thickness=0)
        self._canvas.showPage()

    def add_folded(self, pages: Sequence[EncodedPage], signature: int = 0) -> None:
        """All pages, two to a side at full scale, in the order that folds and staples into a booklet."""
        width, height = pages[0].width, pages[0].height
        self._canvas.setViewerPreference("Duplex", "DuplexFlipShortEdge")
        for left, right in folded_order(len(pages), signature):
            self._canvas.setPageSize((2 * width * _POINTS_PER_MM, height * _POINTS_PER_MM))
            for index, shift in ((left, LEFT_PAGE_SHIFT), (right, width)):
                if index < len(pages):
                    self._draw(pages[index], shift)
            self._canvas.showPage()

    def attach(self, booklet_file: str) -> None:
        kind = {"Type": pdfdoc.PDFName("EmbeddedFile"), "Filter": pdfdoc.PDFName("FlateDecode")}
        stream = pdfdoc.PDFStream(pdfdoc.PDFDictionary(kind), zlib.compress(booklet_file.encode()))
        name = pdfdoc.PDFString(ATTACHMENT)
        files = pdfdoc.PDFDictionary({"F": stream})
        entry = pdfdoc.PDFDictionary({"Type": pdfdoc.PDFName("Filespec"), "F": name, "UF": name, "EF": files})
        tree = pdfdoc.PDFDictionary({"Names": pdfdoc.PDFArray([name, entry])})
        self._canvas.setCatalogEntry("Names", pdfdoc.PDFDictionary({"EmbeddedFiles": tree}))

    def finish(self) -> bytes:
        # reportlab would also encode each page as text, which is slow and a quarter larger.
        as_text, rl_config.useA85 = rl_config.useA85, 0
        try:
            self._canvas.save()
        finally:
            rl_config.useA85 = as_text
        return self._file.getvalue()

    def _draw(self, page: EncodedPage, shift: float) -> None:
        scale = _POINTS_PER_MM / page.units_per_mm
        operators = [
            f"q 1 0 0 1 {shift * _POINTS_PER_MM:.4f} 0 cm q {scale:.9f} 0 0 {scale:.9f} 0 0 cm 1 j",
            page.strokes,
            "Q",
            *map(self._text, page.texts),
            "Q",
        ]
        self._canvas.addLiteral("\n".join(operators))

    def _text(self, text: Text) -> str:
        start, words, size, bold, angle, colour = text
        shown = self._shown.get((words, size, bold, colour))
        if shown is None:
            block = self._canvas.beginText()
            block.setFont(font(bold).fontName, size)
            block.textLine(words)
            shown = ("" if colour == BLACK else f"{rgb(colour)} rg ") + block.getCode()
            self._shown[words, size, bold, colour] = shown
        turn = "1 0 0 1"
        if angle:
            cos, sin = math.cos(angle), math.sin(angle)
            turn = f"{cos:.5f} {sin:.5f} {-sin:.5f} {cos:.5f}"
        return f"q {turn} {start.real * _POINTS_PER_MM:.2f} {start.imag * _POINTS_PER_MM:.2f} cm {shown} Q"


def folded_order(count: int, signature: int = 0) -> Iterator[tuple[int, int]]:
    """The left and right page of each printed side, from 0; those at or past `count` are blank.

    signature: how many sheets are folded together, or 0 for all. The last signature takes only as many as it needs.
    """
    padded = -(-count // 4) * 4
    step = 4 * signature or padded
    for first in range(0, padded, step):
        last = min(first + step, padded) - 1
        for side in range((last + 1 - first) // 2):
            early, late = first + side, last - side
            yield (early, late) if side % 2 else (late, early)


def pages_to_pdf(
    pages: Iterable[Page],
    title: str,
    author: str = "",
    language: str = "en",
    booklet_file: str = "",
    *,
    mono: bool = False,
) -> bytes:
    """mono: in pure black, as a master for photocopying."""
    document = Document(title, author, language)
    if booklet_file:
        document.attach(booklet_file)
    for page in pages:
        document.add(encode(page, mono))
    return document.finish()
