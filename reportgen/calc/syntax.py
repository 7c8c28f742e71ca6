"""The parsed form of a calc line, in the order in which it was written."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal

Kind = Literal[
    "number",  # `text` as typed, `value`, and perhaps a `unit`
    "string", "pi", "name",
    "ref",  # `data.x.y`; `value` is the path
    "bound",  # a step that has been looked up already; `value` is the step
    "slot",  # operand number `value` of a planned line
    "mul",  # `value` marks one number in powers of ten, as against a product
    "neg", "div", "pow", "group",
    "sum",  # `text` holds one sign for each term; `value` marks the working of an `interp`
    "call",
    "bare",  # `x[unit]`
    "tagged",  # `(x) unit`
    "degrees",  # a planned operand, printed with its degree sign
    "branch",  # value if, condition, value otherwise
    "compare",  # `value` holds the relations
    "and", "or", "not",
]  # fmt: skip

# The least and most arguments of each function.
FUNCTIONS: dict[str, tuple[int, int]] = {
    **dict.fromkeys(["sqrt", "abs", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "ln",
    "log10"], (1, 1)),
    **dict.fromkeys(["ceil", "floor", "round"], (1, 2)),
    "min": (1, 999), "max": (1, 999), "interp": (5, 5),
    "sum": (1, 2), "lookup": (4, 5), "diff": (2, 2), "integrate": (2, 4), "solve": (1, 9), "isolate": (1, 9),
}  # fmt: skip
TRIG = ("sin", "cos", "tan")
INVERSE_TRIG = ("asin", "acos", "atan")


@dataclass(slots=True, eq=False)
class Expr:
    """One node. Trees are never changed, and compare by identity so that they are cheap cache keys."""

    kind: Kind
    args: tuple["Expr", ...] = ()
    text: str = ""
    unit: str = ""
    value: Any = None

    @property
    def is_operand(self) -> bool:
        return self.kind in ("name", "ref", "bound", "string") or (self.kind == "number" and bool(self.unit))

    def walk(self) -> Iterator["Expr"]:
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending += reversed(node.args)

    def mentions(self, name: str) -> bool:
        return any(node.kind == "name" and node.text == name for node in self.walk())

    def with_args(self, args: tuple["Expr", ...]) -> "Expr":
        return self if args == self.args else replace(self, args=args)

    def rewritten(self, change: Callable[["Expr"], "Expr | None"]) -> "Expr":
        """A copy in which each outermost node that `change` answers for is replaced."""
        return change(self) or self.with_args(tuple(arg.rewritten(change) for arg in self.args))

    def ungrouped(self) -> "Expr":
        return self.args[0].ungrouped() if self.kind == "group" else self


@dataclass(frozen=True, slots=True)
class Statement:
    """`name(parameters) = expr -> units`, or with no name a check."""

    name: str
    expr: Expr
    units: tuple[str, ...] = ()
    parameters: tuple[str, ...] = ()
    # Each number with a decimal mark, as typed, for the guard against thousands separators.
    decimals: tuple[str, ...] = ()


def substitute(expr: Expr, values: dict[str, Expr]) -> Expr:
    return expr.rewritten(lambda node: values.get(node.text) if node.kind == "name" else None)


def literal(shown: str, value: float | None = None) -> Expr:
    return Expr("number", text=shown, value=float(shown) if value is None else value)


def with_bare_operands(expr: Expr, unit_for: Callable[[Expr], str | None]) -> Expr:
    """The formula with `[unit]` after each operand that `unit_for` answers for, unless it has one."""

    def change(node: Expr) -> Expr | None:
        if node.kind == "bare":
            return node
        unit = unit_for(node) if node.is_operand else None
        return None if unit is None else Expr("bare", (node,), unit=unit)

    return expr.rewritten(change)


def power_of_ten(exponent: int) -> Expr:
    size = literal(str(abs(exponent)))
    return Expr("pow", (literal("10"), size if exponent >= 0 else Expr("neg", (size,))))


def printed_number(shown: str) -> Expr:
    """The tree that reads as `shown`, such as `-77.89e6`."""
    mantissa, _, exponent = shown.partition("e")
    node = Expr("neg", (literal(mantissa[1:]),)) if mantissa[0] == "-" else literal(mantissa)
    return Expr("mul", (node, power_of_ten(int(exponent))), value=shown) if exponent else node


def binding(node: Expr) -> int:
    """How tightly a node holds together; a looser one inside a tighter one needs brackets."""
    if node.kind == "number":
        return 8 if node.unit or "e" in node.text else 9
    if node.kind == "call" and node.text in ("ceil", "floor") and len(node.args) == 2:
        return 8  # it is typeset as a product
    return _BINDING.get(node.kind, 9)


_BINDING = {
    "branch": 0, "or": 1, "and": 2, "not": 3, "compare": 4, "sum": 5, "mul": 6, "div": 6, "neg": 6,
    "pow": 7, "tagged": 8, "degrees": 8,
}  # fmt: skip


def starts_negative(node: Expr) -> bool:
    return node.kind == "neg" or (node.kind in ("mul", "div") and starts_negative(node.args[0]))
