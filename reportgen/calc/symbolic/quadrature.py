"""A definite integral in numbers, for a formula that has no antiderivative."""

from collections.abc import Callable
from itertools import pairwise

from reportgen.base.errors import LimitError, ReportError

_AGREEMENT = 1e-7


def quadrature(function: Callable[[float], float], low: float, high: float, formula: str) -> float:
    """Two different divisions of the range must agree, which they do not across a pole."""
    reason = "it does not settle on a value"
    try:
        for panels in (2, 16):
            (one, size), (other, _) = (over_panels(function, low, high, n) for n in (panels, panels + 1))
            if abs(one - other) <= _AGREEMENT * max(abs(other), 1e-6 * size):
                return other if abs(other) > 1e-13 * size else 0.0
    except LimitError:
        raise
    except ReportError as error:
        reason = error.problems[0].message
    raise ReportError(
        f"`{formula}` has no integral between these limits: {reason}",
        fix="check that it has a value all the way, and no pole; or split the range",
    )


def over_panels(
    function: Callable[[float], float], low: float, high: float, count: int
) -> tuple[float, float]:
    """The integral by the tanh-sinh rule, and the largest that a part of it could be."""
    from mpmath import fp

    span, peak = high - low, 0.0

    def value(share: float) -> float:
        nonlocal peak
        at_end = min(share, 1 - share) < 1e-12
        try:
            found = function(low + span * share)
        except LimitError:
            raise
        except ReportError:
            # `sin(x)/x` has an integral from 0, though it has no value there.
            if at_end:
                return 0.0
            raise
        if 0.01 < share < 0.99:
            peak = max(peak, abs(found))
        return found

    edges = pairwise(index / count for index in range(count + 1))
    # The rule's own test for being done is absolute, so it is given numbers near 1.
    scale = max(abs(value(share)) for share in (0.137, 0.411, 0.629, 0.883)) or 1.0
    found = sum(fp.quad(lambda share: value(share) / scale, edge, maxdegree=5) for edge in edges)
    return float(found) * scale * span, peak * abs(span)
