"""One statement in, one step out."""

from dataclasses import dataclass
from typing import Any

from reportgen.base.errors import ReportError
from reportgen.base.numbers import fixed
from reportgen.base.units import ANGULAR_SPEED, NO_UNIT, Unit
from reportgen.base.values import Empty, Number, Text
from reportgen.calc.evaluation.evaluate import Evaluator, has_branch
from reportgen.calc.evaluation.plan import operands
from reportgen.calc.names import Function, Names
from reportgen.calc.running.expand import Expander, needs_expanding
from reportgen.calc.step import Equation, Kind, Step
from reportgen.calc.symbolic.algebra import Algebra
from reportgen.calc.symbolic.solve import Unknown, solve, split_call
from reportgen.calc.syntax.nodes import (
    Bound,
    Call,
    Compare,
    Expr,
    Junction,
    Name,
    Negative,
    Numeral,
    Pi,
    Product,
    Quotient,
    Ref,
    Statement,
    String,
    call,
    is_call,
    is_operand,
    literal,
)
from reportgen.calc.working.formulas import CheckWorking, FormulaWorking, Known, formula_text, in_symbols
from reportgen.notation import tree as m


@dataclass(slots=True, eq=False)
class SymbolicWorking:
    written: Expr
    known: Known
    # The equation that the formula was isolated from.
    origin: Expr | None = None

    def fields(self, step: Step) -> dict[str, Any]:
        return {"formula": formula_text(self.written)}

    def equations(self, step: Step, symbols_only: bool = False) -> list[Equation]:
        def show(expr: Expr) -> m.Math:
            return in_symbols(expr, step.conventions, self.known)

        function: Function = step.value
        if self.origin:
            return [
                _equation(self.origin, step, self.known),
                Equation(step.symbol_math(), [m.row(m.EQUALS, show(function.body))]),
            ]
        head = call(step.symbol or step.name, *map(Name, function.parameters))
        same = formula_text(self.written) == formula_text(function.body)
        return [
            Equation(
                show(head), [m.row(m.EQUALS, show(side)) for side in (self.written, function.body)[same:]]
            )
        ]


def _equation(origin: Expr, step: Step, known: Known) -> Equation:
    left, right = (in_symbols(side, step.conventions, known | {step.name: step}) for side in origin.args)
    return Equation(left, [m.row(m.EQUALS, right)])


@dataclass(slots=True, eq=False)
class IsolatedWorking:
    """An equation, then the formula that it gives for its unknown, worked as any other."""

    written: Expr
    formula: FormulaWorking

    def fields(self, step: Step) -> dict[str, Any]:
        return self.formula.fields(step) | {"formula": formula_text(self.written)}

    def equations(self, step: Step, symbols_only: bool = False) -> list[Equation]:
        return [
            _equation(self.written.args[0].ungrouped(), step, self.formula.known),
            *self.formula.equations(step, symbols_only),
        ]


class Execution:
    def __init__(self, statement: Statement, names: Names) -> None:
        self._statement, self._names = statement, names
        self._conventions = names.ledger.conventions
        self.evaluator = Evaluator(self._conventions, names.resolve)
        # The scope of the data that an input comes from.
        self._row = ""
        self._expand = Expander(names, self.evaluator)
        self._units = [self._conventions.units.parse(unit) for unit in statement.units]

    def run(self) -> Step:
        step = self._step()
        used, chosen_by = self.evaluator.used, self._names.ledger.chosen_by
        if chosen_by:
            rows = (self._row, *(other.scope for other in used.values()))
            used |= {id(key): key for row in rows if (key := chosen_by.get(row)) is not None}
        step.uses = tuple(used.values())
        step.settings = ("gravity",) if self.evaluator.uses_gravity else ()
        return step

    def _new(self, kind: Kind, value: object, unit: Unit = NO_UNIT, **fields: Any) -> Step:
        name = self._statement.name or formula_text(self._statement.expr)
        return Step(kind, name, value, unit, self._conventions, self._names.source, **fields)

    def _step(self) -> Step:
        statement, written = self._statement, self._statement.expr
        if not statement.name:
            return self._check(written)
        if statement.parameters:
            return self._function(statement.parameters, self._expand(written))
        if not self._units and (step := self._input(written)) is not None:
            return step
        if is_call(written, "solve", "isolate"):
            task = written.with_args(tuple(map(self._expand, written.args)))
            return self._solve(task) if written.name == "solve" else self._isolate(task)
        expanded = self._expand(written)
        if (
            is_call(written, "diff", "integrate")
            and len(written.args) == 2
            and isinstance(variable := written.args[1], Name)
            and variable.text not in self._names
        ):
            return self._function((variable.text,), expanded)
        return self._formula(written, expanded)

    def _input(self, expr: Expr) -> Step | None:
        sign, node = ("-", expr.args[0]) if isinstance(expr, Negative) else ("", expr)
        if isinstance(node, Numeral):
            return self._new(
                "input",
                float(sign + node.text) + 0.0,
                self._conventions.units.parse(node.unit),
                typed=sign + node.text,
            )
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
            step.source = found.source
            return step
        return None

    def _known(self, expr: Expr, skip: tuple[str, ...] = ()) -> Known:
        """Looking every name up also finds a mistake on the side of a branch that is not taken."""
        return {
            n.key: self._names.resolve(n)
            for n in operands(expr)
            if not isinstance(n, Name) or n.text not in skip
        }

    def _check(self, written: Expr) -> Step:
        condition = self._expand(written)
        known = self._known(condition)
        passed = self.evaluator.test(condition)
        comparisons = self.evaluator.comparisons
        ratios = [
            c.utilisation() for c in (comparisons[-1:] if isinstance(condition, Compare) else comparisons)
        ]
        decisive = isinstance(condition, Compare) or (
            isinstance(condition, Junction)
            and condition.word == "and"
            and all(isinstance(a, Compare) for a in condition.args)
        )
        utilisation = max((r for r in ratios if r is not None), default=None) if decisive else None
        if utilisation is not None and utilisation < 1 and not passed:
            utilisation = None
        step = self._new(
            "check", utilisation, passed=passed, working=CheckWorking(written, known, comparisons)
        )
        if utilisation is not None:
            # A failed check never shows a utilisation of 1.
            step.typed = next(
                (text for places in range(3, 13) if float(text := fixed(utilisation, places)) > 1 or passed),
                "",
            )
        return step

    def _formula(self, written: Expr, expanded: Expr) -> Step:
        known = self._known(expanded)
        expanded = self._with_turn(expanded, known)
        evaluation = self.evaluator.evaluate(expanded, self._units[0] if self._units else None)
        unit = self._units[-1] if self._units else evaluation.unit
        factors = [evaluation.unit.factor_to(other) for other in self._units[1:]]
        self.evaluator.uses_gravity |= len({u.weight for u in self._units}) > 1
        lookup = is_call(written, "lookup")
        shows_both = (
            needs_expanding(written) and expanded is not written and not lookup and not has_branch(written)
        )
        reasons = self.evaluator.comparisons if has_branch(expanded) else []
        working = FormulaWorking(
            written, shows_both, evaluation, known, reasons, tuple(self._units[:-1]), self._expand.remark
        )
        given = isinstance(written, Numeral) or (
            isinstance(written, Ref) and evaluation.operands[0].kind == "input"
        )
        kind: Kind = "lookup" if lookup else "input" if given else "formula" if evaluation.plan else "choice"
        step = self._new(
            kind, evaluation.value * factors[-1] if factors else evaluation.value, unit, working=working
        )
        if isinstance(evaluation.expr, Numeral) and not self._units:
            step.typed = evaluation.expr.text
        elif is_operand(evaluation.expr) and evaluation.operands[0].unit == unit:
            step.typed = evaluation.operands[0].typed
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
            lambda n: Bound(n.text, named[n.key]) if is_operand(n) and n.key in named else None
        )
        return self._new(
            "symbolic",
            Function(parameters, closed),
            working=SymbolicWorking(self._statement.expr, known, origin),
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
