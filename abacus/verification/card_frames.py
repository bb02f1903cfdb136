"""The ruled cells of a card's page."""

from collections.abc import Iterator

from abacus.drawing.canvas import Box
from abacus.verification.marks import Marks, Words

NEAR = 0.1  # mm


def frames_of(marks: Marks) -> list[Box]:
    outlines = (line.points for line in marks.lines if len(line.points) >= 4)
    return [Box(p.real.min(), p.imag.min(), p.real.max(), p.imag.max()) for p in outlines]


def is_inside(words: Words, box: Box) -> bool:
    return box.left < words.start.real < box.right and box.bottom < words.start.imag < box.top


def cells_under(corner: Words, frames: list[Box]) -> Iterator[Box]:
    """The cell of a table's first heading, and then each that hangs from the last."""
    column = [box for box in frames if box.left < corner.start.real < box.right]
    box = next((box for box in column if is_inside(corner, box)), None)
    while box:
        yield box
        box = next((each for each in column if abs(each.top - box.bottom) < NEAR < each.height), None)
