"""How large a table may be, in any format."""

from pathlib import Path

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs.text import MEGABYTE

LARGEST_TABLE = 20 * MEGABYTE
MOST_ROWS = 100_000
MOST_COLUMNS = 400
HEADER_WITHIN = 50  # rows of the top
MOST_HEADER_ROWS = 4


def too_many_rows(path: Path) -> InputError:
    return InputError(Message("refusals.tables.too_many_rows", file=path, most=MOST_ROWS))
