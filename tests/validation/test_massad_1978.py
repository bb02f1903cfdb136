"""Massad, F. (1978). Efeito da temperatura nos empuxos de terra sobre escoramentos de valas. Doctoral thesis, USP.

Values are in tf, m and °C, as published.
"""

import numpy as np
import pytest

import abacus
from solvers import thermal

SOURCE = "Massad"
AREA = 0.0154
SECTION_6 = {
    "area": 154,
    "wall_height": 18,
    "depth": 15.4,
    "spacing": 2,
    "length": 13.3,
    "struts": [2.5, 7, 12.2],
    "soil_factor": 4.2,
}


def test_stiffness_ratio(published):
    """Eq. VI-4; Table III-1."""
    published("η", 2.37, thermal.stiffness_ratio(AREA, 12.1, 2.5, 12.9, 6), absolute=0.015)
    published("η", 1.34, abacus.calc("thermal", **SECTION_6).stiffness_ratio, absolute=0.015)
    published("P", 3.557, thermal.restrained_gradient(AREA) / 10, absolute=0.001)


@pytest.mark.parametrize(
    ("ratio", "struts", "gradients", "printed_tolerance"),
    [
        (2.37, [1.5, 5.64], [0.19, 0.31], 0.03),
        (1.34, [2.5, 7.0, 12.2], [0.21, 0.33, 0.48], 0.03),
        (0.58, [1.7, 4.25, 7.3, 10.9, 14.6, 19.0], [0.31, 0.39, 0.48, 0.59, 0.7, 0.83], 0.08),
        (1.08, [1.3, 3.1, 7.0], [0.4, 0.45, 0.56], 0.03),
    ],
)
def test_flexible_walls(published, ratio, struts, gradients, printed_tolerance):
    """Table III-1 follows a divisor of 120; the printed 140 gives more at the upper levels."""
    tabulated, printed = (thermal.level_gradients(AREA, ratio, struts, False, divisor) / 10 for divisor in (120, 140))
    published("G max", gradients[-1], printed[-1], absolute=0.01)
    published("G, divisor 120", gradients, tabulated, absolute=0.015)
    published("G, divisor 140", gradients, printed, absolute=printed_tolerance)
    assert (printed >= tabulated).all()


def test_rigid_walls(published):
    published("G", 0.85, thermal.level_gradients(0.0161, 2.29, [5], True) / 10, absolute=0.02)
    upper, lower = thermal.level_gradients(0.03, 2.78, [2, 9], True) / 10
    published("G", [1.41, 1.41], [upper, lower], absolute=0.045)
    published("G/P", 0.21, thermal.largest_share(2.78, True), absolute=0.005)
    published("load at 30 °C", 44, 30 * lower, absolute=0.6)


def test_thermal_loads(published):
    """Ch. VIII §3."""
    loads = 30 * thermal.level_gradients(AREA, 1.34, SECTION_6["struts"], False, thermal.TABULATED_DIVISOR) / 10
    published("load", [6.3, 9.9, 14.4], loads, absolute=0.45)
    assert abacus.calc("thermal", **SECTION_6, published=True).thermal_loads_kN == pytest.approx(10 * loads, rel=0.02)
    published("sum by level", 30.6, loads.sum(), absolute=0.7)
    published("sum at G max", 43.2, 3 * loads[-1], absolute=0.35)


@pytest.mark.parametrize(
    ("cut", "struts", "gradients", "loads", "after_removal", "earth"),
    [
        ((0.076, 1.5, 8.9, 2.5), [1.5, 5.64], [0.19, 0.31], [13, 19], (21, 0.9), 16.6),
        ((0.071, 1.58, 15.4, 2), [2.5, 7, 12.2], [0.21, 0.33, 0.48], [18, 26, 29], (35, 1.8), 42.2),
        (
            (0.108, 1.78, 22.6, 2),
            [1.7, 4.25, 7.3, 10.9, 14.6, 19],
            [0.31, 0.39, 0.48, 0.59, 0.7, 0.83],
            [28, 36, 44, 50, 57, 60],
            (76, 0.9),
            None,
        ),
    ],
)
def test_design_loads(published, cut, struts, gradients, loads, after_removal, earth):
    """Tables VIII-2 and VIII-3. cut: p_max/(γH), γ, H and t."""
    ratio, weight, depth, spacing = cut

    def design(levels, warm):
        return thermal.design_load(weight * depth * spacing * thermal.tributary_heights(levels, depth), warm, ratio)

    published("strut load", loads, design(struts, 30 * np.array(gradients)), absolute=0.9)
    published(
        "with the lowest out", after_removal[0], design(struts[:-1], 30 * gradients[-1])[-1], absolute=after_removal[1]
    )
    if earth:
        published("sum of earth loads", earth, design(struts, 0).sum(), relative=0.03)


def test_sensitivity(published):
    """Ch. VI §5: the change of G max, in percent, from G/P = 0.4 on a rigid wall."""

    def change(area=1, length=1, soil=1):
        return 100 * (area * thermal.largest_share(0.5 * area * soil / length, True) / 0.4 - 1)

    published("doubling Sa, l and β", [67, 11, -17], [change(area=2), change(length=2), change(soil=2)], absolute=0.5)


def test_a_level_whose_formula_goes_negative_takes_the_largest_gradient():
    found = abacus.calc("thermal", **SECTION_6 | {"length": 2, "unit_weight": 16})
    assert found.gradients_kN_C[0] == found.gradients_kN_C[-1] > 0
    assert len(found.warnings) == 2
    assert found.design_loads_kN[0] == pytest.approx(0.1 * 16 * 15.4 * 2 * 3.5 + found.thermal_loads_kN[0])
