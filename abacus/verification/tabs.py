"""The tabs of a page, which are the only text that may lie in its margin."""

from collections.abc import Sequence
from dataclasses import replace

from abacus.paper.page import Page
from abacus.paper.tabs import Tab, tab_area, tab_text
from abacus.verification.marks import Marks


def without_tabs(marks: Marks, blank: Page, tabs: Sequence[Tab], left_hand: bool) -> Marks:
    """A tab with another name, in another place or on the inner edge stays, and so fails as text in the margin."""
    words = marks.words
    for tab in tabs:
        area = tab_area(blank, tab, left_hand)
        text = tab_text(tab, area)
        words = [each for each in words if each.text != text or not area.holds(each.corners).all()]
    return replace(marks, words=words)
