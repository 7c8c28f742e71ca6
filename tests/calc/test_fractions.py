"""A fraction that is written with a slash still says the same."""

import random

import pytest

from reportgen import Sheet
from reportgen.base.numbers import NumberStyle
from reportgen.notation import tree as m
from reportgen.notation.fractions import slashed, unnested
from reportgen.notation.plain import to_plain

from calculator import calculate


def formula(dice, depth):
    if not depth:
        return dice.choice(["a", "b", "c", "2", "3.5", "pi"])
    left, right = (formula(dice, dice.randrange(depth)) for _ in range(2))
    forms = [
        "({})/({})",
        "{}/{}",
        "{}/{}",
        "{}*{}",
        "{} + {}",
        "{} - {}",
        "-{}/{}",
        "({}/{})^2",
        "2^({}/(9 + ({})^2))",
    ]
    return dice.choice([*forms, "max({}; {})", "sqrt(1 + ({}/{})^2)"]).format(left, right)


def typed(math):
    """As it is keyed in, from left to right."""
    text = to_plain(math, NumberStyle(".", ""))
    return text.translate(str.maketrans({"×": "*", "−": "-", "π": "pi", "√": "sqrt"})).replace("maks", "max")


@pytest.mark.parametrize("seed", range(6))
def test_a_line_with_slashes_gives_its_result(seed):
    dice, worked = random.Random(seed), 0
    for _ in range(40):
        written = formula(dice, 4)
        try:
            expected = calculate(
                written.translate({97: "(1.7)", 98: "(-2.3)", 99: "(0.61)"}).replace("m(1.7)x", "max")
            )
        except ZeroDivisionError:
            continue
        step = Sheet().run(f"a = 1.7\nb = -2.3\nc = 0.61\nx = {written}")[-1]
        if step.working and (line := step.working.numbers(step)):
            assert not m.is_tall(slashed(line))
            assert calculate(typed(slashed(line))) == pytest.approx(expected, rel=1e-6, abs=1e-9), written
            assert calculate(typed(slashed(unnested(line)))) == pytest.approx(expected, rel=1e-6, abs=1e-9), (
                written
            )
            worked += 1
    assert worked > 25


@pytest.mark.parametrize(
    ("written", "printed"),
    [("a/(b*c)", "a/(b c)"), ("a/b*c", "(a/b) c"), ("(a + b)/c", "(a + b)/c"), ("a + b/c", "a + b/c")],
)
def test_a_slash_leaves_no_doubt_about_its_divisor(written, printed):
    step = Sheet().run(f"a = 1\nb = 2\nc = 3\nx = {written}")[-1]
    assert to_plain(slashed(step.equations()[0].sides[0]), NumberStyle(".")) == f"= {printed}"
