"""A sheet of calculations: the Python face of the calc language."""

from typing import Any, Unpack

from reportgen.base.errors import Problem, Problems, Source
from reportgen.base.numbers import number_style
from reportgen.base.units import STANDARD_GRAVITY, Units
from reportgen.base.wording import Wording
from reportgen.calc import record
from reportgen.calc.ledger import Ledger
from reportgen.calc.running.calculation import Calculation
from reportgen.calc.running.flow import Flow
from reportgen.calc.step import Conventions, Options, Step
from reportgen.calc.syntax.blocks import Line, Nesting
from reportgen.calc.working.notebook import to_html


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
        return self._calculation.execute(line, options, source=self._next_source(line))

    def check(self, condition: str, **options: Unpack[Options]) -> Step:
        """Check a condition, such as `M_u <= phi*M_n`; the step's `passed` is the verdict."""
        return self.let(f"check {condition}", **options)

    def run(self, text: str) -> list[Step]:
        """Run a whole calc block, and report all its mistakes together."""
        problems = Problems()
        nesting, flow = Nesting(problems), Flow(self._calculation)
        for line in text.splitlines():
            if line.strip() and not line.lstrip().startswith("#"):
                source = self._next_source(line)
                with problems.collect(source):
                    flow.take(nesting.place(Line(line, source)))
        nesting.close()
        flow.end_branches()
        problems.raise_errors()
        return [step for _, step in flow.done]

    def _next_source(self, line: str) -> Source:
        self._lines += 1
        self._calculation.ledger.forgive()
        return Source("sheet", self._lines, text=line)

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
