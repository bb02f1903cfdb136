"""The trench booklet's explanations, examples and tables."""

import math
from itertools import zip_longest
from typing import Any

from abacus.families.explanations import explain
from abacus.families.family import sheet_code
from abacus.families.member_basis import explain_basis
from abacus.families.trench.capacities import LevelForce
from abacus.families.trench.examples import published_grid, published_pages
from abacus.families.trench.grid import MemberGrid, TrenchContext
from abacus.families.trench.references import forces_code
from abacus.families.trench.wall_chart import basis
from abacus.families.trench.water import NO_SAND, THICKEST_PLANK_CM
from abacus.inputs.catalogues.sections import pipe_widths, steel_sections, trench_tables
from abacus.paper.flow import Flow
from solvers.earth.coefficients import TABLE_PHI, caquot_kerisel
from solvers.earth.strata import SOFT_FROM
from solvers.members.code import least
from solvers.members.sections import SteelSection
from solvers.members.struts import strut_length
from solvers.members.wales import LAYOUTS
from solvers.walls.braced import EQUIPMENT_LOAD, OVERDIG, RECTIFIED_STRUT_FACTOR
from solvers.walls.many_levels import solve_beam
from sweeps.trench import wall_rows

_PHI_COLUMNS = 4


def front_matter(flow: Flow, context: TrenchContext) -> None:
    grid = context.grid
    explain(flow, context, "whole_design")
    explain(flow, context, f"procedure.{context.layout}")
    rules = {"gamma": grid.unit_weight, "soft_from": SOFT_FROM, "factor": RECTIFIED_STRUT_FACTOR, "Q": EQUIPMENT_LOAD}
    explain(flow, context, "choices", **rules)
    _examples(flow, context)
    lagging = {**NO_SAND, "thickest": THICKEST_PLANK_CM, "soft_from": SOFT_FROM}
    assumptions = basis(context, [grid.first_strut])
    explain(flow, context, "limits", basis=assumptions, dug=grid.first_strut + OVERDIG, **lagging)
    explain_basis(flow, context, grid.members, timber=True)
    _coefficients(flow, context)
    _soils(flow, context)
    _widths(flow, context)
    _sections(flow, context)


def _examples(flow: Flow, context: TrenchContext) -> None:
    explain(flow, context, "examples")
    examples = published_pages(context)
    for number, example in enumerate(trench_tables()["examples"], 1):
        case, published = example["case"], example["published"]
        trench = published_grid().trench(case["depth"], case["water"])
        wall = trench.solve(case["struts"], case["shape"], case["thrust"], case["cohesion"], case["phi"])
        exact = dict(zip(published, wall_rows(case["thrust"], wall)[1:], strict=True))
        whole_case = (case["depth"], case["shape"], case["water"], case["cohesion"])
        codes = [sheet_code(f"ES{number}", *whole_case)]
        if number == 2 and context.layout == "quadrant":
            codes = [forces_code(*whole_case[:3]), sheet_code("ES2b", case["depth"], *whole_case[2:])]
        flow.paragraph(context.say(f"examples.case_{number}", sheets=[examples.refer(code) for code in codes], **case))
        if len(codes) == 2:
            flow.paragraph(_trial(context, case, exact))
        units = [context.axis(name).unit for name in published]
        rows = [
            [
                context.say(f"examples.{name}"),
                *(context.voice.show(v, f"{spec} {u}") for v, u in zip(values.values(), units, strict=True)),
            ]
            for name, values, spec in (("published", published, ""), ("exact", exact, "3s"))
        ]
        flow.table(["", *published], rows)
    flow.paragraph(_published_wale(examples, exact["F2"]))


def _published_wale(context: TrenchContext, force: float) -> str:
    """What the second wale of Example 2 admits by this booklet's code."""
    given = trench_tables()["examples"][1]["second_wale"]
    level = LevelForce.of(context.grid.members, LAYOUTS[given["layout"]], given["spacing"])
    admitted = least(level.wale(steel_sections([given["section"]])[0]))
    return context.say("examples.wale", wale=given["section"], admitted=admitted, F2=force)


def _trial(context: TrenchContext, case: dict[str, Any], exact: dict[str, float]) -> str:
    """The published first guess of Example 2, and where the iteration ends."""
    trench, struts = published_grid().trench(case["depth"], case["water"]), case["struts"]
    guess = trench_tables()["examples"][1]["first_guess"]
    reaction = solve_beam(trench.load(case["thrust"], case["shape"], struts[0]), struts, guess).base_shear
    resistance = trench.resistance(case["cohesion"], case["phi"], guess)
    return context.say("examples.trial", guess=guess, Ci=reaction, R=resistance, f=exact["f"], V=exact["V"])


def _coefficients(flow: Flow, context: TrenchContext) -> None:
    phis = range(int(TABLE_PHI[0]), int(TABLE_PHI[1]) + 1)
    show = context.voice.show
    entries = [[show(phi, "°"), *(show(k, ".2") for k in caquot_kerisel(float(phi)))] for phi in phis]
    rows = len(entries) // _PHI_COLUMNS
    explain(flow, context, "tables.coefficients", keep=60)
    flow.table(
        ["φ", "Ka", "Kp"] * _PHI_COLUMNS, [[c for entry in entries[row::rows] for c in entry] for row in range(rows)]
    )


def _soils(flow: Flow, context: TrenchContext) -> None:
    def between(values: list[float], unit: str) -> str:
        return " – ".join(context.labels(dict.fromkeys(values), unit))

    explain(flow, context, "tables.soils", keep=55)
    rows = [
        [context.say(f"soil.{name}"), between(soil["cohesion"], "kPa"), between(soil["phi"], "°")]
        for name, soil in trench_tables()["soils"].items()
    ]
    flow.table(["", "c′", "φ′"], rows)


def _widths(flow: Flow, context: TrenchContext) -> None:
    explain(flow, context, "tables.widths", keep=90)
    materials = {name: pipe for name, pipe in trench_tables()["pipes"].items() if "widths" in pipe}
    columns = [
        [context.say("tables.widths.row", diameter=diameter, width=width) for diameter, width in pipe_widths(name)]
        for name in materials
    ]
    header = [context.say(f"tables.widths.{name}", **pipe) for name, pipe in materials.items()]
    flow.table(header, list(zip_longest(*columns, fillvalue="")), shares=[1] * len(header))


def _sections(flow: Flow, context: TrenchContext) -> None:
    sections, show = context.grid.members.steel, context.voice.show
    explain(flow, context, "tables.sections", keep=35)
    rows = [
        [
            section.name,
            *(show(value * 1e3, ".0") for value in (section.height, section.flange_width)),
            show(section.area * 1e4, ".1"),
            show(section.modulus * 1e6, ".0"),
            show(section.mass, ".1"),
            show(_width_taken(context.grid.members, section), ".2"),
        ]
        for section in sections
    ]
    flow.table(context.say_all("tables.sections.header"), rows)


def _width_taken(members: MemberGrid, wale: SteelSection) -> float:
    """The trench's width less the strut's length, rounded down to a centimetre so that no strut is taken short."""
    thinnest = min(float(section.flange_thickness) for section in members.steel)
    return math.floor(-100 * float(strut_length(0, wale.height, thinnest)) + 1e-9) / 100
