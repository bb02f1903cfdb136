"""The rows of a CSV file."""

import csv
from collections.abc import Iterator, Sequence

from abacus.inputs.cells import Cell, cleaned
from abacus.inputs.tables.sheets import Row

DELIMITERS = ";,\t|"
_LONGEST_RECORD = 30  # lines that one quoted cell may span


def filled_rows(lines: Sequence[str], delimiter: str) -> Iterator[Row]:
    for number, cells in enumerate(_records(lines, delimiter), 1):
        is_fence = len(cells) == 1 and str(cells[0]).startswith("```")  # around a table pasted from a chat
        if any(cells) and not is_fence:
            yield Row(number, cells)


def _records(lines: Sequence[str], delimiter: str) -> Iterator[list[Cell]]:
    """A stray quote spoils its own row only, where the csv module would let it swallow the rest of the file."""

    def parse(block: Sequence[str], strict: bool) -> list[list[str]]:
        try:
            return list(
                csv.reader([f"{line}\n" for line in block], delimiter=delimiter, skipinitialspace=True, strict=strict)
            )
        except csv.Error:
            return []

    start = 0
    while start < len(lines):
        taken, records = 1, []
        if lines[start].count('"') % 2:
            ahead = enumerate(lines[start + 1 : start + _LONGEST_RECORD], 2)
            span = next((count for count, line in ahead if line.count('"') % 2), 1)
            records = parse(lines[start : start + span], strict=True)
            taken = span if len(records) == 1 else 1
        if taken == 1:
            records = parse(lines[start : start + 1], strict=False) or [[lines[start][:100]]]
        yield [cleaned(cell) for cell in records[0]]
        start += taken
