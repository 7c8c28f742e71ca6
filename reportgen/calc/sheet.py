"""A sheet of calculations: the Python face of the calc language."""

from collections.abc import Mapping
from typing import Any, Unpack

from reportgen.base.errors import Problem, Problems, ReportError, Source
from reportgen.base.numbers import figures_in, number_style
from reportgen.base.units import NO_UNIT, STANDARD_GRAVITY, Unit, Units
from reportgen.base.wording import Wording
from reportgen.calc import record
from reportgen.calc.bridges.notebook import to_html
from reportgen.calc.ledger import Ledger
from reportgen.calc.running.calculation import Calculation
from reportgen.calc.running.flow import Flow
from reportgen.calc.step import Conventions, Options, Step
from reportgen.calc.syntax.blocks import Line, Nesting

_LONGEST_GIVEN = 9


def _require_known(options: Options) -> None:
    if unknown := set(options) - set(Options.__annotations__):
        raise TypeError(f"unknown option {unknown.pop()!r}")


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
        self,
        *,
        language: str = "id",
        gravity: float = STANDARD_GRAVITY,
        kg_is_mass: bool = False,
        units: Mapping[str, str] | None = None,
    ) -> None:
        known = Units(gravity, kg_is_mass)
        for name, definition in (units or {}).items():
            known = known.with_unit(name, str(definition))
        numbers = number_style(language)
        self._calculation = Calculation(Ledger(Conventions(known, Wording(language), numbers)), authored=True)
        self._lines = 0

    def let(self, line: str, **options: Unpack[Options]) -> Step:
        """Run one line, such as `M_n = M_u/phi -> kNm`."""
        _require_known(options)
        return self._calculation.execute(line, options, source=self._next_source(line))

    def given(self, name: str, value: Any, **options: Unpack[Options]) -> Step:
        """An input from Python: a Pint quantity, a plain number, or text such as `"300 mm"`."""
        _require_known(options)
        source, ledger = self._next_source(f"{name} = {value}"), self._calculation.ledger
        if Line(f"{name} =").defines != [name] or name == "data":
            raise ReportError(
                f"`{name}` cannot be a name", source, "use letters, digits and `_`, as in `M_u`"
            )
        if isinstance(value, str):
            step = ledger.input_of(name, value, source, "")
        else:
            number, unit = self._measured(value, source)
            step = ledger.input_of(name, number, source, "")
            # A number that Python has computed is rounded on the page like any other result.
            step.unit, step.typed = unit, step.typed if figures_in(step.typed) <= _LONGEST_GIVEN else ""
        step.apply(options)
        return self._calculation.keep(step)

    def _measured(self, value: Any, source: Source) -> tuple[float, Unit]:
        if isinstance(value, Step):
            value = value.quantity
        if not hasattr(value, "magnitude"):
            return float(value), NO_UNIT
        from reportgen.calc.bridges.quantities import from_pint

        try:
            return from_pint(value, self._calculation.ledger.conventions.units)
        except ReportError as error:
            raise error.at(source) from None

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

    def to_pylatex(self) -> Any:
        """The working so far, to `append` to a PyLaTeX document or section."""
        from reportgen.calc.bridges.documents import to_pylatex

        return to_pylatex(self.steps)

    def __getitem__(self, name: str) -> Step:
        return self._calculation[name]

    def __contains__(self, name: str) -> bool:
        return name in self._calculation

    def _repr_html_(self) -> str:
        return to_html(self.steps, self.warnings)
