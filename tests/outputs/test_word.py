import json
import os
import re
import shutil
import subprocess
import zipfile

import docx
import pytest
from lxml import etree

from reportgen.builder import build

from support import CONTENT, EVERYTHING, ROOT, needs

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
# From the schema, for the elements that are written. Word refuses any other order.
ORDER = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr "
    "tabs spacing ind "
    "contextualSpacing jc outlineLvl sectPr",
    "rPr": "rStyle rFonts b i caps color sz vertAlign lang",
    "tblPr": "tblStyle tblW jc tblInd tblBorders tblLayout tblCellMar",
    "tcPr": "tcW gridSpan vMerge tcBorders vAlign",
    "lvl": "start numFmt pStyle isLgl suff lvlText lvlJc pPr",
    "numbering": "abstractNum num",
    "style": "name basedOn next qFormat pPr rPr tblPr",
}


VALIDATOR = shutil.which("ooxml-validator", path=ROOT / ".venv" / "npm" / "node_modules" / ".bin")
needs_validator = pytest.mark.skipif(not VALIDATOR, reason="run `make validator`")


def schema_errors(path):
    environment = os.environ | {"DOTNET_SYSTEM_GLOBALIZATION_INVARIANT": "1"}
    done = subprocess.run([VALIDATOR, path], capture_output=True, env=environment, check=False)
    return json.loads(done.stdout)["errors"]


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {n: etree.fromstring(archive.read(n)) for n in archive.namelist() if n.endswith(".xml")}


def body(path):
    return parts(path)["word/document.xml"]


def values(root, tag, attribute="val"):
    return [element.get(W + attribute) for element in root.iter(W + tag)]


def test_the_same_project_gives_the_same_bytes(built, tmp_path):
    build(EVERYTHING, tmp_path, formats=["docx"])
    assert (tmp_path / "report.docx").read_bytes() == built("thesis", "docx").path.read_bytes()
    with zipfile.ZipFile(tmp_path / "report.docx") as archive:
        assert {entry.date_time for entry in archive.infolist()} == {(1980, 1, 1, 0, 0, 0)}


@needs("pandoc")
@pytest.mark.parametrize(
    "formula",
    [
        r"\frac{26,75\times10^{6}}{300\times250^{2}}",
        r"\left(1-\sqrt{1-\frac{2R_{n}}{0,85f_{c}^{\prime}}}\right)",
        r"\sum_{i=1}^{n}\sqrt[3]{x_{i}}",
        r"W_{u}&=1,2W_{D}+1,6W_{L}=(1,2\times540+1,6\times400)\times10^{-2}\\&=",
    ],
)
def test_pandoc_recovers_the_equations(built, formula):
    command = ["pandoc", built("thesis", "docx").path, "-t", "latex", "--wrap=none"]
    latex = subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout
    assert formula in re.sub(r"\s|\\text\{\s*\}", "", latex)


def test_properties_are_in_the_order_of_the_schema(built, style):
    seen = set()
    for root in parts(built(style, "docx").path).values():
        for name, order in ORDER.items():
            for element in root.iter(W + name):
                children = [child.tag.removeprefix(W) for child in element]
                assert children == sorted(children, key=order.split().index)
                seen.add(name)
    assert seen == set(ORDER)


def test_every_style_list_and_bookmark_that_is_used_exists(built, style):
    found = parts(built(style, "docx").path)
    text = found["word/document.xml"]
    codes = " ".join(code.text for code in text.iter(W + "instrText"))
    bookmarks = values(text, "bookmarkStart", "name")
    linked = {*re.findall(r"REF (\S+)", codes), *filter(None, values(text, "hyperlink", "anchor"))}
    assert len(set(bookmarks)) == len(bookmarks)
    assert linked and linked <= set(bookmarks)
    styles = {*values(text, "pStyle"), *values(text, "tblStyle")}
    assert styles <= set(values(found["word/styles.xml"], "style", "styleId"))
    assert set(values(text, "numId")) <= {"0", *values(found["word/numbering.xml"], "num", "numId")}
    marks = values(text, "fldChar", "fldCharType")
    assert marks.count("begin") == marks.count("separate") == marks.count("end")


def test_headings_are_styles_and_hold_no_typed_number(built):
    paragraphs = docx.Document(built("thesis", "docx").path).paragraphs
    headings = [(p.style.name, p.text.strip()) for p in paragraphs if p.style.name.startswith("Heading")]
    start = headings.index(("Heading 1", "Peninjauan Pelat Lantai"))
    assert headings[start + 1 : start + 3] == [("Heading 2", "Pembebanan"), ("Heading 3", "Daftar")]


def test_captions_and_references_are_fields_that_hold_their_numbers(built):
    path = built("thesis", "docx").path
    captions = [p for p in docx.Document(path).paragraphs if p.style.name == "Caption"]
    assert [p.text for p in captions[1:3]] == ["Tabel 4.2 Lapisan lantai", "Gambar 4.1 Diagram momen"]
    assert all("SEQ " in p._p.xml for p in captions)
    codes = [code.text.split()[0] for code in body(path).iter(W + "instrText")]
    assert (codes.count("TOC"), codes.count("REF")) == (3, 7)


def test_language_and_watermark(built):
    for style, language, marked in (("thesis", "id-ID", False), ("consultant", "en-GB", True)):
        found = parts(built(style, "docx").path)
        headers = [etree.tostring(root) for name, root in found.items() if "header" in name]
        assert values(found["word/styles.xml"], "lang") == [language]
        assert {b'string="DRAFT"' in header for header in headers} == {marked}


def test_a_control_character_does_not_break_the_file(project, tmp_path):
    folder = project("{{ data.x.text }}", files={"data/x.json": '{"text": "satu\\u0007dua"}'})
    build(folder, tmp_path / "out", formats=["docx"])
    assert docx.Document(tmp_path / "out" / "report.docx").paragraphs[0].text == "satudua"


@needs_validator
@pytest.mark.parametrize("name", ["thesis", "consultant", "settings"])
def test_the_file_meets_the_open_xml_schema(built, name):
    assert schema_errors(built(name, "docx").path) == []


@needs_validator
@pytest.mark.parametrize("name", ["starter", "office-frame", "lecture-building"])
def test_an_example_meets_the_open_xml_schema(name, tmp_path):
    build(CONTENT / name, tmp_path, formats=["docx"])
    assert schema_errors(tmp_path / "report.docx") == []


@needs_validator
def test_the_validator_notices_a_fault(built, tmp_path):
    with (
        zipfile.ZipFile(built("thesis", "docx").path) as good,
        zipfile.ZipFile(tmp_path / "bad.docx", "w") as bad,
    ):
        for name in good.namelist():
            bad.writestr(name, good.read(name).replace(b"<w:cantSplit/>", b"<w:cannotSplit/>"))
    assert schema_errors(tmp_path / "bad.docx")


def test_a_footnote_is_one_of_words_own(built):
    found = parts(built("thesis", "docx").path)
    (number,) = values(found["word/document.xml"], "footnoteReference", "id")
    (note,) = (each for each in found["word/footnotes.xml"] if each.get(W + "id") == number)
    assert "Catatan kaki" in "".join(note.itertext())
