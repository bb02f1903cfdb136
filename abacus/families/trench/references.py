"""Where a wall sheet sends its reader: to the thrust, the earlier stage, the piles' toes and the design sheet."""

import math
from collections.abc import Sequence
from typing import NamedTuple, get_args

from abacus.base.choices import WaterLevel
from abacus.families.family import sheet_code
from abacus.families.trench.grid import TrenchContext, TrenchGrid
from abacus.families.trench.water import DRY, is_wet
from solvers.walls.braced import OVERDIG
from sweeps.trench import water_depth

SOILS_PER_SHEET = 6  # panels of an FD sheet
# The default job of the designs booklet. Its bands of depth are named by their deep end.
_JOB, _BAND, _FIRST_BAND, _LAST_BAND = "excavator", 0.5, 2.5, 8.5


def soil_part(grid: TrenchGrid, cohesion: float) -> str:
    """Which FD sheet of a depth and water level holds this soil; empty when one holds all."""
    return str(grid.cohesions.index(cohesion) // SOILS_PER_SHEET + 1) if len(grid.soils) > SOILS_PER_SHEET else ""


def companions(grid: TrenchGrid, depth: float, water: str | float, cohesion: float) -> list[str]:
    """The EA and FD sheets of a wall sheet."""
    return [sheet_code("EA", depth, water), sheet_code("FD", depth, water, soil_part(grid, cohesion))]


def companion_note(context: TrenchContext, depth: float, water: str | float, cohesion: float) -> str:
    thrust, toes = map(context.refer, companions(context.grid, depth, water, cohesion))
    members = [context.refer(name) for name in ("DP", "DW", "DS", "DL", "BH")]
    return context.say("companions", thrust=thrust, toes=toes, members=members)


def design_code(depth: float, water: str | float) -> str | None:
    """The design sheet of that depth's band, with the lowest named water that is not below the real one."""
    if not _FIRST_BAND - _BAND <= depth <= _LAST_BAND:
        return None
    band = max(math.ceil(depth / _BAND - 1e-9) * _BAND, _FIRST_BAND)
    levels = {water_depth(level, depth): level for level in get_args(WaterLevel)}
    return sheet_code("KT", _JOB, band, levels[max(level for level in levels if level <= water_depth(water, depth))])


def omissions_warning(context: TrenchContext, depth: float, waters: Sequence[str | float]) -> str:
    """What a wall sheet leaves out, and where the whole design is. waters: those that the sheet serves."""
    codes = [code for water in waters if (code := design_code(depth, water))]
    where = context.say("omissions.sheet", sheets=codes) if codes else context.say("omissions.no_sheet")
    return f"{context.say('omissions.left_out')} {where}"


def forces_code(depth: float, shape: str, water: str) -> str:
    """The ES2a sheet of a wall."""
    return sheet_code("ES2a", depth, shape, water if is_wet(water) else DRY)


class EarlierStage(NamedTuple):
    """The one-level sheets that cover a trench dug for its second level."""

    depth: float
    water: str


def dug_depth(grid: TrenchGrid, depth: float) -> float:
    return min(grid.two_struts(depth)[1] + OVERDIG, depth)


def earlier_stages(grid: TrenchGrid, depth: float, water: str | float) -> list[EarlierStage]:
    """The next deeper ES1 depth, with the lowest water that is not below the real one, if the grid has one.

    Where that water is too high and stands in the cut, the next lower follows it, since higher water can lessen F.
    """
    deeper = [charted for charted in grid.one_level.depths if charted >= dug_depth(grid, depth) - 1e-9]
    if not deeper:
        return []
    charted, real = min(deeper), water_depth(water, depth)
    levels = {water_depth(level, charted): level for level in grid.water}
    higher = sorted(level for level in levels if level <= real)[-1:]
    is_between = bool(higher) and higher[0] < min(real, charted)
    lower = sorted(level for level in levels if level > real)[:1] if is_between else []
    return [EarlierStage(charted, levels[level]) for level in (*higher, *lower)]


def stage_codes(
    grid: TrenchGrid, depth: float, shapes: Sequence[str], water: str | float, cohesion: float | None = None
) -> list[str]:
    """cohesion: of the soil above the final bottom; without it, the codes' beginnings."""
    soil = () if cohesion is None else (cohesion,)
    stages = earlier_stages(grid, depth, water)
    return [sheet_code("ES1", stage.depth, shape, stage.water, *soil) for stage in stages for shape in shapes]


def stage_warning(
    context: TrenchContext,
    depth: float,
    shapes: Sequence[str],
    waters: Sequence[str | float],
    uniform: Sequence[str] = (),
) -> str:
    """waters: those that the sheet serves. uniform: the stage's sheets if the sheet's soil also lies above."""
    grid, dug = context.grid, dug_depth(context.grid, depth)
    any_soil = context.refer_any([code for water in waters for code in stage_codes(grid, depth, shapes, water)])
    if not any_soil:
        return context.say("stage.none", dug=dug)
    between = [water for water in waters if len(earlier_stages(grid, depth, water)) > 1]
    joined = "and" if between else "or"  # between two levels of water, both sheets must be read
    said = [context.say("stage.sheet", dug=dug, sheets=context.voice.show(any_soil, joined))]
    if uniform:
        said.append(context.say("stage.uniform", sheets=context.voice.show(map(context.refer, uniform), joined)))
    return " ".join([*said, *(context.say("stage.between", water=water_depth(water, depth)) for water in between)])
