"""Henkel's apparent pressure, under which no level over soft clay is sized."""

import math

import numpy as np

from solvers.arrays import Array, floats
from solvers.diagram import Diagram
from solvers.walls.soft_clay import apparent_coefficient
from sweeps.design.problem import Problem


def apparent_pressure(problem: Problem, width: float) -> float:
    """KA·(γH + q) with the loads, on the weakest clay within B/√2 of the bottom, kPa. Zero unless that is soft."""
    soil, depth = problem.soil, problem.depth
    below = [stratum for stratum in soil.between(depth, depth + width / math.sqrt(2)) if stratum.has_su]
    if not below:
        return 0.0
    weakest = min(clay.undrained_strength for clay in below)
    above = [stratum for stratum in soil.between(0, depth) if stratum.has_su]
    summed = sum(float(clay.strength_at(clay.top + clay.thickness / 2)) * clay.thickness for clay in above)
    mean = summed / sum(clay.thickness for clay in above) if above else weakest
    overburden = float(soil.loaded_overburden(depth))
    return overburden * apparent_coefficient(overburden, mean, weakest, depth, width, below[-1].bottom - depth)


def apparent_forces(problem: Problem, width: float, levels: Array) -> Array:
    """kN/m, by tributary height; the lowest level takes all down to the bottom. levels: a row each, or inf."""
    pressure, depth = apparent_pressure(problem, width), problem.depth
    if not pressure:
        return np.zeros(levels.shape)
    load = Diagram.between(floats([0, depth / 4, depth]), floats([0, pressure]), floats([pressure, pressure]))
    next_level = np.concatenate([levels[1:], np.full_like(levels[:1], np.inf)])
    down_to = load.integral(np.minimum((levels + next_level) / 2, depth))
    return np.diff(down_to, axis=0, prepend=0.0)
