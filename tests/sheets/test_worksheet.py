"""Paper is never lighter than the exact design, and not much heavier."""

import re
from collections import Counter
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import abacus
from abacus.families.trench.worksheet import example_stretch
from abacus.families.trench.worksheet_members import longest_pipe, strut_table, tallest_pipe
from abacus.families.trench.worksheet_rules import PASSAGES
from abacus.families.trench.worksheet_steps import OffTheSheetsError, Strength, follow
from solvers.earth.coefficients import caquot_kerisel
from solvers.earth.side_loads import Strip
from solvers.members.struts import outer_size
from sweeps.worksheet import Toes, level_depths
from tests.pdfs import page_texts
from tests.sheets.worksheet_audit import GRID, Site, audited, excess_steel, site

SEED, SITES, AT_ONCE = 1997, 300, 30
pytestmark = pytest.mark.xdist_group("worksheet")


@cache
def outcome(number):
    return audited(site(SEED, number))


@pytest.mark.parametrize("first", range(0, SITES, AT_ONCE))
def test_no_design_from_the_worksheet_fails(first):
    assert {n: outcome(n).failed for n in range(first, first + AT_ONCE) if outcome(n).failed} == {}


def test_no_force_of_the_design_exceeds_its_sum():
    assert max(outcome(number).force_ratio for number in range(SITES)) <= 1


@pytest.mark.xfail(reason="31 %: the sums were fitted to the design of 0.2.0", strict=True)
def test_the_median_steel_is_at_most_30_percent_over_the_designs_own_pick():
    assert excess_steel(map(outcome, range(SITES))) <= 0.30


def test_the_steel_and_the_sites_sent_elsewhere_are_as_published():
    found = [outcome(number) for number in range(SITES)]
    assert excess_steel(found) == pytest.approx(0.314, abs=0.01)
    assert Counter(each.way for each in found) == {"as logged": 197, "drained": 70, "wales": 22, "embedment": 11}


def test_the_filled_example_passes():
    example = Site(example_stretch(), {"material": "iron", "diameter": 500, "length": 1.5})
    assert abacus.design(example.as_built(follow(GRID, example.stretch))).passed


@pytest.mark.parametrize("passage", PASSAGES)
def test_the_largest_pipe_of_each_layout_clears_the_thickest_strut(passage):
    length, height = longest_pipe(GRID.members, passage), tallest_pipe(GRID.members)
    stretch = replace(example_stretch(), depth=3.5, pipe_length=length, pipe_height=height)
    # A wall is a tenth of the bore.
    built = Site(stretch, {"diameter": int(1000 * height / 1.2), "length": length}).as_built(follow(GRID, stretch))
    thickest, _ = max(strut_table(GRID.members), key=lambda row: outer_size(row[0]))
    built["members"]["struts"] = [thickest.name] * 2
    assert {"headroom", "pipe_passage"} <= {check.name for check in abacus.design(built).checks if check.passed}


def test_the_filled_example_follows_from_the_printed_tables(tmp_path):
    texts = page_texts(abacus.build("trench", tmp_path, only="DP")[0])
    starts = ("Tables of the", "Table 4", "Worksheet, filled")
    tables, members, filled = (next(t for t in texts[1:] if t.startswith(start)) for start in starts)
    shown = {name: float(value.replace("−", "-")) for name, value in re.findall(r"(\w+) = (−?\d+\.?\d*)", filled)}
    ka, kc = map(float, re.search(r"23° ([\d.]+) ([\d.]+)", tables).groups())
    assert shown["p2"] == pytest.approx(ka * (18 * 5.2 + 15 - 6) - kc * 12, abs=0.05)
    shown |= {"s²": shown["s"] ** 2, "f": float(re.search(r"f = ([\d.]+) m: piles", filled)[1])}
    assert "row 3C" in filled
    term = r"[\d.]+(?:·[\w²]+)+"
    sums = re.findall(rf"{term}(?: \+ {term})*", re.search(r" 3C (.*?) 3D ", tables)[1])
    for name, written in zip(("M", "F1", "F2", "F3"), sums, strict=True):
        products = (part.split("·") for part in written.split(" + "))
        total = sum(float(factor) * np.prod([shown[symbol] for symbol in rest]) for factor, *rest in products)
        assert shown[name] == pytest.approx(total, rel=0.01)

    rows = sorted(re.findall(r"(\d+) ([\d.]+) (\d+) (I\d+) (\d\.\d\d) ", members), key=lambda row: int(row[0]))
    pile, spacing = next(row[3:] for row in rows if float(row[1]) >= shown["M"] and float(row[2]) >= shown["p"])
    assert f"{pile} at e = {float(spacing):g} m" in filled
    planks = re.search(rf" {spacing}((?: \d+){{9}})", members)[1].split()
    assert shown["t"] == next(cm for cm, limit in enumerate(planks, 4) if float(limit) >= shown["p"])


def test_both_tables_take_the_same_width_off_a_strut(tmp_path):
    texts = page_texts(abacus.build("trench", tmp_path, only="DP")[0])
    sections = next(text for text in texts if "Width − l" in text).split("Width − l")[1]
    wales = next(text for text in texts if "Table 6. Wales" in text).split("Table 6. Wales")[1].split("Table 7")[0]
    in_sections = dict(re.findall(r"(I\d+)(?: [\d.]+){5} ([\d.]+)", sections))
    assert len(in_sections) == 6
    assert in_sections == dict(re.findall(r"(I\d+) ([\d.]+)", wales))


def test_no_surcharge_stands_in_for_a_spoil_heap_and_the_paper_says_so(tmp_path):
    clay, heap = Strength(28, 22), {"kind": "spoil", "near": 1, "far": 4, "height": 1.5}
    equivalent = float(Strip(17 * 1.5, 1, 4).thrust(6.0) / (caquot_kerisel(clay.phi)[0] * 6.0))
    stretch = replace(example_stretch(), depth=6.0, water_depth=20, surcharge=equivalent, above=clay, below=clay)
    built = Site(replace(stretch, surcharge=0), None).as_built(follow(GRID, stretch))
    assert abacus.design(built).passed
    assert not abacus.design(built | {"loads": [heap]}).passed
    texts = page_texts(abacus.build("trench", tmp_path, only="EL-strip")[0])
    assert any("No q stands in for a spoil heap" in text for text in texts)
    assert "Never enter a load beside the trench as a surcharge" in texts[-1]


@pytest.mark.parametrize(
    "change",
    [
        {"depth": 3.4},
        {"depth": 8.6},
        {"surcharge": 26},
        {"unit_weight": 16},
        {"water_depth": 2.5},
        {"above": Strength(4, 30)},
        {"above": Strength(9, 25)},
        {"below": Strength(17, 28)},
        {"below": Strength(5, 19)},
        {"pipe_length": 6.7},
        {"pipe_height": 1.1},
    ],
)
def test_the_first_box_turns_away_what_was_not_audited(change):
    with pytest.raises(OffTheSheetsError, match="ground"):
        follow(GRID, replace(example_stretch(), **change))


@pytest.mark.parametrize(("depth", "levels"), [(3.5, [1, 2]), (4.5, [1, 3]), (4.7, [1, 2.1, 3.2]), (8.5, [1, 3, 5, 7])])
def test_levels_are_evenly_spread(depth, levels):
    assert level_depths(depth) == pytest.approx(levels)


@pytest.mark.parametrize(("depth", "levels"), [(4.5, [1, 3]), (5, [1.5, 3.5]), (7, [1.5, 3.5, 5.5])])
def test_a_firm_top_lowers_the_first_level_of_a_deeper_trench(depth, levels):
    assert level_depths(depth, firm_top=True) == pytest.approx(levels)


def test_a_reading_of_wf_holds_its_load():
    toes = Toes(17, 1.5, 1.5, 5, 25)
    assert toes.push(np.array(toes.for_push(20))) == pytest.approx(20, abs=0.01)
    assert toes.demand(np.array(toes.for_demand(900))) == pytest.approx(900, abs=0.1)
    assert toes.for_push(1000) == np.inf


def test_the_demand_grows_as_the_passive_thrust():
    embedment, kp = np.array(2.0), caquot_kerisel(25)[1]
    sand, clay = (Toes(17, 1.5, np.inf, cohesion, 25).demand(embedment) for cohesion in (0, 10))
    assert clay / sand == pytest.approx(1 + 2 * 10 * np.sqrt(kp) * 2 / (kp * 17 * 2**2 / 2))
