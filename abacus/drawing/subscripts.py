"""Symbols with subscripts that are drawn lower, since the font has few subscript letters and those are tiny."""

import re

from abacus.drawing import style
from abacus.drawing.canvas import Drawing
from abacus.text.fonts import line_pitch, text_width

_BASELINE, _DROP, _KERN = 0.9, 0.75, 0.15  # mm


def subscripted(symbol: str) -> Drawing:
    """The letters and digits after each underscore are a subscript, as in `A_sw/s`."""
    drawing = Drawing(0, line_pitch(style.BODY) - _DROP / 2)
    for place, part in enumerate(re.split(r"_([^\W_]+)", symbol)):
        size, baseline = (style.SMALL, _BASELINE - _DROP) if place % 2 else (style.BODY, _BASELINE)
        drawing.write(complex(drawing.width, baseline), part, size)
        drawing.width += text_width(part, size) + _KERN
    return drawing
