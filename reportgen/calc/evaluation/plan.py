"""Turn a formula with units into a line of bare numbers that a calculator can follow.

Every conversion becomes a restated operand or a factor in the line. Each system of units that the
operands suggest is tried, and the one that leaves the plainest line wins. The value of a step is
then computed from this very line, so the two cannot disagree.
"""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache

from reportgen.base.errors import Doubt, ReportError
from reportgen.base.numbers import same, significant
from reportgen.base.units import (
    ANGLE,
    LENGTH,
    MOMENT,
    NO_UNIT,
    NONE,
    POWER,
    STRESS,
    Dimension,
    Unit,
    Units,
    tidy,
)
from reportgen.calc.evaluation.compile import Compiled, compiled
from reportgen.calc.evaluation.dimensions import Dimensions, without_angle
from reportgen.calc.syntax.building import difference, interpolation, literal, power_of_ten
from reportgen.calc.syntax.functions import INVERSE_TRIG, ROUNDING, TRIG
from reportgen.calc.syntax.nodes import (
    Bare,
    Call,
    Compare,
    Degrees,
    Expr,
    Group,
    Interpolation,
    Leaf,
    Negative,
    Numeral,
    Pi,
    Power,
    Product,
    Quotient,
    Slot,
    String,
    Sum,
    Tagged,
    is_call,
    is_name,
    is_operand,
    is_zero,
)
from reportgen.calc.syntax.text import to_text

# The base units of one candidate system: length, force, time, angle, temperature.
System = tuple[Unit, ...]
_IMPLIED = {
    "MPa": "mm N",
    "GPa": "mm kN",
    "kPa": "m kN",
    "Pa": "m N",
    "psi": "in lbf",
    "ksi": "in kip",
    "psf": "ft lbf",
    "J": "m N",
    "kJ": "m kN",
    "W": "m N s",
    "kW": "m kN s",
}
_DEFAULT_BASES = ("m", "N", "s", "deg", "degC", "Rp")
_OF_WORK = ("J", "kJ", "MJ", "Wh", "kWh", "MWh", "W", "kW", "MW", "hp")
_FACTOR, _RESTATED = 2.0, 0.7
_MOST_SYSTEMS = 60


@dataclass(slots=True, eq=False)
class Plan:
    line: Expr
    # For each slot of the line: which operand fills it, and the factor that restates it.
    slots: tuple[tuple[int, float], ...]
    unit: Unit
    function: Compiled
    uses_gravity: bool
    warnings: tuple[Doubt, ...]
    # For each `interp`: a product that is positive when it extrapolates.
    ranges: tuple[Compiled, ...]
    # If values in g were taken as plain numbers: the formula with `[g]` after each.
    coefficients: Expr | None = None
    took_radians: bool = False


class NeedsValues(Exception):
    """A quantity is raised to a power that is itself an operand."""


@lru_cache(maxsize=8192)
def operands(expr: Expr) -> tuple[Leaf, ...]:
    """The distinct operands, in written order."""
    return tuple({node.key: node for node in expr.walk() if is_operand(node)}.values())


@lru_cache(maxsize=8192)
def plan(
    expr: Expr,
    given: tuple[Unit, ...],
    target: Unit | None,
    units: Units,
    values: tuple[float, ...] = (),
    keep: tuple[str, ...] = (),
    beside: bool = False,
) -> Plan:
    """`given` are the units of `operands(expr)`. The names in `keep` are never restated.
    `beside` says that `target` is the unit of a neighbour, as on the other side of a comparison.

    An equation in `keep` is planned as the difference of its sides, in whatever unit suits them.
    """
    return _Planner(expr, given, units, values, keep).plan(expr, target, beside)


def scaled(node: Expr, factor: float) -> Expr:
    """`node` times a conversion factor, written as an engineer would write it."""
    if same(factor, 1):
        return node
    if same(factor, math.pi / 180):
        return Product(node, Quotient(Pi(), literal("180")))
    if same(factor, 180 / math.pi):
        return Product(node, Quotient(literal("180"), Pi()))
    for inverse in (False, True):
        exact = Decimal(repr(tidy(1 / factor if inverse else factor))).normalize()
        if len(exact.as_tuple().digits) <= 7:
            exponent = (
                0
                if exact != 10 ** Decimal(exact.adjusted()) and 0 <= exact.adjusted() < 4
                else exact.adjusted()
            )
            if (mantissa := exact.scaleb(-exponent)) != 1:
                node = (Quotient if inverse else Product)(node, literal(f"{mantissa:f}"))
            if exponent in (1, 2) and not inverse:
                return Product(node, literal(str(10**exponent)))
            return Product(node, power_of_ten(-exponent if inverse else exponent)) if exponent else node
    mantissa_text, _, power = significant(factor, 10).partition("e")
    node = Product(node, literal(mantissa_text, factor / 10 ** int(power or 0)))
    return Product(node, power_of_ten(int(power))) if power else node


def _scale(system: System, dimension: Dimension) -> float:
    return math.prod(base.scale**power for base, power in zip(system, dimension, strict=True))


class _Mismatch(Exception):
    """The operands cannot all stay in their own units."""


@dataclass(slots=True)
class _Attempt:
    """One way to write a line. With no `system`, every operand keeps its own unit."""

    system: System | None
    neighbours: list[Unit]
    in_trig: bool
    cost: float = 0
    restated: set[int] = field(default_factory=set)


class _Planner:
    def __init__(
        self,
        expr: Expr,
        given: tuple[Unit, ...],
        units: Units,
        values: tuple[float, ...],
        keep: tuple[str, ...],
    ) -> None:
        self._index = {node.key: index for index, node in enumerate(operands(expr))}
        self._given, self._units, self._values, self._keep = given, units, values, keep
        self._dimensions = Dimensions(units, self._unit_of, self._constant)
        self._inner: dict[tuple[Expr, Unit | None, bool], tuple[Expr, Unit]] = {}
        self._warnings: dict[Doubt, None] = {}
        self._uses_gravity = False

    def plan(self, expr: Expr, target: Unit | None, beside: bool) -> Plan:
        if isinstance(expr, Compare) and self._keep:
            self._dimensions.common(expr.args, "equate")
            line, unit = self._best(difference(*expr.args), [None], False)
        elif beside and target:
            line, unit = self._stated_in(expr, target), target
        else:
            line, unit = self._whole(expr, target)
        slots: dict[tuple[int, float], int] = {}
        line = line.rewritten(
            lambda n: Slot(slots.setdefault((n.index, n.factor), len(slots))) if isinstance(n, Slot) else None
        )
        ranges = tuple(
            compiled(_outside(node), len(slots)) for node in line.walk() if isinstance(node, Interpolation)
        )
        function = compiled(line, len(slots))
        warnings, radians = tuple(self._warnings), self._dimensions.took_radians
        return Plan(line, tuple(slots), unit, function, self._uses_gravity, warnings, ranges, None, radians)

    def _unit_of(self, node: Leaf) -> Unit:
        return self._given[self._index[node.key]]

    def _constant(self, node: Expr) -> float:
        if operands(node) and not self._values:
            raise NeedsValues
        indexes = [self._index[operand.key] for operand in operands(node)]
        values = tuple(self._values[index] for index in indexes)
        inner = plan(node, tuple(self._given[index] for index in indexes), NO_UNIT, self._units, values)
        return inner.function(*(values[index] * factor for index, factor in inner.slots))

    def _whole(self, node: Expr, target: Unit | None, in_trig: bool = False) -> tuple[Expr, Unit]:
        """A part that is converted on its own, to `target` or to a unit that suits it."""
        if (node, target, in_trig) not in self._inner:
            if target is None:
                self._dimensions.whole(node)
            else:
                self._dimensions.convertible(node, target)
            targets: list[Unit | None] = [target] if target else [*self._suitable(node)]
            self._inner[node, target, in_trig] = self._best(node, targets, in_trig)
        return self._inner[node, target, in_trig]

    def _best(self, node: Expr, targets: list[Unit | None], in_trig: bool) -> tuple[Expr, Unit]:
        neighbours = list(self._neighbours(node))
        involved = [*neighbours, *filter(None, targets)]
        options = []
        for system in (*self._systems(involved, in_trig), None):
            # Centimetres beside millimetres read as a slip, even where the factor makes them right.
            mixed = system is None and len({u.name for u in neighbours if u.dimension == LENGTH}) > 1
            attempt = _Attempt(system, neighbours, in_trig, cost=2.2 * mixed)
            try:
                line, scale = self._build(node, attempt)
            except _Mismatch:
                continue
            for target in targets:
                factor = scale / target.scale if target and not is_zero(node) else 1
                if not 1e-200 < factor < 1e200:
                    raise ReportError(
                        "a unit is raised to too high a power", fix="take the bare number with `x[unit]`"
                    )
                cost = attempt.cost + _RESTATED * len(attempt.restated) + (0 if same(factor, 1) else _FACTOR)
                options.append((cost, line, factor, target or NO_UNIT))
        _, line, factor, unit = min(options, key=lambda option: option[0])
        forces = {bool(u.weight) for u in (*neighbours, unit) if u.dimension[1] or u.dimension[2] == -2}
        self._uses_gravity |= len(forces) == 2 or (forces == {True} and self._units.kg_is_mass)
        return scaled(line, factor), unit

    def _neighbours(self, node: Expr) -> Iterator[Unit]:
        """The units that meet in one part of the line."""
        if is_operand(node):
            yield self._unit_of(node)
        elif isinstance(node, Tagged):
            yield self._units.parse(node.unit)
        elif not isinstance(node, Bare) and not is_call(node, *TRIG, *INVERSE_TRIG, "sign", "atan2"):
            for arg in node.args:
                yield from self._neighbours(arg)

    def _bases(self, unit: Unit) -> list[Unit]:
        return [
            self._units.parse(name) for atom, _ in unit.parts for name in _IMPLIED.get(atom, atom).split()
        ]

    def _systems(self, involved: list[Unit], in_trig: bool = False) -> Iterator[System]:
        bases = dict.fromkeys(base for unit in involved for base in self._bases(unit))
        choices = []
        for default in map(self._units.parse, _DEFAULT_BASES):
            choices.append([base for base in bases if base.dimension == default.dimension] or [default])
        radian = self._units.parse("rad")
        choices[3] = [radian] if in_trig else list(dict.fromkeys([*choices[3], radian]))
        return itertools.islice(itertools.product(*choices), _MOST_SYSTEMS)

    def _suitable(self, node: Expr) -> list[Unit]:
        """Units in which an engineer would give this result."""
        dimension = self._dimensions.of(node)
        dimension = dimension if dimension == ANGLE else without_angle(dimension)
        neighbours = list(self._neighbours(node))
        if dimension == NONE:
            return (
                neighbours[:1] if len({u.name for u in neighbours}) == 1 and _is_linear(node) else [NO_UNIT]
            )
        if dimension == ANGLE and not any(unit.dimension == ANGLE for unit in neighbours):
            return [self._units.parse("deg")]
        own = [unit for unit in neighbours if unit.dimension == dimension]
        if not _is_linear(node):
            # A price for each piece, times their number, is no longer for each piece.
            own = [unit for unit in own if not self._has_count(unit)]
        if not own and dimension in (MOMENT, POWER) and any(unit.has(*_OF_WORK) for unit in neighbours):
            hourly = any(unit.has("h", "day", "month", "year") for unit in neighbours)
            names = ("kW", "W") if dimension == POWER else ("kWh", "Wh") if hourly else ("kJ", "J")
            return list(map(self._units.parse, names))
        sectional = any(u.name.startswith("mm") for u in neighbours) and all(
            u.dimension[0] >= 0 for u in neighbours
        )
        if dimension == STRESS and sectional:
            return [self._units.parse("MPa")]
        if not own or dimension[1:] == NONE[1:]:
            own += [self._composed(system, dimension) for system in self._systems(neighbours)]
        return list(dict.fromkeys(own))

    def _has_count(self, unit: Unit) -> bool:
        return any(atom != "%" and self._units.parse(atom).dimension == NONE for atom, _ in unit.parts)

    def _composed(self, system: System, dimension: Dimension) -> Unit:
        length, force, *rest = (base.name for base in system)
        if dimension == STRESS and (
            name := {"Nmm": "MPa", "kNmm": "MPa", "lbfin": "psi", "kipin": "ksi"}.get(force + length)
        ):
            return self._units.parse(name)
        if self._units.kg_is_mass and dimension == self._units.parse("kg").dimension:
            return self._units.parse("kg")
        if dimension[1] and force in ("kN", "MN", "tonf", "ton") and length in ("mm", "cm"):
            length = "m"
        if dimension[:2] == (1, 1) and force == "N" and length != "m":
            length = "mm"
        parts = zip((length, force, *rest), dimension, strict=True)
        return self._units.compose(tuple((atom, power) for atom, power in parts if power))

    def _build(self, node: Expr, attempt: _Attempt) -> tuple[Expr, float]:
        """The line for `node`, and the scale of the number that it gives."""
        if is_operand(node):
            return self._operand(node, attempt)
        match node:
            case Numeral() | Pi():
                return node, 1
            case Bare(inner, unit):
                return self._stated_in(inner.ungrouped(), self._units.parse(unit)), 1
            case Group(inner) if is_operand(inner):
                return self._build(inner, attempt)
            case Tagged(inner, unit):
                return self._converted(self._bare(inner.ungrouped()), self._units.parse(unit), attempt)
            case Power(base, exponent):
                dimensional = self._dimensions.of(base) != NONE
                line, scale = self._build(base, attempt) if dimensional else (self._bare(base), 1)
                power = self._constant(exponent) if dimensional else 1
                if abs(power) > 24:
                    raise ReportError(
                        "a unit is raised to too high a power", fix="take the bare number with `x[unit]`"
                    )
                return Power(line, self._bare(exponent)), scale**power
            case Call(arguments, name) if name not in ("sqrt", "abs", "min", "max") and (
                name not in ("ceil", "floor") or len(arguments) == 1
            ):
                return self._call(node, attempt)
        lines, scales = zip(*(self._build(arg, attempt) for arg in node.args), strict=True)
        if isinstance(node, Product | Quotient):
            return node.with_args(lines), scales[0] * scales[1] ** (1 if isinstance(node, Product) else -1)
        scales = tuple(scale for scale, arg in zip(scales, node.args, strict=True) if not is_zero(arg)) or (
            1,
        )
        if not all(math.isclose(scale, scales[0], rel_tol=1e-11) for scale in scales):
            raise _Mismatch
        return node.with_args(lines), math.sqrt(scales[0]) if is_call(node, "sqrt") else scales[0]

    def _stated_in(self, node: Expr, unit: Unit) -> Expr:
        """`x[unit]`: a lone operand is simply restated, if that only moves its decimal point."""
        line = self._whole(node, unit)[0]
        if (
            is_operand(node)
            and not is_name(node, *self._keep)
            and _is_shift(own := self._unit_of(node), unit.scale)
            and own.weight == unit.weight
        ):
            return Slot(self._index[node.key], tidy(own.scale / unit.scale))
        return line

    def _bare(self, node: Expr) -> Expr:
        return self._whole(node, NO_UNIT)[0]

    def _call(self, node: Call, attempt: _Attempt) -> tuple[Expr, float]:
        name, first = node.name, node.args[0]
        if name == "interp":
            return self._build(interpolation(*node.args), attempt)
        if name in TRIG:
            if self._dimensions.of(first) == ANGLE:
                return node.with_args((self._whole(first, self._units.parse("rad"), in_trig=True)[0],)), 1
            if not any(isinstance(part, Pi) for part in first.walk()) and not is_zero(first):
                self._warnings[_taken_as_radians(name, first)] = None
        if name == "sign":
            return node.with_args((self._whole(first, None)[0],)), 1
        if name == "atan2":
            unit = self._whole(node.args[1] if is_zero(first) else first, None)[1]
            line = node.with_args(tuple(self._stated_in(arg.ungrouped(), unit) for arg in node.args))
            return self._converted(line, self._units.parse("rad"), attempt)
        if name in ROUNDING:
            # A quantity is rounded in the unit in which it would be shown.
            inner, unit = self._whole(first, None)
            return self._converted(node.with_args((inner, *map(self._bare, node.args[1:]))), unit, attempt)
        line = node.with_args((self._bare(first),))
        return self._converted(line, self._units.parse("rad"), attempt) if name in INVERSE_TRIG else (line, 1)

    def _operand(self, node: Leaf, attempt: _Attempt) -> tuple[Expr, float]:
        index, unit = self._index[node.key], self._unit_of(node)
        slot = Slot(index)
        if attempt.in_trig and unit.name == "deg":
            return Degrees(slot), 1
        if attempt.system and not is_name(node, *self._keep):
            wanted = _scale(attempt.system, unit.dimension)
            if not same(wanted, unit.scale) and self._may_restate(unit, wanted, attempt):
                attempt.restated.add(index)
                return Slot(index, tidy(unit.scale / wanted)), wanted
        return self._converted(slot, unit, attempt)

    def _may_restate(self, unit: Unit, wanted: float, attempt: _Attempt) -> bool:
        """Only a move of the decimal point, and only into a unit that a neighbour has."""
        if not _is_shift(unit, wanted):
            return False
        if any(
            u.dimension == unit.dimension and same(u.scale, wanted) and u.weight == unit.weight
            for u in attempt.neighbours
        ):
            return True
        length = attempt.system[0] if attempt.system else None
        return unit.dimension == LENGTH and any(length in self._bases(u) for u in attempt.neighbours)

    def _converted(self, line: Expr, unit: Unit, attempt: _Attempt) -> tuple[Expr, float]:
        if attempt.system is None:
            return line, unit.scale
        wanted = _scale(attempt.system, unit.dimension)
        attempt.cost += 0 if same(wanted, unit.scale) else _FACTOR
        return scaled(line, unit.scale / wanted), wanted


def _taken_as_radians(function: str, angle: Expr) -> Doubt:
    text = to_text(angle)
    number = text if isinstance(angle, Numeral) else f"({text})"
    return Doubt(
        f"`{text}` in `{function}` has no unit, so it is taken as radians",
        f"write `{function}({number} deg)`, or `{function}({number} rad)` to keep it",
    )


def _is_shift(unit: Unit, scale: float) -> bool:
    shift = math.log10(unit.scale / scale)
    return abs(shift - round(shift)) < 1e-12 and unit.dimension != NONE


def _is_linear(node: Expr) -> bool:
    """Whether a result keeps its operands' unit, as a sum of percentages does."""
    if isinstance(node, Sum | Negative | Group) or is_call(node, "min", "max", "abs"):
        return all(map(_is_linear, node.args))
    return is_operand(node) and not isinstance(node, String)


def _outside(working: Expr) -> Expr:
    share = working.args[1].args[0]
    return Product(share, difference(share, literal("1")))
