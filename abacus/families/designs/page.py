"""KT on paper: the chart, the table of kits, a section, the boxes and the rules."""

from collections.abc import Sequence

from abacus.base.choices import Paper
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.drawing import style
from abacus.drawing.canvas import Box, Drawing
from abacus.families.designs import section
from abacus.families.designs.front import heap_words, pipe_words
from abacus.families.designs.grid import DesignsContext, KitCase
from abacus.families.designs.lines import kit_line
from abacus.families.designs.rules import building_rules, stop_rule, wet_rules
from abacus.families.designs.sites import swept
from abacus.families.designs.values import zone_panel
from abacus.families.designs.zones import STRIP, Mark, ZoneChart
from abacus.families.member_basis import basis_warnings
from abacus.paper import blocks
from abacus.paper.page import Page
from abacus.paper.title_block import Heading, draw_footer, draw_title_block
from abacus.sites.soils.defaults import blows_for
from sweeps.sheet.sweep import KitZone

_GAP = 1.6  # mm
_LEAD_SIZE, _RULE_SIZE = 13.0, 8.0
_AXIS_LEFT, _AXIS_BELOW = 10.5, 9.0  # mm for a scale's numbers and title
_LEAST_CHART = 70.0  # mm, with its scale
_TALLEST_SECTION, _BOX_PANEL = 75.0, 41.0  # mm
_COLUMNS = (6.8, 41.2, 20.5, 31.5, 38.5, 13.8, 17.5, 10.2)  # shares of the width


def kit_page(context: DesignsContext, case: KitCase, heading: Heading, paper: Paper) -> Page:
    kits, boxes = swept(context.grid, case)
    page, voice = Page.blank(paper), context.voice
    area = page.printable
    top = draw_title_block(page, area, heading, assumptions(context, case), voice) - _GAP
    head, foot = _head(context, case, bool(kits), area.width), _foot(context, case, kits, area.width)
    bottom = draw_footer(page, area, voice) + _GAP
    page.place(head, complex(area.left, top - head.height))
    room = Box(area.left, bottom + foot.height + _GAP, area.right, top - head.height - _GAP)
    if room.height < _LEAST_CHART:
        raise InputError(Message("refusals.sheets.crowded", code=heading.code, paper=paper))
    # Taller than this, the chart would gain nothing.
    room = room._replace(bottom=max(room.bottom, room.top - 0.75 * room.width))
    page.place(foot, complex(area.left, room.bottom - _GAP - foot.height))

    side = room._replace(left=room.right - section.WIDTH)
    mark = _draw_kits(page, context, kits, room._replace(right=side.left - 2 * _GAP))
    if boxes:
        side = side._replace(bottom=_draw_boxes(page, context, boxes, side) + _GAP)
    if not kits:  # a section would show the trench unshored
        return page
    title = context.say("section.kit", number=mark.zone + 1) if mark else ""
    drawn = section.kit_section(context, case, mark and kits[mark.zone].kit, title, min(side.height, _TALLEST_SECTION))
    page.place(drawn, complex(side.left, side.top - drawn.height))
    return page


def assumptions(context: DesignsContext, case: KitCase) -> str:
    grid = context.grid
    job, (light, heavy) = grid.job(case.job), grid.unit_weight
    words = {"heap": heap_words(context, job), "pipe": pipe_words(context, job)}
    return context.say("KT.basis", mass=job.machine, q=grid.surcharge, light=light, heavy=heavy, **words)


def _head(context: DesignsContext, case: KitCase, has_kits: bool, width: float) -> Drawing:
    water = context.say(f"KT.water.{case.water}")
    lead = context.say("KT.lead", least=context.grid.shallow_end(case.depth), greatest=case.depth, water=water)
    lines = [
        blocks.paragraph(lead, width, _LEAD_SIZE, bold=True),
        blocks.paragraph(context.say("KT.use"), width, _RULE_SIZE)
        if has_kits
        else blocks.boxed(context.say("KT.no_kit"), width, _LEAD_SIZE),
    ]
    lines += [blocks.paragraph(text, width, _RULE_SIZE, bold=True) for text in wet_rules(context, case)]
    return blocks.stacked(lines, 0.5)


def _foot(context: DesignsContext, case: KitCase, kits: Sequence[KitZone], width: float) -> Drawing:
    members, parts = context.grid.members, []
    if kits:
        rows = [kit_line(context, case, number, zone) for number, zone in enumerate(kits, 1)]
        parts.append(blocks.table([context.say_all("cells.header"), *rows], width, style.SMALL, 1, 0, _COLUMNS))
        parts.append(blocks.two_columns(building_rules(context, case, [zone.kit for zone in kits]), width, style.SMALL))
    steels = [zone.kit.steel for zone in kits if zone.kit.steel]
    shown = {name for steel in steels for name in (steel.pile.name or "", *steel.bracing)}
    doubts = basis_warnings(context.voice, members, members.own_sections, shown)
    stop = " ".join([stop_rule(context, case), *doubts])
    return blocks.stacked([*parts, blocks.boxed(stop, width, _RULE_SIZE)], _GAP)


def _draw_kits(page: Page, context: DesignsContext, kits: list[KitZone], area: Box) -> Mark | None:
    shaded = [context.say("KT.shaded")] if kits else []
    # The example is known only once the chart is placed, so it is given a line of room.
    note_height = blocks.paragraph("\n".join(["", *shaded]), area.width, style.SMALL).height
    frame = Box(area.left + _AXIS_LEFT, area.bottom + note_height + _AXIS_BELOW + STRIP, area.right, area.top - 1)
    chart = ZoneChart(zone_panel(context, kits), frame, context.voice)
    mark = chart.example() if kits else None
    chart.draw(page, mark, with_strip=True)
    page.panels.append(chart.placement)
    example = [context.say("KT.example", phi=mark.phi, c=mark.cohesion, number=mark.zone + 1)] if mark else []
    page.paragraph(complex(area.left, area.bottom + note_height), area.width, "\n".join(example + shaded), style.SMALL)
    return mark


def box_note(context: DesignsContext, boxes: Sequence[KitZone]) -> str:
    model, su = boxes[0].kit.box, max(zone.least_su for zone in boxes)
    assert model
    (least, greatest), (between, under) = boxes[0].widths, model.room
    return context.say("box.note", between=between, under=under, least=least, greatest=greatest, su=su, N=blows_for(su))


def _draw_boxes(page: Page, context: DesignsContext, boxes: list[KitZone], area: Box) -> float:
    """At the foot of the area. Returns its top."""
    note = blocks.paragraph(box_note(context, boxes), area.width, style.SMALL)
    page.place(note, complex(area.left, area.bottom))
    foot = area.bottom + note.height
    top = foot + min(_BOX_PANEL, 0.4 * area.height)
    frame = Box(area.left + _AXIS_LEFT, foot + _AXIS_BELOW, area.right - 1, top)
    chart = ZoneChart(zone_panel(context, boxes), frame, context.voice)
    chart.draw(page)
    page.panels.append(chart.placement)
    title = context.say("box.heading", unit=context.voice.unit("kPa"))
    page.write(complex(area.left, top + 1.8), title, bold=True)
    return top + 4
