"""Inputs and factors in one grid: their signs and values have the same stops throughout."""

import re
from dataclasses import replace
from itertools import takewhile

from reportgen.document import tree as d
from reportgen.document.fit.tables import PADDING
from reportgen.document.fit.text import breakable, extent, line_count, text_width
from reportgen.document.plain import plain

# In ems.
_SIGN = 1.35
_LEAST_SYMBOL = 2.0
_LEAST_CLAUSE = 5.5
# The most that a label and its symbol take, in ems and of the line. A longer pair moves no other's sign.
_WIDEST_NAME, _NAME_SHARE = 20, 0.6
# Fewer inputs than this are left in one column.
_LEAST_ABREAST = 6
# Widths are estimated for the widest faces. Words in the default one take this share of them.
_TIMES = 0.91
# The number of `Table 21.2.2` stays with its word.
_BEFORE_LAST_WORD = re.compile(r" (?=\S{1,11}$)")


class Grid:
    def __init__(self, document: d.Document) -> None:
        self._document, settings = document, document.settings
        tables = (b for b in document.blocks() if isinstance(b, d.Table) and b.role == "givens")
        # In points.
        self._em = settings.font_size * document.stretch
        line = settings.text_width / self._em
        names = []
        for table in tables:
            symbol = self._symbols(table, line)
            names += [self._words(row[0]) + symbol for row in table.rows]
        least = settings.label_width / self._em + _LEAST_SYMBOL
        # Where the signs stand. Symbols lean against them, so each table leaves the rest to its labels.
        most = min(_WIDEST_NAME, _NAME_SHARE * line)
        self._stop = max([least, *(name for name in names if name <= most)])

    def _symbols(self, table: d.Table, room: float) -> float:
        return min(max(self._width(row[1]) for row in table.rows), room / 4)

    def _width(self, cell: d.Cell) -> float:
        return extent(cell.content, self._document)[1] + PADDING

    def _words(self, cell: d.Cell) -> float:
        share = 1 if self._document.settings.font else _TIMES
        return share * extent(cell.content, self._document)[1] + PADDING

    def _fits_beside_steps(self, clause: d.Cell) -> bool:
        settings = self._document.settings
        room = (settings.clause_width / self._em - 2 * d.CELL_PADDING) / d.SMALL_TEXT / _TIMES
        return line_count(plain(clause.content, self._document.conventions.numbers), room) <= 2

    def fit(self, table: d.Table, width: float) -> list[d.Table]:
        """A consultant's page is wide, so a long list of plain inputs starts two abreast where they fit."""
        uncited = list(takewhile(lambda row: not row[4].content, table.rows))
        rows = uncited[: len(uncited) // 2 * 2]
        is_worth_it = self._document.settings.is_consultant and len(rows) >= _LEAST_ABREAST
        widths = self._widths_abreast(rows, width) if is_worth_it else None
        if widths is None:
            return [self._listed(table, width)]
        pairs = [[*left[:4], *right[:4]] for left, right in zip(rows[::2], rows[1::2], strict=True)]
        paired = replace(table, rows=pairs, aligns=table.aligns[:4] * 2)
        self._set_widths(paired, widths)
        rest = replace(table, rows=table.rows[len(rows) :], anchor="")
        return [paired, self._listed(rest, width)] if rest.rows else [paired]

    def _widths_abreast(self, rows: list[list[d.Cell]], width: float) -> list[float] | None:
        """The left half keeps the grid's stop."""
        left, right = self._least_widths(rows[::2]), self._least_widths(rows[1::2])
        if left[0] + left[1] > self._stop + 0.01:
            return None
        left[0] = self._stop - left[1]
        spare = width / self._em + d.CELL_PADDING - sum(left) - sum(right)
        if spare < 0:
            return None
        for half, column in ((left, 3), (right, 0), (right, 3)):
            half[column] += spare / 3
        return [*left, *right]

    def _least_widths(self, rows: list[list[d.Cell]]) -> list[float]:
        symbol, value = (max(self._width(row[column]) for row in rows) for column in (1, 3))
        return [max(self._words(row[0]) for row in rows), symbol, _SIGN, value]

    def _set_widths(self, table: d.Table, ems: list[float]) -> None:
        table.font_size = self._document.settings.font_size
        table.widths = [round(self._em * each, 1) for each in ems]

    def _listed(self, table: d.Table, width: float) -> d.Table:
        settings, size = self._document.settings, self._em
        room = width / size + d.CELL_PADDING
        symbol = self._symbols(table, room)
        label = max(min(self._stop, _NAME_SHARE * room) - symbol, PADDING)
        rest = room - label - symbol - _SIGN
        cited = [row for row in table.rows if row[4].content]
        value = max((self._width(row[3]) for row in cited), default=0)
        clause = max([settings.clause_width / size, _LEAST_CLAUSE, *(self._words(row[4]) for row in cited)])
        if settings.clause_width and all(self._fits_beside_steps(row[4]) for row in cited):
            clause = settings.clause_width / size
        clause = min(clause, max(rest - value, min(_LEAST_CLAUSE, rest / 3)))
        widths = [label, symbol, _SIGN, rest - clause, clause]
        table.rows = [line for row in table.rows for line in self._lines(row, widths)]
        self._set_widths(table, widths)
        return table

    def _lines(self, row: list[d.Cell], widths: list[float]) -> list[list[d.Cell]]:
        """A long label has a line to itself, and a value without a clause may use that room."""
        label, symbol, sign, value, clause = row
        breakable(label.content, sum(widths) - 1)
        breakable(value.content, sum(widths[3:]) - 2 * d.CELL_PADDING)
        if self._words(clause) > widths[4] + 0.01:
            self._bind_last_word(clause, widths[4] / d.SMALL_TEXT - 1)
        breakable(clause.content, widths[4] / d.SMALL_TEXT - 1)
        rest = [symbol, sign, value, clause] if clause.content else [symbol, sign, d.Cell(value.content, 2)]
        if self._words(label) <= widths[0] + 0.01:
            return [[label, *rest]]
        return [[d.Cell(label.content, columns=len(widths))], [d.Cell([]), *rest]]

    def _bind_last_word(self, clause: d.Cell, room: float) -> None:
        text = _BEFORE_LAST_WORD.sub("\u00a0", plain(clause.content, self._document.conventions.numbers))
        if text_width(text.rpartition(" ")[2]) <= room:
            clause.content = [d.Styled("small", [d.Text(text)])]
