"""Each project is built once for each output, and read back as a reader would see it."""

import re
import shutil
import subprocess
import unicodedata
from dataclasses import dataclass
from functools import cache, cached_property
from html.parser import HTMLParser
from pathlib import Path

import pytest

from reportgen.builder import build

from support import CONTENT, EVERYTHING, needs, pdf_pages

SETTINGS = """
chapters: [bab.md]
first_chapter: 4
first_page: 57
front: [contents]
headings: letters
captions: {table: below, figure: above}
page_numbers: bottom-right
paper: F4
margins: {top: 3 cm, left: 5 cm, bottom: 2.5 cm, right: 2 cm}
font_size: 11 pt
"""
CHAPTER = """
# Satu

## Bagian

#### Lompat

### Anak

![Lambang](logo.svg){width=20%}

Sesudah gambar.

{% set columns = ["Nama"] %}{% for i in range(20) %}{% do columns.append("Kolom" ~ i) %}{% endfor %}
{{ table([["Awal"] + range(1000, 1020) | list], columns, caption="Lebar") }}

# Dua

Akhir.
"""
ENGINES = ["typst", pytest.param("latex", marks=needs("pdflatex")), "weasyprint"]
PAGED = [*ENGINES, pytest.param("word", marks=needs("soffice"))]


def pytest_generate_tests(metafunc):
    """An argument named here runs its test for each of these outputs or styles."""
    choices = {
        "engine": ENGINES,
        "paged": PAGED,
        "output": [*PAGED, "html"],
        "style": ["thesis", "consultant"],
    }
    for name, values in choices.items():
        if name in metafunc.fixturenames:
            metafunc.parametrize(name, values)


class MainText(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.pieces = []
        self.feed(page[page.index("<main") : page.index("</main>")])

    def handle_starttag(self, tag, attributes):
        if tag == "li":
            self.pieces.append(re.search(r"'(.*?)\\", dict(attributes)["style"])[1])

    def handle_data(self, data):
        self.pieces.append(data)


@dataclass
class Built:
    path: Path
    record: dict

    @staticmethod
    def squash(text):
        """Outputs differ in spaces, line ends and how they encode capitals."""
        return re.sub(r"[\s\u200b]", "", unicodedata.normalize("NFKC", text)).casefold()

    @cached_property
    def pieces(self):
        if self.path.suffix == ".html":
            return MainText(self.path.read_text(encoding="utf-8")).pieces
        return pdf_pages(self.path)

    @cached_property
    def text(self):
        return self.squash("".join(self.pieces))

    def missing(self, texts):
        """The first of `texts` that does not follow those before it."""
        position = 0
        for text in texts:
            position = self.text.find(self.squash(text), position)
            if position < 0:
                return text
            position += len(self.squash(text))
        return None

    def pages_with(self, text):
        return [index for index, page in enumerate(self.pieces) if self.squash(text) in self.squash(page)]


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """`built(project, output)`: `word` is the `docx` as LibreOffice lays it out."""
    root = tmp_path_factory.mktemp("outputs")
    for name in ("thesis", "consultant", "settings"):
        shutil.copytree(EVERYTHING, root / name)
    with (root / "consultant" / "report.yaml").open("a", encoding="utf-8") as settings:
        settings.write("\nstyle: consultant\nlanguage: en\ndraft: true\n")
    for name in ("starter", "office-frame"):
        shutil.copytree(CONTENT / name, root / name)
    (root / "settings" / "report.yaml").write_text(SETTINGS)
    (root / "settings" / "bab.md").write_text(CHAPTER)

    @cache
    def make(name, output):
        folder = root / f"{name}-{output}"
        if output == "word":
            docx = make(name, "docx")
            profile = f"-env:UserInstallation={(root / 'profile').as_uri()}"
            command = ["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", folder, docx.path]
            subprocess.run(command, check=True, capture_output=True)
            return Built(folder / "report.pdf", docx.record)
        kind, engine = (output, "typst") if output in ("html", "docx") else ("pdf", output)
        return Built(
            folder / f"report.{kind}", build(root / name, folder, formats=[kind], engine=engine).record
        )

    return make
