"""A formula as the points of a plot, which pass through its kinks, jumps and peaks."""

import math
from collections.abc import Callable, Iterator
from itertools import combinations, pairwise

from reportgen.base.errors import ReportError
from reportgen.base.units import Unit
from reportgen.calc.symbolic.roots import or_nan
from reportgen.calc.symbolic.varying import Variable
from reportgen.calc.syntax.building import literal
from reportgen.calc.syntax.nodes import Compare, Expr, is_call

Point = tuple[float, float]
_INTERVALS = 240
_HALVINGS = 36
# The search for an ordinary curve's corners and peaks is part of the price of its even samples.
_FREE_EVALUATIONS = 700
# More than these cannot be told apart on a page.
_MOST_SWITCHES, _MOST_CORNERS = 40, 60


class Curve:
    def __init__(
        self, expr: Expr, variable: Variable, target: Unit | None, charge: Callable[[], None]
    ) -> None:
        """`charge` counts the work of one evaluation."""
        self._expr, self._variable, self._charge = expr, variable, charge
        self._free = 0
        # The unit of the values; without a target, that of the first one.
        self.unit = target

    def at(self, x: float) -> float:
        self._spend(1)
        found = self._variable.at(x).evaluate(self._expr, self.unit)
        if found.plan is None:
            raise ReportError("the formula gives text, which cannot be plotted", fix="plot a number")
        # A bare zero on one side of a branch says nothing about the unit.
        if self.unit is None and (found.value or found.unit.name):
            self.unit = found.unit
        return float(found.value)

    def points(self, start: float, end: float) -> list[Point]:
        even = [start + (end - start) * index / _INTERVALS for index in range(_INTERVALS + 1)]
        found = {x: self.at(x) for x in even[1:-1]}
        self._free = _FREE_EVALUATIONS
        corners = [x for switch in list(self._switches())[:_MOST_SWITCHES] for x in self._flips(switch, even)]
        # A curve such as 1/T may have no value at one end of its range.
        found |= self._where_defined([start, end, *corners[: 2 * _MOST_CORNERS]])
        found |= self._where_defined(list(self._peaks(sorted(found.items()))))
        return sorted(found.items(), reverse=end < start)

    def _spend(self, evaluations: int) -> None:
        self._free -= evaluations
        for _ in range(min(evaluations, -self._free)):
            self._charge()

    def _where_defined(self, xs: list[float]) -> dict[float, float]:
        return {x: y for x in xs if not math.isnan(y := or_nan(self.at, x))}

    def _switches(self) -> Iterator[Callable[[float], float]]:
        """Functions that change their value where the formula changes its form."""
        for node in self._expr.walk():
            if not node.mentions(self._variable.name):
                continue
            if isinstance(node, Compare):
                yield from (self._order(*pair) for pair in pairwise(node.args))
            elif is_call(node, "min", "max"):
                yield from (self._order(*pair) for pair in combinations(node.args[:8], 2))
            elif is_call(node, "abs"):
                yield self._order(node.args[0], literal("0"))
            elif is_call(node, "ceil", "floor", "round"):
                yield self._value_of(node)

    def _order(self, left: Expr, right: Expr) -> Callable[[float], float]:
        below = Compare((left, right), ("<",))
        return lambda x: self._variable.at(x).test(below)

    def _value_of(self, node: Expr) -> Callable[[float], float]:
        return lambda x: float(self._variable.at(x).evaluate(node).value)

    def _flips(self, switch: Callable[[float], float], xs: list[float]) -> Iterator[float]:
        """The points just before and just after each change, so that a jump stands upright."""
        self._spend(len(xs))
        states = [(x, or_nan(switch, x)) for x in xs]
        changes = [(a, b) for a, b in pairwise(states) if abs(a[1] - b[1]) > 0]
        for (before, state), (after, _) in changes[:_MOST_CORNERS]:
            self._spend(_HALVINGS)
            # Past the last halving the two lie closer than a comparison's allowance for noise.
            gap = (after - before) * 1e-7
            for _ in range(_HALVINGS):
                middle = (before + after) / 2
                before, after = (middle, after) if or_nan(switch, middle) == state else (before, middle)
            yield from (x for x in (before - gap, after, after + gap) if min(xs) <= x <= max(xs))

    def _peaks(self, points: list[Point]) -> Iterator[float]:
        """The true top of each hump and bottom of each trough."""
        turns = [
            (a[0], c[0], 1 if b[1] > a[1] else -1, abs(b[1]))
            for a, b, c in zip(points, points[1:], points[2:], strict=False)
            if b[1] != a[1] and (b[1] - a[1]) * (c[1] - b[1]) <= 0
        ]
        for low, high, sign, sampled in turns[:_MOST_CORNERS]:
            for _ in range(_HALVINGS):
                left, right = low + 0.45 * (high - low), low + 0.55 * (high - low)
                higher_left = sign * or_nan(self.at, left) > sign * or_nan(self.at, right)
                low, high = (low, right) if higher_left else (left, high)
            # A pole has no top, and chasing it would flatten the rest of the plot.
            if not abs(or_nan(self.at, low)) > 1e4 * max(sampled, *(abs(y) for _, y in points)):
                yield low
