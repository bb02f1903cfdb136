"""Member choice, checks, warnings and the report."""

import itertools
from pathlib import Path

import pytest
import tomlkit

import abacus
from tests.pdfs import page_texts

I_SECTIONS = ["I6", "I8", "I10", "I12", "I15", "I18"]


def check(design, name):
    return next(found for found in design.checks if found.name == name)


def clay(site, strength):
    site["layers"] = [{"unit_weight": 18, "cohesion": strength, "phi": 0}]
    return site | {"basis": {"coefficients": "rankine"}}


def test_the_json_has_the_fixed_keys(cli):
    cli("init site")
    outcome = cli("design site.toml --json")
    assert outcome.status == 0
    assert list(outcome.json)[:6] == ["final", "envelope", "stages", "members", "checks", "warnings"]
    assert outcome.json["final"].keys() == outcome.json["envelope"].keys() >= {"embedment_m", "strut_forces_kN_m"}


def test_the_search_finds_the_least_steel_of_all_combinations(site):
    site["trench"] |= {"depth": 6, "water_depth": 6, "struts": [1, 3.5]}
    site["members"] = {"sections": I_SECTIONS}
    chosen = abacus.design(site)
    weights = {}
    for pile, spacing in itertools.product(I_SECTIONS, [1, 1.5, 2, 2.5, 3]):
        fixed = abacus.design(site | {"members": {"sections": I_SECTIONS, "pile": pile, "pile_spacing": spacing}})
        for option in [fixed.members, *fixed.alternatives] if fixed.passed else []:
            key = spacing, option.layout
            weights[key] = min(option.quantities.steel_kg_m, weights.get(key, 1e9))
    best = [option.quantities.steel_kg_m for option in (chosen.members, *chosen.alternatives)]
    assert best == pytest.approx(sorted(weights.values())[:3])


def test_chosen_levels_beat_given_ones_and_every_member_holds(site):
    given = abacus.design(site)
    del site["trench"]["struts"]
    chosen = abacus.design(site)
    assert chosen.members.quantities.steel_kg_m <= given.members.quantities.steel_kg_m
    for option in (chosen.members, *chosen.alternatives):
        uses = [use for level in option.levels for use in (level.wale_utilisation, level.strut_utilisation)]
        assert max(option.wall.utilisation, *uses) <= 1
        assert option.wall.embedment_m > 0


def test_members_take_the_envelope_the_equipment_load_and_the_factor(site):
    members = {"layout": "3m", "pile_spacing": 3, "pile": "I8", "wales": "I12"}
    design = abacus.design(site | {"members": members}, code="1997")
    top, second = design.members.levels
    assert design.governing.strut_forces == [2, 3]
    first_force, second_force = design.envelope.strut_forces_kN_m
    assert top.strut_force_kN == pytest.approx((first_force + 20) * 1.375 * 3)
    assert second.strut_force_kN == pytest.approx(
        max(second_force, 1.3 * design.final.strut_forces_kN_m[1]) * 1.375 * 3
    )
    assert design.members.wall.utilisation == pytest.approx(design.envelope.moment_kNm_m * 3 / (187.4e3 * 236e-6))
    piles = 2 * 27.4 * (4.5 + design.members.wall.embedment_m) / 3
    assert design.members.quantities.steel_kg_m == pytest.approx(piles + 4 * 60.7)


def test_the_rectified_factor_applies_to_the_rectified_final_reaction_alone(site):
    site["layers"] = [{"unit_weight": 18, "cohesion": 0, "phi": 30}]
    site["trench"] |= {"struts": [1, 3.2], "wall": "continuous"}
    design = abacus.design(site | {"members": {"layout": "3m-overhang"}})
    assert 1.3 * design.final.strut_forces_kN_m[1] > design.envelope.strut_forces_kN_m[1]
    # Half of a 6 m wale, and half of the 0.1 m between the points at which a sheet loads it.
    assert design.members.levels[1].strut_force_kN == pytest.approx(
        1.3 * design.final.strut_forces_kN_m[1] * 3.1, rel=0.02
    )


def test_a_long_pipe_needs_the_open_layout_and_may_widen_the_trench(site):
    del site["trench"]["width"]
    design = abacus.design(site | {"pipe": {"material": "iron", "diameter": 150}})
    assert design.passed
    assert {(option.layout, option.strut_out) for option in (design.members, *design.alternatives)} == {("3.45m", True)}
    assert design.members.width_m > 0.85
    assert any("widened" in note for note in design.notes)
    assert not check(abacus.design(site | {"pipe": {"material": "iron", "diameter": 900}}), "pipe_passage").passed


def test_a_concrete_pipe_gets_its_width_and_class(site):
    del site["trench"]["width"]
    design = abacus.design(site | {"pipe": {"material": "concrete", "diameter": 1000}}, stock="catalogue")
    assert design.members.width_m == 2.4
    alone = abacus.calc("pipe", diameter=1000, cover=3.3, width=2.4, bedding=design.pipe.bedding)
    assert (design.pipe.pipe_class, design.pipe.test_load_kN_m) == pytest.approx(
        (alone.pipe_class, alone.test_load_kN_m)
    )


def test_warming_loads_steel_struts_only(site):
    site["trench"]["temperature_rise"] = 30
    design = abacus.design(site | {"members": {"struts": ["Ø25", "I8"], "layout": "3m"}})
    timber, steel = design.members.levels
    ratio = 3 * 34.8 / ((4.5 + design.members.wall.embedment_m) * 3 * steel.strut_length_m)
    assert (timber.thermal_force_kN, steel.thermal_force_kN) == pytest.approx(
        (0, 30 * 0.231 * 34.8 * 0.5 / (1 + 2 * ratio))
    )
    assert any("extrapolated" in warning for warning in design.warnings)


@pytest.mark.parametrize(
    ("members", "name"),
    [
        ({"embedment": 1}, "discontinuous_embedment"),
        ({"lagging_thickness": 0.02}, "lagging"),
        ({"pile": "I6", "pile_spacing": 4}, "wall_bending"),
        ({"wales": "I6", "layout": "4m-overhang"}, "wales"),
        ({"struts": "Ø10", "poles": [0.1]}, "struts"),
    ],
)
def test_a_failed_check_is_status_1_with_a_remedy(cli, site, members, name):
    Path("site.toml").write_text(tomlkit.dumps(site | {"members": members}), encoding="utf-8")
    outcome = cli("design site.toml --json")
    failed = next(found for found in outcome.json["checks"] if found["name"] == name)
    assert (outcome.status, failed["passed"]) == (1, False)
    assert failed["margin"] < 1
    assert failed["remedy"] in outcome.err


def test_the_remedy_for_piping_mends_it(site):
    site["trench"] |= {"wall": "continuous", "water_depth": 1.5}
    site["layers"] = [{"unit_weight": 20, "cohesion": 0, "phi": 35}]
    failed = check(abacus.design(site | {"members": {"embedment": 3.5}}), "piping")
    assert not failed.passed
    assert "Embed the wall 4.5 m" in failed.remedy
    assert check(abacus.design(site | {"members": {"embedment": 4.5}}), "piping").margin == pytest.approx(1)


def test_stiff_clay(site):
    design = abacus.design(clay(site, 50))
    assert check(design, "base_heave").margin == pytest.approx(5 * (1 + 0.2 * 4.5 / 2.3) * 50 / 91 / 1.5)
    assert (design.terzaghi_peck.envelope, design.terzaghi_peck.pressure_kPa) == ("stiff_clay", pytest.approx(0.3 * 91))


def test_soft_clay_has_no_solution_and_says_why(site, tmp_path):
    design = abacus.design(clay(site, 15), pdf=tmp_path / "report.pdf")
    assert (design.final, design.exit_status) == (None, 1)
    assert [found.name for found in design.checks if not found.passed] == ["equilibrium", "base_heave", "soft_clay"]
    assert "THIS DESIGN FAILS" in page_texts(tmp_path / "report.pdf")[0]


def test_notes_for_a_negative_reaction_and_leaking_lagging(site):
    site["trench"]["water_depth"] = 3
    design = abacus.design(site | {"basis": {"shape": "triangular"}})
    notes = " ".join(design.notes)
    assert "level 1 is negative" in notes
    assert "not watertight" in notes
    assert any(text.startswith("Drain the water") for text in design.conditions)
    assert "Drain the water" in design.full_text()


def test_members_hold_when_a_pulling_top_level_comes_loose():
    site = {
        "trench": {"depth": 6, "width": 3, "struts": [0.5, 1.5], "surcharge": 0, "wall": "continuous"},
        "layers": [{"unit_weight": 18, "cohesion": 0, "phi": 30}],
        "basis": {"shape": "triangular"},
    }
    design = abacus.design(site)
    loose = design.loose_envelope
    # On the lower strut and the notional support alone, the beam is statically determinate.
    thrust = 0.3 * 18 * 6**2 / 2
    force = thrust * (1 - (4 - 1.5) / (6 + 0.6 * loose.embedment_m - 1.5))
    peak = (2 * force / (0.3 * 18)) ** 0.5
    assert loose.moment_kNm_m == pytest.approx(force * (peak - 1.5) - 0.3 * 18 * peak**3 / 6)
    assert design.envelope.moment_kNm_m == loose.moment_kNm_m > 1.1 * design.final.moment_kNm_m
    assert design.members.wall.required_modulus_cm3_m == pytest.approx(loose.moment_kNm_m / (0.25 / 1.1 / 1.4))


def test_a_wall_that_holds_only_while_its_top_level_pulls_has_no_solution():
    crust, mud = {"thickness": 0.6, "cohesion": 60, "phi": 0.1}, {"cohesion": 5, "phi": 0.1}
    site = {
        "trench": {"depth": 6, "width": 3, "struts": [0.5, 1.5], "surcharge": 0, "wall": "continuous"},
        "layers": [layer | {"unit_weight": 18} for layer in ({"thickness": 6, "cohesion": 0, "phi": 30}, crust, mud)],
        "basis": {"shape": "triangular", "coefficients": "rankine"},
    }
    failed = check(abacus.design(site), "equilibrium")
    assert (failed.passed, failed.detail[:10]) == (False, "Dug to 6 m")


def test_an_offices_stock(site, tmp_path):
    stock = tmp_path / "stock.csv"
    stock.write_text(
        "Perfil;h (mm);b (mm);tf (mm);A (cm²);Wx (cm³);ry (cm);mass (kg/m)\nCS250;250;250;9,5;66;616;6,1;52\nI18\n",
        "cp1252",
    )
    members = abacus.design(site, stock=stock).members
    assert {members.wall.section, *(level.wale for level in members.levels)} == {"CS250"}
    stock.write_text("name\nI7")
    with pytest.raises(abacus.InputError, match="row 2: name = 'I7'"):
        abacus.design(site, stock=stock)


@pytest.mark.parametrize(
    ("lang", "words"),
    [
        (
            "en",
            ["Stage 3", "Governing stage", "Governing case", "Ci = Ep/FS − ΔEa", "Scale 1:", "What was not checked"],
        ),
        ("pt", ["Fase 3", "Fase crítica", "Longarina 2", "ficha descontínua", "55,8 kN/m", "O que não foi verificado"]),
    ],
)
def test_the_report(site, tmp_path, lang, words):
    abacus.design(site | {"name": "Rua <A> & $B$"}, pdf=tmp_path / "report.pdf", lang=lang)
    text = " ".join(page_texts(tmp_path / "report.pdf"))
    assert [word for word in [*words, "Rua <A> & $B$"] if word not in text] == []


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda site: site["trench"].update(struts=[1, 5]), r"trench.struts = \[1.0, 5.0\]: must lie above the bottom"),
        (lambda site: site["trench"].pop("width"), "trench.width: is required"),
        (lambda site: site["trench"].update(slope=20), "trench.slope = 20: must be from -15 to 15°"),
        (lambda site: site["layers"][1].update(phi=5), r'layers\[2\].phi = 5: .*"rankine"'),
        (lambda site: site["layers"][1].pop("cohesion"), r"layers\[2\].cohesion: is required"),
        (lambda site: site["layers"][0].update(phi=0, undrained_strength=20), "must equal the cohesion"),
        (lambda site: site["layers"][0].pop("thickness"), r"layers\[1\].thickness: is required"),
        (lambda site: site["layers"][0].update(coesao=3), r"layers\[1\].coesao = 3: unknown key"),
        (lambda site: site.update(members={"struts": "Ø17"}), "members.struts = 'Ø17': is not in the catalogue.*Ø15"),
    ],
)
def test_a_bad_site_is_refused(site, change, message):
    change(site)
    with pytest.raises(abacus.InputError, match=message):
        abacus.design(site)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_site_file_in_any_windows_encoding(site, tmp_path, encoding):
    site["members"] = {"struts": "Ø25"}
    (tmp_path / "site.toml").write_bytes(tomlkit.dumps(site).replace("\n", "\r\n").encode(encoding))
    assert abacus.design(tmp_path / "site.toml") == abacus.design(site)
