"""A seeded spread of everyday jobs: whether a contractor could build what is chosen, and what the yard costs."""

from collections import Counter
from collections.abc import Iterator, Sequence
from statistics import median
from typing import Any

import numpy as np

from abacus.designs.grounds import Grounds
from abacus.inputs.catalogues.yard import yard
from abacus.sites.site import Site
from benchmarks.processes import report
from benchmarks.release import setting
from solvers.members.sections import Pole
from sweeps.design.search.systems import Choice, lightest_of
from sweeps.design.shallow_parts import BAY_FOR_A_MACHINE
from sweeps.design.shoring import Shoring
from sweeps.parallel import run_batches

Table = dict[str, Any]

_PIPES = {"pvc": (150, 200, 300), "iron": (150, 300, 500), "concrete": (400, 600, 800)}
_NO_STEEL_TO = 3.0  # m


def job(seed: int) -> Table:
    """Sand or clay, with a machine on one side and a heap on the other. A third are wet."""
    random = np.random.default_rng(seed)
    depth, material = round(1.3 + 6.7 * random.random() ** 1.5, 2), list(_PIPES)[seed % 3]
    if seed % 2:
        layer = {"soil": "sand", "cohesion": 0, "phi": round(random.uniform(29, 36))}
    else:
        strength = round(random.uniform(40, 90) + 3 * depth)
        layer = {"soil": "clay", "cohesion": round(strength / 6), "phi": 23, "undrained_strength": strength}
    water = {"water_depth": round(depth * random.uniform(0.5, 1), 1)} if random.random() < 1 / 3 else {}
    bores = _PIPES[material][: 1 if depth < 2 else None]
    return {
        "trench": {"depth": depth, "wall": "any", **water},
        "layers": [{"unit_weight": round(random.uniform(17, 19.5), 1), **layer}],
        "pipe": {"material": material, "diameter": int(random.choice(bores))},
        "loads": [
            {"kind": "machine", "mass": 7 if depth <= 3 else 22, "side": "left"},
            {"kind": "spoil", "height": 0.8, "near": 1, "far": 4, "side": "right"},
        ],
    }


def faults(grounds: Grounds, choice: Choice) -> Iterator[str]:
    """Of a choice that holds. Its checks cover the pipe's room."""
    trial = choice.trials[0]
    kit, problem = trial
    if (timbering := trial.timbering) and timbering.kind.clear_bay < timbering.least_bay:
        yield "narrow bay"
    if not (kit.steel and (forces := choice.outcomes[0].forces)):
        return
    if (Shoring(trial, forces).clear_bay or BAY_FOR_A_MACHINE) < BAY_FOR_A_MACHINE:
        yield "narrow bay"
    members = [kit.steel.pile, *(member for level in kit.steel.levels for member in (level.wale, level.strut))]
    if {each.name for each in members if not isinstance(each, Pole)} - {*yard().sections, *yard().sheet_piles}:
        yield "beyond the yard"
    if problem.depth <= _NO_STEEL_TO and not problem.head and lightest_of(grounds.problems("box")).is_at_hand:
        yield "steel where a box holds"


def _outcome(seed: int) -> tuple[str, list[str], float | None]:
    """The system, its faults, and its steel over that of the same system from the whole catalogue."""
    grounds = Grounds([Site.checked(job(seed))])
    choice = grounds.lightest()
    if not (choice.kit and choice.holds):
        return "none that passes", [], None
    other = lightest_of(grounds.problems(choice.system, beyond_yard=True)) if choice.kit.steel else None
    ratio = choice.kit.steel_mass / other.kit.steel_mass if other and other.kit and other.holds else None
    return choice.system, list(faults(grounds, choice)), ratio


def _outcomes(seeds: Sequence[int]) -> list[tuple[str, list[str], float | None]]:
    return [_outcome(seed) for seed in seeds]


def spread() -> None:
    count = setting("JOBS", 150)
    systems, found, ratios = zip(*run_batches(_outcomes, range(count), None, 2), strict=True)
    broken = Counter(fault for each in found for fault in each)
    report(f"{count} everyday jobs", f"{dict(Counter(systems))}; faults: {dict(broken)}", "no fault", not broken)
    known = [ratio for ratio in ratios if ratio]
    report("The yard's steel over the catalogue's", f"median {median(known):.2f}, greatest {max(known):.2f}")
