"""Members that pass also pass within every limit that their design states."""

import numpy as np
import pytest

import abacus
from abacus.designs.grounds import Grounds
from abacus.sites.site import Site
from tests.sites.varied_sites import WALLS, as_built, dug_to, stronger, varied_site, with_su, with_trench

# 84 has a level that bears most just after it is wedged.
SEEDS = [*range(30), 84]


@pytest.fixture(scope="module")
def passing():
    designs = ((site, abacus.design(site)) for site in map(varied_site, SEEDS))
    found = [(as_built(site, design), design) for site, design in designs if design.passed]
    assert {design.wall for _, design in found} == set(WALLS)
    return found


pytestmark = pytest.mark.xdist_group("limits")


def failing(sites):
    return [site for site in sites if not Grounds([Site.checked(site)]).lightest().holds]


def test_at_every_shallower_floor_of_their_digging(passing):
    for site, design in passing:
        floors = np.arange(0.8 if design.wall == "none" else 1.25, design.depth_m, 0.37).round(2).tolist()
        assert not failing(dug_to(site, floor) for floor in floors)


def test_at_both_ends_of_their_widths_and_between(passing):
    for site, design in passing:
        least, greatest = design.widths_m
        assert least <= design.width_m <= greatest
        assert not failing(with_trench(site, width=width) for width in (least, (least + greatest) / 2, greatest))


def test_with_their_least_su_and_no_less(passing):
    stated = [(site, design.least_su_kPa, design) for site, design in passing if design.least_su_kPa]
    assert len(stated) > len(passing) / 2
    for site, strength, design in stated:
        assert not failing(with_su(site, factor * strength) for factor in (1, 1.07, 1.3, 4))
        # Given wales may still take stiffeners, and given timber is only warned of a bay that the clay makes too narrow.
        if strength > 1 and not design.members and (design.clear_bay_m or 1.5) >= 1.5:
            assert failing([with_su(site, strength - 1)])


def test_in_a_stronger_soil_of_the_same_kind(passing):
    for site, _ in passing:
        assert not failing(stronger(site, factor) for factor in (1.05, 1.3, 2.5))


@pytest.mark.parametrize("seed", range(len(WALLS)))
def test_wherever_the_origin_of_along_lies(seed):
    wheels = np.random.default_rng(seed).uniform((1, -3), (3, 3), (3, 2)).round(1).tolist()

    def design(origin):
        loads = [{"kind": "wheel", "near": near, "along": origin + along} for near, along in wheels]
        return abacus.design(varied_site(seed) | {"loads": loads}).to_dict()

    assert design(37.3) == design(0)
