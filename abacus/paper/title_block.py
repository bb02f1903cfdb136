"""What every chart sheet carries round its chart: the title block above, the scale bar below."""

from typing import NamedTuple

import numpy as np

from abacus import __version__
from abacus.drawing import style
from abacus.drawing.canvas import Box, Drawing
from abacus.text.fonts import text_width
from abacus.text.wording import NO_BREAK, Voice

SCALE_BAR = 100.0  # mm
CODE_SIZE = 10.0
_PAD = 1.3


class Heading(NamedTuple):
    code: str
    title: str
    case: str
    office: str
    fingerprint: str
    page: int
    pages: int
    code_note: str = ""


def draw_title_block(drawing: Drawing, area: Box, heading: Heading, assumptions: str, voice: Voice) -> float:
    """Returns its lower edge."""
    divide = area.right - max(text_width(heading.code, CODE_SIZE, True) + 2 * _PAD, 44)
    width = divide - area.left - 2 * _PAD
    top = area.top - _PAD
    at = complex(area.left + _PAD, top)
    for text, size, bold in (
        (heading.title, style.BODY, True),
        (heading.case, style.BODY, False),
        (f"{assumptions} {voice.say(f'sheet.units.{voice.units}').replace(' ', NO_BREAK)}", style.SMALL, False),
    ):
        if text:
            at -= 1j * (drawing.paragraph(at, width, text, size, bold) + 0.3)
    side = complex(divide + _PAD, top)
    stamp = voice.say("sheet.stamp", fingerprint=heading.fingerprint, version=__version__)
    for text, size, bold in (
        (heading.code, CODE_SIZE, True),
        (heading.code_note, style.SMALL, False),
        (voice.say("sheet.page", page=heading.page, pages=heading.pages), style.BODY, False),
        (stamp, style.SMALL, False),
        (heading.office, style.SMALL, False),
    ):
        if text:
            side -= 1j * (drawing.paragraph(side, area.right - divide - 2 * _PAD + 0.01, text, size, bold) + 0.3)
    bottom = min(at.imag, side.imag) - _PAD / 2
    drawing.shape(area._replace(bottom=bottom).corners)
    drawing.line([complex(divide, bottom), complex(divide, area.top)])
    return bottom


def draw_footer(drawing: Drawing, area: Box, voice: Voice) -> float:
    """Returns its upper edge."""
    start = complex(area.left, area.bottom + 3.4)
    marks = start + np.arange(0, SCALE_BAR + 1, 10)
    drawing.line([start, start + SCALE_BAR], style.THIN)
    drawing.rules(marks, marks + 1j * np.where(np.arange(len(marks)) % 5, 1.2, 2.2), style.THIN)
    drawing.write(complex(area.left, area.bottom + 0.7), voice.say("sheet.scale_bar", length=SCALE_BAR))
    left = area.left + SCALE_BAR + 4
    check = voice.say("sheet.check")
    drawing.paragraph(complex(left, area.bottom + 6.3), area.right - left, check, style.SMALL, bold=True)
    return area.bottom + 7
