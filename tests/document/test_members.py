"""What a member's page says, in which order, and at each level of detail."""

import re

import lxml.html
import pytest

from reportgen import ReportError, build, check

COMMON = {"data/m.yaml": "fc: 25 MPa\nfy: 420 MPa\ncover: 40 mm\n"}
SECTION = 'data.m, name="B1", b="300 mm", h="500 mm", fyt="280 MPa", Mu_pos="95 kNm", Mu_neg="140 kNm"'
BEAM = f'sni.beam({SECTION}, bar="16 mm", stirrup="10 mm", Vu="120 kN")'
COLUMN = 'sni.column(data.m, name="K1", b="400 mm", h="400 mm", bars="12D19", tie="10 mm", demands={})'
LEVELS = ["results", "standard", "full", "all"]


@pytest.fixture
def page(project):
    """The HTML report's `main`, with its text as `.said`, and the record."""

    def make(chapter, settings="", files=None):
        folder = project(chapter, f"language: en\n{settings}", COMMON | (files or {}))
        record = build(folder, folder / "out", formats=["html"]).record
        main = lxml.html.fromstring((folder / "out" / "report.html").read_text(encoding="utf-8")).find(
            ".//main"
        )
        return main, record

    return make


def said(element):
    return " ".join(" ".join(element.itertext()).split())


def steps_on(main):
    return [element.get("data-step") for element in main.xpath(".//*[@data-step]")]


def rows_of(table):
    return [[said(cell) for cell in row] for row in table.iter("tr")]


def test_a_member_opens_with_its_answer(page):
    main, _ = page(f'{{{{ sni.beam({SECTION}, bar="16 mm", stirrup="10 mm") }}}}')
    assert said(main[0]) == "Conclusion B1: OK in bending; shear not checked ."
    rows = dict(rows_of(main[1]))
    assert rows["Section"] == "b = 300 mm ; h = 500 mm"
    assert rows["Reinforcement"] == "bottom 3D16 ; top 5D16"
    assert rows["Governing check"].startswith("Bending strength, sagging")
    # 95 kNm on 0.9 x 603.2 x 420 x (442 - 39.74/2) = 96.25 kNm
    assert rows["Utilisation"] == "0.987 ( OK )"
    assert "not checked for shear" in said(main[2])


@pytest.mark.parametrize("width", ["300 mm", "220 mm"], ids=["one row", "two rows"])
def test_data_demand_need_provision_and_checks_come_in_that_order(page, width):
    text = said(page(f"{{{{ {BEAM.replace('300 mm', width)} }}}}")[0])
    order = ["Width", "Factored shear", "Sagging", "Steel area needed", "Bars used", "Steel area provided"]
    order += ["Bending strength", "Hogging", "Steel area needed", "Bars used", "Other checks"]
    assert re.search(".*".join(order), text)
    hogging = text[text.index("Hogging") :]
    assert hogging.index("Steel area needed") < hogging.index("Bars used")


def test_what_both_faces_share_is_worked_once(page):
    text = said(page(f"{{{{ {BEAM} }}}}")[0])
    for label in (
        "Bar centre to the concrete face",
        "Clear gap between bars",
        "Bars in one row",
        "Least steel area",
    ):
        assert text.count(label) == 1
        assert text.index(label) < text.index("Sagging")


def test_a_face_with_the_same_bars_recalls_the_first(page):
    text = said(page(f"{{{{ {BEAM.replace('140 kNm', '90 kNm')} }}}}")[0])
    assert text.count("Nominal moment M") == 1
    assert re.search("Hogging.*As worked above:.*106.9", text)


def test_routine_checks_are_a_table_and_a_failed_one_is_in_full(page):
    main, _ = page(
        f'{{{{ sni.beam({SECTION}, bottom="2D22", top="2D12", stirrups="2P10-150", Vu="100 kN") }}}}'
    )
    (table,) = (each for each in main.iter("table") if "The bars fit the width" in said(each))
    assert {row[-1] for row in rows_of(table)[1:]} == {"OK"}
    assert [row[0] for row in rows_of(table) if row[0].startswith("Minimum")] == ["Minimum steel, sagging"]
    (failed,) = main.xpath(".//div[starts-with(@data-step, 'B1/hogging/A_s >=')]")
    assert len(failed.xpath(".//div[@class='lines']/div")) >= 2
    assert "NOT OK" in said(failed)
    assert "Minimum steel, hogging" in dict(rows_of(main[1]))["Also not met"]


def test_a_check_that_holds_takes_one_line(page):
    main, _ = page("```calc\nq = 3 kPa\nq_a = 5 kPa\ncheck q <= q_a\n```")
    assert [said(line) for line in main.xpath(".//div[@class='lines']/div")] == [
        "q = 3 kPa ≤ q a = 5 kPa ( OK )"
    ]


def test_the_rows_of_a_section_are_a_table_with_one_worked(page):
    main, _ = page("{{ " + COLUMN.format('[{"P": "900 kN", "M": "150 kNm"}]') + " }}")
    worked = [element.get("data-step") for element in main.xpath(".//div[@data-step]")]
    assert [name for name in worked if "/f_s" in name] == ["K1/demand 1/f_s1"]
    assert {f"K1/demand 1/{name}{row}" for name in ("f_s", "F_s") for row in range(1, 5)} <= set(
        steps_on(main)
    )


def test_each_level_prints_more_and_the_record_stays(page):
    pages = [
        page(
            f"{{{{ {BEAM} }}}}\n\n{{{{ {COLUMN.format('[]')} }}}}".replace(", demands=[]", ""),
            f"detail: {level}",
        )
        for level in LEVELS
    ]
    counts = [len(set(steps_on(main))) for main, _ in pages]
    assert counts == sorted(set(counts))
    records = [{key: record[key] for key in ("steps", "prose", "figures", "members")} for _, record in pages]
    assert all(record == records[0] for record in records)
    made = {step["id"] for step in records[0]["steps"] if step.get("procedure") or "formula" in step}
    assert made <= set(steps_on(pages[-1][0]))


@pytest.mark.parametrize(
    "chapter",
    [BEAM[:-1] + ', detail="results")', f'working({BEAM}, detail="results")'],
    ids=["call", "working"],
)
def test_one_call_has_its_own_level(page, chapter):
    main, record = page(f"{{{{ {chapter} }}}}", "detail: all")
    assert main.xpath(".//div[@class='lines']") == []
    assert "96.25" in said(main)
    assert record["members"][0]["verdict"] == "passed"


def test_results_alone_keep_a_numbered_step_and_a_failed_check(page):
    main, _ = page(
        "```calc\na = 1 + 1 | number: eq:a\nb = 3*a\ncheck b <= 5\n```\n\n@eq:a", "detail: results"
    )
    assert said(main) == "a = 1 + 1 = 2 (1.1) b = 6 b ≤ 5 6 > 5 ( NOT OK ) Equation 1.1"


def test_an_unknown_level_is_named(project):
    with pytest.raises(ReportError, match="`ful` is no level"):
        check(project(f'{{{{ working({BEAM}, detail="ful") }}}}', files=COMMON))
    with pytest.raises(ReportError) as raised:
        check(project(f'{{{{ {BEAM[:-1]}, detail="most") }}}}', files=COMMON, name="other"))
    assert "`most` is no level of `detail`" in [warning.message for warning in raised.value.warnings]


def test_a_failed_demand_that_does_not_govern_is_printed_under_its_name(page):
    demands = (
        '[{"name": "Wind", "P": "900 kN", "M": "400 kNm"}, {"name": "Quake", "P": "900 kN", "M": "500 kNm"}]'
    )
    text = said(page("{{ " + COLUMN.format(demands) + " }}")[0])
    assert re.search(r"Demand Wind Bending strength.{0,80}400 kNm > [\d.]+ kNm \( NOT OK \)", text)


FORCES = """\
Story,Column,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
L1,C1,U2,Combination,Max,0,-400,0,0,0,0,90
L1,C1,U2,Combination,Min,0,-900,0,0,0,0,-70
L1,C1,U2,Combination,Max,3,-380,0,0,0,0,100
L1,C1,U2,Combination,Min,3,-880,0,0,0,0,-60
"""


def test_a_columns_demands_are_named_in_words(page):
    main, record = page(
        "{{ " + COLUMN.format('forces(data.f).column("C1")') + " }}", files={"data/f.csv": FORCES}
    )
    (table,) = (each for each in main.iter("table") if said(each).startswith("Demand"))
    by_forces = {(row[1], row[2]): row[0] for row in rows_of(table)[1:]}
    assert by_forces["900", "90"] == "L1, C1, U2, bottom, P min with M max"
    assert by_forces["380", "100"] == "L1, C1, U2, top, P max with M max"
    assert "m'" not in said(main)
    assert any("m'/" in step["id"] for step in record["steps"])


SEVERAL = f"""# Members

{{% set b = {BEAM} %}}{{% set k = {COLUMN.format('[{"P": "900 kN", "M": "500 kNm"}]')} %}}
{{{{ working(b, k) }}}}

## Footing

```calc
check 2 <= 3 # Bearing
check 1 <= 3 # Sliding
```
"""


def test_the_summary_has_a_row_for_each_member_and_failures_first(page):
    main, _ = page(SEVERAL, "front: [checks]")
    table = next(main.iter("table"))
    assert [(row[0], row[1], row[-1]) for row in rows_of(table)[1:]] == [
        ("K1", "Bending strength, demand 1", "NOT OK"),
        ("B1", "Bending strength, sagging", "OK"),
        ("Footing", "Bearing", "OK"),
    ]
    assert all(main.xpath(f".//*[@id='{link.get('href')[1:]}']") for link in table.iter("a"))
    assert "All checks" not in said(main)


def test_all_checks_are_an_appendix_on_request(page):
    main, record = page(SEVERAL, "all_checks: true")
    assert said(main.findall("h1")[-1]) == "APPENDIX A All checks"
    rows = rows_of(main[-1])[1:]
    assert len(rows) == sum("passed" in step for step in record["steps"])
    assert rows[0][-1] == "NOT OK"


def test_a_failed_hidden_check_says_whose_it_is(page):
    block = "```calc case: {{ name }} | hidden\ncheck {{ loop.index }} >= 2 # Drift\n```"
    chapter = '{% for name in ["Roof", "Ground"] %}\n' + block + "\n{% endfor %}"
    assert said(page(chapter)[0]) == "Roof: Drift 1 < 2 ( NOT OK )"


def test_the_authors_governing_check_is_the_one_nearest_its_limit(page):
    chapter = "# Pad\n\n```calc\ncheck 50 kPa <= 200 kPa # Bearing\ncheck 24.9 mm <= 25 mm # Settlement\n```"
    _, row = rows_of(next(page(chapter, "front: [checks]")[0].iter("table")))
    assert (row[1], row[3]) == ("Settlement", "0.996")


def test_a_cantilever_says_that_it_is_one(page):
    assert "Support : cantilever" in said(page(f'{{{{ {BEAM[:-1]}, support="cantilever") }}}}')[0])


def test_an_incomplete_member_opens_with_its_reason(page):
    chapter = f"{{{{ {BEAM.replace('data.m', 'data.m, data.more')} }}}}"
    text = said(page(chapter, "detail: results", {"data/more.yaml": "suport: cantilever\nlegs: 2"})[0])
    assert re.match(r"Conclusion B1: INCOMPLETE .*suport.* was not read.* Data ", text)
    assert "Working" not in text


def test_the_design_basis_names_the_standard_for_foundations(page):
    soil = 'c="40 kPa", phi="5 deg", gamma="17 kN/m3"'
    call = f'sni.bearing_capacity(method="terzaghi", B="2 m", Df="1 m", {soil})'
    assert "Foundations SNI 8460:2017" in said(page(f"{{{{ {call} }}}}", "style: consultant")[0])


def test_a_failed_check_of_a_hidden_row_is_printed_under_the_rows_name(page):
    procedure = """
        given loads: table
            given P: kN
        for i in loads:
            part case_{i}: | id: case {row} | hidden
                check P_{i} <= 10 kN   # Load
    """
    chapter = '{{ procedures.own(loads=[{"name": "Dead", "P": "5 kN"}, {"name": "Wind", "P": "12 kN"}]) }}'
    text = said(page(chapter, files={"procedures/own.calc": procedure})[0])
    assert re.search(r"For Wind .*12 kN > 10 kN \( NOT OK \)", text)
    assert "For Dead" not in text


def test_a_member_with_no_demand_has_no_utilisation(page):
    main, _ = page("{{ " + COLUMN.format("[]").replace(", demands=[]", "") + " }}")
    assert "OK" not in said(main[0]) + said(main[1])
    assert dict(rows_of(main[1]))["Reinforcement"] == "12D19"


def test_a_later_member_says_where_its_limits_stand(page):
    main, record = page(f"{{{{ {BEAM} }}}}\n\n{{{{ {BEAM.replace('B1', 'B2')} }}}}")
    first, second = (said(note) for note in main.xpath("p[@class='note']"))
    assert "deflection" in first
    assert second == "Note: What is not checked is as for B1, above."
    assert not any("as for B1" in entry["text"] for entry in record["prose"])


def test_bars_that_no_demand_checks_stand_in_the_answer(page):
    section = SECTION.replace(', Mu_neg="140 kNm"', "")
    main, _ = page(f'{{{{ sni.beam({section}, bottom="3D16", top="2D13", stirrups="2P10-150") }}}}')
    rows = dict(rows_of(main[1]))
    assert rows["Top bars, not checked for hogging"] == "2D13"
    assert rows["Stirrups, not checked for shear"] == "2P10-150"


def test_a_slabs_answer_has_its_thickness_and_all_its_bars(page):
    bars = 'bars="D10-150", distribution_bars="P8-150"'
    call = f'sni.one_way_slab(data.m, span="3 m", h="160 mm", qu="9 kN/m2", {bars})'
    main, _ = page(f"{{{{ {call} }}}}")
    assert "h = 160 mm" in said(main[1])
    assert "D10-150" in said(main[1])
    assert "P8-150" in said(main[1])


@pytest.mark.parametrize(("option", "governing"), [("", "0.996"), ("| rule", "0.250")])
def test_every_check_of_an_own_procedure_may_govern_but_a_rule(page, option, governing):
    procedure = f"""
        given P: kN
        check P <= 40 kN | covers: tension      # Strength
        check P/(2 kN/mm) <= 5.02 mm {option}   # Elongation
    """
    main, _ = page('{{ procedures.tie(P="10 kN") }}', files={"procedures/tie.calc": procedure})
    assert dict(rows_of(main[1]))["Utilisation"] == f"{governing} ( OK )"


def test_a_failed_hidden_check_names_the_row_that_it_read(page):
    chapter = (
        "# A\n\n{% for r in data.t %}\n```calc hidden\nW = 2*r.V\ncheck W <= 8 kN # Shear\n```\n{% endfor %}"
    )
    text = said(page(chapter, files={"data/t.csv": "name,V (kN)\nP1,3\nP2,9\n"})[0])
    assert "P2: Shear" in text
    assert "P1" not in text


@pytest.mark.parametrize(("depth", "times"), [("400 mm", 1), ("500 mm", 2)])
def test_the_second_side_of_a_square_is_recalled(page, depth, times):
    call = COLUMN.format('[{"P": "900 kN", "M": "150 kNm"}]').replace('h="400 mm"', f'h="{depth}"')
    text = said(page(f"{{{{ {call} }}}}")[0])
    assert text.count("Legs for a side") == times
    # (400 - 2 x 59.5)/3 - 19
    assert ("g h = g b = 74.67 mm" in text) == (times == 1)


def test_a_formula_that_only_a_table_has_is_worked_for_one_row(page):
    procedure = """
        given w: kN/m
        given spans: table
            given L: m
        for i in spans:
            part span_{i}: | id: span {row} | hidden
                M = w*L_{i}^2/8 -> kNm   # Moment
                row moments: "{row}" as Span; L_{i} as $L$; M
        table moments   # Moments
    """
    chapter = (
        '{{ procedures.own(w="10 kN/m", spans=[{"name": "A", "L": "4 m"}, {"name": "B", "L": "6 m"}]) }}'
    )
    main, _ = page(chapter, files={"procedures/own.calc": procedure})
    (worked,) = main.xpath(".//div[@class='lines']")
    assert said(worked).endswith("= 20 kNm")
    assert rows_of(list(main.iter("table"))[-1])[-1] == ["B", "6", "45"]


def test_a_columns_shear_strength_is_worked(page):
    call = COLUMN.format('[{"P": "900 kN", "M": "150 kNm"}]')[:-1] + ', Vu="150 kN")'
    worked = [each.get("data-step") for each in page(f"{{{{ {call} }}}}")[0].xpath(".//div[@data-step]")]
    assert [name.rpartition("/")[2] for name in worked if "/resisted" in name][:2] == ["V_send", "V_nend"]


def test_a_cell_that_is_stated_names_its_row(page):
    procedure = """
        given floors: table
            given w: kN   # Weight
        W = sum(w_{i} for i in floors) -> kN   # Total
    """
    floors = '[{"name": "Roof", "w": "4 kN"}, {"name": "First", "w": "6 kN"}]'
    main, _ = page(f"{{{{ procedures.own(floors={floors}) }}}}", files={"procedures/own.calc": procedure})
    assert [row[-2:] for row in rows_of(next(main.iter("table")))] == [["4 kN", "Roof"], ["6 kN", "First"]]
