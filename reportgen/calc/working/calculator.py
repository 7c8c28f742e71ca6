"""The calculator rule: print each operand with the digits that its line needs."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

from reportgen.base.errors import ReportError
from reportgen.base.numbers import DEFAULT_DIGITS, figures_in, in_full, same, significant
from reportgen.calc.evaluation.plan import Plan
from reportgen.calc.step import Step
from reportgen.calc.syntax.building import power_of_ten
from reportgen.calc.syntax.nodes import Expr, Negative, Numeral, Scientific, Slot

ALL_DIGITS = 17
_LONGEST_TYPED = 9


# A value at full precision, as it was printed where it was defined, and whether it is money.
# A plain tuple, since a large record makes millions.
Operand = tuple[float, str, bool]
# Each result that a line must give, and within what.
Goals = tuple[tuple[float, float], ...]


def printed_operands(steps: Iterable[Step]) -> tuple[Operand, ...]:
    return tuple([(step.value, step.shown, step.unit.is_money) for step in steps])


def slack_of(step: Step, value: float, shown: str = "") -> float:
    """The tolerance of a value that is printed at a step's precision. Money must agree to its last digit."""
    whole = step.unit.is_money and step.digits is None and step.decimals is None and abs(value) >= 1000
    return tolerance(value, shown or step.rounded(value), step.digits, 0 if whole else step.decimals)


def tolerance(value: float, shown: str, digits: int | None, decimals: int | None) -> float:
    """Just under one unit in the fourth significant figure, or in the last digit printed."""
    if decimals is not None:
        return 0.95 * 10.0**-decimals
    size = min(abs(value), abs(float(shown)))
    if size == 0:
        return 0
    place = math.floor(math.log10(size) + 1e-12) - (digits or DEFAULT_DIGITS) + 1
    return 0.95 * 10.0 ** (min(place, 0) if size < 1e6 and digits is None else place)


def slot_operands(plan: Plan, operands: Sequence[Operand]) -> list[Operand]:
    """The operands in the order and units of the plan's slots."""
    filled = []
    for index, factor in plan.slots:
        value, shown, is_money = operands[index]
        if factor != 1 or (
            len(shown) > _LONGEST_TYPED and figures_in(shown) > _LONGEST_TYPED and not is_money
        ):
            exact = same(float(shown), value) and figures_in(shown) <= _LONGEST_TYPED
            shown = significant(value * factor, figures_in(shown) if exact else DEFAULT_DIGITS)
        filled.append((value * factor, shown, is_money))
    return filled


def widened(operands: Sequence[Operand], accept: Callable[[list[float]], bool]) -> list[str]:
    """The fewest digits with which `accept` is content."""

    def good(texts: list[str]) -> bool:
        try:
            return accept(list(map(float, texts)))
        except ReportError:
            return False

    def at(operand: Operand, digits: int) -> str:
        value, shown, is_money = operand
        enough = digits <= figures_in(shown) or (same(float(shown), value) and digits < ALL_DIGITS)
        return shown if enough else (in_full if is_money else significant)(value, digits)

    texts = [shown for _, shown, _ in operands]
    if good(texts):
        return texts
    # Below this, no operand would gain a digit.
    inexact = (figures_in(shown) for value, shown, _ in operands if not same(float(shown), value))
    digits = min([*inexact, ALL_DIGITS - 1])
    while digits < ALL_DIGITS:
        digits += 1
        wider = [at(operand, digits) for operand in operands]
        if wider != texts and good(texts := wider):
            break
    for index, (_, shown, _) in enumerate(operands[:40]):
        if texts[index] != shown and good(trial := [*texts[:index], shown, *texts[index + 1 :]]):
            texts = trial
    return texts


def filled(line: Expr, numbers: Sequence[Expr]) -> Expr:
    return line.rewritten(lambda node: numbers[node.index] if isinstance(node, Slot) else None)


@lru_cache(maxsize=32768)
def needed_digits(plan: Plan, operands: tuple[Operand, ...], goals: Goals) -> tuple[str, ...]:
    """The number for each slot. Typed as printed, the line gives each goal within that goal's tolerance."""

    def accept(values: list[float]) -> bool:
        result = plan.function(*values)
        for goal, slack in goals:  # noqa: SIM110 (a loop is faster than `all`)
            if not abs(result - goal) <= slack:
                return False
        return True

    return tuple(widened(slot_operands(plan, operands), accept))


def substituted(plan: Plan, numbers: Sequence[str]) -> tuple[Expr, list[str]]:
    """The line with a field such as `{0}` for the digits of each number, and those digits.

    Its brackets depend only on the numbers' signs and powers of ten, so one pattern serves many steps.
    """
    joined = "".join(numbers)
    if "-" not in joined and "e" not in joined:
        return _pattern(plan, None), list(numbers)
    parts = [number.partition("e") for number in numbers]
    forms = tuple([(digits[0] == "-", exponent) for digits, _, exponent in parts])
    return _pattern(plan, forms), [digits.lstrip("-") for digits, _, _ in parts]


@lru_cache(maxsize=8192)
def _pattern(plan: Plan, forms: tuple[tuple[bool, str], ...] | None) -> Expr:
    fields: list[Expr] = []
    for index, (is_negative, exponent) in enumerate(forms or [(False, "")] * len(plan.slots)):
        digits = Numeral(f"{{{index}}}", math.nan)
        field = Negative(digits) if is_negative else digits
        fields.append(Scientific(field, power_of_ten(int(exponent))) if exponent else field)
    return filled(plan.line, fields)
