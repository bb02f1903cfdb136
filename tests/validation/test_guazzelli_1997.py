"""Guazzelli, M. C. (1997). Projeto de escoramento de valas através de ábacos. MSc dissertation, USP.

Values are in tf and m, as published. "Recomputed" values come from an independent calculation of her method.
"""

import numpy as np
import pytest

import abacus
from abacus.inputs.catalogues.sections import pipe_length, pipe_widths, steel_sections, trench_tables
from solvers.earth.coefficients import caquot_kerisel
from solvers.members.allowable_stress import AllowableStress
from solvers.members.sections import Pole
from solvers.members.struts import strut_length
from solvers.members.wales import LAYOUTS, unit_effects
from solvers.walls.braced import EQUIPMENT_LOAD, strut_factors
from solvers.walls.many_levels import solve_beam
from sweeps.members import effects_of, wale_in_bending
from sweeps.trench import ChartTrench

SOURCE = "Guazzelli"
TRENCH = ChartTrench(4.5, "bottom", 17, 10, 1.5)
I_SECTIONS = ["I6", "I8", "I10", "I12", "I15", "I18"]


def example(struts, shape):
    wall = abacus.read(
        depth=4.5, struts=struts, thrust=6, shape=shape, water="bottom", cohesion=0.5, phi=25, units="tf"
    )
    return [wall.embedment_m, *np.divide([wall.moment_kNm_m, *wall.strut_forces_kN_m, wall.base_shear_kN_m], 10)]


def example_1():
    return zip(("E_min", "f", "M", "F", "V"), (TRENCH.least_thrust / 10, *example([1], "triangular")), strict=True)


def example_2():
    guess = solve_beam(TRENCH.load(60, "rectified", 1), [1, 2.5], 3).base_shear / 10
    values = (*example([1, 2.5], "rectified"), guess, TRENCH.resistance(5, 25, 3) / 10)
    return zip(("f", "M", "F1", "F2", "V", "Ci at 3 m", "resistance at 3 m"), values, strict=True)


def test_example_1_as_read_off_paper(published):
    for (name, value), expected in zip(example_1(), (3.44, 2.7, 6.3, 4.2, 2.0), strict=True):
        published(name, expected, value, relative=0.08)


def test_example_1_recomputed(published):
    for (name, value), expected in zip(example_1(), (3.4425, 2.681, 5.86, 4.023, 1.977), strict=True):
        published(name, expected, value, relative=0.002)


def test_example_2_as_read_off_paper(published):
    for (name, value), expected in zip(example_2(), (2.1, 1.0, 1.5, 4.1, 0.6, 0.5, 2.9), strict=True):
        published(name, expected, value, absolute=0.2)


def test_example_2_recomputed(published):
    for (name, value), expected in zip(example_2(), (2.082, 1.077, 1.323, 4.085, 0.592, 0.46, 2.94), strict=True):
        published(name, expected, value, absolute=0.005)


def test_example_2_members(published):
    """Her members, from the final stage alone. She reads I10 for the second wale, but it admits 2 % too little."""
    sections, layout = steel_sections(I_SECTIONS), LAYOUTS["3m"]
    i6, i8, *_ = sections
    code, effects = AllowableStress(), effects_of(layout, 3.0)
    _, moment, first, second, _ = 10 * np.array(example([1, 2.5], "rectified"))
    published("I6 spacing", 2.15, code.pile_moment(i6) / moment, relative=0.03)
    assert code.pile_moment(i6) < 3 * moment < code.pile_moment(i8)

    allowed = np.array([wale_in_bending(code, section, effects) for section in sections])
    assert [sections[np.argmax(allowed >= force)].name for force in (first, second)] == ["I8", "I12"]
    published("I10 wale", 4.0, allowed[2] / 10, absolute=0.05)

    length = strut_length(2.3, i8.height, i8.flange_thickness)
    published("strut length", 1.752, length, absolute=0.001)
    factors = strut_factors("rectified", 4.5, [1, 2.5])
    demands = np.array([factors[0] * first + EQUIPMENT_LOAD, factors[1] * second])
    published("strut demand", [3.5, 5.33], demands / 10, absolute=0.2)
    thin, pole, steel = (code.strut_force(strut, length) / effects.reaction for strut in (Pole(0.15), Pole(0.2), i6))
    assert thin < demands.max() < min(pole, steel)


def test_example_2_members_through_design(site):
    """The surcharge is raised to give her 60 kN/m. Her piles hold her load case, but not the actual pressures."""
    site["trench"]["surcharge"] = 12.15
    site["members"] = {"sections": I_SECTIONS, "layout": "3m", "pile_spacing": 3.0, "pile": "I8"}
    design = abacus.design(site, code="1997")
    assert design.final.thrust_kN_m == pytest.approx(60, abs=0.2)
    assert design.final.moment_kNm_m < 187.4e3 * 236e-6 / 3 < design.envelope.moment_kNm_m
    assert design.members.levels[1].wale == "I12"
    # Her I8 holds the top level until the second is taken out, a stage that she does not check.
    given = abacus.design(site | {"members": site["members"] | {"wales": ["I8", "I12"]}}, code="1997")
    assert given.members.levels[0].strut_length_m == pytest.approx(1.752, abs=0.001)
    balanced = max(case.envelope.strut_forces_kN_m[0] for case in given.cases)
    assert balanced / given.envelope.strut_forces_kN_m[0] * given.members.levels[0].wale_utilisation < 1


SHAPES = [  # §5.4: c and φ above and below the bottom, then f, M and F for each shape
    (
        (1, 10),
        (1, 10),
        {"actual": (10.54, 19.81, 6.86), "rectified": (10.27, 16.53, 7.21), "triangular": (10.41, 18.15, 7.03)},
    ),
    (
        (2, 10),
        (2, 10),
        {"actual": (0.63, 0.74, 0.31), "rectified": (0.34, 0.54, 0.82), "triangular": (0.45, 0.66, 0.63)},
    ),
    (
        (1, 15),
        (2, 10),
        {"actual": (1.3, 2.75, 1.52), "rectified": (0.85, 1.71, 2.38), "triangular": (1.07, 2.22, 1.96)},
    ),
]


@pytest.mark.parametrize("shape", ["actual", "rectified", "triangular"])
@pytest.mark.parametrize(("above", "below", "table"), SHAPES)
def test_pressure_shapes(published, above, below, table, shape):
    site = {
        "trench": {"depth": 4.5, "width": 2, "struts": [1], "water_depth": 4.5, "surcharge": 0, "wall": "continuous"},
        "layers": [{"thickness": 4.5, "unit_weight": 1.7, "cohesion": c, "phi": phi} for c, phi in (above, below)],
        "basis": {"shape": shape, "minimum_thrust": False},
    }
    wall = abacus.design(site, units="tf").final
    tolerance = {"absolute": 0.04, "relative": 0.006} if shape == "rectified" else {"absolute": 0.03}
    published(f"f, {shape}", table[shape][0], wall.embedment_m, absolute=0.02)
    published(f"M, {shape}", table[shape][1], wall.moment_kNm_m / 10, **tolerance)
    published(f"F, {shape}", table[shape][2], wall.strut_forces_kN_m[0] / 10, **tolerance)


MISSED = pytest.mark.xfail(strict=True, raises=AssertionError, reason="15.4 % for her 19, which is 3.6 points off")


@pytest.mark.parametrize(
    ("change", "water", "percents", "points"),
    [
        ({"surcharge": 20}, "bottom", {25: -7.1, 28: -5.3, 30: -4.6, 32: -3.7, 35: -3.5}, 1),
        ({"surcharge": 20}, "surface", {25: None, 28: None, 30: -3.8, 32: -3.4, 35: -2.9}, 1),
        ({"unit_weight": 19}, "bottom", {25: 12.5, 28: 12.0, 30: 11.0, 32: 10.8, 35: 10.6}, 3.5),
        ({"unit_weight": 19}, "surface", {25: None, 30: 18.2, 32: 17.0, 35: 13.1}, 3.5),
        pytest.param({"unit_weight": 19}, "surface", {28: 19}, 3.5, marks=MISSED),
    ],
)
def test_sensitivity(published, change, water, percents, points):
    """§5.2 and §5.3, scaled off paper at an unstated thrust that 15 tf/m reproduces. None is off her chart."""
    for phi, percent in percents.items():
        case = {
            "depth": 4.5,
            "struts": 1,
            "thrust": 150,
            "shape": "rectified",
            "water": water,
            "cohesion": 0,
            "phi": phi,
        }
        chart, changed = abacus.read(**case).embedment_m, abacus.read(**case, **change).embedment_m
        if percent is None:
            assert max(chart, changed) > 6
        else:
            published("change of f, %", percent, 100 * (chart - changed) / chart, absolute=points)


@pytest.mark.parametrize(
    ("layout", "spacing", "expected"),
    [
        ("3m", 1.5, (0.844, 2.563)),
        ("3m", 3.0, (0.563, 1.375)),
        ("2m-overhang", 1.5, (1.0, 2.383)),
        ("4m-overhang", 1.5, (1.141, 2.75)),
        ("3.45m", 2.0, (0.825, 2.02)),
    ],
)
def test_wale_coefficients_recomputed(published, layout, spacing, expected):
    published(f"M1 and R1, {layout}", expected, unit_effects(LAYOUTS[layout], spacing)[:2], relative=0.005)


def test_coefficient_table_and_its_mended_misprints():
    assert caquot_kerisel(30) == pytest.approx((0.30, 5.3))
    assert caquot_kerisel(26, 0.6 * 26)[0] == pytest.approx(0.46)
    assert caquot_kerisel(16, -0.4 * 16)[1] == pytest.approx(1.81)
    assert caquot_kerisel(25.5) == pytest.approx((0.365, 3.9))
    with pytest.raises(ValueError, match="off the table"):
        caquot_kerisel(45.1)


def test_trench_widths_pipe_lengths_and_soils():
    """Tables 1 to 7. Her table for iron and PVC drains is the first six rows of that for water mains."""
    assert (
        dict(pipe_widths("iron"))
        == dict(pipe_widths("pvc"))
        == {
            150: 0.85,
            200: 0.9,
            250: 0.95,
            300: 1.0,
            350: 1.05,
            400: 1.1,
            500: 1.2,
            600: 1.3,
            700: 1.65,
            800: 1.75,
            900: 1.85,
            1000: 1.95,
        }
    )
    inches = {round(diameter / 25.4): width for diameter, width in pipe_widths("steel")}
    assert inches == {
        28: 1.95,
        30: 2.0,
        32: 2.05,
        36: 2.15,
        40: 2.3,
        42: 2.35,
        48: 2.5,
        60: 2.8,
        72: 3.1,
        84: 3.4,
        100: 3.8,
    }
    assert dict(pipe_widths("clay")) == {150: 1.05, 200: 1.1, 250: 1.15, 300: 1.2, 350: 1.25, 400: 1.3, 450: 1.35}
    assert dict(pipe_widths("concrete")) == {
        300: 1.25,
        400: 1.35,
        500: 1.45,
        600: 1.75,
        700: 1.85,
        800: 1.95,
        900: 2.25,
        1000: 2.4,
        1100: 2.5,
        1200: 2.6,
        1500: 2.9,
    }
    pipes = [("iron", 800), ("iron", 900), ("clay", 300), ("concrete", 300), ("pvc", 300), ("steel", 900)]
    assert [pipe_length(*pipe) for pipe in pipes] == [6, 7, 1.5, 2, 6, 6]
    soils = {name: [soil["cohesion"], soil["phi"]] for name, soil in trench_tables()["soils"].items()}
    assert soils == {
        "fill": [[10, 10], [20, 20]],
        "alluvial_clay": [[5, 8], [15, 20]],
        "alluvial_sand": [[5, 5], [28, 28]],
        "sao_paulo_clay": [[20, 150], [20, 27]],
        "sao_paulo_sand": [[1, 3], [30, 35]],
        "resende_clay": [[25, 150], [20, 27]],
        "resende_sand": [[1, 5], [30, 35]],
    }
