"""What counts as a change, and what caused it."""

import pytest


def calc(*lines, heading="A", options=""):
    return f"## {heading}\n\n```calc {options}\n" + "\n".join(lines) + "\n```\n\n"


BEAM = calc("b = 300 mm", "h = 500 mm", "L = 6 m", "A = b*h", "r = L/h", "w = 2*b", "check r <= 14")
LAYERS = calc("q = sum(data.layers; t*g) -> kN/m2")


def layers(*rows):
    return LAYERS, "", {"data/layers.csv": "\n".join(["name,t (mm),g (kN/m3)", *rows])}


def test_an_input_is_the_cause_of_exactly_what_follows(sides, diff):
    found = diff(*sides(BEAM, BEAM.replace("500 mm", "380 mm")))
    assert [(c["id"], c["change"], c["causes"]) for c in found.values()] == [
        ("a/r <= 14", "verdict", ["a/h"]),
        ("a/h", "input", ["a/h"]),
        ("a/A", "value", ["a/h"]),
        ("a/r", "value", ["a/h"]),
    ]
    assert (found["a/h"]["old"], found["a/h"]["new"], found["a/h"]["percent"]) == (500, 380, -24)
    assert (found["a/r <= 14"]["old"], found["a/r <= 14"]["new"]) == (True, False)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (BEAM, BEAM),
        (BEAM, BEAM.replace("300 mm", "0.3 m").replace("500 mm", "50 cm")),
        (BEAM, "\n\n\n" + BEAM.replace("b = 300 mm\nh = 500 mm", "h = 500 mm\n\nb = 300 mm")),
        (BEAM, BEAM.replace("b*h", "(b * h) -> m2").replace("2*b", "2,0*b")),
        (
            calc("x = 1 m", "y = x + 300 mm", "check y > 300 mm"),
            calc("x = 1 m", "y = x + 0.3 m", "check y > 30 cm"),
        ),
        (
            calc("a = 100 mm", "b = 200 mm", "c = 300 mm", "r = a + b - c", "s = r*1000/c"),
            calc("a = 0.1 m", "b = 0.2 m", "c = 0.3 m", "r = a + b - c", "s = r*1000/c"),
        ),
        (calc("x = 1") + calc("x = 2", heading="B"), calc("x = 2", heading="B") + calc("x = 1")),
        (calc("x = 1", "y = x*2", "x = 2", "z = x*3"), calc("x = 2", "z = x*3", "x = 1", "y = x*2")),
        (
            calc("x = 1", "y = 2") + calc("z = y", heading="B"),
            calc("x = 1") + calc("y = 2", "z = y", heading="B"),
        ),
        ((BEAM, "first_chapter: 3"), (BEAM, "first_chapter: 4")),
        ("Satu dua\ntiga.\n\nEmpat.", "Empat.\n\nSatu\ndua tiga."),
        (layers("a,20,21", "b,50,16", "c,7,24"), layers("c,7,24", "a,20,21", "b,50,16")),
    ],
    ids=[
        "same", "units", "moved lines", "spelling", "units in formulas", "noise", "sections", "repeats",
        "moved step", "renumbered", "paragraphs", "rows",
    ],
)  # fmt: skip
def test_no_change(changes, old, new):
    assert changes(old, new) == {}


def test_a_cause_stops_at_a_value_that_stayed(changes):
    chapter = calc("a = {}", "b = {}", "m = max(a; 10)", "y = m + b", "z = b*2 if a < 5 else 0")
    assert changes(chapter.format(1, 1), chapter.format(2, 3)) == {
        "a/a": ("input", "a/a"),
        "a/b": ("input", "a/b"),
        "a/y": ("value", "a/b"),
        "a/z": ("value", "a/b"),
    }


def test_a_formula_is_a_cause_only_if_its_value_changed(changes):
    old = calc("a = 2", "k = 1", "p = a + a", "q = a*3", "y = p + q + k")
    new = calc("a = 2", "k = 5", "p = a*a", "q = a*4", "y = p + q + k")
    assert changes(old, new) == {
        "a/k": ("input", "a/k"),
        "a/p": ("formula", "a/p"),
        "a/q": ("formula", "a/q"),
        "a/y": ("value", "a/k", "a/q"),
    }


def test_a_small_change_of_a_small_value_counts(changes):
    chapter = calc("a = {}", "y = a*1e-12")
    assert set(changes(chapter.format("1"), chapter.format("1.000001"))) == {"a/a", "a/y"}


def test_a_switched_branch_shows_though_the_value_stays(sides, diff):
    chapter = calc("a = {}", "y = 2*3 if a < 5 else 12/2", "z = y + 1")
    found = diff(*sides(chapter.format(1), chapter.format(9)))
    assert set(found) == {"a/a", "a/y"}
    assert (found["a/y"]["branch"], found["a/y"]["causes"]) == ({"old": "2*3", "new": "12/2"}, ["a/a"])


def test_a_renamed_heading_is_only_text(sides, diff):
    below = "### Sub\n\nIsi.\n\n```calc\ny = 2*h\n```\n"
    found = diff(*sides(BEAM + below, BEAM.replace("## A", "## Balok").replace("6 m", "5 m") + below))
    assert {id_: change["change"] for id_, change in found.items()} == {
        "balok/L": "input",
        "balok/r": "value",
        "balok/r <= 14": "value",
        "balok#heading": "text",
    }
    assert found["balok/L"]["old_id"] == "a/L"


def test_sections_that_trade_values_are_changed(changes):
    chapter = calc("h = {}") + calc("h = {}", heading="B")
    assert set(changes(chapter.format(1, 2), chapter.format(2, 1))) == {"a/h", "b/h"}


def test_a_section_of_the_same_title_in_an_earlier_chapter_is_only_added(changes):
    two = "# Dua\n\n" + calc("h = 2", "y = 2*h")
    found = changes("# Satu\n\n" + two, "# Satu\n\n" + calc("h = 1") + two)
    assert {id_: change[0] for id_, change in found.items()} == {"a/h": "added", "a#heading": "text"}


def test_an_inserted_repeat_is_only_added(changes):
    def repeats(*depths):
        return calc(*(line for h in depths for line in (f"h = {h}", "A = h*2", "check A < 100")))

    assert changes(repeats(1, 2), repeats(7, 1, 2)) == {
        name: ("added", name) for name in ("a/h", "a/A", "a/A < 100")
    }


def test_repeats_that_shift_their_values_are_changed_in_place(changes):
    chapter = calc("h = {}", "x = h*2", "h = {}", "y = h*3")
    assert changes(chapter.format(1, 2), chapter.format(2, 1)) == {
        "a/h": ("input", "a/h"),
        "a/h~2": ("input", "a/h~2"),
        "a/x": ("value", "a/h"),
        "a/y": ("value", "a/h~2"),
    }


def test_a_name_defined_again_is_the_cause_of_what_it_changes(changes):
    assert changes(calc("h = 1", "y = h*2"), calc("h = 1", "h = 4", "y = h*2")) == {
        "a/h~2": ("added", "a/h~2"),
        "a/y": ("value", "a/h~2"),
    }


@pytest.mark.parametrize(("limit", "kind"), [("13", "formula"), ("11", "verdict")])
def test_an_edited_check_pairs_with_its_old_self(changes, limit, kind):
    check = f"a/r <= {limit}"
    assert changes(BEAM, BEAM.replace("14", limit)) == {check: (kind, check)}


def test_an_unrelated_check_is_not_an_edit(changes):
    found = changes(BEAM, BEAM.replace("r <= 14", "b > 1 mm"))
    assert {id_: change[0] for id_, change in found.items()} == {
        "a/b > 1 mm": "added",
        "a/r <= 14": "removed",
    }


@pytest.mark.parametrize("kind", ["added", "removed"])
def test_a_row_is_the_cause_of_the_sum(changes, kind):
    pair = [layers("a,20,21", "b,50,16"), layers("c,10,24", "a,20,21", "b,50,16")]
    cells = ("data.layers/c/t", "data.layers/c/g")
    assert changes(*(pair if kind == "added" else pair[::-1])) == {
        **{cell: (kind, cell) for cell in cells},
        "a/q": ("value", *cells),
    }


def test_a_row_that_repeats_a_key_is_only_added(changes):
    found = changes(layers("a,20,21", "b,50,16"), layers("a,10,24", "a,20,21", "b,50,16"))
    assert sorted(change[0] for change in found.values()) == ["added", "added", "value"]


def test_rows_that_a_look_up_reaches_are_not_causes(changes):
    def side(x):
        files = {"data/k.csv": "x,y\n1,10\n2,20\n3,20\n4,50\n"}
        return calc(f"x = {x}", "y = lookup(data.k; x; x; y)"), "", files

    found = changes(side(1.5), side(3.5))
    assert {change[1:] for change in found.values()} == {("a/x",)}
    assert [id_ for id_, change in found.items() if change[0] == "input"] == ["a/x"]


def test_a_member_with_a_new_mark_is_renamed_and_another_is_replaced(changes):
    def member(mark, h):
        return calc(f"h = {h}", "y = 2*h", options=f"case: {mark}")

    assert changes(member("B1", 1), member("B2", 1)) == {"B2#mark": ("text",)}
    found = changes(member("B1", 1), member("B2", 3))
    assert sorted(change[0] for change in found.values()) == ["added", "added", "removed", "removed"]


def test_gravity_is_the_cause_only_where_it_is_used(changes):
    chapter = calc("m = 400 kg", "n = 2*m", "F = n -> kN", "G = 5 ton -> kN", "H = F*2")
    assert changes((chapter, "gravity: 10"), (chapter, "gravity: 9.81")) == {
        "gravity": ("setting", "gravity"),
        **dict.fromkeys(["a/F", "a/G", "a/H"], ("value", "gravity")),
    }


def test_an_edition_shows(sides, diff):
    found = diff(*sides(BEAM, (BEAM, 'standards: {concrete: "SNI 2847:2013"}')))["standards.concrete"]
    assert (found["change"], found["old"], found["new"]) == ("setting", "SNI 2847:2019", "SNI 2847:2013")


def test_a_label_or_clause_is_text(sides, diff):
    old, new = calc("x = 1 # Lebar", "y = 2*x | clause: 9.1"), calc("x = 1 # Tinggi", "y = 2*x | clause: 9.2")
    assert [(c["id"], c["change"], c["old"], c["new"]) for c in diff(*sides(old, new)).values()] == [
        ("a/x", "text", "Lebar", "Tinggi"),
        ("a/y", "text", "9.1", "9.2"),
    ]


def test_prose_changes_only_when_reworded(sides, diff):
    chapter = calc("x = {}") + "Nilainya {{{{ x }}}}.\n\nBalok ini {} sekali.\n"
    found = diff(*sides(chapter.format(1, "kuat"), chapter.format(2, "lemah") + "\nCatatan baru.\n"))
    assert [(c["old"], c["new"]) for c in found.values() if c["change"] == "text"] == [
        ("Balok ini kuat sekali.", "Balok ini lemah sekali."),
        (None, "Catatan baru."),
    ]


def test_a_figure_and_its_caption(changes):
    chapter = calc("k = {}", "f(x) = k*x") + '{{{{ plot("f(x)", x="x", start=0, end=1, caption="{}") }}}}\n'
    assert changes(chapter.format(1, "Garis"), chapter.format(2, "Garis"))["a/garis"] == ("figure",)
    assert changes(chapter.format(1, "Garis"), chapter.format(1, "Kurva")) == {"a/kurva#caption": ("text",)}
