"""The booklet as a document."""

import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

import joblib
import pytest
from pypdf import PdfReader

import abacus
from abacus.booklets.file import load_booklet
from abacus.booklets.plan import plan
from abacus.render.pdf import Document, folded_order
from tests.pdfs import page_texts, sheet_pages

SMALL = {"depth": 4.5, "water": "bottom", "cohesion": 5}
pytestmark = pytest.mark.xdist_group("build")


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return abacus.build("trench", tmp_path_factory.mktemp("pack"), **SMALL)[0]


@pytest.fixture(scope="module")
def texts(pack):
    return page_texts(pack)


def test_the_default_grid_has_the_published_sheets_and_the_added_ones():
    counts = Counter(sheet.family for sheet in plan(load_booklet("trench")))
    published = {"ES1": 192, "ES2a": 10 * 3, "ES2b": 120, "DP": 1, "DW": 9, "DS": 24 + 12}
    shallow = {"TD": 6, "BX": 6, "EL": 3}
    assert counts == published | shallow | {
        "EA": 24,
        "FD": 24,
        "FV": 1,
        "DL": 1,
        "BH": 1,
        "SC": 1,
        "HV": 1,
        "DM": 1,
    }
    assert Counter(sheet.family for sheet in plan(load_booklet("trench", {"layout": "direct"})))["ES2"] == 240


@pytest.mark.parametrize(
    ("pack", "count"),
    [
        ({}, 0),
        ({"cohesion": 5}, 0),
        ({"only": "DP", "cohesion": 5}, 0),
        ({"only": "WF"}, 3 * 8),
        ({"only": ["wf", "DP"]}, 3 * 8),
        ({"only": "WF", "cohesion": 5}, 3 * 2),
        ({"only": "WF-wet-5"}, 1),
        ({"only": "WF-wet-5", "cohesion": 5}, 1),
    ],
)
def test_a_superseded_family_comes_only_by_name(pack, count):
    assert sum(sheet.family == "WF" for sheet in plan(load_booklet("trench", pack))) == count


def test_a_superseded_sheet_is_still_drawn_and_swept(cli):
    assert cli("chart WF-wet-5").status == 0
    assert "Superseded: the worksheet that this sheet served is withdrawn" in page_texts("output/WF-wet-5.pdf")[0]
    assert cli("sweep --only WF --points 5").status == 0
    assert "WF-wet-5,WF," in Path("output/trench.csv").read_text(encoding="utf-8")


def test_a_pack_brings_its_stage_sheets_and_every_reference_is_right(pack, texts):
    pages = sheet_pages(pack)
    assert {"ES1-3.5-R-B-5", "ES1-3.5-T-B-5", "EA-3.5-B", "FD-3.5-B", "DP", "ES2a-4.5-R"} <= pages.keys()
    assert not any(code.startswith(("ES1-5.5", "ES1-4.5-R-S")) for code in pages)
    for code, page in pages.items():
        assert f"{code} Page {page} of {len(texts)}" in texts[page - 1]
        assert "not in this booklet" not in texts[page - 1]
    references = re.findall(r"([A-Z][\w.-]+) \(pp?\. (\d+)(?:–(\d+))?\)", " ".join(texts))
    assert len(references) > 50
    for name, first, last in references:
        spanned = [pages[name]] if name in pages else [pages[code] for code in pages if code.startswith(f"{name}-")]
        assert (min(spanned), max(spanned)) == (int(first), int(last or first)), name
    assert "ES1-3.5-R-B-5 (p." in texts[pages["ES2b-4.5-B-5"] - 1]


def test_the_index_links_to_every_sheet(pack):
    reader = PdfReader(pack)
    numbers = {page.indirect_reference.idnum: number for number, page in enumerate(reader.pages, 1)}
    targets = {
        numbers[link.get_object()["/Dest"][0].idnum] for page in reader.pages for link in page.get("/Annots", [])
    }
    assert set(sheet_pages(pack).values()) <= targets


def test_fonts_are_embedded_and_printing_is_not_scaled(pack, texts):
    reader = PdfReader(pack)
    fonts = [font.get_object() for font in reader.pages[-1]["/Resources"]["/Font"].values()]
    assert all("/FontFile2" in font["/FontDescriptor"] for font in fonts)
    assert reader.trailer["/Root"]["/ViewerPreferences"]["/PrintScaling"] == "/None"
    assert "recomputed after Guazzelli (1997)" in texts[0]
    assert "A responsible engineer must check" in texts[0]


def test_only_leaves_references_out_and_says_so(tmp_path):
    (path,) = abacus.build("trench", tmp_path, only="ES2b", **SMALL)
    assert list(sheet_pages(path)) == ["ES2b-4.5-B-5"]
    assert "ES1-3.5-R-B-5 (not in this booklet)" in page_texts(path)[-1]


@pytest.mark.parametrize(
    ("code", "stage"),
    [
        ("ES2b-8.5-M-0", "ES1-5.5-R-M-0"),
        ("ES2b-8.5-B-0", "ES1-5.5-R-B-0"),
        ("ES2b-6.5-M-0", "ES1-4.5-R-M-0"),
        ("ES2b-4.5-D-0", "ES1-3.5-R-D-0"),
    ],
)
def test_the_earlier_stage_is_deep_enough_and_no_drier_than_the_ground(tmp_path, code, stage):
    assert stage in page_texts(abacus.chart(code).save(tmp_path / "s.pdf"))[0]


def test_soils_without_a_solution_are_named(tmp_path):
    (text,) = page_texts(abacus.chart("ES1-6.5-R-M-15").save(tmp_path / "s.pdf"))
    assert "φ = 15°: embedment over 6 m; use two levels or lower the water" in text
    limit = float(re.search(r"φ = 20°, E over (\d+)", text)[1])
    case = {"depth": 6.5, "struts": 1, "shape": "rectified", "water": "mid", "cohesion": 15, "phi": 20}
    assert abacus.read(**case, thrust=limit).embedment_m < 6 < abacus.read(**case, thrust=limit + 1).embedment_m


def test_the_bytes_are_the_same_for_any_jobs_and_in_another_process(pack, tmp_path):
    assert abacus.build("trench", tmp_path, jobs=2, **SMALL)[0].read_bytes() == pack.read_bytes()
    command = [sys.executable, "-m", "abacus", "build", pack, "-o", tmp_path / "again", "--jobs", "1"]
    subprocess.run(command, check=True)
    assert (tmp_path / "again/trench.pdf").read_bytes() == pack.read_bytes()


def test_a_dask_cluster_does_the_work_through_parallel_config(pack, tmp_path):
    from distributed import Client

    options = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": None, "host": "127.0.0.1"}
    with Client(**options) as client, joblib.parallel_config(backend="dask"):
        (path,) = abacus.build("trench", tmp_path, **SMALL)
        executed = client.run(lambda dask_worker: dask_worker.state.executed_count)
    assert sum(executed.values()) > 1
    assert path.read_bytes() == pack.read_bytes()


def test_small_jobs_start_no_workers_and_reading_draws_nothing(tmp_path):
    script = f"""
import sys, abacus
abacus.read(depth=4.5, struts=1, thrust=60, shape="triangular", water="bottom", cohesion=5, phi=25)
assert not {{"reportlab", "scipy", "matplotlib", "joblib"}} & sys.modules.keys()
abacus.build("thermal", {str(tmp_path)!r})
assert not {{"scipy", "matplotlib", "joblib"}} & sys.modules.keys()
"""
    subprocess.run([sys.executable, "-c", script], check=True)


@pytest.mark.parametrize("where", [(Document, "finish"), (Path, "replace")])
def test_an_interrupted_build_leaves_the_old_pdf_whole(cli, tmp_path, monkeypatch, where):
    cli("build thermal")
    before = (tmp_path / "output/thermal.pdf").read_bytes()

    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(*where, interrupt)
    assert cli("build thermal --lang pt").status == 130
    assert [path.read_bytes() for path in (tmp_path / "output").iterdir()] == [before]


def test_a_folded_booklet_is_in_order_at_full_scale(tmp_path):
    assert list(folded_order(7)) == [(7, 0), (1, 6), (5, 2), (3, 4)]
    (path,) = abacus.build("thermal", tmp_path, fold=True)
    box = PdfReader(path).pages[0].mediabox
    assert (box.width * 25.4 / 72, box.height * 25.4 / 72) == pytest.approx((420, 297), abs=0.01)
    # Ten pages fill twelve places, and the cover has no number.
    sides = [re.findall(r"Page (\d+) of", text) for text in page_texts(path)]
    assert sides == [[], ["2"], ["10", "3"], ["4", "9"], ["8", "5"], ["6", "7"]]
    assert abacus.verify(path).passed


@pytest.mark.skipif(sys.platform != "linux", reason="workers are forked only there")
def test_forked_workers_keep_the_order_pass_errors_on_and_end():
    script = """
import multiprocessing, os
from sweeps.parallel import run_batches

found = list(run_batches(lambda batch: [(n, os.getppid()) for n in batch], range(500), 2, 1))
assert found == [(n, os.getpid()) for n in range(500)]
assert not multiprocessing.active_children()
try:
    list(run_batches(lambda batch: [1 / n for n in batch], range(500), 2, 1))
except ZeroDivisionError:
    print("passed on")
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=False)
    assert (done.stdout, done.stderr) == ("passed on\n", "")
