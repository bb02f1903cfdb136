"""A card as its caller gets it."""

from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from abacus.base.choices import Paper
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.cards.cases import Table, Water, surcharges
from abacus.cards.choosing import rows_of_blocks, shared_blocks
from abacus.cards.page import card_page
from abacus.cards.rows import CardRow
from abacus.designs.cautions import water_is_unstated
from abacus.outputs.progress import in_parallel
from abacus.paper.page import Page
from abacus.sites.site import Site
from abacus.text.wording import Voice

_DEPTH_WORTH_WORKERS = 3.0  # m; a shallower card is done before a worker has started
_GIVEN_UP: tuple[Water, ...] = ("logged", "drained")  # lines of their own, in turn, on a page that overflows


@dataclass(frozen=True)
class Card:
    rows: list[CardRow]  # by surcharge, then depth, then water
    paper: Paper
    path: Path | None = None
    warnings: list[str] = field(default_factory=list)

    @property
    def exit_status(self) -> int:
        return 0 if any(row.site for row in self.rows) else 1

    def to_dict(self) -> dict[str, Any]:
        return {"rows": [row.to_dict() for row in self.rows], "paper": self.paper, "warnings": self.warnings}


def printed_card(
    ground: Table, paper: Paper, voice: Voice, jobs: int | None, typical: bool = False
) -> tuple[Card, Page]:
    rows = lightest = _rows(ground, voice, jobs)
    waters = iter(_GIVEN_UP)
    while not (printed := card_page(ground, rows, paper, voice, typical)):
        if (water := next(waters, None)) is None:
            raise InputError(Message("refusals.cards.too_long"))
        rows = _shared(ground, voice, rows, water, jobs)
    page, used = printed
    applies = {
        "larger_paper": used != paper,
        "shared": rows is not lightest,
        "nothing": not any(row.site for row in rows),
    }
    # The page is for the field, and this is for whoever wrote the file.
    unstated = voice.say_those("design.warnings", {"water_unstated": water_is_unstated(Site.checked(ground))})
    return Card(rows, used, warnings=[*voice.say_those("card.warnings", applies, paper=paper), *unstated]), page


def _rows(ground: Table, voice: Voice, jobs: int | None) -> list[CardRow]:
    blocks = surcharges(ground)
    deep = ground["trench"]["depth"] > _DEPTH_WORTH_WORKERS
    found = in_parallel(partial(rows_of_blocks, ground, voice), blocks, jobs, len(blocks) + (not deep), "card")
    return [row for block in found for row in block]


def _shared(ground: Table, voice: Voice, rows: list[CardRow], water: Water, jobs: int | None) -> list[CardRow]:
    blocks = [[row for row in rows if row.case.surcharge == surcharge] for surcharge in surcharges(ground)]
    found = in_parallel(partial(shared_blocks, ground, voice, water), blocks, jobs, len(blocks), "card")
    return [row for block in found for row in block]
