"""The class of a site's concrete pipe."""

from abacus.families.pipes.exact import PipeCase, solve_pipe
from abacus.sites.checks import check
from abacus.sites.outcome import Check, PipeClass
from abacus.sites.site import Site
from abacus.wording import Voice
from solvers.pipes import BEDDING_FACTORS, CLASS_LOADS, rated_bore


def pipe_class(site: Site, width: float, voice: Voice) -> tuple[PipeClass, Check, list[str]]:
    """Unless the file says, the pipe lies on the bottom, on the plainest bedding from C up that gives it a class."""
    pipe = site.pipe
    assert pipe is not None
    cover = pipe.cover or site.trench.depth - site.pipe_height
    for bedding in [pipe.bedding] if pipe.bedding else list(BEDDING_FACTORS)[1:]:
        values = {"diameter": pipe.diameter, "backfill": pipe.backfill, "vehicle": pipe.vehicle}
        loads = solve_pipe(PipeCase.model_construct(None, cover=cover, width=width, bedding=bedding, **values), voice)
        if loads.pipe_class:
            break
    name = loads.pipe_class or list(CLASS_LOADS)[-1]
    crack = CLASS_LOADS[name] * float(rated_bore(pipe.diameter / 1000))
    numbers = {
        "W": loads.earth_load_kN_m,
        "q": loads.traffic_load_kN_m,
        "Fe": loads.bedding_factor,
        "F": loads.test_load_kN_m,
    }
    checked = check(
        voice, "pipe_class", crack / loads.test_load_kN_m, h=cover, bedding=bedding, grade=name, crack=crack, **numbers
    )
    return PipeClass(loads.pipe_class, bedding, cover, loads.test_load_kN_m), checked, loads.warnings
