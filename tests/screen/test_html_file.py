"""The HTML booklet as a file, with no browser."""

import base64
import gzip
import json
import re

import numpy as np
import pytest

import abacus
from abacus.booklets.file import load_booklet
from abacus.booklets.plan import family_of, whole_grid
from abacus.booklets.rulers import rulers
from abacus.charts.traces import trace
from tests.pdfs import page_texts


def pages_of(path):
    lines = re.search(r'id="pages">(.*?)</script>', path.read_text(encoding="utf-8"), re.DOTALL)[1].split("\n")
    return [json.loads(gzip.decompress(base64.b64decode(line))) for line in lines]


def test_it_has_the_pages_of_the_pdf_and_the_same_bytes_on_any_cores(tmp_path):
    (pdf, html), (_, again) = (abacus.build("thermal", tmp_path / str(n), html=True, jobs=n) for n in (1, 2))
    assert (html.name, html.read_bytes()) == ("thermal.html", again.read_bytes())
    assert abacus.build("thermal", tmp_path / "plain")[0].read_bytes() == pdf.read_bytes()
    for page, printed in zip(pages_of(html), page_texts(pdf), strict=True):
        words = " ".join(re.findall(r"<text[^>]*>([^<&]*)</text>", page["svg"])).split()
        assert len(words) > 20 and all(word in printed for word in words)
    assert not re.search(r"(src|href)=\"?http|url\(http", html.read_text(encoding="utf-8"))


def test_cards_have_no_html(tmp_path):
    with pytest.raises(abacus.InputError, match="html"):
        abacus.build("cards", tmp_path, html=True)


def test_a_thinned_curve_keeps_its_kink_and_its_step():
    x = np.sort(np.concatenate([np.linspace(1, 9, 257), [6 - 1e-5, 6 + 1e-5]]))
    y = np.maximum(x**2, 12) + 5 * (x > 6)
    rows = trace("1", [0], {"x": x, "y": y})["rows"]
    assert len(rows["x"]) < 100
    assert np.interp(x, rows["x"], rows["y"]) == pytest.approx(y, rel=3.1e-4)


@pytest.mark.parametrize("kind", ["trench", "thermal", "cantilever", "pipes", "anchors"])
def test_every_family_but_the_one_read_along_a_ray_has_a_ruler(kind):
    booklet = load_booklet(kind)
    for sheet in {sheet.family: sheet for sheet in reversed(whole_grid(booklet))}.values():
        chart = family_of(kind, sheet.family).chart(booklet.context(), sheet.case)
        found = rulers(chart)
        assert bool(found) == (sheet.family != "SN"), sheet.code
        assert all(len(each["rows"]) >= 2 for ruler in found for each in ruler["traces"])
        json.dumps(found, allow_nan=False)
