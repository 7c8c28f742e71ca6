"""What every format of workbook has in common."""

import datetime
import math
import re
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from reportgen.base.errors import ReportError, Source
from reportgen.data.cells import Fault, Percent, Raw, text_of
from reportgen.data.grid import Grid, Look, Merge, Position, letters

_TOP = 30
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')


@dataclass
class Sheet:
    """`rows` are as a library gives them. Positions are a row's number and a column's index."""

    rows: list[Any] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    faults: dict[Position, Fault] = field(default_factory=dict)
    looks: dict[Position, Look] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)


@contextmanager
def reading(file: str) -> Iterator[None]:
    try:
        yield
    except (ReportError, KeyboardInterrupt, SystemExit):
        raise
    # A damaged archive fails in many ways, and a panic in calamine is not even an `Exception`.
    except BaseException as error:
        message = f"this is not a readable workbook ({str(error)[:100]})"
        raise ReportError(
            message, Source(file), "open it in Excel and save it as .xlsx, without a password"
        ) from None


def error_cell(shown: str, formula: str = "") -> Fault:
    return Fault(f"the cell holds the error `{shown}`", "correct it in the workbook", formula or shown)


def look_of(code: str) -> Look | None:
    """What an Excel number format adds to a number; None for one that only rounds it."""
    code = re.sub(r"\[[^\]]*\]|[_*].", "", code.partition(";")[0])
    found = re.fullmatch(r'((?:"[^"]*"|\\.|[^"\\])*(?:[0#?]|General))(,*)(.*)', code)
    if not found:
        return None
    percent = "%" in _LITERAL.sub("", code)
    suffix = "" if percent else _LITERAL.sub(lambda literal: literal[1] or literal[2] or "", found[3]).strip()
    return Look(percent, suffix, len(found[2])) if percent or suffix or found[2] else None


class Workbook(ABC):
    format: str
    # The sheets that have content, and those of them that are hidden.
    sheets: list[str]
    hidden: set[str]

    def __init__(self, file: str) -> None:
        self.file = file

    @abstractmethod
    def read(self, name: str, most_rows: int | None) -> Sheet: ...

    def top_rows(self, name: str) -> list[list[str]]:
        with reading(self.file):
            return [[str(cell) for cell in row] for row in self.read(name, _TOP).rows[:_TOP]]

    def grid(self, name: str) -> Grid:
        with reading(self.file):
            sheet = self.read(name, None)
        rows = _raw_rows(sheet.rows)
        looks = {}
        for (number, column), look in sheet.looks.items():
            row = rows[number - 1] if 0 < number <= len(rows) else []
            if column < len(row) and type(row[column]) is float:
                looks[number, column] = look
                row[column] = Percent(row[column]) if look.percent else row[column]
        for (number, column), fault in sheet.faults.items():
            rows.extend([] for _ in range(max(number, 1) - len(rows)))
            rows[number - 1].extend([""] * (column + 1 - len(rows[number - 1])))
            rows[number - 1][column] = fault

        def place(number: int, column: int) -> Source:
            row: Sequence[Raw] = rows[number - 1] if 0 < number <= len(rows) else ()
            text = " | ".join(text_of(raw) for raw in row[:40]).strip(" |")
            return Source(self.file, cell=f"{name}!{letters(column)}{number}", text=text)

        numbers = range(1, len(rows) + 1)
        return Grid(
            name, rows, numbers, place, merges=sheet.merges, looks=looks, hidden_rows=sheet.hidden_rows
        )


def _raw_rows(rows: list[Any]) -> list[Any]:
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
    return rows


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
