"""Real size: a building's members fit the limits, a runaway does not, and long work says how far it is."""

import json
import subprocess
import sys

import pytest

from reportgen import ReportError, build, check
from reportgen.calc.evaluation import translator
from reportgen.calc.record import dumps

from support import by_id, pdf_pages

PAD = "given P: kN\nfor i in 1 to {turns}:\n    let x = 1\nq = P/(4 m2) -> kN/m2\ncheck q <= 500 kN/m2\n"
TABLE = "{{ schedule(procedures.pad(data.pads), caption='Pads') }}"
LOOP = "{% for row in data.pads %}{% set pad = procedures.pad(row) %}{% endfor %}"


@pytest.fixture
def pads(project):
    def write(chapter, count, turns=1):
        rows = "".join(f"F{n},{100 + n % 900}\n" for n in range(count))
        files = {"procedures/pad.calc": PAD.format(turns=turns), "data/pads.csv": f"name,P (kN)\n{rows}"}
        return project(chapter, "language: en", files)

    return write


@pytest.fixture
def small_limits(monkeypatch):
    """A fiftieth of the real ones: 20 000 units for the project, 400 000 for members, 2000 for one."""
    monkeypatch.setenv("REPORTGEN_WORK", "20000")


@pytest.mark.parametrize("chapter", [TABLE, LOOP, LOOP.replace("(row)", "(name=row.name, P=row.P)")])
def test_a_table_of_members_may_need_more_than_the_limit_on_loops(cli, pads, small_limits, chapter):
    assert cli("check", pads(chapter, 400)).status == 0


@pytest.mark.parametrize(
    ("chapter", "count", "turns", "most_done"),
    [
        ("{% for i in range(99999) %}" + LOOP + "{% endfor %}", 10, 1, 200),
        ("{% for i in range(99999) %}{% set pad = procedures.pad(P=(i ~ ' kN')) %}{% endfor %}", 1, 1, 200),
        (TABLE, 400, 100_000, 0),
        (TABLE, 400, 3000, 3),
        (TABLE, 9000, 200, 30),
        (TABLE, 10_001, 1, 200),
        (LOOP, 10_001, 1, 200),
    ],
    ids=[
        "same rows",
        "no rows",
        "one member",
        "dear members",
        "cannot fit",
        "too many",
        "too many in a loop",
    ],
)
def test_a_runaway_is_refused_early(pads, small_limits, tmp_path, chapter, count, turns, most_done):
    said = []
    with pytest.raises(ReportError, match="limit of 20000 units of work"):
        build(pads(chapter, count, turns), tmp_path / "out", formats=[], progress=said.append)
    assert sum("members done" in line for line in said) <= most_done


def test_progress_counts_the_members(pads, tmp_path):
    said = []
    build(pads(TABLE + LOOP, 3), tmp_path / "out", formats=[], progress=said.append)
    counts = [line.partition("members done: ")[2] for line in said if line.startswith("bab.md, ")]
    assert counts == ["1 of 3", "2 of 3", "3 of 3", "4", "5", "6"]


def test_a_long_table_says_on_each_later_page_that_it_goes_on(pads, tmp_path):
    build(pads("# Pads\n\n" + TABLE, 120), tmp_path, formats=["pdf"])
    first, *later = pdf_pages(tmp_path / "report.pdf")
    assert "continued" not in first and "F0" in first and "F119" in later[-1]
    assert all("(continued)" in page for page in later)


def test_the_record_that_is_written_in_chunks_is_the_whole_record(project, tmp_path):
    lines = "".join(f'x_{n} = {n} m # ends }}, {{"id": "steps": []\n' for n in range(1100))
    folder = project(f'Text with "steps": [] in it.\n\n```calc\n{lines}check x_1 <= x_2\n```\n')
    build(folder, tmp_path, formats=[])
    assert (tmp_path / "record.json").read_text(encoding="utf-8") == dumps(check(folder).record)


def test_lines_without_tags_see_every_kind_of_variable(project):
    chapter = """
    {% from "macros.md" import square %}
    {% set top = 2 %}
    {% for n in [3] %}
    ```calc case: loop
    a = n*top
    ```
    {% include "part.md" %}
    {% endfor %}
    {{ square(5) }}
    """
    files = {
        "macros.md": "{% macro square(side) %}\n```calc case: macro\nc = side^2\n```\n{% endmacro %}",
        "part.md": "```calc case: included\nb = n + top + a\n```\n",
    }
    steps = by_id(check(project(chapter, "", files)).record)
    assert [steps[key]["value"] for key in ("loop/a", "included/b", "macro/c")] == [6, 11, 25]


def test_an_empty_block_ends_a_list(project):
    prose = check(project("- item\n```calc\n```\ntext\n")).record["prose"]
    assert [passage["text"] for passage in prose] == ["item", "text"]


def test_each_step_of_a_long_chapter_knows_its_line(project):
    tagged = "```calc\n\nx = 1 + \\\n  2\ny = {{ 3 }}\nz = x*y\n```\n\n"
    chapter = ("Text with $a +\nb$ in it.\n\n" + tagged + "```calc\nv = 4\n\nw = 5\n```\n") * 40
    steps = check(project(chapter)).record["steps"]
    expected = [f"bab.md:{n}" for n, line in enumerate(chapter.split("\n"), 1) if line[1:3] == " ="]
    assert [step["source"] for step in steps] == expected


SCRIPT = """
import sys
from reportgen.calc.evaluation import translator
with translator.on_another_core():
    for helper in translator._helpers if sys.argv[1] == "killed" else ():
        helper.kill()
    print(translator.source_of(("quotient", ("slot", 1), ("number", 0.1)), 2), "sympy" in sys.modules)
"""


@pytest.mark.parametrize(("helper", "is_loaded_here"), [("alive", False), ("killed", True)])
def test_sympy_gives_the_same_function_on_another_core_or_without_one(helper, is_loaded_here):
    script = "import os; os.cpu_count = lambda: 2" + SCRIPT
    printed = subprocess.run(
        [sys.executable, "-c", script, helper], capture_output=True, text=True, check=True
    )
    source = translator.source_of(("quotient", ("slot", 1), ("number", 0.1)), 2)
    assert "op_quotient(x1, 0.1" in source
    assert (printed.stdout, printed.stderr) == (f"{source} {is_loaded_here}\n", "")


def test_a_chapter_of_arithmetic_loads_no_heavy_package_in_the_command(project, tmp_path):
    script = (
        "import atexit, json, os, sys; os.cpu_count = lambda: 2; from reportgen.cli import run; "
        "atexit.register(lambda: print(json.dumps(list(sys.modules)))); run()"
    )
    command = [
        "build",
        project("```calc\nM = 3 kN/m*(4 m)^2/8 -> kNm\n```"),
        "-f",
        "pdf,html",
        "-o",
        tmp_path,
    ]
    printed = subprocess.run(
        [sys.executable, "-c", script, *command], capture_output=True, text=True, check=True
    )
    loaded = set(json.loads(printed.stdout.splitlines()[-1]))
    assert loaded & {"sympy", "pint", "numpy", "matplotlib"} == set()
    assert json.loads((tmp_path / "record.json").read_bytes())["steps"][0]["value"] == 6
