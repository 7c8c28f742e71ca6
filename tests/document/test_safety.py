"""Building someone else's project: it runs no code, reads nothing outside itself, and ends."""

import io

import pytest
from PIL import Image

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">{}</svg>'


@pytest.mark.parametrize(
    "chapter",
    [
        "{{ ''.__class__.__mro__ }}",
        "{{ table.__globals__ }}",
        "{{ table.__self__ }}",
        "{{ data._files }}",
        "{{ '{0.__class__}'.format(1) }}",
        "{{ data | attr('source') }}",
        "{{ cycler.__init__.__globals__ }}",
        "```calc\nx = 1\n```\n{{ x.conventions }}",
        "```calc\nx = 1\n```\n{{ [x] | map(attribute='working') | join }}",
        "```calc\nx = data.__class__\n```",
        "$\\input{secret}$",
        "$\\def\\a{\\a\\a}\\a$",
    ],
)
def test_nothing_runs_as_python_or_tex(cli, project, chapter):
    status, _, err = cli("check", project(chapter))
    assert status == 2 and err.startswith("bab.md:")


@pytest.mark.parametrize(
    ("chapter", "settings"),
    [
        ("{% include '../secret.md' %}", ""),
        ("![x](../secret.svg)", ""),
        ("![x](link.svg)", ""),
        ("{{ data.link.a }}", ""),
        ("a", "appendices: [../secret.md]"),
        ("a", "front: [cover]\ncover: {logo: ../secret.svg}"),
    ],
)
def test_files_stay_inside_the_project_unless_allowed(cli, project, tmp_path, chapter, settings):
    folder = project(chapter, settings, {"data/own.yaml": "a: 1"})
    for name, content in (("secret.md", "rahasia"), ("secret.svg", SVG.format("")), ("secret.yaml", "a: 1")):
        (tmp_path / name).write_text(content)
    (folder / "link.svg").symlink_to(tmp_path / "secret.svg")
    (folder / "data" / "link.yaml").symlink_to(tmp_path / "secret.yaml")
    refused = cli("check", folder)
    assert refused.status == 2 and "--allow" in refused.err
    assert cli("check", folder, "--allow", tmp_path).status == 0


@pytest.mark.parametrize(
    ("chapter", "files"),
    [
        ("![x](https://example.invalid/a.png)", {}),
        ("![x](a.svg)", {"a.svg": SVG.format('<image href="../b.png"/>')}),
        ("![x](a.svg)", {"a.svg": SVG.format("<style>@import 'b.css';</style>")}),
        ("![x](a.svg)", {"a.svg": '<!DOCTYPE svg [<!ENTITY a "b">]>' + SVG.format("")}),
        ("a", {"templates/typst/elements.typ": '#import "own.typ": *'}),
        ("a", {"templates/html/report.html": "{{ doc.conventions.words }}"}),
    ],
)
def test_nothing_is_fetched(cli, project, tmp_path, chapter, files):
    status, _, err = cli("build", project(chapter, "", files), "-o", tmp_path / "out", "-f", "pdf,html")
    assert status == 2 and "fix:" in err and not (tmp_path / "out").exists()


def test_html_in_a_chapter_is_text(cli, project, tmp_path):
    cli("build", project("<script>alert(1)</script> [a](javascript:alert(1))"), "-o", tmp_path, "-f", "html")
    html = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "&lt;script&gt;alert(1)" in html and 'href="javascript' not in html


@pytest.mark.parametrize(
    "chapter",
    [
        "{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}",
        "{% for a in range(99999) %}{% for b in range(99999) if false %}{% endfor %}{% endfor %}",
        "{% for a in range(99999) %}{{ range(99999) | sum }}{% endfor %}",
        "{{ range(10**9) | list }}",
        "{{ 'a' * 10**10 }}",
        "{{ 9**(9**9) }}",
        "{{ (9**900)**900 }}",
        "{{ '%999999999d' % 1 }}",
        "{{ 'a' | center(10**10) }}",
        "{% set n = namespace(s='ab') %}{% for i in range(99) %}{% set n.s = n.s ~ n.s %}{% endfor %}",
        "{% set n = namespace(s=[1]) %}{% for i in range(99) %}{% set n.s = [n.s, n.s] %}{% endfor %}",
        "{% set l = [1] %}{% for i in l %}{% do l.append(1) %}{% endfor %}",
        "{% macro m() %}{{ m() }}{{ m() }}{% endmacro %}{{ m() }}",
        "{% include 'bab.md' %}",
        "{{ " + "(" * 3000 + "1" + ")" * 3000 + " }}",
        "> " * 500 + "a",
        "```calc\nf0(x) = x + x\n" + "".join(f"f{i + 1}(x) = f{i}(f{i}(x))\n" for i in range(30)) + "```",
        "```calc\nf(x) = integrate(sqrt(tan(x))*exp(x^3)/ln(x + sin(x))^3; x)\n```",
    ],
    ids=lambda chapter: chapter[:50],
)
def test_limits_end_in_a_clear_refusal(cli, project, chapter):
    status, _, err = cli("check", project(chapter))
    assert status == 2 and err.startswith("bab.md:") and "fix:" in err


def test_an_image_with_too_many_pixels(cli, project):
    content = io.BytesIO()
    Image.new("1", (9000, 9000)).save(content, "PNG")
    assert "pixels" in cli("check", project("![x](a.png)", "", {"a.png": content.getvalue()})).err


def test_the_person_who_builds_sets_the_limit_on_work(cli, project, monkeypatch):
    folder = project("{% for i in range(100) %}{% endfor %}")
    assert cli("check", folder).status == 0
    monkeypatch.setenv("REPORTGEN_WORK", "100")
    assert "REPORTGEN_WORK" in cli("check", folder).err
