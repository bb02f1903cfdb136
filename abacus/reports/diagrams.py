"""Pressure, shear and moment down the wall at one stage."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from abacus.designs.staging import WallState
from abacus.drawing import style
from abacus.drawing.canvas import Drawing
from abacus.drawing.geometry import simplified
from abacus.exact.results import Reading
from abacus.paper.scales import linear_scale
from abacus.text.wording import Voice
from solvers.arrays import Array, stack
from solvers.walls.many_levels import NOTIONAL_SUPPORT
from solvers.walls.solution import internal_forces
from solvers.walls.unpropped import TOE_EXTENSION
from sweeps.design.load_cases import Shares

_HEIGHT = 40.0
_UNITS = ("kPa", "kN/m", "kN·m/m")


class Traces(NamedTuple):
    depths: Array
    rows: Array  # pressure, shear and moment


def acting_embedment(wall: Reading) -> float:
    """The length over which the ground is counted: down to the pivot, for an unpropped wall."""
    return wall.embedment_m / (1 if wall.strut_forces_kN_m else TOE_EXTENSION)


def traces(state: WallState, shares: Shares) -> Traces:
    case, dug, struts, wall = state.case, state.dug, state.struts, state.reading
    load = case.load(dug, struts).total()
    whole, toe = load.then(case.net_pressure(dug, shares)), dug + acting_embedment(wall)
    supports, reactions = list(struts), list(wall.strut_forces_kN_m)
    if len(struts) > 1:
        supports.append(dug + NOTIONAL_SUPPORT * wall.embedment_m)
        reactions.append(wall.base_shear_kN_m)
    breaks = np.concatenate([whole.edges, supports])
    depths = np.unique(np.clip(np.concatenate([np.linspace(0, toe, 400), breaks - 1e-7, breaks + 1e-7]), 0, toe - 1e-7))
    return Traces(
        depths,
        stack(whole.at(depths), *internal_forces(load if len(struts) > 1 else whole, supports, reactions, depths)),
    )


def stage_diagrams(walls: Sequence[Traces], dug: float, struts: Sequence[float], width: float, voice: Voice) -> Drawing:
    """The first wall is drawn solid and any second dashed. The extremes of each diagram are printed under it."""
    drawing = Drawing(width, _HEIGHT + 14)
    top, cell = _HEIGHT + 8, (width - 12) / 3
    scale = linear_scale(0, max(wall.depths[-1] for wall in walls), _HEIGHT, (False, False), 6)
    down = scale.between(top, top - _HEIGHT)
    for depth in scale.numbered.tolist():
        drawing.label(complex(8, down.place(depth)), voice.number(depth, scale.decimals), "right")
        drawing.line([complex(9, down.place(depth)), complex(width, down.place(depth))], style.MINOR_GRID)
    drawing.label(complex(8, top + 3.5), "z (m)", "right")
    drawing.line([complex(9, down.place(dug)), complex(width, down.place(dug))], style.GUIDE)
    for index, (title, unit) in enumerate(zip(voice.say_all("report.diagrams"), _UNITS, strict=True)):
        left = 12 + index * cell
        low, high = (min(0, *(w.rows[index].min() for w in walls)), max(0, *(w.rows[index].max() for w in walls)))
        gain = (cell - 12) / max(high - low, 1e-6)
        axis = left + 6 - low * gain
        for wall, pen, fill in zip(walls, (style.CURVE, style.ASIDE), (style.SHADE, None), strict=False):
            (outline,) = simplified([axis + gain * wall.rows[index] + 1j * down.place(wall.depths)])
            drawing.shape([complex(axis, top), *outline, complex(axis, outline[-1].imag)], pen, fill)
        for strut in struts:
            drawing.arrow(complex(axis - 5, down.place(strut)), complex(axis, down.place(strut)))
        middle = left + cell / 2
        drawing.write(complex(middle, top + 2.5), title, align="centre", bold=True)
        extremes = voice.say(
            "report.extremes",
            low=voice.show(round(low, 3), f"3s {unit}"),
            high=voice.show(round(high, 3), f"3s {unit}"),
        )
        drawing.label(complex(middle, 3.5), extremes)
    return drawing
