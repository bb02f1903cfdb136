"""DP, DW, DS, DL and TC, read off finished PDFs, against values worked out apart from the solvers."""

import re
import tomllib
from pathlib import Path

import numpy as np
import pypdfium2
import pytest
from pypdf import PdfReader

import abacus
from abacus.drawing import style
from abacus.verification.calibration import calibrate, frames
from abacus.verification.marks import page_marks
from abacus.verification.tracing import drawn_curves
from tests.pdfs import page_texts, sheet_pages

OLD_COLUMNS = "h_mm = 250, b_mm = 250, tf_mm = 9.5, A_cm2 = 66, Wx_cm3 = 616, ry_cm = 6.1, mass_kg_m = 52"
I10, POLE_20, UNDRAINED = 2, 1, 6  # in the order of drawing
POLES = PLANKS = -1  # panels


class Paper:
    """A sheet, and a ruler to lay on it."""

    def __init__(self, path):
        self.marks = page_marks(pypdfium2.PdfDocument(path.read_bytes())[0])
        (self.text,) = page_texts(path)

    def scales(self, panel):
        frame = frames(self.marks)[panel]
        return frame, calibrate(self.marks, frame, "bottom", "."), calibrate(self.marks, frame, "left", ".")

    def read(self, curve, x, panel=0, past_the_end=None):
        frame, across, up = self.scales(panel)
        points = drawn_curves(self.marks, frame)[curve]
        if past_the_end and across.place(x) > points.real.max():
            return past_the_end
        return float(up.value(np.interp(across.place(x), points.real, points.imag)))

    def is_banded(self, x, y, panel=0):
        _, across, up = self.scales(panel)
        x, y = across.place(x), up.place(y)
        bands = (band for band in self.marks.drawn_with(style.BAND) if band.real[0] <= x <= band.real[-1])
        return any(abs(np.interp(x, band.real, band.imag) - y) < 0.3 for band in bands)


@pytest.fixture
def paper(tmp_path):
    def draw(sheet, members="", **options):
        if members:
            options["booklet"] = tmp_path / "own.toml"
            options["booklet"].write_text(f"[grid.members]\n{members}")
        return Paper(abacus.chart(sheet, **options).save(tmp_path / "sheet.pdf"))

    return draw


def left_by_sag(spacing):
    """The share of an I10 wale's strength that its own weight leaves, between the piles that hold it up."""
    return 1 - 1.4 * 0.371 * spacing**2 / 8 / (1.5 * 47.4 * 0.25 / 1.1)


def worst_moment_on_two_spans(span, spacing):
    """Of unit loads, by the three-moment equation."""
    worst = 0
    for first in np.linspace(0, spacing, 400, endpoint=False):
        loads = np.arange(first, 2 * span, spacing)
        outer = np.minimum(loads, 2 * span - loads)
        middle = (outer * (span**2 - outer**2)).sum() / (4 * span**2)
        left = loads[loads < span]
        under = [(np.minimum(left, x) * (span - np.maximum(left, x))).sum() / span - middle * x / span for x in left]
        worst = max(worst, middle, *under)
    return worst


@pytest.mark.parametrize(
    ("members", "moment"),
    [
        ("", 75.3),
        ("load_factor = 1.3", 75.3 * 1.4 / 1.3),
        ("steel_grade = 'A572-50'", 75.3 * 345 / 250),
        ("code = 'aisc'", 75.3 * 1.4 * 1.1 * 0.9 / 1.6),
        ("code = 1997", 187.4 * 0.403),
    ],
)
def test_an_i10_pile(paper, members, moment):
    assert 2 * paper("DP", members).read(I10, 2) == pytest.approx(moment, rel=0.002)


def test_the_pile_sheet_gives_shear_and_its_bracing(paper):
    text = paper("DP").text
    assert f"{0.6 * 250 * 254 * 7.9 / 1.1 / 1.4 / 1000:.0f} kN for I10" in text
    assert "Lb = 0" in text


def test_an_i10_wale_in_bending(paper):
    sheet = paper("DW-in-3m", "sections = ['I10']")
    force = sheet.read(0, 2)
    assert force * 2 * worst_moment_on_two_spans(3, 2) == pytest.approx(60.4, rel=0.002)
    assert not sheet.is_banded(2, force)


def test_the_web_governs_over_an_end_strut_until_it_is_stiffened(paper):
    # With piles at 2 m, one stands on each strut. The web of an I10: tw = 7.9 mm, hw = 196.6 mm.
    buckling = 24 * 7.9**3 * (200_000 * 250) ** 0.5 / 196.6 / 2 / 1000
    sheet = paper("DW-in-2m", "sections = ['I10']")
    stiffened, plain = sheet.read(0, 2), sheet.read(1, 2)
    assert plain == pytest.approx(buckling / 1.1 / 1.4 / 2, rel=0.003)
    assert sheet.is_banded(2, plain)
    assert stiffened > 1.3 * plain
    assert not sheet.is_banded(2, stiffened)
    assert all(words in sheet.text for words in ("I10*", "12.5 mm plates", "grey band"))


def test_a_step_on_the_end_of_the_axis_is_drawn(paper):
    sheet, wider = (paper("DW-out-3.45m", f"sections = ['I6']\npile_spacings = [{e}]") for e in (3, 3.2))
    frame, _, up = sheet.scales(0)
    assert up.value(drawn_curves(sheet.marks, frame)[0][-1].imag) == pytest.approx(wider.read(0, 3.003), rel=0.005)


def test_struts_of_2_m(paper):
    # Two struts at 1.5 m from the ends of 6 m, and piles at 0 and 3 m: the nearer takes 1.5 + 0.5 of a pile.
    carried = 2 * 3
    sheet = paper("DS-3m-overhang-3")
    assert sheet.read(I10, 2) * carried == pytest.approx(482, rel=0.003)
    on_wide_flanges = paper("DS-3m-overhang-3", "sections = ['HP250x62.0']")
    assert on_wide_flanges.read(POLE_20, 2, POLES) * carried == pytest.approx(167, rel=0.003)
    assert not on_wide_flanges.marks.drawn_with(style.BAND)
    assert all(words in sheet.text for words in ("TC114.3x6.0", "must be steel"))


def test_a_pole_bears_on_the_narrowest_flange_that_could_crush_it(paper):
    def bearing(diameter, flange):
        across = np.linspace(-flange / 2, flange / 2, 2001)
        area = flange * np.mean(2 * np.sqrt(diameter**2 / 4 - across**2))
        return 0.56 * 23_000 / 1.4 * area / 1.4 / 6

    # An I6 wale admits 7.5 kN/m here, and 1.3 × 7.5 + 20 is over what a Ø20 bears on it, but not what a Ø35 does.
    sheet = paper("DS-3m-overhang-3", "sections = ['I6', 'I18']\npoles = [0.2, 0.35]")
    thin, thick = (sheet.read(pole, 1, POLES) for pole in (0, 1))
    assert (thin, thick) == pytest.approx((bearing(0.2, 0.0846), bearing(0.35, 0.1524)), rel=0.003)
    assert sheet.is_banded(1, thin, POLES)


@pytest.mark.parametrize(("code", "share", "factor"), [("nbr", 0.6 * 1.3 / 1.4, "1.67"), ("1997", 0.5, "1.60")])
def test_with_a_strut_out_the_others_take_a_share_of_the_load(paper, code, share, factor):
    # Without its middle strut, this layout is the one with struts at 4 m.
    out, same_span = paper("DS-out-2m-overhang-2", code=code), paper("DS-4m-overhang-2", code=code)
    assert out.read(I10, 2) * share == pytest.approx(same_span.read(I10, 2), rel=0.003)
    assert f"{factor} times the force" in out.text


def test_a_strut_sheet_keeps_its_code():
    assert abacus.chart("DS", wale="2m", spacing=3).code == "DS-2m-3"
    assert abacus.chart("DS", wale="2m", spacing=3, struts="out").code == "DS-out-2m-3"


def test_planks_in_bending(paper):
    sheet = paper("DL")
    assert sheet.read(0, 30, PLANKS) == pytest.approx(5.95, abs=0.01)
    assert "chosen for this booklet" not in sheet.text


def lagged_site(number):
    """Sands and clays in one to three layers. Water stands in the cut only where all are clays."""
    random = np.random.default_rng([22, number])
    depth, count, wet = random.uniform(2.5, 8.5), random.integers(1, 4), number % 3 == 0
    surcharge, layers = random.uniform(0, 25), []
    for _ in range(count):
        layer = {"thickness": depth / count, "unit_weight": random.uniform(15, 21)}
        if wet or random.random() < 0.5:
            su = random.uniform(0.26, 0.5) * (21 * depth + 2 * surcharge)
            layer |= {"soil": "clay", "cohesion": random.uniform(5, 35), "phi": random.uniform(10, 27)}
            layer["undrained_strength"] = su
        else:
            layer |= {"soil": "sand", "cohesion": random.choice([0.0, 4.0]), "phi": random.uniform(25, 40)}
        layers.append(layer)
    trench = {"depth": depth, "width": 2.5, "surcharge": surcharge, "struts": [1.0, 0.65 * depth]}
    trench["water_depth"] = depth * (random.uniform(0.4, 1) if wet else random.uniform(1, 2))
    return {"trench": trench, "layers": layers, "basis": {"shape": ("rectified", "triangular")[number % 2]}}


def plank_off_the_page(sheet, site, spacing):
    """In cm and not yet rounded up, by the sheet's own words and numbers; inf past the end of the curve."""
    surcharges, least, per_metre = (
        float(re.search(words, sheet.text)[1])
        for words in (
            r"σv = γH \+ (\d)q",
            r"right of its curve, read (0\.\d+)",
            r"add ([\d.]+) kPa to p for each metre",
        )
    )
    trench, layers = site["trench"], site["layers"]
    stress = max(layer["unit_weight"] for layer in layers) * trench["depth"] + surcharges * trench["surcharge"]
    cohesion, phi = (min(layer[key] for layer in layers) for key in ("cohesion", "phi"))
    marks = [(min(int(phi - 10) // 5, 5), cohesion)]
    marks += [(UNDRAINED, layer["undrained_strength"]) for layer in layers if layer["soil"] == "clay"]
    share = max(sheet.read(curve, strength / stress, past_the_end=least) for curve, strength in marks)
    pressure = share * stress + per_metre * max(trench["depth"] - trench["water_depth"], 0)
    return sheet.read([1.5, 2, 2.5, 3].index(spacing), pressure, PLANKS, past_the_end=np.inf)


def lagging_check(site, spacing, plank):
    # Everything is given, so that nothing is searched for.
    members = {"pile": "I12", "embedment": 4, "layout": "2m", "wales": ["I12"] * 2, "struts": ["I10"] * 2}
    members |= {"pile_spacing": spacing, "lagging_thickness": plank / 100}
    # A design has no planks to check unless the wall stands, so it gets firm ground under the bottom.
    layers = [*site["layers"], {"unit_weight": 20, "cohesion": 30, "phi": 35, "soil": "sand"}]
    design = abacus.design(site | {"layers": layers, "members": members})
    (check,) = (check for check in design.checks if check.name == "lagging")
    return check


def test_a_plank_read_off_the_page_passes_the_design(paper):
    sheet, used = paper("DL"), {}
    for number in range(120):
        site, spacing = lagged_site(number), (1.5, 2.0, 2.5)[number // 6 % 3 if number % 3 else 0]
        # Up to the next millimetre, which is as close as the scale can be read.
        plank = np.ceil(10 * plank_off_the_page(sheet, site, spacing)) / 10
        if plank <= 12:
            used[number] = lagging_check(site, spacing, plank).utilisation
    assert sum(number % 3 == 0 for number in used) > 20
    assert len(used) > 80
    assert {number: share for number, share in used.items() if share > 1} == {}
    assert max(used.values()) > 0.95


def test_the_worked_plank_follows_from_the_active_pressure(paper):
    ka, allowable = 0.45, 0.56 * 30_000 / 1.4 / 1.4  # Guazzelli's Table 9, for 20°
    pressure = ka * (18 * 4.5 + 2 * 10) - 2 * 5 * ka**0.5
    dry, wet = (200 * (0.75 * (0.6 * pressure + water) / allowable) ** 0.5 for water in (0, 10))
    assert re.findall(r"t = ([\d.]+) cm", paper("DL").text) == [f"{dry:.1f}", f"{wet:.1f}"]


def test_a_given_stress_is_honoured_until_shear_governs(paper):
    sheet = paper("DL", "lagging_stress = 20")
    in_shear = 100 * 0.75 * 1.4 * 0.6 * 120 * 1.5 / (0.56 * 4000 / 1.8)
    assert sheet.read(0, 30, PLANKS) == pytest.approx(150 * (0.75 * 18 / 20_000) ** 0.5, abs=0.01)
    assert sheet.read(0, 120, PLANKS) == pytest.approx(in_shear, abs=0.01)
    assert sheet.is_banded(120, in_shear, PLANKS)
    assert "20 MPa is above the 8.57 MPa that class D30 allows" in sheet.text
    lower = paper("DL", "lagging_stress = 8").text
    assert "chosen for this booklet" in lower
    assert "is above" not in lower


def test_the_capacity_marks_of_tc_follow_the_code(tmp_path):
    for code, capacity in (("nbr", 482), ("1997", 1.16 * (120 - 0.0023 * (200 / 2.41) ** 2) * 4.81)):
        (tmp_path / "own.toml").write_text("kind = 'thermal'\n[grid]\ncapacity_sections = ['I10']\ncapacity_length = 2")
        sheet = Paper(abacus.chart("TC", booklet=tmp_path / "own.toml", code=code).save(tmp_path / "tc.pdf"))
        assert sheet.read(-1, 1000) == pytest.approx(capacity, abs=1.5)


@pytest.mark.parametrize("sheet", ["DP", "DW-in-2m", "DS-2m-2", "DL", "TC"])
def test_each_sheet_names_its_basis(paper, sheet):
    old, nbr, aisc = (paper(sheet, code=code).text for code in ("1997", "nbr", "aisc"))
    assert "Superseded" in old
    assert not any(words in old for words in ("γf", "TC88", "grey band"))
    assert "Superseded" not in nbr + aisc
    assert re.search("NBR .*(MR250|D30).*γf = 1.4", nbr)
    assert re.search("(AISC 360.*MR250|NBR 7190.*D30).*γf = 1.6", aisc)


@pytest.mark.parametrize("sheet", ["DP", "DW-in-2m", "DS-2m-2"])
def test_own_sections_that_are_estimated_or_too_slender_are_named(paper, sheet):
    thin = "h_mm = 300, b_mm = 300, tf_mm = 4, A_cm2 = 36, Wx_cm3 = 410, ry_cm = 7, mass_kg_m = 28"
    own = f"own_sections = [{{ name = 'CS', {OLD_COLUMNS} }}, {{ name = 'Thin', {thin} }}]\n"
    text = paper(sheet, own + "sections = ['CS', 'Thin']").text
    assert "CS and Thin: properties that the booklet file leaves out are estimated" in text
    assert "Thin: no curve" in text
    assert "estimated" not in paper(sheet, own).text


@pytest.mark.parametrize(
    ("code", "words", "moment"),
    [
        ("nbr", "No certified conformity", 60.4 * left_by_sag(3) / left_by_sag(2)),
        ("1997", "Superseded basis", 0.403 * 1.08 * 79_500 / (3000 * 254 / (118.4 * 12.47))),
    ],
)
def test_the_front_matter_follows_the_code(tmp_path, code, words, moment):
    (path,) = abacus.build("trench", tmp_path, only="DP", code=code)
    front = " ".join(page_texts(path)[: sheet_pages(path)["DP"] - 1])
    assert re.search(f"How members are checked .{{0,600}}{words}", front)
    her_wale = float(re.search(r"admits ([\d.]+) kN/m, against F2 = 40.8 kN/m", front)[1])
    assert her_wale == pytest.approx(moment / (3 * worst_moment_on_two_spans(3, 3)), rel=0.003)
    (attached,) = PdfReader(path).attachments["booklet.toml"]
    assert tomllib.loads(attached.decode())["grid"]["members"]["code"] == code


def test_the_option_reaches_every_command(cli):
    assert cli("build pipes --only PM --code 1997").status == 0
    assert cli("chart TC --code 1997").status == 0
    assert "Superseded" in page_texts("output/TC.pdf")[0]
    assert cli("sweep --only DP --code 1997 --points 5").status == 0
    last = Path("output/trench.csv").read_text(encoding="utf-8").split(",")[-1]
    assert float(last) == pytest.approx(187.4 * 1.458 / 3, rel=0.002)
    with pytest.raises(abacus.InputError, match="code = 'ec3'"):
        abacus.build("pipes", code="ec3")


@pytest.mark.parametrize("code", ["nbr", "aisc", "1997"])
def test_member_sheets_verify(tmp_path, code):
    only = ["DP", "DW", "DS-out-2m-2", "DS-3m-3", "DL"]
    (path,) = abacus.build("trench", tmp_path, only=only, code=code, lang="pt", units="tf")
    assert abacus.verify(path, jobs=1).problems == []
