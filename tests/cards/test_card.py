"""A card's lines are whole designs that hold over their range, and `verify` reads them off the page."""

import json
from dataclasses import replace
from itertools import cycle, pairwise, product
from pathlib import Path

import numpy as np
import pypdfium2
import pytest
import tomlkit

import abacus
from abacus.cards.cases import Band, CardCase, bands, cases_in, changed, ground_of
from abacus.cards.choosing import sharing
from abacus.cards.figures import Depths
from abacus.cards.kit import grounds_of
from abacus.cards.page import card_page
from abacus.cards.rows import lines_of
from abacus.cards.soil_column import labels_of, least_height, soil_column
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


def ground(site):
    return ground_of(Site.checked(site))


@pytest.fixture(scope="module")
def steel(tmp_path_factory):
    return abacus.card(STEEL, tmp_path_factory.mktemp("card") / "steel.pdf", jobs=1)


@pytest.fixture(scope="module")
def chosen(tmp_path_factory):
    return abacus.card(SITE, tmp_path_factory.mktemp("card") / "any.pdf", jobs=1)


def text_of(path):
    return pypdfium2.PdfDocument(path)[0].get_textpage().get_text_bounded()


def reprinted(card, site, path, edit=None, voice=None, mono=False):
    page, _ = card_page(ground(site), card.rows, "A4", voice or Voice())
    if edit:
        texts = edit(page.texts)
        assert texts != page.texts
        page.texts = texts
    path.write_bytes(pages_to_pdf([page], "card", booklet_file=tomlkit.dumps(ground(site)), mono=mono))
    return abacus.verify(path, jobs=1)


def test_rows_are_the_whole_cross_product(chosen):
    rows = json.loads(json.dumps(chosen.to_dict(), allow_nan=False))["rows"]
    expected = [
        (q, shallow, deep, water)
        for q, (shallow, deep) in product((10, 30), pairwise([1.25, 1.5, 2, 2.5, 3, 3.2]))
        for water in (2, 3, max(3, deep + 0.5))
    ]
    assert [(r["surcharge_kPa"], r["from_m"], r["to_m"], r["water_depth_m"]) for r in rows] == expected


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


def test_a_line_keeps_the_deeper_lines_members_unless_that_costs_over_a_tenth():
    dry = {"trench": {"depth": 4.5, "width": 2, "wall": "soldier-piles"}, "layers": SITE["layers"][1:]}
    rows, compared = abacus.card(dry, jobs=1).rows, 0
    for row, deeper in pairwise(rows):
        if row.case.band.deep == deeper.case.band.shallow and deeper.kit.levels[-1] <= row.case.band.shallow - 0.5:
            free = changed(dry, "trench", depth=row.case.band.deep, surcharge=row.case.surcharge)
            shortened = changed(changed(deeper.site, "trench", depth=row.case.band.deep), "members", embedment=None)
            lightest, same = (abacus.design(site) for site in (free, shortened))
            # A line must hold at its shallow end too, with the same embedment.
            cut = changed(shortened, "members", embedment=same.members.wall.embedment_m)
            holds = same.passed and abacus.design(changed(cut, "trench", depth=row.case.band.shallow)).passed
            if holds and same.quantities.steel_kg_m <= 1.1 * lightest.quantities.steel_kg_m:
                assert row.kit.sections <= deeper.kit.sections
                compared += 1
    assert compared


def test_an_overflowing_card_shares_lines_that_still_verify(steel, tmp_path):
    rows = sharing(ground(STEEL), Voice(), steel.rows, "logged")
    assert len(lines_of(rows)) < len(lines_of(steel.rows))
    assert reprinted(replace(steel, rows=rows), STEEL, tmp_path / "shared.pdf").problems == []


def test_where_nothing_serves_the_line_says_what_to_do(tmp_path):
    sand = {
        "trench": {"depth": 2, "width": 1.5, "water_depth": 1, "wall": "soldier-piles"},
        "layers": [{"unit_weight": 19, "cohesion": 0, "phi": 30}],
    }
    card = abacus.card(sand, tmp_path / "sand.pdf", jobs=1)
    for row in card.to_dict()["rows"]:
        assert (row["site"] is not None) == (row["water"] == "drained")
        assert row["site"] or ("Lagging under water" in row["reason"] and "Lower the water" in row["remedy"])
    assert "lower the water to 2.5 m" in text_of(card.path)
    assert abacus.verify(card.path, jobs=1).passed


def test_a_card_is_one_page_that_verifies(chosen):
    assert (len(pypdfium2.PdfDocument(chosen.path)), chosen.paper) == (1, "A4")
    report = abacus.verify(chosen.path, jobs=1)
    assert report.problems == []
    assert report.to_dict()["lines"] >= 10


def test_portuguese_tonnes_and_pure_black_verify(steel, tmp_path):
    assert reprinted(steel, STEEL, tmp_path / "pt.pdf", voice=Voice("pt", "tf"), mono=True).problems == []


def replacing(old, new):
    return lambda texts: [text._replace(text=new) if text.text == old else text for text in texts]


@pytest.mark.parametrize("cell", ["pile", "length", "plank", "pipe", "band", "surcharge"])
def test_a_tampered_line_fails(steel, tmp_path, cell):
    row = [row for row in steel.rows if row.kit and row.case.water == "higher"][-1]
    old, new, finding = {
        "pile": (row.kit.pile, "", "cannot be read"),
        "length": (f"{row.kit.length:g}", "3.3", "embedment"),
        "plank": (f"{100 * row.kit.plank:g}", "2", "lagging"),
        "pipe": (f"{int(10 * row.longest_pipe_m) / 10:g}", "9", "no pipe over"),
        "band": ("3–3.2", "3–5", "3 to 5 m"),
        "surcharge": (
            plain(Voice().say("card.blocks.own", q=10, height=0.5)),
            plain(Voice().say("card.blocks.own", q=90, height=0.5)),
            "90 kPa: fails",
        ),
    }[cell]
    report = reprinted(steel, STEEL, tmp_path / "tampered.pdf", replacing(old, new))
    assert not report.passed
    assert any(finding in problem for problem in report.problems), report.problems


def test_local_loads_carry_into_every_row_and_are_named(chosen, tmp_path):
    loads = [{"kind": "spoil", "near": 1, "far": 3, "height": 1}, {"kind": "wheel", "near": 2}]
    card = abacus.card(changed(SITE, "trench", depth=2) | {"loads": loads}, tmp_path / "loads.pdf", jobs=1)
    assert [row.site["loads"] for row in card.rows] == [loads] * 12
    loaded, bare = (" ".join(text_of(each.path).split()) for each in (card, chosen))
    assert "spoil heap, 1 m mean height, at 1 m to 3 m and wheel, 50 kN, at 2 m" in loaded
    assert "NO spoil heap, traffic or machine" in bare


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
    assert (path.name, len(pypdfium2.PdfDocument(path))) == ("cards.pdf", 16)
    index, *cards = (" ".join(text.split()) for text in page_texts(path))
    assert "weakest" not in index and "only in ground of its one kind" in index
    assert all("ONLY for this one soil" in text and "With water above the bottom" in text for text in cards)
    assert [number for number, text in enumerate(cards) if "Layers with no su may be clay" in text] == [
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
