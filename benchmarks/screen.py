"""The trench booklet as HTML: its size, and how soon Chromium shows its first sheet, beside a pack of one sheet."""

import shutil
import tempfile
import time
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, sync_playwright

import abacus
from benchmarks.processes import report
from benchmarks.release import repeats


def _first_sheet(browser: Browser, path: Path) -> float:
    page = browser.new_page()
    start = time.perf_counter()
    page.goto(path.as_uri())
    page.wait_for_selector("#paper svg")
    seconds = time.perf_counter() - start
    page.close()
    return seconds


def opening() -> None:
    with tempfile.TemporaryDirectory() as folder:
        whole = abacus.build("trench", folder, html=True)[1]
        alone = abacus.build("trench", Path(folder) / "one", only="EA-3.5-S", html=True)[1]
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            rounds = [[_first_sheet(browser, path) for path in (whole, alone)] for _ in range(repeats(7))]
        seconds, least = map(median, zip(*rounds, strict=True))
        megabytes = whole.stat().st_size / 1e6
    figure = f"{megabytes:.1f} MB; its first sheet in {seconds:.2f} s, and a pack of one in {least:.2f} s"
    report("Trench booklet as HTML", figure, "10 MB, 1 s", megabytes < 10 and seconds < 1)
