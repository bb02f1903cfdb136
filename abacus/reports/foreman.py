"""The foreman's sheet: what to build, in what order and under what conditions, on one page."""

import re

from abacus.designs.design import Calculation
from abacus.drawing import style
from abacus.drawing.canvas import Drawing
from abacus.paper import blocks
from abacus.reports import drawings
from abacus.reports.foreman_shallow import shallow_work
from abacus.reports.sequence import jack_forces, sequence
from abacus.text.wording import NO_BREAK, Voice
from solvers.members.limit_states import STIFFENER_THICKNESS
from solvers.members.sections import CM3_PER_M3, Pole
from solvers.members.struts import PACKING
from sweeps.design.kits import Trial
from sweeps.design.shoring import Shoring

_SIZES = (9.0, 8.5, 8.0, 7.5, style.SMALL)
_AMPLE = 92.0  # mm for the drawings; the text shrinks to leave them that much
_TALLEST = 125.0
_SECTION_WIDTH = 75.0
_GAP = 2.0
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=(m|mm|kPa|MPa|kN|tf)\b)")  # a line must not part a depth from its unit


def foreman_sheet(working: Calculation, width: float, height: float, voice: Voice) -> Drawing | None:
    """None for a design that fails, since nobody must build from it, and for a bare cut."""
    shoring, shallow = working.shoring, working.shallow
    if not working.design.passed or working.design.wall == "none":
        return None
    if shoring is None:
        assert shallow
        return _shallow_sheet(working, shallow, width, height, voice)
    for size in _SIZES:
        head, foot = _head(working, width, size, voice), _instructions(working, shoring, width, size, voice)
        room = height - head.height - foot.height - 2 * _GAP
        if room >= _AMPLE:
            break
    return blocks.stacked([head, _drawings(working, shoring, width, min(room, _TALLEST), size, voice), foot], _GAP)


def _shallow_sheet(working: Calculation, shallow: Trial, width: float, height: float, voice: Voice) -> Drawing:
    for size in _SIZES:
        work = shallow_work(working, shallow, width, size, voice)
        sheet = blocks.stacked([_head(working, width, size, voice), work, _foot(working, width, size, voice)], _GAP)
        if sheet.height <= height:
            break
    return sheet


def _head(working: Calculation, width: float, size: float, voice: Voice) -> Drawing:
    site, warnings = working.site, working.design.warnings
    lines = [blocks.paragraph(voice.say("report.foreman.title"), width, size + 5, bold=True)]
    if names := " · ".join(filter(None, (site.name, site.office))):
        lines.append(blocks.paragraph(names, width, size))
    if warnings:
        lines.append(blocks.paragraph(voice.say("report.foreman.warned", count=len(warnings)), width, size, bold=True))
    return blocks.stacked(lines, 0.4)


def _drawings(
    working: Calculation, shoring: Shoring, width: float, height: float, size: float, voice: Voice
) -> Drawing:
    def titled(key: str, room: float) -> Drawing:
        return blocks.paragraph(voice.say(f"report.foreman.{key}"), room, size, bold=True)

    title = titled("section", _SECTION_WIDTH)
    section = drawings.section(working.site, shoring, _SECTION_WIDTH, voice, height - title.height, with_soil=False)
    room = width - _SECTION_WIDTH - _GAP
    above = [titled("plan" if shoring.depths else "plan_unpropped", room)]
    below = [blocks.paragraph(text, room, size) for text in _plan_notes(shoring, voice)]
    plan = drawings.plan(shoring, room, height - sum(block.height for block in above + below), voice)
    return blocks.beside([blocks.stacked([title, section]), blocks.stacked([*above, plan, *below])], _GAP)


def _plan_notes(shoring: Shoring, voice: Voice) -> list[str]:
    applies = {
        "pieces": True,
        "doubled": shoring.layout.struts[0] == 0,
        "stiffeners": any(level.wale.stiffened for level in shoring.levels),
        "strut_out": shoring.bay.strut_out,
    }
    return [" ".join(voice.say_those("report.foreman.notes", applies))] if shoring.depths else []


def _instructions(working: Calculation, shoring: Shoring, width: float, size: float, voice: Voice) -> Drawing:
    steps = [
        [str(number), step.text, "–" if step.floor is None else voice.show(step.floor, ".2 m")]
        for number, step in enumerate(sequence(working, shoring, voice), 1)
    ]
    members = [blocks.paragraph(wall_sentence(shoring, voice), width, size, bold=True)]
    if shoring.depths:
        members.append(blocks.table(level_rows(shoring, voice), width, size, wide=2))
        applies = {"fitting": True, "jacking": any(shoring.problem.springs.preloads[: len(shoring.depths)])}
        fitting = " ".join(voice.say_those("report.foreman", applies, packing=100 * PACKING))
        members.append(blocks.paragraph(fitting, width, size))
    parts = [
        blocks.stacked(members, 0.6),
        blocks.table([voice.say_all("report.foreman.steps"), *steps], width, size, wide=1, bold=2),
        _foot(working, width, size, voice),
    ]
    return blocks.stacked(parts, _GAP)


def _foot(working: Calculation, width: float, size: float, voice: Voice) -> Drawing:
    conditions = [
        blocks.paragraph(voice.say("report.foreman.conditions"), width, size, bold=True),
        blocks.two_columns([_BEFORE_UNIT.sub(NO_BREAK, text) for text in working.design.conditions], width, size),
    ]
    signature = blocks.paragraph(voice.say("report.signature"), width, min(size, 8))
    return blocks.stacked([blocks.stacked(conditions, 0.6), signature], _GAP)


def wall_sentence(shoring: Shoring, voice: Voice) -> str:
    pile = shoring.pile
    kind = "piles" if not shoring.problem.continuous else "sheets" if pile.name else "modulus"
    return voice.say(
        f"report.foreman.walls.{kind}",
        name=pile.name,
        length=drawings.wall_length(shoring),
        spacing=shoring.spacing,
        width=shoring.width,
        plank=100 * shoring.wall.plank if kind == "piles" else 0,
        # The modulus given, not the least that bending needs: the wall's stiffness came from it too.
        modulus=pile.modulus * CM3_PER_M3,
    )


def level_rows(shoring: Shoring, voice: Voice) -> list[list[str]]:
    preloads = shoring.problem.springs.preloads[: len(shoring.depths)]
    rows = [voice.say_all("report.foreman.levels", unit=voice.unit("kN"))]
    for number, (level, preload) in enumerate(zip(shoring.levels, preloads, strict=True), 1):
        wale, strut = level.wale, level.strut.section
        forces = (voice.number(force / voice.unit_size("kN"), 1) for force in jack_forces(shoring.layout, preload))
        plates = voice.say("report.foreman.stiffened", name=wale.section.name, plate=1000 * STIFFENER_THICKNESS)
        rows.append(
            [
                str(number),
                voice.show(level.depth, ".2 m"),
                plates if wale.stiffened else wale.section.name,
                voice.say("report.foreman.pole", name=strut.name) if isinstance(strut, Pole) else strut.name,
                voice.show(level.strut.length, ".2 m"),
                " / ".join(forces) if preload else "–",
            ]
        )
    return rows if any(preloads) else [row[:-1] for row in rows]
