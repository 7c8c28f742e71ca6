"""A result whose unit nobody asked for, and that no engineer would want."""

from collections.abc import Iterator

from reportgen.base.errors import Doubt
from reportgen.base.units import Dimension, Units, is_ordinary
from reportgen.calc.evaluation.evaluate import Evaluation, Evaluator
from reportgen.calc.slips.factors import factors, step_of
from reportgen.calc.slips.spellings import fractions_before_units
from reportgen.calc.syntax.nodes import Statement, Sum, is_operand


def unasked_unit(statement: Statement, evaluation: Evaluation, evaluator: Evaluator) -> Iterator[Doubt]:
    unit = evaluation.unit
    # An operand in the same unit was asked for, or has had its own warning.
    if any(step.unit.dimension == unit.dimension for step in evaluation.operands):
        return
    if fractions := list(fractions_before_units(evaluation.expr, evaluator)):
        yield from fractions
    elif not is_ordinary(unit.dimension):
        fix = "" if unit.is_money else evaluator.mender().bare_operand(evaluation.expr, None)
        if fix or not _is_intermediate(unit.dimension):
            fix = fix or _likely_cause(evaluation)
            yield Doubt(
                f"`{statement.name}` comes out in {unit.name}, which is hardly what was meant",
                f"{fix}; if the unit is right, end the line with `-> {unit.name}`",
            )


def unlike_counts(evaluation: Evaluation, units: Units) -> Iterator[Doubt]:
    """All counts are plain numbers, so nothing else stops man-days at a price for each lot."""
    if not units.own:
        return  # there is only `buah`
    counted = [units.counts_in(step.unit) for step in evaluation.operands]
    above, below = (
        {name for counts in counted for name in counts if sign * counts[name] > 0} for sign in (1, -1)
    )
    names = [*sorted(above - below)[:1], *sorted(below - above)[:1]]
    if len(names) < 2 and isinstance(evaluation.expr, Sum) and all(map(is_operand, evaluation.expr.args)):
        names = sorted(above)[:2]
    if len(names) == 2:
        yield Doubt(
            f"`{names[0]}` and `{names[1]}` count different things, and are taken for each other here",
            f"correct one of the units, or multiply by their ratio, as in `1 {names[1]}/{names[0]}`",
        )


def angle_as_factor(evaluation: Evaluation) -> Iterator[Doubt]:
    """An angle that multiplies a force or a strength, as when `phi` was defined again for the soil."""
    unit = evaluation.unit
    if not unit.dimension[1] or not any(step.unit.name == "deg" for step in evaluation.operands):
        return
    steps = [step_of(node, evaluation) for node, _ in factors(evaluation.expr) if is_operand(node)]
    angles = [step for step in steps if step.unit.dimension[3]]
    if len(angles) == 1 and angles[0].name and any(step.unit.dimension == unit.dimension for step in steps):
        name = angles[0].name
        yield Doubt(
            f"`{name}` is an angle ({angles[0].shown} {angles[0].unit.name}), and multiplies here in radians",
            f"is it the `{name}` that you mean? `{name}[deg]` and `{name}[rad]` are its bare numbers",
        )


def _is_intermediate(dimension: Dimension) -> bool:
    """Flexibilities, squares under a root to come, and the integrals of virtual work."""
    length, force, time = dimension[:3]
    if time:
        return is_ordinary(tuple(power / 2 for power in dimension))
    return (
        (force == -1 and -2 <= length <= 2)
        or (force == 2 and length >= 0)
        or (abs(force) == 2 and length % 2 == 0)
    )


def _likely_cause(evaluation: Evaluation) -> str:
    units = [step.unit for step in evaluation.operands]
    if any(unit.has("kg", "ton") and unit.weight for unit in units) and evaluation.unit.dimension[2] == -2:
        return "`kg` and `ton` are weights already, so do not multiply them by gravity"
    if evaluation.unit.is_money:
        return "a price needs the unit that it is for, as in `Rp/m3`, and that must be the quantity's"
    return "check the operands' units and the brackets: `a/b*c` is `(a/b)*c`, not `a/(b*c)`"
