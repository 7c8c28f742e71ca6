"""A table's raw cells as its file has them, before a header is looked for."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from reportgen.base import limits
from reportgen.base.errors import LimitError, Source
from reportgen.data.cells import Raw, text_of, tidy_name

# The line with which SAP2000 and ETABS start a table.
TITLE = re.compile(r'(?i)[\s"]*+table: +"*([^\t;"]*[^\s;,"])')

# A row's number and a column's index.
Position = tuple[int, int]
Merge = tuple[Position, Position]


@dataclass(frozen=True, slots=True)
class Look:
    """How a number format shows a cell: as a percentage, with text after it, or in thousands or millions."""

    percent: bool = False
    suffix: str = ""
    thousands: int = 0


@dataclass
class Grid:
    """Text cells have no outer spaces. `numbers` are the rows' lines; `place` takes one and a column."""

    name: str
    rows: list[Sequence[Raw]]
    numbers: Sequence[int]
    place: Callable[[int, int], Source]
    delimiter: str = ""
    # Corners of merged cells.
    merges: list[Merge] = field(default_factory=list)
    looks: dict[Position, Look] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)

    def text(self, index: int, column: int) -> str:
        """A cell as a heading, by its row's index. Past the end of a short row it is empty."""
        row = self.rows[index]
        return tidy_name(text_of(row[column])) if column < len(row) else ""


def check_table(rows: int, columns: int, source: Source, cells: int = 0) -> None:
    for count, limit, noun in (
        (rows, limits.TABLE_ROWS, "rows"),
        (columns, limits.TABLE_COLUMNS, "columns"),
        (cells or rows * columns, limits.TABLE_CELLS, "cells"),
    ):
        if count > limit:
            fix = "export only what the report needs, and clear stray cells far from the table"
            raise LimitError(f"the table spans {count} {noun}, more than the limit of {limit}", source, fix)


def letters(column: int) -> str:
    """A column's letters in a spreadsheet: 0 is `A`."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
