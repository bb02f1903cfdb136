"""A shoring on soil springs: the runs that it goes through, and the worst of them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from solvers.arrays import floats
from solvers.earth.pressures import EMBEDMENT_LIMIT
from solvers.members import steel, timber
from solvers.members.sections import Pole
from solvers.springs import model
from solvers.springs.model import SpringLayer, SpringStrut, SpringWall
from solvers.springs.staged import Response, can_stand, follow
from solvers.walls.soft_clay import STRENGTH_FACTOR
from sweeps.design.kits import SteelMembers, Trial
from sweeps.design.load_cases import LoadCase
from sweeps.design.problem import Problem
from sweeps.design.stages import Envelope

EMBEDMENT_STEP = 0.1  # m
_LENGTHENINGS = (0.1, 0.2, 0.3, 0.5, 0.8, 1.2, 1.8, 2.6, 3.6, 5, 7, 10, 14, 19, 25)  # m


class Run(NamedTuple):
    """A factored run divides the passive pressure, or su, and ends at the bottom. The others are backfilled too."""

    strength: str  # drained or undrained
    factored: bool
    slack: float
    wall: SpringWall
    load_factor: float  # that its forces hold already: with the ground factored, members need only not fail


def rigidity(members: SteelMembers) -> float:
    """EI, kN·m²/m."""
    return float(steel.MODULUS * members.pile.inertia / members.tributary)


def subgrade_moduli(trial: Trial) -> list[float]:
    """kh by stratum, kN/m³."""
    problem = trial.problem
    derived = model.subgrade_modulus(floats(problem.soil_moduli), rigidity(trial.steel)).tolist()
    return [given or own for given, own in zip(problem.springs.subgrade_moduli, derived, strict=True)]


def level_stiffnesses(trial: Trial) -> list[float]:
    """kN/m for each metre of trench, by level."""
    members = trial.steel
    span = members.layout.longest_span
    spacing = span / 2 if trial.problem.continuous else members.spacing
    found = []
    for (_, wale, strut, _), length in zip(members.levels, trial.kit.strut_lengths, strict=True):
        axial = float(strut.area) * (timber.POLE_MODULUS if isinstance(strut, Pole) else steel.MODULUS)
        bending = float(wale.inertia) * steel.MODULUS
        found.append(model.level_stiffness(length, 1 / members.struts_per_metre, axial, spacing, span, bending))
    return found


def _layers(problem: Problem, case: LoadCase, moduli: Sequence[float], factored: bool) -> list[SpringLayer]:
    layers = []
    for stratum, layer, kh in zip(problem.soil.strata, case.ground.layers, moduli, strict=True):
        top, weight, cohesion, ka, kp, gradient = map(float, layer)
        if stratum.has_su and (case.strength == "undrained" or not stratum.phi):
            # A factor on the passive pressure would make even a strong clay lose with depth.
            factor = STRENGTH_FACTOR if factored else 1.0
            layers.append(SpringLayer(top, weight, cohesion / factor, ka, 1.0, kp, kh, gradient / factor))
        else:
            at_rest, factor = 1 - math.sin(math.radians(stratum.phi)), case.passive_factor if factored else 1.0
            layers.append(SpringLayer(top, weight, cohesion, ka, at_rest, kp, kh, passive_factor=factor))
    # A layer that only repeats the one above would change nothing but the mesh.
    changes = [below for above, below in pairwise(layers) if below[1:] != above[1:] or below.cohesion_gradient]
    return [layers[0], *changes]


def runs_of(trial: Trial, element: float = model.LONGEST_ELEMENT) -> list[Run]:
    """Drained and undrained: with each slack, and with the ground factored. element: the mesh's longest, m."""
    problem, levels = trial.problem, trial.steel.depths
    preloads, moduli = problem.springs.preloads[: len(levels)], subgrade_moduli(trial)
    slacks = problem.springs.slacks if levels else problem.springs.slacks[:1]
    digging = model.digging_stages(levels, problem.depth, [preload > 0 for preload in preloads])
    whole = digging + model.backfill_stages(levels, problem.depth)
    struts = list(zip(levels, level_stiffnesses(trial), preloads, strict=True))
    runs = []
    for case in (case for case in problem.cases if case.shape == "actual" and not case.crack):
        layers = {factored: _layers(problem, case, moduli, factored) for factored in (False, True)}
        for factored, slack in [*((False, slack) for slack in slacks), (True, slacks[0])]:
            wall = SpringWall(
                length=problem.depth + trial.embedment,
                rigidity=rigidity(trial.steel),
                layers=layers[factored],
                stages=digging if factored else whole,
                struts=[SpringStrut(depth, ks, 0.0 if preload else slack, preload) for depth, ks, preload in struts],
                water_depth=problem.soil.water_depth,
                surcharge=problem.soil.surcharge,
                shares=(float(trial.steel.shares[0]), float(trial.steel.shares[1])),
                element=element,
                side_loads=problem.soil.side_loads,
            )
            runs.append(Run(case.strength, factored, slack, wall, problem.code.gamma if factored else 1.0))
    return runs


@dataclass(frozen=True)
class Followed:
    """Every run of one shoring, with its response."""

    runs: Sequence[Run]
    responses: Sequence[Response]

    @property
    def pairs(self) -> list[tuple[Run, Response]]:
        return list(zip(self.runs, self.responses, strict=True))

    @property
    def falls_at(self) -> float:
        fallen = (run.wall.stages[len(response.shear)].floor for run, response in self.pairs if not response.stands)
        return min(fallen, default=math.inf)

    @property
    def deflection(self) -> float:
        """As built, so with no factor."""
        return max(float(response.deflection.max(initial=0)) for run, response in self.pairs if not run.factored)

    def added_to(self, forces: Envelope) -> Envelope:
        """The worse of these forces and the springs'."""
        rows = [
            np.column_stack([response.moment, response.shear, response.strut_forces]) / run.load_factor
            for run, response in self.pairs
        ]
        moment, shear, *on_struts = np.concatenate(rows).max(axis=0, initial=0)
        on_levels = np.zeros(len(forces.wale_forces))
        on_levels[: len(on_struts)] = on_struts
        return replace(
            forces,
            moment=np.maximum(forces.moment, moment),
            shear=np.maximum(forces.shear, shear),
            wale_forces=np.maximum(forces.wale_forces, on_levels),
            strut_forces=np.maximum(forces.strut_forces, on_levels),
            falls_at=floats(self.falls_at),
            deflection=floats(self.deflection),
        )


def follow_all(trials: Sequence[Trial], element: float = model.LONGEST_ELEMENT) -> list[Followed]:
    """Every run of each, solved together."""
    runs = [runs_of(trial, element) for trial in trials]
    responses = iter(follow([run.wall for own in runs for run in own]))
    return [Followed(own, [next(responses) for _ in own]) for own in runs]


def standing_embedment(embedment: float, fallen: Followed) -> float | None:
    """The next longer embedment at which the runs that fell would stand, m, if there is one."""
    walls = [run.wall for run, response in fallen.pairs if not response.stands]

    def first_standing(extras: Sequence[float]) -> int | None:
        longer = [wall._replace(length=wall.length + extra) for extra in extras for wall in walls]
        stands = can_stand(longer).reshape(len(extras), -1).all(axis=1)
        return int(stands.argmax()) if stands.any() else None

    coarse = [extra for extra in _LENGTHENINGS if embedment + extra <= EMBEDMENT_LIMIT]
    if not coarse or (place := first_standing(coarse)) is None:
        return None
    too_short = coarse[place - 1] if place else 0.0
    fine = np.arange(too_short + EMBEDMENT_STEP, coarse[place] + EMBEDMENT_STEP / 2, EMBEDMENT_STEP).tolist()
    return float(embedment + fine[first_standing(fine) or 0])
