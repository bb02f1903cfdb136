"""The table of a design sheet, read off the page, and each of its lines as the members of a site file."""

import re
from collections.abc import Sequence
from itertools import groupby
from string import Formatter
from typing import Any, NamedTuple

import numpy as np

from abacus.drawing import style
from abacus.drawing.canvas import Box
from abacus.inputs.catalogues.timber_types import timber_named
from abacus.text.wording import Voice, plain
from abacus.verification.calibration import UnreadableError
from abacus.verification.marks import Marks
from solvers.members.wales import LAYOUTS

_NUMBER = r"\d+(?:[.,]\d+)?"
_CM_PER_M = 100


class PrintedKit(NamedTuple):
    wall: str
    levels: list[float] | None  # None for timber, which sets its own
    members: dict[str, Any]
    widths: tuple[float, float]
    least_su: float


def in_one_line(text: str) -> str:
    return " ".join(plain(text).split())


def table_rows(marks: Marks) -> list[list[str]]:
    """The text in each ruled cell, from the top left, without the header."""
    outlines = (line for line in marks.drawn_with(style.MAJOR_GRID) if len(line) >= 4)
    cells = [Box(line.real.min(), line.imag.min(), line.real.max(), line.imag.max()) for line in outlines]
    cells.sort(key=lambda cell: (-round(cell.top, 1), cell.left))
    centres = np.array([words.centre for words in marks.words])

    def text_in(cell: Box) -> str:
        inside = sorted(np.flatnonzero(cell.holds(centres)), key=lambda place: -centres[place].imag)
        return " ".join(marks.words[place].text for place in inside)

    return [[text_in(cell) for cell in row] for _, row in groupby(cells, lambda cell: round(cell.top, 1))][1:]


def _fields(voice: Voice, text: str, *keys: str) -> tuple[str, dict[str, str]]:
    """The first of these sentences of the table that the text is, and what stands in its fields."""
    for key in keys:
        parts = Formatter().parse(" ".join(voice.entry(f"designs.cells.{key}").split()))
        pattern = "".join(re.escape(words) + (f"(?P<{name}>.+?)" if name else "") for words, name, _, _ in parts)
        if found := re.fullmatch(pattern, text):
            return key, found.groupdict()
    raise UnreadableError(f"'{text}' is no cell of the table")


def _numbers(text: str) -> list[float]:
    if not (found := re.findall(_NUMBER, text)):
        raise UnreadableError(f"'{text}' holds no number")
    return [float(number.replace(",", ".")) for number in found]


def printed_kit(cells: Sequence[str], depth: float, voice: Voice) -> PrintedKit:
    _, wall, levels, wales, struts, width, clay, _ = cells
    widths = _numbers(width)
    limits = (widths[0], widths[-1]), _numbers(clay)[0] * voice.unit_size("kPa")
    kind, said = _fields(voice, wall, "piles", "sheets", "timber")
    if kind == "timber":
        if not (timber := timber_named(said["name"])):
            raise UnreadableError(f"'{said['name']}' is no type of timber")
        return PrintedKit("timber", None, {"timber": timber.name}, *limits)
    members = {"pile": said["name"], "embedment": round(_numbers(said["length"])[0] - depth, 6)}
    if kind == "piles":
        members["pile_spacing"] = _numbers(said["spacing"])[0]
        members["lagging_thickness"] = _numbers(said["plank"])[0] / _CM_PER_M
    is_braced = levels != voice.say("designs.cells.none")
    members |= _bracing(wales, struts, voice) if is_braced else {}
    system = "soldier-piles" if kind == "piles" else "continuous"
    return PrintedKit(system, _numbers(levels) if is_braced else [], members, *limits)


def _bracing(wales: str, struts: str, voice: Voice) -> dict[str, Any]:
    kind, wale = _fields(voice, wales, "stiffened", "wale")
    _, strut = _fields(voice, struts, "at_ends", "inset")
    sizes = [_numbers(text)[0] for text in (wale["length"], strut["span"], strut.get("overhang", "0"))]
    layouts = [
        name for name, each in LAYOUTS.items() if np.allclose(sizes, [each.length, each.longest_span, each.overhang])
    ]
    if not layouts:
        raise UnreadableError(f"'{struts}' is no layout of struts")
    pole = re.search(r"Ø[\d.]+", strut["name"])
    names = {"wales": wale["name"], "struts": pole[0] if pole else strut["name"]}
    return {**names, "layout": layouts[0], "stiffeners": kind == "stiffened"}
