"""AN: the anchor force and the free length, as ratios that serve any dry wall."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from abacus.charts.fan import Fan
from abacus.charts.model import Chart, Route
from abacus.families.anchors.free_length import SHORTEST_FREE_LENGTH
from abacus.families.anchors.grid import AnchorsContext
from abacus.families.anchors.sketches import anchor_sketch
from abacus.families.family import Family
from solvers.anchors.wedge import Wedge, friction_needed
from solvers.arrays import Values

_PHIS = (15.0, 45.0)
_LEAST_RATIO = 0.02  # where the logarithmic scale begins
_CLEARANCE = 0.5  # degrees kept from the limit, at which the worst plane runs away


class AnchorRatioCase(NamedTuple):
    crest: float
    dip: float


def _standing(cohesions: Sequence[float], safety: float) -> list[float]:
    """The φ from which each cut needs no anchors, by Culmann's 4·cm·tan(45° + φm/2) = γH."""
    mobilised = (2 * math.degrees(math.atan2(safety, 4 * cohesion)) - 90 for cohesion in cohesions if cohesion)
    return [float(friction_needed(angle, safety)) for angle in mobilised]


def _chart(context: AnchorsContext, case: AnchorRatioCase) -> Chart:
    safety, cohesions = context.grid.safety_factor, sorted(context.grid.ratios.cohesion_ratios)

    def solve(phi: Values, cohesion: Values) -> list[Values]:
        found = Wedge(1.0, 1.0, cohesion, phi, safety, case.dip, crest=case.crest).anchorage()
        return [2 * found.worst.force, found.free_length_ratio]

    least = float(friction_needed(max(case), safety)) + _CLEARANCE
    first = min(max(least, _PHIS[0]), _PHIS[1] - _CLEARANCE)
    shown = cohesions if least < _PHIS[1] - _CLEARANCE else []
    # The axis opens a little before the curves, to show where they must stop.
    phi = context.axis("phi", low=max(_PHIS[0], round(first) - 4), high=_PHIS[1])
    dips_under = solve(_PHIS[1], cohesions[-1])[0] < _LEAST_RATIO
    answers = [context.axis("ratio", low=_LEAST_RATIO if dips_under else None, log=True), context.axis("free_ratio")]
    samples = context.span(first, _PHIS[1], _standing(shown, safety), every=2)
    fan = Fan.sweep(phi, samples, answers, shown, context.labels(shown), solve)
    limited = least > _PHIS[0]
    return Chart(
        [replace(panel, shaded=(0, least) if limited else None) for panel in fan.panels],
        context.say("key.cohesion_ratio"),
        context.say("AN.basis", FS=safety),
        anchor_sketch(),
        fan.worked(context.story("AN.worked", "c", "phi", "ratio", "free")),
        warnings=[context.say(f"AN.{'crest' if case.crest >= case.dip else 'steep'}", phi=least)] if limited else [],
        notes=[
            *context.say_all("AN.notes"),
            *context.voice.say_those("anchors.AN", {"under": dips_under}, least=_LEAST_RATIO),
            context.say("AL.rule", least=SHORTEST_FREE_LENGTH),
            context.say("departs.plane"),
        ],
        routes=[Route((0,)), Route((1,))],
    )


AN = Family(
    "AN", lambda grid: (AnchorRatioCase(crest, dip) for crest in grid.ratios.crests for dip in grid.ratios.dips), _chart
)
