"""A wall on two or more strut levels, as a continuous beam with a notional support in the ground."""

from collections.abc import Callable, Sequence

import numpy as np

from solvers.arrays import Array, Values, floats
from solvers.beam import support_reactions
from solvers.diagram import Diagram
from solvers.walls.embedment import least_embedment
from solvers.walls.solution import WallSolution, largest_moment

NOTIONAL_SUPPORT = 0.6  # its depth below the bottom, as a share of the embedment


def _reactions(load: Diagram, struts: Sequence[Values]) -> Callable[[Values], list[Array]]:
    """Strut reactions and the notional one, as a function of the embedment."""
    bottom = load.edges[-1]
    at_struts = [load.integral(strut, 3) for strut in struts]
    force, moment, rotation, deflection = (load.integral(bottom, order) for order in range(4))

    def at(embedment: Values) -> list[Array]:
        down = NOTIONAL_SUPPORT * embedment
        at_support = deflection + down * (rotation + down * (moment / 2 + down * force / 6))
        return support_reactions([*struts, bottom + down], [*at_struts, at_support], force, moment + force * down)

    return at


def solve_beam(load: Diagram, struts: Sequence[Values], embedment: Values) -> WallSolution:
    """Forces, kN/m, and moment, kN·m/m, for a given embedment (Guazzelli 1997, §4.2.2).

    `base_shear` is the notional reaction Ci.

    The beam is elastic, on rigid supports at the struts (depths in m, top first) and 0.6·f below the
    bottom, and carries only `load` (kPa), the pressure above the bottom.
    """
    *forces, notional = _reactions(load, struts)(embedment)
    bottom = np.broadcast_to(load.edges[-1], notional.shape)
    # The unloaded length below the bottom is straight in moment, so its largest value is at the bottom.
    at_bottom = np.abs(notional) * NOTIONAL_SUPPORT * embedment
    moment = np.maximum(largest_moment(load, struts, forces, bottom), at_bottom)
    return WallSolution.where(np.ones(notional.shape, bool), floats(embedment), moment, forces, notional)


def solve_many_levels(load: Diagram, net: Diagram, struts: Sequence[Values]) -> WallSolution:
    """The least embedment, m, at which Ci = Ep/FS − ΔEa, and the forces of `solve_beam` there (Guazzelli 1997, §4.2.2).

    net: factored net pressure below the bottom, kPa.
    """
    shape = np.broadcast_shapes(load.case_shape, net.case_shape, *(np.shape(strut) for strut in struts))
    reactions, thrust, bottom = _reactions(load, struts), load.resultant(), load.edges[-1]

    def unresisted(toe: Array, force: Array, _moment: Array) -> Array:
        return floats(reactions(toe - bottom)[-1] + force - thrust)

    def quarters(net: Diagram, _force: Array) -> tuple[Array, ...]:
        # Ci falls with depth too, so the difference can turn between the reversals of the net pressure.
        return tuple(net.lengths * share for share in (0.25, 0.5, 0.75))

    solved, embedment = least_embedment(load, net, unresisted, shape, quarters, cubic=False)
    beam = solve_beam(load, struts, embedment)
    return WallSolution.where(solved, embedment, beam.moment, beam.strut_forces, beam.base_shear)
