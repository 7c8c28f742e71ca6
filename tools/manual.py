"""Follows a page of the manual from top to bottom, as its reader would. docs/source.md lists the fences."""

import io
import re
import shlex
import subprocess
from collections.abc import Callable, Iterator, Sequence
from contextlib import chdir, redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
CHAPTER = "bab.md"
# Gives the exit status of `reportgen` with these arguments, and all that it printed.
Command = Callable[[Sequence[str]], tuple[int, str]]

FENCE = re.compile(r"^(?P<ticks>`{3,})(?P<kind>\w*)(?P<info>[^\n`]*)\n(?P<text>.*?)^(?P=ticks)$", re.M | re.S)
_PICTURE = r'^!\[[^\]\n]*\]\((?P<picture>[^ )]*pictures/[^ )]+)(?: "(?P<title>[^"\n]*)")?\)'
_PART = re.compile(f"{FENCE.pattern}|{_PICTURE}", re.M | re.S)


class Picture(NamedTuple):
    """A picture of the manual, and the page of a PDF that it shows, counted from 1."""

    path: Path
    pdf: bytes
    page: int


class NotAsWritten(AssertionError):
    """The manual says one thing, and reportgen does another."""


def pages() -> list[Path]:
    """But for the reference, which is made from the library's files."""
    return sorted(path for path in DOCS.rglob("*.md") if path.name != "reference.md")


def in_this_process(arguments: Sequence[str]) -> tuple[int, str]:
    from reportgen.cli import main

    screen = io.TextIOWrapper(printed := io.BytesIO(), encoding="utf-8", write_through=True)
    with redirect_stdout(screen), redirect_stderr(screen):
        try:
            status = main(arguments)
        except SystemExit as ending:
            status = int(ending.code or 0)
    return status, printed.getvalue().decode()


class Reader:
    """Works in `folder`, which starts empty."""

    def __init__(self, page: Path, folder: Path, command: Command = in_this_process) -> None:
        self._page, self._folder, self._command = page, folder, command
        self._chapter = ""
        self._is_built = True
        # What the last commands, mistake or Python example printed.
        self._printed = ""

    def follow(self) -> list[Picture]:
        with chdir(self._folder):
            pictures = list(self._parts())
            if not self._is_built:
                self._build()
        return pictures

    def _parts(self) -> Iterator[Picture]:
        for part in _PART.finditer(self._page.read_text(encoding="utf-8")):
            if part["picture"]:
                yield self._picture(part["picture"], part["title"] or "")
            else:
                self._fence(part["kind"], part["info"].strip(), part["text"])

    def _fence(self, kind: str, info: str, text: str) -> None:
        key, _, value = info.partition("=")
        match kind, key:
            case _, "title":
                self._write(value, text)
            case _, "append":
                self._write(value, f"{Path(value).read_text(encoding='utf-8')}\n{text}")
            case "diff", "edit":
                self._edit(value, text)
            case "calc" | "markdown", "mistake":
                self._mistake(f"```calc\n{text}```\n" if kind == "calc" else text)
            case "calc", _:
                self._add(f"```calc {info}\n{text}```\n")
            case "markdown", "":
                self._add(text)
            case "sh", "" | "status":
                self._printed = "".join(self._run(line, int(value or 0)) for line in text.splitlines())
            case "python", "":
                with redirect_stdout(printed := io.StringIO()):
                    exec(text, {})
                self._printed = printed.getvalue()
            case _, "output":
                self._require(text, self._printed)
            case _, "from":
                self._require(text, Path(value).read_text(encoding="utf-8"))
            case _, "setup" | "sketch":
                pass
            case _:
                raise NotAsWritten(f"{self._page.name}: nothing runs the fence `{kind} {info}`")

    def _write(self, name: str, text: str) -> None:
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")

    def _edit(self, name: str, diff: str) -> None:
        """Lines with `-` give way to those with `+`; the others say where."""
        lines = diff.splitlines(keepends=True)
        old, new = ("".join(line[1:] or "\n" for line in lines if line[0] != sign) for sign in "+-")
        text = Path(name).read_text(encoding="utf-8")
        if text.count(old) != 1:
            raise NotAsWritten(f"{self._page.name}: {name} has these lines {text.count(old)} times:\n{old}")
        self._write(name, text.replace(old, new))

    def _add(self, markdown: str) -> None:
        self._chapter += f"{markdown}\n"
        self._write_project(self._chapter)
        self._is_built = False

    def _write_project(self, chapter: str) -> None:
        self._write(CHAPTER, chapter)
        if not Path("report.yaml").exists():
            self._write("report.yaml", f"chapters: [{CHAPTER}]\n")

    def _mistake(self, markdown: str) -> None:
        """It stands alone in the chapter, and must be spoken of."""
        self._write_project(markdown)
        status, self._printed = self._command(["check", "."])
        if not status and "warning:" not in self._printed:
            raise NotAsWritten(f"{self._page.name}: nothing is said of this mistake:\n{markdown}")
        self._write_project(self._chapter)

    def _build(self) -> None:
        status, printed = self._command(["build", ".", "-o", "build"])
        if status or "warning:" in printed:
            raise NotAsWritten(f"{self._page.name}: the examples give exit status {status}:\n{printed}")
        self._is_built = True

    def _run(self, line: str, expected: int) -> str:
        program, *arguments = shlex.split(line, comments=True)
        if program == "reportgen":
            status, printed = self._command(arguments)
        elif program == "git":
            author = ("-c", "user.name=Reader", "-c", "user.email=reader@example.org")
            done = subprocess.run(["git", *author, *arguments], capture_output=True, text=True)
            status, printed = done.returncode, done.stdout + done.stderr
        else:
            raise NotAsWritten(f"{self._page.name}: `{program}` is not there on every system")
        if status != expected:
            raise NotAsWritten(f"{self._page.name}: `{line}` gives exit status {status}:\n{printed}")
        return printed

    def _require(self, quoted: str, whole: str) -> None:
        """The quoted lines come in this order. Spacing is free, and `...` stands for what is left out."""
        rest = " ".join(whole.replace("\\", "/").split())
        for piece in re.split(r"\n|\.\.\.", quoted.replace("\\", "/")):
            if wanted := " ".join(piece.split()):
                _, found, rest = rest.partition(wanted)
                if not found:
                    raise NotAsWritten(f"{self._page.name}: `{wanted}` is not in:\n{whole[:4000]}")

    def _picture(self, name: str, title: str) -> Picture:
        """Its title may name a PDF and a page, as in `build/skripsi/report.pdf, page 2`."""
        pdf, page = re.search(r"\S+\.pdf", title), re.search(r"(?:page|halaman) (\d+)", title)
        if not pdf:
            self._build()
        content = Path(pdf[0] if pdf else "build/report.pdf").read_bytes()
        return Picture((self._page.parent / name).resolve(), content, int(page[1]) if page else 1)
