"""Logs as offices keep them: read rightly, or refused with the way out."""

import shlex

import pytest

import abacus
from abacus.sites.layer import SiteLayer
from abacus.sites.soils.names import clay_class, named_as, shortened, soil_kind
from tests.sites.grounds_read import profile, read, written

LOG = "depth,N,soil,water"
TESTS = "Boring,Depth (m),N,Water depth (m)|B-1,1,8,dry|B-1,2,9,|B-1,3,14,|B-1,4,18,|B-1,5,22,"
STRATA = "Boring,From (m),To (m),Soil|B-1,0,2.6,silty clay|B-1,2.6,6,sand"
SHEET = [["Prof. (m)", "N", "Solo", "NA (m)"], [1, 12, "argila", "seco"], [2, 14]]


def rows(text):
    return [line.split(",") for line in text.split("|")]


def only(folder, *contents, **options):
    (boring,) = read(folder, *contents, **options).borings
    return boring


@pytest.mark.parametrize(
    "header",
    [
        *("NA após 10 min (m)", "NA 24 hs (m)", "NA 48h", "Nível estático", "Standing water", "Water at completion"),
        *("NA (24 horas)", "NA (24h) (m)", "Water strike (m bgl)"),
    ],
)
def test_a_later_reading_of_the_water_counts(tmp_path, header):
    assert only(tmp_path, f"Prof.;N;Solo;NA inicial;{header}|1;8;areia;seco;0,60").water_depth == 0.6


@pytest.mark.parametrize(
    ("text", "counts"),
    [
        ("Depth (ft),N,Soil|2.5,2/12,clay|5,2/18,|7.5,8,", [2, 1, 8]),
        ("Depth (m),N,Soil|1,20,GRAVEL|2,50/150,|3,50/75,|4,50/225,|5,50/40,", [20, 50, 50, 50, 50]),
        ("Prof.;N;Solo|1;2/45;argila|2;1/65;|3;P/120;|4;30/12;", [1, 0, 0, 50]),
        ("Prof.;N1;N2;Solo|1;2;2;argila|2;3;4;|3;7;8;", [2, 4, 8]),
        ("Prof.;2º;3º;Solo|1;3;4;argila", [7]),
        ("Prof.;1º;2º;3º;Solo|1;;3;4;argila|2;3;4;;", [7, 4]),
        ("Prof.;1ª penetração;2ª penetração;3ª penetração;Solo|1;2;3;4;argila", [7]),
        ("Prof.;1º;2º;3º;N;Solo|1;2;3;4;9;argila", [7]),
        (
            "point_id,Depth,blows_1,blows_2,blows_3,pen_1,pen_2,pen_3,soil_type"
            "|A,1,1,2,2,150,300,300,clay|A,2,1,2,1,200,280,170,|A,3,3,4,5,150,150,150,",
            [2, 2, 9],
        ),
        ("Prof.;Golpes 1;Penetração 1;Golpes 2;Penetração 2;Golpes 3;Penetração 3;Solo|1;2;15;3;15;4;15;argila", [7]),
        ("Profundidade;Amostra;Golpes Inicial;Golpes Final;Descrição|1;1;5;6;argila|2;2;7;8;", [6, 8]),
        ('Depth (ft),Blows,Soil|2.5,3-4-5,clay|5,4-5-7-9,|10,"50/3""",', [9, 12, 50]),
        ('Depth,N,Soil|1.2,"N=12 (2,2/3,3,3,3)",CLAY|2,N=14,|3,50/75mm,GRAVEL', [12, 14, 50]),
    ],
)
def test_blows_are_counted_however_they_are_written(tmp_path, text, counts):
    assert [layer["spt"] for layer in only(tmp_path, text).layers] == counts


@pytest.mark.parametrize(
    "text",
    [
        "Depth (m),N,Soil|1,2/12,clay",
        "Depth (ft),N,Soil|3,2/45,clay",
        "Depth,N,Soil|1,4/150,clay",
        "Depth,N,Soil|1,2/45,clay|2,50/150,",
        "Depth,N,Penetration,Soil|1,4,100,clay",
    ],
)
def test_a_unit_of_penetration_is_not_guessed(tmp_path, text):
    with pytest.raises(abacus.InputError, match="cm, mm or inches") as refusal:
        read(tmp_path, text)
    assert only(tmp_path, text, columns=[str(refusal.value).split('"')[1]]).layers


@pytest.mark.parametrize(
    ("text", "layers"),
    [
        (
            "Prof.;N;Profundidade da camada (m);Solo|1;4;1,20;areia|2;2;;|3;2;;|4;2;4,70;argila|5;14;5,45;areia",
            [(1.2, 4, "sand"), (3, 2, "clay"), (4, 2, "clay"), (4.7, 2, "clay"), (5.45, 14, "sand")],
        ),
        ("De;Até;N;Solo|0;0,2;;camada vegetal|0,2;3;9;argila", [(0.2, None, "sandy_fill"), (3, 9, "clay")]),
        ("From,To,N,Soil|0,0.5,,topsoil|0.5,1,,TOPSOIL|1,3,9,clay", [(1, None, "organic"), (3, 9, "clay")]),
        ("From,To,N,Soil|0,0.2,,Asphalt|0.2,3,9,clay", [(0.2, None, "fill"), (3, 9, "clay")]),
        ("Depth,N,Soil|2.5,9,sand", [(2.5, None, "sandy_fill"), (3.5, 9, "sand")]),
        ("Depth,N,Soil|2.5,2,clay", [(2.5, 2, "clay"), (3.5, 2, "clay")]),
        ("Depth,N,Soil|0,,firm clay|2.5,14,", [(2.5, 6, "clay"), (3.5, 14, "clay")]),
        ("Depth,N,Soil|0,,clay|2.5,14,", [(2.5, 3, "clay"), (3.5, 14, "clay")]),
        ("Depth,N,Soil|0,,stiff clay|2.5,4,", [(2.5, 4, "clay"), (3.5, 4, "clay")]),
        ("From,To,N,Soil|0,0.45,4,clay|1,1.45,6,", [(1, 4, "clay"), (2, 6, "clay")]),
    ],
)
def test_tests_are_placed_in_their_strata(tmp_path, text, layers):
    assert profile(only(tmp_path, text)) == layers


@pytest.mark.parametrize(
    ("tests", "strata", "layers"),
    [
        ("1.5,20", "0,2.5,Soft CLAY", [(1.5, 3, "clay"), (2.5, 20, "clay")]),
        ("1.9,40", "0,2,clay|2,3,Dense SAND", [(1.9, 3, "clay"), (2, 40, "clay"), (3, 19, "sand")]),
        ("0,9|0.9,2|2,20", "0,1,sand|1,3,clay", [(0.9, 9, "sand"), (1, 2, "sand"), (2, 2, "clay"), (3, 20, "clay")]),
        ("1,9|4,15", "0,5,Firm CLAY", [(2, 9, "clay"), (4, 6, "clay"), (5, 15, "clay")]),
        ("6,15", "0,7,clay", [(3, 3, "clay")]),
    ],
)
def test_untested_ground_is_never_stronger_than_its_description_or_its_tests(tmp_path, tests, strata, layers):
    assert profile(only(tmp_path, f"depth,N|{tests}", f"top,base,soil|{strata}")) == layers


@pytest.mark.parametrize(
    ("below", "why"),
    [("3,35,alteração de rocha,", "Rock or"), ("3,9,loam,", "names no clay"), ("6,22,,", "has a gap")],
)
def test_unknown_ground_fails_only_the_trench_that_reaches_it(tmp_path, below, why):
    log = written(tmp_path, f"{LOG}|1,8,clay,dry|2,10,,|{below}")
    shallow, deep = (abacus.design({"trench": {"depth": h, "width": 1}}, ground=log, wall="box") for h in (2, 3.5))
    assert (shallow.passed, deep.passed) == (True, False)
    assert "ends at 3 m" in shallow.notes[0]
    assert why in deep.problems[0]


def test_what_was_assumed_in_a_site_file_is_noted():
    layers = [{"soil": "topsoil", "thickness": 0.2}, {"soil": "firm clay", "untested": True, "thickness": 3}]
    design = abacus.design({"trench": {"depth": 2, "width": 1, "wall": "box"}, "layers": layers})
    assert "topsoil from 0 m to 0.2 m" in design.notes[0]
    assert "No test stands for the ground from 0.2 m to 3.2 m" in design.notes[1]
    assert (design.layers[1].spt, design.layers[1].undrained_strength_kPa) == (None, 30)
    assert "untested" not in SiteLayer.checked({"soil": "clay", "spt": 5}).model_dump_json()


@pytest.mark.parametrize("contents", [(TESTS, STRATA), (STRATA, TESTS), ({"a": rows(STRATA), "b": rows(TESTS)},)])
def test_tests_and_strata_make_one_ground(tmp_path, contents):
    expected = [(2, 8, "clay"), (2.6, 9, "clay"), (4, 14, "sand"), (5, 18, "sand"), (6, 22, "sand")]
    assert profile(only(tmp_path, *contents)) == expected
    assert only(tmp_path, *contents, "Boring,Water|B-1,0.6").water_depth == 0.6


def test_each_sheet_and_each_file_is_more_borings(tmp_path):
    ground = read(tmp_path, {"SP-01": SHEET, "SP-02": [SHEET[0], [1, 1, "argila mole", 0.5]]}, f"{LOG}|1,5,sand,2")
    assert [boring.name for boring in ground.borings] == ["SP-01", "SP-02", "ground1"]
    assert profile(ground.named("sp 2")[0]) == [(2, 1, "clay")]
    assert [table.source for table in ground.tables] == ["ground.xlsx, SP-01", "ground.xlsx, SP-02", "ground1.txt"]


def test_all_that_is_not_understood_is_refused_at_once_with_options_that_work(tmp_path):
    log = [[*SHEET[0], "Leitura", "Cota do NA", "Obs", "", "Cor"], [*SHEET[1], 0.6, 712.4, "NA a 0,6 m", 3, "cinza"]]
    book = {"SP-01": log, "Lab": [["z", "w"], [1, 22], [2, 31]], "Capa": [["Obra 12"]]}
    with pytest.raises(abacus.InputError, match="not understood") as refusal:
        read(tmp_path, book)
    options = shlex.split(str(refusal.value).split(" add ")[1].split(";")[0])[1::2]
    assert options == [f"{name}=ignore" for name in ("sheet:Lab", "Leitura", "Cota do NA", "Obs", "(H)")]
    assert "Capa" in read(tmp_path, book, columns=options).warnings[0]


def test_the_user_may_name_any_column(tmp_path):
    ground = read(tmp_path, "a,b (ft),k,d|clay,3,7,2", columns=["a=soil", "b (ft)=depth", "k=N", "d=NA (ft)"])
    assert (profile(ground.borings[0]), ground.borings[0].water_depth) == ([(1.91, 7, "clay")], 0.6096)
    assert [column.meaning for column in ground.tables[0].columns] == ["soil", "depth (ft)", "spt", "water_depth (ft)"]


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        ([f"hole,{LOG}|A,1,5,clay,2|B,1,5,clay,2|A,1,9,sand,2"], "row 4: the name A was given"),
        ([f"hole,{LOG}|A,1,5,clay,2"] * 2, "boring A is in both"),
        ([TESTS, STRATA.replace("B-1", "B-2")], "no table gives its strata"),
        ([TESTS, STRATA, "Boring,Water|B-2,1"], "B-2 is named"),
        ([TESTS, STRATA.replace("silty clay", "loam")], "ground1.txt, row 2, column 'Soil' = 'loam'"),
        ([TESTS], "lacks a column for the soil. Give the tests and the strata"),
    ],
)
def test_names_that_repeat_or_do_not_match_stop_the_ground(tmp_path, contents, message):
    with pytest.raises(abacus.InputError, match=message):
        read(tmp_path, *contents)


def test_a_ground_without_names_answers_to_no_other(tmp_path):
    with pytest.raises(abacus.InputError, match="names no boring"):
        read(tmp_path, f"{LOG}|1,5,clay,2").named("SP-02")


def test_a_fault_is_a_note_until_its_boring_is_used(tmp_path):
    ground = read(tmp_path, f"hole,{LOG}|A,1,5,clay,2|B,x,5,clay,2", lang="pt")
    assert "A sondagem B não pode ser usada" in ground.notes[0]
    assert "must" not in ground.notes[0]
    assert ground.sites({}, "A")
    for names in ("B", None):
        with pytest.raises(abacus.InputError, match="row 3, column 'depth' = 'x'"):
            ground.sites({}, names)


def test_a_site_file_is_told_by_its_content(tmp_path):
    assert only(tmp_path, '[[layers]]|soil = "clay"|spt = 7').layers == [{"soil": "clay", "spt": 7}]


@pytest.mark.parametrize(
    ("description", "kind", "named"),
    [
        ("Very soft sand-laminated CLAY", "clay", "clay"),
        ("Stiff CLAY with pockets of sand (THANET SAND)", "clay", "clay"),
        ("Dense SAND (LONDON CLAY FORMATION)", "sand", "sand"),
        ("Dense sand. LONDON CLAY", "silt", "sand"),
        ("Interbedded SAND and very soft CLAY", "silt", "sand"),
        ("argila e areia", "silt", "sand"),
        ("argila com intercalações de areia", "silt", "sand"),
        ("argila com areia", "clay", "clay"),
        ("loam with clay", "silt", "sand"),
        ("slightly clayey SILT", "silt", "sand"),
        ("MADE GROUND: clay and sand", "mixed_fill", "sand"),
        ("Stiff grey slightly organic CLAY", "clay", "clay"),
        ("argila sem matéria orgânica", "clay", "clay"),
        ("slightly organic CLAY with peat", "organic", "clay"),
        ("Weak MUDSTONE recovered as clay", None, ""),
        ("Grey (LONDON CLAY)", None, ""),
        ("CL", "clay", "clay"),
        ("SP-SM", "sand", "sand"),
        ("CL-ML", "silt", "sand"),
        ("clay (SC)", "silt", "sand"),
        ("OH", "organic", "other"),
    ],
)
def test_doubt_never_comes_out_as_a_clay_alone(description, kind, named):
    for text in (description, shortened(description, "sand")):
        assert (soil_kind(text), named_as(text, "sand")) == (kind, named)


def test_a_lesser_part_does_not_firm_a_clay():
    assert [clay_class(text) for text in ("Grey CLAY with stiff lumps", "Stiff CLAY, locally soft")] == [None, "soft"]
