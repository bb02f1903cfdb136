"""Sites that once passed wrongly, or failed wrongly. Expected values are closed forms."""

import math

import numpy as np
import pytest

import abacus
from solvers.arrays import stack
from solvers.diagram import Diagram
from solvers.earth.strata import Stratum
from solvers.shallow.timbering import level_loads
from tests.pdfs import page_texts
from tests.sites.test_hazards import checks, failed, soil, trench
from tests.sites.varied_sites import as_built, with_trench


def said(design, words):
    return any(words in condition for condition in design.conditions)


def named(name, *values, **more):
    return soil(*values, **more) | {"soil": name}


@pytest.mark.parametrize(
    ("name", "c", "phi", "su", "sand", "clay", "plug"),
    [
        ("", 4.9, 28, 0, True, False, False),
        ("", 5, 28, 0, True, True, True),
        ("", 0, 27, 0, True, True, False),
        ("", 9.9, 27, 0, True, True, True),
        ("", 10, 27, 0, False, True, True),
        ("", 30, 28, 0, True, True, True),
        ("", 0, 35, 20, False, True, True),
        ("sand", 20, 20, 0, True, False, False),
        ("sand", 0, 30, 40, True, True, True),
        ("clay", 0, 35, 0, False, True, True),
        ("other", 15, 22, 0, True, True, True),
    ],
)
def test_what_a_layer_may_be(name, c, phi, su, sand, clay, plug):
    layer, under = Stratum(0, 1, 18, c, phi, 1, 1, su, named=name), Stratum(1, math.inf, 20, 0, 38, 1, 1)
    assert (layer.may_be_sand, layer.may_be_clay, layer.plugs(under)) == (sand, clay, plug)


@pytest.mark.parametrize("wall", ["box", "timber", "soldier-piles"])
@pytest.mark.parametrize("layer", [named("areia fina", 19, 5, 28), soil(19, 5, 28), soil(19, 15, 22, name="Sand")])
def test_a_sand_with_cohesion_still_runs_under_water(wall, layer):
    assert {"piping", "running_ground"} <= failed(trench(4, 1.5, layer, water_depth=0.5, wall=wall))


def test_naming_the_soil_is_a_remedy():
    site = trench(3, 1.5, soil(19, 8, 26), water_depth=2)
    assert "name it" in checks(site)["running_ground"].remedy
    assert abacus.design(site | {"layers": [named("argila", 19, 8, 26)]}).passed


def test_a_plug_lifts_over_a_sand_with_cohesion():
    layers = soil(18, 20, 22, 4.8, undrained_strength=60), named("areia", 20, 5, 35)
    uplift = checks(trench(4, 2, *layers, water_depth=1, wall="any"))["uplift"]
    assert uplift.margin == pytest.approx(0.8 * 18 / 38 / 1.2)


def test_a_soil_is_no_plug_over_more_of_itself():
    whole, halves = [soil(19, 6, 30)], [soil(19, 6, 30, 2), soil(18, 6, 30)]
    assert all(
        abacus.design(trench(3, 2, *layers, water_depth=1, wall="continuous")).passed for layers in (whole, halves)
    )


PLUG = soil(18, 10, 22, 4, undrained_strength=50), soil(20, 0, 33)


@pytest.mark.parametrize("depth", [3, 3.9, 4, 4.2, 6])
def test_a_plug_that_is_dug_through_lifts_on_the_way(depth):
    assert "uplift" in failed(trench(depth, 2, *PLUG, water_depth=0.5, wall="any"))


def test_each_remedy_for_a_plug_that_is_dug_through_mends_it(tmp_path):
    site = trench(4.2, 2, *PLUG, water_depth=0.5, wall="continuous")
    assert "Past 1.66 m" in checks(site)["uplift"].detail  # 4 − 1.2 × 35/18
    assert abacus.design(with_trench(site, water_depth=4)).passed
    assert abacus.design(site | {"layers": [PLUG[0], PLUG[1] | {"thickness": 2}, soil(19, 90, 0)]}).passed
    wells = abacus.design(with_trench(site, relief_wells=True), pdf=tmp_path / "a.pdf")
    assert (wells.passed, said(wells, "Leave the trench if they stop")) == (True, True)
    assert wells.members.wall.embedment_m >= 1.5 * 3.7
    assert "Sink the relief wells" in page_texts(tmp_path / "a.pdf")[-1]


def test_wells_leave_no_plug_against_piping():
    site = trench(3, 2, *PLUG, water_depth=0.5, relief_wells=True)
    assert failed(site) == {"piping"}
    assert abacus.design(with_trench(site, wall="continuous")).members.wall.embedment_m >= 1.5 * 2.5


def test_a_thin_clay_cuts_no_sand_off():
    layers = PLUG[0], PLUG[1] | {"thickness": 2}, soil(19, 90, 0, 0.2), PLUG[1]
    assert "uplift" in failed(trench(3, 2, *layers, water_depth=0.5, wall="continuous"))


def test_the_bottom_heaves_in_a_soft_clay_that_is_dug_through():
    layers = soil(18, 10, 25, 2, undrained_strength=60), soil(16, 17, 0, 1), soil(20, 0, 36)
    # At the clay's foot: Nc = 5·(1 + 0.2·3/6) for γH + q = 62.
    heave = checks(trench(3.5, 6, *layers, wall="box"))["base_heave"]
    assert heave.margin == pytest.approx(5.5 * 17 / 62 / 1.5, rel=0.005)


def test_a_clay_takes_its_su_from_its_name():
    site = trench(4, 1.5, named("argila mole", 15, 5, 15), water_depth=1, wall="box")
    assert checks(site)["soft_clay"].margin == pytest.approx(4 / (70 / 15))
    assert failed(site | {"layers": [named("argila muito mole", 15, 5, 15)]}) == {"known_ground"}


def test_clayey_fill_is_a_clay():
    fill = {"thickness": 8, "soil": "aterro de argila muito mole", "spt": 1}
    assert failed(trench(2.2, 1.5, fill, water_depth=2, wall="any")) == {"known_ground"}
    assert abacus.design(trench(2.2, 1.5, fill | {"spt": 6}, wall="any")).layers[0].undrained_strength_kPa == 30


def test_ground_that_may_be_clay_states_its_least_su():
    design = abacus.design(trench(4, 1.5, soil(15, 10, 20), wall="box", members={"box_rating": 100}))
    assert design.least_su_kPa == math.ceil(70 / 4)
    assert said(design, "su of 18 kPa or more (N ≥ 4)")
    assert abacus.design(trench(4, 1.5, soil(18, 0, 30), wall="box")).least_su_kPa is None


def test_a_weak_layer_that_would_lift_as_a_clay_is_said_to_be_none():
    design = abacus.design(trench(3, 2, soil(18, 0, 25, 3.5), soil(20, 0, 35), water_depth=1, wall="continuous"))
    assert (design.passed, design.least_su_kPa, said(design, "must not be clay")) == (True, None, True)


def test_members_that_no_su_would_pass_are_sized_for_a_stiff_clay():
    # A stiff clay cracks to the bottom, and the crack fills: M is over 10·4³/6 = 107 kN·m/m. GU 6N holds 101.
    site = trench(4, 2, soil(18, 5, 40), wall="continuous", struts=[], surcharge=0)
    assert "wall_bending" in failed(site | {"members": {"pile": "GU 6N"}})
    design = abacus.design(site)
    assert (design.passed, design.members.wall.section != "GU 6N", design.least_su_kPa < 200) == (True, True, True)


def test_wide_loads_count_in_full_on_soft_clay():
    site = trench(3.5, 1.2, soil(16, 18, 0), wall="box")
    loaded = checks(site | {"loads": [{"kind": "strip", "pressure": 30, "near": 0, "far": 100}]})
    assert loaded["soft_clay"].margin == pytest.approx(4 * 18 / 96)
    assert loaded["base_heave"].margin == pytest.approx(7.5 * 18 / 96 / 1.5)


def test_a_design_states_the_greatest_width_against_heave():
    site = trench(3, 1, soil(18, 10, 22, 4, undrained_strength=50), soil(14, 7, 0), wall="timber")
    design = abacus.design(site | {"members": {"timber": "heavy-0.9"}})
    # (7.5·7 + 50/B)/64 = 1.5 at B = 1.149; people need 0.6 m between linings of 0.2 m.
    assert design.widths_m == [1.0, 1.1]
    assert said(design, "from 1 m to 1.1 m wide")
    assert failed(with_trench(as_built(site, design), width=1.15)) == {"base_heave"}


@pytest.mark.parametrize("origin", [0, 3, -40])
def test_point_loads_are_taken_at_their_worst_section(origin):
    def pressure(*places):
        loads = [{"kind": "point", "force": 250, "near": 1.5, "along": origin + along} for along in places]
        return abacus.design(trench(2.5, 1.2, soil(18, 5, 28), wall="timber") | {"loads": loads}).timber.pressure_kPa

    # 1.77·Q·x²z²/(x² + z²)³ peaks at z = x/√2, and the other load stands at atan(6/1.5) from it.
    peak = 1.77 * 250 / 1.5**2 * 4 / 27
    assert pressure(-3, 3) - pressure() == pytest.approx(peak * (1 + math.cos(1.1 * math.atan(4)) ** 2), abs=0.05)
    assert pressure(7) - pressure() == pytest.approx(peak, abs=0.05)


@pytest.mark.parametrize("wall", ["timber", "box"])
def test_timber_and_boxes_fail_where_movement_matters(wall):
    site = trench(2, 1.2, soil(18, 10, 30), wall=wall)
    assert failed(site | {"neighbours": [{"near": 0.5, "far": 8}]}) == {"unchecked_movement"}
    assert failed(site | {"basis": {"deflection_limit": 50}}) == {"unchecked_movement"}
    farther = site | {"neighbours": [{"near": 3, "far": 8}]}
    assert said(abacus.design(farther), "weight of the buildings within 4 m is not counted")
    assert not said(abacus.design(farther | {"loads": [{"kind": "footing", "force": 9, "near": 3}]}), "weight of")


@pytest.mark.parametrize(
    ("keys", "loads", "passes"),
    [
        ({}, [], True),
        ({"surcharge": 60}, [], False),
        ({"slope": 10}, [], False),
        ({}, [{"kind": "wheel", "near": 1}], True),
        ({}, [{"kind": "wheel", "near": 0.9}], False),
        ({}, [{"kind": "point", "force": 200, "near": 1.5}], False),
        ({}, [{"kind": "lane", "near": 2}], True),
    ],
)
def test_a_bare_cut_needs_little_beside_it(keys, loads, passes):
    site = trench(1.25, 0.8, soil(18, 1, 20), wall="none", **keys) | {"loads": loads}
    assert failed(site) == (set() if passes else {"standing_cut"})


def test_a_loaded_bare_cut_may_stand_with_a_factor_of_two():
    # z0 = (2·su/2 − q)/γ
    assert checks(trench(1.25, 0.8, soil(20, 90, 0), wall="none", surcharge=60))[
        "standing_cut"
    ].margin == pytest.approx(1.2)
    assert failed(trench(1, 0.8, soil(15, 9, 0), wall="none")) == {"firm_cut"}


def test_boards_are_a_beam_on_their_levels():
    levels, edges, ka = [0.4, 1.2, 2.01, 2.81], stack(0.0, 3.5), math.tan(math.radians(32.5)) ** 2
    uniform = level_loads(Diagram.between(edges, stack(20.68), stack(20.68)), levels)
    assert uniform == pytest.approx([17.1, 17.5, 9.3, 28.5], abs=0.06)
    assert level_loads(Diagram.between(edges, stack(10 * ka), stack(73 * ka)), levels)[-1] == pytest.approx(
        36.6, abs=0.06
    )


def test_the_foot_over_a_pipe_overloads_the_lowest_level():
    design = abacus.design(trench(3.5, None, soil(18, 0, 25), wall="timber", pipe={"material": "pvc", "diameter": 300}))
    assert [check.name for check in design.checks if not check.passed] == ["timber_strength"]
    # The underside of a 20 cm pole is 0.3 m over a pipe of 0.39 m. The level takes over 36.6 kN/m, and holds 24.7.
    assert design.timber.levels_m[-1] == pytest.approx(3.5 - 0.79)
    assert design.timber.rating_kPa / design.timber.pressure_kPa < 24.7 / 36.6


@pytest.mark.parametrize("depth", [0.3, 0.5, 1.26])
def test_a_cut_too_shallow_for_two_levels_has_one(depth):
    pipe = {"material": "pvc", "diameter": 200} if depth > 1 else None
    (level,) = abacus.design(trench(depth, 1.2, soil(17, 15, 25), wall="timber", pipe=pipe)).timber.levels_m
    assert level == pytest.approx(min(0.55 * depth, 0.57), abs=0.01)


def test_a_lone_level_needs_the_bank_to_hold_the_boards():
    site = trench(1.26, 1.2, soil(18, 0, 30), wall="timber", pipe={"material": "pvc", "diameter": 200})
    # Under the level at 0.57 m, (18·z + 10)/3 turns 0.69²·(6.753/2 + 4.14/3); above it, 3·18·0.57³/6 holds over 1.5.
    assert checks(site)["timber_levels"].margin == pytest.approx(1.111 / 2.265, abs=0.002)


def test_openings_are_clear():
    pipe, members = {"material": "concrete", "diameter": 1000, "length": 2.95}, {"layout": "3m", "struts": "Ø30"}
    found = checks(trench(4, None, soil(18, 0, 30), struts=[1, 2.4], pipe=pipe, members=members))
    assert found["pipe_passage"].margin == pytest.approx(2.69 / 2.95)
    assert found["headroom"].margin == pytest.approx(1.45 / 1.5)
    assert abacus.design(trench(4, None, soil(18, 0, 30), wall="any", pipe=pipe)).passed


def test_a_pipe_needs_room_in_a_box():
    site = trench(
        3, None, soil(17, 15, 25, undrained_strength=60), wall="box", pipe={"material": "concrete", "diameter": 1500}
    )
    standard = site | {"members": {"box_clear_height": 1.55}}
    assert checks(standard)["box_headroom"].margin == pytest.approx(1.55 / 2.1)
    assert abacus.design(site).box.model == "rolling-strut"
    assert abacus.design(site | {"members": {"box_clear_height": 2.8}}).passed
    assert failed(standard | {"pipe": {"material": "iron", "diameter": 600}}) == {"box_passage"}
    assert failed(with_trench(site, width=0.7) | {"pipe": None}) == {"box_clearance"}


def test_more_cohesion_never_raises_a_pressure():
    members = {"pile": "W200x15.0", "pile_spacing": 1.5, "embedment": 1.0, "layout": "2m", "lagging_thickness": 0.055}
    members |= {"wales": "W200x15.0", "struts": ["Ø20", "Ø15"]}
    sites = [trench(5, 2.3, soil(18, c, 24), surcharge=20, struts=[1.5, 3.5], members=members) for c in (15, 20, 30)]
    assert not any(map(failed, sites))
    assert np.all(np.diff([checks(site)["lagging"].margin for site in sites]) >= 0)


@pytest.mark.parametrize("su", [50, 150, 400])
def test_a_stronger_clay_raises_no_shear(su):
    members = {"pile": "W150x13.0", "pile_spacing": 2.5, "embedment": 0.9, "layout": "2m", "lagging_thickness": 0.07}
    members |= {"wales": "W150x13.0", "struts": "Ø20"}
    assert not failed(trench(3, 2.3, soil(18, 15, 28, undrained_strength=su), struts=[1], members=members))


def test_a_line_for_medium_clay_lifts_over_dense_sand():
    layers = {"thickness": 4.5, "soil": "argila", "spt": 6}, {"thickness": 20, "soil": "areia", "spt": 25}
    assert checks(trench(4, 1.45, *layers, water_depth=2))["uplift"].margin == pytest.approx(0.5 * 17 / 25 / 1.2)
