"""The HTML back end: one file that holds every page, its font and its script, and asks the network for nothing."""

import base64
import gzip
import io
import json
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from string import Template
from typing import Any, NamedTuple

import templates
from abacus.text.fonts import font_file

_SCRIPTS = ("curves", "page", "ruler", "kits", "finder", "main")


class PackedPage(NamedTuple):
    """Only the page in view is ever unpacked."""

    packed: str
    letters: frozenset[str]  # that it prints


def packed(values: Mapping[str, Any], texts: Iterable[str]) -> PackedPage:
    compressed = gzip.compress(_json(values).encode(), compresslevel=6, mtime=0)
    return PackedPage(base64.b64encode(compressed).decode(), frozenset("".join(texts)))


def _json(values: object) -> str:
    return json.dumps(values, ensure_ascii=False, allow_nan=False, separators=(",", ":"))


def html_document(
    title: str, language: str, size: Sequence[float], book: Mapping[str, Any], pages: Sequence[PackedPage]
) -> bytes:
    """size: of the paper, mm. book: what the script knows before it unpacks a page."""
    letters = "".join(sorted(set().union(*(page.letters for page in pages))))
    fields = {
        "language": "pt-BR" if language == "pt" else language,
        "title": escape(title),
        "width": f"{size[0]:g}",
        "height": f"{size[1]:g}",
        "regular": _font(letters, bold=False),
        "bold": _font(letters, bold=True),
        "style": templates.text("reader/reader.css"),
        # Inside a script element, an office's name must not be able to close it.
        "book": _json(book).replace("<", "\\u003c"),
        "pages": "\n".join(page.packed for page in pages),
        "script": "\n".join(templates.text(f"reader/{name}.js") for name in _SCRIPTS),
    }
    return Template(templates.text("reader/reader.html")).substitute(fields).encode()


def _font(letters: str, bold: bool) -> str:
    """Those letters of the font that measured the text, as WOFF in base 64."""
    from fontTools import subset, ttLib  # start-up: only this back end needs it

    font = ttLib.TTFont(font_file(bold), recalcTimestamp=False)
    # Paper has no kerning and no ligatures.
    options = subset.Options(layout_features=[], hinting=False, name_IDs=["*"])
    options.drop_tables += ["FFTM", "kern", "MATH"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(text=letters)
    subsetter.subset(font)
    file, font.flavor = io.BytesIO(), "woff"
    font.save(file)
    return base64.b64encode(file.getvalue()).decode()
