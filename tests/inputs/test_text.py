"""Decimal marks, encodings, TOML and the formats that we do not read."""

import tomllib
import zipfile

import pytest

import abacus
from abacus import InputError
from abacus.inputs.text import parse_toml
from abacus.text.wording import Voice
from tests.inputs.reading import read, read_csv


@pytest.mark.parametrize(
    ("beside", "cell", "value"),
    [("64,5", "2,625", 2.625), ("64,5", "81,000", 81), ("64.5", "2.625", 2.625), ("0,125", "2,625", 2.625), ("1.234,5", "2,625", 2.625)],
)  # fmt: skip
def test_other_cells_settle_the_decimal_mark(tmp_path, beside, cell, value):
    assert read_csv(tmp_path, f"length;depth\n{beside};{cell}").number(cell) == value


@pytest.mark.parametrize(("beside", "cell"), [("64;1", "2,625"), ("64;1", "2.625"), ("64,5;1.5", "2,625"), ("64,5;1", "2.625"), ("1,050;1", "2,625")])  # fmt: skip
def test_a_file_that_settles_nothing_or_contradicts_itself_stays_ambiguous(tmp_path, beside, cell):
    with pytest.raises(ValueError, match="is ambiguous"):
        read_csv(tmp_path, f"length;width;depth\n{beside};{cell}").number(cell)


def test_names_can_be_left_out_of_the_evidence(tmp_path):
    assert read_csv(tmp_path, "name;length;depth\n3.2;64,5;2,625").with_marks_from([1, 2]).number("2,625") == 2.625


@pytest.mark.parametrize("name", ["São João", "Estação", "JOSÉ CONCEIÇÃO", "Praça nº 2"])
@pytest.mark.parametrize("encoding", ["cp850", "mac-roman", "cp1252", "utf-8"])
def test_accents_survive_old_code_pages_and_a_guess_is_told(tmp_path, name, encoding):
    table = read_csv(tmp_path, f"name;depth\n{name};3", encoding)
    assert table.rows[0].cells[0] == name
    assert len(table.warnings(Voice())) == (encoding in ("cp850", "mac-roman"))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"[TITLE]\r\n\r\n[JUNCTIONS]\r\n;;Name,Depth\r\n", "SWMM .* export its conduits"),
        (b'"GROUP","ISPT"\r\n"HEADING","depth"\r\n', "AGS .* pass it to --ground"),
        (b"%PDF-1.4", "a PDF"),
        (b"\x89PNG\r\n", "an image"),
        (b"\xff\xd8\xff\xe0", "an image"),
        (b"AC1032\0\0", "DWG"),
        (b"  0\r\nSECTION\r\n  2\r\nHEADER", "DXF"),
        (b"\0\0\x27\x0a\0\0", "shapefile"),
        (b"\x03\x7c\x05\x01\x02\0\0\0", "dBase"),
        (b'[{"name": "A", "depth": 3}]', "JSON"),
        (b"<html><table>", "web page"),
    ],
)
def test_a_format_that_we_do_not_read_is_named(tmp_path, content, words):
    (tmp_path / "t.csv").write_bytes(content)
    with pytest.raises(InputError, match=words):
        read(tmp_path / "t.csv")


@pytest.mark.parametrize(("member", "words"), [("word/document.xml", "Word"), ("a.shp", "shapefile"), ("a.csv", "zip archive")])  # fmt: skip
def test_so_is_an_archive(tmp_path, member, words):
    with zipfile.ZipFile(tmp_path / "t.xlsx", "w") as archive:
        archive.writestr(member, "")
    with pytest.raises(InputError, match=words):
        read(tmp_path / "t.xlsx")


@pytest.mark.parametrize(
    ("line", "right"),
    [
        ("depth = 4,5", "4.5"),
        ("depth=4,5 # m\n", "4.5"),
        ("trench = { width = 1, depth = 4,5 }", "4.5"),
        ("struts = [1,5; 3,0]", "1.5"),
        ("struts = [1,05]", "1.05"),
        ("struts = [1,5, 3,0]", "1.5, 3.0"),
    ],
)
def test_a_decimal_comma_in_toml_is_named_with_its_line(line, right):
    with pytest.raises(InputError, match=f"line 2: TOML takes no decimal comma: write {right} instead"):
        parse_toml(f'name = "a = 1,2"\n{line}', "site.toml")


@pytest.mark.parametrize("text", ["a = [1,3]", "a = [20,25, 30,35]", "a = [1.5,3]", 'a = "[1,5, 3,0]" # [1,5, 3,0]'])
def test_lists_and_strings_keep_their_commas(text):
    assert parse_toml(text, "") == tomllib.loads(text)


def test_an_array_of_tables_split_by_another_table_builds(tmp_path):
    """Older versions of tomlkit crash on this shape."""
    soil = "[[grid.soils]]\ncohesion = {}\nphi = [25, 30]\n"
    text = soil.format(5) + '[pack]\nonly = ["BH"]\n' + soil.format(10) + "[grid]\nsurcharge = 15 # kPa\n"
    (tmp_path / "b.toml").write_text(text)
    abacus.build(tmp_path / "b.toml", output=tmp_path / "out", jobs=1)
    assert len(list((tmp_path / "out").glob("*.pdf"))) == 1


def test_a_code_fence_is_no_row(tmp_path):
    assert [row.cells for row in read_csv(tmp_path, "```csv\nname,depth\nA,3\n```\n").rows] == [["A", "3"]]
