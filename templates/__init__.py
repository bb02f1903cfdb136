"""Data that ships with Abacus: booklet definitions, wording, page style, catalogues and starter files."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any


def text(name: str) -> str:
    return (Path(__file__).parent / name).read_text(encoding="utf-8")


@cache
def table(name: str) -> dict[str, Any]:
    """A TOML template. The result is shared: do not change it."""
    return tomllib.loads(text(name))
