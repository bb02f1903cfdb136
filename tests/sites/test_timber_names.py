"""Types of timber have their Portuguese names on paper and in input, and the catalogue's keys in JSON."""

import re

import pytest

import abacus
from abacus.inputs.catalogues.timber_types import timber_types
from abacus.text.wording import Voice
from tests.pdfs import page_texts
from tests.sites.test_hazards import soil, trench

CLAY = soil(19, 15, 20)
KEYS = re.compile(r"heavy|continuo")


def timbered(**members):
    return trench(2, 1.5, CLAY, wall="timber", members=members)


@pytest.mark.parametrize("language", ["en", "pt"])
def test_every_type_of_the_catalogue_has_a_name_of_its_own(language):
    names = Voice(language).entry("design.timber.names")
    assert names.keys() == timber_types().keys()
    assert len(set(names.values())) == len(names)


@pytest.mark.parametrize(
    ("typed", "key"),
    [("reforçado a 0,9 m", "heavy-0.9"), ("Reforcado", "heavy"), ("contínuo a 0,9 m", "continuo-0.9")],
)
def test_a_site_file_takes_the_printed_name_and_json_keeps_the_key(typed, key):
    assert abacus.design(timbered(timber=typed), lang="pt").to_dict()["timber"]["type"] == key


@pytest.mark.parametrize("typed", ["Reforçado", "heavy"])
def test_a_type_of_the_user_replaces_the_one_that_is_printed_alike(typed):
    own = {"name": "Reforçado", "board": [8, 20], "wale": [20, 20]}
    timber = abacus.design(timbered(timber=typed, timber_types=[own]), lang="pt").timber
    assert (timber.type, timber.wale) == ("Reforçado", "20 × 20 cm")
    assert "heavy" not in timber.passing_types


def test_a_report_names_the_type_and_those_that_pass(tmp_path):
    design = abacus.design(timbered(timber="continuo"), lang="pt", pdf=tmp_path / "report.pdf")
    for text in (" ".join(str(design).split()), " ".join(page_texts(tmp_path / "report.pdf"))):
        assert "Tipo contínuo" in text
        assert "reforçado a 2,4 m" in text
        assert not KEYS.search(text)


def test_a_schedule_reads_and_prints_the_name(tmp_path):
    table = tmp_path / "rede.csv"
    header = "trecho;extensão;profundidade;largura;escoramento;peso específico;coesão;fi"
    table.write_text(f"{header}\nA;30;2;1,5;reforçado a 0,9 m;19;15;20\n", encoding="utf-8")
    schedule = abacus.design_pipeline(table, lang="pt", pdf=tmp_path / "rede.pdf", jobs=1)
    assert schedule.stretches[0].design.timber.type == "heavy-0.9"
    text = " ".join(page_texts(tmp_path / "rede.pdf"))
    assert text.count("reforçado a 0,9 m") == 4  # to bring, in the areas, on the profile and in the table
    assert not KEYS.search(text)


def test_a_card_prints_the_name_and_is_read_back(tmp_path):
    abacus.card(trench(2, 1.5, CLAY, wall="any"), tmp_path / "card.pdf", lang="pt", jobs=1)
    (text,) = page_texts(tmp_path / "card.pdf")
    assert re.search(r"(contínuo|reforçado) a \d,\d m", text)
    assert not KEYS.search(text)
    assert abacus.verify(tmp_path / "card.pdf", jobs=1).passed


def test_a_td_sheet_prints_the_names_and_is_read_back(tmp_path):
    abacus.build("trench", tmp_path, lang="pt", only="TD-10", jobs=1)
    text = page_texts(tmp_path / "trench.pdf")[-1]
    assert "especial ou reforçado a 0,9 m" in text
    assert not KEYS.search(text)
    assert abacus.verify(tmp_path / "trench.pdf", jobs=1).passed
