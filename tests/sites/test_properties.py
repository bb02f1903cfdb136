"""What must hold on any ground."""

import itertools

import numpy as np
import pytest

import abacus
from tests.sites.random_sites import changed, random_site, with_members

CHANGES = ("surcharge", "water", "soil")


@pytest.mark.parametrize("seed", range(24))
def test_worse_ground_never_turns_a_fail_into_a_pass(seed):
    site = random_site(seed)
    design = abacus.design(site)
    if not design.passed:
        assert not any(abacus.design(changed(site, how, 1)).passed for how in CHANGES)
        return
    # The chosen members are just enough, so they fail somewhere on the way down.
    for how in CHANGES:
        verdicts = [abacus.design(changed(with_members(site, design.members), how, step)).passed for step in (1, 2, 3)]
        assert verdicts == sorted(verdicts, reverse=True), how


@pytest.mark.parametrize("seed", range(100, 120))
def test_the_chosen_members_pass_when_given_back_also_under_the_actual_pressures(seed):
    site = random_site(seed)
    design = abacus.design(site)
    for option in filter(None, [design.members, *design.alternatives]):
        fixed = with_members(site, option)
        again = abacus.design(fixed)
        assert again.passed == design.passed
        assert again.members.quantities.steel_kg_m == pytest.approx(option.quantities.steel_kg_m)
        assert abacus.design(fixed | {"basis": {"shape": "actual"}}).passed or not design.passed


def small_problem(seed):
    """A site with two choices of each member. Every third has a pipe, and a width that grows with the wales."""
    random, site = np.random.default_rng(seed), random_site(seed)
    trench = site["trench"]
    trench |= {"depth": min(max(trench["depth"], 3.5), 5), "struts": [[1.2], [1, 2.4]][seed % 2]}
    trench["water_depth"] += 2
    if seed % 3 == 0:
        site["pipe"] = {"material": "clay", "diameter": 200}
        del trench["width"]
    light, heavy = ["I6", "I8", "W150x22.5", "W250x32.7"], ["W200x46.1", "W310x38.7", "I12", "W410x53.0"]
    site["members"] = {
        "sections": [str(random.choice(light)), str(random.choice(heavy))],
        "pile_spacing": [1.5, 2.5],
        "layout": ["2m", "3m-overhang"][: 2 - seed % 2],
        "poles": [],
    }
    return site


def every_candidate(site):
    stock, levels = site["members"], len(site["trench"]["struts"])
    by_level = list(itertools.product(stock["sections"], repeat=levels))
    walls = list(itertools.product(stock["sections"], stock["pile_spacing"]))
    if site["trench"]["wall"] == "continuous":
        stock["sections"] += ["GU 6N", "AZ 12-770"]
        walls = [("GU 6N", 1), ("AZ 12-770", 1)]
    for (pile, spacing), layout, wales, struts in itertools.product(walls, stock["layout"], by_level, by_level):
        given = {"pile": pile, "pile_spacing": spacing, "layout": layout, "wales": wales, "struts": struts}
        yield site | {"members": given | {"stock": "catalogue"}}


@pytest.mark.parametrize("seed", range(200, 208))
def test_the_search_finds_the_lightest_of_all_candidates_that_pass(seed):
    site = small_problem(seed)
    tried = [abacus.design(candidate) for candidate in every_candidate(site)]
    passing = [design.members.quantities.steel_kg_m for design in tried if design.passed]
    chosen = abacus.design(site)
    assert chosen.passed == bool(passing)
    if passing:
        assert chosen.members.quantities.steel_kg_m == pytest.approx(min(passing))


def test_the_search_finds_the_best_levels_and_the_shortest_wall():
    site = {
        "trench": {"depth": 3.5, "width": 2, "water_depth": 1, "wall": "continuous"},
        "layers": [{"unit_weight": 20, "cohesion": 0, "phi": 38}],
        "members": {"stock": "catalogue"},
    }
    chosen = abacus.design(site).members
    arrangements = [[0.5], [1], [1.5], [0.5, 1.5], [0.5, 2], [0.5, 2.5], [1, 2], [1, 2.5], [1.5, 2.5], [0.5, 1.5, 2.5]]
    given = [abacus.design(site | {"trench": site["trench"] | {"struts": struts}}) for struts in arrangements]
    assert chosen.quantities.steel_kg_m == pytest.approx(
        min(d.members.quantities.steel_kg_m for d in given if d.passed)
    )
    shorter = with_members(site, chosen)
    shorter["members"]["embedment"] -= 0.1
    assert not abacus.design(shorter).passed
