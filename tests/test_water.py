"""Water above the bottom keeps its own triangle, on a sheet as in `read` and in `design`."""

import re

import numpy as np
import pytest

import abacus
from abacus.booklets.file import load_booklet
from abacus.booklets.plan import family_of, plan, whole_grid
from tests.integration import Wall
from tests.pdfs import page_texts, sheet_pages

WATER_SHARES = {"surface": 0, "mid": 0.5, "bottom": 1, "deep": None}
CASE = {"depth": 4.5, "struts": [1, 2.5], "shape": "rectified", "water": "mid", "cohesion": 10, "phi": 30}
LEAST = 0.1 * 17 * 4.5**2 + 10 * 2.25**2 / 2


def chart_of(code, **options):
    booklet = load_booklet("trench", options)
    (sheet,) = (sheet for sheet in whole_grid(booklet) if sheet.code == code)
    return family_of("trench", sheet.family).chart(booklet.context(), sheet.case)


def on_curves(chart, label, x):
    """Each panel's value on the curve of that label."""
    curves = [next(curve for curve in panel.curves if curve.label == label) for panel in chart.panels]
    assert all(curve.x[0] - 1e-9 <= x <= curve.x[-1] for curve in curves)
    return [np.interp(x, curve.x, curve.y) for curve in curves]


def values(wall):
    return [wall.embedment_m, wall.moment_kNm_m, *wall.strut_forces_kN_m, wall.base_shear_kN_m]


def text_of(code, folder, **options):
    return page_texts(abacus.chart(code, **options).save(folder / "sheet.pdf"))[0]


def test_an_independently_calculated_wall():
    sheet = on_curves(chart_of("ES2-4.5-R-M-10", layout="direct"), "30°", 59.74)
    for embedment, moment, *_ in (sheet, values(abacus.read(**CASE, thrust=59.74))):
        assert embedment == pytest.approx(1.112, abs=0.0005)
        assert moment == pytest.approx(12.58, abs=0.005)


@pytest.mark.parametrize("seed", range(16))
def test_sheets_read_and_design_agree_on_the_same_ground(seed):
    random = np.random.default_rng(seed)
    water, shape, levels = list(WATER_SHARES)[seed % 4], ("rectified", "triangular")[seed // 4 % 2], 1 + seed // 8
    depth, weight, surcharge, cohesion, phi = random.uniform((4, 16, 0, 5, 26), (7, 20, 20, 20, 35)).round(1).tolist()
    struts = [1.0, round(0.55 * depth, 1)][:levels]
    above = {"thickness": depth, "cohesion": random.uniform(0, 12), "phi": random.uniform(18, 30)}
    share = WATER_SHARES[water]
    trench = {"depth": depth, "width": 3, "struts": struts, "surcharge": surcharge, "wall": "continuous"}
    site = {
        "trench": trench | {"water_depth": None if share is None else share * depth},
        "layers": [layer | {"unit_weight": weight} for layer in (above, {"cohesion": cohesion, "phi": phi})],
        "basis": {"shape": shape},
    }
    final = abacus.design(site).final
    thrust, ground = final.thrust_kN_m, {"unit_weight": weight, "surcharge": surcharge}
    case = {"depth": depth, "struts": struts, "shape": shape, "water": water, "cohesion": cohesion, "phi": phi}
    assert values(abacus.read(**case, **ground, thrust=thrust)) == pytest.approx(values(final))

    grid = ground | {
        "soils": [{"cohesion": cohesion, "phi": [phi]}],
        "one_level": {"depths": [depth], "longest_embedment": 20},
        "two_levels": {"walls": [{"depth": depth, "second_strut": struts[1]}] if levels == 2 else []},
    }
    grid["two_levels"] |= {"longest_embedment": 20, "embedment_lines": [final.embedment_m]}
    shape_letter, water_letter = shape[0].upper(), water[0].upper()
    direct = chart_of(f"ES{levels}-{depth:g}-{shape_letter}-{water_letter}-{cohesion:g}", layout="direct", grid=grid)
    assert on_curves(direct, f"{phi:g}°", thrust) == pytest.approx(values(final), rel=1e-3)
    if levels == 2:
        wet = f"-{water_letter}" if water in ("surface", "mid") else ""
        forces = chart_of(f"ES2a-{depth:g}-{shape_letter}{wet}", grid=grid)
        reaction, *rest = on_curves(forces, forces.panels[0].curves[0].label, thrust)
        assert [*rest, reaction] == pytest.approx(values(final)[1:], rel=1e-3)
        resistance = chart_of(f"ES2b-{depth:g}-{water_letter}-{cohesion:g}", grid=grid)
        assert on_curves(resistance, f"{phi:g}°", final.embedment_m) == pytest.approx([reaction], rel=1e-3)
        assert reaction <= resistance.panels[0].y.high


@pytest.mark.parametrize("code", ["EA-4.5-M", "ES1-4.5-R-M-10", "ES2-4.5-T-M-10", "ES2a-4.5-R-M"])
def test_a_wet_sheet_starts_at_the_minimum_plus_the_water_and_sketches_both(code):
    chart = chart_of(code, layout="quadrant" if code.startswith("ES2a") else "direct")
    (guide,) = chart.panels[0].guides
    assert (guide.label, guide.value) == ("Emin + water 59.7", pytest.approx(LEAST))
    assert {"Ew", "E − Ew"} <= {text.text for text in chart.sketch.texts}


def test_read_raises_the_thrust_to_the_minimum_plus_the_water():
    wall = abacus.read(**CASE, thrust=40)
    assert wall.thrust_kN_m == pytest.approx(LEAST)
    assert "25.3 kN/m of water, and was raised to 59.7 kN/m" in wall.warnings[0]


@pytest.mark.parametrize(("water", "words"), [("surface", "at the surface"), ("mid", "at mid-depth")])
@pytest.mark.parametrize("shape", ["triangular", "rectified"])
def test_the_factor_on_fv_covers_the_lower_arm_of_the_water(shape, water, words):
    (note,) = chart_of("FV").warnings
    factors = re.search(rf"{words}, by (?P<triangular>\S+) if triangular and (?P<rectified>\S+) if", note)
    ratios = []
    for depth in (3.5, 4.5, 5.5, 6.5):
        # So cohesive that the soil's part is the minimum, and the water's share the greatest.
        walls = [Wall([(1, 17, 200, 20)], depth, z, 10, 1.5, shape, [1]) for z in (WATER_SHARES[water] * depth, 99)]
        wet, dry = (np.average(wall.z - 1, weights=wall.load) for wall in walls)
        ratios.append(wet / dry)
    assert max(ratios) - 1e-6 <= float(factors[shape]) < max(ratios) + 0.01


def test_planks_carry_all_of_the_water(tmp_path):
    assert f"add {10 * 2.25 / 0.6:.1f} kPa to p" in text_of("ES1-4.5-R-M-10", tmp_path)
    lagging = text_of("DL", tmp_path)
    pressure = 0.6 * (0.45 * 101 - 10 * 0.45**0.5) + 10
    assert f"gives t = {100 * 2 * np.sqrt(0.75 * pressure / (0.56 * 30_000 / 1.4 / 1.4)):.1f} cm" in lagging
    assert all(words in lagging for words in ("16.7 kPa", "at most 12 cm", "c ≥ 10 kPa and φ ≤ 27°"))


def test_a_toe_that_water_turns_back_is_named():
    walls = [{"depth": 8, "second_strut": 7.6}]
    grid = {"unit_weight": 11, "first_strut": 4.8, "one_level": {"depths": []}, "two_levels": {"walls": walls}}
    for code, named in (("ES2a-8-R-M", True), ("ES2a-8-R", False)):
        assert any("outside the method" in warning for warning in chart_of(code, grid=grid).warnings) == named


@pytest.mark.parametrize(("water", "ending"), [(None, ""), ("bottom", ""), ("deep", ""), ("mid", "-M"), ("S", "-S")])
def test_es2a_is_dry_unless_the_water_is_above_the_bottom(water, ending):
    case = {"water": water} if water else {}
    assert abacus.chart("ES2a", depth=4.5, shape="rectified", **case).code == f"ES2a-4.5-R{ending}"
    assert abacus.chart(f"ES2a-4.5-R{ending}").code == f"ES2a-4.5-R{ending}"


def test_the_dry_code_serves_on_a_grid_with_no_dry_level():
    booklet = load_booklet("trench", {"only": "ES2a-4.5-R", "grid": {"water": ["mid"]}})
    assert [sheet.code for sheet in plan(booklet)] == ["ES2a-4.5-R"]
    assert chart_of("ES2a-4.5-R", grid={"water": ["mid"]}).panels[0].guides[0].label == "Emin 34.4"


def test_a_wet_pack_has_only_its_own_es2a_and_sends_the_reader_there(tmp_path):
    (path,) = abacus.build("trench", tmp_path, only=["ES2a", "ES2b"], depth=4.5, water="mid", cohesion=10)
    pages = sheet_pages(path)
    assert list(pages) == ["ES2a-4.5-R-M", "ES2a-4.5-T-M", "ES2b-4.5-M-10"]
    assert f"ES2a-4.5-R-M (p. {pages['ES2a-4.5-R-M']})" in page_texts(path)[-1]
