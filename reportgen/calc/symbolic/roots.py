"""Zeros of a function of one number."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise

from reportgen.base.errors import LimitError, ReportError

Function = Callable[[float], float]
_SAMPLES = 600


def bracketed(function: Function, low: float, high: float) -> float | None:
    """The zero between two points of opposite sign; None if they have one sign.

    This is the Anderson-Björck method, with a halving now and then for functions that have a kink.
    """
    at_low, at_high = function(low), function(high)
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    if (at_low > 0) == (at_high > 0):
        return None
    for turn in range(1, 400):
        guess = high - at_high * (high - low) / (at_high - at_low) if turn % 6 else (low + high) / 2
        if abs(guess - high) <= 4e-16 * abs(guess):
            break
        if (at_guess := function(guess)) == 0:
            return guess
        if (at_guess > 0) == (at_high > 0):
            shrink = 1 - at_guess / at_high
            at_low *= shrink if shrink > 0 else 0.5
        else:
            low, at_low = high, at_high
        high, at_high = guess, at_guess
    return high


def _samples(low: float | None, high: float | None) -> Sequence[float]:
    # Steps of equal ratio reach both the very small and the very large.
    spread = [10 ** (-9 + 24 * index / _SAMPLES) for index in range(_SAMPLES + 1)]
    points = {
        start + sign * step
        for start in {0.0, low or 0.0, high or 0.0}
        for sign in (1, -1)
        for step in (0, *spread)
    }
    if low is not None and high is not None:
        near_ends = sorted(points)[::4]
        points = {
            low,
            high,
            *near_ends,
            *(low + (high - low) * index / _SAMPLES for index in range(_SAMPLES)),
        }
    return sorted(x for x in points if (low is None or x >= low) and (high is None or x <= high))


def or_nan(function: Function, x: float) -> float:
    """The function's value, or NaN where it has none."""
    try:
        return function(x)
    except LimitError:
        raise
    except ReportError:
        return math.nan


def scanned(function: Function, low: float | None, high: float | None, most: int = 12) -> list[float]:
    """The zeros at which the function changes sign between the bounds; it stops past `most`."""
    safely = partial(or_nan, function)
    found: list[float] = []
    for (a, at_a), (b, at_b) in pairwise((x, safely(x)) for x in _samples(low, high)):
        if math.isnan(at_a) != math.isnan(at_b):
            a, b = _defined_part(safely, *((b, a) if math.isnan(at_a) else (a, b)))
            at_a, at_b = safely(a), safely(b)
        if not at_a * at_b <= 0:
            continue
        try:
            root = bracketed(function, a, b)
        except LimitError:
            raise
        except ReportError:
            continue
        # A pole or a jump also changes sign, but does not come near zero.
        if root is None or abs(safely(root)) > 1e-6 * max(abs(at_a), abs(at_b)):
            continue
        if not found or not math.isclose(root, found[-1], rel_tol=1e-7, abs_tol=1e-8):
            found.append(root)
        if len(found) > most:
            break
    return found


def _defined_part(function: Function, good: float, bad: float) -> tuple[float, float]:
    edge = good
    for _ in range(50):
        middle = (edge + bad) / 2
        edge, bad = (edge, middle) if math.isnan(function(middle)) else (middle, bad)
    return min(good, edge), max(good, edge)
