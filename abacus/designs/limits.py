"""How far a kit's ground, width and depth may move from those of its design, with every check still passing."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from abacus.designs.problem import problem_of, soil_of
from abacus.sites.layering import layer_depths, placed_layers
from abacus.sites.site import Site
from solvers.earth.strata import JUST_ABOVE
from sweeps.design.kits import Kit, holds
from sweeps.design.problem import ROOM_BESIDE_PIPE, ROOM_FOR_PEOPLE
from sweeps.design.shallow_parts import foot_over

STIFF_CLAY = 200  # kPa; the greatest su that is tried
_SU_PROBES = (1.15, 1.4, 2.0, 3.0)  # times the least, since forces on springs need not fall steadily with su
_WIDTH_STEP = 0.05  # m
_WIDEST = 25.0  # m, as in a site file
_WIDE_ENOUGH = 6.0  # m; no wider trench is tried, unless the design's own is over half of that


class Trial(NamedTuple):
    """A kit in one reading of one ground, at one depth."""

    kit: Kit
    site: Site

    @property
    def holds(self) -> bool:
        return holds(self.kit, problem_of(self.site.with_wall(self.kit.system)))

    def with_su(self, strength: float) -> "Trial":
        return Trial(self.kit, with_su(self.site, strength))

    def with_width(self, width: float) -> "Trial":
        return Trial(replace(self.kit, width=width), self.site)


def layers_lacking_su(site: Site) -> list[int]:
    """The numbers, from 1, of the layers that may be clay and have no su."""
    pairs = zip(placed_layers(site), soil_of(site).strata, strict=True)
    return sorted({layer.number for layer, stratum in pairs if stratum.lacks_su})


def with_su(site: Site, strength: float) -> Site:
    """With that su in every layer that lacks one."""
    lacking = layers_lacking_su(site)
    layers = tuple(
        layer.model_copy(update={"undrained_strength": float(strength)}) if number in lacking else layer
        for number, layer in enumerate(site.layers, 1)
    )
    return site.model_copy(update={"layers": layers}) if lacking else site


def inner_depths(kit: Kit, site: Site, shallowest: float) -> list[float]:
    """Where else a kit could fail: at the shallow end, and where the ground or the number of its levels changes."""
    deepest, tops = site.trench.depth, [top for top, _ in layer_depths(site)]
    changes = [*tops, *(round(top - JUST_ABOVE, 6) for top in tops), site.trench.water_depth or 0.0]
    if kit.timber:
        changes += kit.timber.changing_depths(deepest, foot_over(site.pipe_height, kit.timber))
    return sorted({depth for depth in (shallowest, *changes) if shallowest <= depth < deepest}, reverse=True)


def trials_at(kit: Kit, site: Site, depth: float) -> list[Trial]:
    """At a smaller depth than the site's: with piles of the same length, and with piles that keep their embedment."""
    kits = dict.fromkeys([kit.shortened(site.trench.depth - depth), kit])
    return [Trial(each, site.at_depth(depth)) for each in kits]


def trials_of(kit: Kit, grounds: Sequence[Site], shallowest: float = math.inf) -> list[Trial]:
    """In every reading of every ground: at its own depth first, and then at the others that the kit must serve."""
    sites = [reading for site in grounds for reading in site.readings]
    depths = ((site, depth) for site in sites for depth in inner_depths(kit, site, shallowest))
    return [*(Trial(kit, site) for site in sites), *(each for pair in depths for each in trials_at(kit, *pair))]


def least_su(trials: Sequence[Trial]) -> float | None:
    """In whole kPa, for the layers that lack one. None if none does, and inf if not even a stiff clay would serve."""
    lacking = [trial for trial in trials if layers_lacking_su(trial.site)]
    if not lacking:
        return None
    strengths = range(STIFF_CLAY, 0, -1)

    def probes(count: int) -> list[int]:
        higher = (round(factor * strengths[count - 1]) for factor in _SU_PROBES)
        return [strengths.index(strength) for strength in (*higher, STIFF_CLAY) if strength <= STIFF_CLAY]

    count = _steps_that_hold(lacking, strengths, Trial.with_su, probes)
    return float(strengths[count - 1]) if count else math.inf


def widths(trials: Sequence[Trial]) -> tuple[float, float]:
    """The least and the greatest at which all the trials hold, in steps of 5 cm. They hold at their kit's own."""
    own = trials[0].kit.width
    narrowest = max(ROOM_FOR_PEOPLE, trials[0].site.pipe_height + 2 * ROOM_BESIDE_PIPE)
    widest = min(max(_WIDE_ENOUGH, 2 * own), _WIDEST)
    every = [round(step * _WIDTH_STEP, 6) for step in range(round(widest / _WIDTH_STEP) + 1)]
    narrower = [width for width in reversed(every) if narrowest <= width < own]
    least, greatest = (
        [own, *steps][_steps_that_hold(trials, steps, Trial.with_width)]
        for steps in (narrower, [width for width in every if own < width <= widest])
    )
    return least, greatest


def _steps_that_hold(
    trials: Sequence[Trial],
    steps: Sequence[float],
    changed: Callable[[Trial, float], Trial],
    probes: Callable[[int], list[int]] = lambda _count: [],
) -> int:
    """How many of the steps, each harder than the last, all trials survive. The last of those is always tried.

    probes: given such a count, the places of earlier steps that must be tried too.
    """

    @cache
    def fails(trial: int, step: int) -> bool:
        return not changed(trials[trial], steps[step]).holds

    count = len(steps)
    while count:
        tried = ((trial, step) for step in (count - 1, *probes(count)) for trial in range(len(trials)))
        failure = next((pair for pair in tried if fails(*pair)), None)
        if failure is None:
            break
        trial, step = failure
        count = bisect_left(range(step), True, key=partial(fails, trial))
    return count
