"""The package as users get it: installed elsewhere, and run from outside the checkout."""

import os
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

import reportgen

from support import CONTENT, ROOT, needs, pdf_pages

# Nothing is fetched: the dependencies and the build backend are those of the test environment.
OFFLINE = ("--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir")


def run(*command, cwd, **variables):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | variables
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout.strip()


def wheel(folder):
    run(sys.executable, "-m", "pip", "wheel", *OFFLINE, ROOT, cwd=folder)
    return next(folder.glob(f"reportgen-{reportgen.__version__}-*.whl"))


def git_url(folder):
    """A repository of its own, so that changes not yet committed are tested too."""
    for name in ("reportgen", "templates", "content"):
        shutil.copytree(ROOT / name, folder / name)
    for path in filter(Path.is_file, ROOT.iterdir()):
        if path.name != ".git":
            shutil.copy(path, folder)
    git = ("git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false")
    for arguments in (["init"], ["add", "."], ["commit", "-m", "Everything"]):
        run(*git, *arguments, cwd=folder)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("package", [wheel, pytest.param(git_url, marks=needs("git"))])
def test_new_and_build_give_a_pdf_once_installed(tmp_path, package):
    source, home, desk = (tmp_path / name for name in ("source", "venv", "desk"))
    source.mkdir()
    desk.mkdir()
    venv.create(home, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", {"base": home, "platbase": home})
    # Folders named here come last, and their own .pth files, which point at the checkout, are not read.
    Path(paths["purelib"], "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    python, command = (Path(paths["scripts"], name) for name in ("python", "reportgen"))
    run(python, "-m", "pip", "install", *OFFLINE, "--ignore-installed", package(source), cwd=desk)
    shutil.rmtree(source, ignore_errors=True)

    where = "from reportgen.base.resources import shipped; print(shipped('content'))"
    content = Path(run(python, "-c", where, cwd=desk))
    assert content == Path(paths["purelib"], "reportgen", "content").resolve()
    assert {path.name for path in content.iterdir()} == {path.name for path in CONTENT.iterdir()}
    assert run(command, "--version", cwd=desk) == f"reportgen {reportgen.__version__}"

    # Only the installed copy has this line, so the PDF shows which copy the command ran.
    chapter = next(path for path in (content / "starter").glob("*.md") if path.name != "README.md")
    chapter.write_bytes(chapter.read_bytes() + b"\n\nSalinan terpasang.\n")
    run(command, "new", "skripsi", cwd=desk, PYTHONIOENCODING="ascii")
    run(command, "build", "skripsi", cwd=desk, PYTHONIOENCODING="ascii")
    assert "Salinan terpasang" in "".join(pdf_pages(desk / "build" / "skripsi" / "report.pdf"))
