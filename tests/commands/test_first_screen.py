"""What `design` prints: the verdict first, on one screen, and each sentence of a network once."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
import tomlkit

import abacus
from abacus.designs.cautions import stage_cautions
from abacus.networks.said_once import RowNames, about_rows, with_figures
from abacus.outputs.terminal import fitted_table
from abacus.text.wording import Voice, plain
from benchmarks.everyday import job
from tests.pdfs import page_texts


def flat(text):
    return " ".join(text.split())


def widest(text):
    return max(map(len, text.splitlines()))


@pytest.mark.parametrize(("lang", "verdict"), [("en", "PASSES: soldier piles"), ("pt", "ATENDE: ")])
def test_the_starter_site_fits_one_screen_with_its_members_and_limits(cli, lang, verdict):
    cli("init site")
    design, outcome = abacus.design("site.toml", lang=lang), cli(f"design site.toml --lang {lang}")
    assert (outcome.out, outcome.err) == (f"{design}\n", "")
    assert outcome.out.startswith(verdict)
    assert (len(outcome.out.splitlines()) <= 40, widest(outcome.out) <= 120) == (True, True)
    assert design.members.wall.section in outcome.out.splitlines()[3]
    depth, widths, su, *_ = design.conditions
    placed = [text for text in design.conditions if re.search(" edge|borda|water outside|N.A. externo", text)]
    assert len(placed) == 5
    assert all(text in flat(outcome.out) for text in (depth, widths, su, *placed, "--full"))
    full = cli(f"design site.toml --full --lang {lang}").out
    assert (full, widest(full) <= 120) == (f"{design.full_text()}\n", True)
    assert full.startswith(verdict)
    assert all(text in flat(full) for text in (*design.conditions, *design.notes))


@pytest.mark.parametrize("seed", range(6))
def test_an_ordinary_trench_has_no_warning(seed):
    design = abacus.design(job(seed))
    assert (design.passed, design.warnings, len(str(design).splitlines()) <= 40) == (True, [], True)


def test_a_failure_and_its_remedy_come_first_even_among_warnings(site, tmp_path):
    site |= {"members": {"embedment": 0.3}}
    (tmp_path / "site.toml").write_text(tomlkit.dumps(site), encoding="utf-8")
    design = abacus.design(site)
    command = [sys.executable, "-m", "abacus", "design", tmp_path / "site.toml"]
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", check=False)
    top, members, *_ = done.stdout.split("\n\n")
    assert (done.returncode, top[:6], "must not be built" in members) == (1, "FAILS:", True)
    assert design.problems
    assert all(problem in flat(top) for problem in design.problems)
    assert {flat(done.stdout).count(warning) for warning in design.warnings} == {1}
    assert "passes only" not in done.stdout


def test_warnings_reach_the_user_who_sends_the_text_to_a_file(cli):
    cli("init site")
    outcome = cli("design site.toml --code 1997")
    assert outcome.out.startswith("PASSES, WITH WARNINGS")
    assert ("superseded" in outcome.out, "superseded" in outcome.err) == (True, True)


def test_only_a_loose_top_level_is_a_mere_note(site):
    stage = abacus.design(site).stages[-1]

    def are_notes(forces):
        changed = type(stage)(**vars(stage) | {"strut_forces_kN_m": forces, "discontinuous": None})
        return [each.is_note for each in stage_cautions([changed], Voice())]

    assert [are_notes(forces) for forces in ([-1, 9], [9, -1], [-1, -1], [9, 9])] == [[True], [False], [False], []]


def test_the_starter_network_has_a_line_a_stretch_and_says_each_thing_once(cli):
    cli("init network")
    cli("init borings")
    schedule = abacus.design_pipeline("network.csv", ground="borings.csv", pdf="a.pdf", jobs=1)
    verdict, table, *_ = str(schedule).split("\n\n")
    assert (verdict[:6], len(table.splitlines())) == ("PASSES", 1 + len(schedule.pieces))
    assert len(str(schedule).splitlines()) <= 40 + len(schedule.pieces)
    assert max(widest(str(schedule)), widest(schedule.full_text())) <= 120
    assert sum("may cave" in text for text in schedule.warnings) == 1
    assert sum("Never dig deeper" in text for text in schedule.conditions) == 1
    assert "7 t (rows 2 to 4 and 9) or 22 t (rows 5 to 8)" in flat(str(schedule))
    for text in (flat(schedule.full_text()), flat(" ".join(page_texts(Path("a.pdf"))))):
        assert all(words in text for words in ("split into", "was widened", "may cave", "Keep a ladder"))


def test_a_network_names_the_rows_not_to_dig_first(cli):
    rows = [
        "name,depth,width,wall,unit weight,cohesion,phi",
        "A,2,1,box,18,5,30",
        "B,3,1,none,18,5,30",
        "C,x,1,,18,5,30",
    ]
    Path("t.csv").write_text("\n".join(rows), encoding="utf-8")
    first, second, *_ = cli("design t.csv").out.splitlines()
    assert first == "FAILS: do not dig rows 3 and 4. Stretches that pass: 1 of 3."
    assert second.startswith("- row 3 (B): FAILED")


def test_each_figure_keeps_its_own_rows():
    whole = [(row, f"S{row}", [f"S{row}"]) for row in (2, 3, 4)]
    names = RowNames([*whole, (5, "S5", ["S5 a", "S5 b"])], Voice())
    said = [["Dig 1.5 m.", "[SP-1] Dry."]] * 3 + [["Dig 1.5 m.", "[SP-2] Dry."], ["Dig 12 m."]]
    assert with_figures(said, names) == [
        "Dig 1.5 m (rows 2 to 4 and 5 [a]) or 12 m (row 5 [b]).",
        "[SP-1] Dry. (rows 2 to 4)",
        "[SP-2] Dry. (row 5 [a])",
    ]
    assert with_figures([["From 1 m to 2 m."]] * 3 + [["From 3 m to 4 m."]] * 2, names) == [
        "From […] to […]. The figures are 1 m and 2 m (rows 2 to 4); 3 m and 4 m (row 5)."
    ]
    assert about_rows([["A."]] * 4 + [["A.", "B."]], names) == ["all rows: A.", "row 5 (S5 b): B."]


def test_rows_of_one_number_on_two_sheets_are_told_apart():
    names = RowNames([(2, "A", ["A"]), (2, "B", ["B"])], Voice())
    assert with_figures([["Dig 1 m."], ["Dig 2 m."]], names) == ["Dig 1 m (row 2 [A]) or 2 m (row 2 [B])."]


def test_a_wrapped_table_loses_no_word_and_parts_no_number_from_its_unit():
    cell = " ".join(f"{n} kN/m" for n in range(100))
    header, *lines = fitted_table(["a", "b"], [["x", cell]]).splitlines()
    assert (header, flat(" ".join(lines))) == ("a  b", f"x {cell}")
    assert all(len(line) <= 120 and line.endswith("kN/m") for line in lines)


@pytest.mark.parametrize("lang", ["en", "pt"])
def test_what_is_printed_on_paper_names_no_key_of_a_file(lang):
    entry = Voice(lang).entry
    tables = [
        *(entry(f"design.{name}") for name in ("warnings", "notes", "conditions")),
        *entry("design.checks").values(),
    ]
    texts = [plain(re.sub(r"{.*?}", "", text)) for table in tables for text in table.values()]
    assert [text for text in texts if re.search(r'[a-z]{2}_[a-z]{2}|[a-z]\.[a-z]{3}|= "|--', text)] == []
