"""Units, signs and symbols as people type them, and fixes that are right when they are followed."""

import math
import random
import re

import mpmath
import pytest

from reportgen import ReportError, Sheet
from reportgen.notation import tree as m
from reportgen.notation.symbols import symbol

from calculator import assert_calculator_rule
from support import last, printed

G = 9.80665
SITE = "S_DS = 0.8 g && W = 1000 kN && "


def worked(lines):
    sheet = Sheet(language="en")
    return sheet.run(lines.replace(" && ", "\n"))[-1], sheet


@pytest.mark.parametrize(
    ("lines", "value", "unit"),
    [
        ("A = 400 mm**2", 400, "mm2"),
        ("A = -400 mm ^ 2 -> cm**2", -4, "cm2"),
        ("A = 400 mm^{2} && n = A[cm**2]", 4, ""),
        ("A = (20*20) mm**2", 400, "mm2"),
        ("A = 2*500 mm**2/m", 1000, "mm2/m"),
        ("w = 3 m*5 kN/m**2", 15, "kN/m"),
        ("w = 3 m*5 kN/m^(2)", 15, "kN/m"),
        ("a = 2*9.81 m/s**2", 19.62, "m/s2"),
        ("c = 0.5 m^(-1) && k = c*4 m", 2, ""),
        ("c = 0.5 m**−1 && k = c*4 m", 2, ""),
        ("A = (400 mm)**2", 160000, "mm2"),
        ("E = 2*10^5 MPa", 200000, "MPa"),
        ("E = 2,1×10⁵ MPa", 210000, "MPa"),
        ("I = 3*10**8 mm**4", 3e8, "mm4"),
        ("k = 10^(-3) m", 0.001, "m"),
        ("k = 5*10^-3 m -> mm", 5, "mm"),
        ("b = 3 && x = b^2*10^3 mm", 9000, "mm"),
        ("e = 400 MPa/(2*10^5 MPa)", 0.002, ""),
        ("q = 1.5 t/m2 && k = q -> kg/m2", 1500, "kg/m2"),
        ("t = 8 mm && q = 1.5 t/m2", 1.5, "ton/m2"),
        ("t = 8 mm && k = 1000 mm/t", 125, ""),
        ("M = 2 t*3 m -> tm", 6, "tonm"),
        ("M = 3 t-m -> kNm", 3 * G, "kNm"),
        ("W = 1.8 gram/cm3*100 cm3 -> kg", 0.18, "kg"),
        ("gram = 4 && k = 100 mm/gram", 25, "mm"),
        ("s = 200 mm && n = 1000 mm÷s", 5, ""),
        ("T = 0.5 s && omega = 2*pi/T -> rad/s", 4 * math.pi, "rad/s"),
        ("f = 2 Hz && omega = 2*pi*f -> rad/s && T = 2*pi/omega -> s", 0.5, "s"),
        ("omega = 12 rad/s && f = omega/(2*pi) -> Hz", 6 / math.pi, "Hz"),
        ("omega = 12 rad/s && f = omega/6.28 -> Hz", 12 / 6.28, "Hz"),
        ("omega = 12 rad/s && turn = 2*pi && f = omega/turn -> Hz", 6 / math.pi, "Hz"),
        ("omega = sqrt(100 kN/m*1 g/(10 kN)) -> rad/s", math.sqrt(10 * G), "rad/s"),
        (SITE + "V = S_DS/8*W -> kN", 100, "kN"),
        (SITE + "V = S_DS/8*W", 100, "kN"),
        (SITE + "C_s = S_DS/8 && V = C_s*W", 100, "kN"),
        (SITE + "U = (1.2 + 0.2*S_DS)*W", 1360, "kN"),
        (SITE + "C = max(0.044*S_DS; 0.01)", 0.0352, ""),
        (SITE + "k = 1 if S_DS >= 0.5 else 2", 1, ""),
        (SITE + "X = solve(S_DS*X = W)", 1250, "kN"),
        (SITE + "g = 9.81 m/s2 && u = S_DS*g*(2 s)^2 -> m", 0.8 * 9.81 * 4, "m"),
        (SITE + "u = S_DS*(2 s)^2 -> m", 0.8 * G * 4, "m"),
        (SITE + "V = S_DS*W/(1 g) -> kN", 800, "kN"),
        (SITE + "F = S_DS*W && V = F/(1 g) -> kN", 800, "kN"),
        (SITE + "F = S_DS*W && V = F/(9.81 m/s2) -> kN", 800 * G / 9.81, "kN"),
        ("r = √(9) && ∆ = 10 mm && k = r*∆ –> mm", 30, "mm"),
        ("fc = 25 MPa && E = 4700×√(fc[MPa]) MPa", 23500, "MPa"),
        ("k = √4*9", 18, ""),
        ("Delta = 3 && rho = 2 && k = ½∙∆∗ρ*sin(30º)", 1.5, ""),
        ("\uf066 = 0.9 && k = \uf066\uf0b410\u00a0kN\u200b", 9, "kN"),
    ],
)
def test_values(lines, value, unit):
    step, sheet = worked(lines)
    assert (step.value, step.unit.name, sheet.warnings) == (pytest.approx(value), unit, [])
    for entry in sheet.record()["steps"]:
        if "substituted" in entry:
            assert_calculator_rule(entry)


def test_a_power_belongs_to_the_unit_on_a_side_of_a_check():
    assert last("A = 500 mm2 && check A >= 400 mm**2").passed
    assert not last("A = 500 mm2 && check A <= 400 mm**2").passed


def test_seeded_spellings_of_a_power_agree():
    rng = random.Random(10)
    for _ in range(200):
        number, power = rng.randint(1, 999), rng.choice([2, 3, 4])
        unit, size = rng.choice([("mm", 1e-3), ("cm", 1e-2), ("m", 1)])
        spelt = rng.choice(["{}", "^{}", "**{}", "^({})", " ** {}", "**({})", "^{{{}}}"]).format(power)
        exponent = rng.randint(-4, 6)
        ten = rng.choice(["e{}", "*10^{}", "*10**{}", " × 10^({})"]).format(exponent)
        step = last(f"x = {number}{ten} {unit}{spelt} -> m{power}")
        assert step.value == pytest.approx(number * 10**exponent * size**power, rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        ("omega = 12 rad/s && f = omega -> Hz", "omega/(2*pi)"),
        ("omega = 12 rad/s && f = 1.2*omega -> Hz", "2π"),
        ("omega = 12 rad/s && check omega >= 3 Hz", "2π"),
        ("omega = 12 rad/s && w = 2*omega && f = 3 Hz && check f <= w", "2π"),
        ("f = 2 Hz && omega = f -> rad/s", "2*pi*f"),
        ("T = 2 s && omega = 1/T -> rad/s", "2*pi*1/T"),
        ("t = 8 mm && b = 2 t", "`2*t`"),
        ("t = 8 mm && b = 100 mm + 2 t", "`2 ton`"),
        ("f(t) = 2 t", "`2*t`"),
        ("y = integrate(2 t; t; 0; 1)", "`2*t`"),
        ("e = 400 MPa/2*10^5 MPa", "/(2*10^5 MPa)"),
        ("x = 2^3 m", "(2^3) m"),
        ("a = 30 deg && q = 10 kN*sin a", "`sin(a)`"),
        ("q = sin 30 deg", "`sin(30 deg)`"),
        ("M = 5 kN m", "`kNm`"),
        ("M = 1 && w = 5 kN / m", "`kN/m`"),
        ("t = 1 in && check t >= 3/4 in", "(3/4) in"),
        ("fc = 25 MPa && check fc >= 21", "`21 MPa`"),
        ("chek 1 <= 2", "`check`"),
        ("y = integrate(1/(x^2 - 2*x + 1); x; 0; 3)", "zero between the limits"),
    ],
)
def test_refusals(lines, said):
    with pytest.raises(ReportError) as caught:
        last(lines)
    assert said in str(caught.value)


@pytest.mark.parametrize(
    ("given", "formula", "arrow", "value", "unit"),
    [
        ("fy = 400 MPa", "600/(600 + fy)", "", 0.6, ""),
        ("fy = 0.4 GPa && fc = 25 MPa", "0.85*fc/fy*600/(600 + fy)", "", 0.031875, ""),
        ("fy = 420 MPa && L = 4 m", "L/20*(0.4 + fy/700)", "", 0.2, "m"),
        ("h = 0.5 m", "h - 40", "-> mm", 460, "mm"),
        ("h_n = 15 m", "0.0466*h_n^0.9", "", 0.0466 * 15**0.9, ""),
        ("h_n = 15000 mm", "0.0466*h_n^0.9", "-> s", 0.0466 * 15**0.9, "s"),
        ("fc = 25 MPa", "4700*sqrt(fc)", "-> GPa", 23.5, "GPa"),
        ("fc = 25 MPa && b = 0.3 m", "0.17*sqrt(fc)*b*b", "-> kN", 76.5, "kN"),
        ("fc = 25 MPa && fy = 400 MPa", "sqrt(fc)/(4*fy)", "", 5 / 1600, ""),
        ("S_D1 = 0.6 g && T = 2 s", "S_D1/T", "-> g", 0.3, "g"),
        ("S_D1 = 0.6 g && T = 2 s", "S_D1/(T*8)", "", 0.0375, ""),
        ("fy = 400 MPa", "1.4/fy", "", 0.0035, ""),
        ("fy = 400 MPa && b = 300 mm && s = 0.1 m", "b*s/(3*fy)", "", 25, "mm2"),
        ("M = 90 kNm && b = 250 mm", "M*10^6/(0.9*b*b^2)", "-> MPa", 6.4, "MPa"),
        ("P = 5 kN && M = 1 kNm && b = 10 mm", "P*1000/b^2 + M*1e6/b^3", "-> MPa", 1050, "MPa"),
        ("W = 1000 kg", "W*9.81/1000", "-> kN", G, "kN"),
        ("a = 30 deg", "sin(a*pi/180)", "", 0.5, ""),
        ("a = 90 deg && r = 1 m", "2*pi*r*a/360", "-> m", math.pi / 2, "m"),
        ("k = 1", "atan(k)*180/pi", "", 45, "deg"),
        ("a = 18 deg", "1 - a*12/810", "", 1 - 18 * 12 / 810, ""),
        ("a = 30 deg", "90 - a", "", 60, "deg"),
        ("V = 60 km/h && R = 200 m", "V^2/(127*R) - 0.1", "", 3600 / 25400 - 0.1, ""),
        ("fy = 256 MPa", "170/sqrt(fy)", "", 10.625, ""),
        ("fc = 250 kgf/cm2", "4700*sqrt(fc)", "", 4700 * math.sqrt(25 * G / 10), "MPa"),
        ("k = 1", "1/2 m", "", 0.5, "m"),
    ],
)
def test_a_fix_gives_the_right_result_when_it_is_followed(given, formula, arrow, value, unit):
    try:
        (problem,) = worked(f"{given} && y = {formula} {arrow}")[1].warnings
    except ReportError as error:
        (problem,) = error.problems
    mended = re.search("`([^`]+)`", problem.fix)[1]
    step, sheet = worked(f"{given} && y = {mended} {arrow}")
    assert (step.to(unit), sheet.warnings) == (pytest.approx(value), [])


@pytest.mark.parametrize(
    ("formula", "function", "low", "high"),
    [
        ("1/(1 + x^2)", lambda x: 1 / (1 + x**2), 0, 1),
        ("sqrt(1 - x^2)", lambda x: mpmath.sqrt(1 - x**2), -1, 1),
        ("atan(x)", mpmath.atan, 0, 2),
        ("1/(x - 5)", lambda x: 1 / (x - 5), 0, 1),
        ("1/x", lambda x: 1 / x, -3, -1),
        ("1/(x^2 - 4)", lambda x: 1 / (x**2 - 4), -1, 1),
        ("ln(x)", mpmath.ln, 0, 2),
        ("x*ln(x)", lambda x: x * mpmath.ln(x), 0, 1),
        ("1/sqrt(1 + x^2)", lambda x: 1 / mpmath.sqrt(1 + x**2), 0, 1),
    ],
)
def test_an_integral_is_a_plain_number(formula, function, low, high):
    step, sheet = worked(f"y = integrate({formula}; x; {low}; {high})")
    assert (step.value, step.unit.name) == (pytest.approx(float(mpmath.quad(function, [low, high]))), "")
    assert_calculator_rule(sheet.record()["steps"][-1])


@pytest.mark.parametrize(
    ("lines", "value", "unit"),
    [
        ("y = integrate(1/x; x; 1 m; 200 cm)", math.log(2), ""),
        ("r = 2 m && y = integrate(sqrt(r^2 - x^2); x; 0; r)", math.pi, "m2"),
        ("a = 2 m && y = integrate(a/(a^2 + x^2); x; 0; a)", math.pi / 4, ""),
        ("y = integrate(sin(t)^2; t; 0; 90 deg)", math.pi / 4, ""),
        ("L = 2 m && EA = 20 MN && y = integrate(10 kN/(EA*(1 + x/L)); x; 0; L) -> mm", math.log(2), "mm"),
    ],
)
def test_an_integral_over_a_quantity(lines, value, unit):
    step = last(lines)
    assert (step.value, step.unit.name) == (pytest.approx(value), unit)


@pytest.mark.parametrize(
    ("written", "kind"),
    [
        (r"\bar{\lambda}_{LT}", "bar"),
        (r"$\overline{N}_{60}$", "bar"),
        (r"\hat{x}_1", "hat"),
        (r"\ddot{u}_g", "ddot"),
        (r"\bar{sigma}_v", "bar"),
        ("x\u0304_1", "bar"),
        ("ȳ_b", "bar"),
    ],
)
def test_an_accent_is_set_above_its_letter(written, kind):
    accent = symbol(written).base
    assert isinstance(accent, m.Accent) and accent.kind == kind and len(accent.base.text) == 1


@pytest.mark.parametrize(
    ("written", "formula", "shown"),
    [
        ("a + b", "2*s", "2 (a + b)"),
        ("a + b", "9 - s", "9 − (a + b)"),
        ("a + b", "s + 1", "a + b + 1"),
        ("h_1+h_2", "2*s", "2 (h1 + h2)"),
        ("d - a/2", "s^2", "(d − a/2)^2"),
        ("l_y/l_x", "s*2", "(ly/lx) × 2"),
        ("(a + b)", "2*s", "2 (a + b)"),
        ("x_{i+1}", "2*s", "2 xi+1"),
        ("M_u^-", "2*s", "2 Mu^−"),
    ],
)
def test_a_compound_symbol_keeps_its_brackets(written, formula, shown):
    assert printed(last(f"s = 3 | symbol: {written} && y = {formula}")).split(" = ")[1] == shown
