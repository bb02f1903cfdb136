"""A kit in a frame: its section, and its sizes in words."""

import numpy as np

from abacus.cards.kit_words import kit_sentences, kit_title
from abacus.cards.rows import CardKit
from abacus.drawing import style, symbols
from abacus.drawing.canvas import Box, Drawing
from abacus.paper import blocks
from abacus.text.wording import Voice

BULLET = "•"
_PAD, _INDENT = 1.5, 2.5  # mm
_SECTION, _LEFT, _RIGHT = 32.0, 4.0, 13.0  # mm: its width, and its walls
_LEAST_HEIGHT, _GREATEST_HEIGHT = 24.0, 42.0
_LINE = 3.0  # mm between labels
_STRUT = style.BOLD._replace(width=0.7)


def kit_panels(kits: list[CardKit], width: float, size: float, voice: Voice) -> Drawing:
    """Side by side, and equally high. width: of each."""
    lists = [bulleted(kit_sentences(kit, voice), width - _SECTION - 2 * _PAD, size) for kit in kits]
    height = max(_LEAST_HEIGHT, *(words.height for words in lists))
    panels = []
    for kit, words in zip(kits, lists, strict=True):
        title = blocks.paragraph(kit_title(kit, voice), width - 2 * _PAD, size + 2, bold=True)
        inside = blocks.stacked(
            [title, blocks.beside([_section(kit, min(height, _GREATEST_HEIGHT), voice), words])], 0.8
        )
        panel = Drawing(width, title.height + 0.8 + height + 2 * _PAD)
        panel.shape(Box(0, 0, width, panel.height).corners)
        panel.place(inside, complex(_PAD, panel.height - _PAD - inside.height))
        panels.append(panel)
    return blocks.beside(panels)


def bulleted(texts: list[str], width: float, size: float) -> Drawing:
    bullet = blocks.paragraph(BULLET, _INDENT, size)
    return blocks.stacked([blocks.beside([bullet, blocks.paragraph(text, width - _INDENT, size)]) for text in texts])


def _section(kit: CardKit, height: float, voice: Voice) -> Drawing:
    """On its deepest line. Only its depths are to scale."""
    members, depth, timber = kit.members, kit.deepest.case.band.deep, kit.deepest.timbering
    toe = max(members.length, depth)
    drawing, surface, mm = Drawing(_SECTION, height), height - 1, (height - 3.5) / toe
    bottom = surface - depth * mm
    for start, end, level in ((0, _LEFT, surface), (_LEFT, _RIGHT, bottom), (_RIGHT, _RIGHT + 4, surface)):
        symbols.ground(drawing, complex(start, level), complex(end, level))
    for wall in (_LEFT, _RIGHT):
        pen = style.THIN if members.wall == "none" else _STRUT
        drawing.line([complex(wall, surface), complex(wall, surface - toe * mm)], pen)

    levels = list(members.levels)
    notes = [(level, voice.say("card.figures.level", depth=level)) for level in levels]
    if timber:
        levels = np.linspace(depth - timber.foot, timber.top, timber.levels).tolist()
        notes = [(level, voice.say("card.figures.struts")) for level in reversed(levels)]
    elif members.wall == "box":
        levels = [0.15 * depth, 0.5 * depth]
        notes = [(0.3 * depth, voice.say("card.figures.box"))]
    for level in levels:
        y = surface - level * mm
        drawing.line([complex(_LEFT, y), complex(_RIGHT, y)], _STRUT)
        for wale in (_LEFT, _RIGHT - 1.3) if members.wall != "box" else ():
            drawing.shape(Box(wale, y - 0.75, wale + 1.3, y + 0.75).corners, None, style.BLACK)
    notes.append((depth, voice.say("card.figures.bottom")))
    notes += [(toe, voice.say("card.figures.toe", depth=toe))] * members.is_steel
    free = surface
    for place, (level, text) in enumerate(notes):
        free = max(min(surface - level * mm, free - _LINE), 1.2 + _LINE * (len(notes) - 1 - place))
        drawing.line([complex(_RIGHT + 0.6, surface - level * mm), complex(_RIGHT + 2, free)])
        drawing.label(complex(_RIGHT + 2.3, free), text, "left")
    return drawing
