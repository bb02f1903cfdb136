"""Choosing where to draw a worked reading."""

import math
from collections.abc import Sequence
from typing import TypeVar

Item = TypeVar("Item")


def round_between(low: float, high: float, share: float = 0.45) -> float:
    """A round number about `share` of the way from `low` to `high`."""
    span = high - low
    if span <= 0:
        return low
    power = 10.0 ** math.floor(math.log10(span / 3))
    step = max(digit * power for digit in (1, 2, 5) if digit * power <= span / 3 * (1 + 1e-9))
    return round(round((low + share * span) / step) * step, 9)


def middle(items: Sequence[Item]) -> Item:
    return items[(len(items) - 1) // 2]
