"""Evaluate formulas and conditions, keeping each substitution as it is made."""

import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise
from typing import Any

from reportgen.base.errors import Doubt, LimitError, ReportError, case_doubts
from reportgen.base.numbers import same
from reportgen.base.units import ACCELERATION, NO_UNIT, NONE, Unit, describe, is_ordinary
from reportgen.calc.evaluation.coefficients import is_senseless, with_coefficients
from reportgen.calc.evaluation.dimensions import fraction_fix
from reportgen.calc.evaluation.fixes import Mender, comparison_fix
from reportgen.calc.evaluation.plan import NeedsValues, Plan, operands, plan
from reportgen.calc.step import Conventions, Step
from reportgen.calc.syntax.building import without_vanishing
from reportgen.calc.syntax.nodes import Branch, Compare, Expr, Junction, Leaf, Name, Not, is_operand, is_zero
from reportgen.calc.syntax.text import to_text

_RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq,
    "!=": operator.ne,
}  # fmt: skip


@dataclass(slots=True, eq=False)
class Evaluation:
    """A formula without branches, the steps that filled it, and its value. Text has no plan."""

    expr: Expr
    operands: tuple[Step, ...]
    plan: Plan | None
    value: Any

    @property
    def unit(self) -> Unit:
        return self.plan.unit if self.plan else NO_UNIT


@dataclass(slots=True, eq=False)
class Comparison:
    """A chain such as `a < x <= b`, with every side in one unit."""

    sides: list[Evaluation]
    relations: tuple[str, ...]
    outcomes: list[bool]

    @property
    def holds(self) -> bool:
        return all(self.outcomes)

    def utilisation(self) -> float | None:
        """Demand over capacity: the side that must be smaller over the side that must be larger."""
        ratios = []
        for relation, (left, right) in zip(self.relations, pairwise(self.sides), strict=True):
            low, high = (left.value, right.value) if relation[0] == "<" else (right.value, left.value)
            if relation[0] in "<>" and low >= 0 and high > 0:
                ratios.append(low / high)
        worst = max(ratios, default=None)
        return None if worst is None or (worst < 1 and not self.holds) else worst


def relate(relation: str, left: Any, right: Any) -> bool:
    if isinstance(left, float) and same(left, right):
        return _RELATIONS[relation](0, 0)
    return _RELATIONS[relation](left, right)


@lru_cache(maxsize=8192)
def has_branch(expr: Expr) -> bool:
    return any(isinstance(node, Branch) for node in expr.walk())


class Evaluator:
    """Evaluates the parts of one line, and notes all that the line depended on."""

    def __init__(self, conventions: Conventions, resolve: Callable[[Leaf], Step]) -> None:
        self.conventions = conventions
        self.resolve = resolve
        self.used: dict[int, Step] = {}
        self.comparisons: list[Comparison] = []
        self.warnings: list[Doubt] = []
        self.uses_gravity = False
        self._is_measuring = False

    def aside(self) -> "Evaluator":
        """Another evaluator of the same names, which keeps its own notes."""
        return Evaluator(self.conventions, self.resolve)

    def assuming(self, values: Mapping[str, Step]) -> "Evaluator":
        """Another evaluator, for which some names have these values."""

        def resolve(node: Leaf) -> Step:
            return values[node.text] if isinstance(node, Name) and node.text in values else self.resolve(node)

        return Evaluator(self.conventions, resolve)

    def note(self, line: Plan) -> None:
        self.uses_gravity |= line.uses_gravity
        self.warnings += line.warnings

    def absorb(self, other: "Evaluator") -> None:
        self.used |= other.used
        self.warnings += other.warnings
        self.uses_gravity |= other.uses_gravity

    def steps(self, expr: Expr) -> tuple[Step, ...]:
        found = tuple(map(self.resolve, operands(expr)))
        for step in found:
            if step.name:
                self.used[id(step.recorded)] = step.recorded
        return found

    def evaluate(
        self, expr: Expr, target: Unit | None = None, keep: tuple[str, ...] = (), beside: bool = False
    ) -> Evaluation:
        if branches := has_branch(expr):
            expr = self.decided(expr)
        steps = self.steps(expr)
        if is_operand(expr) and isinstance(steps[0].value, str) and target is None:
            return Evaluation(expr, steps, None, steps[0].value)
        values = tuple(map(float, steps))
        try:
            line = self.plan(expr, steps, target, keep, beside)
        except ReportError as error:
            if branches and (simpler := without_vanishing(expr)) is not expr:
                return self.evaluate(simpler, target, keep, beside)
            fix = "" if self._is_measuring else self.mender().fix(expr, target)
            raise with_values(error, expr, steps, fix) from None
        arguments = [values[index] * factor for index, factor in line.slots]
        try:
            value = line.function(*arguments)
        except ReportError as error:
            raise with_values(error, expr, steps) from None
        self.note(line)
        if any(outside(*arguments) > 0 for outside in line.ranges):
            message = "`interp` extrapolates here: the value lies outside the two given points"
            self.warnings.append(Doubt(message, "give the two points on either side of the value"))
        return Evaluation(expr, steps, line, float(value) + 0.0)

    def measure(self, expr: Expr) -> tuple[float, Unit]:
        """The value and unit of a part of a formula, without making the line depend on it."""
        aside = self.aside()
        aside._is_measuring = True
        found = aside.evaluate(expr)
        if found.plan is None:
            raise ReportError(f"`{to_text(expr)}` is text, not a number")
        return found.value, found.unit

    def mender(self) -> Mender:
        return Mender(self.conventions.units, self.resolve, self.measure)

    def plan(
        self,
        expr: Expr,
        steps: tuple[Step, ...],
        target: Unit | None,
        keep: tuple[str, ...] = (),
        beside: bool = False,
    ) -> Plan:
        """The line as written or, where that makes no sense, with values in g as plain coefficients."""
        if not any(step.unit.dimension == ACCELERATION for step in steps):
            return self._plan(expr, steps, target, keep, beside)
        try:
            written = self._plan(expr, steps, target, keep, beside)
        except ReportError as error:
            if plain := self._plan_with_coefficients(expr, steps, target, keep, beside):
                return plain
            raise error from None
        if target is None and is_senseless(written.unit, steps):
            plain = self._plan_with_coefficients(expr, steps, target, keep, beside)
            return plain if plain and is_ordinary(plain.unit.dimension) else written
        return written

    def _plan_with_coefficients(
        self, expr: Expr, steps: tuple[Step, ...], target: Unit | None, keep: tuple[str, ...], beside: bool
    ) -> Plan | None:
        # An author who divides by `1 g` a line later meant the same number, and gets it.
        for gravity_too in (False, True) if any(map(_took_coefficients, steps)) else (False,):
            try:
                if plain := with_coefficients(expr, steps, gravity_too):
                    return replace(self._plan(plain, steps, target, keep, beside), coefficients=plain)
            except LimitError:
                raise
            except ReportError:
                continue
        return None

    def _plan(
        self, expr: Expr, steps: tuple[Step, ...], target: Unit | None, keep: tuple[str, ...], beside: bool
    ) -> Plan:
        given = tuple(step.unit for step in steps)
        try:
            return plan(expr, given, target, self.conventions.units, (), keep, beside)
        except NeedsValues:
            return plan(expr, given, target, self.conventions.units, tuple(map(float, steps)), keep, beside)

    def decided(self, expr: Expr) -> Expr:
        """The formula with each branch replaced by the side that is taken."""

        def choose(node: Expr) -> Expr | None:
            if not isinstance(node, Branch):
                return None
            return self.decided(node.then if self.test(node.condition) else node.otherwise)

        return expr.rewritten(choose) if has_branch(expr) else expr

    def test(self, condition: Expr) -> bool:
        node = condition.ungrouped()
        match node:
            case Junction(parts, word):
                return (all if word == "and" else any)(map(self.test, parts))
            case Not(inner):
                return not self.test(inner)
            case Compare():
                self.comparisons.append(self.compare(node))
                return self.comparisons[-1].holds
        raise ReportError(f"`{to_text(node)}` is not a condition", fix="compare two values, as in `a <= b`")

    def compare(self, node: Compare) -> Comparison:
        sides = [self.evaluate(side) for side in node.args]
        texts = [side.operands[0].as_text if is_operand(side.expr) else "" for side in sides]
        pairs_of_text = zip(sides, texts, strict=True)
        if set(node.relations) <= {"=", "!="} and all(text or not side.plan for side, text in pairs_of_text):
            sides = [
                replace(s, plan=None, value=text or s.value) for s, text in zip(sides, texts, strict=True)
            ]
        measured = [side for side in sides if side.plan and not is_zero(side.expr)]
        if any(side.plan is None for side in sides):
            if any(side.plan for side in sides) or set(node.relations) - {"=", "!="}:
                error = ReportError("text can only be compared with text, by `==` or `!=`")
                raise with_values(error, node, self.steps(node))
            self.warnings += case_doubts(*(side.value for side in sides[:2]))
        elif measured:
            unit = self._common_unit(measured, node)
            sides = [
                side if side.unit == unit else self.evaluate(side.expr, unit, beside=True) for side in sides
            ]
        pairs = zip(node.relations, pairwise(sides), strict=True)
        return Comparison(
            sides, node.relations, [relate(relation, a.value, b.value) for relation, (a, b) in pairs]
        )

    def _common_unit(self, sides: list[Evaluation], node: Expr) -> Unit:
        def suits(side: Evaluation, unit: Unit) -> bool:
            if side.unit.dimension == unit.dimension:
                return True
            return bool(self._plan_with_coefficients(side.expr, side.operands, unit, (), False))

        for unit in (side.unit for side in sides):
            if all(suits(side, unit) for side in sides):
                return unit
        first = sides[0]
        other = next(side for side in sides if side.unit.dimension != first.unit.dimension)
        described = (f"`{to_text(side.expr)}`, {describe(side.unit.dimension)}" for side in (first, other))
        error = ReportError(
            f"cannot compare {', with '.join(described)}", fix="give both the same kind of unit"
        )
        raise with_values(error, node, self.steps(node), self._comparison_fix(first, other))

    def _comparison_fix(self, first: Evaluation, other: Evaluation) -> str:
        for side, beside in ((other, first), (first, other)):
            if fix := self.mender().bare_operand(side.expr, beside.unit):
                return fix
        for side, beside in ((other, first), (first, other)):
            if side.unit.dimension == NONE:
                return comparison_fix(side.expr, beside.value, beside.unit)
        return fraction_fix(other.expr) or fraction_fix(first.expr)


def _took_coefficients(step: Step) -> bool:
    evaluation = getattr(step.working, "evaluation", None)
    return bool(evaluation and evaluation.plan and evaluation.plan.coefficients)


def _named(expr: Expr, steps: tuple[Step, ...]) -> Iterator[str]:
    for node, step in zip(operands(expr), steps, strict=True):
        if step.name:
            yield f"{node.text} = {step.shown} {step.unit.name}".strip()


def with_values(error: ReportError, expr: Expr, steps: tuple[Step, ...], fix: str = "") -> ReportError:
    """The same error, naming the values involved, and with `fix` if that is a better one."""
    values = ", ".join(list(_named(expr, steps))[:12])
    first = error.problems[0]
    if not values and not fix:
        return error
    return ReportError(first.message + f" (with {values})" * bool(values), first.source, fix or first.fix)
