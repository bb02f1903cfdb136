"""The settlement trough behind the wall, with the neighbours that stand on it."""

import numpy as np

from abacus.designs.records import Movement
from abacus.drawing import style
from abacus.drawing.canvas import Box, Drawing
from abacus.paper.scales import linear_scale
from abacus.text.fonts import text_width
from abacus.text.wording import Voice

_BEYOND = 1.25  # how far the drawing goes, in lengths of the trough
_LEFT, _AXIS, _DIP, _LANE = 18.0, 9.0, 14.0, 3.6  # mm


def trough(movement: Movement, width: float, voice: Voice) -> Drawing:
    """Neighbours go by their number. One that begins past the drawing is left out, and one that ends past it is cut."""
    reach, right, surface = _BEYOND * movement.ends_at_m, width - 6, _AXIS + _DIP
    scale = linear_scale(0, reach, right - _LEFT, (False, False), 12)
    along = scale.between(_LEFT, right)
    drawing = Drawing(width, surface + 3)

    def settled(distance: float) -> complex:
        share = np.interp(distance, [movement.level_to_m, movement.ends_at_m], [1, 0])
        return complex(along.place(distance), surface - _DIP * share)

    corners = [settled(distance) for distance in (0, movement.level_to_m, movement.ends_at_m)]
    drawing.shape([complex(_LEFT, surface), *corners], style.CURVE, style.SHADE)
    drawing.line([complex(_LEFT, surface), complex(right, surface)])
    drawing.line([complex(_LEFT, surface), complex(_LEFT, _AXIS - 1.5)], style.BOLD)
    drawing.label(complex(_LEFT - 1.5, surface), "0", "right")
    drawing.label(complex(_LEFT - 1.5, _AXIS), voice.show(movement.greatest_mm, ".0 mm"), "right")
    drawing.line([complex(_LEFT, _AXIS - 1.5), complex(right, _AXIS - 1.5)])
    for distance in scale.numbered.tolist():
        tick = complex(along.place(distance), _AXIS - 1.5)
        drawing.line([tick, tick - 0.8j])
        drawing.label(tick - 2.5j, voice.number(distance, scale.decimals))
    drawing.label(complex((_LEFT + right) / 2, 1.5), voice.say("report.movement.distance"))

    lanes: list[float] = []  # where each is next free
    for number, building in sorted(enumerate(movement.neighbours, 1), key=lambda pair: pair[1].near_m):
        if building.near_m >= reach:
            continue
        near, far = settled(building.near_m), settled(min(building.far_m, reach))
        label_width = text_width(str(number), style.SMALL) + 1.5
        fits_inside = far.real - near.real >= label_width
        lane = next((n for n, free in enumerate(lanes) if free <= near.real), len(lanes))
        lanes[lane : lane + 1] = [far.real + (0 if fits_inside else label_width)]
        box = Box(near.real, surface + lane * _LANE, far.real, surface + (lane + 1) * _LANE)
        drawing.shape(box.corners, fill=style.HEADER_FILL)
        middle = (box.left + box.right) / 2 if fits_inside else box.right + label_width / 2
        drawing.label(complex(middle, box.bottom + _LANE / 2), str(number))
        for end in (near, far) if building.far_m <= reach else (near,):
            drawing.line([complex(end.real, surface), end], style.DASHED)
            drawing.circle(end, 0.5, None, style.BLACK)
    drawing.height += _LANE * len(lanes)
    return drawing
