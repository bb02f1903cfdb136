"""The units that a table may write in a header, under it, or after a number."""

import re
from collections.abc import Sequence

from abacus.base.choices import Units
from abacus.inputs.cells import Cell, simplified
from abacus.inputs.tables.headers import is_any_unit
from abacus.inputs.tables.table import Row, Table
from abacus.text.units import KN_PER_TF, unit_size

_FOOT, _INCH = 0.3048, 0.0254  # m
_POUND = 4.4482216152605e-3  # kN
_PSF, _PCF = _POUND / _FOOT**2, _POUND / _FOOT**3
_LENGTHS = {
    "m": 1.0,
    "cm": 0.01,
    "mm": 0.001,
    **dict.fromkeys(("ft", "feet", "foot", "pes"), _FOOT),
    **dict.fromkeys(("in", "inch", "inches", "pol"), _INCH),
}
SIZES: dict[str, dict[str, float]] = {  # by SI unit, the size of each simplified name
    "m": _LENGTHS,
    "mm": {name: round(1000 * size, 9) for name, size in _LENGTHS.items()},
    "kPa": {
        **dict.fromkeys(("kpa", "kn m 2"), 1.0),
        "mpa": 1000.0,
        **dict.fromkeys(("tf m 2", "t m 2"), KN_PER_TF),
        "kgf cm 2": 10 * KN_PER_TF,
        **dict.fromkeys(("psf", "lb ft 2", "lbf ft 2"), _PSF),
        "ksf": 1000 * _PSF,
        "tsf": 2000 * _PSF,
        "psi": 144 * _PSF,
    },
    "kN/m³": {
        **dict.fromkeys(("kn m 3", "kpa m"), 1.0),
        "mn m 3": 1000.0,
        **dict.fromkeys(("tf m 3", "t m 3", "g cm 3"), KN_PER_TF),
        **dict.fromkeys(("pcf", "lb ft 3", "lbf ft 3", "psf ft"), _PCF),
        "kcf": 1000 * _PCF,
    },
    "°": dict.fromkeys(("deg", "degrees", "graus"), 1.0),
    "°C": {"deg c": 1.0, "c": 1.0, "deg f": 5 / 9},  # of a rise
}
_NAMES = sorted({name for sizes in SIZES.values() for name in sizes}, key=lambda name: -len(name))
BRACKETED = re.compile(r"[(\[]([^)\]]*)[)\]]")
_WITH_UNIT = re.compile(r"([\d.,;/ ]*\d) ?([^\d\s.,;/].*)")
_SUMS = ("total", "totals", "totais", "total geral")
_MARKS = {"'": "ft", "′": "ft", '"': "in", "″": "in"}


def unit_named(text: Cell) -> str:
    return _MARKS.get(str(text).strip()) or simplified(text)


def is_unit(name: str) -> bool:
    """Of a simplified name: whether it is a unit of any kind."""
    return is_any_unit(name) or any(size_of(si_unit, name) for si_unit in SIZES)


def size_of(si_unit: str, unit: str) -> float | None:
    """Of a simplified unit name, however it is spaced."""
    sizes = {name.replace(" ", ""): size for name, size in SIZES.get(si_unit, {}).items()}
    return sizes.get(unit.replace(" ", ""))


def names_and_units(header: Cell) -> list[tuple[str, str]]:
    """Each way to part a header into a name and a unit, both simplified.

    >>> names_and_units("Depth [ft]"), names_and_units("depth_m")
    ([('depth', 'ft')], [('depth m', ''), ('depth', 'm')])
    """
    if bracketed := BRACKETED.search(str(header)):
        return [(simplified(str(header).replace(bracketed[0], " ")), unit_named(bracketed[1]))]
    words = simplified(header)
    return [(words, ""), *((words.removesuffix(f" {unit}"), unit) for unit in _NAMES if words.endswith(f" {unit}"))]


def units_and_body(table: Table) -> tuple[Sequence[Cell], list[Row]]:
    """The row of units under the header, if there is one, and the other rows less a last one of totals."""
    rows = list(table.rows)
    units = rows.pop(0).cells if rows and _is_units_row(rows[0].cells) else []
    if rows and simplified(rows[-1].cells[rows[-1].filled[0]]) in _SUMS:
        rows.pop()
    return units, rows


def _is_units_row(cells: Sequence[Cell]) -> bool:
    """With no number, and at least half of its words a unit that is known. The rest may be dashes."""
    names = list(filter(None, map(simplified, cells)))
    known = [name for name in names if is_unit(name)]
    has_number = any(not isinstance(cell, str) or re.match(r"[-+]?[.,]?\d", cell) for cell in cells)
    return not has_number and 2 * len(known) >= len(names)


def without_unit(cell: Cell, si_unit: str, column_size: float | None, units: Units) -> tuple[Cell, float]:
    """The cell less any unit that it names, and the factor that brings its numbers to `units`."""
    size = column_size
    if (
        isinstance(cell, str)
        and (typed := _WITH_UNIT.fullmatch(cell))
        and (own := size_of(si_unit, unit_named(typed[2])))
    ):
        cell, size = typed[1], own
    return cell, size / unit_size(si_unit, units) if size else 1.0


def quantity(cell: Cell, si_unit: str, column_size: float | None, table: Table, units: Units) -> float:
    number, scale = without_unit(cell, si_unit, column_size, units)
    return round(table.number(number) * scale, 12)


def unitless_among_others(columns: Sequence[tuple[str, str, float | None]], units: Units) -> list[str]:
    """The headers that name no unit where another column is in tonnes, pounds or feet: they may be too.

    columns: each one's header, SI unit and the size of the unit that it names.
    """
    forces = ("kPa", "kN/m³")
    has_other_force = any(unit in forces and size not in (None, 1, 1000) for _, unit, size in columns)
    has_feet = any(unit == "m" and size == _FOOT for _, unit, size in columns)
    doubtful = {"kPa": units == "si" and (has_other_force or has_feet), "m": has_feet}
    return [header for header, unit, size in columns if size is None and doubtful.get(unit)]
