"""A syntax tree as the plain text of the record, which the parser reads back."""

from collections.abc import Callable

from reportgen.calc.syntax.nodes import (
    Bare,
    Branch,
    Call,
    Compare,
    Degrees,
    Expr,
    Group,
    Junction,
    Leaf,
    Name,
    Negative,
    Not,
    Numeral,
    Pi,
    Power,
    Product,
    Quotient,
    String,
    Sum,
    Tagged,
    binding,
    starts_negative,
)


def to_text(expr: Expr, unit: Callable[[str], str] = str) -> str:
    """`unit` gives each unit its one spelling."""

    def part(node: Expr, least: int, first: bool = False) -> str:
        loose = binding(node) < least or (not first and starts_negative(node))
        return f"({show(node)})" if loose else show(node)

    def show(node: Expr) -> str:
        match node:
            case Numeral():
                return f"{node.text} {unit(node.unit)}" if node.unit else node.text
            case String(text):
                return f'"{text}"'
            case Leaf(text):
                return text
            case Product(left, right):
                return f"{part(left, 6, first=True)}*{part(right, 6)}"
            case Quotient(above, below):
                # `6 mm/s` would read back as one unit.
                slash = " / " if isinstance(below, Name) and _ends_in_unit(above) else "/"
                return f"{part(above, 6, first=True)}{slash}{part(below, 7)}"
            case Sum([first, *terms], signs):
                rest = (f" {sign} {part(term, 6)}" for sign, term in zip(signs[1:], terms, strict=True))
                return part(first, 5, first=True) + "".join(rest)
            case Group(inner):
                return f"({show(inner)})"
            case Power(base, exponent):
                signed = isinstance(exponent, Negative) and binding(exponent.inner) > 7
                return f"{part(base, 9)}^{show(exponent) if signed else part(exponent, 9)}"
            case Negative(inner):
                return f"-{part(inner, 6)}"
            case Call(arguments, name):
                return f"{name}({'; '.join(map(show, arguments))})"
            case Pi():
                return "pi"
            case Bare(inner):
                return f"{part(inner, 9)}[{unit(node.unit)}]"
            case Tagged(inner):
                return f"{part(inner, 9)} {unit(node.unit)}"
            case Degrees(inner):
                return f"{show(inner)} deg"
            case Branch(then, condition, otherwise):
                return f"{part(then, 1, True)} if {part(condition, 1, True)} else {show(otherwise)}"
            case Compare([first, *sides], relations):
                rest = (f" {relation} {show(side)}" for relation, side in zip(relations, sides, strict=True))
                return show(first) + "".join(rest)
            case Junction(parts, word):
                return f" {word} ".join(part(arg, binding(node), True) for arg in parts)
            case Not(inner):
                return f"not {part(inner, 4, True)}"
        raise TypeError(node)

    return show(expr)


def _ends_in_unit(node: Expr) -> bool:
    if isinstance(node, Product | Quotient | Negative | Power):
        return _ends_in_unit(node.args[-1])
    return isinstance(node, Numeral | Tagged) and bool(node.unit)
