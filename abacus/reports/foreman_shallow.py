"""The drawing, the members and the order of work of timber or a box, for the foreman's sheet."""

import math

from abacus.designs.design import Calculation
from abacus.drawing.canvas import Drawing
from abacus.paper import blocks
from abacus.reports import tables
from abacus.reports.sequence import pipe_words
from abacus.reports.shallow_drawings import box_section, timber_section
from abacus.text.wording import Voice
from sweeps.design.kits import Trial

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
        section = box_section(shallow, width, voice)
    before, after = (voice.say_all(f"report.steps.{kind}_{when}", **values) for when in ("before", "after"))
    steps = [[str(n), text] for n, text in enumerate([*before, pipe_words(working, voice), *after], 1)]
    order = blocks.table([voice.say_all("report.foreman.steps")[:2], *steps], width, size, wide=1)
    return blocks.stacked([section, members, order], 2.0)
