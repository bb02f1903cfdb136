"""The long profile of a pipeline, with the shoring along it."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

import numpy as np

from abacus.drawing import style
from abacus.drawing.canvas import UPRIGHT, Box, Drawing
from abacus.inputs.catalogues.timber_types import timber_words
from abacus.networks.schedule import Schedule, Stretch
from abacus.paper.scales import Mapping
from abacus.reports.tables import system_words
from abacus.text.fonts import printable, text_width
from abacus.text.wording import Voice

_MOST_STRETCHES = 24  # in one strip
_USUAL_LENGTH = 50.0  # m, drawn for a stretch that has none
_LEAST_SHARE = 0.02  # of a strip, so that a short stretch can still be named
# mm, from the bottom of a strip up
_CHAINAGE, _SHORING, _NAMES, _PLOT, _AIR = 5.0, 21.0, 13.0, 36.0, 5.0
_AXIS, _RIGHT = 20.0, 5.0
_TICK_STEPS = (0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000)  # m
_MOST_TICKS = 7
_FILLS = {"timber": "#f0f0f0", "box": "#e0e0e0", "soldier-piles": "#d0d0d0", "continuous": "#b8b8b8"}


class _Reach(NamedTuple):
    stretch: Stretch
    start: float  # m along the line
    end: float

    def lines(self, by_levels: bool) -> tuple[list[float], list[float]]:
        """The ground and the bottom, each at both ends."""
        ends = self.stretch.ends
        depths = [end.depth_m for end in ends] or [self.stretch.depth_m or 0.0] * 2
        ground = [end.ground_level_m or 0.0 for end in ends] if by_levels else [0.0, 0.0]
        return ground, [level - depth for level, depth in zip(ground, depths, strict=True)]


def profile_strips(schedule: Schedule, width: float, voice: Voice) -> list[Drawing]:
    stretches = schedule.pieces
    if not any(stretch.design for stretch in stretches):
        return []
    chainages = accumulate((stretch.length_m or 0.0 for stretch in stretches), initial=0.0)
    reaches = [_Reach(stretch, *ends) for stretch, ends in zip(stretches, pairwise(chainages), strict=True)]
    each = math.ceil(len(reaches) / math.ceil(len(reaches) / _MOST_STRETCHES))
    return [_strip(reaches[first : first + each], width, voice) for first in range(0, len(reaches), each)]


def _strip(reaches: Sequence[_Reach], width: float, voice: Voice) -> Drawing:
    drawing = Drawing(width, _CHAINAGE + _SHORING + _NAMES + _PLOT + _AIR)
    edges = _edges(reaches, width)
    spans = list(pairwise(edges))
    _plot(drawing, reaches, spans, voice)
    for reach, (left, right) in zip(reaches, spans, strict=True):
        name = printable(f"{reach.stretch.row}: {reach.stretch.name}".removesuffix(": "))
        _labelled_box(drawing, Box(left, _CHAINAGE + _SHORING, right, _CHAINAGE + _SHORING + _NAMES), name, None)
    _shoring(drawing, reaches, spans, voice)
    free = -math.inf
    for edge, chainage in zip(edges, [reaches[0].start, *(reach.end for reach in reaches)], strict=True):
        text = voice.number(chainage, 0)
        half = text_width(text, style.SMALL) / 2
        if edge - half > free:
            drawing.label(complex(edge, _CHAINAGE / 2), text)
            free = edge + half + 1
    for key, height in (
        ("profile.chainage", _CHAINAGE / 2),
        ("profile.shoring", _CHAINAGE + _SHORING / 2),
        ("profile.stretch", _CHAINAGE + _SHORING + _NAMES / 2),
    ):
        drawing.label(1j * height, voice.say(f"stretches.{key}"), "left")
    return drawing


def _edges(reaches: Sequence[_Reach], width: float) -> list[float]:
    lengths = np.array([reach.end - reach.start or _USUAL_LENGTH for reach in reaches])
    shares = np.maximum(lengths / lengths.sum(), _LEAST_SHARE)
    along = np.concatenate([[0], shares.cumsum()]) / shares.sum()
    return [float(edge) for edge in _AXIS + along * (width - _AXIS - _RIGHT)]


def _plot(drawing: Drawing, reaches: Sequence[_Reach], spans: Sequence[tuple[float, float]], voice: Voice) -> None:
    drawn = [(reach, span) for reach, span in zip(reaches, spans, strict=True) if reach.stretch.design]
    if not drawn:
        return
    by_levels = all(_has_levels(reach.stretch) for reach, _ in drawn)
    heights = [level for reach, _ in drawn for line in reach.lines(by_levels) for level in line]
    ticks = _ticks(min(heights), max(heights))
    floor = _CHAINAGE + _SHORING + _NAMES
    gain = _PLOT / (ticks[-1] - ticks[0])
    y = Mapping(floor - gain * ticks[0], gain).place
    for tick in ticks:
        drawing.line([complex(spans[0][0], y(tick)), complex(spans[-1][1], y(tick))], style.MINOR_GRID)
        drawing.label(
            complex(_AXIS - 1.5, y(tick) + 0.9 * (tick == ticks[0])),
            voice.number(tick if by_levels else -tick),
            "right",
        )
    title = voice.say(f"stretches.profile.{'level' if by_levels else 'depth'}")
    drawing.write(complex(3, floor + _PLOT / 2), title, align="centre", angle=UPRIGHT)
    for reach, span in drawn:
        ground, bottom = (
            [complex(x, y(level)) for x, level in zip(span, line, strict=True)] for line in reach.lines(by_levels)
        )
        drawing.shape([*ground, *bottom[::-1]], style.THIN, _FILLS.get(reach.stretch.wall or ""))
        if reach.stretch.status != "passed":
            drawing.line([ground[0], bottom[1]])
            drawing.line([ground[1], bottom[0]])
        drawing.line(bottom, style.BOLD)


def _has_levels(stretch: Stretch) -> bool:
    return bool(stretch.ends) and all(end.ground_level_m is not None for end in stretch.ends)


def _ticks(low: float, high: float) -> list[float]:
    step = next((step for step in _TICK_STEPS if (high - low) / step <= _MOST_TICKS - 1), high - low)
    return [step * count for count in range(math.floor(low / step), math.ceil(high / step) + 1)]


def _shoring(drawing: Drawing, reaches: Sequence[_Reach], spans: Sequence[tuple[float, float]], voice: Voice) -> None:
    """Neighbours with the same shoring share one box."""
    for (words, fill), run in _runs(reaches, spans, voice):
        _labelled_box(drawing, Box(run[0][0], _CHAINAGE, run[-1][1], _CHAINAGE + _SHORING), words, fill)


def _runs(
    reaches: Sequence[_Reach], spans: Sequence[tuple[float, float]], voice: Voice
) -> Iterator[tuple[tuple[str, str | None], list[tuple[float, float]]]]:
    looks = (_look(reach.stretch, voice) for reach in reaches)
    for look, group in groupby(zip(looks, spans, strict=True), lambda pair: pair[0]):
        yield look, [span for _, span in group]


def _look(stretch: Stretch, voice: Voice) -> tuple[str, str | None]:
    design = stretch.design
    if design is None or not design.passed:
        return voice.say(f"stretches.status.{stretch.status}"), None
    timber = [timber_words(design.timber.type, voice)] if design.timber else []
    name = ", ".join([system_words(design.wall, voice), *timber])
    return printable(name), _FILLS.get(design.wall)


def _labelled_box(drawing: Drawing, box: Box, text: str, fill: str | None) -> None:
    """The text lies along the box, or else stands upright, cut short if it must be."""
    drawing.shape(box.corners, style.THIN, fill)
    upright = text_width(text, style.SMALL) > box.width - 1 and box.height > box.width
    room = (box.height if upright else box.width) - 1
    while len(text) > 1 and text_width(text, style.SMALL) > room:
        text = f"{text.removesuffix('…')[:-1]}…"
    centre = complex(box.left + box.right, box.bottom + box.top) / 2
    drawing.write(centre, text, align="centre", angle=UPRIGHT * upright, middle=True)
