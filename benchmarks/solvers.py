"""The wall solvers on 100,000 cases at once, beside peers that take one at a time, with the results compared."""

import time
from collections.abc import Callable
from types import SimpleNamespace

import numpy as np
from Pynite import FEModel3D
from soe.free_earth import LayeredProfile, solve_about_support

from benchmarks.processes import report
from solvers.earth.coefficients import caquot_kerisel
from solvers.earth.pressures import WATER_UNIT_WEIGHT, Ground, above_bottom, below_bottom, shaped_thrust
from solvers.walls.many_levels import NOTIONAL_SUPPORT, solve_beam
from solvers.walls.one_level import solve_one_level

CASES, SAMPLE = 100_000, 100


def _timed(work: Callable[[], object], count: int) -> tuple[float, np.ndarray]:
    """The median of five runs, in seconds per case."""
    times = []
    for _ in range(5):
        start = time.perf_counter()
        results = work()
        times.append(time.perf_counter() - start)
    return float(np.median(times)) / count, np.array(results)


def _compare(what: str, peer: str, ours: Callable[[], object], theirs: Callable[[int], object], target: int) -> None:
    (fast, mine), (slow, other) = _timed(ours, CASES), _timed(lambda: [theirs(n) for n in range(SAMPLE)], SAMPLE)
    difference = np.abs(mine[:, :SAMPLE].T / other - 1).max()
    assert difference < 2e-3, difference
    figure = f"{fast * 1e6:.1f} µs each; {peer} {slow * 1e3:.1f} ms: {slow / fast:,.0f}×, equal within {difference:.0e}"
    report(what, figure, f"{target:,}×", slow / fast >= target)


def one_level() -> None:
    """Actual pressures and no safety factor, where the two methods coincide. Both start from the soil."""
    depth, cohesion, phi = np.random.default_rng(1).uniform((3.5, 0, 20), (6.5, 10, 35), (CASES, 3)).T.copy()

    def ours() -> object:
        ground = Ground.uniform(17.0, cohesion, phi, depth, 10.0)
        wall = solve_one_level(above_bottom(ground, depth).active, below_bottom(ground, depth).net(1.0), 1.0)
        return wall.embedment, wall.strut_forces[0], wall.moment

    ka, kp = caquot_kerisel(phi)

    def theirs(n: int) -> object:
        layer = SimpleNamespace(thickness=50, unit_weight=17, cohesion=cohesion[n], friction_angle=phi[n])
        profile = LayeredProfile([layer], depth[n], 10, depth[n], gamma_w=WATER_UNIT_WEIGHT, Ka=ka[n], Kp=kp[n])
        wall = solve_about_support(profile, 1.0, FS=1.0)
        return wall.D, wall.support_load, wall.max_moment

    _compare("One-level walls", "`soe.free_earth`", ours, theirs, 5000)


def two_levels() -> None:
    depth, thrust, embedment = np.random.default_rng(2).uniform((4.5, 40, 0.5), (6, 200, 5), (CASES, 3)).T.copy()

    def ours() -> object:
        beam = solve_beam(shaped_thrust(thrust, "rectified", depth, 1.0), [1.0, 3.0], embedment)
        return *beam.strut_forces, beam.base_shear, beam.moment

    def theirs(n: int) -> object:
        model, pressure = FEModel3D(), -thrust[n] / (depth[n] - 0.5)
        for name, at in zip("ABCD", (0, 1, 3, depth[n] + NOTIONAL_SUPPORT * embedment[n]), strict=True):
            model.add_node(name, at, 0, 0)
            model.def_support(name, True, name != "A", True, True, True, False)
        model.add_material("steel", 2e8, 8e7, 0.3, 0)
        model.add_section("pile", 0.01, 1e-4, 1e-4, 1e-4)
        model.add_member("wall", "A", "D", "steel", "pile")
        model.add_member_dist_load("wall", "Fy", 0, pressure, 0, 1)
        model.add_member_dist_load("wall", "Fy", pressure, pressure, 1, depth[n])
        model.analyze_linear(check_stability=False, sparse=False)
        wall = model.members["wall"]
        moment = max(wall.max_moment("Mz"), -wall.min_moment("Mz"))
        return *(model.nodes[name].RxnFY["Combo 1"] for name in "BCD"), moment

    _compare("Two-level beams", "PyNiteFEA", ours, theirs, 2000)
