"""The depths, water levels and situations that a card covers, and the site of each."""

import math
from collections.abc import Mapping
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from abacus.base.messages import Message
from abacus.cards.situations import situations
from abacus.designs.options import DRAINED_UNDER
from abacus.inputs.validation import FieldError
from abacus.sites.site import Site

Table = dict[str, Any]  # a site's values, in SI
Water = Literal["higher", "logged", "drained", "dry"]

SHALLOWEST, DEEPEST = 1.25, 8.5  # m; more bands than that fit no page
WATER_RISE = 1.0  # m
_STEP = 0.5
# What a file fixes for its own depth, and each line chooses afresh.
_FIXED = {
    "trench": ("struts", "length"),
    "members": ("pile", "wales", "struts", "embedment", "lagging_thickness", "timber"),
    "pipe": ("cover",),
}


class Band(NamedTuple):
    shallow: float
    deep: float


class CardCase(NamedTuple):
    band: Band
    surcharge: float
    water: Water
    water_depth: float | None
    situation: str = ""  # its letter; with none, the site's own loads stand alone

    @property
    def level(self) -> float:
        return math.inf if self.water_depth is None else self.water_depth


def ground_of(site: Site, source: object = None) -> Table:
    """What carries into every line."""
    if not SHALLOWEST < site.trench.depth <= DEEPEST:
        allowed = Message("refusals.cards.depth", least=SHALLOWEST, most=DEEPEST)
        raise FieldError(("trench", "depth"), site.trench.depth, allowed, source)
    if len(site.basis.preload) > 1:
        allowed = Message("refusals.cards.preload")
        raise FieldError(("basis", "preload"), list(site.basis.preload), allowed, source)
    values = site.model_dump(mode="json", exclude_unset=True, exclude_none=True)
    for table, keys in _FIXED.items():
        for key in keys:
            values.get(table, {}).pop(key, None)
    values["trench"] = {"wall": "any", "surcharge": site.trench.surcharge} | values["trench"]
    if "water_depth" in site.trench.model_fields_set:  # a boring that met no water says more than one that is silent
        values["trench"].setdefault("water_depth", "dry")
    return values


def changed(values: Mapping[str, Any], table: str, **keys: object) -> Table:
    """A key set to None is taken out."""
    merged = {**values.get(table, {}), **keys}
    return {**values, table: {key: value for key, value in merged.items() if value is not None}}


def bands(ground: Table) -> list[Band]:
    depth = ground["trench"]["depth"]
    round_depths = [_STEP * step for step in range(math.ceil(SHALLOWEST / _STEP), math.ceil(depth / _STEP))]
    return [Band(*ends) for ends in pairwise([SHALLOWEST, *round_depths, depth])]


def cases_in(ground: Table, band: Band, surcharge: float, situation: str = "") -> list[CardCase]:
    """The highest water first."""
    logged = ground["trench"].get("water_depth", "dry")
    if logged == "dry":
        return [CardCase(band, surcharge, "dry", None, situation)]
    return [
        CardCase(band, surcharge, "higher", round(max(logged - WATER_RISE, 0.0), 6), situation),
        CardCase(band, surcharge, "logged", logged, situation),
        CardCase(band, surcharge, "drained", round(max(logged, band.deep + DRAINED_UNDER), 6), situation),
    ]


def cases_of(ground: Table, situation: str) -> list[CardCase]:
    """By depth, and then by water."""
    surcharge = float(ground["trench"]["surcharge"])
    return [case for band in bands(ground) for case in cases_in(ground, band, surcharge, situation)]


def site_at(ground: Table, case: CardCase, depth: float) -> Table:
    water = {} if case.water_depth is None else {"water_depth": case.water_depth}
    loads = {"loads": situations(ground)[case.situation]} if case.situation else {}
    return changed(ground | loads, "trench", depth=depth, surcharge=case.surcharge, **water)
