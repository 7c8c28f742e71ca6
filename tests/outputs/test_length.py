"""How long a member is, and how its pages are filled."""

import pdfplumber
import pytest

from reportgen import build

from support import CONTENT, pdf_pages

COMMON = 'fy="420 MPa", cover="40 mm"'
BEAM = f'sni.beam(name="B1", bar="16 mm", stirrup="10 mm", fyt="280 MPa", fc="25 MPa", Vu="120 kN", {COMMON}'
COLUMN = f'sni.column(name="K1", tie="10 mm", {COMMON}'
MEMBERS = {
    "beam": f'{BEAM}, b="300 mm", h="500 mm", Mu_pos="95 kNm", Mu_neg="140 kNm")',
    "two rows": f'{BEAM}, b="250 mm", h="500 mm", span="6 m", Mu_pos="115 kNm", Mu_neg="160 kNm")',
    "two rows twice": f'{BEAM}, b="250 mm", h="600 mm", Mu_pos="200 kNm", Mu_neg="240 kNm")',
    "column": f'{COLUMN}, b="400 mm", h="400 mm", bar="19 mm", fc="25 MPa", Pu="900 kN", Mu="170 kNm")',
    "six rows": f'{COLUMN}, b="600 mm", h="600 mm", bars="20D22", fc="35 MPa", Pu="3000 kN", Mu="500 kNm")',
    "eight rows": f'{COLUMN}, b="600 mm", h="600 mm", bar="D22", fc="30 MPa", Pu="3000 kN", Mu="850 kNm")',
}
# The most pages, and the size of type in which they must be met.
LIMITS = {"thesis": (6, 12), "consultant": (3, 10.5)}


def pdf_of(project, chapter, settings, engine="typst", files=None):
    folder = project(chapter, settings, files)
    build(folder, folder / "out", formats=["pdf"], engine=engine)
    return folder / "out" / "report.pdf"


def member_pdf(project, member, style, engine="typst", language="id"):
    settings = f"style: {style}\nlanguage: {language}\nfront: []"
    return pdf_of(project, f"# Elemen\n\n{{{{ {MEMBERS[member]} }}}}", settings, engine)


@pytest.mark.parametrize("language", ["id", "en"])
@pytest.mark.parametrize("member", MEMBERS)
def test_a_member_keeps_to_its_pages(project, member, style, language):
    most, size = LIMITS[style]
    with pdfplumber.open(member_pdf(project, member, style, language=language)) as pdf:
        assert len(pdf.pages) <= most
        signs = [char["size"] for page in pdf.pages for char in page.chars if char["text"] == "="]
    assert sorted(signs)[len(signs) // 2] == pytest.approx(size)


@pytest.mark.parametrize("member", ["beam", "column"])
def test_every_engine_meets_the_limits(project, member, style, engine):
    assert len(pdf_pages(member_pdf(project, member, style, engine))) <= LIMITS[style][0]


def test_a_consultants_step_has_label_working_and_clause_side_by_side(project, engine):
    with pdfplumber.open(member_pdf(project, "beam", "consultant", engine, "en")) as pdf:
        page = next(page for page in pdf.pages if page.search("Clear ?gap"))
        label, working, clause = (page.search(text)[0] for text in ("Clear ?gap", "max", "25.2.1"))
    assert label["x1"] < working["x0"] < clause["x0"]
    assert abs(label["top"] - working["top"]) < 4
    assert abs(label["top"] - clause["top"]) < 4


def test_given_values_share_one_grid_and_no_label_wraps(project, style, engine):
    long = "A label that is much too long for the column of labels"
    chapter = f"# A\n\n```calc\nb = 1 m # Width\nh_max = 2 m # {long}\n```\n\n"
    chapter += "Text.\n\n```calc\nq = 3 m # Load width\n```"
    with pdfplumber.open(pdf_of(project, chapter, f"style: {style}\nfront: []", engine)) as pdf:
        signs = [char["x0"] for char in pdf.pages[0].chars if char["text"] == "="]
        assert long in pdf.pages[0].extract_text(x_tolerance=1.5)
    assert len(signs) == 3
    assert max(signs) - min(signs) < 0.5


def test_a_label_is_nearer_to_its_own_step_and_never_ends_a_page(project, engine):
    steps = "".join(f"y_{n} = {n}*x # Label {'number ' * (n % 3)}{n}\n" for n in range(1, 70))
    with pdfplumber.open(
        pdf_of(project, f"# A\n\n```calc\nx = 2 m\n{steps}```", "page_numbers: none", engine)
    ) as pdf:
        for page in pdf.pages:
            signs = [char["top"] for char in page.chars if char["text"] == "="]
            for label in page.search("Label"):
                below = min(top - label["top"] for top in signs if top > label["top"])
                assert all(label["top"] - top > below + 1 for top in signs if top < label["top"])


FIGURE = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="380"><rect width="300" height="380"/></svg>'
)


def around_a_figure(lines_before):
    before, after = (
        "\n\n".join(f"{word} {n}." for n in range(count))
        for word, count in (("Before", lines_before), ("After", 40))
    )
    return f"# A\n\n{before}\n\n![Tall](f.svg){{width=10cm}}\n\n{after}"


def test_text_fills_the_page_that_a_figure_does_not_fit(project):
    first, second, *_ = pdf_pages(pdf_of(project, around_a_figure(12), "", files={"f.svg": FIGURE}))
    assert "After 10." in first
    assert second.index("Gambar 1.1") < second.index("After")


def test_figures_keep_their_order(project):
    sizes = [9, 4, 11, 6, 3, 10, 8, 5, 12, 4, 7, 9]
    parts = (f"![F](f.svg){{width={size}cm}}\n\n" + "Text.\n\n" * (size * 7 % 11) for size in sizes)
    with pdfplumber.open(
        pdf_of(project, "# A\n\nText.\n\n" + "".join(parts), "", files={"f.svg": FIGURE})
    ) as pdf:
        found = [each["groups"][0] for page in pdf.pages for each in page.search(r"Gambar 1\.(\d+)")]
    assert found == [str(number) for number in range(1, 13)]


def test_a_figure_that_fits_stays_where_it_is(project):
    with pdfplumber.open(pdf_of(project, around_a_figure(3), "", files={"f.svg": FIGURE})) as pdf:
        tops = [pdf.pages[0].search(text)[0]["top"] for text in ("Before 2", "Gambar", "After 0")]
    assert tops == sorted(tops)


def test_the_design_basis_follows_by_page_three_however_many_members(project):
    block = "```calc case: M{{ n }}\ncheck {{ n }} <= 118 # A fairly long label\n```"
    chapter = "# A\n\n{% for n in range(120) %}\n" + block + "\n{% endfor %}"
    settings = "style: consultant\nlanguage: en\nbasis: basis.md"
    pages = pdf_pages(pdf_of(project, chapter, settings, files={"basis.md": "The basis itself."}))
    assert "The basis itself." in "".join(pages[:3])
    assert pages[1].index("M119") < pages[1].index("M0")
    assert "M118" in "".join(pages[:6])


def test_the_office_frames_summary_and_basis_take_one_page(tmp_path):
    build(CONTENT / "office-frame", tmp_path, formats=["pdf"])
    pages = pdf_pages(tmp_path / "report.pdf")
    assert "Summary of Checks" in pages[1]
    assert "Standards used" in pages[1]


def test_a_long_label_stays_with_its_value(project, engine):
    long = "Label that is much too long for the column in which labels stand"
    steps = "".join(f"x_{n} = {n} m # {long if n % 3 else 'Short'}\n" for n in range(1, 150))
    pages = pdf_pages(pdf_of(project, f"```calc\n{steps}```", "page_numbers: none", engine))
    assert len(pages) > 4
    assert [page for page in pages if page.strip().endswith("stand")] == []


def test_a_consultants_inputs_stand_two_abreast(project, engine):
    with pdfplumber.open(member_pdf(project, "beam", "consultant", engine, "en")) as pdf:
        width, depth, cover = (pdf.pages[0].search(text)[0] for text in ("Width", "Depth", "Cover +t"))
    assert abs(width["top"] - depth["top"]) < 2
    assert cover["top"] > width["bottom"] - 2
    assert cover["x0"] == pytest.approx(width["x0"], abs=0.5)


def test_a_figure_stays_in_its_chapter(project):
    before = "\n\n".join(f"Before {n}." for n in range(25))
    chapter = f"# A\n\n{before}\n\n![Tall](f.svg){{width=10cm}}\n\n# Second\n\nAfter."
    text = "".join(
        pdf_pages(pdf_of(project, chapter, "style: consultant\nfront: []", files={"f.svg": FIGURE}))
    )
    assert text.index("Gambar 1.1") < text.index("Second")


def test_no_row_of_a_table_stands_alone_on_a_page(project):
    rows = "".join(f"| Row{n} |\n" for n in range(12))
    parts = (f"# A{count}\n\n" + "Text.\n\n" * count + f"| Head |\n|---|\n{rows}" for count in range(16, 30))
    counts = [page.count("Row") for page in pdf_pages(pdf_of(project, "\n".join(parts), ""))]
    assert {2, 10} <= set(counts)
    assert 1 not in counts
