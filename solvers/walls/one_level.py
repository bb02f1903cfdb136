"""A wall on one strut level, by free earth support."""

import numpy as np

from solvers.arrays import Array, Values
from solvers.diagram import Diagram
from solvers.walls.embedment import least_embedment
from solvers.walls.solution import WallSolution, largest_moment


def solve_one_level(load: Diagram, net: Diagram, strut: Values) -> WallSolution:
    """Embedment (m), moment (kN·m/m) and forces (kN/m) by Guazzelli (1997), §4.2.1.

    Moments about the strut give f; then F = E + ΔEa − Ep/FS and V = E − F.

    load: pressure above the bottom, kPa. net: factored net pressure below it, kPa. strut: depth, m.

    A strut below the load's centroid turns the toe into the retained soil, which the method does not cover.
    The embedment is then zero, and the wall rests at the bottom on a negative reaction V.
    """
    shape = np.broadcast_shapes(load.case_shape, net.case_shape, np.shape(strut))

    def overturning(toe: Array, force: Array, moment: Array) -> Array:
        return force * (toe - strut) - moment

    solved, embedment = least_embedment(load, net, overturning, shape)
    toe = load.edges[-1] + embedment
    whole = load.then(net)
    force = (load.integral(toe, 1) + net.integral(toe, 1)) / (toe - strut)
    moment = largest_moment(whole, [strut], [force], toe)
    return WallSolution.where(solved, embedment, moment, [force], load.resultant() - force)
