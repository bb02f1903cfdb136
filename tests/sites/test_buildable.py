"""Designs that a contractor would build: the machine, room to work, boxes, the yard, lower water and few kits."""

import math
import re

import pytest

import abacus
from abacus.designs.grounds import Grounds
from abacus.inputs.catalogues.sections import steel_sections
from abacus.inputs.catalogues.timber_types import timber_types
from abacus.inputs.catalogues.yard import yard
from abacus.networks.areas import sinapi_item
from abacus.sites.site import Site
from benchmarks.everyday import faults, job
from solvers.earth.machines import track_strips
from tests.pdfs import page_texts

CLAY = {"soil": "clay", "unit_weight": 18, "cohesion": 10, "phi": 22, "undrained_strength": 50}
SAND = {"soil": "sand", "unit_weight": 18, "cohesion": 0, "phi": 32}
MACHINE = {"kind": "machine", "mass": 22}
HEAP = {"kind": "spoil", "height": 1.5, "near": 1, "far": 5}


def site(layer=CLAY, depth=2.5, wall="any", water=None, **tables):
    trench = {"depth": depth, "wall": wall} | ({"water_depth": water} if water else {})
    return {"trench": trench, "layers": [layer], "pipe": {"material": "pvc", "diameter": 150}, **tables}


@pytest.mark.parametrize(
    ("mass", "strips", "thrusts"),
    [(7, [27.9, 1, 1.45, 5.09, 2.7, 3.15], [7.1, 8.5]), (22, [47.7, 1, 1.6, 8.61, 3.4, 4], [15.4, 18.8])],
)
def test_a_machine_is_two_strips(mass, strips, thrusts):
    found = track_strips(mass, 1.0)
    assert [value for strip in found for value in strip[:3]] == pytest.approx(strips, rel=2e-3)
    assert [sum(strip.thrust(depth) for strip in found) for depth in (2.5, 4.5)] == pytest.approx(thrusts, abs=0.05)


def test_a_machine_replaces_the_allowance_and_may_be_away():
    def problems(loads):
        return Grounds([Site.checked(site(loads=loads))]).problems("soldier-piles")

    assert [(each.equipment, len(each.soil.side_loads)) for each in problems([])] == [(20, 0)]
    assert [(each.equipment, len(each.soil.side_loads)) for each in problems([MACHINE])] == [(0, 2), (0, 0)]


def test_opposite_loads_are_not_added_and_each_is_given_its_place():
    def rating(*loads):
        return abacus.design(site(SAND, wall="box", loads=list(loads))).box.rating_kPa

    opposite = [MACHINE | {"side": "left"}, HEAP | {"side": "right"}]
    assert rating(*opposite) == max(rating(MACHINE), rating(HEAP)) < rating(MACHINE, HEAP)
    conditions = " ".join(abacus.design(site(SAND, wall="box", loads=opposite)).conditions)
    assert "22 t may work on the left" in conditions
    assert "Spoil may lie on the right" in conditions


def test_a_machine_keeps_off_the_edge():
    with pytest.raises(abacus.InputError, match="near"):
        abacus.design(site(loads=[MACHINE | {"near": 0.5}]))


def test_narrow_timber_is_never_chosen_and_is_warned_of_if_given():
    assert abacus.design(site(wall="timber")).clear_bay_m >= 1.5
    given = abacus.design(site(wall="timber", members={"timber": "heavy-0.9"}))
    assert given.passed
    assert given.clear_bay_m == 0.7
    assert any("Only 0.7 m is clear" in text for text in given.warnings)


def test_screw_struts_are_held_to_their_rating_and_stand_on_plates():
    def design(rating):
        own = {"name": "screws", "board": [5, 16], "wale": [20, 20], "strut": 6, "strut_spacing": 180, "plate": 20}
        members = {"timber": "screws", "timber_types": [own | {"screw_rating": rating}]}
        return abacus.design(site(wall="timber", members=members, loads=[MACHINE | {"mass": 3}]))

    strong, weak = design(60), design(15)
    assert (strong.passed, weak.passed, weak.timber.governs) == (True, False, "strut")
    assert strong.timber.ratings_kPa["strut"] == pytest.approx(4 * weak.timber.ratings_kPa["strut"])
    assert any("steel plate 20 cm long" in text for text in strong.conditions)
    # 3 MPa on a cantilever of 7.68 cm bends a plate of 18.8 mm to 150 MPa.
    assert timber_types()["heavy-2.4"].plate_thickness(3000) == 0.02


def test_any_tries_the_offices_walls_in_its_order_and_lists_all_that_pass():
    design = abacus.design(site())
    assert [option.wall for option in design.options] == ["timber", "box", "soldier-piles", "continuous"]
    assert design.options[0].quantities == design.quantities
    assert design.options[2].quantities == abacus.design(site(wall="soldier-piles")).quantities
    boxed = abacus.design(site(basis={"walls": ["box", "timber"]}))
    assert (boxed.wall, [option.wall for option in boxed.options]) == ("box", ["box", "timber"])


def test_any_takes_only_a_box_that_is_listed():
    assert abacus.design(site(SAND, 5)).box.model in ("mini", "standard")
    weak = {"boxes": [{"name": "light", "rating": 15, "clear_length": 3, "clear_height": 1.5}]}
    design = abacus.design(site(SAND, 5, members=weak))
    assert (design.wall, design.rejected[0].failed_checks) == ("soldier-piles", ["box_rating"])
    assert not abacus.design(site(SAND, 6.1, "box")).passed


def test_the_yard_has_ten_sections_that_can_be_driven():
    assert len(yard().sections) + len(yard().sheet_piles) <= 10
    assert all(
        each.flange_width >= 0.13 and each.web_thickness >= 0.0058 for each in steel_sections(yard().sections, ())
    )


def test_the_yards_rules_and_the_catalogue_as_a_choice():
    deep = site(SAND, 6.3, "soldier-piles")
    members = abacus.design(deep).members
    assert len(members.levels) > 1
    assert len({(level.wale, level.strut) for level in members.levels}) == 1
    assert members.wall.lagging_thickness_m in (0.04, 0.06, 0.08)
    assert (6.3 + members.wall.embedment_m) / 0.5 == pytest.approx(round((6.3 + members.wall.embedment_m) / 0.5))
    free = abacus.design(deep, stock="catalogue")
    assert free.members == abacus.design(deep | {"members": {"stock": "catalogue"}}).members
    assert free.quantities.steel_kg_m < members.quantities.steel_kg_m


def test_the_catalogue_serves_where_the_yard_does_not():
    design = abacus.design(site(SAND, 3.5, "soldier-piles", members={"pile_spacing": 3}))
    assert design.passed
    assert design.members.wall.lagging_thickness_m > 0.08
    assert any("Nothing in the yard serves" in text for text in design.notes)


def test_lower_water_is_offered_only_where_it_changes_the_system():
    wet = abacus.design(site(SAND, 2, water=1.95))
    lowered = wet.options[-1]
    assert (wet.wall, lowered.water_depth_m, lowered.lift_m) == ("continuous", 2.5, 0.55)
    assert lowered.wall == abacus.design(site(SAND, 2, water=2.5)).wall
    assert "lowered by 0.55 m" in str(wet)
    assert not any(option.lift_m for option in abacus.design(site(SAND, 2, water=2.2)).options)
    deep = abacus.design(site(SAND, 5.5, water=1, neighbours=[{"near": 20, "far": 30}]))
    assert len(deep.options[-1].warnings) == 2


def test_neighbours_share_sections_within_15_percent_and_the_schedule_lists_them(tmp_path):
    depths = (4.0, 4.3, 4.6, 4.2, 3.9, 4.5)
    rows = [f"S{number},50,{depth},2,18,0,32,7" for number, depth in enumerate(depths)]
    header = "name,length,depth,width,unit weight,cohesion,phi,machine (t)"
    (tmp_path / "t.csv").write_text("\n".join([header, *rows]))
    schedule = abacus.design_pipeline(tmp_path / "t.csv", jobs=1)
    layer, loads = {"unit_weight": 18, "cohesion": 0, "phi": 32}, [{"kind": "machine", "mass": 7, "side": "left"}]
    alone = [
        abacus.design({"trench": {"depth": depth, "width": 2}, "layers": [layer], "loads": loads}) for depth in depths
    ]
    shared = [stretch.design for stretch in schedule.stretches]

    def kits(designs):
        return {(each.members.wall.section, each.members.levels[0].wale) for each in designs}

    assert schedule.passed
    assert len(kits(shared)) < len(kits(alone))
    assert all(a.quantities.steel_kg_m <= 1.15 * b.quantities.steel_kg_m for a, b in zip(shared, alone, strict=True))
    piles = {supply.name: supply for supply in schedule.to_bring if supply.item == "piles"}
    assert sum(supply.trench_m for supply in piles.values()) == 300
    assert all(
        piles[each.members.wall.section].per_10_m >= math.ceil(20 / each.members.wall.spacing_m) for each in shared
    )


def test_a_type_that_sinapi_lacks_gets_the_nearest():
    items = sinapi_item("timber", "heavy-1.8", 2, 1.2), sinapi_item("continuous", None, 7, 3)
    assert [(item.sinapi_code, item.nearest_sinapi_code) for item in items] == [(None, 101584), (None, 101593)]


@pytest.mark.parametrize("seed", range(12))
def test_an_everyday_job_can_be_built(seed):
    grounds = Grounds([Site.checked(job(seed))])
    choice = grounds.lightest()
    assert choice.holds
    assert not list(faults(grounds, choice))


@pytest.mark.parametrize(("wall", "size"), [("box", "A trench box rated for"), ("timber", "Boards")])
def test_timber_and_boxes_have_a_foremans_sheet_that_gives_each_condition_once(wall, size, tmp_path):
    loads = [{"kind": "machine", "mass": 7, "side": "left"}, {**HEAP, "height": 0.5, "side": "right"}]
    design = abacus.design(site(depth=2, wall=wall, loads=loads), pdf=tmp_path / "report.pdf")
    sheet = page_texts(tmp_path / "report.pdf")[-1]
    assert design.passed and size in sheet and "Backfill and compact" in sheet
    wordings = [re.sub(r"[\d.]+", "", condition) for condition in design.conditions]
    assert len(set(wordings)) == len(wordings)
    if wall == "box":
        assert set(re.findall(r"rated for (\d+)", sheet)) == {str(math.ceil(design.box.rating_kPa))}
