"""Reading the file of a ground."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from abacus.base.errors import InputError
from abacus.inputs.column_choices import ColumnChoices
from abacus.inputs.tables import Row, read_table
from abacus.inputs.text import parse_toml, read_text
from abacus.inputs.validation import LONGEST_NAME
from abacus.inputs.written_units import unitless_among_others, units_and_body
from abacus.sites.borings.boring import Boring, boring_of
from abacus.sites.borings.columns import UNITS, Cells, lacking, read_columns
from abacus.sites.borings.ground import Ground, boring_key
from abacus.sites.site import Site
from abacus.text.fonts import printable
from abacus.text.wording import Voice

MOST_BORINGS = 500
# What a site file says of its own trench, and no other.
_OF_ONE_TRENCH = {
    "trench": ("depth", "length", "struts", "wall"),
    "members": ("pile", "wales", "struts", "embedment", "lagging_thickness", "timber"),
    "pipe": ("cover",),
}
_STAND_INS = {"depth": 20, "width": 25}  # so that a file with only a ground can be checked


def read_ground(paths: Sequence[Path], voice: Voice, columns: ColumnChoices) -> Ground:
    (path,) = paths
    return _site_file(path, voice) if path.suffix.lower() == ".toml" else _table(path, voice)


def _site_file(path: Path, voice: Voice) -> Ground:
    values = dict(parse_toml(read_text(path), path))
    dropped = []
    for table, keys in _OF_ONE_TRENCH.items():
        if isinstance(own := values.get(table), Mapping):
            values[table] = {key: value for key, value in own.items() if key not in keys}
            dropped += [f"{table}.{key}" for key in keys if key in own and key not in ("depth", "length")]
    trench: Any = values.get("trench", {})
    whole = {**values, "trench": {**_STAND_INS, **trench} if isinstance(trench, Mapping) else trench}
    site = Site.checked(whole, path, voice.units)
    is_stated = "water_depth" in trench or all(layer.spt is None for layer in site.layers)
    water = site.trench.water_depth
    boring = Boring(site.boring, values["layers"], math.inf if water is None and is_stated else water)
    shared = {key: value for key, value in values.items() if key not in ("name", "layers", "boring")}
    shared["trench"] = {key: value for key, value in trench.items() if key != "water_depth"}
    warnings = voice.say_those("ground.warnings", {"dropped": dropped}, file=path.name, dropped=dropped)
    return Ground(path, [boring], shared, warnings, names_borings=bool(site.boring))


def _table(path: Path, voice: Voice) -> Ground:
    table = read_table(path, lambda header: not lacking(header), lacking)
    units_row, rows = units_and_body(table)
    columns, ignored = read_columns(table.header, units_row, path)
    if not rows:
        raise InputError(f"{path} has a header but no layers")
    measured = [column for column in columns if column.key in UNITS]
    cells = Cells(table.with_marks_from([column.place for column in measured]), columns, voice.units, path)
    borings = [boring_of(name, own, cells) for name, own in _by_boring(rows, cells, path.stem)]
    mixed = unitless_among_others([(each.header, UNITS[each.key], each.size) for each in measured], voice.units)
    found = {"ignored": ignored, "mixed": mixed, "unread": table.unread_sheets}
    warnings = [*table.warnings(voice), *voice.say_those("stretches.warnings", found, file=path.name, **found)]
    return Ground(path, borings, {}, warnings, names_borings=cells.has("boring"))


def _by_boring(rows: Sequence[Row], cells: Cells, unnamed: str) -> list[tuple[str, list[Row]]]:
    """A name holds for the rows under it, until the next."""
    groups: dict[str, tuple[str, list[Row]]] = {}
    name = unnamed
    for row in rows:
        if row.fault:
            raise cells.refusal(row, row.fault)
        if row is rows[-1] and len(row.filled) == 1 and row.filled[0] == 0 and cells.text(row, "boring"):
            continue  # a closing remark
        name = cells.text(row, "boring") or name
        groups.setdefault(boring_key(name), (printable(name)[:LONGEST_NAME], []))[1].append(row)
        if len(groups) > MOST_BORINGS:
            raise InputError(f"{cells.source} has more than {MOST_BORINGS} borings")
    return list(groups.values())
