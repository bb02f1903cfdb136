"""The parts of a stretch that no one design serves, and where each lies."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from abacus.designs.design import Design
from abacus.exact.results import native
from abacus.networks.ends import End
from abacus.networks.splitting import DepthRange
from abacus.reports.summary import printable_design
from abacus.text.wording import Voice


@dataclass(frozen=True)
class StretchPart:
    from_m: float | None  # along the stretch from its upstream end; None if it has no length
    to_m: float | None
    least_depth_m: float
    design: Design

    @property
    def length_m(self) -> float | None:
        return None if self.from_m is None or self.to_m is None else round(self.to_m - self.from_m, 6)

    def to_dict(self) -> dict[str, Any]:
        own = {"from_m": self.from_m, "to_m": self.to_m, "length_m": self.length_m, "least_depth_m": self.least_depth_m}
        return own | self.design.to_dict()


def parts_of(
    ranges: Sequence[DepthRange], designs: Sequence[Design], ends: Sequence[End], length: float | None, voice: Voice
) -> list[StretchPart]:
    """Upstream first. The bottom is taken to run straight from end to end. ranges: deepest first."""
    deepest, shallowest = ranges[0].deepest, min(end.depth_m for end in ends)
    whole = length or 0.0

    def from_the_deep_end(depth: float) -> float:
        # Rounded towards the shallow end, so that no part is dug deeper than it was designed.
        return min(math.ceil(10 * whole * (deepest - depth) / (deepest - shallowest) - 1e-6) / 10, whole)

    edges = [*(from_the_deep_end(each.deepest) for each in ranges), whole]
    deepens = ends[0].depth_m < ends[1].depth_m
    parts = []
    for each, design, span in zip(ranges, designs, pairwise(edges), strict=True):
        start, end = sorted(round(whole - edge, 6) for edge in span) if deepens else span
        values = {"start": start, "end": end, "least": each.shallowest, "depth": each.deepest}
        place = native(voice.say(f"stretches.part.{'placed' if length else 'by_depth'}", **values))
        placed = printable_design(replace(design, conditions=[place, *design.conditions]))
        parts.append(StretchPart(start if length else None, end if length else None, each.shallowest, placed))
    return parts[::-1] if deepens else parts
