"""The shoring of a stretch from its deep end to its shallow end: one design, or one for each part of it."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from abacus.designs.bounding import bounded
from abacus.designs.cohesion import with_lost_cohesion
from abacus.designs.design import Calculation
from abacus.designs.fixing import Keys, chosen_keys, site_with
from abacus.designs.limits import inner_depths, trials_of
from abacus.designs.search import design_in_all
from abacus.sites.site import Site
from abacus.text.wording import Voice
from solvers.shallow.pressure import UNSHORED_DEPTH
from sweeps.design.levels import raised_levels

_WORTH_ONE_DESIGN = 1.25  # times the steel of the deep end's own
_NOT_WORTH_HALVING = 0.5  # m of depth
_DEPTH_STEP = 0.01  # m


class DepthRange(NamedTuple):
    shallowest: float
    deepest: float
    working: Calculation  # at its deepest, or where it fails


def depth_ranges(grounds: Sequence[Site], shallowest: float, voice: Voice) -> list[DepthRange]:
    """From the grounds' own depth up to `shallowest`, deepest first. A range that fails takes in all that is left."""
    found = _ranges(grounds, max(shallowest, grounds[0].least_depth), voice)
    return [each._replace(working=_finished(each.working, each.shallowest, grounds, voice)) for each in found]


def _finished(working: Calculation, shallowest: float, grounds: Sequence[Site], voice: Voice) -> Calculation:
    own = [site.at_depth(working.design.depth_m) for site in grounds]
    redesign = partial(_one_design, shallowest=shallowest, voice=voice)
    return with_lost_cohesion(bounded(working, own, redesign, voice, shallowest), own, voice)


def _one_design(grounds: Sequence[Site], shallowest: float, voice: Voice) -> Calculation:
    """For the whole range, if there is one, and else for its deep end."""
    own = design_in_all(grounds, voice)
    return _for_the_range(own, grounds, shallowest, math.inf, voice) or own


def _ranges(grounds: Sequence[Site], shallowest: float, voice: Voice) -> list[DepthRange]:
    own = design_in_all(grounds, voice)
    deepest, trench = own.design.depth_m, grounds[0].trench
    if not own.design.passed:
        return [DepthRange(shallowest, deepest, own)]
    may_halve = own.shoring is not None and trench.struts is None and deepest - shallowest > _NOT_WORTH_HALVING
    most_steel = _WORTH_ONE_DESIGN * _steel(own) if may_halve else math.inf
    if whole := _for_the_range(own, grounds, shallowest, most_steel, voice):
        return [DepthRange(shallowest, deepest, whole)]

    def up_from(depth: float) -> list[DepthRange]:
        return _ranges([site.at_depth(round(depth, 6)) for site in grounds], shallowest, voice)

    may_go_bare = trench.wall == "any" and shallowest < UNSHORED_DEPTH < deepest
    if may_halve or may_go_bare:
        split = round((shallowest + deepest) / 2, 1) if may_halve else UNSHORED_DEPTH
        return _ranges(grounds, split, voice) + up_from(split)
    reach = _reach(own, grounds, shallowest)
    rest = max(round(reach - _DEPTH_STEP, 6), shallowest)
    at_the_end = design_in_all([site.at_depth(shallowest) for site in grounds], voice)
    others = up_from(rest) if at_the_end.design.passed else [DepthRange(shallowest, rest, at_the_end)]
    return [DepthRange(reach, deepest, own), *others]


def _steel(working: Calculation) -> float:
    return working.design.quantities.steel_kg_m if working.design.quantities else 0.0


def _serves(working: Calculation, grounds: Sequence[Site], shallowest: float) -> bool:
    if not working.design.passed:
        return False
    inner = (
        trial
        for trial in trials_of(working.kit, grounds, shallowest)
        if trial.site.trench.depth < working.design.depth_m
    )
    return all(trial.holds for trial in inner)


def _for_the_range(
    own: Calculation, grounds: Sequence[Site], shallowest: float, most_steel: float, voice: Voice
) -> Calculation | None:
    if _serves(own, grounds, shallowest):
        return own
    others = _for_all_depths(own, grounds, shallowest, voice) if own.design.passed else ()
    sound = (each for each in others if _steel(each) <= most_steel and _serves(each, grounds, shallowest))
    return min(sound, key=_steel, default=None)


def _for_all_depths(
    own: Calculation, grounds: Sequence[Site], shallowest: float, voice: Voice
) -> Iterator[Calculation]:
    """Designs of the same system that were sized at every depth, on levels that clear the pipe at the shallow end."""
    site = grounds[0]
    frames: list[Keys] = [{("trench", "wall"): own.design.wall}]
    if own.shoring and site.trench.struts is None:
        raised = raised_levels(own.shoring.depths, site.trench.depth, shallowest - site.pipe_height)
        frames = [frames[0] | {("trench", "struts"): levels} for levels in raised or [list(own.shoring.depths)]]
    covers: list[Keys] = [{}]
    if own.design.pipe and site.pipe and site.pipe.cover is None:
        # Traffic loads a concrete pipe most under the least cover.
        covers.append({("pipe", "cover"): round(shallowest - site.pipe_height, 6)})
    for frame in frames:
        deep = [site_with(each, frame) for each in grounds]
        if any(level >= shallowest for level in deep[0].trench.struts or ()):
            continue
        inner = [each.at_depth(depth) for each in deep for depth in inner_depths(own.kit, each, shallowest)]
        sized = design_in_all([*deep, *inner], voice).design
        for cover in covers if sized.passed else ():
            yield design_in_all([site_with(each, chosen_keys(sized) | cover) for each in grounds], voice)


def _reach(own: Calculation, grounds: Sequence[Site], shallowest: float) -> float:
    """The least depth from which the design serves all the way to its own."""
    deepest = own.design.depth_m
    steps = range(math.ceil((deepest - shallowest) / _DEPTH_STEP - 1e-6))
    depths = [round(deepest - step * _DEPTH_STEP, 6) for step in steps]
    return depths[bisect_left(depths, True, key=lambda depth: not _serves(own, grounds, depth)) - 1]
