"""A boring, as a design takes it."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from abacus.base.choices import Units
from abacus.base.errors import InputError
from abacus.base.messages import Message, located
from abacus.inputs.validation import LONGEST_NAME, FieldError
from abacus.sites.borings.profile import Piece, profile_of
from abacus.sites.borings.records import Record, Values
from abacus.sites.layer import SiteLayer
from abacus.sites.site import MOST_LAYERS
from abacus.sites.soils.names import shortened
from abacus.text.fonts import printable

_THINNEST = 0.01  # m


class Boring(NamedTuple):
    name: str
    layers: Sequence[Values]  # none if it has a fault
    water_depth: float | None  # inf if none was met, and None if the file does not say
    fault: InputError | None = None  # raised when a trench uses the boring
    water_in_hole: float = math.inf  # no answer to where the water is, but it may be no lower


def boring_of(record: Record, units: Units) -> Boring:
    water = min([*record.waters, record.water_in_hole]) if record.waters else None
    try:
        layers = [] if record.fault else _layers(record, units)
    except InputError as fault:
        return Boring(record.name, [], water, fault)
    return Boring(record.name, layers, water, record.fault, record.water_in_hole)


def _layers(record: Record, units: Units) -> list[Values]:
    pieces, ends_at = profile_of(record)
    layers: list[Values] = []
    reached = 0.0
    for piece in pieces:
        thickness = round(piece.base - reached, 9)
        if thickness < _THINNEST:
            continue  # the next layer takes it in
        if len(layers) == MOST_LAYERS:
            return layers  # deeper ones are beyond any wall
        layers.append(_layer(piece, thickness, units))
        reached = piece.base
    if not layers:
        raise InputError(Message("ground.refusals.no_layers", source=record.source, name=record.name))
    if ends_at:
        layers[-1]["ends_at"] = ends_at
    return layers


@lru_cache(maxsize=4096)
def _printed(description: str) -> str:
    return shortened(description, printable(description[:LONGEST_NAME])[:LONGEST_NAME])


def _layer(piece: Piece, thickness: float, units: Units) -> Values:
    values = dict(piece.values)
    if soil := _printed(piece.soil):
        values["soil"] = soil
    if math.isfinite(thickness):
        values["thickness"] = thickness
    try:
        SiteLayer.checked(values, units=units)
    except FieldError as error:
        key = str(error.location[0]) if error.location else ""
        has_cell = piece.place(key) != piece.place("")
        raise InputError(located(piece.place(key), error.allowed if has_cell else error)) from None
    return values
