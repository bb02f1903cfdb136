"""Pens, text sizes and margins, from templates/style.toml."""

from typing import Any, NamedTuple

import templates

_STYLE = templates.table("style.toml")

BLACK, WHITE = "#000000", "#ffffff"


class Pen(NamedTuple):
    width: float
    colour: str = BLACK
    dash: tuple[float, ...] = ()


def _pen(name: str, table: dict[str, Any] = _STYLE) -> Pen:
    entry = table["pens"][name]
    return Pen(entry["width"], entry.get("colour", BLACK), tuple(entry.get("dash", ())))


MINOR_GRID, MAJOR_GRID, FRAME, TICK = map(_pen, ("minor_grid", "major_grid", "frame", "tick"))
CURVE, ASIDE, GUIDE, LEADER, READING = map(_pen, ("curve", "aside", "guide", "leader", "reading"))
THIN, BOLD, BAND, REGION_DOTS = map(_pen, ("thin", "bold", "band", "region_dots"))
DASHED = THIN._replace(dash=ASIDE.dash)
CURVE_PENS = [Pen(CURVE.width, look["colour"], tuple(look["dash"])) for look in _STYLE["curves"]]

_MONO = _STYLE["mono"]
MONO_PENS = {_pen(name).width: _pen(name, _MONO) for name in _MONO["pens"]}  # by the width of the usual pen
THINNEST_COPIED = MONO_PENS[MINOR_GRID.width].width
STIPPLE_DOT, STIPPLE_PITCH = (float(_MONO["stipple"][name]) for name in ("dot", "pitch"))

# Each other width that a pen has on some PDF, with its usual one.
USUAL_WIDTHS: dict[float, float] = {pen.width: usual for usual, pen in MONO_PENS.items()}
USUAL_WIDTHS |= {width: _pen(name).width for name, widths in _STYLE["earlier_widths"].items() for width in widths}

SHADE: str = _STYLE["fills"]["shade"]
REGION_FILL: str = _STYLE["fills"]["region"]
UNSERVED: str = _STYLE["fills"]["unserved"]
HEADER_FILL: str = _STYLE["fills"]["header"]
SMALL, LABEL, BODY, HEADING = (float(_STYLE["text"][name]) for name in ("small", "label", "body", "heading"))
WARNING, TAB = (float(_STYLE["text"][name]) for name in ("warning", "tab"))
TAB_INSET, TAB_WIDTH = (float(_STYLE["tabs"][name]) for name in ("inset", "width"))
EDGE, BINDING = (float(_STYLE["margins"][name]) for name in ("edge", "binding"))
LEFT_PAGE_SHIFT = EDGE - BINDING  # moves a left-hand page outwards, so that its wide margin too lies at the binding
PAPERS: dict[str, tuple[float, float]] = {name: (size[0], size[1]) for name, size in _STYLE["papers"].items()}
