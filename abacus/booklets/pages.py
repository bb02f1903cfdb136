"""From a planned sheet to its page. This is what the workers run."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from abacus.booklets.file import Booklet
from abacus.booklets.plan import Planned, case_line, code_note, family_of
from abacus.booklets.screen import screen_page
from abacus.booklets.thumb_index import is_left_hand, tab_of, tabs_of
from abacus.families.family import Context
from abacus.inputs.validation import Model
from abacus.paper.chart_page import chart_page
from abacus.paper.page import Bookmark, Page
from abacus.paper.tabs import Tab, with_tabs
from abacus.paper.title_block import Heading
from abacus.render.html import PackedPage
from abacus.render.strokes import EncodedPage, encode


def sheet_page(booklet: Booklet, context: Context[Model], sheet: Planned, total: int = 1) -> Page:
    family, paper = family_of(context.kind, sheet.family), booklet.settings.paper
    title, case = context.say(f"{sheet.family}.title"), case_line(context, sheet.case)
    number = context.pages.get(sheet.code, 1)
    note = " ".join(code_note(context, "sheet"))
    heading = Heading(sheet.code, title, case, booklet.settings.office, booklet.fingerprint, number, total, note)
    if family.page:
        page = family.page(context, sheet.case, heading, paper)
    else:
        chart = family.chart(context, sheet.case)
        if booklet.settings.mono and any(panel.has_bands for panel in chart.panels):
            chart = replace(chart, notes=[*chart.notes, context.voice.say("sheet.mono_band")])
        page = chart_page(chart, heading, paper, context.voice)
    if context.pages:
        page.bookmarks.append(Bookmark(f"{sheet.code} · {case or title}", 1))
    return page


class Rendered(NamedTuple):
    paper: EncodedPage
    screen: PackedPage | None


def _rendered(
    booklet: Booklet, context: Context[Model], html: bool, page: Page, tabs: Sequence[Tab], sheet: Planned | None = None
) -> Rendered:
    left_hand = sheet is not None and is_left_hand(booklet, context.pages[sheet.code])
    # A screen shows one page at a time, always as a right-hand one.
    screen = screen_page(booklet, context, with_tabs(page, tabs), sheet) if html else None
    return Rendered(encode(with_tabs(page, tabs, left_hand), booklet.settings.mono), screen)


def rendered_front(
    booklet: Booklet, context: Context[Model], html: bool, pages: Sequence[Page], sheets: Sequence[Planned]
) -> list[Rendered]:
    """The cover shows every tab, as the key to the booklet's edge."""
    tabs = tabs_of(booklet, sheets)
    return [_rendered(booklet, context, html, page, () if place else tabs) for place, page in enumerate(pages)]


def rendered_sheets(
    booklet: Booklet, context: Context[Model], html: bool, total: int, sheets: Sequence[Planned]
) -> list[Rendered]:
    return [
        _rendered(booklet, context, html, sheet_page(booklet, context, sheet, total), [tab_of(booklet, sheet)], sheet)
        for sheet in sheets
    ]
