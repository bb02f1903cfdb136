"""The table of a card: a block for each surcharge, under the same columns."""

from collections.abc import Sequence
from itertools import accumulate, groupby

from abacus.cards.cells import COLUMNS, NOTHING, Cells, case_cells, member_cells
from abacus.cards.rows import CardLine
from abacus.drawing import style
from abacus.drawing.canvas import Box, Drawing
from abacus.paper import blocks
from abacus.text.fonts import text_width
from abacus.text.wording import Voice

PAD = 0.7  # mm beside a cell's text
_BOLD = ("depth", "water")
_BETWEEN_BANDS = style.THIN._replace(width=0.35)
_REFUSAL = "refusal"  # one cell across all the members' columns


def header(voice: Voice, with_su: bool) -> Cells:
    names = (name for name in COLUMNS if with_su or name != "su")
    return {name: voice.say(f"card.columns.{name}", unit=voice.unit("kPa")) for name in names}


def header_over(cells: Sequence[Cells], voice: Voice) -> Cells:
    return header(voice, any("su" in each for each in cells))


def cells_of(lines: Sequence[CardLine], letters: Sequence[str], voice: Voice) -> list[Cells]:
    def answer(line: CardLine, notes: str) -> Cells:
        kit = line.first.kit
        return member_cells(line, kit, voice) | {"notes": notes} if kit else {_REFUSAL: _refusal(line, lines, voice)}

    cells = [case_cells(line, voice) | answer(line, notes) for line, notes in zip(lines, letters, strict=True)]
    if any(each.get("su", NOTHING) != NOTHING for each in cells):
        return cells
    return [{name: text for name, text in each.items() if name != "su"} for each in cells]


def _refusal(line: CardLine, lines: Sequence[CardLine], voice: Voice) -> str:
    case, reason = line.first.case, line.first.reason
    alike = (other.first for other in lines if other.first.case[:2] == case[:2])
    drier = next((row for row in alike if row.kit and row.case.level > case.level), None)
    action = "lower" if drier else line.first.action
    return voice.say(f"card.refusals.{action}", reason=reason, depth=drier and drier.case.level)


def column_widths(cells: Sequence[Cells], width: float, size: float, voice: Voice) -> list[float] | None:
    """None if even single words do not fit. Spare room goes first to the columns where it saves most wrapping."""
    titles = header_over(cells, voice)

    def room(text: str, bold: bool) -> float:
        return text_width(text, size, bold) + 2 * PAD + 0.05

    widths, wanted = [], []
    for name in titles:
        texts, bold = [each[name] for each in cells if name in each], name in _BOLD
        words = [room(word, bold) for text in texts for word in text.split(" ")]
        widths.append(max([*words, *(room(part, False) for part in titles[name].split("\n"))]))
        wanted.append([room(text, bold) for text in texts])
    while (spare := width - sum(widths)) >= 0:
        gains = [
            (sum(widths[place] < other <= need for other in needs) / (need - widths[place]), place, need)
            for place, needs in enumerate(wanted)
            for need in set(needs)
            if 0 < need - widths[place] <= spare
        ]
        if not gains:
            return [each + spare / len(widths) for each in widths]
        _, place, widths[place] = max(gains)
    return None


def block(
    lines: Sequence[CardLine], cells: Sequence[Cells], widths: Sequence[float], size: float, titles: Cells
) -> Drawing:
    strips = [_strip(titles, widths, size, is_header=True)]
    for _, band in groupby(zip(lines, cells, strict=True), lambda pair: pair[0].first.case.band):
        strips.append(blocks.stacked([_strip(each, widths, size) for _, each in band]))
    whole = blocks.stacked(strips)
    for height in accumulate((strip.height for strip in reversed(strips)), initial=0.0):
        whole.line([1j * height, whole.width + 1j * height], _BETWEEN_BANDS)
    return whole


def _strip(cells: Cells, widths: Sequence[float], size: float, is_header: bool = False) -> Drawing:
    rooms = [*widths[:2], sum(widths[2:])] if _REFUSAL in cells else widths
    texts = [
        blocks.paragraph(text, room - 2 * PAD, size, name in _BOLD and not is_header)
        for (name, text), room in zip(cells.items(), rooms, strict=True)
    ]
    air = 0.2 + 0.25 * (size - style.SMALL)
    strip = Drawing(sum(widths), max(text.height for text in texts) + 2 * air)
    fill = style.HEADER_FILL if is_header or _REFUSAL in cells else None
    for text, left, room in zip(texts, accumulate(rooms, initial=0.0), rooms, strict=False):
        strip.shape(Box(left, 0, left + room, strip.height).corners, style.MAJOR_GRID, fill)
        strip.place(text, complex(left + PAD, strip.height - air - text.height))
    return strip
