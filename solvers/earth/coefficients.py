"""Active and passive earth pressure coefficients. Angles in degrees."""

from functools import cache
from pathlib import Path

import numpy as np

from solvers.arrays import Array, Values, divide, floats

TABLE_PHI = (10.0, 45.0)


@cache
def _table() -> Array:
    """Indexed by φ, slope/φ and column (φ, slope/φ, Ka, Kp)."""
    rows = np.loadtxt(Path(__file__).with_name("caquot_kerisel.csv"), delimiter=",", encoding="utf-8")
    return rows.reshape(len(set(rows[:, 0])), -1, 4)


def _cell(value: Array, nodes: Array, name: str) -> tuple[np.ndarray, Array]:
    """The table interval that holds each value, and how far along it the value lies."""
    outside = ~((value >= nodes[0]) & (value <= nodes[-1]))
    if outside.any():
        raise ValueError(f"{name} = {value[outside][0]:g} is off the table ({nodes[0]:g} to {nodes[-1]:g})")
    index = np.minimum(np.searchsorted(nodes, value, side="right") - 1, len(nodes) - 2)
    return index, (value - nodes[index]) / (nodes[index + 1] - nodes[index])


def caquot_kerisel(phi: Values, slope: Values = 0.0) -> tuple[Array, Array]:
    """Ka and Kp for wall friction ⅔φ, used as horizontal values (Guazzelli 1997, Tables 9 and 10).

    Linear between entries; valid for φ of 10° to 45° and a ground slope within ±φ, else ValueError.

    >>> [float(k) for k in caquot_kerisel(25)]
    [0.37, 3.8]
    """
    table = _table()
    row, down = _cell(floats(phi), table[:, 0, 0], "phi")
    column, across = _cell(floats(np.divide(slope, phi)) if np.any(slope) else floats(0), table[0, :, 1], "slope/phi")

    def blend(values: Array) -> Array:
        if across.ndim == 0:
            at_slope = values[:, column] * (1 - across) + values[:, column + 1] * across
            return floats(at_slope[row] * (1 - down) + at_slope[row + 1] * down)
        upper = values[row, column] * (1 - across) + values[row, column + 1] * across
        lower = values[row + 1, column] * (1 - across) + values[row + 1, column + 1] * across
        return floats(upper * (1 - down) + lower * down)

    return blend(table[..., 2]), blend(table[..., 3])


def rankine(phi: Values, slope: Values = 0.0) -> tuple[Array, Array]:
    """Rankine's Ka and Kp behind a vertical wall. Valid for φ ≥ 0 and 0 ≤ slope ≤ φ, else ValueError.

    Under a slope β the thrust is parallel to the ground; its whole value is returned, with no cos β.
    """
    if np.any((floats(slope) < 0) | (floats(slope) > phi)):
        raise ValueError("Rankine's coefficients need a ground slope between 0 and phi")
    cos_slope = np.cos(np.radians(slope))
    root = np.sqrt(np.maximum(cos_slope**2 - np.cos(np.radians(phi)) ** 2, 0))
    ratio = divide(cos_slope - root, cos_slope + root)
    return cos_slope * ratio, cos_slope / ratio
