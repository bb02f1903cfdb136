"""A drawing as SVG, for the booklet on a screen. Coordinates are whole hundredths of a millimetre."""

import math
from collections.abc import Sequence
from html import escape

import numpy as np

from abacus.drawing import style
from abacus.drawing.canvas import Box, Drawing, Stroke, Text
from abacus.text.characters import xml_safe
from abacus.text.fonts import MM_PER_POINT

PER_MM = 100


def to_svg(drawing: Drawing, links: Sequence[tuple[Box, str, str]] = ()) -> str:
    """links: each with its area, its address and its name."""
    height = drawing.height
    parts = [
        f'<svg viewBox="0 0 {drawing.width * PER_MM:.0f} {height * PER_MM:.0f}" fill="none" stroke-linejoin="round">',
        *(_path(stroke, height) for stroke in drawing.strokes),
        *(_text(text, height) for text in drawing.texts),
        *(_link(*link, height) for link in links),
    ]
    return "".join(parts) + "</svg>"


def _path(stroke: Stroke, height: float) -> str:
    flipped = stroke.paths.conjugate() + 1j * height
    points = np.rint(np.stack([flipped.real, flipped.imag], axis=-1) * PER_MM).astype(int)
    # Steps from point to point are short, and so compress well.
    steps = np.diff(points, axis=1, prepend=0)
    template = ("M%d %dl" + "%d %d " * (points.shape[1] - 1) + "z" * stroke.closed) * len(points)
    look = f' fill="{stroke.fill}"' if stroke.fill else ""
    if pen := stroke.pen:
        look += f' stroke="{pen.colour}" stroke-width="{pen.width * PER_MM:g}"'
        look += _dashes(pen.dash)
    return f'<path d="{template % tuple(steps.ravel().tolist())}"{look}/>'


def _dashes(lengths: Sequence[float]) -> str:
    pattern = " ".join(f"{length * PER_MM:g}" for length in lengths)
    return f' stroke-dasharray="{pattern}"' if lengths else ""


def _text(text: Text, height: float) -> str:
    x, y = round(text.start.real * PER_MM), round((height - text.start.imag) * PER_MM)
    look = f'font-size="{text.size * MM_PER_POINT * PER_MM:.1f}"' + ' font-weight="bold"' * text.bold
    look += f' style="fill:{text.colour}"' if text.colour != style.BLACK else ""
    look += f' transform="rotate({-math.degrees(text.angle):.2f} {x} {y})"' if text.angle else ""
    return f'<text x="{x}" y="{y}" {look}>{escape(xml_safe(text.text))}</text>'


def _link(area: Box, address: str, name: str, height: float) -> str:
    x, y, width, tall = (round(size * PER_MM) for size in (area.left, height - area.top, area.width, area.height))
    rectangle = f'<rect x="{x}" y="{y}" width="{width}" height="{tall}"/>'
    return f'<a href="{escape(address)}" aria-label="{escape(name)}">{rectangle}</a>'
