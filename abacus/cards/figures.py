"""A section and the chart of a card, and the scales of depth of all its figures."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from abacus.cards.rows import CardRow
from abacus.drawing import style, symbols
from abacus.drawing.canvas import UPRIGHT, Drawing
from abacus.paper import blocks
from abacus.paper.scales import round_step
from abacus.sites.site import Site
from abacus.text.wording import Voice

_ABOVE, _BELOW = 11.0, 4.5  # mm for titles and scales
AXIS = 5.0  # mm for the numbers of depth
_WIDE_PANEL = 35.0  # mm; a narrower one has room for few numbers
_KEY_ENTRY = 12.0  # mm for a pen and its letter
_PENS = (style.CURVE_PENS[0], style.CURVE_PENS[3])  # the site's surcharge, and the heavy one
_PLOTTED = {"embedment_m": "m", "moment_kNm_m": "kN·m/m", "strut_force_kN_m": "kN/m"}


class Depths(NamedTuple):
    deepest: float  # m
    height: float  # mm, of a whole figure

    def y(self, depth: float) -> float:
        return self.height - _ABOVE - depth / self.deepest * (self.height - _ABOVE - _BELOW)

    def figure(self, width: float, title: str) -> Drawing:
        drawing = Drawing(width, self.height)
        drawing.paragraph(1j * self.height, width, title, style.SMALL, bold=True)
        return drawing

    @property
    def ticks(self) -> range:
        return range(0, math.floor(self.deepest) + 1, math.ceil(3.5 / (self.y(0) - self.y(1))))

    def number(self, drawing: Drawing) -> None:
        for depth in self.ticks:
            drawing.label(complex(AXIS - 1, self.y(depth)), str(depth), "right")


def depths_of(site: Site, rows: Sequence[CardRow], height: float) -> Depths:
    return Depths(math.ceil(max([site.trench.depth + 1, *(row.kit.length for row in rows if row.kit)])), height)


def section(rows: Sequence[CardRow], depths: Depths, width: float, voice: Voice) -> Drawing:
    """The deepest line that serves, to show what the columns measure. Its width is not to scale."""
    served = [(row, row.kit) for row in rows if row.kit]
    if not served:
        return Drawing(width, depths.height)
    row, kit = max(
        served, key=lambda pair: (pair[0].case.band.deep, -pair[0].case.surcharge, pair[0].case.water == "logged")
    )
    depth, timber = row.case.band.deep, row.timbering
    drawing = depths.figure(width, voice.say("card.figures.section", depth=depth))
    left, right = 6.0, 19.0
    surface, floor, toe = depths.y(0), depths.y(depth), depths.y(max(kit.length, depth))
    for start, end, height in ((left - 2.5, left, surface), (left, right, floor), (right, right + 8, surface)):
        symbols.ground(drawing, complex(start, height), complex(end, height))
    for wall in (left, right):
        drawing.line([complex(wall, surface), complex(wall, toe)], style.BOLD)
    levels = np.linspace(timber.top, depth - timber.foot, timber.levels).tolist() if timber else kit.levels
    free = surface - 1
    for level in levels:
        height = depths.y(level)
        drawing.line([complex(left, height), complex(right, height)], style.BOLD)
        free = min(height, free - 1.5) - 1.2
        drawing.label(complex(right + 1, free + 1.2), voice.say("card.figures.level", depth=round(level, 2)), "left")
    drawing.label(complex(right + 1, min(floor, free - 1.5)), voice.say("card.figures.bottom", depth=depth), "left")
    drawing.dimension(complex(left, surface + 1.5), complex(right, surface + 1.5), voice.show(kit.width, "m"))
    if kit.is_steel:
        drawing.dimension(complex(left - 3, toe), complex(left - 3, surface), "")
        words = voice.say("card.figures.length", length=kit.length)
        drawing.write(complex(left - 3.8, (toe + surface) / 2), words, align="centre", angle=UPRIGHT)
    return drawing


def chart(rows: Sequence[CardRow], depths: Depths, width: float, voice: Voice) -> Drawing:
    """Of the steel lines, with the water as logged. Each value holds over its band."""
    logged = [row for row in rows if row.case.water in ("logged", "dry")]
    if not any(row.kit and row.kit.is_steel for row in logged):
        return blocks.paragraph(voice.say("card.figures.no_steel"), width, style.SMALL)
    surcharges = sorted({row.case.surcharge for row in rows})
    curves = [[row for row in logged if row.case.surcharge == surcharge] for surcharge in surcharges]
    room = (width - AXIS) / len(_PLOTTED)
    panels = [_panel(curves, name, depths, room, voice) for name in _PLOTTED]
    drawing = blocks.beside([Drawing(AXIS, depths.height), *panels])
    depths.number(drawing)
    start = complex(AXIS, 1.8)
    for block, pen in zip("AB", _PENS, strict=True):
        drawing.line([start, start + 6], pen)
        drawing.label(start + 7, block, "left")
        start += _KEY_ENTRY
    drawing.label(start, voice.say("card.figures.key"), "left")
    return drawing


def _panel(curves: Sequence[Sequence[CardRow]], name: str, depths: Depths, width: float, voice: Voice) -> Drawing:
    unit, right = _PLOTTED[name], width - 4
    drawing = depths.figure(width, voice.say(f"card.figures.{name}", unit=voice.unit(unit)))
    largest = max((getattr(row, name) or 0 for rows in curves for row in rows), default=0) / voice.unit_size(unit) or 1
    digit, power = round_step(largest / (4 if width > _WIDE_PANEL else 2))
    step = digit * 10.0**power
    steps = math.ceil(largest / step * 1.02)
    top, bottom = depths.y(0), depths.y(depths.deepest)
    for count in range(steps + 1):
        x = right * count / steps
        drawing.line([complex(x, top), complex(x, bottom)], style.MAJOR_GRID)
        drawing.label(complex(x, top + 2), voice.number(count * step), "centre" if count else "left")
    for depth in (*depths.ticks, depths.deepest):
        drawing.line([1j * depths.y(depth), complex(right, depths.y(depth))], style.MAJOR_GRID)
    for rows, pen in zip(curves, _PENS, strict=True):
        points: list[complex] = []
        for row, after in pairwise([*rows, None]):
            if row and (value := getattr(row, name)) is not None:
                x = right * value / voice.unit_size(unit) / (steps * step)
                points += [complex(x, depths.y(end)) for end in row.case.band]
            if points and (after is None or getattr(after, name) is None):
                drawing.line(points, pen._replace(width=0.5))
                points = []
    return drawing
