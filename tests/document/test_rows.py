"""`each:` blocks."""

import json
import random

import lxml.html
import numpy as np
import pytest

from reportgen import ReportError, build, check
from reportgen.calc.ledger import Ledger
from reportgen.document import tree as d
from reportgen.document.compose import compose
from reportgen.document.project import load_project

from calculator import assert_calculator_rule

FILES = {
    "data/storeys.csv": "storey,h (m),delta (mm),F (kN)\nRoof,4,30,300\n3,4,26,240\n2,4,17,160\n1,4.5,7,80\n",
    "data/spt.csv": "z (m);soil type;t (m);N-SPT\n2;clay;2;6\n4;sand;2;20\n7;sand;3;30\n",
    "data/gaps.csv": "mark,a (m),b (m)\nA,1,2\nB,,3\nC,4,0\nD,,1\n",
    "data/beams.csv": "mark,b (mm),h (mm),w (kN/m)\nB1,300,500,30\nB2,250,400,90\n",
    "data/mat.yaml": "fc: 25 MPa\nfy: 420 MPa\ncover: 40 mm\nbar: 19 mm\nstirrup: 10 mm\n",
    "data/walls.yaml": "W1: {t: 200 mm}\nW2: {t: 250 mm}\n",
}


def calc(options, *lines):
    return "\n".join([f"```calc {options}", *lines, "```\n\n"])


DRIFT = calc("", "C_d = 5.5") + calc(
    "each: data.storeys | as: drift | caption: Drifts of $x$ | id: tbl:drift",
    "Delta = (delta - next(delta; 0 mm))*C_d -> mm   # Drift",
    "V = running(F) -> kN",
    "check abs(Delta) <= 0.013*h",
)
CLAY = ('if soil_type == "clay":', "    c = 6 kPa*N_SPT")


@pytest.fixture
def values(project):
    """A name's values in order, from a chapter that is quiet and meets the calculator rule."""

    def run(chapter, name="y", files=FILES):
        report = check(project(chapter, "language: en", files))
        assert not report.warnings
        for step in report.record["steps"]:
            if "substituted" in step:
                assert_calculator_rule(step)
        return [step["value"] for step in report.record["steps"] if step["name"] == name]

    return run


@pytest.fixture
def page(project, tmp_path):
    def run(chapter):
        build(project(chapter, "language: en", FILES), tmp_path / "out", formats=["html"])
        return lxml.html.fromstring((tmp_path / "out/report.html").read_text(encoding="utf-8")).find(
            ".//main"
        )

    return run


def text(element):
    return " ".join(element.text_content().split())


def cells(main):
    return [[text(cell) for cell in row] for row in main.findall(".//table")[-1].iter("tr")]


@pytest.mark.parametrize(
    ("chapter", "expected"),
    [
        (calc("each: data.storeys", "y = running(F)"), [300, 540, 700, 780]),
        (calc("each: data.storeys | reverse", "y = running(h)"), [4.5, 8.5, 12.5, 16.5]),
        (calc("each: data.storeys", "y = running(F)*h -> kNm"), [1200, 2160, 2800, 3510]),
        (calc("each: data.storeys", "y = F/sum(data.storeys; F)*78"), [30, 24, 16, 8]),
        (calc("each: data.spt", "y = z - previous(z; 0)"), [2, 2, 3]),
        (calc("each: data.spt", "y = previous(y; 1 m) + t"), [3, 5, 8]),
        (calc("each: data.spt", "y = previous(w; 0 m)", "w = y + z"), [0, 2, 6]),
        (calc("each: data.spt", "a = 2*z", "b = next(a; 0 m)", "y = next(b + t; 1 m)"), [16, 3, 1]),
        (calc("each: data.spt", "if z > 3 m:", "  y = running(t)"), [4, 7]),
        (calc("each: data.spt", 'y = 1 if previous(soil_type; "none") == soil_type else 0'), [0, 0, 1]),
        (calc("each: data.spt", *CLAY, "y = c if count(c) > 0 else 1 kPa"), [36, 1, 1]),
        (calc("each: data.spt", "y, w = solve(y + w = z; y = 3*w)"), [1.5, 3, 5.25]),
        (calc("each: data.spt", "f(x) = t*x", "y = maximum(f(x); x; 0 m; z)"), [4, 8, 21]),
        (calc("each: data.spt", "y = sum(data.storeys; h*N_SPT)"), [99, 330, 495]),
        (calc("each: data.spt", "z_i = z", "y = sum(data.spt; t*(z - z_i); z > z_i)"), [19, 9, 0]),
        (
            calc("", "W = 5 kN") + calc("each: data.storeys", "W = previous(W; W) + F", "y = W"),
            [305, 545, 705, 785],
        ),
        (calc("each: data.spt | as: p", "a = t") + calc("each: p | as: p", "y = 2*a"), [4, 4, 6]),
        (calc("each: data.spt", "y = count(data.storeys; h > z)"), [4, 1, 0]),
        (calc("", "t = 9 m", "T = 2") + calc("each: data.spt", "y = T*t"), [4, 4, 6]),
        (calc("", "y = 2") + calc("each: data.spt", "y = y*t") + calc("", "y = y + 1"), [2, 4, 4, 6, 3]),
        (calc("", "next(x) = 2*x") + calc("each: data.spt", "y = next(t)"), [4, 4, 6]),
        (calc('each: data.spt.where(soil_type="sand")', "y = running(t)"), [2, 5]),
        (calc("each: (data.spt | reverse)", "y = running(t)"), [3, 5, 7]),
        (calc('each: [{"L": "4 m", "n": 2}, {"L": "5 m", "n": 3}]', "y = L*n"), [8, 15]),
        (
            calc(
                "each:",
                "| k | n |",
                "| SRPMM | 2 |",
                "| tipe b | 3 |",
                'if k == "SRPMK" or k == "tipe a":',
                "  y = n",
            ),
            [],
        ),
        (
            calc("each:", "| k | Water level (m) |", "| A | 1 |", "y = Water_level - 3 m", "check y <= 4 m"),
            [-2],
        ),
        (calc("each: data.walls", "y = 2*t"), [400, 500]),
        (calc("each:", "| z (m) | N |", "|---|--:|", "| 1,5 | 2 |", "| 3 | 4 |", "y = z*N"), [3, 12]),
        (
            "{% for k in [1, 2] %}\n" + calc("each: data.walls | case: {{ k }}", "y = k*t") + "{% endfor %}",
            [200, 250, 400, 500],
        ),
        (
            "1. Item\n\n   " + calc("each: data.spt", *CLAY, "else:", "    y = 2*t").replace("\n", "\n   "),
            [4, 6],
        ),
        (DRIFT + calc("", "y = max(drift.Delta) + sum(drift.delta)"), [135]),
        (DRIFT + calc("", 'y = lookup(drift; storey; "Roof"; V) + drift["2"].V'), [1000]),
        (DRIFT + calc("each: drift.where(passed=true)", "y = V - F"), [0, 300, 700]),
        (calc("", "y = average(data.spt; N_SPT; z >= 4 m) + sum(data.gaps; a[m]; count(a) > 0)"), [30]),
        (DRIFT + calc("", "y = max(drift; 2*Delta) + min(drift; h; V > 600 kN)"), [4110]),
        (
            calc(
                "each:",
                "| Berat (Wi) (kN) | Mu (+) | Mu (-) |",
                "| 2 | 3 | 4 |",
                "y = Berat_Wi*Mu_plus*Mu_minus",
            ),
            [24],
        ),
        (calc("", "y = average(data.spt.N_SPT)*3 + count(data.spt) + count(data.gaps.a)"), [61]),
    ],
)
def test_values(values, chapter, expected):
    assert values(chapter) == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(6))
def test_random_tables_agree_with_numpy(values, seed):
    chance = random.Random(seed)
    depth = np.cumsum([chance.randint(1, 30) for _ in range(chance.randint(1, 25))]) / 10
    force = np.array([chance.randint(-900, 9000) / 10 for _ in depth])
    files = {
        "data/t.csv": "z (m),F (kN)\n" + "".join(f"{z},{f}\n" for z, f in zip(depth, force, strict=True))
    }
    lines = ("V = running(F)/3", "t = z - previous(z; 0)", "y = running(V*t) - next(V; 0 kN)*z -> kNm")
    order = slice(None, None, -1 if seed % 2 else 1)
    z, shear = depth[order], np.cumsum(force[order]) / 3
    expected = np.cumsum(shear * np.diff(z, prepend=0)) - np.append(shear[1:], 0) * z
    chapter = calc("each: data.t" + " | reverse" * (seed % 2), *lines)
    assert values(chapter, files=files) == pytest.approx(expected)
    sought = chance.uniform(depth[0], depth[-1])
    looked_up = values(calc("", f"y = lookup(data.t; z; {sought * 100:.12f} cm; F)"), files=files)
    assert looked_up == pytest.approx([np.interp(sought, depth, force)])


def test_the_page_works_the_failed_row_and_marks_it_in_the_table(page):
    main = page(DRIFT + "See @tbl:drift. {{ drift.passed }}")
    assert text(main).count("Worked for") == 1 and "Worked for storey 2" in text(main)
    assert cells(main)[1:] == [
        ["Roof", "4", "30", "300", "22", "300", "52", "OK"],
        ["3", "4", "26", "240", "49.5", "540", "52", "OK"],
        ["2", "4", "17", "160", "55", "700", "52", "NOT OK"],
        ["1", "4.5", "7", "80", "38.5", "780", "58.5", "OK"],
    ]
    assert "See Table 1.1. False" in text(main)


def test_every_cell_is_a_recorded_step(page, tmp_path):
    main = page(DRIFT)
    ids = {step["id"] for step in json.loads((tmp_path / "out/record.json").read_text("utf-8"))["steps"]}
    traced = [cell.xpath(".//@data-step") for cell in main.findall(".//table")[-1].iter("td")]
    assert len(traced) == 32 and all(len(found) == 1 and found[0] in ids for found in traced)
    assert traced[20] == ["drift/2/Delta"]


@pytest.mark.parametrize("options", ["", " | hidden", " | worked: none", " | columns: V"])
def test_a_failed_check_names_its_row_whatever_is_shown(cli, project, tmp_path, options):
    folder = project(
        "## Drifts\n\n" + DRIFT.replace("as: drift", "as: drift" + options), "language: en", FILES
    )
    status, _, err = cli("build", folder, "-o", tmp_path / "out", "-f", "html")
    assert status == 1 and "check failed: drift/2/abs(Delta)" in err
    main = lxml.html.parse(tmp_path / "out/report.html").find(".//main")
    (failed,) = (row for row in cells(main) if row[-1] == "NOT OK")
    assert failed[0] in ("2", "Drifts, storey 2")


def test_lines_that_only_other_rows_reach_are_worked_once(page):
    main = page(calc("each: data.spt | worked: 7 | total: c; y", *CLAY, "y = 2*t", "w = t | hidden"))
    leads = [text(p) for p in main.iter("p") if "orked for" in text(p)]
    assert leads == ["Worked for z = 7 m:", "The other case, worked for z = 2 m:"]
    assert [row[-2:] for row in cells(main)[1:]] == [["36", "4"], ["–", "4"], ["–", "6"], ["36", "14"]]


def test_no_check_is_no_pass(page):
    never = calc("each: data.spt | as: p", "if z > 99 m:", "    check t > 0 m")
    assert text(page(never + "Verdict {{ p.passed }}.")).endswith("Verdict False.")


def test_its_rows_serve_a_procedure(project):
    chapter = calc("each: data.beams | as: loaded", "Mu = w*(6 m)^2/8 -> kNm")
    chapter += "{% for row in loaded %}{{ sni.beam(row, data.mat).passed }} {% endfor %}"
    record = check(project(chapter, "", FILES)).record
    assert "True False" in [passage["text"] for passage in record["prose"]]
    assert any("loaded/B2/Mu" in step["uses"] for step in record["steps"] if step.get("procedure"))


@pytest.mark.parametrize(
    ("chapter", "line", "said"),
    [
        (calc("each: data.spt", *CLAY, "q = 9*c"), 4, "in the row `4` (data/spt.csv:3): `c` has no value"),
        (
            calc("", "c = 1 kPa") + calc("each: data.spt", *CLAY, "q = 9*c"),
            8,
            "`c` has no value for the row `4`",
        ),
        (calc("each: data.spt", *CLAY, "q = previous(c; 0 kPa)"), 4, "in the row `7`"),
        (calc("each: data.spt | as: p", *CLAY) + calc("", "q = sum(p.c)"), 7, "for the row `4`"),
        (calc("each: data.spt | as: p", "y = t") + calc("", "q = y"), 6, "max(p.y)"),
        (calc("each: data.gaps", "y = a*2", "w = running(y)"), 2, "`B` (data/gaps.csv:3): `a` is empty"),
        (calc("each: data.gaps", "check a < 9 m"), 2, "1 more row"),
        (calc("each: data.gaps", "y = 1/b"), 2, "`C` (data/gaps.csv:4): division by zero"),
        (calc("each: data.spt", "y = 1", "N_SPT = 2"), 3, "is a column"),
        (calc("each: data.spt", "y = 1", "y = 2"), 3, "defined twice"),
        (calc("each: data.spt", *CLAY, "  check c > 1 kPa"), 4, "indented neither"),
        (calc("each: data.spt", "y = 1 if soil type == 2 else 0"), 2, "is `soil_type`"),
        (
            calc("each: data.spt | total: y", "y = z if z > 2 m else 1 kN"),
            1,
            "in the row `2` (data/spt.csv:2)",
        ),
        (calc("", "y = average(data.spt; t; z > 9 m)"), 2, "no row that meets the condition"),
        (
            calc("each: data.spt", "H = running(t)", "y = H/sum(data.spt; N_SPT*H^2)"),
            3,
            "the same in every term",
        ),
        (calc("each: data.spt", "w = 2*t", "y = w/sum(data.storeys; w)"), 3, "the same in every term"),
        (calc("each: data.spt", "check t <= 1.2*average(t)"), 2, "this row's `t` alone"),
        (calc("each: data.spt", "y = t/max(t)"), 2, "this row's `t` alone"),
        (calc("each: data.spt", "y = t/count(t)"), 2, "this row's `t` alone"),
        ("{% set p = data.spt %}\n" + calc("each: p | as: p", "y = t"), 2, "would hide this table"),
        (calc("each: data.spt", "y = Z"), 2, "did you mean `z`?"),
        (calc("each: data.spt", "y = next(y; 0)"), 2, "from a line above"),
        (calc("each: data.spt", "y = previous(2; 0)"), 2, "the same in every row"),
        (calc("each: data.spt", "y = previous(z)"), 2, "previous(x; value for the first row)"),
        (calc("each: data.spt", "f(x) = x*t", "y = previous(f(z); 0)"), 3, "a line of its own"),
        (
            calc("each: data.spt", "a = previous(c; 0 m)", "b = next(a; 0 m)", "c = b"),
            2,
            "waits for this row",
        ),
        (
            calc("each: data.nope | as: p", "y = 1") + calc("", "q = sum(p.y)") + "{{ table(p) }}",
            1,
            "no file",
        ),
        (calc("each: data.mat", "y = 1"), 1, "needs a table"),
        (calc("each data.spt", "y = z"), 1, "each: data"),
        (calc("each: data.spt | revers", "y = z"), 1, "`reverse`"),
        (calc("each: data.spt | as: two words", "y = z"), 1, "name of a table"),
        (calc("each: data.spt | columns: yy", "y = z"), 1, "did you mean `y`?"),
        (calc("each: data.spt | worked: 5", "y = z"), 1, "no row `5`"),
        (calc("reverse", "y = 1"), 1, "over rows"),
        (calc("each:", "y = 1"), 1, "names no table"),
        (calc("each:", "| a | b |", "| 1 |", "y = a"), 3, "its header has 2"),
        (calc("each:", "| a (m) |", "| 1 |", "| 3OO |", "y = a"), 4, "not a number"),
        (calc("", "k = 1/3") + calc("each:", "| a |", "| {{ k }} |", "y = a"), 7, "as it is printed"),
    ],
)
def test_a_mistake_is_reported_once_at_its_line(project, chapter, line, said):
    with pytest.raises(ReportError) as caught:
        check(project(chapter, "", FILES))
    (problem,) = caught.value.problems
    assert str(problem.source) == f"bab.md:{line}" and said in str(problem)


@pytest.mark.parametrize(
    ("chapter", "said"),
    [
        (calc("each: data.storeys", "y = F*h*10^6 -> Nmm"), "in the row `Roof`"),
        (calc("each: data.storeys", "D = next(delta; 0) - delta", "check D <= 5 mm"), "`D` is negative"),
        (DRIFT + calc("", "y = lookup(drift; Delta; 45 mm; delta)"), "rises and falls"),
        (calc("", "W = 0 kN") + calc("each: data.storeys", "W = W + F"), "nothing adds up"),
        (calc("", "N_spt = 3") + calc("each: data.spt", "check N_spt < 9"), "not the column `N_SPT`"),
        (calc("each:", "| soil_type | N_SPT |", "| cly | 2 |", "| silt | 3 |", *CLAY), "`cly` is not `clay`"),
        (calc("each: []", "check 2 < 1"), "no rows"),
        (calc('each: data.spt.where(soil_type="peat")', "check 2 < 1"), "none is worked or checked"),
    ],
)
def test_a_line_warns_once(project, chapter, said):
    (warning,) = check(project(chapter, "", FILES)).warnings
    assert said in warning.message


def test_work_grows_in_proportion_to_the_rows(project, monkeypatch):
    charged, charge = [], Ledger.charge
    monkeypatch.setattr(Ledger, "charge", lambda self, work: (charged.append(work), charge(self, work))[1])
    lines = (
        "a = running(F)",
        "if z > 2 m:",
        "  b = 2*running(a)",
        "c = F/sum(data.t; F)",
        "e = lookup(data.t; z; z; F)",
    )

    def work(rows):
        charged.clear()
        table = "z (m),F (kN)\n" + "".join(f"{n},{n % 7}\n" for n in range(rows))
        check(project(calc("each: data.t", *lines, "g = next(c; 0)"), "", {"data/t.csv": table}))
        return sum(charged)

    assert work(300) < 10 * work(30)
    monkeypatch.setenv("REPORTGEN_WORK", "5000")
    with pytest.raises(ReportError, match="limit of 5000 units"):
        work(300)


def scene(project, call):
    document = compose(load_project(project(DRIFT + "{{ " + call + " }}", "language: en", FILES))).document
    return json.loads(next(b for b in document.blocks() if isinstance(b, d.Figure)).picture.content)


def test_a_plot_runs_down_with_its_limit(project):
    found = scene(project, 'plot(drift, x="storey", y="Delta", direction="down", limit="5.2 cm")')
    assert (found["direction"], found["names"]) == ("down", ["Roof", "3", "2", "1"])
    assert [(s["label"], s["points"]) for s in found["series"]] == [
        ("Delta", [[0, 22], [1, 49.5], [2, 55], [3, 38.5]]),
        ("Limit 5.2\u00a0cm", [[0, 52], [3, 52]]),
    ]


@pytest.mark.parametrize(("direction", "names"), [("down", ["3", "2", "1"]), ("up", ["1", "2", "3"])])
def test_numbered_storeys_stand_upright(project, direction, names):
    assert scene(project, f'plot(drift[1:], x="storey", y="V", direction="{direction}")')["names"] == names


def test_a_plot_without_these_options_holds_nothing_of_them(project):
    assert set(scene(project, 'plot(data.spt, x="z", y="t")')) == {"series", "labels", "numbers", "size"}


@pytest.mark.parametrize(
    ("option", "said"), [('limit="5 kN"', "the limit is a force"), ('direction="left"', "down")]
)
def test_a_plots_mistakes(project, option, said):
    with pytest.raises(ReportError, match=said):
        scene(project, f'plot(drift, x="storey", y="Delta", {option})')
