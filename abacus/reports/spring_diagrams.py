"""Deflection, moment and net pressure on springs: a small diagram for each stage, on shared scales."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from abacus.designs.springs import steps_of
from abacus.drawing import style
from abacus.drawing.canvas import UPRIGHT, Box, Drawing
from abacus.drawing.geometry import simplified
from abacus.paper.blocks import beside
from abacus.paper.scales import linear_scale
from abacus.text.wording import NO_BREAK, Voice
from solvers.arrays import Array
from solvers.springs.model import SpringWall
from solvers.springs.staged import Response
from sweeps.design.on_springs import Followed

_MOST_COLUMNS = 10
_HEAD, _WALL, _FOOT, _GUTTER = 8.0, 25.0, 6.0, 14.0  # mm
_CLEAR = 2.5  # mm on each side of a diagram
_MM_PER_M = 1000


class _Quantity(NamedTuple):
    name: str
    digits: str
    unit: str
    of: Callable[[Response], Array]


_QUANTITIES = (
    _Quantity("deflection", ".0", "mm", lambda response: _MM_PER_M * response.deflections),
    _Quantity("moment", "3s", "kN·m/m", lambda response: response.moments),
    _Quantity("pressure", "3s", "kPa", lambda response: response.pressures),
)


class _Curve(NamedTuple):
    depths: Array
    values: Array

    @property
    def extreme(self) -> float:
        return float(np.abs(self.values).max())


def spring_diagrams(followed: Followed, width: float, voice: Voice) -> list[Drawing]:
    """Bands of stages, as far as the wall stands in every run with no factor."""
    runs, responses = zip(*(pair for pair in followed.pairs if not pair[0].factored), strict=True)
    stood = min(len(response.shear) for response in responses)
    if not stood:
        return []
    rows = [(quantity, [_worst(responses, quantity, stage) for stage in range(stood)]) for quantity in _QUANTITIES]
    if stood == 1:
        third = width / len(rows)
        return [beside([_band(runs[0].wall, [row], range(1), third, third - _GUTTER - 4, voice) for row in rows])]
    columns = math.ceil(stood / math.ceil(stood / _MOST_COLUMNS))
    cell = (width - _GUTTER) / columns
    bands = (range(first, min(first + columns, stood)) for first in range(0, stood, columns))
    return [_band(runs[0].wall, rows, stages, width, cell, voice) for stages in bands]


def _worst(responses: Sequence[Response], quantity: _Quantity, stage: int) -> _Curve:
    curves = (_Curve(response.depths, quantity.of(response)[stage]) for response in responses)
    return max(curves, key=lambda curve: curve.extreme)


def _band(
    wall: SpringWall,
    rows: Sequence[tuple[_Quantity, list[_Curve]]],
    stages: range,
    width: float,
    cell: float,
    voice: Voice,
) -> Drawing:
    drawing = Drawing(width, _HEAD + len(rows) * (_WALL + _FOOT))
    lefts = {stage: _GUTTER + column * cell for column, stage in enumerate(stages)}
    steps, scale = steps_of(wall.stages), linear_scale(0, wall.length, _WALL, (False, False), 4.5)
    for stage, left in lefts.items():
        head = complex(left + cell / 2, drawing.height - 2.5)
        drawing.write(head, str(stage + 1), align="centre", bold=True)
        drawing.write(head - 3j, voice.say(f"report.springs.steps.{steps[stage]}"), align="centre")
    drawing.write(complex(_GUTTER - 2, drawing.height - 5), "z (m)", align="right")
    for number, (quantity, curves) in enumerate(rows):
        top = drawing.height - _HEAD - number * (_WALL + _FOOT)
        down = scale.between(top, top - _WALL)
        title = voice.say(f"report.springs.{quantity.name}", unit=voice.unit(quantity.unit))
        drawing.write(complex(3, top - _WALL / 2), title, align="centre", bold=True, angle=UPRIGHT)
        for depth in scale.numbered.tolist():
            drawing.label(complex(_GUTTER - 2, down.place(depth)), voice.number(depth, scale.decimals), "right")
            ends = (_GUTTER - 1, _GUTTER + cell * len(stages))
            drawing.line([complex(x, down.place(depth)) for x in ends], style.MINOR_GRID)
        every = np.concatenate([[0], *(curve.values for curve in curves)])
        gain = (cell - 2 * _CLEAR) / max(float(np.ptp(every)), 1e-6)
        for stage, left in lefts.items():
            curve, axis = curves[stage], left + _CLEAR - float(every.min()) * gain
            points = axis + gain * curve.values + 1j * down.place(curve.depths)
            ends_on_axis = complex(axis, top), complex(axis, points[-1].imag)
            drawing.shape([ends_on_axis[0], *simplified([points])[0], ends_on_axis[1]], style.THIN, style.SHADE)
            drawing.circle(points[np.abs(curve.values).argmax()], 0.45, None, style.BLACK)
            frame = Box(left + 1, points[-1].imag, left + cell - 1, top)
            _supports(drawing, wall, stage, frame, axis)
            shown = voice.show(round(curve.extreme, 2), f"{quantity.digits} {quantity.unit}")
            drawing.label(complex(left + cell / 2, top - _WALL - 2.2), shown.split(NO_BREAK)[0])
    return drawing


def _supports(drawing: Drawing, wall: SpringWall, stage: int, frame: Box, axis: float) -> None:
    """The trench is on the right, so the struts push from that side."""
    floor, placed = wall.stages[stage]
    mm = frame.height / wall.length
    drawing.line([complex(x, frame.top - floor * mm) for x in (frame.left, frame.right)], style.GUIDE)
    for strut in wall.struts[:placed]:
        tip = complex(axis, frame.top - strut.depth * mm)
        drawing.arrow(complex(min(axis + 4, frame.right + 1), tip.imag), tip)
