"""Where a formula is greatest over a range: at a hump, a kink, an end, or beside a jump."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from reportgen.base.errors import LimitError, ReportError
from reportgen.calc.symbolic.pieces import Piece
from reportgen.calc.symbolic.varying import Charge, Variable, Varying
from reportgen.calc.syntax.nodes import Expr, is_zero

_SAMPLES = 400
_GOLDEN = (math.sqrt(5) - 1) / 2
# Values that differ by less, of the formula's size, are a tie.
_TIE = 1e-11


@dataclass(frozen=True, slots=True)
class Extreme:
    x: float
    height: float
    # Where the formula jumps at `x`: the piece whose value is meant.
    beside: Piece | None = None


def extreme(formula: Expr, pieces: list[Piece], variable: Variable, sign: int, charge: Charge) -> Extreme:
    """The first place at which `sign` times the formula is greatest."""
    shaped = next((piece.formula for piece in pieces if not is_zero(piece.formula)), pieces[0].formula)
    unit = Varying(shaped, [variable], charge).plan.unit

    def as_written(x: float) -> float:
        charge(20)
        return float(variable.at(x).evaluate(formula, unit).value)

    at_cut = _signed(as_written, variable, sign)
    found = []
    for piece in pieces:
        height = _signed(Varying(piece.formula, [variable], charge, unit), variable, sign)
        low, high = piece.start.value, piece.end.value
        found += [Extreme(low, at_cut(low)), Extreme(low, height(low), piece)]
        found += [Extreme(x, height(x)) for x in _humps(height, low, high, variable)]
        found += [Extreme(high, at_cut(high)), Extreme(high, height(high), piece)]
    best, size = max(e.height for e in found), max(abs(e.height) for e in found)
    return next(e for e in found if e.height >= best - _TIE * size)


def _signed(function: Callable[[float], float], variable: Variable, sign: int) -> Callable[[float], float]:
    def height(x: float) -> float:
        try:
            return sign * function(x)
        except LimitError:
            raise
        except ReportError as error:
            raise ReportError(
                f"the formula has no value at `{variable.name}` = {variable.stated(x)}: "
                + error.problems[0].message,
                fix="check the formula, or narrow the range",
            ) from None

    return height


def _humps(height: Callable[[float], float], low: float, high: float, variable: Variable) -> Iterator[float]:
    span = high - low
    xs = [*(low + span * index / _SAMPLES for index in range(_SAMPLES)), high]
    ys = list(map(height, xs))
    size = max(map(abs, ys))
    for index, y in enumerate(ys):
        before, after = max(index - 1, 0), min(index + 1, _SAMPLES)
        if y < max(ys[before], ys[after]) or y - min(ys[before], ys[after]) <= 1e-14 * size:
            continue
        x, near = _climbed(height, xs[before], xs[after]), 1e-7 * span
        if not low + near < x < high - near:
            continue
        if height(x) - min(height(x - near), height(x + near)) > 0.01 * max(abs(height(x)), size):
            raise ReportError(
                f"the formula grows without limit near `{variable.name}` = {variable.stated(x)}",
                fix="narrow the range",
            )
        yield _polished(height, x, min(1e-3 * span, (x - low) / 2, (high - x) / 2), span)


def _climbed(height: Callable[[float], float], low: float, high: float) -> float:
    for _ in range(40):
        left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
        low, high = (low, right) if height(left) >= height(right) else (left, high)
    return (low + high) / 2


def _polished(height: Callable[[float], float], x: float, step: float, span: float) -> float:
    """A top is flat, so heights alone give half the digits of its place. Its slope gives the rest."""
    a, b, top, c, d = (height(x + k * step) for k in (-2, -1, 0, 1, 2))
    slope, bend = (a - 8 * b + 8 * c - d) / 12, b - 2 * top + c
    better = x - step * slope / bend if bend < 0 and abs(slope) < -bend else x
    better = round(better, 9 - math.floor(math.log10(span)))
    return better if height(better) >= top - 1e-14 * abs(top) else x
