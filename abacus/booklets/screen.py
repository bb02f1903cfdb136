"""A booklet for a screen: the same pages as on paper, with what the script needs to find and to read them."""

import re
from collections.abc import Iterator, Sequence
from typing import Any
from urllib.parse import quote

from abacus.booklets.file import Booklet
from abacus.booklets.front import family_title
from abacus.booklets.plan import Planned, case_line, family_of, phrase, whole_grid
from abacus.booklets.rulers import panel_values, rulers
from abacus.drawing import style
from abacus.drawing.canvas import Box
from abacus.drawing.mono import in_black
from abacus.families.family import Context
from abacus.inputs.validation import Model
from abacus.paper import arrangement
from abacus.paper.page import Page
from abacus.render.html import PackedPage, html_document, packed
from abacus.render.svg import to_svg
from abacus.text.fonts import cap_height, text_width
from abacus.text.wording import plain

Values = dict[str, Any]

_CODE = re.compile(r"\b[A-Z]{2}(?:[\w.-]*\w)?")
_UNITS = {
    "depth": "m",
    "spacing": "m",
    "cohesion": "kPa",
    "strength": "kPa",
    "phi": "°",
}  # of the fields that are typed
_WORSE_WHEN_LESS = ("cohesion", "strength", "phi")


def screen_page(booklet: Booklet, context: Context[Model], page: Page, sheet: Planned | None = None) -> PackedPage:
    voice, chart = context.voice, page.chart
    links = [(area, f"#page={number}", str(number)) for area, number in page.links]
    drawn = in_black(page) if booklet.settings.mono else page
    values: Values = {"svg": to_svg(drawn, [*links, *_references(page, context, sheet)])}
    sides = arrangement.sides(chart) if chart else [arrangement.Sides()] * len(page.panels)
    values["panels"] = [panel_values(*pair, voice) for pair in zip(page.panels, sides, strict=False)]
    values["rulers"] = rulers(chart) if chart else []
    values["warnings"] = list(chart.warnings) if chart else []
    if sheet:
        values |= family_of(context.kind, sheet.family).screen(context, sheet.case, page)
    return packed(values, (text.text for text in page.texts))


def _references(page: Page, context: Context[Model], own: Planned | None) -> Iterator[tuple[Box, str, str]]:
    """Wherever the text names another sheet, or the beginning of several codes."""
    for text in (text for text in page.texts if not text.angle):
        for found in _CODE.finditer(text.text):
            name, numbers = found[0], context.pages_under(found[0])
            if numbers and not (own and context.pages[own.code] in numbers):
                address = f"#page={numbers[0]}"
            elif name.startswith("KT-") and context.kind != "designs":
                address = f"designs.html#sheet={quote(name)}"
            else:
                continue
            left, right = (text.start.real + text_width(text.text[:end], text.size, text.bold) for end in found.span())
            yield Box(left, text.start.imag - 0.6, right, text.start.imag + cap_height(text.size) + 0.4), address, name


def screen_booklet(
    booklet: Booklet, context: Context[Model], sheets: Sequence[Planned], pages: Sequence[PackedPage]
) -> bytes:
    settings, every = booklet.settings, {sheet.code: sheet for sheet in (*whole_grid(booklet), *sheets)}.values()
    title = " · ".join(filter(None, (plain(context.say("title")), settings.office)))
    book = {
        "title": title,
        "comma": context.voice.number(0.5)[1] == ",",
        "height": style.PAPERS[settings.paper][1],
        "words": context.voice.entry("screen"),
        "pages": context.pages,
        "cases": {sheet.code: case_line(context, sheet.case) for sheet in sheets},
        # The whole grid, so that a pack never offers a farther sheet in place of one that it lacks.
        "families": [
            _family(context, name, [sheet for sheet in every if sheet.family == name])
            for name in dict.fromkeys(sheet.family for sheet in sheets)
        ],
    }
    return html_document(title, settings.language, style.PAPERS[settings.paper], book, pages)


def _family(context: Context[Model], name: str, sheets: Sequence[Planned]) -> Values:
    def field(place: int, key: str) -> Values:
        choices = dict.fromkeys(sheet.case[place] for sheet in sheets)
        unit = _UNITS.get(key, "")
        typed = {
            "unit": context.voice.unit(unit),
            "size": context.voice.unit_size(unit),
            "down": key in _WORSE_WHEN_LESS,
        }
        words = [[value, plain(phrase(context, key, value))] for value in choices]
        return {"key": key, "choices": words, "typed": typed if unit else None}

    return {
        "name": name,
        "title": plain(family_title(context, name)),
        "fields": [field(*each) for each in enumerate(sheets[0].case._fields)],
        "sheets": [[sheet.code, *sheet.case] for sheet in sheets],
        "band": family_of(context.kind, name).band(context.grid),
    }
