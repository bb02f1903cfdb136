"""The calculation report, section by section."""

import math
from collections.abc import Sequence
from dataclasses import asdict

from abacus import __version__
from abacus.base.choices import Paper
from abacus.designs.design import Calculation, Design
from abacus.designs.staging import WallState, chosen_states
from abacus.designs.verdict import worded
from abacus.drawing import style
from abacus.paper import blocks
from abacus.paper.flow import Flow
from abacus.paper.page import Bookmark
from abacus.render.pdf import pages_to_pdf
from abacus.reports import formulas, tables
from abacus.reports.by_hand.chapter import by_hand
from abacus.reports.diagrams import stage_diagrams, traces
from abacus.reports.elsewhere import worse_elsewhere
from abacus.reports.first_page import first_page
from abacus.reports.foreman import foreman_sheet
from abacus.reports.inputs import input_sections
from abacus.reports.properties import property_tables
from abacus.reports.shallow import shallow_pressure_section
from abacus.reports.spring_diagrams import spring_diagrams
from abacus.reports.trough import trough
from abacus.text.wording import Voice
from sweeps.design.load_cases import CONTINUOUS
from sweeps.design.shoring import Shoring

_FORMULA_SIZE = 8.0
_FOOTER, _BULLET = 8.0, 6.0  # mm
_CHECK_COLUMNS = (2.5, 3, 9.2, 1.4, 1.9)


def report(working: Calculation, voice: Voice, paper: Paper) -> bytes:
    site, design, shoring = working.site, working.design, working.shoring
    flow, title = Flow(paper), voice.say("report.title")
    first_page(flow, working, voice)
    if design.warnings:
        flow.heading(voice.say("report.warnings"), keep=10)
        flow.items(design.warnings)
    if design.conditions:
        # On one page, so that nobody takes the first few for all of them.
        listed = blocks.paragraph("\n".join(design.conditions), flow.area.width - _BULLET, style.BODY)
        flow.heading(voice.say("design.conditions.title"), keep=listed.height + len(design.conditions))
        flow.items(design.conditions)
    input_sections(flow, working, voice)
    flow.items(design.notes, size=_FORMULA_SIZE)
    if shoring and design.members and design.governing:
        _stage_table(flow, design, voice)
        _stages(flow, working, shoring, voice)
        _springs(flow, working, voice)
        _movement(flow, design, voice)
        _table(flow, tables.governing_table(design.governing, voice))
        _table(flow, tables.option_table(design, voice))
    elif working.shallow:
        shallow_pressure_section(flow, working.shallow, voice)
    else:
        _stage_table(flow, design, voice)
    if design.quantities:
        _table(flow, tables.quantity_table(asdict(design.quantities), site.trench.length, voice))
    if (systems := tables.system_table(design, voice)).rows:
        _table(flow, systems)
    _checks(flow, working, voice)
    property_tables(flow, working, voice)
    by_hand(flow, working, voice)
    flow.heading(voice.say("report.not_checked"), keep=55)
    flow.items(voice.say_all("report.omitted") + voice.say_those("report", {"omitted_1997": design.code == "1997"}))
    flow.space(10)
    flow.paragraph(voice.say("report.signature"))
    _foreman(flow, working, voice)
    footer = " · ".join(
        filter(
            None, (site.name or title, voice.say("sheet.stamp", fingerprint=site.fingerprint(), version=__version__))
        )
    )
    return pages_to_pdf(flow.numbered(footer, voice), title, site.office, voice.language)


def _table(flow: Flow, table: tables.TextTable) -> None:
    if table.rows:
        flow.heading(table.title, keep=min(5 * len(table.rows) + 5, 40))
        flow.table(table.header, table.rows)


def _foreman(flow: Flow, working: Calculation, voice: Voice) -> None:
    if sheet := foreman_sheet(working, flow.area.width, flow.area.height - _FOOTER, voice):
        page = flow.new_page()
        page.bookmarks.append(Bookmark(voice.say("report.foreman.title"), 0))
        page.place(sheet, complex(flow.area.left, flow.area.top - sheet.height))


def _springs(flow: Flow, working: Calculation, voice: Voice) -> None:
    springs, followed = working.design.springs, working.on_springs
    if not (springs and followed):
        return
    table = tables.spring_table(springs, voice)
    levels = [voice.say("report.springs.stiffness", ks=ks) for ks in springs.strut_stiffness_kN_m_m]
    preloads = working.problem.springs.preloads[: len(levels)]
    applies = {
        "model": True,
        "struts": levels,
        "slack": not all(preloads),
        "preload": any(preloads),
        "factored": springs.factored_stages,
        "fallen": math.isfinite(followed.falls_at),
    }
    values = {"levels": levels, "preloads": preloads, "gamma": working.problem.code.gamma, "floor": followed.falls_at}
    flow.heading(table.title, keep=40)
    flow.paragraph(" ".join(voice.say_those("report.springs", applies, springs=springs, **values)), _FORMULA_SIZE)
    if table.rows:
        flow.table(table.header, table.rows)
    if bands := spring_diagrams(followed, flow.area.width, voice):
        flow.heading(voice.say("report.springs.diagrams"), 1, keep=bands[0].height + 12)
        flow.paragraph(voice.say("report.springs.key"), _FORMULA_SIZE)
        for band in bands:
            flow.figure(band)


def _movement(flow: Flow, design: Design, voice: Voice) -> None:
    if not design.movement:
        return
    drawing, table = trough(design.movement, flow.area.width, voice), tables.neighbour_table(design.movement, voice)
    flow.heading(voice.say("report.movement.title"), keep=drawing.height)
    flow.figure(drawing)
    flow.items([line for line in tables.movement_lines(design, voice) if line not in design.notes], size=_FORMULA_SIZE)
    if table.rows:
        # The drawing knows the buildings by number.
        named = enumerate(zip(design.movement.neighbours, table.rows, strict=True), 1)
        flow.table(table.header, [[f"{number} {each.name}".strip(), *row[1:]] for number, (each, row) in named])


def _checks(flow: Flow, working: Calculation, voice: Voice) -> None:
    """Those of the bracing once for each level, and then any that another ground or the other side uses more."""
    table = tables.clause_table([*(worded(rated, voice) for rated in working.rated), *worse_elsewhere(working)], voice)
    flow.heading(table.title, keep=40)
    if not working.problem.code.is_superseded:
        flow.paragraph(voice.say("report.second_hand"), _FORMULA_SIZE)
    flow.table(table.header, table.rows, style.SMALL, shares=_CHECK_COLUMNS)


def _stage_table(flow: Flow, design: Design, voice: Voice) -> None:
    table = tables.stage_table(design, voice)
    if table.rows:
        _table(flow, table)
        flow.paragraph(
            " ".join([voice.say("report.stages_note"), *tables.cross_check_note(design, voice)]), _FORMULA_SIZE
        )


def _stages(flow: Flow, working: Calculation, shoring: Shoring, voice: Voice) -> None:
    """Every stage of the first load case, and then each other state that governs a member."""
    drawn = chosen_states(working.problem, working.states)
    for stage in range(1, len(shoring.depths) + 2):
        if states := [state for state in drawn if state.stage == stage]:
            _diagrams(flow, states, shoring, "", voice)
        else:
            flow.paragraph(voice.say("report.unbalanced", number=stage), _FORMULA_SIZE)
    for _, _, state in working.governing:
        if not any(state is other for other in drawn):
            drawn.append(state)
            support = tables.support_words(state.on_separate_piles, state.support, voice)
            _diagrams(flow, [state], shoring, support, voice)


def _diagrams(flow: Flow, states: Sequence[WallState], shoring: Shoring, support: str, voice: Voice) -> None:
    first = states[0]
    walls = [(state, (state.on_separate_piles and shoring.pile_shares) or CONTINUOUS) for state in states]
    drawing = stage_diagrams([traces(*wall) for wall in walls], first.dug, first.struts, flow.area.width, voice)
    name = voice.say(
        f"report.{'stage' if first.struts else 'unpropped'}", number=first.stage, dug=first.dug, struts=first.struts
    )
    case = voice.say(f"design.cases.{first.case.name}")
    flow.heading(" · ".join(filter(None, (name, case, support))), 1, keep=drawing.height + 15)
    flow.figure(drawing)
    lines = [line for wall in walls for line in formulas.wall_lines(*wall, voice)]
    flow.items([*formulas.thrust_lines(first, voice), *lines], size=_FORMULA_SIZE)
