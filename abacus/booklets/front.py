"""The pages before the charts: cover, guide, contents, symbols, the kind's own explanations, and the index."""

from collections.abc import Sequence
from itertools import groupby

from abacus.booklets.cover import cover
from abacus.booklets.file import Booklet
from abacus.booklets.guide import guide
from abacus.booklets.plan import Planned, code_note, phrase
from abacus.booklets.symbol_list import symbol_list
from abacus.drawing import style
from abacus.families.explanations import explain
from abacus.families.family import Context
from abacus.inputs.validation import Model
from abacus.paper.flow import Cell, Flow, Linked
from abacus.paper.page import Page
from abacus.paper.reading_error import SHARE, SLIP

_INDEX_COLUMNS = 6


def front_matter(booklet: Booklet, sheets: Sequence[Planned]) -> tuple[list[Page], Context[Model]]:
    """The pages, and the context that knows on which page each sheet falls after them."""
    count, headings = 0, list[Linked]()
    while True:
        # Page numbers stand in the text and can lengthen it, so it is set again until it fits its own numbers.
        context = booklet.context(pages={sheet.code: count + n for n, sheet in enumerate(sheets, 1)})
        flow = _body(booklet, context, sheets, headings)
        found = [Linked(mark.title, n) for n, page in enumerate(flow.pages, 1) for mark in page.bookmarks]
        if len(flow.pages) <= count and found == headings:
            break
        count, headings = max(count, len(flow.pages)), found
    while len(flow.pages) < count:
        flow.new_page()
    footer = " · ".join(filter(None, (context.say("title"), booklet.fingerprint, booklet.settings.office)))
    return flow.numbered(footer, context.voice, count + len(sheets), skip=1), context


def _body(booklet: Booklet, context: Context[Model], sheets: Sequence[Planned], headings: Sequence[Linked]) -> Flow:
    flow, voice = Flow(booklet.settings.paper), context.voice
    cover(flow, booklet, context, len(sheets))
    guide(flow, context)
    flow.new_page()
    flow.heading(voice.say("booklet.contents"), bookmark=False)
    firsts = [Linked(family_title(context, name), context.pages[found[0].code]) for name, found in _by_family(sheets)]
    flow.table([], [[entry, Linked(str(entry.page), entry.page)] for entry in (*headings, *firsts)], shares=(12, 1))
    symbol_list(flow, context)
    if booklet.kind.is_read_by_ruler:
        flow.heading(voice.say("booklet.reading.heading"))
        flow.items(voice.say_all("booklet.reading.items", slip=SLIP, rest=100 * (1 - SHARE)))
    for section in booklet.kind.sections:
        explain(flow, context, section)
    booklet.kind.front_matter(flow, context)
    flow.heading(voice.say("booklet.index"), keep=60)
    flow.paragraph(" ".join([voice.say("booklet.index_note"), *code_note(context, "booklet")]))
    for family, members in _by_family(sheets):
        flow.heading(family_title(context, family), 1, keep=10, bookmark=False)
        _index(flow, context, members)
    return flow


def _by_family(sheets: Sequence[Planned]) -> list[tuple[str, list[Planned]]]:
    return [(family, list(members)) for family, members in groupby(sheets, lambda sheet: sheet.family)]


def family_title(context: Context[Model], family: str) -> str:
    return f"{family} · {context.say(f'{family}.title')}"


def _index(flow: Flow, context: Context[Model], sheets: Sequence[Planned]) -> None:
    """The last field of the case runs across the table, the others down it."""
    fields = [field for field in sheets[0].case._fields if any(getattr(sheet.case, field) != "" for sheet in sheets)]
    links = [Linked(str(context.pages[sheet.code]), context.pages[sheet.code]) for sheet in sheets]
    if not fields:
        flow.table([], [[context.voice.say("booklet.page"), links[0]]])
        return
    rows: dict[tuple[object, ...], dict[object, Linked]] = {}
    for sheet, link in zip(sheets, links, strict=True):
        *down, across = (getattr(sheet.case, field) for field in fields)
        rows.setdefault(tuple(down), {})[across] = link
    values = list(dict.fromkeys(across for row in rows.values() for across in row))
    for start in range(0, len(values), _INDEX_COLUMNS):
        shown = values[start : start + _INDEX_COLUMNS]
        body: list[list[Cell]] = [
            [*(phrase(context, *item) for item in zip(fields, down, strict=False)), *(row.get(v, "–") for v in shown)]
            for down, row in rows.items()
        ]
        flow.table([""] * (len(fields) - 1) + [phrase(context, fields[-1], v) for v in shown], body, style.SMALL)
