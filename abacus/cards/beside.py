"""Where the machine, the heap and the other loads of a situation may stand, in words and in a sketch."""

from collections.abc import Sequence

import numpy as np

from abacus.cards.cases import Table
from abacus.cards.situations import BACKHOE, situations
from abacus.designs.conditions import side_words
from abacus.drawing import style, symbols
from abacus.drawing.canvas import Box, Drawing
from abacus.sites.loads import Load
from abacus.text.wording import Voice

SKETCH_WIDTH = 70.0  # mm
_PLACED = ("machine", "spoil", "lane")  # the kinds that a design's conditions have a sentence for
_SURFACE, _LEFT, _RIGHT = 8.0, 22.0, 30.0  # mm
_MACHINE = np.array([0, 9, 9, 5.5, 5.5, 0]) + 1j * np.array([1.6, 1.6, 6.6, 6.6, 4.4, 4.4])
_BOOM = np.array([9 + 4j, 15 + 9j, 22 + 4.6j, 20.5 + 2.6j, 23.1 + 2.6j, 22 + 4.6j])


def loads_in(ground: Table, situation: str) -> list[Load]:
    """The machine first, since the others are placed by it."""
    loads = [Load.model_validate(load) for load in situations(ground)[situation]]
    return sorted(loads, key=lambda load: (*_PLACED, load.kind).index(load.kind))


def situation_title(letter: str, loads: Sequence[Load], voice: Voice) -> str:
    mass = max(load.mass or 0 for load in loads)
    machine = voice.say(f"card.situation.{'backhoe' if mass <= BACKHOE else 'excavator'}")
    key = "with_traffic" if any(load.kind == "lane" for load in loads) else "title"
    return voice.say(f"card.situation.{key}", letter=letter, machine=machine, mass=mass)


def situation_sentences(loads: Sequence[Load], surcharge: float, voice: Voice) -> list[str]:
    placed = [_load_words(load, _side(load, loads, voice), voice) for load in loads]
    return [*placed, voice.say("card.situation.edge", q=surcharge), voice.say("card.situation.no_other")]


def _side(load: Load, loads: Sequence[Load], voice: Voice) -> str:
    """Both walls are built for the worse side, so left and right matter only to each other."""
    first, *others = (each for each in loads if each.mass)
    if others or not (first.side and load.side):
        return side_words(load, voice)
    return voice.say(f"card.situation.{'one' if load is first else 'same' if load.side == first.side else 'other'}")


def _load_words(load: Load, side: str, voice: Voice) -> str:
    if load.kind in _PLACED:
        return voice.say(f"design.conditions.{load.kind}", load=load, side=side)
    placed = load.side_loads()[0]
    name = load.name or voice.say(f"card.loads.kinds.{load.kind}")
    return voice.say(f"card.loads.{type(placed).__name__.lower()}", name=name, load=placed, side=side)


def sketch(loads: Sequence[Load], voice: Voice) -> Drawing | None:
    """Not to scale. None unless the machine has one side to itself, and any traffic passes beyond the heap."""
    placed = [load for load in loads if load.kind in _PLACED]
    if [load.kind for load in placed] not in (list(_PLACED), list(_PLACED[:2])):
        return None
    machine, heap, *lanes = placed
    if {machine.side, heap.side} != {"left", "right"}:
        return None
    if any(lane.side != heap.side or lane.near < (heap.far or 0) for lane in lanes):
        return None
    drawing, corner = Drawing(SKETCH_WIDTH, 21), complex(4, _SURFACE)
    symbols.trench(drawing, _LEFT, _RIGHT, _SURFACE, 1.5, 1.5)
    for track in (0.5, 7):
        drawing.shape([corner + each for each in Box(track, 0, track + 2, 1.6).corners], None, style.BLACK)
    drawing.shape(corner + _MACHINE, style.THIN, style.WHITE)
    drawing.line(corner + _BOOM, style.THIN._replace(width=0.36))
    drawing.label(corner + 4.5 + 9.5j, voice.say("card.figures.machine", mass=machine.mass))
    drawing.dimension(complex(_LEFT - 9, _SURFACE - 2.6), complex(_LEFT, _SURFACE - 2.6), "")
    drawing.label(complex(_LEFT - 1, 2.8), voice.say("card.figures.or_more", near=machine.near), "right")
    start = complex(_RIGHT + 5, _SURFACE)
    drawing.shape([start, start + 4 + 4j, start + 11 + 4j, start + 15], style.THIN, style.SHADE)
    drawing.label(start + 7.5 + 6.5j, voice.say("card.figures.heap", height=heap.height))
    drawing.label(start + 7.5 - 3.4j, voice.say("card.figures.between", near=heap.near, far=heap.far))
    for lane in lanes:
        lorry = complex(_RIGHT + 25, _SURFACE)
        for box, fill in (
            (Box(0, 1.6, 8, 8), style.WHITE),
            *((Box(x, 0, x + 2, 1.6), style.BLACK) for x in (0.3, 5.7)),
        ):
            drawing.shape([lorry + each for each in box.corners], style.THIN, fill)
        drawing.shape([lorry + each for each in Box(1, 4.6, 7, 7).corners])
        drawing.label(lorry + 4 + 10.5j, voice.say("card.figures.traffic"))
        drawing.label(lorry + 4 - 3.4j, voice.say("card.figures.beyond", near=lane.near))
    return drawing
