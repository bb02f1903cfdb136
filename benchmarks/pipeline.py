"""Whole `abacus design` processes, with the strut levels and every member left to be chosen."""

import csv
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

import numpy as np

from benchmarks.processes import report
from benchmarks.release import Comparison, compared, cost_of, release_cost_of, repeats, setting

HEADER = "name,length,depth,width,water depth,thickness 1,unit weight 1,cohesion 1,phi 1,unit weight 2,cohesion 2,phi 2"
DRY = "[trench]\ndepth = 7\nwidth = 2.3\n[[layers]]\nunit_weight = 18\ncohesion = 5\nphi = 28\n"
TRENCH = "[trench]\ndepth = 4\nwidth = 1.5\n"
# No strut holds, so a search that learns nothing from its failures tries them all.
ECCENTRIC = """
trench = { depth = 11.8, struts = [1.4, 4.7, 9.3] }
pipe = { material = "concrete", diameter = 600 }
basis = { coefficients = "rankine", strut_eccentricity = 0.2 }
layers = [
    { unit_weight = 23.6, cohesion = 0, phi = 10, thickness = 11.85 },
    { unit_weight = 14, cohesion = 0, phi = 45 },
]
"""
_SOILS = ("silty clay", "sandy clay", "clayey sand", "sandy silt")


def stretches(count: int) -> str:
    low = (20, 2.5, 1.5, 3, 1, 16, 0, 20, 17, 0, 25)
    high = (120, 7, 3, 12, 5, 19, 15, 32, 20, 20, 36)
    rows = np.random.default_rng(1).uniform(low, high, (count, len(low))).round(1)
    return "\n".join([HEADER, *(",".join([f"S{number}", *map(str, row)]) for number, row in enumerate(rows))])


def borings(count: int) -> str:
    """Dry SPT logs of 12 m that stiffen with depth. A longer list begins with the shorter one."""
    random = np.random.default_rng(2)
    rows = ["boring,depth (m),N,soil,water depth (m)"]
    for number in range(1, count + 1):
        for depth in range(1, 13):
            blows, soil = 2 * depth + random.integers(3, 10), random.choice(_SOILS)
            rows.append(f"SP-{number},{depth},{blows},{soil},{'dry' if depth == 1 else ''}")
    return "\n".join(rows)


@contextmanager
def _written(name: str, text: str) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / name
        path.write_text(text, encoding="utf-8")
        yield path


def one_design() -> None:
    with _written("site.toml", DRY) as site:
        found = compared("design", site, rounds=5)
    report("One `abacus design`", str(found), "2 s", found.ours.seconds < 2)


def eccentric() -> None:
    with _written("site.toml", ECCENTRIC) as site:
        found = compared("design", site, memory=True)
    report("A deep site that fails, with eccentric struts", str(found), "2 s", found.ours.seconds < 2)


def among_borings() -> None:
    count = setting("BORINGS", 30)
    with _written("site.toml", TRENCH) as site, _written("borings.csv", borings(count)) as log:
        found = compared("design", site, "--ground", log)
    report(f"A trench among {count} borings", str(found), "6×", found.gain >= 6)


def ten_times_the_borings() -> None:
    count = setting("BORINGS", 30)
    with (
        _written("site.toml", TRENCH) as site,
        _written("few.csv", borings(count)) as few,
        _written("many.csv", borings(10 * count)) as many,
    ):
        rounds = [[cost_of("design", site, "--ground", log).seconds for log in (few, many)] for _ in range(repeats())]
    short, long = map(median, zip(*rounds, strict=True))
    figure = f"{long:.1f} s, {long / short:.1f}× the time of {count}"
    report(f"A trench among {10 * count} borings", figure, "11×", long <= 11 * short)


def network() -> None:
    count, costs = setting("STRETCHES", 1000), []
    with _written("stretches.csv", stretches(count)) as table:
        for run in (cost_of, release_cost_of):
            schedule = table.with_name(f"{run.__name__}.csv")
            costs.append(run("design", table, "-o", schedule, memory=True))
            with schedule.open(encoding="utf-8-sig") as file:
                assert sum(bool(row["Wall"]) for row in csv.DictReader(file)) >= count
    found = Comparison(*costs)
    report(f"{count:,} stretches", str(found), "2×, 500 MB", found.gain >= 2 and found.ours.megabytes < 500)
