import json

import pytest

from reportgen.base.errors import ReportError
from reportgen.base.values import Empty, Text

CLEAN = "mark,As (mm2),Mu (kNm)\nB1,1250.5,-12.25\nB2,800,7\n"
COLUMNS = [{"name": "mark", "unit": ""}, {"name": "As", "unit": "mm2"}, {"name": "Mu", "unit": "kNm"}]
ROWS = [["B1", 1250.5, -12.25], ["B2", 800, 7]]
INDONESIAN = "mark;As (mm²);Mu (kN.m)\r\nB1;1.250,5;-12,25\r\nB2;800;7\r\n"
SAME = {
    "clean": CLEAN,
    "bom": CLEAN.encode("utf-8-sig"),
    "unicode text": CLEAN.replace(",", "\t").encode("utf-16"),
    "indonesian excel": INDONESIAN.encode("cp1252"),
    "sep line": "sep=;\n" + INDONESIAN,
    "english thousands": CLEAN.replace("1250.5", '"1,250.5"'),
    "quoted decimal commas": CLEAN.replace("1250.5,-12.25", '"1250,5","-12,25"'),
    "space thousands": INDONESIAN.replace("1.250", "1\u00a0250"),
    "unicode minus": CLEAN.replace("-", "−"),
    "exponent": CLEAN.replace("1250.5", "1.2505E+03"),
    "title": "Daftar balok, lantai 2\n\n" + CLEAN,
    "padded title": "Daftar balok;;\nGedung A, Jl. Merdeka 1.5;;\n;;\n" + INDONESIAN,
    "details": "Proyek:,Gedung A\nTahun,2024\n\n" + CLEAN,
    "details as wide as the table": "Proyek,Gedung A,Rev B\n\n" + CLEAN,
    "single spaces": "mark As Mu\n- mm2 kNm\nB1 1250.5 -12.25\nB2 800 7\n",
    "details without a gap": "Proyek,Gedung A\n" + CLEAN,
    "empty rows and columns": CLEAN.replace("\n", ",,\n,,,,\n"),
    "empty first column": "".join(f",{line}\n" for line in CLEAN.splitlines()),
    "stray spaces": CLEAN.replace(",", " ,  "),
    "units row": "mark,As,Mu\nText,mm^2,KN-m\nB1,1250.5,-12.25\nB2,800,7\n",
    "bracketed units row": "mark,As,Mu\n,(mm2),[kN m]\nB1,1250.5,-12.25\nB2,800,7\n",
    "units in cells": "mark,As,Mu\nB1,1250.5 mm2,-12.25kNm\nB2,8 cm2,7 kN·m\n",
    "another unit in a cell": CLEAN.replace("800", "8 cm2"),
    "two-row header": "mark,Hasil,\n,As (mm2),Mu (kNm)\nB1,1250.5,-12.25\nB2,800,7\n",
    "group row": ",Hasil,Gaya\n" + CLEAN,
    "header over two lines": CLEAN.replace("As (mm2)", '"As\n(mm2)"'),
    "header repeated": CLEAN.replace("B2", "mark,As (mm2),Mu (kNm)\nB2"),
    "footnote": CLEAN + "\nCatatan: dari SAP2000\n",
    "right-aligned": "Balok\n\nmark   As (mm2)   Mu (kNm)\n"
    "  B1     1250,5     -12,25\n  B2        800          7\n",
    "left-aligned": "mark  As (mm2)  Mu (kNm)\n----  --------  --------\n"
    "B1    1250.5    -12.25\nB2    800       7\n",
}


@pytest.mark.parametrize("extension", ["csv", "txt"])
@pytest.mark.parametrize("form", SAME)
def test_each_form_reads_as_the_clean_file(files, form, extension):
    options = {"delimiter": "spaces"} if (form, extension) == ("single spaces", "csv") else {}
    shown = json.loads(files.describe(f"beams.{extension}", SAME[form], **options))
    assert shown == {"tables": [{"name": "beams", "columns": COLUMNS, "rows": ROWS}]}


def test_values_separated_by_single_spaces(files):
    table = files.read("a.txt", "Daftar balok\nmark b (mm) L (m)\nB1 300 4.5\nB12 1250 12\n")
    assert [[row.key, row["b"].value, row["L"].value] for row in table] == [
        ["B1", 300, 4.5],
        ["B12", 1250, 12],
    ]


def test_aligned_text_keeps_spaces_in_cells_and_empty_cells(files):
    text = "Story     Output Case  P (kN)\nLantai 1  D + L          12.5\nAtap      D\n"
    rows = json.loads(files.describe("a.txt", text))["tables"][0]["rows"]
    assert rows == [["Lantai 1", "D + L", 12.5], ["Atap", "D", None]]


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("a,L\nx,4.650\n", {}, 4.65),
        ("a;L\nx;0.125\n", {}, 0.125),
        ("a;L;h\nx;1.250;0,5\n", {}, 1250),
        ("a;L\nx;1.250\ny;2.5\n", {}, 1.25),
        ("a;L\nx;1,250\ny;1.000.000\n", {}, 1.25),
        ('a,L\nx,"1,250"\ny,2.5\n', {}, 1250),
        ("a;L\nx;1.250\n", {"decimal": "comma"}, 1250),
        ("a;L\nx;1.250\n", {"decimal": "point"}, 1.25),
        ("L\n4,65\n3,2\n", {}, 4.65),
        ("a;L\n1.1;2,5\n", {"text_columns": ("a",)}, 2.5),
    ],
)
def test_the_decimal_mark_is_decided_for_the_whole_file(files, text, options, expected):
    assert files.read("a.csv", text, **options)[0]["L"].value == expected


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("a;L\nx;1.250\n", ["a.csv:2", "`1.250` is ambiguous", "{a.csv: {decimal: comma}}", "--decimal"]),
        ("a\tL\nx\t1,250\n", ["`1,250` is ambiguous"]),
        ('a,L\nx,"1,250"\n', ["`1,250` is ambiguous"]),
        ("a;L\nx;1,5\ny;2.5\n", ["a.csv:3", "`2.5` needs a decimal point", "a.csv:2"]),
        ("a,b (mm),h (mm)\nx,3OO,1\ny,1,25 mmm\n", ["a.csv:2", "mean `300`", "a.csv:3", "mean `mm`"]),
        ("a,b (mm)\nx,3OO\n", ["did you mean `300`"]),
        ("a,b (mm)\nx,3 kN\n", ["a.csv:2", "is a force"]),
        ("a,b (mm)\nx,NaN\ny,2\n", ["`NaN` is not a number"]),
        ("a,b (mm)\nx,1e999\ny,2\n", ["`1e999` is not a number"]),
        ("a,M (kNm)\nx,(12.5)\ny,2\n", ["`-12.5`"]),
        ("a,b (mm),b (cm)\nx,1,2\n", ["a.csv:1", "duplicate column `b`"]),
        ("Mark,mark \nx,1\n", ["duplicate column"]),
        ("a,b (mm)\n,cm\nx,1\n", ["in mm in the header, but in cm"]),
        ("a,L (m)\nx,4,65\n", ["a.csv:2", "3 cells", "decimal comma in quotes"]),
        ("a,b (mm),h (mm)\nx,500\ny,1,2\n", ["a.csv:2", "2 cells"]),
        ('a,b\n"x,1\ny,2\n', ["a.csv:2", "quote is not closed"]),
        ("B1,300,500\nB2,250,400\n", ["no header"]),
        ("", ["no table"]),
        ("a" + ",b" * 3000 + "\n", ["limit of 2000"]),
    ],
    ids=range(19),
)
def test_bad_tables_are_refused_with_place_and_fix(files, text, parts):
    message = files.refusal("a.csv", text)
    assert [part for part in parts if part not in message] == []


@pytest.mark.parametrize(
    "mark", ["1-1", "NO", "K-300", "6D13", "007", "2M8", "1T", "2024-01-02", "1/2", "true"]
)
def test_marks_stay_text(files, mark):
    cell = files.read("a.csv", f"n,mark\n1,{mark}\n2,5\n")[0]["mark"]
    assert isinstance(cell, Text) and cell == mark


def test_an_empty_cell_is_never_zero(files):
    table = files.read("a.csv", "a,b (mm)\nx,\ny,-\nz,0\n")
    assert [isinstance(cell, Empty) for cell in table.column("b")] == [True, True, False]


@pytest.mark.parametrize(
    ("written", "unit"),
    [("Mpa", "MPa"), ("KN/m2", "kN/m2"), ("kN.m", "kNm"), ("tonf-m", "tonfm"), ("mm²", "mm2"), ("M", "m")],
)
def test_units_as_people_spell_them(files, written, unit):
    assert files.read("a.csv", f"a,x ({written})\nq,1\n")[0]["x"].unit.name == unit


def test_brackets_that_hold_no_unit_stay_in_the_name(files):
    table = files.read("a.csv", "Lantai (as),Tinggi (h),Tulangan (mm)\nA,3,D10-150\n")
    assert table[0].keys() == ["Lantai (as)", "Tinggi (h)", "Tulangan"]
    assert table[0]["tulangan"] == "D10-150"


def test_a_mistyped_unit_in_a_units_row_is_not_dropped(files):
    table = files.read("a.csv", "a,b,M\n,mm,kNn\nx,1,2\n")
    assert table[0].keys() == ["a", "b", "M (kNn)"]
    assert "`kNn` is not a unit" in files.warnings


def test_a_lone_mistyped_unit_is_not_a_row(files):
    assert files.read("a.csv", "a,fc\n,Mpaa\nx,25\n")[0].keys() == ["a", "fc (Mpaa)"]


def test_a_second_table_below_the_first_warns(files):
    files.read("a.csv", "mark,b,h\nB1,300,1\n\nitem,w,n\nx,1,2\n")
    assert "a.csv:4: warning: a second table" in files.warnings


def test_ratios_may_head_columns(files):
    assert files.read("a.csv", "moment,1.0,1.2\nMlx,44,59\n")["Mlx"][1.2].value == 59


def test_a_total_row_warns_and_can_be_left_out(files):
    assert len(files.read("a.csv", CLEAN + "Total,2050.5,\n")) == 3
    assert "last_row: 3" in files.warnings
    assert len(files.read("a.csv", CLEAN + "Total,2050.5,\n", last_row=3)) == 2


def test_header_row_overrides_detection(files):
    assert files.read("a.csv", "x,y,z\n" + CLEAN, header_row=2)["B2"]["As"].value == 800


def test_columns_are_found_loosely_but_symbols_keep_their_case(files):
    row = files.read("a.csv", " Load  Case ,D (mm),d (mm)\nx,16,440\n")[0]
    assert (row["load_case"], row["D"].value, row["d"].value) == ("x", 16, 440)
    with pytest.raises(ReportError, match="did you mean `Load Case`") as caught:
        row["loadcas"]
    assert caught.value.problems[0].source is None


def test_row_keys_and_origins_do_not_depend_on_order(files):
    lines = ["1,B1,SC,0.30", "2,B1,SD,2", "3,B2,SC,3"]
    for order in (lines, lines[::-1]):
        table = files.read("beams.csv", "No,mark,soil,b (m)\n" + "\n".join(order))
        assert sorted(row.key for row in table) == ["B1 SC", "B1 SD", "B2"]
    cell = table["B1 SC"]["b"]
    assert (cell.typed, cell.origin.scope, cell.origin.name) == ("0.30", "data.beams/B1 SC", "b")
    assert (str(cell.origin.source), cell.origin.source.text) == ("data/beams.csv:4", lines[0])
    assert [row.key for row in files.read("a.csv", "a,b\nx,1\nx,2\n")] == ["x", "x~2"]


def test_where_matches_text_numbers_and_lists(files):
    table = files.read("a.csv", "mark,soil,b (mm)\nColumn,SC,300\nB2,SD,30 cm\nB3,SC,250\n")
    assert table.where(soil="SC").column("mark") == ["Column", "B3"]
    assert table.where(b=300).column("mark") == table.where(b="0.3 m").column("mark") == ["Column", "B2"]
    assert table.where(soil=["sd", "SE"], b=table[0]["b"])[0].key == "B2"
    assert "column" not in table and "B2" in table and "B2" not in table.where(soil="SC")
    with pytest.raises(ReportError, match="did you mean `soil`"):
        table.where(soill="SC")


def test_the_readable_description_says_what_was_detected(files):
    text = files.describe("a.csv", INDONESIAN.encode("cp1252"), as_json=False)
    assert all(part in text for part in ("Windows-1252", "semicolon", "decimal comma", "As (mm2)", "1250.5"))
