"""A design given back as a site with every member fixed."""

from collections.abc import Mapping
from typing import Any

from abacus.designs.design import Design

Keys = dict[tuple[str, str], object]  # by their table and their name in a site file


def _chosen_keys(design: Design) -> Keys:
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


def fixed_site(values: Mapping[str, Any], design: Design) -> dict[str, Any]:
    """values: the table that the design was made from, in SI."""
    changed = dict(values)
    for (table, key), value in _chosen_keys(design).items():
        changed[table] = {**changed.get(table, {}), key: value}
    return changed
