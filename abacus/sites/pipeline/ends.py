"""The two ends of a stretch, and the depth that governs it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from abacus.inputs.validation import FieldError
from abacus.sites.pipeline.columns import ENDS

_DISAGREEMENT = 0.05  # m


@dataclass(frozen=True)
class End:
    depth_m: float
    ground_level_m: float | None
    manhole: str


def _depths(end: Mapping[str, Any]) -> list[float]:
    has_levels = "ground_level" in end and "invert_level" in end
    by_levels = [round(end["ground_level"] - end["invert_level"], 9)] if has_levels else []
    return [*by_levels, *([end["depth"]] if "depth" in end else [])]


def ends_of(cells: Mapping[str, Mapping[str, Any]]) -> list[End]:
    """cells: by end, the values of a row. Upstream first; none if the row gives one depth for the whole stretch."""
    depths = {end: _depths(cells.get(end, {})) for end in ENDS}
    if not any(depths.values()):
        return []
    for end, found in depths.items():
        if not found:
            raise FieldError(("ends", end), None, "is required, since the deeper end governs")
        if not all(0 <= depth < math.inf for depth in found):
            raise FieldError(("ends", end), None, "must put the invert below the ground")
    return [End(max(depths[end]), cells[end].get("ground_level"), cells[end].get("manhole", "")) for end in ENDS]


def deepest(cells: Mapping[str, Mapping[str, Any]], given: float | None) -> float | None:
    depths = [depth for end in cells.values() for depth in _depths(end)]
    return max(depths if given is None else [given, *depths], default=None)


def disagree(cells: Mapping[str, Mapping[str, Any]]) -> bool:
    """Whether the levels at an end give another depth than the one written."""
    return any(max(depths) - min(depths) > _DISAGREEMENT for end in cells.values() if (depths := _depths(end)))


def end_between(ends: Sequence[End], share: float) -> End:
    """That share of the way from the upstream end to the other."""
    first, last = ends
    if share in (0, 1):
        return last if share else first
    level = None
    if first.ground_level_m is not None and last.ground_level_m is not None:
        level = first.ground_level_m + share * (last.ground_level_m - first.ground_level_m)
    return End(first.depth_m + share * (last.depth_m - first.depth_m), level, "")
