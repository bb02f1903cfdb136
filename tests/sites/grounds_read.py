"""Writing the files of a ground, and what is read from them."""

from itertools import accumulate

import openpyxl

from abacus.inputs.tables.column_choices import ColumnChoices
from abacus.sites.borings.ground_file import read_ground
from abacus.sites.layer import SiteLayer
from abacus.text.wording import Voice


def written(folder, content, name="ground"):
    """content: a text, with | for a line break; bytes; or the rows of each sheet."""
    if isinstance(content, dict):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in content.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        book.save(path := folder / f"{name}.xlsx")
        return path
    path = folder / f"{name}.txt"
    path.write_bytes(content if isinstance(content, bytes) else content.replace("|", "\n").encode())
    return path


def read(folder, *contents, columns=(), lang="en"):
    paths = [written(folder, content, f"ground{number or ''}") for number, content in enumerate(contents)]
    return read_ground(paths, Voice(lang), ColumnChoices.of(columns))


def profile(boring):
    """The base, N and kind of each layer."""
    bases = accumulate(layer["thickness"] for layer in boring.layers)
    layers = map(SiteLayer.checked, boring.layers)
    return [(round(base, 2), layer.spt, layer.kind) for base, layer in zip(bases, layers, strict=True)]
