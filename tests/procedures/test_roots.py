"""`call root` in a project's own file, and the tape that the library's searches replay."""

import pytest

from reportgen import Sheet
from reportgen.library import library, roots
from reportgen.procedures.running.run import Chosen
from reportgen.procedures.running.trials import Trials


def replaying(frame, block, residual, low, high):
    """As the library's own blocks are searched, and those of an edited copy of a column."""
    ends = [Sheet().let(f"x = {end}") for end in (low, high)]
    unit = frame.call.conventions.units.parse(ends[0].unit.name)
    trials = Trials(frame, block, {"x": (ends[0].value, unit.name)})
    return Chosen(roots.zero_of(frame.trial(), trials, residual, (ends[0].value, ends[1].value)), [], unit)


@pytest.fixture
def found(checked):
    return lambda text: checked("{% set r = procedures.p() %}", {"procedures/p.calc": text})


@pytest.fixture(params=["in full", "replayed"])
def either_way(request, monkeypatch):
    if request.param == "replayed":
        monkeypatch.setitem(library().helpers, "root", replaying)


def test_a_root_beyond_a_branch_that_the_first_trial_did_not_take(found, either_way):
    text = """
    x = call root(spring; F - 70 kN; 0 mm; 100 mm)
    define spring:
        if x <= 10 mm:
            F = 5 kN/mm*x -> kN
        else if x <= 20 mm:
            F = 50 kN + 1 kN/mm*(x - 10 mm) -> kN
        else:
            F = 60 kN + 0.5 kN/mm*(x - 20 mm) -> kN
    """
    assert found(text).values["p/x"] == pytest.approx(40)


@pytest.mark.parametrize(
    "block",
    [
        "if x > 1:\n    y = sqrt(x - 1)\nelse:\n    y = x - 1",
        "y = x - 1\nif x > 1:\n    y = sqrt(x - 1)",
        "if x > 1:\n    let k = 0.5\nelse:\n    let k = 1\ny = (x - 1)^{k}",
        "if x > 1:\n    z = x - 1\n    y = sqrt(z)\nelse:\n    y = -1",
        "if x <= 1:\n    y = -100 %\nelse:\n    y = sqrt(abs(x - 1))",
        "a = x - 3\nb = -1\ny is max(a; b)",
        "y = maximum(t - 3; t; -1; x)",
        "let z = maximum(t - 3; t; -1; x)\ny = {z}",
        "if maximum(t; t; -1; x) > 1:\n    y = x - 3\nelse:\n    y = -1",
        "g(t) = t - 3\ny = g(x) | brief",
        "q = 1 m if x < 1 else 1500 mm\ny = x - 1.5 - ceil(q)/(1 m)",
        "k = 1.5*k\ny = x - k",
        "k = 1.5*k\ny = x - k\ncheck y > -9",
    ],
)
def test_whatever_a_block_holds_its_root_is_right(found, either_way, block):
    lines = "".join(f"    {line}\n" for line in block.split("\n"))
    text = f"k = 2\nx = call root(f; y - 2; 0; 17)\ndefine f:\n{lines}"
    assert found(text).values["p/x"] == pytest.approx(5)


@pytest.mark.parametrize(("name", "residual"), [("y", "y² - 16"), ("Delta", "Δ - 4"), ("y", "{y} - 4")])
def test_a_residual_takes_the_blocks_value_however_it_is_spelt(found, name, residual):
    text = f"{name} = 9\nx = call root(f; {residual}; 1; 17)\ndefine f:\n    {name} = x - 1\n"
    assert found(text).values["p/x"] == pytest.approx(5)


def test_each_turn_of_a_loop_has_its_own_root(found):
    text = """
    a_1 = 4
    a_2 = 9
    for i in 1 to 2:
        part q{i}:
            x = call root(f; y; 0; 10)
    define f:
        y = x^2 - a_{i}
    """
    values = found(text).values
    assert (values["p/q1/x"], values["p/q2/x"]) == pytest.approx((2, 3))


def test_a_line_that_has_no_value_at_a_later_trial_is_named(found, either_way):
    outcome = found("x = call root(f; y - 1; 0; 9)\ndefine f:\n    y = sqrt(4 - x)\n")
    assert outcome.status == 2 and "p.calc:3" in outcome.err and "x = 9" in outcome.err
