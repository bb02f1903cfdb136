"""The search for the shoring with the least steel per metre of trench that passes every check.

Limit equilibrium ranks the candidates cheaply, but the forces on springs depend on the members. A small stock has every
frame followed that could be the lightest. In a large one, the best arrangements of levels are scouted first, and what
they teach picks the few frames to follow. A limit on deflection is met last, by stiffening the best.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sweeps.design.on_springs import Followed
from sweeps.design.problem import Problem
from sweeps.design.search.as_given import as_given, leaves_no_choice
from sweeps.design.search.bracing import Bracer
from sweeps.design.search.ranking import Shortlist, balanced_forces, in_order, rank, sized
from sweeps.design.search.stiffening import stiffened
from sweeps.design.search.strengthening import Strengthener
from sweeps.design.search.wall_candidates import Walls, WallTable
from sweeps.design.shoring import Frame, Shoring

SMALL_STOCK = 300  # frames
_SCOUTS = (6, 12, 100)  # arrangements, in turn, for as long as nothing passes
_KIND = ("arrangement", "spacing", "layout")
_GUESSES = 3  # for each turn
_FAILS_ALIKE = 5000.0  # kg; more than the steel by which options differ, and little of any charge for overload


class Option(NamedTuple):
    shoring: Shoring
    on_springs: Followed


def lightest(problem: Problem, wanted: int = 3) -> list[Option]:
    """The best few that differ in levels, spacing or layout; none if no wall can stand.

    One that fails a check is returned only if there is no better, and then with those that fail just as it does.
    """
    limit = problem.springs.deflection_limit
    if leaves_no_choice(problem):
        return [Option(*found) for found in as_given(problem)]
    prover = _searched(
        replace(problem, springs=problem.springs._replace(deflection_limit=None)) if limit else problem, wanted
    )
    best = prover.shortlist.best
    best = [each for each in best if each.cost < best[0].cost + _FAILS_ALIKE]
    if limit and prover.shortlist.has_sound:
        best = _within_limit(prover, best, limit)
    return [Option(replace(each, problem=problem), prover.followed[each.built]) for each in best[:wanted]]


def lightest_under(problem: Problem, steel: float) -> Shoring | None:
    """The lightest sound shoring of a small stock, if it takes less steel than that. No heavier one is followed."""
    prover = Strengthener(Bracer(WallTable(problem)), Shortlist(1, _KIND, steel))
    if len(walls := prover.bracer.table.every_wall()):
        _follow_every_frame(prover, walls)
    return next((each for each in prover.shortlist.best if each.cost < steel), None)


def _within_limit(prover: Strengthener, best: list[Shoring], limit: float) -> list[Shoring]:
    stiffest = stiffened(prover, best[0], limit)
    within = {each.built: each for each in [stiffest, *best] if each.forces.deflection <= limit}
    return sorted(within.values(), key=in_order) or [stiffest]


def _searched(problem: Problem, wanted: int) -> Strengthener:
    prover = Strengthener(Bracer(WallTable(problem)), Shortlist(wanted, _KIND))
    walls = prover.bracer.table.every_wall()
    if len(walls) * len(problem.stock.layouts) > SMALL_STOCK:
        _scout_and_guess(prover, walls)
    elif len(walls):
        _follow_every_frame(prover, walls)
    return prover


def _follow_every_frame(prover: Strengthener, walls: Walls) -> None:
    stock = prover.bracer.stock
    frames = [
        Frame(arrangement, spacing, pile, layout)
        for arrangement, spacing, pile in np.column_stack([walls.arrangement, walls.spacing, walls.pile]).tolist()
        # A cantilever is the same in every layout.
        for layout in range(len(stock.layouts) if stock.arrangements[arrangement] else 1)
    ]
    prover.prove(sized(prover.bracer, frames, balanced_forces(prover.bracer, frames)), thorough=True)


def _scout_and_guess(prover: Strengthener, walls: Walls) -> None:
    bracer, lessons, proved = prover.bracer, prover.lessons, prover.shortlist
    for count in _SCOUTS:
        unknown = np.flatnonzero(~lessons.known[walls.arrangement])
        if not len(unknown):
            return
        arrangements = len(np.unique(walls.arrangement[unknown]))
        scouts = Shortlist(min(count, arrangements), ["arrangement"])
        rank(bracer, walls[unknown], scouts)
        if proved.best and not scouts.has_sound:
            return
        prover.scout(scouts.best)
        for _ in range(_GUESSES):
            guesses = Shortlist(proved.wanted, _KIND)
            rank(bracer, walls[np.flatnonzero(lessons.known[walls.arrangement])], guesses, lessons.applied)
            prover.prove(guesses.best, thorough=False)
            if proved.has_sound or not scouts.has_sound:
                return
            if not guesses.has_sound:
                break
