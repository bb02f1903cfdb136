"""The section of a kit, with the job's machine and heap. Only its depths are to scale."""

import math

import numpy as np

from abacus.drawing import style, symbols
from abacus.drawing.canvas import Box, Drawing
from abacus.families.designs.grid import DesignsContext, KitCase
from abacus.families.designs.lines import timber_foot
from sweeps.design.kits import Kit
from sweeps.trench import water_depth

WIDTH = 58.0  # mm
_ABOVE = 17.0  # mm, for the title and the loads
_LEFT, _RIGHT = 22.0, 34.0  # the walls
_LINE = 2.9  # mm between labels
_MACHINE = np.array([0, 9, 9, 5.5, 5.5, 1.5, 1.5, 0]) + 1j * np.array([1.6, 1.6, 6.6, 6.6, 4.4, 4.4, 4.4, 4])
_BOOM = np.array([9 + 4j, 14 + 9j, 19.5 + 4.6j, 18 + 2.6j, 20.6 + 2.6j, 19.5 + 4.6j])


def kit_section(context: DesignsContext, case: KitCase, kit: Kit | None, title: str, height: float) -> Drawing:
    steel, voice = kit and kit.steel, context.voice
    toe = steel.length if steel else case.depth
    drawing = Drawing(WIDTH, height)
    surface, mm = height - _ABOVE, (height - _ABOVE - 2) / toe
    bottom = surface - case.depth * mm
    drawing.write(1j * (height - 2.4), title, bold=True)
    symbols.trench(drawing, _LEFT, _RIGHT, surface, bottom, surface - toe * mm)
    _loads(drawing, context, case, surface)

    levels = list(steel.depths) if steel else []
    if kit and kit.timber:
        levels = kit.timber.levels(case.depth, timber_foot(context, case, kit.timber))
    for level in levels:
        drawing.line([complex(wall, surface - level * mm) for wall in (_LEFT, _RIGHT)], style.BOLD)
    radius = min(context.grid.job(case.job).pipe.outside * mm, _RIGHT - _LEFT - 3) / 2
    drawing.circle(complex((_LEFT + _RIGHT) / 2, bottom + radius), radius)
    if math.isfinite(water := water_depth(case.water, case.depth)):
        symbols.water_level(drawing, complex(_LEFT - 2.6, surface - water * mm))

    notes = [(level, context.say("section.level", depth=level)) for level in levels]
    notes += [(case.depth, context.say("section.bottom", depth=case.depth))]
    notes += [(toe, context.say("section.toe", depth=toe))] * bool(steel)
    free = surface - 0.2
    for place, (depth, text) in enumerate(notes):
        lowest = 1.2 + _LINE * (len(notes) - 1 - place)
        free = max(min(surface - depth * mm, free - _LINE), lowest)
        drawing.line([complex(_RIGHT + 0.6, surface - depth * mm), complex(_RIGHT + 2.6, free)], style.THIN)
        drawing.label(complex(_RIGHT + 3, free), text, "left")
    drawing.dimension(complex(_LEFT - 7, bottom), complex(_LEFT - 7, surface), voice.show(case.depth, "m"))
    return drawing


def _loads(drawing: Drawing, context: DesignsContext, case: KitCase, surface: float) -> None:
    job, corner = context.grid.job(case.job), complex(_LEFT - 14, surface)
    for track in (0.5, 6.5):
        drawing.shape([corner + each for each in Box(track, 0, track + 2, 1.6).corners], None, style.BLACK)
    drawing.shape(corner + _MACHINE, style.THIN, style.WHITE)
    drawing.line(corner + _BOOM, style.THIN._replace(width=0.36))
    drawing.label(corner + 4.5 + 9j, context.say("section.machine", mass=job.machine))
    if job.heap:
        start = complex(_RIGHT + 4, surface)
        drawing.shape([start, start + 4 + 4j, start + 11 + 4j, start + 15], style.THIN, style.SHADE)
        drawing.label(start + 8.5 + 9.4j, context.say("section.heap", height=job.heap.height))
        drawing.label(start + 8.5 + 6.4j, context.say("cells.range", least=job.heap.near, greatest=job.heap.far))
