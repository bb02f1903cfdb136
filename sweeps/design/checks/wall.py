"""Checks of the wall."""

import numpy as np

from solvers.arrays import Mask, floats
from solvers.earth.pressures import EMBEDMENT_LIMIT
from solvers.earth.strata import SOFT_FROM
from solvers.members.piles import THICKEST_PLANK
from solvers.members.sections import CM3_PER_M3, KPA_PER_MPA
from solvers.walls.soft_clay import STRENGTH_FACTOR
from sweeps.design.checks import working
from sweeps.design.checks.rating import Rating, code_variants
from sweeps.design.parts import Stages, Wall

_CM_PER_M, _MM_PER_M = 100, 1000


def equilibrium(stages: Stages) -> Rating:
    """Whether every stage has a solution by limit equilibrium."""
    solved = stages.forces.solved
    return Rating(1.0, floats(solved), {"dug": stages.forces.fails_at, "limit": EMBEDMENT_LIMIT}, {"unsolved": ~solved})


def embedment(wall: Wall) -> Rating:
    """The embedment that limit equilibrium needs against the wall's, m."""
    forces = wall.forces
    numbers = {
        "built": wall.embedment,
        "needed": np.ceil(forces.embedment * _CM_PER_M - 1e-6) / _CM_PER_M,
        "limit": EMBEDMENT_LIMIT,
    }
    needed = np.where(forces.piles_hold, forces.embedment, np.inf)
    return Rating(needed, wall.embedment, numbers, {"unsolved": ~forces.piles_hold})


def stands_on_springs(wall: Wall) -> Rating:
    """Whether the wall stands through every run on springs."""
    problem, stands = wall.problem, np.isinf(wall.forces.falls_at)
    numbers = {"dug": wall.forces.falls_at, "FS": problem.pressures.passive_factor, "on_su": STRENGTH_FACTOR}
    number = problem.stability_number
    variants = {"clay": ~stands & (number * STRENGTH_FACTOR > SOFT_FROM), "fallen": ~stands}
    return Rating(1.0, floats(stands), {**numbers, "N": number}, variants)


def deflection(wall: Wall) -> Rating:
    """The deflection on springs against the site's limit."""
    found, limit = wall.forces.deflection, wall.problem.springs.deflection_limit or 0.0
    return Rating(found, limit, {"w": _MM_PER_M * found, "limit": _MM_PER_M * limit})


def lagging(wall: Wall) -> Rating:
    """The thickness that the planks need against theirs, by the code."""
    problem = wall.problem
    counted = np.minimum(wall.plank, THICKEST_PLANK) if problem.head else wall.plank
    numbers = {
        "share": problem.plank_share,
        "p": wall.forces.plank_pressure,
        "e": wall.spacing,
        "stress": problem.code.plank_stress / KPA_PER_MPA,
        "needed": _CM_PER_M * wall.needed_plank,
        "built": _CM_PER_M * counted,
        "thickest": _CM_PER_M * THICKEST_PLANK,
    }
    variants: dict[str, bool | Mask] = {"too_thick": wall.needed_plank > THICKEST_PLANK, **code_variants(problem.code)}
    return Rating(wall.needed_plank**2, counted**2, numbers, variants, lambda: working.basis(problem.code))


def bending(wall: Wall) -> Rating:
    """The wall's moment against the one that it admits, by the code."""
    code, moment = wall.problem.code, wall.forces.moment
    own = code.pile_moment(wall.pile, wall.unbraced)
    numbers = {"Lb": wall.unbraced, "e": wall.spacing, "allowed": own / wall.tributary, "M": moment}

    def steps() -> dict[str, object]:
        modulus = wall.pile.modulus
        return {**working.design_value(code, own), "stress": own / modulus / KPA_PER_MPA, "W": modulus * CM3_PER_M3}

    return Rating(moment, own / wall.tributary, numbers, code_variants(code, sheet=wall.problem.continuous), steps)


def shear(wall: Wall) -> Rating:
    """The wall's shear against the one that it admits, by the code."""
    code, force = wall.problem.code, wall.shear
    own = code.shear(wall.pile)
    numbers = {"e": wall.spacing, "allowed": own / wall.tributary, "V": force}
    variants = code_variants(code, sheet=wall.problem.continuous)
    return Rating(force, own / wall.tributary, numbers, variants, lambda: working.design_value(code, own))
