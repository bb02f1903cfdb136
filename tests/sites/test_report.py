"""The report's drawings and the foreman's sheet, measured on the finished PDF."""

import re
from dataclasses import replace
from functools import cache

import numpy as np
import pypdfium2
import pytest
from pypdf import PdfReader

from abacus.designs.trench import design_trench
from abacus.drawing import style
from abacus.paper.page import Page
from abacus.reports.document import report
from abacus.reports.drawings import plan
from abacus.reports.sequence import jack_forces, sequence
from abacus.reports.spring_diagrams import spring_diagrams
from abacus.reports.tables import spring_table
from abacus.reports.trough import trough
from abacus.sites.site import Site
from abacus.text.wording import Voice, plain
from abacus.verification.legibility import text_problems
from abacus.verification.marks import page_marks
from solvers.members.wales import LAYOUTS
from tests.pdfs import page_texts
from tests.sites.random_sites import random_site
from tests.sites.test_hazards import soil, trench

SAND = soil(18, 0, 30)
SOFT = {"unit_weight": 15, "undrained_strength": 12, "undrained_gradient": 1.5}
NEIGHBOURS = [{"name": "Casa", "near": 2, "far": 8}, {"near": 5, "far": 5.05}, {"near": 7, "far": 60}, {"near": 90, "far": 99}]  # fmt: skip
CLAY = {"unit_weight": 15, "undrained_strength": 20}
PASSING = {
    "cantilever": trench(1.8, 1.2, soil(18, 5, 30), struts=[]),
    "two levels": trench(4.5, 2.3, soil(17, 5, 25), struts=[1, 2.5], members={"layout": "2m"}),
    "soft clay": trench(4.5, 2.3, SOFT, water_depth=1, wall="continuous") | {"neighbours": NEIGHBOURS},
    "hanging": trench(4.5, 2.3, CLAY, struts=[1, 2.2, 3.5], wall="continuous", members={"embedment": 1}),
    "wide": trench(3, 14, SAND, struts=[0], slope=20, members={"layout": "3.45m"}),
    "by modulus": trench(3, 2, SAND | {"kh": 9000}, slope=-15, wall="continuous", members={"sheet_modulus": 600}),
    "crowded": trench(
        10,
        3,
        soil(18, 12, 26),
        struts=[1, 3.5, 5.5, 7.5],
        water_depth=9.5,
        open_length=30,
        basis={"preload": [30, 60, 90, 120]},
        pipe={"material": "iron", "diameter": 600, "length": 3},
        members={"layout": "2m"},
    )
    | {"name": "Avenida Marginal, trecho 12 " * 4, "office": "Escritório de Engenharia " * 4},
}
FAILING = {
    "fallen": trench(4, 2, SAND, struts=[1], wall="continuous", members={"embedment": 0.3}),
    "no stage balances": trench(4, 2, CLAY | {"undrained_strength": 3}, struts=[1.5], wall="continuous"),
    "fallen at once": trench(3, 2, SAND, struts=[], wall="continuous", members={"embedment": 0.2}),
    "very soft": trench(6, 3, CLAY | {"undrained_strength": 6}, wall="continuous"),
    "weak wale": trench(6, 2.3, SAND, struts=[1, 3], members={"wales": ["I6"], "layout": "3m"}),
}
SITES = PASSING | FAILING | {f"random {seed}": random_site(seed) for seed in range(6)}
EN, PT = Voice(), Voice("pt", "tf")


@cache
def worked(name, voice=EN):
    return design_trench([Site.checked(SITES[name], None, "si")], voice)


def pages(working, voice=EN, paper="A4"):
    return [page_marks(page) for page in pypdfium2.PdfDocument(report(working, voice, paper))]


def words(marks):
    return " ".join(found.text for found in marks.words)


@pytest.mark.parametrize(("voice", "paper"), [(EN, "A4"), (PT, "Letter")])
@pytest.mark.parametrize("name", SITES)
def test_no_text_overlaps_or_leaves_the_margins(name, voice, paper):
    for marks in pages(worked(name, voice), voice, paper):
        assert text_problems(marks, Page.blank(paper).printable) == []


@pytest.mark.parametrize("name", PASSING | FAILING)
def test_only_a_design_that_passes_gets_a_sheet(name, tmp_path):
    working, path = worked(name), tmp_path / "report.pdf"
    path.write_bytes(report(working, EN, "A4"))
    reader, texts = PdfReader(path), page_texts(path)
    marks = [mark for mark in reader.outline if not isinstance(mark, list) and mark.title == "Foreman's sheet"]
    assert [reader.get_destination_page_number(mark) for mark in marks] == [len(texts) - 1] * (name in PASSING)
    assert sum("Never deeper than" in text for text in texts) == (name in PASSING)
    if name in PASSING:
        assert all(condition in texts[-1] for condition in working.design.conditions)
        assert ("Do not start" in texts[-1]) == bool(working.design.warnings)


@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize("voice", [EN, PT])
def test_the_sheet_holds_four_levels_and_every_condition_at_once(voice, paper):
    working = worked("crowded", voice)
    absent = ["dry", "drain", "open_joints", "surface_water", "relief", "crimped", "strut_out", "threaded"]
    every = list(dict.fromkeys(working.design.conditions + [voice.say(f"design.conditions.{key}") for key in absent]))
    sheet = pages(working._replace(design=replace(working.design, conditions=every)), voice, paper)[-1]
    area = Page.blank(paper).printable
    assert text_problems(sheet, area) == []
    signature = next(found for found in sheet.words if "______" in found.text)
    assert signature.start.imag > area.bottom + 7


@pytest.mark.parametrize("name", ["cantilever", "two levels", "soft clay", "crowded"])
def test_lengths_read_off_each_section_at_its_stated_scale(name):
    working = worked(name)
    members, drawn = working.design.members, pages(working)
    for marks in (next(marks for marks in drawn if "Scale 1:" in words(marks)), drawn[-1]):
        metres = int(re.search(r"Scale 1:(\d+)", words(marks))[1]) / 1000
        # The frame round the verdict has the same pen.
        left, right, *others = (line for line in marks.drawn_with(style.BOLD) if len(line) == 2)
        length = working.design.depth_m + members.wall.embedment_m
        assert abs(left[1] - left[0]) * metres == pytest.approx(length, abs=0.01)
        assert f"Pile {length:.2f} m" in words(marks)
        assert (right[0] - left[0]) * metres == pytest.approx(members.width_m, abs=0.01)
        for strut, level in zip(others[: len(members.levels)], members.levels, strict=True):
            assert (left[0] - strut[0]).imag * metres == pytest.approx(level.depth_m, abs=0.01)


def test_a_trench_too_wide_to_draw_says_so():
    assert "width shortened" in words(pages(worked("wide"))[-1])
    narrow = plan(worked("wide").shoring, 100, 45, EN)
    assert (narrow.height <= 45.01, "width shortened" in narrow.texts[-1].text) == (True, True)


def test_the_plan_shows_two_struts_at_a_joint():
    drawing = plan(worked("two levels").shoring, 110, 70, EN)
    metres = int(drawing.texts[-1].text.split(":")[1]) / 1000
    struts = np.array([s.paths.real.mean() for s in drawing.strokes if s.fill == style.MAJOR_GRID.colour])
    assert (struts - struts[0]) * metres == pytest.approx([0, 2, 4, 6, 6, 8], abs=0.3)
    assert struts[4] - struts[3] > 1


def test_the_sequence_gives_the_depth_not_to_pass():
    working = worked("two levels")
    steps = sequence(working, working.shoring, EN)
    assert [step.text.split()[0] for step in steps] == ["Drive", *["Dig", "Fit"] * 2, "Dig", "Lay", *["Backfill"] * 3]
    assert [step.floor for step in steps] == [None, 1.5, 1.5, 3, 3, 4.5, 4.5, 3, 1.5, None]
    assert [step.text[-8:] for step in steps[7:9]] == ["level 2.", "level 1."]


def test_a_preload_is_shared_among_the_struts_of_a_piece():
    assert jack_forces(LAYOUTS["2m"], 30) == [30, 60, 60, 30]
    assert jack_forces(LAYOUTS["4m-overhang"], 30) == [90, 90]


@pytest.mark.parametrize("name", ["two levels", "crowded", "soft clay"])
def test_the_diagrams_print_the_figures_of_the_table(name):
    working = worked(name)
    count = len(working.design.springs.stages)
    rows = spring_table(working.design.springs, EN).rows[:count]
    deflections, moments = [], []
    for band in spring_diagrams(working.on_springs, 180, EN):
        figures = [text.text for text in band.texts if text.start.real > 14 and text.start.imag < band.height - 8]
        deflections += figures[: len(figures) // 3]
        moments += figures[len(figures) // 3 : 2 * len(figures) // 3]
    assert [deflections, moments] == [[plain(row[column]).split()[0] for row in rows] for column in (2, 3)]


@pytest.mark.parametrize("name", ["cantilever", "fallen"])
def test_a_lone_stage_is_drawn_in_one_row(name):
    working = worked(name)
    (band,) = spring_diagrams(working.on_springs, 180, EN)
    row = spring_table(working.design.springs, EN).rows[0]
    figures = [text.text for text in band.texts if text.start.imag < 4]
    assert figures[:2] == [plain(cell).split()[0] for cell in row[2:4]]


def test_a_neighbour_stands_on_the_trough_at_its_own_settlement():
    movement = worked("soft clay").design.movement
    strokes = trough(movement, 180, EN).strokes
    wall, deepest, _, end = strokes[0].paths[0]
    near, far = (stroke.paths.mean() - wall for stroke in [s for s in strokes if s.fill == style.BLACK][:2])
    house = movement.neighbours[0]
    per_mm = movement.ends_at_m / (end - wall).real, movement.greatest_mm / (deepest - wall).imag
    assert [near.real * per_mm[0], far.real * per_mm[0]] == pytest.approx([2, 8])
    assert [near.imag * per_mm[1], far.imag * per_mm[1]] == pytest.approx([house.near_mm, house.far_mm])


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("soft clay", ["su = 12 kPa + 1.5 kPa/m", "Es = 2400 kPa", "1 Casa", "Dewatering", "EI = "]),
        ("hanging", ["Stage 4: limit equilibrium has no solution"]),
        ("by modulus", ["kh = 9000 kN/m³", "Wx ≥ 600 cm³/m"]),
        ("fallen", ["THE WALL FALLS with the floor at 4 m"]),
    ],
)
def test_the_report_says(name, expected):
    text = " ".join(map(words, pages(worked(name))))
    assert [phrase for phrase in expected if phrase not in text] == []
