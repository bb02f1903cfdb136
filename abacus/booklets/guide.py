"""The page that says which booklet and which sheet answer which question."""

from abacus.drawing import style
from abacus.families.family import Context
from abacus.families.kinds import KINDS
from abacus.inputs.validation import Model
from abacus.paper import blocks
from abacus.paper.flow import Cell, Flow, Linked

_SHARES = (70, 21, 9)


def guide(flow: Flow, context: Context[Model]) -> None:
    voice = context.voice
    flow.new_page()
    flow.heading(voice.say("guide.heading"))
    flow.figure(blocks.boxed(voice.say("guide.whole_design"), flow.area.width, style.BODY))
    for kind, questions in voice.entry("guide.questions").items():
        own = kind == context.kind
        title = voice.say("guide.own" if own else "guide.other", title=voice.say(f"{kind}.title"), kind=kind)
        drawn = [family.name for family in KINDS[kind].families if family.layout in (None, context.layout)]
        rows: list[list[Cell]] = []
        for key, question in questions.items():
            names = [name for name in key.split("_") if name in drawn]
            row: list[Cell] = [question, ", ".join(names)]
            rows.append([*row, _first_page(context, names)] if own else row)
        header = [title, voice.say("guide.sheets"), *[voice.say("booklet.page")] * own]
        flow.table(header, rows, shares=_SHARES if own else (_SHARES[0], sum(_SHARES[1:])))
    flow.paragraph(voice.say("guide.note"), style.WARNING)


def _first_page(context: Context[Model], names: list[str]) -> Cell:
    pages = [page for name in names for page in context.pages_under(name)]
    return Linked(str(min(pages)), min(pages)) if pages else "–"
