"""Fits the factors of the worksheet's sums, as upper bounds of the forces that `abacus design` finds.

python -m benchmarks.worksheet_factors sample SEED PER_ROW > forces.jsonl    # walls of the present worksheet
python -m benchmarks.worksheet_factors fit forces.jsonl                      # rewrites the catalogue's factors
python -m benchmarks.worksheet_factors check forces.jsonl                    # forces over their sums
"""

import json
import math
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count, islice
from pathlib import Path
from typing import TypedDict

import numpy as np
from scipy.optimize import linprog

from abacus.designs.problem import problem_of
from abacus.families.trench import worksheet_rules as rules
from abacus.families.trench.worksheet_steps import Filled, OffTheSheetsError, Strength
from abacus.sites.site import Site as SiteFile
from solvers.arrays import Array, Indices, floats
from sweeps.design.kits import Trial
from sweeps.design.on_springs import follow_all
from sweeps.design.rating import balanced_forces
from sweeps.design.search.steel import given_kit
from tests.sheets.worksheet_audit import Site, on_paper, site

CATALOGUE = Path(__file__).parents[1] / "templates/catalogues/trenches.toml"
MARGIN = 1.05
MOST_TERMS = 5
_WORTH_A_TERM = 1.005  # by how much it must tighten its sum
_ROWS = 3 * len(rules.GROUND_CLASSES)  # of the table: two to four levels
_SCALES = (0.94, 1.06)  # on the present sums, since the members that new factors give will draw other forces
_LIGHTEST = (12.0, 22.0)  # M and F, about what the lightest pile and wale carry; a loose bound under them is cheap
_EDGE_DEPTHS = (3.5, 4.5, 4.51, 5.0, 5.01, 6.5, 6.51, 7.0, 7.01, 8.5)  # m, where the levels change
_AT_ONCE = 50


class Sample(TypedDict):
    symbols: dict[str, float]
    forces: list[float]  # M, and then each level's
    holds: bool  # whether its embedment does


def _on_an_edge(given: Site, random: np.random.Generator) -> Site:
    """Beyond the audit's even spread: round and extreme values, and stronger soils."""

    def soil() -> Strength:
        return Strength(random.choice([0, 5, random.uniform(0, 10), random.uniform(0, 45)]), random.uniform(15, 38))

    depth = random.choice([given.stretch.depth, random.choice(_EDGE_DEPTHS)])
    surcharge = random.choice([0, 10, rules.GREATEST_SURCHARGE])
    return replace(given, stretch=replace(given.stretch, above=soil(), below=soil(), surcharge=surcharge, depth=depth))


def _designs(seed: int, per_row: int) -> Iterator[tuple[Site, Filled]]:
    """As many for each row of the table, however rare its ground."""
    taken: Counter[tuple[int, str]] = Counter()
    for number in count():
        random, given = np.random.default_rng([seed, number, 1]), site(seed, number)
        try:
            dug, filled = on_paper(given if number % 4 else _on_an_edge(given, random), random.uniform(*_SCALES))
        except OffTheSheetsError:
            continue
        row = len(filled.levels), rules.ground_class(filled.symbols)
        if taken[row] < per_row:
            taken[row] += 1
            yield dug, filled
        if taken.total() == _ROWS * per_row:
            return


def _trial(dug: Site, filled: Filled) -> Trial:
    problem = problem_of(SiteFile.checked(dug.as_built(filled)))
    return Trial(given_kit(problem), problem)


def samples(seed: int, per_row: int) -> Iterator[Sample]:
    """By the design's own envelope, with many walls on springs at once."""
    designs = _designs(seed, per_row)
    while batch := list(islice(designs, _AT_ONCE)):
        trials = [_trial(*each) for each in batch]
        for (_, filled), trial, followed in zip(batch, trials, follow_all(trials), strict=True):
            found = followed.added_to(balanced_forces([trial])[0])
            forces = [float(found.moment), *map(float, found.strut_forces[: len(filled.levels)])]
            holds = math.isinf(found.falls_at) and found.piles_hold and found.embedment <= filled.wall.embedment
            symbols = {name: float(value) for name, value in filled.symbols.items()}
            yield Sample(symbols=symbols, forces=forces, holds=bool(holds))


def _terms(is_moment: bool) -> list[str]:
    spans, embedment = (("", "s·", "s·s·"), "f0") if is_moment else (("", "s·"), "f")
    on_spans = [span + pressure for pressure in ("p0", "pt", "p1", "p2", "q", "u", "P") for span in spans]
    return [*on_spans, "hw·u", "z1·p0", *(f"{embedment}·{pressure}" for pressure in ("p0", "p1", "P"))]


def _least_bound(shares: Array, cost: Array, fixed: Sequence[float] = ()) -> tuple[float, Array]:
    """The cheapest factors, none negative, with which each row of shares adds up to 1 or more."""
    bounds = [*((factor, factor) for factor in fixed), *[(0, None)] * (len(cost) - len(fixed))]
    found = linprog(cost, A_ub=-shares, b_ub=-np.ones(len(shares)), bounds=bounds)
    return (found.fun, found.x) if found.success else (math.inf, floats([]))


def fitted(row: Sequence[Sample], place: int) -> dict[str, float]:
    """place: of the force, among a sample's."""
    terms, forces = _terms(place == 0), floats([each["forces"][place] for each in row])
    values = floats([[rules.evaluated({term: 1}, each["symbols"]) for term in terms] for each in row])
    shares, cost = values / (MARGIN * forces[:, None]), forces / np.maximum(forces, _LIGHTEST[place > 0]) ** 2 @ values

    def price(some: Indices) -> float:
        return _least_bound(shares[:, some], cost[some])[0]

    kept = np.flatnonzero(_least_bound(shares, cost)[1] > 1e-6)
    while len(kept) > 1:
        fewer = min((np.delete(kept, index) for index in range(len(kept))), key=price)
        if len(kept) <= MOST_TERMS and price(fewer) > _WORTH_A_TERM * price(kept):
            break
        kept = fewer
    # Each factor is rounded up in turn, and the rest make use of what that adds.
    factors: list[float] = []
    for index in range(len(kept)):
        exact = _least_bound(shares[:, kept], cost[kept], factors)[1][index]
        factors.append(rules.rounded_up(exact, 0.01 if exact > 0.1 else 0.001))
    return {terms[index]: factor for index, factor in zip(kept, factors, strict=True) if factor}


def _by_row(paths: Sequence[str]) -> dict[tuple[int, str], list[Sample]]:
    rows = defaultdict(list)
    for each in (json.loads(line) for path in paths for line in Path(path).read_text().splitlines()):
        rows[len(each["forces"]) - 1, rules.ground_class(each["symbols"])].append(each)
    if len(rows) < _ROWS:
        raise SystemExit(f"the samples cover only {len(rows)} of the table's {_ROWS} rows")
    return dict(sorted(rows.items()))


def fit(paths: Sequence[str]) -> None:
    text = CATALOGUE.read_text(encoding="utf-8")
    tables = []
    for (levels, ground), row in _by_row(paths).items():
        lines = [f"[worksheet.levels.{levels}.{ground}]"]
        for place in range(levels + 1):
            terms = ", ".join(f'"{term}" = {factor:g}' for term, factor in fitted(row, place).items())
            lines.append(f"{f'F{place}' if place else 'M'} = {{ {terms} }}")
        tables.append("\n".join(lines) + "\n")
    CATALOGUE.write_text(text[: text.index("[worksheet.levels.")] + "\n".join(tables), encoding="utf-8")


def check(paths: Sequence[str]) -> None:
    worst, short = [], 0
    for key, row in _by_row(paths).items():
        for each in row:
            sums = [rules.evaluated(formula, each["symbols"]) for formula in rules.formulas(*key).values()]
            worst.append(max(np.divide(each["forces"], sums)))
            short += not each["holds"]
    over = sum(ratio > 1 for ratio in worst)
    print(f"{len(worst)} walls: {short} too short, {over} with a force over its sum; greatest ratio {max(worst):.3f}")


if __name__ == "__main__":
    if sys.argv[1] == "sample":
        for sample in samples(*map(int, sys.argv[2:])):
            print(json.dumps(sample))
    else:
        {"fit": fit, "check": check}[sys.argv[1]](sys.argv[2:])
