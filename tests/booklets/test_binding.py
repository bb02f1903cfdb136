"""Booklets for printing on both sides, and for folding."""

import re

import numpy as np
import pypdfium2
import pytest
from pypdf import PdfReader

import abacus
from abacus.render.pdf import folded_order
from abacus.verification.marks import page_marks
from tests.pdfs import page_texts


def test_two_sided_pages_have_the_wide_margin_at_the_binding(cli):
    assert cli("build thermal --two-sided").status == 0
    for number, page in enumerate(pypdfium2.PdfDocument("output/thermal.pdf"), 1):
        left = min(words.corners.real.min() for words in page_marks(page).words if words.direction.real > 0.5)
        assert left == pytest.approx(20 if number % 2 else 10, abs=0.6)
    reader = PdfReader("output/thermal.pdf")
    assert reader.trailer["/Root"]["/ViewerPreferences"]["/Duplex"] == "/DuplexFlipLongEdge"
    assert abacus.verify("output/thermal.pdf").problems == []


def test_links_move_with_their_page(tmp_path):
    def left_edges(two_sided):
        (path,) = abacus.build("pipes", tmp_path, paper="A3", only="PW", two_sided=two_sided, jobs=1)
        pages = enumerate(PdfReader(path).pages, 1)
        return np.array([(n, link.get_object()["/Rect"][0]) for n, page in pages for link in page.get("/Annots", [])])

    plain, mirrored = left_edges(False), left_edges(True)
    even = plain[:, 0] % 2 == 0
    assert even.any()
    assert (mirrored - plain)[:, 1] * 25.4 / 72 == pytest.approx(-10 * even, abs=0.01)


@pytest.mark.parametrize("count", [1, 7, 16, 17, 413])
@pytest.mark.parametrize("signature", [1, 2, 8, 50])
def test_folded_and_stacked_signatures_read_in_order(count, signature):
    sides = list(folded_order(count, signature))
    sheets = list(zip(sides[::2], sides[1::2], strict=True))
    read = []
    for start in range(0, len(sheets), signature):
        nested = sheets[start : start + signature]
        read += [page for front, back in nested for page in (front[1], back[0])]
        read += [page for front, back in nested[::-1] for page in (back[1], front[0])]
    assert read == list(range(len(read)))
    assert 0 <= len(read) - count < 4


def test_letter_folds_onto_tabloid_in_signatures(cli):
    assert cli("build thermal --paper Letter --fold --signature 1 --mono --two-sided").status == 0
    reader = PdfReader("output/thermal.pdf")
    assert [side / 72 for side in reader.pages[0].mediabox[2:]] == pytest.approx([17, 11], abs=0.001)
    assert reader.trailer["/Root"]["/ViewerPreferences"]["/Duplex"] == "/DuplexFlipShortEdge"
    numbers = [re.findall(r"Page (\d+) of", text) for text in page_texts("output/thermal.pdf")]
    assert numbers == [["4"], ["2", "3"], ["8", "5"], ["6", "7"], ["9"], ["10"]]
    assert abacus.verify("output/thermal.pdf").problems == []
    assert cli("build output/thermal.pdf --no-fold -o flat").status == 0
    assert len(page_texts("flat/thermal.pdf")) == 10


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--signature 4", "only to a folded booklet"),
        ("--fold --signature -1", "whole number of sheets"),
        ("--fold --signature 51", "up to 50"),
        ("--fold --paper A3", "A4 or Letter"),
    ],
)
def test_what_cannot_be_folded_is_refused(cli, options, words):
    cli(f"build thermal {options}").refused(words)
