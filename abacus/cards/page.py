"""A card on one page, in the largest text that fits."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from abacus import __version__
from abacus.base.choices import Paper
from abacus.cards import figures, soil_column, table
from abacus.cards.cases import Table
from abacus.cards.remarks import remarks_of
from abacus.cards.rows import CardRow, lines_of
from abacus.designs.conditions import side_words
from abacus.drawing import style
from abacus.drawing.canvas import Drawing
from abacus.paper import blocks
from abacus.paper.page import Page
from abacus.sites.loads import Load
from abacus.sites.site import Site
from abacus.text.fonts import text_width
from abacus.text.wording import Voice
from solvers.members.limit_states import STIFFENER_THICKNESS
from solvers.walls.braced import OVERDIG
from sweeps.design.problem import BoxRoom

_SIZES = (10.0, 9.0, 8.0, 7.5, style.SMALL)
_FIGURES_LEAST, _FIGURES_MOST = 40.0, 80.0  # mm high
_FIGURES_FOR_A_LOG = 55.0  # the most that a column of many layers may take from the table
_SOIL_SHARE = 0.28  # of the width
_GAP = 1.5
_BRICKS = 18.0  # kN/m³, stacked solid
_OF_LONG_WALES = "3.45m"


def card_page(
    ground: Table, rows: Sequence[CardRow], paper: Paper, voice: Voice, typical: bool = False
) -> tuple[Page, Paper] | None:
    """On `paper` if it fits, and else on A3. None if it overflows that too."""
    layout = _Layout(Site.checked(ground), rows, voice, typical)
    papers: list[Paper] = [paper] if paper == "A3" else [paper, "A3"]
    for name in papers:
        page = Page.blank(name)
        area = page.printable
        for whole in layout.trials(area.width, area.height, name):
            if whole.height <= area.height + 1e-6:
                page.place(whole, complex(area.left, area.top - whole.height))
                return page, name
    return None


class _Layout:
    def __init__(self, site: Site, rows: Sequence[CardRow], voice: Voice, typical: bool) -> None:
        self.site, self.rows, self.voice, self.typical = site, rows, voice, typical
        self.lines = lines_of(rows)
        self.remarks = remarks_of(self.lines, voice)
        self.cells = table.cells_of(self.lines, self.remarks.letters, voice)

    def trials(self, width: float, height: float, paper: Paper) -> Iterator[Drawing]:
        labels = soil_column.labels_of(self.site, figures.depths_of(self.site, self.rows, height).deepest, self.voice)
        least = max(min(soil_column.least_height(labels, _SOIL_SHARE * width), _FIGURES_FOR_A_LOG), _FIGURES_LEAST)
        for size in _SIZES:
            if tables := self._tables(width, size):
                head, small = self._head(width, size), max(size - 1, style.SMALL)
                notes = self._notes(width, small)
                parts = [head, tables, notes, self._foot(width, paper)]
                room = height - sum(part.height + _GAP for part in parts)
                parts.insert(3, self._figures(width, min(max(room, least), _FIGURES_MOST)))
                yield blocks.stacked(parts, _GAP)

    def _head(self, width: float, size: float) -> Drawing:
        site, say = self.site, self.voice.say
        title = " · ".join(filter(None, (say("card.title"), site.name, site.boring, site.office)))
        applies = {
            "wet": site.trench.water_depth is not None,
            "dry": site.trench.water_depth is None,
            "pipe": site.pipe,
            "slope": site.trench.slope,
        }
        how = " ".join([say("card.how.steps"), *self.voice.say_those("card.how", applies, site=site)])
        # Cohesion can take up a whole even surcharge, but never a local load: no block stands in for one.
        loads = [_load_words(load, self.voice) for load in site.loads]
        parts = [
            blocks.paragraph(title, width, size + 5, bold=True),
            blocks.paragraph(how, width, size),
            blocks.paragraph(say(f"card.loads.{'counted' if loads else 'none'}", loads=loads), width, size, bold=True),
        ]
        if self.typical:
            parts.append(blocks.paragraph(say("card.typical.one_soil"), width, size, bold=True))
        return blocks.stacked(parts, 0.5)

    def _tables(self, width: float, size: float) -> Drawing | None:
        widths = table.column_widths(self.cells, width, size, self.voice)
        if widths is None:
            return None
        parts, titles = [], table.header_over(self.cells, self.voice)
        for surcharge, block in groupby(zip(self.lines, self.cells, strict=True), lambda p: p[0].first.case.surcharge):
            lines, cells = zip(*block, strict=True)
            name = "heavy" if surcharge > self.site.trench.surcharge else "own"
            words = self.voice.say(f"card.blocks.{name}", q=surcharge, height=math.floor(10 * surcharge / _BRICKS) / 10)
            # On one line, or the load would be parted from its block, for a reader and for `verify`.
            title = blocks.paragraph(words, width, min(size + 2, (width - 1) / text_width(words, 1, True)), bold=True)
            parts.append(blocks.stacked([title, table.block(lines, cells, widths, size, titles)], 0.4))
        return blocks.stacked(parts, _GAP)

    def _notes(self, width: float, size: float) -> Drawing:
        voice, kits = self.voice, [row.kit for row in self.rows if row.kit]

        def rule(key: str, applies: object = True) -> list[str]:
            return voice.say_those("card.rules", {key: applies}, overdig=OVERDIG, plate=1000 * STIFFENER_THICKNESS)

        has_levels, remarks = any(kit.levels for kit in kits), self.remarks
        steel = [*rule("levels"), *remarks.steel] if any(kit.is_steel for kit in kits) else []
        has_box, members = any(row.box_rating_kPa for row in self.rows), self.site.members
        room = BoxRoom(members.box_clear_length, members.box_clear_height)
        box_room = voice.say_those("design.conditions", {"box_room": has_box and self.site.pipe}, room=room)
        has_one_level = any(1 in (each.levels, *dict(each.fewer)) for row in self.rows if (each := row.timbering))
        paragraphs = [
            steel,
            rule("layout", has_levels) + rule("long_wales", any(kit.layout == _OF_LONG_WALES for kit in kits)),
            rule("stiffeners", any(kit.stiffeners for kit in kits)),
            rule("timber", any(kit.timber for kit in kits)) + rule("one_level", has_one_level) + remarks.timber,
            rule("members"),
            rule("su", any(row.least_su_kPa for row in self.rows)),
            rule("box", has_box) + box_room,
            rule("access") + rule("not_covered") + remarks.general,
        ]
        lettered = [f"({letter}) {text}" for letter, text in self.remarks.lettered.items()]
        stop = blocks.paragraph(voice.say("card.stop", depth=self.site.trench.depth), width, size, bold=True)
        texts = [*(" ".join(sentences) for sentences in paragraphs if sentences), *lettered]
        return blocks.stacked([stop, blocks.two_columns(texts, width, size)], 1)

    def _figures(self, width: float, height: float) -> Drawing:
        depths = figures.depths_of(self.site, self.rows, height)
        dug = figures.Depths(math.ceil(self.site.trench.depth), height)
        soil, section = _SOIL_SHARE * width, max(0.2 * width, 42)
        parts = [
            soil_column.soil_column(self.site, depths, soil, self.voice),
            figures.section(self.rows, depths, section, self.voice),
            figures.chart(self.rows, dug, width - soil - section - 2 * _GAP, self.voice),
        ]
        return blocks.beside(parts, _GAP)

    def _foot(self, width: float, paper: Paper) -> Drawing:
        code = self.site.basis.code.upper()
        stamp = self.voice.say("card.stamp", version=__version__, code=code, paper=paper, site=self.site.fingerprint())
        return blocks.paragraph(f"{self.voice.say('report.signature')}\n{stamp}", width, style.SMALL)


def _load_words(load: Load, voice: Voice) -> str:
    placed = load.side_loads()[0]
    shape = "heap" if load.height else "machine" if load.mass else type(placed).__name__.lower()
    name = load.name or voice.say(f"card.loads.kinds.{load.kind}")
    words = voice.say(f"card.loads.{shape}", name=name, load=placed, height=load.height, mass=load.mass)
    return f"{words} {side_words(load, voice)}" if load.side else words
