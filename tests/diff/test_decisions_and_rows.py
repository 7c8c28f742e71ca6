"""Decisions as causes, and the rows of an `each:` block."""

import pytest

BRANCHES = """## A

```calc
V = {V} kN
if V <= {limit} kN:
    s = {s} mm
else:
    V_s = V - 80 kN
    s = 150 mm
n = (1200 mm)/s
```
"""
TURN = "a/if V <= 80 kN"
ROWS = "```calc each: data.t | as: p\nw = {}*t\nH = running(w)\ncheck H <= 13 m\n```"


def branches(V=50, limit=80, s=300):
    return BRANCHES.format(V=V, limit=limit, s=s)


def rows(*lines, factor=2):
    return ROWS.format(factor), "language: en", {"data/t.csv": "\n".join(["z (m),t (m)", *lines])}


@pytest.mark.parametrize(("old", "new", "fate"), [(50, 120, "added"), (120, 50, "removed")])
def test_a_decision_that_went_the_other_way_is_a_cause(changes, old, new, fate):
    assert changes(branches(old), branches(new)) == {
        "a/V": ("input", "a/V"),
        TURN: ("value", "a/V", TURN),
        "a/V_s": (fate, "a/V", TURN),
        "a/s": ("value", "a/V", TURN),
        "a/n": ("value", "a/V", TURN),
    }


def test_a_decision_that_stays_is_the_cause_of_nothing(changes):
    assert changes(branches(), branches(V=60, s=200)) == {
        "a/V": ("input", "a/V"),
        "a/s": ("input", "a/s"),
        "a/n": ("value", "a/s"),
    }


def test_an_edited_condition_is_the_root(changes):
    turn = "a/if V <= 40 kN"
    found = changes(branches(), branches(limit=40))
    assert found.pop(turn) == ("formula", turn) and {causes[1:] for causes in found.values()} == {(turn,)}


def test_a_name_that_a_branch_no_longer_defines_again(changes):
    text = "## A\n\n```calc\nV = {} kN\ns = 600 mm\nif V > 80 kN:\n  s = 300 mm\nn = 2*s\n```"
    assert changes(text.format(90), text.format(50))["a/n"] == ("value", "a/V", "a/if V > 80 kN")


@pytest.mark.parametrize("form", ["text", "markdown", "html", "pdf"])
def test_every_format_tells_of_the_decision(cli, sides, tmp_path, form):
    pair = sides((branches(), "language: en"), (branches(120), "language: en"))
    assert cli("diff", *pair, "--format", form, "-o", tmp_path / "out").status == 1
    if form != "pdf":
        told = (tmp_path / "out").read_text(encoding="utf-8")
        assert "Decisions that went the other way" in told and "Designs that changed" not in told


def test_a_cell_reaches_its_own_row_and_those_after_it(changes):
    cell = "data.t/2/t"
    assert changes(rows("1,1", "2,2", "3,3"), rows("1,1", "2,3", "3,3")) == {
        cell: ("input", cell),
        "p/3/H <= 13 m": ("verdict", cell),
        **dict.fromkeys(["p/2/w", "p/2/H", "p/2/H <= 13 m", "p/3/H"], ("value", cell)),
    }


def test_a_row_whose_key_was_edited_is_still_that_row(changes):
    assert changes(rows("1,1", "2,2"), rows("1,1", "2.5,2")) == {"data.t/2.5/z": ("input", "data.t/2.5/z")}


def test_a_new_row_is_the_cause_of_its_own_steps(changes):
    found = changes(rows("1,1", "3,3"), rows("1,1", "2,2", "3,3"))
    assert (found["p/2/w"], found["p/3/H"]) == (("added", "data.t/2/t"), ("value", "data.t/2/t"))


def test_an_edited_line_is_told_once_and_lists_every_row(cli, sides):
    told = cli("diff", *sides(rows("1,1", "2,2"), rows("1,1", "2,2", factor=3))).out
    assert told.count("2*t -> 3*t") == 1 and "2 m -> 3 m" in told and "4 m -> 6 m" in told


def test_a_table_under_another_name_is_compared_with_its_old_self(changes):
    chapter, *rest = rows("1,1", "2,9")
    found = changes(rows("1,1", "2,2"), (chapter.replace("as: p", "as: q"), *rest))
    assert {causes[1:] for causes in found.values()} == {("data.t/2/t",)}


def test_rows_in_another_order_are_not_told_as_an_edited_formula(cli, sides):
    told = cli("diff", *sides(rows("1,1", "2,2"), rows("2,2", "1,1"))).out
    assert "H now takes other rows" in told and "the formula of" not in told


def test_a_projects_own_unit_is_a_cause(changes):
    chapter = "## A\n\n```calc\nW = 200 kg\ncost = W*65000 Rp/sak -> Rp\n```"
    found = changes(*((chapter, f"units: {{sak: {size} kg}}") for size in (40, 50)))
    assert found["a/cost"] == ("value", "units.sak")
