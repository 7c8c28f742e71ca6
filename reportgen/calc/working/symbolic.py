"""The printed working of a formula that stays in symbols, or that was rearranged."""

from dataclasses import dataclass
from functools import partial
from typing import Any

from reportgen.calc.names import Function
from reportgen.calc.step import Equation, Step
from reportgen.calc.syntax.nodes import Expr, Name, Use
from reportgen.calc.working.formulas import FormulaWorking, Known, equation_of, formula_text, in_symbols
from reportgen.notation import tree as m


@dataclass(slots=True, eq=False)
class SymbolicWorking:
    written: Expr
    known: Known
    # The equation that the formula was isolated from.
    origin: Expr | None = None
    always_in_full: bool = False

    def fields(self, step: Step) -> dict[str, Any]:
        return {"formula": formula_text(self.written)}

    def equations(self, step: Step, symbols_only: bool = False) -> list[Equation]:
        def show(expr: Expr) -> m.Math:
            return in_symbols(expr, step.conventions, self.known)

        function: Function = step.value
        if self.origin:
            return [
                _equation(self.origin, step, self.known),
                Equation(step.symbol_math(), [m.row(m.EQUALS, show(function.body))]),
            ]
        head = Use(tuple(map(Name, function.parameters)), step.symbol or step.name)
        same = (step.brief and not self.always_in_full) or formula_text(self.written) == formula_text(
            function.body
        )
        return [
            Equation(
                show(head),
                [m.row(m.EQUALS, show(side)) for side in (self.written, function.body)[: 2 - same]],
            )
        ]


def _equation(origin: Expr, step: Step, known: Known) -> Equation:
    return equation_of(
        origin, partial(in_symbols, conventions=step.conventions, known=known | {step.name: step})
    )


@dataclass(slots=True, eq=False)
class IsolatedWorking:
    """An equation, then the formula that it gives for its unknown, worked as any other."""

    written: Expr
    formula: FormulaWorking

    def fields(self, step: Step) -> dict[str, Any]:
        return self.formula.fields(step) | {"formula": formula_text(self.written)}

    def equations(self, step: Step, symbols_only: bool = False) -> list[Equation]:
        return [
            _equation(self.written.args[0].ungrouped(), step, self.formula.known),
            *self.formula.equations(step, symbols_only),
        ]
