"""A shoring's runs on springs, as a design reports them."""

import math
from collections.abc import Sequence

import numpy as np

from abacus.designs.records import SpringResults, SpringStageResult
from solvers.springs import model
from solvers.springs.staged import Response
from sweeps.design.kits import Trial
from sweeps.design.on_springs import Followed, Run, level_stiffnesses, rigidity, subgrade_moduli

_MM_PER_M = 1000


def springs_of(trial: Trial, followed: Followed) -> SpringResults:
    return SpringResults(
        EI_kNm2_m=rigidity(trial.steel),
        kh_kN_m3=subgrade_moduli(trial),
        strut_stiffness_kN_m_m=level_stiffnesses(trial),
        slack_mm=sorted({_MM_PER_M * run.slack for run in followed.runs}),
        deflection_mm=_MM_PER_M * followed.deflection,
        stages=_stages([pair for pair in followed.pairs if not pair[0].factored], trial.steel.depths),
        factored_stages=_stages([pair for pair in followed.pairs if pair[0].factored], trial.steel.depths),
    )


def steps_of(stages: Sequence[model.SpringStage]) -> list[str]:
    """What is done in each stage."""
    steps: list[str] = []
    for before, stage in zip([model.SpringStage(0.0), *stages], stages, strict=False):
        if stage.floor > before.floor:
            steps.append("dig")
        elif stage.struts == before.struts:
            steps.append("fill")
        else:
            steps.append("remove" if stage.struts < before.struts else "preload")
    return steps


def _stages(pairs: Sequence[tuple[Run, Response]], levels: Sequence[float]) -> list[SpringStageResult]:
    stages, responses = pairs[0][0].wall.stages, [response for _, response in pairs]
    stood = min(len(response.shear) for response in responses)
    extremes = [np.column_stack([r.deflection, r.moment, r.shear, r.strut_forces])[:stood] for r in responses]
    reserves = np.min([response.passive_reserve[:stood] for response in responses], axis=0).tolist()
    rows = zip(steps_of(stages), stages, np.max(extremes, axis=0).tolist(), reserves, strict=False)
    return [
        SpringStageResult(
            step=step,
            floor_m=stage.floor,
            struts_m=list(levels[: stage.struts]),
            deflection_mm=_MM_PER_M * deflection,
            moment_kNm_m=moment,
            shear_kN_m=shear,
            strut_forces_kN_m=forces[: stage.struts],
            passive_reserve=reserve if math.isfinite(reserve) else None,
        )
        for step, stage, (deflection, moment, shear, *forces), reserve in rows
    ]
