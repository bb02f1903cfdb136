"""The report's first page: the verdict, the section, the members and the checks that govern."""

import math
from itertools import product

from abacus.designs.design import Calculation, Design
from abacus.designs.records import CheckResult
from abacus.drawing import style
from abacus.drawing.canvas import Drawing
from abacus.paper import blocks
from abacus.paper.flow import Flow
from abacus.reports import drawings, shallow_drawings, tables
from abacus.reports.foreman import level_rows, wall_sentence
from abacus.text.wording import Voice

_MOST_USED = 5
_SIZES = (8.5, 8.0, 7.5, style.SMALL)
_AMPLE, _TALLEST, _SHORTEST = 62.0, 88.0, 40.0  # mm for the section; the text shrinks to leave it the first
_FOOTER = 8.5
_GAP = 2.5  # that a flow leaves under a figure
_CHECK_SHARES = (3.2, 1.5, 2.1, 11.2)


def first_page(flow: Flow, working: Calculation, voice: Voice) -> None:
    width = flow.area.width
    for in_full, size in product((True, False), _SIZES):
        head, members = _head(working, width, size, voice), _members(working, width, size, voice)
        checks = _checks(working.design, width, size, in_full, voice)
        room = flow.area.height - _FOOTER - sum(block.height + _GAP for block in (head, members, checks)) - _GAP
        if room >= _AMPLE:
            break
    section = _section(working, width, min(max(room, _SHORTEST), _TALLEST), size, voice)
    # What is wrong comes before a picture of what must not be built.
    for block in (head, section, members, checks) if working.design.passed else (head, checks, section, members):
        flow.figure(block)


def _titled(key: str, parts: list[Drawing], width: float, voice: Voice) -> Drawing:
    return blocks.stacked([blocks.paragraph(voice.say(f"report.{key}"), width, style.HEADING, bold=True), *parts], 1.0)


def _head(working: Calculation, width: float, size: float, voice: Voice) -> Drawing:
    site, design = working.site, working.design
    verdict = "failed" if not design.passed else "cautioned" if design.warnings else "passed"
    names = " · ".join(filter(None, (site.name, site.office)))
    lines = [
        blocks.paragraph(voice.say("report.title"), width, 16, bold=True),
        *([blocks.paragraph(names, width, size + 2)] if names else []),
        blocks.boxed(voice.say(f"report.{verdict}"), width, size + (2 if design.passed else 5)),
        blocks.paragraph(" ".join(tables.system_lines(design, voice)), width, size),
    ]
    return blocks.stacked(lines, 1.5)


def _section(working: Calculation, width: float, height: float, size: float, voice: Voice) -> Drawing:
    site, design, shallow = working.site, working.design, working.shallow
    # The steel section labels its own ground.
    ground = [] if working.shoring else [blocks.paragraph(_ground_words(working, voice), width, size)]
    height -= _titled("section", ground, width, voice).height + 1.0
    if working.shoring:
        drawing = drawings.section(site, working.shoring, width, voice, height)
    elif shallow and shallow.timbering:
        drawing = shallow_drawings.timber_section(shallow.timbering, width, voice, height)
    elif shallow and design.wall == "box":
        drawing = shallow_drawings.box_section(shallow, width, voice, height)
    else:
        drawing = shallow_drawings.bare_section(design.depth_m, design.width_m, width, voice, height)
    return _titled("section", [drawing, *ground], width, voice)


def _ground_words(working: Calculation, voice: Voice) -> str:
    trench = working.site.trench
    strata = [
        voice.say("report.front.stratum", top=stratum.top, soil=drawings.soil_words(stratum, voice))
        for stratum in working.problem.soil.between(0, trench.depth)
    ]
    water = voice.say(f"report.input.{'dry' if trench.water_depth is None else 'water'}", trench=trench)
    # The strengths of ground that is too little known are stand-ins.
    known = [] if working.design.is_undesigned else strata
    return " ".join([*known, water, voice.say("report.front.surcharge", q=trench.surcharge)])


def _members(working: Calculation, width: float, size: float, voice: Voice) -> Drawing:
    design, shoring = working.design, working.shoring

    def sentence(key: str, **values: object) -> Drawing:
        return blocks.paragraph(voice.say(f"report.{key}", **values), width, size)

    if shoring:
        parts = [blocks.paragraph(wall_sentence(shoring, voice), width, size)]
        if shoring.depths:
            layout = "front.layout_out" if shoring.bay.strut_out else "front.layout"
            parts.append(blocks.table(level_rows(shoring, voice), width, size, wide=2))
            parts.append(sentence(layout, layout=shoring.layout))
        else:
            parts.append(sentence("front.cantilever"))
    elif design.timber:
        header = voice.say_all("report.foreman.timber")
        rows = tables.timber_table(design.timber, design.width_m, voice).rows
        parts = [blocks.table([header, *rows], width, size, wide=1)]
    elif design.wall == "box" and design.box and working.shallow:
        values = {"depth": design.depth_m, "width": design.width_m, "room": working.shallow.box_lining.room}
        parts = [sentence("foreman.box", rating=math.ceil(design.box.rating_kPa), **values)]
    else:
        parts = [sentence("front.bare" if working.shallow else "front.none_found")]
    return _titled("front.members" if design.passed else "front.tried", parts, width, voice)


def governing_checks(design: Design) -> list[CheckResult]:
    """Every one that fails, and then the most used of the rest. Each is the worst of all levels, sides and grounds."""
    failed = [check for check in design.checks if not check.passed]
    measured = [check for check in design.checks if check.passed and tables.measured_use(check)]
    measured.sort(key=lambda check: -(check.utilisation or 0))
    return [*failed, *measured[: max(_MOST_USED - len(failed), 0)]]


def _checks(design: Design, width: float, size: float, in_full: bool, voice: Voice) -> Drawing:
    """in_full: with each one's numbers, which a crowded page leaves to the table of all the checks."""

    def row(check: CheckResult) -> list[str]:
        remedy = voice.say("report.front.remedy", remedy=check.remedy) if check.remedy else ""
        return [
            voice.say(f"design.checks.{check.name}.title"),
            tables.use_words(check, voice),
            voice.say(f"design.verdict.{check.status}"),
            "\n".join(filter(None, (check.detail * in_full, remedy))) or check.clause,
        ]

    rows = [voice.say_all("report.front.header"), *map(row, governing_checks(design))]
    applied = [check for check in design.checks if check.status != "not_applicable"]
    count = voice.say("report.front.count", applied=len(applied), failed=sum(not check.passed for check in applied))
    parts = [
        blocks.table(rows, width, size, wide=3, bold=1, shares=_CHECK_SHARES),
        blocks.paragraph(count, width, size),
    ]
    return _titled("front.checks", parts, width, voice)
