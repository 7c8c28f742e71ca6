"""One document that uses every construct reads the same in every output."""

import re

import pytest

AWKWARD = r"50% & <b>_x_ $5 #1 \input{x} {{ 7*7 }}"
OUTLINE = {
    "thesis": [
        "Abstrak", "Ringkasan Pemeriksaan", "Riwayat Revisi", "Daftar Isi", "Daftar Tabel", "Daftar Gambar",
        "Daftar Notasi", "BAB III Peninjauan Pelat Lantai", "3.1 Pembebanan Paragraf ini", "(3.1)",
        "menurut Persamaan 3.1.", "3.1.1 Daftar", "1. Butir pertama", "a. Anak butir", "b. Anak butir kedua",
        "2. Butir kedua", "a. Rumus penulis", "(3.2)", "1) Kerja", "tidak aman",
        "BAB IV Hasil dan Pembahasan",
        "4.1 Tabel", "Tabel 4.1, Tabel 4.2 dan Gambar 4.1 melengkapi Persamaan 3.2 serta Lampiran A.",
        "Tabel 4.1 Tabel ketikan", "Tabel 4.2 Lapisan lantai", "4.2 Gambar", "Gambar 4.1 Diagram momen",
        "Gambar 4.2 Lambang contoh", "Daftar Pustaka", "LAMPIRAN A Tabel Panjang", "Tabel A.1 Seratus baris",
    ],
    "consultant": [
        "Summary of Checks", "Revision History", "Contents", "List of Symbols", "3 Peninjauan Pelat Lantai",
        "3.1 Pembebanan Paragraf ini", "(3.1)", "menurut Equation 3.1.", "3.1.1 Daftar", "1. Butir pertama",
        "a. Anak butir", "b. Anak butir kedua", "2. Butir kedua", "a. Rumus penulis", "(3.2)", "1) Kerja",
        "NOT OK", "4 Hasil dan Pembahasan", "4.1 Tabel",
        "Table 4.2 dan Figure 4.1 melengkapi Equation 3.2 serta Appendix A.", "Table 4.1 Tabel ketikan",
        "Table 4.2 Lapisan lantai", "4.2 Gambar", "Figure 4.1 Diagram momen", "Figure 4.2 Lambang contoh",
        "References", "APPENDIX A Tabel Panjang", "Table A.1 Seratus baris",
    ],
}  # fmt: skip


def test_headings_captions_and_references(built, style, output):
    assert built(style, output).missing(OUTLINE[style]) is None


def test_every_result_in_the_record_is_printed(built, style, output):
    report = built(style, output)
    worked = (s for s in report.record["steps"] if s["kind"] in ("formula", "solve"))
    results = [s["shown"] for s in worked if s["unit"] != "Rp"]
    printed = [shown.partition("e")[0].replace(".", "," if style == "thesis" else ".") for shown in results]
    assert len(printed) > 15
    assert [number for number in printed if number not in report.text] == []


def test_money_is_printed_in_full_with_its_separators(built, style, output):
    report = built(style, output)
    costs = [round(s["value"]) for s in report.record["steps"] if s["name"] in ("biaya", "sum(biaya)")]
    grouped = [f"{cost:,}".replace(",", "." if style == "thesis" else ",") for cost in costs]
    assert len(grouped) == 4 and [cost for cost in grouped if cost not in report.text] == []


def test_every_number_of_the_html_is_on_paper(built, style, paged):
    numbers = {n for piece in built(style, "html").pieces for n in re.findall(r"\d+[.,]\d+", piece)}
    assert len(numbers) > 100
    assert {number for number in numbers if number not in built(style, paged).text} == set()


def test_awkward_text_stays_as_typed(built, style, output):
    report = built(style, output)
    # In prose, as a label, in the list of symbols and in a cell.
    assert report.text.count(report.squash(AWKWARD)) == 4


def test_a_long_table_repeats_its_header(built, style, paged):
    report = built(style, paged)
    (first,), (last,) = report.pages_with("Baris 2 3 50%"), report.pages_with("Baris 100 150")
    assert last > first
    assert report.pages_with("Nama baris Nilai Keterangan") == list(range(first, last + 1))
    continued = report.pages_with("Lanjutan dari Tabel A.1" if style == "thesis" else "Table A.1 (continued)")
    assert continued == ([] if paged == "word" else list(range(first + 1, last + 1)))


def test_the_contents_give_the_true_page(built, style, paged):
    report = built(style, paged)
    (page,) = report.pages_with("Seratus baris Nama baris")
    (opening,) = report.pages_with("Paragraf ini memuat")
    number = page + 1 - (opening if style == "thesis" else 0)
    assert re.search(rf"tabelpanjang\.+{number}(?!\d)", report.text.replace("seratus", " "))


@pytest.mark.parametrize("name", ["starter", "office-frame"])
def test_every_number_of_a_members_page_is_on_paper(built, name, paged):
    numbers = {n for piece in built(name, "html").pieces for n in re.findall(r"\d+[.,]\d+", piece)}
    assert len(numbers) > 50
    assert [number for number in numbers if number not in built(name, paged).text] == []
