"""The printed working of a system of equations."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from reportgen.calc.step import Conventions, Equation, Step
from reportgen.calc.symbolic.solutions import newton_step
from reportgen.calc.symbolic.systems import Solution
from reportgen.calc.syntax.building import printed_number
from reportgen.calc.syntax.nodes import Compare, Expr, Name
from reportgen.calc.working.calculator import filled, printed_operands, slack_of, slot_operands, widened
from reportgen.calc.working.display import Display, joined
from reportgen.calc.working.formulas import Known, equation_of, formula_text, in_symbols
from reportgen.notation import tree as m


@dataclass(eq=False)
class System:
    """What the steps of all its unknowns share."""

    written: Expr
    solution: Solution
    known: Known
    steps: list[Step] = field(default_factory=list)

    @cached_property
    def numbers(self) -> list[Compare]:
        """The equations in numbers, with enough digits for their solution to be the printed one."""
        equations, values = self.solution.equations, self.solution.values
        given = [slot_operands(e.plan, printed_operands(e.steps)) for e in equations]

        def shared_out(flat: Sequence[Any]) -> list[list[Any]]:
            items = iter(flat)
            return [[next(items) for _ in own] for own in given]

        def accept(flat: list[float]) -> bool:
            pairs = list(zip(equations, shared_out(flat), strict=True))
            found = newton_step(lambda point: [e.with_numbers(own, *point) for e, own in pairs], values)
            return not found or all(
                abs(step.value + shift - float(step.shown)) <= (slack_of(step, step.value) or 1e-6)
                for step, shift in zip(self.steps, found[0], strict=True)
            )

        texts = widened([operand for own in given for operand in own], accept)
        found = []
        for equation, numbers in zip(equations, shared_out(list(map(printed_number, texts))), strict=True):
            for slot, position in equation.open.items():
                numbers[slot] = Name(self.steps[position].name)
            found.append(Compare(filled(equation.plan.line, numbers).args, ("=",)))
        return found


@dataclass(slots=True, eq=False)
class SystemWorking:
    """The first unknown prints the equations, and each prints its own value."""

    system: System

    def leads(self, step: Step) -> bool:
        return step.recorded is self.system.steps[0]

    def fields(self, step: Step) -> dict[str, Any]:
        equations = " and ".join(map(formula_text, self.system.numbers))
        return {"formula": formula_text(self.system.written), "equation": equations}

    def equations(self, step: Step, symbols_only: bool = False) -> list[Equation]:
        system, conventions = self.system, step.conventions
        value = [] if symbols_only else [Equation(step.symbol_math(), [m.row(m.EQUALS, step.value_math())])]
        if not self.leads(step):
            return value
        unknowns = {unknown.name: unknown for unknown in system.steps}
        known = system.known | {unknown.name: unknown for unknown in system.steps}
        show = partial(in_symbols, conventions=conventions, known=known)
        found = [equation_of(equation.expr, show) for equation in system.solution.equations]
        if conditions := system.solution.conditions:
            found.append(Equation(None, [m.Fence(joined(list(map(show, conditions)), m.Op(";")))]))
        if symbols_only:
            return found
        if any(operand.name for equation in system.solution.equations for operand in equation.steps):
            display = Display(
                conventions.words, lambda name: unknowns[name.text].symbol_math(), juxtapose=False
            )
            found += [_said("in_numbers", conventions), *(equation_of(e, display) for e in system.numbers)]
        return [*found, _said("solution", conventions), *value]


def _said(key: str, conventions: Conventions) -> Equation:
    return Equation(None, [m.Word(conventions.words(key))])
