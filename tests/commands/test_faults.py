"""Damaged input, outputs that cannot be written, and the corners of a site file."""

import re
import shutil
from pathlib import Path

import joblib
import numpy as np
import pytest
import tomlkit

import abacus
from abacus.drawing.canvas import Box
from abacus.inputs.pdf import opened_pdf
from abacus.text import fonts
from abacus.verification.legibility import text_problems
from abacus.verification.marks import page_marks
from solvers.springs.beam import Beam
from tests.pdfs import page_texts
from tests.sites.test_hazards import failed, soil, trench

STORED = Path(__file__).parent.parent / "stored"
TIMBER = trench(2, 1.2, soil(18, 10, 30), wall="timber")


@pytest.mark.parametrize(
    ("name", "damaged", "commands"),
    [
        ("thermal.pdf", rb"/Type /Filespec", ["verify", "build"]),
        ("thermal.pdf", rb"/Type /Page\s", ["verify"]),
        ("card-0.2.0.pdf", rb"/Type /Page\s", ["verify"]),
    ],
)
def test_a_damaged_pdf_is_refused(cli, name, damaged, commands):
    content = (STORED / name).read_bytes()
    start = content.rindex(b" obj", 0, re.search(damaged, content).start())
    Path("a.pdf").write_bytes(content[:start] + b" xxx" + content[start + 4 :])
    for command in commands:
        cli(command, "a.pdf").refused("damaged")


def test_verify_may_run_in_threads(tmp_path):
    (path,) = abacus.build("pipes", tmp_path, only=["PM", "PW", "PT"])
    with joblib.parallel_config("threading", n_jobs=4):
        assert abacus.verify(path) == abacus.verify(path, jobs=1)


def test_the_command_to_rebuild_has_quotes_that_any_shell_takes_off(cli):
    shutil.copy(STORED / "wet-sheet-0.1.0.pdf", "Rua A.pdf")
    assert 'abacus build "Rua A.pdf" -o rebuilt' in cli("verify", "Rua A.pdf").out


def test_an_output_through_a_link_writes_its_target(tmp_path):
    target, link = tmp_path / "report.pdf", tmp_path / "latest.pdf"
    target.write_text("stale")
    link.symlink_to(target)
    abacus.design(TIMBER, pdf=link)
    assert (link.is_symlink(), target.read_bytes()[:4]) == (True, b"%PDF")


@pytest.mark.parametrize(
    "line", ["design absent.toml --pdf file/a.pdf", "card absent.toml -o folder.pdf", "build cards -o file"]
)
def test_an_output_that_cannot_be_written_is_found_first(cli, line):
    Path("file").touch()
    Path("folder.pdf").mkdir()
    cli(line).refused("cannot write")


def test_too_many_loads_are_refused_in_our_words(cli):
    Path("a.toml").write_text(
        tomlkit.dumps(
            {
                "trench": TIMBER["trench"],
                "layers": [{"unit_weight": 18, "cohesion": 5, "phi": 30}],
                "loads": [{"kind": "wheel", "near": 2}] * 21,
            }
        )
    )
    assert cli("design a.toml --lang pt").err == "abacus: a.toml: loads: deve ter no máximo 20 itens\n"


def test_a_line_load_at_the_very_edge_has_a_finite_thrust():
    bare, loaded = (
        abacus.design(trench(3, 2, soil(18, 0, 30), struts=[1]) | {"loads": loads}).final.thrust_kN_m
        for loads in ([], [{"kind": "line", "force": 10, "near": 0}])
    )
    assert loaded - bare == pytest.approx(10 * 0.10 / (0.16 * 1.16), rel=1e-3)


@pytest.mark.parametrize(("depth", "width"), [(0.3, 1.2), (0.5, 23), (2, 23)])
def test_no_labels_overprint_on_a_small_timber_section(tmp_path, depth, width):
    abacus.design(trench(depth, width, soil(18, 5, 30), wall="timber"), pdf=tmp_path / "a.pdf")
    with opened_pdf(tmp_path / "a.pdf") as document:
        assert not [text for page in document for text in text_problems(page_marks(page), Box(0, 0, 210, 297))]


def test_a_card_asks_about_the_water_on_the_terminal_only(tmp_path):
    card = abacus.card(
        {"trench": {"depth": 1.5, "width": 1.5}, "layers": [{"spt": 8, "soil": "clay"}]}, tmp_path / "a.pdf"
    )
    assert any("Was water met" in warning for warning in card.warnings)
    assert "Was water met" not in page_texts(tmp_path / "a.pdf")[0]


def test_a_wall_whose_matrix_cannot_be_solved_has_fallen(monkeypatch):
    def singular(*_):
        raise np.linalg.LinAlgError

    monkeypatch.setattr(Beam, "on_springs", singular)
    members = {"pile": "W250x32.7", "pile_spacing": 1, "embedment": 5}
    assert failed(trench(2, 2, soil(18, 0, 30), struts=[], members=members)) == {"springs"}


def test_the_font_is_found_where_matplotlib_keeps_none_of_its_own(monkeypatch):
    exists = Path.exists
    monkeypatch.setattr(Path, "exists", lambda path: path.suffix != ".ttf" and exists(path))
    assert [fonts.font_file(bold).name for bold in (False, True)] == ["DejaVuSans.ttf", "DejaVuSans-Bold.ttf"]


def test_no_levels_under_any_is_a_cantilever():
    design = abacus.design(trench(2.4, 1.5, soil(19, 70, 0), wall="any", struts=[]))
    assert (design.wall, design.members.levels, design.passed) == ("soldier-piles", [], True)


def test_a_bare_cut_is_suggested_only_where_one_would_pass():
    def hints(**keys):
        return any(
            "may need no shoring" in text for text in abacus.design(trench(1.2, 1, soil(18, 0, 30), **keys)).notes
        )

    assert (hints(), hints(wall="any", water_depth=0.6)) == (True, False)
