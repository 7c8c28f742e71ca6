"""A formula seen as products of factors, and the values that filled it."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from reportgen.calc.evaluation.evaluate import Evaluation
from reportgen.calc.evaluation.fixes import plain_constant
from reportgen.calc.evaluation.plan import operands
from reportgen.calc.step import Step
from reportgen.calc.syntax.nodes import Expr, Group, Leaf, Negative, Power, Product, Quotient
from reportgen.calc.working.formulas import FormulaWorking


class Factor(NamedTuple):
    node: Expr
    # 1 above the fraction bar, -1 below it.
    power: int


def factors(node: Expr, power: int = 1) -> list[Factor]:
    """In written order, without signs and brackets."""
    if isinstance(node, Group | Negative):
        return factors(node.args[0], power)
    if isinstance(node, Product | Quotient):
        left, right = node.args
        return factors(left, power) + factors(right, power if isinstance(node, Product) else -power)
    return [Factor(node, power)]


def products(node: Expr) -> Iterator[list[Factor]]:
    """Every product in a formula, also those inside sums, powers and calls."""
    found = factors(node)
    if len(found) > 1:
        yield found
    for factor in found:
        for arg in factor.node.args:
            yield from products(arg)


def constant(node: Expr) -> float | None:
    """The value of a number without a unit, or of a power of ten."""
    if isinstance(node, Power) and plain_constant(node.args[0]) == 10:
        exponent = plain_constant(node.args[1])
        return 10.0**exponent if exponent is not None and abs(exponent) < 100 else None
    return plain_constant(node)


def evaluation_of(step: Step) -> Evaluation | None:
    """How a formula's step was worked."""
    working = step.recorded.working
    return working.evaluation if isinstance(working, FormulaWorking) and working.evaluation.plan else None


def step_of(node: Leaf, evaluation: Evaluation) -> Step:
    return evaluation.operands[_positions(evaluation.expr)[node.key]]


@lru_cache(maxsize=1024)
def _positions(expr: Expr) -> dict[object, int]:
    return {operand.key: index for index, operand in enumerate(operands(expr))}
