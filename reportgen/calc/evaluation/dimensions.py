"""Dimensional analysis of a formula, with messages that name the values involved."""

from collections.abc import Callable

from reportgen.base.errors import ReportError
from reportgen.base.units import ANGLE, LENGTH, MOMENT, NONE, Dimension, Unit, Units, combine, describe
from reportgen.calc.syntax.functions import INVERSE_TRIG, TRIG
from reportgen.calc.syntax.nodes import (
    Bare,
    Call,
    Expr,
    Group,
    Leaf,
    Name,
    Negative,
    Numeral,
    Pi,
    Power,
    Product,
    Quotient,
    Sum,
    Tagged,
    is_name,
    is_operand,
    is_zero,
)
from reportgen.calc.syntax.text import to_text

_EMPIRICAL = "in an empirical formula, take the bare number and give the result its unit"


def without_angle(dimension: Dimension) -> Dimension:
    return combine(dimension, ANGLE, -dimension[3])


class Dimensions:
    """`unit_of` gives an operand's unit, and `constant` the value of an exponent."""

    def __init__(
        self, units: Units, unit_of: Callable[[Leaf], Unit], constant: Callable[[Expr], float]
    ) -> None:
        self._units = units
        self._unit_of = unit_of
        self._constant = constant
        # Whether an angle stood for its radians beside a term without one.
        self.took_radians = False

    def of(self, node: Expr) -> Dimension:
        if is_operand(node):
            return self._unit_of(node).dimension
        match node:
            case Numeral() | Pi():
                return NONE
            case Negative(inner) | Group(inner):
                return self.of(inner)
            case Product(left, right):
                return combine(self.of(left), self.of(right))
            case Quotient(above, below):
                return combine(self.of(above), self.of(below), -1)
            case Sum(terms):
                return self.common(terms, "add or subtract")
            case Power(base, exponent):
                self._plain(exponent, "an exponent")
                found = self.of(base)
                return NONE if found == NONE else combine(NONE, found, self._constant(exponent))
            case Bare(inner, unit):
                self.convertible(inner, self._units.parse(unit))
                return NONE
            case Tagged(inner, unit):
                self._plain(inner, f"a bracket followed by `{unit}`")
                return self._units.parse(unit).dimension
            case Call():
                return self._call(node)
        raise ReportError(
            f"`{to_text(node)}` is a condition where a number is needed",
            fix="start the line with `check`, or write `a if condition else b`",
        )

    def _call(self, node: Call) -> Dimension:
        name, args = node.name, node.args
        if name == "sqrt":
            return combine(NONE, self.of(args[0]), 0.5)
        if name == "round":
            for decimals in args[1:]:
                self._plain(decimals, "the number of decimals")
            return self.of(args[0])
        if name in ("sign", "atan2"):
            self.common(args, f"take `{name}` of")
            return ANGLE if name == "atan2" else NONE
        if name == "interp":
            self.common((args[0], args[1], args[3]), "interpolate between")
            return self.common((args[2], args[4]), "interpolate between")
        if name in ("abs", "min", "max", "ceil", "floor"):
            return self.common(args, f"take `{name}` of")
        if name not in TRIG or self.of(args[0]) != ANGLE:
            self._plain(args[0], f"the argument of `{name}`")
        return ANGLE if name in INVERSE_TRIG else NONE

    def common(self, nodes: tuple[Expr, ...], verb: str) -> Dimension:
        """The one dimension of several terms. A bare zero suits any."""
        terms = [(node, self.of(node)) for node in nodes if not is_zero(node)]
        if verb in ("add or subtract", "equate") and (mixed := self._with_radians(terms)):
            self.took_radians = True
            return mixed
        for node, dimension in terms[1:]:
            first, expected = terms[0]
            if dimension != expected:
                raise ReportError(
                    f"cannot {verb} `{to_text(first)}`, {describe(expected)}, "
                    f"and `{to_text(node)}`, {describe(dimension)}",
                    fix=self._hint(node) or self._hint(first) or "give both the same kind of unit",
                )
        return terms[0][1] if terms else NONE

    def _with_radians(self, terms: list[tuple[Expr, Dimension]]) -> Dimension | None:
        """As in the slope-deflection equations, `4*EI/L*theta + M` and `theta - Delta/h`."""
        if {dimension[3] for _, dimension in terms} != {0, 1}:
            return None
        first, *others = (without_angle(dimension) for _, dimension in terms)
        if any(other != first for other in others):
            return None
        if first != NONE:
            # Not for rad/s beside Hz.
            return first if first[0] or first[1] else None
        ratios = (node for node, dimension in terms if dimension == NONE)
        of_lengths = (any(is_operand(p) and self._unit_of(p).dimension[0] for p in r.walk()) for r in ratios)
        return ANGLE if all(of_lengths) else None

    def convertible(self, node: Expr, unit: Unit) -> None:
        """An angle may stand for its radians, and radians for an angle."""
        found = self.of(node)
        if is_zero(node) or found == unit.dimension or without_angle(found) == unit.dimension:
            return
        if found == without_angle(unit.dimension):
            return
        text, per_metre = (
            to_text(node),
            "/" not in unit.name and unit.dimension == MOMENT and combine(found, LENGTH) == unit.dimension,
        )
        if found == NONE:
            example = f"`{text} = 25 {unit.name}`" if isinstance(node, Name) else f"`({text}) {unit.name}`"
            fix = f"give it one, as in {example}"
            if any(is_operand(part) and self._unit_of(part).name for part in node.walk()):
                fix = f"its units cancel, so check the formula; if it is empirical, write {example}"
            raise ReportError(f"`{text}` has no unit, so it cannot be given in {unit.name}", fix=fix)
        raise ReportError(
            f"`{text}` is {describe(found)}, but {unit.name or 'the result'} is {describe(unit.dimension)}",
            fix=self._hint(node)
            or (unit.has("g") and "`g` is the acceleration of gravity; a gram is `gram`")
            or (per_metre and f"for a value per metre of width, write `-> {unit.name}/m`")
            or "check the units of the operands, or the unit asked for",
        )

    def whole(self, node: Expr) -> None:
        if any(power != int(power) for power in self.of(node)):
            raise ReportError(
                f"`{to_text(node)}` is {describe(self.of(node))}", fix=self._hint(node) or _EMPIRICAL
            )

    def _plain(self, node: Expr, role: str) -> None:
        if (found := self.of(node)) != NONE:
            fix = f"take its bare number, as in `{node.text if isinstance(node, Name) else 'x'}[unit]`"
            if role == "an exponent" and isinstance(node, Numeral | Tagged):
                fix = f"bracket the power before its unit, as in `(2^3) {node.unit}`"
            raise ReportError(
                f"{role} must have no unit, but `{to_text(node)}` is {describe(found)}", fix=fix
            )

    def _hint(self, node: Expr) -> str:
        for part in node.walk():
            if isinstance(part, Power) and is_name(part.base, "e") and not isinstance(part.exponent, Numeral):
                return "for the exponential write `exp(x)`; `e` is your own variable"
            if is_operand(part) and self._unit_of(part).has("g"):
                return "`g` is the acceleration of gravity: `x[g]` is its bare number, and a gram is `gram`"
        return fraction_fix(node)


def fraction_fix(node: Expr) -> str:
    """The fix for `1/2 m` or `10*6^2/8 kNm`, whose unit has landed below the bar."""
    for part in node.walk():
        if not isinstance(part, Quotient):
            continue
        above, below = part.args
        if isinstance(below, Numeral) and below.unit and not any(is_operand(inner) for inner in above.walk()):
            return f"the unit stands below the bar here; write `({to_text(above)}/{below.text}) {below.unit}`"
    return ""
