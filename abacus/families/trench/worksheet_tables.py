"""The worksheet's printed tables."""

import math

from abacus.drawing import style
from abacus.families.family import sheet_code
from abacus.families.trench import worksheet_members as carried
from abacus.families.trench import worksheet_rules as rules
from abacus.families.trench.grid import TrenchContext
from abacus.inputs.catalogues.sections import trench_tables
from abacus.inputs.quantities import MOST_LEVELS
from abacus.paper.flow import Flow
from abacus.text.wording import NO_BREAK

_Rows = list[list[str]]
_ACROSS = 3  # columns of a long table
_NONE = "–"


def tables(flow: Flow, context: TrenchContext) -> None:
    def table(name: str, rows: _Rows, more: list[str] | None = None, across: int = 1) -> None:
        """more: headings after the wording's. across: how many columns the rows are dealt into."""
        flow.paragraph(context.say(f"worksheet.{name}.title", **units), bold=True)
        header = [*context.say_all(f"worksheet.{name}.header", **units), *(more or ())]
        flow.table(header * across, _dealt(rows or [[_NONE] * len(header)], across), size=style.SMALL)

    voice, members = context.voice, context.grid.members
    units = {"M": voice.unit("kN·m/m"), "p": voice.unit("kPa"), "F": voice.unit("kN/m")}
    flow.new_page()
    flow.heading(context.say("worksheet.tables"))
    table("coefficients", _coefficient_rows(context), across=_ACROSS)
    table("forces", _force_rows(context))
    table("passages", _passage_rows(context))
    flow.new_page()
    table("piles", _pile_rows(context), across=_ACROSS)
    table("planks", _plank_rows(context), [voice.show(plank, "cm") for plank in rules.PLANKS_CM])
    table("sections", _wale_rows(context), [pole.name for pole in carried.poles(members)])
    table("struts", _strut_rows(context), [voice.show(length, "m") for length in rules.STRUT_LENGTHS])


def _dealt(rows: _Rows, across: int) -> _Rows:
    """Down the first column, and on down the next."""
    height = math.ceil(len(rows) / across)
    padded = rows + [[""] * len(rows[0])] * (height * across - len(rows))
    return [[cell for row in padded[line::height] for cell in row] for line in range(height)]


def _limit(context: TrenchContext, value: float, si_unit: str) -> str:
    """Without its unit, which the table's title gives. There is none where the code has no such check."""
    if math.isinf(value):
        return "∞"
    return context.voice.show(value / context.voice.unit_size(si_unit)) if value else _NONE


def _coefficient_rows(context: TrenchContext) -> _Rows:
    return [
        [context.voice.show(phi, "°"), *context.labels(rules.coefficients(phi, context.grid.passive_factor), ".2")]
        for phi in rules.TABLED_PHIS
    ]


def _force_rows(context: TrenchContext) -> _Rows:
    def written(formula: rules.Formula) -> str:
        terms = [f"{context.voice.show(factor)}·{term}".replace("s·s", "s²") for term, factor in formula.items()]
        return f" +{NO_BREAK}".join(terms)

    return [
        [f"{count}{ground}", *map(written, rules.formulas(count, ground).values()), *[_NONE] * (MOST_LEVELS - count)]
        for count in map(int, trench_tables()["worksheet"]["levels"])
        for ground in rules.GROUND_CLASSES
    ]


def _pile_rows(context: TrenchContext) -> _Rows:
    return [
        [
            str(number),
            _limit(context, piles.moment, "kN·m/m"),
            _limit(context, piles.plank_pressure, "kPa"),
            piles.section.name,
            context.voice.show(piles.spacing, ".2"),
            context.voice.show(piles.ratio, ".1"),
        ]
        for number, piles in enumerate(carried.pile_table(context.grid.members), 1)
    ]


def _plank_rows(context: TrenchContext) -> _Rows:
    def limits(spacing: float) -> list[str]:
        return [_limit(context, pressure, "kPa") for pressure in carried.plank_pressures(context.grid.members, spacing)]

    return [[context.voice.show(spacing, ".2"), *limits(spacing)] for spacing in rules.SPACINGS]


def _passage_rows(context: TrenchContext) -> _Rows:
    return [
        [
            context.voice.show(carried.longest_pipe(context.grid.members, passage), "m"),
            passage_text(context, passage),
            ", ".join(wale_sheets(passage)),
            context.voice.show(carried.strut_factor(context.grid.members, passage.layout)),
        ]
        for passage in rules.PASSAGES
    ]


def passage_text(context: TrenchContext, passage: rules.Passage) -> str:
    layouts, struts = (context.voice.entry(f"trench.case.{field}") for field in ("wale", "struts"))
    return f"{layouts[passage.layout]}; {struts['out' if passage.strut_out else 'in']}"


def wale_sheets(passage: rules.Passage) -> list[str]:
    return [sheet_code("DW", struts, passage.layout) for struts in ("in", "out")[: 1 + passage.strut_out]]


def _wale_rows(context: TrenchContext) -> _Rows:
    members = context.grid.members
    return [
        [
            wale.name,
            context.voice.show(rules.width_taken(members, wale), ".2"),
            *(_limit(context, carried.bearing_force(members, pole, wale), "kN/m") for pole in carried.poles(members)),
        ]
        for wale in carried.by_mass(members.steel)
    ]


def _strut_rows(context: TrenchContext) -> _Rows:
    return [
        [section.name, *(_limit(context, force, "kN/m") for force in forces)]
        for section, forces in carried.strut_table(context.grid.members)
    ]
