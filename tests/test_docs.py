"""The manual's examples run, its links lead somewhere, and its lists are complete."""

import re
import shlex

import pytest

from reportgen.base.units import ATOMS, MODEST
from reportgen.design.edition import factor_names
from reportgen.design.library import PROCEDURES
from reportgen.document.config import json_schema

from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FENCE = re.compile(r"^(`{3,})(\w+)(?: (\w+)=(\S+))?\n(.*?)^\1$", re.M | re.S)


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "name", ["calc", "tables", "examples", "authoring", "procedures", "settings", "standards"]
)
def test_a_pages_examples_build_as_one_project(cli, project, tmp_path, name):
    blocks = FENCE.findall(page(name))
    files = {path: text for _, _, key, path, text in blocks if key == "title"}
    chapter = "\n".join(
        f"```calc\n{text}```" if kind == "calc" else text
        for _, kind, _, _, text in blocks
        if kind in ("calc", "markdown")
    )
    status, _, err = cli("build", project(chapter or "# Bab", "", files), "-o", tmp_path / "out")
    assert blocks and (status, err) == (0, "")


@pytest.mark.parametrize("name", ["tutorial", "tutorial-id"])
def test_the_tutorial(cli, tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    said = ""
    for _, kind, key, value, text in FENCE.findall(page(name)):
        if kind != "sh":
            with (tmp_path / value).open("a" if key == "append" else "w", encoding="utf-8") as file:
                file.write("\n" * (key == "append") + text)
        for command in text.splitlines() if kind == "sh" else ():
            status, out, err = cli(*shlex.split(command)[1:])
            assert status == int(value or 0), err
            said += out
    assert "500 -> 380" in said and "tidak aman" in said and (tmp_path / "perubahan.pdf").is_file()


def test_the_python_examples(monkeypatch):
    monkeypatch.chdir(ROOT)
    blocks = [text for _, kind, _, _, text in FENCE.findall(page("python")) if kind == "python"]
    assert len(blocks) == 3
    for text in blocks:
        exec(text, {})


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links(path):
    prose = re.sub(r"`[^`\n]*`", "", FENCE.sub("", path.read_text(encoding="utf-8")))
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", prose)
    assert [target for target in targets if not (path.parent / target).exists()] == []


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("calc", [*ATOMS, *set(MODEST.values())]),
        ("procedures", PROCEDURES),
        ("standards", factor_names()),
        ("settings", json_schema()["properties"]),
    ],
)
def test_lists_are_complete(name, words):
    listed = {word for code in re.findall(r"`([^`\n]+)`", page(name)) for word in re.split(r"[ .]", code)}
    assert [word for word in words if word not in listed] == []
