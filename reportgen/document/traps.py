"""Jinja's traps that show only as a chapter runs. `rewrite` puts a call to these filters at each."""

from collections.abc import Callable
from typing import Any

from reportgen.base.errors import Problems, case_doubts
from reportgen.base.sandbox import Sandbox
from reportgen.base.values import Text
from reportgen.calc.slips.comparisons import percent_doubts
from reportgen.calc.step import Step, typed_quantity
from reportgen.data import Table
from reportgen.document.loops import Leftovers


class Traps:
    def __init__(self, jinja: Sandbox, problems: Problems) -> None:
        self._jinja, self._problems = jinja, problems
        self.leftovers = Leftovers(problems)
        # For a name that both Jinja and a calc line have defined: Jinja's value, and the step that it hides.
        self._hidden: dict[str, tuple[Any, Step]] = {}
        jinja.add_filters(
            _lost_set=self._lost_set,
            _at_position=self._at_position,
            _tested=self._tested,
            _compared=self._compared,
            _start_loop=lambda _: self.leftovers.start_loop(),
            _next_turn=lambda _: self.leftovers.next_turn(),
            _end_loop=lambda _: self.leftovers.end(),
        )
        tests: dict[str, Any] = jinja.tests
        for name in ("==", "eq", "equalto", "!=", "ne"):
            tests[name] = self._comparing(tests[name])

    def defined_again(self, value: Any, step: Step) -> None:
        """A calc line has defined a name that Jinja holds. `H = H` only prints Jinja's value."""
        self._hidden.pop(step.name, None)
        if step != value:
            self._hidden[step.name] = value, step

    def used(self, value: Any, name: str) -> None:
        if name in self._hidden and self._hidden[name][0] is value:
            place = self._hidden[name][1].source
            message = f"`{name}` here is the template's own variable, not the step at {place}"
            self._problems.warn(message, fix="give one of the two another name")

    def _lost_set(self, value: Any, name: str) -> Any:
        self._problems.warn(
            f"`{name}` is set inside a loop, and is forgotten at the end of each row",
            fix=f"above the loop write `{{% set kept = namespace({name}=...) %}}`, and use `kept.{name}` "
            "throughout; a column is added up by `| sum(attribute=...)`",
        )
        return value

    def _at_position(self, container: Any, key: Any) -> Any:
        if isinstance(container, Table) and type(key) is int:
            container.doubt_position(key)
        return self._jinja.getitem(container, key)

    def _tested(self, value: Any) -> Any:
        """A value that a condition takes for true or false."""
        if isinstance(value, Table):
            value.expect_no_rows()
        if isinstance(value, Text) and value.casefold() in ("no", "tidak", "off", "false"):
            message = f"`{value.origin.name}` is the text `{value}`, and any text counts as true"
            self._problems.warn(message, fix=f'write `false` in YAML, or compare it: `!= "{value}"`')
        return value

    def _compared(self, value: Any, other: Any) -> Any:
        if isinstance(value, Text) and isinstance(other, str):
            self._problems.doubt(case_doubts(value, other))
        if isinstance(value, Step) and value.is_number and not value.unit.name and isinstance(other, str):
            found = typed_quantity(other, value.conventions.units)
            if found and found[1].name == "%":
                self._problems.doubt(percent_doubts(value.name, value.value, float(found[0]) / 100))
        return value

    def _comparing(self, test: Callable[[Any, Any], bool]) -> Callable[[Any, Any], bool]:
        return lambda value, other: test(self._compared(value, other), other)
