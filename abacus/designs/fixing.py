"""A design given back as a site with every member fixed."""

from collections.abc import Mapping
from typing import Any

from abacus.designs.design import Design
from abacus.designs.problem import problem_of
from abacus.designs.shallow import shallow_of
from abacus.sites.site import Site
from sweeps.design.checks import failures
from sweeps.design.search.steel import lightest

Keys = dict[tuple[str, str], object]  # by their table and their name in a site file


def chosen_keys(design: Design) -> Keys:
    keys: Keys = {("trench", "wall"): design.wall, ("trench", "width"): design.width_m}
    if design.timber:
        keys["members", "timber"] = design.timber.type
    if design.members:
        wall, levels = design.members.wall, design.members.levels
        keys["trench", "struts"] = [level.depth_m for level in levels]
        chosen = {
            "pile": wall.section,
            "pile_spacing": wall.spacing_m,
            "embedment": wall.embedment_m,
            "lagging_thickness": wall.lagging_thickness_m,
            "layout": design.members.layout,
            "wales": [level.wale for level in levels],
            "struts": [level.strut for level in levels],
        }
        keys |= {("members", key): value for key, value in chosen.items() if value is not None}
    return keys


def _with_keys(values: Mapping[str, Any], keys: Keys) -> dict[str, Any]:
    changed = dict(values)
    for (table, key), value in keys.items():
        changed[table] = {**changed.get(table, {}), key: value}
    return changed


def fixed_site(values: Mapping[str, Any], design: Design) -> dict[str, Any]:
    """values: the table that the design was made from, in SI."""
    return _with_keys(values, chosen_keys(design))


def site_with(site: Site, keys: Keys) -> Site:
    return Site.checked(_with_keys(site.model_dump(exclude_unset=True), keys))


def passes(site: Site) -> bool:
    """The verdict of a site that names its wall, with nothing put into words."""
    return all(map(_passes, site.readings))


def _passes(site: Site) -> bool:
    problem = problem_of(site)
    if not problem.is_embedded:
        return not any(failures(part) for part in shallow_of(site, problem).parts)
    for shoring, _ in lightest(problem, 1):
        return not any(failures(part) for part, _ in shoring.parts)
    return False
