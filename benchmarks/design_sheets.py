"""The design sheets: whether their kits are safe, how heavy they are, how much they leave unserved, and their speed."""

import tempfile
import time
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

import abacus
from abacus.booklets.file import load_booklet
from abacus.designs.grounds import Grounds
from abacus.families.designs.grid import DesignsGrid, KitCase, cases
from abacus.families.designs.sites import open_site
from abacus.families.designs.values import sheet_values
from abacus.sites.site import Site
from abacus.verification.kit_grounds import Promised, promised_site
from benchmarks.processes import report
from benchmarks.rating import designed_in_release
from benchmarks.release import VERSION, cost_of, setting
from sweeps.parallel import run_batches
from sweeps.progress import on_checks

Table = dict[str, Any]

_SOILS_A_SHEET = 6  # for the weight of steel
_PEER_SITES = 60
_LATTICE = 40  # soils along each axis, for the unserved share


def read(kits: Sequence[Table], phi: float, cohesion: float) -> Table | None:
    """The first whose curve the mark has passed."""
    passed = (kit for kit in kits if cohesion >= np.interp(phi, *np.transpose(kit["curve"]), left=np.inf))
    return next(passed, None)


def audited_sites(grid: DesignsGrid, case: KitCase, sheet: Mapping[str, Any], count: int, seed: int) -> list[Table]:
    """Half of the marks lie anywhere on the chart, and half right on a curve. One in eight is read for a box."""
    random = np.random.default_rng(seed)
    sites: list[Table] = []
    while sheet["kits"] and len(sites) < count:
        kits = sheet["boxes"] if sheet["boxes"] and random.random() < 1 / 8 else sheet["kits"]
        phi, cohesion = random.uniform(*grid.phi), random.uniform(*grid.cohesion)
        if random.random() < 0.5:
            phis, cohesions = np.transpose(kits[random.integers(len(kits))]["curve"])
            phi = random.uniform(phis[0], phis[-1])
            cohesion = float(np.interp(phi, phis, cohesions))
        if kit := read(kits, phi, cohesion):
            limits = kit["widths_m"], grid.unit_weight, kit["least_su_kPa"]
            sites.append(
                promised_site(random, Promised(kit["site"], sheet["from_m"], case.water, *limits), phi, cohesion)
            )
    return sites


def failed_by_design(site: Table) -> list[str]:
    return [check.name for check in abacus.design(site).checks if not check.passed]


def steel_ratios(grid: DesignsGrid, case: KitCase, sheet: Mapping[str, Any], count: int, seed: int) -> list[float]:
    """A steel kit's mass over that of the lightest design of the same wall, in uniform ground at the deep end.

    Both are at a width within the kit's range. The kit's struts are still weighed at its greatest.
    """
    random = np.random.default_rng(seed)
    ratios = []
    for _ in range(count):
        phi, cohesion, weight = (random.uniform(*ends) for ends in (grid.phi, grid.cohesion, grid.unit_weight))
        kit = read(sheet["kits"], phi, cohesion)
        if kit and kit["steel_kg_m"]:
            site = open_site(grid, case, kit["site"]["trench"]["wall"])
            site["layers"] = [{"soil": "sand", "unit_weight": weight, "cohesion": cohesion, "phi": phi}]
            site["trench"]["width"] = round(random.uniform(*kit["widths_m"]), 2)
            lightest = Grounds([Site.checked(site)]).lightest()
            assert lightest.kit and lightest.holds
            ratios.append(kit["steel_kg_m"] / lightest.kit.steel_mass)
    return ratios


def unserved_share(grid: DesignsGrid, sheet: Mapping[str, Any]) -> float:
    shares = (np.arange(_LATTICE) + 0.5) / _LATTICE
    phis, cohesions = (low + (high - low) * shares for low, high in (grid.phi, grid.cohesion))
    return float(np.mean([read(sheet["kits"][-1:], phi, cohesion) is None for phi in phis for cohesion in cohesions]))


class _Measured(NamedTuple):
    sites: int
    failures: list[list[str]]
    ratios: list[float]
    unserved: float


def _measured(grid: DesignsGrid, each: int, numbered: Sequence[tuple[int, KitCase]]) -> list[_Measured]:
    found = []
    for seed, case in numbered:
        sheet = sheet_values(grid, case)
        sites = audited_sites(grid, case, sheet, each, seed)
        failures = list(filter(None, map(failed_by_design, sites)))
        ratios = steel_ratios(grid, case, sheet, _SOILS_A_SHEET, seed)
        found.append(_Measured(len(sites), failures, ratios, unserved_share(grid, sheet)))
    return found


def build() -> None:
    """The whole booklet, one sheet, and the rate of checking beside the release's `design` of the same kits."""
    with tempfile.TemporaryDirectory() as folder:
        whole = cost_of("build", "designs", "-o", folder, memory=True)
        one = cost_of("chart", "KT-excavator-5-B", "-o", Path(folder) / "sheet.pdf")
    is_met = whole.seconds < 120 and whole.megabytes < 1000
    report("Designs booklet, two cores", f"{whole.seconds:.0f} s, {whole.megabytes:.0f} MB", "120 s, 1000 MB", is_met)
    report("One design sheet", f"{one.seconds:.1f} s", "5 s", one.seconds < 5)

    grid, case, counts = default_grid(), KitCase("excavator", 5.0, "bottom"), list[int]()
    token, start = on_checks.set(counts.append), time.process_time()
    sheet = sheet_values(grid, case)
    ours = sum(counts) / (time.process_time() - start)
    on_checks.reset(token)
    # The release knows no machine and no sides, so it is given the heap alone.
    sites = audited_sites(grid, case, sheet | {"boxes": []}, _PEER_SITES + 1, 0)
    heaps = [{key: value for key, value in sites[0]["loads"][1].items() if key != "side"}]
    theirs = _PEER_SITES / designed_in_release([site | {"loads": heaps} for site in sites])[0]
    report("Checks a second on a sheet, one core", f"{ours:,.0f}; {VERSION} {theirs:,.0f}: {ours / theirs:.0f}×")


def default_grid() -> DesignsGrid:
    grid = load_booklet("designs").grid
    assert isinstance(grid, DesignsGrid)
    return grid


def audit() -> None:
    grid = default_grid()
    numbered = list(enumerate(cases(grid), setting("SEED", 7000)))
    sheets = list(run_batches(partial(_measured, grid, setting("SITES_A_SHEET", 48)), numbered, None, 2))
    failed = Counter(name for sheet in sheets for failure in sheet.failures for name in failure)
    report(
        f"{sum(sheet.sites for sheet in sheets)} layered sites", f"failed checks: {dict(failed)}", "none", not failed
    )
    ratios = [ratio for sheet in sheets for ratio in sheet.ratios]
    median, high = np.percentile(ratios, [50, 90]).tolist()
    measured = f"median {median:.2f}, 90th percentile {high:.2f}, of {len(ratios)}"
    report("A kit's steel over a design's", measured, "1.20 and 1.40", median <= 1.2 and high <= 1.4)
    for water in grid.water:
        shares = [sheet.unserved for sheet, (_, case) in zip(sheets, numbered, strict=True) if case.water == water]
        report(f"Unserved, with the water `{water}`", f"{100 * np.mean(shares):.0f} %")
