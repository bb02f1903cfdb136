"""Seeded sites, designed from the worksheet and then handed to `abacus.design`.

`python -m tests.sheets.worksheet_audit SEED [SITES]` prints the figures that docs/reading.md gives.
"""

import sys
from collections import Counter
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

import abacus
from abacus.families.trench.examples import published_grid
from abacus.families.trench.worksheet_steps import (
    Filled,
    OffTheSheetsError,
    Strength,
    WorksheetTrench,
    follow,
    must_drain,
)
from solvers.pipes import outer_diameter

GRID = published_grid()
BOOKLET_STOCK = [*GRID.members.sections, *GRID.members.tubes]
PIPES = [("clay", 300, 1.5), ("iron", 500, 3.0), ("steel", 800, 3.5), ("iron", 400, 6.0)]


@dataclass(frozen=True)
class Site:
    stretch: WorksheetTrench
    pipe: dict | None

    def file(self, members, **trench):
        own = self.stretch
        layers = [{"unit_weight": own.unit_weight, **soil._asdict()} for soil in (own.above, own.below)]
        layers[0]["thickness"] = own.depth
        given = {"depth": own.depth, "water_depth": own.water_depth, "surcharge": own.surcharge, **trench}
        return {"trench": given, "layers": layers, "members": members} | ({"pipe": self.pipe} if self.pipe else {})

    def as_built(self, filled: Filled):
        """With nothing left for `design` to choose."""
        members = {
            "pile": filled.wall.piles.section.name,
            "pile_spacing": filled.wall.piles.spacing,
            "embedment": filled.wall.embedment,
            "lagging_thickness": filled.wall.plank_cm / 100,
            "layout": filled.passage.layout,
            "wales": [level.wale.name for level in filled.levels],
            "struts": [level.strut.name for level in filled.levels],
            "stiffeners": any(level.stiffened for level in filled.levels),
        }
        return self.file(members, width=filled.width, struts=[level.depth for level in filled.levels])


def _soil(random):
    """Between the grid's soils, and no weaker than the worksheet's least φ."""
    cohesion = random.uniform(0, 30)
    least, most = np.interp(cohesion, [0, 10], [25, 15]), np.interp(cohesion, [0, 5, 15, 20], [35, 30, 30, 25])
    return Strength(cohesion, random.uniform(least, most))


def site(seed: int, number: int) -> Site:
    random = np.random.default_rng([seed, number])
    depth = random.uniform(3.5, 8.5)
    stretch = WorksheetTrench(
        depth=depth,
        width=random.uniform(1.2, 4.0),
        water_depth=depth * random.uniform(0.4, 2.0),
        unit_weight=random.uniform(17, 20),
        surcharge=random.uniform(0, 25),
        above=_soil(random),
        below=_soil(random),
    )
    if random.random() > 0.4:
        return Site(stretch, None)
    material, diameter, length = PIPES[random.integers(len(PIPES))]
    stretch = replace(stretch, pipe_height=float(outer_diameter(diameter / 1000)), pipe_length=length)
    return Site(stretch, {"material": material, "diameter": diameter, "length": length})


def on_paper(given: Site, scale: float = 1.0) -> tuple[Site, Filled]:
    """The site as it will be dug, and its worksheet: drained where box 1 says so, or where it leaves the sheets."""
    drained = replace(given, stretch=replace(given.stretch, water_depth=given.stretch.depth))
    if given.stretch.head and not must_drain(given.stretch):
        try:
            return given, follow(GRID, given.stretch, scale)
        except OffTheSheetsError:
            pass
    dug = drained if given.stretch.head else given
    return dug, follow(GRID, dug.stretch, scale)


class Outcome(NamedTuple):
    way: str  # "as logged", "drained", or the box that sends the reader elsewhere
    failed: tuple[str, ...] = ()
    steel: float | None = None  # over that of the design's own pick, if it has one
    force_ratio: float = 0.0  # the greatest of the design's forces over the worksheet's


def _force_ratio(built, filled):
    found = [built.envelope.moment_kNm_m, *built.envelope.strut_forces_kN_m]
    return max(np.divide(found, [filled.wall.moment, *(level.force for level in filled.levels)]))


def audited(given, stock=BOOKLET_STOCK):
    """stock: what `design` may pick from, with levels, spacing, layout and length free; None for the catalogue."""
    try:
        dug, filled = on_paper(given)
    except OffTheSheetsError as error:
        return Outcome(error.box)
    built = abacus.design(dug.as_built(filled))
    own = abacus.design(dug.file({"sections": stock} if stock else {}, width=filled.width))
    steel = built.members.quantities.steel_kg_m / own.members.quantities.steel_kg_m if own.passed else None
    failed = tuple(check.name for check in built.checks if not check.passed)
    return Outcome("as logged" if dug is given else "drained", failed, steel, _force_ratio(built, filled))


def excess_steel(outcomes, percentile=50):
    return np.percentile([each.steel for each in outcomes if each.steel], percentile) - 1


if __name__ == "__main__":
    sites = [site(int(sys.argv[1]), number) for number in range(int(sys.argv[2]) if sys.argv[2:] else 300)]
    for name, stock in (("booklet's stock", BOOKLET_STOCK), ("whole catalogue", None)):
        found = [audited(each, stock) for each in sites]
        print(
            name, dict(Counter(each.way for each in found)), "failed:", [each.failed for each in found if each.failed]
        )
        print(f"  more steel: median {excess_steel(found):.1%}, 90th percentile {excess_steel(found, 90):.1%}")
        print(f"  greatest force over its sum: {max(each.force_ratio for each in found):.2f}")
