"""Redraws the pictures of the manual: `make pictures`. It needs Chromium."""

import io
import re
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
PROFILE_PAGE, LAST_PAGE = 1, -1


def save(pdf: Path, name: str, page: int = 0) -> None:
    document = pypdfium2.PdfDocument(pdf.read_bytes())
    image = document[page % len(document)].render(scale=110 / 72).to_pil()
    image.quantize(64).save(HERE / f"{name}.png", optimize=True)


def files_of(page: Path, folder: Path) -> list[Path]:
    """Those that a page of the manual shows, each named in its first line."""
    texts = re.findall(r"```(?:csv|toml)\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
    paths = [folder / text.split()[1] for text in texts]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text, encoding="utf-8")
    return paths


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
    for page, language, name in (("tutorial", "en", "foreman"), ("tutorial-pt", "pt", "foreman-pt")):
        log, trench = files_of(HERE / f"{page}.md", Path(folder))
        abacus.design(trench, ground=log, lang=language, pdf=pdf)
        save(pdf, name, LAST_PAGE)
    html = abacus.build("designs", folder, depth=5, water="bottom", html=True)[1]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1240, "height": 1000})
        page.goto(f"{html.as_uri()}#sheet=KT-excavator-5-B&phi=24&c=8")
        page.wait_for_selector(".section svg")
        Image.open(io.BytesIO(page.screenshot())).convert("RGB").quantize(96).save(HERE / "screen.png", optimize=True)
