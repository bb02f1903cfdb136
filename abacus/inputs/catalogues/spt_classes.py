"""Default soil parameters by the SPT's N, from templates/catalogues."""

from typing import NamedTuple

import templates


class SptClass(NamedTuple):
    soil: str  # clay or sand
    name: str
    least: int
    unit_weight: float  # saturated, for a sand
    cohesion: float
    phi: float
    most: int | None = None
    dry: float | None = None
    moist: float | None = None
    designed: bool = True  # false where the ground is too soft for these defaults to size a wall


class SptRules(NamedTuple):
    su_per_blow: float
    neutral_weight: float
    fill_weight: float
    fill_cohesion: float
    fill_phi: float
    greatest_silt_phi: float
    sand_modulus_per_blow: float
    fine_modulus_per_blow: float


def spt_classes() -> list[SptClass]:
    soils = templates.table("catalogues/spt.toml")["soils"]
    return [SptClass(soil, **row) for soil, rows in soils.items() for row in rows]


def spt_rules() -> SptRules:
    return SptRules(**templates.table("catalogues/spt.toml")["rules"])
