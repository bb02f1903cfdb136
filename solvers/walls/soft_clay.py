"""A continuous wall below its lowest strut in undrained clay, in total stress. kN, m, kPa."""

import math
from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Values, floats
from solvers.earth.strata import SOFT_FROM
from solvers.roots import bracketed_root

STRENGTH_FACTOR = 1.25  # on su, instead of a factor on the passive pressure
LONGEST_RATIO = 30.0  # of f/h that is searched
_BEARING = 5.14
_LEAST_APPARENT = 0.22


class Ratios(NamedTuple):
    pressure: Array  # p, the active pressure h/3 above the bottom
    resistance: Array  # R = (4·su − σ)/p
    growth: Array  # G = 4·ρ·h/p


def ratios(overburden: Values, unit_weight: Values, strength: Values, gradient: Values, height: Values) -> Ratios:
    """The active pressure p, kPa, and the ratios that `moment_ratio` takes, by Rankine's pressures.

    For one clay with no tension zone. Its su and ρ are divided by STRENGTH_FACTOR here.

    overburden: γH + q. strength: su at the bottom. gradient: ρ, kPa/m. height: h, of the lowest strut over the bottom.
    """
    su, rho = strength / STRENGTH_FACTOR, gradient / STRENGTH_FACTOR
    pressure = floats(overburden - unit_weight * height / 3 - 2 * (su - rho * height / 3))
    return Ratios(pressure, (4 * su - overburden) / pressure, 4 * rho * height / pressure)


def moment_ratio(resistance: Values, growth: Values, embedment_ratio: Values) -> Array:
    """Ms/(p·h²) at the lowest strut, by statics with Rankine's pressures. embedment_ratio: t = f/h."""
    t = embedment_ratio
    return floats(1 / 2 - resistance * (t + t**2 / 2) - growth * (t**2 / 2 + t**3 / 3))


def balancing_ratio(resistance: Values, growth: Values) -> Array:
    """The t at which Ms is zero; inf where there is none, and the wall is a cantilever below that strut."""
    longest = np.full(np.broadcast(resistance, growth).shape, LONGEST_RATIO)
    balances = moment_ratio(resistance, growth, longest) < 0
    root = bracketed_root(lambda t: moment_ratio(resistance, growth, t), np.where(balances, 0, longest), longest)
    return np.where(balances, root, np.inf)


def apparent_coefficient(
    overburden: float,
    strength_above: float,
    strength_below: float,
    depth: float,
    width: float,
    to_firm: float = math.inf,
) -> float:
    """Henkel's (1971) KA, as in FHWA GEC 4 (1999), §5.2.6: the struts take KA·σ from H/4 down. su is unfactored.

    to_firm: from the bottom down to firm ground. Zero where the clay below is not soft.
    """
    number = overburden / strength_below
    if number <= SOFT_FROM:
        return 0.0
    if number <= _BEARING:
        return _LEAST_APPARENT
    reach = min(width / math.sqrt(2), to_firm)
    flow = 2 * math.sqrt(2) * reach / depth * (1 - _BEARING / number)
    return max(_LEAST_APPARENT, 1 - 4 * strength_above / overburden + flow)
