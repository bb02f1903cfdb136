"""The section of a trench with no embedment, to scale: bare, timbered or with a box."""

from abacus.drawing import style, symbols
from abacus.drawing.canvas import Box, Drawing
from abacus.text.wording import Voice
from sweeps.design.kits import Trial
from sweeps.design.shallow_parts import BOX_LINING, Timbering

_SCALES = (25, 50, 75, 100, 150, 200, 500, 1000)
_BANK = 20.0  # mm
_BELOW, _ABOVE = 7.0, 9.0  # mm for the scale, and for the width
_TALLEST = 106.0
_TALLEST_BOX = 86.0
_LABEL_PITCH = 3.0


def _cut(depth: float, across: float, width: float, height: float, voice: Voice) -> tuple[Drawing, Box, float]:
    """The ground and the dimensions, with the place of the cut and the millimetres in a metre."""
    room = height - _BELOW - _ABOVE
    fits = (s for s in _SCALES if depth * 1000 / s <= room and across * 1000 / s <= width - 4 * _BANK)
    scale = next(fits, _SCALES[-1])
    mm = 1000 / scale
    drawing = Drawing(width, depth * mm + _BELOW + _ABOVE)
    left, bottom = (width - across * mm) / 2, _BELOW
    right, top = left + across * mm, bottom + depth * mm
    for start, end, level in ((left - _BANK, left, top), (left, right, bottom), (right, right + _BANK, top)):
        symbols.ground(drawing, complex(start, level), complex(end, level))
    drawing.dimension(complex(left, top + 4), complex(right, top + 4), voice.show(across, "m"))
    drawing.dimension(complex(left - 4, bottom), complex(left - 4, top), voice.show(depth, "m"))
    drawing.label(complex(width / 2, 1.5), voice.say("report.scale", scale=scale))
    return drawing, Box(left, bottom, right, top), mm


def bare_section(depth: float, across: float, width: float, voice: Voice, height: float) -> Drawing:
    drawing, (left, bottom, right, top), _ = _cut(depth, across, width, height, voice)
    for wall in (left, right):
        drawing.line([complex(wall, top), complex(wall, bottom)])
    return drawing


def timber_section(timbering: Timbering, width: float, voice: Voice, height: float = _TALLEST) -> Drawing:
    kind = timbering.kind
    drawing, (left, bottom, right, top), mm = _cut(timbering.problem.depth, timbering.width, width, height, voice)
    board, lining, radius = kind.board_thickness * mm, kind.lining * mm, kind.strut_diameter * mm / 2
    for wall, inward in ((left, 1), (right, -1)):
        drawing.shape(Box(wall, bottom, wall + inward * board, top).corners, fill=style.SHADE)
        for level in timbering.levels if kind.wale else ():
            middle, half = top - level * mm, (kind.wale or (0, 0))[1] * mm / 2
            drawing.shape(Box(wall + inward * board, middle - half, wall + inward * lining, middle + half).corners)
    free = top  # the highest that the next label may stand
    for number, level in enumerate(timbering.levels, 1):
        middle = top - level * mm
        drawing.shape(Box(left + lining, middle - radius, right - lining, middle + radius).corners, fill=style.SHADE)
        free = min(middle, free) - _LABEL_PITCH
        drawing.label(
            complex(right + 2, free + _LABEL_PITCH), voice.say("report.marks.level", number=number, depth=level), "left"
        )
    return drawing


def box_section(shallow: Trial, width: float, voice: Voice, height: float = _TALLEST_BOX) -> Drawing:
    drawing, (left, bottom, right, top), mm = _cut(shallow.problem.depth, shallow.kit.width, width, height, voice)
    plate, clear = BOX_LINING * mm, shallow.box_lining.room.under_struts
    for wall in (left, right - plate):
        drawing.shape(Box(wall, bottom, wall + plate, top + 1).corners, fill=style.SHADE)
    lowest = min(bottom + clear * mm, top)
    drawing.line([complex(left + plate, lowest), complex(right - plate, lowest)], style.BOLD)
    words = voice.say("report.marks.box_struts", clear=clear)
    drawing.paragraph(complex(right + 2, min(lowest + 1.5, top - 3)), width - right - 2, words, style.SMALL)
    if radius := shallow.problem.pipe.height * mm / 2:
        drawing.circle(complex(width / 2, bottom + radius), radius)
    return drawing
