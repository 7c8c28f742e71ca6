"""Rows that are no data: totals, a row of column numbers, and rows that the workbook hides.

Each stays in the table, with a warning, until a setting says to leave it out or to keep it.
"""

import re

from reportgen.base.errors import Problem
from reportgen.data.cells import text_of
from reportgen.data.checks import REPORTED
from reportgen.data.grid import Grid
from reportgen.data.header import Header
from reportgen.data.options import Context
from reportgen.data.totals import closes_table, find_totals

_COLUMN_NUMBER = re.compile(r"[(\[]?(-?\d{1,2})[)\]]?(?: ?=.*)?")
# Longer tables are exports, in which only the last rows can be totals.
_LONGEST = 5_000


class OddRows:
    """`indices` are the grid's rows below the header; `kept` are those that the table gets."""

    def __init__(self, grid: Grid, header: Header, indices: list[int], context: Context) -> None:
        self._grid, self._header, self._context = grid, header, context
        self.warnings: list[Problem] = []
        # For `reportgen data`.
        self.left_out: list[str] = []
        self.kept = self._without_totals(self._without_hidden(self._without_column_numbers(indices)))

    def _warn(self, message: str, index: int, fix: str) -> None:
        self.warnings.append(
            Problem(message, self._grid.place(self._grid.numbers[index], 0), fix, warning=True)
        )

    def _leave_out(self, what: str, indices: list[int], unwanted: list[int]) -> list[int]:
        self.left_out.append(f"{what} {', '.join(str(self._grid.numbers[i]) for i in unwanted[:REPORTED])}")
        dropped = set(unwanted)
        return [index for index in indices if index not in dropped]

    def _without_column_numbers(self, indices: list[int]) -> list[int]:
        if self._context.options.first_row or len(indices) < 2:
            return indices
        first, second = ([text_of(raw) for raw in self._grid.rows[i] if raw != ""] for i in indices[:2])
        marks = [_COLUMN_NUMBER.fullmatch(text) for text in first]
        # Excel stores a typed `(1)` as -1.
        counts = [abs(int(mark[1])) for mark in marks if mark]
        plain = all(text.lstrip("-").isdecimal() for text in first)
        if counts != list(range(1, len(first) + 1)) or len(first) < max(
            2 + plain, len(self._header.columns) - 1
        ):
            return indices
        if not plain and any(column.unit.name for column in self._header.columns.values()):
            return self._leave_out("column numbers in row", indices, indices[:1])
        # Below a first row `1, 2, 3`, a row that starts with 2 shows a running number.
        if second[0] != "2":
            number = self._grid.numbers[indices[0]]
            fix = f"remove it, or set {self._context.setting(f'first_row: {number + 1}')}"
            message = "this row seems to number the columns, but is read as data"
            self._warn(message, indices[0], f"{fix}; `first_row: {number}` keeps it")
        return indices

    def _without_hidden(self, indices: list[int]) -> list[int]:
        grid, wanted = self._grid, self._context.options.hidden_rows
        hidden = (
            [index for index in indices if grid.numbers[index] in grid.hidden_rows]
            if grid.hidden_rows
            else []
        )
        if hidden and wanted == "skip":
            return self._leave_out("hidden rows", indices, hidden)
        if hidden and wanted is None:
            message = (
                "this row is hidden"
                if len(hidden) == 1
                else f"this row and {len(hidden) - 1} more are hidden"
            )
            fix = f"show or delete it, or set {self._context.setting('hidden_rows: skip')} (or `keep`)"
            self._warn(f"{message} in the workbook, but read all the same", hidden[0], fix)
        return indices

    def _without_totals(self, indices: list[int]) -> list[int]:
        wanted = self._context.options.totals
        searched = indices if len(indices) <= _LONGEST else indices[-3:]
        totals = [] if wanted == "keep" else list(find_totals([self._grid.rows[index] for index in searched]))
        if totals and wanted == "skip":
            last, label = totals[-1]
            if 0 < last < len(searched) - 1 and closes_table(label):
                end = self._grid.numbers[searched[last]]
                fix = f"if the data ends above it, set {self._context.setting(f'last_row: {end}')}"
                self._warn(f"this row stands below `{label}`, but is read as data", searched[last + 1], fix)
            return self._leave_out("totals in rows", indices, [searched[k] for k, _ in totals])
        for k, label in totals[:REPORTED]:
            row = f"the row `{label}`" if label else "this row"
            fix = f"remove it, or set {self._context.setting('totals: skip')} (or `keep`)"
            # In a workbook, `last_row` would cut the other sheets too.
            if self._grid.delimiter and searched[k] == indices[-1]:
                fix += f", or `last_row: {self._grid.numbers[searched[k]] - 1}`"
            self._warn(f"{row} looks like a total, but is read as one more row", searched[k], fix)
        return indices
