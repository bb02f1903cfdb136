"""Bare cuts, timber, boxes, the choice among them, and loads beside the trench."""

import math

import pytest

import abacus
from abacus.designs.fixing import fixed_site
from abacus.reports.tables import system_words
from abacus.text.wording import Voice
from tests.pdfs import page_texts
from tests.sites.test_hazards import checks, failed, soil, trench

SILT, SAND, CLAY = soil(18, 5, 28), soil(19, 0, 28), soil(19, 15, 20)
PVC = {"material": "pvc", "diameter": 150}
KA = math.tan(math.radians(31)) ** 2


def test_a_customary_type_fails_by_its_wales_and_names_what_passes():
    site = trench(2, 1.5, SILT, wall="timber", members={"timber": "Contínuo"})
    design = abacus.design(site)
    # 6 × 16 cm over 1.35 m at fmd/γ.
    assert design.timber.rating_kPa == pytest.approx(12_000 / 1.4 * 0.16 * 0.06**2 / 6 / (1.35**2 / 10))
    assert design.timber.pressure_kPa == pytest.approx(0.2 * 18 * 2 + KA * 10)
    assert (design.passed, design.timber.governs) == (False, "wale_bending")
    assert "bending of the wales" in design.problems[0]
    for name in design.timber.passing_types:
        assert name in design.problems[0]
        assert abacus.design(site | {"members": {"timber": name}}).passed
    assert abacus.design(site | {"members": {}}).timber.type == design.timber.passing_types[0]


def test_pontaleteamento_is_never_chosen_and_gaps_need_ground_that_stands():
    wide = {"name": "gappy", "board": [8, 20], "centres": 30, "wale": [15, 20], "joints": "open"}
    members = {"timber_types": [wide], "timber": "gappy"}
    assert abacus.design(trench(1.7, 1.5, CLAY, wall="timber", members=members)).passed
    assert failed(trench(1.75, 1.5, CLAY, wall="timber", members=members)) == {"timber_joints"}
    assert (
        "pontaleteamento" not in abacus.design(trench(1.3, 1.5, soil(11, 90, 30), wall="timber")).timber.passing_types
    )


def test_water_needs_tongued_boards_and_in_sand_must_be_lowered():
    assert "timber_joints" in failed(
        trench(1.5, 1.5, CLAY, wall="timber", water_depth=1.3, members={"timber": "heavy"})
    )
    assert "tongued" in abacus.design(trench(1.5, 1.5, CLAY, wall="timber", water_depth=1.3)).timber.boards
    assert {"running_ground", "piping"} <= failed(trench(1.5, 1.5, SAND, wall="timber", water_depth=1.3))


@pytest.mark.parametrize(("wall", "too_deep"), [("timber", 4.1), ("box", 6.1)])
def test_timber_and_boxes_stop_at_their_depth_and_in_very_soft_clay(wall, too_deep):
    assert "shallow_depth" in failed(trench(too_deep, 1.5, CLAY, wall=wall))
    assert "firm_cut" in failed(trench(1.5, 1.5, {"unit_weight": 14, "undrained_strength": 10}, wall=wall))


def test_a_box_gets_its_rating_and_a_given_one_is_checked():
    design = abacus.design(trench(3, 1.5, SAND, wall="box"))
    assert (design.passed, design.box.osha_soil) == (True, "C")
    assert design.box.rating_kPa == pytest.approx(24.189, rel=0.002)
    assert failed(trench(3, 1.5, SAND, wall="box", members={"box_rating": 24})) == {"box_rating"}


@pytest.mark.parametrize(
    ("depth", "more", "wall"),
    [
        (0.95, {}, "none"),
        (1.25, {}, "none"),
        (1.26, {}, "timber"),
        (2.5, {}, "timber"),
        (2.5, {"surcharge": 80}, "box"),
        (4.1, {}, "box"),
        (6.1, {}, "soldier-piles"),
    ],
)
def test_any_takes_the_first_that_passes(depth, more, wall):
    site = trench(depth, None, SILT, wall="any", pipe=PVC, **more)
    design = abacus.design(site)
    assert (design.wall, design.passed, design.box is not None) == (wall, True, depth <= 6)
    fixed = fixed_site(site, design)
    assert abacus.design(fixed).passed
    assert abacus.design(fixed).quantities == design.quantities


def test_any_goes_to_sheet_piles_in_wet_sand_and_says_why():
    design = abacus.design(trench(3, 2, SAND, wall="any", water_depth=1))
    assert (design.wall, design.passed, design.box) == ("continuous", True, None)
    assert [each.wall for each in design.rejected] == ["timber", "box", "soldier-piles"]
    assert all("running_ground" in each.failed_checks for each in design.rejected)


def test_a_bare_cut_must_be_dry_and_clear_of_buildings():
    assert failed(trench(1.2, 0.8, CLAY, wall="none", water_depth=1)) == {"dry_cut"}
    assert failed(trench(1.2, 0.8, CLAY, wall="none") | {"neighbours": [{"near": 1, "far": 9}]}) == {
        "clear_of_buildings"
    }
    assert any("may cave" in text for text in abacus.design(trench(1.2, 0.8, SAND, wall="none")).warnings)


def test_no_strut_of_timber_comes_out_and_the_pipe_lies_under_the_lowest():
    assert "timber_passage" in failed(trench(2, None, CLAY, wall="timber", pipe={"material": "iron", "diameter": 200}))
    timber = abacus.design(trench(2.5, None, CLAY, wall="timber", pipe={"material": "pvc", "diameter": 300})).timber
    assert timber.levels_m[-1] <= 2.5 - 0.3 - 0.3
    assert timber.strut_length_m >= 0.6


@pytest.mark.parametrize(
    ("load", "thrust", "peak"),
    [
        ({"kind": "spoil", "height": 1, "near": 1, "far": 3}, 15.054, 7.193),
        ({"kind": "lane", "near": 1}, 18.5, 8.0),
        ({"kind": "wheel", "near": 1}, 13.1, 9.002),
        ({"kind": "footing", "force": 50, "near": 1.5}, 25.6, 13.856),
    ],
)
def test_a_load_adds_its_thrust_to_a_wall_and_its_peak_to_timber(load, thrust, peak):
    def design(wall, loads):
        members = {"pile": "I12", "pile_spacing": 1.5, "embedment": 3, "wales": "I12", "struts": "I10", "layout": "2m"}
        return abacus.design(trench(3, 2, SAND, struts=[1], wall=wall, members=members) | {"loads": loads})

    bare, loaded = design("soldier-piles", []), design("soldier-piles", [load])
    assert loaded.final.thrust_kN_m - bare.final.thrust_kN_m == pytest.approx(thrust, abs=0.06)
    assert loaded.final.embedment_m > bare.final.embedment_m
    assert loaded.springs.stages[1].strut_forces_kN_m[0] > bare.springs.stages[1].strut_forces_kN_m[0] + thrust / 2
    added = design("timber", [load]).timber.pressure_kPa - design("timber", []).timber.pressure_kPa
    assert added == pytest.approx(peak, abs=0.05)


def test_a_load_weighs_on_the_bottom_too():
    site = trench(4, 2, soil(18, 30, 0))
    # Spread at two down to one across, or in full if it is wider than the trench is deep.
    for far, added in ((2, 40 * 1 / (1 + 4)), (5.5, 40)):
        heap = {"loads": [{"kind": "strip", "pressure": 40, "near": 1, "far": far}]}
        ratio = checks(site)["base_heave"].margin / checks(site | heap)["base_heave"].margin
        assert ratio == pytest.approx((82 + added) / 82)


@pytest.mark.parametrize(
    ("load", "message"),
    [
        ({"kind": "spoil", "height": 1, "near": 0.5, "far": 3}, "NR-18"),
        ({"kind": "strip", "near": 1, "far": 3}, r"loads\[1\].pressure: is required"),
        ({"kind": "wheel", "near": 1, "pressure": 3}, "does not apply to a wheel"),
    ],
)
def test_a_bad_load_is_refused(load, message):
    with pytest.raises(abacus.InputError, match=message):
        abacus.design(trench(3, 2, SAND) | {"loads": [load]})


@pytest.mark.parametrize("lang", ["en", "pt"])
@pytest.mark.parametrize("wall", ["none", "timber", "box", "any", "soldier-piles", "continuous"])
def test_every_wall_has_a_report(tmp_path, lang, wall):
    loads = [{"kind": "footing", "name": "Muro <1>", "force": 9, "near": 1, "depth": 0.5}, {"kind": "wheel", "near": 4}]
    design = abacus.design(
        trench(2, None, CLAY, wall=wall, pipe=PVC) | {"loads": loads}, lang=lang, pdf=tmp_path / "a.pdf"
    )
    text = " ".join(page_texts(tmp_path / "a.pdf"))
    assert "Muro <1>" in text
    assert system_words(design.wall, Voice(lang)) in text
