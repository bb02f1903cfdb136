"""The columns of a table of stretches: what each header means."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from abacus.base.errors import InputError
from abacus.inputs.cells import Cell
from abacus.inputs.validation import Location
from abacus.inputs.vocabulary import vocabulary
from abacus.inputs.written_units import SIZES, names_and_units, size_of, unit_named
from abacus.sites.layer import LAYER_UNITS

ENDS = ("upstream", "downstream")
# Each column's place in a site file, and its SI unit or the form of its cells.
_PLACES: dict[str, tuple[Location, str]] = {
    "name": (("name",), "text"),
    "length": (("trench", "length"), "m"),
    "depth": (("trench", "depth"), "m"),
    "width": (("trench", "width"), "m"),
    "struts": (("trench", "struts"), "m"),
    "surcharge": (("trench", "surcharge"), "kPa"),
    "water_depth": (("trench", "water_depth"), "m"),
    "wall": (("trench", "wall"), "word"),
    "slope": (("trench", "slope"), "°"),
    "open_length": (("trench", "open_length"), "m"),
    "temperature_rise": (("trench", "temperature_rise"), "°C"),
    "relief_wells": (("trench", "relief_wells"), "word"),
    "pipe_material": (("pipe", "material"), "word"),
    "pipe_diameter": (("pipe", "diameter"), "mm"),
    "pipe_length": (("pipe", "length"), "m"),
    "bedding": (("pipe", "bedding"), "word"),
    "backfill": (("pipe", "backfill"), "word"),
    "shape": (("basis", "shape"), "word"),
    "coefficients": (("basis", "coefficients"), "word"),
    "passive_factor": (("basis", "passive_factor"), ""),
    "deflection_limit": (("basis", "deflection_limit"), "mm"),
    "pile_spacing": (("members", "pile_spacing"), "m"),
    "layout": (("members", "layout"), "word"),
    "embedment": (("members", "embedment"), "m"),
    "box_rating": (("members", "box_rating"), "kPa"),
    "boring": (("boring",), "text"),
}
_OF_A_LAYER = {**LAYER_UNITS, "spt": "blows", "soil": "text"}
_OF_AN_END = {"depth": "m", "ground_level": "m", "invert_level": "m", "manhole": "text"}


class Meaning(NamedTuple):
    key: str
    layer: int  # from 1; 0 if none is named
    end: str  # one of ENDS, or empty
    unit: str
    spelling: str


class Column(NamedTuple):
    header: str
    place: Location  # in a site file, or under "ends"
    unit: str
    size: float | None  # of the unit in its header, if it names one

    @property
    def is_numeric(self) -> bool:
        """With one number to a cell."""
        return self.unit not in ("text", "word", "blows") and self.place[-1] != "struts"


def _meaning(header: Cell) -> Meaning | None:
    known, ends = vocabulary("stretches.columns"), vocabulary("stretches.ends")
    for spelling, unit in names_and_units(header):
        if spelling in known:
            return Meaning(known[spelling], 0, "", unit, spelling)
        words = vocabulary("stretches.abbreviations").get(spelling, spelling).replace("_", " ").split()
        numbers = [int(word[:9]) for word in words if word.isdigit()]
        named_ends = [ends[word] for word in words if word in ends]
        rest = " ".join(word for word in words if not (word.isdigit() or word in ends or known.get(word) == "layer"))
        key = known.get(rest, "")
        if key and len(numbers) <= (key in (*_OF_A_LAYER, "notes")) and len(named_ends) <= (key in _OF_AN_END):
            return Meaning(key, next(iter(numbers), 0), next(iter(named_ends), ""), unit, spelling)
    return None


def _keys(header: Sequence[Cell]) -> set[str]:
    return {meaning.key for cell in header if (meaning := _meaning(cell))} - {"layer"}


def _has_depth(keys: set[str]) -> bool:
    return "depth" in keys or {"ground_level", "invert_level"} <= keys


def is_header(cells: Sequence[Cell], has_ground: bool) -> bool:
    keys = _keys(cells)
    return _has_depth(keys) and len(keys) > (1 if has_ground else 2)


def lacking(header: Sequence[Cell], has_ground: bool) -> str:
    if not _has_depth(_keys(header)):
        return "a column for the depth, or for the levels of the ground and the invert"
    return "a column for the width or the diameter" if has_ground else "columns for the soil"


def read_header(
    header: Sequence[Cell], units_row: Sequence[Cell], source: object, has_ground: bool
) -> tuple[list[Column | None], list[str]]:
    """None for a column to pass over, and the headers of those that were not understood.

    Without a ground those are refused, since a misspelt water level would read as dry ground.
    """
    if not has_ground and not _keys(header) & _OF_A_LAYER.keys():
        raise InputError(f"{source} has no columns for the soil: add unit weight, cohesion and phi, or give --ground")
    meanings = [None if str(cell).startswith("#") else _meaning(cell) for cell in header]
    if has_ground:
        meanings = _of_a_network(meanings)
    columns: list[Column | None] = []
    ignored = []
    for cell, meaning, below in zip_longest(header, meanings, units_row[: len(header)], fillvalue=""):
        text = str(cell)
        if isinstance(meaning, Meaning) and meaning.key not in ("notes", "layer"):
            columns.append(_column(text, meaning, meaning.unit or unit_named(below or ""), columns, source))
            continue
        columns.append(None)
        if text and not text.startswith("#") and not (isinstance(meaning, Meaning) and meaning.key == "notes"):
            ignored.append(text)
    if ignored and not has_ground:
        known = ", ".join(key.replace("_", " ") for key in (*_PLACES, *_OF_A_LAYER, "notes"))
        raise InputError(
            f"{source}: column '{ignored[0]}' is unknown; begin its header with # to skip it, or use: {known}"
        )
    _check_ends(columns, source)
    return columns, ignored


def _of_a_network(meanings: Sequence[Meaning | None]) -> list[Meaning | None]:
    """Without soil, without the words that mean something else in hydraulics, and with one name."""
    doubtful = vocabulary("stretches.network")
    names = [meaning for meaning in meanings if meaning and meaning.key == "name"]
    name = min(names, key=lambda meaning: doubtful.get(meaning.spelling) != "full_name", default=None)

    def is_kept(meaning: Meaning) -> bool:
        is_doubtful = doubtful.get(meaning.spelling) == "hydraulic"
        return meaning is name or not (is_doubtful or meaning.key in (*_OF_A_LAYER, "name"))

    return [meaning if meaning and is_kept(meaning) else None for meaning in meanings]


def _column(text: str, meaning: Meaning, unit: str, earlier: Sequence[Column | None], source: object) -> Column:
    key = meaning.key
    place: Location
    if key in _OF_A_LAYER:
        place, si_unit = ("layers", max(meaning.layer, 1) - 1, key), _OF_A_LAYER[key]
    elif meaning.end or key not in _PLACES:
        place, si_unit = ("ends", meaning.end, key), _OF_AN_END[key]
    else:
        place, si_unit = _PLACES[key]
    if unit and si_unit in SIZES and not size_of(si_unit, unit):
        raise InputError(f"{source}: column '{text}' has a unit that is not known; use {si_unit}")
    if twin := next((column for column in earlier if column and column.place == place), None):
        remedy = "number layers, as in 'phi 2'" if key in _OF_A_LAYER else "begin one with # to skip it"
        raise InputError(f"{source}: columns '{twin.header}' and '{text}' mean the same; {remedy}")
    return Column(text, place, si_unit, size_of(si_unit, unit))


def _check_ends(columns: Sequence[Column | None], source: object) -> None:
    """The end that was not found may be the deeper."""
    places = {column.place for column in columns if column}

    def is_known(end: str) -> bool:
        return ("ends", end, "depth") in places or {
            ("ends", end, "ground_level"),
            ("ends", end, "invert_level"),
        } <= places

    missing = [end for end in ENDS if not is_known(end)]
    has_one_depth = ("trench", "depth") in places or is_known("")
    if len(missing) == 1 or (missing and not has_one_depth):
        raise InputError(f"{source} needs the depth, or both levels, at each end of a stretch")
