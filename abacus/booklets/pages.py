"""From a planned sheet to its page. This is what the workers run."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from abacus.booklets.file import Booklet
from abacus.booklets.plan import Planned, case_line, code_note, family_of
from abacus.booklets.screen import screen_page
from abacus.families.family import Context
from abacus.inputs.validation import Model
from abacus.paper.chart_page import chart_page
from abacus.paper.page import Bookmark, Page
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


def rendered(
    booklet: Booklet, context: Context[Model], html: bool, page: Page, sheet: Planned | None = None
) -> Rendered:
    return Rendered(encode(page, booklet.settings.mono), screen_page(booklet, context, page, sheet) if html else None)


def rendered_sheets(
    booklet: Booklet, context: Context[Model], html: bool, total: int, sheets: Sequence[Planned]
) -> list[Rendered]:
    return [rendered(booklet, context, html, sheet_page(booklet, context, sheet, total), sheet) for sheet in sheets]
