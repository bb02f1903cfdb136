"""A site's layers as they are designed: at their depths, and with every value filled in."""

import math
from collections.abc import Iterator
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from abacus.inputs.catalogues.spt_classes import spt_rules
from abacus.sites.layer import SiteLayer
from abacus.sites.site import Site
from sweeps.design.problem import UnknownGround


class PlacedLayer(NamedTuple):
    number: int  # in the site file, from 1
    top: float
    bottom: float  # inf for the last
    values: SiteLayer
    unit_weight: float
    inferred: tuple[str, ...] = ()
    modulus_by_blows: float | None = None
    too_soft: bool = False

    @property
    def name(self) -> str:
        return self.values.name or self.values.soil


def layer_depths(site: Site) -> list[tuple[float, float]]:
    """The top and bottom of each layer as entered. The last goes on for ever."""
    tops = [round(top, 9) for top in accumulate((layer.thickness or 0 for layer in site.layers[:-1]), initial=0.0)]
    return list(pairwise([*tops, math.inf]))


def placed_layers(site: Site) -> list[PlacedLayer]:
    """A layer whose weight is inferred is split where that changes: at the water, and at the trench's bottom."""
    entered = enumerate(zip(site.layers, layer_depths(site), strict=True), 1)
    return [part for number, (layer, ends) in entered for part in _parts(site, number, layer, *ends)]


def _parts(site: Site, number: int, layer: SiteLayer, top: float, bottom: float) -> Iterator[PlacedLayer]:
    silt_as = site.basis.silt or "sand"
    usual, strengths = layer.defaults(silt_as), layer.inferred_strengths(silt_as)
    values = layer.model_copy(update=strengths) if strengths else layer
    modulus = usual.modulus if usual else None
    whole = PlacedLayer(number, top, bottom, values, 0.0, tuple(strengths), modulus, layer.is_too_soft(silt_as))
    if layer.unit_weight:
        yield whole._replace(unit_weight=layer.unit_weight)
        return
    assert usual
    floor, neutral = site.trench.depth, spt_rules().neutral_weight
    water = math.inf if site.trench.water_depth is None else site.trench.water_depth

    def weight(ends: tuple[float, float]) -> float:
        own = usual.saturated_weight if ends[0] >= water else usual.moist_weight
        return float(max(own, neutral) if ends[0] < floor else min(own, neutral))

    edges = sorted({top, bottom, *(depth for depth in (floor, water) if top < depth < bottom)})
    for unit_weight, group in groupby(pairwise(edges), weight):
        spans = list(group)
        inferred = ("unit_weight", *strengths)
        yield whole._replace(top=spans[0][0], bottom=spans[-1][1], unit_weight=unit_weight, inferred=inferred)


def log_end(site: Site) -> float:
    """Where a boring stops; inf where the layers are no log, or the last has no thickness."""
    is_log = site.boring or site.layers[-1].kind or site.layers[-1].ends_at
    return round(sum(layer.thickness or math.inf for layer in site.layers), 9) if is_log else math.inf


def unknown_ground(site: Site) -> UnknownGround | None:
    """The first ground that no wall may reach."""
    end = log_end(site)
    for too_soft, group in groupby(placed_layers(site), lambda layer: layer.too_soft):
        if too_soft:
            run = list(group)
            return UnknownGround(run[0].top, min(run[-1].bottom, end), too_soft=True)
    cause = site.layers[-1].ends_at or ""
    return UnknownGround(end, math.inf, too_soft=False, cause=cause) if math.isfinite(end) else None
