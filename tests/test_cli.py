"""The commands `build`, `check` and `data`: statuses, files, and builds that repeat."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from reportgen import build
from reportgen.base.numbers import NumberStyle
from reportgen.figures.gallery import Gallery
from reportgen.figures.scene import Series, chart

from support import CONTENT, pdf_pages

CHECKS = "# Bab\n```calc\nM = {} kNm\ncheck M <= 10 kNm  # Lentur\ncheck M > 0\n```"


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def test_a_failed_check_still_writes_the_report(cli, project, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, _, err = cli("build", project(CHECKS.format(12)))
    assert status == 1 and err.startswith("bab.md:4: check failed")
    assert set(contents(tmp_path / "build" / "project")) == {
        "record.json",
        *(f"report.{e}" for e in ("pdf", "html", "tex", "docx")),
    }
    assert "tidak aman" in pdf_pages(tmp_path / "build" / "project" / "report.pdf")[0]


def test_check_lists_utilisation_and_writes_junit(cli, project, tmp_path):
    folder = project(CHECKS.format(12))
    status, out, _ = cli("check", folder, "--junit", tmp_path / "junit.xml")
    assert status == 1 and out.split("\n")[1].split()[:5] == ["tidak", "aman", "1.200", "bab", "Lentur:"]
    suite = ElementTree.parse(tmp_path / "junit.xml").find("testsuite")
    assert (suite.get("tests"), suite.get("failures"), len(suite.findall("testcase/failure"))) == (
        "2",
        "1",
        1,
    )


def test_check_json_is_the_record_alone_and_writes_nothing(cli, project, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    folder = project(CHECKS.format("2.000"))
    before = contents(tmp_path)
    status, out, err = cli("check", folder, "--json")
    assert (status, json.loads(out)["format"], contents(tmp_path)) == (0, 1, before) and "warning" in err


def test_data_json(cli, tmp_path):
    (tmp_path / "t.csv").write_text("nama;b (Mpa)\nB1;2,5\n")
    table = json.loads(cli("data", tmp_path / "t.csv", "--json").out)["tables"][0]
    assert (table["columns"][1], table["rows"]) == ({"name": "b", "unit": "MPa"}, [["B1", 2.5]])


@pytest.mark.parametrize("fault", [PermissionError(13, "in use"), KeyboardInterrupt()])
def test_a_build_that_stops_half_way_leaves_the_old_output_whole(cli, project, tmp_path, monkeypatch, fault):
    out = tmp_path / "out"
    cli("build", project(CHECKS.format(5)), "-o", out)
    before, replace = contents(out), Path.replace

    def locked(self, target):
        if Path(target).name == "report.docx":
            raise fault
        return replace(self, target)

    monkeypatch.setattr(Path, "replace", locked)
    status, _, err = cli("build", project(CHECKS.format(6)), "-o", out)
    assert contents(out) == before
    assert (status == 2 and "report.docx" in err) if isinstance(fault, OSError) else status == 130


def test_bad_input_leaves_the_old_output_whole(cli, project, tmp_path):
    cli("build", project(CHECKS.format(5)), "-o", tmp_path / "out")
    before = contents(tmp_path / "out")
    assert cli("build", project(CHECKS.format("x")), "-o", tmp_path / "out").status == 2
    assert contents(tmp_path / "out") == before


def test_builds_are_identical_from_any_folder_time_locale_and_cache(tmp_path):
    build(CONTENT / "slab-alpha", tmp_path / "first")
    copy = shutil.copytree(CONTENT / "slab-alpha", tmp_path / "salinan é" / "lain")
    (copy / "matplotlibrc").write_text("lines.linewidth: 9\nfont.size: 30")
    elsewhere = {
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
        "PYTHONCOERCECLOCALE": "0",
        "TZ": "Asia/Jakarta",
        "PYTHONHASHSEED": "7",
        "SOURCE_DATE_EPOCH": "1900000000",
    }
    environment = os.environ | elsewhere | {"REPORTGEN_CACHE": str(tmp_path / "empty")}
    subprocess.run(
        [sys.executable, "-m", "reportgen", "build", ".", "-o", tmp_path / "second"],
        cwd=copy,
        env=environment,
        check=True,
    )
    first, second = contents(tmp_path / "first"), contents(tmp_path / "second")
    assert [name for name in first if first[name] != second[name]] == [] and len(first) > 5


def test_a_damaged_cache_is_painted_again(tmp_path):
    picture = chart([Series([(0, 0), (1, 0.5)])], "x", "y", NumberStyle())
    painted = Gallery(tmp_path).file(picture)
    assert b"<!-- 0,2 -->" in painted[1]
    (entry,) = tmp_path.iterdir()
    entry.write_bytes(entry.read_bytes().replace(b"0,2", b"0,9"))
    assert Gallery(tmp_path).file(picture) == painted


def test_help_imports_nothing_heavy():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "reportgen", "--help"],
        capture_output=True,
        text=True,
        check=True,
    )
    assert "exit status" in done.stdout and not any(
        name in done.stderr for name in ("sympy", "pint", "jinja2", "matplotlib")
    )


@pytest.mark.parametrize("name", ["report.yaml", "bab.md", "data/beams.csv"])
def test_an_ending_that_notepad_added_is_named(cli, project, name):
    folder = project("{{ data.beams.B1.b }}", "", {"data/beams.csv": "name,b (mm)\nB1,300\n"})
    (folder / name).rename(folder / f"{name}.txt")
    status, _, err = cli("check", folder)
    assert status == 2 and f"rename `{name}.txt` to `{name}`" in err


def test_a_project_that_is_named_from_inside_itself(cli, project, monkeypatch):
    monkeypatch.chdir(project("# Bab", name="skripsi"))
    status, _, err = cli("check", "skripsi")
    assert status == 2 and "write `.`" in err
