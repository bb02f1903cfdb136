"""From an SPT count and a soil's name to parameters."""

import pytest

import abacus
from abacus.sites.borings.blows import blow_count, interval_drive, whole_drive
from abacus.sites.soils.defaults import defaults
from abacus.sites.soils.names import soil_kind
from tests.pdfs import page_texts
from tests.sites.test_hazards import checks


def site(*layers, depth=3, water="dry", **trench):
    return {"trench": {"depth": depth, "width": 1.6, "water_depth": water, **trench}, "layers": list(layers)}


def values(design):
    return [
        (each.top_m, each.unit_weight_kN_m3, each.cohesion_kPa, each.phi_deg, each.undrained_strength_kPa)
        for each in design.layers
    ]


@pytest.mark.parametrize(
    ("kind", "blows", "cohesion", "phi"),
    [
        ("sand", 4, 0, 20),
        ("sand", 5, 0, 25),
        ("sand", 19, 0, 32),
        ("sand", 41, 0, 35),
        ("sandy_silt", 41, 0, 28),
        ("clay", 5, 5, 15),
        ("clay", 6, 10, 18),
        ("clay", 20, 20, 20),
        ("fill", 30, 5, 20),
        ("sandy_fill", 30, 0, 20),
    ],
)
def test_the_classes_change_at_the_limits_of_nbr_6484(kind, blows, cohesion, phi):
    found = defaults(kind, blows, "sand")
    assert (found.cohesion, found.phi) == (cohesion, phi)


@pytest.mark.parametrize(
    ("description", "kind"),
    [
        ("ARGILA SILTO-ARENOSA, mole, cinza", "clay"),
        ("silte argiloso", "clay"),
        ("sandy CLAY", "clay"),
        ("clayey sand", "sand"),
        ("areia com matéria orgânica", "sand"),
        ("Silte arenoso micáceo", "sandy_silt"),
        ("silte", "silt"),
        ("silte argilo-arenoso", "silt"),
        ("argila vermelha (aterro)", "clayey_fill"),
        ("aterro arenoso", "sandy_fill"),
        ("argila orgânica preta", "organic"),
        ("areia com turfa", "organic"),
        ("alteração de rocha", None),
    ],
)
def test_a_description_names_its_soil(description, kind):
    assert soil_kind(description) == kind


@pytest.mark.parametrize(
    ("written", "blows"),
    [(12.0, 12), ("2/45", 1), ("30/10", 50), ("P/45", 0), ("peso/55cm", 0), ("7/28", 7), (">50", 50)],
)
def test_a_count_over_another_penetration_is_scaled_and_rounded_down(written, blows):
    assert blow_count(whole_drive(written), []) == blows


def test_the_first_interval_only_seats_the_sampler():
    assert blow_count(None, [interval_drive(cell) for cell in ("9", 4.0, "5/15")]) == 9
    assert blow_count(None, [interval_drive(cell) for cell in ("22/15", "12/10", "-")]) == 36


def test_weight_is_heavy_above_the_bottom_and_light_below_it():
    layers = {"soil": "argila", "spt": 4, "thickness": 1}, {"soil": "areia", "spt": 10}
    design = abacus.design(site(*layers, water=2, wall="continuous"))
    assert values(design) == [(0, 17, 5, 15, 20), (1, 19, 0, 28, None), (2, 20, 0, 28, None), (3, 17, 0, 28, None)]


def test_inferred_layers_are_designed_as_the_same_values_typed_out():
    clay = {"cohesion": 15, "phi": 20, "undrained_strength": 60, "modulus": 18_000}
    typed = abacus.design(site({"thickness": 3, "unit_weight": 19, **clay}, {"unit_weight": 17, **clay}))
    inferred = abacus.design(site({"soil": "stiff clay", "spt": 12}))
    assert (inferred.members, inferred.springs, inferred.passed) == (typed.members, typed.springs, True)


def test_a_measured_value_overrides_and_the_report_marks_the_others(tmp_path):
    design = abacus.design(site({"soil": "clay", "spt": 12, "unit_weight": 18.5, "phi": 24}), pdf=tmp_path / "r.pdf")
    assert values(design) == [(0, 18.5, 15, 24, 60)]
    assert design.layers[0].inferred == ["cohesion", "undrained_strength"]
    text = " ".join(page_texts(tmp_path / "r.pdf"))
    assert all(words in text for words in ("Boring log", "15 kPa*", "60 kPa*", "* Inferred from N"))
    assert "24°*" not in text


@pytest.mark.parametrize("weak", [{"soil": "peat"}, {"soil": "clay", "spt": 2}, {"soil": "sand", "spt": 0}])
@pytest.mark.parametrize("wall", ["any", "continuous", "timber"])
def test_very_soft_ground_in_the_cut_gets_no_design(weak, wall, tmp_path):
    layers = {"soil": "clay", "spt": 8, "thickness": 1}, weak | {"thickness": 1}, {"soil": "sand", "spt": 20}
    design = abacus.design(site(*layers, wall=wall), pdf=tmp_path / "r.pdf")
    assert (design.passed, design.members, design.timber, design.box) == (False, None, None, None)
    assert "from 1 m to 2 m is too soft" in design.problems[0]
    assert "No shoring was designed" in str(design)


def test_a_measured_strength_lifts_the_refusal_of_a_very_soft_clay():
    design = abacus.design(site({"soil": "clay", "spt": 2, "undrained_strength": 30}, wall="continuous"))
    assert design.passed
    assert values(design) == [(0, 17, None, 0, 30), (3, 13, None, 0, 30)]


@pytest.mark.parametrize("below", [[], [{"soil": "peat"}]])
def test_no_wall_passes_that_goes_beyond_the_known_ground(below):
    def known_to(depth):
        return site({"soil": "sand", "spt": 10, "thickness": depth}, *below)

    assert not abacus.design(known_to(3.2)).passed
    assert not checks(known_to(4) | {"members": {"embedment": 1.5}})["known_ground"].passed
    assert abacus.design(known_to(20)).passed


def test_a_plain_silt_holds_as_a_clay_and_as_a_sand():
    wet = site({"soil": "silte", "spt": 8}, water=1.5, wall="any")
    as_clay, as_sand = (abacus.design(wet | {"basis": {"silt": reading}}) for reading in ("clay", "sand"))
    both = abacus.design(wet)
    # Only the sand runs through lagging.
    assert (as_clay.wall != "continuous", as_sand.wall, both.wall, both.passed) == (
        True,
        "continuous",
        "continuous",
        True,
    )


def test_the_result_without_the_inferred_cohesion_is_that_of_typing_zero():
    layer = {"soil": "clay", "spt": 12}
    design, typed = abacus.design(site(layer, depth=4.5)), abacus.design(site(layer | {"cohesion": 0}, depth=4.5))
    assert not design.without_cohesion.members_hold
    assert design.without_cohesion.steel_kg_m == typed.members.quantities.steel_kg_m
    assert typed.without_cohesion is None
    assert "cohesion taken as zero" in str(design)


def test_a_site_with_counts_is_asked_for_its_water():
    stated = site({"soil": "sand", "spt": 10})
    silent = stated | {"trench": {"depth": 3, "width": 1.6}}
    assert [any("Was water met" in text for text in abacus.design(each).warnings) for each in (stated, silent)] == [
        False,
        True,
    ]


@pytest.mark.parametrize(
    ("layer", "message"),
    [
        ({"spt": 5}, "soil: is required beside spt"),
        ({"soil": "clay"}, "spt: is required"),
        ({"soil": "granite", "spt": 5}, "must name a clay"),
        ({"soil": "clay", "spt": 4.5}, "whole number of blows"),
        ({"soil": "clay", "spt": 5, "phi": 0}, "must be above 0"),
    ],
)
def test_a_layer_that_says_too_little_is_refused(layer, message):
    with pytest.raises(abacus.InputError, match=message):
        abacus.design(site(layer))
