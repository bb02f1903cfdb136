"""Random layered sites that a design sheet promises a kit for. They share nothing with the sweep's own grounds."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.random import Generator

from abacus.designs.grounds import Grounds
from abacus.sites.site import Site
from sweeps.design.kits import Kit, Trial
from sweeps.design.rating import rate_trials
from sweeps.design.search.steel import given_kit
from sweeps.trench import water_depth

Table = dict[str, Any]

_MOST_LAYERS = 5
_STRONGEST_PHI, _STRONGEST_COHESION, _STRONGEST_SU = 44.0, 60.0, 250.0


class Promised(NamedTuple):
    """As a sheet gives it for one kit."""

    site: Table  # at the deep end, with every member fixed
    shallowest: float
    water: str
    widths: Sequence[float]
    unit_weights: Sequence[float]
    least_su: float


def promised_site(random: Generator, promised: Promised, phi: float, cohesion: float) -> Table:
    """One whose least φ and least c are these. The ends of each range come up often, since the worst lies there."""

    def within(low: float, high: float) -> float:
        return float(random.choice([low, high, round(random.uniform(low, high), 2)], p=[0.25, 0.25, 0.5]))

    def at_least(least: float, most: float) -> float:
        return least if random.random() < 0.5 else round(least + max(most - least, 0) * random.random() ** 2 + 0.005, 2)

    site, members = promised.site, dict(promised.site["members"])
    deep_end = site["trench"]["depth"]
    depth = within(promised.shallowest, deep_end)
    toe = deep_end + members.get("embedment", 0)
    if "embedment" in members:
        members["embedment"] = round(toe - depth, 6)
    highest = toe if promised.water == "deep" else water_depth(promised.water, depth)
    trench = {"depth": depth, "width": within(*promised.widths), "water_depth": at_least(highest, toe + 2)}

    count = int(random.integers(1, _MOST_LAYERS + 1))
    kinds = ["sand", "clay"] if highest < depth else ["sand", "clay", ""]
    names = random.choice(kinds, 1 if highest < depth else count).tolist() * count
    thicknesses = np.diff([0, *np.sort(random.uniform(0, toe + 2, count - 1))]).clip(0.05).round(2).tolist()
    layers: list[Table] = []
    for name in names[:count]:
        layer = {"unit_weight": within(*promised.unit_weights), "soil": name}
        layer |= {"phi": at_least(phi, _STRONGEST_PHI), "cohesion": at_least(cohesion, _STRONGEST_COHESION)}
        layers.append(
            layer | ({"undrained_strength": at_least(promised.least_su, _STRONGEST_SU)} if name == "clay" else {})
        )
    for layer, thickness in zip(layers, thicknesses, strict=False):
        layer["thickness"] = thickness
    layers[random.integers(count)]["phi"], layers[random.integers(count)]["cohesion"] = phi, cohesion
    return site | {"trench": site["trench"] | trench, "layers": layers, "members": members}


def failed_checks(sites: Sequence[Table]) -> list[list[str]]:
    """Of each site with the members that it gives, rated in one batch."""
    duties = [_trials(Site.checked(site)) for site in sites]
    outcomes = iter(rate_trials([trial for trials in duties for trial in trials]))
    return [sorted({name for _ in trials for name in next(outcomes).failed}) for trials in duties]


def _trials(site: Site) -> list[Trial]:
    assert site.trench.wall != "any"
    grounds = Grounds([site])
    lead = grounds.problems(site.trench.wall)[0]
    if not lead.is_embedded:
        return grounds.trials(Kit(lead.system, lead.width, timber=lead.stock.timber, box_rating=lead.stock.box_rating))
    kit = given_kit(lead)
    assert kit.steel
    levels = tuple(level._replace(stiffened=site.members.stiffeners) for level in kit.steel.levels)
    return grounds.trials(replace(kit, steel=replace(kit.steel, levels=levels)))
