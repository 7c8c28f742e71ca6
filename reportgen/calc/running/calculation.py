"""Names, and the lines that define them."""

from collections.abc import Iterable, Mapping, MutableMapping
from functools import partial
from typing import Any, Self, Unpack

from reportgen.base.errors import Doubt, ReportError, Source
from reportgen.base.units import Unit
from reportgen.calc import slips
from reportgen.calc.evaluation.evaluate import Evaluator
from reportgen.calc.ledger import Ledger
from reportgen.calc.names import Names
from reportgen.calc.running.execute import Execution, Meaning
from reportgen.calc.running.expand import Expander
from reportgen.calc.running.quick import try_quickly, work_quickly
from reportgen.calc.running.reading import read_statement
from reportgen.calc.slips import spellings
from reportgen.calc.step import Options, Step
from reportgen.calc.symbolic.curve import Curve
from reportgen.calc.symbolic.varying import Variable
from reportgen.calc.syntax.blocks import Line
from reportgen.calc.syntax.lexer import Vocabulary
from reportgen.calc.syntax.line import split_line
from reportgen.calc.syntax.nodes import Name, Statement
from reportgen.calc.syntax.parser import parse_expression
from reportgen.notation.symbols import symbol_doubts

_NOTHING: Mapping[str, object] = {}


class Calculation:
    """Names, and the steps that define them, in a ledger that several calculations may share."""

    def __init__(
        self, ledger: Ledger, scope: str = "", source: Source | None = None, authored: bool = False
    ) -> None:
        """The lines of an `authored` calculation were typed by a user, and are searched for slips."""
        self.ledger, self.scope, self.source, self.authored = ledger, scope, source, authored
        self.named: MutableMapping[str, Step | None] = {}
        # What `each:` blocks have worked out, by the name after `as:`.
        self.tables: dict[str, Any] = {}
        self.left_out: dict[str, Source | None] = {}
        # The steps of `each:` blocks, whose names ended with their rows.
        self.ended: set[str] = set()
        self.is_trial = False

    def trial(self) -> Self:
        """A copy to try things on; what it computes is not recorded."""
        other = object.__new__(type(self))
        other.__dict__.update(self.__dict__)
        other.named, other.tables, other.is_trial = dict(self.named), dict(self.tables), True
        return other

    def aside(self, scope: str = "") -> "Calculation":
        """A calculation with no names yet, recorded in the same ledger."""
        return Calculation(self.ledger, scope, self.source)

    def derived(self, name: str, formula: str, lent: Mapping[str, object], source: Source | None) -> Step:
        """A hidden step for a total or another value that no line of the author's works out."""
        step = self.aside().execute(f"x = {formula}", {"hidden": True}, lent, source)
        step.name = name
        return step

    def names(self, lent: Mapping[str, object] = _NOTHING, source: Source | None = None) -> Names:
        return Names(
            self.ledger,
            self.named,
            lent,
            source or self.source,
            self.scope,
            self.left_out,
            self.tables,
            self.ended,
        )

    def record(self, step: Step) -> Step:
        step.scope = step.scope or self.scope
        return step if self.is_trial else self.ledger.add(step)

    def keep(self, step: Step) -> Step:
        """Record a step and give it its name."""
        if step.kind != "check" and not step.is_decision:
            self.named[step.name] = step
            self.tables.pop(step.name, None)
        return self.record(step)

    def keep_table(self, name: str, table: Any) -> None:
        self.named.pop(name, None)
        self.tables[name] = table

    def execute(
        self,
        line: str,
        options: Options | None = None,
        lent: Mapping[str, object] = _NOTHING,
        source: Source | None = None,
    ) -> Step:
        """Run one line of the calc language. `lent` are names that a template adds."""
        if self.is_trial and not lent and (tried := try_quickly(line, self.named, self.ledger)) is not None:
            return self.keep(tried)
        return self.run(Line(line, source or self.source, options or {}, lent))[-1]

    def run(self, line: Line, decision: Step | None = None) -> list[Step]:
        """The line's step, or one for each unknown. They depend on the `decision` that led to the line."""
        try:
            steps = self._worked(line)
        except ReportError as error:
            self.spoil(line)
            raise error.at(line.source) from None
        for step in steps:
            step.uses += () if decision is None else (decision,)
            self.keep(step)
        return steps

    def test(self, line: Line) -> Step:
        """The condition of a branch, worked as a check that is not recorded."""
        return self._worked(line)[0]

    def read(self, line: Line) -> Statement:
        """The line's statement, without working it."""
        text = split_line(line.text)[0]
        self.ledger.charge_for(text)
        return read_statement(text, self._names_for(line))

    def _names_for(self, line: Line) -> Names:
        return self.names(line.lent, line.source)

    def _meaning(self, line: Line, statement: Statement, names: Names) -> Meaning | None:
        """The formula as it is to be worked, where that differs from the one that was written."""
        return None

    def warn(self, doubts: Iterable[Doubt], source: Source | None) -> None:
        self.ledger.problems.doubt(doubts, source)

    def quickly(self, text: str, options: Options, source: Source | None) -> Step | None:
        """The step of a plain statement, not yet recorded. Any other needs `run`."""
        if self.authored or type(self) is not Calculation:
            return None
        if (step := work_quickly(text, self.named, self.ledger, source or self.source)) is not None:
            step.apply(options)
            if step.symbol:
                self.warn(symbol_doubts(step.symbol), source)
        return step

    def _worked(self, line: Line) -> list[Step]:
        text, options = split_line(line.text)
        options = options | line.options
        if not line.lent and (step := self.quickly(text, options, line.source)) is not None:
            return [step]
        names = self._names_for(line)
        statement = read_statement(text, names)
        self.ledger.charge_for(text)
        if statement.decimals:
            self.ledger.guard_separators(statement.decimals, line.source)
        if self.authored:
            self.warn(spellings.in_statement(statement, names), line.source)
        meaning = self._meaning(line, statement, names)
        execution = Execution(statement, names, options.get("brief", False), meaning)
        steps = execution.run()
        if self.authored:
            self.warn(
                slips.in_working(statement, steps[-1], execution.evaluator, not line.opens), line.source
            )
        self.finish(execution, line.source)
        for step, own in zip(steps, _shared_out(options, len(steps)), strict=True):
            step.apply(own)
            if step.symbol:
                self.warn(symbol_doubts(step.symbol), line.source)
        return steps

    def finish(self, execution: Execution, source: Source | None) -> None:
        """Record the steps that a line made on its way, and say what it doubted."""
        if not self.is_trial:
            self.warn(execution.evaluator.warnings, source)
        for step in execution.asides():
            self.record(step)

    def spoil(self, line: Line) -> None:
        """Mark the names of a line that has a mistake, so that their uses report nothing more."""
        self.named.update(dict.fromkeys(line.defines))

    def leave_out(self, lines: Iterable[Line]) -> None:
        """An `if` block has ended without these lines. A name from above it keeps its value."""

    def rename(self, name: str, step: Step, **options: Unpack[Options]) -> Step:
        """Let a recorded step be known here by another name, label or symbol."""
        self.named[name] = alias = step.copy()
        alias.name, alias.original, alias.working = name, step.recorded, None
        alias.symbol = alias.clause = ""
        alias.hidden, alias.number, alias.settings, alias.marks = False, None, (), None
        alias.apply(options)
        return alias

    def curve(self, formula: str, variable: str, unit: Unit, target: Unit | None = None) -> Curve:
        """A formula as a function of one of its names, for a plot."""
        names = self.names()
        evaluator = Evaluator(self.ledger.conventions, names.resolve)
        written = parse_expression(formula, Vocabulary(self.ledger.conventions.units.own_names))
        if self.authored:
            self.ledger.problems.doubt(
                spellings.in_statement(Statement("", written, (), (variable,)), names, False)
            )
        expr = Expander(names, evaluator, [variable])(written)
        charge = partial(self.ledger.charge, 3 + len(formula) // 10)
        return Curve(expr, Variable(variable, unit, evaluator), target, charge)

    def __getitem__(self, name: str) -> Step:
        step: Step = self.names().find(Name(name))
        return step

    def __contains__(self, name: str) -> bool:
        return name in self.named


def _shared_out(options: Options, count: int) -> list[Options]:
    """A line's options for each of its unknowns. A label or symbol may have a part for each, split by `;`."""
    if count == 1:
        return [options]
    shares = [options.copy() for _ in range(count)]
    for share in shares[1:]:
        share.pop("number", None)
    for key in ("label", "symbol"):
        parts = [part.strip() for part in str(options.get(key, "")).split(";")]
        if len(parts) == count:
            for share, part in zip(shares, parts, strict=True):
                share[key] = part
    if "symbol" in options and options["symbol"].count(";") != count - 1:
        raise ReportError(f"{count} unknowns need {count} symbols", fix="give one for each, split by `;`")
    return shares
