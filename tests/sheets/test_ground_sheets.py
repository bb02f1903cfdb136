"""DM, SC and HV, read off the drawn sheets against values calculated independently of the solvers."""

import numpy as np
import pypdfium2
import pytest

import abacus
from abacus.drawing import style
from abacus.verification.calibration import calibrate, frames
from abacus.verification.marks import page_marks
from abacus.verification.tracing import drawn_curves
from tests.pdfs import page_texts, sheet_pages


class Paper:
    """A sheet as a ruler finds it. Curves are counted in the order of the key."""

    def __init__(self, path, mark):
        self.marks = page_marks(pypdfium2.PdfDocument(path)[0])
        (self.frame,) = frames(self.marks)
        self.x, self.y = (calibrate(self.marks, self.frame, side, mark) for side in ("bottom", "left"))
        self.curves = drawn_curves(self.marks, self.frame)

    def read(self, curve, x):
        points = self.curves[curve]
        return float(self.y.value(np.interp(self.x.place(x), points.real, points.imag, np.nan, np.nan)))

    @property
    def worked(self):
        turn = self.marks.drawn_with(style.READING)[0][-1]
        return float(self.x.value(turn.real)), float(self.y.value(turn.imag))


@pytest.fixture(scope="module", params=[("en", "si", "."), ("pt", "tf", ",")], ids=["en", "pt"])
def sheets(request, tmp_path_factory):
    lang, units, mark = request.param
    folder = tmp_path_factory.mktemp(lang)
    paths = {
        code: abacus.chart(code, lang=lang, units=units).save(folder / f"{code}.pdf") for code in ("DM", "SC", "HV")
    }
    return {code: Paper(path, mark) for code, path in paths.items()}


def test_strain_of_a_building_on_each_ground(sheets):
    # 20 mm behind a 4.5 m trench in sand. Then 1.207 times the slopes δm/3H and δm/1.25H.
    found = [sheets["DM"].read(ground, movement) for ground, movement in enumerate((2 / 4.5, 0.25, 2))]
    assert found == pytest.approx([0.2682, 0.10059, 1.931], rel=0.002)
    assert sheets["DM"].worked == pytest.approx((2 / 4.5, 0.2682), rel=0.002)


def test_lines_begin_at_the_least_movement(sheets):
    sheet = sheets["DM"]
    bold = [line for line in sheet.marks.drawn_with(style.CURVE) if sheet.frame.holds(line, -0.1).all()]
    assert [sheet.x.value(line[0].real) for line in bold] == pytest.approx([0.2, 0.2, 1], rel=0.002)


def test_damage_bands_are_named_between_their_limits(sheets):
    sheet = sheets["DM"]
    limits = [sheet.read(guide, 1) for guide in range(3, 7)]
    assert limits == pytest.approx([0.05, 0.075, 0.15, 0.3], rel=0.002)
    names = [words for words in sheet.marks.words if words.corners.real.min() > sheet.frame.right]
    named = {words.text: np.searchsorted(limits, sheet.y.value(words.centre.imag)) for words in names}
    assert sorted(named.values()) == [0, 1, 2, 3, 4]
    assert sorted(named, key=named.get) in (
        ["Negligible", "Very slight", "Slight", "Moderate", "Severe"],
        ["Desprezível", "Muito leve", "Leve", "Moderado", "Severo"],
    )


def test_embedment_in_uniform_clay_and_where_none_balances(sheets):
    assert 1.5 * sheets["SC"].read(0, 0.4444) == pytest.approx(1.204, rel=0.003)
    assert np.isnan(sheets["SC"].read(0, -0.3333))


def test_the_next_smaller_growth_is_on_the_safe_side(sheets):
    # G = 0.2637 needs f = 3.072 m, with h = 1.5 m.
    assert 1.5 * sheets["SC"].read(3, -0.1951) < 3.072 < 1.5 * sheets["SC"].read(2, -0.1951)
    assert sheets["SC"].worked == pytest.approx((-0.1951, sheets["SC"].read(2, -0.1951)), rel=0.003)


@pytest.mark.parametrize(("curve", "growth"), list(enumerate((0, 0.1, 0.2, 0.4, 0.8, 1.6))))
def test_every_soft_clay_curve_is_the_root_of_its_cubic(sheets, curve, growth):
    for resistance in (0.1, 0.5, 1.9):
        root = np.roots([growth / 3, (growth + resistance) / 2, resistance, -0.5]).real.max()
        assert sheets["SC"].read(curve, resistance) == pytest.approx(root, rel=0.003)


def test_heave_by_hand(sheets):
    # Nc = 5 + min((H + f)/B, 2.5).
    found = [sheets["HV"].read(*case) for case in ((0, 0.1), (1, 1), (2, 0.8), (3, 1.5), (4, 2.9))]
    assert found == pytest.approx(np.array([5.6 + 0.1, 7 + 1, 7.3 + 0.8, 7.5 + 1.5, 7.5 + 2.9]) / 1.5, rel=0.001)
    assert sheets["HV"].worked == pytest.approx((0.8, 5.4), rel=0.001)


def test_the_lesser_strength_gives_a_little_less_than_the_exact_safety(sheets):
    # H = 4.5, B = 2.3, f = 3.5 and σ = 77.5, with su of 21.4 along f and 24 under the toe: 2.743.
    assert 0.85 * 2.743 < 1.5 * sheets["HV"].read(2, 3.5 / 2.3) / (77.5 / 21.4) < 2.743


@pytest.mark.parametrize("paper", ["A4", "A3", "Letter"])
@pytest.mark.parametrize(("lang", "units"), [("en", "si"), ("pt", "tf")])
def test_the_sheets_verify(tmp_path, paper, lang, units):
    (path,) = abacus.build("trench", tmp_path, only=["BH", "SC", "HV", "DM"], paper=paper, lang=lang, units=units)
    report = abacus.verify(path)
    assert report.passed, str(report)


def test_a_pack_brings_them_along_and_they_say_what_they_leave_out(tmp_path):
    (path,) = abacus.build("trench", tmp_path, depth=3.5, water="deep", cohesion=5)
    texts, pages = [" ".join(text.split()) for text in page_texts(path)], sheet_pages(path)
    assert all(f"{code} (p. {pages[code]})" in texts[pages["BH"] - 1] for code in ("SC", "HV", "DM"))
    assert "Not included: movement from dewatering" in texts[pages["DM"] - 1]
    assert "Continuous walls only" in texts[pages["SC"] - 1]
    assert "Count f only for a continuous wall" in texts[pages["HV"] - 1]
    assert "sloping ground, unequal banks, a nearby channel" in " ".join(texts[: min(pages.values()) - 1])
