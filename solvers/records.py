"""Dataclasses whose fields are arrays, so that one formula serves one case or a whole table of them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import is_dataclass
from operator import itemgetter, methodcaller
from types import EllipsisType
from typing import TypeAlias, TypeVar

import numpy as np

from solvers.arrays import Array, Indices

Record = TypeVar("Record")
_Place: TypeAlias = int | slice | Indices | EllipsisType | None


def _fields(record: object) -> dict[str, object]:
    values = vars(record)
    return {name: values[name] for name in getattr(record, "__dataclass_fields__")}  # noqa: B009


def stacked(records: Sequence[Record]) -> Record:
    """One record whose every field has a new first axis, along the records."""

    def stack(values: Sequence[object]) -> object:
        return stacked(values) if is_dataclass(values[0]) else np.array(values)

    first = records[0]
    return type(first)(**{name: stack([getattr(record, name) for record in records]) for name in _fields(first)})


def picked(record: Record, *index: _Place) -> Record:
    """The record with every array in it indexed alike, those of inner records too."""
    if len(index) == 2 and index[0] is ... and isinstance(index[1], np.ndarray):
        # Quicker than indexing, whose result would also lie transposed in memory and slow all that follows.
        return _with_arrays(record, methodcaller("take", index[1], axis=-1))
    return _with_arrays(record, itemgetter(index))


def _with_arrays(record: Record, change: Callable[[Array], object]) -> Record:
    values = _fields(record)
    for name, value in values.items():
        if isinstance(value, np.ndarray):
            values[name] = change(value)
        elif hasattr(value, "__dataclass_fields__"):
            values[name] = _with_arrays(value, change)
    return type(record)(**values)


def side_by_side(records: Sequence[Record]) -> Record:
    """One record whose every field has a new last axis, along the records."""

    def joined(values: Sequence[object]) -> object:
        return side_by_side(values) if is_dataclass(values[0]) else np.moveaxis(np.array(values), 0, -1)

    first = records[0]
    return type(first)(**{name: joined([getattr(record, name) for record in records]) for name in _fields(first)})


def end_to_end(first: Record, second: Record) -> Record:
    """One record whose arrays are joined along their last axis."""
    pairs = {name: (getattr(first, name), getattr(second, name)) for name in _fields(first)}
    return type(first)(**{name: np.concatenate(pair, axis=-1) for name, pair in pairs.items()})


def distinct_objects(items: Sequence[Record]) -> tuple[list[Record], Indices]:
    """Each object once, by identity, and the place of every item among those."""
    distinct = {id(item): item for item in items}
    places = {key: place for place, key in enumerate(distinct)}
    return list(distinct.values()), np.array([places[id(item)] for item in items], np.intp)


def gathered(records: Sequence[Record]) -> Record:
    """As `stacked`, for many records of which few differ."""
    distinct, places = distinct_objects(records)
    return picked(stacked(distinct), places)


def places_by(keys: Iterable[object]) -> list[list[int]]:
    """The places of the equal keys, group by group, in the order in which each first comes."""
    groups: dict[object, list[int]] = {}
    for place, key in enumerate(keys):
        groups.setdefault(key, []).append(place)
    return list(groups.values())
