"""Each formula of the design, with its numbers."""

from collections.abc import Sequence

from abacus.results import Reading
from abacus.sites.members import CM3_PER_M3, force_with_strut_out
from abacus.sites.report.diagrams import acting_embedment
from abacus.wording import Voice
from solvers.earth.pressures import above_bottom, below_bottom, minimum_thrust
from solvers.members.piles import pile_moment
from solvers.members.sections import CM2_PER_M2, KPA_PER_MPA, STEEL_BENDING_STRESS
from solvers.members.struts import TEMPORARY_WORKS_GAIN
from solvers.members.wales import Layout, wale_stress
from solvers.walls.braced import EQUIPMENT_LOAD, strut_factors
from solvers.walls.many_levels import NOTIONAL_SUPPORT
from sweeps.shoring import Brief, Level, Shoring
from sweeps.stages import CONTINUOUS, Profile, Shares


def thrust_lines(profile: Profile, dug: float, struts: Sequence[float], voice: Voice) -> list[str]:
    load, weight = profile.load(dug, struts), profile.ground.total_stress(dug) / dug
    values = {
        "active": above_bottom(profile.ground, dug).active.resultant(),
        "least": minimum_thrust(weight, dug),
        "soil": load.soil.resultant(),
        "water": load.water.resultant(),
        "E": load.total().resultant(),
        "p": load.soil.peak(),
    }
    keys = ["minimum" if profile.with_minimum else "no_minimum", profile.shape if struts else "actual"]
    return [voice.say(f"report.formulas.{key}", gamma=weight, H=dug, z=struts[:1], **values) for key in keys]


def wall_lines(
    profile: Profile, dug: float, struts: Sequence[float], wall: Reading, shares: Shares, voice: Voice
) -> list[str]:
    toe = dug + acting_embedment(wall)
    pivot, sense = (struts[0], 1) if struts else (toe, -1)
    active, passive, water = (part.about(pivot, dug, toe) for part in below_bottom(profile.ground, dug))
    pushing = [(soil + wet) * shares[1] for soil, wet in zip(active, water, strict=True)]
    resisting = [value * shares[0] for value in passive]
    values = {
        "Ep": resisting[0],
        "Ea": pushing[0],
        "FS": profile.passive_factor,
        "load_moment": sense * profile.load(dug, struts).total().about(pivot, 0.0, dug)[1],
        "active_moment": sense * pushing[1],
        "passive_moment": sense * resisting[1],
        "x": toe - dug,
        "support": NOTIONAL_SUPPORT * wall.embedment_m,
        "passive_share": shares[0],
        "active_share": shares[1],
    }
    keys = ["shares"] * (shares is not CONTINUOUS)
    method = {0: "unpropped", 1: "one_level"}.get(len(struts), "many_levels")
    keys.append(method if wall.embedment_m else "no_embedment")
    return [voice.say(f"report.formulas.{key}", wall=wall, **values) for key in keys]


def member_lines(brief: Brief, shoring: Shoring, voice: Voice) -> list[str]:
    pile, stress = shoring.pile, STEEL_BENDING_STRESS / KPA_PER_MPA
    if pile:
        values = {
            "W": pile.modulus * CM3_PER_M3,
            "e": shoring.spacing,
            "allowed": pile_moment(pile.modulus, shoring.spacing),
        }
        lines = [voice.say("report.formulas.pile", name=pile.name, stress=stress, M=shoring.moment, **values)]
    else:
        needed = shoring.moment / STEEL_BENDING_STRESS * CM3_PER_M3
        lines = [voice.say("report.formulas.sheet", stress=stress, M=shoring.moment, W=needed, mass=brief.sheet_mass)]
    factors = strut_factors(brief.profile.shape, brief.profile.depth, shoring.struts)
    for number, (level, factor) in enumerate(zip(shoring.levels, factors, strict=True), 1):
        lines.append(_wale("wale", number, level, shoring.layout, level.force, level.wale_capacity, voice))
        if brief.stock.needs_strut_out(shoring.layout):
            force, opened = force_with_strut_out(level, number == 1), shoring.layout.with_strut_out()
            lines.append(_wale("wale_out", number, level, opened, force, level.wale_capacity_out, voice))
        strut = level.strut
        values = {
            "factor": factor,
            "Q": EQUIPMENT_LOAD * (number == 1),
            "carried": (level.strut_force - level.thermal_force) / (level.demand or 1),
            "slenderness": level.strut_length / strut.least_radius,
            "gain": TEMPORARY_WORKS_GAIN,
            "A": strut.area * CM2_PER_M2,
            "stress": level.strut_capacity / (TEMPORARY_WORKS_GAIN * strut.area * KPA_PER_MPA),
        }
        lines.append(voice.say("report.formulas.strut", n=number, level=level, **values))
    return lines


def _wale(key: str, number: int, level: Level, layout: Layout, force: float, capacity: float, voice: Voice) -> str:
    stress = wale_stress(level.wale, layout.longest_span)
    values = {
        "stress": stress / KPA_PER_MPA,
        "W": level.wale.modulus * CM3_PER_M3,
        "arm": stress * level.wale.modulus / capacity,
    }
    return voice.say(
        f"report.formulas.{key}",
        n=number,
        name=level.wale.name,
        span=layout.longest_span,
        F=force,
        allowed=capacity,
        **values,
    )
