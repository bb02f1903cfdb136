"""A reading drawn on the sheet of its own case, on the grid or off it."""

import math
from typing import Any

from abacus.base.choices import Paper
from abacus.base.messages import Message
from abacus.booklets.file import load_booklet
from abacus.booklets.pages import sheet_page
from abacus.booklets.plan import Planned
from abacus.exact.braced_wall import ReadingCase
from abacus.exact.results import Reading
from abacus.families.family import sheet_code
from abacus.families.trench.examples import published_grid
from abacus.families.trench.wall_chart import WallCase
from abacus.inputs.validation import FieldError
from abacus.render.sheet import Sheet
from abacus.text.wording import Voice


def reading_sheet(case: ReadingCase, reading: Reading, voice: Voice, paper: Paper) -> Sheet:
    """Two levels are drawn in the direct layout, where one line holds the whole reading."""
    published, one_level = published_grid(), len(case.struts) == 1
    nearest = min(published.cohesions, key=lambda cohesion: abs(cohesion - case.cohesion))
    levels = published.one_level if one_level else published.two_levels
    longest = max(levels.longest_embedment, math.ceil(reading.embedment_m))
    trench = case.trench()
    grid: dict[str, Any] = {
        "unit_weight": trench.unit_weight,
        "surcharge": trench.surcharge,
        "passive_factor": trench.passive_factor,
        "first_strut": case.struts[0],
        "shapes": [case.shape],
        "soils": [{"cohesion": case.cohesion, "phi": sorted({*published.phis(nearest), case.phi})}],
        "one_level": {"depths": []},
        "two_levels": {"walls": []},
    }
    if one_level:
        grid["one_level"] = {"depths": [case.depth], "longest_embedment": longest}
    else:
        walls = [{"depth": case.depth, "second_strut": case.struts[1]}]
        grid["two_levels"] = {"walls": walls, "longest_embedment": longest}
    try:
        booklet = load_booklet(
            "trench", {"language": voice.language, "units": voice.units, "paper": paper, "grid": grid}
        )
    except FieldError as error:
        if "grid" not in error.location:
            raise
        raise FieldError(
            ("struts",), list(case.struts), Message("refusals.sheets.lowest_level", cause=error.allowed)
        ) from None
    mark = {"thrust": reading.thrust_kN_m, "phi": case.phi}
    wall = WallCase(case.depth, case.shape, case.water, case.cohesion)
    family = "ES1" if one_level else "ES2"
    sheet = Planned(sheet_code(family, *wall), family, wall)
    return Sheet(sheet.code, sheet_page(booklet, booklet.context(mark=mark), sheet))
