"""Designs on springs: their JSON, soft clay, movement and the toe."""

import math

import numpy as np
import pytest

import abacus
from solvers.earth.pressures import Ground, Layer, above_bottom, below_bottom
from solvers.springs.model import SpringLayer, SpringStage, SpringStrut, SpringWall
from solvers.springs.staged import follow
from tests.sites.random_sites import with_members
from tests.sites.test_hazards import checks, failed, soil, trench

FIXED = {"pile": "W150x22.5", "pile_spacing": 3, "embedment": 2.1, "layout": "2m", "wales": ["I6", "I8"], "struts": "Ø15"}  # fmt: skip


def clay(strength, **more):
    return {"unit_weight": 15, "undrained_strength": strength, **more}


def test_a_trench_through_digging_and_backfill_as_recomputed_independently():
    site = trench(4.5, 2.3, soil(17, 5, 25), struts=[1, 2.5], water_depth=4.5, members=FIXED, basis={"slack": 3})
    springs = abacus.design(site).springs
    assert springs.EI_kNm2_m == pytest.approx(200e6 * 1229e-8 / 3)
    assert springs.kh_kN_m3 == pytest.approx([2.1 * 15_000 ** (4 / 3) / springs.EI_kNm2_m ** (1 / 3)])
    assert springs.strut_stiffness_kN_m_m == pytest.approx([13_100, 29_800], rel=0.01)
    assert [stage.step for stage in springs.stages] == ["dig"] * 3 + ["fill", "remove"] * 2
    assert [stage.floor_m for stage in springs.stages] == [1.5, 3, 4.5, 3, 3, 1.5, 1.5]
    final, removal = springs.stages[2], springs.stages[4]
    found = final.deflection_mm, final.moment_kNm_m, *final.strut_forces_kN_m, *removal.strut_forces_kN_m
    assert found == pytest.approx([28.72, 13.43, 14.4, 45.71, 34.84], rel=0.02)
    assert (removal.struts_m, springs.deflection_mm) == ([1], pytest.approx(31.69, rel=0.02))


def test_with_no_slack_given_the_worse_of_none_and_3_mm_counts():
    site = trench(4.5, 2.3, soil(17, 5, 25), struts=[1, 2.5], members=FIXED)
    either, *runs = (abacus.design(site | {"basis": basis}).springs for basis in ({}, {"slack": 0}, {"slack": 3}))
    for number, stage in enumerate(either.stages):
        assert stage.moment_kNm_m == pytest.approx(max(run.stages[number].moment_kNm_m for run in runs))
    assert runs[0].deflection_mm < runs[1].deflection_mm


def test_a_preload_has_its_own_stage_and_lessens_the_deflection():
    site = trench(6, 2.3, soil(17, 5, 28), struts=[1, 3.5], members={"pile": "I12", "pile_spacing": 2})
    loose, jacked = (abacus.design(site | {"basis": basis}) for basis in ({}, {"preload": [30, 60]}))
    preloads = [stage.strut_forces_kN_m[-1] for stage in jacked.springs.stages if stage.step == "preload"]
    assert preloads == [30, 60]
    assert jacked.springs.deflection_mm < loose.springs.deflection_mm
    assert any("Jack the levels" in condition for condition in jacked.conditions)


def test_a_wall_that_hangs_from_its_lowest_level_is_sized_for_that():
    site = trench(8.5, 2.3, soil(17, 20, 20), struts=[1, 5])
    old = {"pile": "W310x38.7", "pile_spacing": 2.5, "embedment": 1.5, "layout": "2m", "wales": ["I8", "W250x32.7"], "struts": ["Ø15", "Ø20"]}  # fmt: skip
    hanging = abacus.design(site | {"members": old, "basis": {"slack": 0}})
    assert hanging.springs.stages[2].moment_kNm_m == pytest.approx(96.75, rel=0.02)
    assert not hanging.passed
    design = abacus.design(site)
    assert design.passed
    for stage in design.springs.stages:
        assert stage.moment_kNm_m <= design.envelope.moment_kNm_m
        assert all(map(float.__le__, stage.strut_forces_kN_m, design.envelope.strut_forces_kN_m))


def test_the_factored_ground_must_not_break_the_wall():
    site = trench(5, 8, soil(17, 5, 20), struts=[1, 2.5, 4], water_depth=3, wall="continuous")
    design = abacus.design(site | {"members": {"sheet_modulus": 140}})
    # No equilibrium with the factored pressures has less than 44.1 kN·m/m.
    assert design.springs.factored_stages[-1].moment_kNm_m >= 44.1
    assert not design.passed


def test_a_wall_that_falls_on_springs_says_where():
    site = trench(4, 2, soil(18, 0, 30), struts=[1], wall="continuous", members={"embedment": 0.3})
    design = abacus.design(site)
    assert "floor at 4 m" in checks(site)["springs"].detail
    assert (design.passed, design.movement, len(design.springs.stages)) == (False, None, 1)


@pytest.mark.parametrize("wall", ["soldier-piles", "continuous"])
def test_the_search_meets_a_limit_on_deflection(wall):
    site = trench(6, 2.3, soil(18, 0, 28), wall=wall)
    free = abacus.design(site)
    site["basis"] = {"deflection_limit": 16 if wall == "continuous" else round(0.6 * free.springs.deflection_mm)}
    stiff = abacus.design(site)
    assert stiff.passed
    assert stiff.springs.deflection_mm <= site["basis"]["deflection_limit"]
    assert failed(with_members(site, free.members)) == {"deflection"}


def test_neighbours_take_the_trough_of_their_ground():
    site = trench(4.5, 2.3, soil(18, 0, 30)) | {
        "neighbours": [{"name": "Casa", "near": 2, "far": 8}, {"near": 10, "far": 20}]
    }
    design = abacus.design(site)
    greatest, (house, beyond) = design.springs.deflection_mm, design.movement.neighbours
    assert (design.movement.ground, design.movement.greatest_mm) == ("sand", greatest)
    assert house.strain_percent == pytest.approx(1.2071 * greatest / 9000 * 100, rel=1e-4)
    assert (beyond.near_mm, beyond.category) == (0, "negligible")
    assert any("Neighbour Casa" in warning for warning in design.warnings)
    assert all(
        words in " ".join(design.full_text().split()) for words in ("Dewatering", "do not arch", "Es = 15000 kPa")
    )
    with pytest.raises(abacus.InputError, match=r"neighbours\[1\].far = 1: must be more than near"):
        abacus.design(site | {"neighbours": [{"near": 2, "far": 1}]})


def test_soft_clay_gets_sheet_piles_where_lagging_fails():
    site = trench(4.5, 2.3, clay(12, undrained_gradient=1.5), water_depth=1)
    assert "sheet piles" in checks(site)["soft_clay"].remedy
    site["trench"]["wall"] = "continuous"
    design = abacus.design(site)
    assert design.passed
    assert design.springs.kh_kN_m3 == pytest.approx([2.1 * 2400 ** (4 / 3) / design.springs.EI_kNm2_m ** (1 / 3)])
    # σ/su = 77.5/18.75 lies between 4 and 5.14, so Henkel's KA is 0.22.
    assert sum(design.envelope.strut_forces_kN_m) >= 0.22 * 77.5 * 4.5 * 7 / 8
    assert (design.movement.ground, design.movement.greatest_mm >= 45) == ("soft_clay", True)


def test_where_no_embedment_balances_the_wall_is_a_cantilever_below_its_lowest_level():
    site = trench(4.5, 2.3, clay(20), struts=[1, 2.2, 3.5], wall="continuous", members={"embedment": 1})
    design = abacus.design(site)
    assert (design.passed, design.final) == (True, None)
    # With su/1.25 = 16 at its limits on both faces, statics gives 40.5 kN·m/m at that level.
    assert design.envelope.moment_kNm_m >= 40.5
    levels = [SpringStrut(depth, 1e5) for depth in (1, 2.2, 3.5)]
    wall = SpringWall(5.5, 2e4, [SpringLayer(0, 15, 16, 1, 1, 1, 5e5)], [SpringStage(4.5, 3)], levels, surcharge=10)
    (response,) = follow([wall])
    assert abs(np.interp(3.5, response.depths, response.moments[0])) == pytest.approx(40.5, rel=0.005)


def test_very_soft_clay_has_no_design_and_says_why():
    design = abacus.design(trench(6, 3, clay(6), wall="continuous"))
    assert {"base_heave", "springs"} & {check.name for check in design.checks if not check.passed}
    assert "bench" in " ".join(design.problems)


@pytest.mark.parametrize("gradient", [1.5, 6])
def test_pressures_follow_a_strength_that_grows(gradient):
    ground = Ground([Layer(0.0, 15, 10, 1, 1, gradient)], 1.0, 40)
    depths = np.linspace(0.01, 19.99, 500)
    stress, strength = 40 + 15 * depths - 10 * np.maximum(depths - 1, 0), 10 + gradient * depths
    assert above_bottom(ground, 20).active.at(depths) == pytest.approx(np.maximum(stress - 2 * strength, 0))
    passive = 5 * (depths - 4) + 2 * strength
    assert below_bottom(ground, 4).passive.at(depths)[depths > 4] == pytest.approx(passive[depths > 4])


def test_soil_must_not_flow_under_the_toe():
    def toe(embedment):
        return checks(trench(6.5, 2.3, soil(17, 0, 30), members={"embedment": embedment}))["toe_stability"]

    friction = math.tan(math.radians(30)) / 1.3
    bearing = math.exp(math.pi * friction) * math.tan(math.pi / 4 + math.atan(friction) / 2) ** 2
    assert toe(1.7).margin == pytest.approx(28.9 * bearing / 149.4)
    assert "1.80" in toe(1.7).detail
    assert not toe(0.6).passed
