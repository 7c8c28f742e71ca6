"""Zeros of a function of one number."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from reportgen.base.errors import LimitError, ReportError

Function = Callable[[float], float]
_SAMPLES = 600


def bracketed(function: Function, low: float, high: float) -> float | None:
    """The zero between two points of opposite sign, by Ridders' method; None if they have one sign."""
    at_low, at_high = function(low), function(high)
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    if (at_low > 0) == (at_high > 0):
        return None
    best = math.inf
    for _ in range(200):
        middle = (low + high) / 2
        at_middle = function(middle)
        spread = math.hypot(at_middle, math.sqrt(abs(at_low)) * math.sqrt(abs(at_high)))
        guess = middle + (middle - low) * math.copysign(1, at_low) * at_middle / spread
        at_guess = function(guess)
        if at_guess == 0 or abs(guess - best) <= 1e-15 * abs(guess):
            return guess
        best = guess
        points = sorted([(low, at_low), (middle, at_middle), (guess, at_guess), (high, at_high)])
        (low, at_low), (high, at_high) = next((a, b) for a, b in pairwise(points) if (a[1] > 0) != (b[1] > 0))
    return best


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


def scanned(function: Function, low: float | None, high: float | None) -> list[float]:
    """The zeros at which the function changes sign between the bounds; at most a dozen."""

    def safely(x: float) -> float:
        try:
            return function(x)
        except LimitError:
            raise
        except ReportError:
            return math.nan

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
        if len(found) > 12:
            break
    return found


def _defined_part(function: Function, good: float, bad: float) -> tuple[float, float]:
    edge = good
    for _ in range(50):
        middle = (edge + bad) / 2
        edge, bad = (edge, middle) if math.isnan(function(middle)) else (middle, bad)
    return min(good, edge), max(good, edge)
