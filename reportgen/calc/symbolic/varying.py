"""A formula as a function of some of its names."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from reportgen.base.errors import ReportError
from reportgen.base.numbers import significant
from reportgen.base.units import Unit
from reportgen.calc.evaluation.evaluate import Evaluator, with_values
from reportgen.calc.evaluation.plan import operands
from reportgen.calc.step import Step
from reportgen.calc.syntax.nodes import Expr, Name
from reportgen.calc.syntax.text import to_text

Charge = Callable[[int], None]


@dataclass(frozen=True, slots=True)
class Variable:
    """A name that takes many values, all in one unit."""

    name: str
    unit: Unit
    evaluator: Evaluator

    def at(self, value: float) -> Evaluator:
        return assuming([self], [value])

    def stated(self, value: float) -> str:
        return f"{significant(value)} {self.unit.name}".strip()


def assuming(variables: Sequence[Variable], values: Sequence[float]) -> Evaluator:
    evaluator = variables[0].evaluator
    return evaluator.assuming(
        {
            variable.name: Step("input", "", float(value), variable.unit, evaluator.conventions)
            for variable, value in zip(variables, values, strict=True)
        }
    )


def require_settled(expr: Expr, varying: frozenset[str], purpose: str) -> None:
    """Work in numbers cannot wait for the value of a parameter or an unknown."""
    for node in expr.walk():
        if isinstance(node, Name) and node.text in varying:
            raise ReportError(
                f"{purpose} needs one value of `{to_text(node)}`, which varies in this line",
                fix=f"work it out in a line of its own, for one value of `{node.text}`",
            )


class Varying:
    """A formula without branches, planned once. An equation gives the difference of its sides."""

    def __init__(
        self, expr: Expr, variables: Sequence[Variable], charge: Charge, target: Unit | None = None
    ) -> None:
        names = tuple(variable.name for variable in variables)
        trial = assuming(variables, [1.0] * len(names))
        self.expr, self.steps, self._charge = expr, trial.steps(expr), charge
        try:
            self.plan = trial.plan(expr, self.steps, target, names)
        except ReportError as error:
            raise with_values(error, expr, self.steps) from None
        trial.note(self.plan)
        variables[0].evaluator.absorb(trial)
        self.numbers = [float(self.steps[index]) * factor for index, factor in self.plan.slots]
        leaves = [operands(expr)[index] for index, _ in self.plan.slots]
        # Which variable fills a slot of the line.
        self.open: Mapping[int, int] = {
            slot: names.index(leaf.text)
            for slot, leaf in enumerate(leaves)
            if isinstance(leaf, Name) and leaf.text in names
        }
        self._price = 1 + sum(1 for _ in self.plan.line.walk()) // 30

    def __call__(self, *values: float) -> float:
        return self.with_numbers(self.numbers, *values)

    def with_numbers(self, numbers: Sequence[float], *values: float) -> float:
        """With other numbers for the operands, such as those that are printed."""
        self._charge(self._price)
        filled = list(numbers)
        for slot, position in self.open.items():
            filled[slot] = values[position]
        return float(self.plan.function(*filled))
