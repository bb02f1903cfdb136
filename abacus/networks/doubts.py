"""Whether a column or a sheet that is not understood could hold a depth, a level, water or blows."""

import re
from collections.abc import Sequence
from itertools import islice, pairwise

from abacus.inputs.cells import Cell, Uncomputed, simplified
from abacus.inputs.tables.headers import is_any_unit
from abacus.inputs.tables.limits import HEADER_WITHIN
from abacus.inputs.tables.sheets import Row
from abacus.inputs.tables.written_units import size_of
from abacus.inputs.vocabulary import keys_in, vocabulary
from abacus.networks.meanings import unit_in

_SHALLOWEST, _DEEPEST = 0.3, 20.0  # m, of a trench
_MOST_BLOWS = 60
_HIGHEST_GROUND = 5000  # m
_SHORTEST_STEM = 4  # letters
_LONGEST_HEADER = 60  # characters; more is a sentence
_NUMBER = r"[-+−]?\d*[.,]?\d+"
_MEASURES = re.compile(rf"[~<>≈]? ?{_NUMBER}(?: ?(?:[/;–-]| |a|to) ?{_NUMBER})? ?(?:[cm]?m|ft|')?", re.IGNORECASE)
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z][a-z])")


def could_matter(header: str, unit_below: str, cells: Sequence[Cell], levels: Sequence[float]) -> bool:
    """levels: those in the columns that are understood, in m."""
    filled = [cell for cell in cells if simplified(cell)]
    unit, clues = unit_in(header) or unit_below, _clues(header)
    size = size_of("m", unit)
    if not filled or "flow" in clues or (unit and not size and is_any_unit(unit)):
        return False
    if "water" in clues or any(vocabulary("stretches.words").get(simplified(cell)) == "dry" for cell in filled):
        return "water" in clues or "harmless" not in clues
    if "depth" in clues:
        return any(isinstance(cell, Uncomputed) or re.search(r"\d", str(cell)) for cell in filled)
    if "harmless" in clues:
        return False
    if any(isinstance(cell, Uncomputed) for cell in filled):
        return True
    measured = [numbers for cell in filled if (numbers := numbers_in(cell))]
    values = [number * (size or 1) for numbers in measured for number in numbers]
    is_count = len(values) > 3 and all(after - before == 1 for before, after in pairwise(values))
    span = (min(levels), max(levels)) if levels else None
    return 2 * len(measured) >= len(filled) and not is_count and any(_is_plausible(each, span) for each in values)


def sheet_could_matter(rows: Sequence[Row], model: Row | None) -> bool:
    """Whether numbers stand under such a header, or rows go on like `model`, a row of the table that was read."""
    if model and any(len(row.cells) > 2 and _shape(row) == _shape(model) for row in rows):
        return True
    for start, row in enumerate(rows[:HEADER_WITHIN], 1):
        for column in row.filled:
            text = str(row.cells[column])
            clues = _clues(text) if len(text) <= _LONGEST_HEADER else set()
            below = (each.at(column) for each in islice(rows, start, None))
            if clues & {"depth", "water"} and "flow" not in clues and any(map(numbers_in, below)):
                return True
    return False


def numbers_in(cell: Cell) -> list[float]:
    """Loosely: only their size matters here.

    >>> numbers_in("1,10/2,60 m"), numbers_in("PV 2")
    ([1.1, 2.6], [])
    """
    if not isinstance(cell, str):
        return [cell]
    found = re.findall(rf"(?<![\d.,]){_NUMBER}", cell) if _MEASURES.fullmatch(cell) else []
    return [float(text.replace(",", ".").replace("−", "-")) for text in found]


def _shape(row: Row) -> list[bool | None]:
    return [None if cell == "" else bool(numbers_in(cell)) for cell in row.cells]


def _clues(header: str) -> set[str]:
    if vocabulary("stretches.network_headers").get(simplified(header)) == "sewage_level":
        return {"flow"}
    text = _CAMEL.sub(" ", header)
    stems = tuple(
        (stem, key)
        for stem, key in vocabulary("stretches.network_clues").items()
        if key in ("depth", "water") and len(stem) >= _SHORTEST_STEM
    )
    begun = {key for word in simplified(text).split() for stem, key in stems if word.startswith(stem)}
    clues = {*keys_in(text, "stretches.network_clues"), *begun}
    return clues - {"flow"} if keys_in(text, "stretches.network_not_flow") else clues


def _is_plausible(value: float, levels: tuple[float, float] | None) -> bool:
    is_whole = value % 1 == 0
    if _SHALLOWEST <= abs(value) <= (_MOST_BLOWS if is_whole else _DEEPEST):
        return True
    if abs(value) < _SHALLOWEST:
        return False
    return levels[0] - _DEEPEST <= value <= levels[1] + _DEEPEST if levels else not is_whole and value < _HIGHEST_GROUND
