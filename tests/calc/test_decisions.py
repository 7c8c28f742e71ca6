"""`if`, `else if` and `else` blocks."""

import random

import pytest

from reportgen import ReportError, Sheet

from support import last, printed

STIRRUPS = """
phiV_c = 80 kN
if V_u <= 0.5*phiV_c:
    s = 600 mm
else if V_u <= phiV_c:
    s = 300 mm
else:
    V_s = V_u - phiV_c
    s = 150 mm
    check V_s <= 100 kN
"""


def run(text):
    sheet = Sheet(language="en")
    sheet.run(text)
    return sheet


@pytest.mark.parametrize(
    ("shear", "spacing", "branch", "passed"),
    [(40, 600, "if", True), (80, 300, "else if", True), (120, 150, "else", True), (200, 150, "else", False)],
)
def test_only_the_branch_that_holds_is_worked(shear, spacing, branch, passed):
    sheet = run(f"V_u = {shear} kN" + STIRRUPS)
    steps = sheet.record()["steps"]
    (decision,), (s,) = (
        [step for step in steps if test(step)] for test in (is_decision, lambda s: s["name"] == "s")
    )
    assert (s["value"], decision["value"], sheet.passed) == (spacing, branch, passed)
    assert s["uses"] == [decision["id"]] and set(decision["uses"]) == {"report/V_u", "report/phiV_c"}
    assert ("V_s" in sheet) == (branch == "else") and not sheet.warnings


def is_decision(step):
    return "decision" in step


def test_the_page_says_which_condition_held_in_numbers():
    decision = run("V_u = 60 kN" + STIRRUPS).steps[2]
    assert printed(decision) == "Since Vu = 60 kN > 0.5 ϕVc = 0.5 × 80 = 40 kN and Vu = 60 kN ≤ ϕVc = 80 kN,"
    soils = 'soil = "sand"\nif soil == "clay":\n  k = 1\nelif soil == "sand":\n  k = 2'
    assert printed(run(soils).steps[1]) == "Since soil = sand,"


@pytest.mark.parametrize("line", ["if 1 < 2: | routine", "if 1 < 2 | routine:", "if 1 < 2: | routine  # Why"])
def test_a_routine_decision_is_recorded_and_not_printed(line):
    sheet = run(f"{line}\n    a = 1")
    assert [step.hidden for step in sheet.steps] == [True, False] and is_decision(sheet.record()["steps"][0])


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("a = 1 &&       b = 2 &&    c = a + b", 3),
        ("elif = 3 && b = elif*2", 6),
        ("a = 1 && if a > 1: &&   a = 5 && b = a", 1),
        ("if 1 > 2: && \ta = 1/0 && else: && \ta = 2", 2),
        ("    if 1 < 2: &&       a = 1 && b = a + 1", 2),
        ("if 1 < 2: && \u00a0\u00a0a = 1 &&   b = a + 1", 2),
        ("M = -5 kNm && if M <= 1 kNm: &&   a = 1", 1),
    ],
)
def test_correct_lines_are_quiet(text, value):
    sheet = run(text.replace(" && ", "\n"))
    assert sheet.steps[-1].value == value and not sheet.warnings


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("if 1 > 2: &&   a = 1 && b = a", 3, "its branch, at sheet:2, was not taken"),
        ("if 1 < 2: &&     a = 1 &&   b = 2", 3, "indented neither"),
        ("if 1 < 2: &&   a = 1 &&     check a > 5", 3, "indented neither"),
        ("if 1 < 2: &&     a = 1 && \tb = 2", 3, "not by tabs"),
        ("if 1 < 2: && check 2 < 1", 1, "no indented line"),
        ("if 1 < 2: &&   a = 1 && else:", 3, "no indented line"),
        ("a = 1 && else: &&   a = 2", 2, "has no `if`"),
        ("if 1 < 2: &&   a = 1 && else: &&   a = 2 && else: &&   a = 3", 5, "after the last `else`"),
        ("if 1 < 2 &&   a = 1", 1, "no colon"),
        ("if 1 < 2: a = 1", 1, "next line"),
        ("if 1 < 2: &&   a = 1 && else 1 > 2: &&   a = 2", 3, "else if"),
        ("if 3: &&   a = 1", 1, "not a condition"),
        ("if zz > 2: &&   a = 1 && else: &&   a = 2 && b = a", 1, "`zz` is not defined"),
        ("if 1 > 2: &&   a = (1 +", 2, "expected"),
    ],
)
def test_a_mistake_is_reported_once_at_its_line(text, line, said):
    with pytest.raises(ReportError) as caught:
        last(text)
    (problem,) = caught.value.problems
    assert problem.source.line == line and said in str(problem)


def random_block(chance, indent, depth):
    lines = []
    for _ in range(chance.randint(1, 3)):
        if depth and chance.random() < 0.6:
            words = ["if", *["elif"] * chance.randint(0, 2), *["else"] * chance.randint(0, 1)]
            for word in words:
                condition = "" if word == "else" else f" x {chance.choice('<>')} {chance.randint(0, 40)}"
                lines += [
                    f"{indent}{word}{condition}:",
                    *random_block(chance, indent + " " * chance.randint(1, 4), depth - 1),
                ]
        else:
            lines.append(f"{indent}x = {chance.randint(1, 9)} + x")
    return lines


@pytest.mark.parametrize("seed", range(40))
def test_nested_blocks_take_the_branches_that_python_takes(seed):
    text, names = "\n".join(["x = 1", *random_block(random.Random(seed), "", 3)]), {}
    exec(text, names)
    assert run(text.replace("elif", "else if"))["x"].value == names["x"]


def test_two_bounds_on_one_value_read_as_a_chain_and_an_implied_one_is_left_out():
    between = last("t = 30 && k = 1 if t <= 28 else 2 if t < 55 else 3")
    assert printed(between).startswith("Karena 28 < t = 30 < 55,")
    below = last("t = 1.1 && k = 1 if t > 1.4 else 2 if t > 1.2 else 3")
    assert printed(below).startswith("Karena t = 1,1 ≤ 1,2,")
