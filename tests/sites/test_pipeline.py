"""Tables of stretches, as spreadsheets save them."""

import csv
from pathlib import Path

import openpyxl
import pytest

import abacus
from tests.pdfs import page_texts

HEADER = "name,length,depth,width,struts,water depth,thickness 1,unit weight 1,cohesion 1,phi 1,unit weight 2,cohesion 2,phi 2"
ROWS = ["São João,80,4.5,2.3,1.0 2.5,4.5,4.5,17,10,15,17,5,25", "B,20.5,3,1.5,1,,,18,0,32,,,"]
CLEAN = "\n".join([HEADER, *ROWS])
BRAZILIAN = """Rede coletora – lote 2;;;
;;;

TRECHO;Extensão (m);Profundidade (m);largura;Estroncas;N.A. (m);Espessura camada 1;Peso específico 1 (tf/m³);COESAO 1 [kPa];φ1 (°);γ 2;Coesão 2 (tf/m²);Ângulo de atrito 2;Obs.
São João;80;4,5;2,3;"1,0; 2,5";4,5;4,5;1,7;10;15;17;0,5;25;"duas
linhas"
;;;;;
 B ;20,5;3;1,5;1;seco;;1,8;0;32
"""


def designs(path, **options):
    return [
        (stretch.name, stretch.length_m, stretch.design)
        for stretch in abacus.design_pipeline(path, **options).stretches
    ]


@pytest.fixture
def clean(tmp_path):
    (tmp_path / "clean.csv").write_text(CLEAN, encoding="utf-8")
    return designs(tmp_path / "clean.csv")


def test_a_row_is_the_same_as_its_site_file(clean, site):
    assert clean[0] == ("São João", 80, abacus.design(site))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (BRAZILIAN, "utf-8-sig"),
        (BRAZILIAN, "utf-16"),
        (CLEAN.replace(",", "\t"), "utf-16"),
        ("sep=;\n" + CLEAN.replace(",", ";").replace(".", ","), "cp1252"),
    ],
    ids=["brazilian", "utf-16", "tabs", "windows-1252"],
)
def test_every_spelling_gives_the_clean_result(clean, tmp_path, text, encoding):
    (tmp_path / "saved.csv").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert designs(tmp_path / "saved.csv") == clean


def test_units_under_the_header_or_in_a_cell_and_a_row_of_totals(clean, tmp_path):
    rows = [
        HEADER,
        ",m,m,cm,m,-,,,,°,,,",
        ROWS[0].replace("2.3", "230"),
        ROWS[1].replace("1.5", "1.5 m"),
        "Total,100.5",
    ]
    (tmp_path / "t.csv").write_text("\n".join(rows), encoding="utf-8")
    assert designs(tmp_path / "t.csv") == clean


def test_damaged_utf_8_is_not_taken_for_windows_1252(tmp_path):
    (tmp_path / "t.csv").write_bytes(CLEAN.encode().replace(b"B,", b"\xe9,"))
    with pytest.raises(abacus.InputError, match="damaged"):
        designs(tmp_path / "t.csv")


def workbook(path, rows, merge=None):
    book = openpyxl.Workbook()
    book.active.append(["A cover sheet"])
    sheet = book.create_sheet()
    for row in [["A title"], [], *csv.reader(rows)]:
        sheet.append([float(cell) if cell.replace(".", "", 1).isdigit() else cell or None for cell in row])
    if merge:
        sheet.merge_cells(merge)
    book.save(path)
    return path


def test_a_workbook_gives_the_clean_result(clean, tmp_path):
    assert designs(workbook(tmp_path / "t.xlsx", [HEADER, *ROWS])) == clean


def test_merged_and_uncomputed_cells_are_not_taken_for_dry_ground(clean, tmp_path):
    merged = designs(workbook(tmp_path / "t.xlsx", [HEADER, ROWS[0], ROWS[0].replace("São João", "C")], merge="F4:F5"))
    assert merged == [clean[0], ("C", *clean[0][1:])]
    (stretch,) = abacus.design_pipeline(workbook(tmp_path / "t.xlsx", [HEADER, "A,1,3,1.5,1,=1+1,,18,0,32"])).stretches
    assert "row 4, column 'water depth' = '=1+1': the formula in cell F4 was never computed" in stretch.error


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ('X,"1,500",3,1.5,1,,,18,0,32,,,', "row 3, column 'length' = '1,500': is ambiguous: write 1,5 or 1500"),
        ("X,10,3,1.5,1,,,1.7,0,32,,,", "row 3, column 'unit weight 1' = '1.7': must be from 11 to 25 kN/m³"),
        ("X,10,,1.5,1,,,18,0,32,,,", "row 3, column 'depth': is required"),
        ("X,10,3,1.5,4,,,18,0,32,,,", "row 3, column 'struts' = '4': must lie above the bottom"),
        ("X,10,3,1.5,1,#N/A,,18,0,32,,,", "row 3, column 'water depth' = '#N/A': must be a number"),
        ('X,10,4,1.5,"1,3",,,18,0,32,,,', "row 3, column 'struts' = '1,3': is ambiguous"),
        ("X,10,3,1,5,1,,,18,0,32,,,", "row 3: has 14 cells under a header of 13"),
        ('"X,10,3,1.5,1,,,18,0,32,,,', "row 3, column 'depth': is required"),
    ],
)
def test_a_bad_row_is_named_and_hides_no_good_one(cli, row, words):
    Path("t.csv").write_text("\n".join([HEADER, ROWS[0], row, ROWS[1]]), encoding="utf-8")
    outcome = cli("design t.csv --json -o out.csv --pdf out.pdf")
    assert outcome.status == 2
    assert words in outcome.err
    assert [stretch["status"] for stretch in outcome.json["stretches"]] == ["passed", "error", "passed"]
    assert words in " ".join(page_texts("out.pdf"))
    steel = [s["length_m"] * s["members"]["quantities"]["steel_kg_m"] for s in outcome.json["stretches"][::2]]
    assert (outcome.json["totals"]["steel_kg"], outcome.json["totals"]["left_out"]) == pytest.approx((sum(steel), 1))


def test_percentages_other_sheets_and_mixed_units_do_not_pass_in_silence(tmp_path):
    book = openpyxl.Workbook()
    for sheet in (book.active, book.create_sheet("Rua B")):
        sheet.append(["depth", "width", "slope", "unit weight (tf/m³)", "cohesion", "phi"])
        sheet.append([3, 2, 0.3, 1.8, 1, 30])
        sheet["C2"].number_format = "0%"
    book.save(tmp_path / "t.xlsx")
    schedule = abacus.design_pipeline(tmp_path / "t.xlsx")
    assert "sheet 'Rua B', row 2, column 'slope' = '30%': must be a number" in schedule.stretches[1].error
    assert [warning.split(": ")[-1] for warning in schedule.warnings] == ["cohesion.", "cohesion."]


def test_formulas_stay_text_in_what_we_write(cli):
    names = ["=1+1", "+A1", "-2", "@SUM(A1)"]
    Path("t.csv").write_text("\n".join([HEADER, *(name + ROWS[1][1:] for name in names)]))
    assert cli("design t.csv -o out.csv --lang pt").status == cli("design t.csv -o out.xlsx").status == 0
    with Path("out.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.reader(file, delimiter=";"))[1:]
    assert [(row[1], row[3]) for row in rows] == [(f"'{name}", "20,5") for name in names]
    cells = openpyxl.load_workbook("out.xlsx").active["B"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(name, "s") for name in names]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (CLEAN.replace("water depth", "watr depth"), ["column 'watr depth' is unknown"]),
        (CLEAN.replace("width", "width (yd)"), ["'width (yd)'", "unit"]),
        (CLEAN.replace("width", "slope (%)"), ["'slope (%)'", "unit"]),
        (CLEAN.replace("phi 2", "phi"), ["mean the same"]),
        ("a,b\n1,2", ["header in row 1 (a, b) lacks a column for the depth"]),
        (HEADER, ["no stretches"]),
        ("\n".join([HEADER, *[ROWS[1]] * 100_001]), ["over 100,000 rows"]),
        (CLEAN + " " * 20_000_000, ["limit of 20 MB"]),
        ("PK\x03\x04 not a workbook", ["not a readable xlsx"]),
    ],
    ids=range(9),
)
def test_a_bad_table_is_refused(cli, text, words):
    Path("t.csv").write_text(text, encoding="utf-8")
    cli("design t.csv").refused(*words)


def test_the_input_is_never_overwritten(cli):
    cli("init stretches")
    cli("design stretches.csv -o stretches.csv").refused("overwrite")


def test_workers_give_the_same_schedule(clean, tmp_path):
    assert designs(tmp_path / "clean.csv", jobs=2) == clean
