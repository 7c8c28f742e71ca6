"""`name = solve(lhs = rhs; conditions)`: the one value that meets an equation and its conditions."""

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from reportgen.base.errors import LimitError, ReportError
from reportgen.base.units import NO_UNIT, Unit
from reportgen.calc.evaluation.evaluate import Evaluation, Evaluator, has_branch, with_values
from reportgen.calc.evaluation.plan import operands
from reportgen.calc.step import Equation, Step
from reportgen.calc.symbolic.algebra import polynomial_roots
from reportgen.calc.symbolic.roots import scanned
from reportgen.calc.symbolic.solutions import Bounds
from reportgen.calc.symbolic.varying import Variable
from reportgen.calc.syntax.building import printed_number
from reportgen.calc.syntax.functions import TRIG
from reportgen.calc.syntax.nodes import Call, Compare, Expr, Junction, Name, is_call, is_name
from reportgen.calc.working.calculator import (
    filled,
    printed_operands,
    slack_of,
    slot_operands,
    widened,
)
from reportgen.calc.working.display import Display, joined
from reportgen.calc.working.formulas import equation_of, formula_text, in_symbols, known_in
from reportgen.notation import tree as m

_USUAL_UNITS = (
    "mm",
    "mm2",
    "mm3",
    "mm4",
    "kN",
    "kNm",
    "MPa",
    "kN/m",
    "kN/m3",
    "s",
    "m/s",
    "m/s2",
    "1/m",
    "1/s",
    "kNm2",
    "kNm3",
)


@dataclass(slots=True, eq=False)
class SolveWorking:
    written: Expr
    at_root: Evaluation
    conditions: tuple[Expr, ...]

    def _slot(self, name: str) -> int:
        assert self.at_root.plan
        names = [node.text if isinstance(node, Name) else "" for node in operands(self.at_root.expr)]
        return next(
            (slot for slot, (index, _) in enumerate(self.at_root.plan.slots) if names[index] == name), -1
        )

    def _numbers(self, step: Step) -> Expr:
        """The equation in numbers, with enough digits for its root to be the printed one."""
        plan, unknown, shown = self.at_root.plan, self._slot(step.name), float(step.shown)
        assert plan
        slack = slack_of(step, step.value)

        def accept(values: list[float]) -> bool:
            below, above = (
                plan.function(*values[:unknown], x, *values[unknown + 1 :])
                for x in (shown - slack, shown + slack)
            )
            return below * above <= 0

        given = slot_operands(plan, printed_operands(self.at_root.operands))
        numbers = [printed_number(text) for text in widened(given, accept)]
        numbers[unknown] = Name(step.name)
        return Compare(filled(plan.line, numbers).args, ("=",))

    def fields(self, step: Step) -> dict[str, Any]:
        return {"formula": formula_text(self.written), "equation": formula_text(self._numbers(step))}

    def equations(self, step: Step, symbols_only: bool = False) -> list[Equation]:
        conventions = step.conventions
        known = known_in(self.at_root) | {step.name: step}
        found = [equation_of(self.at_root.expr, lambda side: in_symbols(side, conventions, known))]
        if symbols_only:
            return found
        if len(self.at_root.operands) > 1:
            display = Display(conventions.words, lambda _: step.symbol_math(), juxtapose=False)
            found.append(equation_of(self._numbers(step), display))
        limits = joined(
            [in_symbols(condition, conventions, known) for condition in self.conditions], m.Op(";")
        )
        remark = [m.QUAD, m.Fence(limits)] if self.conditions else []
        return [*found, Equation(step.symbol_math(), [m.row(m.EQUALS, step.value_math(), *remark)])]


def split_call(name: str, call: Call) -> tuple[Expr, tuple[Expr, ...]]:
    """The equation and the conditions of `solve` or `isolate`."""
    equation = call.args[0].ungrouped()
    if not isinstance(equation, Compare) or equation.relations != ("=",):
        raise ReportError(
            f"`{call.name}` needs an equation first",
            fix=f"write `{name} = {call.name}(left = right; {name} > 0)`",
        )
    if not equation.mentions(name):
        raise ReportError(f"the equation does not hold `{name}`", fix="name the step after the unknown")
    return equation, call.args[1:]


class Unknown(Variable):
    """The name that one equation is solved for."""

    __slots__ = ()

    def meets(self, value: float, conditions: tuple[Expr, ...]) -> bool:
        trial = self.at(value)
        met = all(map(trial.test, conditions))
        self.evaluator.absorb(trial)
        return met

    def only(self, roots: list[float], found: list[float]) -> float:
        if len(roots) == 1:
            return roots[0]
        listed = ", ".join(map(self.stated, (roots or found)[:6]))
        if roots:
            raise ReportError(
                f"the equation has several roots: {listed}",
                fix=f"add a condition, as in `; 0 < {self.name} < limit`",
            )
        outside = f" that meets the conditions; it has {listed}" if found else ""
        raise ReportError(
            f"the equation has no root for `{self.name}`{outside}",
            fix="check the equation and its conditions",
        )


def _limits(name: str, conditions: tuple[Expr, ...]) -> Iterator[tuple[bool, Expr]]:
    """Each bound that a condition sets, and whether it is an upper one."""
    for node in (
        part.ungrouped()
        for condition in conditions
        for part in (
            condition.args if isinstance(condition, Junction) and condition.word == "and" else [condition]
        )
    ):
        if isinstance(node, Compare):
            for relation, pair in zip(node.relations, itertools.pairwise(node.args), strict=True):
                for unknown, bound, upper in ((*pair, relation[0] == "<"), (*pair[::-1], relation[0] == ">")):
                    if relation[0] in "<>" and is_name(unknown, name) and not bound.mentions(name):
                        yield upper, bound


def bounds_of(variable: Variable, conditions: tuple[Expr, ...], others: Sequence[str] = ()) -> Bounds:
    """The tightest that the conditions set, without those that hold `others`."""
    found = [
        (upper, variable.evaluator.evaluate(bound, variable.unit).value)
        for upper, bound in _limits(variable.name, conditions)
        if not bound.mentions(*others)
    ]
    low = max((value for upper, value in found if not upper), default=None)
    return low, min((value for upper, value in found if upper), default=None)


def likely_units(
    name: str,
    unknowns: Sequence[str],
    equations: list[Expr],
    conditions: tuple[Expr, ...],
    evaluator: Evaluator,
) -> list[Unit]:
    units = evaluator.conventions.units
    bounds = [evaluator.evaluate(b).unit for _, b in _limits(name, conditions) if not b.mentions(*unknowns)]
    others = [evaluator.resolve(n).unit for e in equations for n in operands(e) if not is_name(n, *unknowns)]
    in_trig = any(is_call(node, *TRIG) and node.mentions(name) for e in equations for node in e.walk())
    angles = [units.parse("deg")] if in_trig else []
    usual = map(units.parse, _USUAL_UNITS)
    return list(dict.fromkeys([*(unit for unit in bounds if unit.name), *angles, NO_UNIT, *others, *usual]))


def _unit_for(name: str, equation: Expr, conditions: tuple[Expr, ...], evaluator: Evaluator) -> Unit:
    """The first likely unit in which the equation is consistent."""
    errors = []
    # One that takes values in g, or radians, as plain numbers serves only if no other does.
    reserve: list[tuple[bool, Unit]] = []
    for unit in likely_units(name, [name], [equation], conditions, evaluator):
        trial = Unknown(name, unit, evaluator).at(1.0)
        try:
            decided = trial.decided(equation)
            line = trial.plan(decided, trial.steps(decided), None, (name,))
            for condition in conditions:
                trial.test(condition)
        except ReportError as error:
            errors.append(error)
        else:
            if not (line.coefficients or line.took_radians):
                return unit
            reserve.append((line.took_radians, unit))
    if reserve:
        return min(reserve, key=lambda option: option[0])[1]
    raise ReportError(
        f"no unit of `{name}` suits this equation: {errors[0].problems[0].message}",
        fix="state one with `-> unit`",
    )


def solve(
    name: str,
    written: Expr,
    call: Call,
    target: Unit | None,
    evaluator: Evaluator,
    charge: Callable[[int], None],
) -> tuple[float, Unit, SolveWorking]:
    equation, conditions = split_call(name, call)
    unknown = Unknown(name, target or _unit_for(name, equation, conditions, evaluator), evaluator)
    trial = unknown.at(1.0)
    decided = trial.decided(equation)
    steps = trial.steps(decided)
    try:
        plan = trial.plan(decided, steps, None, (name,))
    except ReportError as error:
        raise with_values(error, decided, steps) from None

    size = sum(1 for _ in equation.walk())

    def residual(x: float) -> float:
        charge(2 + size // (2 if has_branch(equation) else 20))
        return float(unknown.at(x).evaluate(equation, keep=(name,)).value)

    found = None
    if not has_branch(equation):
        values = [float(steps[index]) * factor for index, factor in plan.slots]
        slot = next(s for s, (index, _) in enumerate(plan.slots) if operands(decided)[index].text == name)
        found = polynomial_roots(plan.line, slot, values, charge)
    if found is None:
        found = scanned(residual, *bounds_of(unknown, conditions))
    root = unknown.only([x for x in found if _defined(residual, x) and unknown.meets(x, conditions)], found)
    final = unknown.at(root)
    at_root = final.evaluate(equation, keep=(name,))
    evaluator.absorb(final)
    return root + 0.0, unknown.unit, SolveWorking(written, at_root, conditions)


def _defined(residual: Callable[[float], float], x: float) -> bool:
    try:
        residual(x)
    except LimitError:
        raise
    except ReportError:
        return False
    return True
