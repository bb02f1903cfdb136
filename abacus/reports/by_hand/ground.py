"""The working of the ground under the trench."""

import math
from collections.abc import Iterator
from typing import Any

from abacus.reports.by_hand.steps import WorkedCheck, applying, check_title, steps
from abacus.text.wording import Voice
from solvers.earth import under_toe
from solvers.earth.pressures import WATER_UNIT_WEIGHT
from solvers.earth.strata import SoilProfile
from sweeps.design.parts import Excavation


def ground_working(cut: Excavation, voice: Voice) -> Iterator[WorkedCheck]:
    soil = cut.problem.soil
    for name, rating in applying(cut).items():
        found: dict[str, Any] = {**rating.numbers, **rating.working(), "use": 100 * rating.utilisation}
        found["water"] = WATER_UNIT_WEIGHT
        if name == "toe_stability":
            lines = _overburden(soil, float(found["floor"]), voice) + _toe(soil, found, voice)
        elif name == "base_heave":
            lines = _overburden(soil, float(found["floor"]), voice) + steps(voice, "heave", **found)
        elif name == "piping" and cut.problem.continuous:
            lines = steps(voice, "piping", **found)
        else:
            continue
        yield WorkedCheck(check_title(name, voice), lines)


def _overburden(soil: SoilProfile, floor: float, voice: Voice) -> list[str]:
    weight, total = soil.as_entered.total_stress(floor), soil.loaded_overburden(floor)
    local = round(float(total - weight - soil.surcharge), 6)
    return steps(voice, "overburden", floor=floor, weight=weight, q=soil.surcharge, local=local, total=total)


def _toe(soil: SoilProfile, found: dict[str, Any], voice: Voice) -> list[str]:
    floor, level, factor = float(found["floor"]), float(found["level"]), under_toe.STABILITY_FACTOR
    values = {
        "plug": soil.as_entered.total_stress(level) - soil.as_entered.total_stress(floor),
        "h_out": max(level - soil.water_depth, 0),
        "h_in": max(level - max(soil.water_depth, floor), 0),
        "phi_d": math.degrees(math.atan(math.tan(math.radians(found["phi"])) / factor)),
        # The bearing of a unit stress, and of a unit of design cohesion.
        "Nq": under_toe.bearing(1.0, 0.0, found["phi"], factor),
        "Nc": under_toe.bearing(0.0, factor, found["phi"], factor),
    }
    return steps(voice, "toe", **found, **values)
