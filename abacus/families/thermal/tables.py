"""The areas of the struts on the sheets, and the table of what every section carries."""

import math
from itertools import zip_longest

from abacus.drawing import style
from abacus.families.explanations import explain
from abacus.families.member_basis import basis_warnings, strut_load_notes
from abacus.families.thermal.grid import ThermalContext
from abacus.inputs.catalogues.sections import all_section_names, steel_sections, trench_tables
from abacus.paper.flow import Flow
from solvers.arrays import floats
from solvers.members.sections import CM2_PER_M2

_STRUTS_PER_ROW = 4
_LENGTHS = (1.5, 2, 3, 4, 5, 6, 8, 10, 12, 13, 14, 15)  # m; no section of the catalogue serves at 16


def area_table(context: ThermalContext) -> list[list[str]]:
    """For the foot of a sheet, its header first. The areas grow down each column."""
    pairs = [(name, context.voice.show(area * CM2_PER_M2, ".1")) for name, area in context.grid.areas()]
    height = math.ceil(len(pairs) / _STRUTS_PER_ROW)
    columns = [pairs[start : start + height] for start in range(0, len(pairs), height)]
    rows = [[cell for pair in row for cell in pair] for row in zip_longest(*columns, fillvalue=("", ""))]
    return [context.say_all("struts.header") * len(columns), *rows]


def strut_table(flow: Flow, context: ThermalContext) -> None:
    grid, voice = context.grid, context.voice
    code = grid.member_code()
    catalogue = trench_tables()["sections_1997"] if code.is_superseded else all_section_names()
    own = [row.name for row in grid.own_sections]
    sections = steel_sections(list(dict.fromkeys([*own, *catalogue])), grid.own_sections)

    def rounded_down(force: float) -> str:
        whole = math.floor(force)
        return voice.show(whole / voice.unit_size("kN")) if whole > 0 else "–"

    explain(flow, context, "struts", keep=50, unit=voice.unit("kN"))
    for note in [*strut_load_notes(voice, grid), *basis_warnings(voice, grid, grid.own_sections, own)]:
        flow.paragraph(note)
    rows = [
        [
            section.name,
            voice.show(section.area * CM2_PER_M2, ".1"),
            *map(rounded_down, code.strut_force(section, floats(_LENGTHS))),
        ]
        for section in sections
    ]
    flow.table([*context.say_all("struts.header"), *context.labels(_LENGTHS, "m")], rows, style.SMALL)
