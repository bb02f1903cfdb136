"""Networks as offices have them. The files are invented, with the columns and habits of real ones."""

from pathlib import Path

import openpyxl
import pytest

import abacus
from abacus.networks.areas import sinapi_item
from tests.pdfs import page_texts

FILES = Path(__file__).parent / "files"
GROUND = "boring,top,base,unit weight,cohesion,phi,water\nS1,0,12,18,5,28,dry\nS2,0,12,18,0,24,8\n"
SOIL = "unit weight,cohesion,phi", "18,5,28"


@pytest.fixture
def file(tmp_path):
    def write(text, name="network.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def ground(file):
    return file(GROUND, "ground.csv")


def stretches(path, **options):
    return abacus.design_pipeline(FILES / path, **options).stretches


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("network-qesg.csv", [("1-1", 64, 1.05), ("1-2", 81, 2.625)]),
        ("network-stacked-header.xlsx", [("1-001", 64, 1.05), ("1-002", 81, 2.63)]),
    ],
)
def test_a_network_is_designed_at_its_deeper_ends(ground, name, expected):
    shallow, deep = found = stretches(name, ground=ground)
    assert [(each.name, each.length_m, each.depth_m) for each in found] == expected
    assert [(each.wall, each.status) for each in found] == [("none", "passed"), ("box", "passed")]
    assert shallow.design.quantities.excavation_m3_m == pytest.approx(1.05 * shallow.design.width_m)
    assert [end.ground_level_m for end in deep.ends] == [52.1, 53.3]


def test_the_sewage_is_never_the_groundwater_nor_the_flow_a_surcharge(ground, file):
    schedule = abacus.design_pipeline(FILES / "network-qesg.csv", ground=ground)
    assert "NA_MON, NA_JUS" in schedule.warnings[0]
    plain = stretches(file("name,depth,DN\nA,2,150"), ground=ground)
    assert stretches(file("name,depth,DN,Q,slope,shape,C\nA,2,DN 150,0.5,0.004,circular,130"), ground=ground) == plain


def test_levels_alone_give_the_depth_and_manholes_the_name(ground, file):
    table = file("PVM;PVJ;CTM;CTJ;CCM;CCJ;Diâmetro\n3.2;3.1;52,100;53,300;51,050;50,675;150\n3.1;3;53,3;53;50,6;;150")
    whole, lacking = stretches(table, ground=ground)
    assert (whole.name, whole.depth_m) == ("3.2 – 3.1", 2.625)
    assert lacking.error == "row 3, column 'CCJ': is required, since the deeper end governs"


def test_levels_and_depths_that_disagree_take_the_deeper_and_warn(ground, file):
    (found,) = stretches(file("CTM,CTJ,CCM,CCJ,PRFM,PRFJ,DN\n10,10,8,7.5,2,2,150"), ground=ground)
    assert found.depth_m == 2.5
    assert "disagree" in found.design.warnings[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,upstream depth,JUSANTE,DN\nA,2,3,150", "JUSANTE=ignore"),
        ("name,upstream depth,DN\nA,2,150", "at each end of a stretch"),
        ("name,length,DN\nA,2,150", r"\(name, length, DN\) lacks a column for the depth"),
    ],
)
def test_a_network_without_its_depths_is_refused(ground, file, text, message):
    with pytest.raises(abacus.InputError, match=message):
        stretches(file(text), ground=ground)


def test_the_starter_network_passes_in_its_borings(cli):
    assert [cli(f"init {name}").status for name in ("network", "borings")] == [0, 0]
    schedule = abacus.design_pipeline("network.csv", ground="borings.csv")
    assert (schedule.passed, {each.wall for each in schedule.stretches}) == (True, {"none", "timber", "box"})


def test_a_network_without_a_ground_is_told_so():
    with pytest.raises(abacus.InputError, match=r"no columns for the soil.*--ground"):
        stretches("network-qesg.csv")


def test_a_stretch_takes_the_borings_that_it_names(ground, file):
    table = file("name,depth,width,boring\nA,2,1.2,S1\nB,2,1.2,\nC,2,1.2,s2 / S1")
    one, unnamed, both = stretches(table, ground=ground)
    assert (one.design.boring, unnamed.design.borings, both.design.borings) == ("S1", ["S1", "S2"], ["S2", "S1"])
    assert one.design.timber.pressure_kPa < unnamed.design.timber.pressure_kPa == both.design.timber.pressure_kPa


def test_a_log_whose_first_metre_is_too_soft_says_so():
    deep = stretches("network-qesg.csv", ground=FILES / "spt-log.csv")[1]
    assert list(dict.fromkeys(layer.spt for layer in deep.design.layers)) == [0, 3, 12, 50]
    assert (deep.status, deep.design.quantities) == ("failed", None)
    assert "from 0 m to 2 m is too soft" in deep.design.problems[0]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("two-depths.csv", [(70, 3.4)]),
        ("three-decimals.csv", [(64.5, 2.625), (81, 2.6)]),
    ],
)
def test_lengths_and_depths(name, expected):
    found = [(each.length_m, each.depth_m) for each in stretches(name) if each.design]
    assert found == expected


def test_brazilian_names_of_shoring_are_checked_as_what_they_are():
    found = [(each.wall, each.design.timber and each.design.timber.type) for each in stretches("shoring-words.csv")]
    timber = [("timber", name) for name in ("continuo", "descontinuo", "pontaleteamento", "especial")]
    assert found == [*timber, ("box", None), ("continuous", None)]


def test_the_wall_option_is_for_rows_that_name_none(file):
    assert [each.wall for each in stretches("shallow.csv", wall="any")] == ["none", "none", "timber", "timber"]
    table = file(f"depth,width,escoramento,{SOIL[0]}\n2,1.2,Escoramento Blindado,{SOIL[1]}\n2,1.2,,{SOIL[1]}")
    assert [each.wall for each in stretches(table, wall="timber")] == ["box", "timber"]


def test_both_ways_to_write_an_undrained_clay_agree():
    by_su, by_cohesion = stretches("undrained-clay.csv")
    assert by_su.design.layers[0].undrained_strength_kPa == 40
    assert by_su.design == by_cohesion.design


def test_feet_psf_and_pcf(file):
    (found,) = stretches("us-units.csv")
    design = found.design
    assert (found.length_m, design.depth_m, design.width_m) == pytest.approx((91.44, 3.6576, 1.524))
    assert design.layers[0].unit_weight_kN_m3 == pytest.approx(18.85, abs=0.005)
    assert any("11.97" in text for text in design.conditions)
    in_cells = "name,length,depth,width,surcharge,unit weight,cohesion,phi\nMH1-MH2,300 ft,12',5ft,250 psf,120 pcf,0,28"
    assert stretches(file(in_cells)) == [found]


def test_a_bare_column_among_feet_gets_a_warning(file):
    schedule = abacus.design_pipeline(file(f"depth (ft),width,wall,{SOIL[0]}\n6,4,box,{SOIL[1]}"))
    assert "read in metres and kPa: width and cohesion" in schedule.warnings[0]


@pytest.mark.parametrize(
    ("written", "material"),
    [
        ("PEAD corrugado", "pe"),
        ("Tubo de PRFV", "grp"),
        ("PVC DEFoFo", "pvc"),
        ("Ferro fundido dúctil", "iron"),
        ("Concreto armado", "concrete"),
    ],
)
def test_long_names_of_materials(file, written, material):
    rows = (f"2,300,{name},box,{SOIL[1]}" for name in (written, material))
    long, short = stretches(file("\n".join([f"depth,DN,material,wall,{SOIL[0]}", *rows])))
    assert long.design
    assert long.design == short.design


def test_no_sheet_pile_holds_the_cantilever_in_peat():
    (found,) = stretches("peat-cantilever.csv")
    assert any(check.name == "wall_bending" and not check.passed for check in found.design.checks)


def test_workbooks_and_encodings():
    assert "never computed" in stretches("uncomputed-formula.xlsx")[0].error
    hidden = abacus.design_pipeline(FILES / "hidden-row.xlsx")
    assert (len(hidden.stretches), "hidden" in hidden.warnings[0].lower()) == (3, True)
    assert [layer.phi_deg for layer in stretches("merged-layer-header.xlsx")[0].design.layers] == [30, 32]
    assert len(stretches("wide-empty.xlsx")) == 2
    assert stretches("cp850.csv")[0].name == "São João"


@pytest.mark.parametrize(("name", "words"), [("network.inp", "SWMM"), ("boring.ags", "AGS file.*pass it to --ground")])
def test_other_formats_are_named(name, words):
    with pytest.raises(abacus.InputError, match=words):
        stretches(name)


@pytest.mark.parametrize(
    ("timber", "depth", "width", "code"),
    [
        ("pontaleteamento", 1.4, 0.8, 101570),
        ("descontinuo", 2.2, 1.6, 101579),
        ("continuo", 3.5, 1.0, 101586),
        ("continuo", 1.5, 1.5, 101583),
        ("continuo", 3.0, 2.5, None),
        ("especial", 2, 1, None),
    ],
)
def test_sinapi_codes(timber, depth, width, code):
    assert sinapi_item("timber", timber, depth, width).sinapi_code == code


def test_the_schedule_gives_areas_and_a_profile(tmp_path):
    schedule = abacus.design_pipeline(FILES / "shoring-words.csv", output=tmp_path / "s.xlsx", pdf=tmp_path / "s.pdf")
    areas = {area.sinapi_code: area.area_m2 for area in schedule.shored_areas if area.sinapi_code}
    assert areas == {101584: 200, 101578: 200, 101570: 150, 101596: 300}
    assert schedule.totals["shored_area_m2"] == 2 * 50 * (2 + 2 + 1.5 + 3 + 3 + 4)
    sheet = openpyxl.load_workbook(tmp_path / "s.xlsx")["Shored area"]
    assert ("box", "1.5 to 3 m", "0 to 1.5 m", "101596", 50, 300) in list(sheet.values)
    assert "Long profile" in " ".join(page_texts(tmp_path / "s.pdf"))


def test_no_output_replaces_the_ground_or_the_stock(ground):
    for option in ("ground", "stock"):
        with pytest.raises(abacus.InputError, match="would overwrite"):
            stretches("shallow.csv", output=ground, **{option: ground})
    assert ground.read_text() == GROUND


def test_layouts_and_row_errors_follow_the_language(file):
    table = file(f"depth,width,layout,struts,{SOIL[0]}\n3,1.5,2m-overhang,1,{SOIL[1]}\nfundo,1.5,,,{SOIL[1]}")
    schedule = abacus.design_pipeline(table, lang="pt")
    assert "2m com balanço" in schedule.full_text()
    assert schedule.stretches[1].error.startswith("linha 3, coluna 'depth'")
