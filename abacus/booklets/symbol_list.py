"""A booklet's list of symbols."""

from abacus.drawing.subscripts import subscripted
from abacus.families.family import Context
from abacus.inputs.validation import Model
from abacus.paper.flow import Cell, Flow


def symbol_list(flow: Flow, context: Context[Model]) -> None:
    voice = context.voice
    rows: list[list[Cell]] = [
        [subscripted(symbol), meaning, voice.separator.join(map(voice.unit, units)) or "–"]
        for symbol, meaning, *units in voice.entry(f"symbols.{context.kind}")
    ]
    flow.heading(voice.say("symbols.heading"), keep=45)
    flow.paragraph(voice.say("symbols.note"))
    flow.table(voice.say_all("symbols.header"), rows, shares=(13, 70, 17))
