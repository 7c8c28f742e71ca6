"""The sheet on which a procedure works: calc lines, with labels, clauses and the author's overrides."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from reportgen.base.errors import Problems, ReportError
from reportgen.base.numbers import significant
from reportgen.base.units import NO_UNIT
from reportgen.calc.running.calculation import Calculation
from reportgen.calc.step import Step
from reportgen.calc.symbolic.roots import bracketed
from reportgen.data.forces import Demand, Governing
from reportgen.design.arguments import chosen
from reportgen.design.call import Call
from reportgen.design.inputs import Input, checked
from reportgen.design.result import Illustration, Item, Remark, Result, Title
from reportgen.figures.scene import Picture

_SYMBOLS = {
    "fc": "f'c",
    "fy": "f_y",
    "fyt": "f_yt",
    "f_c2": "f''c",
    "A_sc": "A'_s",
    "f_sc": "f'_s",
    "rho_c": "rho'",
    "d_trial": "d'",
}


class Worksheet:
    def __init__(self, call: Call, calculation: Calculation, result: Result, field: str, case: str) -> None:
        self.call, self.calculation, self.result, self.field, self.case = (
            call,
            calculation,
            result,
            field,
            case,
        )
        self.arguments, self.words = call.arguments, call.ledger.conventions.words
        self._made: list[Step] = []
        self.numbers, self.as_step = call.ledger.conventions.numbers, call.as_step

    def __getitem__(self, name: str) -> Step:
        step = self.calculation.named[name]
        assert step is not None
        return step

    def __contains__(self, name: str) -> bool:
        return name in self.calculation

    def mm(self, name: str) -> float:
        return self[name].to("mm")

    # Sheets within a sheet

    def _like(self, calculation: Calculation, result: Result, field: str = "") -> "Worksheet":
        other = Worksheet(self.call, calculation, result, field or self.field, self.case)
        if calculation.is_trial and self.calculation.is_trial:
            other._made = self._made
        return other

    def part(self, name: str, title: str = "", shown: bool = True) -> "Worksheet":
        """A sheet that knows this one's names and keeps its own, in the scope `mark/name`."""
        calculation = self.calculation.trial()
        calculation.is_trial, calculation.scope = (
            self.calculation.is_trial,
            f"{self.calculation.scope}/{name}",
        )
        self.result.named[name] = result = Result(name, title, shown)
        self.result.items.append(result)
        part = self._like(calculation, result)
        part.case = f"{self.case}, {title[:1].lower()}{title[1:]}" if title else self.case
        return part

    def under(self, field: str) -> "Worksheet":
        """This same sheet, following the edition of another field."""
        return self._like(self.calculation, self.result, field)

    def trial(self) -> "Worksheet":
        """A copy to try things on; nothing on it is recorded."""
        return self._like(self.calculation.trial(), Result())

    def depends_on(self) -> list[Step]:
        """The recorded steps that a trial has used."""
        own = set(map(id, self._made))
        return list(
            {id(used): used for step in self._made for used in step.uses if id(used) not in own}.values()
        )

    # The edition

    @property
    def tables(self) -> dict[str, Any]:
        return self.call.edition(self.field).tables

    # Steps

    def add(self, item: Item) -> None:
        self.result.items.append(item)

    def _keep(
        self, step: Step, label: str, rules: list[str], uses: Iterable[str | Step], show: dict[str, Any]
    ) -> Step:
        step.uses += tuple((self[used] if isinstance(used, str) else used).recorded for used in uses)
        self._made.append(step)
        self.result.items.append(step)
        if step.kind != "check":
            self.result.named[step.name] = step
        if rules:
            self.call.cite(step, self.field, rules)
        if not self.calculation.is_trial:
            step.uses = tuple({id(used): used for used in step.uses}.values())
            step.label = self.words(label, **show.pop("of", {})) if label else ""
            step.symbol, step.case, step.procedure = (
                _SYMBOLS.get(step.name, ""),
                self.case,
                self.call.procedure,
            )
            for key, value in show.items():
                setattr(step, key, value)
        return step

    def let(
        self, line: str, label: str = "", rule: str = "", uses: Iterable[str | Step] = (), **show: Any
    ) -> Step:
        """A step. `$name` in the line is that rule's value, and the step cites the first rule named.

        `uses` are steps that decided the formula without standing in it. `show` sets fields of the step,
        and its `of` fills the label.
        """
        rules = [rule] if rule else []
        step = self.calculation.execute(self.call.filled(line, self.field, rules))
        if step.kind == "input":
            step.kind = "lookup"
        return self._keep(step, label, rules, uses, show)

    def check(self, condition: str, label: str, rule: str = "", **show: Any) -> bool:
        return bool(self.let(f"check {condition}", label, rule, **show).passed)

    def choose(
        self, name: str, text: str, label: str, uses: Iterable[str | Step], rule: str = "", **show: Any
    ) -> Step:
        step = Step("choice", name, text, NO_UNIT, self.call.ledger.conventions, self.calculation.source)
        return self._keep(self.calculation.keep(step), label, [rule] if rule else [], uses, show)

    def assume(self, name: str, value: float, unit: str = "mm") -> None:
        """Give a name a value on a trial sheet."""
        conventions = self.call.ledger.conventions
        self._made.append(
            self.calculation.keep(Step("input", name, value, conventions.units.parse(unit), conventions))
        )

    def root(
        self, name: str, low: float, high: float, residual: Callable[["Worksheet"], float]
    ) -> tuple[float | None, list[Step]]:
        """The length, in mm, at which `residual` is zero, and the steps that it depends on."""
        trial = self.trial()

        def at(value: float) -> float:
            trial.assume(name, value)
            return residual(trial)

        return bracketed(at, low, high), trial.depends_on()

    def solved(self, name: str, value: float, label: str, uses: Iterable[Step], **show: Any) -> Step:
        conventions = self.call.ledger.conventions
        step = Step("solve", name, value, conventions.units.parse("mm"), conventions, self.calculation.source)
        return self._keep(self.calculation.keep(step), label, [], uses, show)

    def from_table(
        self,
        name: str,
        key: str,
        at: Sequence[str],
        values: Sequence[str],
        label: str,
        rule: str = "",
        **more: Any,
    ) -> Step:
        """Interpolate in a row of a table, whose ends hold beyond its range. `key` gives a bare number."""
        if rule and self.call.override(rule):
            return self.let(f"{name} = ${rule}", label)
        trial = self.trial()
        x = trial.let(f"x = {key}")
        formula = values[0] if x <= float(at[0]) else values[-1]
        for (x1, y1), (x2, y2) in pairwise(zip(at, values, strict=True)):
            if float(x1) < x <= float(x2):
                formula = y2 if x == float(x2) or y1 == y2 else f"interp({key}; {x1}; {y1}; {x2}; {y2})"
        step = self.let(f"{name} = {formula}", label, rule, [*x.uses, *more.pop("uses", ())], **more)
        step.kind = "lookup"
        return step

    # Inputs

    def whereabouts(self, force: Governing | Demand) -> str:
        """The storey, member, combination and station of a force from an analysis."""
        station = (
            ""
            if force.station is None
            else f"{self.numbers.text(significant(force.station.value))} {force.station.unit.pretty}"
        )
        return ", ".join(filter(None, [force.story, force.member, force.case, station]))

    def show_given(self, name: str, step: Step, label: str, minor: bool = False, **fields: object) -> Step:
        alias = self.calculation.rename(
            name, step, label=self.words(label, **fields), symbol=_SYMBOLS.get(name, "")
        )
        alias.minor = minor
        step.recorded.label = step.recorded.label or alias.label
        if step.recorded.kind == "input" and step.recorded.name == name:
            step.recorded.symbol = step.recorded.symbol or alias.symbol
        self.result.named[name] = alias
        self.add(alias)
        return alias

    def given(self, *inputs: Input) -> None:
        """Read the inputs, and report all that are missing or wrong together."""
        problems = Problems()
        for wanted in inputs:
            with problems.collect(self.arguments.place):
                self._given(wanted)
        problems.raise_errors()

    def _given(self, wanted: Input) -> None:
        keys, fallback = (group.split() for group in wanted.keys.partition("|")[::2])
        if (found := self.arguments.find(*keys)) is None and fallback:
            found = self.arguments.find(*fallback)
        if found is None and wanted.default is None:
            if wanted.optional:
                return
            raise self.arguments.missing(keys, self.words(wanted.label), f"... {wanted.unit}".strip())
        step = checked(self.as_step(keys[0], wanted.default if found is None else found), wanted)
        alias = self.show_given(wanted.name, step, wanted.label, wanted.minor)
        if found is None:
            alias.clause = self.words("default")
        if isinstance(found, Governing):
            alias.clause = self.whereabouts(found)
        self.result.named.setdefault(keys[0], alias)

    def text(self, keys: str, default: str | None = None) -> Step | None:
        """An input that is a word or a mark."""
        found = self.arguments.find(*keys.split(), inherit=False)
        return (
            None
            if found is None and default is None
            else self.as_step(keys.split()[0], default if found is None else found)
        )

    def option(
        self, key: str, choices: Iterable[str], default: str | None = None, label: str = ""
    ) -> tuple[str, list[Step]]:
        """One of several words, and its step, to list under `uses`."""
        choices = list(choices)
        step = self.text(key, default)
        if step is None:
            raise self.arguments.missing([key], self.words(label), choices[0])
        word = chosen(step.shown, choices, key, step.source)
        if label:
            spoken = f"option_{word.replace(' ', '_')}"
            self.show_given(
                key,
                replace(
                    step, value=self.words(spoken) if spoken in self.words else word, original=step.recorded
                ),
                label,
            )
        return word, [step]

    def lengths(self, key: str, label: str) -> list[Step]:
        """An input that is a list of lengths."""
        found = self.arguments.find(key)
        if not isinstance(found, list | tuple) or not found:
            raise ReportError(
                f"`{key}` must be a list of lengths ({self.words(label)})",
                self.arguments.place,
                f"write for example `{key}: [4 m, 4 m]`",
            )
        return [
            checked(self.as_step(f"{key}_{i}", item), Input("", key, "m", label))
            for i, item in enumerate(found, 1)
        ]

    def refuse(self, name: str, message: str, fix: str) -> ReportError:
        return ReportError(message, self[name].source or self.arguments.place, fix)

    # Words and figures

    def title(self, key: str, **fields: object) -> None:
        self.add(Title(self.words(key, **fields)))

    def remark(self, key: str, **fields: object) -> None:
        self.add(Remark(self.words(key, **fields)))

    def caveat(self, key: str) -> None:
        self.add(Remark(self.words(key), caveat=True))

    def figure(self, name: str, picture: Picture, caption: str) -> None:
        self.result.named[name] = Illustration(picture, self.words(caption, name=self.result.name).strip())
