"""What sizes each member: a state of limit equilibrium, a run on springs or the apparent pressure."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from abacus.designs.records import Governing, Origin, SpringResults
from abacus.designs.staging import GoverningState
from solvers.arrays import floats
from sweeps.design.apparent_pressure import apparent_forces
from sweeps.design.shoring import Shoring


def governing_of(shoring: Shoring, balanced: Sequence[GoverningState], springs: SpringResults) -> Governing:
    """The stage numbers are those of limit equilibrium, and the last where it has no solution."""
    last, levels = len(shoring.depths) + 1, range(1, len(shoring.depths) + 1)
    known = {
        (member, level): Origin(member, level, state.case.name, state.stage, state.on_separate_piles, state.support)
        for member, level, state in balanced
    }
    members: list[tuple[str, int | None]] = [("embedment", None), ("wall", None), ("lagging", None)]
    members += [(member, level) for level in levels for member in ("wale", "strut")]
    origins = [_beyond_equilibrium(shoring, springs, *key) or known.get(key) for key in members]
    embedment, moment, *forces = (
        known[key].stage if key in known else last for key in members if key[0] in ("embedment", "wall", "wale")
    )
    return Governing(embedment, moment, forces, [origin for origin in origins if origin])


def _beyond_equilibrium(shoring: Shoring, springs: SpringResults, member: str, level: int | None) -> Origin | None:
    """Where the springs or the apparent pressure give the force that a member is sized for."""
    forces = shoring.forces
    if member == "wall":
        sized_for = float(forces.moment)
    elif level:
        sized_for = float((forces.wale_forces if member == "wale" else forces.strut_forces)[level - 1])
    else:
        return None
    origin = Origin(member, level, "apparent", len(shoring.depths) + 1, False, "whole")
    runs = (("springs", springs.stages, 1.0), ("springs_factored", springs.factored_stages, shoring.problem.code.gamma))
    for case, stages, factor in runs:
        for number, stage in enumerate(stages, 1):
            found = stage.strut_forces_kN_m[level - 1 : level] if level else [stage.moment_kNm_m]
            if sized_for and any(force / factor == sized_for for force in found):
                return replace(origin, case=case, stage=number)
    apparent = apparent_forces(shoring.problem, shoring.width, floats(shoring.depths))
    return origin if level and sized_for and np.isclose(apparent[level - 1], sized_for) else None
