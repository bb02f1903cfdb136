"""Words and numbers as people type them into a spreadsheet."""

import re
import unicodedata

Cell = str | float

_GREEK = str.maketrans({"φ": " phi ", "ϕ": " phi ", "γ": " gamma ", "%": " percent ", "°": " deg ", "º": " deg "})
_PLAIN = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?", re.IGNORECASE | re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([., ])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?", re.ASCII)


def simplified(text: object) -> str:
    """In lower case, without accents or punctuation, and with digits set apart."""
    letters = unicodedata.normalize("NFKD", str(text).casefold().translate(_GREEK))
    return " ".join(re.findall(r"[a-z]+|\d+", "".join(c for c in letters if not unicodedata.combining(c))))


def cleaned(text: str) -> str:
    """Without invisible characters, and with each run of blanks as one space."""
    if not text.isprintable():
        text = "".join(c for c in text if c.isspace() or unicodedata.category(c) not in ("Cc", "Cf"))
    return " ".join(text.split())


def parse_number(cell: Cell, point_is_decimal: bool) -> float:
    """Takes either decimal mark, but refuses to guess whether one before three digits groups thousands.

    point_is_decimal: the file shows that a point is its decimal mark.
    """
    if not isinstance(cell, str):
        return cell
    text = cell.replace("−", "-").removeprefix("'")
    if grouped := _GROUPED.fullmatch(text):
        mark = grouped[1]
        if mark == " " or grouped[2] or text.count(mark) > 1:
            return float(text.replace(mark, "").replace(",", "."))
        if mark == "," or not point_is_decimal:
            decimal = text.rstrip("0").rstrip(mark) if text.endswith("0") else f"{text}0"
            raise ValueError(f"is ambiguous: write {decimal} or {text.replace(mark, '')}")
    if not _PLAIN.fullmatch(text):
        raise ValueError("must be a number")
    return float(text.replace(",", "."))
