import datetime
import io
import json
import zipfile

import pytest

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError
from reportgen.base.values import Empty
from reportgen.data import Table

BEAMS = [["mark", "L (m)"], ["B1", 1.25], ["B2", 4]]


def rewritten(raw, old, new):
    source, result = zipfile.ZipFile(io.BytesIO(raw)), io.BytesIO()
    assert any(old in source.read(name) for name in source.namelist())
    with zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return result.getvalue()


def test_one_table_among_empty_sheets_is_that_table(files):
    rows = [["Daftar balok"], [], *([None, *row] for row in BEAMS)]
    table = files.read("a.xlsx", files.workbook({"Balok": rows, "Sheet2": []}))
    cell = table["B1"]["L"]
    assert isinstance(table, Table) and table["Balok"] is table
    assert (cell.value, cell.typed, cell.unit.name) == (1.25, "1.25", "m")
    assert str(cell.origin.source) == "data/a.xlsx:Balok!C4"


def test_sheets_are_read_one_at_a_time(files):
    raw = files.workbook({"Broken": [["a", "a"], [1, 2]], "Balok & Kolom": BEAMS})
    book = files.read("a.xlsx", raw)
    assert book["balok & kolom"]["B2"]["L"].origin.scope == "data.a.Balok & Kolom/B2"
    assert json.loads(files.describe("a.xlsx", raw, "Balok & Kolom"))["tables"][0]["rows"] == BEAMS[1:]
    with pytest.raises(ReportError, match="Broken!B1: duplicate column"):
        book["Broken"]
    with pytest.raises(ReportError, match="did you mean `Broken`"):
        files.describe("a.xlsx", raw, "Brokn")


def test_lost_values_are_named_together(files):
    message = files.refusal("a.xlsx", files.workbook({"S": [*BEAMS, ["B3", "#DIV/0!"], ["B4", "=B2*2"]]}))
    assert "S!B4: the cell holds the error `#DIV/0!`" in message
    assert "S!B5: the formula `=B2*2` has no saved value" in message


def test_a_formula_gives_its_saved_value(files):
    raw = files.workbook({"S": [*BEAMS, ["B3", "=B2*2"]]})
    assert files.read("a.xlsx", rewritten(raw, b"</f><v></v>", b"</f><v>2.5</v>"))["B3"]["L"].value == 2.5


def test_numbers_stored_as_text_follow_the_convention(files):
    assert files.read("a.xlsx", files.workbook({"S": [*BEAMS, ["B3", "2,5"]]}))["B3"]["L"].value == 2.5
    assert "ambiguous" in files.refusal("a.xlsx", files.workbook({"S": [*BEAMS, ["B3", "1.250"]]}))


def test_percentages_dates_and_merged_cells(files):
    def edit(sheet):
        sheet["B2"].number_format = "0.0%"
        sheet.merge_cells("A2:A3")
        sheet.merge_cells("D2:D3")

    rows = [["story", "rho (%)", "on", "n"], ["L1", 0.015, datetime.date(2024, 1, 2), 4], [None, 2, "x"]]
    table = files.read("a.xlsx", files.workbook({"S": rows}, edit))
    assert [cell.value for cell in table.column("rho")] == [1.5, 2]
    assert table.column("story") == ["L1", "L1"] and table[0]["on"] == "2024-01-02"
    assert isinstance(table[1]["n"], Empty)


def test_a_group_heading_gives_its_unit_to_the_columns_below(files):
    rows = [["mark", "Dimensi (mm)", None, "Mu (kNm)"], [None, "b", "h"], ["B1", 300, 500, 12]]
    columns = files.read("a.xlsx", files.workbook({"S": rows})).columns
    assert [(c.name, c.unit.name) for c in columns] == [("mark", ""), ("b", "mm"), ("h", "mm"), ("Mu", "kNm")]


@pytest.mark.parametrize("raw", [b"", b"mark,L\n", b"PK\x03\x04broken", b"\xd0\xcf\x11\xe0"])
def test_what_is_no_workbook_is_refused(files, raw):
    assert ".xlsx" in files.refusal("a.xlsx", raw).partition("fix:")[2]


@pytest.mark.parametrize("place", [b'r="XFD1048576"', b"r='XFD1048576'", b'r="B99999999"'])
def test_a_stray_far_cell_is_refused_before_memory_is_taken(files, place):
    with pytest.raises(LimitError, match="stray cells"):
        files.read("a.xlsx", rewritten(files.workbook({"S": BEAMS}), b'r="B3"', place))


def test_the_unpacked_size_is_limited(files, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_BYTES", 1000)
    with pytest.raises(LimitError, match="unpacks"):
        files.read("a.xlsx", files.workbook({"S": BEAMS}))
