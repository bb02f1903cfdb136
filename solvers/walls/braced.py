"""One entry for a wall on any number of strut levels, and the rules that tie its stages to its members."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from solvers.arrays import Array, Mask, Values
from solvers.diagram import Diagram
from solvers.earth.pressures import Shape
from solvers.walls.many_levels import solve_beam, solve_many_levels
from solvers.walls.one_level import solve_one_level
from solvers.walls.solution import WallSolution
from solvers.walls.unpropped import solve_unpropped

OVERDIG = 0.5  # m dug below a level before its struts go in
EQUIPMENT_LOAD = 20.0  # kN/m on the top level: 40 kPa over 0.5 m (Guazzelli 1997, §5.1.2)
RECTIFIED_STRUT_FACTOR = 1.3
_OUT_OF_REACH = 1e7  # m; a notional support this far down carries nothing


def solve_wall(load: Diagram, net: Diagram, struts: Sequence[Values]) -> WallSolution:
    """Embedment (m), moment (kN·m/m) and forces (kN/m), by the method that suits the number of strut levels.

    The levels are depths in m, top first. The methods for one level and for more are Guazzelli's (1997), §4.2.
    """
    if len(struts) == 0:
        return solve_unpropped(load, net)
    if len(struts) == 1:
        return solve_one_level(load, net, struts[0])
    return solve_many_levels(load, net, struts)


def loosened(
    load: Diagram, net: Diagram, struts: Sequence[Values], wall: WallSolution
) -> Iterator[tuple[int, Mask, WallSolution]]:
    """The same beam without its top levels for as long as they pull, since a wedged strut cannot. The rule is ours.

    Each step gives how many levels are out, the cases in which they all pulled, and the solution.
    """
    loose = wall.solved
    for out in range(1, len(struts)):
        loose = loose & (wall.strut_forces[0] < 0)
        if not loose.any():
            return
        wall = solve_many_levels(load, net, struts[out:])
        yield out, loose, wall


def solve_hanging(load: Diagram, struts: Sequence[Values]) -> WallSolution:
    """The forces of the beam on two or more levels alone, in kN and m per metre of wall.

    By our rule: where the notional support pulls, the ground may not hold it back.
    """
    beam = solve_beam(load, struts, _OUT_OF_REACH)
    nothing = np.zeros(beam.moment.shape)
    return replace(beam, embedment=nothing, base_shear=nothing)


def strut_factors(shape: Shape | str, depth: Values, struts: Sequence[Values]) -> list[Array]:
    """What multiplies each final-stage reaction to size its struts (Guazzelli 1997, §4.3).

    Only the rectified shape has any. Of two levels, the second takes 1.3 from the middle third of the
    depth down, and the first too when the second is in the lowest third. Of more, those from 0.25·H to 0.75·H.
    """
    shares = [np.round(np.divide(strut, depth), 9) for strut in struts]
    if shape != "rectified" or len(struts) < 2:
        raised = [np.zeros_like(share, bool) for share in shares]
    elif len(struts) == 2:
        raised = [shares[1] > round(2 / 3, 9), shares[1] >= round(1 / 3, 9)]
    else:
        raised = [(share >= 0.25) & (share <= 0.75) for share in shares]
    return [np.where(level, RECTIFIED_STRUT_FACTOR, 1.0) for level in raised]
