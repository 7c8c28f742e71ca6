"""What several test files share."""

import shutil
import unicodedata
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import pytest

ROOT = Path(__file__).parents[1]
CONTENT = ROOT / "content"
EVERYTHING = ROOT / "tests" / "projects" / "everything"


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")


def by_id(record):
    return {step["id"]: step for step in record["steps"]}


def pdf_pages(path):
    """The text of each page, with math letters as plain ones."""
    import pypdfium2

    with pypdfium2.PdfDocument(path) as pdf:
        return [unicodedata.normalize("NFKC", page.get_textpage().get_text_bounded()) for page in pdf]


@contextmanager
def chromium(**options):
    """A page in the system's Chromium; `options` are those of a Playwright context."""
    from playwright.sync_api import sync_playwright

    quiet = [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
    ]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=quiet)
        try:
            yield browser.new_context(**options).new_page()
        finally:
            browser.close()


def printed(step):
    """A step's working as one line of text for each equation."""
    from reportgen.notation.plain import to_plain

    def text(equation):
        return " ".join(
            to_plain(part, step.conventions.numbers) for part in (equation.left, *equation.sides) if part
        )

    return " | ".join(map(text, step.equations()))


def last(text, **settings):
    """The last step of a calc block."""
    from reportgen import Sheet

    return Sheet(**settings).run(text.replace(" && ", "\n"))[-1]


def html_text(path):
    """What a reader sees of the report's body."""
    import lxml.html

    main = lxml.html.fromstring(Path(path).read_text(encoding="utf-8")).find(".//main")
    return " ".join(main.text_content().replace("\u00a0", " ").split(" ")).replace("\n", " ")
