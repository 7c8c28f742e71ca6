"""Changes to the school building, against a plain comparison of its two records."""

import math
import os
import random
import re
import shutil

import pytest

from reportgen import ReportError, check
from reportgen.diff.compare import compare
from reportgen.diff.digest import digest
from reportgen.diff.revision import from_record
from reportgen.diff.text import to_text

from support import CONTENT, by_id

SCHOOL = CONTENT / "school-building"
SEEDS = range(int(os.environ.get("REPORTGEN_DIFF_SEEDS", "6")))
# A whole value: not part of a unit, a name or a bar mark.
NUMBER = re.compile(r"(?:(?<=,)|(?<=: )|(?<=\[)|(?<=, ))-?[0-9]+(?:\.[0-9]+)?(?=[,\s\]}]|$)")


@pytest.fixture(scope="module")
def original():
    return check(SCHOOL).record


@pytest.fixture
def school(tmp_path):
    return shutil.copytree(SCHOOL, tmp_path / "school")


def changes_between(old, new):
    return [change.to_json() for change in compare(from_record(old, "old"), from_record(new, "new")).changes]


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def change_one_input(school, original, chance):
    """The place of the value that was changed, and the record that results."""
    inputs = [s for s in original["steps"] if s["kind"] == "input" and isinstance(s["value"], float)]
    inputs = [s for s in inputs if s["source"].startswith("data/") and s["value"]]
    file = chance.choice(sorted({step["source"].partition(":")[0] for step in inputs}))
    # The beams are where procedures change shape most.
    file = chance.choice([file, "data/beams.csv"])
    text = (school / file).read_text(encoding="utf-8")
    for _ in range(30):
        step = chance.choice([s for s in inputs if s["source"].startswith(f"{file}:")])
        lines, index = text.split("\n"), int(step["source"].partition(":")[2]) - 1
        found = [n for n in NUMBER.finditer(lines[index]) if float(n[0]) == step["value"]]
        if len(found) != 1:
            continue
        value = step["value"] * chance.choice([0.6, 0.8, 0.97, 1.1, 1.5, 2])
        lines[index] = f"{lines[index][: found[0].start()]}{value:.6g}{lines[index][found[0].end() :]}"
        (school / file).write_text("\n".join(lines), encoding="utf-8")
        try:
            return step, check(school).record
        except ReportError:
            continue
    raise AssertionError(f"no value of {file} can be changed")


def differs(old, new):
    if isinstance(old["value"], float) and isinstance(new["value"], float):
        close = math.isclose(old["value"], new["value"], rel_tol=1e-9)
        return not close or old.get("passed") != new.get("passed")
    return (old["value"], old.get("passed")) != (new["value"], new.get("passed"))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_diff_lists_exactly_what_one_input_changes(school, original, seed):
    edited, record = change_one_input(school, original, random.Random(seed))
    old, new = by_id(original), by_id(record)
    listed = [change for change in changes_between(original, record) if change["id"] in old | new]

    roots = {change["id"] for change in listed if change["change"] == "input"}
    assert edited["id"] in roots
    assert {(old[root]["source"], old[root]["value"]) for root in roots} == {
        (edited["source"], edited["value"])
    }
    assert [c for c in listed if not c["causes"] or not roots.issuperset(c["causes"])] == []

    # A procedure may word a check anew, or repeat a name, and so give a step another id.
    was = {change["id"]: change["old_id"] for change in listed if "old_id" in change}
    added, removed = ({c["id"] for c in listed if c["change"] == kind} for kind in ("added", "removed"))
    assert added == new.keys() - old.keys() - was.keys()
    assert removed == old.keys() - new.keys() - set(was.values())
    kept = {id_: old[was.get(id_, id_)] for id_ in new.keys() - added}
    moved = {id_ for id_, before in kept.items() if differs(before, new[id_])}
    fields = ("formula", "branch", "label", "clause", "symbol")
    reworked = {
        id_
        for id_, before in kept.items()
        if "procedure" in before or "branch" in before
        if any(before.get(field) != new[id_].get(field) for field in fields)
    }
    assert {c["id"] for c in listed} - added - removed == moved | reworked


def test_a_beam_that_becomes_doubly_reinforced_has_one_cause(school, original):
    edit(school / "data/beams.csv", "Induk,SD,300,400", "Induk,SD,300,330")
    text = to_text(digest(compare(from_record(original, "a"), from_record(check(school).record, "b"))))
    because = re.escape("karena h 400 -> 330 mm (data/beams.csv:6)")
    assert re.search(rf"Induk SD: Kontrol kuat lentur .* kini tidak aman: .*{because}", text)
    assert re.search(
        rf"Desain yang berubah\n  Induk SD: Tulangan tekan .* \(tidak ada\) -> \dD16, {because}", text
    )
    assert "Ditambahkan\n" not in text and "Dihapus\n" not in text


def test_an_inserted_row_only_adds(school, original):
    path = school / "data/walls.csv"
    header, *rows = path.read_text(encoding="utf-8").splitlines()
    path.write_text("\n".join([header, "Balok baru,3,0.3,0.3", *reversed(rows)]), encoding="utf-8")
    steps = [c for c in changes_between(original, check(school).record) if c["causes"]]
    assert {change["change"] for change in steps} == {"added"}
    assert {cause.rpartition("/")[0] for c in steps for cause in c["causes"]} >= {"data.walls/Balok baru"}


def test_an_edition_is_the_cause_of_all_that_it_changes(school, original):
    edit(school / "report.yaml", original["settings"]["standards.concrete"], "SNI 2847:2002")
    changes = changes_between(original, check(school).record)
    assert {cause for change in changes for cause in change["causes"]} == {"standards.concrete"}
    assert {"setting", "value", "text"} <= {change["change"] for change in changes}
