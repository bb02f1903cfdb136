"""The drawing, the members and the order of work of timber or a box, for the foreman's sheet."""

import math

from abacus.designs.design import Calculation
from abacus.drawing import style, symbols
from abacus.drawing.canvas import Box, Drawing
from abacus.paper import blocks
from abacus.reports import tables
from abacus.reports.sequence import pipe_words
from abacus.reports.shallow import timber_section
from abacus.text.wording import Voice
from sweeps.design.kits import Trial
from sweeps.design.shallow_parts import BOX_LINING

_BOX_HEIGHT = 70.0  # mm, at the most
_BANK = 20.0  # mm
_TIMBER_ROWS = slice(1, -2)  # its sizes, without its name and its pressures


def shallow_work(working: Calculation, shallow: Trial, width: float, size: float, voice: Voice) -> Drawing:
    design, timbering = working.design, shallow.timbering
    values = {"depth": design.depth_m, "width": design.width_m, "room": shallow.box_lining.room}
    if timbering and design.timber:
        kind = "timber"
        rows = tables.timber_table(design.timber, design.width_m, voice).rows[_TIMBER_ROWS]
        header = voice.say_all("report.foreman.timber")
        members = blocks.table([header, *rows], width, size, wide=1, bold=1)
        section = timber_section(timbering, width, voice)
    else:
        assert design.box
        kind = "box"
        sentence = voice.say("report.foreman.box", rating=math.ceil(design.box.rating_kPa), **values)
        members = blocks.paragraph(sentence, width, size + 1, bold=True)
        section = _box_section(shallow, width, voice)
    before, after = (voice.say_all(f"report.steps.{kind}_{when}", **values) for when in ("before", "after"))
    steps = [[str(n), text] for n, text in enumerate([*before, pipe_words(working, voice), *after], 1)]
    order = blocks.table([voice.say_all("report.foreman.steps")[:2], *steps], width, size, wide=1)
    return blocks.stacked([section, members, order], 2.0)


def _box_section(shallow: Trial, width: float, voice: Voice) -> Drawing:
    depth, across, clear = shallow.problem.depth, shallow.kit.width, shallow.box_lining.room.under_struts
    mm = min(_BOX_HEIGHT / depth, (width - 4 * _BANK) / across)
    drawing = Drawing(width, depth * mm + 12)
    left, bottom = (width - across * mm) / 2, 3.0
    right, top = left + across * mm, bottom + depth * mm
    for start, end, height in ((left - _BANK, left, top), (left, right, bottom), (right, right + _BANK, top)):
        symbols.ground(drawing, complex(start, height), complex(end, height))
    plate = BOX_LINING * mm
    for wall in (left, right - plate):
        drawing.shape(Box(wall, bottom, wall + plate, top + 1).corners, fill=style.SHADE)
    lowest = min(bottom + clear * mm, top)
    drawing.line([complex(left + plate, lowest), complex(right - plate, lowest)], style.BOLD)
    drawing.label(complex(right + 2, lowest - 3), voice.say("report.marks.box_struts", clear=clear), "left")
    if radius := shallow.problem.pipe.height * mm / 2:
        drawing.circle(complex(width / 2, bottom + radius), radius)
    drawing.dimension(complex(left, top + 4), complex(right, top + 4), voice.show(across, "m"))
    drawing.dimension(complex(left - 4, bottom), complex(left - 4, top), voice.show(depth, "m"))
    return drawing
