"""A line states the widths and the least su within which it holds, and `verify` checks them."""

import math
from dataclasses import replace
from itertools import product

import pytest
import tomlkit

import abacus
from abacus.cards.cases import changed, ground_of
from abacus.cards.kit import grounds_of
from abacus.cards.page import card_pages
from abacus.cards.typical import typical_grounds
from abacus.designs.grounds import Grounds
from abacus.designs.problem import soil_of
from abacus.render.pdf import pages_to_pdf
from abacus.sites.site import Site
from abacus.text.wording import Voice
from tests.pdfs import page_texts

CLAY = {
    "trench": {"depth": 2.5, "water_depth": 2.5},
    "pipe": {"material": "pvc", "diameter": 300},
    "layers": [{"soil": "clay", "unit_weight": 19, "cohesion": 20, "phi": 20}],
}


@pytest.fixture(scope="module")
def clay(tmp_path_factory):
    return abacus.card(CLAY, tmp_path_factory.mktemp("card") / "clay.pdf", jobs=1)


def text_of(card):
    return " ".join(" ".join(page_texts(card.path)).split())


def passes(site, su=None, **trench):
    layers = [layer | ({"undrained_strength": su} if su else {}) for layer in site["layers"]]
    return Grounds([Site.checked(changed(site, "trench", **trench) | {"layers": layers})]).lightest().holds


def test_each_row_and_its_box_pass_at_every_corner_of_their_limits(clay):
    rows = clay.to_dict()["rows"]
    assert any(row["box_rating_kPa"] for row in rows)
    for row in rows:
        sites = [row["site"]]
        if rating := row["box_rating_kPa"]:
            box = changed(row["site"], "trench", wall="box", struts=None)
            sites.append(box | {"members": {"box_rating": math.ceil(rating)}})
        corners = product(sites, (None, row["least_su_kPa"]), row["widths_m"], (row["from_m"], row["to_m"]))
        assert all(passes(site, su, width=width, depth=depth) for site, su, width, depth in corners), row


def test_no_open_wall_stands_in_a_clay_that_squeezes(clay):
    for row in clay.to_dict()["rows"]:
        assert row["wall"] != "continuous"
        assert row["least_su_kPa"] >= (19 * row["to_m"] + row["surcharge_kPa"]) / 4


def test_the_card_says_what_its_lines_rest_on(clay):
    said = ("a pump stops", "End walls, pits and manholes are not covered", "Any clay: SPT count", "no wider")
    assert all(words in text_of(clay) for words in said)
    assert "Dig the trench" not in text_of(clay)


@pytest.mark.parametrize("voice", [Voice(), Voice("pt", "tf")])
@pytest.mark.parametrize(
    ("figures", "finding"),
    [
        ({}, None),
        ({"widths_m": [0.6, 1.5]}, "0.6 m wide"),
        ({"widths_m": [1.5, 20]}, "20 m wide"),
        ({"least_su_kPa": 5}, "fails with su = 5 kPa"),
        ({"least_su_kPa": None}, "gives no least su"),
        ({"box_rating_kPa": 1}, "a box of that rating"),
    ],
)
def test_verify_reads_the_limits_off_the_page(clay, tmp_path, voice, figures, finding):
    ground, path = ground_of(Site.checked(CLAY)), tmp_path / "card.pdf"
    rows = [replace(row, **figures) for row in clay.rows]
    path.write_bytes(pages_to_pdf(card_pages(ground, rows, "A4", voice), "card", booklet_file=tomlkit.dumps(ground)))
    problems = abacus.verify(path, jobs=1).problems
    assert any(finding in problem for problem in problems) if finding else problems == []


def test_heave_sets_the_greatest_width():
    """Terzaghi's mechanism reaches 0.7·B under the bottom, and so the soft clay once the trench is wide."""
    crust = {"thickness": 3, "unit_weight": 18, "cohesion": 10, "phi": 22, "undrained_strength": 50}
    site = {
        "trench": {"depth": 2, "width": 1.0, "wall": "box"},
        "layers": [crust, {"unit_weight": 14, "undrained_strength": 7}],
    }
    rows = [row for row in abacus.card(site, jobs=1).to_dict()["rows"] if row["site"]]
    ((greatest, su),) = {(row["widths_m"][1], row["least_su_kPa"]) for row in rows}
    assert su is None and all(passes(row["site"], width=greatest) for row in rows)
    wider = [abacus.design(changed(row["site"], "trench", width=greatest + 0.05)) for row in rows]
    assert {check.name for design in wider for check in design.checks if not check.passed} == {"base_heave"}


def test_a_layer_that_would_lift_as_a_clay_must_not_be_one(tmp_path):
    site = {
        "trench": {"depth": 1.5, "width": 1.5, "water_depth": 0, "wall": "continuous"},
        "layers": [
            {"thickness": 2, "unit_weight": 19, "cohesion": 2, "phi": 25},
            {"soil": "sand", "unit_weight": 20, "cohesion": 0, "phi": 33},
        ],
    }
    card = abacus.card(site, tmp_path / "card.pdf", jobs=1)
    wet = card.to_dict()["rows"][0]
    assert wet["site"] and wet["least_su_kPa"] is None
    assert "must not be clay" in wet["conditions"][-1] and "NOT in clay" in text_of(card)
    assert abacus.verify(card.path, jobs=1).problems == []


def test_timber_is_checked_and_printed_where_its_levels_change(tmp_path):
    """A second level needs 0.4 + 0.3 m over the foot, and a third comes once the two are as far apart as they may be."""
    site = changed(changed(CLAY, "trench", wall="timber", water_depth=None, surcharge=0), "pipe", diameter=150)
    site["layers"] = [{"soil": "clay", "unit_weight": 17, "cohesion": 30, "phi": 30}]
    card = abacus.card(site, tmp_path / "timber.pdf", jobs=1)
    timbered = [row for row in card.rows if row.timbering]
    assert {count for row in timbered for count, _ in row.timbering.fewer} == {1, 2}
    for row in timbered:
        kind, foot = row.timbering.kind, row.timbering.foot
        inside = [each.depth for each in grounds_of(ground_of(Site.checked(site)), row.case).problems("timber")]
        for count, depth in row.timbering.fewer:
            assert depth == pytest.approx(0.69 + foot if count == 1 else 0.4 + kind.level_spacing + foot)
            assert f"{count} down to {depth:g} m deep" in text_of(card)
            assert {depth, round(depth + 0.01, 2)} <= set(inside)
    assert "A single level stands" in text_of(card)
    assert abacus.verify(card.path, jobs=1).problems == []

    ground = ground_of(Site.checked(site))
    for figures, finding in (({"fewer": ()}, "needs 1 levels"), ({"foot": 0.9}, "not where they were checked")):
        rows = [replace(row, timbering=row.timbering._replace(**figures)) for row in timbered]
        pages = card_pages(ground, rows, "A4", Voice())
        card.path.write_bytes(pages_to_pdf(pages, "card", booklet_file=tomlkit.dumps(ground)))
        assert any(finding in problem for problem in abacus.verify(card.path, jobs=1).problems)


@pytest.mark.parametrize("language", ["en", "pt"])
def test_typical_soils_are_named_for_what_they_are(language):
    strata = [soil_of(Site.checked(ground)).strata for ground in typical_grounds(Voice(language))]
    found = [{(each.may_be_sand, each.lacks_su) for each in layers} for layers in strata]
    fill, sand, clay, clay_with_su = {(True, True)}, {(True, False)}, {(False, True)}, {(False, False)}
    assert found == [fill, sand, clay, sand, clay, sand, *[clay_with_su] * 4, *[sand] * 5]
