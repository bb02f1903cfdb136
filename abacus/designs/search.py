"""The search for one design that holds in every ground."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial

from abacus.base.choices import WallChoice
from abacus.designs.design import Calculation, Design, design_site
from abacus.designs.fixing import Keys, chosen_keys, site_with
from abacus.designs.merging import labelled, merged
from abacus.sites.site import Site
from abacus.text.wording import Voice

Designer = Callable[[Site], Calculation]

_PLAINEST_FIRST: tuple[WallChoice, ...] = ("none", "timber", "soldier-piles", "continuous")
_GEOMETRY = (("trench", "wall"), ("trench", "struts"), ("members", "pile_spacing"), ("members", "layout"))
_GEOMETRIES_TRIED = 3


def design_in_all(grounds: Sequence[Site], voice: Voice) -> Calculation:
    """grounds: the same trench in each. Only those that turn a design down are searched; the others are checked."""
    sites = [reading for site in grounds for reading in site.readings]
    if len(sites) == 1:
        return design_site(sites[0], voice)
    design: Designer = cache(partial(design_site, voice=voice))
    # A box with no rating passes in every ground, so the one that asks most must come first.
    is_box = sites[0].trench.wall == "box"
    critical = [max(sites, key=lambda site: _box_rating(design(site))) if is_box else sites[0]]
    while (working := _for_all_of(critical, design)).design.passed:
        others = [site for site in sites if site not in critical]
        failing = next((site for site in others if not _holds(working.design, site, design)), None)
        if failing is None:
            keys = chosen_keys(working.design)
            boxes = [design(site.with_wall("box")).design for site in sites] if working.design.box else []
            return merged(working, [design(site_with(site, keys)) for site in sites], boxes, voice)
        critical = [failing, *critical]
    return labelled(working, voice)


def _box_rating(working: Calculation) -> float:
    return working.design.box.rating_kPa if working.design.box else math.inf


def _holds(chosen: Design, site: Site, design: Designer) -> bool:
    again = design(site_with(site, chosen_keys(chosen))).design
    return again.passed and _stiffened(again) <= _stiffened(chosen)


def _stiffened(design: Design) -> set[float]:
    return {level.depth_m for level in design.members.levels if level.stiffeners} if design.members else set()


def _for_all_of(sites: Sequence[Site], design: Designer) -> Calculation:
    """The first candidate that holds in all of them. If none does, the last one, in a ground where it fails."""
    own = [design(site) for site in sites]
    if failed := [working for working in own if not working.design.passed]:
        return failed[0]
    if len(sites) == 1:
        return own[0]
    for candidate in _candidates(sites, own, design):
        if candidate.design.passed and all(_holds(candidate.design, site, design) for site in sites):
            return candidate
    # With no stiffeners to add, a design that does not hold is one that fails a check.
    keys = chosen_keys(max(own, key=_demand).design) | {("members", "stiffeners"): False}
    return min((design(site_with(site, keys)) for site in sites), key=lambda working: working.design.passed)


def _demand(working: Calculation) -> tuple[int, float, float]:
    design = working.design
    rank = _PLAINEST_FIRST.index(design.wall) if design.wall in _PLAINEST_FIRST else 0
    amounts = design.quantities
    return (rank, amounts.steel_kg_m, amounts.lagging_m3_m) if amounts else (rank, 0.0, 0.0)


def _candidates(sites: Sequence[Site], own: Sequence[Calculation], design: Designer) -> Iterator[Calculation]:
    heaviest = max(own, key=_demand)
    yield heaviest
    asked = sites[0].trench.wall
    for wall in _PLAINEST_FIRST[_demand(heaviest)[0] :] if asked == "any" else [asked]:
        alike = sorted((design(site.with_wall(wall)) for site in sites), key=_demand, reverse=True)
        if not all(working.design.passed for working in alike):
            continue
        yield from alike
        if (timber := alike[0].design.timber) and not sites[0].members.timber:
            yield from (
                design(site_with(alike[0].site, {("members", "timber"): name})) for name in timber.passing_types
            )
        elif alike[0].design.members:
            built = (_built_up(sites, working.design, design) for working in alike[:_GEOMETRIES_TRIED])
            yield from sorted(filter(None, built), key=_demand)


def _built_up(sites: Sequence[Site], model: Design, design: Designer) -> Calculation | None:
    """On the model's levels and spacings: the heaviest wall that any ground needs, then wales, then struts."""
    keys = {key: value for key, value in chosen_keys(model).items() if key in _GEOMETRY}
    keys["members", "stiffeners"] = False
    for step in (_heaviest_wall, _heaviest_wales, _strongest_struts):
        found = [design(site_with(site, keys)) for site in sites]
        if not all(working.design.passed for working in found):
            return None
        keys |= step(found)
    found = [design(site_with(site, keys)) for site in sites]
    return max(found, key=lambda working: working.design.members.wall.utilisation if working.design.members else 0)


def _heaviest_wall(found: Sequence[Calculation]) -> Keys:
    walls = [working.design.members.wall for working in found if working.design.members]
    piles = [working.shoring.pile for working in found if working.shoring]
    return {
        ("members", "pile"): max(piles, key=lambda pile: float(pile.mass)).name or None,
        ("members", "embedment"): max(wall.embedment_m for wall in walls),
        ("members", "lagging_thickness"): max(wall.lagging_thickness_m or 0 for wall in walls) or None,
    }


def _heaviest_wales(found: Sequence[Calculation]) -> Keys:
    by_level = zip(*(working.shoring.levels for working in found if working.shoring), strict=True)
    sections = ([level.wale.section for level in levels] for levels in by_level)
    return {
        ("members", "wales"): [max(choices, key=lambda wale: float(wale.mass)).name for choices in sections],
        ("trench", "width"): max(working.design.width_m for working in found),
    }


def _strongest_struts(found: Sequence[Calculation]) -> Keys:
    by_level = zip(*(working.design.members.levels for working in found if working.design.members), strict=True)
    return {("members", "struts"): [max(levels, key=lambda level: level.strut_force_kN).strut for levels in by_level]}
