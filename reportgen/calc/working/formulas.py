"""The printed working of formulas and checks: symbols, numbers, result."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from reportgen.base.numbers import DEFAULT_DIGITS, NumberStyle, figures_in, in_full, same, significant
from reportgen.base.units import Unit, Units, spelling
from reportgen.base.wording import Wording
from reportgen.calc.evaluation.evaluate import Comparison, Evaluation
from reportgen.calc.evaluation.plan import operands
from reportgen.calc.step import Conventions, Equation, Step
from reportgen.calc.syntax.nodes import (
    Bound,
    Compare,
    Expr,
    Leaf,
    Numeral,
    String,
    Use,
    Worked,
    is_operand,
)
from reportgen.calc.syntax.text import to_text
from reportgen.calc.working.calculator import (
    ALL_DIGITS,
    Goals,
    slack_of,
    tolerance,
)
from reportgen.calc.working.display import SIGNS_AS_MATH, Display, by_name, joined, spaced
from reportgen.calc.working.numbers import line_as_math, line_as_text
from reportgen.notation import tree as m
from reportgen.notation.plain import to_plain

# The step behind each operand, by its key.
Known = dict[Hashable, Step]
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}


def in_symbols(expr: Expr, conventions: Conventions, known: Known | None = None) -> m.Math:
    """A formula with each operand's own display symbol, where that is `known`."""
    steps = [node.step if isinstance(node, Bound) else (known or {}).get(node.key) for node in _named(expr)]
    symbols = tuple([None if step is None else step.symbol_math() for step in steps])
    return _in_symbols(expr, symbols, conventions.words, conventions.units)


@lru_cache(maxsize=8192)
def _named(expr: Expr) -> list[Leaf]:
    """The leaves that print as symbols, also in a part that prints as it was written."""
    found: list[Leaf] = []
    for node in expr.walk():
        if isinstance(node, Leaf) and not isinstance(node, Numeral | String):
            found += [node, *_named(node.written)] if isinstance(node, Worked) else [node]
    return found


@lru_cache(maxsize=8192)
def _in_symbols(expr: Expr, symbols: tuple[m.Math | None, ...], words: Wording, units: Units) -> m.Math:
    own = dict(zip(_named(expr), symbols, strict=True))

    def operand(node: Leaf) -> m.Math:
        if isinstance(node, Numeral):
            return m.with_unit(m.number(node.text), units.parse(node.unit))
        return own[node] or by_name(node)

    return Display(words, operand)(expr)


def known_in(*evaluations: Evaluation) -> Known:
    return {
        node.key: step for e in evaluations for node, step in zip(operands(e.expr), e.operands, strict=True)
    }


@lru_cache(maxsize=32768)
def formula_text(expr: Expr) -> str:
    return to_text(expr, spelling)


@lru_cache(maxsize=8192)
def _letters(math: m.Math, numbers: NumberStyle) -> str:
    return to_plain(math, numbers).replace(" ", "")


def equation_of(equation: Expr, show: Callable[[Expr], m.Math]) -> Equation:
    left, right = map(show, equation.args)
    return Equation(left, [_equal(right)])


def _equal(side: m.Math) -> m.Math:
    return m.row(m.EQUALS, side)


@dataclass(slots=True, eq=False)
class FormulaWorking:
    written: Expr
    # The forms that come before the formula is written out, where they are worth showing.
    stages: tuple[Expr, ...]
    # Written out, and with every side of its branches.
    expanded: Expr
    evaluation: Evaluation
    # None if the evaluation has them all.
    operands: Known | None
    reasons: Sequence[Comparison]
    # The units shown before the step's own, as in `-> N -> kN`.
    units: tuple[Unit, ...] = ()
    remark: m.Math | None = None
    # Steps that a search made for this one, and that say above it what they found.
    found: tuple[Step, ...] = ()
    # Whether the formula in symbols would only repeat one symbol for each row of a table.
    over_rows: bool = False

    @property
    def known(self) -> Known:
        return known_in(self.evaluation) if self.operands is None else self.operands

    @property
    def is_one_equation(self) -> bool:
        return not (self.reasons or self.remark or self.found)

    def _results(self, step: Step) -> list[tuple[float, Unit]]:
        value, first = self.evaluation.value, self.evaluation.unit
        return [*((value * first.factor_to(unit), unit) for unit in self.units), (step.value, step.unit)]

    def _goals(self, step: Step) -> Goals:
        goals, first = [], self.evaluation.unit
        for value, unit in self._results(step) if self.units else [(step.value, step.unit)]:
            shown, back = step.rounded(value), 1 if unit is first else unit.factor_to(first)
            goals.append((float(shown) * back, slack_of(step, value, shown) * back))
        return tuple(goals)

    def fields(self, step: Step) -> dict[str, Any]:
        found: dict[str, Any] = {"formula": formula_text(self.written)}
        if self.evaluation.plan:
            found["substituted"] = line_as_text(self.evaluation, self._goals(step), step.unit)
        if self.units:
            found["also"] = [
                {"shown": step.rounded(v), "value": v, "unit": u.name} for v, u in self._results(step)[:-1]
            ]
        if self.found:
            found["numerical"] = True
        if self.reasons:
            found["branch"] = formula_text(self.evaluation.expr)
            found["because"] = " and ".join(comparison_text(reason) for reason in self.reasons)
        return found

    def numbers(self, step: Step) -> m.Math | None:
        """The substituted line, unless it only repeats the result."""
        if not self.evaluation.plan:
            return None
        return line_as_math(self.evaluation, self._goals(step), step.conventions.words)

    def _has_one_symbol(self) -> bool:
        """Whether it gathers one value from several parts, and would read `max(t; t; t)`."""
        used = self.evaluation.operands
        return (
            len(set(map(id, used))) > 1
            and len({each.drawn or each.symbol or each.name for each in used}) == 1
        )

    def _formulas(self, step: Step, worked: bool) -> list[m.Math]:
        """The sides in symbols: as written, and as written out or taken from a branch."""
        taken = self.evaluation.expr
        if step.kind == "input":
            return [operand.value_math() for operand in self.evaluation.operands]
        lone = isinstance(taken.ungrouped(), Numeral | String) and not worked
        searched = isinstance(taken, Worked) and not isinstance(taken.written, Use)
        repeats = step.kind == "lookup" or self.over_rows or lone or searched or not operands(taken)
        repeats = repeats or (bool(step.procedure) and self._has_one_symbol())
        sides = [in_symbols(s, step.conventions, self.known) for s in (*self.stages, *[taken][repeats:])]
        if len(sides) < 2:
            return sides
        return list({_letters(side, step.conventions.numbers): side for side in sides}.values())

    def equations(self, step: Step, symbols_only: bool = False) -> list[Equation]:
        conventions, left = step.conventions, step.symbol_math()
        if symbols_only:
            formulas, shown = [in_symbols(self.written, conventions, self.known)], []
        else:
            numbers = self.numbers(step)
            formulas = self._formulas(step, worked=numbers is not None)
            earlier = (m.with_unit(m.number(step.rounded(v)), u) for v, u in self._results(step)[:-1])
            shown = [*filter(None, [numbers]), *earlier, step.value_math()]
        if (
            (len(self.known) <= 2 or step.drawn)
            and formulas
            and _letters(formulas[0], conventions.numbers) == _letters(left, conventions.numbers)
        ):
            formulas = formulas[1:]  # φMn = φ Mn says nothing
        main = [Equation(left, [_equal(side) for side in (*formulas, *shown)])] if formulas or shown else []
        if symbols_only:
            return main
        found = [equation for other in self.found for equation in other.equations()]
        return [*found, *_remarks(self.remark, self.reasons, conventions), *main]


def in_numbers(step: Step) -> Equation | None:
    """A formula's equation without its sides in symbols, for where those have been shown."""
    working = step.working
    if not (isinstance(working, FormulaWorking) and working.is_one_equation and working.numbers(step)):
        return None
    left, sides = step.equations()[-1]
    return Equation(left, sides[-2 - len(working.units) :])


def without_implied(reasons: Sequence[Comparison]) -> list[Comparison]:
    """That `t ≤ 1.2` says already that `t ≤ 1.4`. A plain lower and upper bound become one chain."""
    telling = [
        reason
        for index, reason in enumerate(reasons)
        if not any(_implies(later, reason) for later in reasons[index + 1 :])
    ]
    if len(telling) == 2 and _have_one_subject(*telling):
        low, high = sorted(telling, key=lambda reason: _true_relations(reason)[0], reverse=True)
        above, below = _true_relations(low)[0], _true_relations(high)[0]
        is_bare = all(is_operand(e := each.sides[1].expr) or isinstance(e, Numeral) for each in telling)
        if is_bare and (above[0], below[0]) == (">", "<"):
            return [Comparison([low.sides[1], *high.sides], (above.replace(">", "<"), below), [True, True])]
    return telling


def _have_one_subject(one: Comparison, other: Comparison) -> bool:
    if not all(len(each.sides) == 2 and each.sides[0].plan for each in (one, other)):
        return False
    (subject, bound), (same_subject, other_bound) = one.sides, other.sides
    return formula_text(subject.expr) == formula_text(same_subject.expr) and bound.unit == other_bound.unit


def _implies(one: Comparison, other: Comparison) -> bool:
    if not _have_one_subject(one, other):
        return False
    bound, other_bound = one.sides[1], other.sides[1]
    directions = _true_relations(one)[0][0] + _true_relations(other)[0][0]
    is_below, is_above = bound.value < other_bound.value, bound.value > other_bound.value
    return bool((directions == "<<" and is_below) or (directions == ">>" and is_above))


def _remarks(
    remark: m.Math | None, reasons: Sequence[Comparison], conventions: Conventions
) -> list[Equation]:
    found = [remark] if remark else []
    if reasons:
        rows = [comparison_row(reason, conventions) for reason in without_implied(reasons)]
        because = joined(rows, spaced(conventions.words("and")))
        found.append(m.row(m.Word(conventions.words("because")), m.Space(0.4), because, m.Word(",")))
    return [Equation(None, [line]) for line in found]


def _evident(comparison: Comparison, digits: int = DEFAULT_DIGITS) -> tuple[list[str], int]:
    """The sides, with enough digits for each outcome to be seen."""
    values = [side.value for side in comparison.sides]
    if comparison.sides[0].plan is None:
        return values, digits
    while True:
        texts = [_side_text(side, digits) for side in comparison.sides]
        if digits >= ALL_DIGITS or _lie_alike(values, list(map(float, texts))):
            return texts, digits
        digits += 1


def _lie_alike(values: list[float], printed: list[float]) -> bool:
    """Whether each two neighbours are printed in the order that they have, or as equal if they are."""
    for index in range(1, len(values)):
        a, b, x, y = values[index - 1], values[index], printed[index - 1], printed[index]
        if (x != y) if same(a, b) else (x == y or (a < b) != (x < y)):
            return False
    return True


def _side_text(side: Evaluation, digits: int) -> str:
    if isinstance(side.expr, Numeral) and side.unit.name == spelling(side.expr.unit):
        return side.expr.text
    if is_operand(side.expr) and side.operands[0].unit == side.unit:
        shown = side.operands[0].shown
        if figures_in(shown) >= digits or same(float(shown), side.value):
            return shown
    return (in_full if side.unit.is_money else significant)(side.value, digits)


def _side_lines(comparison: Comparison, digits: int, words: Wording) -> list[tuple[m.Math | None, str]]:
    """For each side: its substituted line, if it has one worth printing, and its value."""
    texts, digits = _evident(comparison, digits)
    found: list[tuple[m.Math | None, str]] = []
    for side, text in zip(comparison.sides, texts, strict=True):
        line = None
        if side.plan:
            goal = float(text), tolerance(side.value, text, digits, None)
            line = line_as_math(side, (goal,), words)
        found.append((line, text))
    return found


def _true_relations(comparison: Comparison) -> list[str]:
    return [
        r if holds else _OPPOSITE[r]
        for r, holds in zip(comparison.relations, comparison.outcomes, strict=True)
    ]


def _value(side: Evaluation, text: str) -> m.Math:
    return m.with_unit(m.number(text), side.unit) if side.plan else m.Word(text)


def _chain(sides: list[m.Math], relations: list[str] | tuple[str, ...]) -> Equation:
    rest = (
        item
        for relation, side in zip(relations, sides[1:], strict=True)
        for item in (SIGNS_AS_MATH[relation], side)
    )
    return Equation(sides[0], [m.row(*rest)])


def comparison_text(comparison: Comparison, digits: int = DEFAULT_DIGITS) -> str:
    first, *rest = _evident(comparison, digits)[0]
    return first + "".join(
        f" {relation} {text}" for relation, text in zip(_true_relations(comparison), rest, strict=True)
    )


def comparison_row(
    comparison: Comparison,
    conventions: Conventions,
    digits: int = DEFAULT_DIGITS,
    written: list[m.Math] | None = None,
) -> m.Math:
    """What was found to be true, on one line: `f'c = 25 MPa ≤ 28 MPa`. `written` are its sides in symbols."""
    written = written or [in_symbols(side.expr, conventions, known_in(side)) for side in comparison.sides]
    sides = []
    for side, symbols, (line, text) in zip(
        comparison.sides, written, _side_lines(comparison, digits, conventions.words), strict=True
    ):
        parts = [symbols] if any(step.name for step in side.operands) else []
        parts += [line] if line else []
        sides.append(joined([*parts, _value(side, text)], m.EQUALS))
    if isinstance(comparison.sides[-1].expr, String) and _true_relations(comparison) == ["="]:
        return sides[0]  # not `soil = clay = clay`
    left, right = _chain(sides, _true_relations(comparison))
    return m.row(*filter(None, [left]), *right)


@dataclass(slots=True, eq=False)
class CheckWorking:
    written: Expr
    # The condition as the page has it in symbols.
    shown: Expr
    expanded: Expr
    # None if the one comparison has them all.
    operands: Known | None
    comparisons: list[Comparison]
    found: tuple[Step, ...] = ()

    @property
    def known(self) -> Known:
        return known_in(*self.comparisons[0].sides) if self.operands is None else self.operands

    @property
    def is_one_comparison(self) -> bool:
        return not self.found and len(self.comparisons) == 1 and isinstance(self.shown.ungrouped(), Compare)

    def side(self, step: Step, index: int) -> Step:
        """One side of a check that is one comparison, as a value that traces to the check."""
        comparison = self.comparisons[0]
        side, text = comparison.sides[index], _evident(comparison, step.digits or DEFAULT_DIGITS)[0][index]
        return Step("formula", "", side.value, side.unit, step.conventions, typed=text, original=step)

    def summary(self, step: Step) -> m.Math:
        """The numbers alone, for a table of checks."""
        rows = []
        for comparison in self.comparisons:
            texts = _evident(comparison, step.digits or DEFAULT_DIGITS)[0]
            values = [m.number(text) if comparison.sides[0].plan else m.Word(text) for text in texts]
            left, right = _chain(values, _true_relations(comparison))
            rows.append(m.with_unit(m.row(*filter(None, [left]), *right), comparison.sides[0].unit))
        return joined(rows, m.Op(";"))

    def in_one_line(self, step: Step) -> m.Math | None:
        """For a check that is one comparison: `φMn = 96 kNm ≥ Mu = 95 kNm`."""
        if not self.is_one_comparison:
            return None
        comparison = self.comparisons[0]
        written = [in_symbols(side, step.conventions, self.known) for side in self.shown.ungrouped().args]
        return comparison_row(comparison, step.conventions, step.digits or DEFAULT_DIGITS, written)

    def fields(self, step: Step) -> dict[str, Any]:
        digits = step.digits or DEFAULT_DIGITS
        return {
            "formula": formula_text(self.written),
            "compared": " and ".join(comparison_text(comparison, digits) for comparison in self.comparisons),
            "sides": [{"value": s.value, "unit": s.unit.name} for c in self.comparisons for s in c.sides],
        }

    def equations(self, step: Step, symbols_only: bool = False) -> list[Equation]:
        found = [] if symbols_only else [line for other in self.found for line in other.equations()]
        return [*found, *self._own_equations(step, symbols_only)]

    def _own_equations(self, step: Step, symbols_only: bool) -> list[Equation]:
        conventions, digits = step.conventions, step.digits or DEFAULT_DIGITS
        written = self.shown.ungrouped()
        if symbols_only or not isinstance(written, Compare) or len(self.comparisons) > 1:
            rows = [] if symbols_only else [comparison_row(c, conventions, digits) for c in self.comparisons]
            return [Equation(None, [row]) for row in (in_symbols(written, conventions, self.known), *rows)]
        comparison = self.comparisons[0]
        lines = _side_lines(comparison, digits, conventions.words)
        values = [_value(side, text) for side, (_, text) in zip(comparison.sides, lines, strict=True)]
        found = []
        if any(operand.name for side in comparison.sides for operand in side.operands):
            found.append(
                _chain(
                    [in_symbols(side, conventions, self.known) for side in written.args], comparison.relations
                )
            )
        if any(line for line, _ in lines):
            numbers = [line or m.number(text) for line, text in lines]
            found.append(_chain(numbers, _true_relations(comparison)))
        return [*found, _chain(values, _true_relations(comparison))]
