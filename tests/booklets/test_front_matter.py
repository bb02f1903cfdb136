"""The cover, the guide and the symbols; how warnings are set; and what is never printed."""

import re
from dataclasses import replace
from itertools import pairwise
from string import Formatter

import pypdfium2
import pytest

import templates
from abacus.booklets.file import load_booklet
from abacus.booklets.front import front_matter
from abacus.booklets.pages import sheet_page
from abacus.booklets.plan import plan
from abacus.drawing import style
from abacus.drawing.canvas import Box
from abacus.families.kinds import KINDS
from abacus.render.pdf import pages_to_pdf
from abacus.text.wording import Voice, plain
from abacus.verification.legibility import text_problems
from abacus.verification.marks import page_marks
from tests.sheets.test_wording import sentences

LANGUAGES = ("en", "pt")
# A name with an underscore, a table in brackets, or an option.
KEY = re.compile(r"\b[a-z]+(?:_[a-z]+)+\b|\[+[a-z.]+\]+|--[a-z]+")


def front(kind, **options):
    booklet = load_booklet(kind, options)
    return front_matter(booklet, plan(booklet))


def words(page):
    return " ".join(text.text for text in page.texts)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("language", "paper"), [("en", "A4"), ("pt", "Letter")])
def test_a_booklet_opens_with_a_cover_a_guide_and_true_contents(kind, language, paper):
    pages, context = front(kind, language=language, paper=paper, office="Silva & Filhos Engenharia " * 4)
    (cover, guide, contents), voice = pages[:3], context.voice
    assert set(voice.entry("booklet.picture").values()) <= {text.text for text in cover.texts}
    assert voice.say("booklet.responsibility") in " ".join(t.text for t in cover.texts if t.bold and t.size > 10)
    assert words(guide).startswith(voice.say("guide.heading")) and voice.say("guide.note") in words(guide)
    assert {link.page for link in guide.links} <= set(context.pages.values()) and guide.links
    headings = [f"{mark.title} {number} " for number, page in enumerate(pages, 1) for mark in page.bookmarks]
    assert len(headings) > 4 and all(plain(heading) in words(contents) for heading in headings)
    assert [found for page in pages for found in KEY.findall(words(page))] == []
    for page in pypdfium2.PdfDocument(pages_to_pdf([replace(page, links=[]) for page in pages], "")):
        assert text_problems(page_marks(page), cover.printable) == []


def test_the_guide_names_every_family():
    named = {kind: set("_".join(questions).split("_")) for kind, questions in Voice().entry("guide.questions").items()}
    assert named == {name: {f.name for f in kind.families if not f.superseded} for name, kind in KINDS.items()}


def test_the_guide_of_a_pack_gives_pages_only_for_what_it_holds():
    pages, context = front("trench", only=["DL"], layout="direct")
    assert f"planks be? DL {context.pages['DL']} " in words(pages[1])
    assert "with two levels? ES2 – " in words(pages[1])


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("language", LANGUAGES)
def test_the_symbol_of_every_axis_is_listed_with_its_unit(kind, language):
    voice, units = Voice(language), {}
    for symbols, _, *listed in voice.entry(f"symbols.{kind}"):
        for symbol in symbols.replace("_", "").split(", "):
            units.setdefault(symbol, set()).update(listed)
    # The other axes are ratios of symbols, or belong to the superseded WF.
    axes = [
        (symbol, unit)
        for key, (symbol, _, unit) in voice.entry(f"{kind}.axes").items()
        if symbol.isalnum() and key not in ("push", "toe_demand")
    ]
    assert axes
    assert [(s, unit) for s, unit in axes if s not in units or (unit and unit not in units[s])] == []


def test_a_subscript_is_lower_and_smaller_and_units_follow_the_edition():
    texts = [text for page in front("trench", units="tf")[0] for text in page.texts]
    place = [text.text for text in texts].index("min")
    meaning, unit = next((a, b) for a, b in pairwise(texts) if a.text.startswith("Least thrust"))
    letter, subscript = texts[place - 1 : place + 1]
    assert (letter.text, unit.text) == ("E", "tf/m") and abs(letter.start.imag - meaning.start.imag) < 1
    assert 7 <= subscript.size < letter.size and subscript.start.imag < letter.start.imag - 0.5


@pytest.mark.parametrize(
    ("code", "layout"),
    [("SC", "quadrant"), ("DL", "quadrant"), ("ES1-6.5-R-M-15", "direct"), ("ES2-4.5-R-M-5", "direct")],
)
def test_warnings_are_boxed_and_larger_than_the_ruler_error(code, layout):
    booklet = load_booklet("trench", {"only": code, "layout": layout, "paper": "Letter", "language": "pt"})
    page = sheet_page(booklet, booklet.context(), *plan(booklet))
    (outline,) = (s.paths for s in page.strokes if s.closed and s.pen == style.BOLD and s.paths.real.max() > 150)
    box = Box(outline.real.min(), outline.imag.min(), outline.real.max(), outline.imag.max())
    inside = [text for text in page.texts if box.holds(text.start)]
    assert " ".join(text.text for text in inside) == plain(" ".join(page.chart.warnings))
    (error,) = (text for text in page.texts if text.text.startswith("Erro típico"))
    assert all(text.bold and text.size > error.size for text in inside)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("topic", [*KINDS, "shallow", "booklet", "guide", "sheet"])
def test_no_key_of_a_file_is_in_a_booklets_wording(language, topic):
    found = [
        (key, name)
        for key, sentence in sentences(templates.table(f"wording/{language}/{topic}.toml"))
        for literal, *_ in Formatter().parse(sentence)
        for name in KEY.findall(literal)
        if not key.startswith(".workers")  # said on the terminal
    ]
    assert found == []
