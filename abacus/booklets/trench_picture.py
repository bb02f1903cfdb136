"""The cover's drawing: a shored trench in section and in plan, with its parts named."""

from collections.abc import Mapping
from itertools import pairwise

import numpy as np

from abacus.drawing import style, symbols
from abacus.drawing.canvas import UPRIGHT, Align, Box, Drawing
from abacus.paper import blocks

Names = Mapping[str, str]

_WIDTH = 176.0  # mm
_MIDDLE, _HALF = 88.0, 22.0  # the trench's axis, and from there to a wall's face
_SURFACE, _BOTTOM, _WATER, _TOE = 84.0, 30.0, 21.0, 7.0
_LEVELS = (75.0, 54.0)
_PILE, _WALE, _PLANK = 4.6, 5.0, 2.2  # across the trench
_OUTLINE = style.THIN._replace(width=0.36)
_TIMBER, _STEEL, _SOIL = style.UNSERVED, style.WHITE, style.HEADER_FILL


def trench_picture(names: Names) -> Drawing:
    return blocks.stacked([_section(names), _plan(names), Drawing(0, 0)], 4)


def _name(drawing: Drawing, text: str, at: complex, part: complex | None = None, align: Align = "left") -> None:
    """With a leader to a dot on the part, if that is given."""
    drawing.write(at, text, style.BODY, align, middle=True)
    if part is not None:
        drawing.line([at + {"left": -1, "right": 1, "centre": -2.2j}[align], part])
        drawing.circle(part, 0.5, None, style.BLACK)


def _section(names: Names) -> Drawing:
    drawing, left, right = Drawing(_WIDTH, 118), _MIDDLE - _HALF, _MIDDLE + _HALF
    drawing.write(114j, names["section"], style.BODY, bold=True)
    for start, end, top in ((0, left, _SURFACE), (left, right, _BOTTOM), (right, _WIDTH, _SURFACE)):
        drawing.shape(Box(start, 0, end, top).corners, None, _SOIL)
        symbols.ground(drawing, complex(start, top), complex(end, top))
    drawing.line([complex(left - _PILE, _WATER), complex(_WIDTH, _WATER)], style.DASHED)
    symbols.water_level(drawing, complex(right + 14, _WATER))
    for side in (-1, 1):
        _wall(drawing, side)
    for level in _LEVELS:
        drawing.shape(Box(left + _WALE, level - 1.5, right - _WALE, level + 1.5).corners, _OUTLINE, _STEEL)
    for radius, fill in ((7.0, _TIMBER), (5.8, style.WHITE)):
        drawing.circle(complex(_MIDDLE, _BOTTOM + 7), radius, _OUTLINE, fill)
    _machine(drawing, complex(22, _SURFACE))
    heap = complex(right + 16, _SURFACE) + np.array([0, 11 + 10j, 16 + 11.5j, 23 + 10j, 35])
    drawing.shape(heap, _OUTLINE, style.SHADE)
    _name_parts(drawing, names)
    _name_depths(drawing, names)
    return drawing


def _wall(drawing: Drawing, side: int) -> None:
    face = _MIDDLE + side * _HALF
    drawing.shape(Box(face, _TOE, face + side * _PILE, _SURFACE + 3).corners, _OUTLINE, _STEEL)
    for foot, top in pairwise(np.linspace(_BOTTOM, _SURFACE, 15).tolist()):
        drawing.shape(Box(face + side * 0.6, foot, face + side * (0.6 + _PLANK), top).corners, style.THIN, _TIMBER)
    for level in _LEVELS:
        flanges = np.array([face - side * 0.5, face - side * _WALE]) + 1j * level
        drawing.rules(flanges - 2.4j, flanges + 2.4j, style.BOLD)
        drawing.line(flanges, style.BOLD)


def _machine(drawing: Drawing, corner: complex) -> None:
    def part(outline: list[complex], fill: str = style.WHITE) -> None:
        drawing.shape(corner + np.array(outline), _OUTLINE, fill)

    part([1.5, 24.5, 26 + 2j, 24.5 + 4j, 1.5 + 4j, 2j], style.BLACK)
    for wheel in np.linspace(3, 23, 5).tolist():
        drawing.circle(corner + wheel + 2j, 1.1, None, style.WHITE)
    part([21 + 7j, 37 + 24.5j, 55 + 21j, 55 + 19j, 38 + 21j, 23 + 5.5j])
    part([53.5 + 22.5j, 55.5 + 23j, 63 + 10j, 61.5 + 9.3j])
    part([63 + 10.5j, 65 + 7j, 63 + 3.5j, 56.5 + 4j, 60 + 9j], _TIMBER)
    part([4.6j, 23 + 4.6j, 23 + 11j, 20.5 + 17j, 12 + 17j, 12 + 11j, 11j])
    part([13.5 + 11j, 21.3 + 11j, 19.5 + 15.5j, 13.5 + 15.5j])


def _name_parts(drawing: Drawing, names: Names) -> None:
    face = _MIDDLE + _HALF
    column = face + 18
    _name(drawing, names["machine"], complex(19, _SURFACE + 13), complex(26, _SURFACE + 8), "right")
    _name(drawing, names["heap"], complex(face + 33, _SURFACE + 18), complex(face + 33, _SURFACE + 7), "centre")
    _name(drawing, names["wale"], complex(face - 11, _LEVELS[0] - 8), complex(face - 2.7, _LEVELS[0]), "right")
    _name(drawing, names["strut"], complex(_MIDDLE - 6, _LEVELS[1] + 7), complex(_MIDDLE - 6, _LEVELS[1]), "centre")
    _name(drawing, names["pipe"], complex(_MIDDLE, _BOTTOM + 7), align="centre")
    _name(drawing, names["bottom"], complex(_MIDDLE, _BOTTOM - 4), align="centre")
    _name(drawing, names["water"], complex(column, _WATER + 2.6))
    for name, inside, height in (("pile", 3.7, 68), ("lagging", 1.7, 43.5), ("toe", _PILE / 2, _TOE)):
        _name(drawing, names[name], complex(column, height), complex(face + inside, height))


def _name_depths(drawing: Drawing, names: Names) -> None:
    back = _MIDDLE - _HALF - _PILE - 1
    for name, level in zip(("first_level", "second_level"), _LEVELS, strict=True):
        drawing.line([complex(back - 7, level), complex(back, level)], style.DASHED)
        _name(drawing, names[name], complex(back - 8, level), align="right")
    for name, top, foot in (("depth", _SURFACE, _BOTTOM), ("embedment", _BOTTOM, _TOE)):
        drawing.line([complex(10, foot), complex(back, foot)])
        drawing.dimension(complex(12, foot), complex(12, top), "")
        drawing.write(complex(10, (top + foot) / 2), names[name], style.BODY, "centre", angle=UPRIGHT)


def _plan(names: Names) -> Drawing:
    drawing, face, piles = Drawing(_WIDTH, 31), 15.0, np.linspace(18, 114, 5).tolist()
    start, end, column = piles[0] - 8, piles[-1] + 8, _MIDDLE + _HALF + 18
    drawing.write(27j, names["plan"], style.BODY, bold=True)
    drawing.shape(Box(start, face + 0.6, end, face + 9).corners, None, _SOIL)
    for one, other in pairwise([start, *piles, end]):
        drawing.shape(Box(one + 0.7, face + 0.6, other - 0.7, face + 0.6 + _PLANK).corners, style.THIN, _TIMBER)
    for pile in piles:
        flanges = pile + 1j * np.array([face + 0.2, face + _PILE])
        drawing.rules(flanges - 2.4, flanges + 2.4, style.BOLD)
        drawing.line(flanges, style.BOLD)
    drawing.shape(Box(start, face - _WALE, end, face - 0.2).corners, _OUTLINE, _STEEL)
    for strut in piles[::2]:
        sides = strut + np.array([-1.5, 1.5])
        drawing.rules(sides + 1j * (face - _WALE), sides + 1.5j, _OUTLINE)
        symbols.break_line(drawing, strut - 3 + 1.5j, strut + 3 + 1.5j)
    parts = {
        "pile": (23, complex(piles[-1] + 1.6, face + _PILE)),
        "lagging": (17.5, complex(end - 3, face + 1.7)),
        "wale": (12, complex(end - 3, 12)),
        "strut": (5.5, complex(piles[-1], 5.5)),
    }
    for name, (height, part) in parts.items():
        _name(drawing, names[name], complex(column, height), part)
    return drawing
