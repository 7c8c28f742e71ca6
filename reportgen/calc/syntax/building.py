"""Trees that no author typed: built from parts, or rewritten from another."""

from collections.abc import Callable, Iterable

from reportgen.calc.syntax.nodes import (
    Bare,
    Call,
    Expr,
    Group,
    Interpolation,
    Leaf,
    Name,
    Negative,
    Numeral,
    Power,
    Product,
    Quotient,
    Scientific,
    Sum,
    is_operand,
    is_zero,
)


def call(name: str, *arguments: Expr) -> Call:
    return Call(arguments, name)


def difference(left: Expr, right: Expr) -> Sum:
    return Sum((left, right), "+-")


def literal(shown: str, value: float | None = None) -> Numeral:
    return Numeral(shown, float(shown) if value is None else value)


def stated(shown: str, unit: str) -> Expr:
    """A printed number with its unit, as if it had been typed."""
    size = Numeral(shown.lstrip("-"), abs(float(shown)), unit)
    return Negative(size) if shown[0] == "-" else size


def total(terms: Iterable[Expr]) -> Expr:
    """The sum of the terms that are not a bare zero, as one flat sum."""
    parts: list[Expr] = []
    signs = ""
    for term in terms:
        if is_zero(term.inner if isinstance(term, Negative) else term):
            continue
        if type(term) is Sum:
            parts, signs = [*parts, *term.parts], signs + term.signs
        elif isinstance(term, Negative) and parts:
            parts, signs = [*parts, term.inner], signs + "-"
        else:
            parts, signs = [*parts, term], signs + "+"
    return Sum(tuple(parts), signs) if len(parts) > 1 else parts[0] if parts else literal("0")


def without_vanishing(expr: Expr) -> Expr:
    """Without the terms that a bare zero makes vanish. `P*0` is otherwise a force, and `0/L` no curvature."""
    args = tuple(map(without_vanishing, expr.args))
    match expr:
        case Product() | Negative() | Group() if any(map(is_zero, args)):
            return literal("0")
        case Quotient() if is_zero(args[0]) and not is_zero(args[1]):
            return literal("0")
        case Power(_, Numeral(value=exponent)) if is_zero(args[0]) and exponent > 0:
            return literal("0")
        case Sum(_, signs) if any(map(is_zero, args)):
            return total(arg if sign == "+" else Negative(arg) for sign, arg in zip(signs, args, strict=True))
    return expr.with_args(args)


def power_of_ten(exponent: int) -> Expr:
    size = literal(str(abs(exponent)))
    return Power(literal("10"), size if exponent >= 0 else Negative(size))


def printed_number(shown: str) -> Expr:
    """The tree that reads as `shown`, such as `-77.89e6`."""
    mantissa, _, exponent = shown.partition("e")
    node = Negative(literal(mantissa[1:])) if mantissa[0] == "-" else literal(mantissa)
    return Scientific(node, power_of_ten(int(exponent))) if exponent else node


def interpolation(x: Expr, x1: Expr, y1: Expr, x2: Expr, y2: Expr) -> Interpolation:
    share = Quotient(difference(x, x1), difference(x2, x1))
    return Interpolation((y1, Product(share, difference(y2, y1))), "++")


def substitute(expr: Expr, values: dict[str, Expr]) -> Expr:
    return expr.rewritten(lambda node: values.get(node.text) if isinstance(node, Name) else None)


def with_bare_operands(expr: Expr, unit_for: Callable[[Leaf], str | None]) -> Expr:
    """The formula with `[unit]` after each operand that `unit_for` answers for, unless it has one."""

    def change(node: Expr) -> Expr | None:
        if isinstance(node, Bare):
            return node
        unit = unit_for(node) if is_operand(node) else None
        return None if unit is None else Bare(node, unit)

    return expr.rewritten(change)
