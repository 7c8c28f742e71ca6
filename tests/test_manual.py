"""Every page of the manual is followed to the letter, and its pictures show what it gives."""

import pytest

from tools.manual import DOCS, NotAsWritten, Reader, pages
from tools.pictures import is_current


@pytest.mark.parametrize("page", pages(), ids=lambda page: page.relative_to(DOCS).as_posix())
def test_a_page_does_what_it_says(page, tmp_path):
    pictures = Reader(page, tmp_path).follow()
    assert [picture.path.name for picture in pictures if not is_current(picture)] == [], "run `make pictures`"


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("```calc\nx = 1 m + 1 kN\n```\n", "exit status 2"),
        ("```calc\ncheck 2 <= 1\n```\n", "exit status 1"),
        ("```calc mistake\nx = 1 m\n```\n", "nothing is said"),
        ("```sh\nreportgen build nowhere\n```\n", "exit status 2"),
        ("```sh\nreportgen new a\n```\n\n```text output\nno such words\n```\n", "is not in"),
        ("```sh\nreportgen new a\n```\n\n```diff edit=a/report.yaml\n-no: line\n```\n", "0 times"),
        ("```yaml\nkey: value\n```\n", "nothing runs"),
    ],
)
def test_a_page_that_is_wrong_is_noticed(tmp_path, text, complaint):
    (tmp_path / "desk").mkdir()
    (page := tmp_path / "page.md").write_text(text)
    with pytest.raises(NotAsWritten, match=complaint):
        Reader(page, tmp_path / "desk").follow()
