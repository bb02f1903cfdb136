"""EL: the thrust and the peak pressure of a strip, a line or a point load beside the trench."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from abacus.charts.fan import Fan
from abacus.charts.model import Chart, Route, Worked
from abacus.families.family import Family
from abacus.families.trench.grid import TrenchContext
from abacus.families.trench.shallow.sketches import load_sketch
from solvers.arrays import Array, Values
from solvers.earth.side_loads import Line, Point, SingleLoad, Strip, peak_pressure
from solvers.shallow.pressure import UNSHORED_DEPTH

_DISTANCES = (0.1, 2.0)  # x/H
_FORMULA_CHANGES = 0.4  # x/H, for a line and a point
_DEPTH = 3.0  # of the everyday loads
_EVERYDAY: dict[str, SingleLoad] = {
    "spoil": Strip(17, 1, 3),
    "lane": Strip(14.4, 1, 4.6),
    "wheel": Point(50, 1),
    "footing": Line(50, 1.5),
}


class SideThrustCase(NamedTuple):
    load: str


class _Shape(NamedTuple):
    unit_load: Callable[[Array, Array], SingleLoad]  # on a wall of unit height, from x/H and the curve's parameter
    parameters: Sequence[float]
    example: str  # one of the everyday loads
    example_parameter: float


def _unit_point(distance: Array, offset: Array) -> Point:
    """offset: along the wall, over the distance."""
    return Point(1, distance, along=offset * distance)  # type: ignore[arg-type,unused-ignore]


_SHAPES = {
    "strip": _Shape(lambda x, width: Strip(1, x, x + width), (0.1, 0.2, 0.3, 0.5, 0.8, 1.2, 2, 4), "lane", 1.2),
    "line": _Shape(lambda x, _: Line(1, x), (0,), "footing", 0),
    "point": _Shape(_unit_point, (0, 0.5, 0.75, 1, 1.5), "wheel", 0),
}


def _chart(trench_context: TrenchContext, case: SideThrustCase) -> Chart:
    context, shape = replace(trench_context, kind="shallow"), _SHAPES[case.load]

    def ratios(distance: Values, parameter: Values) -> tuple[Array, Array]:
        load = shape.unit_load(*np.broadcast_arrays(distance, parameter))
        return load.thrust(1.0), peak_pressure([load], 1.0)

    fan = Fan.sweep(
        context.axis("distance", low=_DISTANCES[0], high=_DISTANCES[1]),
        context.span(*_DISTANCES, steps=[_FORMULA_CHANGES], every=2),
        [context.axis(f"{case.load}.{answer}", log=True) for answer in ("thrust", "peak")],
        shape.parameters,
        context.labels(shape.parameters) if len(shape.parameters) > 1 else ["Q"],
        ratios,
    )
    example = _EVERYDAY[shape.example]
    distance = float(example.near) / _DEPTH
    thrust, peak = map(float, ratios(distance, shape.example_parameter))
    read = {"distance": distance, "parameter": shape.example_parameter, "thrust": thrust, "peak": peak}
    story = context.say(f"EL.{case.load}.worked", H=_DEPTH, **read, **_effects(example))
    return Chart(
        fan.panels,
        context.say(f"EL.{case.load}.key"),
        context.say("EL.basis"),
        load_sketch(case.load),
        Worked({0: (distance, thrust), 1: (distance, peak)}, story),
        warnings=[trench_context.say("EL.warning")],
        notes=[
            context.say(f"EL.{case.load}.note", nearest=_FORMULA_CHANGES, first=UNSHORED_DEPTH),
            *context.say_all("EL.notes"),
            context.say("EL.everyday.heading", H=_DEPTH),
            *(_everyday(context, name) for name in _EVERYDAY),
        ],
        routes=[Route((0,)), Route((1,))],
    )


def _effects(load: SingleLoad) -> dict[str, object]:
    thrust = float(load.thrust(_DEPTH))
    return {"load": load, "P": thrust, "sigma": peak_pressure([load], _DEPTH)}


def _everyday(context: TrenchContext, name: str) -> str:
    effects = _effects(_EVERYDAY[name])
    return context.say("EL.everyday.line", what=context.say(f"EL.everyday.{name}", **effects), **effects)


EL = Family("EL", lambda _grid: map(SideThrustCase, _SHAPES), _chart)
