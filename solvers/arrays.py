"""Array types shared by the solvers. Every argument broadcasts against the others."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.floating[Any]]
Mask: TypeAlias = NDArray[np.bool_]
Indices: TypeAlias = NDArray[np.intp]
Values: TypeAlias = float | Array


def floats(values: Any) -> Array:
    """The values as an array of float64, not copied if they already are one."""
    return np.asarray(values, dtype=np.float64)


def stack(*rows: Values) -> Array:
    """Rows of any compatible shapes, along a new first axis."""
    stacked = np.empty((len(rows), *np.broadcast(*rows).shape))
    for index, row in enumerate(rows):
        stacked[index] = row
    return stacked


def lift(rows: Array, case_axes: int) -> Array:
    """Pad `rows` after its first axis, so that it broadcasts against cases of `case_axes` dimensions."""
    return rows.reshape(rows.shape[:1] + (1,) * (case_axes + 1 - rows.ndim) + rows.shape[1:])


def divide(numerator: Values, denominator: Values, otherwise: float = 0.0) -> Array:
    """The quotient, or `otherwise` where the denominator is zero."""
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        return np.where(denominator != 0, np.divide(numerator, denominator), otherwise)


def at_least(key: Array, *values: Values) -> list[Array]:
    """Each of the values where `key` is least along its first axis; of equals, at the last."""
    key, *spread = np.broadcast_arrays(key, *values)
    place = len(key) - 1 - key[::-1].argmin(axis=0)
    index = (place, *np.indices(place.shape, sparse=True))
    return [rows[index] for rows in spread]
