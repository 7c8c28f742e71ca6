"""A conversion typed by hand, as in `M_u*10^6`, in a line that converts its units by itself."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import combinations

from reportgen.base.errors import Doubt, ReportError
from reportgen.base.units import ANGLE, LENGTH, NONE, STRESS, Dimension, Unit, combine
from reportgen.calc.evaluation.evaluate import Evaluation, Evaluator
from reportgen.calc.slips.factors import Factor, constant, factors, products
from reportgen.calc.syntax.building import literal
from reportgen.calc.syntax.nodes import Expr, Group, Numeral, Pi, Power, Product, Quotient, is_operand
from reportgen.calc.syntax.text import to_text

# The units between which people convert by hand.
_CUSTOMARY = "mm cm m mm2 cm2 m2 mm3 cm3 m3 mm4 cm4 m4 N kN kg ton Nmm kNmm Nm kNm kgm tonm kPa MPa"
# With these, any number may be a conversion, as 3.6 and 0.278 are.
_NOT_DECIMAL = ("min", "h", "day", "month", "year", "in", "ft", "lbf", "kip", "psi", "ksi", "psf")
_ANGLE_FACTORS = (90, 180, 360, 57.3, 0.01745)
# 9.8, 9.81 and 10 all serve for gravity.
_ROUGHLY = 0.021


@dataclass(frozen=True, slots=True)
class _Size:
    """What one unit of a part of the formula is, with each operand left in its own unit."""

    dimension: Dimension = NONE
    scale: float = 1.0
    # Whether gravity is in it, as in `kg`, `tonf` and `g`.
    weighs: bool = False
    named: bool = False

    def times(self, other: "_Size", power: int) -> "_Size":
        return _Size(
            combine(self.dimension, other.dimension, power),
            self.scale * other.scale**power,
            self.weighs or other.weighs,
            self.named or other.named,
        )

    @property
    def has_unit(self) -> bool:
        return self.dimension != NONE or self.scale != 1


def repeated(evaluation: Evaluation, asked: bool, evaluator: Evaluator) -> Iterator[Doubt]:
    """`asked` says that the author chose the result's unit."""
    units = {evaluation.unit, *(step.unit for step in evaluation.operands)}
    any_number = any(unit.has(*_NOT_DECIMAL) for unit in units)
    typed = []
    for parts in products(evaluation.expr) if any_number else _suspects(evaluation.expr):
        product = _Product(parts, evaluation, asked, evaluator)
        typed += (product.odd_conversions() if any_number else []) or product.conversions()
    if typed:
        texts = ", ".join(dict.fromkeys(f"`{to_text(node)}`" for node in typed))
        mended = to_text(_without(set(typed), evaluation.expr, any(unit.has("deg", "rad") for unit in units)))
        fix = f"write `{mended}`" if len(mended) < 120 else "leave it out"
        yield Doubt(
            f"this line converts its units by itself, and the conversion seems to be typed again ({texts})",
            f"{fix}, and ask for a unit with `->`; if the number is no conversion, give it a name first",
        )


def _without(typed: set[Expr], expr: Expr, of_angles: bool) -> Expr:
    # A share of a turn is right once the turn has its unit.
    turns = {node for node in typed if of_angles and constant(node) in (90, 360)}

    def is_typed(node: Expr) -> bool:
        return all(factor in typed and factor not in turns for factor, _ in factors(node))

    def change(node: Expr) -> Expr | None:
        if node in turns and isinstance(node, Numeral):
            return Group(replace(node, unit="deg"))
        if not isinstance(node, Product | Quotient):
            return None
        left, right = node.args
        if is_typed(right):
            return left.rewritten(change)
        if is_typed(left):
            rest = right.rewritten(change)
            return rest if isinstance(node, Product) else node.with_args((literal("1"), rest))
        return None

    return expr.rewritten(change)


def _is_power_of_ten(number: float) -> bool:
    return number > 0 and number != 1 and math.isclose(math.log10(number), round(math.log10(number)))


def _is_gravity(number: float) -> bool:
    return number > 0 and 9.78 <= number / 10 ** math.floor(math.log10(number)) <= 9.82


def _is_angle_factor(number: float) -> bool:
    return any(math.isclose(number, factor, rel_tol=1e-3) for factor in _ANGLE_FACTORS)


def _may_convert(node: Expr) -> bool:
    number = constant(node) or 0
    return _is_power_of_ten(number) or _is_gravity(number) or _is_angle_factor(number)


@lru_cache(maxsize=8192)
def _suspects(expr: Expr) -> list[list[Factor]]:
    return [product for product in products(expr) if any(_may_convert(node) for node, _ in product)]


def _beside(index: int) -> int:
    """The position of the factor that a number scales: the one before it, or after it if it leads."""
    return index - 1 if index else 1


def _weighs(unit: Unit) -> bool:
    return bool(unit.weight) or unit.has("kgf", "tonf")


class _Product:
    def __init__(self, product: list[Factor], whole: Evaluation, asked: bool, evaluator: Evaluator) -> None:
        self._factors, self._whole, self._asked, self._evaluator = product, whole, asked, evaluator
        self._sizes = [self._size(node) for node, _ in product]
        self._total = self._size_up_to(len(product))

    def _size(self, node: Expr) -> _Size:
        # In `312.5*10^6*1 mm4` the numbers are the value, and `1 mm4` only lends its unit.
        if (
            constant(node) is not None
            or isinstance(node, Pi)
            or (isinstance(node, Numeral) and node.value == 1)
        ):
            return _Size()
        try:
            unit = self._evaluator.measure(node)[1]
        except ReportError:
            # Half of a consistent product, such as one root of two, may have no unit of its own.
            return _Size((math.pi,) * len(NONE))
        named = any(is_operand(part) and not isinstance(part, Numeral) for part in node.walk())
        return _Size(unit.dimension, unit.scale, _weighs(unit), named)

    def _size_up_to(self, end: int) -> _Size:
        size = _Size()
        for (_, power), own in zip(self._factors[:end], self._sizes, strict=False):
            size = size.times(own, power)
        return size

    def odd_conversions(self) -> list[Expr]:
        """The number, or run of numbers, that comes to a factor such as that from hours to seconds."""
        unit = self._whole.unit
        wanted = self._total.scale / unit.scale
        if self._total.dimension != unit.dimension or math.isclose(wanted, 1) or _is_power_of_ten(wanted):
            return []
        numbers = [factor for factor in self._factors if constant(factor.node)]
        runs = (numbers[start:end] for start, end in combinations(range(len(numbers[:12]) + 1), 2))
        for run in sorted(runs, key=len):
            typed = math.prod((constant(node) or 1) ** power for node, power in run)
            # The seconds of a year are known by their digits, whatever the line's lengths are in.
            is_extreme = 1e-30 < typed < 1e-4 or 1e4 < typed < 1e30
            shift = 10.0 ** round(math.log10(typed / wanted)) if is_extreme else 1
            # `b*h^3/12` is no conversion of feet.
            if math.isclose(typed, wanted * shift, rel_tol=0.003) and not math.isclose(typed, 1 / 12):
                return [node for node, _ in run]
        return []

    def conversions(self) -> list[Expr]:
        if not any(size.has_unit for size in self._sizes) and self._whole.unit.name != "deg":
            return []
        typed = {
            index: (constant(node) or 1) ** power
            for index, (node, power) in enumerate(self._factors)
            if _may_convert(node)
        }
        found = [index for index, number in typed.items() if self._converts(index, number)]
        if len(typed) > 1 and self._reaches_result(math.prod(typed.values())):
            found = list(typed)
        nodes = [self._factors[index].node for index in found]
        if any(constant(node) == 180 for node in nodes):
            nodes += [node for node, _ in self._factors if isinstance(node, Pi) or constant(node) == 3.14][:1]
        return nodes

    def _converts(self, index: int, factor: float) -> bool:
        typed = factor ** self._factors[index].power
        if _is_angle_factor(typed):
            of_angle = any(size.dimension == ANGLE for size in self._sizes) and self._total.dimension[3] == 1
            to_degrees = self._total.dimension == NONE and self._whole.unit.name == "deg" and factor > 1
            return of_angle or (to_degrees and self._asked)
        if _is_gravity(typed):
            return self._total.weighs or _weighs(self._whole.unit)
        # In `0.1*fc*A_g` and `1000*f_m` the number is a coefficient, as a rule.
        leads, small = index == 0, 0.01 <= typed <= 100
        beside = self._sizes[_beside(index)]
        if beside.named and (beside.dimension, beside.scale) == (NONE, 0.01) and math.isclose(factor, 0.01):
            return self._factors[_beside(index)].power > 0
        # `0.001*q*l^2*C`, `q*L^2/10` and the limit `D/10`.
        is_limit = small and not self._asked and self._total.dimension == LENGTH
        if is_limit or (typed in (0.001, 10, 1000) and factor < 1 and self._is_span_moment()):
            return False
        if self._reaches_result(factor):
            if leads and small:
                return self._whole.unit.name == "%"
            return self._asked or not (leads and typed < 1)
        if leads and 0.001 <= typed <= 1000:
            return False
        return self._restates_a_part(index, factor, small)

    def _is_span_moment(self) -> bool:
        loads = (STRESS, combine(STRESS, LENGTH))
        return any(size.dimension in loads for size in self._sizes) and any(
            isinstance(node, Power) and size.dimension == combine(LENGTH, LENGTH) and size.scale == 1
            for (node, _), size in zip(self._factors, self._sizes, strict=True)
        )

    def _reaches_result(self, factor: float) -> bool:
        """Whether the factor turns the operands' units into the result's."""
        return self._turns(self._total, self._whole.unit, factor)

    @staticmethod
    def _turns(size: _Size, unit: Unit, factor: float) -> bool:
        slack = _ROUGHLY if size.weighs != _weighs(unit) else 1e-9
        return size.dimension == unit.dimension and math.isclose(
            factor, size.scale / unit.scale, rel_tol=slack
        )

    def _restates_a_part(self, index: int, factor: float, small: bool) -> bool:
        """Whether it converts the factor beside it, all that stands before it, or the whole product."""
        # In `P*1000 -> kN` with P in kN, nobody is converting.
        alone = sum(size.has_unit for size in self._sizes) == 1
        if self._asked and alone and self._turns(self._total, self._whole.unit, 1):
            return False
        beside = _beside(index)
        parts = [
            (self._sizes[beside], factor ** self._factors[beside].power),
            (self._size_up_to(index), factor),
            (self._total, factor),
        ]
        units = self._evaluator.conventions.units
        for size, scaling in (part for part in parts if part[0].named):
            if size.dimension == NONE and size.scale == scaling == 0.01:
                return True
            for unit in map(units.parse, _CUSTOMARY.split()):
                # `L/10` and `L/1000` are limits, unless the line has the unit that they would give.
                limit = small or (size.dimension == LENGTH and scaling < 1)
                if self._turns(size, unit, scaling) and (not limit or self._line_has(unit)):
                    return True
        return False

    def _line_has(self, unit: Unit) -> bool:
        atoms = [atom for atom, _ in unit.parts]
        used = [step.unit for step in self._whole.operands] + [self._whole.unit] * self._asked
        return all(any(other.has(atom) for other in used) for atom in atoms)
