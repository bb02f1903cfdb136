"""The worksheet: a blank page, its tables, and the page filled in for one trench."""

from collections.abc import Mapping

from abacus.drawing import style
from abacus.families.family import sheet_code
from abacus.families.member_basis import basis_line, basis_warnings
from abacus.families.trench import worksheet_rules as rules
from abacus.families.trench.examples import published_pages
from abacus.families.trench.grid import TrenchContext
from abacus.families.trench.pile_embedment import WATER_DEPTHS
from abacus.families.trench.water import NO_SAND, plank_allowance
from abacus.families.trench.worksheet_members import tallest_pipe
from abacus.families.trench.worksheet_steps import Filled, OffTheSheetsError, Strength, WorksheetTrench, follow
from abacus.families.trench.worksheet_tables import passage_text, tables, wale_sheets
from abacus.inputs.catalogues.sections import trench_tables
from abacus.paper.flow import Flow
from solvers.earth.pressures import WATER_UNIT_WEIGHT
from solvers.walls.braced import EQUIPMENT_LOAD, OVERDIG
from sweeps import worksheet as wall

_SHARES = (0.6, 9.6, 2.4, 5.8)
_BLANK_ROW = 17.0  # mm, room to write
_FAMILIES = {"push": ["WF"], "embedment": ["WF"], "wales": ["DW"]}


def worksheets(flow: Flow, context: TrenchContext) -> None:
    _page(flow, context, "blank", _FAMILIES, {})
    flow.paragraph(context.say("worksheet.blank_note"), style.SMALL)
    flow.items(context.say_all("worksheet.notes", **_printed_rules(context)), size=style.SMALL)
    tables(flow, context)
    example, stretch = published_pages(context), example_stretch()
    try:
        filled = follow(example.grid, stretch)
    except OffTheSheetsError:
        # With weak enough materials, no section of the published grid serves.
        flow.paragraph(context.say("worksheet.no_example"))
    else:
        _page(flow, example, "filled", _sheets_read(filled), _results(example, stretch, filled))
    members = context.grid.members
    basis = [basis_line(context.voice, members, steel=True, timber=True), *basis_warnings(context.voice, members)]
    flow.paragraph(" ".join(basis), style.SMALL)
    flow.new_page()


def example_stretch() -> WorksheetTrench:
    given = trench_tables()["worksheet"]["example"]
    return WorksheetTrench(**given | {soil: Strength(**given[soil]) for soil in ("above", "below")})


def _page(
    flow: Flow, context: TrenchContext, title: str, sheets: Mapping[str, list[str]], results: Mapping[str, object]
) -> None:
    flow.new_page()
    flow.heading(context.say(f"worksheet.{title}"))
    numbers = _printed_rules(context)
    rows = [
        [
            str(number),
            context.voice.fill(box["step"], **numbers),
            "\n".join(context.refer(code) for code in sheets.get(name, ())),
            context.voice.fill(box[title], **results),
        ]
        for number, (name, box) in enumerate(context.voice.entry("trench.worksheet.boxes").items(), 1)
    ]
    flow.table(context.say_all("worksheet.header"), rows, shares=_SHARES, least_height=0 if results else _BLANK_ROW)


def _printed_rules(context: TrenchContext) -> dict[str, object]:
    return {
        "rules": rules,
        "wall": wall,
        "lightest": context.grid.unit_weight,
        "heaviest": context.grid.unit_weight + rules.EXTRA_UNIT_WEIGHT,
        **NO_SAND,
        "tallest": tallest_pipe(context.grid.members),
        "water": WATER_UNIT_WEIGHT,
        "low": WATER_DEPTHS["low"],
        "on_water": plank_allowance(1.0),
        "Q": EQUIPMENT_LOAD,
        "overdig": OVERDIG,
    }


def _sheets_read(filled: Filled) -> dict[str, list[str]]:
    embedment = [sheet_code("WF", *filled.wall.sheet)]
    return {"push": embedment, "embedment": embedment, "wales": wale_sheets(filled.passage)}


def _results(context: TrenchContext, stretch: WorksheetTrench, filled: Filled) -> dict[str, object]:
    def lines(key: str, items: list[dict[str, object]]) -> str:
        return "\n".join(context.say(f"worksheet.lines.{key}", **item) for item in items)

    levels: list[dict[str, object]] = [
        {"n": number, "level": level, "wale": level.wale.name + "*" * level.stiffened}
        for number, level in enumerate(filled.levels, 1)
    ]
    return {
        **filled.symbols,
        "site": stretch,
        "found": filled,
        "built": filled.wall,
        "count": len(levels),
        "depths": [level.depth for level in filled.levels],
        "ground": rules.ground_class(filled.symbols),
        "length": stretch.depth + filled.wall.embedment,
        "passage": passage_text(context, filled.passage),
        "forces": lines("force", levels),
        "wales": lines("wale", levels),
        "struts": lines("strut", levels),
    }
