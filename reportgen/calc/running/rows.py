"""Run a block for each row of a table."""

import re
from collections import ChainMap
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from reportgen.base import limits
from reportgen.base.errors import Doubt, LimitError, Problem, ReportError, Source
from reportgen.base.values import Empty, LeftOut, Number, Origin, Text
from reportgen.calc.names import Names, Spoiled
from reportgen.calc.running.calculation import Calculation
from reportgen.calc.running.execute import Meaning
from reportgen.calc.running.flow import Flow
from reportgen.calc.running.neighbours import Neighbours
from reportgen.calc.slips import rows as row_slips
from reportgen.calc.step import Step
from reportgen.calc.syntax.blocks import Line
from reportgen.calc.syntax.lexer import NAME
from reportgen.calc.syntax.nodes import Statement
from reportgen.calc.working.formulas import CheckWorking
from reportgen.data.derived import extended
from reportgen.data.table import Row, Table


class Each:
    """One `each:` block. `rows` are in the table's order, and `order` is that in which they are worked."""

    def __init__(
        self, outer: Calculation, table: Table, lines: Sequence[Line], scope: str, case: str, reverse: bool
    ) -> None:
        self.outer, self.table, self.lines, self.scope, self.case = outer, table, lines, scope, case
        outer.ledger.charge(4 * len(table) * len(lines))
        self.columns = table.spellings
        self.place_of = {line: index for index, line in enumerate(lines)}
        # The lines that define each step, and the columns that each line names.
        self.definers: dict[str, list[int]] = {}
        for index, line in enumerate(lines):
            for name in line.defines:
                self.definers.setdefault(name, []).append(index)
        self.named_in = {
            line: [word for word in dict.fromkeys(re.findall(NAME, line.text)) if word in self.columns]
            for line in lines
        }
        self.texts = {text for line in lines for text in re.findall('"([^"]*)"', line.text)}
        self.rows = [RowCalculation(self, row) for row in table]
        self.order = self.rows[::-1] if reverse else self.rows
        for position, row in enumerate(self.order):
            row.position = position
        self.neighbours = Neighbours(self)
        self._mistakes: dict[Line, list[tuple[RowCalculation, Problem]]] = {}
        self._doubted: set[tuple[str, Source | None]] = set()
        self._depth = 0

    def run(self) -> None:
        """Raises every line's mistake together."""
        self._require_own_names()
        self.outer.ended.update(self.definers)
        for row in self.order:
            self.advance(row)
        if not self.rows:
            for line in (line for line in self.lines if line.opens != "else"):
                with self.outer.ledger.problems.collect(line.source):
                    self.outer.read(line)
        if self._mistakes:
            lines = (line for line in self.lines if self._mistakes.get(line))
            raise ReportError.of(self._summary(line, self._mistakes[line]) for line in lines)

    def _require_own_names(self) -> None:
        for name, (index, *_) in self.definers.items():
            if name in self.columns:
                raise ReportError(
                    f"`{name}` is a column of {self.table}, so a step cannot take its name",
                    self.lines[index].source,
                    f"give the step another name, such as `{name}_1`",
                )

    def advance(self, row: "RowCalculation", name: str = "") -> None:
        """Work a row to its end, or until it is settled whether it has `name`."""
        self._depth += 1
        if self._depth > limits.TEMPLATE_DEPTH:
            raise LimitError(
                "`next` waits for more and more rows", fix="define its step above it in every branch"
            )
        while row.reached < len(self.lines) and not (name and row.has_settled(name)):
            line = self.lines[row.reached]
            try:
                row.flow.take(line)
            except LimitError as error:
                raise error.at(line.source) from None
            except ReportError as error:
                self._mistakes.setdefault(line, []).extend((row, problem) for problem in error.problems[:1])
            row.reached += 1
        if row.reached == len(self.lines):
            row.flow.end_branches()
        self._depth -= 1

    def _summary(self, line: Line, found: list[tuple["RowCalculation", Problem]]) -> Problem:
        """A mistake that every row shares is the line's own, and any other names its first row."""
        row, first = found[0]
        for name, heading in self.columns.items():
            if " " in heading and heading in line.text.partition("#")[0]:
                first = replace(first, fix=f"in a formula, the column `{heading}` is `{name}`")
        if len(found) == len(self.rows) > 1 and all(problem == found[0][1] for _, problem in found):
            return replace(first, source=first.source or line.source)
        place = first.source if first.source not in (None, line.source) else row.cells.source
        more = f"; {len(found) - 1} more row(s) have a mistake here" * (len(found) > 1)
        return Problem(f"in the row `{row.key}` ({place}): {first.message}{more}", line.source, first.fix)

    def doubt(self, row: "RowCalculation", doubts: Iterable[Doubt], source: Source | None) -> None:
        """Once for a line, whatever numbers each row puts into the message."""
        for message, fix in doubts:
            if (key := (re.sub(r"[\d.e-]+", "", message), source)) not in self._doubted:
                self._doubted.add(key)
                self.outer.ledger.problems.warn(f"in the row `{row.key}`: {message}", source, fix)

    def result(self, name: str) -> Table:
        """The table with a column for each step that has a value."""
        added = {step: [row.value(step) for row in self.rows] for step in self.definers}
        values = {
            step: cells
            for step, cells in added.items()
            if not any(isinstance(cell, Step) and cell.kind == "symbolic" for cell in cells)
        }
        checked = any(re.match(r"check\b", line.text) and not line.opens for line in self.lines)
        return extended(self.table, name, values, [row.verdict() for row in self.rows] if checked else [])


class RowCalculation(Calculation):
    """The names of one row: its columns, then its steps, then those from above the block."""

    def __init__(self, each: Each, cells: Row) -> None:
        outer = each.outer
        super().__init__(outer.ledger, f"{each.scope}/{cells.key}", outer.source, outer.authored)
        self._each, self.cells, self.key = each, cells, cells.key
        self.own: dict[str, Step | None] = {}
        self.named, self.tables = ChainMap(self.own, outer.named), outer.tables.copy()
        self._gone: dict[str, LeftOut] = {}
        self._read: dict[str, Any] = {}
        self.flow = Flow(self)
        # Its place in the order of working, and the count of lines that it has been through.
        self.position = self.reached = 0
        self.title = self._title()
        self._case = ", ".join(filter(None, [each.case, self.title]))

    def _title(self) -> str:
        """`Roof`, `storey 2` or `z = 4 m`."""
        column, *further = self._each.table.naming_columns
        cell: Any = self.cells[column]
        if further or "~" in self.key or not isinstance(getattr(cell, "value", cell), int | float):
            return f"{column} {self.key}" if self.key[0].isdigit() and not further else self.key
        numbers, unit = self.ledger.conventions.numbers, getattr(cell, "unit", None)
        shown = cell.typed if isinstance(cell, Number) else getattr(cell, "shown", self.key)
        return (
            f"{column} = {unit.written(shown, numbers)}"
            if unit and unit.name
            else f"{column} {numbers.text(shown)}"
        )

    def cell(self, name: str) -> Any:
        """A column's value. One that a template wrote becomes a step of this row."""
        if name not in self._read:
            found: Any = self.cells[name]
            if isinstance(found, str | int | float) and not isinstance(found, Text):
                found = self._own(self.ledger.constant(name, found, self.cells.source, self.scope))
            self._read[name] = found
        return self._read[name]

    def value(self, name: str) -> Any:
        """Of a column, or of a step that is settled."""
        if name in self._each.columns:
            return self.cell(self._each.columns[name])
        if name not in self.own:
            return self._left_out(name, self._each.lines[self._each.definers[name][0]].source)
        if self.own[name] is None:
            raise Spoiled
        return self.own[name]

    def _left_out(self, name: str, source: Source | None) -> LeftOut:
        return LeftOut(Origin(self.scope, name, source or self.cells.source), self.key)

    def has_settled(self, name: str) -> bool:
        return name in self.own or self.reached > self._each.definers.get(name, [-1])[-1]

    @property
    def checks(self) -> list[Step]:
        return [step for _, step in self.flow.done if step.passed is not None]

    def verdict(self) -> bool | Empty:
        """Empty for a row whose branches hold no check."""
        return all(self.checks) if self.checks else Empty(Origin(self.scope, "passed", self.cells.source))

    def _own(self, step: Step) -> Step:
        step.case, step.row = self._case, self.key
        return step

    def record(self, step: Step) -> Step:
        return super().record(self._own(step))

    def run(self, line: Line, decision: Step | None = None) -> list[Step]:
        for name in line.defines:
            if (earlier := self.own.get(name)) is not None:
                raise ReportError(
                    f"`{name}` is defined twice in one row, first at {earlier.source}",
                    fix="each step is a column of the table, so give this one another name",
                )
        return super().run(line, decision)

    def test(self, line: Line) -> Step:
        step = super().test(line)
        assert isinstance(step.working, CheckWorking)
        self.warn(row_slips.misspelt_texts(step.working.comparisons, self._each.texts), line.source)
        return step

    def leave_out(self, lines: Iterable[Line]) -> None:
        """Its cell is empty, so a name from above the block must not stand in for it."""
        self._gone |= {name: self._left_out(name, line.source) for line in lines for name in line.defines}

    def _names_for(self, line: Line) -> Names:
        lent = {
            name: value for name, value in (*line.lent.items(), *self._gone.items()) if name not in self.own
        }
        lent |= {name: self.value(name) for name in self._each.named_in[line]}
        return replace(self.names(lent, line.source), columns=self._each.columns)

    def _meaning(self, line: Line, statement: Statement, names: Names) -> Meaning | None:
        self.warn(row_slips.in_statement(statement, names, self._each.definers), line.source)
        return self._each.neighbours.meaning(self, line, statement, names)

    def warn(self, doubts: Iterable[Doubt], source: Source | None) -> None:
        self._each.doubt(self, doubts, source)
