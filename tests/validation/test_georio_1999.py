"""GeoRio (1999). Manual Técnico de Encostas, vol. 4: Ancoragens e Grampos. Ortigão and Sayão (eds).

The manual has no worked wedge or nail example. Those values are closed forms or an independent recalculation.
"""

import numpy as np
import pytest

import abacus
from solvers.anchors import nails
from solvers.anchors.tendons import TEST_FACTOR, bar_test_load
from solvers.anchors.wedge import Wedge

SOURCE = "GeoRio"
WALL = {"height": 10, "unit_weight": 18, "cohesion": 10, "phi": 30}


@pytest.mark.parametrize(
    ("bar", "strength", "test", "working"),
    [
        (32, 500, (350, 12), (200, 7)),
        (32, 850, (600, 16), (350, 2)),
        (32, 500, (360, 2), (200, 7)),
        (41, 750, (890, 2), (510, 1)),
    ],
)
def test_tendons(published, bar, strength, test, working):
    """Table 2.2, which is rounded to commercial values."""
    load = bar_test_load(bar / 1000, strength)
    published("test load", test[0], load, absolute=test[1])
    published("working load", working[0], load / TEST_FACTOR, absolute=working[1])


def test_bars_and_corrected_working_loads(published):
    published("Tn, Table 5.2", [141, 221], bar_test_load(np.array([0.02, 0.025]), 500), absolute=0.5)
    found = [abacus.calc("bond", tendon=name, bond=100) for name in ("CA25", "CA32t")]
    published("working load", [126.2, 148.6], [bond.working_load_kN for bond in found], absolute=0.05)
    assert found[0].bond_length_m == pytest.approx(230 / (np.pi * 0.1 * 100))
    assert abacus.calc("bond", tendon="CA32t", bond=100, published=True).working_load_kN == 160


def test_rock_bolts(published):
    """Chapter 5. The bolt counted as passive gives 1.04."""
    block = {"weight": 200, "plane": 40, "phi": 30, "angle": 60, "bolt_load": 220}
    bolts = abacus.calc("bolts", **block, published=True)
    published("deficit", 104.4, bolts.deficit_kN_m, absolute=0.05)
    published("ef and bolts per metre", [1.35, 0.35], [bolts.efficiency, bolts.bolts_per_m], absolute=0.005)
    published("spacing", 2.9, 1 / bolts.bolts_per_m, absolute=0.06)
    published("ef corrected", 1.04, abacus.calc("bolts", **block).efficiency, absolute=0.005)


def test_punching(published):
    """Annex 2: 100 kN on an area of 3444 cm² gives 0.41 MPa, against a limit of 1.13."""
    allowed = abacus.calc("punching", plate=0.2, depth=0.21, fck=25).anchor_load_kN
    published("limit, MPa", 1.13, 1.4 * allowed / 0.3444 / 1000, absolute=0.006)
    published("stress at 100 kN", 0.41, 1.125 * 100 / allowed, absolute=0.005)


@pytest.mark.parametrize(
    ("case", "fixed", "searched", "plane"),
    [
        ({"dip": 0, "safety": 1}, 251.2, 251.2, 60.0),  # Rankine and Bell
        ({"dip": 0}, 420.96, 427.04, 55.5),  # the same, with c and tan φ factored
        ({"dip": -20, "safety": 1, "cohesion": 0, "surcharge": 0, "crest": 15}, 312.1, 333.61, 51.1),  # Coulomb
        (
            {"dip": 0, "safety": 1, "cohesion": 0, "surcharge": 0, "seismic": 0.15},
            377.94,
            389.64,
            52.6,
        ),  # Mononobe-Okabe
        ({}, 556.29, 558.93, 62.8),
        ({"water": 5}, 600.34, 605.44, 64.0),
        ({"water": 10}, 732.49, 754.42, 69.4),
        ({"phi": 35, "crest": 20}, 567.78, 590.39, 54.2),
    ],
)
def test_wedge_recomputed(published, case, fixed, searched, plane):
    worst = abacus.calc("anchor", **WALL | case)
    published(
        "T on the fixed plane", fixed, abacus.calc("anchor", **WALL | case, published=True).force_kN_m, relative=0.002
    )
    published("T searched", searched, worst.force_kN_m, relative=0.002)
    published("plane", plane, worst.plane_deg, relative=0.002)


def test_wedge_limits(published):
    published(
        "T under a 30° crest, fixed plane",
        834.43,
        abacus.calc("anchor", **WALL, crest=30, published=True).force_kN_m,
        relative=0.002,
    )
    with pytest.raises(abacus.NoSolutionError, match="no anchor force is enough"):
        abacus.calc("anchor", **WALL, crest=30)
    with pytest.raises(abacus.NoSolutionError, match="too steep"):
        abacus.calc("anchor", **WALL, dip=25)
    published(
        "T at 20° dip",
        493.97,
        abacus.calc("anchor", **WALL, dip=20, surcharge=0, published=True).force_kN_m,
        relative=0.001,
    )
    culmann = Wedge(7.7298 * np.array([0.9999, 1.0001]), 18, 10, 30, 1, 0, face=70).worst()
    assert culmann.force[0] == 0 < culmann.force[1]
    published("Culmann's plane", 50, culmann.plane[1], relative=0.0001)
    sand = abacus.calc("anchor", **WALL | {"cohesion": 0})
    assert sand.anchorage_plane_deg == pytest.approx(np.degrees(np.arctan(np.tan(np.radians(30)) / 1.5)))


def test_unnailed_vertical_cut(published):
    """The classical stability numbers of the log spiral."""
    needed = nails.required_cohesion(np.tan(np.radians([0, 10, 20, 30, 40])), 0, 1)
    published("γH/c", [3.8313, 4.5828, 5.5049, 6.6869, 8.288], 1 / needed, relative=0.005)


@pytest.mark.parametrize(
    ("length", "density", "friction", "spiral", "plane"),
    [
        (0.6, 0.2, 0.4, 0.14196, 0.13722),
        (0.8, 0.3, 0.4, 0.092915, 0.089476),
        (1, 0.3, 0.4, 0.061575, 0.057712),
        (1.2, 0.2, 0.6, 0.020389, 0.016456),
    ],
)
def test_nailed_cut_recomputed(published, length, density, friction, spiral, plane):
    needed = nails.required_cohesion(friction, density, length)
    published("N", spiral, needed, relative=0.01)
    assert needed > plane
    soil = {
        "height": 10,
        "unit_weight": 18,
        "cohesion": 180 * 1.5 * spiral,
        "phi": np.degrees(np.arctan(1.5 * friction)),
    }
    published(
        "FS", 1.5, abacus.calc("nails", **soil, length_ratio=length, density=density).safety_factor, relative=0.002
    )


@pytest.mark.parametrize("length", [0.6, 1.2])
def test_the_nail_search_finds_what_a_much_finer_one_does(monkeypatch, length):
    case = np.linspace(0.1, 1, 10), np.array([[0.1], [0.3], [0.6], [1.0]]), length
    found = np.maximum(nails.required_cohesion(*case), 0)
    monkeypatch.setattr(nails, "_FIRST_TRIALS", 70)
    monkeypatch.setattr(nails, "_CHORDS", 120)
    assert found == pytest.approx(np.maximum(nails.required_cohesion(*case), 0), abs=1.2e-4)
