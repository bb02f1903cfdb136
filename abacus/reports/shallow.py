"""The pressure on a trench with no embedment, with its numbers."""

from dataclasses import replace

from abacus.paper.flow import Flow
from abacus.text.wording import Voice
from solvers.earth.pressures import above_bottom
from solvers.shallow.pressure import shallow_pressure
from sweeps.design.kits import Trial


def shallow_pressure_section(flow: Flow, shallow: Trial, voice: Voice) -> None:
    cut, system, ground = shallow.cut, shallow.problem.system, shallow.problem.soil.as_entered
    if system == "none":
        return
    # The cut keeps the pressure of its worst floor, and not that floor.
    by_floor = shallow_pressure(ground, cut.floors)
    misfit = abs(by_floor.soil - cut.pressure.soil) + abs(by_floor.water - cut.pressure.water)
    floor = float(cut.floors[misfit.argmin()])
    values = {
        "H": floor,
        "E": above_bottom(replace(ground, surcharge=0.0), floor).active.resultant(),
        "weight": ground.total_stress(floor),
    }
    applies = {"floor": True, "uniform": True, "undrained": cut.pressure.undrained, "box": system == "box"}
    flow.heading(voice.say("report.shallow.title"))
    flow.items(voice.say_those("report.shallow", applies, p=cut.pressure, peak=cut.local_peak, **values))
