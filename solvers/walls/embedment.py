"""The search for the least embedment, shared by every wall method."""

from collections.abc import Callable

import numpy as np

from solvers.arrays import Array, Mask, Values, divide
from solvers.diagram import Diagram, carry
from solvers.roots import bracketed_root, cubic_root

Shortfall = Callable[[Array, Array, Array], Array]
"""How far a wall is from holding, from its toe depth and the force and moment of all pressure above the toe."""


def least_embedment(
    load: Diagram,
    net: Diagram,
    shortfall: Shortfall,
    shape: tuple[int, ...],
    cuts: Callable[[Diagram, Array], tuple[Array, ...]] | None = None,
    cubic: bool = True,
) -> tuple[Mask, Array]:
    """Whether `shortfall` falls to zero within `net`, and the embedment, m, at which it first does (else 0).

    Each segment is cut where the net pressure changes sign, and at the further distances that `cuts`
    gives from the diagram and its running force, so that no piece hides two roots. A wall that is balanced
    at the bottom still has to pass any ground just below it that pushes more than it resists.
    cubic: whether the shortfall is a cubic within each segment, as a moment is.
    """
    net = net.spread(shape)
    bottom = net.edges[0]
    force, moment = net.running(np.broadcast_to(load.resultant(), shape), load.integral(bottom, 1))
    reversal = np.minimum(np.maximum(divide(-net.pressure, net.slope), 0), net.lengths)
    places = np.stack([np.zeros_like(reversal), reversal, net.lengths])
    if cuts:
        places = np.sort(np.concatenate([places, np.clip(cuts(net, force), 0, net.lengths)]), axis=0)

    def short_at(down: Array, top: Values, force: Values, moment: Values, pressure: Values, slope: Values) -> Array:
        return shortfall(top + down, *carry(force, moment, pressure, slope, down))

    segments = (net.edges[:-1], force, moment, net.pressure, net.slope)
    short = short_at(places, *segments) > 0
    starts, ends = places[:-1], places[1:]
    resists = (ends > starts) & (net.pressure + net.slope * (starts + ends) / 2 < 0)
    holds = ~short[1:] & (short[:-1] | resists)

    first = holds.swapaxes(0, 1).reshape(-1, *shape).argmax(axis=0)
    segment, piece = np.divmod(first, len(starts))
    cases = np.indices(shape, sparse=True)
    found = holds[piece, segment, *cases]
    crosses = found & short[piece, segment, *cases]
    chosen = [rows[segment, *cases] for rows in segments]
    low = starts[piece, segment, *cases]
    high = np.where(crosses, ends[piece, segment, *cases], low)
    root = (cubic_root if cubic else bracketed_root)(lambda down: short_at(down, *chosen), low, high)
    return found | ~short[-1, -1], np.where(crosses, chosen[0] + root - bottom, 0.0)
