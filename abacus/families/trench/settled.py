"""For a screen: where the reading of ES2a and ES2b in turn comes to rest, so that the page need not iterate."""

from typing import Any

from abacus.charts.traces import axis_values, trace
from abacus.families.family import sheet_code
from abacus.families.trench.grid import TrenchContext
from abacus.families.trench.references import forces_code
from abacus.families.trench.wall_chart import thrust_range
from abacus.text.wording import plain
from sweeps.runs import runs_within
from sweeps.trench import column, wall_rows

_ROWS = ("E", "f", "M", "F1", "F2", "Ci")


def _axes(context: TrenchContext) -> list[dict[str, Any]]:
    return [axis_values(context.axis(name), context.voice) for name in _ROWS]


def from_forces(context: TrenchContext, depth: float, waters: list[str]) -> dict[str, Any]:
    """Of ES2a. The settled curves are kept once, with each ES2b sheet."""
    codes = (sheet_code("ES2b", depth, water, cohesion) for water in waters for cohesion in context.grid.cohesions)
    return {"pair": {"partners": [code for code in codes if code in context.pages], "axes": _axes(context)}}


def from_embedment(context: TrenchContext, depth: float, water: str, cohesion: float) -> dict[str, Any]:
    """Of ES2b: the curves of each friction angle, by the ES2a sheet that is read with it."""
    grid = context.grid
    trench, struts, phis = grid.trench(depth, water), grid.two_struts(depth), grid.phis(cohesion)
    thrusts, settled = context.span(*thrust_range(context, trench)), {}
    for shape in grid.shapes:
        rows = wall_rows(thrusts, trench.solve(struts, shape, thrusts, cohesion, column(phis)))
        settled[forces_code(depth, shape, water)] = [
            trace(plain(context.voice.show(phi, "°")), [], dict(zip(_ROWS, run, strict=True)))
            for index, phi in enumerate(phis)
            for run in runs_within(rows[:, index], 1, high=grid.two_levels.longest_embedment)[:1]
        ]
    partners = [code for code in settled if code in context.pages]
    return {"pair": {"partners": partners, "axes": _axes(context), "settled": settled}}
