"""The calculator rule: print each operand with the digits that its line needs."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from reportgen.base.errors import ReportError
from reportgen.base.numbers import DEFAULT_DIGITS, figures_in, in_full, same, significant
from reportgen.calc.evaluation.plan import Plan
from reportgen.calc.step import Step
from reportgen.calc.syntax.building import printed_number
from reportgen.calc.syntax.nodes import Expr, Slot

ALL_DIGITS = 17
_LONGEST_TYPED = 9


class Operand(NamedTuple):
    """At full precision, and as it was printed where it was defined."""

    value: float
    shown: str
    is_money: bool = False

    def with_digits(self, digits: int) -> str:
        return (in_full if self.is_money else significant)(self.value, digits)


def printed_operands(steps: Iterable[Step]) -> tuple[Operand, ...]:
    return tuple(Operand(step.value, step.shown, step.unit.is_money) for step in steps)


def slack_of(step: Step, value: float) -> float:
    """The tolerance of a value that is printed at a step's precision. Money must agree to its last digit."""
    shown = step.rounded(value)
    whole = step.unit.is_money and step.digits is None and step.decimals is None and abs(value) >= 1000
    return tolerance(value, shown, step.digits, 0 if whole else step.decimals)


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
        if factor != 1 or (figures_in(shown) > _LONGEST_TYPED and not is_money):
            exact = same(float(shown), value) and figures_in(shown) <= _LONGEST_TYPED
            shown = significant(value * factor, figures_in(shown) if exact else DEFAULT_DIGITS)
        filled.append(Operand(value * factor, shown, is_money))
    return filled


def widened(operands: Sequence[Operand], accept: Callable[[list[float]], bool]) -> list[str]:
    """The fewest digits with which `accept` is content."""

    def good(texts: list[str]) -> bool:
        try:
            return accept([float(text) for text in texts])
        except ReportError:
            return False

    def at(operand: Operand, digits: int) -> str:
        value, shown, _ = operand
        enough = digits <= figures_in(shown) or (same(float(shown), value) and digits < ALL_DIGITS)
        return shown if enough else operand.with_digits(digits)

    texts = [operand.shown for operand in operands]
    digits = min(map(figures_in, texts), default=ALL_DIGITS)
    if good(texts):
        return texts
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
def substituted(plan: Plan, operands: tuple[Operand, ...], goals: tuple[tuple[float, float], ...]) -> Expr:
    """The line in numbers. Typed as printed, it gives each goal within that goal's tolerance."""

    def accept(values: list[float]) -> bool:
        result = plan.function(*values)
        return all(abs(result - goal) <= slack for goal, slack in goals)

    return filled(
        plan.line, [printed_number(text) for text in widened(slot_operands(plan, operands), accept)]
    )
