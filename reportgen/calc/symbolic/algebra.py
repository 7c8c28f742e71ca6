"""Symbolic work on SymPy: differentiate, integrate, isolate a name, and find a polynomial's roots."""

import inspect
import math
import sys
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from contextlib import contextmanager
from fractions import Fraction
from functools import cached_property, reduce
from types import FrameType
from typing import Any

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError
from reportgen.calc.evaluation.compile import compiled
from reportgen.calc.symbolic.varying import Charge
from reportgen.calc.syntax.building import call, interpolation, literal
from reportgen.calc.syntax.functions import INVERSE_TRIG, TRIG
from reportgen.calc.syntax.nodes import (
    Bare,
    Branch,
    Call,
    Compare,
    Expr,
    Group,
    Name,
    Negative,
    Numeral,
    Pi,
    Power,
    Product,
    Quotient,
    Slot,
    Sum,
    Tagged,
    is_call,
    is_name,
    is_operand,
)
from reportgen.calc.syntax.text import to_text

_SAME_NAME = (*TRIG, *INVERSE_TRIG, "exp", "sqrt")


class NoClosedForm(ReportError):
    """Symbolic work has no answer here. Work in numbers may have one."""


class _TooHard(NoClosedForm, LimitError):
    pass


class _OutOfWork(BaseException):
    """Not an `Exception`, because SymPy catches those and tries something else."""


@contextmanager
def budget(charge: Charge, calls: int = limits.SOLVER_CALLS) -> Iterator[None]:
    """Counts calls rather than seconds, so that a project builds or fails alike on every machine."""
    left = calls

    def count(frame: FrameType, *_: object) -> None:
        nonlocal left
        left -= 1
        # Raised while a generator is being closed, it would be ignored, and end the count.
        if left < 0 and not frame.f_code.co_flags & inspect.CO_GENERATOR:
            raise _OutOfWork

    before = sys.gettrace()
    sys.settrace(count)
    try:
        yield
    except (_OutOfWork, RecursionError):
        raise _TooHard(
            "the algebra is beyond the solver's limit", fix="simplify it, or use `solve` with bounds"
        ) from None
    finally:
        sys.settrace(before)
        charge(200 + (calls - left) // 10)


def _height(node: Expr) -> float:
    """The product of nested exponents, which bounds how large SymPy's integers can grow."""
    inner = max(map(_height, node.args), default=1)
    if isinstance(node, Power) and not any(
        is_operand(part) or isinstance(part, Slot) for part in node.args[1].walk()
    ):
        return inner * max(1, abs(compiled(node.args[1], 0)()))
    return inner


def to_sympy(node: Expr, leaf: Callable[[Expr], Any]) -> Any:
    """`leaf` converts whole subtrees, and answers None for those that must be opened."""
    import sympy

    if (whole := leaf(node)) is not None:
        return whole
    if is_call(node, "interp"):
        return to_sympy(interpolation(*node.args), leaf)
    args = [to_sympy(arg, leaf) for arg in node.args]
    match node:
        case Numeral(text):
            return sympy.Rational(*Fraction(text).as_integer_ratio())
        case Pi():
            return sympy.pi
        case Group():
            return args[0]
        case Negative():
            return -args[0]
        case Product():
            return args[0] * args[1]
        case Quotient():
            return args[0] / args[1]
        case Power():
            return args[0] ** args[1]
        case Sum(_, signs):
            return sympy.Add(*(arg if sign == "+" else -arg for sign, arg in zip(signs, args, strict=True)))
        case Compare(_, ["="]):
            return args[0] - args[1]
        case Call(_, "ln" | "log10" as name):
            return sympy.log(args[0]) / (1 if name == "ln" else sympy.log(10))
        case Call(_, name) if name in (*_SAME_NAME, "atan2"):
            return getattr(sympy, name)(*args)
    raise NoClosedForm(
        f"`{to_text(node)}` cannot be worked symbolically",
        fix="move it to a step of its own, or use `solve` with bounds",
    )


class Algebra:
    """Carries a formula into SymPy and the answer back, keeping the author's symbols and numbers."""

    def __init__(
        self,
        expr: Expr,
        variable: str,
        charge: Charge,
        in_calculus: bool = False,
        is_positive: Callable[[Expr], bool] = lambda _: False,
        calls: int = limits.SOLVER_CALLS,
    ) -> None:
        """In calculus, an inverse sine of the variable is a plain number; elsewhere it is an angle."""
        import sympy

        if _height(expr) > limits.EXPONENT:
            raise LimitError(
                f"the exponents here multiply to more than {limits.EXPONENT}", fix="simplify the formula"
            )
        self._variable, self._charge, self._calls = variable, charge, calls
        self._in_calculus, self._is_positive = in_calculus, is_positive
        self._x = sympy.Symbol(variable, real=True)
        self._nodes: dict[Any, Expr] = {self._x: Name(variable)}
        self._symbols: dict[object, Any] = {}
        self._exponents = {part for n in expr.walk() if isinstance(n, Power) for part in n.args[1].walk()}
        with budget(self._charge, self._calls):
            self._expr = to_sympy(expr, self._leaf)

    def _leaf(self, node: Expr) -> Any:
        import sympy

        if is_name(node, self._variable):
            return self._x
        decimal = isinstance(node, Numeral) and not node.text.isdigit() and node not in self._exponents
        opaque = isinstance(node, Bare | Tagged | Branch) or (
            isinstance(node, Call)
            and (node.name not in _SAME_NAME or (self._in_calculus and node.name in INVERSE_TRIG))
        )
        if not (is_operand(node) or decimal or (opaque and not node.mentions(self._variable))):
            return None
        key = node.key if is_operand(node) else to_text(node)
        if key not in self._symbols:
            # The name sets the order of factors: numbers first, then as written.
            name = f"{'0' if decimal else '1'}{len(self._symbols):03}"
            self._symbols[key] = sympy.Symbol(name, real=True, positive=self._is_positive(node) or None)
            self._nodes[self._symbols[key]] = node
        return self._symbols[key]

    def derivative(self) -> Expr:
        with budget(self._charge, self._calls):
            return self._back(self._tidy(self._expr.diff(self._x)))

    def simplified(self) -> Expr:
        with budget(self._charge, self._calls):
            return self._back(self._tidy(self._expr.expand()))

    @cached_property
    def _primitive(self) -> Any:
        import sympy

        with budget(self._charge, self._calls):
            found = sympy.integrate(self._expr, self._x, conds="none")
            # Of the cases that SymPy tells apart, as for `sqrt(r^2 - x^2)`, only one has real values.
            if isinstance(found, sympy.Piecewise):
                real = [case.expr for case in found.args if not case.expr.has(sympy.I)]
                found = real[0] if len(real) == 1 else found
            return self._tidy(found)

    def antiderivative(self) -> Expr:
        primitive = self._primitive
        with budget(self._charge, self._calls):
            return self._back(primitive)

    def limit_at_zero(self, from_above: bool) -> Expr | None:
        """What the antiderivative tends to, as `x*ln(x)` does to 0; None if it has no limit."""
        import sympy

        primitive = self._primitive
        with budget(self._charge, self._calls):
            limit = sympy.limit(primitive, self._x, 0, "+" if from_above else "-")
            return self._back(limit) if limit.is_finite else None

    def singular_parts(self) -> list[Expr]:
        """The divisors that hold the variable: an integral must not pass through a zero of one."""
        return self._divisors(self._expr)

    def jumps(self) -> list[Expr]:
        """What is zero where the antiderivative leaps, as `atan(1/x)` does at 0."""
        import sympy

        angles = sorted(self._primitive.atoms(sympy.atan), key=str)
        return [divisor for angle in angles for divisor in self._divisors(angle)]

    def _divisors(self, expr: Any) -> list[Expr]:
        import sympy

        divisors = [p.base for p in expr.atoms(sympy.Pow) if p.exp.is_negative and p.exp <= -1]
        divisors += [sympy.cos(t.args[0]) for t in expr.atoms(sympy.tan)]
        with budget(self._charge, self._calls):
            # A square touches zero without changing sign, so its root is searched instead.
            factors = [f.as_base_exp()[0] for d in divisors for f in sympy.Mul.make_args(sympy.factor(d))]
        return [self._back(factor) for factor in sorted(factors, key=str) if factor.has(self._x)]

    def isolated(self) -> list[Expr]:
        import sympy

        with budget(self._charge, self._calls):
            try:
                answers = sympy.solve(self._expr, self._x, simplify=False)
            except NotImplementedError:
                answers = []
            return [self._back(self._tidy(answer)) for answer in answers if not answer.has(sympy.I)]

    def _tidy(self, expr: Any) -> Any:
        import sympy

        return min(
            expr, sympy.factor_terms(expr), sympy.factor_terms(sympy.together(expr)), key=sympy.count_ops
        )

    def _back(self, expr: Any) -> Expr:
        import sympy

        if expr in self._nodes:
            return self._nodes[expr]
        if expr.is_Add:
            terms = sorted(expr.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
            signs = "+" + "".join("-" if term.could_extract_minus_sign() else "+" for term in terms[1:])
            return Sum(
                tuple(self._back(t if s == "+" else -t) for s, t in zip(signs, terms, strict=True)),
                signs,
            )
        if expr.as_coeff_Mul()[0].is_negative:
            above, below = sympy.fraction(-expr)
            if below.is_Add and any(term.could_extract_minus_sign() for term in below.args):
                return Quotient(self._back(above), self._back(-below))
            return Negative(self._back(-expr))
        above, below = sympy.fraction(expr)
        if below != 1:
            return Quotient(self._back(above), self._back(below))
        if expr.is_Integer:
            return literal(str(expr))
        if expr is sympy.pi:
            return Pi()
        if expr is sympy.E:
            return call("exp", literal("1"))
        if expr.is_Mul:
            return reduce(Product, map(self._back, expr.as_ordered_factors()))
        if expr.is_Pow:
            if expr.exp == sympy.S.Half:
                return call("sqrt", self._back(expr.base))
            return Power(self._back(expr.base), self._back(expr.exp))
        name = {"log": "ln", "Abs": "abs"}.get(expr.func.__name__, expr.func.__name__)
        if name in (*_SAME_NAME, "ln", "abs"):
            found = call(name, self._back(expr.args[0]))
            return Bare(found, "rad") if self._in_calculus and name in INVERSE_TRIG else found
        if name in ("asinh", "acosh", "atanh"):
            return self._back(expr.rewrite(sympy.log))
        raise NoClosedForm(
            "the answer has no form in the functions of the calc language", fix="give the formula yourself"
        )


def degree(node: Expr, unknown: Container[int]) -> float:
    """A bound on the degree of a rational function of the `unknown` slots; infinite for anything else."""
    degrees = [degree(arg, unknown) for arg in node.args]
    if isinstance(node, Slot):
        return int(node.index in unknown)
    if not any(degrees):
        return 0
    if isinstance(node, Power):
        exponent = node.args[1].args[0] if isinstance(node.args[1], Negative) else node.args[1]
        return (
            degrees[0] * max(exponent.value, 1)
            if isinstance(exponent, Numeral) and exponent.text.isdigit()
            else math.inf
        )
    if isinstance(node, Sum) and not any(
        isinstance(part, Quotient) and degree(part.args[1], unknown) for part in node.walk()
    ):
        return max(degrees)
    return sum(degrees) if isinstance(node, Sum | Product | Quotient | Negative | Group) else math.inf


def as_ratio(
    line: Expr, unknowns: Mapping[int, Any], values: Sequence[float], charge: Charge
) -> tuple[Any, Any]:
    """A planned line as a numerator and a denominator in exact numbers, with a symbol in some slots."""
    import sympy

    def leaf(node: Expr) -> Any:
        if not degree(node, unknowns):
            value = compiled(node, len(values))(*values)
            return sympy.Rational(*Fraction(f"{value:.15g}").as_integer_ratio())
        return unknowns[node.index] if isinstance(node, Slot) else None

    charge(300 * int(degree(line, unknowns)) + 10 * sum(1 for _ in line.walk()))
    above, below = sympy.together(to_sympy(line, leaf)).as_numer_denom()
    return above, below


class AlwaysTrue(ReportError):
    pass


def polynomial_roots(line: Expr, unknown: int, values: Sequence[float], charge: Charge) -> list[float] | None:
    """Every real zero of a planned line in slot `unknown`; None unless it is a ratio of polynomials."""
    if degree(line, [unknown]) > limits.POLYNOMIAL_DEGREE:
        return None
    import sympy

    x = sympy.Symbol("x")
    numerator = sympy.Poly(as_ratio(line, {unknown: x}, values, charge)[0], x)
    if numerator.is_zero:
        raise AlwaysTrue("the equation holds for every value", fix="check that its two sides differ")
    if numerator.degree() == 2:
        # In exact arithmetic up to the square root, and in the form that loses no digits.
        a, b, c = numerator.all_coeffs()
        if (discriminant := b * b - 4 * a * c) <= 0:
            return [float(-b / (2 * a))] if discriminant == 0 else []
        q = -(b + (1 if b >= 0 else -1) * sympy.sqrt(discriminant.evalf(30))) / 2
        return sorted([float(q / a), float(c / q)])
    with budget(charge):
        return [float(root.evalf(20)) for root, _ in numerator.real_roots(multiple=False, radicals=False)]
