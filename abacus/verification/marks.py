"""The lines and text of a PDF page, in millimetres, as a viewer would draw them."""

import ctypes
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

import numpy as np
import pypdfium2
from pypdfium2 import raw

from abacus.drawing import style
from abacus.drawing.canvas import Points
from abacus.drawing.style import Pen
from abacus.text.fonts import MM_PER_POINT

Transform = tuple[complex, complex, complex]  # where the x and y unit vectors and the origin go
_Placed = TypeVar("_Placed", complex, Points)
_Handle = object  # pdfium's pointer to a page object, or to a page's text


def _usual_width(measured: float) -> float:
    """A pen of a master for photocopying, or of an earlier release, stands for today's usual one."""
    return style.USUAL_WIDTHS.get(round(measured, 2), measured)


def is_pen(width: float, *pens: Pen) -> bool:
    """Whether a measured line width, in mm, is that of one of the pens."""
    return any(abs(width - pen.width) < 0.004 for pen in pens)


class PrintedLine(NamedTuple):
    points: Points
    width: float  # of the usual pen for such a line


class Words(NamedTuple):
    text: str
    corners: Points  # of its ink
    size: float  # points
    start: complex  # of the baseline
    direction: complex

    @property
    def centre(self) -> complex:
        return complex(self.corners.mean())


@dataclass
class Marks:
    lines: list[PrintedLine] = field(default_factory=list)
    words: list[Words] = field(default_factory=list)
    tints: list[Points] = field(default_factory=list)  # the outlines of shaded regions

    def drawn_with(self, *pens: Pen) -> list[Points]:
        return [line.points for line in self.lines if is_pen(line.width, *pens)]

    def shifted(self, low: float, high: float, by: float) -> "Marks":
        """Those that begin between two values of x, moved along x."""
        return Marks(
            [line._replace(points=line.points + by) for line in self.lines if low <= line.points[0].real < high],
            [w._replace(corners=w.corners + by, start=w.start + by) for w in self.words if low <= w.start.real < high],
            [tint + by for tint in self.tints if low <= tint[0].real < high],
        )


def page_marks(page: pypdfium2.PdfPage) -> Marks:
    marks, text_page = Marks(), page.get_textpage()
    objects = (raw.FPDFPage_GetObject(page, index) for index in range(raw.FPDFPage_CountObjects(page)))
    _collect(marks, objects, (MM_PER_POINT, 1j * MM_PER_POINT, 0), text_page.raw)
    return marks


def _apply(transform: Transform, points: _Placed) -> _Placed:
    across, up, origin = transform
    placed: _Placed = across * points.real + up * points.imag + origin
    return placed


def _collect(marks: Marks, objects: Iterator[_Handle], outer: Transform, text_page: _Handle) -> None:
    matrix = raw.FS_MATRIX()
    for item in objects:
        raw.FPDFPageObj_GetMatrix(item, matrix)
        linear = (outer[0], outer[1], 0j)
        own = (
            _apply(linear, complex(matrix.a, matrix.b)),
            _apply(linear, complex(matrix.c, matrix.d)),
            _apply(outer, complex(matrix.e, matrix.f)),
        )
        kind = raw.FPDFPageObj_GetType(item)
        if kind == raw.FPDF_PAGEOBJ_PATH:
            _add_path(marks, item, own)
        elif kind == raw.FPDF_PAGEOBJ_TEXT:
            marks.words.append(_words(item, own, outer, text_page))
        elif kind == raw.FPDF_PAGEOBJ_FORM:
            inner = (raw.FPDFFormObj_GetObject(item, n) for n in range(raw.FPDFFormObj_CountObjects(item)))
            _collect(marks, inner, own, text_page)


def _add_path(marks: Marks, path: _Handle, transform: Transform) -> None:
    fill, stroked, width = ctypes.c_int(), ctypes.c_int(), ctypes.c_float()
    raw.FPDFPath_GetDrawMode(path, fill, stroked)
    raw.FPDFPageObj_GetStrokeWidth(path, width)
    thickness = _usual_width(width.value * abs(transform[0]))
    if stroked.value and not is_pen(thickness, style.MINOR_GRID):
        marks.lines += [PrintedLine(points, thickness) for points in _subpaths(path, transform)]
    elif fill.value and _fill_colour(path) == style.REGION_FILL:
        marks.tints += _subpaths(path, transform)


def _fill_colour(path: _Handle) -> str:
    red, green, blue, alpha = (ctypes.c_uint() for _ in range(4))
    raw.FPDFPageObj_GetFillColor(path, red, green, blue, alpha)
    return f"#{red.value:02x}{green.value:02x}{blue.value:02x}"


def _subpaths(path: _Handle, transform: Transform) -> list[Points]:
    x, y = ctypes.c_float(), ctypes.c_float()
    points, starts = [], []
    for index in range(raw.FPDFPath_CountSegments(path)):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        points.append(complex(x.value, y.value))
        if raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_MOVETO:
            starts.append(index)
    placed = _apply(transform, np.array(points))
    return [placed[a:b] for a, b in zip(starts, [*starts[1:], len(points)], strict=True) if b - a > 1]


def _words(item: _Handle, own: Transform, outer: Transform, text_page: _Handle) -> Words:
    buffer = (ctypes.c_ushort * 512)()
    length = raw.FPDFTextObj_GetText(item, text_page, buffer, ctypes.sizeof(buffer))
    text = bytes(buffer)[: max(length - 2, 0)].decode("utf-16-le", "replace")
    quad, size = raw.FS_QUADPOINTSF(), ctypes.c_float()
    raw.FPDFPageObj_GetRotatedBounds(item, quad)
    raw.FPDFTextObj_GetFontSize(item, size)
    corners = np.array(
        [complex(quad.x1, quad.y1), complex(quad.x2, quad.y2), complex(quad.x3, quad.y3), complex(quad.x4, quad.y4)]
    )
    points = size.value * abs(own[1]) / MM_PER_POINT
    return Words(" ".join(text.split()), _apply(outer, corners), points, own[2], own[0] / (abs(own[0]) or 1))
