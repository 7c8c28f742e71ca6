import itertools
import json

import pytest


@pytest.fixture
def sides(project):
    """Two projects. Each side is a chapter, or the arguments of `project`."""
    serial = itertools.count()

    def write(old, new):
        arguments = ((side,) if isinstance(side, str) else side for side in (old, new))
        return [project(*side, name=f"side{next(serial)}") for side in arguments]

    return write


@pytest.fixture
def diff(cli):
    """The JSON entries by id, after checking what holds for every diff."""

    def run(*arguments):
        outcome = cli("diff", *arguments, "--format", "json")
        assert outcome.err == ""
        answer = json.loads(outcome.out)
        assert list(answer) == ["changes"]
        assert outcome.status == bool(answer["changes"])
        changes = {change["id"]: change for change in answer["changes"]}
        assert len(changes) == len(answer["changes"])
        for change in changes.values():
            assert list(change)[:6] == ["id", "name", "change", "old", "new", "causes"]
            assert all(cause in changes[cause]["causes"] for cause in change["causes"])
        return changes

    return run


@pytest.fixture
def changes(sides, diff):
    """`{id: (change, *causes)}` between two sides."""

    def run(old, new):
        return {id_: (found["change"], *found["causes"]) for id_, found in diff(*sides(old, new)).items()}

    return run
