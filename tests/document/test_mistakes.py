"""Every mistake gives its file and line, the text, a fix, exit status 2 and no traceback."""

import pytest

FILES = {
    "data/m.yaml": "fc: 25 MPa\nfy: 400 MPa\ncover: 40 mm\nodd: 25 Mpaa\n",
    "data/beams.csv": "name,b (mm),h (mm),bar (mm),stirrup (mm),Mu (kNm)\n"
    "B1,300,500,16,10,50\nB2,300,,16,10,50\nB3,-300,500,16,10,50\n",
    "data/bare.csv": "name,b,h (kN)\nB1,300,500\n",
    "m.md": "{% macro m() %}\nteks\n@hilang\n{% endmacro %}",
}


@pytest.mark.parametrize(
    ("chapter", "place", "said"),
    [
        ("a\n\n```calc\nfy = 1\nx = fyy\n```", "bab.md:5", "did you mean `fy`?"),
        ("a\n```calc\nx = data.m.fyy\n```", "bab.md:3", "did you mean `fy`?"),
        ("```calc\nx = data.beams.B2.h\n```", "data/beams.csv:3", "empty"),
        ("```calc\nx = 2*data.m.odd\n```", "data/m.yaml:4", "MPa"),
        ("```calc\nx = lookup(data.bare; b; 9; h)\n```", "bab.md:2", "outside the range"),
        ("a\n```calc\nx = 1", "bab.md:2", "never closed"),
        ("```calc hiden\nx = 1\n```", "bab.md:1", "did you mean `hidden`?"),
        ("```calc\nW_u = 1\n```\n\n{{ Wu }}", "bab.md:5", "did you mean `W_u`?"),
        ("a\n{% if nope > 1 %}x{% endif %}", "bab.md:2", "`nope` is not defined"),
        ("a\n{{ data.mm.fc }}", "bab.md:2", "did you mean `m`?"),
        ("a\n{% for x in [1] %}\nb", "bab.md:", "endfor"),
        ("a\n{{ 1 | digitz }}", "bab.md:2", "did you mean `digits`?"),
        ("a\n```clac\nx = 1\n```", "bab.md:2", "did you mean `calc`?"),
        ("{% set r = data.beams['B9'] %}\n```calc\nx = r.b\n```", "bab.md:3", "B9"),
        ("{% for h in [4 m] %}{% endfor %}", "bab.md:1", "in quotes"),
        ("a\n{{ 1/0 }}", "bab.md:2", "division by zero"),
        ("a\n{{ data.m }}", "bab.md:2", "not a value"),
        ("a\n{{ table(data.beams, ['nope']) }}", "bab.md:2", "nope"),
        ("a\n{{ table(data.beams, judul='x') }}", "bab.md:2", "judul"),
        ("# A {#satu}\n\nbaris\nlihat @sato", "bab.md:4", "did you mean `@satu`?"),
        ("{% from 'm.md' import m %}\n\n{{ m() }}", "m.md:3", "hilang"),
        ("# A {#x}\n\n## B {#x}", "bab.md:3", "used twice"),
        ("a\n\n$\\farc{a}{b}$", "bab.md:3", "did you mean `\\frac`?"),
        ("a\n\n$$ \\frac{a $$", "bab.md:3", "braces"),
        ("a\n\n![x](tak-ada.png)", "bab.md:3", "tak-ada.png"),
        ("a\n\n![x](m.md)", "bab.md:3", "cannot be read as an image"),
        ("a\n{% include 'tak-ada.md' %}", "bab.md:2", "tak-ada.md"),
        ("a\n{{ sni.beem(data.m) }}", "bab.md:2", "did you mean `beam`?"),
        ("{{ sni.beam(data.beams.B2, data.m) }}", "data/beams.csv:3", "`h` is empty"),
        (
            "{{ sni.beam(data.beams.B3, data.m) }}",
            "data/beams.csv:4",
            "column `b` of row `B3` must be above zero",
        ),
        (
            "{{ sni.beam(data.bare.B1, data.m) }}",
            "data/bare.csv:2",
            "column `h` of row `B1` must be a length",
        ),
        ("{{ sni.beam(data.beams.B1) }}", "data/beams.csv:2", "row `B1` lacks `cover`"),
    ],
)
def test_in_a_chapter(cli, project, chapter, place, said):
    status, out, err = cli("check", project(chapter, "", FILES))
    assert (status, out) == (2, "")
    assert err.startswith(place) and said in err and "fix:" in err


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ("langauge: id", "did you mean `language`?"),
        ("language: fr", "use one of id, en"),
        ("gravity: sepuluh", "give a number"),
        ("margins: {top: 40 cm}", "out of range"),
        ("standards: {concrete: SNI 2847:2020}", "SNI 2847:2019"),
        ("factors: {phi_flexur: 0.8}", "did you mean `phi_flexure`?"),
        ("wording: {pased: ok}", "did you mean `passed`?"),
        ("format: 2", "newer reportgen"),
        ("appendices: [hilang.md]", "hilang.md"),
        ("title: [a", ""),
        ("chapters: [bab.md]", "chapters"),
    ],
)
def test_in_the_settings(cli, project, settings, said):
    status, _, err = cli("check", project("a", settings))
    assert status == 2 and err.startswith("report.yaml:") and said in err


def test_independent_mistakes_come_together_and_consequences_stay_quiet(cli, project):
    chapter = "```calc\na = 1/0\nb = a*2\nc = 1 m + 1 kN\n```\n{{ b }} {{ nope }}\n\n$\\oops$\n\n@nothing"
    err = cli("check", project(chapter)).err
    assert sorted(line.split(": ")[0] for line in err.split("\n") if line.startswith("bab.md")) == [
        f"bab.md:{n}" for n in (10, 2, 4, 6, 8)
    ]
    assert "    c = 1 m + 1 kN\n" in err


def test_a_path_that_is_no_project(cli, tmp_path):
    assert (cli("build", tmp_path / "nope").status, cli("build", tmp_path).status) == (2, 2)
