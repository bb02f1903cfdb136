"""The order of the work, from driving the piles to pulling them, as the design assumes it."""

from itertools import pairwise
from typing import NamedTuple

from abacus.designs.design import Calculation
from abacus.reports.drawings import wall_length
from abacus.text.wording import Voice
from solvers.members.wales import Layout
from solvers.springs.model import backfill_stages
from sweeps.design.levels import stage_depths
from sweeps.design.shoring import Shoring


class Step(NamedTuple):
    text: str
    floor: float | None  # the deepest that the floor may be during it


def sequence(working: Calculation, shoring: Shoring, voice: Voice) -> list[Step]:
    problem, levels = shoring.problem, shoring.depths

    def say(key: str, **values: object) -> str:
        return voice.say(f"report.steps.{key}", **values)

    dig = "dig_sheets" if problem.continuous else "dig_lagged"
    floors = stage_depths(levels, problem.depth)
    steps = [Step(say("drive" if problem.driven else "set", length=wall_length(shoring)), None)]
    steps += [Step(say("relief_wells"), None)] if problem.relief_wells else []
    for number, (level, floor, preload) in enumerate(zip(levels, floors, problem.springs.preloads, strict=False), 1):
        steps.append(Step(say(dig, floor=floor), floor))
        steps.append(Step(say("jack" if preload else "place", number=number, depth=level), floor))
    steps.append(Step(say(dig, floor=problem.depth), problem.depth))
    steps.append(Step(pipe_words(working, voice), problem.depth))
    for floor, number in backfill_stages(levels, problem.depth)[::2]:
        steps.append(Step(say("remove" if floor < problem.depth else "remove_only", floor=floor, number=number), floor))
    return [*steps, Step(say("finish"), None)]


def pipe_words(working: Calculation, voice: Voice) -> str:
    pipe, rated, shoring = working.site.pipe, working.design.pipe, working.shoring
    applies = {
        "work": not pipe,
        "pipe": pipe,
        "bedding": rated,
        "struts_stay": (shoring.depths and not shoring.bay.strut_out) if shoring else True,
    }
    bedding = rated and voice.say(f"design.beddings.{rated.bedding}")
    values = {"pipe": pipe, "length": working.problem.pipe.length, "rated": rated, "bedding": bedding}
    return " ".join(voice.say_those("report.steps", applies, **values))


def jack_forces(layout: Layout, preload: float) -> list[float]:
    """On each strut of a piece, kN: a level's preload is shared out by the length of wale nearest to each."""
    bounds = [0, *((before + after) / 2 for before, after in pairwise(layout.struts)), layout.length]
    return [preload * (end - start) for start, end in pairwise(bounds)]
