"""Properties of the wall solvers, on seeded random cases."""

import numpy as np
import pytest

from solvers.earth.pressures import Ground, above_bottom, below_bottom, shaped_thrust
from solvers.roots import bracketed_root, cubic_root
from solvers.walls.braced import solve_wall, strut_factors
from solvers.walls.many_levels import solve_beam
from solvers.walls.solution import internal_forces

LOW, HIGH = (4.5, 0, 20, 0, 40, 0), (8, 30, 45, 12, 300, 30)
DEPTH, COHESION, PHI, WATER, THRUST, SURCHARGE = np.random.default_rng(7).uniform(LOW, HIGH, (400, 6)).T
SHAPES = ["rectified", "triangular"]
LEVELS = [[], [1.0], [1.0, 2.5], [0.5, 1.5, 2.5], [0.0, 1.0, 2.0, 3.0]]


def solve(struts, shape, thrust=THRUST, cohesion=COHESION, water=WATER, surcharge=SURCHARGE, factor=1.5, phi=PHI):
    load = shaped_thrust(thrust, shape, DEPTH, struts[0] if struts else 1.0)
    net = below_bottom(Ground.uniform(17, cohesion, phi, water, surcharge), DEPTH).net(factor)
    return load, net, solve_wall(load, net, struts)


@pytest.mark.parametrize("shape", SHAPES)
def test_one_level_is_in_equilibrium_and_its_moment_is_the_largest(shape):
    load, net, wall = solve([1.0], shape)
    assert wall.solved.all()
    whole, toe = load.then(net), DEPTH + wall.embedment
    assert np.abs(internal_forces(whole, [1.0], wall.strut_forces, toe)).max() < 1e-5
    assert wall.strut_forces[0] + wall.base_shear == pytest.approx(THRUST)
    along = np.abs(internal_forces(whole, [1.0], wall.strut_forces, np.linspace(0, toe, 800))[1]).max(axis=0)
    assert (along <= wall.moment + 1e-9).all()
    assert along == pytest.approx(wall.moment, rel=1e-4)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("struts", LEVELS[2:])
def test_many_levels_are_in_equilibrium(struts, shape):
    load, net, wall = solve(struts, shape)
    supports, reactions = [*struts, DEPTH + 0.6 * wall.embedment], [*wall.strut_forces, wall.base_shear]
    assert np.abs(internal_forces(load, supports, reactions, DEPTH + 40)).max() < 1e-6
    assert wall.base_shear == pytest.approx(-net.integral(DEPTH + wall.embedment), abs=1e-6)


@pytest.mark.parametrize("struts", LEVELS)
@pytest.mark.parametrize(
    "worse",
    [
        {"thrust": 1.1 * THRUST},
        {"cohesion": 0.8 * COHESION},
        {"phi": PHI - 1},
        {"surcharge": SURCHARGE + 5},
        {"factor": 1.7},
    ],
)
def test_worse_ground_or_more_load_needs_more_embedment(struts, worse):
    assert (solve(struts, "triangular", **worse)[2].embedment >= solve(struts, "triangular")[2].embedment - 1e-9).all()


def test_more_thrust_gives_more_moment_and_strut_force():
    less, more = solve([1.0], "rectified")[2], solve([1.0], "rectified", thrust=1.1 * THRUST)[2]
    assert (more.moment > less.moment).all()
    assert (more.strut_forces[0] > less.strut_forces[0]).all()


@pytest.mark.parametrize("struts", LEVELS)
def test_no_solution_is_flagged_and_never_a_finite_number(struts):
    wall = solve(struts, "triangular", phi=np.where(np.arange(400) % 2, 10, PHI), cohesion=0, factor=3)[2]
    assert not wall.solved[1::2].any()
    assert wall.solved.any()
    for values in (wall.embedment, wall.moment, wall.base_shear, *wall.strut_forces):
        assert (np.isfinite(values) == wall.solved).all()
        assert not np.isnan(values).any()


def test_a_case_gives_the_same_alone_as_among_others():
    together = solve([1.0, 2.5], "rectified")[2]
    for n in range(0, 400, 57):
        net = below_bottom(Ground.uniform(17, COHESION[n], PHI[n], WATER[n], SURCHARGE[n]), DEPTH[n]).net(1.5)
        alone = solve_wall(shaped_thrust(THRUST[n], "rectified", DEPTH[n], 1.0), net, [1.0, 2.5])
        assert alone.embedment == pytest.approx(together.embedment[n], abs=1e-8)


def test_two_equal_spans_under_a_uniform_load():
    beam = solve_beam(shaped_thrust(80.0, "rectified", 8.0, 0.0), [0.0, 4.0], 0.0)
    assert [*beam.strut_forces, beam.base_shear] == pytest.approx([15, 50, 15])
    assert beam.moment == pytest.approx(10 * 4**2 / 8)


def test_the_tension_zone_carries_nothing():
    active = above_bottom(Ground.uniform(20, 10, 30, np.inf, 0), 5.0).active
    crack = 2 * 10 / (20 * np.sqrt(0.3))
    assert active.resultant() == pytest.approx(0.3 * 20 * (5 - crack) ** 2 / 2)


@pytest.mark.parametrize(
    ("shape", "struts", "factors"),
    [
        ("triangular", [1, 3], [1, 1]),
        ("rectified", [3], [1]),
        ("rectified", [1, 1.9], [1, 1]),
        ("rectified", [1, 4], [1, 1.3]),
        ("rectified", [1, 4.1], [1.3, 1.3]),
        ("rectified", [1, 1.5, 4.5, 5], [1, 1.3, 1.3, 1]),
    ],
)
def test_strut_factors(shape, struts, factors):
    assert strut_factors(shape, 6.0, struts) == factors


@pytest.mark.parametrize("finder", [bracketed_root, cubic_root])
def test_roots_of_cubics_with_known_roots(finder):
    root, before, after = np.random.default_rng(3).uniform((0.01, 0.001, 0.001), (29, 5, 5), (500, 3)).T
    found = finder(lambda x: (root - x) * (x + before) * (30 + after - x), np.zeros(500), np.full(500, 30.0))
    assert found == pytest.approx(root, abs=1e-8)
