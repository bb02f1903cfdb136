"""Whole processes that make cards, on every core, beside the release's."""

import tempfile
from pathlib import Path

from benchmarks.processes import report
from benchmarks.release import compared, released_text

GAIN = 6
# A silt is read both as a clay and as a sand, and each load adds a case.
SILT = """
trench = { depth = 4.5, water_depth = 3.6 }
pipe = { material = "pvc", diameter = 250 }
layers = [
    { thickness = 1.8, spt = 7, soil = "silty clay" },
    { thickness = 2.2, spt = 11, soil = "silt" },
    { spt = 20, soil = "sand" },
]
loads = [
    { kind = "spoil", near = 1.0, far = 2.6, height = 0.9 },
    { kind = "wheel", near = 1.4 },
    { kind = "lane", near = 3.2 },
]
neighbours = [{ name = "Clinic", near = 3.5, far = 14.0 }]
"""


def _card(what: str, text: str) -> None:
    with tempfile.TemporaryDirectory() as name:
        site = Path(name) / "site.toml"
        site.write_text(text, encoding="utf-8")
        found = compared("card", site, "-o", Path(name) / "card.pdf")
    report(f"A card for {what}", str(found), f"{GAIN}×", found.gain >= GAIN)


def starter() -> None:
    _card("the starter site", released_text("templates/starters/site.toml"))


def silt() -> None:
    _card("a silt with three loads and a neighbour", SILT)


def typical() -> None:
    with tempfile.TemporaryDirectory() as name:
        found = compared("build", "cards", "-o", name, rounds=1)
    report("The typical cards", str(found), f"{GAIN}×", found.gain >= GAIN)
