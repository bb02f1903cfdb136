"""What changes on a sheet when water stands above the bottom."""

from collections.abc import Sequence

from abacus.base.choices import ThrustShape
from abacus.families.trench.grid import TrenchContext, TrenchGrid
from solvers.earth.pressures import WATER_UNIT_WEIGHT
from solvers.earth.strata import CLAYEY_COHESION, CLAYEY_PHI
from solvers.members.piles import LAGGING_ARCHING, THICKEST_PLANK
from solvers.walls.many_levels import solve_beam
from sweeps.trench import ChartTrench, water_depth

DRY = "dry"  # stands for every level at or below the bottom, where they all give the same sheet
THICKEST_PLANK_CM = 100 * THICKEST_PLANK
NO_SAND = {"c": CLAYEY_COHESION, "phi": CLAYEY_PHI}  # for the notes that give the rule of `Stratum.may_be_sand`


def is_wet(water: str) -> bool:
    """Whether a named level lies above the bottom."""
    return water != DRY and water_depth(water, 1.0) < 1.0


def wet_levels(grid: TrenchGrid) -> list[str]:
    return [water for water in grid.water if is_wet(water)]


def plank_allowance(head: float) -> float:
    """What a head of water (m) adds to DL's p, kPa. That sheet takes 0.6 of p, and water does not arch."""
    return WATER_UNIT_WEIGHT * head / LAGGING_ARCHING


def water_warnings(
    context: TrenchContext, trench: ChartTrench, shape: ThrustShape, struts: Sequence[float]
) -> list[str]:
    """A grid's struts are checked under dry ground. Water between two very low levels can still turn the toe back."""
    if not trench.head or len(struts) < 2:
        return []
    beam = solve_beam(trench.load(trench.least_thrust, shape, struts[0]), struts, 0.0)
    return context.voice.say_those("reading.warnings", {"kick_back": beam.base_shear <= 0})


def water_notes(context: TrenchContext, trench: ChartTrench) -> list[str]:
    """How a wall sheet divides E, and what the water means for lagging."""
    if not trench.head:
        return []
    return context.say_all("water_above", Ew=trench.water_thrust, added=plank_allowance(trench.head), **NO_SAND)
