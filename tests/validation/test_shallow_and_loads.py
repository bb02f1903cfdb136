"""Loads beside the trench, and shallow trenches.

Caltrans, Trenching and Shoring Manual (2011, rev. 2025), Table 5-2 and eqs. 5-1-2 to 5-1-18; 29 CFR 1926 Subpart P,
Appendix C. Both were read in third parties' reproductions. The rest are closed forms and independent calculations.
"""

import numpy as np
import pytest

from abacus.inputs.catalogues.timber_types import timber_types
from solvers.earth.coefficients import rankine
from solvers.earth.cracks import standing_depth
from solvers.earth.pressures import Ground, Layer
from solvers.earth.side_loads import Line, Point, Strip, peak_pressure, side_diagram, side_pressure
from solvers.members.allowable_stress import AllowableStress
from solvers.shallow import pressure, timbering
from solvers.shallow.timbering import TimberStresses

SOURCE = "Caltrans, OSHA"
FOOT, INCH, PSF = 0.3048, 0.0254, 0.04788


def ground(weight, cohesion, phi, surcharge, water=np.inf):
    return Ground([Layer(0.0, weight, cohesion, *rankine(phi))], water, surcharge)


def test_a_lane_and_a_truck(published):
    lane = side_pressure([Strip(300, 3, 15)], np.array([2, 4, 10]), 10)
    published("lane, psf", (150.1, 171.5, 96.4), lane, relative=0.002)
    wheels = [Point(4000, 6, along=-14), Point(16_000, 6), Point(16_000, 6, along=14)]
    published("wheels, psf", (108.22, 71.808), side_pressure(wheels, np.array([6, 8]), 10), relative=0.01)


def test_thrusts_and_peaks_recomputed(published):
    spoil, footing, wheel = Strip(17, 1, 3), Line(50, 1.5), Point(50, 1)
    published("spoil", (15.054, 7.1929), (spoil.thrust(3), peak_pressure([spoil], 3)), relative=0.002)
    published("footing", (25.6, 13.856), (footing.thrust(3), peak_pressure([footing], 3)), relative=0.002)
    published("wheel's peak", 9.0021, peak_pressure([wheel], 3), relative=0.002)
    published("wheel's thrust", 13.1, wheel.thrust(3), absolute=0.05)
    published("endless strip", (10, 10), side_pressure([Strip(10, 0, 1e6)], np.array([0.5, 3]), 3), relative=0.001)
    for load in (spoil, footing, wheel, Line(50, 0.5), Strip(100, 0.5, 1.5, depth=1)):
        diagram = side_diagram([load], np.linspace(0, 3, 9), 3)
        assert diagram.resultant() == pytest.approx(load.thrust(3 - load.depth), rel=0.001)


@pytest.mark.case("OSHA's pressures")
def test_oshas_pressures(published):
    found = [pressure.osha_pressure(soil, 13 * FOOT) / PSF for soil in "AC"]
    published("Pa, psf", (397, 1112), found, relative=0.005)


@pytest.mark.parametrize(
    ("soil", "feet", "strut", "wale", "centres", "expected"),
    [
        ("A", (15, 8, 4), (4, 6), (8, 8), 4, (447, 4.5202, 11.095, 44.38)),
        ("B", (15, 6, 5), (6, 6), (8, 8), 2, (747, 4.7212, 13.037, 57.942)),
        ("C", (10, 6, 5), (6, 8), (10, 8), 0.5, (872, 4.1334, 9.7398, 16.909)),
    ],
)
@pytest.mark.case("stresses in OSHA's timber recomputed")
def test_stresses_in_oshas_timber_recomputed(published, soil, feet, strut, wale, centres, expected):
    depth, s, v = np.multiply(feet, FOOT)
    kind = timbering.TimberType(
        "", 2 * INCH, 6 * INCH, centres * FOOT, tuple(np.multiply(wale, INCH)), 0.2, s, v, "open"
    )
    p, unit = (
        pressure.osha_pressure(soil, depth),
        timbering.unit_stresses(kind, 0.6, timbering.by_tributary_height(kind)),
    )
    # The rating is straight in the strut's capacity, so its slope gives the force without the equipment's share.
    boards, stresses = timbering.by_tributary_height(kind), TimberStresses(*[1.0] * len(TimberStresses._fields))
    weak, strong = timbering.pressure_limits(kind, stresses, np.array([100.0, 101.0]), 0.6, boards, 0.0)["strut"]
    in_strut = p / (strong - weak) / np.prod(np.multiply(strut, INCH))
    found = p / PSF, in_strut / 1000, p * unit.wale_bending / 1000, p * unit.board_bending / 1000
    published("psf, and MPa in strut, wale and board", expected, found, relative=0.005)


@pytest.mark.parametrize(
    ("depth", "soil", "strength", "expected"),
    [
        (3, (19, 0, 28, 10), np.inf, (16.987, 24.189)),
        (2.5, (19, 15, 20, 0), np.inf, (13, 13)),
        (3, (20, 0, 28, 10, 1), np.inf, (35.61, 38.052)),
        (4, (17, 5, 15, 10), 10, (38, 38.252)),
    ],
)
def test_uniform_pressures_recomputed(published, depth, soil, strength, expected):
    found = pressure.shallow_pressure(ground(*soil), depth, strength=strength)
    published("p and box", expected, (found.uniform, found.box_rating), relative=0.002)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("pontaleteamento", (1.92, 5.6889, 138.67, 32.889)),
        ("descontinuo", (8.1, 24, 5.2675, 7.9012, 138.67, 32.889)),
        ("especial", (55.556, 88.889, 10.535, 11.852, 138.67, 32.889)),
        ("heavy", (55.556, 88.889, 30.864, 18.519, 138.67, 30.505)),
    ],
)
def test_ratings_recomputed(published, name, expected):
    kind, code = timber_types()[name], AllowableStress()
    strut, boards = code.timbering_strut(kind.strut, 1.5), timbering.by_tributary_height(kind)
    # The recomputation has the plant on the most loaded level.
    limits = timbering.pressure_limits(
        kind, code.timber_stresses, strut, 0.6, boards._replace(top_height=boards.carried_height)
    )
    published(name, expected, list(limits.values()), relative=0.002)


def test_standing_depth_recomputed(published):
    published("z0", 1.7287, standing_depth(ground(19, 15, 20, 10)), relative=0.002)
