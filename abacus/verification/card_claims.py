"""What one line of a card claims, in whatever layout it was printed, and whether that is true."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from abacus.base.errors import InputError
from abacus.cards.cases import CardCase, Table, site_at
from abacus.cards.kit import LineMembers, as_given, box_rating, box_trials, fitted, grounds_of, named_kit
from abacus.cards.rows import CardRow, row_of
from abacus.designs.trench import calculation_of
from abacus.sites.soils.defaults import blows_for
from abacus.text.wording import Voice
from sweeps.design.kits import Trial
from sweeps.design.limits import in_clay_of
from sweeps.design.problem import STIFF_CLAY
from sweeps.design.rating import rate_trials
from sweeps.design.search.systems import as_chosen

PIPE_TOO_LONG = "no pipe over"
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


class KitClaim(NamedTuple):
    members: LineMembers
    widths: Sequence[float]
    timber_faults: Callable[[CardRow], list[str]]  # how its words for timber differ from what was checked
    pipe: float | None
    movement: float | None
    box: float | None = None  # kPa
    su: float | None = None
    blows: float | None = None
    no_clay: bool = False
    states_su: bool = True  # a card of 0.2.0 had no place for one


class PrintedCase(NamedTuple):
    page: int
    ground: Table
    voice: Voice
    name: str  # as a reader finds it on the page
    case: CardCase
    claim: KitClaim | None  # None if it cannot be read
    is_refusal: bool = False


def numbers(text: str) -> list[float]:
    return [float(found.replace(",", ".")) for found in _NUMBER.findall(text)]


def faults_of(line: PrintedCase, case: CardCase) -> list[str]:
    if not (claim := line.claim):
        return ["the line cannot be read"]
    if list(claim.widths) != sorted(claim.widths) or len(claim.widths) > 2:
        return ["its widths are no range"]
    return list(dict.fromkeys(text for width in claim.widths for text in _faults_at(line, claim, case, width)))


def _faults_at(line: PrintedCase, claim: KitClaim, case: CardCase, width: float) -> list[str]:
    members = claim.members._replace(width=width)
    try:
        grounds = grounds_of(line.ground, case, members)
        kit = named_kit(grounds)
    except InputError as error:
        return [str(error)]
    trials, wide = as_given(grounds.trials(kit)), f"{kit.width:g} m wide"
    choice = as_chosen(kit, [problem for _, problem in trials])
    failures = [(each.depth, found.failed) for each, found in zip(choice.problems, choice.outcomes, strict=True)]
    if at_the_deep_end := [name for depth, failed in failures if depth == grounds.depth for name in failed]:
        return [f"fails {', '.join(dict.fromkeys(at_the_deep_end))}, {wide}"]
    if unsound := sorted({depth for depth, failed in failures if failed}):
        return [f"fails at a depth of {depth:g} m, {wide}" for depth in unsound]
    site = fitted(site_at(line.ground, case, case.band.deep), members)
    row = row_of(case, members, site, calculation_of(choice, grounds, line.voice))
    rating = box_rating(line.ground, box_trials(grounds, kit.width, claim.su))
    return [*_false_su(claim, trials, wide), *claim.timber_faults(row), *_false_figures(claim, row, rating)]


def _holds_in_clay(trials: Sequence[Trial], su: float) -> bool:
    return all(outcome.holds for outcome in rate_trials(in_clay_of(trials, su)))


def _false_su(claim: KitClaim, trials: Sequence[Trial], wide: str) -> Iterator[str]:
    if claim.no_clay or not any(trial.problem.lacks_su for trial in trials):
        return
    if not claim.states_su:
        if not _holds_in_clay(trials, STIFF_CLAY):
            yield f"fails if its layers with no su are clay, even of su = {STIFF_CLAY:g} kPa"
    elif not (su := claim.su):
        yield "it gives no least su, in ground that may be clay"
    else:
        # As for a design, a stiff clay is tried too: forces need not fall steadily with su.
        for strength in (su, max(su, STIFF_CLAY)):
            if not _holds_in_clay(trials, strength):
                yield f"fails with su = {strength:g} kPa, {wide}"
        if (claim.blows or 0) < blows_for(su):
            yield f"its su needs N = {blows_for(su)}"


def _false_figures(claim: KitClaim, row: CardRow, rating: float | None) -> Iterator[str]:
    if row.longest_pipe_m and (claim.pipe is None or claim.pipe > row.longest_pipe_m + 1e-6):
        yield f"{PIPE_TOO_LONG} {row.longest_pipe_m:g} m passes the struts"
    if row.movement_mm and (claim.movement is None or claim.movement < row.movement_mm - 1e-6):
        yield f"the ground moves {row.movement_mm:.1f} mm"
    if claim.box is None and claim.members.wall == "box":
        yield "it gives no rating for the box"
    if claim.box is not None and (rating is None or claim.box < rating - 1e-6):
        yield "a box of that rating does not serve"
