"""The operations of a compiled formula: they refuse what has no real value, and ignore binary noise."""

import math
from collections.abc import Callable

from reportgen.base import limits
from reportgen.base.errors import ReportError
from reportgen.base.numbers import NOISE, fixed, same, significant

_RANGE = "check the inputs, or guard the step with `a if condition else b`"


def _sized(result: float, may_vanish: bool) -> float:
    if not -1e300 < result < 1e300 or (result == 0 and not may_vanish):
        raise ReportError(
            f"a number is too {'small' if result == 0 else 'large'} to compute with", fix=_RANGE
        )
    return result


def total(*terms: float) -> float:
    result = math.fsum(terms)
    return 0.0 if abs(result) <= 1e-14 * max(map(abs, terms)) else _sized(result, True)


def plus(a: float, b: float) -> float:
    """`total` of two terms, which most sums are."""
    result = a + b
    size = abs(result)
    if size <= 1e-14 * abs(a) or size <= 1e-14 * abs(b):
        return 0.0
    return result if size < 1e300 else _sized(result, True)


def minus(a: float, b: float) -> float:
    result = a - b
    return result if 1e-13 * abs(a) < abs(result) < 1e300 else plus(a, -b)


def product(a: float, b: float) -> float:
    result = a * b
    return result if result and -1e300 < result < 1e300 else _sized(result, a == 0 or b == 0)


def quotient(a: float, b: float) -> float:
    if b == 0:
        raise ReportError("division by zero", fix=_RANGE)
    result = a / b
    return result if result and -1e300 < result < 1e300 else _sized(result, a == 0)


def power(base: float, exponent: float) -> float:
    if abs(exponent) > limits.EXPONENT:
        raise ReportError(
            f"the exponent {significant(exponent)} is beyond the limit of {limits.EXPONENT}", fix=_RANGE
        )
    if base == 0 and exponent < 0:
        raise ReportError("division by zero", fix=_RANGE)
    exponent = _snapped(exponent)
    if base < 0 and exponent != int(exponent):
        raise ReportError(f"the root of a negative number, {significant(base)}", fix=_RANGE)
    try:
        return _sized(math.pow(base, exponent), base == 0)
    except OverflowError:
        return _sized(math.inf, False)


def _snapped(x: float) -> float:
    return float(round(x)) if same(x, round(x)) else x


def _to_multiple(direction: Callable[[float], int]) -> Callable[..., float]:
    def rounded(x: float, step: float = 1) -> float:
        if step <= 0:
            raise ReportError(
                f"cannot round to a multiple of {significant(step)}", fix="give a positive multiple"
            )
        return direction(_snapped(quotient(x, step))) * float(step)

    return rounded


def _round(x: float, decimals: float = 0) -> float:
    if decimals != int(decimals) or abs(decimals) > 15:
        raise ReportError(
            f"cannot round to {significant(decimals)} decimals", fix="give a whole number up to 15"
        )
    return float(fixed(x, int(decimals)))


def _wave(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: 0.0 if abs(y := function(x)) < NOISE * min(abs(x), 10) else y


def _tan(x: float) -> float:
    if _wave(math.cos)(x) == 0:
        raise ReportError("the tangent of a right angle has no value", fix=_RANGE)
    return _wave(math.tan)(x)


def _direction(y: float, x: float) -> float:
    if x == y == 0:
        raise ReportError("`atan2` of two zeros has no direction", fix=_RANGE)
    return math.atan2(y + 0.0, x)


def _within(function: Callable[[float], float], complaint: str) -> Callable[[float], float]:
    def guarded(x: float) -> float:
        try:
            return function(_snapped(x))
        except ValueError:
            raise ReportError(complaint.format(significant(x)), fix=_RANGE) from None

    return guarded


OPERATIONS: dict[str, Callable[..., float]] = {
    "total": total,
    "plus": plus,
    "minus": minus,
    "product": product,
    "quotient": quotient,
    "power": power,
    "sqrt": _within(math.sqrt, "the root of a negative number, {}"),
    "ln": _within(math.log, "the logarithm of {} has no value"),
    "log10": _within(math.log10, "the logarithm of {} has no value"),
    "asin": _within(math.asin, "no angle has the sine {}"),
    "acos": _within(math.acos, "no angle has the cosine {}"),
    "atan": math.atan,
    "atan2": _direction,
    "sign": lambda x: float((x > 0) - (x < 0)),
    "sin": _wave(math.sin),
    "cos": _wave(math.cos),
    "tan": _tan,
    "exp": lambda x: _sized(math.exp(min(x, 700)), False),
    "abs": abs,
    "min": min,
    "max": max,
    "ceil": _to_multiple(math.ceil),
    "floor": _to_multiple(math.floor),
    "round": _round,
}
