"""Seeded random formulas, text and numbers."""

import math
import random
from decimal import ROUND_HALF_UP, Decimal

import pint
import pytest

from reportgen import ReportError, Sheet
from reportgen.base.numbers import fixed, significant
from reportgen.base.units import ATOMS, Units
from reportgen.calc.record import entry
from reportgen.calc.running.quick import try_quickly, work_quickly
from reportgen.calc.syntax.blocks import Line
from reportgen.calc.syntax.parser import parse_expression
from reportgen.calc.syntax.text import to_text

from calculator import assert_calculator_rule
from support import printed

G = 9.80665
# For each dimension (length, force): its units, and their size in metres and newtons.
UNITS = {
    (0, 0): {"": 1, "%": 0.01},
    (1, 0): {"mm": 1e-3, "cm": 1e-2, "m": 1, "in": 0.0254},
    (2, 0): {"mm2": 1e-6, "cm2": 1e-4, "m2": 1},
    (0, 1): {"N": 1, "kN": 1e3, "kg": G, "tonf": 1e3 * G, "kip": 4448.2216152605},
    (1, 1): {"Nmm": 1e-3, "kNm": 1e3, "kgm": G},
    (-1, 1): {"kN/m": 1e3, "N/mm": 1e3, "kg/m": G},
    (-2, 1): {"MPa": 1e6, "kN/m2": 1e3, "kg/cm2": 1e4 * G, "GPa": 1e9},
}


class Formulas:
    """Builds a formula together with its value in SI units."""

    def __init__(self, seed):
        self.random, self.sheet, self.count = random.Random(seed), Sheet(language="en"), 0

    def operand(self, dimension):
        unit, size = self.random.choice(list(UNITS[dimension].items()))
        raw = self.random.uniform(1, 10) * 10 ** self.random.randint(-1, 2) * self.random.choice([1, 1, -1])
        number = round(raw, self.random.randint(1, 5))
        self.count += 1
        divisor = self.random.choice([1, 3, 7])
        self.sheet.let(
            f"v{self.count} = {number:f} {unit}"
            + (f"/{divisor} -> {unit}".removesuffix(" -> ") if divisor > 1 else "")
        )
        return f"v{self.count}", number * size / divisor

    def formula(self, dimension, depth):
        kind = self.random.choice(
            ["sum", "sum", "product", "product", "quotient", "root", "max", "trig", "bare", "negative"]
        )
        if depth == 0:
            return self.operand(dimension)
        if kind in ("product", "quotient"):
            sign = 1 if kind == "product" else -1
            pairs = [
                (a, b) for a in UNITS for b in UNITS if (a[0] + sign * b[0], a[1] + sign * b[1]) == dimension
            ]
            (a, x), (b, y) = (self.formula(part, depth - 1) for part in self.random.choice(pairs))
            return (f"({a})*({b})", x * y) if sign > 0 else (f"({a})/({b})", x / y)
        (a, x), (b, y) = (self.formula(dimension, depth - 1) for _ in range(2))
        if kind == "root":
            return f"sqrt(({a})^2 + ({b})^2)", math.hypot(x, y)
        if kind == "max":
            return f"max({a}; {b})", max(x, y)
        if kind == "trig":
            angle = self.random.randint(1, 80)
            return f"({a})*cos({angle} deg)", x * math.cos(math.radians(angle))
        if kind == "bare" and dimension != (0, 0):
            unit, size = self.random.choice(list(UNITS[dimension].items()))
            return f"(sqrt(abs(({a})[{unit}]))) {unit}", math.sqrt(abs(x / size)) * size
        return (f"-({a}) - ({b})", -x - y) if kind == "negative" else (f"{a} + {b}", x + y)


@pytest.mark.parametrize("seed", range(150))
def test_the_short_cut_for_trials_agrees_with_the_full_path(seed):
    maker = Formulas(seed)
    dimension = maker.random.choice(list(UNITS))
    a, b, c = (maker.formula(dimension, maker.random.randint(0, 2))[0] for _ in range(3))
    unit, relation = (
        maker.random.choice(list(UNITS[dimension])),
        maker.random.choice(["<", "<=", ">", ">=", "=="]),
    )
    maker.sheet.run("S = 0.8 g\nn = 900 rpm\nW = 2 kN\nsign(x) = 2*x")
    plain = [
        f"y = {a}" + f" -> {unit}" * bool(unit),
        f"y = {a} if {b} {relation} {c} else {c}",
        f"check {a} {relation} {b}",
    ]
    unusual = [
        f"check {a} {relation} {a}", f"check 0 {relation} {a}", f"check {a} {relation} 0", f"y = ({a})/0",
        f"check ({a})*1 m {relation} {b}", f"check {a} < {b} < {c}", f"y = S*({a})", "y = S*W",
        "y = n -> rad/s", "y = 1 deg + (2 mm)/(3 m)",
        "y = 8 kN/W", "y = sign(3)", f"y = ({a})^2 -> %", "y = 1 | hidden", "y = -3 mm",
    ]  # fmt: skip
    calculation = maker.sheet._calculation
    for line in plain + unusual:
        quick = try_quickly(line, calculation.named, calculation.ledger)
        assert quick is not None or line not in plain
        if quick is not None:
            (full,) = calculation.trial().run(Line(line))
            assert (quick.passed, {*map(id, quick.uses)}) == (full.passed, {*map(id, full.uses)}), line
            assert full.passed is not None or (quick.value, quick.unit) == (full.value, full.unit), line
    calculation.ledger.assign_ids()
    for line in plain + unusual:
        quick = work_quickly(line, calculation.named, calculation.ledger, calculation.source)
        if quick is not None:
            (full,) = calculation.trial().run(Line(line))
            assert (entry(quick), printed(quick)) == (entry(full), printed(full)), line


@pytest.mark.parametrize("seed", range(60))
def test_random_formulas_keep_their_value_in_sympy(seed):
    maker = Formulas(seed)
    formula, expected = maker.formula(maker.random.choice(list(UNITS)), maker.random.randint(1, 2))
    step = maker.sheet.let(f"y = {formula}")
    assert float(step.expression.subs(step.substitutions)) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("seed", range(250))
def test_random_formulas_are_right_and_meet_the_calculator_rule(seed):
    maker = Formulas(seed)
    dimension = maker.random.choice(list(UNITS))
    formula, expected = maker.formula(dimension, maker.random.randint(1, 3))
    unit, size = maker.random.choice(list(UNITS[dimension].items()))
    step = maker.sheet.let(f"y = {formula}" + (f" -> {unit}" if unit and seed % 3 else ""))
    assert step.to(unit) * size == pytest.approx(expected, rel=1e-8)
    for recorded in maker.sheet.record()["steps"]:
        if recorded["kind"] == "formula":
            assert_calculator_rule(recorded)
    assert to_text(parse_expression(recorded["formula"])) == recorded["formula"]


def test_any_text_gives_a_result_or_a_clear_error():
    pieces = [
        "x",
        "y",
        "f",
        "1",
        "2,5",
        "0",
        "1e9",
        "1e-9",
        ".5",
        "mm",
        "kN",
        "kN/m2",
        "deg",
        "%",
        "(",
        "(",
        ")",
        ")",
        "[",
        "]",
        "[mm]",
        "+",
        "-",
        "*",
        "/",
        "^",
        "**",
        ";",
        ",",
        "=",
        "==",
        "<",
        "<=",
        "if",
        "else",
        "and",
        "or",
        "not",
        "check",
        "pi",
        "sqrt(",
        "max(",
        "floor(",
        "round(",
        "interp(",
        "solve(",
        "isolate(",
        "diff(",
        "integrate(",
        "sum(",
        "lookup(",
        "sin(",
        "->",
        "|",
        "#",
        '"',
        '"a"',
        "'",
        ".",
        "data",
        "²",
        "×",
        "é",
        "\\",
        "{",
        "$",
    ]
    chance, results = random.Random(7), 0
    for _ in range(6000):
        sheet = Sheet()
        sheet.run("x = 2 m\nf(t) = t*x")
        line = chance.choice(["y = ", "y = ", "check ", "y = 2*", ""]) + chance.choice(["", " "]).join(
            chance.choices(pieces, k=chance.randint(1, 7))
        )
        try:
            sheet.run(line)
        except ReportError as error:
            assert error.problems and all(problem.source and problem.message for problem in error.problems), (
                line
            )
        else:
            results += 1
            assert sheet.record() and sheet._repr_html_()
    assert results > 50


def test_rounding_agrees_with_decimal_arithmetic():
    chance = random.Random(3)
    for _ in range(3000):
        exact = Decimal(chance.randint(1, 99999)).scaleb(chance.randint(-9, 6))
        place = exact.adjusted() - 3
        expected = exact.quantize(Decimal(1).scaleb(min(place, 0) if exact < 10**6 else place), ROUND_HALF_UP)
        assert Decimal(significant(float(exact))) == expected


def test_halves_round_away_from_zero_at_every_precision():
    chance = random.Random(4)
    for _ in range(6000):
        digits, sign = chance.randint(1, 11), chance.choice((1, -1))
        kept = chance.choice((chance.randrange(10 ** (digits - 1), 10**digits), 10**digits - 1))
        exact = (sign * (kept + Decimal(chance.choice(("0.5", "0.49", "0.51", "0.2"))))).scaleb(
            place := -chance.randint(0, digits + 4)
        )
        expected = exact.quantize(Decimal(1).scaleb(place), ROUND_HALF_UP)
        assert Decimal(significant(float(exact), digits)) == expected
        assert fixed(float(exact), -place) == f"{expected:f}"


def test_units_agree_with_pints_own_list():
    registry = pint.UnitRegistry()
    theirs = {
        "kg": "kgf",
        "ton": "force_metric_ton",
        "tonf": "force_metric_ton",
        "g": "standard_gravity",
        "degC": "kelvin",
        "h": "hour",
        "in": "inch",
        "psf": "lbf/ft**2",
    }
    for atom in ATOMS:
        assert Units().parse(atom).scale == pytest.approx(
            registry.Quantity(1, theirs.get(atom, atom)).to_base_units().magnitude, rel=1e-12
        ), atom
