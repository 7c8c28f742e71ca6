"""A step's formula as a SymPy expression, with the values that were put in.

All numbers are in metres, newtons, seconds and radians, so that no conversion factor clutters the formula.
"""

from collections.abc import Hashable, Iterable
from itertools import count, pairwise
from typing import Any

import sympy

from reportgen.base.errors import ReportError
from reportgen.base.numbers import same
from reportgen.base.units import NO_UNIT, Unit
from reportgen.calc.evaluation.evaluate import Evaluator
from reportgen.calc.evaluation.plan import operands
from reportgen.calc.names import Function
from reportgen.calc.step import Step
from reportgen.calc.symbolic.algebra import to_sympy
from reportgen.calc.symbolic.solve import SolveWorking
from reportgen.calc.syntax.building import with_bare_operands
from reportgen.calc.syntax.nodes import (
    Bare,
    Bound,
    Branch,
    Call,
    Compare,
    Expr,
    Junction,
    Leaf,
    Not,
    Numeral,
    String,
    Tagged,
)
from reportgen.calc.working.equations import SystemWorking
from reportgen.calc.working.formulas import CheckWorking, FormulaWorking, Known, known_in
from reportgen.calc.working.symbolic import IsolatedWorking

_PLAIN = {"abs": sympy.Abs, "min": sympy.Min, "max": sympy.Max, "sign": sympy.sign}


def symbolic(step: Step) -> tuple[Any, dict[Any, Any]]:
    """The expression and its substitutions. A text and a decision have neither."""
    working = step.working.formula if isinstance(step.working, IsolatedWorking) else step.working
    converter = _Converter(step)
    match working:
        case _ if isinstance(step.value, Function):
            found = converter.convert(step.value.body, {})
        case FormulaWorking() if step.is_number:
            found = converter.convert(working.expanded, working.known, [working.evaluation])
        case CheckWorking():
            sides = [side for comparison in working.comparisons for side in comparison.sides]
            found = converter.convert(working.expanded, working.known, sides)
        case SolveWorking(at_root=at_root):
            found = converter.convert(at_root.expr, known_in(at_root) | {step.name: step}, [at_root])
        case SystemWorking(system):
            known = system.known | {unknown.name: unknown for unknown in system.steps}
            found = sympy.Tuple(*(converter.convert(e.expr, known, [e]) for e in system.solution.equations))
        case _:
            found = converter.convert(Bound(step.name, step), {}) if step.is_number else None
    return found, converter.substitutions


def _exact(number: float) -> Any:
    return sympy.Rational(repr(number))


def _scale(unit: Unit) -> Any:
    return sympy.pi / 180 if unit.name == "deg" else _exact(unit.scale)


def _value(step: Step) -> Any:
    """A round number is exact, so that on a limit or a multiple it falls as it did in the step."""
    if not step.is_number:
        return sympy.Symbol(f'"{step.shown}"')
    short = float(f"{step.value:.9g}")
    return (_exact(short) if same(short, step.value) else sympy.Float(step.value)) * _scale(step.unit)


class _Converter:
    def __init__(self, step: Step) -> None:
        self._conventions, self._units = step.conventions, step.conventions.units
        self._parameters = step.value.parameters if isinstance(step.value, Function) else ()
        self._known: Known = {}
        self._symbols: dict[Hashable, Any] = {}
        self.substitutions: dict[Any, Any] = {}

    def convert(self, expr: Expr, known: Known, evaluations: Iterable[Any] = ()) -> Any:
        self._known = known
        plans = (evaluation.plan for evaluation in evaluations if evaluation.plan)
        bared = (node for plan in plans if plan.coefficients for node in plan.coefficients.walk())
        in_g = {
            node.inner.key
            for node in bared
            if isinstance(node, Bare) and isinstance(node.inner, Leaf) and node.unit == "g"
        }
        return self._sympy(with_bare_operands(expr, lambda node: "g" if node.key in in_g else None))

    def _sympy(self, expr: Expr) -> Any:
        return to_sympy(expr, self._special)

    def _special(self, node: Expr) -> Any:
        match node:
            case Numeral(text, _, unit):
                return sympy.Rational(text) * _scale(self._units.parse(unit))
            case String(text):
                return sympy.Symbol(f'"{text}"')
            case Leaf():
                return self._symbol(node)
            case Bare(inner, unit):
                return self._sympy(inner) / _scale(self._units.parse(unit))
            case Tagged(inner, unit):
                return self._sympy(inner) * _scale(self._units.parse(unit))
            case Branch(then, condition, otherwise):
                return sympy.Piecewise(
                    (self._sympy(then), self._sympy(condition)), (self._sympy(otherwise), True)
                )
            case Compare(sides, relations):
                pairs = zip(pairwise(map(self._sympy, sides)), relations, strict=True)
                return sympy.And(
                    *(sympy.Rel(*pair, "==" if relation == "=" else relation) for pair, relation in pairs)
                )
            case Junction(parts, word):
                return (sympy.And if word == "and" else sympy.Or)(*map(self._sympy, parts))
            case Not(inner):
                return sympy.Not(self._sympy(inner))
            case Call(arguments, name) if name in _PLAIN:
                return _PLAIN[name](*map(self._sympy, arguments))
            case Call(_, "ceil" | "floor" | "round"):
                return self._rounded(node)
        return None

    def _rounded(self, node: Call) -> Any:
        value, *rest = map(self._sympy, node.args)
        if node.name != "round":
            multiple = rest[0] if rest else _scale(self._unit_of(node.args[0]))
            return (sympy.ceiling if node.name == "ceil" else sympy.floor)(value / multiple) * multiple
        multiple = _scale(self._unit_of(node.args[0])) / 10 ** (rest[0] if rest else 0)
        return sympy.sign(value) * sympy.floor(abs(value) / multiple + sympy.S.Half) * multiple

    def _unit_of(self, expr: Expr) -> Unit:
        """A quantity is rounded in its own unit. One that holds a parameter has none yet."""
        steps = {node.key: self._step(node) for node in operands(expr)}
        known = {key: step for key, step in steps.items() if step is not None}
        try:
            is_known = len(known) == len(steps)
            return (
                Evaluator(self._conventions, lambda node: known[node.key]).measure(expr)[1]
                if is_known
                else NO_UNIT
            )
        except ReportError:
            return NO_UNIT

    def _step(self, node: Leaf) -> Step | None:
        if isinstance(node, Numeral):
            return Step("input", "", node.value, self._units.parse(node.unit), self._conventions)
        return node.step if isinstance(node, Bound) else self._known.get(node.key)

    def _symbol(self, node: Leaf) -> Any:
        """The cells of a column share one name, so those after the first are numbered."""
        step = self._step(node)
        if step is None:
            return sympy.Symbol(node.text)
        if (key := id(step.recorded)) not in self._symbols:
            names = (node.text if n == 1 else f"{node.text}_{n}" for n in count(1))
            free = (
                s
                for s in map(sympy.Symbol, names)
                if s not in self.substitutions and s.name not in self._parameters
            )
            symbol = self._symbols[key] = next(free)
            self.substitutions[symbol] = _value(step)
        return self._symbols[key]
