"""A chart of φ and c, divided into numbered zones."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from abacus.charts.model import Axis, Panel
from abacus.drawing import style
from abacus.drawing.canvas import Box, Drawing, Points
from abacus.drawing.geometry import distances
from abacus.paper import axes
from abacus.paper.panels import Placement
from abacus.paper.scales import Scale, round_step
from abacus.text.fonts import text_width
from abacus.text.wording import Voice
from solvers.arrays import Array, Indices
from sweeps.sheet.plane import CENTRE, PATHS, STEPS, point

NUMBER_SIZE = 8.5
_RADIUS = 2.1  # mm, of the ring round a number
_AMPLE = 12.0  # mm from a curve; a number stays this near its own
STRIP = 5.4  # mm under the chart, for the kits on its bottom edge
_UNDER_NUMBERS = 4.6  # mm from the frame
_NUMBER_GAP = 7.0  # mm between the numbers of a scale
_FINEST_DIVISION = 2.0  # mm
_TITLE_DISTANCE = 8.0  # mm from the frame, on its left


class Mark(NamedTuple):
    phi: float
    cohesion: float
    zone: int  # from zero


class ZoneChart:
    def __init__(self, panel: Panel, frame: Box, voice: Voice) -> None:
        self.panel, self.frame, self.voice = panel, frame, voice
        self.scales = _scale(panel.x, frame.width, voice), _scale(panel.y, frame.height, voice)
        x, y = self.scales[0].between(frame.left, frame.right), self.scales[1].between(frame.bottom, frame.top)
        self.placement = Placement(panel, frame, x, y, voice)
        self.lines = [self.placement.points(curve.x, curve.y) for curve in panel.curves]
        self.numbers = self._number_places()

    def _room_at(self, points: Points) -> Array:
        """To the nearest curve or side of the frame, mm."""
        outline = np.array([*self.frame.corners, self.frame.corners[0]])
        return np.asarray(np.min([distances(points, line) for line in [outline, *self.lines]], axis=0))

    def _number_places(self) -> list[tuple[int, complex]]:
        """Each zone has its number on the diagonal, and again near its ends where there is room."""
        frame, places = self.frame, list[tuple[int, complex]]()
        for path in (CENTRE, 1, PATHS - 2) if frame.width > 60 else (CENTRE,):
            shares = np.array([point(path, step / 2) for step in range(2 * STEPS)])
            points = complex(frame.left, frame.bottom) + shares.real * frame.width + 1j * shares.imag * frame.height
            zones, room = zones_at(points, self.lines), np.minimum(self._room_at(points), _AMPLE)
            for zone in range(len(self.lines)):
                best = int(np.argmax(np.where(zones == zone, room, -1)))
                is_free = room[best] > _RADIUS + 0.4 and all(
                    abs(points[best] - at) > 12 for n, at in places if n == zone
                )
                if path == CENTRE or (zones[best] == zone and is_free):
                    places.append((zone, complex(points[best])))
        return places

    def example(self) -> Mark | None:
        """At round values, well inside a zone near the middle of the table."""
        x, y = np.meshgrid(np.arange(np.ceil(self.panel.x.low or 0), self.panel.x.high or 0), np.arange(0, 61, 2.0))
        points = self.placement.points(x.ravel(), y.ravel())
        zones = zones_at(points, self.lines)
        usable = np.flatnonzero(self.frame.holds(points, 4.0) & (zones < len(self.lines)))
        if not len(usable):
            return None
        points, zones = points[usable], zones[usable]
        # Neither the mark nor its two lines may cross a number.
        spots = np.array([at for _, at in self.numbers]) - points[:, None]
        aside = np.where(
            (spots.real < _RADIUS) | (spots.imag < _RADIUS), np.abs([spots.real, spots.imag]).min(axis=0), 9
        )
        room = np.minimum(self._room_at(points), aside.min(axis=1) - _RADIUS)
        middle = complex(self.frame.left + self.frame.width / 2, self.frame.bottom + self.frame.height / 3)
        best = int(np.argmax(np.minimum(room, 2.5) - np.abs(points - middle) / 40))
        return Mark(float(x.ravel()[usable[best]]), float(y.ravel()[usable[best]]), int(zones[best]))

    def draw(self, drawing: Drawing, mark: Mark | None = None, with_strip: bool = False) -> None:
        frame, (x_scale, y_scale), at = self.frame, self.scales, self.placement
        self._fill(drawing)
        axes.draw_grid(drawing, frame, (x_scale, at.x), (y_scale, at.y))
        drawing.shape(frame.corners, style.FRAME)
        axes.draw_numbers(drawing, frame, "bottom", x_scale, at.x, self.voice)
        axes.draw_numbers(drawing, frame, "left", y_scale, at.y, self.voice)
        axes.draw_title(
            drawing, frame._replace(bottom=frame.bottom - STRIP * with_strip), "bottom", self.panel.x, self.voice
        )
        if with_strip:
            self._draw_strip(drawing)
        axes.draw_title(drawing, frame, "left", self.panel.y, self.voice, _TITLE_DISTANCE)
        for line in self.lines:
            drawing.line(line, style.CURVE)
        if mark:
            self._draw_mark(drawing, complex(at.points(mark.phi, mark.cohesion)))
        for zone, spot in self.numbers:
            draw_number(drawing, spot, self.panel.curves[zone].label)
        self._name_the_unserved(drawing)

    def _draw_strip(self, drawing: Drawing) -> None:
        """Every sand lies on the bottom edge, where the zones are thinnest. So their numbers stand again under it."""
        frame = self.frame
        top, end = frame.bottom - _UNDER_NUMBERS, frame.right
        middle = top - (STRIP - 1) / 2
        name = self.voice.say("designs.KT.strip", c=(self.panel.y.low or 0.0) / self.voice.unit_size("kPa"))
        drawing.write(complex(frame.left - 0.8, middle), name, align="right", bold=True, middle=True)
        landings = [line.real[line.imag <= frame.bottom + 1e-6].min(initial=frame.right) for line in self.lines]
        for start, label in zip(
            [*landings, frame.left], [*(curve.label for curve in self.panel.curves), ""], strict=True
        ):
            if start < end:
                drawing.shape(
                    Box(start, top - STRIP + 1, end, top).corners, style.THIN, None if label else style.UNSERVED
                )
            if end - start > text_width(label, style.BODY, True) + 0.4:
                drawing.write(complex((start + end) / 2, middle), label, style.BODY, "centre", bold=True, middle=True)
            end = min(start, end)

    def _name_the_unserved(self, drawing: Drawing) -> None:
        """In its corner, if there is room."""
        name, frame = self.voice.say("designs.KT.none"), self.frame
        left, bottom = frame.left + 1.2, frame.bottom + 1.2
        tag = Box(left, bottom, left + text_width(name, style.SMALL, True) + 1.6, bottom + 3.6)
        if zones_at(np.array([complex(tag.right + 0.5, tag.top + 0.5)]), self.lines)[0] == len(self.lines):
            drawing.shape(tag.corners, style.THIN, style.WHITE)
            drawing.write(complex(left + 0.8, bottom + 1.8), name, bold=True, middle=True)

    def _fill(self, drawing: Drawing) -> None:
        """Every other zone is tinted, and the ground that no kit serves is shaded."""
        fills = [style.HEADER_FILL if zone % 2 == 0 else style.WHITE for zone in range(1, len(self.lines))]
        if not self.lines:
            drawing.shape(self.frame.corners, None, style.UNSERVED)
            return
        drawing.shape(self.frame.corners, None, style.HEADER_FILL)
        for line, fill in zip(self.lines, [*fills, style.UNSERVED], strict=True):
            drawing.shape(weaker_side(line, self.frame), None, fill)

    def _draw_mark(self, drawing: Drawing, at: complex) -> None:
        drawing.line([complex(at.real, self.frame.bottom), at, complex(self.frame.left, at.imag)], style.READING)
        for arm in (1.4 + 1.4j, 1.4 - 1.4j):
            drawing.line([at - arm, at + arm], style.BOLD._replace(colour=style.READING.colour))


def zones_at(points: Points, lines: Sequence[Points]) -> Indices:
    """The first curve that each has passed; the number of curves where it has passed none."""
    passed = [points.imag >= np.interp(points.real, line.real, line.imag, left=np.inf) for line in lines]
    return np.asarray(np.argmax([*passed, np.ones(len(points), bool)], axis=0))


def _scale(axis: Axis, length: float, voice: Voice) -> Scale:
    """Over exactly the range that was swept, and ruled no finer than a mark needs."""
    low, high = ((end or 0.0) / voice.unit_size(axis.unit) for end in (axis.low, axis.high))

    def marks(least_gap: float) -> tuple[Array, int]:
        digit, power = round_step(least_gap * (high - low) / length)
        step = digit * 10.0**power
        return step * np.arange(np.ceil(low / step - 1e-6), high / step + 1e-6), max(-power, 0)

    numbered, decimals = marks(max(length / 9, _NUMBER_GAP))
    ruled = marks(_FINEST_DIVISION)[0]
    is_even = all(np.isclose(ruled, number).any() for number in numbered)
    return Scale(low, high, numbered, ruled if is_even else numbered, decimals)


def weaker_side(line: Points, frame: Box) -> Sequence[complex]:
    """The outline of the ground that has not passed a curve."""
    first, last = complex(line[0]), complex(line[-1])
    before = [complex(frame.left, frame.top), complex(first.real, frame.top)] if first.real > frame.left + 1e-6 else []
    after = [complex(frame.right, last.imag), complex(frame.right, frame.bottom)]
    return [complex(frame.left, frame.bottom), *before, *line.tolist(), *after]


def draw_number(drawing: Drawing, at: complex, label: str) -> None:
    radius = max(_RADIUS, text_width(label, NUMBER_SIZE, True) / 2 + 0.5)
    drawing.circle(at, radius, style.THIN, style.WHITE)
    drawing.write(at, label, NUMBER_SIZE, "centre", bold=True, middle=True)
