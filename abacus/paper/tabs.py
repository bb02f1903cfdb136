"""Tabs in a page's outer margin, by which a thumb finds a group of sheets."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from abacus.drawing import style
from abacus.drawing.canvas import UPRIGHT, Box
from abacus.paper.page import Page
from abacus.text.fonts import text_width

_LONGEST, _BETWEEN = 42.0, 1.0  # mm


class Tab(NamedTuple):
    name: str
    place: int  # from the top
    places: int


def tab_area(page: Page, tab: Tab, left_hand: bool) -> Box:
    """On a left-hand page, where it lies before the page is shifted outwards."""
    area = page.printable
    pitch = min(area.height / tab.places, _LONGEST)
    left = style.TAB_INSET - style.LEFT_PAGE_SHIFT if left_hand else page.width - style.TAB_INSET - style.TAB_WIDTH
    top = area.top - tab.place * pitch
    return Box(left, top - pitch + _BETWEEN, left + style.TAB_WIDTH, top)


def tab_text(tab: Tab, area: Box) -> str:
    """A name too long for its tab loses its middle, since an office's jobs often differ only at their ends."""
    text, kept = tab.name, len(tab.name) // 2
    while kept > 1 and text_width(text, style.TAB, True) > area.height - _BETWEEN:
        kept -= 1
        text = f"{tab.name[:kept]}…{tab.name[-kept:]}"
    return text


def with_tabs(page: Page, tabs: Sequence[Tab], left_hand: bool = False) -> Page:
    tabbed = replace(page, strokes=[*page.strokes], texts=[*page.texts])
    for tab in tabs:
        area = tab_area(page, tab, left_hand)
        tabbed.shape(area.corners, None, style.BLACK)
        centre, angle = sum(area.corners) / 4, UPRIGHT if left_hand else -UPRIGHT
        tabbed.write(centre, tab_text(tab, area), style.TAB, "centre", True, angle, style.WHITE, middle=True)
    return tabbed
