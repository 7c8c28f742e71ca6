"""What a reader gets in each format."""

import pytest
from markdown_it import MarkdownIt

from support import EVERYTHING, chromium, needs, pdf_pages

CHAPTER = """\
## Balok

Balok ini memikul {} saja.

```calc case: B1
h = data.beams.B1.h            # Tinggi
M = h*0.4 MN -> kNm            # Kapasitas
bars = "4D13" if h > 400 mm else "6D13"   # Tulangan
check M >= 180 kNm             # Lentur
```
"""
AWKWARD = 'a|b *c* _d_ <b>e</b> [f](g) `h` $i$ &amp; @j ~~k~~ #1 \\ https://example.org "q" #panic()'


@pytest.fixture
def beams(sides):
    def side(h, load, language):
        return CHAPTER.format(load), f"language: {language}", {"data/beams.csv": f"mark,h (mm)\nB1,{h}\n"}

    return lambda language="en": sides(side(500, "pelat", language), side(380, "dinding", language))


@pytest.fixture
def awkward(sides):
    def side(text, x):
        chapter = "```calc\nt = data.d.t\nx = data.d.x\ny = 2*x # {{ data.d.t }}\n```\n"
        return chapter, "", {"data/d.yaml": f"x: {x}\nt: |-\n  {text}\n"}

    return sides(side("plain", 1), side(AWKWARD, 2))


def test_text_leads_with_the_verdict_and_the_design(beams, cli):
    status, out, _ = cli("diff", *beams())
    assert status == 1
    assert [line.strip() for line in out.splitlines()[1:] if line] == [
        "Checks not met: 1 of 1 (before: 0).",
        "Changes by kind: verdict 1, value 2, input 1, text 1.",
        "Verdicts that changed",
        "B1: Lentur (M >= 180 kNm) is now NOT OK: 152 < 180 kNm (was 200 >= 180 kNm), "
        "because h 500 -> 380 mm (data/beams.csv:2).",
        "Designs that changed",
        "B1: Tulangan 4D13 -> 6D13, because h 500 -> 380 mm (data/beams.csv:2).",
        "Changed inputs, formulas and settings",
        "B1: Tinggi, h 500 -> 380 mm, −24% (data/beams.csv:2)",
        "Values that followed",
        "B1: 1 changed, because h 500 -> 380 mm (data/beams.csv:2)",
        "Kapasitas, M  200 kNm -> 152 kNm (−24%)",
        "Text",
        "Balok: Balok ini memikul [-pelat-]{+dinding+} saja.",
    ]


def test_the_diff_speaks_the_language_of_the_project(beams, cli):
    assert (
        "kini tidak aman: 152 < 180 kNm (sebelumnya 200 >= 180 kNm), karena h"
        in cli("diff", *beams("id")).out
    )


def test_colour_is_for_a_terminal(beams, cli, monkeypatch, tmp_path):
    monkeypatch.setattr("reportgen.cli.diff.has_colour", lambda _: True)
    assert "\x1b[1;31mNOT OK\x1b[0m" in cli("diff", *beams()).out
    cli("diff", *beams(), "-o", tmp_path / "diff.txt")
    assert "is now NOT OK" in (tmp_path / "diff.txt").read_text(encoding="utf-8")


def test_a_failing_check_that_comes_or_goes_leads(sides, cli):
    pair = sides(
        ("```calc\nx = 1\n```", "language: en"), ("```calc\nx = 1\ncheck x > 2\n```", "language: en")
    )
    assert "Verdicts that changed\n  report: x > 2 is new and NOT OK" in cli("diff", *pair).out
    assert "Verdicts that changed\n  report: x > 2 is no longer checked" in cli("diff", *pair[::-1]).out


def test_one_cell_is_named_once_and_close_values_are_told_apart(sides, cli):
    chapter = "```calc\na = data.d.x\nb = data.d.x\ny = (a + b)/3\n```"
    out = cli("diff", *sides(*((chapter, "", {"data/d.yaml": f"x: {x}"}) for x in ("1", "1.00001")))).out
    assert out.count("1 -> 1,00001") == 2
    assert "0,666667 -> 0,666673" in out


def test_markdown_keeps_data_as_text(awkward, cli):
    html = (
        MarkdownIt("commonmark")
        .enable(["table", "strikethrough"])
        .render(cli("diff", *awkward, "--format", "markdown").out)
    )
    escaped = AWKWARD.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
    assert html.replace("@\u2060", "@").count(escaped) >= 3
    assert "@j" not in html and "<td" in html


def test_a_long_tail_is_folded_and_fits_a_comment(sides, cli):
    chapter = (
        "```calc\nk = {}\n```\n{{% for i in range(60) %}}\n```calc case: B{{{{ i }}}}\n"
        + "".join(f"y{n} = k*{n + 1} # Besaran dengan keterangan yang panjang\n" for n in range(25))
        + "```\n{{% endfor %}}\n"
    )
    pair = sides(chapter.format(1), chapter.format(2))
    text, markdown = (cli("diff", *pair, "--format", form).out for form in ("text", "markdown"))
    assert "B59: 25 berubah, karena k 1 -> 2" in text and len(text.splitlines()) < 80
    assert (
        len(markdown.encode()) < 65_536 and markdown.count("<details>") == markdown.count("</details>") == 60
    )


@pytest.mark.parametrize("ending", ["txt", "json", "md", "html", "pdf"])
def test_every_format_sets_every_kind_of_step_and_repeats(project, cli, tmp_path, ending):
    files = [tmp_path / f"{name}.{ending}" for name in ("first", "second", "same")]
    empty = project("Kosong.")
    assert [cli("diff", empty, EVERYTHING, "-o", file).status for file in files[:2]] == [1, 1]
    assert cli("diff", empty, empty, "-o", files[2]).status == 0
    assert files[0].read_bytes() == files[1].read_bytes() != files[2].read_bytes()


def test_pdf_has_both_workings(beams, awkward, cli, tmp_path):
    cli("diff", *beams(), "-o", tmp_path / "diff.pdf")
    text = "".join(pdf_pages(tmp_path / "diff.pdf")[0].split())
    assert text.index("isnowNOTOK") < text.index("4D13→6D13") < text.index("Valuesthatfollowed")
    assert "=200kNm" in text and "=152kNm" in text
    cli("diff", *awkward, "-o", tmp_path / "diff.pdf")
    assert "".join(AWKWARD.split()) in "".join(pdf_pages(tmp_path / "diff.pdf")[0].split())


@needs("chromium")
def test_html_marks_the_changed_numbers_side_by_side(beams, awkward, cli, tmp_path):
    cli("diff", *beams(), "-o", tmp_path / "diff.html")
    cli("diff", *awkward, "-o", tmp_path / "awkward.html")
    with chromium() as page:
        requests = []
        page.on("request", lambda request: requests.append(request.url))
        page.goto((tmp_path / "diff.html").as_uri())
        assert requests == [page.url]
        old, new = (page.locator(f"details .side.{side}") for side in ("old", "new"))
        marked = [side.locator("mrow[style*=bold]").all_text_contents() for side in (old, new)]
        assert [len(numbers) for numbers in marked] == [2, 2]
        assert [numbers[-1] for numbers in marked] == ["200", "152"]
        assert old.bounding_box()["y"] == new.bounding_box()["y"]
        assert (page.inner_text("del"), page.inner_text("ins")) == ("pelat", "dinding")
        page.set_viewport_size({"width": 360, "height": 700})
        assert page.evaluate("document.documentElement.scrollWidth") == 360
        page.goto((tmp_path / "awkward.html").as_uri())
        assert AWKWARD in page.inner_text("main")
