"""Fonts, the title block, and what a PDF says of itself."""

import shutil

import pdfplumber
import pypdfium2
import pytest

from reportgen import build
from reportgen.base.fonts import shipped_fonts

from support import EVERYTHING, ROOT, pdf_pages

BEAM = (
    'sni.beam(name="B9", b="300 mm", h="500 mm", bar="16 mm", stirrup="D10", Mu="95 kNm", Vu="120 kN", '
    'fc="25 MPa", fy="420 MPa", cover="40 mm")'
)
RELEASED = ROOT / "tests" / "projects" / "released-templates"


def built_from(project, chapter, settings="", files=None, **options):
    folder = project(chapter, settings, files)
    return build(folder, folder / "out", **{"formats": ["pdf"]} | options), folder / "out" / "report.pdf"


def test_a_character_that_the_font_lacks_is_a_warning_and_its_code(project, engine):
    report, pdf = built_from(project, "# A\n\nPlain φ ≥ ².\n\nThis 漢 and $漢$.", engine=engine)
    (warning,) = report.warnings
    assert (str(warning.source), "U+6F22" in warning.message) == ("bab.md:5", True)
    assert "".join(pdf_pages(pdf)).replace(" ", "").count("[U+6F22]") == 2


def test_a_lacking_character_in_data_names_the_data_file(project):
    report, _ = built_from(project, "{{ table(data.x) }}", files={"data/x.csv": "name,b\nA,1\n漢,2\n"})
    assert [str(warning.source) for warning in report.warnings] == ["data/x.csv:3"]


def test_a_lacking_character_in_a_figure_is_a_warning(project):
    report, _ = built_from(project, '{{ plot("2*x", start="0", end="1", y_label="漢") }}', formats=["html"])
    assert ["U+6F22" in warning.message for warning in report.warnings] == [True]


def test_a_sign_of_a_private_font_is_a_warning_in_every_output(project):
    report, pdf = built_from(project, "Tick \uf0fc.", formats=["html", "docx"])
    assert ["U+F0FC" in warning.message for warning in report.warnings] == [True]
    assert "Tick [U+F0FC]." in pdf.with_suffix(".html").read_text(encoding="utf-8")


def test_characters_that_a_font_has_get_no_warning(project):
    report, pdf = built_from(project, "Ж ⌀ ✓ ‰ ☃ Ŵ", formats=["pdf", "html", "tex", "docx"])
    assert report.warnings == []
    assert "Ж⌀✓‰☃Ŵ" in pdf_pages(pdf)[0].replace(" ", "")


def test_a_font_of_the_project_supplies_what_ours_lack(project):
    font = (shipped_fonts() / "STIXNonUni.ttf").read_bytes()
    report, _ = built_from(project, "A \ue10f.", files={"fonts/own.ttf": font})
    assert report.warnings == []


@pytest.mark.parametrize(("setting", "face"), [("", "STIXGeneral"), ("font: DejaVu Sans", "DejaVuSans")])
def test_letters_and_digits_of_math_are_in_the_texts_face(project, setting, face):
    _, pdf = built_from(project, "```calc\nrho = 2\nq = 3*rho\n```", setting)
    with pdfplumber.open(pdf) as opened:
        fonts = {char["text"]: char["fontname"] for char in opened.pages[0].chars}
    assert all(face in fonts[sign] for sign in "qρ3")
    assert "Italic" in fonts["q"] or "Oblique" in fonts["q"]


@pytest.mark.parametrize(
    "math", ["```calc\nx = (7/3)/(1 + 7/3)\n```", r"$$\frac{\frac{7}{3}}{1 + \frac{7}{3}}$$"]
)
def test_a_fraction_in_a_fraction_keeps_its_size(project, engine, math):
    _, pdf = built_from(project, math, engine=engine)
    with pdfplumber.open(pdf) as opened:
        sizes = [char["size"] for char in opened.pages[0].chars if char["text"] == "7"]
    assert len(sizes) >= 2
    assert min(sizes) > 11.5


def test_long_names_stay_in_the_title_block(project, engine):
    name = "Directorate of Examples and Made-up Works of the Second Region of Nowhere in Particular"
    fields = f"company: {name}, project: {name} {name}, client: {name}, prepared: {name}, number: {'X' * 40}"
    settings = f"style: consultant\nlanguage: en\nfront: []\ndocument: {{{fields}}}"
    _, pdf = built_from(project, "# Heading\n\nText.", settings, engine=engine)
    with pdfplumber.open(pdf) as opened:
        page = opened.pages[0]
        heading = page.search("Heading")[0]["top"]
        left, top = min(edge["x0"] for edge in page.edges), min(edge["top"] for edge in page.edges)
        right, bottom = max(edge["x1"] for edge in page.edges), max(edge["bottom"] for edge in page.edges)
        names = [char for char in page.chars if char["size"] < 9 and char["text"].strip("\u200b ")]
    assert 20 < top < bottom < heading
    assert all(
        left < char["x0"] and char["x1"] < right and top < char["bottom"] < bottom + 2 for char in names
    )


@pytest.mark.parametrize(
    ("setting", "author"), [("author: Nama", "Nama"), ("document: {company: PT Contoh}", "PT Contoh")]
)
def test_a_pdf_names_its_author_or_company(project, engine, setting, author):
    _, pdf = built_from(project, "Text.", setting, engine=engine)
    with pypdfium2.PdfDocument(pdf) as opened:
        assert opened.get_metadata_value("Author") == author


@pytest.mark.parametrize("asked", [True, False])
def test_pdf_a_on_request(project, engine, asked):
    _, pdf = built_from(project, "Text $x^2$.", f"pdf_a: {str(asked).lower()}", engine=engine)
    with pdfplumber.open(pdf) as opened:
        catalog = opened.doc.catalog
        metadata = catalog["Metadata"].resolve().get_data() if "Metadata" in catalog else b""
    assert ("OutputIntents" in catalog, b"pdfaid:part" in metadata) == (asked, asked)


def test_pdf_a_with_a_projects_own_template(project):
    files = {"templates/typst/elements.typ": (ROOT / "templates/typst/elements.typ").read_bytes()}
    _, pdf = built_from(project, "Text.", "pdf_a: true", files)
    assert b"pdfaid:part" in pdf.read_bytes()


@pytest.mark.parametrize("kept", ["*", "blocks.*", "[eps]*"], ids=["all", "blocks", "looks"])
def test_the_templates_of_the_first_release_still_build(tmp_path, engine, style, kept):
    folder = shutil.copytree(EVERYTHING, tmp_path / "project")
    kind = {"weasyprint": "html"}.get(engine, engine)
    with (folder / "report.yaml").open("a", encoding="utf-8") as settings:
        settings.write(f"\nstyle: {style}\n")
    with (folder / "bab3.md").open("a", encoding="utf-8") as chapter:
        chapter.write(f"\n\n{{{{ {BEAM} }}}}\n")
    for path in (RELEASED / kind).glob(kept):
        (folder / "templates" / kind).mkdir(parents=True, exist_ok=True)
        shutil.copy(path, folder / "templates" / kind)
    formats = ["pdf", "html"] if kind == "html" else ["pdf"]
    build(folder, tmp_path / "out", formats=formats, engine=engine, trust_templates=True)
    text = " ".join(" ".join(pdf_pages(tmp_path / "out" / "report.pdf")).split())
    assert [words for words in ("Beban terfaktor", "Catatan kaki", "Kesimpulan") if words not in text] == []


def test_lines_are_broken_for_a_wide_face(project, style):
    settings = f"style: {style}\nfront: []\nfont: DejaVu Serif\nmargins: {{right: 2 cm}}"
    _, pdf = built_from(project, f"{{{{ {BEAM} }}}}", settings)
    with pdfplumber.open(pdf) as opened:
        right = max(char["x1"] for page in opened.pages for char in page.chars if char["text"].strip())
        assert right < opened.pages[0].width - 2 * 72 / 2.54 + 1


def test_a_line_may_break_inside_floor_brackets(project, engine):
    terms = " + ".join(["1234.5*x"] * 12)
    _, pdf = built_from(project, f"```calc\nx = 2\nn = floor({terms})\n```", engine=engine)
    assert "29628" in "".join(pdf_pages(pdf)[0].split())


def test_symbols_as_variables_give_the_same_pdf_as_symbols_spelled_out(project, monkeypatch):
    math = (
        r"\sum_{i=1}^{n} \bar{x}_i \hat{f} \mathbf{K} f'_c \quad -\sqrt[3]{\frac{a/b}{f}} \pm \sin\theta"
        r" \begin{pmatrix} a_{11} & -f \\ \Delta & \text{rg0} \end{pmatrix} \int_0^L |M| \, dx \leq \vec{v}"
    )
    chapter = f"# A\n\nrg0 ${math}$\n\n$${math}$$\n\n{{{{ {BEAM} }}}}"
    report, pdf = built_from(project, chapter)
    with_variables = pdf.read_bytes()
    monkeypatch.setattr("reportgen.notation.typst.Variables.name_of", lambda _, source: source)
    build(pdf.parents[1], pdf.parent, formats=["pdf"])
    assert report.warnings == []
    assert pdf.read_bytes() == with_variables
