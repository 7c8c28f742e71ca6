"""Lines that are legal and almost surely not what their author meant.

Each module finds one kind. A slip keeps its value and gets a warning with the fix; only one that no
author can have meant is an error. None may fire on correct input: users learn to ignore such warnings.
"""

from collections.abc import Iterator

from reportgen.base.errors import Doubt
from reportgen.calc.evaluation.evaluate import Evaluator
from reportgen.calc.slips import comparisons, conversions, frequencies, results, spellings
from reportgen.calc.slips.factors import evaluation_of
from reportgen.calc.step import Step
from reportgen.calc.syntax.nodes import Statement


def in_working(statement: Statement, step: Step, evaluator: Evaluator, is_step: bool) -> Iterator[Doubt]:
    """What is doubtful in a line once it has been worked. The condition of an `if` is no step."""
    if evaluation := evaluation_of(step):
        asked = bool(statement.units)
        yield from conversions.repeated(evaluation, asked, evaluator)
        yield from frequencies.in_formula(evaluation, asked)
        yield from comparisons.bare_beside_percent(evaluation)
        yield from results.angle_as_factor(evaluation)
        yield from results.unlike_counts(evaluation, evaluator.conventions.units)
        yield from spellings.powers_of_lengths(evaluation, evaluator)
        if not asked:
            yield from results.unasked_unit(statement, evaluation, evaluator)
    for comparison in evaluator.comparisons:
        for side in comparison.sides:
            yield from conversions.repeated(side, False, evaluator)
        yield from frequencies.in_comparison(comparison)
        yield from comparisons.bare_against_percent(comparison)
    if step.passed and is_step:
        yield from comparisons.negative_demands(evaluator.comparisons)
