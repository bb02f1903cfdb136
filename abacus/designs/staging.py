"""One chosen wall in every load case and stage, and what governs each of its members."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from abacus.designs.records import CaseEnvelope, Stage
from abacus.exact.results import Reading
from solvers.walls.braced import strut_factors
from sweeps.design.load_cases import CONTINUOUS, LoadCase, Shares
from sweeps.design.problem import Problem
from sweeps.design.stage_loads import stage_table
from sweeps.design.stages import Support, solved_stages


class WallState(NamedTuple):
    """The wall in one load case and stage."""

    case: LoadCase
    dug: float
    struts: tuple[float, ...]  # those in place
    on_separate_piles: bool
    support: Support
    reading: Reading
    plank_pressure: float

    @property
    def stage(self) -> int:
        return len(self.struts) + 1

    @property
    def toe(self) -> float:
        return self.dug + self.reading.embedment_m


def wall_states(problem: Problem, struts: tuple[float, ...], pile_shares: Shares | None) -> list[WallState]:
    """Those that have a solution, stage by stage."""
    passive, active = np.array([CONTINUOUS, pile_shares] if pile_shares else [CONTINUOUS]).T
    arrangements = np.zeros(len(passive), np.intp)
    found = []
    for stage in solved_stages(stage_table([(problem, struts)]), arrangements, (passive, active)):
        wall, loads, placed = stage.solution, stage.loads, struts[: len(stage.struts)]
        thrust, forces = loads.load.resultant(), stage.strut_forces
        for column in np.flatnonzero(stage.counts & wall.solved).tolist():
            case, on_separate_piles = problem.cases[stage.cases[column]], bool(stage.walls[column])
            levels = [force[column] for force in forces]
            reading = Reading(
                wall.embedment[column], wall.moment[column], levels, wall.base_shear[column], thrust[column]
            )
            dug, planks = float(loads.dug[column]), float(loads.plank_pressure[column])
            found.append(WallState(case, dug, placed, on_separate_piles, stage.support, reading, planks))
    return found


def chosen_states(problem: Problem, states: Sequence[WallState]) -> list[WallState]:
    """Under the chosen shape, on the strengths as entered, with every support in place."""
    return [state for state in states if state.case is problem.cases[0] and state.support == "whole"]


def stages_of(chosen: Sequence[WallState]) -> list[Stage]:
    on_piles = {state.stage: state.reading for state in chosen if state.on_separate_piles}
    return [
        Stage(
            **vars(state.reading),
            depth_m=state.dug,
            struts_m=list(state.struts),
            discontinuous=on_piles.get(state.stage),
        )
        for state in chosen
        if not state.on_separate_piles
    ]


def worst_of(states: Sequence[WallState], depth: float) -> Reading:
    """The embedment is measured below the final bottom."""
    readings = [state.reading for state in states]
    levels = range(max((len(state.struts) for state in states), default=0))
    return Reading(
        max([*(state.toe - depth for state in states), 0.0]),
        max((reading.moment_kNm_m for reading in readings), default=0.0),
        [max(_level_force(state, level) for state in states) for level in levels],
        max((reading.base_shear_kN_m for reading in readings), key=abs, default=0.0),
        max((reading.thrust_kN_m for reading in readings), default=0.0),
    )


def case_envelopes(problem: Problem, states: Sequence[WallState]) -> list[CaseEnvelope]:
    """Of the cases that have a solution in the last stage."""
    by_case = ((case, [state for state in states if state.case is case]) for case in problem.cases)
    solved = ((case, own) for case, own in by_case if own and (case.crack or own[-1].dug == problem.depth))
    return [CaseEnvelope(case.name, worst_of(own, problem.depth)) for case, own in solved]


def _level_force(state: WallState, level: int) -> float:
    return state.reading.strut_forces_kN_m[level] if level < len(state.struts) else -np.inf


class GoverningState(NamedTuple):
    member: str
    level: int | None
    state: WallState


def governing_states(problem: Problem, states: Sequence[WallState]) -> list[GoverningState]:
    """Of equal ones, the later stage governs, and then the case that is listed first."""
    if not states:
        return []
    struts = states[-1].struts

    def worst(value: Callable[[WallState], float]) -> WallState:
        return max(states, key=lambda state: (round(value(state), 9), state.stage))

    def on_struts(state: WallState, level: int) -> float:
        factor = strut_factors(state.case.shape, problem.depth, struts)[level] if state.struts == struts else 1
        return float(factor * _level_force(state, level))

    found = [
        GoverningState("embedment", None, worst(lambda state: state.toe)),
        GoverningState("wall", None, worst(lambda state: state.reading.moment_kNm_m)),
    ]
    if not problem.continuous:
        found.append(GoverningState("lagging", None, worst(lambda state: state.plank_pressure)))
    for level in range(len(struts)):
        found.append(GoverningState("wale", level + 1, worst(partial(_level_force, level=level))))
        found.append(GoverningState("strut", level + 1, worst(partial(on_struts, level=level))))
    return found
