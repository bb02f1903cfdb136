"""A design, and what becomes of it if a cohesion that was only inferred is not there."""

from dataclasses import replace

from abacus.designs.design import Calculation
from abacus.designs.grounds import Grounds
from abacus.designs.members import members_of
from abacus.designs.records import Members, WithoutCohesion
from abacus.designs.shallow import box_for_all
from abacus.sites.layer import SiteLayer
from abacus.sites.site import Site
from sweeps.design.kits import Kit
from sweeps.design.search.systems import lightest_of
from sweeps.design.shoring import Shoring


def with_lost_cohesion(working: Calculation, grounds: Grounds) -> Calculation:
    """Of a design that passes."""
    design, kit = working.design, working.kit
    assert kit
    sites = [_without_inferred_cohesion(site) for site in grounds.sites]
    if sites == list(grounds.sites):
        return working
    weakened = Grounds(sites)
    if weakened.holds(kit):
        found = _summary(True, kit, design.members, design.box.rating_kPa if design.box else None)
    elif (needed := weakened.lightest()).holds and needed.kit:
        has_box = bool(design.box) and lightest_of(weakened.problems("box")).holds
        rating = box_for_all(weakened.problems("box")).rating_kPa if has_box else None
        forces = needed.outcomes[0].forces
        found = _summary(False, needed.kit, members_of(Shoring(needed.trials[0], forces)) if forces else None, rating)
    else:
        found = WithoutCohesion(False, None, None, None, None)
    return working._replace(design=replace(design, without_cohesion=found))


def _without_inferred_cohesion(site: Site) -> Site:
    layers = tuple(map(_weakened, site.layers))
    return site if layers == site.layers else site.model_copy(update={"layers": layers})


def _weakened(layer: SiteLayer) -> SiteLayer:
    return layer.model_copy(update={"cohesion": 0.0}) if layer.inferred_strengths("clay").get("cohesion") else layer


def _summary(holds: bool, kit: Kit, members: Members | None, box_rating: float | None) -> WithoutCohesion:
    timber = kit.timber.name if kit.timber else None
    return WithoutCohesion(holds, kit.system, timber, members.quantities.steel_kg_m if members else None, box_rating)
