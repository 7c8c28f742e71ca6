"""The Makefile, in a small repository whose `.venv` stands in for a real one."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tomllib

import pytest

from support import ROOT, needs

pytestmark = [needs("make"), needs("git"), needs("sh")]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
CHAPTER = "# Balok\n\n```calc\nh = {} mm\ncheck h >= 300 mm\n```\n"


def make(folder, *arguments):
    # These tests may themselves run under make, whose options must not reach this one.
    environment = {
        name: value for name, value in os.environ.items() if not name.startswith(("MAKE", "MFLAGS"))
    }
    return subprocess.run(["make", *arguments], cwd=folder, env=environment, capture_output=True, text=True)


@pytest.fixture
def clone(tmp_path):
    for name in ("Makefile", "pyproject.toml", "constraints.txt"):
        shutil.copy(ROOT / name, tmp_path)
    shutil.copytree(ROOT / ".ci", tmp_path / ".ci")
    return tmp_path


@pytest.fixture
def ready(clone):
    command = clone / ".venv" / "bin" / "reportgen"
    command.parent.mkdir(parents=True)
    command.write_text(f'#!/bin/sh\nexec {shlex.quote(sys.executable)} -m reportgen "$@"\n')
    command.chmod(0o755)
    for stamp in ("made", "runtime.installed"):
        (clone / ".venv" / stamp).touch()
    return clone


@pytest.mark.parametrize(("first", "passes"), [("400", True), ("200", False), ("+", False)])
def test_report_builds_every_project_before_it_fails(ready, project, first, passes):
    project(CHAPTER.format(first), name="content/a")
    project(CHAPTER.format(500), name="content/b c")
    done = make(ready, "-j4", "report")
    assert (done.returncode == 0) == passes, done.stderr
    assert ("content/a failed" in done.stderr) != passes
    assert (ready / "build" / "b c" / "report.pdf").is_file()


def test_differences_are_shown_and_are_no_failure(ready, project):
    project(CHAPTER.format(400), name="content/a")
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for arguments in (["init", "-b", "main"], ["add", "content"], ["commit", "-m", "First"]):
        subprocess.run([*git, *arguments], cwd=ready, check=True, capture_output=True)
    project(CHAPTER.format(250), name="content/a")
    project(CHAPTER.format(500), name="content/b")
    done = make(ready, "diff", "REV=main", "FORMAT=markdown")
    assert done.returncode == 0, done.stderr
    assert re.search(r"## a\n.*400.*250.*## b\n\nNew since main", done.stdout, re.S)

    assert "REV=mian is not a git revision" in make(ready, "diff", "REV=mian").stderr
    project(CHAPTER.format("+"), name="content/a")
    assert make(ready, "diff", "REV=main").returncode != 0


@pytest.mark.parametrize(
    ("goals", "installed"),
    [
        (["report"], "."),
        (["report", "test"], '".[test]"'),
        (["wheels"], '".[test]"'),
        (["report", "test", "oracle"], '".[test,oracle]"'),
    ],
)
def test_a_fresh_clone_installs_once_and_only_what_is_needed(clone, goals, installed):
    planned = make(clone, "--dry-run", "-j4", *goals).stdout
    assert planned.count("-m venv") == 1
    assert re.findall(r"pip install .* -c constraints.txt -e (\S+)", planned) == [installed]


@pytest.mark.parametrize(
    ("wanted", "file"),
    [
        (PROJECT["dependencies"] + PROJECT["optional-dependencies"]["test"], "constraints.txt"),
        (PROJECT["optional-dependencies"]["oracle"], ".ci/constraints-oracle.txt"),
    ],
)
def test_every_dependency_is_pinned(wanted, file):
    pinned = re.findall(r"(?m)^([\w-]+)==", (ROOT / file).read_text().lower())
    assert {re.match(r"[\w-]+", line)[0].lower() for line in wanted} <= set(pinned)


def test_the_lowest_versions_have_their_own_environment(clone):
    planned = make(clone, "--dry-run", "test-lowest").stdout
    assert ".venv/" not in planned
    assert re.search(r"lowest.py > (\S+)\n.*pip install .* -c \1 .*-m pytest", planned, re.S)


def test_floors_replace_their_pins_and_none_may_be_missing(clone):
    def lowest(requirement):
        settings = f'build-system.requires = ["back>=1"]\nproject.dependencies = ["{requirement}"]'
        (clone / "pyproject.toml").write_text(settings)
        return subprocess.run([sys.executable, ".ci/lowest.py"], cwd=clone, capture_output=True, text=True)

    (clone / "constraints.txt").write_text("a-b==2.5\nback==4\nother==7\n")
    assert lowest("A_b>=2.0.1,<3").stdout.split() == ["back==1", "a-b==2.0.1", "other==7"]
    done = lowest("a-b<3")
    assert (done.returncode, done.stderr) == (1, "pyproject.toml: a-b<3 has no >=\n")


@pytest.mark.parametrize(("setting", "status"), [("", 0), ("1", 1)])
def test_ci_fails_on_a_skip_in_any_worker(tmp_path, setting, status):
    for name in ("conftest.py", "support.py"):
        shutil.copy(ROOT / "tests" / name, tmp_path)
    (tmp_path / "test_one.py").write_text("import pytest\ndef test_skipped(): pytest.skip('no tool')\n")
    environment = os.environ | {"REPORTGEN_NO_SKIPS": setting}
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-n1"], cwd=tmp_path, env=environment, capture_output=True
    )
    assert (done.returncode, b"1 skipped" in done.stdout) == (status, True)
