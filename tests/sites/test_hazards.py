"""Ground that the 1997 method alone passes wrongly. Expected values are closed forms."""

import csv
from pathlib import Path

import pytest
import tomlkit

import abacus
from tests.pdfs import page_texts
from tests.sites.random_sites import with_members


def soil(unit_weight, cohesion, phi, thickness=None, **more):
    return {"unit_weight": unit_weight, "cohesion": cohesion, "phi": phi, "thickness": thickness, **more}


def trench(depth, width, *layers, members=None, basis=None, pipe=None, **more):
    site = {"trench": {"depth": depth, "width": width, **more}, "layers": layers}
    return site | {"members": members or {}, "basis": basis or {}, "pipe": pipe}


def checks(site):
    return {check.name: check for check in abacus.design(site).checks}


def failed(site):
    return {name for name, check in checks(site).items() if not check.passed}


def cases(design):
    return {case.name: case.envelope for case in design.cases}


def test_under_a_crust_the_actual_pressures_govern_the_lowest_level():
    site = trench(6, 2, soil(19, 40, 25, 4), soil(18, 0, 28), struts=[1, 3])
    design = abacus.design(site)
    actual = abacus.design(site | {"basis": {"shape": "actual"}})
    assert design.envelope.moment_kNm_m == pytest.approx(actual.envelope.moment_kNm_m)
    assert design.envelope.moment_kNm_m > 2 * design.final.moment_kNm_m
    origins = {(origin.member, origin.level): (origin.case, origin.stage) for origin in design.governing.members}
    assert origins["lagging", None] == ("drained_actual", 3)
    by_actual, rectified = (cases(design)[f"drained_{shape}"].strut_forces_kN_m for shape in ("actual", "rectified"))
    assert by_actual[1] > rectified[1]
    assert by_actual[0] < rectified[0]


def test_the_undrained_strength_enters_the_pressures_and_soft_clay_is_not_rectified():
    layers = soil(15, 5, 25, 6, undrained_strength=12), soil(19, 0, 35)
    design = abacus.design(trench(6, 2, *layers, wall="continuous", basis={"coefficients": "rankine"}))
    assert design.final.thrust_kN_m == pytest.approx(96, abs=0.5)
    # 15·z − 14 under E_min's 3·z down to z = 7/6 m.
    thrust = 76**2 / 30 + 3.5 * (14 / 15) / 2
    assert design.envelope.thrust_kN_m == cases(design)["undrained_actual"].thrust_kN_m == pytest.approx(thrust)
    # Rectified only at su = (γH + q)/4 = 25.
    assert cases(design)["undrained_rectified"].thrust_kN_m == pytest.approx(50**2 / 30)


@pytest.mark.parametrize("clay", [{"undrained_strength": 30}, {"cohesion": 30, "phi": 0}])
@pytest.mark.parametrize("coefficients", ["rankine", "caquot-kerisel"])
def test_a_clay_known_by_su_alone_is_undrained_and_pushes_no_less_than_water(clay, coefficients):
    basis = {"coefficients": coefficients, "minimum_thrust": False}
    design = abacus.design(trench(4, 2, {"unit_weight": 18, **clay}, water_depth=0, struts=[1, 2.5], basis=basis))
    assert design.final.thrust_kN_m == pytest.approx(10 * 4**2 / 2)
    assert set(cases(design)) == {"undrained_rectified", "undrained_actual"}


def test_final_is_given_although_another_case_has_no_solution():
    site = trench(5, 2, soil(17, 10, 28, undrained_strength=8), struts=[1, 3])
    design, drained = abacus.design(site), abacus.design(site | {"layers": [soil(17, 10, 28)]})
    assert (design.passed, design.members, design.envelope) == (False, None, None)
    assert design.final.moment_kNm_m == pytest.approx(drained.final.moment_kNm_m)
    assert design.terzaghi_peck.envelope == "soft_clay"


@pytest.mark.parametrize(
    ("struts", "thrust"), [([], 10 * 2.5**2 / 2), ([1.6], 10 * 2.5**2 / 2), ([1.0], 10 * 1.5**2 / 2)]
)
def test_a_crack_fills_behind_a_continuous_wall_until_a_level_is_near_the_surface(struts, thrust):
    # The crack is 2·su/γ = 4 m deep.
    site = trench(2.5, 2, soil(20, 40, 0), surcharge=0, struts=struts, wall="continuous")
    assert cases(abacus.design(site))["undrained_crack"].thrust_kN_m == pytest.approx(thrust)


def test_behind_lagging_a_crack_is_a_condition_instead():
    design = abacus.design(trench(2.5, 2, soil(20, 40, 0)))
    assert "undrained_crack" not in cases(design)
    assert any("open joints" in condition for condition in design.conditions)


@pytest.mark.parametrize("phi", [30, 36, 38, 40])
def test_lagging_in_wet_sand_fails_and_each_remedy_mends_it(phi):
    site = trench(3, 3, soil(19, 0, phi), water_depth=1)
    assert failed(site) == {"piping", "running_ground"}
    assert "Lower the water to 3 m deep, or use a continuous wall" in checks(site)["running_ground"].remedy
    assert abacus.design(trench(3, 3, soil(19, 0, phi), water_depth=3)).passed
    assert abacus.design(trench(3, 3, soil(19, 0, phi), water_depth=1, wall="continuous")).passed


def test_the_water_need_only_be_lowered_under_the_sand():
    layers = soil(18, 0, 30, 2), soil(18, 20, 25)
    assert "to 2 m deep" in checks(trench(4, 2, *layers, water_depth=1))["running_ground"].remedy
    assert abacus.design(trench(4, 2, *layers, water_depth=2)).passed


def test_planks_carry_all_the_water_and_are_at_most_12_cm():
    def lagging(**members):
        basis = {"shape": "actual", "minimum_thrust": False}
        return checks(trench(4, 2, soil(18, 60, 25), water_depth=0, basis=basis, members=members))["lagging"]

    # Only the water's 40 kPa act: M = 40·e²/8 on t²/6.
    assert lagging(pile_spacing=1.5, lagging_thickness=0.1, lagging_stress=10).margin == pytest.approx(
        10e3 * 0.1**2 / 6 / (40 * 1.5**2 / 8)
    )
    assert not lagging(pile_spacing=2.5).passed
    assert not lagging(pile_spacing=2.5, lagging_thickness=0.2).passed


def test_a_continuous_wall_is_lengthened_against_piping():
    design = abacus.design(trench(4, 2, soil(20, 0, 42), water_depth=0.5, wall="continuous"), stock="catalogue")
    assert design.passed
    assert design.envelope.embedment_m < 5
    assert design.members.wall.embedment_m == 5.3  # 1.5 × 3.5 m, rounded up


def test_a_clay_plug_lifts_unless_the_head_is_lowered_or_the_sand_cut_off():
    layers = [soil(19, 60, 0, 5.5), soil(20, 0, 35, 3)]
    for wall in ("continuous", "soldier-piles"):
        uplift = checks(trench(5, 4, *layers, water_depth=2, wall=wall))["uplift"]
        assert uplift.margin == pytest.approx(9.5 / 35 / 1.2)
        assert "to 4.8 m deep" in uplift.remedy
        assert checks(trench(5, 4, *layers, water_depth=4.8, wall=wall))["uplift"].passed
    design = abacus.design(trench(5, 4, *layers, soil(19, 80, 0), water_depth=2, wall="continuous"))
    assert design.passed
    assert design.members.wall.embedment_m >= 4
    assert any("relieve" in condition for condition in design.conditions)


@pytest.mark.parametrize("crust", [0.01, 1.39, 1.41, 3])
def test_heave_under_a_crust_has_no_cliff(crust):
    heave = checks(trench(4, 2, soil(18, 50, 0, 4 + crust), soil(15, 10, 0)))["base_heave"]
    bearing = 5 * (1 + 0.2 * min((4 + crust) / 2, 2.5))
    assert heave.margin == pytest.approx((bearing * 10 + 50 * crust / 2) / 82 / 1.5)


def test_a_continuous_wall_is_lengthened_against_heave():
    design = abacus.design(trench(4, 2, soil(18, 50, 0, 5.4), soil(15, 10, 0), wall="continuous"))
    # (7.5·10 + (50·1.4 + 10·(f − 1.4))/2)/82 = 1.5 at f = 4.0.
    assert (design.passed, design.members.wall.embedment_m) == (True, 4.0)


def test_sheet_piles_come_from_the_catalogue_with_their_own_mass():
    site = trench(10, 4, soil(18, 0, 25), water_depth=10, wall="continuous", struts=[1, 6])
    design = abacus.design(site)
    wall = design.members.wall
    modulus, mass = {"AZ 12-770": (1245, 94.3), "AZ 14-770": (1355, 103.2), "AZ 18-700": (1800, 109.3)}[wall.section]
    assert wall.utilisation == pytest.approx(wall.required_modulus_cm3_m / modulus)
    assert design.members.quantities.wall_kg_m == pytest.approx(2 * mass * (10 + wall.embedment_m))
    assert failed(site | {"members": {"pile": "GU 6N"}}) == {"wall_bending", "wall_shear"}
    assert abacus.design(site | {"members": {"sections": ["AZ 26-700"]}}).members.wall.section == "AZ 26-700"


def test_the_search_adds_levels_to_suit_a_given_modulus():
    design = abacus.design(trench(8, 3, soil(18, 0, 30), wall="continuous", members={"sheet_modulus": 600}))
    assert design.passed
    assert design.members.wall.required_modulus_cm3_m <= 600


def test_people_and_the_pipe_need_room():
    assert failed(trench(5, 0.75, soil(18, 5, 28))) == {"clearance"}
    pipe = {"material": "concrete", "diameter": 1200}
    assert failed(trench(4, None, soil(18, 5, 30), struts=[1, 3.3], pipe=pipe)) == {"headroom"}
    chosen = abacus.design(trench(4, None, soil(18, 5, 30), pipe=pipe)).members
    assert chosen.levels[-1].depth_m <= 4 - 1.44 - 0.3
    assert min(level.strut_length_m for level in chosen.levels) >= 1.44 + 0.3
    assert failed(trench(2, 1.6, soil(18, 5, 30), struts=[], pipe=pipe)) == {"clearance"}


@pytest.mark.parametrize("material", ["pvc", "pe", "grp"])
def test_small_plastic_pipes_are_threaded_in(material):
    small, large = ({"material": material, "diameter": diameter} for diameter in (400, 500))
    assert abacus.design(trench(4, 2, soil(18, 5, 30), pipe=small, members={"layout": "3m"})).passed
    passage = checks(trench(4, 2, soil(18, 5, 30), pipe=large, members={"layout": "3m", "struts": "Ø30"}))[
        "pipe_passage"
    ]
    assert "pipes of up to 2.69 m" in passage.remedy


def test_a_toe_that_pulls_is_not_counted_on():
    basis = {"shape": "triangular", "coefficients": "rankine"}
    site = trench(6, 2, soil(18, 0, 30), surcharge=0, struts=[0, 5.5], wall="continuous", basis=basis)
    # On the two levels alone: E = 108 kN/m acts 4 m down.
    assert abacus.design(site).envelope.strut_forces_kN_m[0] >= 108 * 1.5 / 5.5 - 1e-3


def test_terzaghi_and_peck_are_printed_only_for_sand_and_undrained_clay():
    found = [abacus.design(trench(5, 2, layer)).terzaghi_peck for layer in (soil(18, 0, 30), soil(18, 10, 15))]
    assert (found[0].envelope, found[1]) == ("sand", None)


def test_a_check_passes_fails_or_says_why_it_does_not_apply(cli, site):
    Path("site.toml").write_text(tomlkit.dumps(site), encoding="utf-8")
    found = {check["name"]: check for check in cli("design site.toml --json").json["checks"]}
    assert all((check["margin"] is None) == (check["status"] == "not_applicable") for check in found.values())
    assert found["piping"]["detail"] == "No water stands above the bottom."
    screen = cli("design site.toml --full").out
    assert "does not apply" in screen
    assert "not checked" not in screen


def test_conditions_go_with_the_verdict_everywhere(cli):
    cli("init site")
    cli("init stretches")
    condition = "Wedge the struts at 1 m and 2.5 m tight before digging past 1.5 m and 3 m"
    texts = [cli("design site.toml --pdf a.pdf").out, cli("design stretches.csv -o b.csv --pdf b.pdf --full").out]
    texts += [" ".join(page_texts(name)) for name in ("a.pdf", "b.pdf")]
    with Path("b.csv").open(encoding="utf-8-sig") as file:
        texts.append(next(csv.DictReader(file))["Conditions"])
    assert all(condition in text for text in texts)


def test_members_that_were_chosen_for_dry_ground_fail_when_the_water_rises():
    site = trench(5, 2, soil(18, 10, 25))
    fixed = with_members(site, abacus.design(site).members)
    fixed["trench"]["water_depth"] = 2
    assert {"lagging", "wall_bending", "discontinuous_embedment"} <= failed(fixed)
