"""A short cut for the lines that a procedure runs thousands of times: plain arithmetic on names.

It gives the step that `Execution` would, or none. Seeded tests in tests/calc/test_properties.py and
tests/library/test_replay.py hold the two together.
"""

from reportgen.base.errors import ReportError, Source
from reportgen.base.units import NO_UNIT, Unit
from reportgen.calc.evaluation.evaluate import has_branch
from reportgen.calc.evaluation.plain import Condition, Formula, Named, Notes, NotPlain, Operands, formula
from reportgen.calc.evaluation.plan import operands
from reportgen.calc.ledger import Ledger, may_be_grouped
from reportgen.calc.running.execute import keep_as_typed, set_utilisation
from reportgen.calc.running.expand import needs_expanding
from reportgen.calc.running.reading import plain_statement
from reportgen.calc.step import Conventions, Step, distinct, typed_number
from reportgen.calc.syntax.nodes import Compare, Name, Numeral, Ref, Statement, String, is_name
from reportgen.calc.working.formulas import CheckWorking, FormulaWorking, Known, formula_text


class PlainLine:
    """A formula or a check."""

    def __init__(self, statement: Statement, conventions: Conventions) -> None:
        self.statement, self._conventions = statement, conventions
        expr = statement.expr
        self.name = statement.name or formula_text(expr)
        self.unit: Unit | None = conventions.units.parse(statement.units[0]) if statement.units else None
        self.body: Formula | Condition = (formula if statement.name else Condition)(expr, conventions)
        self.operands = Operands(expr, conventions)
        self._may_skip = has_branch(expr) or not (statement.name or isinstance(expr.ungrouped(), Compare))
        self._typed = None if statement.units else typed_number(expr, conventions.units)
        # The full path watches for thousands, and notes the settings that define a project's own units.
        self.can_record = not (conventions.units.own or any(map(may_be_grouped, statement.decimals)))

    def tried(self, named: Named) -> Step:
        """Without its working, which only printing needs."""
        notes, body = Notes(named), self.body
        if isinstance(body, Condition):
            step = Step("check", self.name, None, NO_UNIT, self._conventions)
            step.passed = body.holds(notes)
        else:
            found = body.taken(notes).evaluate(notes, self.unit)
            step = Step("formula", self.name, found.value, found.unit, self._conventions)
        step.uses = tuple(notes.used)
        return step

    def worked(self, named: Named, source: Source | None) -> Step:
        notes, body = Notes(named), self.body
        if isinstance(body, Condition):
            step = self._check(body, notes, source)
        elif self._typed:
            digits, unit = self._typed
            step = Step(
                "input", self.name, float(digits) + 0.0, unit, self._conventions, source, typed=digits
            )
        else:
            step = self._formula(body, notes, source)
        if notes.has_doubts:
            raise NotPlain
        step.uses = distinct([used if used.original is None else used.original for used in notes.used])
        if notes.uses_gravity:
            step.settings = ("gravity",)
        return step

    def _known(self, named: Named) -> Known | None:
        """Where a part may go unevaluated: every name, which also finds a mistake in that part."""
        if not self._may_skip:
            return None
        steps, nodes = self.operands.steps(named), operands(self.statement.expr)
        if len(steps) != len(nodes):
            raise NotPlain
        return {node.key: step for node, step in zip(nodes, steps, strict=True)}

    def _check(self, condition: Condition, notes: Notes, source: Source | None) -> Step:
        expr, known = self.statement.expr, self._known(notes.named)
        step = Step("check", self.name, None, NO_UNIT, self._conventions, source)
        step.passed = condition.holds(notes)
        step.working = CheckWorking(expr, expr, expr, known, notes.comparisons)
        set_utilisation(step, expr, notes.comparisons)
        return step

    def _formula(self, body: Formula, notes: Notes, source: Source | None) -> Step:
        expr, known = self.statement.expr, self._known(notes.named)
        found = body.taken(notes).evaluate(notes, self.unit)
        if isinstance(expr, Name) and not self.unit and found.operands[0].recorded.scope.startswith("data."):
            raise NotPlain  # it is an input under another name
        working = FormulaWorking(expr, (), expr, found, known, notes.comparisons or ())
        step = Step(
            "formula", self.name, found.value, self.unit or found.unit, self._conventions, source, working
        )
        if isinstance(expr, Numeral):
            step.kind = "input"
        keep_as_typed(step, found, self.unit is not None)
        return step


def plain_line(text: str, ledger: Ledger) -> PlainLine | None:
    """None if the line has more than arithmetic on names, or a mistake."""
    try:
        found: PlainLine | None = ledger.plain_lines[text]
    except KeyError:
        ledger.charge_for(text)
        found = ledger.plain_lines[text] = _read(text, ledger.conventions)
    return found


def _read(text: str, conventions: Conventions) -> PlainLine | None:
    try:
        statement = plain_statement(text, conventions.units)
        if statement is None or statement.parameters or statement.others or len(statement.units) > 1:
            return None
        has_more = any(isinstance(n, Ref | String) or is_name(n, "data") for n in statement.expr.walk())
        return None if has_more or needs_expanding(statement.expr) else PlainLine(statement, conventions)
    except ReportError:
        return None


def try_quickly(text: str, named: Named, ledger: Ledger) -> Step | None:
    """The step of a line on trial."""
    if (line := plain_line(text, ledger)) is None:
        return None
    try:
        step = line.tried(named)
    except (ReportError, NotPlain):
        return None
    ledger.charge(2)
    return step


def work_quickly(text: str, named: Named, ledger: Ledger, source: Source | None) -> Step | None:
    """The step of a line that is to be recorded."""
    if (line := plain_line(text, ledger)) is None or not line.can_record:
        return None
    try:
        step = line.worked(named, source)
    except (ReportError, NotPlain):
        return None
    if ledger.chosen_by:
        step.uses = ledger.with_choices(step.uses)
    ledger.charge_for(text)
    return step
