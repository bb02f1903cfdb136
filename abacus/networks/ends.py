"""The two ends of a stretch, and the depth that governs it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from abacus.base.messages import Message
from abacus.inputs.validation import FieldError
from abacus.networks.meanings import DEPTHS, ENDS, LEVELS

Cells = Mapping[str, Mapping[str, Any]]  # a stretch's values by end, and under "" those that name no end

_DISAGREEMENT = 0.05  # m
_LOWEST_LEVEL, _HIGHEST_LEVEL = -99, 9000  # m; beyond them lie -99, -999, -9999 and 9999
_NEAR_DATUM = 5  # m; a level of exactly 0 is believed only beside another within this


@dataclass(frozen=True)
class End:
    depth_m: float
    ground_level_m: float | None
    manhole: str


def _depths(end: Mapping[str, Any]) -> dict[str, float]:
    """By the key of the column that gives each."""
    found = {key: end[key] for key in DEPTHS if key in end}
    if all(key in end for key in LEVELS):
        found["invert_level"] = round(end["ground_level"] - end["invert_level"], 9)
    return found


def ends_of(cells: Cells) -> list[End]:
    """Upstream first; none if the row gives one depth for the whole stretch."""
    _refuse_placeholders(cells)
    depths = {end: _depths(cells.get(end, {})) for end in ENDS}
    if not any(depths.values()):
        return []
    for end, found in depths.items():
        if not found:
            raise FieldError(("ends", end), None, Message("stretches.refusals.end_required"))
    deeper = {end: max(found.values()) for end, found in depths.items()}
    # One depth of trench, under the pipe at both ends, shows a bedding that runs all along.
    bedding = max(cells.get("", {}).get("trench_depth", 0) - max(deeper.values()), 0)
    return [
        End(round(deeper[end] + bedding, 9), cells[end].get("ground_level"), cells[end].get("manhole", ""))
        for end in ENDS
    ]


def _refuse_placeholders(cells: Cells) -> None:
    """A conversion writes 0 or -9999 for a missing number, and the end would then seem to need no shoring."""
    levels = {("ends", end, key): own[key] for end, own in cells.items() for key in LEVELS if key in own}
    nearest = min((abs(level) for level in levels.values() if level), default=0)
    for place, level in levels.items():
        if not _LOWEST_LEVEL < level < _HIGHEST_LEVEL or (level == 0 and nearest > _NEAR_DATUM):
            raise FieldError(place, level, Message("stretches.refusals.placeholder"))
    for end, own in cells.items():
        for key, depth in _depths(own).items():
            if not 0 < depth < math.inf:
                raise FieldError(("ends", end, key), depth, Message("stretches.refusals.above_ground"))


def check_pipe_fits(cells: Cells, diameter: float) -> None:
    """diameter: in m."""
    for end, own in cells.items():
        for key, depth in _depths(own).items():
            if depth < diameter:
                raise FieldError(("ends", end, key), depth, Message("stretches.refusals.above_pipe", depth=depth))


def deepest(cells: Cells, given: float | None) -> float | None:
    depths = [depth for end in cells.values() for depth in _depths(end).values()]
    return max(depths if given is None else [given, *depths], default=None)


def disagree(cells: Cells) -> bool:
    """Whether an end has two depths for its pipe, or a trench above it. A trench or a manhole may well go deeper."""
    for depths in map(_depths, cells.values()):
        pipe = [depths[key] for key in ("depth", "pipe_depth", "invert_level") if key in depths]
        if pipe and max(pipe) - min(*pipe, depths.get("trench_depth", math.inf)) > _DISAGREEMENT:
            return True
    return False


def end_between(ends: Sequence[End], share: float) -> End:
    """That share of the way from the upstream end to the other."""
    first, last = ends
    if share in (0, 1):
        return last if share else first
    level = None
    if first.ground_level_m is not None and last.ground_level_m is not None:
        level = first.ground_level_m + share * (last.ground_level_m - first.ground_level_m)
    return End(first.depth_m + share * (last.depth_m - first.depth_m), level, "")
