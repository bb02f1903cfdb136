"""A stretch holds from its shallow end to its deep end."""

import numpy as np
import pytest

import abacus
from abacus.designs.fixing import fixed_site

LAYER = {"unit_weight": 18, "cohesion": 5, "phi": 28}


@pytest.fixture
def designed(tmp_path):
    def design(row, header="PRFM,PRFJ,length,DN,material", **options):
        (tmp_path / "ground.csv").write_text("top,base,unit weight,cohesion,phi,water\n0,20,18,5,28,dry\n")
        (tmp_path / "network.csv").write_text(f"{header}\n{row}\n")
        return abacus.design_pipeline(tmp_path / "network.csv", ground=tmp_path / "ground.csv", **options)

    return design


def passes_at(design, depth, pipe):
    return abacus.design(fixed_site({"trench": {"depth": depth}, "layers": [LAYER], "pipe": pipe}, design)).passed


def test_the_lowest_level_clears_the_pipe_at_the_shallow_end(designed):
    (stretch,) = designed("4.71,3.6,72,200,PVC", wall="soldier-piles").stretches
    assert (stretch.status, stretch.parts) == ("passed", [])
    assert stretch.design.members.levels[-1].depth_m <= 3.6 - 0.29 - 0.3
    assert all(passes_at(stretch.design, depth, {"material": "pvc", "diameter": 200}) for depth in (3.6, 4.2))


@pytest.mark.parametrize("ends", [(1.1, 6), (6, 1.1)])
def test_a_steep_stretch_is_split_at_stated_chainages(designed, ends):
    schedule = designed(f"{ends[0]},{ends[1]},98,150,PVC", wall="soldier-piles")
    (stretch,) = schedule.stretches
    assert (stretch.status, stretch.depth_m, len(stretch.parts) > 1) == ("passed", 6, True)
    assert [0, *(part.to_m for part in stretch.parts)] == [*(part.from_m for part in stretch.parts), 98]
    for part in stretch.parts:
        depths = np.interp([part.from_m, part.to_m], [0, 98], ends).round(3)
        assert max(depths) <= part.design.depth_m
        assert all(passes_at(part.design, depth, {"material": "pvc", "diameter": 150}) for depth in depths.tolist())
        assert f"from {part.from_m:g} m to {part.to_m:g} m" in part.design.conditions[0]
    steel = sum(part.length_m * part.design.quantities.steel_kg_m for part in stretch.parts)
    assert (schedule.totals["length_m"], schedule.totals["steel_kg"]) == pytest.approx((98, steel))
    assert len(stretch.to_dict()["parts"]) == str(schedule).count("  passes  ")


def test_given_levels_that_meet_the_pipe_fail_the_stretch(designed):
    header = "PRFM,PRFJ,DN,struts,wall"
    assert designed("3.2,4.5,150,1 2.5,soldier piles", header).stretches[0].design.passed
    schedule = designed("2.6,4.5,150,1 2.5,soldier piles", header)
    assert (schedule.exit_status, schedule.to_dict()["stretches"][0]["passed"]) == (1, False)
    assert "Room over the pipe" in schedule.problems[0]


def test_the_starter_network_has_no_strut_through_its_pipe(cli):
    cli("init network")
    cli("init borings")
    (stretch,) = (
        each
        for each in cli("design network.csv --ground borings.csv --wall soldier-piles --json").json["stretches"]
        if each["name"] == "PV7-PV8"
    )
    for part in stretch["parts"] or [stretch | {"least_depth_m": 3.13}]:
        levels = (
            [level["depth_m"] for level in part["members"]["levels"]] if part["members"] else part["timber"]["levels_m"]
        )
        assert levels[-1] + 0.3 + 0.29 < part["least_depth_m"]


def test_a_table_may_ask_for_relief_wells(designed):
    (stretch,) = designed("3,1.5,sim", "depth,width,poços de alívio").stretches
    assert any("relief wells" in condition for condition in stretch.design.conditions)
