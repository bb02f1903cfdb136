"""What TD and BX share: a sheet per cohesion, with a pressure against depth for each friction angle."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from abacus.charts.fan import Fan
from abacus.charts.model import Axis
from abacus.families.trench.grid import TrenchContext, TrenchGrid
from abacus.families.trench.water import NO_SAND
from solvers.arrays import Array, Values
from solvers.earth.coefficients import rankine
from solvers.earth.pressures import WATER_UNIT_WEIGHT, Ground, Layer
from solvers.shallow.pressure import GREATEST_DEPTH, UNSHORED_DEPTH


class SoilFanCase(NamedTuple):
    cohesion: float


def cases(grid: TrenchGrid) -> list[SoilFanCase]:
    return [SoilFanCase(cohesion) for cohesion in grid.cohesions]


def depths_covered(grid: TrenchGrid, _case: SoilFanCase) -> dict[str, Sequence[float]]:
    """So that the pack of a deeper trench leaves these sheets out."""
    return {"depth": [depth for depth in grid.depths if depth <= GREATEST_DEPTH]}


def dry_ground(grid: TrenchGrid, cohesion: float, phi: Values) -> Ground:
    return Ground([Layer(0.0, grid.unit_weight, cohesion, *rankine(phi))], np.inf, grid.surcharge)


def soil_fan(
    context: TrenchContext,
    case: SoilFanCase,
    answer: Axis,
    pressure: Callable[[Ground, Values], Array],
    shallowest: float = UNSHORED_DEPTH,
    deepest_usual: float = np.inf,
) -> Fan:
    phis = sorted(context.grid.phi_above)
    return Fan.sweep(
        context.axis("H", low=shallowest, high=GREATEST_DEPTH),
        context.span(shallowest, GREATEST_DEPTH),
        [answer],
        phis,
        context.labels(phis, "°"),
        lambda depth, phi: [pressure(dry_ground(context.grid, case.cohesion, phi), depth)],
        evidence=(0.0, deepest_usual),
    )


def ground_basis(context: TrenchContext) -> str:
    return context.say("basis", weight=context.grid.unit_weight, q=context.grid.surcharge)


def ground_notes(context: TrenchContext, symbol: str) -> list[str]:
    """How a site differs from the curves' ground, and what holds in every trench. symbol: of the sheet's answer."""
    return context.say_all(
        "notes",
        p=symbol,
        weight=context.grid.unit_weight,
        q=context.grid.surcharge,
        water=WATER_UNIT_WEIGHT,
        unshored=UNSHORED_DEPTH,
        loads=context.refer("EL"),
        bottom=context.refer("BH"),
        **NO_SAND,
    )
