import pytest

from reportgen.base.errors import ReportError
from reportgen.data.forces import forces

SAP = [
    ["TABLE:  Element Forces - Frames"],
    ["Frame", "Station", "OutputCase", "CaseType", "StepType", "P", "V2", "M3", "FrameElem"],
    ["Text", "m", "Text", "Text", "Text", "KN", "KN", "KN-m", "Text"],
    ["1", 0, "DEAD", "LinStatic", "", 50, -10, -200, "1-1"],
    ["1", 0, "MODAL", "LinModEigen", "Mode", 9000, 9000, 9000, "1-1"],
    ["1", 0, "COMB1", "Combination", "", -100, -80.5, -60, "1-1"],
    ["1", 2.5, "COMB1", "Combination", "", -90, 5, 45.25, "1-1"],
    ["1", 0, "COMB2", "Combination", "", -300, 70, -75, "1-1"],
    ["2", 0, "COMB1", "Combination", "", -200, 20, -10, "2-1"],
]
JOINTS = [
    ["TABLE:  Joint Reactions"],
    ["Joint", "OutputCase", "F3"],
    ["Text", "Text", "KN"],
    ["1", "DEAD", 5],
]


def etabs(kind, rows):
    header = [
        "Story",
        kind,
        "Unique Name",
        "Output Case",
        "Case Type",
        "Step Type",
        "Station",
        "P",
        "V2",
        "M3",
    ]
    return [header, ["", "", "", "", "", "", "m", "tonf", "tonf", "tonf-m"], *rows]


ETABS = {
    "Element Forces - Beams": etabs(
        "Beam",
        [
            ["Story1", "B1", 11, "U1", "Combination", "", 0, 0, 3, 8],
            ["Story2", "B1", 12, "U1", "Combination", "", 0, 0, 2, 5],
        ],
    ),
    "Element Forces - Columns": etabs(
        "Column",
        [
            ["Story1", "C1", 21, "ENV", "Combination", "Max", 0, 10, 1, 4],
            ["Story1", "C1", 21, "ENV", "Combination", "Min", 0, -90, -1, -6],
        ],
    ),
}


def as_csv(rows):
    return "".join(";".join(str(cell).replace(".", ",") for cell in row) + "\n" for row in rows)


def as_text(rows):
    lines = ["".join(f"{'' if cell == 'Text' else cell:>13}" for cell in row) for row in rows[1:]]
    return "\n".join([rows[0][0].replace("TABLE", "Table"), "", *lines[:2], "", *lines[2:], "", ""])


@pytest.fixture
def sap(files):
    return forces(files.read("frames.csv", as_csv(SAP)))


def pairs(demands):
    return [(demand.P.value, demand.M.value) for demand in demands]


@pytest.mark.parametrize("form", ["csv", "text", "workbook", "renamed sheets"])
def test_a_beam_envelope_names_what_governs(files, form):
    name, content = {
        "csv": ("f.csv", as_csv(SAP)),
        "text": ("f.txt", "SAP2000 v22.0.0  1/2/24\n\n" + as_text(JOINTS) + as_text(SAP)),
        "workbook": ("f.xlsx", files.workbook({"Bad": [["a", "a"]], "Element Forces - Frames": SAP})),
        "renamed sheets": ("f.xlsx", files.workbook({"Hoja1": JOINTS, "Hoja2": SAP})),
    }[form]
    beam = forces(files.read(name, content)).beam(1)
    assert [found.value.value for found in (beam.Mu_pos, beam.Mu_neg, beam.Vu)] == [45.25, -75, -80.5]
    assert (beam.Mu_pos.member, beam.Mu_pos.station.value, beam.Mu_pos.case) == ("1", 2.5, "COMB1")
    assert beam.Mu_pos.value.unit.name == "kNm"
    assert beam.Mu_pos.value.origin.scope.endswith("/1 COMB1 2.5")


@pytest.mark.parametrize("members", ["1, 2", "1,2", [1, "2"], "*", range(1, 3)])
def test_ways_to_name_members(sap, members):
    assert sap.select(members).members == ["1", "2"]


def test_load_cases_enter_only_when_named_and_modes_never(sap):
    assert sap.cases == ["DEAD", "COMB1", "COMB2"] and sap.combinations == ["COMB1", "COMB2"]
    assert sap.beam(cases="*").Mu_neg.case == "DEAD"
    assert sap.beam(cases="*").Mu_pos.value.value == 45.25
    assert sap.select(cases="dead").beam().Mu_pos is None


def test_a_table_without_combinations_warns(files):
    assert forces(files.read("f.csv", as_csv(SAP[:5]))).beam().Mu_neg.case == "DEAD"
    assert "unfactored" in files.warnings


@pytest.mark.parametrize(
    ("selection", "message"),
    [
        ({"cases": "COMB1, COMB22"}, "did you mean `COMB2`"),
        ({"members": "1, 7", "cases": "X*"}, r"(?s)no member `7`.*no case `X\*`"),
        ({"cases": "MODAL"}, "modal or buckling case"),
        ({"members": 2, "cases": "COMB2"}, "together"),
        ({"story": "L1"}, "names no storey"),
        ({"members": []}, "no member is named"),
    ],
)
def test_a_name_that_matches_nothing_is_an_error(sap, selection, message):
    with pytest.raises(ReportError, match=message):
        sap.select(**selection)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (JOINTS, "`Joint Reactions` is not a table of frame forces"),
        ([*SAP[:3], SAP[4]], "only modal or buckling rows"),
        ([*SAP[:2], *SAP[3:]], "`M3` must be a moment, but it has no unit"),
        (
            [*SAP, ["2", 1, "COMB1", "Combination", "", 1, 1, "", "2-1"]],
            "f.csv:10: `M3` of `2 COMB1 1` is empty",
        ),
        ([*SAP, ["3", 1, "DEAD", "LinStatic", "", 1, 1, 1, "3-1"]], "no combination for `3`"),
    ],
)
def test_unusable_tables_are_named(files, rows, message):
    with pytest.raises(ReportError, match=message):
        forces(files.read("f.csv", as_csv(rows))).beam()


def test_etabs_labels_span_storeys(files):
    frames = forces(files.read("e.xlsx", files.workbook(ETABS)))
    assert frames.members == ["B1", "C1"]
    assert frames.beam("B1").Mu_pos.story == "Story1"
    assert frames.beam("B1", story="Story2").Mu_pos.value.value == frames.beam(12).Mu_pos.value.value == 5
    with pytest.raises(ReportError, match="column forces, not beam forces"):
        frames.beam("C1")
    with pytest.raises(ReportError, match="column forces, not beam forces"):
        frames.beam("B1, C1")


def test_max_and_min_rows_are_paired_both_ways(files):
    demands = forces(files.read("e.xlsx", files.workbook(ETABS))).column("C1")
    assert pairs(demands) == [(-90, -6), (-90, 4), (10, -6), (10, 4)]


def test_only_enclosed_column_demands_are_dropped(files, sap):
    assert pairs(sap.column()) == [(-300, -75), (-100, -60), (-90, 45.25)]
    assert len(sap.column(reduce=False)) == 4
    flipped = forces(files.read("f.csv", as_csv(SAP)), sign="compression-positive").column()
    assert pairs(flipped) == pairs(sap.column())[::-1] and not flipped[0].tension_positive


def test_older_etabs_names_bounds_and_modes_in_the_case(files):
    text = "Story,Column,Load Case/Combo,Station (m),P (kN),M3 (kNm)\n"
    text += "L1,C1,ENV Max,0,-5,2\nL1,C1,ENV Min,0,-9,1\nL1,C1,Modal 1,0,99,99\n"
    assert pairs(forces(files.read("f.csv", text)).column(cases="ENV")) == [(-9, 2), (-5, 2)]


def test_a_printed_table_in_two_parts_is_joined(files):
    first = [["Table:  Element Forces - Frames, Part 1 of 2"], *(row[:7] for row in SAP[1:])]
    second = [["Table:  Element Forces - Frames, Part 2 of 2"], *(row[:3] + row[7:] for row in SAP[1:])]
    beam = forces(files.read("f.txt", as_text(first) + as_text(second))).beam(1)
    assert (beam.Mu_pos.value.value, beam.Vu.value.value) == (45.25, -80.5)
    assert "45.25" in beam.Mu_pos.value.origin.source.text
