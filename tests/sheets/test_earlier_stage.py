"""Where a wall sheet sends its reader: to its earlier stage's real soil and water, and to the whole design."""

import numpy as np
import pytest
from pypdf import PdfReader

import abacus
from abacus.families.trench.examples import published_grid
from abacus.families.trench.references import design_code, earlier_stages
from sweeps.trench import ChartTrench
from tests.pdfs import page_texts


@pytest.mark.parametrize(
    ("depth", "water", "charted", "levels"),
    [
        (8.5, "mid", 5.5, ["mid", "bottom"]),  # 4.25 m lies between 2.75 and 5.5
        (8.5, "surface", 5.5, ["surface"]),
        (8.5, "bottom", 5.5, ["bottom"]),
        (4.5, "deep", 3.5, ["deep"]),
    ],
)
def test_water_in_the_cut_is_bracketed(depth, water, charted, levels):
    assert earlier_stages(published_grid(), depth, water) == [(charted, level) for level in levels]


def test_the_note_asks_for_the_soil_above_the_bottom(tmp_path):
    (text,) = page_texts(abacus.chart("ES2-8.5-R-M-5").save(tmp_path / "s.pdf"))
    assert "soil ABOVE the final bottom, so take its c and φ to ES1-5.5-R-M and ES1-5.5-R-B," in text
    assert "The water, 4.25 m deep, lies between" in text


@pytest.mark.parametrize(
    ("depth", "water", "code"),
    [
        (4.5, "bottom", "4.5-B"),
        (8.5, "deep", "8.5-D"),
        (4.01, "mid", "4.5-M"),
        (4.0, "surface", "4-S"),
        (2.0, "deep", "2.5-D"),
        (5.0, 2.4, "5-S"),
        (5.0, 2.5, "5-M"),
        (5.0, 4.9, "5-M"),
        (5.0, 12.0, "5-B"),  # the toe may reach it
        (8.6, "deep", None),
        (1.9, "deep", None),
    ],
)
def test_the_design_sheet_is_no_shallower_and_no_drier(depth, water, code):
    assert design_code(depth, water) == (code and f"KT-excavator-{code}")


def bold_text(path):
    found = []

    def visit(text, _matrix, _text_matrix, font, _size):
        found.extend(text.split() if font and "Bold" in font["/BaseFont"] else [])

    PdfReader(path).pages[0].extract_text(visitor_text=visit)
    return " ".join(found)


@pytest.mark.parametrize(
    ("lang", "omitted"), [("en", "soil springs, backfill, machine"), ("pt", "molas, reaterro, máquina")]
)
@pytest.mark.parametrize(
    ("code", "designs"),
    [
        ("ES1-3.5-T-D-5", ["3.5-D"]),
        ("ES2-8.5-R-M-5", ["8.5-M"]),
        ("ES2a-4.5-R", ["4.5-B", "4.5-D"]),
        ("ES2a-5.5-T-S", ["5.5-S"]),
        ("ES2b-6.5-B-10", ["6.5-B"]),
    ],
)
def test_a_wall_sheet_says_in_bold_what_it_omits_and_where_to_go(tmp_path, code, designs, lang, omitted):
    bold = bold_text(abacus.chart(code, lang=lang).save(tmp_path / "s.pdf"))
    assert bold.count(omitted) == 1
    assert [word for word in bold.split() if word.startswith("KT")] == [f"KT-excavator-{each}" for each in designs]


def test_past_the_design_sheets_it_points_to_the_program(tmp_path):
    (tmp_path / "own.toml").write_text("[grid.two_levels]\nwalls = [{ depth = 9, second_strut = 5.5 }]")
    bold = bold_text(abacus.chart("ES2a-9-R", booklet=tmp_path / "own.toml").save(tmp_path / "s.pdf"))
    assert "To build, use abacus design" in bold
    assert "KT-" not in bold


def test_the_procedure_leaves_nothing_to_guess(tmp_path):
    front = " ".join(page_texts(abacus.build("trench", tmp_path, only="DP")[0]))
    rules = (
        "One level or two",
        "Soil arches when",
        "enter EA with c/k, multiply its E by k",
        "F2 by 1.3",
        "Q = 20 kN/m",
    )
    assert [words for words in ("abacus build designs", *rules) if words not in front] == []


@pytest.mark.parametrize("water", ["surface", "mid", "deep"])
def test_the_rule_for_a_heavier_soil_never_gives_too_little_thrust(water):
    random = np.random.default_rng(22)
    for depth, k in random.uniform([3.5, 1], [8.5, 1.3], (20, 2)):
        cohesion, phi = random.uniform([0, 10], [40, 35], (50, 2)).T
        charted, real = (ChartTrench(depth, water, weight, 10, 1.5) for weight in (17, 17 * k))
        assert (k * charted.thrust(cohesion / k, phi) >= real.thrust(cohesion, phi) - 1e-9).all()
