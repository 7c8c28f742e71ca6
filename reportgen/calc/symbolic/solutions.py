"""All the real solutions of a system: exactly for polynomials, and by a search for anything else."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError
from reportgen.calc.symbolic.algebra import NoClosedForm, as_ratio, budget, degree
from reportgen.calc.symbolic.varying import Charge, Varying

Point = list[float]
Residuals = Callable[[Sequence[float]], list[float]]
Bounds = tuple[float | None, float | None]
# Equations whose scaled coefficients come this close to dependent differ only by binary noise.
_DEPENDENT = 1e-12


def exact_solutions(equations: list[Varying], count: int, charge: Charge) -> list[Point] | None:
    """None unless each equation is a ratio of polynomials, and small enough."""
    if any(degree(e.plan.line, e.open) > limits.POLYNOMIAL_DEGREE for e in equations):
        return None
    import sympy

    unknowns = sympy.symbols(f"x:{count}")
    ratios = [
        as_ratio(e.plan.line, {slot: unknowns[index] for slot, index in e.open.items()}, e.numbers, charge)
        for e in equations
    ]
    polynomials = [sympy.Poly(above, *unknowns) for above, _ in ratios]
    if all(polynomial.total_degree() <= 1 for polynomial in polynomials):
        return _linear(polynomials, unknowns)
    try:
        with budget(charge, limits.INTEGRAL_CALLS):
            return _polynomial([above for above, _ in ratios], sympy.Mul(*(b for _, b in ratios)), unknowns)
    except NoClosedForm:
        return None


def _not_independent() -> ReportError:
    return ReportError(
        "the equations have more than one solution, since one of them follows from the others",
        fix="replace it with an independent equation",
    )


def _rank(rows: list[list[Any]]) -> int:
    import numpy

    matrix = numpy.array(rows, dtype=float)
    for axis in (1, 0):
        largest = abs(matrix).max(axis=axis, keepdims=True)
        matrix /= numpy.where(largest > 0, largest, 1)
    return int(numpy.linalg.matrix_rank(matrix, tol=_DEPENDENT))


def _linear(polynomials: list[Any], unknowns: Sequence[Any]) -> list[Point]:
    import sympy

    rows = [[p.coeff_monomial(term) for term in (*unknowns, 1)] for p in polynomials]
    if (rank := _rank([row[:-1] for row in rows])) < len(unknowns):
        if _rank(rows) > rank:
            return []
        raise _not_independent()
    (solution,) = sympy.linsolve([p.as_expr() for p in polynomials], *unknowns)
    return [[float(value) for value in solution]]


def _polynomial(numerators: list[Any], denominator: Any, unknowns: Sequence[Any]) -> list[Point] | None:
    """A Gröbner basis gives each unknown as a polynomial in one mixture `t` of them all, and one for `t`."""
    import sympy

    t, reciprocal = sympy.symbols("t reciprocal")
    mixture = t - sum(sympy.prime(7 * index + 1) * x for index, x in enumerate(unknowns))
    given = [*numerators, reciprocal * denominator - 1, mixture]
    basis = sympy.groebner(given, reciprocal, *unknowns, t, order="grevlex", domain="QQ")
    if basis.exprs == [1]:
        return []
    if not basis.is_zero_dimensional:
        raise _not_independent()
    basis = basis.fglm("lex")
    last = sympy.Poly(basis.exprs[-1], t)
    if not last.is_sqf:
        last = last.sqf_part()
        basis = sympy.groebner([*basis.exprs, last.as_expr()], *basis.gens, order="lex", domain="QQ")
    formulas = [basis.reduce(x)[1] for x in unknowns]
    if any(formula.free_symbols - {t} for formula in formulas):
        return None
    places = [low for (low, _), _ in last.intervals(eps=sympy.Rational(1, 10**80), fast=True)]
    points = [[float(sympy.Poly(formula, t).eval(place)) for formula in formulas] for place in places]
    return [[0.0 if abs(value) < 1e-40 else value for value in point] for point in points]


def searched_solutions(residuals: Residuals, bounds: list[Bounds]) -> list[Point]:
    """What Newton's method finds from starts that are spread over the bounds, or over many sizes."""
    found: list[Point] = []
    for start in _starts(bounds):
        point = _converged(residuals, start)
        if point is not None and not any(_is_near(point, other) for other in found):
            found.append(point)
        if sum(_is_within(point, bounds) for point in found) > 3:
            break
    return found


def _starts(bounds: list[Bounds]) -> Iterator[Point]:
    # Multiples of irrational numbers cover a box evenly, and the same way on every run.
    strides = [2 ** ((index + 1) / (len(bounds) + 1)) for index in range(len(bounds))]
    for turn in range(1, 80 + 20 * len(bounds)):
        yield [_spread(turn * stride % 1, *ends, turn) for stride, ends in zip(strides, bounds, strict=True)]


def _spread(share: float, low: float | None, high: float | None, turn: int) -> float:
    if low is not None and high is not None:
        return low + share * (high - low)
    sign = 1 if low is not None else -1 if high is not None or (share < 0.5 and turn % 2) else 1
    decades = 2 + turn % 7
    return (low or high or 0) + sign * float(10 ** (decades * (2 * share % 1 - 0.3)))


def _is_within(point: Point, bounds: list[Bounds]) -> bool:
    pairs = zip(point, bounds, strict=True)
    return all((low is None or x >= low) and (high is None or x <= high) for x, (low, high) in pairs)


def _is_near(a: Point, b: Point) -> bool:
    return all(math.isclose(x, y, rel_tol=1e-6, abs_tol=1e-9) for x, y in zip(a, b, strict=True))


def newton_step(residuals: Residuals, point: Point) -> tuple[Point, Callable[[Point], Point]] | None:
    """The step towards a solution, and a function that gives it from another point with the same slopes."""
    import numpy

    here, columns = numpy.array(residuals(point)), []
    for index, x in enumerate(point):
        nudge = 1e-7 * (abs(x) if abs(x) > 1e-6 else 1)
        moved = residuals([*point[:index], x + nudge, *point[index + 1 :]])
        columns.append((numpy.array(moved) - here) / nudge)
    try:
        inverse = numpy.linalg.inv(numpy.array(columns).T)
    except numpy.linalg.LinAlgError:
        return None

    def step_from(values: Any) -> Point:
        return [-float(x) for x in inverse @ numpy.array(values)]

    step = step_from(here)
    return (step, lambda other: step_from(residuals(other))) if all(map(math.isfinite, step)) else None


def _converged(residuals: Residuals, point: Point) -> Point | None:
    for _ in range(40):
        found = _attempt(partial(newton_step, residuals, point))
        if not found:
            return None
        step, step_from = found
        sizes = [max(abs(x), 1e-3) for x in point]
        if (length := _length(step, sizes)) < 1e-11:
            return [0.0 if abs(x + dx) < 1e-13 else x + dx for x, dx in zip(point, step, strict=True)]
        # Shorten the step until it leaves less to do, and stays where the equations have values.
        for halvings in range(12):
            trial = [x + dx / 2**halvings for x, dx in zip(point, step, strict=True)]
            left = _attempt(partial(step_from, trial))
            if left and _length(left, sizes) < length:
                break
        else:
            return None
        point = trial
    return None


def _length(step: Point, sizes: Point) -> float:
    return math.hypot(*(dx / size for dx, size in zip(step, sizes, strict=True)))


def _attempt(action: Callable[[], Any]) -> Any:
    try:
        return action()
    except LimitError:
        raise
    except ReportError:
        return None
