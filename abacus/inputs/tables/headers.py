"""Finding a table's header, which may be stacked in up to four rows, and flattening it to one."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from abacus.inputs.cells import Cell, Uncomputed, simplified
from abacus.inputs.tables.limits import HEADER_WITHIN, MOST_HEADER_ROWS
from abacus.inputs.tables.sheets import Area, Row

IsHeader = Callable[[Sequence[Cell]], bool]

_NUMBER = re.compile(r"[-+−]?[.,]?\d[\d.,;/ ]*(?:[a-z%°][\w/²³]{0,5})?", re.IGNORECASE | re.ASCII)
_ONE_UNIT = (
    r"(?:[cmk]?m|ft|in|[km]?pa|kn|tf?|kgf?|lbf?|[pk][sc][fi]|l|s|ha?|un|deg|degrees|graus|percent|id)(?: [234])?"
)
_UNIT = re.compile(rf"{_ONE_UNIT}(?: {_ONE_UNIT})*")
_BRACKETED = re.compile(r"[(\[]([^)\]]*)[)\]]")


class Header(NamedTuple):
    rows: Sequence[Row]  # as the file has them
    cells: list[Cell]  # the words above each column, joined from the top down


def find_header(top: Sequence[Row], merged: Sequence[Area], is_header: IsHeader) -> Header | None:
    """The first header among a sheet's top rows, as deep as it goes."""

    def reads(rows: Sequence[Row]) -> bool:
        return is_header(_flattened(rows, merged))

    for stack, below in _stacks(top, merged):
        if not reads(stack):
            continue
        # A row that the header can do without is a title or data, unless its shape says otherwise.
        if len(stack) == 1 or (
            (_groups(stack, below, merged) or not reads(stack[1:]))
            and (_subdivides(stack, merged) or not reads(stack[:-1]))
        ):
            return Header(stack, _flattened(stack, merged))
    return None


def likeliest_header(top: Sequence[Row], merged: Sequence[Area]) -> Header | None:
    """For a refusal: the rows that name the most columns."""
    headers = (
        Header(stack, _flattened(stack, merged))
        for stack, below in _stacks(top, merged)
        if len(stack) == 1 or (_groups(stack, below, merged) and _subdivides(stack, merged))
    )
    return max(headers, key=named_columns, default=None)


def named_columns(header: Header) -> int:
    return sum(cell != "" and not _is_value(cell) for cell in header.cells)


def holds_only_units(row: Row) -> bool:
    return all(_is_unit(row.cells[column]) for column in row.filled)


def is_any_unit(words: str) -> bool:
    """Of a simplified text: any that a network's table may use, such as l/s, and not only those that we convert."""
    return bool(_UNIT.fullmatch(words))


def without_margin(top: Sequence[Row]) -> list[Row]:
    """Without a number that marks each of a run of rows of words, as RedBasica puts a 1 before its headings."""

    def mark(row: Row) -> Cell:
        is_marked = _is_value(row.at(0)) and not any(map(_is_value, row.cells[1:]))
        return row.at(0) if is_marked else ""

    rows: list[Row] = []
    for number, group in groupby(top, mark):
        run = list(group)
        if number != "" and len(run) > 1:
            run = [row._replace(cells=["", *row.cells[1:]]) for row in run]
        rows += [row for row in run if row.filled]
    return rows


def spread_over_merges(row: Row, merged: Sequence[Area], width: int) -> list[Cell]:
    cells = [row.at(column) for column in range(width)]
    for area in merged:
        if area.top == row.number:
            for column in range(area.left + 1, min(area.right + 1, width)):
                cells[column] = cells[area.left]
    return cells


def _stacks(top: Sequence[Row], merged: Sequence[Area]) -> Iterator[tuple[Sequence[Row], Sequence[Row]]]:
    """Each run of rows that could be a header, and the rows below it: from the top down, the deepest first."""
    for start in range(min(len(top), HEADER_WITHIN)):
        for end in range(min(start + MOST_HEADER_ROWS, len(top)), start, -1):
            stack = top[start:end]
            if all(_can_stack(upper, lower, merged) for upper, lower in pairwise(stack)) and not _has_title(stack):
                yield stack, top[end:]


def _has_title(stack: Sequence[Row]) -> bool:
    if len(stack) == 1:
        return False
    first = stack[0]
    alone_at_the_left = len(first.filled) == 1 and first.filled[0] <= min(row.filled[0] for row in stack[1:])
    return alone_at_the_left or any(_is_value(cell) or str(cell).endswith(":") for cell in first.cells)


def _can_stack(upper: Row, lower: Row, merged: Sequence[Area]) -> bool:
    if holds_only_units(lower):
        return False
    values = [column for column in lower.filled if _is_value(lower.cells[column])]
    if not values:
        return True
    # Whole numbers may number the columns of a group, as 1, 2 and 3 do under "Blows".
    labels = _spread([upper, lower], merged)[0]
    return lower.filled[0] > upper.filled[0] and all(
        str(lower.cells[column]).isdigit() and labels[column] != "" and labels.count(labels[column]) > 1
        for column in values
    )


def _groups(stack: Sequence[Row], below: Sequence[Row], merged: Sequence[Area]) -> bool:
    """Whether the top row tells apart, names or gives a unit to columns of the rest."""
    first = stack[0]
    rest = Row(0, _flattened(stack[1:], merged))
    whole = _flattened(stack, merged)
    return (
        len({whole[column] for column in rest.filled}) > len({rest.cells[column] for column in rest.filled})
        or any(rest.at(column) == "" and any(row.at(column) != "" for row in below) for column in first.filled)
        or any(_UNIT.fullmatch(simplified(text)) for cell in first.cells for text in _BRACKETED.findall(str(cell)))
        or any(area.top == first.number and area.bottom >= stack[1].number for area in merged)
    )


def _subdivides(stack: Sequence[Row], merged: Sequence[Area]) -> bool:
    """Whether the bottom row tells apart columns that share a label, or lies beside cells merged down to it."""
    last = stack[-1]
    upper = _spread(stack, merged)[:-1]
    labels = [tuple(cells[column] for cells in upper) for column in last.filled]
    return len(set(labels)) < len(labels) or any(
        stack[0].number <= area.top < last.number <= area.bottom for area in merged
    )


def _flattened(stack: Sequence[Row], merged: Sequence[Area]) -> list[Cell]:
    if len(stack) == 1:
        return stack[0].cells
    columns = zip(*_spread(stack, merged), strict=True)
    return [" ".join(dict.fromkeys(str(cell) for cell in column if cell != "")) for column in columns]


def _spread(stack: Sequence[Row], merged: Sequence[Area]) -> list[list[Cell]]:
    """The stack's rows, with each group's label in all of its columns."""
    width = max(len(row.cells) for row in stack)
    spread: list[list[Cell]] = []
    for level, row in enumerate(stack):
        cells = spread_over_merges(row, merged, width)
        if not any(area.top == row.number and area.right > area.left for area in merged):
            # CSV loses merges: a label then runs on over the sub-headers, as far as the group above it does.
            under = {column for lower in stack[level + 1 :] for column in lower.filled}
            for column in range(1, width):
                same_group = all(above[column] == above[column - 1] for above in spread)
                if cells[column] == "" and {column - 1, column} <= under and same_group:
                    cells[column] = cells[column - 1]
        spread.append(cells)
    return spread


def _is_value(cell: Cell) -> bool:
    return not isinstance(cell, str) or isinstance(cell, Uncomputed) or bool(_NUMBER.fullmatch(cell))


def _is_unit(cell: Cell) -> bool:
    words = simplified(cell)
    return not words or bool(_UNIT.fullmatch(words) or _BRACKETED.fullmatch(str(cell)))
