"""Telling a site file from a table. Notepad saves site.toml as site.toml.txt."""

import re
from pathlib import Path

from abacus.base.errors import InputError
from abacus.inputs.text import read_text

_OF_A_SITE = re.compile(r"(?m)^\s*(?:\[\[? *(?:trench|layers) *\]\]?\s*(?:#.*)?$|(?:trench|layers)(?:\.\w+)? *=)")
_ROWS = re.compile(r"(?m)^[^#\n]*[;,\t|].*\n[^#\n]*[;,\t|]")


def is_site_file(path: Path) -> bool:
    """By its content, and by its ending where that shows nothing."""
    by_ending = path.suffix.lower() == ".toml"
    try:
        text = read_text(path) if path.is_file() else ""  # a pipe can be read only once
    except (InputError, OSError):
        return by_ending
    return bool(_OF_A_SITE.search(text)) or (by_ending and ("=" in text or not _ROWS.search(text)))
