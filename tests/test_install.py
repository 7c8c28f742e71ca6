"""The package as users get it: installed elsewhere, and run from outside the checkout."""

import os
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
from functools import cache
from importlib.metadata import Distribution
from pathlib import Path
from typing import NamedTuple

import pytest

import reportgen
from tools.manual import DOCS, Reader
from tools.pictures import is_current

from support import CONTENT, ROOT, needs, pdf_pages

# Nothing is fetched: the dependencies and the build backend are those of the test environment.
OFFLINE = ("--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir")


def attempt(*command, cwd=None, **variables):
    """With both streams in one, as a terminal shows them."""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | variables
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    return subprocess.run(command, cwd=cwd, env=environment, encoding="utf-8", **streams)


def run(*command, cwd, **variables):
    done = attempt(*command, cwd=cwd, **variables)
    assert done.returncode == 0, done.stdout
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


class Installation(NamedTuple):
    python: Path
    command: Path
    packages: Path

    def reportgen(self, arguments):
        done = attempt(self.command, *arguments, PYTHONIOENCODING="utf-8", PYTHONUNBUFFERED="1")
        return done.returncode, done.stdout


def install(package, folder):
    source, home = folder / "source", folder / "venv"
    source.mkdir()
    venv.create(home, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", {"base": home, "platbase": home})
    # Folders named here come last, and their own .pth files, which point at the checkout, are not read.
    Path(paths["purelib"], "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    python, command = (Path(paths["scripts"], name) for name in ("python", "reportgen"))
    run(python, "-m", "pip", "install", *OFFLINE, "--ignore-installed", package(source), cwd=folder)
    shutil.rmtree(source, ignore_errors=True)
    return Installation(python, command, Path(paths["purelib"]))


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """Each kind of package is installed once, when it is first asked for."""
    return cache(lambda package: install(package, tmp_path_factory.mktemp(package.__name__)))


def pages_of(*patterns):
    found = (path for pattern in patterns for path in sorted(DOCS.glob(pattern)))
    return [path.relative_to(DOCS).as_posix() for path in found if path.name != "README.md"]


ENGLISH = pages_of("install.md", "tutorial.md", "recipes/*.md")
INDONESIAN = pages_of("install-id.md", "tutorial-id.md", "resep/*.md")
each_package = pytest.mark.parametrize("package", [wheel, pytest.param(git_url, marks=needs("git"))])


@each_package
def test_new_and_build_give_a_pdf_once_installed(tmp_path, installed, package):
    python, command, packages = installed(package)
    where = "from reportgen.base.resources import shipped; print(shipped('content'))"
    content = Path(run(python, "-c", where, cwd=tmp_path))
    assert content == (packages / "reportgen" / "content").resolve()
    assert {path.name for path in content.iterdir()} == {path.name for path in CONTENT.iterdir()}
    assert run(command, "--version", cwd=tmp_path) == f"reportgen {reportgen.__version__}"

    # Only the installed copy has this line, so the PDF shows which copy the command ran.
    chapter = next(path for path in (content / "starter").glob("*.md") if path.name != "README.md")
    shipped = chapter.read_bytes()
    try:
        chapter.write_bytes(shipped + b"\n\nSalinan terpasang.\n")
        run(command, "new", "skripsi", cwd=tmp_path, PYTHONIOENCODING="ascii")
    finally:
        chapter.write_bytes(shipped)
    run(command, "build", "skripsi", cwd=tmp_path, PYTHONIOENCODING="ascii")
    assert "Salinan terpasang" in "".join(pdf_pages(tmp_path / "build" / "skripsi" / "report.pdf"))


@each_package
def test_the_package_holds_its_licence_and_notices(installed, package):
    (folder,) = installed(package).packages.glob("reportgen-*.dist-info")
    assert Distribution.at(folder).metadata["License-Expression"] == "MIT"
    for name in ("LICENSE", "NOTICES.md"):
        assert (folder / "licenses" / name).read_bytes() == (ROOT / name).read_bytes()


@pytest.mark.parametrize(
    ("package", "page"),
    [
        *(pytest.param(wheel, page) for page in ENGLISH),
        *(pytest.param(git_url, page, marks=needs("git")) for page in INDONESIAN),
    ],
)
def test_a_beginner_can_follow_the_page_once_installed(tmp_path, installed, package, page):
    pictures = Reader(DOCS / page, tmp_path, installed(package).reportgen).follow()
    assert pictures
    assert [picture.path.name for picture in pictures if not is_current(picture)] == []


def test_both_languages_have_every_page():
    assert len(ENGLISH) == len(INDONESIAN) > 2
