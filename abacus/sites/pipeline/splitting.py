"""The shoring of a stretch from its deep end to its shallow end: one design, or one for each part of it."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from abacus.sites.design import Working
from abacus.sites.fixing import Keys, site_with
from abacus.sites.grounds.bounding import bounded
from abacus.sites.grounds.cohesion import with_lost_cohesion
from abacus.sites.grounds.search import design_in_all
from abacus.sites.limits import trials_of
from abacus.sites.site import Site
from abacus.text.wording import Voice
from sweeps.design.levels import raised_levels

_WORTH_ONE_DESIGN = 1.25  # times the steel of the deep end's own
_NOT_WORTH_HALVING = 0.5  # m of depth
_DEPTH_STEP = 0.01  # m


class DepthRange(NamedTuple):
    shallowest: float
    working: Working  # at its deepest


def depth_ranges(grounds: Sequence[Site], shallowest: float, voice: Voice) -> list[DepthRange]:
    """From the grounds' own depth up to `shallowest`, deepest first. A range that fails takes in all that is left."""
    found = _ranges(grounds, max(shallowest, grounds[0].least_depth), voice)
    return [DepthRange(depth, _finished(working, depth, grounds, voice)) for depth, working in found]


def _finished(working: Working, shallowest: float, grounds: Sequence[Site], voice: Voice) -> Working:
    own = [site.at_depth(working.design.depth_m) for site in grounds]
    redesign = partial(_one_design, shallowest=shallowest, voice=voice)
    return with_lost_cohesion(bounded(working, own, redesign, voice, shallowest), own, voice)


def _one_design(grounds: Sequence[Site], shallowest: float, voice: Voice) -> Working:
    """For the whole range, if there is one, and else for its deep end."""
    own = design_in_all(grounds, voice)
    return _for_the_range(own, grounds, shallowest, math.inf, voice) or own


def _ranges(grounds: Sequence[Site], shallowest: float, voice: Voice) -> list[DepthRange]:
    own = design_in_all(grounds, voice)
    deepest = own.design.depth_m
    if not own.design.passed:
        return [DepthRange(shallowest, own)]
    may_halve = own.shoring is not None and deepest - shallowest > _NOT_WORTH_HALVING
    most_steel = _WORTH_ONE_DESIGN * _steel(own) if may_halve else math.inf
    if whole := _for_the_range(own, grounds, shallowest, most_steel, voice):
        return [DepthRange(shallowest, whole)]

    def up_from(depth: float) -> list[DepthRange]:
        return _ranges([site.at_depth(round(depth, 6)) for site in grounds], shallowest, voice)

    if may_halve and grounds[0].trench.struts is None:
        middle = round((shallowest + deepest) / 2, 1)
        return _ranges(grounds, middle, voice) + up_from(middle)
    reach = _reach(own, grounds, shallowest)
    return [DepthRange(reach, own), *up_from(max(reach - _DEPTH_STEP, shallowest))]


def _steel(working: Working) -> float:
    return working.design.quantities.steel_kg_m if working.design.quantities else 0.0


def _serves(working: Working, grounds: Sequence[Site], shallowest: float) -> bool:
    if not working.design.passed:
        return False
    inner = (
        trial
        for trial in trials_of(working.kit, grounds, shallowest)
        if trial.site.trench.depth < working.design.depth_m
    )
    return all(trial.holds for trial in inner)


def _for_the_range(
    own: Working, grounds: Sequence[Site], shallowest: float, most_steel: float, voice: Voice
) -> Working | None:
    if _serves(own, grounds, shallowest):
        return own
    changes = _changes(own, grounds[0], shallowest) if own.design.passed else ()
    others = (design_in_all([site_with(site, keys) for site in grounds], voice) for keys in changes)
    sound = (each for each in others if _steel(each) <= most_steel and _serves(each, grounds, shallowest))
    return min(sound, key=_steel, default=None)


def _changes(own: Working, site: Site, shallowest: float) -> Iterator[Keys]:
    """What may carry a design to the shallow end: higher levels, a stronger timber, or a pipe for less cover."""
    members: list[Keys] = [{}]
    if own.shoring and site.trench.struts is None:
        arrangements = raised_levels(own.shoring.depths, site.trench.depth, shallowest - site.pipe_height)
        members += [{("trench", "wall"): own.design.wall, ("trench", "struts"): levels} for levels in arrangements]
    if own.design.timber and not site.members.timber:
        members += [
            {("trench", "wall"): "timber", ("members", "timber"): name} for name in own.design.timber.passing_types
        ]
    yield from members[1:]
    if own.design.pipe and site.pipe and site.pipe.cover is None:
        yield from (keys | {("pipe", "cover"): round(shallowest - site.pipe_height, 6)} for keys in members)


def _reach(own: Working, grounds: Sequence[Site], shallowest: float) -> float:
    """The least depth from which the design serves all the way to its own."""
    deepest = own.design.depth_m
    steps = range(math.ceil((deepest - shallowest) / _DEPTH_STEP - 1e-6))
    depths = [round(deepest - step * _DEPTH_STEP, 6) for step in steps]
    return depths[bisect_left(depths, True, key=lambda depth: not _serves(own, grounds, depth)) - 1]
