"""Money, counts, energy, power and a project's own units, which all give way to an author's names."""

import math

import pytest

from reportgen import ReportError, Sheet, check

from calculator import assert_calculator_rule
from support import last

OWN = {"sak": "50 kg", "titik": "1", "lusin": "12 buah"}


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("V = 12.5 m3 && p = 1250000 Rp/m3 && y = V*p", 15_625_000, "Rp"),
        ("n = 8 buah && p = 3400000 Rp/buah && y = n*p", 27_200_000, "Rp"),
        ("y = 2 ton*65000 Rp/sak -> Rp", 2_600_000, "Rp"),
        ("y = 300 kg -> sak", 6, "sak"),
        ("y = 4 titik*250000 Rp/titik", 1_000_000, "Rp"),
        ("y = 2 lusin*1000 Rp/buah -> Rp", 24_000, "Rp"),
        ("y = 4 titik*3 buah/titik*1000 Rp/buah", 12_000, "Rp"),
        ("P = 5 kW && y = P*3 h", 15, "kWh"),
        ("y = 1 kWh -> MJ", 3.6, "MJ"),
        ("y = 1 hp -> W", 745.69987, "W"),
        ("y = 9.81 kN/m3*0.2 m3/s*15 m -> kW", 29.43, "kW"),
        ("n = 1500 rpm && y = n -> rad/s", 50 * math.pi, "rad/s"),
        ("n = 1500 rpm && y = n -> Hz", 25, "Hz"),
        # An author's own name wins, also after a `/`.
        ("W = 50 kN && y = 100 kN/W", 2, ""),
        ("J = 4 mm2 && y = 8 mm2/J", 2, ""),
        ("buah = 4 && y = 1000 mm/buah", 250, "mm"),
        ("sak = 4 && y = 8 kN/sak", 2, "kN"),
        ("f(W) = 10 kN/W && y = f(5 kN)", 2, ""),
    ],
)
def test_values(text, value, unit):
    sheet = Sheet(language="en", units=OWN)
    step = sheet.run(text.replace(" && ", "\n"))[-1]
    assert (step.value, step.unit.name, sheet.warnings) == (pytest.approx(value), unit, [])
    assert_calculator_rule(sheet.record()["steps"][-1])


@pytest.mark.parametrize(
    ("language", "text", "shown"),
    [
        ("id", "y = 12.5*1250000 Rp", "Rp 15.625.000"),
        ("en", "y = 12.5*1250000 Rp", "Rp 15,625,000"),
        ("id", "y = 7654321987 Rp/3", "Rp 2.551.440.662"),
        ("id", "y = 85000 Rp/m3", "Rp 85.000/m³"),
    ],
)
def test_money_is_written_out(language, text, shown):
    assert str(last(text, language=language)).replace("\u00a0", " ") == shown


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("y = 5000 Rp + 3 kN", "money"),
        ("y = 64 m2*85000 Rp/m3 -> Rp", "money"),
        ("y = Rp 85000", "85000 Rp"),
        ("W = 5 kN && y = 1 kN + 2 W", "2*W"),
    ],
)
def test_errors(text, said):
    with pytest.raises(ReportError, match=said.replace("*", r"\*")):
        last(text)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("P = 5 kW && n = 1500 rpm && T = P/n -> Nm", "needs radians"),
        ("y = 3 titik*5000 Rp/buah", "count different things"),
        ("y = 3 titik + 2 buah", "count different things"),
        ("y = 12 m3*85000 Rp/m2", "the unit that it is for"),
    ],
)
def test_slips_warn(text, said):
    sheet = Sheet(units=OWN)
    sheet.run(text.replace(" && ", "\n"))
    assert len(sheet.warnings) == 1 and said in str(sheet.warnings[0])


@pytest.mark.parametrize("units", ["{kN: 2 N}", "{sak: many}", "{sak: 1.000 kg}", "{a1: 1}", "{sak: 50 kgg}"])
def test_a_unit_that_cannot_be_defined_is_an_error_at_its_line(project, units):
    with pytest.raises(ReportError) as caught:
        check(project("# A", f"units: {units}"))
    assert str(caught.value.problems[0].source) == "report.yaml:2"


def test_a_heading_in_rupiah_keeps_its_name_and_its_plain_numbers(project):
    chapter = """\
{{ data.rab.columns | map(attribute="name") | join("; ") }}
```calc
plain = data.rab.Pompa["Harga (Rp)"]*data.rab.Pompa["Daya (kW)"] + 1
count = data.rab.Pompa["Jumlah (buah)"]
money = sum(data.rab; Jumlah*Harga)
cell = data.rab.Pompa.Sewa*2 day
```"""
    table = "Uraian;Jumlah (buah);Harga (Rp);Daya (kW);Sewa\nPompa;2;1500000;5,5;Rp 85.000/hari\n"
    report = check(project(chapter, "", {"data/rab.csv": table}))
    found = {step["name"]: (step["value"], step["unit"]) for step in report.record["steps"]}
    assert report.record["prose"][0]["text"] == "Uraian; Jumlah; Harga (Rp); Daya (kW); Sewa"
    assert [found[name] for name in ("plain", "count", "money", "cell")] == [
        (8_250_001, ""), (2, ""), (3_000_000, "Rp"), (170_000, "Rp"),
    ]  # fmt: skip
    assert not report.warnings


def test_text_that_reads_as_a_power_still_compares_as_text(project):
    line = 'y = 1 if c == "1.6 W" else 2 if c == data.t.A.case else 3'
    chapter = f'{{% for c in ["1.6 W", "1.60 W", "2 J", "D"] %}}\n```calc\n{line}\n```\n{{% endfor %}}'
    steps = check(project(chapter, "", {"data/t.csv": "name,case\nA,2 J\n"})).record["steps"]
    assert [step["value"] for step in steps if step["name"] == "y"] == [1, 3, 2, 3]


def test_a_price_that_is_read_as_a_decimal_warns(project):
    files = {"data/rab.csv": "Uraian,Harga (Rp)\nSemen,85.000\n"}
    (warning,) = check(project("```calc\ny = sum(data.rab; Harga)\n```", "", files)).warnings
    assert "85 rupiah" in warning.message and str(warning.source) == "data/rab.csv:2"
