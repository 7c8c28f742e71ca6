"""Tables as people keep them: each is read as it was meant, or with a warning that says how it was."""

import datetime
import io
import subprocess

import pytest
import xlsxwriter
import xlwt

from reportgen.base.errors import LimitError, ReportError
from reportgen.base.values import Empty
from reportgen.data.forces import forces

from support import needs

WEIGHTS = "Lantai,W (kN)\nAtap,900\nLt 2,1400\n"
FORCES = [["Story", "Beam", "Output Case", "Case Type", "V2 (kN)", "M3 (kNm)"]]


def units(table):
    return {column.name: column.unit.name for column in table.columns}


def values(table, name):
    return [getattr(cell, "value", cell) for cell in table.column(name)]


def merged(*ranges):
    return lambda sheet: [sheet.merge_cells(cells) for cells in ranges]


@pytest.mark.parametrize(
    ("rows", "line"),
    [
        ("Berat total,2300\n", 4),
        ("JUMLAH,2299\n", 4),
        ("Σ W,2300\n", 4),
        (",2300\n", 4),
        ("J U M L A H,2300\n", 4),
        ("Lt 1,700\nWt,3000\n", 5),
        ("Lt 1,700\nMax,1400\nMin,700\n", 6),
        ("Rata-rata,1150\n", 4),
        ("Jumlah lantai 1,2300\nLt 1,700\n", 4),
        ("Sub total,2300\nLt 1,700\nLt 0,50\nSub total,750\nTotal semua,3050\n", 8),
    ],
)
def test_totals_warn_until_a_setting_decides(files, rows, line):
    everything = len(files.read("a.csv", WEIGHTS + rows))
    assert f"a.csv:{line}: warning" in files.warnings and "totals: skip" in files.warnings
    files.problems.__init__()
    assert len(files.read("a.csv", WEIGHTS + rows, totals="keep")) == everything
    assert set(values(files.read("a.csv", WEIGHTS + rows, totals="skip"), "W")) <= {900, 1400, 700, 50}
    assert files.warnings == ""


@pytest.mark.parametrize(
    "text",
    [
        "Besaran,Nilai\nTinggi,12\nLebar,8\nJumlah lantai,4\n",
        "Besaran,Nilai\nJumlah lantai,4\nTinggi total,16\nLebar,8\n",
        "Balok,L (m)\nB1,2\nB2,4\nB3,6\n",
        "z (m),soil,N\n1,clay,10\n2,sand,20\n3,sand,30\n",
        "Lantai,W\nL1,10\n,20\n,30\n",
        "Kondisi,Q\nMinimum,2\nRata-rata,5\nMaksimum,9\n",
        "Tegangan,p\nTotal,90\nEfektif,50\n",
        "No,z (m),N\n1,2,3\n2,4,5\n",
        "Balok,Harga (Rp),Lantai (as),Berat (gram),Daya (kW),rho (-)\nB1,5,2,3,4,0.1\n",
        "Titik,Tanggal,Tulangan (mm)\nS1,2024-01-02,D10-150\n",
        'name,b (mm),note\n"a\nb",300,"a\nb\nc"\n',
    ],
)
def test_correct_tables_stay_quiet(files, text):
    assert len(files.read("a.csv", text).columns) == text.partition("\n")[0].count(",") + 1
    assert files.warnings == ""


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("z (m),qc (MPa),fs (kPa)\n1,2,3\n0.2,10,14\n", 2, "first_row: 3"),
        ("name,M (kNm)\n", 1, "no rows"),
        ("name,Vu (kN\nB1,900\n", 1, "not closed"),
        ("name,Vu kN)\nB1,900\n", 1, "not closed"),
        ("name,Vu (kNN)\nB1,900\n", 1, "`Vu (kN)`"),
        ("name,fc (Mpaa)\nB1,25\n", 1, "`fc (MPa)`"),
        ("name,Getar (T)\nB1,0.8\n", 1, "the unit ton"),
        ("Kedalaman (m),N\n01-Feb,5\n02-Mar,9\n", 2, "date"),
        ("Lapisan,N\n0-1,5\n2-Jan,9\n", 3, "date"),
    ],
)
def test_a_doubtful_table_gets_a_warning(files, text, line, said):
    files.read("a.csv", text)
    assert f"a.csv:{line}: warning" in files.warnings and said in files.warnings


def test_what_follows_a_skipped_total_is_not_kept_in_silence(files):
    files.read("a.csv", WEIGHTS + "Jumlah,2300\nStandar deviasi,353\n", totals="skip")
    assert "a.csv:5: warning" in files.warnings and "last_row: 4" in files.warnings


def test_names_and_units_share_the_lower_row(files):
    table = files.read("a.csv", "Balok,Dimensi (mm),,W\n,b,h,(kN)\nB1,300,500,4\n")
    assert (units(table), files.warnings) == ({"Balok": "", "b": "mm", "h": "mm", "W": "kN"}, "")


def test_column_numbers_are_left_out(files):
    text = "z (m),qc (MPa),fs (kPa)\n{}\n0.2,10,14\n"
    assert values(files.read("a.csv", text.format("(1),(2),(3) = 2x1")), "qc") == [10]
    assert values(files.read("a.csv", text.format("1,2,3"), first_row=3), "qc") == [10]
    assert files.warnings == ""


def test_a_setting_names_the_columns_of_a_table_without_a_header(files):
    text = "0.0\t0.28\n0.12\t0.70\n"
    assert "columns: [" in files.refusal("a.txt", text) and "header_row" not in files.refusal("a.txt", text)
    table = files.read("a.txt", text, columns=("T (s)", "Sa (g)"))
    assert (units(table), values(table, "Sa"), files.warnings) == ({"T": "s", "Sa": "g"}, [0.28, 0.7], "")
    assert "has 1 names" in files.refusal("a.txt", text, columns=("T",))
    assert values(files.read("a.txt", "x\ty\n" + text, columns=("T", "Sa")), "T") == [0, 0.12]
    files.read("a.txt", text, header_row=1)
    assert "no data" in files.warnings


@pytest.mark.parametrize(
    ("heading", "name", "unit"),
    [
        ("Tebal (t)", "Tebal (t)", ""),
        ("Jarak sengkang (s)", "Jarak sengkang (s)", ""),
        ("Periode (T)", "Periode (T)", ""),
        ("Nilai SPT (N)", "Nilai SPT (N)", ""),
        ("Momen nominal (Mn)", "Momen nominal (Mn)", ""),
        ("Tebal sayap (tf)", "Tebal sayap (tf)", ""),
        ("Berat (t)", "Berat", "ton"),
        ("Kapasitas per kedalaman (t)", "Kapasitas per kedalaman", "ton"),
        ("Periode (s)", "Periode", "s"),
        ("Gaya (N)", "Gaya", "N"),
        ("Pusat massa (m)", "Pusat massa", "m"),
    ],
)
def test_a_symbol_in_brackets_is_no_unit(files, heading, name, unit):
    table = files.read("a.csv", f"Pelat,{heading}\nP1,120\n")
    assert (units(table), files.warnings) == ({"Pelat": "", name: unit}, "")
    assert table[0][heading].value == table[0][heading.partition(" (")[0]].value == 120


def test_a_sign_in_brackets_stays_in_the_name(files):
    row = files.read("a.csv", "Balok,Mu (+),Mu (-),rho (-)\n,kNm,kNm,\nB1,60,90,1\n")[0]
    assert (row.keys()[1:], row["Mu (-)"].value, row["Mu (-)"].unit.name) == (
        ["Mu (+)", "Mu (-)", "rho"],
        90,
        "kNm",
    )


def test_no_name_is_suggested_for_its_opposite(files):
    with pytest.raises(ReportError, match="it has `Balok`, `Mu_pos`"):
        files.read("a.csv", "Balok,Mu_pos\nB1,60\n")[0]["Mu_neg"]


def test_names_that_look_like_quantities_stay_names(files):
    table = files.read("a.csv", "Kolom,As,L,n\n2E1,1N,4m,1E1\n2A1,1S,6m,2E1\n")
    assert [row.key for row in table] == ["2E1", "2A1"] and table.column("As") == ["1N", "1S"]
    assert (values(table, "L"), values(table, "n")) == ([4, 6], [10, 20])


@pytest.mark.parametrize("name", ["a.xlsx", "a.csv"])
@pytest.mark.parametrize(
    ("rows", "wanted"),
    [
        (
            [["z (m)", "N-SPT", "", ""], ["", "N1", "N2", "N"], [2, 3, 4, 7]],
            {"z": "m", "N1": "", "N2": "", "N": ""},
        ),
        (
            [["Kolom", "Momen (kNm)", ""], ["", "M2", "M3"], ["K1", 41, 96]],
            {"Kolom": "", "M2": "kNm", "M3": "kNm"},
        ),
        (
            [["Item", "Luas", "Volume"], ["", "M2", "M3"], ["A", 4, 9]],
            {"Item": "", "Luas": "m2", "Volume": "m3"},
        ),
        (
            [["Name", "Modes", "Shift"], ["", "", "cyc/sec"], ["A", 9, 0]],
            {"Name": "", "Modes": "", "Shift": "Hz"},
        ),
    ],
)
def test_headings_over_two_rows(files, name, rows, wanted):
    text = "\n".join(",".join(map(str, row)) for row in rows)
    table = files.read(name, files.workbook({"S": rows}) if name == "a.xlsx" else text)
    assert (units(table), len(table), files.warnings) == (wanted, 1, "")


def test_a_unit_ends_with_its_merge(files):
    rows = [["Balok", "Dimensi (mm)"], [None, "b", "h", "n"], ["B1", 300, 500, 4]]
    table = files.read("a.xlsx", files.workbook({"S": rows}, merged("B1:C1")))
    assert units(table) == {"Balok": "", "b": "mm", "h": "mm", "n": ""}


@pytest.mark.parametrize(
    ("label", "asked"),
    [("2F", "2F"), (2, 2), ("+4.00", "+4.00"), ("+4.00", "4,00"), ("+4,00", 4), ("1E1", "1E1")],
)
def test_a_storey_of_any_spelling_is_merged_down_and_selected(files, label, asked):
    rows = [[label, "B1", "U1", "Combination", 5, -60], [None, "B1", "U1", "Combination", 9, -130]]
    rows += [["RF", "B1", "U1", "Combination", 3, -200]]
    table = files.read("a.xlsx", files.workbook({"S": FORCES + rows}, merged("A2:A3")))
    governing = forces(table).beam("B1", story=asked).Mu_neg
    assert (governing.value.value, governing.story, files.warnings) == (-130, str(label), "")


def test_rows_without_a_storey_are_not_dropped_in_silence(files):
    text = ",".join(FORCES[0]) + "\n2F,B1,U1,Combination,5,-60\n,B1,U1,Combination,9,-130\n"
    forces(files.read("a.csv", text)).beam("B1", story="2F")
    assert "a.csv:3: warning: 1 row(s)" in files.warnings


def test_forces_without_a_case_type(files):
    head = "Story,Beam,Load Case/Combo,V2 (kN),M3 (kNm)\nS1,B1,1.2D+1.6L,5,-92\nS1,B1,COMB2 Max,5,25\n"
    table = forces(files.read("a.csv", head + "S1,B1,EQX,5,70\nS1,B1,Modal 1,5,900\n"))
    assert table.beam(cases="1.2D*, COMB*").Mu_pos.value.value == 25
    assert forces(files.read("b.csv", head)).beam().Mu_pos.value.value == 25 and files.warnings == ""
    assert table.beam().Mu_pos.value.value == 70
    assert "`EQX`" in files.warnings and 'cases=["1.2D+1.6L", "COMB2"]' in files.warnings


def test_a_formula_that_was_never_calculated(files):
    def book(*saved):
        with xlsxwriter.Workbook(buffer := io.BytesIO()) as workbook:
            sheet = workbook.add_worksheet()
            sheet.write_row(0, 0, ["Balok", "MD (kNm)", "Mu (kNm)"])
            sheet.write_row(1, 0, ["B1", 40])
            sheet.write_formula("C2", "=1.4*B2", None, *saved)
        return buffer.getvalue()

    assert "the formula `=1.4*B2` has no saved value" in files.refusal("a.xlsx", book())
    assert values(files.read("a.xlsx", book(56)), "Mu") == [56]


def test_a_power_of_ten_as_people_type_it(files):
    table = files.read("a.csv", "name;E (MPa);size\na;2,1 x 10^5;30x100\nb;2×10⁵ MPa;10x10\nc;5*10^(-1);\n")
    assert (values(table, "E"), table.column("size")[:2]) == ([210000, 200000, 0.5], ["30x100", "10x10"])


def test_no_break_spaces_in_yaml(files):
    group = files.read(
        "a.yaml", 'fc:\u00a020 MPa\u00a0# mutu\nbaja:\n\u00a0\u00a0fy: 420\nnote: "a:\u00a0b"\n'
    )
    assert (group["fc"].value, group["baja"]["fy"].value, group["note"]) == (20, 420, "a:\u00a0b")


@pytest.fixture(params=["xlsx", "xls", pytest.param("ods", marks=needs("soffice"))])
def kept(request, tmp_path):
    """One workbook with all that a sheet can hide, in each format."""
    rows = [
        ["Lantai", "b (mm)", "rho (%)", "Mu (kNm)", "z (m)"],
        [2, (30, '0" cm"'), (0.015, "0.0%"), (125400000, "0.0,,"), (datetime.date(2024, 2, 1), "d-mmm")],
        [None, 250, 2, 80, (datetime.date(2024, 3, 2), "d-mmm")],
        ["Batal", 200, 1, 70, None],
    ]
    cells = [
        (r, c, *(cell if isinstance(cell, tuple) else (cell, "General")))
        for r, row in enumerate(rows)
        for c, cell in enumerate(row)
        if cell is not None and (r, c) != (1, 0)
    ]
    path = tmp_path / f"kept.{request.param}"
    if request.param == "xls":
        book = xlwt.Workbook()
        sheet, other = book.add_sheet("Balok"), book.add_sheet("Daftar")
        for r, c, value, code in cells:
            sheet.write(r, c, value, xlwt.easyxf(num_format_str=code))
        sheet.write_merge(1, 2, 0, 0, 2)
        sheet.row(3).hidden, other.visibility = True, 1
        other.write(0, 0, "Mutu")
        other.row(1).set_cell_error(0, "#DIV/0!")
        book.save(path)
        return path
    with xlsxwriter.Workbook(path.with_suffix(".xlsx")) as book:
        sheet, other = book.add_worksheet("Balok"), book.add_worksheet("Daftar")
        for r, c, value, code in cells:
            sheet.write(r, c, value, book.add_format({"num_format": code}))
        sheet.merge_range("A2:A3", 2)
        sheet.set_row(3, None, None, {"hidden": True})
        other.hide()
        other.write(0, 0, "Mutu")
        other.write_formula("A2", "=1/0", None, "#DIV/0!")
    if request.param == "ods":
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", "ods", path.with_suffix(".xlsx")]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    return path


def test_every_format_of_workbook_tells_the_same(files, kept):
    table = files.read(kept.name, kept.read_bytes())
    assert (values(table, "Lantai"), values(table, "rho")) == ([2, 2, "Batal"], [1.5, 2, 1])
    assert table["Balok"][0]["b"].origin.scope == "data.kept.Balok/2" and isinstance(table[2]["z"], Empty)
    for said in (
        "A4: warning: this row is hidden",
        "shows 30 cm, but it is read as 30 mm",
        "1000000 times",
        "a date",
    ):
        assert said in files.warnings
    with pytest.raises(ReportError, match="Daftar!A2: the cell holds the error `#DIV/0!`"):
        table["Daftar"]
    assert len(files.read(kept.name, kept.read_bytes(), hidden_rows="skip")) == 2


def test_an_ods_that_repeats_a_cell_without_end_is_refused(files):
    import zipfile

    office, table = (f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0" for name in ("office", "table"))
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.writestr(
            "content.xml",
            f'<o:document-content xmlns:o="{office}" xmlns:t="{table}"><t:table t:name="S">'
            '<t:table-row t:number-rows-repeated="1000000">'
            '<t:table-cell t:number-columns-repeated="1000" o:value-type="float" o:value="1"/>'
            "</t:table-row></t:table></o:document-content>",
        )
    with pytest.raises(LimitError, match="cells"):
        files.read("a.ods", buffer.getvalue())
