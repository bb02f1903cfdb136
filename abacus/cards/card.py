"""A card as its caller gets it."""

from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from abacus.base.choices import Paper
from abacus.cards.cases import Table
from abacus.cards.choosing import chosen_rows
from abacus.cards.page import SIDES, card_pages
from abacus.cards.rows import CardRow
from abacus.cards.searching import lightest_rows
from abacus.cards.situations import situations
from abacus.designs.cautions import water_is_unstated
from abacus.outputs.progress import in_parallel
from abacus.paper.page import Page
from abacus.sites.site import Site
from abacus.text.wording import Voice

_DEPTH_WORTH_WORKERS = 3.0  # m; a shallower card is done before a worker has started


@dataclass(frozen=True)
class Card:
    rows: list[CardRow]  # by situation, then depth, then water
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
) -> tuple[Card, list[Page]]:
    letters, deep = list(situations(ground)), ground["trench"]["depth"] > _DEPTH_WORTH_WORKERS
    found = in_parallel(partial(lightest_rows, ground, voice), letters, jobs, 2 + (not deep), "card")
    rows = chosen_rows(ground, [row for block in found for row in block], voice)
    pages = card_pages(ground, rows, paper, voice, typical)
    applies = {"more_sheets": len(pages) > SIDES, "nothing": not any(row.site for row in rows)}
    # The page is for the field, and this is for whoever wrote the file.
    unstated = voice.say_those("design.warnings", {"water_unstated": water_is_unstated(Site.checked(ground))})
    warnings = voice.say_those("card.warnings", applies, paper=paper, pages=len(pages))
    return Card(rows, paper, warnings=[*warnings, *unstated]), pages
