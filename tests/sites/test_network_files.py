"""What is read from an office's network, seen through the dry run. The files are invented."""

import shlex
from pathlib import Path

import openpyxl
import pytest
import shapefile

import abacus

GROUND = "boring,depth,N,soil,water depth\n" + "".join(f"SP-01,{z},{7 + z},silty clay,dry\n" for z in range(1, 9))
TWO_ROWS = [
    ["Trecho", "PV", "Extensão (m)", "Diâmetro (mm)", "Cota terreno (m)", "Cota coletor (m)", "Prof. vala (m)"],
    ["T1", "PV1", 60, 150, 20, 18.9, 1.1],
    [None, "PV2", None, None, 21.2, 18.6, 2.6],
    ["T2", "PV2", 40, 150, 21.2, 18.6, 2.6],
    [None, "PV3", None, None, 19.6, 18.4, 1.2],
]
TWO_STRETCHES = [("T1", 60, 2.6, [1.1, 2.6]), ("T2", 40, 2.6, [2.6, 1.2])]
PLAIN = [["name", "length", "depth", "DN"], ["A", 50, 1.2, 150]]
SITE = "[trench]\ndepth = 2\nwidth = 1\n"
UTM = 'PROJCS["UTM_23S",GEOGCS["GCS",UNIT["Degree",0.01745]],PROJECTION["Transverse_Mercator"],UNIT["Meter",1.0]]'


@pytest.fixture(autouse=True)
def _ground(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("ground.csv").write_text(GROUND)


def csv(text, name="network.csv"):
    Path(name).write_text(text, encoding="utf-8")
    return name


def workbook(sheets, merged=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for area in merged:
            sheet.merge_cells(area)
    book.save("network.xlsx")
    return "network.xlsx"


def read(path, ground="ground.csv", **options):
    return abacus.design_pipeline(path, ground=ground, dry_run=True, **options)


def geometry(path, **options):
    found = read(path, **options)
    assert found.problems == []
    return [(each.name, each.length_m, each.depth_m, [end.depth_m for end in each.ends]) for each in found.stretches]


def refusal(path, **options):
    with pytest.raises(abacus.InputError) as caught:
        read(path, **options)
    return str(caught.value)


@pytest.mark.parametrize(
    "text",
    [
        "Trecho;PV ini/fim;Extensão;DN;Prof. vala\nT1;PV1;60;150;1,10\n;PV2;;;2,60\nT2;PV2;40;150;2,60\n;PV3;;;1,20",
        "name,length,DN,depth\nT1,60,150,1.1\n,,,2.6\nT2,40,150,2.6\n,,150,1.2",
        "name,length,DN,depth\nT1,60,150,1.1\nT1,60,150,2.6\nT2,40,150,2.6\nT2,40,150,1.2",
        "name,length,DN,depth\nT1,60,150,1.1\n-,-,-,2.6\nT2,40,150,2.6\nT2,,,1.2",
        "name,MH,length,DN,ground,invert\nT1,1,,,20,18.9\n,2,60,150,21.2,18.6\nT2,2,,,21.2,18.6\n,3,40,150,19.6,18.4",
        "name,length,DN,depth\nT1,,,1.1\n,60,150,2.6\nT2,,,2.6\n,40,150,1.2",
    ],
)
def test_a_row_for_each_end(text):
    assert geometry(csv(text)) == TWO_STRETCHES


def test_two_rows_under_merged_cells_are_shored_for_the_deeper():
    path = workbook({"Rede": TWO_ROWS}, [f"{column}{row}:{column}{row + 1}" for column in "ACD" for row in (2, 4)])
    assert geometry(path) == TWO_STRETCHES
    designed = abacus.design_pipeline(path, ground="ground.csv").stretches
    assert [(each.depth_m, each.wall != "none") for each in designed] == [(2.6, True)] * 2


def test_headers_that_name_both_ends():
    header = "Trecho|PV Inicial\nPV Fim|Extensão\n(m)|Diâm.\n(mm)|Cota Ter.\n(m)|Cota GI Col\n(m)|Rec. Col. (m)\nmon/jus|Prof. Vala (m)\nmon/jus|Larg. Vala\n(m)"
    rows = [["T1", "PV1", 60, 150, 20, 18.9, 0.95, 1.1, 0.8], [None, "PV2", None, None, 21.2, 18.6, 2.45, 2.6]]
    path = workbook({"Rede": [["Rede do bairro"], [], header.split("|"), *rows]})
    assert (geometry(path), read(path).stretches[0].width_m) == (TWO_STRETCHES[:1], 0.8)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("name,length,DN,depth up/down\nA,60,150,1.1", "no row gives the other"),
        ("name,length,DN,depth\nA,60,150,1.1\nB,40,150,2.6\n,,,1.2", "no row gives the other"),
        ("name,MH,length,DN,depth\nA,1,60,150,1.1\nB,2,40,150,2.6", '--column "MH=ignore"'),
        ("name,length,DN,depth\n,,,2.6\nA,60,150,1.1\n,,,1.1\nB,40,150,1.2", "on the first of its two rows"),
        ("name,length,DN,depth\nA,60,150,1.1\n,,,1.2\n,,,2.6", "a stretch has two ends"),
        ("name,length,DN,depth\nA,60,150,1.1\n,,200,2.6", "row 3, column 'DN' = '200': differs"),
        ("name,MH,length,DN,depth\nA,1,60,150,1.1\n,2,,,", "row 3, column 'depth': is required"),
        ("DC_ID,CTM,CTJ,CCM,CCJ,PRFM,PRFJ,DN\nA,20,0,18.9,0,1.1,0,150", "'CTJ' = '0': is taken for a missing"),
        ("DC_ID,CTM,CTJ,CCM,CCJ,PRFM,PRFJ,DN\nA,20,-9999,18.9,-9999,1.1,,150", "'CTJ' = '-9999'"),
        ("CTM,CTJ,CCM,CCJ,DN\n12,12,10.9,0,150", "'CCJ' = '0'"),
        ("PRFM,PRFJ,DN\n1.1,0,150", "'PRFJ' = '0'"),
        ("PRFM,PRFJ,width\n1.1,0,1", "'PRFJ' = '0'"),
        ("PRFM,PRFJ,DN\n1.1,0.1,150", "less than the pipe's diameter"),
    ],
)
def test_an_end_that_may_be_missing_is_a_bad_row(text, words):
    found = read(csv(text))
    assert (found.exit_status, found.stretches[0].depth_m) == (2, None)
    assert words in found.stretches[0].error
    assert read("network.csv", lang="pt").stretches[0].error.startswith("linha")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Trecho;Extensão;Prof. (m);Prof. PV jus. (m);Prof. PV mont. (m);DN\nT1;50;1,2;2,4;1,2;150", ("T1", 50, 2.4, [1.2, 2.4])),
        (
            "Label,Start Node,Stop Node,Elevation Ground (Start) (m),Elevation Ground (Stop) (m),Invert (Start) (m),Invert (Stop) (m),Length (m),Diameter (mm),Material\n"
            "CO-1,MH-1,MH-2,30.00,30.40,28.80,28.40,55,200,PVC",
            ("CO-1", 55, 2, [1.2, 2]),
        ),
        (
            "Pipe ID,Length (m),Diameter (mm),U/S Cover Level (m),U/S Invert Level (m),D/S Cover Level (m),D/S Invert Level (m)\n"
            "1.000,42,225,50.00,48.60,50.20,48.20",
            ("1.000", 42, 2, [1.4, 2]),
        ),
        ("Trecho;Extensão (m);Prof. coletor (m);Prof. vala (m);DN\nT1;50;1,2;1,35;150", ("T1", 50, 1.35, [])),
        ("name,length,PRFM,PRFJ,trench depth,DN\nA,50,1.2,2,2.15,150", ("A", 50, 2.15, [1.35, 2.15])),
        (
            "Tramo;Longitud (m);Cota terreno aguas arriba;Cota terreno aguas abajo;Cota batea aguas arriba;Cota batea aguas abajo;Diámetro (mm)\n"
            "T1;50;20,00;20,10;18,80;18,50;200",
            ("T1", 50, 1.6, [1.2, 1.6]),
        ),
        ("name,length,CTM,CTJ,CCM,CCJ,DN\nA,50,1.2,1.1,0,-0.4,150", ("A", 50, 1.5, [1.2, 1.5])),
        ("NOME,COMPRIMENT,PROF_MONTA,PROF_JUSAN,DN\nA,50,1.2,2,150", ("A", 50, 2, [1.2, 2])),
    ],
)  # fmt: skip
def test_layouts_of_other_programs(text, expected):
    assert geometry(csv(text)) == [expected]


def test_redbasicas_four_header_rows():
    ends = ["No ponto de montante do trecho", "No ponto de jusante do trecho"]
    depths = ["Ponto de montante do trecho (PV)", "Ponto de jusante do trecho (tubo)"]
    groups = ["Contribuições", None, "Cotas - Terreno", None, "Cotas - Coletor", None, "Profundidades", None]
    rows = [
        [1, "Memória de cálculo"],
        [1, "Trecho", "Extensão", *groups, "Diâmetro do coletor"],
        [1, None, None, "Trechos a montante", None, *ends, *ends, *depths],
        [1, None, None, "a", "b"],
        [1, None, "(m)", "Id", "Id", *["(m)"] * 6, "(mm)"],
        [None, "1-001", 60, None, None, 20, 20.4, 18.9, 18.6, 1.1, 1.8, 150],
        [None, "1-002", 40, "1-001", "2-001", 20.4, 19.6, 18.6, 18.4, 1.8, 1.2, 150],
    ]
    merged = ["B2:B4", "C2:C4", "L2:L4", "D2:E2", "F2:G2", "H2:I2", "J2:K2", "D3:E3", *(f"{c}3:{c}4" for c in "FGHIJK")]
    as_text = "\n".join(";".join(str(cell or "") for cell in row) for row in rows)
    expected = [("1-001", 60, 1.8, [1.1, 1.8]), ("1-002", 40, 1.8, [1.8, 1.2])]
    assert geometry(workbook({"Rede": rows}, merged)) == geometry(csv(as_text)) == expected


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Prof. máxima", "2.4"),
        ("MaxDepth", "240"),
        ("Cota fundo vala", "817.6"),
        ("Escavação do trecho", "2.4"),
        ("K2", "2.4"),
        ("K2 (cm)", "240"),
        ("H", "2.4"),
        ("water level", "0.5"),
        ("Lençol", "sim"),
        ("K3", "seco"),
        ("Groundwater flow level", "0.2"),
        ("Golpes médios", "3"),
    ],
)
def test_a_column_that_could_matter_stops_the_file(header, cell):
    path = csv(f"name,length,depth,DN,{header}\nA,50,1.2,150,{cell}")
    assert f'--column "{header}=ignore"' in refusal(path)
    assert geometry(path, columns={header: "ignore"}) == [("A", 50, 1.2, [])]


def test_columns_that_cannot_matter_are_listed():
    others = "Rua,Q_INI,VEL_FIM,TRATIVA,LAM_FIM,REC_MIN,ETAPA,NA_MON,Flow depth,K,Escavação (m³),E,Prof. extra"
    found = read(csv(f"name,depth,DN,{others}\nA,2,150,Rua 2,1.5,0.8,1.2,0.4,0.9,1,18.2,0.5,0.013,12.5,333120.5,"))
    assert all(header in found.warnings[0] for header in others.split(","))


def test_the_options_of_a_refusal_can_be_copied(cli):
    Path("ground.csv").write_text(GROUND)
    csv("name,depth,DN,Z1 (ft),Z2\nA,1.2,150,5,240")
    line = "design network.csv --ground ground.csv --dry-run --json"
    options = '--column "Z1 (ft)=ignore" --column "Z2=ignore"'
    cli(line).refused(options)
    cli(line, "--lang=pt").refused("não foram compreendidas", options)
    assert cli(line, *shlex.split(options)).json["stretches"][0]["depth_m"] == 1.2
    named = cli(line, "--column", "z1 (ft)=upstream depth", "--column", "Z2=prof. jusante (cm)").json
    assert [end["depth_m"] for end in named["stretches"][0]["ends"]] == [1.524, 2.4]
    assert named["tables"][0]["columns"][-1] == {"header": "Z2", "meaning": "downstream depth (cm)"}
    cli(line, *shlex.split(options), "--column", "Z3=depth").refused("names 'Z3'")
    cli(line, "--column", "Z2=deepness").refused("'deepness', which is not known")


def test_columns_are_named_without_a_ground_too():
    path = csv("Z,width,gamma,c,phi,W,K\n3,1.5,18,5,30,1,x")
    found = read(path, None, columns=["Z=depth", "W=water", "K=ignore"]).stretches[0]
    assert (found.depth_m, found.water_depth_m, found.layers[0].given["phi"]) == (3, 1, 30)
    assert '--column "W=ignore" --column "K=ignore"' in refusal(path, ground=None, columns=["Z=depth"])


def test_every_meaning_shown_can_be_typed_back():
    path = workbook({"Rede": TWO_ROWS})
    assert geometry(path, columns=dict(read(path).tables[0].columns)) == TWO_STRETCHES


@pytest.mark.parametrize(
    "rows", ["A,60,150,1.1\nB,5,150,2\nA,60,150,2.6", "A,60,150,1.1\nA,40,150,2.6", "A,60,150,1.1\na,60,150,1.1"]
)
def test_a_name_that_repeats_stops_the_file(rows):
    assert "comes more than once" in refusal(csv(f"name,length,DN,depth\n{rows}"))


def test_numbers_may_restart_in_each_collector():
    found = geometry(csv("Coletor,Trecho,length,DN,depth\n1,1,60,150,1.1\n2,1,60,150,2.6"))
    assert found == [("1-1", 60, 1.1, []), ("2-1", 60, 2.6, [])]


def test_a_boring_that_is_not_found_stops_the_file():
    assert "'SP-02', 'SP-03'" in refusal(csv("depth,DN,boring\n2,150,SP-01\n2,150,SP-02\n2,150,SP-03"))


def test_each_stretch_takes_the_sheet_of_its_boring():
    logs = {
        name: [["Prof. (m)", "N", "Solo", "NA (m)"], *([z, n, "argila", water] for z in range(1, 9))]
        for name, n, water in (("SP-01", 12, "seco"), ("SP-02", 2, 0.5))
    }
    found = read(csv("Trecho;Profundidade;DN;Sondagem\nT1;2;150;SP-01\nT2;1,2;150;SP-02"), workbook(logs))
    assert [(each.borings, each.water_depth_m) for each in found.stretches] == [(["SP-01"], None), (["SP-02"], 0.5)]


def test_every_sheet_of_stretches_is_read():
    sheets = {"Capa": [["Rede"], ["Folha", 1]], "Rua A": PLAIN, "Rua B": [PLAIN[0], ["B", 40, 2.6, 150]]}
    assert geometry(workbook(sheets)) == [("A", 50, 1.2, []), ("B", 40, 2.6, [])]
    assert '--column "sheet:Old=ignore"' in refusal(workbook({"New": PLAIN, "Old": PLAIN}))


@pytest.mark.parametrize(
    "rows", [[["PV", "Prof."], ["PV1", 2.6]], [["Local", "NA"], ["A", 0.5]], [["B", 40, 2.6, 150]]]
)
def test_a_sheet_that_could_matter_stops_the_file(rows):
    path = workbook({"Rede": PLAIN, "Mais": rows})
    assert '--column "sheet:Mais=ignore"' in refusal(path)
    assert geometry(path, columns={"sheet:Mais": "ignore"}) == [("A", 50, 1.2, [])]


def test_one_workbook_may_hold_the_network_and_the_ground():
    path = workbook({"Rede": PLAIN, "Sondagens": [line.split(",") for line in GROUND.splitlines()]})
    assert geometry(path, ground=path, columns={"sheet:Rede": "ignore"}) == [("A", 50, 1.2, [])]


def test_a_dry_run_shows_the_fault_of_a_boring():
    Path("ground.csv").write_text(GROUND + "SP-02,1,many,clay,dry\n")
    found = read(csv("depth,DN,boring\n2,150,SP-01\n2,150,SP-02"))
    assert (
        [bool(each.error) for each in found.stretches] == [bool(each.error) for each in found.borings] == [False, True]
    )


def layer(fields=("LENGTH", "PRFM", "PRFJ"), values=(60, 1.1, 1.8), encoding="cp1252", name="São João", **beside):
    for old in Path().glob("net.*"):
        old.unlink()
    with shapefile.Writer("net", shapefile.POLYLINE, encoding=encoding) as writer:
        writer.field("DC_ID", "C", 20)
        for field in ("DIAMETER", *fields):
            writer.field(field, "N", 11, 3)
        writer.line([[(0, 0), (30, 40)]])
        writer.record(name, 150, *values)
    for ending, text in beside.items():
        Path(f"net.{ending}").write_text(text)
    return "net.shp"


@pytest.mark.parametrize(
    ("encoding", "cpg", "name"),
    [
        ("cp1252", "", "São João"),
        ("utf-8", "", "São João"),
        ("cp850", "", "São João"),
        ("cp1252", "UTF-8", "São João"),
        ("utf-8", "1252", "São João"),
        ("cp1251", "ANSI 1251", "Улица"),
    ],
)
def test_a_shapefile_or_its_table_alone(encoding, cpg, name):
    layer(encoding=encoding, name=name, **({"cpg": cpg} if cpg else {}))
    assert geometry("net.shp") == geometry("net.dbf") == [(name, 60, 1.8, [1.1, 1.8])]


def test_the_language_byte_gives_the_code_page():
    layer(encoding="cp866", name="Улица")
    content = Path("net.dbf").read_bytes()
    Path("net.dbf").write_bytes(content[:29] + b"\x65" + content[30:])
    assert geometry("net.dbf")[0][0] == "Улица"


@pytest.mark.parametrize(("stored", "depth"), [(b"*****", None), (b"     ", None), (b" 2,60", 2.6)])
def test_numbers_of_a_dbase_table(stored, depth):
    layer()
    Path("net.dbf").write_bytes(Path("net.dbf").read_bytes().replace(b"      1.800", stored.rjust(11, stored[:1])))
    assert read("net.dbf").stretches[0].depth_m == depth


@pytest.mark.parametrize(
    ("prj", "length"),
    [
        (UTM, 50),
        (UTM.replace('"Meter",1.0', '"Foot_US",0.3048006'), None),
        (UTM.replace("Transverse_Mercator", "Mercator_Auxiliary_Sphere"), None),
        ('GEOGCS["GCS",UNIT["Degree",0.01745]]', None),
        ("", None),
    ],
)
def test_lines_are_measured_only_in_metres_and_for_want_of_a_column(prj, length):
    assert geometry(layer(["PROFUNDIDA"], [2], prj=prj)) == [("São João", length, 2, [])]
    assert geometry(layer(prj=prj))[0][1] == 60


def test_a_shapefile_that_is_not_whole_is_refused():
    layer()
    Path("net.dbf").write_bytes(Path("net.dbf").read_bytes()[:-20])
    assert "not a readable dBase table" in refusal("net.shp")
    Path("net.dbf").unlink()
    assert "net.dbf: put that file beside it" in refusal("net.shp")


def test_a_header_too_far_down_names_the_limit():
    assert "row 52 is too far down: it must start within the first 50" in refusal(
        csv("title\n" * 51 + "depth,DN\n2,150")
    )


def test_a_dry_run_shows_what_was_read_and_writes_nothing(cli):
    Path("ground.csv").write_text(GROUND)
    csv("name,depth,DN\nA,2,150\nB,deep,150")
    outcome = cli("design network.csv --ground ground.csv --dry-run -o out.csv --pdf out.pdf")
    assert (outcome.status, list(Path().glob("out.*"))) == (2, [])
    assert all(text in outcome.out for text in ("pipe diameter", "BAD ROW", "Boring SP-01; water: dry", "silty clay"))


def test_a_site_file_is_told_by_its_content(cli):
    Path("ground.csv").write_text(GROUND)
    Path("site.toml.txt").write_text(SITE, encoding="utf-16")
    found = cli("design site.toml.txt --ground ground.csv --dry-run --json").json
    layer = found["borings"][0]["layers"][0]
    assert (found["stretches"][0]["depth_m"], layer["top_m"], layer["spt"]) == (2, 0, 8)


def test_a_choice_that_meets_no_column_stops_a_site_and_a_card():
    for command in (abacus.design, abacus.card):
        with pytest.raises(abacus.InputError, match="names 'Z'"):
            command(csv(SITE, "site.toml"), ground=["ground.csv"], columns={"Z": "depth"})


def test_a_name_that_the_font_lacks_gets_a_warning():
    schedule = abacus.design_pipeline(csv("name,depth,DN\n井戸,1,150"), ground="ground.csv", pdf="out.pdf")
    assert any(text.endswith("井戸") for text in schedule.file_warnings)
