"""The columns of a table of stretches: which are read, which are passed over, and which stop the file."""

from collections.abc import Sequence
from typing import NamedTuple

from abacus.base.errors import InputError
from abacus.base.messages import Message, located
from abacus.inputs.cells import Cell, simplified
from abacus.inputs.tables.column_choices import IGNORE, ColumnChoices, column_option
from abacus.inputs.tables.sheets import Row
from abacus.inputs.tables.written_units import SIZES, names_and_units, size_of, unit_named
from abacus.inputs.validation import Location
from abacus.inputs.vocabulary import vocabulary
from abacus.networks.doubts import could_matter, numbers_in
from abacus.networks.meanings import (
    BOTH_ENDS,
    DEPTHS,
    ENDS,
    LEVELS,
    OF_A_LAYER,
    OF_AN_END,
    Meaning,
    meaning_of,
    unit_in,
)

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
    "machine_mass": (("loads", 0, "mass"), "t"),
    "spoil_height": (("loads", 1, "height"), "m"),
    "boring": (("boring",), "text"),
    "collector": (("collector",), "text"),
}
_KNOWN = [key.replace("_", " ") for key in {**_PLACES, **OF_AN_END, **OF_A_LAYER}]
_NOTES = Meaning("notes")


class NetworkColumn(NamedTuple):
    header: str
    place: Location  # in a site file, or under "ends"
    unit: str
    size: float | None  # of the unit in its header, if it names one
    meaning: Meaning

    @property
    def is_numeric(self) -> bool:
        """With one number to a cell."""
        return self.unit not in ("text", "word", "blows") and self.place[-1] != "struts"


class HeaderReader(NamedTuple):
    has_ground: bool
    choices: ColumnChoices

    def keys(self, header: Sequence[Cell]) -> set[str]:
        return {meaning.key for cell in header if (meaning := self._meaning(cell))} - {"layer", "collector"}

    def is_header(self, cells: Sequence[Cell]) -> bool:
        keys = self.keys(cells)
        return _has_depth(keys) and len(keys) > (1 if self.has_ground else 2)

    def lacking(self, header: Sequence[Cell]) -> Message:
        if not _has_depth(self.keys(header)):
            return Message("stretches.refusals.lacks_depth")
        return Message("stretches.refusals.lacks_width" if self.has_ground else "stretches.refusals.lacks_soil")

    def read(
        self, header: Sequence[Cell], units_row: Sequence[Cell], rows: Sequence[Row], source: object
    ) -> tuple[list[NetworkColumn | None], list[str]]:
        """None for a column to pass over, and the headers of those that the user should know were passed over."""
        if not self.has_ground and not self.keys(header) & OF_A_LAYER.keys():
            raise InputError(Message("stretches.refusals.no_soil", file=source))
        texts = [str(cell) for cell in header]
        units = [unit_named(Row(0, list(units_row)).at(index)) for index in range(len(header))]
        meanings = [self._meaning(cell) for cell in header]
        kept = self._of_a_network(header, meanings) if self.has_ground else meanings
        columns: list[NetworkColumn | None] = []
        for text, meaning, below in zip(texts, kept, units, strict=True):
            if meaning and meaning.key not in ("notes", "layer"):
                columns.append(_column(text, meaning._replace(unit=meaning.unit or below), columns, source))
            else:
                columns.append(None)
        ignored = [
            index for index, text in enumerate(texts) if text and not columns[index] and not _is_note(meanings[index])
        ]
        if self.has_ground:
            unsettled = [index for index in ignored if not _is_settled(meanings[index])]
            _refuse_doubtful([(index, texts[index], units[index]) for index in unsettled], columns, rows, source)
        else:
            _refuse_unknown([texts[index] for index in ignored], source)
        _check_ends(columns, source)
        return columns, [texts[index] for index in ignored]

    def _meaning(self, header: Cell) -> Meaning | None:
        chosen = self.choices.meaning_of(header)
        if chosen == IGNORE or (chosen is None and str(header).startswith("#")):
            return _NOTES
        if chosen is None:
            return _meaning_or_collector(header)
        if meaning := _meaning_or_collector(chosen):
            # Without its spelling, what the user says is never doubted.
            return meaning._replace(unit=meaning.unit or unit_in(header), spelling="")
        if self.has_ground and any(name in vocabulary("ground.columns") for name, _ in names_and_units(chosen)):
            return _meaning_or_collector(header)  # the choice is for a table of the ground
        raise InputError(Message("stretches.refusals.unknown_meaning", header=header, meaning=chosen, known=_KNOWN))

    def _of_a_network(self, header: Sequence[Cell], meanings: Sequence[Meaning | None]) -> list[Meaning | None]:
        """Without soil, without the words that mean something else in hydraulics, and with one name."""
        doubtful = vocabulary("stretches.network")

        def rank(index: int) -> tuple[bool, bool]:
            return not self.choices.meaning_of(header[index]), doubtful.get(simplified(header[index])) != "full_name"

        def first(key: str) -> int | None:
            return min((at for at, each in enumerate(meanings) if each and each.key == key), key=rank, default=None)

        def is_kept(index: int, meaning: Meaning) -> bool:
            if meaning.key in ("name", "collector"):
                return index == first(meaning.key)
            return doubtful.get(meaning.spelling) != "hydraulic" and meaning.key not in OF_A_LAYER

        return [meaning if meaning and is_kept(index, meaning) else None for index, meaning in enumerate(meanings)]


def _meaning_or_collector(header: Cell) -> Meaning | None:
    is_collector = vocabulary("stretches.network_fillers").get(simplified(header)) == "collector"
    return Meaning("collector") if is_collector else meaning_of(header)


def _has_depth(keys: set[str]) -> bool:
    return not keys.isdisjoint(DEPTHS) or keys.issuperset(LEVELS)


def _is_note(meaning: Meaning | None) -> bool:
    return meaning is not None and meaning.key == "notes"


def _is_settled(meaning: Meaning | None) -> bool:
    """Whether a column that a network does not use is known not to matter."""
    return meaning is not None and vocabulary("stretches.network_headers").get(meaning.spelling) != "either"


def _options(headers: Sequence[str]) -> str:
    return " ".join(column_option(header) for header in dict.fromkeys(headers))


def _refuse_unknown(headers: Sequence[str], source: object) -> None:
    """Without a ground any unknown column stops the file, since a misspelt water level would read as dry ground."""
    if headers:
        each = [Message("stretches.refusals.unknown", header=header) for header in headers]
        cause = Message("stretches.refusals.unknown_columns", columns=each, options=_options(headers), known=_KNOWN)
        raise InputError(located(source, cause))


def _refuse_doubtful(
    unknown: Sequence[tuple[int, str, str]],
    columns: Sequence[NetworkColumn | None],
    rows: Sequence[Row],
    source: object,
) -> None:
    """unknown: each column's index, header and the unit under it."""
    levels = [
        number * (column.size or 1)
        for index, column in enumerate(columns)
        if unknown and column and column.meaning.key in LEVELS
        for row in rows
        for number in numbers_in(row.at(index))
    ]
    headers = [
        text for index, text, unit in unknown if could_matter(text, unit, [row.at(index) for row in rows], levels)
    ]
    if headers:
        quoted = [f"'{header}'" for header in headers]
        cause = Message("stretches.refusals.doubtful_columns", headers=quoted, options=_options(headers))
        raise InputError(located(source, cause))


def _column(text: str, meaning: Meaning, earlier: Sequence[NetworkColumn | None], source: object) -> NetworkColumn:
    key, end = meaning.key, "" if meaning.end == BOTH_ENDS else meaning.end
    place: Location
    if key in OF_A_LAYER:
        place, si_unit = ("layers", max(meaning.layer, 1) - 1, key), OF_A_LAYER[key]
    elif end or key not in _PLACES:
        place, si_unit = ("ends", end, key), OF_AN_END[key]
    else:
        place, si_unit = _PLACES[key]
    size = size_of(si_unit, meaning.unit)
    if meaning.unit and si_unit in SIZES and not size:
        option = column_option(text, meaning._replace(unit=si_unit).name)
        cause = Message("stretches.refusals.unknown_unit", header=text, unit=si_unit, option=option)
        raise InputError(located(source, cause))
    if twin := next((column for column in earlier if column and column.place == place), None):
        refusal = "stretches.refusals.twin_layers" if key in OF_A_LAYER else "stretches.refusals.twins"
        raise InputError(located(source, Message(refusal, one=twin.header, other=text, option=column_option(text))))
    return NetworkColumn(text, place, si_unit, size, meaning if size else meaning._replace(unit=""))


def ends_with_depths(columns: Sequence[NetworkColumn | None]) -> list[str]:
    """Those of ENDS that have columns of their own for a depth or both levels, and "" if the whole stretch has."""
    keys: dict[str, set[str]] = {end: set() for end in (*ENDS, "")}
    for column in filter(None, columns):
        keys[column.meaning.end if column.meaning.end in ENDS else ""].add(column.meaning.key)
    return [end for end, own in keys.items() if _has_depth(own)]


def _check_ends(columns: Sequence[NetworkColumn | None], source: object) -> None:
    """The end that was not found may be the deeper."""
    known = ends_with_depths(columns)
    read = {each.meaning.end for each in columns if each and each.meaning.key in (*DEPTHS, "invert_level")}
    if not known or ((read | set(known)) & set(ENDS) and not set(known) >= set(ENDS)):
        raise InputError(Message("stretches.refusals.both_ends", file=source))
