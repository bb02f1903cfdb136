"""What the report repeats of the site: the trench, the loads and the ground."""

import math

import numpy as np

from abacus.designs.conditions import side_words
from abacus.designs.design import Calculation
from abacus.paper.flow import Flow
from abacus.reports import drawings, tables
from abacus.reports.log import drawn_depth, has_log, log_drawing
from abacus.sites.layering import PlacedLayer, log_end, placed_layers
from abacus.sites.loads import Load
from abacus.text.wording import Voice
from solvers.earth.pressures import above_bottom
from solvers.earth.side_loads import SingleLoad, peak_pressure, side_diagram
from solvers.earth.strata import Stratum

_NOTE_SIZE = 8.0


def input_sections(flow: Flow, working: Calculation, voice: Voice) -> None:
    site = working.site
    flow.heading(voice.say("report.inputs"))
    flow.items(_input_lines(working, voice))
    flow.items([_load_words(load, each, site.trench.depth, voice) for load in site.loads for each in load.side_loads()])
    if has_log(site):
        _log(flow, working, voice)
    _layers(flow, working, voice)
    if not working.design.is_undesigned:
        _pressures(flow, working, voice)


def _input_lines(working: Calculation, voice: Voice) -> list[str]:
    site = working.site
    trench, material = site.trench, site.pipe.material if site.pipe else None
    given = {
        "trench": True,
        "water": trench.water_depth is not None,
        "dry": trench.water_depth is None,
        "pipe": material,
        "pipe_size": site.pipe and not material,
        "temperature": trench.temperature_rise,
        "basis": working.problem.is_embedded,
        site.basis.code: True,
        "deflection_limit": site.basis.deflection_limit,
    }
    words = {"shape": site.basis.shape, "coefficients": site.basis.coefficients, "material": material or "none"}
    return voice.say_those(
        "report.input",
        given,
        trench=trench,
        wall=tables.system_words(trench.wall, voice),
        pipe=site.pipe,
        basis=site.basis,
        gamma=working.problem.code.gamma,
        length=working.problem.pipe.length,
        **{key: voice.entry(f"stretches.words.{word}")[0] for key, word in words.items()},
    )


def _log(flow: Flow, working: Calculation, voice: Voice) -> None:
    site = working.site
    toe = site.trench.depth + (working.shoring.embedment if working.shoring else 0.0)
    drawing, end = log_drawing(site, toe, flow.area.width, voice), log_end(site)
    flow.heading(voice.say("ground.log.title", name=site.boring).strip(), 1, keep=drawing.height)
    flow.figure(drawing)
    if drawn_depth(site, toe) < end < math.inf:
        flow.paragraph(voice.say("ground.log.goes_on", end=end), _NOTE_SIZE)


def _layers(flow: Flow, working: Calculation, voice: Voice) -> None:
    site, problem = working.site, working.problem
    layers = placed_layers(site)
    solved = zip(layers, problem.soil.strata, problem.soil_moduli, strict=True)
    flow.table(voice.say_all("report.layers"), [_layer_row(*each, voice) for each in solved])
    if any(layer.values.kind for layer in layers):
        flow.paragraph(voice.say("ground.log.marks"), _NOTE_SIZE)
    if site.basis.silt and any(layer.values.kind == "silt" for layer in layers):
        flow.paragraph(voice.say("ground.log.silt", reading=voice.say(f"ground.silt_as.{site.basis.silt}")), _NOTE_SIZE)


def _layer_row(layer: PlacedLayer, solved: Stratum, modulus: float, voice: Voice) -> list[str]:
    show, values = voice.show, layer.values
    inferred = {*layer.inferred, *(["modulus"] if values.kind and not values.modulus else [])}

    def marked(text: str, key: str) -> str:
        return f"{text}*" if key in inferred else text

    blows = "" if values.spt is None else f"(N\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}{values.spt})"
    return [
        " ".join(filter(None, (str(layer.number), layer.name, blows))),
        show(solved.top, "m"),
        marked(show(layer.unit_weight, "kN/m³"), "unit_weight"),
        marked(show(solved.cohesion, "kPa"), "cohesion") if solved.phi else "–",
        marked(show(solved.phi, "°"), "phi"),
        marked(drawings.strength_words(solved, voice), "undrained_strength") if solved.has_su else "–",
        show(solved.ka, ".3"),
        show(solved.kp, ".2"),
        f"kh = {show(values.kh, '.0 kN/m³')}" if values.kh else marked(f"Es = {show(modulus, '.0 kPa')}", "modulus"),
    ]


def _pressures(flow: Flow, working: Calculation, voice: Voice) -> None:
    ground, trench, show = working.problem.soil.as_entered, working.site.trench, voice.show
    flow.paragraph(voice.say("report.formulas.pressures"), _NOTE_SIZE)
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


def _load_words(load: Load, acting: SingleLoad, depth: float, voice: Voice) -> str:
    thrust = side_diagram([acting], np.linspace(0, depth, 41), depth).resultant()
    name = load.name or voice.say(f"report.loads.kinds.{load.kind}")
    name = f"{name}, {side_words(load, voice)}" if load.side else name
    values = {"name": name, "load": acting, "P": thrust, "peak": peak_pressure([acting], depth)}
    return " ".join(voice.say(f"report.loads.{key}", **values) for key in (type(acting).__name__.lower(), "effect"))
