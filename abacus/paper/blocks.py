"""Text as drawings of a known height, for a page that must be measured before it is laid out."""

from collections.abc import Sequence
from itertools import accumulate

from abacus.drawing import style
from abacus.drawing.canvas import Box, Drawing
from abacus.text.fonts import line_pitch, text_width, wrap

_PAD = 1.2  # mm beside a cell's text
_INDENT, _BETWEEN_COLUMNS, _BETWEEN_RULES = 3.0, 3.0, 0.7


def stacked(blocks: Sequence[Drawing], gap: float = 0.0) -> Drawing:
    """One under another, flush left."""
    whole = Drawing(max(block.width for block in blocks), sum(block.height + gap for block in blocks) - gap)
    top = whole.height
    for block in blocks:
        whole.place(block, 1j * (top - block.height))
        top -= block.height + gap
    return whole


def beside(blocks: Sequence[Drawing], gap: float = 0.0) -> Drawing:
    """Side by side, flush at the top."""
    whole = Drawing(sum(block.width + gap for block in blocks) - gap, max(block.height for block in blocks))
    left = 0.0
    for block in blocks:
        whole.place(block, complex(left, whole.height - block.height))
        left += block.width + gap
    return whole


def paragraph(text: str, width: float, size: float, bold: bool = False) -> Drawing:
    block = Drawing(width, len(wrap(text, width, size, bold)) * line_pitch(size))
    block.paragraph(1j * block.height, width, text, size, bold)
    return block


def two_columns(texts: Sequence[str], width: float, size: float) -> Drawing:
    """A bulleted list, split where the taller column is shortest."""
    inner = (width - _BETWEEN_COLUMNS) / 2 - _INDENT
    items = [beside([paragraph("•", _INDENT, size), paragraph(text, inner, size)]) for text in texts]
    heights = list(accumulate(item.height for item in items))
    split = 1 + min(range(len(items)), key=lambda last: max(heights[last], heights[-1] - heights[last]))
    return beside([stacked(column) for column in (items[:split], items[split:]) if column], _BETWEEN_COLUMNS)


def boxed(text: str, width: float, size: float) -> Drawing:
    """In bold, inside a heavy line: for what nobody may miss."""
    return boxed_each([text], width, size)


def boxed_each(texts: Sequence[str], width: float, size: float) -> Drawing:
    """Several rules in one such box."""
    words = stacked([paragraph(text, width - 3 * _PAD, size, bold=True) for text in texts], _BETWEEN_RULES)
    block = Drawing(width, words.height + 2 * _PAD)
    block.shape(Box(0.2, 0.2, width - 0.2, block.height - 0.2).corners, style.BOLD)
    block.place(words, complex(1.5 * _PAD, _PAD))
    return block


def table(
    rows: Sequence[Sequence[str]],
    width: float,
    size: float,
    wide: int,
    bold: int | None = None,
    shares: Sequence[float] = (),
) -> Drawing:
    """The first row is the header. Column `wide` takes the room that the others leave, and column `bold` stands out.

    shares: of the width, for each column, instead of what its text needs.
    """
    widths = [share * width / sum(shares) for share in shares] or [
        max(text_width(text, size, not row or place == bold) for row, text in enumerate(column)) + 2 * _PAD + 0.1
        for place, column in enumerate(zip(*rows, strict=True))
    ]
    widths[wide] += width - sum(widths)
    # Larger text gets more air; the smallest is for a page that has none to spare.
    air = 0.25 + 0.25 * (size - style.SMALL)
    lines = []
    for number, row in enumerate(rows):
        cells = [
            paragraph(text, room - 2 * _PAD, size, not number or place == bold)
            for place, (text, room) in enumerate(zip(row, widths, strict=True))
        ]
        line = Drawing(width, max(cell.height for cell in cells) + 2 * air)
        for cell, left, room in zip(cells, accumulate(widths, initial=0.0), widths, strict=False):
            fill = None if number else style.HEADER_FILL
            line.shape(Box(left, 0, left + room, line.height).corners, style.MAJOR_GRID, fill)
            line.place(cell, complex(left + _PAD, line.height - air - cell.height))
        lines.append(line)
    return stacked(lines)
