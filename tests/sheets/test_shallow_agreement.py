"""TD and BX, read off the page, against `abacus design` of the same trench."""

import re
from functools import cache

import numpy as np
import pytest

import abacus
from abacus.inputs.catalogues.timber_types import timber_types
from tests.sheets.test_shallow_sheets import Printed

SLACK = 0.002  # of a reading off the page
CHARTED = [name for name, kind in timber_types().items() if kind.charted]
SOILS = [(0, 30), (5, 15), (10, 10), (10, 20), (20, 15)]
# Just past 2.19 and 3.19 m, a level is added over the largest pipe, and the foot levers most.
DEPTHS = (1.6, 1.9, 2.195, 2.2, 2.7, 3.2, 4.0)


def designed(wall, depth, layers, *, timber="heavy-0.9", code="nbr", bore=0, loads=(), **trench):
    site = {
        "trench": {"depth": depth, "width": 1.5, "surcharge": 10, "wall": wall} | trench,
        "layers": layers,
        "loads": list(loads),
        "members": {"timber": timber} if wall == "timber" else {},
    }
    return abacus.design(site | ({"pipe": {"diameter": bore}} if bore else {}), code=code).to_dict()[wall]


def soil(cohesion, phi, weight=17, **more):
    return {"unit_weight": weight, "cohesion": cohesion, "phi": phi, **more}


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    @cache
    def sheet(name, code="nbr"):
        return Printed(tmp_path_factory.mktemp("sheet"), name, f'grid.members.code = "{code}"')

    return sheet


@cache
def rating(sheet, name, bracketed=False):
    if not bracketed:
        return sheet.rating(name if timber_types()[name].chosen else f"{name} (never)")
    plain, in_brackets = re.search(rf" {name} \d.*? × 100 ([\d.]+)(?: \(([\d.]+)\))?", sheet.text).groups()
    return float(in_brackets or plain)


def overuse(sheet, pressure, name, timber, bracketed=False):
    """How much of a type `design` uses, over what the sheet says. At most 1, a type that just serves there passes."""
    return timber["pressure_kPa"] / timber["rating_kPa"] * rating(sheet, name, bracketed) / pressure


@pytest.mark.parametrize(("cohesion", "phi"), SOILS)
def test_the_box_ratings_agree(printed, cohesion, phi):
    for depth in (1.3, 2.2, 3.1, 3.9):
        exact = designed("box", depth, [soil(cohesion, phi)])["rating_kPa"]
        assert printed(f"BX-{cohesion}").read(f"{phi}°", depth) == pytest.approx(exact, rel=SLACK)


@pytest.mark.parametrize(("cohesion", "phi"), SOILS)
def test_no_type_is_overrated_with_the_pipe_a_smaller_one_or_none(printed, cohesion, phi):
    sheet, found = printed(f"TD-{cohesion}"), []
    for depth in DEPTHS:
        # Its wales govern one, and its boards the other.
        for name in ("heavy-0.9", "continuo-0.9"):
            timbers = (designed("timber", depth, [soil(cohesion, phi)], timber=name, bore=dn) for dn in (0, 150, 300))
            found += [overuse(sheet, sheet.read(f"{phi}°", depth), name, timber) for timber in timbers]
    assert 0.95 < max(found) <= 1


@pytest.mark.parametrize("code", ["nbr", "1997"])
def test_each_rating_is_the_designs_at_the_worst_depth(printed, code):
    for name in CHARTED:
        exact = designed("timber", 2.2, [soil(30, 25)], timber=name, code=code, bore=300)["rating_kPa"]
        assert 0.95 * exact < rating(printed("TD-30", code), name) <= exact


def test_the_sheet_places_the_levels_as_the_design_does(printed):
    assert "up to DN 300, with the centre of the lowest struts 0.79 m above the bottom" in printed("TD-10").text
    assert designed("timber", 2.19, [soil(10, 20)], bore=300)["levels_m"] == pytest.approx([0.4, 2.19 - 0.79])


def side_load(random, printed, depth):
    """A load, and the σ that EL's notes give it."""
    kind, near = str(random.choice(["strip", "line", "point"])), random.uniform(0.4, 2.5)
    sheet = printed(f"EL-{kind}")
    if kind == "strip":
        load = {"pressure": random.uniform(5, 40), "far": near + 1.2 * depth}
        return load | {"kind": kind, "near": near}, load["pressure"] * sheet.read("1.2", near / depth, 1)
    force, (label, power) = random.uniform(10, 100), ("Q", 1) if kind == "line" else ("0", 2)
    peak = max(force / height**power * sheet.read(label, near / height, 1) for height in (depth, 1.25))
    return {"kind": kind, "near": near, "force": force}, peak


def other_ground(printed, number):
    """How far `design` exceeds TD and BX, on a seeded site that takes some of their notes."""
    random = np.random.default_rng([18, number])
    (cohesion, phi), weight = SOILS[random.integers(len(SOILS))], random.choice([17, 20])
    depth = random.choice([1.6, 2.2, 3.2, random.uniform(1.6, 3.4)])
    is_wet, is_loaded, is_clay, is_layered = random.random(4) < 0.4
    head, surcharge = is_wet * random.uniform(0, depth), random.choice([0, 10, 10, 30])
    load, peak = side_load(random, printed, depth) if is_loaded and not is_clay else (None, 0)
    strength = random.uniform(11, 30)
    layers = [soil(cohesion, phi, weight, **({"undrained_strength": strength} if is_clay else {}))]
    if is_layered:
        layers = [soil(cohesion + 20, phi + 5), *layers][:: random.choice([1, -1])]
        layers[0]["thickness"] = random.uniform(0.3, depth - 0.1)
    added = 10 * head + np.tan(np.radians(45 - phi / 2)) ** 2 * max(surcharge - 10, 0) + peak
    least = is_clay * (weight * depth + surcharge - 2 * strength)
    timber, box = (printed(f"{family}-{cohesion}") for family in ("TD", "BX"))
    p, needed = (max(sheet.read(f"{phi}°", depth * weight / 17) + added, least) for sheet in (timber, box))

    site = {"surcharge": surcharge, "water_depth": depth - head, "loads": [load] if load else []}
    name, bore = str(random.choice(CHARTED)), int(random.choice([0, 200, 300, 300]))
    lined = designed("timber", depth, layers, timber=name, bore=bore, **site)
    is_soft = is_clay and weight * depth + surcharge > 4 * strength
    hired = designed("box", depth, layers, **site)["rating_kPa"]
    return overuse(timber, p, name, lined, bool(is_wet or is_soft)), hired / needed


def test_the_notes_for_other_ground_are_safe(printed):
    found = np.array([other_ground(printed, number) for number in range(200)])
    assert np.argwhere(found > 1 + SLACK).tolist() == []
