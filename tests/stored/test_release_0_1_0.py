"""PDFs that release 0.1.0 made. Never edit the samples.

wet-sheet: abacus chart ES1-4.5-R-M-10
wet-pack: abacus build --only ES1-5.5-R-M-30,ES2a-8.5-R,ES2b-8.5-M-30,DP,DL,FV --water mid --fold --lang pt
dry-pack: abacus build --only ES2a-4.5-R,ES2b-4.5-B-5,DL,FV --water bottom
"""

import shlex
import shutil
from pathlib import Path

from pypdf import PdfWriter

import abacus
from abacus.booklets.file import load_booklet
from abacus.booklets.plan import plan
from abacus.verification.corrections import corrections_since, outdated
from abacus.verification.report import Report
from tests.pdfs import page_texts, sheet_pages

HERE = Path(__file__).parent
WET_SHEET, WET_PACK, DRY_PACK = (HERE / f"{name}-0.1.0.pdf" for name in ("wet-sheet", "wet-pack", "dry-pack"))


def test_a_wet_sheet_is_withdrawn_and_the_printed_command_mends_it(cli):
    Path("output").mkdir()
    outcome = cli("verify", shutil.copy(WET_SHEET, "output"))
    assert outcome.status == 1
    assert "Withdraw:\nES1-4.5-R-M-10\n" in outcome.out
    (command,) = (line.partition("abacus ")[2] for line in outcome.out.splitlines() if "rebuild" in line)
    assert cli("", *shlex.split(command)).status == 0
    rebuilt = cli("verify --json", f"rebuilt/{WET_SHEET.name}").json
    assert (rebuilt["passed"], rebuilt["withdraw"]) == (True, [])


def test_a_folded_wet_pack_keeps_the_sheets_that_are_right(cli):
    report = cli("verify --json", WET_PACK).json
    assert not report["passed"]
    assert report["withdraw"] == ["ES1-5.5-R-M-30", "ES2a-8.5-R", "DP", "DL", "FV"]
    assert any("ES2b: still right" in problem for problem in report["problems"])
    assert not any(word in problem for problem in report["problems"] for word in ("missing", "page "))


def test_the_thermal_booklet_loses_its_capacities_and_is_rebuilt(tmp_path):
    report = abacus.verify(HERE / "thermal.pdf")
    assert (report.passed, report.withdraw) == (False, ["TC"])
    assert any("3 sheets of TG, TL: still right" in problem for problem in report.problems)
    (path,) = abacus.build(HERE / "thermal.pdf", tmp_path)
    assert abacus.verify(path).problems == []


def test_member_sheets_are_withdrawn_and_what_was_right_is_measured():
    report = abacus.verify(DRY_PACK)
    assert (report.passed, report.withdraw) == (False, ["DL"])
    made, withdrawn, again, rebuild = report.problems
    assert "corrected in 0.3.0: it takes the peak of the reshaped thrust" in again
    assert ("0.1.0" in made, "stresses of 1986" in withdrawn, "abacus build" in rebuild) == (True, True, True)
    assert sum(family.sheets for family in report.families.values()) == 3


def test_a_rebuilt_pack_keeps_its_lagging_stress_and_warns_of_it(tmp_path):
    (path,) = abacus.build(DRY_PACK, tmp_path)
    assert "bending stress of 10 MPa is above" in page_texts(path)[sheet_pages(path)["DL"] - 1]
    assert abacus.verify(path).passed


def test_a_dry_pack_builds_the_same_sheets(tmp_path):
    (path,) = abacus.build(DRY_PACK, tmp_path)
    assert list(sheet_pages(path)) == list(sheet_pages(DRY_PACK))


def test_a_wet_pack_that_names_the_dry_code_builds_the_wet_sheet():
    codes = [sheet.code for sheet in plan(load_booklet(WET_PACK))]
    assert codes == ["ES1-5.5-R-M-30", "ES2a-8.5-R-M", "ES2b-8.5-M-30", "DP", "DL", "FV"]


def test_the_printed_stamp_serves_when_the_metadata_is_gone(tmp_path):
    writer = PdfWriter(clone_from=WET_SHEET)
    writer.add_metadata({"/Creator": "A print shop"})
    writer.write(tmp_path / "copy.pdf")
    assert abacus.verify(tmp_path / "copy.pdf").withdraw == ["ES1-4.5-R-M-10"]


def test_a_whole_booklet_has_every_wet_wall_and_member_sheet_named():
    booklet = load_booklet("trench", {"layout": "direct"})
    held = [sheet for sheet in plan(booklet) if not sheet.code.startswith(("DS-out", "TD", "BX", "EL"))]
    codes, lines = outdated(corrections_since("0.1.0"), booklet, held)
    assert len(codes) == (192 + 240) / 2 + len(["DP", "DL", "FV", "BH"]) + 9 + 24
    assert set(codes) <= set(str(Report(False, {}, lines, codes)).replace(",", " ").split())


def test_releases_are_compared_as_numbers():
    assert corrections_since("0.1.10")
    assert not corrections_since("0.10.0")
    assert not corrections_since(abacus.__version__)
