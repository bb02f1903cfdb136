"""The checks of a design, each with its margin and, if it fails, what would mend it."""

import math
from collections.abc import Iterator
from typing import Any

from abacus.sites.members import needed_plank
from abacus.sites.outcome import Check, Members
from abacus.sites.site import Site
from abacus.wording import Voice, plain
from solvers.earth import bottom
from solvers.earth.pressures import EMBEDMENT_LIMIT
from solvers.members.wales import LAYOUTS
from sweeps.shoring import Brief, Shoring
from sweeps.stages import Profile

_WIDEST_OPENING = max(layout.with_strut_out().longest_span for layout in LAYOUTS.values() if layout.removable)
HEAVE_REACH = 0.7  # of the width: how far below the bottom the failure surface goes


def check(voice: Voice, name: str, margin: float | None, variant: str = "", /, **values: Any) -> Check:
    """The wording under `design.checks.NAME` has the detail and the remedy, by variant where they differ."""
    entry = voice.entry(f"design.checks.{name}")

    def say(part: str) -> str:
        return plain(voice.fill(entry.get(f"{part}_{variant}") or entry[part], **values))

    if margin is None or math.isinf(margin):
        return Check(name, True, None, say("not_needed"))
    passed = margin >= 1 - 1e-6
    return Check(name, passed, margin, say("detail"), None if passed else say("remedy"))


def _over(capacity: float, demand: float) -> float:
    return capacity / demand if demand > 0 else math.inf


def wall_checks(
    site: Site, brief: Brief, shoring: Shoring, members: Members, pressure: float, voice: Voice
) -> Iterator[Check]:
    wall, needed = members.wall, shoring.needed_embedment
    name = "discontinuous_embedment" if shoring.pile else "embedment"
    if shoring.toes_hold:
        yield check(
            voice, name, _over(shoring.embedment, needed), built=shoring.embedment, needed=math.ceil(needed * 100) / 100
        )
    else:
        yield check(voice, name, 0, "unsolved", limit=EMBEDMENT_LIMIT)
    yield heave(site, brief.profile, shoring.width, voice)
    yield _piping(site, shoring, voice)
    if wall.lagging_thickness_m:
        plank = needed_plank(site, shoring, pressure)
        values = {"p": pressure, "e": shoring.spacing, "stress": site.members.lagging_stress, "needed": 100 * plank}
        yield check(
            voice,
            "lagging",
            _over(wall.lagging_thickness_m**2, plank**2),
            built=100 * wall.lagging_thickness_m,
            **values,
        )
    margin = None if wall.utilisation is None else _over(1, wall.utilisation)
    yield check(
        voice,
        "wall_bending",
        margin,
        "" if shoring.pile else "sheet",
        M=shoring.moment,
        modulus=wall.required_modulus_cm3_m,
    )
    if not members.levels:
        return
    for part, uses in (
        ("wales", [k.wale_utilisation for k in members.levels]),
        ("struts", [k.strut_utilisation for k in members.levels]),
    ):
        yield check(voice, part, _over(1, max(uses)), level=uses.index(max(uses)) + 1, use=100 * max(uses))
    stock, gap = brief.stock, min(level.strut_length for level in shoring.levels)
    yield check(voice, "clearance", gap / stock.least_gap, gap=gap, needed=stock.least_gap)
    if stock.pipe_length:
        opening = stock.opening(shoring.layout)
        # A pipe just as long as the opening does not pass.
        margin = opening / (stock.pipe_length + 0.01 * (opening == stock.pipe_length))
        yield check(
            voice,
            "pipe_passage",
            margin,
            "out" if members.strut_out else "",
            opening=opening,
            length=stock.pipe_length,
            most=_WIDEST_OPENING,
        )


def heave(site: Site, profile: Profile, width: float, voice: Voice) -> Check:
    trench = site.trench
    strengths = [layer.clay_strength for layer, _ in site.strata(trench.depth, trench.depth + HEAVE_REACH * width)]
    if not any(strengths):
        return check(voice, "base_heave", None, reach=HEAVE_REACH * width)
    strength, length = min(filter(None, strengths)), max(trench.open_length or math.inf, width)
    overburden = float(profile.ground.total_stress(trench.depth)) + trench.surcharge
    needed = float(bottom.heave_strength(overburden, trench.depth, width, length))
    values = {
        "Nc": bottom.heave_bearing(trench.depth, width, length),
        "su": strength,
        "stress": overburden,
        "needed": needed,
    }
    margin = strength / needed
    return check(
        voice,
        "base_heave",
        margin,
        safety=margin * bottom.HEAVE_FACTOR,
        least=bottom.HEAVE_FACTOR,
        most=overburden * margin,
        **values,
    )


def water_head(site: Site) -> float:
    """Above the bottom, m."""
    return 0.0 if site.trench.water_depth is None else max(site.trench.depth - site.trench.water_depth, 0.0)


def _piping(site: Site, shoring: Shoring, voice: Voice) -> Check:
    depth, head, embedment = site.trench.depth, water_head(site), shoring.embedment
    if not head:
        return check(voice, "piping", None)
    weight = min(layer.unit_weight for layer, _ in site.strata(depth, depth + max(embedment, 0.01)))
    safety = float(bottom.piping_safety(weight, head, embedment, shoring.width))
    margin = safety / bottom.PIPING_FACTOR
    values = {
        "gamma": weight,
        "head": head,
        "path": embedment if shoring.width < embedment else 2 * embedment,
        "needed": math.ceil(10 * float(bottom.piping_embedment(weight, head, shoring.width))) / 10,
        "lowered": math.ceil(10 * (depth - head * margin)) / 10,
    }
    return check(
        voice, "piping", margin, "lagged" if shoring.pile else "", safety=safety, least=bottom.PIPING_FACTOR, **values
    )
