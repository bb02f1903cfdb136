"""A design, and what becomes of it if a cohesion that was only inferred is not there."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from abacus.designs.bounding import bounded
from abacus.designs.design import Calculation, Design
from abacus.designs.fixing import chosen_keys, passes, site_with
from abacus.designs.records import WithoutCohesion
from abacus.designs.search import design_in_all
from abacus.sites.layer import SiteLayer
from abacus.sites.site import Site
from abacus.text.wording import Voice


def full_design(grounds: Sequence[Site], voice: Voice) -> Calculation:
    """With its limits, and what becomes of it without cohesion."""
    design = partial(design_in_all, voice=voice)
    return with_lost_cohesion(bounded(design(grounds), grounds, design, voice), grounds, voice)


def with_lost_cohesion(working: Calculation, grounds: Sequence[Site], voice: Voice) -> Calculation:
    design = working.design
    weakened = [_without_inferred_cohesion(site) for site in grounds]
    if not design.passed or weakened == list(grounds):
        return working
    keys = chosen_keys(design)
    if design.box and design.wall == "box":
        keys["members", "box_rating"] = grounds[0].members.box_rating or math.ceil(design.box.rating_kPa)
    holds = all(passes(site_with(site, keys)) for site in weakened)
    needed = design if holds else design_in_all(weakened, voice).design
    return working._replace(design=replace(design, without_cohesion=_summary(holds, needed)))


def _without_inferred_cohesion(site: Site) -> Site:
    layers = tuple(map(_weakened, site.layers))
    return site if layers == site.layers else site.model_copy(update={"layers": layers})


def _weakened(layer: SiteLayer) -> SiteLayer:
    return layer.model_copy(update={"cohesion": 0.0}) if layer.inferred_strengths("clay").get("cohesion") else layer


def _summary(holds: bool, needed: Design) -> WithoutCohesion:
    if not needed.passed:
        return WithoutCohesion(holds, None, None, None, None)
    timber = needed.timber.type if needed.timber else None
    steel = needed.members.quantities.steel_kg_m if needed.members else None
    return WithoutCohesion(holds, needed.wall, timber, steel, needed.box.rating_kPa if needed.box else None)
