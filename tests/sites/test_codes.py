"""Designs by each code for the members."""

import math

import pytest

import abacus
from tests.pdfs import page_texts
from tests.sites.random_sites import with_members
from tests.sites.test_design import check

DEEP = {"trench": {"depth": 12, "width": 2.5}, "layers": [{"unit_weight": 18, "cohesion": 0, "phi": 28}]}
WIDE = {"trench": {"depth": 4, "width": 8}, "layers": [{"unit_weight": 18, "cohesion": 5, "phi": 32}]}
CS250 = {"name": "CS250", "h_mm": 250, "b_mm": 250, "tf_mm": 9.5, "A_cm2": 66, "Wx_cm3": 616, "ry_cm": 6.12, "mass_kg_m": 51.8}  # fmt: skip


def failed(design):
    return {found.name for found in design.checks if not found.passed}


@pytest.mark.parametrize(("site", "names"), [(DEEP, {"wale_shear", "strut_bearing"}), (WIDE, {"struts"})])
def test_members_that_pass_by_1997_fail_by_name_and_are_redesigned(site, names):
    old = abacus.design(site, code="1997")
    assert old.passed
    assert any("superseded" in warning for warning in old.warnings)
    again = abacus.design(with_members(site, old.members))
    assert names <= failed(again)
    assert len(again.problems) == len(failed(again))
    assert abacus.design(site).passed


def test_the_option_overrides_the_file(cli, site):
    assert abacus.design(site).code == "nbr"
    assert abacus.design(site | {"basis": {"code": 1997}}).code == "1997"
    assert abacus.design(site | {"basis": {"code": 1997}}, code="aisc").code == "aisc"
    cli("init stretches")
    assert {row["code"] for row in cli("design stretches.csv --code aisc --json").json["stretches"]} == {"aisc"}
    with pytest.raises(abacus.InputError, match="code = 'eurocode'"):
        abacus.design(site, code="eurocode")


def test_a_design_and_calc_agree(site):
    design = abacus.design(site | {"members": {"poles": [], "stock": "catalogue"}})
    for level in design.members.levels:
        capacity = abacus.calc("strut", section=level.strut, length=level.strut_length_m).capacity_kN
        assert level.strut_utilisation == pytest.approx(level.strut_force_kN / capacity)
    assert {level.strut[0] for level in design.members.levels} == {"T"}


def test_stiffeners_are_specified_where_they_let_a_wale_pass():
    site = DEEP | {"members": {"layout": "2m", "sections": ["I15", "I18", "W530x66.0", "W410x53.0"]}}
    design = abacus.design(site)
    assert design.passed
    assert any(level.stiffeners for level in design.members.levels)
    assert any("stiffeners" in condition for condition in design.conditions)
    bare = with_members(site, design.members)
    bare["members"]["stiffeners"] = False
    assert failed(abacus.design(bare)) == {"wale_web"}


def test_planks_take_their_class_unless_a_stress_is_given(site):
    def needed(**members):
        fixed = {"pile": "I12", "pile_spacing": 1.5, "lagging_thickness": 0.1, **members}
        return 0.1 / math.sqrt(check(abacus.design(site | {"members": fixed}), "lagging").margin)

    assert needed() / needed(lagging_stress=10) == pytest.approx(math.sqrt(10 / (0.56 * 30 / 1.4 / 1.4)))
    assert any("that you gave" in text for text in abacus.design(site | {"members": {"lagging_stress": 10}}).warnings)


def test_timber_packing_crushes(site):
    members = abacus.design(site).members
    packed = with_members(site, members)
    packed["members"]["packing"] = "timber"
    assert failed(abacus.design(packed)) == {"strut_bearing"}


def test_piles_that_are_not_driven_buckle_between_the_levels(site):
    def margin(driven):
        members = {"pile": "I10", "pile_spacing": 2, "driven": driven, "embedment": 4}
        return check(abacus.design(site | {"members": members}), "wall_bending").margin

    # Twice the 1.5 m that is dug for the first level.
    moments = [abacus.calc("beam", section="I10", unbraced=length).moment_kNm for length in (3, 0)]
    assert margin(False) / margin(True) == pytest.approx(moments[0] / moments[1])


def test_an_own_section_with_eight_columns_gets_a_note_and_a_slender_one_has_no_strength(site):
    design = abacus.design(site | {"members": {"own_sections": [CS250]}})
    assert design.passed
    assert any("CS250 were estimated" in note for note in design.notes)
    thin = abacus.design(site | {"members": {"own_sections": [CS250 | {"tf_mm": 4}]}})
    assert "wall_bending" in failed(thin)
    assert any("too slender" in warning for warning in thin.warnings)


@pytest.mark.parametrize("lang", ["en", "pt"])
@pytest.mark.parametrize(("code", "words"), [("nbr", "5.4.3.1"), ("aisc", "J10.2"), ("1997", "§3.4")])
@pytest.mark.parametrize("wall", ["soldier-piles", "continuous"])
def test_the_report_gives_clauses(site, tmp_path, lang, code, words, wall):
    site["trench"]["wall"] = wall
    site |= {"pipe": {"material": "steel", "diameter": 700}, "members": {"struts": ["Ø30", "I10"]}}
    design = abacus.design(site, code=code, lang=lang, pdf=tmp_path / "report.pdf")
    assert words in " ".join(page_texts(tmp_path / "report.pdf"))
    assert all(found.clause for found in design.checks)
