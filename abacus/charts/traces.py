"""Curves as short tables of numbers, between whose rows a screen may interpolate."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from abacus.charts.model import Axis
from abacus.text.wording import Voice
from solvers.arrays import Array, floats

_TOLERANCE = 3e-4  # of each value
_NEARLY_ZERO = 0.01  # of a row's largest value; a smaller one is held to the tolerance of this


def axis_values(axis: Axis, voice: Voice) -> dict[str, Any]:
    """size: the SI units in one printed unit."""
    name = axis.name.rstrip(" ,=:")
    return {"symbol": axis.symbol, "name": name, "unit": voice.unit(axis.unit), "size": voice.unit_size(axis.unit)}


def curve_key(label: str) -> str:
    """As an address names the curve, the same in both languages: 25 for 25°."""
    return " ".join(label.replace("°", "").replace(",", ".").split())


def trace(label: str, panels: Sequence[int], rows: Mapping[str, Array]) -> dict[str, Any]:
    """rows: SI values by symbol, at the same samples. The first row is the one that a reader enters with."""
    table = floats(list(rows.values()))
    kept = table[:, _needed(table)]
    values = {symbol: [float(f"{value:.7g}") for value in row] for symbol, row in zip(rows, kept.tolist(), strict=True)}
    return {"label": label, "key": curve_key(label), "panels": list(panels), "rows": values}


def _needed(table: Array) -> list[int]:
    """The samples that straight lines must pass through to stay within the tolerance (Douglas and Peucker)."""
    allowed = _TOLERANCE * np.maximum(np.abs(table), _NEARLY_ZERO * np.abs(table).max(axis=1, keepdims=True)) + 1e-12
    entry, every = table[0], np.arange(table.shape[1])
    keep = (every == 0) | (every == every[-1])
    # Where the entry turns back or stands still, so does the curve.
    keep[1:-1] |= np.diff(entry)[1:] * np.diff(entry)[:-1] <= 0
    while True:
        kept = np.flatnonzero(keep)
        stretch = np.minimum(keep.cumsum() - 1, max(len(kept) - 2, 0))
        start, end = kept[stretch], kept[np.minimum(stretch + 1, len(kept) - 1)]
        share = (entry - entry[start]) / np.where(entry[end] == entry[start], 1, entry[end] - entry[start])
        straight = table[:, start] + share * (table[:, end] - table[:, start])
        excess = np.where(keep, 0, (np.abs(straight - table) / allowed).max(axis=0))
        worst = (excess > 1) & (excess == np.maximum.reduceat(excess, kept)[keep.cumsum() - 1])
        if not worst.any():
            return list(map(int, kept))
        keep |= worst
