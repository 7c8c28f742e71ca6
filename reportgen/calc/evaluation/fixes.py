"""Fixes for a formula whose units do not agree. Each is tried on the formula before it is offered."""

from collections.abc import Callable
from dataclasses import replace

from reportgen.base.errors import ReportError
from reportgen.base.numbers import significant
from reportgen.base.units import LENGTH, NONE, STRESS, TIME, Dimension, Unit, Units, is_ordinary
from reportgen.calc.evaluation.dimensions import Dimensions
from reportgen.calc.step import Step
from reportgen.calc.syntax.building import with_bare_operands
from reportgen.calc.syntax.nodes import (
    Bare,
    Expr,
    Group,
    Leaf,
    Negative,
    Numeral,
    Power,
    Product,
    Quotient,
    Sum,
    Tagged,
    is_call,
    is_operand,
    is_zero,
)
from reportgen.calc.syntax.text import to_text

_EMPIRICAL = "in an empirical formula, take bare numbers in the units that its source uses"


def empirical_unit(unit: Unit) -> str:
    """The unit in which the standards' formulas take a quantity that is given in `unit`."""
    if unit.dimension == STRESS and not unit.has("psi", "ksi", "psf"):
        return "MPa"
    return "s" if unit.dimension == TIME else unit.name


def plain_constant(node: Expr) -> float | None:
    """The value of a number without a unit."""
    node = node.ungrouped()
    if isinstance(node, Negative):
        inner = plain_constant(node.args[0])
        return None if inner is None else -inner
    return float(node.value) if isinstance(node, Numeral) and not node.unit else None


def likely_unit(number: float, beside: float, unit: Unit) -> str:
    """The unit that a bare number lacks, beside a value in `unit`: the 40 in `0.5 m - 40` is no 40 m."""
    return "mm" if unit.dimension == LENGTH and abs(number) > 30 * abs(beside) > 0 else unit.name


class Mender:
    """`measure` gives the value and unit of a part of the formula whose own units agree."""

    def __init__(
        self, units: Units, resolve: Callable[[Leaf], Step], measure: Callable[[Expr], tuple[float, Unit]]
    ) -> None:
        self._resolve, self._measure = resolve, measure
        self._dimensions = Dimensions(units, self._unit_of, lambda node: measure(node)[0])

    def fix(self, expr: Expr, target: Unit | None) -> str:
        """Empty if no likely change makes the formula consistent."""
        try:
            fix = self._roots(expr, target) or self._sums(expr, target) or self.bare_operand(expr, target)
            older = any(self._unit_of(node).name == "kg/cm2" for node in expr.walk() if is_operand(node))
            return fix + ", with kg/cm2 for MPa if the source has that" * (older and "[MPa]" in fix)
        except ReportError:
            return ""

    def _unit_of(self, node: Leaf) -> Unit:
        return self._resolve(node).unit

    def _dimension(self, expr: Expr) -> Dimension | None:
        try:
            return self._dimensions.of(expr)
        except ReportError:
            return None

    def _suits(self, expr: Expr, target: Unit | None) -> bool:
        found = self._dimension(expr)
        return found is not None and (found == target.dimension if target else is_ordinary(found))

    def _roots(self, expr: Expr, target: Unit | None) -> str:
        """For a root that has no physical meaning, as in `4700*sqrt(fc)`."""
        found: list[Unit] = []

        def bared(node: Expr, keep_unit: bool) -> Expr | None:
            if not (isinstance(node, Power) or is_call(node, "sqrt")):
                return None
            if not is_operand(base := node.args[0].ungrouped()):
                return None
            if all(power == int(power) for power in self._dimensions.of(node)):
                return None
            found.append(unit := self._unit_of(base))
            name = "m" if unit.name in ("mm", "cm", "km") else empirical_unit(unit)
            plain = node.with_args((Bare(base, name), *node.args[1:]))
            return Tagged(Group(plain), name) if keep_unit else plain

        plain = expr.rewritten(lambda node: bared(node, False))
        if not found:
            return ""
        of_stress = found[0].dimension == STRESS
        if self._dimension(plain) == NONE:
            # A limit such as `170/sqrt(fy)` is a ratio.
            is_stress = target.dimension == STRESS if target else self._dimensions.of(expr)[1] > 0
            if of_stress and is_stress:
                return f"{_EMPIRICAL}: `({to_text(plain)}) {empirical_unit(found[0])}`"
            if target:
                return f"{_EMPIRICAL}: `({to_text(plain)}) {target.name}`"
            return f"{_EMPIRICAL}: `{to_text(plain)}`; for a result with a unit, write `(...) unit`"
        with_unit = expr.rewritten(lambda node: bared(node, True))
        if of_stress and self._suits(with_unit, target):
            return f"{_EMPIRICAL}: `{to_text(with_unit)}`"
        return f"{_EMPIRICAL}, as in `{to_text(plain)}`, and give the result its unit with `(...) unit`"

    def _sums(self, expr: Expr, target: Unit | None) -> str:
        """For a bare number beside a quantity, as in `600 + fy` or `h - 40`."""
        tagged = expr.rewritten(lambda node: self._in_mixed_sum(node, self._with_units))
        bared = expr.rewritten(lambda node: self._in_mixed_sum(node, self._without_units))
        fixes = []
        if tagged is not expr and self._suits(tagged, target):
            fixes.append(f"give the bare number its unit, as in `{to_text(tagged)}`")
        if bared is not expr and self._suits(bared, target):
            fixes.append(f"{_EMPIRICAL}: `{to_text(bared)}`")
        return "; or, ".join(fixes)

    def _in_mixed_sum(self, node: Expr, change: Callable[[Expr, Expr], Expr]) -> Expr | None:
        """`change` gets a sum of plain and measured terms, and the first measured one."""
        if not isinstance(node, Sum) and not is_call(node, "min", "max"):
            return None
        terms = [(term, self._dimension(term)) for term in node.args if not is_zero(term)]
        measured = [term for term, dimension in terms if dimension not in (None, NONE)]
        mixed = measured and any(dimension == NONE for _, dimension in terms)
        return change(node, measured[0]) if mixed else None

    def _with_units(self, node: Expr, measured: Expr) -> Expr:
        if self._is_empirical_term(measured):
            return node
        value, unit = self._measure(measured)

        def tagged(term: Expr) -> Expr:
            if not isinstance(term, Numeral) or term.unit or is_zero(term):
                return term
            return replace(term, unit=likely_unit(term.value, value, unit))

        return node.with_args(tuple(map(tagged, node.args)))

    def _without_units(self, node: Expr, measured: Expr) -> Expr:
        if self._is_empirical_term(measured):
            return self._bared(
                node, lambda part: not isinstance(part, Numeral) and bool(self._unit_of(part).name)
            )
        return self._bared(node, self._is_stress)

    def _is_empirical_term(self, term: Expr) -> bool:
        """Whether a term is a ratio in disguise, as `fy/700`, `0.02*alpha` and `V^2/(127*R)` are."""
        dimension, numbers = self._dimension(term), _has_coefficient(term)
        scaled_down = isinstance(term, Quotient) and dimension == STRESS
        return numbers and (scaled_down or dimension is None or any(dimension[2:]))

    def _is_stress(self, node: Leaf) -> bool:
        return not isinstance(node, Numeral) and self._unit_of(node).dimension == STRESS

    def _bared(self, expr: Expr, chosen: Callable[[Leaf], bool]) -> Expr:
        return with_bare_operands(
            expr, lambda node: empirical_unit(self._unit_of(node)) if chosen(node) else None
        )

    def bare_operand(self, expr: Expr, target: Unit | None) -> str:
        """For a stress or period that an empirical formula divides by, as in `1.4/fy` or `S_D1/T`."""
        spectral = any(self._unit_of(node).name == "g" for node in expr.walk() if is_operand(node))

        def is_empirical(node: Leaf) -> bool:
            unit = self._unit_of(node)
            return unit.name == "g" or unit.dimension == TIME if spectral else self._is_stress(node)

        divides = any(
            is_operand(part) and is_empirical(part)
            for node in expr.walk()
            if isinstance(node, Quotient)
            for part in node.args[1].walk()
        )
        if not divides or not (spectral or _has_coefficient(expr)):
            return ""
        if not spectral and (self._dimension(expr) or NONE)[1] < -1:
            return ""
        bared = self._bared(expr, is_empirical)
        found = self._dimension(bared)
        if spectral and target and target.name == "g" and found == NONE:
            return f"{_EMPIRICAL}: `({to_text(bared)}) g`"
        # What the standards find in this way is a ratio, a size or, from a spectrum, a force.
        usual = found is not None and found[0] >= 0 and (spectral or not any(found[1:]))
        return f"{_EMPIRICAL}: `{to_text(bared)}`" if usual and self._suits(bared, target) else ""


def _has_coefficient(expr: Expr) -> bool:
    """Whether a number other than 1 multiplies or divides."""
    return any(
        plain_constant(arg) not in (None, 1)
        for node in expr.walk()
        if isinstance(node, Product | Quotient)
        for arg in node.args
    )


def comparison_fix(plain: Expr, value: float, unit: Unit) -> str:
    """For a side without a unit that is compared with `value` in `unit`."""
    if (number := plain_constant(plain)) is not None:
        return (
            f"give the number its unit, as in `{significant(number, 10)} {likely_unit(number, value, unit)}`"
        )
    return f"give `{to_text(plain)}` a unit, or check its formula"
