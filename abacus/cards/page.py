"""A card on one sheet, in the largest text that fits: the tables first, and then the kits and the rules."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from abacus import __version__
from abacus.base.choices import Paper
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.cards import beside, soil_column
from abacus.cards.cases import Table
from abacus.cards.kit_panel import bulleted, kit_panels
from abacus.cards.remarks import rules_of
from abacus.cards.rows import CardRow, kits_of
from abacus.cards.table import kit_table
from abacus.drawing import style
from abacus.drawing.canvas import Drawing
from abacus.paper import blocks
from abacus.paper.page import Page
from abacus.sites.site import Site
from abacus.text.wording import Voice

SIDES = 2
_SIZES = (10.0, 9.0, 8.5, 8.0, 7.5, style.SMALL)
_LEAST_FOR_ONE_SIDE = 8.0  # pt; rather than go smaller, a card takes the back too
_SOIL_LEAST, _SOIL_MOST = 24.0, 60.0  # mm high
_GAP = 2.0


def card_pages(ground: Table, rows: Sequence[CardRow], paper: Paper, voice: Voice, typical: bool = False) -> list[Page]:
    """More than two only if the smallest text overflows them. A typical card has two, to have a sheet of its own."""
    area = Page.blank(paper).printable
    layout = _Layout(ground, rows, voice, typical, area.width)
    room = area.height - layout.foot(1, 1, paper).height - _GAP
    sides = layout.sides(room)
    if any(side.height > room for side in sides):
        raise InputError(Message("refusals.cards.too_long"))
    pages = [Page.blank(paper) for _ in sides]
    for number, (page, side) in enumerate(zip(pages, sides, strict=True), 1):
        page.place(side, complex(area.left, area.top - side.height))
        page.place(layout.foot(number, len(sides), paper), complex(area.left, area.bottom))
    return pages


def _height(parts: Sequence[Drawing]) -> float:
    return sum(part.height + _GAP for part in parts) - _GAP


class _Layout:
    def __init__(self, ground: Table, rows: Sequence[CardRow], voice: Voice, typical: bool, width: float) -> None:
        self.ground, self.rows, self.voice, self.typical, self.width = ground, rows, voice, typical, width
        self.site, self.kits = Site.checked(ground), kits_of(rows)
        self.rules = rules_of(self.site, self.kits, voice)
        self.title = " · ".join(
            filter(None, (voice.say("card.title"), self.site.name, self.site.boring, self.site.office))
        )

    def sides(self, room: float) -> list[Drawing]:
        for size in (size for size in _SIZES if size >= _LEAST_FOR_ONE_SIDE and not self.typical):
            if _height(parts := [*self._front(size), *self._back(size)]) <= room:
                return [blocks.stacked(parts, _GAP)]
        name = blocks.paragraph(self.title, self.width, style.BODY, bold=True)
        front = next((parts for size in _SIZES if _height(parts := self._front(size)) <= room), None)
        back = next((parts for size in _SIZES[1:] if _height(parts := [name, *self._back(size)]) <= room), None)
        if front and back:
            return [blocks.stacked(parts, _GAP) for parts in (front, back)]
        sides: list[list[Drawing]] = [[]]
        for part in (*self._front(style.SMALL), *self._back(style.SMALL)):
            if _height([*sides[-1], part]) > room:
                sides.append([name])
            sides[-1].append(part)
        return [blocks.stacked(parts, _GAP) for parts in sides]

    def _front(self, size: float) -> list[Drawing]:
        stop = blocks.boxed(self.voice.say("card.stop", depth=self.site.trench.depth), self.width, size)
        tables = (self._situation(letter, list(rows), size) for letter, rows in groupby(self.rows, _letter))
        return [self._head(size), stop, *tables]

    def _head(self, size: float) -> Drawing:
        site, say = self.site, self.voice.say
        applies = {
            "steps": True,
            "wet": site.trench.water_depth is not None,
            "dry": site.trench.water_depth is None,
            "box": any(row.box_rating_kPa and row.kit and row.kit.wall != "box" for row in self.rows),
            "pipe": site.pipe,
            "slope": site.trench.slope,
        }
        parts = [
            blocks.paragraph(self.title, self.width, size + 6, bold=True),
            blocks.paragraph(" ".join(self.voice.say_those("card.how", applies, site=site)), self.width, size),
        ]
        if self.typical:
            parts.append(blocks.paragraph(say("card.typical.one_soil"), self.width, size, bold=True))
        return blocks.stacked(parts, 0.6)

    def _situation(self, letter: str, rows: Sequence[CardRow], size: float) -> Drawing:
        loads, voice = beside.loads_in(self.ground, letter), self.voice
        sketch = beside.sketch(loads, voice)
        sentences = beside.situation_sentences(loads, self.site.trench.surcharge, voice)
        words = bulleted(sentences, self.width - (sketch.width + _GAP if sketch else 0), max(size - 1, style.SMALL))
        parts = [
            blocks.paragraph(beside.situation_title(letter, loads, voice), self.width, size + 2, bold=True),
            blocks.beside([sketch, words], _GAP) if sketch else words,
            kit_table(rows, self.width, size, voice),
        ]
        return blocks.stacked(parts, 1)

    def _back(self, size: float) -> Iterator[Drawing]:
        for first in range(0, len(self.kits), 2):
            pair = self.kits[first : first + 2]
            yield kit_panels(pair, self.width / (2 if len(self.kits) > 1 else 1), size, self.voice)
        heading = blocks.paragraph(self.voice.say("card.rules.title"), self.width, size + 2, bold=True)
        yield blocks.stacked([heading, blocks.two_columns(self.rules, self.width, size)], 0.6)
        yield self._soil()

    def _soil(self) -> Drawing:
        deepest = math.ceil(max([self.site.trench.depth + 1, *(kit.members.length for kit in self.kits)]))
        needed = soil_column.least_height(soil_column.labels_of(self.site, deepest, self.voice), self.width)
        depths = soil_column.Depths(deepest, min(max(needed + 2, _SOIL_LEAST), _SOIL_MOST))
        return soil_column.soil_column(self.site, depths, self.width, self.voice)

    def foot(self, side: int, sides: int, paper: Paper) -> Drawing:
        values = {"version": __version__, "code": self.site.basis.code.upper(), "site": self.site.fingerprint()}
        stamp = self.voice.say("card.stamp", paper=paper, side=side, sides=sides, **values)
        return blocks.paragraph(f"{self.voice.say('report.signature')}\n{stamp}", self.width, style.SMALL)


def _letter(row: CardRow) -> str:
    return row.case.situation
