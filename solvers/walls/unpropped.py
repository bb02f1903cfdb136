"""The first stage of a trench: a wall with no strut yet, by Blum's simplified method."""

import numpy as np

from solvers.arrays import Array
from solvers.diagram import Diagram
from solvers.roots import quadratic_roots
from solvers.walls.embedment import least_embedment
from solvers.walls.solution import WallSolution, largest_moment

TOE_EXTENSION = 1.2


def solve_unpropped(load: Diagram, net: Diagram) -> WallSolution:
    """Embedment (m), moment (kN·m/m) and shear (kN/m) by Blum (1931).

    The pivot lies where the moment of all pressure above it is zero, and f is 1.2 times its depth.

    load: pressure above the bottom, kPa. net: factored net pressure below it, kPa. M is taken at zero shear.
    """
    shape = np.broadcast_shapes(load.case_shape, net.case_shape)

    def zero_shear(net: Diagram, force: Array) -> tuple[Array, ...]:
        return quadratic_roots(net.slope / 2, net.pressure, force)

    solved, pivot = least_embedment(load, net, lambda _toe, _force, moment: moment, shape, zero_shear)
    moment = largest_moment(load.then(net), [], [], load.edges[-1] + pivot)
    return WallSolution.where(solved, TOE_EXTENSION * pivot, moment, [], load.resultant())
