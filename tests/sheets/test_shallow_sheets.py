"""TD, BX and EL, read from finished PDFs by their printed scales and labels.

The expected values are closed forms and independent calculations, but for Caltrans's Table 5-2 and OSHA's headings.
"""

import numpy as np
import pypdfium2
import pytest

import abacus
from abacus.booklets.file import load_booklet
from abacus.booklets.plan import plan
from abacus.drawing import style
from abacus.drawing.geometry import distances
from abacus.verification.calibration import calibrate, frames
from abacus.verification.marks import page_marks
from abacus.verification.tracing import drawn_curves
from tests.pdfs import page_texts

FOOT, PSF = 0.3048, 0.04788
TRIAL = """
[grid]
unit_weight = 19
phi_above = [20, 28]
members = { code = "1997" }
"""
KA_28 = np.tan(np.radians(45 - 28 / 2)) ** 2
# The worst boards: levels at 0.4, 0.9 and 1.41 m over a foot of 0.8 m, with 1 kPa on all but the upper span.
# The three-moment equation gives the moment at the middle level, and statics the load on the lowest.
FOOT_MOMENT = 0.8**2 / 2
MIDDLE_MOMENT = (0.51**3 / 4 - 0.4**2 / 2 * 0.5 - FOOT_MOMENT * 0.51) / (2 * 1.01)
CARRIED = 0.8 + 0.51 / 2 + (FOOT_MOMENT - MIDDLE_MOMENT) / 0.51
HEAVIEST = 18.519 * 1.35 / 0.9 / CARRIED  # heavy-0.9, by the stresses of 1997


class Printed:
    """One sheet, as a reader with a ruler has it."""

    def __init__(self, folder, code, booklet="", **options):
        if booklet:
            options["booklet"] = folder / "own.toml"
            options["booklet"].write_text(booklet)
        path = abacus.chart(code, **options).save(folder / f"{code}.pdf")
        self.marks, self.text = page_marks(pypdfium2.PdfDocument(path)[0]), page_texts(path)[0]

    def curve(self, label, panel=0):
        frame = frames(self.marks)[panel]
        inside = (words for words in self.marks.words if frame.holds(np.array(words.centre)))
        words = next(words for words in inside if label in words.text.split(", "))
        outline = np.append(words.corners, words.corners[0])
        led = (line[-1] for line in self.marks.drawn_with(style.LEADER) if distances(line[:1], outline)[0] < 0.95)
        spot = np.array([next(led, words.centre)])
        points = min(drawn_curves(self.marks, frame), key=lambda curve: distances(spot, curve)[0])
        return points, *(calibrate(self.marks, frame, side, ".") for side in ("bottom", "left"))

    def read(self, label, at, panel=0):
        points, x, y = self.curve(label, panel)
        return float(y.value(np.interp(x.place(at), points.real, points.imag)))

    def rating(self, name):
        return self.read(name, 2)

    def depth(self, label, name):
        """Where a soil's curve meets a type's line."""
        points, x, y = self.curve(label)
        return float(x.value(np.interp(y.place(self.rating(name)), points.imag, points.real)))


def test_pressures_ratings_and_depths_in_sand(tmp_path):
    timber, box = Printed(tmp_path, "TD-0", TRIAL), Printed(tmp_path, "BX-0", TRIAL)
    on_foot = KA_28 * (19 * (3 - 0.79 / 3) + 10)
    assert (timber.read("28°", 3), box.read("28°", 3)) == pytest.approx((on_foot, 24.189), rel=0.002)
    ratings = [timber.rating(name) for name in ("pontaleteamento (never)", "descontinuo", "especial", "heavy")]
    # A board's rating on a simple span of 1 m, and the wales' where each carries 1 m.
    expected = [1.92 / 8 / FOOT_MOMENT, *np.divide([5.2675, 10.535, 18.519], CARRIED)]
    assert ratings == pytest.approx(expected, rel=0.002)
    assert timber.depth("28°", "heavy-0.9") == pytest.approx((HEAVIEST / KA_28 - 10) / 19 + 0.79 / 3, rel=0.003)
    assert "Gaps between boards are not allowed" in timber.text
    assert "descontinuo 2.7 × 16 at 32 6 × 16 Ø20 135 × 100 2.8 (1.8) wale bending" in timber.text
    assert "heavy 5 × 16 touching 15 × 15 Ø20 135 × 100 10 wale shear" in timber.text


def test_depths_in_clay(tmp_path):
    timber = Printed(tmp_path, "TD-15", TRIAL)
    on_surcharge = 10 * np.tan(np.radians(35)) ** 2
    assert timber.depth("20°", "heavy-0.9") == pytest.approx((HEAVIEST - on_surcharge) / (0.2 * 19), rel=0.003)
    assert "1.7 m at 20°" in timber.text


@pytest.mark.parametrize("code", ["TD-15", "BX-15"])
def test_the_least_pressure_with_no_surcharge(tmp_path, code):
    assert Printed(tmp_path, code, TRIAL + "surcharge = 0").read("20°", 2.5) == pytest.approx(13, rel=0.002)


def test_oshas_lines_in_tf(tmp_path):
    box = Printed(tmp_path, "BX-0", units="tf")
    assert [10 * box.read(f"OSHA {soil}", 13 * FOOT) / PSF for soil in "AC"] == pytest.approx([397, 1112], rel=0.005)


def test_the_rules_for_other_ground_are_exact_or_safe(tmp_path):
    """From the sheets of 17 kN/m³: dry sand of 19, and sand of 20 with 2 m of water."""
    timber, box = (Printed(tmp_path, code, "grid.phi_above = [28]") for code in ("TD-0", "BX-0"))
    assert timber.read("28°", 3 * 19 / 17) == pytest.approx(KA_28 * (19 * 3 - 17 * 0.79 / 3 + 10), rel=0.002)
    assert box.read("28°", 3 * 19 / 17) == pytest.approx(24.189, rel=0.002)
    assert timber.read("28°", 3 * 20 / 17) + 10 * 2 > 35.61
    assert 38.052 < box.read("28°", 3 * 20 / 17) + 10 * 2 < 1.2 * 38.052


def test_a_footing_and_a_wheel(tmp_path):
    line, point = Printed(tmp_path, "EL-line"), Printed(tmp_path, "EL-point")
    assert (50 * line.read("Q", 0.5), 50 / 3 * line.read("Q", 0.5, 1)) == pytest.approx((25.6, 13.856), rel=0.002)
    assert 50 / 3**2 * point.read("0", 1 / 3, 1) == pytest.approx(9.0021, rel=0.002)
    assert 50 / 3 * point.read("0", 1 / 3) == pytest.approx(13.1, abs=0.05)
    assert point.read("1", 1) / point.read("0", 1) == pytest.approx(np.cos(1.1 * np.pi / 4) ** 2, rel=0.002)


def test_a_lane_and_a_spoil_heap(tmp_path):
    strip = Printed(tmp_path, "EL-strip")
    # Caltrans tabulates every 2 ft, and its greatest value lies just under the peak.
    assert 171.5 <= 300 * strip.read("1.2", 0.3, 1) <= 1.02 * 171.5
    assert strip.read("1.2", 0.3) == pytest.approx(2 / np.pi * (np.arctan(1.5) - np.arctan(0.3)), rel=0.002)
    # The heap lies between two curves, and is held to the limit on a reading.
    thrust, peak = (np.interp(2 / 3, [0.5, 0.8], [strip.read(b, 1 / 3, n) for b in ("0.5", "0.8")]) for n in (0, 1))
    assert (17 * 3 * thrust, 17 * peak) == pytest.approx((15.054, 7.1929), rel=0.03)
    assert "Spoil, 17 kPa from 1 m to 3 m: P = 15.1 kN/m, σ = 7.2 kPa." in strip.text


def test_timber_too_weak_for_any_type_says_so(tmp_path):
    text = Printed(tmp_path, "TD-10", 'grid.members.timber_class = "C14"').text
    assert "heavy-0.9: no line" in text
    assert "No closed type serves" in text


@pytest.mark.parametrize(("depth", "shallow"), [(3.5, ["TD-10", "BX-10"]), (5.5, [])])
def test_only_a_shallow_pack_takes_timber_and_boxes(depth, shallow):
    sheets = plan(load_booklet("trench", {"depth": depth, "cohesion": 10}))
    found = [sheet.code for sheet in sheets if sheet.family in ("TD", "BX", "EL")]
    assert found == [*shallow, "EL-strip", "EL-line", "EL-point"]


@pytest.mark.parametrize("options", [{}, {"lang": "pt", "units": "tf", "paper": "Letter", "mono": True}])
def test_they_verify_within_three_percent(tmp_path, options):
    report = abacus.verify(abacus.build("trench", tmp_path, only=["TD", "BX", "EL"], jobs=1, **options)[0], jobs=1)
    assert report.problems == []
    assert {error.limit for family in report.families.values() for error in family.reading_errors} == {3}


def test_the_fullest_sheet_fits_the_smallest_paper(tmp_path):
    booklet = tmp_path / "full.toml"
    booklet.write_text(f'office = "{"Saneamento " * 10}"\ngrid.phi_above = {list(range(10, 38, 2))}')
    sheet = abacus.chart("TD-20", booklet=booklet, lang="pt", units="tf", paper="Letter", code="1997")
    assert abacus.verify(sheet.save(tmp_path / "full.pdf")).problems == []


def test_el_says_that_no_surcharge_stands_in_for_a_load(tmp_path):
    (text,) = page_texts(abacus.chart("EL-strip").save(tmp_path / "s.pdf"))
    assert "Never enter a load beside the trench as a surcharge" in text
