"""What a cell in a table of stretches holds."""

import re
from collections.abc import Sequence

from abacus.base.choices import Units
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs.catalogues.timber_types import timber_named
from abacus.inputs.cells import Cell, computed, simplified
from abacus.inputs.tables.table import Table
from abacus.inputs.tables.written_units import without_unit
from abacus.inputs.validation import Location
from abacus.inputs.vocabulary import keys_in, vocabulary
from abacus.networks.columns import NetworkColumn
from abacus.sites.borings.blows import blow_count, whole_drive

_ABSENT = {"struts": "none", "water_depth": "dry"}
_DIAMETER_SIGN = re.compile(r"^(?:dn|[øØ⌀φ]) ?", re.IGNORECASE)


def read_cell(column: NetworkColumn, cell: Cell, table: Table, units: Units) -> dict[Location, object]:
    """By their places, as a site file in `units` would hold them. A ValueError says what is wrong."""
    computed(cell)
    if column.place == ("trench", "wall"):
        return _shoring(cell)
    try:
        return {column.place: _value(column, cell, table, units)}
    except ValueError as error:
        if word := _ABSENT.get(str(column.place[-1])):
            raise InputError(Message("stretches.refusals.or_word", cause=error, word=word)) from None
        raise


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def _shoring(cell: Cell) -> dict[Location, object]:
    """A wall, or a type of timber by its name."""
    known, fillers = vocabulary("stretches.walls"), vocabulary("stretches.network")
    whole = simplified(cell)
    bare = " ".join(word for word in whole.split() if fillers.get(word) != "of_shoring")
    word = known.get(whole) or known.get(bare)
    if timber := timber_named(word or bare):
        return {("trench", "wall"): "timber", ("members", "timber"): timber.name}
    return {("trench", "wall"): word or cell}


def _value(column: NetworkColumn, cell: Cell, table: Table, units: Units) -> object:
    if column.unit == "text":
        return as_text(cell)
    if column.unit == "blows":
        return blow_count(whole_drive(cell), [])
    if column.place == ("pipe", "material"):
        return next(iter(keys_in(cell, "stretches.materials")), cell)
    word = vocabulary("stretches.words").get(simplified(cell)) if isinstance(cell, str) else None
    if column.place == ("trench", "relief_wells"):
        return {"yes": True, "no": False}.get(word or simplified(cell), cell)
    if column.unit == "word":
        return word or cell
    if word == _ABSENT.get(str(column.place[-1]), ""):
        return [] if word == "none" else None
    if column.place == ("pipe", "diameter") and isinstance(cell, str):
        cell = _DIAMETER_SIGN.sub("", cell)
    cell, scale = without_unit(cell, column.unit, column.size, units)
    if column.place[-1] == "struts":
        return [round(table.number(part) * scale, 12) for part in _listed(cell, table)]
    return round(table.number(cell) * scale, 12)


def _listed(cell: Cell, table: Table) -> Sequence[Cell]:
    if not isinstance(cell, str):
        return [cell]
    parts = [part for part in re.split(r"\s*[;/|]\s*|,?\s+", cell.strip("[]")) if part]
    if len(parts) == 1 and "," in cell:
        if "." in cell:
            return parts[0].split(",")
        if table.point_is_decimal or cell.count(",") > 1:
            raise InputError(Message("stretches.refusals.ambiguous_levels"))
    return parts
