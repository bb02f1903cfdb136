"""The shored area of a pipeline, by the type of shoring and by SINAPI's bands."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import templates
from abacus.designs.design import Design

Band = tuple[float, float | None]  # m; None where it has no upper limit


class Item(NamedTuple):
    """What is paid at one price."""

    wall: str
    timber: str | None
    depth_band_m: Band
    width_band_m: Band
    sinapi_code: int | None
    nearest_sinapi_code: int  # the same, where SINAPI has this very item


@dataclass(frozen=True)
class ShoredArea:
    wall: str
    timber: str | None
    depth_band_m: Band
    width_band_m: Band
    sinapi_code: int | None
    nearest_sinapi_code: int
    length_m: float
    area_m2: float


def item_of(design: Design) -> Item | None:
    """None where nothing is shored."""
    if design.wall == "none" or not design.quantities:
        return None
    return sinapi_item(design.wall, design.timber.type if design.timber else None, design.depth_m, design.width_m)


def sinapi_item(wall: str, timber: str | None, depth: float, width: float) -> Item:
    table = templates.table("catalogues/sinapi.toml")
    depths, widths = table["depths"], table["widths"]
    deep, wide = bisect_left(depths, round(depth, 6)), bisect_right(widths, round(width, 6))
    first = table["first_codes"].get(timber or wall)
    code = first + len(widths) * deep + wide if first and deep < len(depths) and wide < len(widths) else None
    nearest = (first or table["nearest_first_codes"][wall]) + len(widths) * min(deep, len(depths) - 1)
    return Item(wall, timber, _band(depths, deep), _band(widths, wide), code, nearest + min(wide, len(widths) - 1))


def _band(limits: Sequence[float], place: int) -> Band:
    return (limits[place - 1] if place else 0.0), (limits[place] if place < len(limits) else None)


def shored_area(design: Design, length: float) -> float:
    """Both sides, to the depth that was designed."""
    return 2 * design.depth_m * length if item_of(design) else 0.0


def shored_areas(stretches: Iterable[tuple[Design, float]]) -> list[ShoredArea]:
    """stretches: each design with its length."""
    groups: dict[Item, list[tuple[Design, float]]] = {}
    for design, length in stretches:
        if item := item_of(design):
            groups.setdefault(item, []).append((design, length))
    order = sorted(groups, key=lambda item: (item.wall, item.timber or "", item.depth_band_m[0], item.width_band_m[0]))
    return [
        ShoredArea(
            *item,
            length_m=math.fsum(length for _, length in groups[item]),
            area_m2=math.fsum(shored_area(*stretch) for stretch in groups[item]),
        )
        for item in order
    ]
