"""What is to be solved: one wall of a symmetric trench, its ground, its struts and its stages."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from solvers.arrays import Array, Values, floats
from solvers.earth.pressures import WATER_UNIT_WEIGHT
from solvers.earth.side_loads import SideLoad
from solvers.walls.braced import OVERDIG

LONGEST_ELEMENT = 0.1  # m; within 1 % of a finer mesh


class SpringLayer(NamedTuple):
    """Undrained clay has Ka = K0 = Kp = 1, and su as its cohesion."""

    top: float
    unit_weight: float
    cohesion: float  # at its top
    ka: float
    k0: float
    kp: float
    kh: float  # kN/m³
    cohesion_gradient: float = 0.0  # kPa per metre of depth
    passive_factor: float = 1.0


BACKFILL = SpringLayer(0.0, 17.0, 0.0, 0.3, 0.5, 5.3, 5000.0)


class SpringStrut(NamedTuple):
    """In the first stage in which it acts, a preloaded strut is a constant force."""

    depth: float
    stiffness: float  # kN/m per metre
    slack: float = 0.0
    preload: float = 0.0


class SpringStage(NamedTuple):
    """Whatever lies between this floor and a deeper one before it is backfill."""

    floor: float
    struts: int = 0  # how many are in place, from the top


class SpringWall(NamedTuple):
    length: float
    rigidity: float  # EI, kN·m²/m
    layers: Sequence[SpringLayer]
    stages: Sequence[SpringStage]
    struts: Sequence[SpringStrut] = ()
    water_depth: float = math.inf
    surcharge: float = 0.0
    shares: tuple[float, float] = (1.0, 1.0)  # below the floor: of the width that resists, and that is loaded
    water_unit_weight: float = WATER_UNIT_WEIGHT
    element: float = LONGEST_ELEMENT
    side_loads: Sequence[SideLoad] = ()  # they press alike in every stage, as on the deepest


def digging_stages(levels: Sequence[float], depth: float, preloaded: Sequence[bool] = ()) -> list[SpringStage]:
    """The stages of digging, by our rule: each level goes in 0.5 m above the floor, and a preload has its own."""
    stages = []
    for placed, level in enumerate(levels):
        floor = min(level + OVERDIG, depth)
        stages.append(SpringStage(floor, placed))
        if preloaded and preloaded[placed]:
            stages.append(SpringStage(floor, placed + 1))
    return [*stages, SpringStage(depth, len(levels))]


def backfill_stages(levels: Sequence[float], depth: float) -> list[SpringStage]:
    """The stages of backfill, by our rule. From the bottom up: fill to 0.5 m below a level, and then take it out."""
    return [
        SpringStage(min(levels[placed - 1] + OVERDIG, depth), left)
        for placed in range(len(levels), 0, -1)
        for left in (placed, placed - 1)
    ]


def subgrade_modulus(soil_modulus: Values, rigidity: Values) -> Array:
    """kh = 2.1·Es^(4/3)/EI^(1/3), kN/m³ (Schmitt 1995). Es: the oedometer modulus, or Ménard's EM/α, kPa."""
    return floats(2.1 * soil_modulus ** (4 / 3) / rigidity ** (1 / 3))


def level_stiffness(
    strut_length: float, per_strut: float, axial_rigidity: float, pile_spacing: float, span: float, wale_rigidity: float
) -> float:
    """The stiffness ks of a level, kN/m per metre of wall, by our rule.

    Half of a strut in series with the wale, fixed over its span under one pile: 1/ks = l·t/2EA + e·L³/192EI.

    per_strut: t, the length of wale for each strut.
    """
    return 1 / (strut_length * per_strut / (2 * axial_rigidity) + pile_spacing * span**3 / (192 * wale_rigidity))
