"""The parsed form of a calc line, in the order in which it was written.

Trees are never changed, and compare by identity so that they are cheap cache keys.
"""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal, Self, TypeGuard

from reportgen.calc.syntax.functions import OF_A_VARIABLE

if TYPE_CHECKING:
    from reportgen.calc.step import Step


class Expr:
    """Any node."""

    __slots__ = ()

    @property
    def args(self) -> tuple["Expr", ...]:
        """The nodes directly below this one, in written order."""
        return ()

    def _rebuilt(self, args: tuple["Expr", ...]) -> Self:
        return type(self)(*args)

    def with_args(self, args: tuple["Expr", ...]) -> Self:
        return self if args == self.args else self._rebuilt(args)

    def walk(self) -> Iterator["Expr"]:
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending += reversed(node.args)

    def mentions(self, *names: str) -> bool:
        return any(isinstance(node, Name) and node.text in names for node in self.walk())

    def rewritten(self, change: Callable[["Expr"], "Expr | None"]) -> "Expr":
        """A copy in which each outermost node that `change` answers for is replaced."""
        return change(self) or self.with_args(tuple(arg.rewritten(change) for arg in self.args))

    def ungrouped(self) -> "Expr":
        return self


@dataclass(slots=True, eq=False)
class Leaf(Expr):
    """A value, as it was typed."""

    text: str

    @property
    def key(self) -> Hashable:
        """Equal for leaves that stand for the same value."""
        return type(self).__name__, self.text


@dataclass(slots=True, eq=False)
class Numeral(Leaf):
    value: float
    unit: str = ""

    @property
    def key(self) -> Hashable:
        return self.text, self.unit


@dataclass(slots=True, eq=False)
class String(Leaf):
    pass


@dataclass(slots=True, eq=False)
class Name(Leaf):
    @property
    def key(self) -> Hashable:
        return self.text


@dataclass(slots=True, eq=False)
class Ref(Leaf):
    """A path such as `data.loads.live`."""

    root: str
    keys: tuple[str | int, ...]


@dataclass(slots=True, eq=False)
class Bound(Leaf):
    """A step that has been looked up already."""

    step: "Step"

    @property
    def key(self) -> Hashable:
        return id(self.step)


@dataclass(slots=True, eq=False)
class Worked(Bound):
    """A part of the line that was worked as a step of its own. It prints as `written`."""

    written: Expr


@dataclass(slots=True, eq=False)
class Pi(Expr):
    pass


@dataclass(slots=True, eq=False)
class Slot(Expr):
    """Where a planned line takes operand number `index`, restated by `factor`."""

    index: int
    factor: float = 1.0


@dataclass(slots=True, eq=False)
class Unary(Expr):
    inner: Expr

    @property
    def args(self) -> tuple[Expr, ...]:
        return (self.inner,)

    def _rebuilt(self, args: tuple[Expr, ...]) -> Self:
        return replace(self, inner=args[0])


@dataclass(slots=True, eq=False)
class Negative(Unary):
    pass


@dataclass(slots=True, eq=False)
class Group(Unary):
    """The author's brackets."""

    def ungrouped(self) -> Expr:
        return self.inner.ungrouped()


@dataclass(slots=True, eq=False)
class Bare(Unary):
    """`x[unit]`"""

    unit: str


@dataclass(slots=True, eq=False)
class Tagged(Unary):
    """`(x) unit`"""

    unit: str


@dataclass(slots=True, eq=False)
class Degrees(Unary):
    """A planned operand, printed with its degree sign."""


@dataclass(slots=True, eq=False)
class Not(Unary):
    pass


@dataclass(slots=True, eq=False)
class Product(Expr):
    left: Expr
    right: Expr

    @property
    def args(self) -> tuple[Expr, ...]:
        return self.left, self.right


@dataclass(slots=True, eq=False)
class Scientific(Product):
    """One number in powers of ten."""


@dataclass(slots=True, eq=False)
class Quotient(Expr):
    above: Expr
    below: Expr

    @property
    def args(self) -> tuple[Expr, ...]:
        return self.above, self.below


@dataclass(slots=True, eq=False)
class Power(Expr):
    base: Expr
    exponent: Expr

    @property
    def args(self) -> tuple[Expr, ...]:
        return self.base, self.exponent


@dataclass(slots=True, eq=False)
class Branch(Expr):
    then: Expr
    condition: Expr
    otherwise: Expr

    @property
    def args(self) -> tuple[Expr, ...]:
        return self.then, self.condition, self.otherwise


@dataclass(slots=True, eq=False)
class Listed(Expr):
    """A node with any number of parts."""

    parts: tuple[Expr, ...]

    @property
    def args(self) -> tuple[Expr, ...]:
        return self.parts

    def _rebuilt(self, args: tuple[Expr, ...]) -> Self:
        return replace(self, parts=args)


@dataclass(slots=True, eq=False)
class Sum(Listed):
    """`signs` holds one `+` or `-` for each term."""

    signs: str


@dataclass(slots=True, eq=False)
class Interpolation(Sum):
    """The working of an `interp`."""


@dataclass(slots=True, eq=False)
class Call(Listed):
    name: str


@dataclass(slots=True, eq=False)
class Use(Call):
    """A call that is known to be of the author's own formula, whatever its name."""


@dataclass(slots=True, eq=False)
class Compare(Listed):
    """A chain, with one relation between each two sides."""

    relations: tuple[str, ...]


@dataclass(slots=True, eq=False)
class Junction(Listed):
    word: Literal["and", "or"]


@dataclass(frozen=True, slots=True)
class Statement:
    """`name(parameters) = expr -> units`, or with no name a check."""

    name: str
    expr: Expr
    units: tuple[str, ...] = ()
    parameters: tuple[str, ...] = ()
    # Each number with a decimal mark, as typed, for the guard against thousands separators.
    decimals: tuple[str, ...] = ()
    # The further unknowns of a system.
    others: tuple[str, ...] = ()

    @property
    def names(self) -> tuple[str, ...]:
        """The names that the line defines."""
        return (self.name, *self.others) if self.name else ()

    @property
    def variables(self) -> set[str]:
        """The names that the line itself brings: parameters, unknowns and variables of integration."""
        found = set(self.parameters)
        for node in self.expr.walk():
            if is_call(node, "solve", "isolate"):
                found.update(self.names)
            if is_call(node, *OF_A_VARIABLE):
                found.update(arg.text for arg in node.args[1:2] if isinstance(arg, Name))
        return found


def is_operand(node: Expr) -> TypeGuard[Leaf]:
    """Whether a step stands behind a node. A number without a unit is a part of the formula itself."""
    return isinstance(node, Leaf) and (not isinstance(node, Numeral) or bool(node.unit))


def is_call(node: Expr, *names: str) -> TypeGuard[Call]:
    return isinstance(node, Call) and node.name in names


def is_name(node: Expr, *names: str) -> TypeGuard[Name]:
    return isinstance(node, Name) and node.text in names


def is_zero(node: Expr) -> bool:
    """Whether it is a bare zero, which suits any dimension."""
    node = node.ungrouped()
    return isinstance(node, Numeral) and not node.unit and node.value == 0


def binding(node: Expr) -> int:
    """How tightly a node holds together; a looser one inside a tighter one needs brackets."""
    match node:
        case Numeral():
            return 8 if node.unit or "e" in node.text else 9
        case Call(parts=[_, _], name="ceil" | "floor"):
            return 8  # it is typeset as a product
        case Junction():
            return 1 if node.word == "or" else 2
    return _BINDING.get(type(node), 9)


_BINDING: dict[type[Expr], int] = {
    Branch: 0, Not: 3, Compare: 4, Sum: 5, Interpolation: 5, Product: 6, Scientific: 6, Quotient: 6,
    Negative: 6, Power: 7, Tagged: 8, Degrees: 8,
}  # fmt: skip


def starts_negative(node: Expr) -> bool:
    return isinstance(node, Negative) or (
        isinstance(node, Product | Quotient) and starts_negative(node.args[0])
    )
