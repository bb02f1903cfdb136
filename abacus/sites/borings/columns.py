"""What the columns of a log or of a table of layers mean."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs.cells import Cell
from abacus.inputs.tables.column_choices import IGNORE, ColumnChoices, ColumnReading, column_option
from abacus.inputs.tables.sheets import Row, column_name
from abacus.inputs.tables.written_units import names_and_units, size_of, unit_named
from abacus.inputs.vocabulary import vocabulary
from abacus.sites.borings.blows import PENETRATION_UNITS
from abacus.sites.borings.doubts import column_may_matter
from abacus.sites.layer import LAYER_UNITS

INTERVALS = ("interval_1", "interval_2", "interval_3")
BLOWS = ("spt", "first_30", *INTERVALS)
PENETRATIONS = {"spt": "penetration", **{key: key.replace("interval", "penetration") for key in INTERVALS}}
DEPTHS = ("depth", "top", "base", "layer_base")
STRENGTHS = ("phi", "undrained_strength")
UNITS = {**dict.fromkeys((*DEPTHS, "water_depth"), "m"), **LAYER_UNITS}
_MAY_REPEAT = ("water_depth", "soil")
_BRACKETED = re.compile(r"[(\[]([^)\]]*)[)\]]")
_BELOW_GROUND = re.compile(r"(?i)(?<![a-z])(m|ft)? ?bg[ls]\b")
_INTERVAL_LENGTH = re.compile(r"\b(?:15 cm|150 mm|6 in)\b")


class LogColumn(NamedTuple):
    place: int
    header: str
    key: str
    size: float | None  # of the unit that it names
    unit: str = ""  # of a penetration, if it names one


class Columns(NamedTuple):
    known: list[LogColumn]
    ignored: list[str]  # the headers that were passed over unasked
    doubtful: list[str]  # those that cannot be
    readings: list[ColumnReading]


def _key_of(name: str) -> str | None:
    known, roles = vocabulary("stretches.columns"), vocabulary("ground.words")
    if key := vocabulary("ground.columns").get(name):
        return key
    if known.get(name) in (*UNITS, "boring", "spt", "soil"):
        return known[name]
    words = _INTERVAL_LENGTH.sub("", name).split()
    rest = [word for word in words if roles.get(word) not in ("of_intervals", "of_penetration")]
    is_length = any(roles.get(word) == "of_penetration" for word in words)
    if rest in (["1"], ["2"], ["3"]):
        return f"{'penetration' if is_length else 'interval'}_{rest[0]}"
    if rest in (["2", "3"], ["1", "2"]) and not is_length:
        return "spt" if rest[0] == "2" else "first_30"
    return "water_depth" if _is_water(name) else None


def _is_water(name: str) -> bool:
    """A name for the water, with any words on when it was read."""
    words, roles = name.split(), vocabulary("ground.words")
    is_when = [word.isdigit() or roles.get(word) == "of_water" for word in words]
    names = (vocabulary("stretches.columns"), vocabulary("ground.columns"))
    return any(
        known.get(" ".join(words[start:end])) == "water_depth"
        for start in range(len(words))
        for end in range(start + 1, len(words) + 1)
        if all(is_when[:start]) and all(is_when[end:])
        for known in names
    )


@lru_cache(maxsize=4096)
def meaning_of(header: Cell) -> tuple[str, str] | None:
    """Its key and its unit, by our own spellings."""
    text = _BELOW_GROUND.sub(r"\1", str(header)).replace("()", "")
    if len(text) > 80:
        return None
    # Brackets may hold the hour of a reading, and not a unit.
    timed = _BRACKETED.sub(lambda found: found[0] if size_of("m", unit_named(found[1])) else f" {found[1]} ", text)
    for name, unit in names_and_units(timed):
        if _is_water(name):
            return "water_depth", unit
    for name, unit in names_and_units(text):
        if key := _key_of(name):
            is_corrected = key in BLOWS and re.search(r"60|corr", unit)
            return None if is_corrected else (key, unit)
    return None


def _chosen(header: Cell, choices: ColumnChoices) -> tuple[str, str] | None:
    choice = choices.meaning_of(header)
    if choice is None:
        return None if str(header).startswith("#") else meaning_of(header)
    if choice == IGNORE or not (meaning := meaning_of(choice)):
        return None
    # The header's own unit holds, unless the choice names another.
    written = (unit for _, unit in names_and_units(header) if size_of(UNITS.get(meaning[0], ""), unit))
    return meaning[0], meaning[1] or next(written, "")


def _header_at(place: int, cell: Cell) -> str:
    """A column with no header is known by its letter."""
    return f"{cell:g}" if isinstance(cell, float) else cell or f"({column_name(place)})"


def keys_of(header: Sequence[Cell], choices: ColumnChoices) -> set[str]:
    meanings = (_chosen(_header_at(place, cell), choices) for place, cell in enumerate(header) if cell != "")
    found = {meaning[0] for meaning in meanings if meaning}
    return {_in_company(key, found) for key in found}


def _in_company(key: str, keys: set[str]) -> str:
    """What a column means beside the others."""
    if key.startswith("penetration_") and not keys.intersection(BLOWS):
        return key.replace("penetration", "interval")  # "1ª penetração" heads the blows themselves
    if key == "layer_base" and "base" not in keys and ("top" in keys or "depth" not in keys):
        return "base"
    return key


def read_columns(
    header: Sequence[Cell], units_row: Sequence[Cell], rows: Sequence[Row], choices: ColumnChoices, source: object
) -> Columns:
    found = Columns([], [], [], [])
    width = max([len(header), *(len(row.cells) for row in rows if not row.fault)])
    headers = [_header_at(place, Row(0, list(header)).at(place)) for place in range(width)]
    meanings = [_chosen(text, choices) if text != f"({column_name(n)})" or choices.meaning_of(text) else None
                for n, text in enumerate(headers)]  # fmt: skip
    keys = {meaning[0] for meaning in meanings if meaning}
    for place, (text, meaning) in enumerate(zip(headers, meanings, strict=True)):
        choice, is_headed = choices.meaning_of(text), place < len(header) and header[place] != ""
        values = [cell for row in rows if (cell := row.at(place)) != ""]
        if meaning:
            unit = meaning[1] or unit_named(Row(0, list(units_row)).at(place))
            column = _column(place, text, _in_company(meaning[0], keys), unit, source)
            _refuse_twin(column, found.known, source)
            found.known.append(column)
            shown = column.unit or (unit if column.size else "")
            found.readings.append(ColumnReading(text, f"{column.key} ({shown})" if shown else column.key))
            continue
        if choice not in (None, IGNORE):
            raise InputError(Message("ground.refusals.meaning", source=source, header=text, meaning=choice))
        if is_headed or values:
            found.readings.append(ColumnReading(text, None))
            if not choice and not text.startswith("#"):
                may_matter = column_may_matter(text if is_headed else "", values, is_first=not place)
                (found.doubtful if may_matter else found.ignored).append(text)
    return found


def _column(place: int, header: str, key: str, unit: str, source: object) -> LogColumn:
    size = size_of(UNITS.get(key, ""), unit)
    if unit and key in UNITS and not size:
        options = {"named": column_option(header, f"{key} ({UNITS[key]})"), "ignored": column_option(header)}
        raise InputError(Message("ground.refusals.unit", source=source, header=header, unit=UNITS[key], **options))
    unit = {"inch": "in", "inches": "in", "pol": "in"}.get(unit, unit)
    # Under a count, "m" and "ft" are what the blows are counted over.
    lengths = ("cm", "mm", "in") if key in BLOWS else PENETRATION_UNITS if key in PENETRATIONS.values() else ()
    return LogColumn(place, header, key, size, unit if unit in lengths else "")


def _refuse_twin(column: LogColumn, others: Sequence[LogColumn], source: object) -> None:
    twin = next((other for other in others if other.key == column.key), None)
    if twin and column.key not in _MAY_REPEAT:
        values = {"one": twin.header, "other": column.header, "option": column_option(column.header)}
        raise InputError(Message("ground.refusals.twins", source=source, **values))
