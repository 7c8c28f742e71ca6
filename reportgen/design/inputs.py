"""A procedure's numeric inputs, and the check of their dimension and sign."""

from dataclasses import dataclass, replace
from typing import Literal

from reportgen.base.errors import ReportError
from reportgen.base.units import NO_UNIT, describe
from reportgen.calc.step import Step
from reportgen.data import why_not_a_number


@dataclass(frozen=True, slots=True)
class Input:
    """`keys` may hold it, and those after `|` stand in if no source has any. `unit` gives its dimension."""

    name: str
    keys: str
    unit: str
    label: str
    default: str | None = None
    optional: bool = False
    sign: Literal["positive", "not negative", "any"] = "positive"
    minor: bool = False


def checked(step: Step, wanted: Input) -> Step:
    """The step, if it has the dimension and sign that are wanted."""
    units, key = step.conventions.units, wanted.keys.split()[0]
    unit = units.parse(wanted.unit)
    where = f"`{step.name if step.recorded.scope.startswith('data.') else key}`"
    if row := step.recorded.scope.partition("/")[2] if step.recorded.scope.startswith("data.") else "":
        where = f"column {where} of row `{row}`"
    if not step.is_number:
        raise ReportError(
            f"{where} is `{step.shown}`, not a number", step.source, why_not_a_number(step.shown, units)
        )
    if step.unit == NO_UNIT and (wanted.unit == "g" or (step.value == 0 and unit.name)):
        step = replace(step, unit=unit, original=step.recorded)
    if step.unit.dimension != unit.dimension:
        fix = (
            f"give it in {unit.name} or a like unit, as in `{key} "
            f"({unit.name})` or `{step.shown} {unit.name}`"
            if unit.name
            else "remove its unit"
        )
        raise ReportError(
            f"{where} must be {describe(unit.dimension)}, but is {step.shown} {step.unit.name}".strip(),
            step.source,
            fix,
        )
    if (wanted.sign == "positive" and step.value <= 0) or (wanted.sign == "not negative" and step.value < 0):
        raise ReportError(
            f"{where} must be {'above zero' if wanted.sign == 'positive' else 'zero or more'}, but is {step}",
            step.source,
            "check its sign",
        )
    return step
