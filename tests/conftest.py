import os
import textwrap

import pytest

from reportgen.cli import main

from support import Outcome


@pytest.fixture(autouse=True, scope="session")
def figure_cache(tmp_path_factory):
    """Tests never touch the user's cache, and a fault of ours shows its traceback."""
    os.environ.update(REPORTGEN_CACHE=str(tmp_path_factory.mktemp("cache")), REPORTGEN_DEBUG="1")


@pytest.fixture
def project(tmp_path):
    """Write a project: `project(chapter, settings, {"data/x.csv": text})`."""

    def write(chapter="", settings="", files=None, name="project"):
        folder = tmp_path / name
        everything = {
            "report.yaml": "chapters: [bab.md]\n" + textwrap.dedent(settings),
            "bab.md": chapter,
            **(files or {}),
        }
        for path, content in everything.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            raw = content if isinstance(content, bytes) else textwrap.dedent(content).lstrip("\n").encode()
            (folder / path).write_bytes(raw)
        return folder

    return write


@pytest.fixture
def cli(capfd):
    """Run the command in this process."""

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return Outcome(status, *capfd.readouterr())

    return run


def pytest_sessionfinish(session):
    """Where every tool is installed, a skipped test is a failure."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("REPORTGEN_NO_SKIPS") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
