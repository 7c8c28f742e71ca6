"""One statement in, one step out."""

from dataclasses import replace
from typing import Any, NamedTuple

from reportgen.base.errors import ReportError
from reportgen.base.numbers import fixed
from reportgen.base.units import ANGULAR_SPEED, NO_UNIT, Unit
from reportgen.base.values import Empty, Number, Text
from reportgen.calc.evaluation.evaluate import Comparison, Evaluation, Evaluator, has_branch
from reportgen.calc.evaluation.plan import operands
from reportgen.calc.names import Function, Names
from reportgen.calc.running.expand import Expander, needs_expanding
from reportgen.calc.step import Kind, Step, typed_number
from reportgen.calc.symbolic.algebra import Algebra
from reportgen.calc.symbolic.solve import Unknown, solve, split_call
from reportgen.calc.symbolic.systems import solve_system
from reportgen.calc.syntax.building import literal
from reportgen.calc.syntax.functions import OF_A_VARIABLE
from reportgen.calc.syntax.nodes import (
    Bound,
    Call,
    Compare,
    Expr,
    Junction,
    Leaf,
    Name,
    Numeral,
    Pi,
    Product,
    Quotient,
    Ref,
    Statement,
    String,
    Use,
    is_call,
    is_name,
    is_operand,
)
from reportgen.calc.syntax.text import to_text
from reportgen.calc.working.equations import System, SystemWorking
from reportgen.calc.working.formulas import CheckWorking, FormulaWorking, Known, formula_text
from reportgen.calc.working.symbolic import IsolatedWorking, SymbolicWorking


class Meaning(NamedTuple):
    """A formula as it is to be worked, and the `general` form to show first where this row's is special."""

    expr: Expr
    general: Expr | None = None


def set_utilisation(check: Step, condition: Expr, comparisons: list[Comparison]) -> None:
    """A check has one if it is a comparison, or several that must all hold."""
    if isinstance(condition, Compare):
        utilisation = comparisons[-1].utilisation()
    elif (
        isinstance(condition, Junction)
        and condition.word == "and"
        and all(isinstance(part, Compare) for part in condition.args)
    ):
        ratios = (comparison.utilisation() for comparison in comparisons)
        utilisation = max((ratio for ratio in ratios if ratio is not None), default=None)
    else:
        return
    if utilisation is None or (utilisation < 1 and not check.passed):
        return
    check.value = utilisation
    # A failed check never shows a utilisation of 1.
    for places in range(3, 13):
        if float(text := fixed(utilisation, places)) > 1 or check.passed:
            check.typed = text
            return


def keep_as_typed(step: Step, evaluation: Evaluation, has_unit: bool) -> None:
    """A formula that comes down to one value prints with that value's digits."""
    expr = evaluation.expr
    if not isinstance(expr, Leaf):
        return
    if isinstance(expr, Numeral) and not has_unit:
        step.typed = expr.text
    elif is_operand(expr) and evaluation.operands[0].unit == step.unit:
        step.typed, step.as_text = evaluation.operands[0].typed, evaluation.operands[0].as_text


class Execution:
    def __init__(
        self, statement: Statement, names: Names, brief: bool = False, meaning: Meaning | None = None
    ) -> None:
        self._statement, self._names = statement, names
        self._meant, self._general = meaning or Meaning(statement.expr)
        self._conventions = names.ledger.conventions
        self.evaluator = Evaluator(self._conventions, names.resolve)
        # The scope of the data that an input comes from.
        self._row = ""
        solves = is_call(statement.expr, "solve", "isolate")
        self._expand = Expander(
            names, self.evaluator, statement.names if solves else statement.parameters, brief
        )
        asked = statement.units[-1].split(";") if statement.others and statement.units else statement.units
        self._units = [self._conventions.units.parse(unit) for unit in asked]

    def run(self) -> list[Step]:
        """The line's step, or one for each unknown of a system."""
        steps = self._system() if self._statement.others else [self._step()]
        uses = self._names.ledger.with_choices(tuple(self.evaluator.used.values()), self._row)
        for step in steps:
            step.uses = uses
            step.settings = ("gravity",) * self.evaluator.uses_gravity + self._own_units(step)
        return steps

    def _own_units(self, step: Step) -> tuple[str, ...]:
        """The settings that define the units which a step meets."""
        units = self._conventions.units
        if not units.own:
            return ()
        written = (units.parse(getattr(node, "unit", "")) for node in self._meant.walk())
        met = [step.unit, *written, *(used.unit for used in step.uses)]
        return tuple(f"units.{name}" for name, _, _ in units.own if any(unit.has(name) for unit in met))

    def asides(self) -> list[Step]:
        """The steps that were made on the way and that the line went on to use."""
        if not self._expand.asides:
            return []
        needed, found = set(self.evaluator.used), []
        for step in reversed(self._expand.asides):
            if id(step) in needed:
                needed.update(map(id, step.uses))
                found.append(step)
        return found[::-1]

    def _written(self) -> Expr:
        """The formula for the page, on which the author's own `count(x)` must not look like ours."""

        def own(node: Expr) -> Expr | None:
            if isinstance(node, Call) and self._names.hides(node.name):
                return Use(tuple(arg.rewritten(own) for arg in node.args), node.name)
            return None

        expr = self._statement.expr
        return expr.rewritten(own) if needs_expanding(expr) else expr

    def _new(self, kind: Kind, value: object, unit: Unit = NO_UNIT, **fields: Any) -> Step:
        name = self._statement.name or formula_text(self._statement.expr)
        return Step(kind, name, value, unit, self._conventions, self._names.source, **fields)

    def _step(self) -> Step:
        statement, meant = self._statement, self._meant
        if not statement.name:
            return self._check()
        if statement.parameters:
            return self._function(statement.parameters, self._expand(meant))
        if not self._units and (step := self._input(statement.expr)) is not None:
            return step
        if is_call(meant, "solve", "isolate"):
            return self._solve(self._task()) if meant.name == "solve" else self._isolate(self._task())
        expanded = self._expand(meant)
        if is_call(meant, "diff", "integrate") and len(meant.args) == 2:
            variable = to_text(meant.args[1])
            if variable not in self._names:
                return self._function((variable,), expanded)
        general = () if self._general is None or has_branch(meant) else (self._general,)
        return self._formula(self._written(), expanded, (*general, *self._stages(expanded)))

    def _task(self) -> Call:
        assert isinstance(self._meant, Call)
        return self._meant.with_args(tuple(map(self._expand, self._meant.args)))

    def _stages(self, expanded: Expr) -> tuple[Expr, ...]:
        """What is shown before the formula as it was written out."""
        meant = self._meant
        if expanded is meant or is_call(meant, "lookup") or has_branch(meant):
            return ()
        written = self._written() if meant is self._statement.expr else meant
        return (written, meant.rewritten(self._expand.stages.get)) if self._expand.stages else (written,)

    def _input(self, expr: Expr) -> Step | None:
        if typed := typed_number(expr, self._conventions.units):
            return self._new("input", float(typed[0]) + 0.0, typed[1], typed=typed[0])
        if isinstance(expr, String):
            return self._new("choice", expr.text)
        if not isinstance(expr, Ref | Name):
            return None
        found = self._names.find(expr)
        if isinstance(found, Number | Text | Empty):
            self._row = found.origin.scope
            return self._names.ledger.input_from(found, self._statement.name)
        if isinstance(found, str | int | float):
            return self._names.ledger.input_of(self._statement.name, found, self._names.source, "")
        if isinstance(found, Step) and found.recorded.scope.startswith("data."):
            self.evaluator.steps(expr)
            step = self._new("input", found.value, found.unit, typed=found.typed)
            step.source, step.as_text = found.source, found.as_text
            return step
        return None

    def _known(self, expr: Expr, skip: tuple[str, ...] = ()) -> Known:
        """Looking every name up also finds a mistake on the side of a branch that is not taken."""
        known = {}
        for node in operands(expr):
            if is_name(node, *skip):
                continue
            # An empty cell is a mistake only on the side that is taken.
            if not (has_branch(expr) and isinstance(node, Name | Ref) and self._names.is_empty(node)):
                known[node.key] = self._names.resolve(node)
        return known

    def _with_symbols(self, known: Known) -> Known:
        """With the names that stand only in the formula as it was written, for their symbols."""
        if not needs_expanding(self._meant):
            return known
        names = {node.text for node in operands(self._meant) if isinstance(node, Name)}
        steps = ((name, self._names.steps.get(name)) for name in names - self._statement.variables)
        own: Known = {name: step for name, step in steps if step is not None and step.symbol}
        return own | self._expand.symbols | known

    def _check(self) -> Step:
        condition = self._expand(self._meant)
        known = self._with_symbols(self._known(condition))
        passed = self.evaluator.test(condition)
        comparisons = self.evaluator.comparisons
        shown = self._written() if self._meant is self._statement.expr else self._meant
        working = CheckWorking(self._statement.expr, shown, condition, known, comparisons, self._found())
        step = self._new("check", None, passed=passed, working=working)
        set_utilisation(step, condition, comparisons)
        return step

    def _found(self) -> tuple[Step, ...]:
        """The asides that have something to say on the page. A line that gives a place need not repeat it."""
        if is_call(self._meant, "argmax", "argmin"):
            return ()
        return tuple(step for step in self.asides() if step.kind == "solve")

    def _formula(self, written: Expr, expanded: Expr, stages: tuple[Expr, ...] = ()) -> Step:
        known = self._with_symbols(self._known(expanded))
        expanded = self._with_turn(expanded, known)
        evaluation = self.evaluator.evaluate(expanded, self._units[0] if self._units else None)
        unit = self._units[-1] if self._units else evaluation.unit
        factors = [evaluation.unit.factor_to(other) for other in self._units[1:]]
        self.evaluator.uses_gravity |= len({u.weight for u in self._units}) > 1
        lookup = is_call(written, "lookup")
        reasons = self.evaluator.comparisons if has_branch(expanded) else []
        working = FormulaWorking(
            written, stages, expanded, evaluation, known, reasons, tuple(self._units[:-1])
        )
        working.remark, working.found = self._expand.remark, self._found()
        working.over_rows = self._expand.has_rows and (bool(stages) or not has_branch(written))
        given = isinstance(written, Numeral) or (
            isinstance(written, Ref) and evaluation.operands[0].kind == "input"
        )
        kind: Kind = "lookup" if lookup else "input" if given else "formula" if evaluation.plan else "choice"
        step = self._new(
            kind, evaluation.value * factors[-1] if factors else evaluation.value, unit, working=working
        )
        keep_as_typed(step, evaluation, bool(self._units))
        return step

    def _with_turn(self, expr: Expr, known: Known) -> Expr:
        """Unlike Hz, rpm can only count whole turns, so a lone value converts to and from rad/s."""
        if not (self._units and is_operand(expr) and expr.key in known):
            return expr
        given, asked = known[expr.key].unit, self._units[0]
        if given.name == "rpm" and asked.dimension == ANGULAR_SPEED:
            return Product(Product(literal("2"), Pi()), expr)
        if asked.name == "rpm" and given.dimension == ANGULAR_SPEED:
            return Quotient(expr, Product(literal("2"), Pi()))
        return expr

    def _function(self, parameters: tuple[str, ...], body: Expr, origin: Expr | None = None) -> Step:
        known = self._known(body, parameters)
        named = {key: step for key, step in known.items() if step.name}
        self.evaluator.used |= {id(step.recorded): step.recorded for step in named.values()}
        closed = body.rewritten(
            lambda n: Bound(n.text, named[n.key]) if isinstance(n, Name | Ref) and n.key in named else None
        )
        # A derivative or an integral is always written out, or the line would say nothing.
        is_calculus = any(is_call(node, *OF_A_VARIABLE) for node in self._meant.walk())
        return self._new(
            "symbolic",
            Function(parameters, closed),
            working=SymbolicWorking(self._written(), known, origin, is_calculus),
            brief=self._expand.has_brief,
        )

    def _solve(self, task: Call) -> Step:
        name = self._statement.name
        self._known(task, (name,))
        root, unit, working = solve(
            name,
            self._statement.expr,
            task,
            self._units[-1] if self._units else None,
            self.evaluator,
            self._names.ledger.charge,
        )
        return self._new("solve", root, unit, working=working)

    def _system(self) -> list[Step]:
        names, task = self._statement.names, self._task()
        if len(self._units) not in (0, 1, len(names)):
            raise ReportError(
                f"`->` has {len(self._units)} units for {len(names)} unknowns",
                fix="give one for all, or one for each, split by `;`",
            )
        known = self._known(task, names)
        units = self._units * len(names) if len(self._units) == 1 else self._units
        solution = solve_system(names, task, units, self.evaluator, self._names.ledger.charge)
        system = System(self._statement.expr, solution, known)
        for variable, value in zip(solution.variables, solution.values, strict=True):
            step = self._new("solve", value, variable.unit, working=SystemWorking(system))
            system.steps.append(replace(step, name=variable.name))
        return system.steps

    def _isolate(self, task: Call) -> Step:
        name = self._statement.name
        equation, conditions = split_call(name, task)
        answers = Algebra(equation, name, self._names.ledger.charge).isolated()
        free = tuple(
            n.text
            for n in operands(equation)
            if isinstance(n, Name) and n.text != name and n.text not in self._names
        )
        if not answers or (free and len(answers) > 1):
            reason = f"has {len(answers)} formulas for" if answers else "cannot be rearranged for"
            raise ReportError(
                f"the equation {reason} `{name}`",
                fix="define its other names and add a condition, or use `solve`",
            )
        if free:
            return self._function(free, answers[0], equation)
        trials = []
        for answer in answers:
            try:
                trials.append(
                    (answer, self.evaluator.evaluate(answer, self._units[0] if self._units else None))
                )
            except ReportError:
                if answer is answers[-1] and not trials:
                    raise
        unknown = Unknown(name, trials[0][1].unit, self.evaluator)
        values = {found.value * found.unit.factor_to(unknown.unit): answer for answer, found in trials}
        answer = values[unknown.only([x for x in values if unknown.meets(x, conditions)], list(values))]
        step = self._formula(answer, answer)
        assert isinstance(step.working, FormulaWorking)
        step.kind, step.working = "solve", IsolatedWorking(self._statement.expr, step.working)
        return step
