"""Members by limit states, against hand calculations and their own defining equations."""

import math

import numpy as np
import pytest

import abacus
from abacus.inputs.catalogues.sections import all_section_names, sheet_piles, steel_sections
from abacus.inputs.member_basis import MemberBasis
from solvers.diagram import Diagram
from solvers.members import steel
from solvers.members.estimates import estimated_section, estimated_sheet
from solvers.members.sections import Pole
from solvers.members.timber import end_on_flange
from solvers.walls.solution import internal_forces, largest_shear

NBR = MemberBasis().member_code()
CATALOGUE = steel_sections(all_section_names())
(I10,) = steel_sections(["I10"])


def test_a_pile_by_hand(cli):
    result = cli("calc beam --section I10 --json").json
    assert result["moment_kNm"] == pytest.approx(463.8e-6 * 250e3 / 1.1 / 1.4)
    assert result["shear_kN"] == pytest.approx(0.6 * 250e3 * 0.254 * 0.0079 / 1.1 / 1.4)
    assert result["governs"] == "yielding"
    assert "lateral buckling" in cli("calc beam --section I10 --unbraced 3").out
    assert abacus.calc("beam", section="W150x22.5").governs == "flange_buckling"
    assert abacus.calc("beam", section="I10", code="aisc").moment_kNm == pytest.approx(0.9 * 463.8 * 0.25 / 1.6)
    stronger = abacus.calc("beam", section="I10", steel_grade="A572-50", load_factor=1.3)
    assert stronger.moment_kNm == pytest.approx(463.8 * 0.345 / 1.1 / 1.3)


def test_a_pole_by_hand(cli):
    relative = 40 / math.pi * math.sqrt(23 / 9200)
    k = (1 + 0.2 * (relative - 0.3) + relative**2) / 2
    squash = 9200 * math.pi * 0.1**2 / (k + math.sqrt(k**2 - relative**2))
    moment = 1.4 * (10 * math.pi * 0.1**2 * 2**2 / 8 + 1.1 * 2 / 4)
    expected = squash * (1 - moment / (12_000 * math.pi * 0.2**3 / 32)) / 1.4
    assert cli("calc strut --section Ø20 --length 2 --json").json["capacity_kN"] == pytest.approx(expected)
    assert abacus.calc("strut", section="D20", length=2, wale="I6").governs == "bearing"
    too_long = abacus.calc("strut", section="Ø20", length=7.1)
    assert (too_long.capacity_kN, too_long.governs) == (0, "slenderness")


def test_the_superseded_code_says_so(cli):
    outcome = cli("calc strut --section Ø20 --length 2 --code 1997 --json")
    assert outcome.json["capacity_kN"] == pytest.approx(1.16 * 7500 * math.pi * 0.1**2)
    assert "superseded" in outcome.err


def test_bad_members_are_refused(cli):
    cli("calc beam --section TC88.9x5.5").refused("tube")
    cli("calc strut --section I11 --length 2").refused("I11", "I10")
    cli("calc strut --section Ø2 --length 2").refused("Ø8")


@pytest.mark.parametrize("eccentricity", [0, 0.02])
def test_a_steel_strut_at_its_capacity_fills_the_interaction(eccentricity):
    code = MemberBasis(strut_eccentricity=eccentricity).member_code()
    uses = []
    for section in CATALOGUE:
        for length in np.array([10, 90, 199]) * section.least_radius:
            force, loads = 1.4 * code.strut_force(section, length), code.steel.buckling_loads(section, *[length] * 3)
            moment = 1.4 * (section.mass * 0.00981 * length**2 / 8 + 1.1 * length / 4) + force * eccentricity
            axial = force / code.steel.compression(section, loads)
            bending = moment / (1 - force / loads.weak) / code.steel.weak_moment(section)
            assert (axial + 8 * bending / 9 if axial >= 0.2 else axial / 2 + bending) == pytest.approx(1)
            uses.append(axial)
    assert max(uses) > 0.2


def test_a_light_force_takes_the_other_branch_of_the_interaction():
    force = steel.force_with_bending(100.0, 1e9, 10.0, 9.5, 0.0)
    assert force == pytest.approx(2 * 100 * (1 - 0.95))


def test_a_blow_of_10_kn_fails_an_i6_of_3_m():
    # 7.5 kN·m, against 1.5·Wy·fy = 6.6.
    assert abacus.calc("strut", section="I6", length=3, strut_blow=10).capacity_kN == 0
    assert abacus.calc("strut", section="I6", length=3, strut_blow=5).capacity_kN > 0


def test_the_web_at_the_end_of_a_wale_by_hand():
    assert NBR.steel.web_yielding(I10, 0.1, 0) == pytest.approx((2.5 * 28.7 + 100) * 7.9 * 0.25)
    crippling = 0.3 * 7.9**2 * (1 + (400 / 254 - 0.2) * (7.9 / 12.47) ** 1.5) * math.sqrt(2e5 * 250 * 12.47 / 7.9)
    assert NBR.steel.web_crippling(I10, 0.1, 0) == pytest.approx(crippling / 1000)
    assert NBR.steel.web_buckling(I10, 0) == pytest.approx(12 * 7.9**3 * math.sqrt(2e5 * 250) / 196.6 / 1100)


def test_a_poles_end_on_a_flange():
    across = np.linspace(-0.0885, 0.0885, 2001)
    assert end_on_flange(Pole(0.3), 0.177) == pytest.approx(np.trapezoid(2 * np.sqrt(0.15**2 - across**2), across))
    assert end_on_flange(Pole(0.2), 0.3) == pytest.approx(math.pi * 0.1**2)


@pytest.mark.parametrize("grade", ["MR250", "A572-50"])
def test_estimated_properties_never_give_more_than_the_true_ones(grade):
    code = MemberBasis(steel_grade=grade).member_code()
    capacities = [
        code.shear,
        lambda section: code.pile_moment(section, np.array([0, 2, 4, 8])),
        lambda section: code.wale_moment(section, 3, 0, 3),
        lambda section: code.web_bearing(section, np.array([0, 1]), False),
        lambda section: code.web_buckling(section, 0, False),
        lambda section: code.strut_force(section, np.array([0.5, 2, 3.5])),
    ]
    for true in (section for section in CATALOGUE if not section.is_tube):
        assert code.steel.is_covered(true)
        outline = true.height, true.flange_width, true.flange_thickness
        guess = estimated_section("", *outline, true.area, true.modulus, true.least_radius, true.mass)
        assert code.pile_moment(guess) > 0.85 * code.pile_moment(true), true.name
        for number, capacity in enumerate(capacities):
            assert np.all(capacity(guess) <= capacity(true)), (true.name, number)
    for sheet in sheet_piles().values():
        guess = estimated_sheet(sheet.modulus, sheet.mass)
        assert guess.web_area <= sheet.web_area
        assert guess.inertia <= sheet.inertia


def test_the_largest_shear_is_that_of_a_fine_trace():
    load = Diagram.between(np.array([0.0, 4, 7]), np.array([0.0, 20]), np.array([30.0, -70]))
    for force in (10, 35, 80):
        traced = internal_forces(load, [1.0], [force], np.linspace(0, 6.5, 65_001))[0]
        assert largest_shear(load, [1.0], [force], np.array(6.5)) == pytest.approx(np.abs(traced).max(), rel=1e-4)
