"""The calculation report, section by section."""

from dataclasses import asdict

from abacus import __version__
from abacus.choices import Paper
from abacus.paper import style
from abacus.paper.flow import Flow
from abacus.render.pdf import pages_to_pdf
from abacus.sites import tables
from abacus.sites.design import Working
from abacus.sites.report import drawings, formulas
from abacus.sites.report.diagrams import stage_diagrams, traces
from abacus.sites.staging import pile_shares
from abacus.wording import Voice
from solvers.earth.pressures import above_bottom
from sweeps.shoring import Shoring
from sweeps.stages import CONTINUOUS

_FORMULA_SIZE = 8.0


def report(working: Working, voice: Voice, paper: Paper) -> bytes:
    site, design, shoring = working.site, working.design, working.shoring
    flow, title = Flow(paper), voice.say("report.title")
    flow.paragraph(title, 16, bold=True)
    for name in filter(None, (site.name, site.office)):
        flow.paragraph(name, style.HEADING)
    verdict = "failed" if not design.passed else "cautioned" if design.warnings else "passed"
    flow.paragraph(voice.say(f"report.{verdict}"), bold=True)
    flow.items(design.problems)
    if design.warnings:
        flow.heading(voice.say("report.warnings"), keep=10)
        flow.items(design.warnings)
    _inputs(flow, working, voice)
    if shoring and design.members:
        flow.heading(
            voice.say("report.section"),
            keep=(drawing := drawings.section(site, shoring, flow.area.width, voice)).height,
        )
        flow.figure(drawing)
        _table(flow, tables.stage_table(design, voice))
        flow.paragraph(
            " ".join([voice.say("report.stages_note"), *tables.cross_check_note(design, voice)]), _FORMULA_SIZE
        )
        _stages(flow, working, shoring, voice)
        _table(flow, tables.option_table(design, voice))
        flow.items(formulas.member_lines(working.brief, shoring, voice), size=_FORMULA_SIZE)
        if shoring.levels:
            drawing = drawings.plan(shoring, design.members.strut_out, flow.area.width, voice)
            flow.heading(voice.say("report.plan"), keep=drawing.height)
            flow.figure(drawing)
        _table(flow, tables.quantity_table(asdict(design.members.quantities), site.trench.length, voice))
    _table(flow, tables.check_table(design, voice))
    flow.heading(voice.say("report.not_checked"), keep=55)
    flow.items(voice.say_all("report.omitted"))
    flow.space(10)
    flow.paragraph(voice.say("report.signature"))
    footer = " · ".join(
        filter(
            None, (site.name or title, voice.say("sheet.stamp", fingerprint=site.fingerprint(), version=__version__))
        )
    )
    return pages_to_pdf(flow.numbered(footer, voice), title, site.office, voice.language)


def _table(flow: Flow, table: tables.Table) -> None:
    flow.heading(table.title, keep=40)
    flow.table(table.header, table.rows)


def _inputs(flow: Flow, working: Working, voice: Voice) -> None:
    site, ground = working.site, working.brief.profile.ground
    trench, show = site.trench, voice.show
    given = {
        "trench": True,
        "water": trench.water_depth is not None,
        "dry": trench.water_depth is None,
        "pipe": site.pipe,
        "temperature": trench.temperature_rise,
        "basis": True,
    }
    words = {
        key: voice.entry(f"stretches.words.{word}")[0]
        for key, word in (
            ("wall", trench.wall),
            ("shape", site.basis.shape),
            ("coefficients", site.basis.coefficients),
            ("material", site.pipe.material if site.pipe else "none"),
        )
    }
    flow.heading(voice.say("report.inputs"))
    flow.items(
        voice.say_those(
            "report.input", given, trench=trench, pipe=site.pipe, basis=site.basis, stock=working.brief.stock, **words
        )
    )
    rows = [
        [
            f"{number} {layer.name}".strip(),
            show(solved.top, "m"),
            show(layer.unit_weight, "kN/m³"),
            show(layer.cohesion, "kPa"),
            show(layer.phi, "°"),
            show(layer.clay_strength, "kPa") if layer.clay_strength else "–",
            show(solved.ka, ".3"),
            show(solved.kp, ".2"),
        ]
        for number, (layer, solved) in enumerate(zip(site.layers, ground.layers, strict=True), 1)
    ]
    flow.table(voice.say_all("report.layers"), rows)
    flow.paragraph(voice.say("report.formulas.pressures"), _FORMULA_SIZE)
    active, _, water = above_bottom(ground, trench.depth)
    rows = [
        [show(top, ".2 m") + " – " + show(bottom, ".2 m")]
        + [
            " – ".join(show(round(float(at(z)), 6), ".1 kPa") for z in (top + 1e-9, bottom - 1e-9))
            for at in (ground.effective_stress, active.at, water.at)
        ]
        for top, bottom in zip(active.edges[:-1], active.edges[1:], strict=True)
        if bottom - top > 1e-6
    ]
    flow.table(voice.say_all("report.pressures"), rows)


def _stages(flow: Flow, working: Working, shoring: Shoring, voice: Voice) -> None:
    profile = working.brief.profile
    for number, stage in enumerate(working.design.stages, 1):
        dug, struts = stage.depth_m, stage.struts_m
        pairs = ((stage, CONTINUOUS), (stage.discontinuous, pile_shares(shoring)))
        walls = [(wall, shares) for wall, shares in pairs if wall and shares]
        drawing = stage_diagrams(
            [traces(profile, dug, struts, *pair) for pair in walls], dug, struts, flow.area.width, voice
        )
        name = voice.say(f"report.{'stage' if struts else 'unpropped'}", number=number, dug=dug, struts=struts)
        flow.heading(name, 1, keep=drawing.height + 15)
        flow.figure(drawing)
        lines = [line for pair in walls for line in formulas.wall_lines(profile, dug, struts, *pair, voice)]
        flow.items([*formulas.thrust_lines(profile, dug, struts, voice), *lines], size=_FORMULA_SIZE)
