"""The search for the steel kit with the least steel per metre of trench that holds in all of a set of grounds.

Limit equilibrium ranks the candidates cheaply, but the forces on springs depend on the members. A small stock has every
frame followed that could be the lightest. In a large one, the best arrangements of levels are scouted first, and their
forces pick the few frames to follow. A limit on deflection is met last, by stiffening the best.

Only the grounds that have turned a kit down are searched. The others are just checked.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sweeps.design.kits import Kit, KitLevel, SteelMembers, Trial
from sweeps.design.problem import Problem
from sweeps.design.rating import Outcome, rate_trials
from sweeps.design.search.bracing import Bracer
from sweeps.design.search.candidates import Candidate, Frame
from sweeps.design.search.estimates import SpringEstimates
from sweeps.design.search.ranking import Shortlist, frame_forces, in_order, rank, sized
from sweeps.design.search.stiffening import stiffened
from sweeps.design.search.strengthening import Strengthener
from sweeps.design.search.wall_candidates import OVERLOAD_COST, Walls, WallTable
from sweeps.design.shoring import Shoring

SMALL_STOCK = 300  # frames
_SCOUTS = (6, 12, 100)  # arrangements, in turn, for as long as nothing passes
_KIND = ("arrangement", "spacing", "layout")
_GUESSES = 3  # for each turn
_FAILS_ALIKE = 5000.0  # kg; more than the steel by which options differ, and little of any charge for overload


class SteelChoice(NamedTuple):
    kit: Kit | None  # None if no wall can stand. One that fails is the least overloaded
    outcomes: Sequence[Outcome]  # by problem
    alternatives: Sequence[Shoring]  # the next best that differ in levels, spacing or layout
    searched: Sequence[Problem]  # those that sized it


def lightest_steel(problems: Sequence[Problem], wanted: int = 1, ceiling: float = math.inf) -> SteelChoice:
    """problems: of one system and one stock, the deepest first. ceiling: kg/m; no heavier kit is looked for."""
    if leaves_no_choice(problems[0]):
        return _as_given(problems)
    searched, least_depth = [_likely_worst(problems)], min(problem.depth for problem in problems)
    estimates = None
    while True:
        best, estimates = _best_candidates(searched, least_depth, wanted, ceiling, estimates)
        if not best:
            return SteelChoice(None, [], [], searched)
        lead = searched[0] if all(each.arches for each in searched) else replace(searched[0], may_arch=False)
        kit, *others = (Shoring(Trial(each.kit, lead), each.forces).completed() for each in best)
        outcomes = rate_trials([Trial(kit, problem) for problem in problems], thorough=True)
        unheld = [(found.overload, n) for n, found in enumerate(outcomes) if problems[n] not in searched]
        overload, worst = max(unheld, default=(0.0, 0))
        if best[0].cost >= OVERLOAD_COST or not overload:
            break
        searched.append(problems[worst])
    if best[0].cost < OVERLOAD_COST:
        rest = [problem for problem in problems if problem not in searched]
        held = iter(rate_trials([Trial(other, problem) for other in others for problem in rest]))
        sound = [sum(next(held).holds for _ in rest) == len(rest) for _ in others]
    else:
        sound = [True] * len(others)
    options = zip(others, best[1:], sound, strict=True)
    return SteelChoice(
        kit, outcomes, [Shoring(Trial(other, lead), each.forces) for other, each, ok in options if ok], searched
    )


def proposed_steel(grounds: Sequence[Problem], least_depth: float) -> Kit | None:
    """The lightest that the search finds sound in these grounds, for a caller that checks it further itself.

    least_depth: at which its levels must still clear the pipe, m.
    """
    best, _ = _best_candidates(grounds, least_depth, 1, OVERLOAD_COST, None)
    return Shoring(Trial(best[0].kit, grounds[0]), best[0].forces).completed() if best else None


def _likely_worst(problems: Sequence[Problem]) -> Problem:
    """Of those at the greatest depth, the one with the greatest thrust."""
    deepest = [problem for problem in problems if problem.depth == problems[0].depth and not problem.assumes_su]
    if len(deepest) == 1:
        return deepest[0]
    return max(
        deepest, key=lambda each: max(float(case.load(each.depth, []).total().resultant()) for case in each.cases)
    )


def leaves_no_choice(problem: Problem) -> bool:
    """Whether every member is given, so that it needs its forces and no search."""
    stock = problem.stock
    levels = len(stock.arrangements[0])
    choices = [stock.arrangements, stock.spacings, stock.piles, *stock.wales[:levels], *stock.struts[:levels]]
    choices += [stock.layouts] if levels else []
    return stock.embedment is not None and not problem.may_widen and all(len(each) == 1 for each in choices)


def given_kit(problem: Problem) -> Kit:
    """That of a problem which leaves no choice. It has no stiffeners, and planks only if they are given."""
    stock = problem.stock
    depths, length = stock.arrangements[0], round(problem.depth + (stock.embedment or 0.0), 6)
    levels = tuple(KitLevel(depth, stock.wales[n][0], stock.struts[n][0]) for n, depth in enumerate(depths))
    plank = None if problem.continuous else stock.plank
    steel = SteelMembers(stock.piles[0], stock.spacings[0], length, plank, stock.layouts[0], levels)
    return Kit(problem.system, problem.width, steel)


def _as_given(problems: Sequence[Problem]) -> SteelChoice:
    lead, kit = problems[0], given_kit(problems[0])
    outcomes = rate_trials([Trial(kit, problem) for problem in problems], thorough=True)
    if unsolved := [each for each, found in zip(problems, outcomes, strict=True) if "equilibrium" in found.failed]:
        return SteelChoice(None, [], [], unsolved[:1])
    searched = [lead]
    for problem, found in zip(problems, outcomes, strict=True):
        if found.forces is not None:
            kit = Shoring(Trial(kit, problem), found.forces).completed()
    outcomes = rate_trials([Trial(kit, problem) for problem in problems], thorough=True, like=outcomes)
    return SteelChoice(kit, outcomes, [], searched)


def _best_candidates(
    grounds: Sequence[Problem], least_depth: float, wanted: int, ceiling: float, estimates: SpringEstimates | None
) -> tuple[list[Candidate], SpringEstimates]:
    """One that fails a check is returned only if there is no better, and then with those that fail just as it does."""
    limit = grounds[0].springs.deflection_limit
    if limit:
        grounds = [replace(each, springs=each.springs._replace(deflection_limit=None)) for each in grounds]
    strengthener = Strengthener(Bracer(WallTable(grounds, least_depth)), Shortlist(wanted, _KIND, ceiling), estimates)
    walls = strengthener.bracer.table.every_wall()
    if len(walls) * len(grounds[0].stock.layouts) > SMALL_STOCK:
        _scout_and_guess(strengthener, walls)
    elif len(walls):
        _follow_every_frame(strengthener, walls)
    best = strengthener.shortlist.best
    best = [each for each in best if each.cost < min(best[0].cost + _FAILS_ALIKE, ceiling)]
    if limit and best and strengthener.shortlist.has_sound:
        best = _within_limit(strengthener, best, limit)
    return best[:wanted], strengthener.estimates


def _within_limit(strengthener: Strengthener, best: list[Candidate], limit: float) -> list[Candidate]:
    stiffest = stiffened(strengthener, best[0], limit)
    within = {each.built: each for each in [stiffest, *best] if each.forces.deflection <= limit}
    return sorted(within.values(), key=in_order) or [replace(stiffest, cost=stiffest.cost + OVERLOAD_COST)]


def _follow_every_frame(strengthener: Strengthener, walls: Walls) -> None:
    bracer, stock = strengthener.bracer, strengthener.bracer.stock
    frames = [
        Frame(arrangement, spacing, pile, layout)
        for arrangement, spacing, pile in np.column_stack([walls.arrangement, walls.spacing, walls.pile]).tolist()
        # A cantilever is the same in every layout.
        for layout in range(len(stock.layouts) if stock.arrangements[arrangement] else 1)
    ]
    strengthener.prove(sized(bracer, frames, frame_forces(bracer, frames)), thorough=True)


def _scout_and_guess(strengthener: Strengthener, walls: Walls) -> None:
    bracer, estimates, proved = strengthener.bracer, strengthener.estimates, strengthener.shortlist
    # The arrangements that were scouted in fewer grounds come first.
    if estimates.known[walls.arrangement].any():
        _guess(strengthener, walls, hopeful=True)
    for count in _SCOUTS:
        unknown = np.flatnonzero(~estimates.known[walls.arrangement])
        if proved.has_sound or not len(unknown):
            return
        scouts = Shortlist(min(count, len(np.unique(walls.arrangement[unknown]))), ["arrangement"])
        rank(bracer, walls[unknown], scouts)
        if proved.best and not scouts.has_sound:
            return
        strengthener.scout(scouts.best)
        _guess(strengthener, walls, scouts.has_sound)
        if not scouts.has_sound:
            return


def _guess(strengthener: Strengthener, walls: Walls, hopeful: bool) -> None:
    estimates, proved = strengthener.estimates, strengthener.shortlist
    for _ in range(_GUESSES):
        guesses = Shortlist(proved.wanted, _KIND)
        rank(strengthener.bracer, walls[np.flatnonzero(estimates.known[walls.arrangement])], guesses, estimates.applied)
        strengthener.prove(guesses.best, thorough=False)
        if proved.has_sound or not (hopeful and guesses.has_sound):
            return
