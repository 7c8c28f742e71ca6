"""The sheet on which a procedure works: calc lines, with labels, clauses and the author's overrides."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any, Literal

from reportgen.base.errors import Problems, ReportError, Source
from reportgen.base.units import NO_UNIT, describe
from reportgen.base.values import Empty, Number, Text
from reportgen.calc.ledger import Ledger
from reportgen.calc.parser import parse_expression
from reportgen.calc.roots import bracketed
from reportgen.calc.sheet import Calculation
from reportgen.calc.step import Step
from reportgen.calc.syntax import binding
from reportgen.data import why_not_a_number
from reportgen.data.forces import Governing
from reportgen.design.arguments import Arguments, chosen
from reportgen.design.edition import Edition, edition
from reportgen.design.result import Illustration, Item, Remark, Result, Title
from reportgen.figures.scene import Picture

_SYMBOLS = {
    "fc": "f'c",
    "fy": "f_y",
    "fyt": "f_yt",
    "f_c2": "f''c",
    "d_c": "d'",
    "A_sc": "A'_s",
    "f_sc": "f'_s",
    "rho_c": "rho'",
    "d_trial": "d'",
}
_RULE = re.compile(r"\$(\w+)")


@dataclass(frozen=True, slots=True)
class Input:
    """`keys` are the columns or keys that may hold it; `unit` is any of the right dimension."""

    name: str
    keys: str
    unit: str
    label: str
    default: str | None = None
    optional: bool = False
    sign: Literal["positive", "not negative", "any"] = "positive"
    minor: bool = False


@dataclass(frozen=True)
class Call:
    """One call of a procedure, and the project that it is made in."""

    procedure: str
    ledger: Ledger
    arguments: Arguments
    standards: Mapping[str, str]
    factors: Mapping[str, tuple[str, Source | None]]
    # The standards cited so far, by field.
    cited: dict[str, list[str]]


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
        self._overrides: dict[str, tuple[str, Step | None] | None] = {}
        self._editions: dict[str, tuple[Edition, Step | None]] = {}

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
        other._overrides, other._editions = self._overrides, self._editions
        if calculation.is_trial and self.calculation.is_trial:
            other._made = self._made
        return other

    def part(self, name: str, title: str = "", shown: bool = True, field: str = "") -> "Worksheet":
        """A sheet that knows this one's names and keeps its own, in the scope `mark/name`."""
        calculation = self.calculation.trial()
        calculation.is_trial, calculation.scope = (
            self.calculation.is_trial,
            f"{self.calculation.scope}/{name}",
        )
        self.result.named[name] = result = Result(name, title, shown)
        self.result.items.append(result)
        part = self._like(calculation, result, field)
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

    # Editions and overrides

    def read_edition(self) -> None:
        """A call may name its own edition, in place of the project's."""
        if (step := self.text("edition")) is not None:
            try:
                self._editions[self.field] = edition(self.field, step.shown), step
            except ReportError as error:
                raise error.at(step.source) from None

    def _edition(self) -> tuple[Edition, Step | None]:
        if self.field not in self._editions:
            self._editions[self.field] = edition(self.field, self.call.standards[self.field]), None
        return self._editions[self.field]

    @property
    def tables(self) -> dict[str, Any]:
        return self._edition()[0].tables

    def override(self, rule: str) -> tuple[str, Step | None] | None:
        """The author's text for a rule, and its step unless it is a setting of the project."""
        if rule not in self._overrides:
            given = self.arguments.find(rule, inherit=False)
            step = None if given is None else self.as_step(rule, given)
            text, place = (
                (f"{step.shown} {step.unit.name}", step.source)
                if step is not None
                else self.call.factors.get(rule, ("", None))
            )
            try:
                expr = parse_expression(text) if text else None
            except ReportError as error:
                raise error.at(place) from None
            if (
                expr
                and rule.startswith("phi_")
                and expr.kind in ("number", "neg")
                and not 0 < (expr.value or 0) <= 1
            ):
                raise ReportError(
                    f"`{rule}` cannot be {text.strip()}", place, "give a value above 0 and at most 1"
                )
            self._overrides[rule] = (text.strip(), step) if text else None
        return self._overrides[rule]

    def _filled(self, line: str, rules: list[str]) -> str:
        def value(found: re.Match[str]) -> str:
            rules.append(found[1])
            own = self.override(found[1])
            text = own[0] if own else self._filled(self._edition()[0].rules[found[1]].value, rules)
            alone = re.fullmatch(r"(\w+ = )?\$\w+( ->.*)?", line)
            return text if alone or binding(parse_expression(text)) >= 6 else f"({text})"

        return _RULE.sub(value, line) if "$" in line else line

    def _cite(self, step: Step, rules: list[str]) -> None:
        found, asked = self._edition()
        own = {rule: override for rule in rules if (override := self._overrides.get(rule))}
        steps = [asked, *(given for _, given in own.values())]
        step.uses += tuple(given.recorded for given in steps if given is not None)
        step.settings += () if asked is not None else (f"standards.{self.field}",)
        step.settings += tuple(f"factors.{rule}" for rule, (_, given) in own.items() if given is None)
        rule = found.rules[rules[0]]
        kind, number = (
            ("table", rule.clause[6:]) if rule.clause.startswith("table ") else ("clause", rule.clause)
        )
        cited = f"{rule.source} {self.words(kind)} {number}" if number else rule.source
        step.clause = self.words("authors_choice") if own else cited
        if rule.source and rule.source not in (names := self.call.cited.setdefault(self.field, [])):
            names.append(rule.source)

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
            self._cite(step, rules)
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
        step = self.calculation.execute(self._filled(line, rules))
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
        if rule and self.override(rule):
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

    def as_step(self, key: str, given: Any) -> Step:
        given = given.value if isinstance(given, Governing) else given
        if isinstance(given, Number | Text | Empty):
            return self.call.ledger.datum(given)
        if isinstance(given, Step):
            return given
        if isinstance(given, str | int | float):
            step = self.call.ledger.constant(
                key,
                ("yes" if given else "no") if isinstance(given, bool) else given,
                self.arguments.place,
                self.calculation.scope.partition("/")[0] + "/given",
            )
            step.case = step.case or self.result.name
            return step
        raise ReportError(
            f"`{key}` must be a single value",
            self.arguments.place,
            'give a number with its unit, such as `"300 mm"`',
        )

    def show_given(self, name: str, step: Step, label: str, minor: bool = False, **fields: object) -> Step:
        alias = self.calculation.rename(
            name, step, label=self.words(label, **fields), symbol=_SYMBOLS.get(name, "")
        )
        alias.minor = minor
        step.recorded.label = step.recorded.label or alias.label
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
        keys = wanted.keys.split()
        found = self.arguments.find(*keys)
        if found is None and wanted.default is None:
            if wanted.optional:
                return
            raise self.arguments.missing(keys, self.words(wanted.label), f"1 {wanted.unit}".strip())
        step = self.checked(self.as_step(keys[0], wanted.default if found is None else found), wanted)
        alias = self.show_given(wanted.name, step, wanted.label, wanted.minor)
        if found is None:
            alias.clause = self.words("default")
        if isinstance(found, Governing):
            place = ", ".join(
                filter(
                    None,
                    [
                        found.story,
                        found.member,
                        found.case,
                        found.station and str(self.as_step("", found.station)),
                    ],
                )
            )
            alias.clause = place
        self.result.named.setdefault(keys[0], alias)

    def checked(self, step: Step, wanted: Input) -> Step:
        """The step, if it has the dimension and sign that are wanted."""
        units, key = self.call.ledger.conventions.units, wanted.keys.split()[0]
        unit = units.parse(wanted.unit)
        where = f"`{step.name if step.recorded.scope.startswith('data.') else key}`"
        if row := step.recorded.scope.partition("/")[2] if step.recorded.scope.startswith("data.") else "":
            where = f"column {where} of row `{row}`"
        if not step.is_number:
            raise ReportError(
                f"{where} is `{step.shown}`, not a number", step.source, why_not_a_number(step.shown, units)
            )
        if step.unit == NO_UNIT and (wanted.unit == "g" or (step.value == 0 and unit.name)):
            step = replace(step, unit=unit, original=step.recorded)
        if step.unit.dimension != unit.dimension:
            fix = (
                f"give it in {unit.name} or a like unit, as in `{key} ({unit.name})` or `{step.shown} {unit.name}`"
                if unit.name
                else "remove its unit"
            )
            raise ReportError(
                f"{where} must be {describe(unit.dimension)}, but is {step.shown} {step.unit.name}".strip(),
                step.source,
                fix,
            )
        if (wanted.sign == "positive" and step.value <= 0) or (
            wanted.sign == "not negative" and step.value < 0
        ):
            raise ReportError(
                f"{where} must be {'above zero' if wanted.sign == 'positive' else 'zero or more'}, but is {step}",
                step.source,
                "check its sign",
            )
        return step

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
            self.checked(self.as_step(f"{key}_{i}", item), Input("", key, "m", label))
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
