"""Write out derivatives, integrals and extremes, which are all taken over a variable."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from reportgen.base import limits
from reportgen.base.errors import Doubt, ReportError
from reportgen.base.numbers import significant
from reportgen.base.units import ANGLE, NO_UNIT, NONE
from reportgen.calc.evaluation.fixes import plain_constant
from reportgen.calc.names import Names
from reportgen.calc.symbolic.algebra import Algebra, NoClosedForm
from reportgen.calc.symbolic.derivatives import derivative
from reportgen.calc.symbolic.extremes import extreme
from reportgen.calc.symbolic.integrals import Integral
from reportgen.calc.symbolic.pieces import Cut, Piece, Splitter, crossing, has_switch, is_switch, rivals
from reportgen.calc.symbolic.quadrature import over_panels, quadrature
from reportgen.calc.symbolic.varying import Variable, Varying, require_settled
from reportgen.calc.syntax.building import (
    call,
    difference,
    printed_number,
    stated,
    substitute,
    total,
    without_vanishing,
)
from reportgen.calc.syntax.functions import EXTREMES, OF_A_VARIABLE
from reportgen.calc.syntax.nodes import (
    Bound,
    Branch,
    Call,
    Compare,
    Expr,
    Name,
    Negative,
    Power,
    Quotient,
    Worked,
    is_call,
    is_zero,
)
from reportgen.calc.syntax.parser import check_depth
from reportgen.calc.syntax.text import to_text
from reportgen.calc.working.calculator import (
    filled,
    printed_operands,
    slack_of,
    slot_operands,
    widened,
)
from reportgen.calc.working.formulas import FormulaWorking, formula_text, known_in
from reportgen.calc.working.found import PlaceWorking, QuadratureWorking

if TYPE_CHECKING:
    from reportgen.calc.running.expand import Expander


def over_variable(node: Call, expand: "Expander") -> Expr:
    if not isinstance(variable := node.args[1], Name):
        raise ReportError(
            f"the second argument of `{node.name}` must be a name",
            fix=f"write `{node.name}(formula; x{'; from; to' * (len(node.args) > 2)})`",
        )
    check_depth(sum(is_call(part, *OF_A_VARIABLE, "sum", "lookup") for part in node.args[0].walk()) * 10)
    expand.evaluator.warnings += _fixed_values(node.args[0], variable.text, expand.names)
    with expand.varying_too(variable.text):
        body = expand(node.args[0])
    if node.name == "diff":
        return derivative(body, variable.text, expand.charge)
    ends = [expand(end) for end in node.args[2:]]
    task = _Task(node, body, variable.text, expand)
    if node.name in EXTREMES:
        return task.extreme(*ends)
    return task.integral(*ends) if ends else task.antiderivative()


def _fixed_values(body: Expr, variable: str, names: Names) -> Iterator[Doubt]:
    """After `M = P*x`, `M` is one number, and `diff(M; x)` is 0."""
    for name in (node.text for node in body.walk() if isinstance(node, Name)):
        step = names.steps.get(name)
        if (
            name != variable
            and step is not None
            and step.is_number
            and any(used.name == variable for used in step.uses)
        ):
            message = f"`{name}` is one value, worked out for one `{variable}`, and does not vary here"
            yield Doubt(message, f"define it as `{name}({variable}) = ...`, and write `{name}({variable})`")


class _Task:
    def __init__(self, written: Call, body: Expr, name: str, expand: "Expander") -> None:
        self._written, self._body, self._name, self._expand = written, body, name, expand
        self._others, self._charge = expand.varying - {name}, expand.charge
        # It notes all that a search depended on.
        self._evaluator = expand.evaluator.aside()
        self._places: dict[float, Expr] = {}

    def _range(self, low: Expr, high: Expr) -> tuple[Variable, Cut, Cut]:
        ends = self._evaluator.compare(Compare((low, high), ("<",))).sides
        unit = next((end.unit for end in ends if end.unit.name), ends[0].unit)
        # A bare zero would lose the variable's dimension.
        start, end = (
            Cut(float(side.value), stated("0", unit.name) if is_zero(expr) else expr)
            for side, expr in zip(ends, (low, high), strict=True)
        )
        variable = Variable(self._name, unit, self._evaluator)
        Splitter(variable, self._others, self._charge).refuse_wrapping(self._body, start.value, end.value)
        return variable, start, end

    def _pieces(self, variable: Variable, start: Cut, end: Cut) -> list[Piece]:
        """From `start` to `end`, whichever is the larger."""
        splitter = Splitter(variable, self._others, self._charge)
        if start.value <= end.value:
            found = splitter.pieces(self._body, start, end)
        else:
            found = [Piece(p.end, p.start, p.formula) for p in splitter.pieces(self._body, end, start)[::-1]]
        self._expand.evaluator.absorb(self._evaluator)
        return found

    def _place(self, x: float, variable: Variable, symbol: str, wording: str) -> Bound:
        name = f"{symbol} of {formula_text(self._written)}"
        step = self._expand.aside("solve", name, x + 0.0, variable.unit, self._evaluator)
        step.label = self._evaluator.conventions.words(wording)
        step.symbol, step.working = symbol, PlaceWorking(self._written, wording)
        return Bound(symbol, step)

    def extreme(self, low: Expr, high: Expr) -> Expr:
        name = self._written.name
        if not self._body.mentions(self._name):
            plain = "max" if "max" in name else "min"
            raise ReportError(
                f"`{to_text(self._written.args[0])}` does not vary with `{self._name}`",
                fix=f"write `{name}(M(x); x; from; to)`, or for several values `{plain}(a; b)`",
            )
        for part, varying in ((self._body, self._others), (difference(low, high), self._expand.varying)):
            require_settled(part, varying, f"`{name}`")
        variable, *ends = self._range(low, high)
        start, end = sorted(ends, key=lambda cut: cut.value)
        kind = "greatest" if "max" in name else "least"
        pieces = self._pieces(variable, start, end)
        found = extreme(self._body, pieces, variable, 1 if kind == "greatest" else -1, self._charge)
        side = "at" if not found.beside else "after" if found.x == found.beside.start.value else "before"
        place = self._place(found.x, variable, self._name, f"{kind}_{side}")
        if name.startswith("arg"):
            return Worked(formula_text(self._written), place.step, self._written)
        self._expand.evaluator.steps(place)
        if found.beside:
            return substitute(found.beside.formula, {self._name: place})
        return self._expand.at(self._written.args[0], self._body, self._name, place)

    def antiderivative(self) -> Expr:
        """With branches, each side starts where the one before it ends."""
        if not has_switch(self._body, self._name):
            return self._algebra(self._body).antiderivative()
        first, *rest = self._pieces(self._variable_of_switches(), Cut(-math.inf), Cut(math.inf))
        sides, x = [self._algebra(first.formula).antiderivative()], Name(self._name)
        conditions = []
        for piece in rest:
            assert piece.start.expr
            own = self._algebra(piece.formula).antiderivative()
            gap = substitute(difference(sides[-1], own), {self._name: piece.start.expr})
            sides.append(total([own, Algebra(gap, self._name, self._charge, in_calculus=True).simplified()]))
            conditions.append(Compare((x, piece.start.expr), ("<=",)))
        found = sides.pop()
        for side, condition in zip(reversed(sides), reversed(conditions), strict=True):
            found = Branch(side, condition, found)
        return found

    def _variable_of_switches(self) -> Variable:
        switches = (node for node in self._body.walk() if is_switch(node, self._name))
        places = (crossing(*pair, self._name) for switch in switches for pair in rivals(switch))
        units = (self._evaluator.measure(p)[1] for p in places if p and not p.mentions(*self._others))
        return Variable(self._name, next((unit for unit in units if unit.name), NO_UNIT), self._evaluator)

    def _algebra(self, formula: Expr, calls: int = limits.SOLVER_CALLS) -> Algebra:
        """SymPy is told which values are positive, or it finds no real form for `sqrt(r^2 - x^2)`."""

        def is_positive(node: Expr) -> bool:
            try:
                return self._evaluator.measure(node)[0] > 0
            except ReportError:
                return False

        return Algebra(formula, self._name, self._charge, True, is_positive, calls)

    def integral(self, low: Expr, high: Expr) -> Expr:
        open_ends = {name for name in self._expand.varying if difference(low, high).mentions(name)}
        switches = has_switch(self._body, self._name)
        if open_ends and (switches or not all(name in self._expand.names for name in open_ends)):
            return self._between_unknown_limits(low, high)
        variable, start, end = self._range(low, high)
        pieces = self._pieces(variable, start, end) if switches else [Piece(start, end, self._body)]
        self._expand.evaluator.absorb(self._evaluator)
        pieces = [piece for piece in pieces if not is_zero(piece.formula)] if switches else pieces
        parts = [
            call(
                "integrate", p.formula, Name(self._name), *(self._end(c, variable) for c in (p.start, p.end))
            )
            for p in pieces
        ]
        if switches and parts:
            self._expand.stages[self._written] = total(parts)
        return total([self._smooth(part, p, variable) for part, p in zip(parts, pieces, strict=True)])

    def _briefly(self, part: Call, written_out: Expr) -> Expr:
        """With `brief`, an integral is a step of its own, and the line shows only its value."""
        if not self._expand.is_brief or written_out.mentions(*self._expand.varying) or is_zero(written_out):
            return written_out
        evaluator = self._evaluator.aside()
        found = evaluator.evaluate(written_out)
        step = self._expand.aside("formula", formula_text(part), found.value, found.unit, evaluator)
        step.working = FormulaWorking(part, (part,), written_out, found, known_in(found), [])
        return Worked(step.name, step, part)

    def _end(self, cut: Cut, variable: Variable) -> Expr:
        if cut.expr:
            return stated("0", variable.unit.name) if is_zero(cut.expr) else cut.expr
        if cut.value not in self._places:
            symbol = f"{self._name}_{len(self._places) + 1}"
            self._places[cut.value] = self._place(cut.value, variable, symbol, "changes_form_at")
            self._expand.evaluator.steps(self._places[cut.value])
        return self._places[cut.value]

    def _between_unknown_limits(self, low: Expr, high: Expr) -> Expr:
        divisors = (node.below for node in self._body.walk() if isinstance(node, Quotient))
        raised = (
            n.base for n in self._body.walk() if isinstance(n, Power) and not _is_above_zero(n.exponent)
        )
        tangents = (node for node in self._body.walk() if is_call(node, "tan"))
        if any(part.mentions(self._name) for part in (*divisors, *raised, *tangents)):
            require_settled(difference(low, high), self._expand.varying, "an integral that may have a pole")
        primitive = self.antiderivative()
        upper, lower = (substitute(primitive, {self._name: end}) for end in (high, low))
        if not lower.mentions(*self._expand.varying):
            lower = self._evaluator.decided(lower)
            self._expand.evaluator.absorb(self._evaluator)
        return total([without_vanishing(upper), Negative(without_vanishing(lower))])

    def _smooth(self, part: Call, piece: Piece, variable: Variable) -> Expr:
        """The integral of one piece: in closed form if it has one, and else in numbers."""
        formula, _, low, high = part.args
        ends = Cut(piece.start.value, low), Cut(piece.end.value, high)
        varies = self._others | {
            name for name in self._expand.varying if difference(low, high).mentions(name)
        }
        try:
            calls = limits.SOLVER_CALLS if part.mentions(*varies) else limits.INTEGRAL_CALLS
            return self._briefly(
                part,
                Integral(self._algebra(formula, calls), variable, *ends).written_out(
                    has_switch(self._body, self._name)
                ),
            )
        except NoClosedForm:
            require_settled(part, varies, "an integral with no closed form")
        return self._numerical(part, variable, piece.start.value, piece.end.value)

    def _numerical(self, part: Call, variable: Variable, low: float, high: float) -> Expr:
        units = self._evaluator.conventions.units
        # Over an angle or a percentage, an integral is taken by radians or by the plain fraction.
        plain = variable.unit.dimension in (ANGLE, NONE)
        if plain:
            low, high = low * variable.unit.scale, high * variable.unit.scale
            variable = replace(variable, unit=units.parse("rad" * (variable.unit.dimension == ANGLE)))
        integrand = Varying(self._evaluator.decided(part.args[0]), [variable], self._charge)
        value = quadrature(integrand, low, high, to_text(part.args[0]))
        unit = units.product(integrand.plan.unit, NO_UNIT if plain else variable.unit)
        step = self._expand.aside("solve", formula_text(part), value, unit, self._evaluator)
        limits_ = [(end, significant(end), False) for end in (low, high)]

        def accept(numbers: list[float]) -> bool:
            again = over_panels(partial(integrand.with_numbers, numbers[2:]), numbers[0], numbers[1], 3)[0]
            return abs(again - value) <= max(slack_of(step, value) / 2, 1e-12)

        operands_ = slot_operands(integrand.plan, printed_operands(integrand.steps))
        start, end, *numbers = map(printed_number, widened([*limits_, *operands_], accept))
        for slot in integrand.open:
            numbers[slot] = Name(self._name)
        in_numbers = call("integrate", filled(integrand.plan.line, numbers), Name(self._name), start, end)
        step.working = QuadratureWorking(part, in_numbers)
        return Worked(step.name, step, part)


def _is_above_zero(exponent: Expr) -> bool:
    return (plain_constant(exponent) or 0) > 0
