"""The design sheets: their curves against `abacus design`, their page, and what `verify` catches."""

import json
import re
from dataclasses import replace
from functools import cache
from itertools import pairwise, product

import numpy as np
import pytest
from click.testing import CliRunner

import abacus
from abacus.booklets.file import load_booklet, starter
from abacus.booklets.plan import plan
from abacus.cli.booklets import chart as chart_command
from abacus.drawing import style
from abacus.drawing.geometry import distances
from abacus.families.designs.grid import KitCase
from abacus.families.trench.references import design_code
from abacus.inputs.catalogues.yard import yard
from abacus.verification.kit_grounds import failed_checks
from benchmarks.design_sheets import audited_sites, default_grid, failed_by_design, read, steel_ratios
from sweeps.sheet.plane import PATHS, STEPS, Plane, point
from tests.pdfs import page_texts

pytestmark = pytest.mark.xdist_group("design sheets")

DRY, WET = KitCase("excavator", 5.0, "bottom"), KitCase("long-pipes", 3.5, "mid")
OFFICE = """
kind = "designs"
office = "Água & <Cia>"
[grid]
water = ["deep", "surface"]
cohesion = [0, 20]
[[grid.jobs]]
name = "ligação"
machine = 3
pipe = { outside = 0.2, length = 6, slid_in = true }
widths = [1, 1.4]
depths = [2, 2]
[grid.members]
sections = ["W150x22.5", "W200x26.6", "W250x38.5"]
planks = [0.05]
"""


@cache
def sheet(case, **options):
    return abacus.chart("KT", **case._asdict(), **options)


@pytest.mark.parametrize("case", [DRY, WET])
def test_no_kit_fails_in_layered_ground_between_the_grids_points(case):
    sites = audited_sites(default_grid(), case, sheet(case).to_dict(), 150, seed=22)
    assert [site for site, failed in zip(sites, failed_checks(sites), strict=True) if failed] == []
    assert list(filter(None, map(failed_by_design, sites[:6]))) == []


def test_the_audit_can_fail():
    """A kit that is read two zones too light must fail, by both routes alike."""
    values = sheet(DRY).to_dict()
    kits = values["kits"]
    shifted = [light | {"curve": heavy["curve"]} for light, heavy in zip(kits, kits[2:], strict=False)]
    sites = audited_sites(default_grid(), DRY, values | {"kits": shifted, "boxes": []}, 24, seed=1)
    failures = failed_checks(sites)
    assert sum(map(bool, failures)) >= 6
    assert [bool(failed_by_design(site)) for site in sites[:6]] == list(map(bool, failures[:6]))


def test_kits_are_not_much_heavier_than_a_design():
    assert np.median(steel_ratios(default_grid(), DRY, sheet(DRY).to_dict(), 9, seed=3)) <= 1.2


def test_the_json_gives_each_kit_as_a_site_that_passes():
    result = CliRunner().invoke(
        chart_command, ["KT", "--depth", "5", "--water", "bottom", "--case", "job=excavator", "--json"]
    )
    values = json.loads(result.output)
    assert values == json.loads(json.dumps(sheet(DRY).to_dict()))
    assert (values["code"], values["from_m"], values["to_m"]) == ("KT-excavator-5-B", 4.5, 5)
    kits = values["kits"]
    assert 6 <= len(kits) <= 10 and [kit["number"] for kit in kits] == list(range(1, len(kits) + 1))
    assert [kit["steel_kg_m"] for kit in kits] == sorted(kit["steel_kg_m"] for kit in kits)
    for kit in (kits[0], kits[-1]):
        design = abacus.design(kit["site"])
        assert (design.least_su_kPa or 0) <= kit["least_su_kPa"]
        assert design.passed and design.quantities.steel_kg_m == pytest.approx(kit["steel_kg_m"], rel=0.03)
        assert design.widths_m[0] <= kit["widths_m"][0] and kit["widths_m"][1] <= design.widths_m[1]


@pytest.mark.parametrize("case", [DRY, WET])
def test_curves_never_turn_back_and_stand_apart_on_paper(case):
    for kit in sheet(case).to_dict()["kits"]:
        steps = np.diff(kit["curve"], axis=0)
        assert (steps[:, 0] > 0).all() and (steps[:, 1] <= 0).all()
    page = sheet(case)._page
    lines = [stroke.paths[0] for stroke in page.strokes if stroke.pen == style.CURVE][
        : len(sheet(case).to_dict()["kits"])
    ]
    assert min(distances(lighter, heavier).min() for lighter, heavier in pairwise(lines)) > 2


def test_a_curve_is_never_on_the_weak_side_of_its_nodes():
    plane, random = Plane((15, 38), (0, 30)), np.random.default_rng(4)
    for _ in range(200):
        steps = np.clip(random.integers(5, STEPS - 5) + random.integers(-25, 25, PATHS), 1, STEPS - 1).tolist()
        curve = plane.curve(steps)
        for path, step in enumerate(steps):
            phi, cohesion = plane.strength(point(path, step))
            assert np.interp(phi - 0.02, *curve.T, left=np.inf) >= cohesion - 1e-9


def test_a_wet_sheet_has_sheet_piles_and_sends_a_pumped_trench_on(tmp_path):
    assert {kit["site"]["trench"]["wall"] for kit in sheet(WET).to_dict()["kits"]} == {"continuous"}
    (text,) = page_texts(sheet(WET).save(tmp_path / "wet.pdf"))
    assert "all sand or all clay" in text and "KT-long-pipes-3.5-B" in text
    pack = plan(load_booklet("designs", {"depth": 8.5, "water": "mid"}))
    assert [each.code for each in pack] == ["KT-excavator-8.5-B", "KT-excavator-8.5-M"]


def test_a_sheet_with_no_kit_says_so(tmp_path):
    empty = sheet(KitCase("excavator", 8.5, "surface"))
    assert empty.to_dict()["kits"] == []
    assert "No kit of this yard serves here" in page_texts(empty.save(tmp_path / "none.pdf"))[0]
    assert abacus.verify(tmp_path / "none.pdf", jobs=1).problems == []


def test_the_example_is_read_as_a_reader_would(tmp_path):
    (text,) = page_texts(sheet(DRY).save(tmp_path / "dry.pdf"))
    phi, cohesion, number = map(float, re.search(r"φ = (\d+)° and c = (\d+) kPa give kit (\d+)", text).groups())
    assert read(sheet(DRY).to_dict()["kits"], phi, cohesion)["number"] == number


@pytest.mark.parametrize(
    ("case", "options"), [(DRY, {}), (DRY, {"lang": "pt", "units": "tf", "paper": "Letter", "mono": True}), (WET, {})]
)
def test_a_sheet_verifies(case, options, tmp_path):
    assert abacus.verify(sheet(case, **options).save(tmp_path / "sheet.pdf"), jobs=1).problems == []


def spoilt(tmp_path, **changes):
    copy = abacus.chart("KT", **DRY._asdict())
    copy._page = replace(copy._page, **{name: change(getattr(copy._page, name)) for name, change in changes.items()})
    return " ".join(abacus.verify(copy.save(tmp_path / "spoilt.pdf"), jobs=1).problems)


def test_verify_fails_a_moved_curve(tmp_path):
    def moved(strokes):
        place = next(n for n, stroke in enumerate(strokes) if stroke.pen == style.CURVE)
        return [each._replace(paths=each.paths - 0.5j) if n == place else each for n, each in enumerate(strokes)]

    assert "curve 1 lies 0." in spoilt(tmp_path, strokes=moved)


def test_verify_fails_a_changed_member_both_by_its_words_and_by_its_checks(tmp_path):
    def changed(texts):
        return [text._replace(text=re.sub(r"^W\S+, 6 m", "W150x13.0, 6 m", text.text)) for text in texts]

    problems = spoilt(tmp_path, texts=changed)
    assert "says 'W150x13.0" in problems and re.search(r"kit \d fails [^;]*wale", problems)


def test_an_office_prints_its_own_yard_and_job_alike_on_any_cores(tmp_path):
    (tmp_path / "ours.toml").write_text(OFFICE, encoding="utf-8")
    one, two = (abacus.build(tmp_path / "ours.toml", tmp_path / str(jobs), jobs=jobs)[0] for jobs in (2, 1))
    assert one.read_bytes() == two.read_bytes()
    assert abacus.verify(one, jobs=1).problems == []
    assert "Água & <Cia>" in page_texts(one)[-1]
    kits = abacus.chart("KT-ligação-2-D", booklet=one).to_dict()["kits"]
    members = [kit["site"]["members"] for kit in kits]
    assert "timber" in members[0]
    assert {each["lagging_thickness"] for each in members if "pile" in each} == {0.05}
    assert {each["pile"] for each in members if "pile" in each} <= {"W150x22.5", "W200x26.6", "W250x38.5"}
    rows = abacus.sweep(one, tmp_path / "curves.csv", water="deep", jobs=1).read_text(encoding="utf-8").splitlines()
    assert sum(",Kits," in row for row in rows) == sum(len(kit["curve"]) for kit in kits)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("phi = [15, 38]", "phi = [38, 15]", "the least and the greatest"),
        ("cohesion = [0, 30]", "cohesion = [0, 1]", "span at least 5"),
        ('name = "backhoe"', 'name = "../x"', "goes into the sheet's code"),
        ("outside = 0.4,", "outside = 0.6,", "slid in"),
        ("depths = [2.5, 8.5]", "depths = [1.5, 8.5]", r"jobs\[2\].pipe.outside"),
        ('code = "nbr"', 'code = "1997"', "superseded"),
        ('["GU 6N"]', '["GU 7"]', "sheet_piles"),
    ],
)
def test_a_bad_file_is_refused_by_its_key(old, new, said, tmp_path):
    (tmp_path / "bad.toml").write_text(starter("designs").replace(old, new), encoding="utf-8")
    with pytest.raises(abacus.InputError, match=said):
        abacus.build(tmp_path / "bad.toml", tmp_path)


def test_the_default_booklet_has_the_yard_and_every_sheet_that_the_trench_booklet_names():
    members, stock = default_grid().members, yard()
    assert (members.sections, members.sheet_piles, members.planks) == (stock.sections, stock.sheet_piles, stock.planks)
    codes, trench = {each.code for each in plan(load_booklet("designs"))}, load_booklet("trench").grid
    assert {design_code(depth, water) for depth in trench.depths for water in trench.water} <= codes


def test_the_least_su_holds_where_the_clay_lies_under_a_strong_sand():
    """A short toe in clay resists less than in the marked sand, while the sand above still loads the wall."""
    sites = []
    for kit in sheet(KitCase("backhoe", 3.0, "deep")).to_dict()["kits"]:
        for phi, cohesion in kit["curve"][::4]:
            soil = {"phi": phi, "cohesion": cohesion}
            sand = soil | {"soil": "sand", "unit_weight": 20, "thickness": 2.8}
            clay = soil | {"soil": "clay", "unit_weight": 17, "undrained_strength": kit["least_su_kPa"]}
            sites.append(kit["site"] | {"layers": [sand, clay]})
    assert not any(failed_checks(sites))


def test_a_long_toe_holds_where_it_enters_a_strong_layer():
    """The first stage's toe kicks back harder in a strong layer than in the weak soil that it was sized for."""
    sites = []
    for kit in sheet(KitCase("backhoe", 1.5, "deep")).to_dict()["kits"][-3:]:
        for (phi, cohesion), top in product(kit["curve"][::3], np.arange(2, 5, 0.4).tolist()):
            weak = {"soil": "sand", "unit_weight": 17, "phi": phi, "cohesion": cohesion, "thickness": top}
            sites.append(kit["site"] | {"layers": [weak, {"unit_weight": 17, "phi": 42, "cohesion": 40}]})
    assert not any(failed_checks(sites))
