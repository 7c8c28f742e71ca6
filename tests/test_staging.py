"""An interrupt leaves one whole set of outputs, and a project's own templates run only as asked."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from reportgen.base.resources import shipped
from reportgen.staging import write_together

from support import needs

NAMES = ("report.pdf", "report.html", "record.json")
INTERRUPTED = """
import os, signal, sys
from pathlib import Path
from reportgen.staging import write_together

folder, number, after, *names = sys.argv[1:]
replace, done = Path.replace, []

def replace_and_signal(self, target):
    done.append(replace(self, target))
    if len(done) >= int(after):
        signal.raise_signal(int(number))

Path.replace = replace_and_signal
write_together(Path(folder), dict.fromkeys(names, b"new"))
print("went on")
"""


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
@pytest.mark.parametrize("after", [1, 2])
def test_a_signal_waits_until_the_set_is_whole(tmp_path, number, after):
    write_together(tmp_path, dict.fromkeys(NAMES, b"old"))
    command = [sys.executable, "-c", INTERRUPTED, tmp_path, str(int(number)), str(after), *NAMES]
    done = subprocess.run(
        command, capture_output=True, preexec_fn=lambda: signal.signal(number, signal.SIG_DFL)
    )
    assert done.returncode != 0 and done.stdout == b""
    assert contents(tmp_path) == dict.fromkeys(NAMES, b"new")


def test_an_exception_right_after_a_replacement_puts_all_back(tmp_path, monkeypatch):
    write_together(tmp_path, {"report.html": b"old"})
    replace = Path.replace

    def interrupted(self, target):
        replace(self, target)
        if self.name == "new1":
            raise KeyboardInterrupt

    monkeypatch.setattr(Path, "replace", interrupted)
    with pytest.raises(KeyboardInterrupt):
        write_together(tmp_path, dict.fromkeys(NAMES, b"new"))
    assert contents(tmp_path) == {"report.html": b"old"}


def test_files_are_staged_in_a_folder_with_ordinary_permissions(tmp_path, monkeypatch):
    modes, mkdir = [], os.mkdir
    monkeypatch.setattr(os, "mkdir", lambda path, mode=0o777: modes.append(mode) or mkdir(path, mode))
    write_together(tmp_path, {"report.pdf": b"new"})
    assert set(modes) == {0o777}


@needs("pdflatex")
def test_a_projects_latex_template_warns_until_it_is_trusted(cli, project, tmp_path):
    page = (shipped("templates") / "latex" / "page.tex").read_bytes() + b"\n% own\n"
    folder = project("# Bab\n", files={"templates/latex/page.tex": page})
    build = ("build", folder, "-o", tmp_path / "out", "-f", "pdf,tex")
    status, _, err = cli(*build, "--engine", "latex")
    assert status == 0 and err.startswith("templates/latex/page.tex: warning:") and "--no-templates" in err
    assert cli(*build, "--engine", "latex", "--trust-templates")[::2] == (0, "")
    assert "% own" in (tmp_path / "out" / "report.tex").read_text()
    assert cli(*build, "--engine", "latex", "--no-templates")[::2] == (0, "")
    assert "% own" not in (tmp_path / "out" / "report.tex").read_text()


def test_no_templates_leaves_out_every_kind(cli, project, tmp_path):
    broken = {f"templates/{name}": "<% oops %>{% oops %}" for name in ("typst/page.typ", "html/custom.css")}
    folder = project("# Bab\n", files=broken | {"templates/styles/thesis.yaml": "gravity: 10\n"})
    assert cli("build", folder, "-o", tmp_path / "out").status == 2
    assert cli("build", folder, "-o", tmp_path / "out", "--no-templates")[::2] == (0, "")
    assert json.loads(cli("check", folder, "--json", "--no-templates").out)["settings"]["gravity"] == 9.80665
