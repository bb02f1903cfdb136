"""Cards that release 0.2.0 printed. Never edit the samples.

typical-cards: abacus build cards, cut to 2.5 m and to Fill, Alluvial clay and Alluvial sand
typical-cards-pt-tf: the last two of those, with --lang pt --units tf
card: abacus card, for 2 m of "areia fina" with c = 5 kPa and water at 2 m, a strip load and a neighbour
"""

from pathlib import Path

import pytest
from pypdf import PdfWriter

import abacus
from abacus.text.wording import Voice
from abacus.verification.old_cards import CheckedCard, CheckedLine, withdrawn

HERE = Path(__file__).parent
TYPICAL, IN_PORTUGUESE, CARD = (HERE / f"{name}-0.2.0.pdf" for name in ("typical-cards", "typical-cards-pt-tf", "card"))


@pytest.fixture(scope="module")
def reports():
    return {path: abacus.verify(path, jobs=1) for path in (TYPICAL, IN_PORTUGUESE, CARD)}


@pytest.mark.parametrize("path", [TYPICAL, IN_PORTUGUESE, CARD])
def test_an_old_card_is_read_whole_and_fails(reports, path):
    report = reports[path]
    said = "\n".join(report.problems)
    assert not report.passed
    assert all(words in said for words in ("made by Abacus 0.2.0", "greatest width", "least su", "reprint with"))
    assert not any(words in said for words in ("stamp", "no line is there", "cannot be read"))
    assert set(report.withdraw) <= set(str(report).splitlines())


def test_the_alluvial_clay_and_the_advice_of_the_index_are_withdrawn(reports):
    english, portuguese = reports[TYPICAL], reports[IN_PORTUGUESE]
    assert "weakest soil" in english.withdraw[0] and "solo mais fraco" in portuguese.withdraw[0]
    assert "page 3, Alluvial clay: the whole card" in english.withdraw
    assert "page 2, Argila aluvionar: the whole card" in portuguese.withdraw
    assert any('"Areia aluvionar" with water above the bottom' in text for text in portuguese.problems)
    assert "reprint with: abacus build cards --lang pt --units tf" in portuguese.problems


def test_unnamed_layers_are_checked_as_the_soil_in_the_title(reports):
    """With no name, c = 10 kPa and φ = 20° would rule out a sand. A fill does not."""
    report = reports[TYPICAL]
    assert "page 2, Fill: block A, depth 2–2.5, water 2" in report.withdraw
    assert any(text.startswith("page 2, 2 to 2.5 m, water at 2 m") and "running" in text for text in report.problems)


def test_the_wet_lines_of_the_alluvial_sand_go_even_where_they_pass():
    lines = [CheckedLine("wet", True, [], False), CheckedLine("dry", False, [], False)]
    cards = [CheckedCard(4, "Alluvial sand", lines), CheckedCard(5, "Dense sand", lines)]
    assert withdrawn(cards, "0.2.0", True, Voice())[0][1:] == ["page 4, Alluvial sand: wet"]


def test_a_sites_own_card_loses_its_wet_lines_and_keeps_one_that_passes(reports):
    withdraw = reports[CARD].withdraw
    assert "page 1, Rua A: block A, depth 1.25–1.5, water 1" in withdraw
    assert "page 1, Rua A: the column of pipe lengths" in withdraw
    assert not any("depth 1.25–1.5, water 2" in item or "index" in item or "whole" in item for item in withdraw)


def test_an_old_stamp_still_shows_a_changed_site(tmp_path):
    writer = PdfWriter(clone_from=CARD)
    (attachment,) = writer.attachment_list
    attachment.content = attachment.content.replace(b"Rua A", b"Rua B")
    writer.write(tmp_path / "changed.pdf")
    assert "page 1: its stamp is not that of the attached site" in abacus.verify(tmp_path / "changed.pdf").problems
