"""One recorded step: a value, and everything needed to show how it was reached."""

import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from functools import lru_cache
from typing import Any, Literal, NamedTuple, Protocol, Self, TypedDict

from reportgen.base.errors import ReportError, Source
from reportgen.base.numbers import (
    DEFAULT_DIGITS,
    NumberStyle,
    fixed,
    in_full,
    same,
    significant,
    without_exponent,
)
from reportgen.base.units import Unit, Units, describe
from reportgen.base.wording import Wording
from reportgen.calc.syntax.lexer import Vocabulary
from reportgen.calc.syntax.nodes import Expr, Negative, Numeral
from reportgen.calc.syntax.parser import parse_expression
from reportgen.notation import tree as m
from reportgen.notation.symbols import symbol

Kind = Literal["input", "formula", "lookup", "solve", "symbolic", "choice", "check"]
Verdict = Literal["passed", "incomplete", "failed"]


def check_verdict(passed: bool, is_incomplete: bool) -> Verdict:
    return "passed" if passed else "incomplete" if is_incomplete else "failed"


class Options(TypedDict, total=False):
    """What an author may say about a step besides its formula."""

    label: str
    symbol: str
    digits: int
    decimals: int
    clause: str
    number: str
    oneline: bool
    hidden: bool
    brief: bool


class Equation(NamedTuple):
    """`left`, then sides that each start with their relation sign."""

    left: m.Math | None
    sides: list[m.Math]

    def changed(self, change: Callable[[m.Math], m.Math]) -> "Equation":
        return Equation(self.left and change(self.left), list(map(change, self.sides)))


class Working(Protocol):
    def fields(self, step: "Step") -> dict[str, Any]:
        """What the record keeps, as plain text."""

    def equations(self, step: "Step", symbols_only: bool = False) -> list[Equation]:
        """What the page shows."""


@dataclass(frozen=True, slots=True, eq=False)
class Conventions:
    """How one project reads units and writes numbers and words."""

    units: Units = field(default_factory=Units)
    words: Wording = field(default_factory=Wording)
    numbers: NumberStyle = field(default_factory=NumberStyle)


@dataclass(slots=True, eq=False, repr=False)
class Step:
    """`value` is in `unit`, at full precision. Steps compare by value, across units."""

    kind: Kind
    name: str
    value: Any
    unit: Unit
    conventions: Conventions
    source: Source | None = None
    working: Working | None = None
    uses: tuple["Step", ...] = ()
    typed: str = ""
    passed: bool | None = None
    scope: str = ""
    id: str = ""
    # The project settings that the step depends on, such as `gravity`.
    settings: tuple[str, ...] = ()
    # Another step that this one only renames; the record holds that one alone.
    original: "Step | None" = None
    label: str = ""
    symbol: str = ""
    digits: int | None = None
    decimals: int | None = None
    clause: str = ""
    number: str | None = None
    oneline: bool | None = None
    hidden: bool = False
    # Whether a use of the author's formula prints as its value, and is not written out.
    brief: bool = False
    # Part of the full working, but left out of a table of results.
    minor: bool = False
    # What the step belongs to, for a reader: a member's mark, or the heading above it.
    case: str = ""
    # The procedure that wrote the step, and may write it otherwise for other inputs.
    procedure: str = ""
    # The key of the row that an `each:` block worked it for.
    row: str = ""
    # Whether this is the choice of an `if` block, whose value names the branch that was taken.
    is_decision: bool = False
    # Whether this check, if it is not met, says that the calculation is incomplete and not that it fails.
    is_incomplete: bool = False
    # For text such as `1.6 W`, which is a number to a formula: what it is to a comparison of texts.
    as_text: str = ""
    # A symbol that no text spells, such as that of a value in the row before.
    drawn: m.Math | None = None
    # The options of the procedure's line that made it, from which the page chooses and orders its steps.
    marks: Mapping[str, str] | None = None

    def apply(self, options: Options) -> None:
        for key, value in options.items():
            setattr(self, key, value)

    def copy(self) -> Self:
        """`dataclasses.replace` takes five times as long."""
        return type(self)(*_FIELDS(self))

    def is_marked(self, option: str) -> bool:
        return self.marks is not None and option in self.marks

    @property
    def is_number(self) -> bool:
        return isinstance(self.value, float)

    @property
    def is_printed(self) -> bool:
        """A failed check is printed even if it is hidden."""
        return not self.hidden or self.passed is False

    @property
    def recorded(self) -> "Step":
        return self if self.original is None else self.original

    @property
    def shown(self) -> str:
        """The printed number, with a decimal point."""
        value = self.value
        if not isinstance(value, float):
            return value if isinstance(value, str) else ""
        if not (self.typed and (self.passed is not None or (self.digits is None and self.decimals is None))):
            return self.rounded(value)
        return without_exponent(self.typed) if self.unit.is_money else self.typed

    def rounded(self, value: float) -> str:
        """A number at this step's precision."""
        if self.decimals is not None:
            return fixed(value, self.decimals)
        if self.unit.is_money:
            return without_exponent(significant(value, self.digits)) if self.digits else in_full(value)
        return significant(value, self.digits or DEFAULT_DIGITS)

    def to(self, unit: str) -> float:
        """The value in another unit."""
        return float(self) * self.unit.factor_to(self.conventions.units.parse(unit))

    @property
    def quantity(self) -> Any:
        """The value as a Pint quantity."""
        from reportgen.calc.bridges.quantities import to_pint

        return to_pint(float(self), self.unit, self.conventions.units)

    @property
    def expression(self) -> Any:
        """The formula as a SymPy expression; for a check or `solve`, the relation. None for a text."""
        from reportgen.calc.bridges.expressions import symbolic

        return symbolic(self)[0]

    @property
    def substitutions(self) -> dict[Any, Any]:
        """The value of each symbol in `expression`, in metres, newtons, seconds and radians."""
        from reportgen.calc.bridges.expressions import symbolic

        return symbolic(self)[1]

    def symbol_math(self) -> m.Math:
        return self.drawn or symbol(self.symbol or self.name)

    def value_math(self) -> m.Math:
        return m.with_unit(m.number(self.shown), self.unit) if self.is_number else m.Word(self.shown)

    def equations(self, symbols_only: bool = False) -> list[Equation]:
        if self.working:
            return self.working.equations(self, symbols_only)
        return [Equation(self.symbol_math(), [m.row(m.EQUALS, self.value_math())])]

    def __str__(self) -> str:
        if self.passed is not None:
            return self.conventions.words(check_verdict(self.passed, self.is_incomplete))
        if not self.is_number:
            return self.shown
        return self.unit.written(self.shown, self.conventions.numbers)

    def __repr__(self) -> str:
        return f"<Step {self.name} = {self.shown} {self.unit.name}>"

    def __float__(self) -> float:
        if not isinstance(self.value, float):
            where = self.source if self.kind == "input" else None
            raise ReportError(
                f"`{self.name}` is the text `{self.shown}`, not a number",
                where,
                "give a number with its unit, such as `25 MPa`",
            )
        return self.value

    def __int__(self) -> int:
        return int(float(self))

    def __bool__(self) -> bool:
        return bool(self.value) if self.passed is None else self.passed

    def _compare(self, other: object, relation: Callable[[Any, Any], bool]) -> bool:
        if not self.is_number:
            return relation(self.shown, other.shown if isinstance(other, Step) else str(other))
        theirs = self._in_my_unit(other)
        return relation(0, 0) if same(self.value, theirs) else relation(self.value, theirs)

    def _in_my_unit(self, other: object) -> float:
        if isinstance(other, int | float):
            return other
        if isinstance(other, Step) and other.is_number:
            value, unit = float(other), other.unit
        elif hasattr(other, "magnitude"):
            from reportgen.calc.bridges.quantities import from_pint

            value, unit = from_pint(other, self.conventions.units)
        else:
            value, unit = quantity(str(other), self.conventions.units)
        if unit.dimension != self.unit.dimension:
            raise ReportError(
                f"cannot compare `{self.name}`, {describe(self.unit.dimension)}, "
                f"with {describe(unit.dimension)}"
            )
        return value * unit.factor_to(self.unit)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, bool) or not isinstance(other, Step | str | int | float):
            return other is bool(self) and isinstance(other, bool)
        try:
            return self._compare(other, operator.eq)
        except ReportError:
            return False

    def __hash__(self) -> int:
        return hash(self.value) if isinstance(self.value, str) else object.__hash__(self)

    def __lt__(self, other: object) -> bool:
        return self._compare(other, operator.lt)

    def __le__(self, other: object) -> bool:
        return self._compare(other, operator.le)

    def __gt__(self, other: object) -> bool:
        return self._compare(other, operator.gt)

    def __ge__(self, other: object) -> bool:
        return self._compare(other, operator.ge)


_FIELDS = operator.attrgetter(*(each.name for each in fields(Step)))


def distinct(steps: Sequence[Step]) -> tuple[Step, ...]:
    """Steps compare by value, so they are told apart by their `id`."""
    return tuple(dict(zip(map(id, steps), steps, strict=True)).values()) if len(steps) > 1 else tuple(steps)


def typed_number(expr: Expr, units: Units) -> tuple[str, Unit] | None:
    """The digits, with their sign, and the unit of a formula that is a lone number."""
    sign, number = ("-", expr.inner) if isinstance(expr, Negative) else ("", expr)
    return (sign + number.text, units.parse(number.unit)) if isinstance(number, Numeral) else None


@lru_cache(maxsize=4096)
def typed_quantity(text: str, units: Units) -> tuple[str, Unit] | None:
    """The digits and unit of text such as `-300 mm`; None for any other text."""
    try:
        expr = parse_expression(text, Vocabulary(units.own_names, anywhere=True))
    except ReportError:
        return None
    sign, expr = ("-", expr.args[0]) if isinstance(expr, Negative) else ("", expr)
    if not isinstance(expr, Numeral):
        return None
    # `2W` and `1J` are marks.
    is_mark = units.yields(expr.unit) and " " not in text.strip()
    return None if is_mark else (sign + expr.text, units.parse(expr.unit))


def quantity(text: str, units: Units) -> tuple[float, Unit]:
    if not (found := typed_quantity(text, units)):
        raise ReportError(f"`{text}` is not a number with a unit", fix="write for example `300 mm`")
    return float(found[0]), found[1]
