"""`abacus init`."""

import csv
from pathlib import Path

import click

from abacus.base.choices import BookletKind
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.cli import lists, options

_TABLES = ("stretches", "network", "borings")
_NAMES = {"booklet": "booklet.toml", "site": "site.toml", **{name: f"{name}.csv" for name in _TABLES}}
_ENDINGS = {
    "booklet": (".toml", ".txt", ""),
    "site": (".toml",),
    **dict.fromkeys(_TABLES, (".csv", ".xlsx", ".txt", "")),
}


@click.command()
@click.argument("what", type=click.Choice(list(_NAMES)), metavar="|".join(_NAMES))
@click.option("-o", "--output", type=click.Path(path_type=Path), metavar="FILE", help="Instead of the usual name.")
@click.option("--kind", type=options.choice(BookletKind), default="trench", help="Which booklet to start from.")
def init(what: str, output: Path | None, kind: str) -> None:
    """Write a starter file to edit: booklet.toml, site.toml, stretches.csv, or network.csv and its borings.csv."""
    # start-up: `--help` needs none of these
    import templates
    from abacus.booklets.file import starter
    from abacus.outputs.files import check_outputs, write_whole
    from abacus.outputs.spreadsheets import xlsx_table

    path = output or Path(_NAMES[what])
    if path.exists():
        raise InputError(Message("refusals.writing.exists", file=path))
    check_outputs([], {"output": path}, {"output": _ENDINGS[what]})
    text = starter(kind) if what == "booklet" else templates.text(f"starters/{_NAMES[what]}")
    if path.suffix.lower() == ".xlsx":
        rows = ([lists.number_or_name(cell) if cell else None for cell in row] for row in csv.reader(text.splitlines()))
        content = xlsx_table(rows, what)
    else:
        # Excel needs the byte-order mark to take a CSV file as UTF-8.
        content = text.encode("utf-8-sig" if what in _TABLES else "utf-8")
    options.say(f"wrote {write_whole(path, content)}")
