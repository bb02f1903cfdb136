"""The formulas of a wall's equilibrium, with their numbers."""

from abacus.designs.staging import WallState
from abacus.reports.diagrams import acting_embedment
from abacus.text.wording import Voice
from solvers.earth.pressures import above_bottom, below_bottom, minimum_thrust
from solvers.walls.many_levels import NOTIONAL_SUPPORT
from sweeps.design.load_cases import Shares


def thrust_lines(state: WallState, voice: Voice) -> list[str]:
    case, dug, struts = state.case, state.dug, state.struts
    load, weight = case.load(dug, struts), case.ground.total_stress(dug) / dug
    values = {
        "active": above_bottom(case.ground, dug).active.resultant(),
        "least": minimum_thrust(weight, dug),
        "soil": load.soil.resultant(),
        "water": load.water.resultant(),
        "E": load.total().resultant(),
        "p": load.soil.peak(),
    }
    shape = case.shape if struts else "actual"
    minimum = "minimum_by_depth" if shape == "actual" else "minimum"
    keys = [minimum if case.with_minimum else "no_minimum", shape]
    if case.side_loads:
        values["P"] = case.local_load(dug).resultant()
        keys.append("local")
    keys += ["crack"] if case.crack else []
    return [
        voice.say(f"report.formulas.{key}", gamma=weight, H=dug, z=struts[:1], z0=case.crack, **values) for key in keys
    ]


def wall_lines(state: WallState, shares: Shares, voice: Voice) -> list[str]:
    case, dug, struts, wall = state.case, state.dug, state.struts, state.reading
    toe = dug + acting_embedment(wall)
    pivot, sense = (struts[0], 1) if struts else (toe, -1)
    below = below_bottom(case.ground, dug)
    added = case.added_below(dug)
    active, passive, water = (
        part.about(pivot, dug, toe)
        for part in (below.active, below.passive, below.water + added if added else below.water)
    )
    pushing = [(soil + wet) * shares[1] for soil, wet in zip(active, water, strict=True)]
    resisting = [value * shares[0] for value in passive]
    values = {
        "Ep": resisting[0],
        "Ea": pushing[0],
        "FS": case.passive_factor,
        "load_moment": sense * case.load(dug, struts).total().about(pivot, 0.0, dug)[1],
        "active_moment": sense * pushing[1],
        "passive_moment": sense * resisting[1],
        "x": toe - dug,
        "support": NOTIONAL_SUPPORT * wall.embedment_m,
        "passive_share": shares[0],
        "active_share": shares[1],
    }
    keys = ["shares"] * state.on_separate_piles
    method = {0: "unpropped", 1: "one_level"}.get(len(struts), "many_levels")
    keys.append(method if wall.embedment_m else "no_embedment")
    return [voice.say(f"report.formulas.{key}", wall=wall, **values) for key in keys]
