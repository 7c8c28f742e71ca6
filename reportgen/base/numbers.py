"""Rounding and the printed form of numbers.

A number travels between stages as its `shown` string, with a decimal point and perhaps an
exponent (`12.88`, `77.89e6`). `NumberStyle` gives it a comma and digit groups at the very end.
"""

import math
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

DEFAULT_DIGITS = 4
# Digits past these are binary noise: they add no bar and flip no verdict.
TRUSTED_DIGITS = 13
NOISE = 1e-12
THIN_SPACE = "\u202f"
MINUS = "−"

_HALF_UP = Context(prec=400, rounding=ROUND_HALF_UP)


def same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=NOISE)


def _decimal(value: float, digits: int = TRUSTED_DIGITS) -> Decimal:
    return Decimal(repr(value) if digits > TRUSTED_DIGITS else f"{value:.{TRUSTED_DIGITS - 1}e}")


def _trimmed(number: Decimal) -> str:
    text = f"{number:f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def _is_clear_of_a_half(value: float, decimals: int) -> bool:
    """Whether Python's own rounding, which is far quicker, must agree with ours."""
    scaled = abs(value) * 10.0**decimals
    return scaled < 1e9 and abs(scaled % 1 - 0.5) > 1e-3


@lru_cache(maxsize=65536)
def significant(value: float, digits: int = DEFAULT_DIGITS) -> str:
    """`digits` significant figures, with every integer digit below a million."""
    if value == 0:
        return "0"
    if 1e-5 < abs(value) < 999_999:
        decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0)
        if _is_clear_of_a_half(value, decimals):
            text = f"{value:.{decimals}f}"
            return text.rstrip("0").rstrip(".") if decimals else text
    exact = _decimal(value, digits)
    place = exact.adjusted() - digits + 1
    rounded = exact.quantize(
        Decimal(1).scaleb(min(place, 0) if abs(exact) < 10**6 else place), context=_HALF_UP
    )
    if -6 <= rounded.adjusted() < 6:
        return _trimmed(rounded)
    exponent = rounded.adjusted() // 3 * 3
    return f"{_trimmed(rounded.scaleb(-exponent))}e{exponent}"


def in_full(value: float, digits: int = DEFAULT_DIGITS) -> str:
    """At least `digits` significant figures and every integer digit, with no power of ten."""
    whole = fixed(value, 0)
    return whole if len(whole.lstrip("-")) >= digits else without_exponent(significant(value, digits))


def without_exponent(shown: str) -> str:
    return f"{Decimal(shown):f}"


def fixed(value: float, decimals: int) -> str:
    """Exactly `decimals` places; halves round away from zero."""
    if value > 0 and 0 <= decimals < 20 and _is_clear_of_a_half(value, decimals):
        return f"{value:.{decimals}f}"
    rounded = _decimal(value).quantize(Decimal(1).scaleb(-decimals), context=_HALF_UP)
    return f"{rounded if rounded else abs(rounded):f}"


@lru_cache(maxsize=65536)
def figures_in(shown: str) -> int:
    """How many significant figures a printed number has."""
    return len(shown.partition("e")[0].replace("-", "").replace(".", "").lstrip("0")) or 1


@dataclass(frozen=True, slots=True)
class NumberStyle:
    decimal: str = ","
    group: str = THIN_SPACE

    def digits(self, shown: str, money: bool = False) -> str:
        """A number that has no exponent, as printed. Money is grouped as on a price list."""
        whole, point, fraction = shown.lstrip("-").partition(".")
        if money:
            whole = f"{int(whole):,}".replace(",", "." if self.decimal == "," else ",")
        elif len(whole) > 4:
            whole = f"{int(whole):,}".replace(",", self.group)
        return (MINUS if shown.startswith("-") else "") + whole + (self.decimal if point else "") + fraction

    def text(self, shown: str, money: bool = False) -> str:
        """Any number as plain Unicode text."""
        mantissa, _, exponent = shown.partition("e")
        raised = exponent.translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
        return self.digits(mantissa, money) + (f" × 10{raised}" if exponent else "")


def number_style(language: str, thousands: str = "space") -> NumberStyle:
    """From the settings of those names."""
    group = {"point": ".", "comma": ",", "none": ""}.get(thousands, THIN_SPACE)
    return NumberStyle("," if language == "id" else ".", group)
