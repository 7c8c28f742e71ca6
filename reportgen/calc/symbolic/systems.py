"""`a, b = solve(equation; equation; conditions)`: the one set of values that meets them all."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError
from reportgen.base.units import Dimension, Unit
from reportgen.calc.evaluation.dimensions import Dimensions
from reportgen.calc.evaluation.evaluate import Evaluator, has_branch
from reportgen.calc.symbolic.roots import or_nan
from reportgen.calc.symbolic.solutions import exact_solutions, searched_solutions
from reportgen.calc.symbolic.solve import bounds_of, likely_units
from reportgen.calc.symbolic.varying import Charge, Variable, Varying, assuming
from reportgen.calc.syntax.building import without_vanishing
from reportgen.calc.syntax.nodes import Call, Compare, Expr, is_name
from reportgen.calc.syntax.text import to_text

_MOST_UNIT_TRIALS = 20_000


@dataclass(frozen=True, slots=True)
class Solution:
    variables: list[Variable]
    values: list[float]
    # Each equation with the side of its branches that holds at the solution.
    equations: list[Varying]
    conditions: tuple[Expr, ...]


def solve_system(
    names: tuple[str, ...], task: Call, units: Sequence[Unit], evaluator: Evaluator, charge: Charge
) -> Solution:
    equations, conditions = _sorted_out(names, task)
    units = units or _units_for(names, equations, conditions, evaluator, charge)
    variables = [Variable(name, unit, evaluator) for name, unit in zip(names, units, strict=True)]
    system = _System(equations, variables, charge)
    found = None if any(map(has_branch, equations)) else exact_solutions(system.at([]), len(names), charge)
    searched = found is None
    if found is None:
        found = searched_solutions(system.residuals, [bounds_of(v, conditions, names) for v in variables])
    found = [values for values in found if system.is_defined(values)]
    kept = [values for values in found if all(map(assuming(variables, values).test, conditions))]
    if len(kept) != 1:
        raise _not_one(variables, kept, found, searched)
    final = assuming(variables, kept[0])
    for equation in equations:
        final.steps(final.decided(equation))
    for condition in conditions:
        final.test(condition)
    evaluator.absorb(final)
    return Solution(variables, [value + 0.0 for value in kept[0]], system.at(kept[0]), conditions)


def _sorted_out(names: tuple[str, ...], task: Call) -> tuple[list[Expr], tuple[Expr, ...]]:
    """The equations, and the conditions."""
    equations: list[Expr] = []
    conditions = []
    for part in (arg.ungrouped() for arg in task.args):
        if isinstance(part, Compare) and set(part.relations) == {"="}:
            equations += [Compare(pair, ("=",)) for pair in pairwise(part.args)]
        else:
            conditions.append(part)
    counted = f"{len(equations)} equation(s) for {len(names)} unknowns"
    if len(equations) < len(names):
        raise ReportError(f"{counted} have more than one solution", fix="give one equation for each unknown")
    if len(equations) > len(names):
        raise ReportError(f"there are {counted}", fix="solve with one for each, and `check` the others")
    if len(names) > limits.UNKNOWNS:
        raise LimitError(f"there are more than {limits.UNKNOWNS} unknowns", fix="solve it in parts")
    for name in names:
        if not any(equation.mentions(name) for equation in equations):
            raise ReportError(f"no equation holds `{name}`", fix="name the unknowns as the equations do")
    for equation in equations:
        if not equation.mentions(*names):
            raise ReportError(f"`{to_text(equation)}` holds no unknown", fix="move it to a `check`")
    return equations, tuple(conditions)


class _System:
    def __init__(self, equations: list[Expr], variables: list[Variable], charge: Charge) -> None:
        self._equations, self._variables, self._charge = equations, variables, charge
        self._forms: dict[object, Varying] = {}

    def at(self, values: Sequence[float]) -> list[Varying]:
        return [self._form(equation, values) for equation in self._equations]

    def _form(self, equation: Expr, values: Sequence[float]) -> Varying:
        key: object = equation
        if has_branch(equation):
            self._charge(10)
            equation = without_vanishing(assuming(self._variables, values).decided(equation))
            key = to_text(equation)
        if key not in self._forms:
            self._forms[key] = Varying(equation, self._variables, self._charge)
        return self._forms[key]

    def residuals(self, values: Sequence[float]) -> list[float]:
        return [equation(*values) for equation in self.at(values)]

    def is_defined(self, values: Sequence[float]) -> bool:
        return not math.isnan(or_nan(lambda _: sum(self.residuals(values)), 0))


def _not_one(
    variables: list[Variable], kept: list[list[float]], found: list[list[float]], searched: bool
) -> ReportError:
    listed = "; ".join(
        ", ".join(f"{v.name} = {v.stated(value)}" for v, value in zip(variables, values, strict=True))
        for values in sorted(kept or found)[:4]
    )
    bounded = f"as in `; 0 < {variables[0].name} < limit`"
    if kept:
        return ReportError(
            f"the equations have more than one solution: {listed}", fix=f"add a condition, {bounded}"
        )
    outside = f" that meets the conditions; they have {listed}" if found else ""
    if searched and not found:
        return ReportError(
            "no solution of the equations was found", fix=f"check them, or give bounds, {bounded}"
        )
    return ReportError(f"the equations have no solution{outside}", fix="check them and their conditions")


def _units_for(
    names: tuple[str, ...],
    equations: list[Expr],
    conditions: tuple[Expr, ...],
    evaluator: Evaluator,
    charge: Charge,
) -> list[Unit]:
    """The first likely units in which all equations and bounds are consistent."""
    choices = []
    for name in names:
        by_dimension: dict[Dimension, Unit] = {}
        for unit in likely_units(name, names, equations, conditions, evaluator):
            by_dimension.setdefault(unit.dimension, unit)
        choices.append(list(by_dimension.values()))
    comparisons = [n for part in (*equations, *conditions) for n in part.walk() if isinstance(n, Compare)]
    chosen: dict[str, Unit] = {}
    dimensions = Dimensions(
        evaluator.conventions.units,
        lambda leaf: chosen[leaf.text] if is_name(leaf, *names) else evaluator.resolve(leaf).unit,
        lambda exponent: evaluator.measure(exponent)[0],
    )
    errors: list[ReportError] = []

    def extend(lenient: bool) -> bool:
        if len(chosen) == len(names):
            return True
        name, later = names[len(chosen)], names[len(chosen) + 1 :]
        due = [node for node in comparisons if node.mentions(name) and not node.mentions(*later)]
        for unit in choices[len(chosen)]:
            charge(5)
            chosen[name] = unit
            try:
                for node in due:
                    dimensions.took_radians = False
                    dimensions.common(node.args, "equate")
                    if dimensions.took_radians and not lenient:
                        raise ReportError("another unit may suit without an angle standing for its radians")
            except LimitError:
                raise
            except ReportError as error:
                errors.append(error)
            else:
                if extend(lenient):
                    return True
            del chosen[name]
            if len(errors) > _MOST_UNIT_TRIALS:
                break
        return False

    if not (extend(lenient=False) or extend(lenient=True)):
        raise ReportError(
            f"no units of {', '.join(f'`{name}`' for name in names)} were found that suit the equations",
            fix="state them, as in `-> kN` for all or `-> kN; kNm` for each",
        )
    return list(chosen.values())
