"""Redraws the pictures of the manual: `make pictures`. It needs Chromium."""

import io
import shutil
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image
from playwright.sync_api import sync_playwright

import abacus
import templates

HERE = Path(__file__).parent
SHEETS = {
    "kt": "KT-excavator-5-B",
    "es1": "ES1-4.5-T-B-5",
    "es2": "ES2-4.5-R-B-5",
    "es2a": "ES2a-4.5-R",
    "es2b": "ES2b-4.5-B-5",
    "es2a-wet": "ES2a-4.5-R-M",
    "dw": "DW-in-3m",
    "ds": "DS-3m-3",
}

STARTERS = Path(templates.__file__).parent / "starters"
PROFILE_PAGE = 1


def save(pdf: Path, name: str, page: int = 0) -> None:
    image = pypdfium2.PdfDocument(pdf.read_bytes())[page].render(scale=110 / 72).to_pil()
    image.quantize(64).save(HERE / f"{name}.png", optimize=True)


with tempfile.TemporaryDirectory() as folder:
    pdf = Path(folder) / "picture.pdf"
    for name, code in SHEETS.items():
        save(abacus.chart(code).save(pdf), name)
    site = Path(folder) / "site.toml"
    site.write_text(templates.text("starters/site.toml").replace('wall = "soldier-piles"', ""), encoding="utf-8")
    abacus.card(site, pdf)
    save(pdf, "card")
    abacus.design_pipeline(STARTERS / "network.csv", ground=STARTERS / "borings.csv", pdf=pdf)
    save(pdf, "profile", PROFILE_PAGE)
    html = abacus.build("designs", folder, depth=5, water="bottom", html=True)[1]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1240, "height": 1000})
        page.goto(f"{html.as_uri()}#sheet=KT-excavator-5-B&phi=24&c=8")
        page.wait_for_selector(".section svg")
        Image.open(io.BytesIO(page.screenshot())).convert("RGB").quantize(96).save(HERE / "screen.png", optimize=True)
