"""Reading a table with the least vocabulary that finds its header."""

from abacus.base.messages import already_worded
from abacus.inputs.cells import simplified
from abacus.inputs.tables.table import read_table

A_DEPTH = already_worded("a depth")


def read(path, lacking=A_DEPTH):
    return read_table(path, lambda cells: any(simplified(cell).startswith("depth") for cell in cells), lacking)


def read_csv(folder, text, encoding="utf-8"):
    (folder / "t.csv").write_bytes(text.encode(encoding))
    return read(folder / "t.csv")


def cells_of(table):
    return [row.cells for row in table.rows]
