"""Whether a column or a sheet that is not understood could hold a depth, a level, water or blows."""

import re
from collections.abc import Sequence
from itertools import pairwise

from abacus.inputs.cells import Cell, Uncomputed, simplified
from abacus.inputs.tables.sheets import SheetCells
from abacus.inputs.vocabulary import keys_in, vocabulary

_MEASURE = re.compile(
    r"""(?i)(?:N ?= ?|[-+−<>~] ?)?\d{1,4}(?:[.,]\d+)?(?: ?[-/] ?[\d.,]{1,5}){0,3} ?(?:[cm]?m|ft|in|["'])?"""
)
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?([-/])\d\d?\1\d{4}")
_WATER_LEVEL = re.compile(r"\bN\.?A\b")  # in small letters it is a Portuguese preposition
_LARGEST = 10_000  # above any level; a coordinate or a date may be larger


def _is_measure(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return abs(cell) < _LARGEST
    return isinstance(cell, Uncomputed) or bool(_MEASURE.fullmatch(cell) and not _DATE.fullmatch(cell))


def tells_of_water(cell: Cell) -> bool:
    """As the remark "water struck at 1.2 m" does."""
    text = str(cell)
    return bool(re.search(r"\d", text) and (_WATER_LEVEL.search(text) or "water" in keys_in(text, "ground.signs")))


def column_may_matter(header: str, values: Sequence[Cell], is_first: bool) -> bool:
    filled = [cell for cell in values if simplified(cell)]
    signs = set(keys_in(header, "ground.signs"))
    if not filled:
        return False
    if signs & {"water", "measure"} or _WATER_LEVEL.search(header.upper()) or any(map(tells_of_water, set(filled))):
        return True
    if "harmless" in signs or (is_first and not header and _numbers_the_rows(filled)):
        return False
    return any(_is_measure(cell) or vocabulary("stretches.words").get(simplified(cell)) == "dry" for cell in filled)


def _numbers_the_rows(values: Sequence[Cell]) -> bool:
    texts = [f"{cell:g}" if isinstance(cell, float) else cell for cell in values]
    return all(text.isdecimal() for text in texts) and all(int(b) == int(a) + 1 for a, b in pairwise(texts))


def sheet_may_matter(sheet: SheetCells) -> bool:
    """A cover or a legend has words, and perhaps one number."""
    cells = [cell for row in sheet.rows() for cell in row.cells if cell != ""]
    measures = sum(map(_is_measure, cells))
    if measures > 1 or any(map(tells_of_water, cells)):
        return True
    words = [sheet.name, *map(str, cells)]
    signs = {sign for text in words for sign in keys_in(text, "ground.signs")}
    return bool(measures and (signs & {"water", "measure"} or any(map(_WATER_LEVEL.search, words))))
