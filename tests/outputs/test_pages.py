"""Where things stand on the page."""

import pdfplumber
import pytest

CM = 72 / 2.54
# Left and right.
MARGINS = {"thesis": (4 * CM, 3 * CM), "consultant": (2.2 * CM, 1.8 * CM), "settings": (5 * CM, 2 * CM)}
MARGINS |= {"starter": MARGINS["thesis"], "office-frame": MARGINS["consultant"]}


def folio(page):
    """The page number and its place, as `iv bottom-center`."""
    words = page.extract_words()
    outside = [w for w in words if w["bottom"] < 2.9 * CM * 4 / 3 or w["top"] > page.height - 2.45 * CM]
    for word in outside:
        if word["text"].isdigit() or not word["text"].strip("ivx"):
            side = "top" if word["top"] < page.height / 2 else "bottom"
            return f"{word['text']} {side}-{'right' if word['x0'] > 0.75 * page.width else 'center'}"
    return None


@pytest.mark.parametrize("name", MARGINS)
def test_nothing_crosses_a_margin(built, name, engine):
    left, right = MARGINS[name]
    with pdfplumber.open(built(name, engine).path) as pdf:
        crossing = [
            (page.page_number, item.get("text", "rule"))
            for page in pdf.pages
            for item in [*page.chars, *page.lines]
            if item.get("text", "rule").strip()
            and item.get("upright", True)
            and (item["x0"] < left - 1.5 or item["x1"] > page.width - right + 1.5)
        ]
    assert crossing == []


def test_thesis_page_numbers(built, paged):
    report = built("thesis", paged)
    (opening,), (second,) = report.pages_with("Paragraf ini memuat"), report.pages_with("melengkapi")
    with pdfplumber.open(report.path) as pdf:
        found = [folio(pdf.pages[index]) for index in (0, 1, opening, opening + 1, second)]
    later = f"{second - opening + 1} bottom-center"
    assert found == [None, "ii bottom-center", "1 bottom-center", "2 top-right", later]


def test_title_block_and_watermark(built, paged):
    report = built("consultant", paged)
    count = len(report.pieces)
    assert [report.pages_with(f"Page {page + 1} of {count}") for page in range(1, count)] == [
        [page] for page in range(1, count)
    ]
    assert report.pages_with("Prepared") == list(range(1, count))
    # Word's watermark is a drawing.
    assert paged == "word" or report.pages_with("DRAFT") == list(range(count))


def test_clauses_stand_in_the_margin_column(built, paged):
    report = built("consultant", paged)
    (index,) = report.pages_with("SNI 1727")
    with pdfplumber.open(report.path) as pdf:
        page = pdf.pages[index]
        (clause,) = (word for word in page.extract_words() if word["text"].startswith("SNI"))
        assert clause["x0"] > page.width - (1.8 + 2.7) * CM


def test_page_settings(built, paged):
    with pdfplumber.open(built("settings", paged).path) as pdf:
        page = pdf.pages[1]
        (word,) = (w for w in page.extract_words(extra_attrs=["size"]) if w["text"] == "Bagian")
        assert (page.width, page.height) == pytest.approx((21.5 * CM, 33 * CM), abs=1)
        assert min(char["x0"] for char in page.chars) == pytest.approx(5 * CM, abs=2)
        assert word["size"] == pytest.approx(11, abs=0.1)
        assert [folio(page) for page in pdf.pages] == [
            "i bottom-center",
            "57 bottom-right",
            "58 bottom-right",
        ]


def test_lettered_headings_caption_sides_and_a_wide_table(built, output):
    order = ["BAB IV Satu A. Bagian a. Lompat 1. Anak", "Gambar 4.1 Lambang", "Sesudah gambar", "Awal 1000"]
    order += ["Tabel 4.1 Lebar", "Lanjutan dari Tabel 4.1", "Awal", "1019", "BAB V Dua"]
    assert built("settings", output).missing(order) is None


def test_a_figure_stands_under_a_caption_that_is_set_above(built, paged):
    with pdfplumber.open(built("settings", paged).path) as pdf:
        tops = {word["text"]: word["top"] for word in pdf.pages[1].extract_words(x_tolerance=1)}
    assert tops["Sesudah"] - tops["Lambang"] > tops["Lambang"] - tops["Anak"] + 20
