"""A pack that release 0.2.0 made. Never edit the sample.

abacus build --only ES1-4.5-R-M-5,ES1-4.5-R-B-5,ES2b-4.5-M-5,WF-wet-5,DP,DL,BH,TD-10,BX-10,EL-point
"""

from pathlib import Path

import abacus
from abacus.booklets.file import load_booklet
from abacus.booklets.plan import plan, whole_grid
from abacus.verification.corrections import corrections_since, outdated
from tests.pdfs import page_texts, sheet_pages

PACK = Path(__file__).parent / "pack-0.2.0.pdf"
OLD_RULE = "c < 5 kPa"


def test_what_misleads_is_withdrawn_and_all_but_dl_and_td_is_measured():
    report = abacus.verify(PACK, jobs=1)
    assert not report.passed
    assert report.withdraw == ["ES1-4.5-R-M-5", "WF-wet-5", "DL", "BH", "TD-10", "BX-10", "EL-point"]
    assert list(report.families) == ["ES1", "ES2b", "WF", "DP", "BH", "BX", "EL"]
    assert all(problem.startswith(("made by Abacus 0.2.0", "withdraw", "rebuild")) for problem in report.problems)


def test_no_sheet_that_stays_has_the_old_rule_for_sand():
    texts, pages = page_texts(PACK), sheet_pages(PACK)
    assert [code for code, page in pages.items() if OLD_RULE in texts[page - 1]] == ["ES1-4.5-R-M-5", "DL", "BH"]


def test_rebuilt_it_has_the_same_sheets_and_passes(tmp_path):
    (path,) = abacus.build(PACK, tmp_path, jobs=1)
    assert list(sheet_pages(path)) == list(sheet_pages(PACK))
    assert not any(OLD_RULE in text for text in page_texts(path))
    assert "Superseded: the worksheet" in page_texts(path)[sheet_pages(path)["WF-wet-5"] - 1]
    assert abacus.verify(path, jobs=1).problems == []


def test_a_dry_pack_keeps_its_walls_and_steel():
    booklet = load_booklet("trench", {"depth": 3.5, "water": "bottom"})
    codes, _ = outdated(corrections_since("0.2.0"), booklet, plan(booklet))
    assert {code.split("-")[0] for code in codes} == {"DL", "TD", "BX", "EL"}


def test_a_whole_booklet_loses_wf_although_it_is_no_longer_planned():
    booklet = load_booklet("trench")
    codes, lines = outdated(corrections_since("0.2.0"), booklet, whole_grid(booklet))
    assert sum(code.startswith("WF-") for code in codes) == 3 * 8
    assert any("the worksheet is retired" in line for line in lines)
