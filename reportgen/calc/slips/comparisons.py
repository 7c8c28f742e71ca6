"""Comparisons that hold for the wrong reason."""

import re
from collections.abc import Iterator
from itertools import pairwise, permutations

from reportgen.base.errors import Doubt
from reportgen.base.numbers import significant
from reportgen.base.units import FORCE, LENGTH, MOMENT, NONE
from reportgen.calc.evaluation.evaluate import Comparison, Evaluation
from reportgen.calc.evaluation.plan import operands
from reportgen.calc.slips.factors import constant, evaluation_of, factors, step_of
from reportgen.calc.step import Step
from reportgen.calc.syntax.nodes import Expr, Negative, Numeral, Sum, is_operand
from reportgen.calc.syntax.text import to_text

_DEEPEST = 6
# As an `each:` block names a value of the row before or after.
_NEIGHBOUR = re.compile(r"(previous|next)\(")
_DEFLECTION = re.compile(r"(?i)delta|δ|lendut|defle|drift|simpangan|U[123xyz]$")


def percent_doubts(text: str, number: float, fraction: float) -> Iterator[Doubt]:
    """For a bare number that is a count of percent, as 80.8 is beside 90 %.

    A ratio may well be some times its limit, as a safety factor of 2.3 is beside 150 %.
    """
    times = abs(number / fraction) if fraction else 0
    if times > (5 if abs(number) > 5 else 10 if abs(number) > 1 else 30):
        shown = significant(number)
        yield Doubt(
            f"`{text}` has no unit, so {shown} is compared as {significant(100 * number)}%, "
            f"with {significant(100 * fraction)}%",
            f"if {shown}% is meant, give it the sign: `{shown}%`, or `-> %` in place of `*100`",
        )


def bare_against_percent(comparison: Comparison) -> Iterator[Doubt]:
    def has_percent(side: Evaluation) -> bool:
        worked = _worked(side)
        whole = any(step.unit.name == "%" and step.value == 100 and not step.name for step in worked.operands)
        return whole or any(step.unit.name == "%" for step in side.operands)

    if comparison.sides[0].unit.dimension != NONE or not any(map(has_percent, comparison.sides)):
        return
    for bare, percent in permutations(comparison.sides, 2):
        if has_percent(bare) or not has_percent(percent) or _is_ratio(bare):
            continue
        number, fraction = (side.value * side.unit.scale for side in (bare, percent))
        yield from percent_doubts(to_text(bare.expr), number, fraction)


def bare_beside_percent(evaluation: Evaluation) -> Iterator[Doubt]:
    """`LL - 10` and `100 - n` take a percentage for its count of percent; `1 + i` does not."""
    if not any(step.unit.name == "%" for step in evaluation.operands):
        return
    for node in (node for node in evaluation.expr.walk() if isinstance(node, Sum)):
        percents = [
            term for term in node.args if is_operand(term) and step_of(term, evaluation).unit.name == "%"
        ]
        numbers = [term for term in node.args if (constant(term) or 0) >= 4]
        if percents and numbers and not isinstance(percents[0], Numeral):
            name, number = percents[0].text, to_text(numbers[0])
            yield Doubt(
                f"`{name}` is a percentage, so it counts as a fraction beside the bare {number}",
                f"write `{name}[%]` for its number of percent, throughout the formula",
            )


def _worked(side: Evaluation) -> Evaluation:
    """The formula behind a side that is one name, or else the side itself."""
    return (evaluation_of(side.operands[0]) if is_operand(side.expr) else None) or side


def _is_ratio(side: Evaluation) -> bool:
    """Whether a side is one quantity over another, and so surely a fraction."""
    worked = _worked(side)
    times_hundred = any(constant(node) == 100 and power > 0 for node, power in factors(worked.expr))
    return not times_hundred and any(step.unit.dimension != NONE for step in worked.operands)


def negative_demands(comparisons: list[Comparison]) -> Iterator[Doubt]:
    """A negative force or moment is below any capacity, unless the check bounds it from below too."""
    pairs = [
        (left, right) if relation[0] == "<" else (right, left)
        for comparison in comparisons
        for relation, (left, right) in zip(comparison.relations, pairwise(comparison.sides), strict=True)
        if relation[0] in "<>"
    ]
    if any(high.value < 0 for _, high in pairs):
        return
    for low, high in pairs:
        is_lower_bound = isinstance(low.expr.ungrouped(), Negative) or not any(
            step.name for step in low.operands
        )
        if high.value > 0 and not is_lower_bound and (force := _negative_force(low.expr, low, 0)) is not None:
            yield Doubt(
                f"`{force.name}` is negative ({force.shown} {force.unit.name}), "
                "so this check passes however large it is",
                f"use its size, `abs({force.name})`; if the sign matters, give the check a lower bound too",
            )


def _negative_force(node: Expr, evaluation: Evaluation, depth: int) -> Step | None:
    """The negative force or moment that gives a part its sign, or that relieves a sum of ratios."""
    node = node.ungrouped()
    if isinstance(node, Sum):
        # A difference such as `V_u - V_c` may be negative in its own right, and a stress may be relieved.
        adds_up = evaluation.unit.dimension == NONE or evaluation.value < 0
        of_forces = evaluation.unit.dimension in (FORCE, MOMENT, NONE)
        added = [term for sign, term in zip(node.signs, node.args, strict=True) if sign == "+"]
        found = (_negative_force(term, evaluation, depth) for term in added if adds_up and of_forces)
        return next((step for step in found if step is not None), None)
    if evaluation.value >= 0 and evaluation.unit.dimension != NONE:
        return None
    parts = [part for part, power in factors(node) if power > 0]
    negatives = [step for part in parts if is_operand(part) and (step := step_of(part, evaluation)).value < 0]
    if len(negatives) != 1 or (evaluation.value >= 0 and not isinstance(evaluation.expr.ungrouped(), Sum)):
        return None
    return _traced(negatives[0], depth)


def _traced(step: Step, depth: int) -> Step | None:
    is_deflection = step.unit.dimension == LENGTH and bool(_DEFLECTION.match(step.name))
    is_force = is_deflection or (step.unit.dimension in (FORCE, MOMENT) and bool(step.name))
    worked = evaluation_of(step)
    if worked is None:
        return step if is_force else None
    # A storey's drift, from displacements that are negative or listed from the ground up.
    names = [node.text for node in operands(worked.expr)]
    across_rows = step.unit.dimension == LENGTH and any(map(_NEIGHBOUR.match, names))
    if across_rows or (is_deflection and any(_DEFLECTION.match(other.name) for other in worked.operands)):
        return step
    # Such as `-w*L^2/12`, or a formula of x at a support.
    if is_force and (not isinstance(worked.expr.ungrouped(), Sum) or step.unit.dimension == MOMENT):
        return step
    inner = _negative_force(worked.expr, worked, depth + 1) if depth < _DEEPEST else None
    return step if is_force and inner is not None else inner
