"""A line in numbers, for the record and the page. Each pattern is written out once, and then filled in."""

from functools import lru_cache

from reportgen.base.units import Unit, spelling
from reportgen.base.wording import Wording
from reportgen.calc.evaluation.evaluate import Evaluation
from reportgen.calc.evaluation.plan import Plan, scaled
from reportgen.calc.syntax.nodes import Expr, Negative, Numeral, Scientific
from reportgen.calc.syntax.text import to_text
from reportgen.calc.working.calculator import Goals, needed_digits, printed_operands, substituted
from reportgen.calc.working.display import Display
from reportgen.notation import tree as m


def line_as_text(evaluation: Evaluation, goals: Goals, unit: Unit) -> str:
    """It gives the result in `unit`."""
    plan = evaluation.plan
    assert plan
    pattern, digits = substituted(plan, needed_digits(plan, printed_operands(evaluation.operands), goals))
    return _text_of(pattern, plan.unit, unit).format(*digits)


@lru_cache(maxsize=8192)
def _text_of(pattern: Expr, given: Unit, asked: Unit) -> str:
    return to_text(scaled(pattern, given.factor_to(asked)), spelling)


def line_as_math(evaluation: Evaluation, goals: Goals, words: Wording) -> m.Math | None:
    """None for text, and for a lone number, which the result repeats."""
    if (plan := evaluation.plan) is None:
        return None
    return _math(plan, needed_digits(plan, printed_operands(evaluation.operands), goals), words)


@lru_cache(maxsize=16384)
def _math(plan: Plan, numbers: tuple[str, ...], words: Wording) -> m.Math | None:
    pattern, digits = substituted(plan, numbers)

    def fill(node: m.Math) -> m.Math:
        if isinstance(node, m.Num):
            return m.number(digits[int(node.digits[1:-1])]) if node.digits[0] == "{" else node
        return m.mapped(node, fill) if _has_field(node) else node

    shown = _math_of(pattern, words)
    return shown and fill(shown)


@lru_cache(maxsize=8192)
def _math_of(pattern: Expr, words: Wording) -> m.Math | None:
    line = pattern.ungrouped()
    line = line.left if isinstance(line, Scientific) else line
    is_lone = isinstance(line.inner if isinstance(line, Negative) else line, Numeral)
    return None if is_lone else Display(words)(pattern)


@lru_cache(maxsize=m.NODES)
def _has_field(node: m.Math) -> bool:
    return node.digits[0] == "{" if isinstance(node, m.Num) else any(map(_has_field, m.children(node)))
