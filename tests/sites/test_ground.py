"""Logs, tables of layers and site files as a ground, and one design for several borings."""

import random

import pytest

import abacus
from abacus.designs.fixing import fixed_site

LOG = """Furo;Prof. (m);1º;2º;3º;Solo;NA inicial;NA 24h;Cor
SP-01;1,00;2;3;4;argila siltosa;3,5;2,80;vermelha
;2,00;3/15;4/15;5/15;;;;
;3,00;4;5;7;areia argilosa;;;
SP-02;1,00 - 1,45;5;6;7;areia;não encontrado;;
SP-02;2,00 - 2,45;5;9;11;areia;;;
"""
TRENCH = {"trench": {"depth": 2, "width": 1.2}}


@pytest.fixture
def file(tmp_path):
    def write(text, name="ground.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def counts(design):
    return list(dict.fromkeys((layer.top_m, layer.spt) for layer in design.layers))


def test_each_count_stands_for_the_metre_below_it_and_water_is_the_highest_logged(file):
    design = abacus.design(TRENCH, ground=file(LOG), boring="sp 1")
    assert counts(design) == [(0, 7), (2, 9), (3, 12)]
    assert (design.boring, design.wall, design.passed) == ("SP-01", "timber", True)
    assert any("2.8 m deep or lower" in text for text in design.conditions)
    assert "columns were ignored: Cor" in design.warnings[0]


def test_a_trench_that_names_no_boring_holds_in_all_and_ends_with_the_shortest(file):
    design = abacus.design(TRENCH, ground=file(LOG))
    assert (design.borings, design.passed) == (["SP-01", "SP-02"], True)
    assert any(text.startswith("[SP-01] The water") for text in design.conditions)
    deeper = abacus.design({"trench": {"depth": 3.1, "width": 1.2}}, ground=file(LOG), wall="box")
    assert "[SP-02] The log ends at 3 m" in deeper.problems[0]


def test_a_blank_water_level_is_a_question_that_the_trench_may_answer(file):
    log = file(LOG.replace("não encontrado", ""))
    with pytest.raises(abacus.InputError, match="boring SP-02: water_depth: is blank, which is not dry ground"):
        abacus.design(TRENCH, ground=log)
    assert abacus.design({"trench": TRENCH["trench"] | {"water_depth": "dry"}}, ground=log).passed


@pytest.mark.parametrize(("given", "taken"), [(2.5, "2.5 m"), (6, "2.8 m"), ("dry", "2.8 m")])
def test_the_higher_water_holds(file, given, taken):
    design = abacus.design({"trench": TRENCH["trench"] | {"water_depth": given}}, ground=file(LOG), boring="SP-01")
    assert any(f"{taken} deep or lower" in text for text in design.conditions)


def test_a_table_of_layers_in_feet_is_its_site_file(file):
    table = file(
        "top [ft],base [ft],unit weight [pcf],cohesion [psf],phi,water depth [ft]\n0,5,120,100,25,20\n5,40,125,0,32,\n"
    )
    layers = [
        {"thickness": 1.524, "unit_weight": 18.8505, "cohesion": 4.78803, "phi": 25},
        {"unit_weight": 19.6359, "cohesion": 0, "phi": 32},
    ]
    trench = {"depth": 4, "width": 1.6, "wall": "soldier-piles"}
    typed = abacus.design({"trench": trench | {"water_depth": 6.096}, "layers": layers})
    read = abacus.design({"trench": trench}, ground=table)
    assert read.envelope.moment_kNm_m == pytest.approx(typed.envelope.moment_kNm_m, rel=1e-4)
    assert read.members.wall.section == typed.members.wall.section
    assert not any(layer.inferred for layer in read.layers)


def test_a_site_file_lends_its_ground_and_loads_but_not_its_own_trench(file):
    ground = file(
        '[trench]\ndepth = 6\nwidth = 2\nstruts = [1, 4]\nwall = "continuous"\nsurcharge = 15\nwater_depth = 5\n'
        "[[layers]]\nunit_weight = 18\ncohesion = 5\nphi = 28\n",
        "site.toml",
    )
    read = abacus.design({"trench": {"depth": 2}}, ground=ground)
    trench = {"depth": 2, "width": 2, "wall": "any", "surcharge": 15, "water_depth": 5}
    typed = abacus.design({"trench": trench, "layers": [{"unit_weight": 18, "cohesion": 5, "phi": 28}]})
    assert (read.timber, read.checks) == (typed.timber, typed.checks)
    assert "trench.struts and trench.wall" in read.warnings[0]


def random_borings(seed):
    rng = random.Random(seed)

    def layer():
        return {
            "thickness": rng.choice([2, 3, 4]),
            "unit_weight": rng.choice([17, 20]),
            "cohesion": rng.choice([0, 6, 15]),
            "phi": rng.choice([22, 27, 33]),
        }

    return {name: ([layer(), layer() | {"thickness": 25}], rng.choice([3, 5, 30])) for name in "ABC"}, rng.choice(
        [2.5, 4.5, 5.5]
    )


@pytest.mark.parametrize("seed", range(8))
def test_the_design_for_all_borings_passes_when_given_back_in_each(file, seed):
    borings, depth = random_borings(seed)
    rows = [
        ",".join(map(str, [name, *layer.values(), water]))
        for name, (layers, water) in borings.items()
        for layer in layers
    ]
    ground = file("\n".join(["boring,thickness,unit weight,cohesion,phi,water", *rows]))
    # One of these digs through a clay into wet sand.
    trench = {"depth": depth, "width": 2, "relief_wells": seed == 7}
    design = abacus.design({"trench": trench}, ground=ground)
    assert design.passed
    for layers, water in borings.values():
        own = {"trench": trench | {"water_depth": water}, "layers": layers}
        again = abacus.design(fixed_site(own, design))
        assert again.passed
        if design.members:
            assert all(
                ours.stiffeners >= its.stiffeners
                for ours, its in zip(design.members.levels, again.members.levels, strict=True)
            )
        if design.box:
            assert design.box.rating_kPa >= abacus.design(own, wall="box").box.rating_kPa


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("depth,soil\n1,clay", r"the header in row 1 \(depth, soil\) lacks a column for N"),
        ("depth,N,soil,water\n4,6,clay,2", "row 2: there is no test between 0 and 4 m"),
        ("depth,N,soil,water\n1,5,clay,2\n1,6,clay,", "row 3: the depth 1 m comes twice"),
        ("depth,N,soil,water\n1,many,clay,2", "row 2, column 'N' = 'many': must be a count of blows"),
        ("depth,N,soil,water\n1,5,gneiss,2", "row 2, column 'soil' = 'gneiss': must name a clay"),
        ("depth,N,soil,water\n1,5,clay,752.3", "column 'water' = '752.3': must be from 0 to 100 m"),
        ("top,base,gamma,c,phi,water\n0,2,18,5,28,3\n1,9,18,5,28,", "row 3: the layer must begin at 2 m"),
        ("top,base,gamma,c,phi,water\n0,0,18,5,28,3", "row 2: the layer needs a base deeper than 0 m"),
    ],
)
def test_a_faulty_ground_is_refused_by_row_in_either_language(file, text, message):
    with pytest.raises(abacus.InputError, match=message):
        abacus.design(TRENCH, ground=file(text))
    with pytest.raises(abacus.InputError, match="linha") as refusal:
        abacus.design(TRENCH, ground=file(text), lang="pt")
    assert not {"must", "the", "is", "column"} & set(str(refusal.value).split())


def test_a_card_takes_one_boring(file):
    with pytest.raises(abacus.InputError, match="a card is for one ground; must be one of SP-01, SP-02"):
        abacus.card(TRENCH, ground=file(LOG))
    card = abacus.card(TRENCH, ground=file(LOG), boring="SP-01", jobs=1)
    deepest = [row for row in card.to_dict()["rows"] if row["site"]][-1]
    assert [layer["spt"] for layer in deepest["site"]["layers"]] == [7, 9, 12]
    assert abacus.design(deepest["site"]).passed


def test_a_row_of_dashes_and_a_row_of_totals_are_no_tests(file):
    header, body = LOG.split("\n", 1)
    padded = file(f"{header}\n-;-;-;-;-;-;-;-;-\n{body}Total;9;;;;;;;", "padded.csv")
    assert abacus.design(TRENCH, ground=padded).checks == abacus.design(TRENCH, ground=file(LOG)).checks


def test_a_stray_zero_byte_is_damage_and_not_another_encoding(file):
    with pytest.raises(abacus.InputError, match="is damaged"):
        abacus.design(TRENCH, ground=file("depth,N,soil,water\n1,5,cl\0ay,2\n"))
