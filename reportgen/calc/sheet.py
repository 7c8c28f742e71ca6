"""A sheet of calculations: the Python face of the calc language."""

import copy
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any, Self, Unpack

from reportgen.base.errors import Problem, Problems, ReportError, Source
from reportgen.base.numbers import number_style
from reportgen.base.units import STANDARD_GRAVITY, Unit, Units
from reportgen.base.wording import Wording
from reportgen.calc import record, slips
from reportgen.calc.curve import Curve
from reportgen.calc.evaluate import Evaluator
from reportgen.calc.execute import Execution
from reportgen.calc.expand import Expander
from reportgen.calc.ledger import Ledger
from reportgen.calc.line import split_line
from reportgen.calc.names import Names
from reportgen.calc.notebook import to_html
from reportgen.calc.parser import parse_expression, parse_statement
from reportgen.calc.quick import try_quickly
from reportgen.calc.slips import spellings
from reportgen.calc.solve import Unknown
from reportgen.calc.step import Conventions, Options, Step
from reportgen.calc.syntax import Expr, Statement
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
            statement = parse_statement(text)
            names = self.names(lent, source)
            self.ledger.charge_for(text)
            if statement.decimals:
                self.ledger.guard_separators(statement.decimals, source)
            if self.authored:
                self.ledger.problems.doubt(spellings.in_statement(statement, names), source)
            execution = Execution(statement, names)
            step = execution.run()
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
        written = parse_expression(formula)
        if self.authored:
            self.ledger.problems.doubt(
                spellings.in_statement(Statement("", written, (), (variable,)), names, False)
            )
        expr = Expander(names, evaluator)(written)
        charge = partial(self.ledger.charge, 3 + len(formula) // 10)
        return Curve(expr, Unknown(variable, unit, evaluator), target, charge)

    def __getitem__(self, name: str) -> Step:
        step: Step = self.names().find(Expr("name", text=name))
        return step

    def __contains__(self, name: str) -> bool:
        return name in self.named


class Sheet:
    """A calculation in Python. In Jupyter it displays its working.

    >>> sheet = Sheet(language="en")
    >>> sheet.run('''
    ...     b = 300 mm
    ...     h = 0.5 m
    ... ''')[0].value
    300.0
    >>> sheet.let("A = b*h -> m2", label="Area").shown
    '0.15'
    """

    def __init__(
        self, *, language: str = "id", gravity: float = STANDARD_GRAVITY, kg_is_mass: bool = False
    ) -> None:
        numbers = number_style(language)
        self._calculation = Calculation(
            Ledger(Conventions(Units(gravity, kg_is_mass), Wording(language), numbers)), authored=True
        )
        self._lines = 0

    def let(self, line: str, **options: Unpack[Options]) -> Step:
        """Run one line, such as `M_n = M_u/phi -> kNm`."""
        if unknown := set(options) - set(Options.__annotations__):
            raise TypeError(f"unknown option {unknown.pop()!r}")
        self._lines += 1
        self._calculation.ledger.forgive()
        return self._calculation.execute(line, options, source=Source("sheet", self._lines, text=line))

    def check(self, condition: str, **options: Unpack[Options]) -> Step:
        """Check a condition, such as `M_u <= phi*M_n`; the step's `passed` is the verdict."""
        return self.let(f"check {condition}", **options)

    def run(self, text: str) -> list[Step]:
        """Run a whole calc block, and report all its mistakes together."""
        problems, steps = Problems(), []
        for line in text.splitlines():
            if line.strip() and not line.lstrip().startswith("#"):
                with problems.collect():
                    steps.append(self.let(line))
        problems.raise_errors()
        return steps

    @property
    def steps(self) -> list[Step]:
        return list(self._calculation.ledger.steps)

    @property
    def warnings(self) -> list[Problem]:
        return self._calculation.ledger.problems.warnings

    @property
    def passed(self) -> bool:
        """Whether every check so far has passed."""
        return all(step.passed is not False for step in self.steps)

    def record(self) -> dict[str, Any]:
        """The steps as `record.json` holds them."""
        self._calculation.ledger.assign_ids()
        return {"format": record.FORMAT, "steps": [record.entry(step) for step in self.steps]}

    def __getitem__(self, name: str) -> Step:
        return self._calculation[name]

    def __contains__(self, name: str) -> bool:
        return name in self._calculation

    def _repr_html_(self) -> str:
        return to_html(self.steps, self.warnings)
