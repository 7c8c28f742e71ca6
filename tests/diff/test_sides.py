"""Records and git revisions as the sides of a diff, and bad input."""

import json
import subprocess

import pytest

from reportgen import Sheet

from support import needs

CHAPTER = "```calc\nh = 500 mm\ny = 2*h\n```\n"
STEP = {"id": "a/h", "kind": "input", "name": "h", "value": 1}


def test_a_record_or_its_folder_stands_for_the_project(sides, cli, diff, tmp_path):
    old, new = sides(CHAPTER, CHAPTER.replace("500", "380"))
    cli("build", old, "-f", "html", "-o", tmp_path / "out")
    assert diff(tmp_path / "out/record.json", old) == {}
    assert diff(tmp_path / "out", new) == diff(old, new) != {}


def test_a_setting_that_an_older_record_lacks_is_no_change(project, cli, diff, tmp_path):
    folder = project(CHAPTER, "data_files: {'*': {decimal: comma}}")
    record = json.loads(cli("check", folder, "--json").out)
    for name in ("columns", "first_row", "totals", "hidden_rows"):
        del record["settings"][f"data_files.*.{name}"]
    for name in ("detail", "all_checks", "pdf_a", "standards.foundations"):
        del record["settings"][name]
    (tmp_path / "old.json").write_text(json.dumps(record))
    assert diff(tmp_path / "old.json", folder) == {}


def test_a_record_from_python_has_no_settings_to_compare(project, diff, tmp_path):
    sheet = Sheet()
    sheet.run("h = 500 mm\ny = 2*h")
    # PowerShell's `>` writes UTF-16.
    (tmp_path / "sheet.json").write_text(json.dumps(sheet.record()), encoding="utf-16")
    assert diff(tmp_path / "sheet.json", project(CHAPTER)) == {}


def test_the_name_of_a_lone_chapter_is_no_change(diff, tmp_path):
    for name in ("a.md", "b.md"):
        (tmp_path / name).write_text(CHAPTER)
    assert diff(tmp_path / "a.md", tmp_path / "b.md") == {}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ({"format": 2, "stages": {}}, "format 2, from a newer reportgen"),
        ([1, 2], "not a record"),
        ({"format": 1}, "not a record"),
        (b'{"format": 1, "steps": [', "not a record"),
        (b"%PDF-1.7\0\xff", "not a record"),
        (b"[" * 100_000, "not a record"),
        ({"format": 1, "steps": [3]}, "damaged"),
        ({"format": 1, "steps": [STEP, STEP]}, "two steps have the id"),
        ({"format": 1, "steps": [STEP | {"value": float("nan")}]}, "`value` is missing or wrong"),
        ({"format": 1, "steps": [STEP | {"uses": 4}]}, "`uses` is missing or wrong"),
        ({"format": 1, "steps": [], "prose": ["x"]}, "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_compared(cli, project, tmp_path, content, message):
    path = tmp_path / "record.json"
    path.write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
    status, out, err = cli("diff", path, project(CHAPTER))
    assert (status, out) == (2, "")
    assert err.startswith(path.as_posix()) and message in err and "fix:" in err


def test_an_error_says_which_side_holds_it(sides, cli):
    old, new = sides(CHAPTER.replace("2*h", "2*k"), CHAPTER)
    status, _, err = cli("diff", old, new)
    assert status == 2 and err.startswith(f"{old.as_posix()}/bab.md:3: `k` is not defined")


def test_arguments_that_do_not_fit(project, cli):
    path = project(CHAPTER)
    for arguments, message in [
        ([path], "nothing to compare"),
        ([path, path, "--rev", "main"], "takes one project"),
        ([path, path / "nowhere"], "no such folder"),
        ([path, path / "bab.md", "-o", path / "bab.md"], "replace one of its sides"),
        ([path, path, "-o", path], "is a folder"),
    ]:
        status, _, err = cli("diff", *arguments)
        assert status == 2 and message in err
    assert (path / "bab.md").read_text() == CHAPTER


@pytest.fixture
def git(tmp_path):
    def run(*arguments):
        identity = ["-c", "user.name=T", "-c", "user.email=t@example.org", "-c", "commit.gpgsign=false"]
        subprocess.run(["git", *identity, *arguments], cwd=tmp_path, check=True, capture_output=True)

    def commit():
        run("add", "--all")
        run("commit", "--allow-empty", "-m", "Revise")

    run("init")
    run.commit = commit
    return run


def snapshot(folder):
    return {p: (p.read_bytes(), p.stat().st_mtime_ns) for p in folder.rglob("*") if p.is_file()}


@needs("git")
class TestRevision:
    @pytest.mark.parametrize("name", ["reports/gedung [A] é", "."])
    @pytest.mark.parametrize("target", [".", "bab.md", "report.yaml"])
    def test_nothing_is_touched(self, project, git, diff, tmp_path, monkeypatch, name, target):
        folder = project(
            "```calc\nh = data.sizes.h\n```\n", files={"data/sizes.yaml": "h: 500 mm"}, name=name
        )
        git.commit()
        (folder / "data/sizes.yaml").write_text("h: 450 mm")
        git("add", "--all")
        (folder / "data/sizes.yaml").write_text("h: 380 mm")
        before = snapshot(tmp_path)
        monkeypatch.chdir(folder)
        found = diff(target, "--rev", "HEAD")
        assert [(c["id"], c["old"], c["new"]) for c in found.values()] == [("report/h", 500, 380)]
        assert snapshot(tmp_path) == before

    def test_filters_and_export_rules_play_no_part(self, project, git, diff, tmp_path):
        folder = project(CHAPTER, files={".gitattributes": "*.md filter=shout export-ignore\n"})
        git.commit()
        git("config", "filter.shout.smudge", "tr 5 9")
        assert diff(folder, "--rev", "HEAD") == {}

    def test_a_project_that_is_new_is_all_added(self, project, git, diff):
        git.commit()
        found = diff(project(CHAPTER), "--rev", "HEAD")
        assert {id_: c["change"] for id_, c in found.items()} == {"report/h": "added", "report/y": "added"}

    def test_an_allowed_folder_is_read_as_it_was(self, project, git, diff, tmp_path):
        folder = project(settings="appendices: [../common/extra.md]", files={"../common/extra.md": CHAPTER})
        git.commit()
        (tmp_path / "common/extra.md").write_text(CHAPTER.replace("500", "380"))
        assert diff(folder, "--rev", "HEAD", "--allow", tmp_path / "common")["report/h"]["old"] == 500

    def test_a_link_is_followed_inside_the_project_only(self, project, git, cli, tmp_path):
        folder = project(files={"real.md": CHAPTER, "../outside.md": CHAPTER})
        for destination in ("../outside.md", "real.md"):
            (folder / "bab.md").unlink()
            (folder / "bab.md").symlink_to(destination)
            git.commit()
        assert cli("diff", folder, "--rev", "HEAD").status == 0
        status, _, err = cli("diff", folder, "--rev", "HEAD~1")
        assert status == 2 and err.startswith("HEAD~1:project/") and "outside the project" in err

    @pytest.mark.parametrize("rev", ["nothing", "--all", "-p", "", "HEAD..HEAD"])
    def test_a_bad_revision(self, project, git, cli, rev):
        folder = project(CHAPTER)
        git.commit()
        status, _, err = cli("diff", folder, f"--rev={rev}")
        assert status == 2 and f"`{rev}` is not a" in err

    def test_outside_a_repository(self, project, cli, tmp_path, monkeypatch):
        monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path))
        status, _, err = cli("diff", project(CHAPTER), "--rev", "HEAD")
        assert status == 2 and "not in a git repository" in err
