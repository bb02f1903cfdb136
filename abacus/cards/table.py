"""The table of one situation: a line for each band of depth, and a column for each level of the water."""

from collections.abc import Sequence
from itertools import accumulate, groupby

from abacus.cards.rows import CardRow, rounded_up
from abacus.drawing import style
from abacus.drawing.canvas import Box, Drawing
from abacus.paper import blocks
from abacus.text.fonts import text_width
from abacus.text.wording import Voice

_PAD = 1.2  # mm beside a cell's text


def kit_table(rows: Sequence[CardRow], width: float, size: float, voice: Voice) -> Drawing:
    columns = _columns(rows, voice)
    header = [voice.say("card.table.depth"), *(_heading(column[0], voice) for column in columns)]
    lines = [
        [voice.say("card.table.band", band=line[0].case.band), *(_cell(row, voice) for row in line)]
        for line in zip(*columns, strict=True)
    ]
    needs = [
        max(text_width(text, size, True) for text in column) + 2 * _PAD + 0.1 for column in zip(*lines, strict=True)
    ]
    needs[0] = max(needs[0], text_width(header[0], size, True) + 2 * _PAD + 0.1)
    rest, count = width - needs[0], len(columns)
    spare = rest - sum(needs[1:])
    widths = [needs[0], *(need + spare / count if spare > 0 else need * rest / (rest - spare) for need in needs[1:])]
    strips = [_strip(header, widths, size, [style.HEADER_FILL] * len(header), len(header))]
    for texts, line in zip(lines, zip(*columns, strict=True), strict=True):
        strips.append(_strip(texts, widths, size, [None, *(None if row.kit else style.SHADE for row in line)], 1))
    notes = _refusals(columns, voice)
    return blocks.stacked([blocks.stacked(strips), *(blocks.paragraph(note, width, size) for note in notes)], 0.6)


def _columns(rows: Sequence[CardRow], voice: Voice) -> list[Sequence[CardRow]]:
    """The highest water first. A column is left out if lower water changes nothing."""
    wettest, *others = zip(*(list(line) for _, line in groupby(rows, lambda row: row.case.band)), strict=True)
    kept: list[Sequence[CardRow]] = [wettest]
    for column in others:
        if [_answer(row, voice) for row in column] != [_answer(row, voice) for row in kept[-1]]:
            kept.append(column)
    return kept


def _heading(row: CardRow, voice: Voice) -> str:
    water = row.case.water
    if water in ("dry", "drained"):
        return voice.say(f"card.table.{water}")
    return voice.say(f"card.table.{'water' if row.case.level else 'any_water'}", depth=row.case.level)


def _answer(row: CardRow, voice: Voice) -> str:
    if not row.kit:
        return voice.say("card.table.refused")
    rating = rounded_up(row.box_rating_kPa)
    key = "kit" if not rating else "box" if row.kit.wall == "box" else "kit_or_box"
    return voice.say(f"card.table.{key}", number=row.kit_number, rating=rating)


def _cell(row: CardRow, voice: Voice) -> str:
    answer = _answer(row, voice)
    pumped = row.kit and row.case.water == "drained"
    return voice.say("card.table.pumped", depth=row.case.level, answer=answer) if pumped else answer


def _refusals(columns: Sequence[Sequence[CardRow]], voice: Voice) -> list[str]:
    """One note for each thing to do."""
    reasons: dict[str, list[str]] = {}
    for line in zip(*columns, strict=True):
        for place, row in enumerate(line):
            if not row.kit:
                action = "lower" if any(drier.kit for drier in line[place:]) else row.action
                reasons.setdefault(action, []).extend((row.reason or "").split(voice.separator))
    return [voice.say(f"card.refusals.{action}", reason=list(dict.fromkeys(why))) for action, why in reasons.items()]


def _strip(
    texts: Sequence[str], widths: Sequence[float], size: float, fills: Sequence[str | None], bold: int
) -> Drawing:
    """bold: how many of its first cells are."""
    cells = [
        blocks.paragraph(text, room - 2 * _PAD, size, place < bold or fills[place] is not None)
        for place, (text, room) in enumerate(zip(texts, widths, strict=True))
    ]
    air = 0.3 + 0.25 * (size - style.SMALL)
    strip = Drawing(sum(widths), max(cell.height for cell in cells) + 2 * air)
    for cell, left, room, fill in zip(cells, accumulate(widths, initial=0.0), widths, fills, strict=False):
        strip.shape(Box(left, 0, left + room, strip.height).corners, style.MAJOR_GRID, fill)
        strip.place(cell, complex(left + _PAD, strip.height - air - cell.height))
    return strip
