"""The batch's verdict on a kit is that of `abacus design` with the same members."""

import numpy as np
import pytest

import abacus
from abacus.cards.kit import named_kit
from abacus.designs.grounds import Grounds
from abacus.designs.problem import problem_of
from abacus.sites.site import Site
from sweeps import progress
from sweeps.design.problem import STIFF_CLAY
from sweeps.design.rating import rate
from tests.sites.varied_sites import as_built, varied_site, with_trench

SIZES = {"soldier-piles": 4.0, "continuous": 5.0, "timber": 2.2, "box": 3.0, "none": 1.0}


def grounds(wall, count):
    """They differ in layers, water and loads."""
    return [with_trench(varied_site(seed), depth=SIZES[wall], width=2.0, wall=wall) for seed in range(100, 100 + count)]


def in_ground(built, ground):
    """The same members, with no more stiffeners than they have."""
    own = {key: built["trench"][key] for key in ("struts", "width") if key in built["trench"]}
    return with_trench(ground, **own) | {"members": built.get("members", {}) | {"stiffeners": False}}


@pytest.mark.parametrize("wall", SIZES)
def test_every_pair_has_the_verdict_of_its_design(wall):
    tables = grounds(wall, 6)
    built = [as_built(table, abacus.design(table)) for table in tables[:3]]
    kits = [named_kit(Grounds([Site.checked(in_ground(each, tables[0]))])) for each in built]
    problems = [problem_of(Site.checked(table)) for table in tables]
    stiff = [problem.with_su(STIFF_CLAY, assumed=True) for problem in problems]
    holds = rate(kits, problems).holds & rate(kits, stiff).holds
    expected = [[abacus.design(in_ground(each, table)).passed for table in tables] for each in built]
    assert holds.tolist() == expected
    assert 0 < holds.sum() < holds.size


def test_workers_give_the_same_ratings_and_progress_is_counted(monkeypatch):
    tables = grounds("soldier-piles", 8)
    built = as_built(tables[0], abacus.design(tables[0]))
    kits = [named_kit(Grounds([Site.checked(in_ground(built, tables[0]))]))]
    problems = [problem_of(Site.checked(table)) for table in tables]
    counts = []
    token = progress.on_checks.set(counts.append)
    alone = rate(kits, problems)
    progress.on_checks.reset(token)
    assert sum(counts) == len(problems)
    monkeypatch.setattr("sweeps.design.rating._PAIRS_WORTH_WORKERS", 1)
    monkeypatch.setattr("sweeps.design.rating._TRIALS_AT_ONCE", 2)
    assert np.array_equal(rate(kits, problems, jobs=2).holds, alone.holds)
