"""The HTML booklet in Chromium, opened from disk, against `abacus read` and the design sheets' own numbers."""

import io
import os
import shutil

import numpy as np
import pypdfium2
import pytest

import abacus
from benchmarks.design_sheets import read

pytestmark = pytest.mark.xdist_group("browser")

OFFICE = "</script><img src=x onerror=alert(1)> & Filhos $title"
PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}
ES1, KT = "ES1-4.5-T-B-5", "KT-excavator-8-B"


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium and not os.environ.get("ABACUS_NEEDS_BROWSER"):
        pytest.skip("the HTML booklet was not driven in a browser: chromium is not on the PATH")
    from playwright.sync_api import sync_playwright

    # It runs no thread, but its event loop must end before other tests start theirs.
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture(scope="module")
def books(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("books")
    (folder / "office.toml").write_text(f"office = '{OFFICE}'\nlanguage = 'pt'\nunits = 'tf'", encoding="utf-8")
    return {
        "trench": abacus.build("trench", folder, depth=[4.5, 5.5], water=["bottom", "mid"], html=True)[1],
        "designs": abacus.build("designs", folder, depth=8, water="bottom", html=True)[1],
        "office": abacus.build(folder / "office.toml", folder, only=ES1, html=True)[1],
    }


@pytest.fixture
def opened(browser, books):
    faults, contexts = [], []

    def open_book(name, address="", **device):
        contexts.append(browser.new_context(offline=True, **device))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith("http") and faults.append(request.url))
        page.goto(f"{books[name].as_uri()}#{address}")
        return page

    yield open_book
    for context in contexts:
        context.close()
    assert faults == []


def readings(page):
    page.evaluate("new Promise(done => setTimeout(done, 15)).then(() => view.updating)")
    pairs = page.eval_on_selector_all("output", "all => all.map(each => [each.dataset.symbol, each.dataset.value])")
    return {symbol: float(value) for symbol, value in pairs if value}


def go(page, address):
    page.evaluate("address => { location.hash = address }", address)
    return readings(page)


def exact(thrust, phi, struts=1, shape="triangular", water="bottom", cohesion=5):
    wall = abacus.read(depth=4.5, struts=struts, thrust=thrust, shape=shape, water=water, cohesion=cohesion, phi=phi)
    forces = dict(zip(["F"] if struts == 1 else ["F1", "F2"], wall.strut_forces_kN_m, strict=True))
    return {"f": wall.embedment_m, "M": wall.moment_kNm_m, **forces, "V" if struts == 1 else "Ci": wall.base_shear_kN_m}


def test_the_address_opens_a_reading_that_agrees_with_read(opened):
    page, random, compared = opened("trench", f"sheet={ES1}&x=60&curve=25"), np.random.default_rng(23), 0
    assert readings(page) == pytest.approx(exact(60, 25), rel=0.005)
    for _ in range(40):
        shape, water = random.choice(["rectified", "triangular"]), random.choice(["bottom", "mid"])
        cohesion, phi, thrust = random.choice([5, 10, 15]), random.choice([20, 25, 30]), random.uniform(35, 110)
        code = f"ES1-4.5-{shape[0].upper()}-{water[0].upper()}-{cohesion}"
        if found := go(page, f"sheet={code}&x={thrust}&curve={phi}"):
            compared += 1
            assert found == pytest.approx(exact(thrust, int(phi), 1, str(shape), str(water), int(cohesion)), rel=0.005)
    assert compared >= 20


@pytest.mark.parametrize("address", ["sheet=ES2a-4.5-R&with=ES2b-4.5-B-5", "sheet=ES2b-4.5-B-5&with=ES2a-4.5-R"])
def test_two_levels_settle_from_either_sheet(opened, address):
    page = opened("trench", f"{address}&E=70&phi=25")
    assert readings(page) == pytest.approx(exact(70, 25, [1, 2.5], "rectified"), rel=0.005)
    assert page.locator(".ruler polyline").count() >= 2


@pytest.mark.parametrize(
    ("address", "said"),
    [
        (f"sheet={ES1}&x=900&curve=25", "Never extend a curve"),
        (f"sheet={ES1}&x=1&curve=25", "Never extend a curve"),
        (f"sheet={ES1}&x=60&curve=27", "has no curve 27"),
        (f"sheet={ES1}&x=sixty", "is not a number"),
        ("sheet=ES1-6.5-T-S-5&x=60&curve=25", "is not in this booklet"),
        ("sheet=constructor", "is not in this booklet"),
    ],
)
def test_nothing_is_extrapolated_or_guessed(opened, address, said):
    page = opened("trench", address)
    assert readings(page) == {}
    assert said in page.inner_text("body")


def test_typing_and_the_arrow_keys_move_the_ruler_and_the_address(opened):
    page = opened("trench", f"sheet={ES1}")
    page.select_option("[name=curve]", "25")
    page.locator("[name=x]").press_sequentially("60,5", delay=20)
    assert readings(page) == pytest.approx(exact(60.5, 25), rel=0.005)
    page.press("[name=x]", "ArrowUp")
    before = readings(page)
    page.reload()
    assert readings(page) == before and float(page.input_value("[name=x]")) > 60.5


def test_a_drag_in_any_quadrant_follows_its_curve(opened):
    page = opened("trench", f"sheet={ES1}&x=60&curve=25", viewport={"width": 1400, "height": 1500})
    readings(page)
    rings = page.locator(".ruler polyline")
    for quadrant in range(4):
        go(page, f"sheet={ES1}&x=60&curve=25")
        ring = rings.nth(2 * quadrant + 1).bounding_box()
        go(page, f"sheet={ES1}&x=40&curve=30")
        page.mouse.click(ring["x"] + ring["width"] / 2, ring["y"] + ring["height"] / 2)
        assert readings(page) == pytest.approx(exact(60, 25), rel=0.02)
    page.mouse.down()
    page.mouse.move(ring["x"] - 25, ring["y"] - 10, steps=3)
    assert readings(page)["F"] > exact(60, 25)["F"] and "curve=25" in page.url


def find(page, family, **case):
    readings(page)
    page.evaluate("document.getElementById('finder').open = true")
    if family:
        page.select_option("form [name=family]", family)
    for key, value in case.items():
        (page.select_option if key in ("water", "shape", "job") else page.fill)(f"form [name={key}]", value)
    page.click("form button")
    readings(page)
    return page.inner_text("#notice")


def test_between_two_sheets_the_finder_says_to_read_both(opened):
    page = opened("trench")
    assert "Read both" in find(page, "ES1", depth="5", shape="triangular", water="bottom", cohesion="7")
    assert "sheet=ES1-5.5-T-B-5" in page.url
    assert page.locator("#notice a").all_inner_texts() == ["ES1-5.5-T-B-5", "ES1-5.5-T-B-10", ES1, "ES1-4.5-T-B-10"]
    assert "No sheet covers 9" in find(page, "ES1", depth="9")
    assert "ES1-6.5-T-B-5 is not in this booklet" in find(page, "ES1", depth="6.5")


def test_a_design_sheet_serves_its_band_and_a_pack_offers_no_other(opened):
    page = opened("designs")
    assert "next depth down" in find(page, "", job="excavator", depth="7,6", water="bottom")
    assert f"sheet={KT}" in page.url
    assert "KT-excavator-5-B is not in this booklet" in find(page, "", depth="4.8")
    assert "No sheet covers" in find(page, "", depth="1.9")


def test_a_reference_is_a_link(opened):
    page = opened("trench", f"sheet={ES1}")
    readings(page)
    assert (
        page.get_attribute("svg a[aria-label=KT-excavator-4\\.5-B]", "href") == "designs.html#sheet=KT-excavator-4.5-B"
    )
    page.click("svg a[aria-label=EA-4\\.5-B] rect")
    readings(page)
    assert page.title().startswith("EA-4.5-B")


def test_a_mark_gives_the_kit_of_the_printed_curves(opened):
    page, kits, random = opened("designs", f"sheet={KT}"), abacus.chart(KT).to_dict()["kits"], np.random.default_rng(1)
    seen = set()
    for phi, cohesion in [(14, 20), (45, 0), (20, 80), *random.uniform((15, 0), (38, 30), (40, 2)).tolist()]:
        kit = read(kits, phi, min(cohesion, 30))
        assert go(page, f"sheet={KT}&phi={phi}&c={cohesion}").get("kit") == (kit and kit["number"])
        assert page.locator(".lit").count() == page.locator(".section svg").count() == bool(kit)
        assert (
            kit["site"]["members"]["pile"] in page.inner_text("#more")
            if kit
            else "No kit" in page.inner_text("#answers")
        )
        seen.add(kit and kit["number"])
    assert len(seen) > 3


def test_a_tap_on_a_phone_marks_the_chart(opened):
    page = opened("designs", f"sheet={KT}", **PHONE)
    readings(page)
    size = page.locator(".pad").first.bounding_box()
    page.locator(".pad").first.tap(position={"x": size["width"] * 15 / 23, "y": size["height"] / 2})
    assert readings(page)["kit"] == read(abacus.chart(KT).to_dict()["kits"], 30, 15)["number"]
    assert (page.input_value("#controls [name=phi]"), page.input_value("#controls [name=c]")) == ("30", "15")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_an_office_reads_in_its_own_language_and_units_and_its_name_stays_text(opened):
    page = opened("office")
    page.select_option("[name=curve]", "25")
    page.fill("[name=x]", "6,0")
    assert readings(page) == pytest.approx(exact(60, 25), rel=0.005) and "x=60" in page.url
    assert page.inner_text("output[data-symbol=f]") == "2,68\xa0m" and "tf/m" in page.inner_text(
        "output[data-symbol=F]"
    )
    assert OFFICE in page.inner_text("h1") and page.locator("img").count() == 0


def test_the_sheet_prints_alone_and_at_true_scale(opened):
    page = opened("trench", f"sheet={ES1}")
    readings(page)
    printed = pypdfium2.PdfDocument(io.BytesIO(page.pdf(prefer_css_page_size=True)))
    assert len(printed) == 1
    # The scale bar is the one long run of ink at the foot of the page.
    ink = np.asarray(printed[0].render(scale=10 * 25.4 / 72).to_pil().convert("L"))[2820:2850, :1230] < 200
    assert ink.sum(axis=1).max() / 10 == pytest.approx(100, abs=0.4)
