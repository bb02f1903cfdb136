"""What a screen needs to move a ruler over a page: where its panels lie, and the numbers of their curves."""

import sys
from collections.abc import Sequence
from typing import Any

from abacus.charts.model import Axis, Chart, Panel
from abacus.charts.traces import axis_values, trace
from abacus.paper import arrangement
from abacus.paper.panels import Placement
from abacus.paper.scales import Mapping
from abacus.text.wording import Voice, plain

Values = dict[str, Any]


def panel_values(placement: Placement, sides: arrangement.Sides, voice: Voice) -> Values:
    def scale(axis: Axis, mapping: Mapping) -> Values:
        return axis_values(axis, voice) | {"origin": mapping.origin, "gain": mapping.gain, "log": mapping.log}

    panel, twin = placement.panel, placement.panel.y.twin
    return {
        "frame": list(map(float, placement.frame)),
        "x": scale(panel.x, placement.x) | {"side": sides.x},
        "y": scale(panel.y, placement.y) | {"side": sides.y},
        "enter": panel.enter,
        "title": plain(panel.title),
        "twin": twin and axis_values(twin[0], voice) | {"factor": twin[1]},
        "shaded": _finite(panel.shaded),
        "evidence": _finite(panel.evidence),
    }


def _finite(ends: tuple[float, float] | None) -> list[float] | None:
    """JSON has no infinity."""
    return [min(max(float(end), -sys.float_info.max), sys.float_info.max) for end in ends] if ends else None


def rulers(chart: Chart) -> list[Values]:
    """One for each quantity that a reader enters with. A chart that is read along a ray has none."""
    panels = chart.panels
    if chart.is_empty or (chart.worked and chart.worked.ray):
        return []
    if chart.arrangement == "quadrants":
        return [{"panels": list(range(len(panels))), "traces": _through_quadrants(panels)}]
    entered: dict[Axis, list[int]] = {}
    for number, panel in enumerate(panels):
        entered.setdefault(getattr(panel, panel.enter), []).append(number)
    found = [
        {"panels": numbers, "traces": [each for number in numbers for each in _across(panels[number], number)]}
        for numbers in entered.values()
    ]
    return [ruler for ruler in found if ruler["traces"]]


def _order(panel: Panel) -> tuple[str, str]:
    return ("x", "y") if panel.enter == "x" else ("y", "x")


def _across(panel: Panel, number: int) -> list[Values]:
    return [
        trace(
            plain(curve.label),
            [number],
            {getattr(panel, along).symbol: getattr(curve, along) for along in _order(panel)},
        )
        for curve in panel.visible
        if curve.role != "guide"
    ]


def _through_quadrants(panels: Sequence[Panel]) -> list[Values]:
    """A soil's four curves share their samples, so no quadrant passes its error on to the next."""
    found = []
    for curves in zip(*(panel.visible for panel in panels), strict=True):
        pairs = zip(panels, curves, strict=True)
        rows = {
            getattr(panel, along).symbol: getattr(curve, along) for panel, curve in pairs for along in _order(panel)
        }
        found.append(trace(plain(curves[0].label), range(len(panels)), rows))
    return found
