"""The stages of one chosen wall, and their envelope."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from abacus.results import Reading
from abacus.sites.outcome import Governing, Stage
from solvers.arrays import stack
from solvers.members.piles import embedded_shares
from solvers.walls.braced import solve_wall
from sweeps.shoring import Shoring
from sweeps.stages import CONTINUOUS, Profile, Shares


def pile_shares(shoring: Shoring) -> Shares | None:
    return embedded_shares(shoring.pile.flange_width, shoring.spacing) if shoring.pile else None


def solve_stages(profile: Profile, shoring: Shoring) -> list[Stage]:
    shares = np.array([CONTINUOUS, pile_shares(shoring) or CONTINUOUS]).T
    stages = []
    for placed, dug in enumerate(profile.stage_depths(shoring.struts)):
        struts = shoring.struts[:placed]
        load = profile.load(dug, struts).total()
        wall = solve_wall(load, profile.net_pressure(dug, (shares[0], shares[1])), struts)
        rows = stack(wall.embedment, wall.moment, wall.base_shear, load.resultant(), *wall.strut_forces).T.tolist()
        continuous, separate = ((f, moment, forces, shear, thrust) for f, moment, shear, thrust, *forces in rows)
        on_piles = Reading(*separate) if shoring.pile and wall.solved[1] else None
        stages.append(Stage(*continuous, dug, list(struts), on_piles))
    return stages


def without_loose_struts(shoring: Shoring, stages: Sequence[Stage], worst: Reading) -> Reading | None:
    """The envelope that the members were sized on, if a top level pulls in some stage and so was also left out."""
    walls = (wall for stage in stages[2:] for wall in (stage, stage.discontinuous) if wall)
    if not any(wall.strut_forces_kN_m[0] < 0 for wall in walls):
        return None
    forces = [level.force for level in shoring.levels]
    return replace(worst, embedment_m=shoring.needed_embedment, moment_kNm_m=shoring.moment, strut_forces_kN_m=forces)


def worst_of(stages: Sequence[Stage]) -> tuple[Reading, Governing]:
    """The embedment is measured below the final bottom. Of equal stages, the later governs."""
    depth = stages[-1].depth_m
    walls = [(n, stage, wall) for n, stage in enumerate(stages, 1) for wall in (stage, stage.discontinuous) if wall]
    embedment = max((wall.embedment_m + stage.depth_m - depth, n) for n, stage, wall in walls)
    moment = max((wall.moment_kNm_m, n) for n, _, wall in walls)
    forces = [
        max((wall.strut_forces_kN_m[level], n) for n, _, wall in walls if level < len(wall.strut_forces_kN_m))
        for level in range(len(stages) - 1)
    ]
    shear = max((wall.base_shear_kN_m for _, _, wall in walls), key=abs)
    worst = Reading(embedment[0], moment[0], [force for force, _ in forces], shear, max(s.thrust_kN_m for s in stages))
    return worst, Governing(embedment[1], moment[1], [n for _, n in forces])


def peak_soil_pressure(profile: Profile, struts: Sequence[float]) -> float:
    """On the lagging, in any stage, kPa."""
    depths = profile.stage_depths(struts)
    return max(float(profile.load(dug, struts[:placed]).soil.peak()) for placed, dug in enumerate(depths))
