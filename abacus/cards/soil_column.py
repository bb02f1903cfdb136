"""The soil column of a card: measured layers by their values, and those of a boring by N and their name."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

from abacus.designs.problem import soil_of
from abacus.drawing import style, symbols
from abacus.drawing.canvas import Box, Drawing
from abacus.reports.drawings import strength_words
from abacus.sites.layering import PlacedLayer, log_end, placed_layers
from abacus.sites.site import Site
from abacus.text.fonts import line_pitch, text_width, wrap
from abacus.text.wording import Voice
from solvers.earth.strata import Stratum

_LINE = line_pitch(style.SMALL)
_AXIS = 5.0  # mm for the numbers of depth
_RIGHT = _AXIS + 6  # mm, of the column
_TEXT = _RIGHT + 1.5
_TITLE = 5.0  # mm


class Depths(NamedTuple):
    deepest: float  # m
    height: float  # mm, of the whole figure

    def y(self, depth: float) -> float:
        return self.height - _TITLE - depth / self.deepest * (self.height - _TITLE - 1.5)


class LayerLabel(NamedTuple):
    top: float  # m
    values: str
    name: str = ""  # of a boring's soil

    @property
    def text(self) -> str:
        return f"{self.values} {self.name}".strip()


def labels_of(site: Site, deepest: float, voice: Voice, joined: bool = True) -> list[LayerLabel]:
    """joined: whether layers of a boring that follow each other under one name share a label, or only that name."""
    reading = site.readings[0]
    pairs = zip(placed_layers(reading), soil_of(reading).between(0, deepest), strict=False)
    labels = []
    for name, group in groupby(pairs, lambda pair: pair[0].name if _is_by_blows(pair[0]) else None):
        if name is None:
            labels += [_measured(layer, stratum, voice) for layer, stratum in group]
        elif joined:
            labels.append(_by_blows([layer for layer, _ in group], voice))
        else:
            entered = groupby((layer for layer, _ in group), lambda layer: layer.number)
            first, *others = (_by_blows(list(parts), voice) for _, parts in entered)
            labels += [first, *(label._replace(name="") for label in others)]
    if (end := log_end(site)) < deepest:
        labels.append(LayerLabel(end, voice.say("card.figures.log_ends", top=end)))
    return labels


def _is_by_blows(layer: PlacedLayer) -> bool:
    return bool({"phi", "undrained_strength"} & set(layer.inferred))


def _measured(layer: PlacedLayer, stratum: Stratum, voice: Voice) -> LayerLabel:
    applies = {"weight": True, "drained": stratum.phi, "clay": stratum.has_su}
    values = voice.say_those("report.soil", applies, stratum=stratum, su=strength_words(stratum, voice))
    name = voice.say("card.figures.layer", top=stratum.top, name=layer.name).strip()
    return LayerLabel(stratum.top, voice.show([name, *values]))


def _by_blows(layers: Sequence[PlacedLayer], voice: Voice) -> LayerLabel:
    # A layer is placed in parts where its weight changes, and has one N all the same.
    counts = {layer.number: layer.values.spt for layer in layers if layer.values.spt is not None}
    first, blows = layers[0], "; ".join(map(str, counts.values()))
    text = voice.say(f"card.figures.{'by_blows' if blows else 'no_blows'}", top=first.top, blows=blows)
    return LayerLabel(first.top, text, first.name)


def least_height(labels: Sequence[LayerLabel], width: float) -> float:
    """At which every label has room, mm."""
    return _TITLE + sum(_heights(list(_shortened(labels, width - _TEXT)), width - _TEXT))


def _heights(labels: Sequence[LayerLabel], room: float) -> list[float]:
    return [len(wrap(label.text, room, style.SMALL)) * _LINE for label in labels]


def _shortened(labels: Sequence[LayerLabel], room: float) -> Iterator[LayerLabel]:
    """Each loses the last words of its soil's name until it fits one line. The first word always stays."""
    for label in labels:
        words, short = label.name.split(), label
        while len(words) > 1 and text_width(short.text, style.SMALL) > room:
            words.pop()
            short = label._replace(name=" ".join(words).rstrip(",;") + "…")
        yield short


def _fitting(site: Site, deepest: float, room: float, height: float, voice: Voice) -> list[LayerLabel]:
    """The fullest labels that there is room for."""
    joined = labels_of(site, deepest, voice)
    short, more = list(_shortened(joined, room)), LayerLabel(deepest, voice.say("card.figures.more_layers"))
    choices = [labels_of(site, deepest, voice, joined=False), joined, short]
    choices += [[*short[:count], more] for count in reversed(range(len(short)))]
    return next(labels for labels in choices if sum(_heights(labels, room)) <= height + 1e-6)


def soil_column(site: Site, depths: Depths, width: float, voice: Voice) -> Drawing:
    drawing, room = Drawing(width, depths.height), width - _TEXT
    drawing.paragraph(1j * depths.height, width, voice.say("card.figures.soil"), style.SMALL, bold=True)
    for depth in range(0, math.floor(depths.deepest) + 1, math.ceil(3.5 / (depths.y(0) - depths.y(1)))):
        drawing.label(complex(_AXIS - 1, depths.y(depth)), str(depth), "right")
    free, end = depths.height - _TITLE, min(log_end(site), depths.deepest)
    labels = _fitting(site, depths.deepest, room, free, voice)
    tops = [label.top for label in labels_of(site, depths.deepest, voice) if label.top < end]
    for number, (top, bottom) in enumerate(zip(tops, [*tops[1:], end], strict=True), 1):
        layer = Box(_AXIS, depths.y(bottom), _RIGHT, depths.y(top))
        drawing.shape(layer.corners, fill=style.SHADE if number % 2 else None)
    water = site.trench.water_depth
    if water is not None and water <= depths.deepest:
        symbols.water_level(drawing, complex(_AXIS + 3, depths.y(water)))

    # Each label starts at its layer, or higher if those below need the room.
    needed = list(accumulate(reversed(_heights(labels, room))))
    for label, with_those_below in zip(labels, reversed(needed), strict=True):
        start = min(free, max(depths.y(label.top), with_those_below))
        free = start - drawing.paragraph(complex(_TEXT, start), room, label.text, style.SMALL)
    return drawing
