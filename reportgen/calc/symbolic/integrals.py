"""A definite integral, written out as its antiderivative at the two limits."""

from reportgen.base.errors import ReportError
from reportgen.base.units import ANGLE
from reportgen.calc.symbolic.algebra import Algebra, NoClosedForm
from reportgen.calc.symbolic.pieces import Cut
from reportgen.calc.symbolic.roots import scanned
from reportgen.calc.symbolic.varying import Variable
from reportgen.calc.syntax.building import call, difference, literal, substitute, without_vanishing
from reportgen.calc.syntax.functions import TRIG
from reportgen.calc.syntax.nodes import Bare, Expr, Group, Numeral, is_call, is_name, is_zero
from reportgen.calc.syntax.text import to_text


class Integral:
    def __init__(self, algebra: Algebra, variable: Variable, low: Cut, high: Cut) -> None:
        self._algebra, self._unknown, self._variable, self._unit = (
            algebra,
            variable,
            variable.name,
            variable.unit,
        )
        self._low, self._high = low.value, high.value
        self._ends = [end.expr for end in (high, low) if end.expr]

    def written_out(self, is_part: bool) -> Expr:
        """As one part of several, it leaves out a lower limit that comes to nothing."""
        primitive = self._algebra.antiderivative()
        for divisor in self._algebra.singular_parts():
            if self._zeros(divisor):
                raise ReportError(
                    f"`{to_text(divisor)}` is zero between the limits, so the integral has no value",
                    fix="check the limits",
                )
        for part in self._algebra.jumps():
            if self._zeros(part):
                raise NoClosedForm(
                    f"the antiderivative jumps between the limits, where `{to_text(part)}` is zero",
                    fix="give the formula yourself",
                )
        if self._unit.dimension == ANGLE and any(map(self._is_wave, primitive.walk())):
            primitive = primitive.rewritten(self._in_radians)
        upper, lower = (self._at(primitive, end) for end in self._ends)
        return upper if is_part and self._vanishes(primitive) else difference(Group(upper), Group(lower))

    def _vanishes(self, primitive: Expr) -> bool:
        """Whether the lower limit is a zero that makes every term zero."""
        end = self._ends[1]
        at_zero = without_vanishing(substitute(primitive, {self._variable: literal("0")}))
        return isinstance(end, Numeral) and end.value == 0 and is_zero(at_zero)

    def _zeros(self, part: Expr) -> list[float]:
        def value(x: float) -> float:
            return float(self._unknown.at(x).evaluate(part).value)

        return scanned(value, min(self._low, self._high), max(self._low, self._high))

    def _at(self, primitive: Expr, end: Expr) -> Expr:
        found = substitute(primitive.rewritten(self._real_logarithm), {self._variable: end})
        at_zero = isinstance(end, Numeral) and end.value == 0
        if at_zero and any(map(self._is_logarithm_of_zero, primitive.walk())):
            return self._algebra.limit_at_zero(from_above=self._low + self._high > 0) or found
        return found

    def _is_wave(self, node: Expr) -> bool:
        return is_call(node, *TRIG) and node.mentions(self._variable)

    def _in_radians(self, node: Expr) -> Expr | None:
        """Beside its own sine, as in `x/2 - sin(2*x)/4`, an angle is its number of radians."""
        if self._is_wave(node):
            return node
        return Bare(node, "rad") if is_name(node, self._variable) else None

    def _logarithm_of(self, node: Expr, x: float) -> tuple[float, str] | None:
        """The value and unit at `x` of what a logarithm of the variable is taken of."""
        if not is_call(node, "ln") or not node.mentions(self._variable):
            return None
        try:
            value, unit = self._unknown.at(x).measure(node.args[0])
        except ReportError:
            return None
        return value, unit.name

    def _is_logarithm_of_zero(self, node: Expr) -> bool:
        """Whether it is a logarithm that has no value where the variable is zero."""
        found = self._logarithm_of(node, 0.0)
        return found is not None and found[0] == 0

    def _real_logarithm(self, node: Expr) -> Expr | None:
        """`ln(u)` as `ln(|u|)` of a bare number. That adds a constant, which the two limits cancel."""
        if not (found := self._logarithm_of(node, (self._low + self._high) / 2)):
            return None
        inner = node.args[0].rewritten(self._real_logarithm)
        if found[1]:
            inner = Bare(inner, found[1])
        return node.with_args((call("abs", inner) if found[0] < 0 else inner,))
