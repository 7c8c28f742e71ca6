"""One call of a procedure: its arguments as steps, and the edition and overrides that it follows."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from reportgen.base.errors import ReportError, Source
from reportgen.base.values import Empty, Number, Text
from reportgen.calc.ledger import Ledger
from reportgen.calc.step import Step
from reportgen.calc.syntax.nodes import Negative, Numeral, binding
from reportgen.calc.syntax.parser import parse_expression
from reportgen.data.forces import Governing
from reportgen.design.arguments import Arguments
from reportgen.design.edition import Edition, edition

_RULE = re.compile(r"\$(\w+)")
_ALONE = re.compile(r"(\w+ = )?\$\w+( ->.*)?")
# The author's text for a rule, and its step unless it is a setting of the project.
Override = tuple[str, Step | None]


@dataclass
class Call:
    procedure: str
    mark: str
    scope: str
    ledger: Ledger
    arguments: Arguments
    standards: Mapping[str, str]
    factors: Mapping[str, tuple[str, Source | None]]
    # The standards cited so far in the project, by subject.
    cited: dict[str, list[str]]
    _filled: dict[tuple[str, str], tuple[str, list[str]]] = field(default_factory=dict)
    _overrides: dict[str, Override | None] = field(default_factory=dict)
    _editions: dict[str, tuple[Edition, Step | None]] = field(default_factory=dict)

    def as_step(self, key: str, given: Any) -> Step:
        given = given.value if isinstance(given, Governing) else given
        if isinstance(given, Number | Text | Empty):
            return self.ledger.datum(given)
        if isinstance(given, Step):
            return given
        if not isinstance(given, str | int | float):
            fix = 'give a number with its unit, such as `"300 mm"`'
            raise ReportError(f"`{key}` must be a single value", self.arguments.place, fix)
        value = ("yes" if given else "no") if isinstance(given, bool) else given
        step = self.ledger.constant(key, value, self.arguments.place, f"{self.scope}/given")
        step.case = self.mark
        return step

    def read_edition(self, subject: str) -> None:
        """A call may name its own edition, in place of the project's."""
        if (given := self.arguments.find("edition", inherit=False)) is not None:
            step = self.as_step("edition", given)
            try:
                self._editions[subject] = edition(subject, step.shown), step
            except ReportError as error:
                raise error.at(step.source) from None

    def edition(self, subject: str) -> Edition:
        if subject not in self._editions:
            self._editions[subject] = edition(subject, self.standards[subject]), None
        return self._editions[subject][0]

    def override(self, rule: str) -> Override | None:
        if rule not in self._overrides:
            given = self.arguments.find(rule, inherit=False)
            step = None if given is None else self.as_step(rule, given)
            text, place = self.factors.get(rule, ("", None))
            if step is not None:
                number = step.shown if step.typed or not step.is_number else repr(step.value)
                text, place = f"{number} {step.unit.name}".strip(), step.source
            if text:
                _check_override(rule, text, place)
            self._overrides[rule] = (text, step) if text else None
        return self._overrides[rule]

    def filled(self, line: str, subject: str, rules: list[str]) -> str:
        """The line with each `$rule` replaced by its value; `rules` gains their names."""

        def value(found: re.Match[str]) -> str:
            rules.append(found[1])
            own = self.override(found[1])
            text = own[0] if own else self.filled(self.edition(subject).rules[found[1]].value, subject, rules)
            return text if _ALONE.fullmatch(line) or binding(parse_expression(text)) >= 6 else f"({text})"

        if "$" not in line:
            return line
        if (subject, line) not in self._filled:
            start = len(rules)
            self._filled[subject, line] = _RULE.sub(value, line), rules[start:]
        else:
            rules += self._filled[subject, line][1]
        return self._filled[subject, line][0]

    def cite(self, step: Step, subject: str, rules: list[str]) -> None:
        """Give a step the clause of its first rule, unless the author overrode any of them."""
        words, rule = self.ledger.conventions.words, self.edition(subject).rules[rules[0]]
        asked = self._editions[subject][1]
        own = {name: override[1] for name in rules if (override := self._overrides.get(name))}
        step.uses += tuple(given.recorded for given in (asked, *own.values()) if given is not None)
        step.settings += (f"standards.{subject}",) if asked is None else ()
        step.settings += tuple(f"factors.{name}" for name, given in own.items() if given is None)
        number = rule.clause.removeprefix("table ")
        kind = words("clause" if number == rule.clause else "table")
        step.clause = (
            words("authors_choice") if own else f"{rule.source} {kind} {number}" if number else rule.source
        )
        if rule.source and rule.source not in (names := self.cited.setdefault(subject, [])):
            names.append(rule.source)


def _check_override(rule: str, text: str, place: Source | None) -> None:
    try:
        expr = parse_expression(text)
    except ReportError as error:
        raise error.at(place) from None
    negative = isinstance(expr, Negative) and not rule.startswith("Cp_")
    zero = (
        isinstance(expr, Numeral)
        and expr.value == 0
        and rule not in ("GCpi", "rain", "slab_minimum", "beam_minimum")
    )
    if negative or zero or (rule.startswith("phi_") and isinstance(expr, Numeral) and expr.value > 1):
        fix = "give a value above 0" + " and at most 1" * rule.startswith("phi_")
        raise ReportError(f"`{rule}` cannot be {text}", place, fix)
