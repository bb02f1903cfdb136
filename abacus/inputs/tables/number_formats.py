"""A stored number as Excel shows it: a percentage or a date must not pass for a plain number."""

import re
from collections.abc import Mapping
from datetime import datetime, timedelta
from typing import Literal

from abacus.inputs.cells import Cell

Look = Literal["number", "percentage", "date"]

_BUILT_IN_PERCENTAGES = (9, 10)
_BUILT_IN_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]')
_EPOCH = datetime(1899, 12, 30)


def look_of(format_id: int, own_formats: Mapping[int, str]) -> Look:
    if format_id not in own_formats:
        return (
            "percentage" if format_id in _BUILT_IN_PERCENTAGES else "date" if format_id in _BUILT_IN_DATES else "number"
        )
    code = _LITERAL.sub("", own_formats[format_id].lower())
    return "percentage" if "%" in code else "date" if re.search("[dmyhs]", code) else "number"


def shown(value: float, look: Look) -> Cell:
    if look == "percentage":
        return f"{100 * value:g}%"
    if look == "date":
        try:
            return str(_EPOCH + timedelta(seconds=round(value * 86_400))).removesuffix(" 00:00:00")
        except OverflowError:
            return "#VALUE!"
    return int(value) if value.is_integer() else value
