"""The design of one trench: the search over all its grounds, and then the words, once."""

from collections.abc import Sequence
from dataclasses import replace

from abacus.designs.bounding import with_limits
from abacus.designs.cohesion import with_lost_cohesion
from abacus.designs.describing import described, not_designed
from abacus.designs.design import Calculation
from abacus.designs.grounds import Grounds
from abacus.designs.merging import labelled, merged
from abacus.designs.options import options_of
from abacus.designs.records import Rejected
from abacus.designs.shallow import box_for_all
from abacus.exact.results import native
from abacus.sites.site import Site
from abacus.text.wording import Voice
from sweeps.design.limits import KitLimits, limits_of
from sweeps.design.problem import STIFF_CLAY
from sweeps.design.search.systems import Choice, lightest_of

OPTIONS = 3  # the design and its alternatives


def design_trench(sites: Sequence[Site], voice: Voice) -> Calculation:
    """The lightest shoring that holds in every ground, with its limits. sites: the same trench in each."""
    grounds = Grounds(sites)
    if grounds.too_little_known:
        return undesigned(grounds, voice)
    choice = grounds.lightest(OPTIONS)
    limits = limits_of([choice.trials])[0] if choice.holds else None
    working = finished(calculation_of(choice, grounds, voice), grounds, limits, voice)
    return working._replace(design=replace(working.design, options=options_of(choice, grounds, voice)))


def finished(working: Calculation, grounds: Grounds, limits: KitLimits | None, voice: Voice) -> Calculation:
    """With the box that could stand in for it and, if it passes, with its limits. grounds: all that it serves."""
    working = _with_box(working, grounds)
    if not (limits and working.design.passed):
        return working
    return with_lost_cohesion(with_limits(working, grounds, limits, voice), grounds)


def undesigned(grounds: Grounds, voice: Voice) -> Calculation:
    assert grounds.too_little_known
    working = not_designed(grounds.too_little_known, voice)
    return labelled(working, voice) if len(grounds.readings) > 1 else working


def calculation_of(choice: Choice, grounds: Grounds, voice: Voice) -> Calculation:
    """In the ground that governs. If the kit holds, with what the others add."""

    def in_words(place: int) -> Calculation:
        return described(grounds.site_of(choice.problems[place]), choice, place, voice)

    governing = _governing(choice, grounds.depth)
    working = in_words(governing)
    if grounds.are_several and choice.holds:
        given = (n for n, each in enumerate(choice.problems) if each.depth == grounds.depth and not each.assumes_su)
        working = merged(working, [working if n == governing else in_words(n) for n in given], voice)
    elif grounds.are_several:
        working = labelled(working, voice)
    is_for_clay = any(problem.assumes_su for problem in (working.problem, *choice.searched))
    applies = {"stiff_clay": is_for_clay, "beyond_yard": choice.holds and working.problem.stock.beyond_yard}
    notes = native(voice.say_those("design.notes", applies, su=STIFF_CLAY))
    rejected = [Rejected(*each) for each in choice.rejected]
    design = replace(working.design, notes=[*working.design.notes, *notes], rejected=rejected)
    return working._replace(design=design)


def _governing(choice: Choice, depth: float) -> int:
    """The place of a problem: one that fails before one that holds, the deepest, as given, and then the most used."""
    if choice.kit is None:
        return choice.problems.index(choice.searched[-1])

    def demand(place: int) -> tuple[object, ...]:
        problem, outcome = choice.problems[place], choice.outcomes[place]
        return not outcome.holds, problem.depth == depth, not problem.assumes_su, outcome.overload, outcome.use

    return max(range(len(choice.problems)), key=demand)


def _with_box(working: Calculation, grounds: Grounds) -> Calculation:
    """The rating that its own box needs, or that of one which could stand in for what `any` chose."""
    design, kit = working.design, working.kit
    if design.wall != "box":
        was_rejected = any(each.wall == "box" and each.failed_checks != ["box_rating"] for each in design.rejected)
        if grounds.sites[0].trench.wall != "any" or not grounds.may_try("box") or was_rejected:
            return working
        boxed = lightest_of(grounds.problems("box"))
        if not boxed.holds:
            return working._replace(design=replace(design, rejected=[*design.rejected, Rejected("box", boxed.failed)]))
        kit = boxed.kit
    box = replace(box_for_all(grounds.problems("box")), model=kit.box.name if kit and kit.box else None)
    return working._replace(design=replace(design, box=box))
