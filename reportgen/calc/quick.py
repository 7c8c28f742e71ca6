"""A short cut for the trial lines that a search or an iteration runs thousands of times.

It evaluates the same plan as the full path, and leaves out only what printing needs.
"""

from collections.abc import Mapping
from functools import lru_cache

from reportgen.base.errors import ReportError
from reportgen.base.units import Unit, Units
from reportgen.calc.evaluate import has_branch
from reportgen.calc.expand import needs_expanding
from reportgen.calc.ledger import Ledger
from reportgen.calc.parser import parse_statement
from reportgen.calc.plan import NeedsValues, operands, plan
from reportgen.calc.step import Step
from reportgen.calc.syntax import Expr


@lru_cache(maxsize=4096)
def _plain_formula(line: str, units: Units) -> tuple[str, Expr, tuple[str, ...], Unit | None] | None:
    statement = parse_statement(line)
    expr, parts = statement.expr, operands(statement.expr)
    if not statement.name or statement.parameters or len(statement.units) > 1 or expr.is_operand:
        return None
    if has_branch(expr) or needs_expanding(expr) or any(part.kind != "name" for part in parts):
        return None
    target = units.parse(statement.units[0]) if statement.units else None
    return statement.name, expr, tuple(part.text for part in parts), target


def try_quickly(line: str, named: Mapping[str, Step | None], ledger: Ledger) -> Step | None:
    """None for any line but a plain formula that evaluates, so that the full path handles or explains it."""
    conventions = ledger.conventions
    try:
        if (formula := _plain_formula(line, conventions.units)) is None:
            return None
        name, expr, names, target = formula
        steps = [step for key in names if (step := named.get(key)) is not None and type(step.value) is float]
        if len(steps) < len(names):
            return None
        planned = plan(expr, tuple([step.unit for step in steps]), target, conventions.units, (), "", False)
        value = planned.function(*[steps[index].value * factor for index, factor in planned.slots])
    except (ReportError, NeedsValues):
        return None
    ledger.charge(2)
    uses = tuple([step.recorded for step in steps])
    return Step("formula", name, float(value) + 0.0, planned.unit, conventions, uses=uses)
