"""A sheet's case as site tables, which `abacus design` takes, and as the promise that is swept."""

import math
from dataclasses import replace
from functools import lru_cache
from typing import Any

from abacus.designs.problem import problem_of
from abacus.designs.stock import stock_of
from abacus.families.designs.grid import DesignsGrid, Job, KitCase
from abacus.inputs.member_basis import MemberBasis
from abacus.sites.loads import loadings
from abacus.sites.site import Site
from solvers.pipes import bore_of
from sweeps.design.kits import Kit
from sweeps.design.problem import GREATEST_DEPTHS, Problem, System
from sweeps.sheet.plane import Plane
from sweeps.sheet.promise import Promise
from sweeps.sheet.sweep import KitZone, SweptSheet, sweep_sheet
from sweeps.trench import water_depth

Table = dict[str, Any]


def plane_of(grid: DesignsGrid) -> Plane:
    return Plane((grid.phi[0], grid.phi[1]), (grid.cohesion[0], grid.cohesion[1]))


def open_site(grid: DesignsGrid, case: KitCase, wall: System) -> Table:
    """At the deep end and the greatest width, in the chart's strongest soil, with the members left to the yard."""
    job, yard, water = grid.job(case.job), grid.members, water_depth(case.water, case.depth)
    trench = {"depth": case.depth, "width": job.widths[1], "surcharge": grid.surcharge, "wall": wall}
    basis = yard.model_dump(include=set(MemberBasis.model_fields), exclude_none=True)
    members = {
        "stock": "yard",
        "sections": [*yard.sections, *yard.sheet_piles],
        "own_sections": [row.model_dump(exclude_none=True) for row in yard.own_sections],
        "poles": list(yard.poles),
        "pile_spacing": list(yard.pile_spacings),
        "layout": list(yard.layouts),
    }
    return {
        "trench": trench | ({"water_depth": water} if math.isfinite(water) else {}),
        "layers": [{"unit_weight": grid.unit_weight[1], "cohesion": grid.cohesion[1], "phi": grid.phi[1]}],
        "basis": basis | {"passive_factor": grid.passive_factor},
        "pipe": _pipe(job),
        "loads": _loads(job),
        "members": members,
    }


def _pipe(job: Job) -> Table:
    bore_mm = math.floor(1e6 * bore_of(job.pipe.outside) + 1e-3) / 1000
    return {"diameter": bore_mm, "length": job.pipe.length} | ({"material": "pvc"} if job.pipe.slid_in else {})


def _loads(job: Job) -> list[Table]:
    heap = [{"kind": "spoil", "side": "right", **job.heap.model_dump()}] if job.heap else []
    return [{"kind": "machine", "side": "left", "mass": job.machine}, *heap]


def kit_site(grid: DesignsGrid, case: KitCase, zone: KitZone) -> Table:
    """With every member fixed, in a soil on the kit's own curve."""
    site = open_site(grid, case, zone.kit.system)
    phi, cohesion = zone.curve[len(zone.curve) // 2].tolist()
    site["layers"][0] |= {"cohesion": cohesion, "phi": phi}
    return with_members(site, zone.kit)


def with_members(site: Table, kit: Kit) -> Table:
    if kit.timber:
        return site | {"members": {"timber": kit.timber.name}}
    if kit.box:
        clear_length, clear_height = kit.box.room
        box = {"box_rating": kit.box_rating, "box_clear_length": clear_length, "box_clear_height": clear_height}
        return site | {"members": box}
    steel = kit.steel
    assert steel
    members = {
        "pile": steel.pile.name,
        "embedment": round(steel.length - site["trench"]["depth"], 6),
        "layout": steel.layout.name,
        "wales": [level.wale.name for level in steel.levels],
        "struts": [level.strut.name for level in steel.levels],
        "stiffeners": any(level.stiffened for level in steel.levels),
    }
    lagged = {"pile_spacing": steel.spacing, "lagging_thickness": steel.plank} if steel.plank else {}
    known = {key: site["members"][key] for key in ("own_sections", "poles")}
    return site | {"trench": site["trench"] | {"struts": list(steel.depths)}, "members": known | members | lagged}


def promise_of(grid: DesignsGrid, case: KitCase) -> Promise:
    water_share, (narrowest, widest) = water_depth(case.water, 1.0), grid.job(case.job).widths
    shallow = [system for system in grid.members.systems if case.depth <= GREATEST_DEPTHS[system]]
    systems: list[System] = ["continuous"] if water_share < 1 else ["soldier-piles", *shallow]
    return Promise(
        problems={system: _problems(grid, case, system) for system in systems},
        plane=plane_of(grid),
        shallowest=grid.shallow_end(case.depth),
        water_share=water_share,
        widths=(narrowest, widest),
        unit_weights=(grid.unit_weight[0], grid.unit_weight[1]),
        longest_pile=grid.members.longest_pile,
    )


def _problems(grid: DesignsGrid, case: KitCase, system: System) -> list[Problem]:
    site = Site.checked(open_site(grid, case, system))
    stock = replace(stock_of(site, grid.shallow_end(case.depth)), planks=tuple(sorted(grid.members.planks)))
    return [problem_of(site, stock, loading) for loading in loadings(site.loads)]


@lru_cache(maxsize=8)
def swept(grid: DesignsGrid, case: KitCase) -> SweptSheet:
    return sweep_sheet(promise_of(grid, case))
