"""Formulas of plain arithmetic on names, taken apart once so that they can be evaluated many times.

The results are those of `Evaluator`, from the same plans. Whatever is unusual, or wrong, raises `NotPlain`
and is left to that.
"""

from collections.abc import Mapping
from functools import cached_property
from operator import attrgetter
from typing import Any

from reportgen.base.units import ACCELERATION, Unit
from reportgen.calc.evaluation.evaluate import Comparison, Evaluation, relate
from reportgen.calc.evaluation.plan import NeedsValues, Plan, operands, plan
from reportgen.calc.step import Conventions, Step
from reportgen.calc.syntax.nodes import Branch, Compare, Expr, Junction, Not, Numeral, is_operand, is_zero

Named = Mapping[str, Step | None]
_UNIT = attrgetter("unit")


class NotPlain(Exception):
    """The line needs the full path, to handle it or to explain what is wrong."""


class Notes:
    """The names that a line is evaluated among, and what it has met on the way."""

    __slots__ = ("comparisons", "has_doubts", "named", "used", "uses_gravity")

    def __init__(self, named: Named) -> None:
        self.named = named
        self.used: list[Step] = []
        self.comparisons: list[Comparison] = []
        self.uses_gravity = self.has_doubts = False


class Operands:
    """Those of a formula, in written order."""

    __slots__ = ("constants", "has_constants", "names")

    def __init__(self, expr: Expr, conventions: Conventions) -> None:
        nodes = operands(expr)
        # A number with a unit is sought under a name that nothing has, and so takes its constant.
        self.names = tuple("" if isinstance(node, Numeral) else node.text for node in nodes)
        self.constants = tuple(
            Step("input", "", n.value, conventions.units.parse(n.unit), conventions, typed=n.text)
            if isinstance(n, Numeral)
            else None
            for n in nodes
        )
        self.has_constants = "" in self.names

    def steps(self, named: Named) -> tuple[Step, ...]:
        """Those that are numbers, which a caller must count."""
        found = map(named.get, self.names, self.constants)
        return tuple([step for step in found if step is not None and type(step.value) is float])


class Term:
    """A formula without branches."""

    __slots__ = ("_conventions", "_plans", "expr", "operands")

    def __init__(self, expr: Expr, conventions: Conventions) -> None:
        self.expr, self._conventions = expr, conventions
        self.operands = Operands(expr, conventions)
        self._plans: dict[tuple[object, ...], Plan] = {}

    def taken(self, notes: Notes) -> "Term":
        return self

    def planned(self, steps: tuple[Step, ...], target: Unit | None, beside: bool = False) -> Plan:
        given = tuple(step.unit for step in steps)
        # These may stand for a plain coefficient, and for 2π radians.
        is_unusual = any(
            unit.dimension == ACCELERATION or unit.name == "rpm" for unit in (*given, target) if unit
        )
        if is_unusual or len(steps) != len(self.operands.names):
            raise NotPlain
        try:
            return plan(self.expr, given, target, self._conventions.units, (), (), beside)
        except NeedsValues:
            raise NotPlain from None

    def evaluate(self, notes: Notes, target: Unit | None = None, beside: bool = False) -> Evaluation:
        steps: Any = tuple(map(notes.named.get, self.operands.names, self.operands.constants))
        try:
            key = (target, beside, *map(_UNIT, steps))
            if (line := self._plans.get(key)) is None:
                line = self._plans[key] = self.planned(self.operands.steps(notes.named), target, beside)
            arguments = [steps[index].value * factor for index, factor in line.slots]
        except (AttributeError, TypeError):
            raise NotPlain from None  # a name has no value, or is no number
        value = line.function(*arguments)
        notes.used += [step for step in steps if step.name] if self.operands.has_constants else steps
        if line.uses_gravity or line.warnings or line.ranges:
            notes.uses_gravity |= line.uses_gravity
            notes.has_doubts |= bool(line.warnings or line.ranges)
        return Evaluation(self.expr, steps, line, value + 0.0)


class Fork:
    """A formula with branches: the condition of the first, and the formula as it is on either side."""

    def __init__(self, expr: Expr, first: Branch, conventions: Conventions) -> None:
        self._expr, self._first, self._conventions = expr, first, conventions
        self.condition = Condition(first.condition, conventions)

    def _with(self, side: Expr) -> "Formula":
        return formula(
            self._expr.rewritten(lambda node: side if node is self._first else None), self._conventions
        )

    @cached_property
    def then(self) -> "Formula":
        return self._with(self._first.then)

    @cached_property
    def otherwise(self) -> "Formula":
        return self._with(self._first.otherwise)

    def taken(self, notes: Notes) -> Term:
        return (self.then if self.condition.holds(notes) else self.otherwise).taken(notes)


Formula = Term | Fork


def formula(expr: Expr, conventions: Conventions) -> Formula:
    first = next((node for node in expr.walk() if isinstance(node, Branch)), None)
    return Term(expr, conventions) if first is None else Fork(expr, first, conventions)


class Condition:
    __slots__ = ("node", "parts", "sides")

    def __init__(self, expr: Expr, conventions: Conventions) -> None:
        self.node = node = expr.ungrouped()
        self.sides = [formula(side, conventions) for side in node.args] if isinstance(node, Compare) else []
        is_joined = isinstance(node, Junction | Not)
        self.parts = [Condition(part, conventions) for part in node.args] if is_joined else []

    def holds(self, notes: Notes) -> bool:
        node = self.node
        if isinstance(node, Compare):
            notes.comparisons.append(comparison := self._compared(node, notes))
            return all(comparison.outcomes)
        if isinstance(node, Junction):
            return (all if node.word == "and" else any)(part.holds(notes) for part in self.parts)
        if isinstance(node, Not):
            return not self.parts[0].holds(notes)
        raise NotPlain

    def _compared(self, node: Compare, notes: Notes) -> Comparison:
        terms, sides = [], []
        for written in self.sides:
            terms.append(term := written.taken(notes))
            sides.append(term.evaluate(notes))
        relations = node.relations
        # `1.6 W` is a number to a formula, and may be a text here.
        if relations[0] in ("=", "!=") and any(is_operand(s.expr) and s.operands[0].as_text for s in sides):
            raise NotPlain
        if len(sides) == 2 and sides[0].unit is sides[1].unit:
            return Comparison(sides, relations, [relate(relations[0], sides[0].value, sides[1].value)])
        if units := [side.unit for side in sides if not is_zero(side.expr)]:
            if any(unit.dimension != units[0].dimension for unit in units):
                raise NotPlain
            for index, side in enumerate(sides):
                if side.unit is not units[0]:
                    sides[index] = terms[index].evaluate(notes, units[0], beside=True)
        outcomes = [relate(r, sides[i].value, sides[i + 1].value) for i, r in enumerate(relations)]
        return Comparison(sides, relations, outcomes)
