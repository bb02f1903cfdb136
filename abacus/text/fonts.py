"""DejaVu Sans, as matplotlib ships it: the measure of all text, for both back ends."""

import importlib.util
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from abacus.text.wording import NO_BREAK

MM_PER_POINT = 25.4 / 72
CAP_HEIGHT = 0.73  # of the font size


def font_file(bold: bool) -> Path:
    # Found without importing matplotlib, which would cost every worker half a second.
    package = importlib.util.find_spec("matplotlib")
    assert package is not None and package.origin is not None
    in_wheel = Path(package.origin).parent / "mpl-data/fonts/ttf" / f"DejaVuSans{'-Bold' if bold else ''}.ttf"
    if in_wheel.exists():
        return in_wheel
    from matplotlib import font_manager  # start-up: only a system's own package keeps its fonts elsewhere

    wanted = font_manager.FontProperties(family="DejaVu Sans", weight="bold" if bold else "normal")
    return Path(font_manager.findfont(wanted, fallback_to_default=False))


@cache
def font(bold: bool) -> Any:
    """The reportlab font, registered."""
    from reportlab.pdfbase import pdfmetrics, ttfonts  # start-up: only printing and names need it

    loaded = ttfonts.TTFont(font_file(bold).stem, str(font_file(bold)))
    pdfmetrics.registerFont(loaded)
    return loaded


@lru_cache(maxsize=50_000)
def text_width(text: str, size: float, bold: bool = False) -> float:
    """In mm, for a size in points."""
    return float(font(bold).stringWidth(text, size)) * MM_PER_POINT


def cap_height(size: float) -> float:
    return size * MM_PER_POINT * CAP_HEIGHT


def line_pitch(size: float) -> float:
    return size * MM_PER_POINT * 1.27


def missing_characters(text: str) -> str:
    """Those with no glyph, and those that a left-to-right line would misprint."""
    glyphs = font(False).face.charToGlyph
    return "".join(c for c in text if ord(c) not in glyphs or c < " " or "\u0590" <= c <= "\u08ff")


def printable(text: str) -> str:
    """With a replacement mark for each character that cannot be printed."""
    return (
        text
        if text.isascii() and text.isprintable()
        else "".join("\ufffd" if missing_characters(c) else c for c in text)
    )


@lru_cache(maxsize=5_000)
def wrap(text: str, width: float, size: float, bold: bool = False) -> tuple[str, ...]:
    """Lines no wider than `width`. A symbol stays with its value, and a word too long for a line is cut."""
    space = text_width(" ", size, bold)
    lines: list[str] = []
    for paragraph in text.split("\n"):
        line, used = None, 0.0
        for word in _words(paragraph, width, size, bold):
            length = text_width(word, size, bold)
            if line is None:
                line, used = word, length
            elif used + space + length <= width:
                line, used = f"{line} {word}", used + space + length
            else:
                lines.append(line)
                line, used = word, length
        lines.append(line or "")
    return tuple(lines)


def _words(paragraph: str, width: float, size: float, bold: bool) -> list[str]:
    words = []
    for word in paragraph.replace(" = ", f"{NO_BREAK}={NO_BREAK}").split(" "):
        if text_width(word, size, bold) <= width:
            words.append(word)
        elif NO_BREAK in word:
            words += [part for piece in word.split(NO_BREAK) for part in _words(piece, width, size, bold)]
        else:
            words.append("")
            for letter in word:
                if words[-1] and text_width(words[-1] + letter, size, bold) > width:
                    words.append("")
                words[-1] += letter
    return words
