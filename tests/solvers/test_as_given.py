"""A shoring with every member given skips the search, and must come out as if it had not."""

import pytest

import abacus
from abacus.designs.fixing import fixed_site
from abacus.designs.problem import problem_of
from abacus.sites.site import Site
from sweeps.design.search.steel import leaves_no_choice


@pytest.mark.parametrize(
    ("trench", "members"),
    [
        ({"depth": 5, "wall": "soldier-piles"}, {}),
        ({"depth": 5, "wall": "soldier-piles"}, {"embedment": 0.5}),
        ({"depth": 2, "wall": "soldier-piles", "struts": []}, {}),
        ({"depth": 6, "wall": "continuous", "water_depth": 2}, {}),
    ],
)
def test_it_has_the_design_that_the_search_gives(trench, members, monkeypatch):
    site = {"trench": trench | {"width": 2}, "layers": [{"unit_weight": 18, "cohesion": 4, "phi": 27}]}
    fixed = fixed_site(site, abacus.design(site))
    fixed["members"] |= members
    assert leaves_no_choice(problem_of(Site.checked(fixed)))
    assert not leaves_no_choice(problem_of(Site.checked(site)))
    direct = abacus.design(fixed)
    assert direct.passed == (not members)
    monkeypatch.setattr("sweeps.design.search.steel.leaves_no_choice", lambda _: False)
    assert abacus.design(fixed).to_dict() == direct.to_dict()
