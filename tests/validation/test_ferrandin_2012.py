"""Ferrandin, E. R. (2012). Análise e dimensionamento de cortinas de estacas moldadas no local. UTFPR.

"Recomputed" values come from an independent calculation of the same equations.
"""

import numpy as np
import pytest

import abacus
from solvers import concrete
from solvers.cantilever import solve_cantilever

SOURCE = "Ferrandin"
WALL = {"height": 3, "unit_weight": 13, "phi": 28.8, "spacing": 0.75}
PILE = {"diameter": 0.3, "bars": 8, "bar": 12.5, "fck": 20}


def test_worked_example(published):
    """§5.5 and §6."""
    wall, bare = (abacus.calc("cantilever", **WALL, cohesion=c, published=True) for c in (1, 0))
    published("F", [2.67, 3.15], [wall.embedment_m, bare.embedment_m], absolute=0.02)
    published("Mk", [25.13, 36.27], [wall.moment_kNm, bare.moment_kNm], absolute=0.03)
    published("upper Vk", 13.73, wall.shear_kN, absolute=0.03)
    published("Md and Vd", [35.18, 19.22], [wall.design_moment_kNm, wall.design_shear_kN], absolute=0.04)
    published("rise of M, %", 44.32, 100 * (bare.moment_kNm / wall.moment_kNm - 1), absolute=0.1)
    published("rise of F, %", 18, 100 * (bare.embedment_m / wall.embedment_m - 1), absolute=1)


def test_walls_recomputed(published):
    wall = solve_cantilever(3, 13, 1, 28.8, 0, 1)
    found = [wall.moment_depth, wall.pivot_depth, wall.embedment - wall.pivot_depth, 0.75 * wall.shear]
    published("Y, X, Z and pivot shear", [1.3382, 2.3977, 0.27637, 41.207], found, relative=0.001)
    for cohesion, expected in ((0, (4.4359, 206.74, 208.46)), (5, (2.9233, 82.873, 116.56))):
        wall = solve_cantilever(4, 18, cohesion, 30, 10, 1)
        published("F, M and V under surcharge", expected, [wall.embedment, wall.moment, wall.shear], relative=0.001)


def test_sand_recomputed_and_in_closed_form(published):
    phi = np.array([20, 25, 30, 35, 40.0])
    wall, kp = solve_cantilever(1, 1, 0, phi, 0, 1), np.tan(np.radians(45 + phi / 2)) ** 2
    published("F/H", [1.746, 1.2879, 0.98143, 0.76198, 0.5972], wall.embedment, relative=0.001)
    published("X/H", [1.557, 1.1492, 0.87776, 0.68419, 0.53922], wall.pivot_depth, relative=0.001)
    published("V/(γH²)", [0.86939, 0.6896, 0.56802, 0.47939, 0.41101], wall.shear, relative=0.001)
    assert wall.moment_depth == pytest.approx(1 / (kp - 1))
    assert wall.moment == pytest.approx(1 / kp / (6 * (1 - 1 / kp) ** 2))
    point_reaction = 1 / (kp ** (2 / 3) - 1)
    assert ((wall.pivot_depth < point_reaction) & (point_reaction < wall.embedment)).all()


def test_shear_and_moment_vanish_at_the_toe_of_a_factored_wall():
    height, weight, cohesion, surcharge, factor = 4, 18, 5, 10, 1.5
    wall = solve_cantilever(height, weight, cohesion, 30, surcharge, factor)
    edges = np.linspace(0, height + wall.embedment, 400_001)
    z, step = (edges[1:] + edges[:-1]) / 2, edges[1]
    behind, before = surcharge + weight * z, weight * (z - height)
    active = [stress / 3 - 2 * cohesion / np.sqrt(3) for stress in (behind, before)]
    passive = [(3 * stress + 2 * cohesion * np.sqrt(3)) / factor for stress in (behind, before)]
    net = np.select(
        [z < height, z < height + wall.pivot_depth],
        [np.maximum(active[0], 0), active[0] - passive[1]],
        passive[0] - active[1],
    )
    assert abs(net.sum() * step) < 0.02
    assert abs((net * z).sum() * step) < 0.2


def test_the_default_is_safer_than_the_source():
    safe, source = (abacus.calc("cantilever", **WALL, cohesion=1, published=flag) for flag in (False, True))
    assert safe.embedment_m > 1.25 * source.embedment_m
    assert safe.shear_kN > 2.5 * source.shear_kN


def test_no_thrust_and_no_solution_are_explicit():
    assert "no thrust" in abacus.calc("cantilever", **WALL, cohesion=50).warnings[0]
    with pytest.raises(abacus.NoSolutionError):
        abacus.calc("cantilever", **WALL | {"phi": 0}, cohesion=5)


def test_pile_shear(published):
    """§5.5.3. The source doubles Vc, and its table misprints the stirrup ratio of C45 as 0.1580."""
    shear = concrete.shear_resistance(0.264, 20)
    published("VRd2", 194.15, shear.crushing, absolute=0.15)
    published("Vsw min", 18.93, shear.per_stirrup_area * shear.least_stirrups, absolute=0.03)
    published(
        "Asw min and spacing", [2.33, 15.84], [1e4 * shear.least_stirrups, 100 * shear.widest_spacing], absolute=0.01
    )
    published("fctd", 1.11, shear.concrete / (0.6 * np.pi * 0.264**2 / 4) / 1000, absolute=0.01)
    ratios = 100 * concrete.shear_resistance(1.0, np.array([20, 25, 30, 35, 40, 45, 50])).least_stirrups
    published("stirrup ratio, %", [0.0884, 0.1026, 0.1159, 0.1284, 0.1404, 0.1518, 0.1629], ratios, absolute=0.0001)
    published("Vc corrected", 36.299, shear.concrete, absolute=0.001)
    published("Vc as published", 71.95, abacus.calc("pile", **PILE, published=True).concrete_shear_kN, relative=0.01)
    published("VRd corrected", 55.2, abacus.calc("pile", **PILE).shear_capacity_kN, absolute=0.1)


def test_pile_bending_recomputed(published):
    both = concrete.bending_capacity(0.3, 8, 0.0125, 0.03, 20, np.array([0, 0.5]))
    published("MRd", [40.639, 39.336], both, relative=0.001)
    assert 35.18 < abacus.calc("pile", **PILE).bending_capacity_kNm <= both.min() + 1e-9
