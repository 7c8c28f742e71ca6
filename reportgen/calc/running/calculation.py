"""Names, and the lines that define them."""

import copy
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any, Self, Unpack

from reportgen.base.errors import ReportError, Source
from reportgen.base.units import Unit
from reportgen.calc import slips
from reportgen.calc.evaluation.evaluate import Evaluator
from reportgen.calc.ledger import Ledger
from reportgen.calc.names import Names
from reportgen.calc.running.execute import Execution
from reportgen.calc.running.expand import Expander
from reportgen.calc.running.quick import try_quickly
from reportgen.calc.running.reading import read_statement
from reportgen.calc.slips import spellings
from reportgen.calc.step import Options, Step
from reportgen.calc.symbolic.curve import Curve
from reportgen.calc.symbolic.varying import Variable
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
        self.named: dict[str, Step | None] = {}
        self.is_trial = False

    def trial(self) -> Self:
        """A copy to try things on; what it computes is not recorded."""
        other = copy.copy(self)
        other.named, other.is_trial = dict(self.named), True
        return other

    def aside(self, scope: str = "") -> "Calculation":
        """A calculation with no names yet, recorded in the same ledger."""
        return Calculation(self.ledger, scope, self.source)

    def names(self, lent: Mapping[str, object] = _NOTHING, source: Source | None = None) -> Names:
        return Names(self.ledger, self.named, lent, source or self.source, self.scope)

    def keep(self, step: Step) -> Step:
        """Record a step and give it its name."""
        step.scope = step.scope or self.scope
        if step.kind != "check":
            self.named[step.name] = step
        return step if self.is_trial else self.ledger.add(step)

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
        source = source or self.source
        try:
            text, written = split_line(line)
            names = self.names(lent, source)
            statement = read_statement(text, names)
            self.ledger.charge_for(text)
            if statement.decimals:
                self.ledger.guard_separators(statement.decimals, source)
            if self.authored:
                self.ledger.problems.doubt(spellings.in_statement(statement, names), source)
            execution = Execution(statement, names, (written | (options or {})).get("brief", False))
            *more, step = execution.run()
            if self.authored:
                self.ledger.problems.doubt(slips.in_working(statement, step, execution.evaluator), source)
        except ReportError as error:
            self._spoil(line)
            raise error.at(source) from None
        if not self.is_trial:
            self.ledger.problems.doubt(execution.evaluator.warnings, source)
        for key, value in (*written.items(), *(options or {}).items()):
            setattr(step, key, value)
        if step.symbol:
            self.ledger.problems.doubt(symbol_doubts(step.symbol), source)
        for a in execution.asides():
            self.ledger.add(a)
        for a in more:
            self.keep(a)
        return self.keep(step)

    def _spoil(self, line: str) -> None:
        name = line.partition("=")[0].partition("(")[0].strip()
        if name and " " not in name:
            self.named[name] = None

    def rename(self, name: str, step: Step, **options: Unpack[Options]) -> Step:
        """Let a recorded step be known here by another name, label or symbol."""
        shown: dict[str, Any] = {
            "symbol": "",
            "hidden": False,
            "number": None,
            "clause": "",
            "settings": (),
            **options,
        }
        self.named[name] = alias = replace(step, name=name, original=step.recorded, working=None, **shown)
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
