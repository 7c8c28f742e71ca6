"""Every step of one project, in order of evaluation, and the ids that they take."""

import math
import re
from dataclasses import dataclass, field, replace
from typing import Any

from reportgen.base import limits
from reportgen.base.errors import LimitError, Problems, ReportError, Source
from reportgen.base.numbers import significant
from reportgen.base.units import NO_UNIT, gram_doubt
from reportgen.base.values import Empty, LeftOut, Measure, Number, Origin, Text, left_out_error
from reportgen.calc.step import Conventions, Step, distinct, typed_quantity

DEFAULT_SCOPE = "report"
_LOOKS_GROUPED = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


@dataclass(eq=False)
class Ledger:
    conventions: Conventions = field(default_factory=Conventions)
    problems: Problems = field(default_factory=Problems)
    data: Any = None
    steps: list[Step] = field(default_factory=list)
    # By its scope, the value with which a template last picked a row; what reads the row depends on it.
    chosen_by: dict[str, Step] = field(default_factory=dict)
    # For look-ups: by a table and its key column, the rows in order of that column.
    indices: dict[tuple[Any, str], Any] = field(default_factory=dict)
    # By its text, each line that has been taken apart for `quick`.
    plain_lines: dict[str, Any] = field(default_factory=dict)
    # The row of which a template last read a cell. A call that is given no row counts as its member.
    last_row: Any = None
    most_work: int = limits.WORK
    work: int = 0
    _lines: set[str] = field(default_factory=set)
    _data_steps: dict[Origin, Step] = field(default_factory=dict)
    _constants: dict[tuple[object, ...], Step] = field(default_factory=dict)
    # Columns and keys, by their file and name.
    _read: set[tuple[str, str]] = field(default_factory=set)
    _in_grams: set[tuple[str, str]] = field(default_factory=set)
    _comma_files: set[str] = field(default_factory=set)
    _suspects: dict[str, list[tuple[str, Source | None]]] = field(default_factory=dict)

    def add(self, step: Step) -> Step:
        self.steps.append(step)
        return step

    def with_choices(self, uses: tuple[Step, ...], row: str = "") -> tuple[Step, ...]:
        """With the values by which a template picked the rows that they are from."""
        if not self.chosen_by:
            return uses
        keys = (self.chosen_by.get(scope) for scope in (row, *(used.scope for used in uses)))
        return distinct([step for step in (*uses, *keys) if step is not None])

    def charge(self, work: int) -> None:
        """Count work, not seconds, so that a project builds or fails alike on every machine."""
        self.work += work
        if self.work > self.most_work:
            fix = "shorten its loops or tables; if you trust the project, set REPORTGEN_WORK to more"
            raise LimitError(
                f"the project needs more than the limit of {self.most_work} units of work", fix=fix
            )

    def charge_for(self, line: str) -> None:
        """A line costs far more the first time, when it is parsed and planned."""
        if line in self._lines:
            self.charge(2 + len(line) // 5)
        else:
            self._lines.add(line)
            self.charge(40 + len(line))

    def forgive(self) -> None:
        """Start counting work anew: a Python program is not someone else's project."""
        self.work = 0

    def input_from(self, datum: Number | Text | Empty, name: str = "") -> Step:
        """A step, not yet recorded, that holds a value from a data file."""
        if isinstance(datum, Measure):
            return replace(self.input_from(datum.number, name), as_text=str(datum))
        origin = datum.origin
        if isinstance(datum, LeftOut):
            raise left_out_error(origin.name, origin.source, datum.row)
        if isinstance(datum, Empty):
            raise ReportError(
                f"`{origin.name}` is empty here, but its value is needed", origin.source, "fill it in"
            )
        value, unit, typed = (
            (datum.value, datum.unit, datum.typed) if isinstance(datum, Number) else (str(datum), NO_UNIT, "")
        )
        self._read.add((origin.source.file, origin.name))
        if isinstance(datum, Number):
            value = float(value)
            self._guard_grams(datum)
            self._guard_price(datum)
        return Step("input", name or origin.name, value, unit, self.conventions, origin.source, typed=typed)

    def unrecorded(self, cell: Any, column: str, source: Source | None) -> Step:
        """Any cell as a step, for a look-up or a plot, which read cells that the record has no need of."""
        if isinstance(cell, Number | Text | Empty):
            return self.input_from(cell)
        return cell if isinstance(cell, Step) else self.input_of(column, cell, source, "")

    def has_read(self, origin: Origin) -> bool:
        """Whether this key, or any cell of this column, has been used."""
        return (origin.source.file, origin.name) in self._read

    def _guard_grams(self, number: Number) -> None:
        """Once for a column, not for each of its cells."""
        origin = number.origin
        column = origin.source.file, origin.name
        if column not in self._in_grams and (doubt := gram_doubt(origin.name, number.value, number.unit)):
            self._in_grams.add(column)
            in_heading = not re.search(r"\d\s*g\b", origin.source.text)
            same_number = (
                "`(t/m3)`, which is the same"
                if number.unit.name == "g/cm3"
                else "`(gram)`, for plain numbers"
            )
            fix = f"head it {same_number}, or give the values in kg" if in_heading else doubt.fix
            self.problems.warn(doubt.message, origin.source, fix)

    def _guard_price(self, number: Number) -> None:
        if number.unit.has("Rp") and _LOOKS_GROUPED.fullmatch(number.typed):
            price, read = _ungrouped(number.typed), significant(number.value, 6)
            message = f"`{number.origin.name}` is read as {read} rupiah here, not as {price}"
            self.problems.warn(message, number.origin.source, f"write `{price}`, or `Rp {number.typed}`")

    def datum(self, datum: Number | Text | Empty) -> Step:
        """The one step of a data value, recorded on its first use."""
        if (step := self._data_steps.get(datum.origin)) is None:
            step = self._data_steps[datum.origin] = self.add(self.input_from(datum))
            step.scope = datum.origin.scope
        return step

    def constant(self, name: str, value: str | float, source: Source | None, scope: str) -> Step:
        """The step of a value written in a template or in Python, such as `3` or `"300 mm"`."""
        key = (name, value, source, scope)
        if key not in self._constants:
            self._constants[key] = self.add(self.input_of(name, value, source, scope))
        return self._constants[key]

    def input_of(self, name: str, value: str | float, source: Source | None, scope: str) -> Step:
        if not isinstance(value, str) and not (abs(value) < 1e300 and math.isfinite(value)):
            raise ReportError(f"`{name}` is not a number that can be computed with", source)
        found = (
            typed_quantity(value, self.conventions.units)
            if isinstance(value, str)
            else (significant(value, 13), NO_UNIT)
        )
        if found is None:
            return Step("input", name, str(value), NO_UNIT, self.conventions, source, scope=scope)
        typed, unit = found
        # A point is a tag's decimal mark in any language, so that alone is no slip here.
        if isinstance(value, str) and (digits := re.match(r"-?(\d+(?:,\d+|\.\d*0))(?!\d)", value)):
            self._warn_if_grouped(digits[1], source)
        number = float(typed if isinstance(value, str) else value)
        step = Step("input", name, number, unit, self.conventions, source, typed=typed, scope=scope)
        step.as_text = str(value) if unit.is_modest else ""
        return step

    def guard_separators(self, numbers: tuple[str, ...], source: Source | None) -> None:
        """Never let `200.000` be read as 200 in silence."""
        file = source.file if source else ""
        for typed in numbers:
            if "," in typed:
                self._comma_files.add(file)
            if "." in typed and _LOOKS_GROUPED.fullmatch(typed):
                self._suspects.setdefault(file, []).append((typed, source))
            self._warn_if_grouped(typed, source)
        if file in self._comma_files and (suspects := self._suspects.pop(file, [])):
            found = Problems()
            for typed, place in suspects:
                found.error(
                    f"`{typed}` is ambiguous in a file that also uses decimal commas",
                    place,
                    _separator_fix(typed),
                )
            found.raise_errors()

    def _warn_if_grouped(self, typed: str, source: Source | None) -> None:
        foreign = "." if self.conventions.numbers.decimal == "," else ","
        if _LOOKS_GROUPED.fullmatch(typed) and (foreign in typed or typed.endswith("000")):
            read = significant(float(typed.replace(",", ".")), 6)
            message = f"`{typed}` is read as {read}, not as {_ungrouped(typed)}"
            self.problems.warn(message, source, _separator_fix(typed))

    def assign_ids(self) -> None:
        """A step that no heading or case claimed shares the scope of the step before it."""
        seen: dict[str, int] = {}
        scope = DEFAULT_SCOPE
        for step in self.steps:
            if step.scope and not step.scope.startswith("data."):
                scope = step.scope
            plain = f"{step.scope or scope}/{step.name}"
            count = seen[plain] = seen.get(plain, 0) + 1
            step.id = plain if count == 1 else f"{plain}~{count}"


def may_be_grouped(typed: str) -> bool:
    """Whether `guard_separators` has anything to note of a number."""
    return "," in typed or bool(_LOOKS_GROUPED.fullmatch(typed))


def _ungrouped(typed: str) -> str:
    return typed.replace(".", "").replace(",", "")


def _separator_fix(typed: str) -> str:
    decimal = (
        typed.rstrip("0").rstrip(".,")
        if typed.endswith("000")
        else typed.translate(str.maketrans(".,", ",."))
    )
    return f"write `{_ungrouped(typed)}` for the thousands, or `{decimal}` for the decimal"
