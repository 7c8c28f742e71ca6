import os

import pytest

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError
from reportgen.base.files import ProjectFiles, decode
from reportgen.data import FileOptions

TEXT = "Luas 25 mm², sudut 30°\nbéton\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_every_encoding_and_line_end_gives_the_same_text(encoding, end):
    assert decode(TEXT.replace("\n", end).encode(encoding), "a.md") == TEXT


@pytest.mark.parametrize("raw", [b"ok\nab\0cdefghijklmnop", "mm²\n".encode() + b"\xe9"])
def test_binary_and_mixed_encodings_are_refused_at_their_line(raw):
    with pytest.raises(ReportError, match=r"a\.md:2: this is not"):
        decode(raw, "a.md")


def test_names_may_hold_backslashes_spaces_and_accents(files):
    files.write("be\u0301ton mutu.txt", "x")
    project = ProjectFiles(files.root)
    assert project.read_text("data\\béton mutu.txt") == "x"
    assert project.list("") == ["data/"]
    assert project.list("nothing") == []


@pytest.mark.parametrize("name", ["../other/a.csv", "..\\other\\a.csv", "data/link.csv", "data/linked/a.csv"])
def test_files_outside_need_to_be_allowed(files, tmp_path, name):
    (tmp_path / "other").mkdir()
    (tmp_path / "other/a.csv").write_text("x")
    data = files.write("b.csv", "").parent
    (data / "link.csv").symlink_to(tmp_path / "other/a.csv")
    (data / "linked").symlink_to(tmp_path / "other")
    with pytest.raises(ReportError, match="--allow FOLDER"):
        ProjectFiles(files.root).read_text(name)
    with pytest.raises(ReportError, match="--allow FOLDER"):
        files.folder()["link"]
    assert ProjectFiles(files.root, [tmp_path / "other"]).read_text(name) == "x"


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("data/beam.csv", "did you mean `data/beams.csv`"),
        ("data", "is not a file"),
        ("data/pipe.csv", "is not a file"),
        ("data/loop.csv", "not a"),
        ("a\0b", "not a usable file name"),
        ("x" * 5000, "does not exist|not a usable"),
    ],
    ids=range(6),
)
def test_what_cannot_be_read_is_named(files, name, message):
    data = files.write("beams.csv", "").parent
    os.mkfifo(data / "pipe.csv")
    (data / "loop.csv").symlink_to(data / "loop.csv")
    with pytest.raises(ReportError, match=message):
        ProjectFiles(files.root).read_bytes(name)


def test_a_file_past_the_size_limit_is_refused(files):
    os.truncate(files.write("big.csv", ""), limits.FILE_BYTES + 1)
    with pytest.raises(LimitError, match="100 MB"):
        files.folder()["big"]


def test_the_folder_reads_lazily_nests_and_ignores_lock_files(files):
    files.write("broken.yaml", "a: [")
    files.write("~$frame-forces.xlsx", "lock")
    files.write("frame-forces.csv", "a,b\nx,1\n")
    files.write("site/soil.yaml", "N: 15\n")
    data = files.folder()
    assert data.keys() == ["broken", "frame-forces", "site"]
    assert data["frame_forces"] is data["frame-forces"]
    origin = data["site"]["soil"]["N"].origin
    assert (origin.scope, origin.name, str(origin.source)) == ("data.site.soil", "N", "data/site/soil.yaml:1")
    with pytest.raises(ReportError, match="did you mean `site`"):
        data["sites"]


def test_two_files_with_one_stem_are_an_error(files):
    files.write("beams.yaml", "a: 1")
    assert "`data/beams.csv`, `data/beams.yaml`" in files.refusal("beams.csv", "a\n1\n")


def test_an_old_workbook_says_how_to_save_it(files):
    assert ".xlsx" in files.refusal("beams.xls", b"\xd0\xcf\x11\xe0")


def test_a_files_options_add_to_the_general_ones(files):
    files.write("a.csv", "id;L\n12;1.250\n")
    options = {"*": FileOptions(decimal="comma"), "a.csv": FileOptions(text_columns=("id",))}
    assert files.folder(options | {"aa.csv": FileOptions()})["a"][0].values()[0] == "12"
    assert files.folder(options)["a"][0]["L"].value == 1250
    assert "did you mean `a.csv`" in files.warnings
