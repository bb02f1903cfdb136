"""Tabs on the outer edge of a booklet's pages."""

import base64
import gzip
import json
import re

import pypdfium2
import pytest

import abacus
from abacus.booklets.file import load_booklet
from abacus.booklets.plan import plan
from abacus.booklets.thumb_index import tabs_of
from abacus.paper.page import Page
from abacus.paper.tabs import Tab, tab_area, tab_text
from abacus.text.fonts import text_width
from abacus.verification.marks import page_marks
from tests.pdfs import sheet_pages

FAMILIES = ("TG", "TL", "TC")


def printed_tabs(page):
    return [words for words in page_marks(page).words if words.text in FAMILIES and abs(words.direction.imag) > 0.5]


@pytest.mark.parametrize("two_sided", [False, True])
def test_each_family_has_its_own_place_on_the_outer_edge(tmp_path, two_sided):
    (path,) = abacus.build("thermal", tmp_path, two_sided=two_sided, mono=True)
    document = pypdfium2.PdfDocument(path)
    on_cover = {words.text: words.centre.imag for words in printed_tabs(document[0])}
    assert on_cover["TG"] - 20 > on_cover["TL"] > on_cover["TC"] + 20
    for code, number in sheet_pages(path).items():
        (tab,) = printed_tabs(document[number - 1])
        assert (tab.text, tab.centre.imag) == (code[:2], pytest.approx(on_cover[tab.text], abs=0.3))
        # In a picture of 10 dots to the mm, the tab's ink stops 5 mm short of the edge.
        dots = document[number - 1].render(254 / 72, grayscale=True).to_numpy().squeeze()
        row = dots[round(10 * (297 - tab.centre.imag - 10))]
        inwards = row if two_sided and number % 2 == 0 else row[::-1]
        assert inwards[:48].min() > 200 and inwards[53:87].max() < 50


def test_no_tab_of_a_folded_booklet_lies_at_the_fold(tmp_path):
    (path,) = abacus.build("thermal", tmp_path, fold=True)
    across = [round(tab.centre.real) for page in pypdfium2.PdfDocument(path) for tab in printed_tabs(page)]
    assert (len(across), set(across)) == (3 + 4, {7, 413})


def test_a_screen_shows_every_tab_on_the_right(tmp_path):
    _, html = abacus.build("thermal", tmp_path, two_sided=True, html=True)
    packed = re.findall(r"H4sI[\w+/=]+", html.read_text(encoding="utf-8"))
    pages = [json.loads(gzip.decompress(base64.b64decode(each)))["svg"] for each in packed[-4:]]
    tabs = [re.search(r'<text x="(\d+)"[^>]*#ffffff[^>]*>(\w+)<', page).groups() for page in pages]
    assert [name for _, name in tabs] == ["TG", "TG", "TL", "TC"]
    assert all(20_100 < int(x) < 20_500 for x, _ in tabs)


def test_design_sheets_have_a_place_for_each_job_which_a_pack_keeps():
    whole, pack = (load_booklet("designs", {"language": "pt"} | only) for only in ({}, {"only": "KT-excavator-5-B"}))
    tabs = tabs_of(whole, plan(whole))
    assert tabs == [Tab("retroescavadeira", 0, 3), Tab("escavadeira", 1, 3), Tab("tubos longos", 2, 3)]
    assert tabs_of(pack, plan(pack)) == [tabs[1]]


def test_a_long_name_keeps_its_ends_and_fits_its_tab():
    tab = Tab("WWW-excavator-big-22", 11, 12)
    area = tab_area(Page.blank("Letter"), tab, False)
    text = tab_text(tab, area)
    assert text.startswith("WW") and text.endswith("22") and text_width(text, 8, True) < area.height


@pytest.mark.parametrize(
    ("name", "wrong"), [("is_left_hand", lambda *_: False), ("tab_of", lambda *_: Tab("TL", 1, 3))]
)
def test_a_tab_at_the_binding_or_of_another_family_fails(tmp_path, monkeypatch, name, wrong):
    monkeypatch.setattr(f"abacus.booklets.pages.{name}", wrong)
    (path,) = abacus.build("thermal", tmp_path, two_sided=True, jobs=1)
    assert any("clipped by the margin" in problem for problem in abacus.verify(path, jobs=1).problems)
