"""The plainest system of shoring that holds in all of a set of grounds, and its lightest kit."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from sweeps.design.checks import failures, ratings
from sweeps.design.checks.rating import FULLY_USED
from sweeps.design.checks.room import pipe_classes, pipe_strength
from sweeps.design.kits import Kit, Trial
from sweeps.design.parts import Excavation
from sweeps.design.problem import Problem, System
from sweeps.design.rating import Outcome, rate_trials
from sweeps.design.search.steel import lightest_steel
from sweeps.design.shallow_parts import BOX_LINING, Timbering, shallow_cut, widened
from sweeps.design.shoring import Shoring

PLAINEST_FIRST: tuple[System, ...] = ("none", "timber", "box", "soldier-piles", "continuous")
_SAMPLE = 4  # problems
_BEYOND_LAGGING = ("piping", "uplift", "running_ground", "soft_clay")


@dataclass(frozen=True)
class Choice:
    system: System
    problems: Sequence[Problem]
    kit: Kit | None  # None if no wall can stand. One that fails is the least overloaded
    outcomes: Sequence[Outcome] = ()  # by problem
    searched: Sequence[Problem] = ()  # those that sized it, or in which no wall can stand
    alternatives: Sequence[Shoring] = ()  # the next best of steel
    passing_timbers: Sequence[str] = ()  # lightest first
    rejected: Sequence[tuple[System, list[str]]] = ()  # each plainer system, with the checks that it failed

    @property
    def holds(self) -> bool:
        return self.kit is not None and all(outcome.holds for outcome in self.outcomes)

    @property
    def is_at_hand(self) -> bool:
        """Whether it holds, and is not a box that would have to be stronger than any in the catalogue."""
        is_unlisted = self.system == "box" and self.problems[0].stock.boxes and not (self.kit and self.kit.box)
        return self.holds and not is_unlisted

    @property
    def failed(self) -> list[str]:
        """The names of the checks, in any ground."""
        names = (name for outcome in self.outcomes for name in outcome.failed)
        return list(dict.fromkeys(names)) if self.kit else ["equilibrium"]

    @property
    def trials(self) -> list[Trial]:
        assert self.kit
        return [Trial(self.kit, problem) for problem in self.problems]


def lightest_kit(
    problems_for: Callable[[System], Sequence[Problem]], systems: Sequence[System], wanted: int = 1
) -> Choice:
    """Of the first of the systems that holds in all of its problems; or else of the last, failing.

    problems_for: the grounds with one system, the deepest first. wanted: how many steel kits, with the alternatives.
    """
    rejected: list[tuple[System, list[str]]] = []
    for system in systems[:-1]:
        problems = problems_for(system)
        if not (failed := _ruled_out(problems)):
            choice = lightest_of(problems, wanted)
            if choice.is_at_hand:
                return replace(choice, rejected=rejected)
            failed = choice.failed or ["box_rating"]
        rejected.append((system, failed))
    return replace(lightest_of(problems_for(systems[-1]), wanted), rejected=rejected)


def _ruled_out(problems: Sequence[Problem]) -> list[str]:
    """Checks that no kit of their system could meet, if they are quickly found. That spares its search."""
    if problems[0].system in ("box", "continuous"):
        return []
    if problems[0].system != "soldier-piles":
        return lightest_of(problems[:_SAMPLE]).failed if len(problems) > 2 * _SAMPLE else []
    for problem in problems:
        found = ratings(Excavation(problem, problem.width, 0.0))
        if failed := [name for name, rating in found if name in _BEYOND_LAGGING and rating.utilisation > FULLY_USED]:
            return failed
    return []


def lightest_of(problems: Sequence[Problem], wanted: int = 1, ceiling: float = math.inf) -> Choice:
    """Of the problems' own system. ceiling: kg/m; no steel kit that is heavier is looked for."""
    lead = problems[0]
    if lead.is_embedded:
        kit, outcomes, alternatives, searched = lightest_steel(problems, wanted, ceiling)
        choice = Choice(lead.system, problems, kit, outcomes, searched, alternatives)
    elif lead.system == "timber":
        choice = _lightest_timber(problems)
    elif lead.system == "box":
        choice = _first_box(problems)
    else:
        choice = as_chosen(Kit("none", lead.width), problems)
    return _with_pipe_class(choice) if lead.pipe.rigid and choice.kit else choice


def as_chosen(kit: Kit, problems: Sequence[Problem], like: Sequence[Outcome] = ()) -> Choice:
    """That kit, whether or not it holds. like: by problem, outcomes whose forces are the same."""
    trials = [Trial(kit, problem) for problem in problems]
    return Choice(kit.system, problems, kit, rate_trials(trials, thorough=True, like=like))


def _first_box(problems: Sequence[Problem]) -> Choice:
    """The first of the catalogue that holds; or else the box at hand, or one to be hired for the rating it needs."""
    lead = problems[0]
    needed = math.ceil(max(shallow_cut(problem).pressure.box_rating for problem in problems))
    unlisted = Kit("box", widened(lead, BOX_LINING), box_rating=lead.stock.box_rating or needed)
    for box in lead.stock.boxes:
        kit = replace(unlisted, box=box)
        if box.rating >= needed and not failures(Trial(kit, lead).box_lining):
            return as_chosen(kit, problems)
    return as_chosen(unlisted, problems)


def _lightest_timber(problems: Sequence[Problem]) -> Choice:
    """The type that is given, or else the least timber that holds, or else the least overloaded."""
    lead, stock = problems[0], problems[0].stock
    offered = [Timbering(lead, shallow_cut(lead), kind, widened(lead, kind.lining)) for kind in stock.timbers]
    kinds = [each.kind for each in sorted(offered, key=lambda each: each.volume)]
    kits = [Kit("timber", widened(lead, kind.lining), timber=kind) for kind in [*kinds, *filter(None, [stock.timber])]]
    outcomes = iter(rate_trials([Trial(kit, problem) for kit in kits for problem in problems], thorough=True))
    choices = [Choice("timber", problems, kit, [next(outcomes) for _ in problems]) for kit in kits]
    passing = [kind.name for kind, choice in zip(kinds, choices, strict=False) if choice.holds and _has_room(choice)]
    least = min(choices, key=lambda choice: max(outcome.overload for outcome in choice.outcomes))
    return replace(choices[-1] if stock.timber else least, passing_timbers=passing)


def _has_room(timber: Choice) -> bool:
    """Where one type is given the bay is no check, but no other is offered without it."""
    return all(each.kind.clear_bay >= each.least_bay for trial in timber.trials if (each := trial.timbering))


def _with_pipe_class(choice: Choice) -> Choice:
    """The plainest bedding, and on it the lowest class, that serve under every cover."""
    assert choice.kit
    width, by_pipe = choice.kit.width, {id(problem.pipe.rigid): problem for problem in choice.problems}
    lead = choice.problems[0].pipe.rigid
    for named in pipe_classes(lead) if lead else ():
        if all(pipe_strength(Excavation(each, width, 0.0, named)).utilisation <= 1 for each in by_pipe.values()):
            return replace(choice, kit=replace(choice.kit, pipe_class=named))
    return choice
