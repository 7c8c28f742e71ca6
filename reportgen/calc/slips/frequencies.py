"""rad/s against Hz. Both are 1/s to a calculator, but one turn is 2π radians."""

import math
from collections.abc import Iterator
from enum import Enum, auto
from itertools import permutations

from reportgen.base.errors import Doubt, ReportError
from reportgen.base.units import ANGULAR_SPEED, FREQUENCY, NONE, TIME, spelling
from reportgen.calc.evaluation.evaluate import Comparison, Evaluation
from reportgen.calc.slips.factors import constant, evaluation_of, factors, step_of
from reportgen.calc.step import Step
from reportgen.calc.syntax.nodes import Bare, Expr, Numeral, Pi, Product, Quotient, Sum, is_call, is_operand
from reportgen.calc.syntax.text import to_text

_TURNS = (math.pi, 2 * math.pi, 4 * math.pi**2)
_DEEPEST = 6
_CYCLIC = ("Hz", "rpm")


class Rate(Enum):
    RADIANS = auto()
    # By the look of its formula, such as `2*pi/T` or `sqrt(k/m)`.
    LIKELY_RADIANS = auto()
    CYCLES = auto()


def in_formula(evaluation: Evaluation, asked: bool) -> Iterator[Doubt]:
    if not any(step.unit.dimension[2] for step in evaluation.operands):
        return
    expr, unit = evaluation.expr, evaluation.unit
    for node in expr.walk():
        if isinstance(node, Bare) and is_operand(inner := node.inner) and not _has_turn(evaluation):
            rate = _rate_of_step(step_of(inner, evaluation))
            # The author may only want the bare number, and divide it by 2π a line later.
            yield from _taken_as(
                spelling(node.unit), Rate.LIKELY_RADIANS if rate is Rate.RADIANS else rate, inner
            )
    rates = {_rate_of_step(step) for step in evaluation.operands if step.unit.dimension != TIME}
    if {Rate.RADIANS, Rate.CYCLES} <= rates and not _has_turn(evaluation):
        yield Doubt(
            "this formula takes radians per second and cycles per second for the same thing",
            "multiply the frequency by `2*pi`",
        )
    elif asked or unit.name in _CYCLIC:
        yield from _taken_as(unit.name, _rate_of(evaluation), expr)
    revolving = [step for step in evaluation.operands if step.unit.name == "rpm"]
    if revolving and unit.dimension[1] and not _has_turn(evaluation):
        yield Doubt(
            "rpm counts whole turns, but a torque, power or force needs radians",
            f"write `2*pi*{revolving[0].name or '...'}` for the angular speed",
        )
    if _is_reciprocal(expr) and rates == {Rate.RADIANS}:
        yield Doubt(
            f"`{to_text(expr)}` is the time for one radian, not the period",
            f"for the period write `2*pi/{to_text(expr.args[1])}`; otherwise write `1 rad/...`",
        )


def in_comparison(comparison: Comparison) -> Iterator[Doubt]:
    if comparison.sides[0].unit.dimension != FREQUENCY:
        return
    for side, other in permutations(comparison.sides, 2):
        if _rate_of(other) is Rate.CYCLES:
            yield from _taken_as("Hz", _rate_of(side), side.expr)


def _taken_as(unit: str, rate: Rate | None, expr: Expr) -> Iterator[Doubt]:
    if rate is None:
        return
    text = f"({to_text(expr)})" if isinstance(expr, Sum) else to_text(expr)
    in_cycles = f"divide by 2π for the frequency: `{text}/(2*pi) -> {unit}`"
    if unit in _CYCLIC and rate is Rate.RADIANS:
        raise ReportError(f"`{to_text(expr)}` counts radians, but {unit} counts whole cycles", fix=in_cycles)
    if unit in _CYCLIC and rate is Rate.LIKELY_RADIANS:
        yield Doubt(
            f"`{to_text(expr)}` looks like a circular frequency, but is taken as {unit}",
            f"write `rad/s` for its unit, as in `-> rad/s`, or {in_cycles}",
        )
    if unit in ("rad/s", "deg/s") and rate is Rate.CYCLES:
        raise ReportError(
            f"`{to_text(expr)}` counts whole cycles, but {unit} does not",
            fix=f"multiply by 2π: `2*pi*{text} -> {unit}`",
        )


def _is_reciprocal(expr: Expr) -> bool:
    if not isinstance(expr, Quotient):
        return False
    above, below = expr.args
    return constant(above) == 1 and is_operand(below)


def _has_turn(evaluation: Evaluation) -> bool:
    """Whether the author has written the 2π, in any way."""
    nodes = list(evaluation.expr.walk())
    numbers = [node.value for node in nodes if isinstance(node, Numeral)]
    numbers += [
        step.value for step in evaluation.operands if step.is_number and not any(step.unit.dimension[:3])
    ]
    has_pi = any(isinstance(node, Pi) for node in nodes) or {22, 7} <= set(numbers)
    return has_pi or any(
        math.isclose(number, turn**power, rel_tol=0.01)
        for number in numbers
        for turn in _TURNS
        for power in (1, -1)
    )


def _rate_of_step(step: Step, depth: int = 0) -> Rate | None:
    if step.unit.dimension == ANGULAR_SPEED:
        return Rate.RADIANS
    if step.unit.dimension != FREQUENCY:
        return None
    # A result without `->` is shown in 1/s, whatever it counts.
    evaluation = evaluation_of(step)
    found = _rate_of(evaluation, depth + 1) if evaluation and depth < _DEEPEST else None
    return found or (Rate.CYCLES if step.unit.name in _CYCLIC else None)


def _rate_of(evaluation: Evaluation, depth: int = 0) -> Rate | None:
    expr = evaluation.expr.ungrouped()
    measured = [step for step in evaluation.operands if step.unit.dimension != NONE]
    rates = [_rate_of_step(step, depth) for step in measured]
    of_cycles = bool(measured) and all(
        rate is Rate.CYCLES or step.unit.dimension == TIME for step, rate in zip(measured, rates, strict=True)
    )
    if _has_turn(evaluation):
        times_pi = any(isinstance(node, Pi) and power > 0 for node, power in factors(expr))
        return Rate.LIKELY_RADIANS if of_cycles and times_pi else None
    if of_cycles:
        return Rate.CYCLES
    for rate in (Rate.RADIANS, Rate.LIKELY_RADIANS):
        counted = {id(step) for step, own in zip(measured, rates, strict=True) if own is rate}
        if _power_of(counted, expr, evaluation) > 0:
            return rate
    lone_root = is_call(expr, "sqrt")
    return Rate.LIKELY_RADIANS if lone_root and all(not isinstance(n, Numeral) for n in expr.walk()) else None


def _power_of(counted: set[int], node: Expr, evaluation: Evaluation) -> float:
    """How many times the counted operands are a factor; in a ratio of two they cancel."""
    if is_operand(node):
        step = step_of(node, evaluation)
        return 1 if id(step) in counted else step.unit.dimension[3]
    if isinstance(node, Bare) or not node.args:
        return 0
    powers = [_power_of(counted, arg, evaluation) for arg in node.args]
    if isinstance(node, Product):
        return powers[0] + powers[1]
    if isinstance(node, Quotient):
        return powers[0] - powers[1]
    return max(powers)
