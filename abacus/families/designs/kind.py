"""The designs booklet and its one family, KT."""

from typing import Any

from abacus.base.choices import Paper
from abacus.charts.model import Chart
from abacus.families.designs.front import front_matter
from abacus.families.designs.grid import DesignsContext, DesignsGrid, KitCase, cases, pumped_code
from abacus.families.family import Family, Kind
from abacus.paper.page import Page
from abacus.paper.title_block import Heading
from solvers.shallow.pressure import UNSHORED_DEPTH


def _chart(context: DesignsContext, case: KitCase) -> Chart:
    from abacus.families.designs.values import sheet_chart  # start-up: other booklets need no designs

    return sheet_chart(context, case)


def _page(context: DesignsContext, case: KitCase, heading: Heading, paper: Paper) -> Page:
    from abacus.families.designs.page import kit_page  # start-up, as above

    return kit_page(context, case, heading, paper)


def _values(grid: DesignsGrid, case: KitCase) -> dict[str, Any]:
    from abacus.families.designs.values import sheet_values  # start-up, as above

    return sheet_values(grid, case)


def _screen(context: DesignsContext, case: KitCase, page: Page) -> dict[str, Any]:
    from abacus.families.designs.screen import screen_values  # start-up, as above

    return screen_values(context, case, page)


KT = Family(
    "KT",
    cases,
    _chart,
    needs=lambda grid, case: filter(None, [pumped_code(grid, case)]),
    page=_page,
    values=_values,
    screen=_screen,
    band=lambda grid: (grid.band, UNSHORED_DEPTH),
    tabbed_by=("job", lambda grid: [job.name for job in grid.jobs]),
)

DESIGNS = Kind(
    DesignsGrid,
    [KT],
    sections=(),
    front_matter=front_matter,
    member_keys=("grid", "members"),
    is_read_by_ruler=False,
    sheets_worth_workers=2,
)
