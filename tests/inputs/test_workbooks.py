"""xlsx, ods and xls: what a reader could misread or lose. The two xls samples were written with xlwt."""

import datetime
import pickle
import tracemalloc
import zipfile
from pathlib import Path

import openpyxl
import pytest

from abacus import InputError
from abacus.inputs.cells import simplified
from abacus.inputs.tables.limits import LARGEST_TABLE
from abacus.inputs.tables.workbooks import worksheets
from abacus.text.wording import Voice
from tests.inputs.reading import cells_of, read

HERE = Path(__file__).parent


def xlsx(folder, rows, change=lambda sheet: None, replacing=()):
    book = openpyxl.Workbook()
    for row in [["name", "depth"], *rows]:
        book.active.append(row)
    change(book.active)
    book.save(folder / "first.xlsx")
    with zipfile.ZipFile(folder / "first.xlsx") as source, zipfile.ZipFile(folder / "t.xlsx", "w") as target:
        for name in source.namelist():
            xml = source.read(name).decode().replace("<v></v>", "<v/>").replace("<v />", "<v/>")
            for old, new in replacing:
                xml = xml.replace(old, new)
            target.writestr(name, xml)
    return folder / "t.xlsx"


def ods(folder, rows, generator="LibreOffice/7.6", columns=""):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    table = f'<table:table table:name="A">{columns}{ods_row(word("name"), word("depth"))}{"".join(rows)}</table:table>'
    with zipfile.ZipFile(folder / "t.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("meta.xml", f"<meta:generator>{generator}</meta:generator>")
        archive.writestr("content.xml", f"<office:document-content {spaces}>{table}</office:document-content>")
    return folder / "t.ods"


def ods_row(*cells, attributes=""):
    return f"<table:table-row {attributes}>{''.join(cells)}</table:table-row>"


def ods_cell(attributes, text=""):
    return f"<table:table-cell {attributes}>{text and f'<text:p>{text}</text:p>'}</table:table-cell>"


def word(text):
    return ods_cell('office:value-type="string"', text)


def number(value, more=""):
    return ods_cell(f'office:value-type="float" office:value="{value}" {more}')


def assert_uncomputed(table, cell, place):
    for copy in (cell, pickle.loads(pickle.dumps(cell))):  # as a worker gets it
        with pytest.raises(ValueError, match=f"cell {place} was never computed: open .* save"):
            table.number(copy)


@pytest.mark.parametrize("stored", ["<v/>", "<v>0</v>", ""])
def test_a_formula_that_was_never_computed_is_no_number(tmp_path, stored):
    table = read(xlsx(tmp_path, [["A", "=20+30"]], replacing=[("<v/>", stored)]))
    assert cells_of(table) == [["A", "=20+30"]]
    assert_uncomputed(table, table.rows[0].cells[1], "B2")


def test_nor_is_it_a_word(tmp_path):
    assert "dry" not in simplified(read(xlsx(tmp_path, [["A", '="dry"']])).rows[0].cells[1])


def test_every_cell_of_an_uncomputed_array_formula_is_refused(tmp_path):
    changes = [("<f>", '<f t="array" ref="B2:B3">'), ("<v/>", "<v>0</v>")]
    table = read(xlsx(tmp_path, [["A", "=X1:X2"], ["B", 0]], replacing=changes))
    assert_uncomputed(table, table.rows[1].cells[1], "B3")


def test_a_computed_zero_is_taken(tmp_path):
    saved = [("<v/>", "<v>0</v>"), ('fullCalcOnLoad="1"', "")]
    assert cells_of(read(xlsx(tmp_path, [["A", "=1-1"]], replacing=saved))) == [["A", 0]]
    assert cells_of(read(ods(tmp_path, [ods_row(word("A"), number(0, 'table:formula="of:=1-1"'))]))) == [["A", 0]]


@pytest.mark.parametrize(("value", "generator"), [("", "LibreOffice"), ('office:value-type="float" office:value="0"', "ODFPY")])  # fmt: skip
def test_ods_has_the_same_trap(tmp_path, value, generator):
    table = read(ods(tmp_path, [ods_row(word("A"), ods_cell(f'table:formula="of:=20+30" {value}'))], generator))
    assert cells_of(table) == [["A", "=20+30"]]
    assert_uncomputed(table, table.rows[0].cells[1], "B2")


def test_percentages_dates_and_errors_are_neither_numbers_nor_empty(tmp_path):
    def formats(sheet):
        sheet["B2"].number_format = "0.0%"
        sheet["B3"].number_format = "d.m"
        sheet["B5"].number_format = '[Red]0.00 "m"'

    expected = [["A", "30%"], ["B", "2026-05-01"], ["C", "#DIV/0!"], ["D", 2.5]]
    rows = [["A", 0.3], ["B", datetime.date(2026, 5, 1)], ["C", "#DIV/0!"], ["D", 2.5]]
    assert cells_of(read(xlsx(tmp_path, rows, formats))) == expected
    cells = [
        ods_cell('office:value-type="percentage" office:value="0.3"'),
        ods_cell('office:value-type="date" office:date-value="2026-05-01"', "1.5"),
        ods_cell('office:value-type="float" office:value="0" table:formula="of:=1/0"', "#DIV/0!"),
        number(2.5),
    ]
    rows = [ods_row(word(name), cell) for name, cell in zip("ABCD", cells, strict=True)]
    assert cells_of(read(ods(tmp_path, rows))) == expected


def test_hidden_rows_and_columns_are_read_and_named(tmp_path):
    def hide(sheet):
        sheet.column_dimensions["B"].hidden = True
        for row in (3, 4, 9):
            sheet.row_dimensions[row].hidden = True

    hidden = ods_row(word("A"), number(1), attributes='table:visibility="filter" table:number-rows-repeated="2"')
    columns = '<table:table-column/><table:table-column table:visibility="collapse"/>'
    for path in (
        xlsx(tmp_path, [["A", 1]] * 3, hide),
        ods(tmp_path, [ods_row(word("A"), number(1)), hidden], columns=columns),
    ):
        table = read(path)
        assert cells_of(table) == [["A", 1]] * 3
        for language in ("en", "pt"):
            assert [warning.split(": ")[-1] for warning in table.warnings(Voice(language))] == ["3-4.", "B."]


def test_a_merged_cell_repeats_down_in_ods(tmp_path):
    rows = [
        ods_row(word("A"), number(2, 'table:number-rows-spanned="2"')),
        ods_row(word("B"), "<table:covered-table-cell/>"),
    ]
    assert cells_of(read(ods(tmp_path, rows))) == [["A", 2], ["B", 2]]


def test_empty_cells_take_no_memory(tmp_path):
    def far(sheet):
        for row in range(3, 500):
            sheet.cell(row, 16_384).number_format = "0.0"
        sheet["A1000000"], sheet["B1000000"], sheet["XFD1048576"] = "B", 2, "stray"

    empty = ods_row(ods_cell('table:number-columns-repeated="16384"'), attributes='table:number-rows-repeated="999997"')
    paths = (
        xlsx(tmp_path, [["A", 1]], far),
        ods(tmp_path, [ods_row(word("A"), number(1)), empty, ods_row(word("B"), number(2))]),
    )
    read(paths[0])  # imports
    tracemalloc.start()
    tables = [read(path) for path in paths]
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < LARGEST_TABLE + 3_000_000  # the buffer that a file is read into, and little else
    assert [[row[:2] for row in table.rows] for table in tables] == [[(2, ["A", 1]), (1_000_000, ["B", 2])]] * 2
    assert "XFD1048576" in tables[0].warnings(Voice())[0]


def test_a_filled_row_repeated_past_the_limit_is_refused(tmp_path):
    with pytest.raises(InputError, match="over 100,000 rows"):
        read(ods(tmp_path, [ods_row(word("A"), attributes='table:number-rows-repeated="1000000"')]))


def test_an_old_xls_under_any_name(tmp_path):
    (tmp_path / "t.csv").write_bytes((HERE / "network.xls").read_bytes())
    table = read(tmp_path / "t.csv")
    assert table.header == ["name", "depth up", "depth down", "water", "other"]
    assert cells_of(table) == [
        ["São João", 1.05, 3, 2, "30%"],
        ["B", 1.05, 3, 2, "2026-05-01"],
        ["C", 1.05, 3, "", "=..."],
        ["D", 1.05, 3, "", "#DIV/0!"],
    ]
    assert_uncomputed(table, table.rows[2].cells[4], "E7")
    assert [warning.split(": ")[-1] for warning in table.warnings(Voice())] == ["6.", "D."]
    assert table.unread_sheets == []


def test_an_xls_with_a_cell_far_off_is_read_and_a_cut_one_refused(tmp_path):
    (sheet,) = worksheets(HERE / "far.xls", (HERE / "far.xls").read_bytes())
    assert (max(sheet.cells), len(sheet.cells[65536])) == (65536, 256)
    (tmp_path / "t.xls").write_bytes((HERE / "network.xls").read_bytes()[:2000])
    with pytest.raises(InputError, match="not a readable xls workbook"):
        read(tmp_path / "t.xls")
