"""An office's stock of steel sections, from a table."""

from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from abacus.base.errors import InputError
from abacus.base.messages import Message, located
from abacus.inputs.catalogues.sections import SectionRow, sheet_piles, steel_sections
from abacus.inputs.cells import computed, simplified
from abacus.inputs.tables.table import read_table
from abacus.inputs.validation import FieldError
from abacus.text.wording import Voice

MOST_SECTIONS = 200
_COLUMNS = {simplified(key): key for key in SectionRow.model_fields} | {
    "nome": "name",
    "perfil": "name",
    "section": "name",
}


class SectionStock(NamedTuple):
    names: list[str]
    own: list[dict[str, object]]
    warnings: list[str]


def read_stock(path: str | PathLike[str] | None, voice: Voice) -> SectionStock | None:
    """A row with only a name takes that section from the built-in catalogue. Other columns are ignored."""
    if path is None:
        return None
    table = read_table(
        Path(path),
        lambda cells: "name" in (_COLUMNS.get(simplified(cell)) for cell in cells),
        Message("refusals.lacks.name"),
    )
    keys = [_COLUMNS.get(simplified(cell)) for cell in table.header]
    if not 0 < len(table.rows) <= MOST_SECTIONS:
        raise InputError(Message("refusals.members.stock_size", file=path, most=MOST_SECTIONS))
    stock = SectionStock([], [], table.warnings(voice))
    table = table.with_marks_from([place for place, key in enumerate(keys) if key not in (None, "name")])
    for row in table.rows:
        try:
            if row.fault:
                raise InputError(row.fault)
            values: dict[str, Any] = {}
            for key, cell in zip(keys, row.cells, strict=False):
                if key and cell != "":
                    try:
                        values[key] = str(computed(cell)) if key == "name" else table.number(cell)
                    except InputError as error:
                        raise FieldError((key,), cell, error.message) from None
            if list(values) != ["name"]:
                stock.own.append(SectionRow.checked(values).model_dump())
            elif values["name"] not in sheet_piles():
                steel_sections([values["name"]], location=("name",), also=list(sheet_piles()))
            if values["name"] in stock.names:
                raise FieldError(("name",), values["name"], Message("refusals.members.listed_twice"))
        except InputError as error:
            raise InputError(located(Message("refusals.places.row", file=path, row=row.number), error)) from None
        stock.names.append(values["name"])
    return stock
