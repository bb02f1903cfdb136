"""A boring's log, drawn beside the trench's depth."""

import math
from collections.abc import Iterator
from itertools import groupby

from abacus.drawing import style, symbols
from abacus.drawing.canvas import UPRIGHT, Box, Drawing
from abacus.sites.layer import SiteLayer
from abacus.sites.layering import layer_depths, log_end
from abacus.sites.site import Site
from abacus.sites.soils.defaults import MOST_BLOWS
from abacus.text.fonts import line_pitch, wrap
from abacus.text.wording import Voice

_BELOW_TOE = 3.0  # m of the log that are drawn
_TALLEST, _MOST_PER_METRE = 110.0, 9.0  # mm
_AXIS, _BLOWS, _SOIL, _HEAD, _FOOT = 11.0, 55.0, 75.0, 9.0, 3.0  # mm
_BLOW_STEP = 10
_BAR_FILL = "#c8c8c8"


def has_log(site: Site) -> bool:
    return bool(site.boring) or any(layer.spt is not None for layer in site.layers)


def drawn_depth(site: Site, toe: float) -> float:
    return min(math.ceil(toe + _BELOW_TOE), max(log_end(site), toe))


def log_drawing(site: Site, toe: float, width: float, voice: Voice) -> Drawing:
    deepest = drawn_depth(site, toe)
    per_metre = min(_TALLEST / deepest, _MOST_PER_METRE)
    drawing = Drawing(width, _HEAD + deepest * per_metre + _FOOT)
    surface, right = drawing.height - _HEAD, _AXIS + _BLOWS + _SOIL

    def y(depth: float) -> float:
        return surface - depth * per_metre

    _scales(drawing, deepest, per_metre, voice)
    layers = list(_layers_above(site, min(deepest, log_end(site))))
    for layer, top, bottom in layers:
        if layer.spt is not None and not layer.untested:
            end = _AXIS + _BLOWS * min(layer.spt, MOST_BLOWS) / MOST_BLOWS
            drawing.shape(Box(_AXIS, y(bottom), end, y(top)).corners, style.THIN, _BAR_FILL)
            inside = end > _AXIS + _BLOWS - 6
            at = complex(end + (-1 if inside else 1), y((top + bottom) / 2))
            drawing.label(at, str(layer.spt), "right" if inside else "left")
    for name, group in groupby(layers, lambda placed: placed[0].soil or placed[0].name):
        run = list(group)
        _described(drawing, Box(_AXIS + _BLOWS, y(run[-1][2]), right, y(run[0][1])), name)
    marks = {"bottom": site.trench.depth} | ({"toe": toe} if toe > site.trench.depth else {})
    free = math.inf
    for key, depth in marks.items():
        drawing.line([complex(right, y(depth)), complex(right + 9, y(depth))], style.BOLD)
        free = min(y(depth), free - line_pitch(style.SMALL))
        drawing.label(complex(right + 10, free), voice.say(f"ground.log.{key}", depth=depth), "left")
    if site.trench.water_depth is not None and site.trench.water_depth <= deepest:
        symbols.water_level(drawing, complex(right + 4, y(site.trench.water_depth)))
    return drawing


def _layers_above(site: Site, depth: float) -> Iterator[tuple[SiteLayer, float, float]]:
    for layer, (top, bottom) in zip(site.layers, layer_depths(site), strict=True):
        if top < depth:
            yield layer, top, min(bottom, depth)


def _scales(drawing: Drawing, deepest: float, per_metre: float, voice: Voice) -> None:
    surface = drawing.height - _HEAD
    for blows in range(0, MOST_BLOWS + 1, _BLOW_STEP):
        x = _AXIS + _BLOWS * blows / MOST_BLOWS
        drawing.line([complex(x, surface), complex(x, _FOOT)], style.MINOR_GRID)
        drawing.label(complex(x, surface + 2), str(blows))
    for depth in range(0, math.floor(deepest) + 1, math.ceil(line_pitch(style.SMALL) / per_metre)):
        drawing.label(complex(_AXIS - 1.5, surface - depth * per_metre), str(depth), "right")
    drawing.shape(Box(_AXIS, _FOOT, _AXIS + _BLOWS, surface).corners)
    drawing.label(complex(_AXIS + _BLOWS / 2, surface + 6), voice.say("ground.log.blows"))
    drawing.label(complex(_AXIS + _BLOWS + _SOIL / 2, surface + 6), voice.say("ground.log.soil"))
    drawing.write(complex(3, (surface + _FOOT) / 2), voice.say("ground.log.depth"), align="centre", angle=UPRIGHT)


def _described(drawing: Drawing, box: Box, name: str) -> None:
    """With as many lines of the name as there is room for. The table of layers has all of it."""
    drawing.shape(box.corners)
    pitch = line_pitch(style.SMALL)
    lines = wrap(name, box.width - 3, style.SMALL)[: math.floor(box.height / pitch)]
    first = (box.top + box.bottom + pitch * (len(lines) - 1)) / 2
    for number, line in enumerate(lines):
        drawing.label(complex(box.left + 1.5, first - number * pitch), line, "left")
