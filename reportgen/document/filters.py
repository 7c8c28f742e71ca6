"""The Jinja filters that restate, round, name and add recorded values."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from reportgen.base.errors import ReportError
from reportgen.base.numbers import fixed, significant
from reportgen.base.values import Empty, Number
from reportgen.calc.step import Step
from reportgen.document import tree as d
from reportgen.document.placed import Inlines
from reportgen.document.runtime import Runtime
from reportgen.document.tables import value_of
from reportgen.document.templating import require
from reportgen.notation.symbols import symbol


class Filters:
    def __init__(self, runtime: Runtime) -> None:
        self._run = runtime

    def install(self) -> None:
        self._run.jinja.add_filters(
            to=self._converted,
            digits=self._with_digits,
            decimals=self._with_decimals,
            round=self._rounded,
            number=self._number,
            symbol=self._symbol,
            equation=self._equation,
            abs=self._absolute,
            sum=self._sum,
        )

    def _step(self, value: Any) -> Step:
        value = self._run.jinja.recorded(require(value))
        if isinstance(value, Empty):
            self._run.ledger.datum(value)
        if not isinstance(value, Step):
            raise ReportError(
                "this filter needs a calculated value or a number from data",
                fix="define the value in a calc block",
            )
        return value

    def _derived(self, formula: str, lent: dict[str, Any], name: str) -> Step:
        return self._run.calculation.derived(name, formula, lent, self._run.jinja.here())

    def _converted(self, value: Any, unit: str) -> Step:
        step = self._step(value)
        target = self._run.conventions.units.parse(unit)
        value = float(step) * step.unit.factor_to(target)
        return replace(step, value=value, unit=target, typed="", working=None, original=step.recorded)

    def _with_digits(self, value: Any, digits: int = 4) -> Any:
        if isinstance(value, int | float):
            return float(significant(value, _count(digits, 1)))
        return replace(
            step := self._step(value), digits=_count(digits, 1), decimals=None, original=step.recorded
        )

    def _with_decimals(self, value: Any, decimals: int = 0) -> Any:
        if isinstance(value, int | float):
            shown = fixed(value, _count(decimals, 0))
            return Inlines([d.Text(self._run.conventions.numbers.digits(shown))], shown)
        return replace(step := self._step(value), decimals=_count(decimals, 0), original=step.recorded)

    def _rounded(self, value: Any, decimals: int = 0) -> Any:
        """A plain number stays one, as Jinja's own `round` leaves it."""
        if isinstance(value, int | float):
            return float(fixed(value, _count(decimals, 0)))
        return self._with_decimals(value, decimals)

    def _number(self, value: Any) -> Inlines:
        step = self._step(value)
        return Inlines([value_of(step, with_unit=False)], step.shown)

    def _symbol(self, value: Any) -> Inlines:
        return Inlines(
            [d.InlineMath(symbol(value) if isinstance(value, str) else self._step(value).symbol_math())]
        )

    def _equation(self, value: Any) -> Inlines:
        step = self._step(value)
        return Inlines([d.InlineMath(step.symbol_math()), d.Text("\u00a0=\u00a0"), value_of(step)], step=step)

    def _absolute(self, value: Any) -> Any:
        return (
            self._derived("abs(a)", {"a": value}, f"abs({value.name})")
            if isinstance(value, Step)
            else abs(value)
        )

    def _sum(self, items: Iterable[Any], attribute: str | None = None, start: float = 0) -> Any:
        terms = [
            self._run.jinja.getitem(item, attribute) if attribute else item
            for item in self._run.jinja.counted(items)
        ]
        if not any(isinstance(term, Step | Number | Empty) for term in terms):
            return sum(terms, float(start) if start else 0)
        return self.total(terms, attribute or getattr(terms[0], "name", "x"))

    def total(self, terms: list[Any], name: str) -> Step:
        return self._derived("sum(terms)", {"terms": [require(term) for term in terms]}, f"sum({name})")


def _count(number: Any, least: int) -> int:
    if not isinstance(number, int) or not least <= number <= 13:
        raise ReportError(
            f"`{number}` is not a number of digits", fix=f"give a whole number from {least} to 13"
        )
    return number
