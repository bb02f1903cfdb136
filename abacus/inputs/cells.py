"""Words and numbers as people type them into a spreadsheet."""

import re
import unicodedata

from abacus.base.errors import InputError
from abacus.base.messages import Message

Cell = str | float

_GREEK = str.maketrans({"φ": " phi ", "ϕ": " phi ", "γ": " gamma ", "%": " percent ", "°": " deg ", "º": " deg "})
_PLAIN = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?", re.IGNORECASE | re.ASCII)
_DECIMAL = re.compile(r"[+-]?\d+([.,])\d+", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([., ])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?", re.ASCII)


class Uncomputed(str):
    """The text of a formula whose result was never stored. It is neither a number nor a word."""

    place: str

    @classmethod
    def at(cls, place: str, formula: str) -> "Uncomputed":
        cell = cls(f"={cleaned(formula).removeprefix('=') or '...'}")
        cell.place = place
        return cell


def computed(cell: Cell) -> Cell:
    """The cell, unless it is a formula without a result. Call it before a cell is split or taken as text."""
    if isinstance(cell, Uncomputed):
        raise InputError(Message("refusals.tables.uncomputed", cell=cell.place))
    return cell


def simplified(text: object) -> str:
    """In lower case, without accents or punctuation, and with digits set apart."""
    if isinstance(text, Uncomputed):
        return "uncomputed formula"  # or ="dry" would pass for the word
    letters = unicodedata.normalize("NFKD", str(text).casefold().translate(_GREEK))
    return " ".join(re.findall(r"[a-z]+|\d+", "".join(c for c in letters if not unicodedata.combining(c))))


def cleaned(text: str) -> str:
    """Without invisible characters, and with each run of blanks as one space."""
    if not text.isprintable():
        text = "".join(c for c in text if c.isspace() or unicodedata.category(c) not in ("Cc", "Cf"))
    return " ".join(text.split())


def decimal_mark(cell: Cell) -> str:
    """The mark that a number typed as text shows to be decimal, if it can be nothing else.

    >>> [decimal_mark(cell) for cell in ("64,5", "0.125", "1.234,5", "2,625", "1.234.567", 2.5)]
    [',', '.', ',', '', '', '']
    """
    if not isinstance(cell, str) or not ("," in cell or "." in cell):
        return ""
    if grouped := _GROUPED.fullmatch(cell):
        return grouped[2] or ""
    return found[1] if (found := _DECIMAL.fullmatch(cell)) else ""


def parse_number(cell: Cell, point_is_decimal: bool, comma_is_decimal: bool = False) -> float:
    """Takes either decimal mark, but refuses to guess whether one before three digits groups thousands.

    point_is_decimal, comma_is_decimal: the file shows that this is its decimal mark.
    """
    if not isinstance(cell, str):
        return cell
    computed(cell)
    text = cell.replace("−", "-").removeprefix("'")
    if grouped := _GROUPED.fullmatch(text):
        mark = grouped[1]
        if mark == " " or grouped[2] or text.count(mark) > 1:
            return float(text.replace(mark, "").replace(",", "."))
        if not (comma_is_decimal if mark == "," else point_is_decimal):
            decimal = text.rstrip("0").rstrip(mark) if text.endswith("0") else f"{text}0"
            raise InputError(Message("refusals.tables.ambiguous", one=decimal, other=text.replace(mark, "")))
    if not _PLAIN.fullmatch(text):
        raise InputError(Message("refusals.values.number"))
    return float(text.replace(",", "."))
