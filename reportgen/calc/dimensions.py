"""Dimensional analysis of a formula, with messages that name the values involved."""

from collections.abc import Callable

from reportgen.base.errors import ReportError
from reportgen.base.units import ANGLE, LENGTH, MOMENT, NONE, Dimension, Unit, Units, combine, describe
from reportgen.calc.syntax import INVERSE_TRIG, TRIG, Expr
from reportgen.calc.text import to_text

_EMPIRICAL = "in an empirical formula, take the bare number and give the result its unit"


def without_angle(dimension: Dimension) -> Dimension:
    return combine(dimension, ANGLE, -dimension[3])


class Dimensions:
    """`unit_of` gives an operand's unit, and `constant` the value of an exponent."""

    def __init__(
        self, units: Units, unit_of: Callable[[Expr], Unit], constant: Callable[[Expr], float]
    ) -> None:
        self._units = units
        self._unit_of = unit_of
        self._constant = constant

    def of(self, node: Expr) -> Dimension:
        args = node.args
        if node.is_operand:
            return self._unit_of(node).dimension
        match node.kind:
            case "number" | "pi":
                return NONE
            case "neg" | "group":
                return self.of(args[0])
            case "mul" | "div":
                return combine(self.of(args[0]), self.of(args[1]), 1 if node.kind == "mul" else -1)
            case "sum":
                return self.common(args, "add or subtract")
            case "pow":
                self._plain(args[1], "an exponent")
                base = self.of(args[0])
                return NONE if base == NONE else combine(NONE, base, self._constant(args[1]))
            case "bare":
                self.convertible(args[0], self._units.parse(node.unit))
                return NONE
            case "tagged":
                self._plain(args[0], f"a bracket followed by `{node.unit}`")
                return self._units.parse(node.unit).dimension
            case "call":
                return self._call(node)
        raise ReportError(
            f"`{to_text(node)}` is a condition where a number is needed",
            fix="start the line with `check`, or write `a if condition else b`",
        )

    def _call(self, node: Expr) -> Dimension:
        name, args = node.text, node.args
        if name == "sqrt":
            return combine(NONE, self.of(args[0]), 0.5)
        if name == "round":
            for decimals in args[1:]:
                self._plain(decimals, "the number of decimals")
            return self.of(args[0])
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
        for node, dimension in terms[1:]:
            first, expected = terms[0]
            if dimension != expected:
                raise ReportError(
                    f"cannot {verb} `{to_text(first)}`, {describe(expected)}, "
                    f"and `{to_text(node)}`, {describe(dimension)}",
                    fix=self._hint(node) or self._hint(first) or "give both the same kind of unit",
                )
        return terms[0][1] if terms else NONE

    def convertible(self, node: Expr, unit: Unit) -> None:
        """An angle may stand for its radians, and radians for an angle."""
        found = self.of(node)
        if is_zero(node) or found == unit.dimension or without_angle(found) == unit.dimension:
            return
        if found == NONE and unit.dimension == ANGLE:
            return
        text, per_metre = (
            to_text(node),
            "/" not in unit.name and unit.dimension == MOMENT and combine(found, LENGTH) == unit.dimension,
        )
        if found == NONE:
            example = f"`{text} = 25 {unit.name}`" if node.kind == "name" else f"`({text}) {unit.name}`"
            raise ReportError(
                f"`{text}` has no unit, so it cannot be given in {unit.name}",
                fix=f"give it one, as in {example}",
            )
        raise ReportError(
            f"`{text}` is {describe(found)}, but {unit.name or 'the result'} is {describe(unit.dimension)}",
            fix=self._hint(node, unit)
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
            fix = f"take its bare number, as in `{node.text if node.kind == 'name' else 'x'}[unit]`"
            raise ReportError(
                f"{role} must have no unit, but `{to_text(node)}` is {describe(found)}", fix=fix
            )

    def _hint(self, node: Expr, wanted: Unit | None = None) -> str:
        """Show the `[unit]` form when the formula takes a root that has no physical meaning."""
        if any(
            part.kind == "pow" and part.args[0].text == "e" and part.args[1].kind != "number"
            for part in node.walk()
        ):
            return "for the exponential write `exp(x)`; `e` is your own variable"
        found: list[Unit] = []

        def bared(part: Expr) -> Expr | None:
            root = part.kind == "pow" or (part.kind == "call" and part.text == "sqrt")
            if root and (base := part.args[0]).is_operand and any(p != int(p) for p in self.of(part)):
                found.append(self._unit_of(base))
                unit = "MPa" if found[-1].name.endswith("Pa") else found[-1].name
                return part.with_args((Expr("bare", (base,), unit=unit), *part.args[1:]))
            return None

        fixed = node.rewritten(bared)
        if not found:
            return ""
        if self.of(fixed) == NONE:
            return f"{_EMPIRICAL}: `({to_text(fixed)}) {(wanted or found[0]).name}`"
        return f"{_EMPIRICAL}: `(sqrt(fc[MPa])/6) MPa*b*d`"


def is_zero(node: Expr) -> bool:
    node = node.ungrouped()
    return node.kind == "number" and not node.unit and node.value == 0
