"""Systems, extremes, and calculus with branches, against NumPy, mpmath and the textbook."""

import math
import random

import mpmath
import numpy as np
import pytest

from reportgen import ReportError, Sheet

from calculator import assert_calculator_rule, calculate
from support import last, printed

SPAN = "L = 6 m && P = 10 kN && a = 2 m && M(x) = P*(L - a)*x/L if x <= a else P*a*(L - x)/L && "


def worked(text):
    """A sheet whose every line has met the calculator rule, without a warning."""
    sheet = Sheet(language="en")
    sheet.run(text.replace(" && ", "\n"))
    for step in sheet.record()["steps"]:
        if "substituted" in step:
            assert_calculator_rule(step)
    assert not sheet.warnings
    return sheet


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("P = 30 kN && A, B = solve(A + B = P; B*6 m = P*2 m) -> kN", ["20 kN", "10 kN"]),
        ("A, B = solve(A = 2 kN; B = A*3 m) -> N; kNm", ["2000 N", "6 kNm"]),
        # Slope and deflection: a rotation stands beside a ratio of lengths, and gives a moment.
        (
            "k = 500 kNm && A, B = solve(k*(2*A + B) = 9 kNm; A + 2*B = (9 mm)/(1 m)) -> rad",
            ["0.009 rad", "0 rad"],
        ),
        ("A; B = solve(A + B = 3 kN; A = 2*B)", ["2 kN", "1 kN"]),
        ("A, B = solve(A^2 + B^2 = 25; A - B = 1; A > 0)", ["4", "3"]),
        (
            "A, B = solve(A*cos(B) = 3 m; A*sin(B) = 4 m; A > 0 m; 0 < B < 90 deg) -> m; deg",
            ["5 m", "53.13°"],
        ),
        ("A, B = solve(A = min(2*B; 3); A + B = 7; 0 < A < 9; 0 < B < 9)", ["3", "4"]),
    ],
)
def test_systems(text, values):
    sheet = worked(text)
    assert [str(sheet[name]).replace("\u00a0", " ") for name in "AB"] == values


@pytest.mark.parametrize("seed", range(15))
def test_linear_systems_agree_with_numpy_and_print_enough_digits(seed):
    chance, size = random.Random(seed), 2 + seed % 4
    matrix = np.array([[chance.randint(1, 900) for _ in range(size + 1)] for _ in range(size)])
    names, sheet = [f"u{j}" for j in range(size)], Sheet(language="en")
    for (i, j), number in np.ndenumerate(matrix):
        sheet.let(f"k{i}_{j} = {number}/7")
    equations = (" + ".join(f"k{i}_{j}*u{j}" for j in range(size)) + f" = k{i}_{size}" for i in range(size))
    steps = sheet.run(f"{', '.join(names)} = solve({'; '.join(equations)})")
    expected = np.linalg.solve(matrix[:, :-1], matrix[:, -1])
    assert [step.value for step in steps] == pytest.approx(expected)
    rows = [equation.split(" = ") for equation in sheet.record()["steps"][-1]["equation"].split(" and ")]
    as_printed = [[calculate(term.partition("*u")[0]) for term in left.split(" + ")] for left, _ in rows]
    again = np.linalg.solve(as_printed, [calculate(right) for _, right in rows])
    assert again == pytest.approx([float(step.shown) for step in steps], rel=1e-3)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (SPAN + "y = maximum(M(x); x; 0 m; L) -> kNm", 10 * 2 * 4 / 6),
        (SPAN + "y = argmax(M(x); x; 0; L) -> m", 2),
        (SPAN + "y = minimum(M(x); x; 1 m; 5 m) -> kNm", 10 * 2 / 6),
        (SPAN + "y = argmin(M(x); x; 1 m; 5 m) -> m", 5),
        ("y = maximum(12 kN/m*x*(5 m - x)/2; x; 0 m; 5 m) -> kNm", 12 * 25 / 8),
        ("y = maximum(abs(x^3 - 3*x); x; -1.5; 1.2)", 2),
        ("y = maximum(x if x < 2 else 1; x; 0; 3)", 2),
        ("y = maximum(5 if 1 <= x <= 1.0001 else 0; x; 0; 100)", 5),
        ("y = maximum(2 kN*max(0 m; x - 4 m); x; 0 m; 3 m) + 1 kNm -> kNm", 1),
        (SPAN + "y = integrate(M(x); x; 0; L)/(1 kNm*1 m)", 40),
        (SPAN + "y = integrate(M(x); x; L; 0 m)/(1 kNm*1 m)", -40),
        # Under the load, a simple span deflects by P a² b² / (3 EI L).
        (SPAN + "y = integrate(M(x)^2/P; x; 0; L)/(9000 kNm2) -> mm", 1e3 * 10 * 4 * 16 / (3 * 9000 * 6)),
        (SPAN + "F(s) = integrate(M(x); x; 0 m; s) && y = F(4 m)/(1 kNm*1 m)", 40 - 20 / 3),
        ("y = integrate(2 kN*max(0 m; x - 4 m); x; 0 m; 6 m)/(1 kNm*1 m)", 4),
        ("y = integrate(floor(x); x; 0; 3.5)", 4.5),
        (SPAN + "V(x) = diff(M(x); x) && y = V(1 m) - V(3 m) -> kN", 10),
        ("g(x) = diff(abs(x^2 - 4); x) && y = g(1)*g(3)", -12),
        ("y = average(2 m; 300 cm; 7 m) -> m", 4),
        ("y = 80 kNm + 9000 kNm*1 deg -> kNm", 80 + 50 * math.pi),
        ("y = solve(y*6 m = 30 deg*2 m)", 10),
        (SPAN + "y = integrate(M(x); x; 0; L)/(1 kNm*1 m) | brief", 40),
        ("y = sign(-3 kN)*2 + sign(0)", -2),
        ("y = atan2(3 m; -400 cm) -> deg", math.degrees(math.atan2(3, -4))),
        ("y = log(1000; 2)", math.log2(1000)),
    ],
)
def test_values(text, value):
    assert worked(text)["y"].value == pytest.approx(value, rel=1e-8)


@pytest.mark.parametrize("seed", range(8))
def test_the_greatest_moment_under_mixed_loads_agrees_with_a_fine_grid(seed):
    chance = random.Random(seed)
    q, loads = chance.randint(1, 20), [(chance.randint(5, 90), chance.randint(1, 79) / 10) for _ in range(3)]
    left = q * 4 + sum(p * (8 - a) / 8 for p, a in loads)
    terms = "".join(f" - {p} kN*max(0 m; x - {a} m)" for p, a in loads)
    sheet = worked(f"M(x) = {left:.5f} kN*x - {q} kN/m*x^2/2{terms} && y = maximum(M(x); x; 0 m; 8 m) -> kNm")
    x = np.linspace(0, 8, 80_001)
    moments = left * x - q * x**2 / 2 - sum(p * np.maximum(0, x - a) for p, a in loads)
    assert sheet["y"].value == pytest.approx(moments.max(), rel=1e-7)


@pytest.mark.parametrize(
    ("formula", "function"),
    [
        ("exp(-x^2)", lambda x: mpmath.exp(-(x**2))),
        ("sqrt(1 + x^5)", lambda x: mpmath.sqrt(1 + x**5)),
        ("sin(x*1 rad)/x", mpmath.sinc),
    ],
)
def test_an_integral_with_no_closed_form_is_numerical_and_says_so(formula, function):
    sheet = worked(f"y = integrate({formula}; x; 0; 2)")
    assert sheet["y"].value == pytest.approx(float(mpmath.quad(function, [0, 2])), rel=1e-8)
    assert sheet.record()["steps"][-1]["numerical"] and "By numerical integration" in printed(sheet["y"])
    assert "numerical" not in worked("y = integrate(x^2; x; 0; 2)").record()["steps"][-1]


@pytest.mark.parametrize(
    "text", ["M(x) = 3 kN*x | brief && y = M(2 m) + M(5 m)", "M(x) = 3 kN*x && y = M(2 m) + M(5 m) | brief"]
)
def test_a_brief_use_prints_as_its_value_and_is_a_step_of_its_own(text):
    sheet = worked(text)
    assert printed(sheet["y"]) == "y = M(2 m) + M(5 m) = 6 + 15 = 21 kNm"
    assert sheet.record()["steps"][-1]["uses"][-2:] == ["report/M(2 m)", "report/M(5 m)"]


def test_a_value_that_was_worked_for_one_place_warns_in_a_search():
    sheet = Sheet()
    sheet.run("a = 1 m\nR = 10 kN*(6 m - a)/(6 m)\ny = maximum(R*a; a; 0 m; 6 m)")
    assert ["`R` is one value" in warning.message for warning in sheet.warnings] == [True]


@pytest.mark.parametrize(
    "name", ["sign", "log", "count", "average", "maximum", "argmin", "atan2", "next", "previous", "running"]
)
def test_an_authors_name_wins_over_a_function(name):
    assert worked(f"{name}(x) = x + 10 && y = {name}(-3)")["y"].value == 7
    assert worked(f"{name} = 4 && y = {name}*2")["y"].value == 8


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("x, y = solve(x + y = 2; x + y = 4)", "no solution"),
        ("x, y = solve(x^2 + y^2 = -1; x = y)", "no solution"),
        ("x, y = solve(x + y = 2; 2*x + 2*y = 4)", "more than one solution"),
        ("x, y = solve(x^2 + y^2 = 25; x - y = 1)", "more than one solution: x = -3, y = -4; x = 4, y = 3"),
        ("x, y = solve(y = sin(x*1 rad); y = x/4; -9 < x < 9; -2 < y < 2)", "more than one solution"),
        ("x, y = solve(x + y = 2)", "equation"),
        ("x, y = solve(x = 1 m; y = x) -> m; m; m", "3 units for 2 unknowns"),
        ("x, y = solve(x = 1; y = x) | symbol: a", "2 symbols"),
        ("x, y = 3", "only `solve`"),
        ("y = maximum(1/(x - 1.003); x; 0; 2)", "no value at `x` = 1.003"),
        ("y = maximum(1/(x^2 - 2); x; 0; 2)", "narrow the range"),
        ("a = 1 && b = 5 && y = maximum(a; b; a; b)", "max(a; b)"),
        ("y = minimum(abs(atan2(x - 1.4; -1)); x; 0; 6)", "whole turn"),
        ("a = 1 && y = average(a)", "not a table"),
        ("y = maximum(x^2; x)", "maximum(formula; x; from; to)"),
        ("y = integrate(exp(x^2)/(x - 1); x; 0; 2)", "no pole"),
        ("y = integrate(exp(x^2)/(x - 0.7)^2; x; 0; 2)", "no pole"),
        ("y = 30 deg + 0.5", "cannot add"),
        ("y = 2 rad/s + 1 Hz", "cannot add"),
        ("y = log(8)", "log(x; base)"),
        ("y = atan2(0; 0)", "no direction"),
        ("y = previous(a; 0)", "each:"),
    ],
)
def test_errors(text, said):
    with pytest.raises(ReportError) as caught:
        last(text)
    assert said in str(caught.value)
