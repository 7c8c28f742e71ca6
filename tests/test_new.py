"""`reportgen new`, and the schema that it leaves for editors."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from reportgen.document.config import json_schema

from support import CONTENT, EVERYTHING, ROOT

EXAMPLES = sorted(path.parent for path in CONTENT.glob("*/report.yaml"))


def files(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def test_a_new_project_builds_by_the_command_that_is_printed(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    made = cli("new", "skripsi ü")
    assert made.status == 0
    assert 'reportgen build "skripsi ü"' in made.out
    built = cli("build", "skripsi ü", "-f", "pdf")
    assert (built.status, built.err) == (0, "")
    assert Path("build/skripsi ü/report.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_an_example_is_copied_whole_with_a_schema_for_editors(cli, tmp_path, example):
    assert cli("new", tmp_path / "in" / "mine", "--from", example.name).status == 0
    copied, original = files(tmp_path / "in" / "mine"), files(example)
    assert json.loads(copied.pop("report.schema.json")) == json_schema()
    settings = copied.pop("report.yaml")
    assert settings.startswith(b"# yaml-language-server: $schema=report.schema.json\n")
    assert yaml.safe_load(settings) == yaml.safe_load(original.pop("report.yaml"))
    assert copied == original


@pytest.mark.parametrize("name", ["startr", "../tests/projects/everything", ""])
def test_a_wrong_name_lists_the_examples(cli, tmp_path, name):
    outcome = cli("new", tmp_path / "mine", "--from", name)
    assert outcome.status == 2
    assert ", ".join(example.name for example in EXAMPLES) in outcome.err
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", ["full", "empty", "full/notes.md", "full/notes.md/below"])
def test_what_exists_is_left_as_it_is(cli, tmp_path, name):
    (tmp_path / "empty").mkdir()
    (tmp_path / "full").mkdir()
    (tmp_path / "full" / "notes.md").write_bytes(b"mine")
    outcome = cli("new", tmp_path / name)
    assert outcome.status == 2
    assert "fix: choose" in outcome.err
    assert files(tmp_path) == {"full/notes.md": b"mine"}
    assert (tmp_path / "empty").is_dir()


@pytest.mark.parametrize(
    ("failure", "status"), [(OSError(28, "No space left"), 2), (KeyboardInterrupt(), 130)]
)
def test_a_failure_leaves_no_folder(cli, tmp_path, monkeypatch, failure, status):
    write = Path.write_bytes

    def fail_at_the_last_file(path, content):
        if path.name == "report.schema.json":
            raise failure
        return write(path, content)

    monkeypatch.setattr(Path, "write_bytes", fail_at_the_last_file)
    assert cli("new", tmp_path / "in" / "mine").status == status
    assert not list(tmp_path.iterdir())


def test_the_shipped_schema_is_current():
    shipped = json.loads((ROOT / "templates" / "report.schema.json").read_bytes())
    assert shipped == json_schema(), "run: reportgen schema > templates/report.schema.json"


def schema_errors(text):
    # Editors read YAML 1.2, in which a date is text.
    settings = json.loads(json.dumps(yaml.safe_load(text), default=str))
    return [error.message for error in jsonschema.Draft7Validator(json_schema()).iter_errors(settings)]


@pytest.mark.parametrize("example", [*EXAMPLES, EVERYTHING], ids=lambda path: path.name)
def test_the_schema_accepts_every_example(example):
    assert schema_errors((example / "report.yaml").read_bytes()) == []


@pytest.mark.parametrize(("text", "word"), [("titel: x", "titel"), ("language: nl", "nl")])
def test_the_schema_finds_mistakes(text, word):
    assert word in schema_errors(text)[0]
