"""The section and the plan of a shoring, to scale."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from abacus.drawing import style, symbols
from abacus.drawing.canvas import UPRIGHT, Box, Drawing
from abacus.sites.site import Site
from abacus.text.fonts import text_width
from abacus.text.wording import Voice
from solvers.earth.strata import Stratum
from solvers.members.sections import Pole, SteelSection
from sweeps.design.levels import stage_depths
from sweeps.design.shoring import Shoring

_SCALES = (20, 25, 50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 750, 1000, 2000)
_LINE = 3.0  # mm between labels
_BANK = 16.0  # mm of ground drawn behind each wall
_GUTTER = 19.0  # mm for the dimensions beside the section
_SHORTEST_WALL = 30.0  # mm; rather than draw it shorter, a wide trench is broken
_NEXT_PIECE = 0.38  # how much of the second piece of wale the plan shows
_LEAST_STRUT = 0.8  # mm, so that a thin strut still shows its outline
_PLATE = style.THIN._replace(width=0.45)


class _Fit(NamedTuple):
    scale: int
    mm: float  # per metre
    across: float  # the trench's width as drawn, mm
    broken: bool  # whether that is less than its true width

    def caption(self, voice: Voice) -> str:
        return voice.say("report.scale_broken" if self.broken else "report.scale", scale=self.scale)


def _fit(length: float, room: float, least: float, width: float, room_across: float) -> _Fit:
    """The largest usual scale for so many metres. To fit the trench's width, they may shrink to `least` mm."""
    fitting = [scale for scale in _SCALES if length * 1000 / scale <= room] or [_SCALES[-1]]
    legible = [scale for scale in fitting if length * 1000 / scale >= least] or fitting[:1]
    scale = next((scale for scale in legible if width * 1000 / scale <= room_across), legible[-1])
    mm = 1000 / scale
    return _Fit(scale, mm, min(width * mm, room_across), width * mm > room_across)


def wall_length(shoring: Shoring) -> float:
    """To the next centimetre, so that no pile is ordered short."""
    return math.ceil(100 * (shoring.problem.depth + shoring.embedment) - 1e-6) / 100


def section(
    site: Site, shoring: Shoring, width: float, voice: Voice, height: float = 90, with_soil: bool = True
) -> Drawing:
    """No taller than `height`. With the soil's labels it needs a page's width, and without them 75 mm."""
    trench, toe = site.trench, site.trench.depth + shoring.embedment
    strata = shoring.problem.soil.between(0, toe) if with_soil else []
    soil_room = max((text_width(soil_words(stratum, voice), style.SMALL) + 2 for stratum in strata), default=0)
    notes = _depth_notes(site, shoring, voice)
    note_room = max(text_width(text, style.SMALL) for _, text in notes) + 7
    rise = _BANK * math.tan(math.radians(trench.slope))
    above, below = 8 + max(rise, 0), 6.0
    room_across = width - soil_room - _GUTTER - note_room
    fit = _fit(toe, height - above - below, _SHORTEST_WALL, shoring.width, room_across)
    mm, first_note = fit.mm, 3 + max(-rise, 0)
    surface = max(toe * mm, first_note + _LINE * (len(notes) - 1)) + below
    drawing = Drawing(width, surface + above)
    edge = (room_across - fit.across) / 2
    left = edge + soil_room + _GUTTER
    right = left + fit.across

    def at(x: float, depth: float) -> complex:
        return complex(x, surface - depth * mm)

    symbols.ground(drawing, at(left - _BANK, 0) + 1j * rise, at(left, 0))
    symbols.ground(drawing, at(right, 0), at(right + _BANK, 0) + 1j * rise)
    symbols.ground(drawing, at(left, trench.depth), at(right, trench.depth))
    if trench.surcharge:
        symbols.surcharge(drawing, at(right + 1, 0), at(right + _BANK, 0) + 1j * rise, "")
        name = f"q = {voice.show(trench.surcharge, 'kPa')}"
        drawing.label(at(right + 4, 0) + 1j * (above - 3), name, "left")
    for stratum in strata:
        if stratum.top:
            drawing.line([at(edge, stratum.top), at(left - _GUTTER, stratum.top)], style.DASHED)
        if stratum.thickness * mm > _LINE:
            drawing.label(at(edge, stratum.top + stratum.thickness / 2), soil_words(stratum, voice), "left")
    if trench.water_depth is not None and trench.water_depth <= toe:
        symbols.water_level(drawing, at(right + 2.4, trench.water_depth))
    _members(drawing, shoring, Box(left, surface - toe * mm, right, surface), mm)
    if site.pipe:
        radius = site.pipe_height / 2
        drawing.circle(at((left + right) / 2, trench.depth - radius), min(radius * mm, fit.across / 2))
    if fit.broken:
        symbols.break_line(drawing, at((left + right) / 2, 0), at((left + right) / 2, trench.depth) - 2j)

    drops = _spread([depth * mm for depth, _ in notes], first_note, surface - below)
    for (depth, text), drop in zip(notes, drops, strict=True):
        end = complex(right + 6, surface - drop)
        drawing.line([at(right, depth), at(right + 3, depth), end], style.LEADER)
        drawing.label(end + 0.6, text, "left")
    drawing.dimension(at(left, 0) + 4j, at(right, 0) + 4j, voice.show(shoring.width, "m"))
    drawing.dimension(at(left - 2.5, trench.depth), at(left - 2.5, 0), voice.show(trench.depth, "m"))
    if shoring.embedment:
        drawing.dimension(at(left - 2.5, toe), at(left - 2.5, trench.depth), voice.show(shoring.embedment, ".2 m"))
    drawing.dimension(at(left - 15, toe), at(left - 15, 0), "")
    length = voice.say("report.marks.length", length=wall_length(shoring))
    drawing.write(at(left - 16, toe / 2), length, align="centre", bold=True, angle=UPRIGHT)
    drawing.label(complex(width / 2, 1.5), fit.caption(voice))
    return drawing


def soil_words(stratum: Stratum, voice: Voice) -> str:
    applies = {"weight": True, "drained": stratum.phi, "clay": stratum.has_su}
    words = voice.say_those("report.soil", applies, stratum=stratum, su=strength_words(stratum, voice))
    return voice.show(words)


def strength_words(stratum: Stratum, voice: Voice) -> str:
    """su at its top, and how it grows."""
    return voice.say(f"report.soil.{'growing' if stratum.gradient else 'even'}", stratum=stratum)


def _depth_notes(site: Site, shoring: Shoring, voice: Voice) -> list[tuple[float, str]]:
    depth, water = site.trench.depth, site.trench.water_depth
    marks = [("level", number, level) for number, level in enumerate(shoring.depths, 1)]
    marks += [("floor", 0, floor) for floor in stage_depths(shoring.depths, depth) if floor < depth]
    marks.append(("bottom", 0, depth))
    if water is not None and water <= depth + shoring.embedment:
        marks.append(("water", 0, water))
    notes = [(at, voice.say(f"report.marks.{kind}", number=number, depth=at)) for kind, number, at in marks]
    return sorted(notes, key=lambda note: note[0])


def _spread(wanted: Sequence[float], first: float, last: float) -> list[float]:
    """Rising places, moved a line apart and kept between two limits."""
    pushed = list(accumulate(wanted, lambda before, own: max(own, before + _LINE), initial=first - _LINE))[1:]
    return [min(place, last - _LINE * (len(pushed) - number)) for number, place in enumerate(pushed, 1)]


def _members(drawing: Drawing, shoring: Shoring, walls: Box, mm: float) -> None:
    left, toe, right, surface = walls
    for wall in (left, right):
        drawing.line([complex(wall, surface), complex(wall, toe)], style.BOLD)
    for floor in stage_depths(shoring.depths, shoring.problem.depth)[:-1]:
        drawing.line([complex(side, surface - floor * mm) for side in (left, right)], style.DASHED)
    for depth, wale, _, _ in shoring.steel.levels:
        inset, half = float(wale.height) * mm, 1j * float(wale.flange_width) * mm / 2
        near, far = complex(left + inset, surface - depth * mm), complex(right - inset, surface - depth * mm)
        drawing.line([near, far], style.BOLD)
        for face, back in ((near, near - inset), (far, far + inset)):
            drawing.rules(np.array([face - half, back - half, back]), np.array([face + half, back + half, face]))


def plan(shoring: Shoring, width: float, height: float, voice: Voice) -> Drawing:
    """The top level: a whole piece of wale and the start of the next. A cantilever shows its walls alone."""
    length, pile = shoring.layout.length * (1 + _NEXT_PIECE), shoring.pile
    left, above, below = 3.0, 6.0, 15.0 if shoring.depths else 6.0
    # The scale is settled before the room for the piles is taken, so take it at the largest there can be.
    largest = _fit(length, width - 19, 0, 0, 0).mm
    behind = float(pile.height) * largest if isinstance(pile, SteelSection) else 0.0
    fit = _fit(length, width - 19, (width - 19) * 0.6, shoring.width, height - above - below - 2 * behind)
    walls = Box(left, below + behind, left + length * fit.mm, below + behind + fit.across)
    drawing = Drawing(width, walls.top + behind + above)
    _walls_in_plan(drawing, shoring, walls, fit.mm, voice)
    if shoring.depths:
        _bracing_in_plan(drawing, shoring, walls, fit.mm)
        _piece_dimensions(drawing, shoring, complex(left, below - 1.5), fit.mm, voice)
    if fit.broken:
        middle = (walls.bottom + walls.top) / 2
        symbols.break_line(drawing, complex(left - 2, middle), complex(walls.right, middle))
    symbols.break_line(drawing, complex(walls.right, walls.bottom - 2), complex(walls.right, walls.top + 2))
    beside = walls.right + 3.5
    drawing.dimension(complex(beside, walls.top), complex(beside, walls.bottom), voice.show(shoring.width, "m"))
    drawing.label(complex((walls.left + walls.right) / 2, 2), fit.caption(voice))
    return drawing


def _walls_in_plan(drawing: Drawing, shoring: Shoring, walls: Box, mm: float, voice: Voice) -> None:
    pile = shoring.pile
    if not isinstance(pile, SteelSection):
        for wall in (walls.bottom, walls.top):
            drawing.line([complex(walls.left, wall), complex(walls.right, wall)], style.BOLD)
        return
    half, flange, step = float(pile.height) * mm / 2, float(pile.flange_width) * mm / 2, shoring.spacing * mm
    for wall, outward in ((walls.bottom, -1), (walls.top, 1)):
        back = wall + outward * float(shoring.wall.plank) * mm
        drawing.shape(Box(walls.left, wall, walls.right, back).corners)
        for place in np.arange(walls.left + step / 2, walls.right - flange, step).tolist():
            symbols.beam_section(drawing, complex(place, wall + outward * half), half, flange)
    first = complex(walls.left + step / 2, walls.top + 2 * half + 2)
    drawing.dimension(first, first + step, voice.show(shoring.spacing, "m"))


def _bracing_in_plan(drawing: Drawing, shoring: Shoring, walls: Box, mm: float) -> None:
    layout, strut = shoring.layout, shoring.steel.levels[0].strut
    wale, piece = float(shoring.steel.levels[0].wale.height) * mm, layout.length * mm
    half = max(float(strut.diameter if isinstance(strut, Pole) else strut.flange_width) * mm, _LEAST_STRUT) / 2
    stiffened = any(level.wale.stiffened for level in shoring.levels)
    backs, faces = np.array([walls.bottom, walls.top]), np.array([walls.bottom + wale, walls.top - wale])
    joint, gap = walls.left + piece, 0.25
    for start, end in ((walls.left, joint - gap), (joint + gap, joint + piece)):
        for back, face in zip(backs, faces, strict=True):
            drawing.shape(Box(start, back, min(end, walls.right), face).corners, fill=style.SHADE)
        for place in layout.struts:
            # An end strut stands wholly on its own piece.
            x = min(max(start + place * mm, start + half), end - half)
            if x + half > walls.right:
                continue
            comes_out = bool(shoring.bay.strut_out) and place == layout.removable
            outline = Box(x - half, faces[0], x + half, faces[1]).corners
            drawing.shape(outline, *((style.DASHED, None) if comes_out else (style.THIN, style.MAJOR_GRID.colour)))
            if stiffened:
                drawing.rules(x + 1j * backs, x + 1j * faces, _PLATE)


def _piece_dimensions(drawing: Drawing, shoring: Shoring, start: complex, mm: float, voice: Voice) -> None:
    layout = shoring.layout
    for before, after in pairwise(sorted({0, *layout.struts, layout.length})):
        drawing.dimension(start + before * mm, start + after * mm, voice.number(round(after - before, 3)), -1)
    joint = start + layout.length * mm
    drawing.dimension(start - 4.5j, joint - 4.5j, voice.say("report.marks.piece", length=layout.length), -1)
    drawing.line([joint - 4.5j, joint - 3.2j], style.LEADER)
    drawing.arrow(joint + 4.5 - 1.5j, joint + 1.5j, style.LEADER)
    drawing.label(joint + 5 - 1.8j, voice.say("report.marks.joint"), "left")
