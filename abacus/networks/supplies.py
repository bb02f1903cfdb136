"""What to bring to site for a network."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from abacus.designs.design import Design
from solvers.members.wales import LAYOUTS

OPEN_LENGTH = 10.0  # m of trench that the amounts are for


@dataclass(frozen=True)
class Supply:
    item: str  # piles, sheets, wales, struts, planks, timber or box
    name: str
    length_m: float | None  # of the longest pile, sheet or strut
    per_10_m: float  # the most that any stretch needs: piles and struts by number, planks in m², the others in m
    trench_m: float  # of the stretches that use it and have a length


class _Need(NamedTuple):
    item: str
    name: str
    length: float | None
    per_metre: float


def supplies(stretches: Iterable[tuple[Design, float | None]]) -> list[Supply]:
    """stretches: each design with its length. Those that fail are left out."""
    found: dict[tuple[str, str], list[tuple[float, float, float]]] = {}
    for design, length in stretches:
        own: dict[tuple[str, str], list[_Need]] = {}
        for need in _needs(design) if design.passed else ():
            own.setdefault((need.item, need.name), []).append(need)
        for key, needs in own.items():
            longest = max(need.length or 0.0 for need in needs)
            found.setdefault(key, []).append((longest, sum(need.per_metre for need in needs), length or 0.0))
    listed = []
    for key in sorted(found):
        lengths, amounts, served = zip(*found[key], strict=True)
        amount = math.ceil(OPEN_LENGTH * max(amounts) - 1e-9)
        listed.append(Supply(*key, round(max(lengths), 2) or None, amount, math.fsum(served)))
    return listed


def _needs(design: Design) -> Iterator[_Need]:
    if design.timber:
        yield _Need("timber", design.timber.type, None, 1.0)
    elif design.wall == "box" and design.box:
        yield _Need("box", design.box.model or f"{math.ceil(design.box.rating_kPa)} kPa", None, 1.0)
    elif members := design.members:
        wall, length = members.wall, design.depth_m + members.wall.embedment_m
        if wall.spacing_m:
            yield _Need("piles", wall.section or "", length, 2 / wall.spacing_m)
            yield _Need("planks", f"{100 * (wall.lagging_thickness_m or 0):g} cm", None, 2 * design.depth_m)
        else:
            yield _Need("sheets", wall.section or "", length, 2.0)
        for level in members.levels:
            layout = LAYOUTS[members.layout or ""]
            yield _Need("wales", level.wale, None, 2.0)
            yield _Need("struts", level.strut, level.strut_length_m, len(layout.struts) / layout.length)
