"""The least su and the widths within which each kit holds, on every line that names it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from abacus.cards.cases import CardCase, Table
from abacus.cards.kit import as_given, box_rating, box_trials, with_stiffeners
from abacus.cards.rows import CardKit, CardRow
from abacus.designs.bounding import limit_conditions
from abacus.designs.grounds import Grounds
from abacus.designs.movement import greatest_movement
from abacus.text.wording import Voice, plain
from sweeps.design.kits import Kit, Trial
from sweeps.design.limits import KitLimits, in_clay_of, least_strengths, width_ranges
from sweeps.design.rating import rate_trials
from sweeps.design.shoring import Shoring

GroundsOf = Callable[[CardCase], Grounds]


def limited(ground: Table, kits: Sequence[CardKit], grounds_of: GroundsOf, voice: Voice) -> list[CardRow]:
    """The kits' rows, with the limits that hold in all the rows of each."""
    # The deepest first: the search for a limit begins with the first trial.
    grounds = [list(dict.fromkeys(grounds_of(row.case) for row in _deepest_first(kit))) for kit in kits]
    built = [_as_printed(kit.rows[0]) for kit in kits]
    duties = [
        [trial for each in own for trial in as_given(each.trials(kit))] for kit, own in zip(built, grounds, strict=True)
    ]
    strengths = least_strengths(duties)
    stated = [strength if strength and math.isfinite(strength) else None for strength in strengths]
    ratings: list[dict[Grounds, float | None]] = []
    for kit, own, trials, su in zip(built, grounds, duties, stated, strict=True):
        trials[:0] = in_clay_of(trials, su)
        boxes = {each: box_trials(each, kit.width, su) for each in own}
        ratings.append({each: box_rating(ground, boxed) for each, boxed in boxes.items()})
        trials += [trial for each, boxed in boxes.items() if ratings[-1][each] for trial in boxed]
    limits = map(KitLimits, stated, (each == math.inf for each in strengths), width_ranges(duties))
    rows = [
        _with_limits(row, own, rated[grounds_of(row.case)], voice)
        for kit, own, rated in zip(kits, limits, ratings, strict=True)
        for row in kit.rows
    ]
    return _with_movements(rows, grounds_of)


def _deepest_first(kit: CardKit) -> list[CardRow]:
    return sorted(kit.rows, key=lambda row: (row.case.band.deep, -row.case.level, row.case.situation), reverse=True)


def _as_printed(row: CardRow) -> Kit:
    assert row.built and row.kit
    return with_stiffeners(row.built, row.kit.stiffeners)


def _with_limits(row: CardRow, limits: KitLimits, rating: float | None, voice: Voice) -> CardRow:
    conditions = [plain(text) for text in limit_conditions(limits, voice)]
    return replace(
        row,
        widths_m=list(limits.widths),
        least_su_kPa=limits.least_su,
        no_clay=limits.no_clay,
        box_rating_kPa=rating,
        conditions=[*(text for text in row.conditions if text not in row.limits), *conditions],
        limits=conditions,
    )


def _with_movements(rows: Sequence[CardRow], grounds_of: GroundsOf) -> list[CardRow]:
    """Longer struts shorten more, so the design's own width may not give the greatest."""
    owned: list[tuple[int, Trial]] = [
        (place, trial)
        for place, row in enumerate(rows)
        for width in (row.widths_m or () if row.movement_mm else ())
        for trial in as_given(grounds_of(row.case).trials(_as_printed(row).with_width(width)))
        if trial.problem.depth == row.case.band.deep
    ]
    found = list(rows)
    for (place, trial), outcome in zip(owned, rate_trials([trial for _, trial in owned]), strict=True):
        assert outcome.forces
        moved = 1000 * greatest_movement(Shoring(trial, outcome.forces))
        found[place] = replace(found[place], movement_mm=max(moved, found[place].movement_mm or 0))
    return found
