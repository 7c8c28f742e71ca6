"""Fragments, overridden templates, fonts, and engines that are not installed."""

import io
import shutil
import subprocess
import sys

import pdfplumber
import pytest
from fontTools.ttLib import TTFont

from reportgen.base.fonts import shipped_fonts
from reportgen.builder import build

from support import EVERYTHING, ROOT, needs, pdf_pages

CAMPUS = r"""\documentclass{report}
\usepackage[T1]{fontenc} \usepackage{amsmath,amssymb,array,graphicx,longtable}
\begin{document}
\chapter{Pendahuluan}
\input{chapter-3} \input{chapter-4} \appendix \input{appendix-A}
\end{document}
"""
# Makes the system's libraries unloadable, as on a computer without Pango.
WITHOUT_PANGO = """
import sys, cffi
def dlopen(self, name, flags=0):
    raise OSError(f"cannot load library {name}")
cffi.FFI.dlopen = dlopen
from reportgen.cli import main
print(main([*sys.argv[1:], "-f", "html"]), main([*sys.argv[1:], "-f", "pdf"]))
"""


def pdf_of(folder, engine):
    build(folder, folder.parent / "out", formats=["pdf"], engine=engine)
    return folder.parent / "out" / "report.pdf"


@needs("pdflatex")
def test_fragments_take_the_numbers_of_a_campus_class(tmp_path):
    build(EVERYTHING, tmp_path, formats=["tex"], fragments=True)
    (tmp_path / "campus.tex").write_text(CAMPUS)
    for _ in range(2):
        command = ["pdflatex", "-interaction=batchmode", "-halt-on-error", "campus"]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    with pdfplumber.open(tmp_path / "campus.pdf") as pdf:
        text = "".join(char["text"] for page in pdf.pages for char in page.chars)
    assert "2.1Pembebanan" in text
    assert "Table3.2:Lapisanlantai" in text
    assert "melengkapiPersamaan2.2" in text


def test_without_pdflatex(project, cli, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    arguments = ("build", project("Teks."), "-o", tmp_path / "out", "--engine", "latex", "-f")
    outcome = cli(*arguments, "pdf")
    assert outcome.status == 2
    assert "needs pdflatex" in outcome.err and "apt install" in outcome.err
    assert cli(*arguments, "tex").status == 0


def test_without_pango(project, tmp_path):
    arguments = ["build", project("Teks."), "-o", tmp_path / "out", "--engine", "weasyprint"]
    done = subprocess.run([sys.executable, "-c", WITHOUT_PANGO, *arguments], capture_output=True, text=True)
    assert done.stdout.split()[-2:] == ["0", "2"]
    assert all(advice in done.stderr for advice in ("apt install", "brew install", "MSYS2"))
    assert "courtbouillon" not in done.stdout + done.stderr and "Traceback" not in done.stderr


def test_a_project_overrides_one_template_and_keeps_the_rest(project, engine):
    name, old, new = {
        "typst": ("typst/report.typ", "<< blocks.all(doc.body) >>", "<< blocks.all(doc.body) >>\nKampus"),
        "latex": ("latex/report.tex", r"\end{document}", r"Kampus \end{document}"),
        "weasyprint": ("html/print.html", "</section>", "Kampus</section>"),
    }[engine]
    template = (ROOT / "templates" / name).read_text(encoding="utf-8").replace(old, new)
    (page,) = pdf_pages(pdf_of(project("# Judul\n\n$x^2$", files={f"templates/{name}": template}), engine))
    assert "BAB I" in page and "Kampus" in page


def test_our_templates_run_in_the_sandbox_that_an_override_brings(tmp_path, style):
    folder = shutil.copytree(EVERYTHING, tmp_path / "project")
    with (folder / "report.yaml").open("a", encoding="utf-8") as settings:
        settings.write(f"\nstyle: {style}\ndraft: true\n")

    def outputs(name):
        return [
            file.read_bytes() for file in build(folder, tmp_path / name, formats=["pdf", "tex", "html"]).files
        ]

    ours = outputs("ours")
    for name in ("typst/page.typ", "latex/page.tex", "html/style.css"):
        (folder / "templates" / name).parent.mkdir(parents=True)
        shutil.copy(ROOT / "templates" / name, folder / "templates" / name)
    assert outputs("copied") == ours


def test_custom_css_reaches_the_pdf(project):
    css = "@page { @bottom-left { content: 'Bab: ' string(chapter) } }"
    (page,) = pdf_pages(pdf_of(project("# Judul", files={"templates/html/custom.css": css}), "weasyprint"))
    assert "Bab: BAB I Judul" in page


def test_css_cannot_load_a_file(project, cli, tmp_path):
    secret = tmp_path / "outside.css"
    secret.write_text("body::after { content: 'outside' }")
    css = f"p {{ background: url({secret.as_uri()}) }}"
    folder = project("Teks.", files={"templates/html/custom.css": css})
    outcome = cli("build", folder, "-o", tmp_path / "out", "-f", "pdf", "--engine", "weasyprint")
    assert outcome.status == 2
    assert "outside.css` is not loaded" in outcome.err


@pytest.mark.parametrize("pdf_engine", ["typst", "weasyprint"])
def test_a_font_in_the_project(project, pdf_engine):
    font, renamed = TTFont(shipped_fonts() / "DejaVuSerif.ttf"), io.BytesIO()
    for name in font["name"].names:
        if name.nameID in (1, 4, 6, 16):
            name.string = "Kampus"
    font.save(renamed)
    folder = project("Teks.", "font: Kampus", {"fonts/huruf kampus.ttf": renamed.getvalue()})
    with pdfplumber.open(pdf_of(folder, pdf_engine)) as pdf:
        assert "Kampus" in next(char["fontname"] for char in pdf.chars if char["text"] == "T")


@pytest.mark.parametrize("pdf_engine", ["typst", "weasyprint"])
def test_a_missing_font_is_an_error(project, cli, tmp_path, pdf_engine):
    folder = project("Teks.", "font: Tiada Huruf")
    outcome = cli("build", folder, "-o", tmp_path / "out", "-f", "pdf", "--engine", pdf_engine)
    assert outcome.status == 2
    assert "the font `Tiada Huruf` is not on this computer" in outcome.err


def test_weasyprint_stacks_a_fraction_and_covers_it_with_its_root(project):
    with pdfplumber.open(pdf_of(project(r"$$ a = \sqrt{\frac{3}{4}} $$"), "weasyprint")) as pdf:
        chars = {char["text"]: char for char in pdf.chars}
        rules = sorted({round(shape["top"]) for shape in [*pdf.rects, *pdf.curves]})
    middle = {text: (char["top"] + char["bottom"]) / 2 for text, char in chars.items()}
    assert chars["3"]["x0"] == pytest.approx(chars["4"]["x0"], abs=0.5)
    assert rules[0] < middle["3"] < middle["="] < middle["4"]
    assert (middle["3"] + middle["4"]) / 2 == pytest.approx(middle["="], abs=1.5)
