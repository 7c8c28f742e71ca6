"""Footnotes, several references in one bracket, BibTeX as it is written, and signs from Word."""

import lxml.html
import pytest

from reportgen import ReportError, build, check

from support import html_text


@pytest.fixture
def html(project):
    def make(chapter, settings="", files=None):
        folder = project(chapter, settings, files)
        assert build(folder, folder / "out", formats=["html"]).warnings == []
        return folder / "out" / "report.html"

    return make


def text_of(path):
    return " ".join(html_text(path).split())


def test_footnotes_are_numbered_in_reading_order_across_chapters(project):
    files = {
        "a.md": "One[^x] two[^1].\n\n[^1]: Second.\n[^x]: First *note*.",
        "b.md": "Three[^1], again[^1].\n\n[^1]: Third.",
    }
    folder = project(files=files | {"report.yaml": "chapters: [a.md, b.md]"})
    build(folder, folder / "out", formats=["html"])
    assert (
        text_of(folder / "out" / "report.html") == "One1 two2.1 First note.2 Second. Three3, again3.3 Third."
    )


def test_a_footnote_may_quote_values_and_references(html):
    chapter = "```calc\nb = 2*3 m | number: eq:b\n```\n\n"
    chapter += "Text.[^n]\n\n[^n]: It is {{ b }}, by @eq:b.\n\n    And more."
    assert text_of(html(chapter)).endswith("Text.11 It is 6 m, by Persamaan 1.1.And more.")


def test_the_note_of_a_cell_or_a_heading_stands_below_it(html):
    chapter = "# Title[^h]\n\n| a |\n|---|\n| x[^c] |\n\nAfter.\n\n[^h]: Of the title.\n[^c]: Of the cell."
    assert text_of(html(chapter)) == "BAB I Title* * Of the title. a xa a Of the cell. After."


@pytest.mark.parametrize(
    ("chapter", "line", "message"),
    [("Text.\n\nMore.[^a]", 3, "has no text"), ("Text.\n\n[^a]: Note.", 3, "nothing refers to")],
)
def test_half_a_footnote_is_a_warning(project, chapter, line, message):
    (warning,) = check(project(chapter)).warnings
    assert (warning.source.line, message in warning.message) == (line, True)


@pytest.mark.parametrize(
    ("notes", "message"),
    [
        ("[^a]: One.\n[^a]: Two.", "written twice"),
        ("[^a]: See[^a].", "cannot hold another"),
        ("[^a]: - item", "only text"),
    ],
)
def test_a_footnote_that_cannot_be_printed_is_an_error(project, notes, message):
    with pytest.raises(ReportError, match=message):
        check(project(f"Text.[^a]\n\n{notes}"))


def test_rewording_a_footnote_changes_the_records_prose(project):
    assert check(project("Text.[^a]\n\n[^a]: Note.")).record["prose"][0]["text"] == "Text. [Note.]"


TARGETS = "```calc\na = 1 + 1 | number: eq:a\nb = 2*a | number: eq:b\n```\n\n"
TARGETS += "| x |\n|---|\n| 1 |\n\nTable: T {#tbl:t}\n\n"
SOURCE = {"p.bib": "@book{s, author={Contoh, A.}, title={Buku}, year={2020}}"}


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("[@eq:a; @eq:b]", "Equation 1.1 and 1.2"),
        ("[@eq:a, @eq:b]", "Equation 1.1 and 1.2"),
        ("[@s, p. 3, @tbl:t]", "(Contoh, 2020, p. 3) and Table 1.1"),
        ("[@eq:a,@eq:b]", "Equation 1.1 and 1.2"),
        ("[@eq:a, then @tbl:t]", "[Equation 1.1, then Table 1.1]"),
        ("Equation [@eq:a; @eq:b]", "Equation 1.1 and 1.2"),
        ("[@eq:a; @eq:b; @tbl:t]", "Equation 1.1, 1.2 and Table 1.1"),
        ("[@tbl:t, row 2]", "Table 1.1, row 2"),
        ("[@eq:a; @s, p. 3]", "Equation 1.1 and (Contoh, 2020, p. 3)"),
    ],
)
def test_several_references_in_one_bracket(html, written, printed):
    assert f"See {printed}." in text_of(
        html(f"{TARGETS}See {written}.", "language: en\nbibliography: p.bib", SOURCE)
    )


def test_an_unknown_id_in_a_bracket_is_named(project):
    with pytest.raises(ReportError, match="nothing has the id `eq:c`"):
        check(project(f"{TARGETS}See [@eq:a; @eq:c]."))


@pytest.mark.parametrize(
    ("entry", "cited", "listed"),
    [
        (
            "book{a, author={Contoh, A. and others}, title={T}",
            "Contoh dkk.",
            "Contoh, A. dkk. (2020). <em>T</em>.",
        ),
        (
            "book{a, author={Satu and Dua and others}, title={T}",
            "Satu dkk.",
            "Satu, Dua dkk. (2020). <em>T</em>.",
        ),
        ("misc{a, title={Peraturan Beton}", "Peraturan Beton", "<em>Peraturan Beton</em>. (2020)."),
        (
            "mastersthesis{a, author={A}, title={T}, type={Skripsi}, school={U}",
            "A",
            "A (2020). <em>T</em>. Skripsi. U.",
        ),
        ("phdthesis{a, author={A}, title={T}, school={U}", "A", "A (2020). <em>T</em>. Disertasi. U."),
        (
            r"article{a, author={A}, title={Uji {\it push} \textbf{b} M{\"u}ller 5\%}, journal={J}",
            "A",
            "A (2020). Uji <em>push</em> <strong>b</strong> Müller 5%. <em>J</em>.",
        ),
        (
            r"book{a, author={A}, title={Uji \emph{push} lagi}",
            "A",
            "A (2020). <em>Uji </em>push<em> lagi</em>.",
        ),
        (
            r"article{a, author={A}, title={Mutu $x$ \$5}, journal={J}",
            "A",
            "A (2020). Mutu <math><mi>x</mi></math> $5. <em>J</em>.",
        ),
    ],
)
def test_bibtex_as_people_write_it(html, entry, cited, listed):
    path = html("[@a]", "bibliography: p.bib", {"p.bib": f"@{entry}, year={{2020}}}}"})
    assert text_of(path).startswith(f"({cited}, 2020)")
    (source,) = lxml.html.fromstring(path.read_text(encoding="utf-8")).find_class("source")
    assert lxml.html.tostring(source, encoding="unicode").strip() == f'<p class="source">{listed}</p>'


@pytest.mark.parametrize("others", ["others", "Others", "et al.", "dkk."])
def test_others_in_english_and_by_number(html, others):
    files = {"p.bib": "@book{a, author={Contoh, A. and " + others + "}, title={T}, year={2020}}"}
    text = text_of(html("@a", "bibliography: p.bib\nlanguage: en\ncitations: numeric", files))
    assert text == "Contoh et al. [1] References [1] A. Contoh et al. T. 2020."


def test_signs_from_words_symbol_font_become_real_ones(html):
    chapter = (
        "# \uf044\n\n\uf066Mn \uf0b3 Mu \uf0b1 $\uf072$\n\n```calc\nb = 1 # \uf0a3\n```\n\n{{ data.x.t }}"
    )
    assert text_of(html(chapter, files={"data/x.yaml": "t: a \uf06d"})) == "BAB I Δ ϕMn ≥ Mu ± ρ ≤b=1 a μ"


def test_a_footnote_after_a_value_is_not_read_as_a_power(html):
    chapter = "```calc hidden\nb = 300 mm\n```\n\nWidth[^a] {{ b }}[^b].\n\n[^a]: A.\n[^b]: B."
    assert text_of(html(chapter)).startswith("Width1 300 mm2).")


def test_the_mark_of_a_heading_stays_out_of_the_contents(html):
    page = lxml.html.fromstring(html("# Title[^h]\n\n[^h]: Note.", "front: [contents]").read_text("utf-8"))
    assert [link.text_content().strip() for link in page.xpath("//a[@href='#sec-title']")] == [
        "BAB I Title"
    ] * 2


def test_addresses_and_questions_in_bibtex(html):
    entry = r"@misc{a, author={A}, title={Why?}, howpublished={\url{example.org/~a}}, doi={10.1/a\_b}}"
    text = text_of(html("[@a]", "bibliography: p.bib", {"p.bib": entry}))
    assert text.endswith("Why? example.org/~a. doi:10.1/a_b.")


def test_authors_parted_by_commas_are_all_printed_with_a_warning(project):
    entry = "@misc{z, title={Z}}\n@misc{a, author={Andi Satu, Rina Dua, Tono Tiga}, title={T}, year=2020}"
    report = check(project("[@a]", "bibliography: p.bib", {"p.bib": entry}))
    assert [str(warning.source) for warning in report.warnings] == ["p.bib:2"]
    assert report.record["prose"][-1]["text"].startswith("Andi Satu, Rina Dua, Tono Tiga (2020)")


@pytest.mark.parametrize(
    ("fields", "printed"),
    [
        ("author={A}, journaltitle={Jurnal}, date={2020-05-01}", "A (2020). T. Jurnal."),
        ("author={ACI Committee 318}, year=2014", "ACI Committee 318 (2014)."),
        ("author={Badan Standardisasi Nasional}, year=2019", "Badan Standardisasi Nasional (2019)."),
        ("author={Contoh, Jr., Andi}, year=2001", "Contoh, A., Jr. (2001)."),
        (
            r"author={A}, note={CO{\textless}inf{\textgreater}2{\textless}/inf{\textgreater} <i>x</i>}",
            "CO2 x",
        ),
        (r"author={A}, note={Euler{\textquoteright}s 2\texttimes{}3 \textless 7}", "Euler’s 2×3 <7"),
        (
            r"author={A}, howpublished={\href{https://example.org/a_b}{Situs}}",
            "Situs (https://example.org/a_b)",
        ),
    ],
)
def test_bibtex_from_a_reference_manager(html, fields, printed):
    entry = f"@article{{a, title={{T}}, {fields}}}"
    assert printed in text_of(html("[@a]", "bibliography: p.bib", {"p.bib": entry})).replace("\u200b", "")


def test_an_unknown_command_in_a_cited_source_is_a_warning(project):
    entries = "@misc{z, title={\\uncited}}\n@misc{a, title={On \\mymacro}}"
    (warning,) = check(project("[@a]", "bibliography: p.bib", {"p.bib": entries})).warnings
    assert (str(warning.source), "`\\mymacro`" in warning.message) == ("p.bib:2", True)


def test_a_loop_may_repeat_its_footnote_but_not_change_it(project, html):
    chapter = "{% for n in [1, 2] %}\nRow[^a].\n\n[^a]: Note NUMBER.\n\n{% endfor %}"
    assert text_of(html(chapter.replace("NUMBER", "one"))) == "Row1.1 Note one. Row1."
    with pytest.raises(ReportError, match=r"loop\.index"):
        check(project(chapter.replace("NUMBER", "{{ n }}"), name="other"))


def test_a_sign_from_word_in_a_columns_name_is_no_lacking_character(project):
    folder = project("{{ table(data.x) }}", files={"data/x.csv": "soil,\uf067 (kN/m3)\nclay,17\n"})
    assert build(folder, folder / "out", formats=["html"]).warnings == []
    assert "U+F067" not in (folder / "out" / "report.html").read_text(encoding="utf-8")
