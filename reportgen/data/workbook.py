"""XLSX workbooks as grids, read one sheet at a time."""

import datetime
import io
import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from reportgen.base.errors import ReportError, Source
from reportgen.data.cells import Fault, Percent, Raw, text_of
from reportgen.data.grid import Grid, check_table, letters
from reportgen.data.xlsx_parts import Parts

_TOP = 30


class Workbook:
    def __init__(self, raw: bytes, file: str) -> None:
        from python_calamine import CalamineWorkbook

        self._file = file
        if raw.startswith(b"\xd0\xcf\x11\xe0"):
            fix = "save it from Excel as an .xlsx file without a password"
            raise ReportError("the workbook has a password, or is in the old .xls format", Source(file), fix)
        with self._reading():
            self._parts = Parts(raw, file)
            if not self._parts.sheets:
                raise ValueError("it has no sheets")
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(raw))
            self.sheets = [name for name in self._parts.sheets if not self._parts.is_empty(name)]

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except (ReportError, KeyboardInterrupt, SystemExit):
            raise
        # A damaged archive fails in many ways, and a panic in calamine is not even an `Exception`.
        except BaseException as error:
            message = f"this is not a readable XLSX workbook ({str(error)[:100]})"
            raise ReportError(message, Source(self._file), "open it in Excel and save it as .xlsx") from None

    def _open(self, name: str) -> tuple[Any, dict[tuple[int, int], Fault], list[tuple[int, int]]]:
        source = Source(self._file, cell=f"{name}!A1")
        faults, percents = self._parts.inspect(name, source)
        sheet = self._book.get_sheet_by_name(name)
        corners = [*faults, (sheet.end[0] + 1, sheet.end[1]) if sheet.end else (0, 0)]
        check_table(max(row for row, _ in corners), max(column for _, column in corners) + 1, source)
        return sheet, faults, percents

    def top_rows(self, name: str) -> list[list[str]]:
        with self._reading():
            return [[str(cell) for cell in row] for row in self._open(name)[0].to_python(nrows=_TOP)]

    def grid(self, name: str) -> Grid:
        with self._reading():
            sheet, faults, percents = self._open(name)
            rows: list[Any] = sheet.to_python(skip_empty_area=False)
            merges = [((a + 1, b), (c + 1, d)) for (a, b), (c, d) in sheet.merged_cell_ranges or ()]
        del sheet
        # One object for each distinct text, since an export repeats a few names in every row.
        known: dict[str, str] = {}
        for index, row in enumerate(rows):
            rows[index] = [
                cell
                if type(cell) is float and cell - cell == 0
                else (known.get(cell) or known.setdefault(cell, cell.strip()))
                if type(cell) is str
                else _raw(cell)
                for cell in row
            ]
        for number, column in percents:
            if (
                0 < number <= len(rows)
                and column < len(row := rows[number - 1])
                and type(row[column]) is float
            ):
                row[column] = Percent(row[column])
        for (number, column), fault in faults.items():
            rows.extend([] for _ in range(max(number, 1) - len(rows)))
            rows[number - 1].extend([""] * (column + 1 - len(rows[number - 1])))
            rows[number - 1][column] = fault

        def place(number: int, column: int) -> Source:
            row: Sequence[Raw] = rows[number - 1] if 0 < number <= len(rows) else ()
            text = " | ".join(text_of(raw) for raw in row[:40]).strip(" |")
            return Source(self._file, cell=f"{name}!{letters(column)}{number}", text=text)

        return Grid(name, rows, range(1, len(rows) + 1), place, merges=merges)


def _raw(cell: object) -> Raw:
    if isinstance(cell, bool):
        return cell
    if isinstance(cell, int | float):
        return (
            float(cell) if math.isfinite(cell) else Fault(f"the cell holds `{cell}`", "type a number in it")
        )
    if isinstance(cell, datetime.datetime) and cell.time() == datetime.time():
        return str(cell.date())
    return str(cell)
