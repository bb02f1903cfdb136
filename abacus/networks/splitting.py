"""The shoring of a stretch from its deep end to its shallow end: one kit, or one for each part of it."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from abacus.designs.grounds import Grounds
from abacus.designs.trench import OPTIONS
from abacus.sites.site import Site
from solvers.shallow.pressure import UNSHORED_DEPTH
from sweeps.design.kits import Kit
from sweeps.design.search.systems import Choice, lightest_of

_WORTH_ONE_DESIGN = 1.25  # times the steel of the deep end's own
_NOT_WORTH_HALVING = 0.5  # m of depth
_DEPTH_STEP = 0.01  # m


class DepthRange(NamedTuple):
    shallowest: float
    deepest: float
    served: Grounds  # over the whole range, unless it fails
    choice: Choice | None  # None where the ground is too little known
    chosen_in: Grounds

    @property
    def sound_kit(self) -> Kit | None:
        return self.choice.kit if self.choice and self.choice.holds else None


def depth_ranges(sites: Sequence[Site], shallowest: float) -> list[DepthRange]:
    """From the sites' own depth up to `shallowest`, deepest first. A range that fails takes in all that is left."""
    shallowest = max(shallowest, sites[0].least_depth)
    deep_end, trench = Grounds(sites), sites[0].trench
    deepest = deep_end.depth
    own = None if deep_end.too_little_known else deep_end.lightest(OPTIONS)
    if not (own and own.kit and own.holds) or shallowest >= deepest:
        return [DepthRange(shallowest, deepest, deep_end, own, deep_end)]
    whole, kit = Grounds(sites, shallowest), own.kit
    if whole.holds(kit):
        return [DepthRange(shallowest, deepest, whole, own, deep_end)]
    may_halve = kit.steel is not None and trench.struts is None and deepest - shallowest > _NOT_WORTH_HALVING
    if all(level < shallowest for level in trench.struts or ()):
        ceiling = _WORTH_ONE_DESIGN * kit.steel_mass if may_halve else math.inf
        if (
            for_all := lightest_of(whole.problems(own.system, own.problems[0].stock.beyond_yard), OPTIONS, ceiling)
        ).holds:
            return [DepthRange(shallowest, deepest, whole, replace(for_all, rejected=own.rejected), whole)]

    def up_from(depth: float) -> list[DepthRange]:
        return depth_ranges([site.at_depth(round(depth, 6)) for site in sites], shallowest)

    may_go_bare = trench.wall == "any" and shallowest < UNSHORED_DEPTH < deepest
    if may_halve or may_go_bare:
        split = round((shallowest + deepest) / 2, 1) if may_halve else UNSHORED_DEPTH
        return depth_ranges(sites, split) + up_from(split)
    reach = _reach(kit, sites, shallowest)
    rest = max(round(reach - _DEPTH_STEP, 6), shallowest)
    shallow_end = Grounds([site.at_depth(shallowest) for site in sites])
    at_the_end = shallow_end.lightest(OPTIONS)
    others = up_from(rest) if at_the_end.holds else [DepthRange(shallowest, rest, shallow_end, at_the_end, shallow_end)]
    return [DepthRange(reach, deepest, Grounds(sites, reach), own, deep_end), *others]


def _reach(kit: Kit, sites: Sequence[Site], shallowest: float) -> float:
    """The least depth from which the kit serves all the way to the sites' own."""
    deepest = sites[0].trench.depth
    steps = range(math.ceil((deepest - shallowest) / _DEPTH_STEP - 1e-6))
    depths = [round(deepest - step * _DEPTH_STEP, 6) for step in steps]
    return depths[bisect_left(depths, True, key=lambda depth: not Grounds(sites, depth).holds(kit)) - 1]
