"""The class of a site's concrete pipe."""

from abacus.designs.records import PipeClass
from abacus.exact.pipes import PipeCase, solve_pipe
from abacus.sites.site import Site
from abacus.text.wording import Voice
from sweeps.design.checks import ratings
from sweeps.design.parts import Excavation


def pipe_class(site: Site, cut: Excavation, voice: Voice) -> tuple[PipeClass | None, list[str]]:
    """On the bedding that its check chose, with the warnings of `abacus calc pipe`."""
    pipe, rigid = site.pipe, cut.problem.pipe.rigid
    if pipe is None or rigid is None:
        return None, []
    bedding = str(dict(ratings(cut))["pipe_class"].numbers["bedding"])
    values = {"diameter": pipe.diameter, "backfill": pipe.backfill, "vehicle": pipe.vehicle, "bedding": bedding}
    loads = solve_pipe(PipeCase.model_construct(None, cover=rigid.cover, width=float(cut.width), **values), voice)
    return PipeClass(loads.pipe_class, bedding, rigid.cover, loads.test_load_kN_m), loads.warnings
