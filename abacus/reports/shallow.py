"""The report's part on a trench with no embedment."""

from abacus.designs.design import Design
from abacus.drawing import style, symbols
from abacus.drawing.canvas import Box, Drawing
from abacus.paper.flow import Flow
from abacus.reports import tables
from abacus.text.wording import Voice
from sweeps.design.kits import Trial
from sweeps.design.shallow_parts import Timbering

_SCALES = (25, 50, 100, 200, 500)
_BANK = 20.0  # mm
_TALLEST = 90.0
_LABEL_PITCH = 3.0


def shallow_sections(flow: Flow, shallow: Trial, design: Design, voice: Voice) -> None:
    cut = shallow.cut
    if design.wall != "none":
        applies = {"uniform": True, "undrained": cut.pressure.undrained, "box": design.wall == "box"}
        flow.heading(voice.say("report.shallow.title"))
        flow.items(voice.say_those("report.shallow", applies, p=cut.pressure, peak=cut.local_peak))
    if shallow.timbering and design.timber:
        table = tables.timber_table(design.timber, design.width_m, voice)
        flow.heading(table.title, keep=50)
        flow.table(table.header, table.rows)
        names = [voice.say(f"design.timber.members.{name}") for name in design.timber.ratings_kPa]
        flow.table(names, [[voice.show(rating, "3s kPa") for rating in design.timber.ratings_kPa.values()]])
        flow.figure(timber_section(shallow.timbering, flow.area.width, voice))


def timber_section(timbering: Timbering, width: float, voice: Voice) -> Drawing:
    depth, kind = timbering.problem.depth, timbering.kind
    fits = (s for s in _SCALES if depth * 1000 / s <= _TALLEST and timbering.width * 1000 / s <= width - 4 * _BANK)
    scale = next(fits, _SCALES[-1])
    mm = 1000 / scale
    drawing = Drawing(width, depth * mm + 16)
    left, bottom = (width - timbering.width * mm) / 2, 7.0
    right, top = left + timbering.width * mm, bottom + depth * mm
    for start, end, height in ((left - _BANK, left, top), (left, right, bottom), (right, right + _BANK, top)):
        symbols.ground(drawing, complex(start, height), complex(end, height))
    board, lining, radius = kind.board_thickness * mm, kind.lining * mm, kind.strut_diameter * mm / 2
    for wall, inward in ((left, 1), (right, -1)):
        drawing.shape(Box(wall, bottom, wall + inward * board, top).corners, fill=style.SHADE)
        for level in timbering.levels if kind.wale else ():
            middle, half = top - level * mm, (kind.wale or (0, 0))[1] * mm / 2
            drawing.shape(Box(wall + inward * board, middle - half, wall + inward * lining, middle + half).corners)
    free = top  # the highest that the next label may stand
    for number, level in enumerate(timbering.levels, 1):
        middle = top - level * mm
        drawing.shape(Box(left + lining, middle - radius, right - lining, middle + radius).corners, fill=style.SHADE)
        free = min(middle, free) - _LABEL_PITCH
        drawing.label(
            complex(right + 2, free + _LABEL_PITCH), voice.say("report.marks.level", number=number, depth=level), "left"
        )
    drawing.dimension(complex(left, top + 4), complex(right, top + 4), voice.show(timbering.width, "m"))
    drawing.dimension(complex(left - 4, bottom), complex(left - 4, top), voice.show(depth, "m"))
    drawing.label(complex(width / 2, 1.5), voice.say("report.scale", scale=scale))
    return drawing
