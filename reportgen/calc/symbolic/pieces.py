"""A formula with branches, kinks and jumps as stretches on each of which it is one smooth formula."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations, pairwise

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError
from reportgen.base.numbers import significant
from reportgen.calc.evaluation.evaluate import Evaluator
from reportgen.calc.symbolic.algebra import AlwaysTrue, polynomial_roots
from reportgen.calc.symbolic.roots import scanned
from reportgen.calc.symbolic.varying import Charge, Variable, Varying, require_settled
from reportgen.calc.syntax.building import literal, stated, without_vanishing
from reportgen.calc.syntax.functions import ROUNDING
from reportgen.calc.syntax.nodes import (
    Branch,
    Compare,
    Expr,
    Negative,
    Numeral,
    Sum,
    is_call,
    is_name,
    is_zero,
)
from reportgen.calc.syntax.text import to_text

_SAMPLES = 240
_ZERO = literal("0")


@dataclass(frozen=True, slots=True)
class Cut:
    """Where a stretch ends. `expr` is its formula, unless it was found as a number."""

    value: float
    expr: Expr | None = None


@dataclass(frozen=True, slots=True)
class Piece:
    start: Cut
    end: Cut
    formula: Expr


def is_switch(node: Expr, variable: str) -> bool:
    """Whether a node may change its form as the variable does."""
    switches = isinstance(node, Branch) or is_call(node, "abs", "sign", "min", "max", *ROUNDING)
    return switches and node.mentions(variable)


def has_switch(expr: Expr, variable: str) -> bool:
    return any(is_switch(node, variable) for node in expr.walk())


def rivals(switch: Expr) -> list[tuple[Expr, Expr]]:
    """The pairs whose order decides the form of a switch."""
    if isinstance(switch, Branch):
        comparisons = (node for node in switch.condition.walk() if isinstance(node, Compare))
        return [pair for node in comparisons for pair in pairwise(node.args)]
    if is_call(switch, "abs", "sign"):
        return [(switch.args[0], _ZERO)]
    return list(combinations(switch.args, 2)) if is_call(switch, "min", "max") else []


def crossing(left: Expr, right: Expr, variable: str) -> Expr | None:
    """Where two sides meet, if that can be read off, as in `x <= a` and `x - a > 0`."""
    for side, other in ((left.ungrouped(), right), (right.ungrouped(), left)):
        if other.mentions(variable):
            continue
        if is_name(side, variable):
            return other
        if isinstance(side, Sum) and side.signs == "+-" and _is_nothing(other):
            return crossing(side.parts[0], side.parts[1], variable)
    return None


def _is_nothing(node: Expr) -> bool:
    """`0` or `0 m`."""
    return isinstance(number := node.ungrouped(), Numeral) and number.value == 0


def _first_switch(node: Expr, variable: str) -> Expr | None:
    """One that no other decides. A side of a branch waits until that side is taken."""
    switches = is_switch(node, variable)
    for arg in [node.condition] if switches and isinstance(node, Branch) else node.args:
        if found := _first_switch(arg, variable):
            return found
    return node if switches else None


class Splitter:
    """`varying` are the other names that have no one value here."""

    def __init__(self, variable: Variable, varying: frozenset[str], charge: Charge) -> None:
        self._variable, self._varying, self._charge = variable, varying, charge
        # Each `0 m` that a `min` or `max` came to.
        self._nothings: dict[Expr, Expr] = {}

    def pieces(self, formula: Expr, start: Cut, end: Cut) -> list[Piece]:
        """In rising order, as `start` and `end` must be."""
        done: list[Piece] = []
        pending = [Piece(start, end, formula)]
        while pending:
            piece = pending.pop()
            self._charge(10 + sum(1 for _ in piece.formula.walk()))
            if switch := _first_switch(piece.formula, self._variable.name):
                pending += reversed(list(self._split(piece, switch)))
            elif done and to_text(done[-1].formula) == to_text(piece.formula):
                done[-1] = replace(done[-1], end=piece.end)
            else:
                done.append(piece)
            _check_count(len(done) + len(pending))
        evaluator = self._variable.evaluator
        done = [replace(p, formula=without_vanishing(self._settled(p.formula, evaluator))) for p in done]
        shorter = [
            replace(p, formula=without_vanishing(p.formula.rewritten(self._nothings.get))) for p in done
        ]
        # If nothing else is left, those zeros must give the result its unit.
        return done if all(is_zero(piece.formula) for piece in shorter) else shorter

    def refuse_wrapping(self, formula: Expr, one_end: float, other_end: float) -> None:
        """A direction leaps from 180° to −180°, and has no other form to split it by."""
        low, high = sorted((one_end, other_end))
        for node in formula.walk():
            if is_call(node, "atan2") and not node.mentions(*self._varying):
                for cut in self._meetings(node.args[0], _ZERO, low, high):
                    if (
                        low <= cut.value <= high
                        and self._variable.at(cut.value).measure(node.args[1])[0] <= 0
                    ):
                        raise ReportError(
                            f"`{to_text(node)}` leaps by a whole turn at {self._variable.stated(cut.value)}",
                            fix="measure the angle from another direction, or narrow the range",
                        )

    def _settled(self, formula: Expr, evaluator: Evaluator) -> Expr:
        """With the branches decided that do not depend on the variable."""
        return formula if formula.mentions(*self._varying) else evaluator.decided(formula)

    def _split(self, piece: Piece, switch: Expr) -> Iterator[Piece]:
        deciding = switch.condition if isinstance(switch, Branch) else switch
        require_settled(deciding, self._varying, f"`{to_text(deciding)}`")
        low, high = piece.start.value, piece.end.value
        if is_call(switch, *ROUNDING):
            found = list(self._steps(switch, low, high))
        else:
            found = [cut for left, right in rivals(switch) for cut in self._meetings(left, right, low, high)]
        cuts = [piece.start]
        for cut in sorted(found, key=lambda cut: cut.value):
            if _is_before(cuts[-1].value, cut.value) and _is_before(cut.value, high):
                cuts.append(cut)
        for start, end in pairwise([*cuts, piece.end]):
            form = self._form(switch, _inside(start.value, end.value))
            yield Piece(start, end, piece.formula.rewritten({switch: form}.get))

    def _meetings(self, left: Expr, right: Expr, low: float, high: float) -> list[Cut]:
        variable, equation = self._variable, Compare((left, right), ("=",))
        if not equation.mentions(variable.name):
            return []
        if place := crossing(left, right, variable.name):
            return [Cut(variable.evaluator.evaluate(place, variable.unit).value, place)]
        _require_limits(equation, low, high)
        gap = Varying(variable.evaluator.decided(equation), [variable], self._charge)
        try:
            roots = polynomial_roots(gap.plan.line, min(gap.open), gap.numbers, self._charge)
        except AlwaysTrue:
            return []
        if roots is None:
            roots = scanned(gap, low, high, most=limits.PIECES)
        return list(map(Cut, roots))

    def _steps(self, rounding: Expr, low: float, high: float) -> Iterator[Cut]:
        """Where a rounded value leaps."""
        _require_limits(rounding, low, high)
        value = Varying(self._variable.evaluator.decided(rounding), [self._variable], self._charge)
        count = 0
        for start, end in pairwise(low + (high - low) * index / _SAMPLES for index in range(_SAMPLES + 1)):
            while value(start) != value(end):
                before, after = start, end
                for _ in range(50):
                    middle = (before + after) / 2
                    before, after = (middle, after) if value(middle) == value(before) else (before, middle)
                _check_count(count := count + 1)
                yield Cut(float(significant(start := after, 11)))

    def _form(self, switch: Expr, x: float) -> Expr:
        """What a switch comes to around `x`."""
        trial = self._variable.at(x)
        if isinstance(switch, Branch):
            form = switch.then if trial.test(switch.condition) else switch.otherwise
        elif is_call(switch, "abs"):
            form = Negative(switch.args[0]) if trial.evaluate(switch.args[0]).value < 0 else switch.args[0]
        elif is_call(switch, "min", "max"):
            sides = trial.compare(Compare(switch.args, ("<",) * (len(switch.args) - 1))).sides
            choose = min if switch.name == "min" else max
            form = switch.args[choose(range(len(sides)), key=lambda index: sides[index].value)]
            self._nothings |= {form: _ZERO} if _is_nothing(form) else {}
        else:
            found = trial.evaluate(switch)
            form = stated(significant(found.value, 13), found.unit.name)
        self._variable.evaluator.absorb(trial)
        return form


def _is_before(a: float, b: float) -> bool:
    return a < b and not math.isclose(a, b, rel_tol=1e-10)


def _inside(low: float, high: float) -> float:
    if math.isinf(low):
        return 0.0 if math.isinf(high) else high - max(1, abs(high))
    # Off the middle, where a symmetric formula may just touch a condition.
    return low + max(1, abs(low)) if math.isinf(high) else low + 0.4713 * (high - low)


def _require_limits(part: Expr, low: float, high: float) -> None:
    if math.isinf(high - low):
        raise ReportError(
            f"without limits, it cannot be told where `{to_text(part)}` changes the formula",
            fix="give the integral its limits, or write the condition as `x <= a`",
        )


def _check_count(count: int) -> None:
    if count > limits.PIECES:
        raise LimitError(
            f"the formula changes its form more than {limits.PIECES} times", fix="take a shorter range"
        )
