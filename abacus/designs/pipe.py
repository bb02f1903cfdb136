"""The class of a site's concrete pipe."""

from collections.abc import Sequence

from abacus.designs.cautions import Caution
from abacus.designs.records import PipeClass
from abacus.exact.pipes import CHECKED_COVERS, PipeCase, solve_pipe
from abacus.sites.site import Site
from abacus.text.wording import Voice, plain
from sweeps.design.checks.room import pipe_strength
from sweeps.design.kits import Trial


def pipe_class(site: Site, trials: Sequence[Trial], voice: Voice) -> tuple[PipeClass | None, list[Caution]]:
    """Under the worst cover and on the bedding that its check chose, with the warnings of `abacus calc pipe`."""
    if not trials[0].problem.pipe.rigid:
        return None, []
    by_cover = {trial.problem.depth: trial.excavation for trial in trials}
    cut = max(by_cover.values(), key=lambda each: float(pipe_strength(each).utilisation))
    pipe, rigid = site.pipe, cut.problem.pipe.rigid
    assert pipe and rigid
    bedding = str(pipe_strength(cut).numbers["bedding"])
    values = {"diameter": pipe.diameter, "backfill": pipe.backfill, "vehicle": pipe.vehicle, "bedding": bedding}
    loads = solve_pipe(PipeCase.model_construct(None, cover=rigid.cover, width=float(cut.width), **values), voice)
    on_the_method = plain(voice.say("pipes.warnings.unchecked", covers=CHECKED_COVERS))
    said = [Caution(text, is_note=plain(text) == on_the_method) for text in loads.warnings]
    return PipeClass(loads.pipe_class, bedding, rigid.cover, loads.test_load_kN_m), said
