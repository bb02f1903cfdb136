"""A card's lines are whole designs that hold over their range, and `verify` reads them off the page."""

import json
import re
from itertools import cycle, pairwise, product
from pathlib import Path

import numpy as np
import pypdfium2
import pytest
import tomlkit

import abacus
from abacus.cards.card import printed_card
from abacus.cards.cases import Band, CardCase, bands, cases_in, changed, ground_of
from abacus.cards.kit import grounds_of
from abacus.cards.page import card_pages
from abacus.cards.rows import kits_of
from abacus.cards.situations import situations
from abacus.cards.soil_column import Depths, labels_of, least_height, soil_column
from abacus.cards.typical import typical_grounds
from abacus.inputs.catalogues.spt_classes import spt_classes
from abacus.render.pdf import pages_to_pdf
from abacus.sites.site import Site
from abacus.text.wording import Voice, plain
from tests.pdfs import page_texts

SITE = {
    "trench": {"depth": 3.2, "water_depth": 3.0, "struts": [1.0]},
    "pipe": {"material": "concrete", "diameter": 400},
    "layers": [
        {"thickness": 2.2, "unit_weight": 17, "cohesion": 10, "phi": 22},
        {"unit_weight": 19, "cohesion": 6, "phi": 26, "soil": "clay"},
    ],
}
STEEL = changed(SITE, "trench", wall="soldier-piles")
SHALLOW = changed(STEEL, "trench", depth=2, water_depth="dry")


def ground(site):
    return ground_of(Site.checked(site))


@pytest.fixture(scope="module")
def steel(tmp_path_factory):
    return abacus.card(STEEL, tmp_path_factory.mktemp("card") / "steel.pdf", jobs=1)


@pytest.fixture(scope="module")
def chosen(tmp_path_factory):
    return abacus.card(SITE, tmp_path_factory.mktemp("card") / "any.pdf", jobs=1)


def text_of(path):
    return " ".join(" ".join(page_texts(path)).split())


def reprinted(card, site, path, edit):
    pages = card_pages(ground(site), card.rows, "A4", Voice())
    before = [page.texts for page in pages]
    for page in pages:
        page.texts = edit(page.texts)
    assert before != [page.texts for page in pages]
    path.write_bytes(pages_to_pdf(pages, "card", booklet_file=tomlkit.dumps(ground(site))))
    return abacus.verify(path, jobs=1)


def test_rows_are_the_whole_cross_product(chosen):
    rows = json.loads(json.dumps(chosen.to_dict(), allow_nan=False))["rows"]
    expected = [
        (letter, 10, shallow, deep, water)
        for letter, (shallow, deep) in product("AB", pairwise([1.25, 1.5, 2, 2.5, 3, 3.2]))
        for water in (2, 3, max(3, deep + 0.5))
    ]
    assert [(r["situation"], r["surcharge_kPa"], r["from_m"], r["to_m"], r["water_depth_m"]) for r in rows] == expected


def test_cases_at_their_limits():
    assert bands(ground(changed(SITE, "trench", depth=1.5))) == [(1.25, 1.5)]
    flooded, dry = (ground(changed(SITE, "trench", water_depth=water)) for water in (0.4, None))
    assert [case.water_depth for case in cases_in(flooded, Band(2, 2.5), 10)] == [0, 0.4, 3]
    assert [case.water for case in cases_in(dry, Band(2, 2.5), 10)] == ["dry"]
    problems = grounds_of(flooded, CardCase(Band(2, 2.5), 10, "logged", 2.4)).problems("box")
    assert {problem.depth for problem in problems} == {2, 2.19, 2.2, 2.4, 2.5}


@pytest.mark.parametrize("name", ["steel", "chosen"])
def test_each_row_passes_as_it_is_and_at_a_random_depth_of_its_range(name, request):
    random = np.random.default_rng(13)
    rows = request.getfixturevalue(name).to_dict()["rows"]
    served = {json.dumps(row["site"]): row for row in rows if row["site"]}
    assert len(served) > 15
    for row in served.values():
        assert abacus.design(row["site"]).passed
        inside = changed(row["site"], "trench", depth=round(random.uniform(row["from_m"], row["to_m"]), 2))
        assert abacus.design(inside).passed, inside


@pytest.mark.parametrize("name", ["steel", "chosen"])
def test_a_few_kits_grow_with_the_depth_and_each_is_drawn_once(name, request):
    card, order = request.getfixturevalue(name), ["none", "timber", "box", "soldier-piles", "continuous"]
    for letter, water in product("AB", ("higher", "logged", "drained")):
        column = [row for row in card.rows if row.kit and (row.case.situation, row.case.water) == (letter, water)]
        for upper, lower in pairwise(column):
            assert order.index(upper.kit.wall) <= order.index(lower.kit.wall)
            assert upper.steel_kg_m <= lower.steel_kg_m + 1e-6
    kits = kits_of(card.rows)
    assert all(row.kit == kit.members for kit in kits for row in kit.rows)
    assert 1 <= len(kits) <= 6
    drawn = re.findall(r"Kit (\d): (?:steel piles|sheet piles|trench box|timber)", text_of(card.path))
    assert drawn == [str(number + 1) for number in range(len(kits))]


def test_the_situations_add_only_what_the_site_lacks():
    def placed(*loads):
        found = situations({"loads": list(loads)})
        return {key: [(x["kind"], x.get("mass"), x["near"], x.get("side")) for x in own] for key, own in found.items()}

    heap = ("spoil", None, 1, "right")
    assert placed() == {
        "A": [("machine", 7, 1, "left"), heap],
        "B": [("machine", 22, 1, "left"), heap, ("lane", None, 3.5, "right")],
    }
    assert placed({"kind": "spoil", "near": 2, "far": 5, "height": 2, "side": "left"})["B"] == [
        ("spoil", None, 2, "left"),
        ("machine", 22, 1, "right"),
        ("lane", None, 5, "left"),
    ]
    own = placed({"kind": "machine", "mass": 12, "near": 2})
    assert (own["A"][0], own["B"][0]) == (("machine", 12, 2, None), ("machine", 22, 2, None))
    assert list(placed({"kind": "machine", "mass": 30, "near": 1}, {"kind": "lane", "near": 1})) == ["A"]


def test_where_nothing_serves_the_line_says_what_to_do(tmp_path):
    sand = {
        "trench": {"depth": 2, "width": 1.5, "water_depth": 1, "wall": "soldier-piles"},
        "layers": [{"unit_weight": 19, "cohesion": 0, "phi": 30}],
    }
    card = abacus.card(sand, tmp_path / "sand.pdf", jobs=1)
    for row in card.to_dict()["rows"]:
        assert (row["site"] is not None) == (row["water"] == "drained")
        assert row["site"] or ("Lagging under water" in row["reason"] and "Lower the water" in row["remedy"])
    assert all(words in text_of(card.path) for words in ("DO NOT DIG", "pump it down", "Water at 2.5 m: Kit"))
    assert abacus.verify(card.path, jobs=1).passed


def test_a_card_is_one_sheet_that_verifies(chosen):
    assert len(pypdfium2.PdfDocument(chosen.path)) <= 2 and chosen.paper == "A4"
    report = abacus.verify(chosen.path, jobs=1)
    assert report.problems == []
    assert report.to_dict()["lines"] >= 10


def test_portuguese_tonnes_and_pure_black_fit_letter_and_verify(tmp_path):
    site, path = ground(changed(STEEL, "trench", depth=2.5, water_depth=2.2)), tmp_path / "pt.pdf"
    card, pages = printed_card(site, "Letter", Voice("pt", "tf"), jobs=1)
    assert (len(pages), card.paper, card.warnings) == (2, "Letter", [])
    path.write_bytes(pages_to_pdf(pages, "card", booklet_file=tomlkit.dumps(site), mono=True))
    assert abacus.verify(path, jobs=1).problems == []


@pytest.fixture(scope="module")
def shallow():
    return abacus.card(SHALLOW, jobs=1)


@pytest.mark.parametrize(
    ("old", "new", "finding"),
    [
        (r"Piles W\S+", "Piles", "cannot be read"),
        (r"(Piles \S+) [\d.]+", r"\1 2.1", "embedment"),
        (r"Planks \d+", "Planks 1", "lagging"),
        (r"Pipe length: up to [\d.]+", "Pipe length: up to 9", "no pipe over"),
        (r"may move \d+", "may move 0", "the ground moves"),
        (r"^1.5 to 2\b", "1.5 to 5", "1.5 to 5 m"),
        (r"^Kit \d$", "Kit 9", "cannot be read"),
        (r"machine of up to 7", "machine of up to 9", "table A should say"),
        (r"Backhoe of up to 7", "Backhoe of up to 9", "no line is there"),
    ],
)
def test_a_tampered_card_fails(shallow, tmp_path, old, new, finding):
    def edit(texts):
        return [text._replace(text=re.sub(old, new, text.text)) for text in texts]

    report = reprinted(shallow, SHALLOW, tmp_path / "tampered.pdf", edit)
    assert any(finding in problem for problem in report.problems), report.problems


def test_a_lighter_kit_in_a_deeper_cell_fails(shallow, tmp_path):
    last = shallow.rows[-1].kit_number

    def edit(texts):
        return [text._replace(text="Kit 1") if text.text == f"Kit {last}" else text for text in texts]

    problems = reprinted(shallow, SHALLOW, tmp_path / "swapped.pdf", edit).problems
    assert any("1.5 to 2 m, dry, table B: fails" in text for text in problems), problems


def test_the_sites_loads_and_surcharge_carry_into_every_row_and_are_named(chosen, tmp_path):
    loads = [{"kind": "spoil", "near": 1, "far": 3, "height": 1}, {"kind": "wheel", "near": 2}]
    site = changed(SITE, "trench", depth=2, surcharge=15) | {"loads": loads}
    card = abacus.card(site, tmp_path / "loads.pdf", jobs=1)
    assert [(row.site["loads"][:2], row.site["trench"]["surcharge"]) for row in card.rows] == [(loads, 15)] * 12
    assert [row.site["loads"][2]["mass"] for row in card.rows] == [7] * 6 + [22] * 6
    loaded, bare = text_of(card.path), text_of(chosen.path)
    assert all(words in loaded for words in ("either side, 1 m to 3 m from", "wheel, 50 kN, 2 m from", "up to 15 kPa"))
    assert "up to 7 t may work on one side, with its tracks 1 m or more from the edge" in bare
    assert "opposite the machine, 1 m to 3.5 m from the edge" in bare and "NO other heap, machine or traffic" in bare


@pytest.mark.parametrize(
    ("table", "keys", "named"),
    [
        ("trench", {"depth": 9}, "at most 8.5 m"),
        ("trench", {"depth": 1.25}, "over 1.25 m"),
        ("basis", {"preload": [10, 20]}, "one force"),
    ],
)
def test_bad_input_is_named_in_one_line(cli, table, keys, named):
    site = changed(changed(SITE, "trench", struts=[0.3, 0.9]), table, **keys)
    Path("site.toml").write_text(tomlkit.dumps(site), encoding="utf-8")
    outcome = cli("card site.toml")
    assert (outcome.status, len(outcome.err.splitlines())) == (2, 1)
    assert named in outcome.err


def test_the_spt_classes_leave_no_gap_and_very_soft_clay_gets_no_card():
    for soil in ("clay", "sand"):
        classes = [each for each in spt_classes() if each.soil == soil]
        assert [each.least for each in classes] == [0, *(each.most + 1 for each in classes[:-1])]
    grounds = {each["name"]: each["layers"][0] for each in typical_grounds(Voice())}
    assert len(grounds) == 6 + 4 + 5
    assert "Alluvial clay" not in grounds
    assert grounds["Soft clay, N 3–5"]["undrained_strength"] == 15


def test_build_cards_has_an_index_and_verifies(tmp_path, monkeypatch):
    monkeypatch.setattr("abacus.cards.typical.DEPTH", 1.5)
    (path,) = abacus.build("cards", tmp_path, jobs=1)
    assert (path.name, len(pypdfium2.PdfDocument(path))) == ("cards.pdf", 32)
    sides = [" ".join(text.split()) for text in page_texts(path)]
    index, *cards = map(" ".join, zip(sides[::2], sides[1::2], strict=True))
    assert "Fill 10 – 20° 3 " in index and sides[2].startswith("Shoring card · Fill")
    assert "weakest" not in index and "only in ground of its one kind" in index
    assert all("ONLY for this one soil" in text and "With water above the bottom" in text for text in cards)
    assert [number for number, text in enumerate(cards) if "Any clay: SPT count" in text] == [
        0,
        2,
        4,
    ]  # the fill and two clays
    assert abacus.verify(path, jobs=1).problems == []
    with pytest.raises(abacus.InputError, match="does not apply to cards"):
        abacus.build("cards", tmp_path, depth=3)


def logged(blows, soils, depth, **trench):
    layers = [{"thickness": 1, "spt": count, "soil": soil} for count, soil in zip(blows, cycle(soils))]
    return {
        "boring": "SP-07",
        "trench": {"depth": depth, "width": 1.5, "water_depth": "dry", **trench},
        "layers": layers,
    }


def test_a_line_in_silt_holds_as_a_clay_and_as_a_sand(tmp_path):
    site = logged(range(5, 25), ["silt"], 2, wall="soldier-piles") | {"pipe": {"diameter": 200}}
    card = abacus.card(site, tmp_path / "silt.pdf", jobs=1)
    for row, reading in product(card.rows, ("clay", "sand")):
        assert abacus.design(changed(row.site, "basis", silt=reading)).passed
    text = text_of(card.path)
    assert "SP-07" in text and "0 m: N 5 silt" in text and "2 m: N 7" in text
    assert "[silt as" not in text and "Was water met" not in text
    assert abacus.verify(card.path, jobs=1).passed


@pytest.mark.parametrize(
    ("blows", "said"), [([8, 9], "have the ground bored deeper"), ([8, 9, 1, 9, 9], "have its strength measured")]
)
def test_ground_that_is_not_known_is_refused_with_what_to_do(tmp_path, blows, said):
    card = abacus.card(logged(blows, ["sandy clay"], 2.5), tmp_path / "card.pdf", jobs=1)
    assert not any(row.site for row in card.rows if row.case.band.deep > 2)
    assert said in text_of(card.path)
    assert abacus.verify(card.path, jobs=1).passed


def test_the_column_of_a_long_log_names_every_metre():
    soils = ["silty clay, soft to medium, reddish brown", "clayey sand, fine to coarse, with mica"]
    site = Site.checked(logged(range(5, 25), soils, 8))
    height = least_height(labels_of(site, 14, Voice()), 53)
    texts = [plain(each.text) for each in soil_column(site, Depths(14, height), 53, Voice()).texts]
    assert height < 55
    assert all(any(text.startswith(f"{top} m: N {top + 5} ") for text in texts) for top in range(14))
