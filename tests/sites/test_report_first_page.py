"""Page 1 of the report answers the engineer's question, and no table gives a yes or a no as a ratio."""

import re
from dataclasses import replace
from functools import cache
from io import BytesIO

import pypdfium2
import pytest

from abacus.designs.trench import design_trench
from abacus.paper.page import Page
from abacus.reports.document import report
from abacus.reports.tables import check_table, clause_table
from abacus.sites.site import Site
from abacus.text.wording import plain
from abacus.verification.legibility import text_problems
from abacus.verification.marks import page_marks
from benchmarks.everyday import job
from tests.pdfs import page_texts
from tests.sites.test_hazards import soil, trench
from tests.sites.test_report import EN, FAILING, PASSING, PT, SAND

FEEBLE = {"pile": "I6", "wales": ["I6"], "struts": ["Ø15"], "embedment": 1, "lagging_thickness": 0.03}
SITES = {
    "steel": PASSING["two levels"] | {"loads": job(0)["loads"]},
    "crowded": PASSING["crowded"],
    "cantilever": PASSING["cantilever"],
    "timber": trench(2.5, 1.2, soil(18, 5, 30), wall="timber"),
    "wet timber": trench(2, 1.5, soil(18, 15, 25) | {"soil": "clay"}, wall="timber", water_depth=1.5),
    "box": trench(2.5, 1.2, SAND, wall="box"),
    "bare": trench(1.1, 0.8, soil(18, 10, 25), wall="none"),
    "bare and too deep": trench(3, 0.8, SAND, wall="none", water_depth=1),
    "fallen": FAILING["fallen"],
    "feeble": trench(7, 2.3, SAND, struts=[1, 2.5, 4, 5.5], water_depth=3, members=FEEBLE),
    "peat": trench(3, 1.5, {"soil": "peat", "spt": 1}),
}


@cache
def worked(name, voice=EN):
    return design_trench([Site.checked(SITES[name], None, "si")], voice)


def title(check, voice=EN):
    return voice.say(f"design.checks.{check.name}.title")


@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize("voice", [EN, PT], ids=["en", "pt"])
@pytest.mark.parametrize("name", SITES)
def test_page_one_has_the_verdict_the_section_the_members_and_every_failure(name, voice, paper):
    design, pdf = worked(name, voice).design, report(worked(name, voice), voice, paper)
    verdict = "failed" if not design.passed else "cautioned" if design.warnings else "passed"
    keys = [verdict, "section", "front.checks", "front.members" if design.passed else "front.tried"]
    expected = [*(voice.say(f"report.{key}") for key in keys), voice.say("report.scale", scale="")]
    expected += [text for check in design.checks if not check.passed for text in (title(check, voice), check.remedy)]
    if design.members:
        expected.append(design.members.wall.section)
        expected += [name for level in design.members.levels for name in (level.wale, level.strut)]
    if design.timber:
        expected += [design.timber.boards, design.timber.strut]
    first = page_texts(BytesIO(pdf))[0]
    assert [text for text in expected if plain(text) not in first] == []
    assert text_problems(page_marks(pypdfium2.PdfDocument(pdf)[0]), Page.blank(paper).printable) == []


def test_page_one_and_the_table_of_checks_give_the_worse_side():
    working = worked("steel")
    first, *others = page_texts(BytesIO(report(working, EN, "A4")))
    measured = [check for check in working.design.checks if check.name not in ("equilibrium", "springs")]
    for check in sorted(measured, key=lambda check: -(check.utilisation or 0))[:5]:
        assert f"{title(check)} {100 * check.utilisation:.0f} % passes" in first
    shown = {each.name: 0 for each in working.rated}
    for each in working.rated:
        shown[each.name] = max(shown[each.name], float(each.rating.utilisation))
    elsewhere = [check for check in measured if (check.utilisation or 0) > 1.001 * shown[check.name]]
    assert elsewhere
    assert all(check.detail in " ".join(others) for check in elsewhere)
    assert all(f"{title(check)} ({100 * check.utilisation:.0f} %)" in " ".join(others) for check in elsewhere)


@pytest.mark.parametrize(
    ("name", "check_name"),
    [("steel", "equilibrium"), ("steel", "springs"), ("fallen", "springs"), ("wet timber", "timber_joints")],
)
def test_a_yes_or_no_has_no_ratio(name, check_name):
    design = worked(name).design
    (check,) = (check for check in design.checks if check.name == check_name)
    assert check.status != "not_applicable"
    assert clause_table([check], EN).rows[0][3] == "–"
    assert check_table(replace(design, checks=[check]), EN).rows[0][1] == "–"


def test_a_narrow_failure_is_not_rounded_to_a_pass():
    design = worked("steel").design
    check = next(check for check in design.checks if check.name == "wall_bending")
    narrow = replace(check, passed=False, status="failed", utilisation=1.002, margin=1 / 1.002)
    assert plain(clause_table([narrow], EN).rows[0][3]) == "101 %"
    assert check_table(replace(design, checks=[narrow]), EN).rows[0][1] == "0.99"


@pytest.mark.parametrize("voice", [EN, PT], ids=["en", "pt"])
def test_the_reports_own_wording_names_no_key_of_a_file(voice):
    def sentences(entry):
        if isinstance(entry, str):
            return [re.sub(r"\{.*?\}", "", entry)]
        return [text for inner in (entry.values() if isinstance(entry, dict) else entry) for text in sentences(inner)]

    assert re.findall(r"\b[a-z]+_[a-z_]+\b", " ".join(sentences(voice.entry("report")))) == []
