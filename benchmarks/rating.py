"""Kits rated in grounds, in one batch on one core, beside the release's `abacus.design` with given members."""

import json
import subprocess
import time
from statistics import median
from typing import Any

import numpy as np

from abacus.designs.problem import problem_of
from abacus.designs.trench import design_trench
from abacus.sites.site import Site
from abacus.text.wording import Voice
from benchmarks.processes import report
from benchmarks.release import VERSION, in_release, repeats
from sweeps.design.kits import Kit
from sweeps.design.rating import rate

KITS, GROUNDS, SAMPLE = 12, 40, 60
TRENCH = {"depth": 4.5, "width": 2.0, "wall": "soldier-piles"}
GAIN = 10

Table = dict[str, Any]

# The first design, which loads the catalogues, is not timed.
_PEER = """
import json, sys, time
import abacus
first, *sites = json.load(sys.stdin)
abacus.design(first)
start = time.process_time()
holds = [abacus.design(site).passed for site in sites]
json.dump([time.process_time() - start, holds], sys.stdout)
"""


def _soil(random: np.random.Generator) -> Table:
    weight, cohesion, phi = random.uniform((16, 0, 22), (20, 12, 35)).round(1).tolist()
    return {"unit_weight": weight, "cohesion": cohesion, "phi": phi}


def kits() -> list[Kit]:
    random = np.random.default_rng(3)
    sites = [Site.checked({"trench": TRENCH, "layers": [_soil(random)]}) for _ in range(KITS)]
    return [design_trench([site], Voice()).kit for site in sites]


def grounds(seed: int) -> list[Table]:
    random = np.random.default_rng(seed)
    return [
        {"trench": TRENCH, "layers": [_soil(random) | {"thickness": round(random.uniform(1, 4), 1)}, _soil(random)]}
        for _ in range(GROUNDS)
    ]


def with_members(ground: Table, kit: Kit) -> Table:
    """The site file that fixes every member of the kit."""
    steel = kit.steel
    assert steel
    members = {
        "pile": steel.pile.name,
        "pile_spacing": float(steel.spacing),
        "embedment": round(steel.length - ground["trench"]["depth"], 6),
        "lagging_thickness": steel.plank,
        "layout": steel.layout.name,
        "wales": [level.wale.name for level in steel.levels],
        "struts": [level.strut.name for level in steel.levels],
        "stiffeners": any(level.stiffened for level in steel.levels),
    }
    trench = ground["trench"] | {"width": float(kit.width), "struts": [float(level.depth) for level in steel.levels]}
    return ground | {"trench": trench, "members": members}


def designed_in_release(sites: list[Table]) -> tuple[float, list[bool]]:
    seconds, holds = json.loads(subprocess.check_output(in_release(_PEER), input=json.dumps(sites), text=True))
    return seconds, holds


def pairs() -> None:
    chosen = kits()
    rate(chosen, [problem_of(Site.checked(grounds(0)[0]))], jobs=1)
    ours, theirs, holding, agreeing = [], [], [], []
    # Each round has grounds of its own, so that no cache answers for it.
    for seed in range(10, 10 + repeats()):
        tables = grounds(seed)
        start = time.process_time()
        holds = rate(chosen, [problem_of(Site.checked(table)) for table in tables], jobs=1).holds
        ours.append(holds.size / (time.process_time() - start))
        holding.append(holds.mean())

        sample = np.unravel_index(np.random.default_rng(seed).choice(holds.size, SAMPLE, replace=False), holds.shape)
        sites = [with_members(tables[ground], chosen[kit]) for kit, ground in zip(*sample, strict=True)]
        seconds, passed = designed_in_release([with_members(grounds(0)[0], chosen[0]), *sites])
        theirs.append(SAMPLE / seconds)
        agreeing.extend(holds[sample] == passed)
    gain = median(ours) / median(theirs)
    figure = (
        f"{median(ours):,.0f} a second; {VERSION} {median(theirs):,.0f}: {gain:.1f}×. "
        f"{np.mean(holding):.0%} hold; {sum(agreeing)} of {len(agreeing)} verdicts agree"
    )
    report(f"Pairs of {KITS} kits and {GROUNDS} grounds, one core", figure, f"{GAIN}×", gain >= GAIN)
