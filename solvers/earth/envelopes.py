"""Terzaghi and Peck's (1967) apparent pressure envelopes, as a cross-check on strut loads. kN, m, kPa."""

from collections.abc import Sequence
from itertools import pairwise

from solvers.arrays import stack
from solvers.diagram import Diagram
from solvers.earth.strata import SOFT_FROM


def sand_envelope(ka: float, overburden: float, surcharge: float, depth: float) -> Diagram:
    """Terzaghi and Peck's pressure in sand, kPa: uniform at 0.65·Ka·γH, plus Ka·q. overburden: the effective γH."""
    pressure = ka * (0.65 * overburden + surcharge)
    return Diagram.between(stack(0.0, depth), stack(pressure), stack(pressure))


def clay_envelope(overburden: float, strength: float, depth: float) -> Diagram:
    """Terzaghi and Peck's pressure in clay, kPa, rising over the top quarter.

    Soft clay stays at γH − 4·su, and at least 0.3·γH; stiff clay takes 0.3·γH and falls to zero over the bottom
    quarter. overburden: the total γH + q.
    """
    pressure = max(overburden - 4 * strength, 0.3 * overburden)
    at_bottom = pressure if overburden > SOFT_FROM * strength else 0.0
    edges = stack(0.0, depth / 4, 3 * depth / 4, depth)
    return Diagram.between(edges, stack(0.0, pressure, pressure), stack(pressure, pressure, at_bottom))


def hinged_reactions(load: Diagram, struts: Sequence[float]) -> list[float]:
    """Strut loads, kN/m, by the statics of a wall hinged at its inner struts and overhanging the outer two.

    A single level cannot stand so, and shares the load with a support at the bottom.
    """
    bottom = float(load.edges[-1])
    supports = [*struts, bottom] if len(struts) == 1 else list(struts)
    cuts = [0.0, *supports[1:-1], bottom]
    reactions = [0.0] * len(supports)
    for index, ((upper, lower), (start, end)) in enumerate(zip(pairwise(supports), pairwise(cuts), strict=True)):
        force, moment = (float(value) for value in load.about(upper, start, end))
        reactions[index + 1] += moment / (lower - upper)
        reactions[index] += force - moment / (lower - upper)
    return reactions[: len(struts)]
