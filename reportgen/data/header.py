"""Finding a grid's header among titles and notes, and telling its rows apart."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches

from reportgen.base.errors import ReportError
from reportgen.base.units import ATOMS
from reportgen.data.body import Column
from reportgen.data.cells import Fault, Raw, is_numeric, text_of, tidy_name
from reportgen.data.columns import UNIT_LABELS, HeaderRows, unit_below
from reportgen.data.grid import Grid
from reportgen.data.headings import split_header
from reportgen.data.options import Context

_SAMPLE = 200
_ATOMS = [atom.lower() for atom in (*ATOMS, "kNm", "kN/m", "kN/m2", "kg/m2")]


@dataclass(frozen=True, slots=True)
class Header:
    """`columns` is by position in the grid; rows from `first` up to `end` are the header's."""

    columns: dict[int, Column]
    first: int
    end: int
    # Other spellings of the columns' names, such as a heading in full.
    aliases: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class _Shape:
    """Which cells of a row hold something, and which hold a number."""

    index: int
    filled: frozenset[int]
    numeric: frozenset[int]


def find_header(grid: Grid, context: Context) -> Header | None:
    return _Finder(grid, context).header()


class _Finder:
    def __init__(self, grid: Grid, context: Context) -> None:
        self._grid = grid
        self._context = context
        self._shapes: list[_Shape] = []
        for index, row in enumerate(grid.rows):
            if len(self._shapes) == _SAMPLE:
                break
            if grid.numbers[index] >= (context.options.header_row or 0) and row.count("") < len(row):
                filled = frozenset(j for j, raw in enumerate(row) if raw != "")
                numeric = frozenset(
                    j for j in filled if isinstance(row[j], Fault) or is_numeric(row[j], context.units)
                )
                self._shapes.append(_Shape(index, filled, numeric))
        self._last_numeric = {j: k for k, shape in enumerate(self._shapes) for j in shape.numeric}

    def header(self) -> Header | None:
        shapes, stated = self._shapes, self._context.options.header_row
        if stated and (not shapes or self._grid.numbers[shapes[0].index] != stated):
            fix = "`header_row` is the number of the line that holds the column names"
            raise ReportError(
                f"`header_row` is {stated}, but that row is empty", self._grid.place(stated, 0), fix
            )
        if not shapes:
            return None
        first = 0 if stated else next(k for k in range(len(shapes)) if not self._is_title(k))
        if (
            self._context.options.columns
            and not stated
            and (shapes[first].numeric or not self._numeric_below(first))
        ):
            return self._named_by_setting(first, shapes[first].index)
        if self._is_data(first):
            self._refuse_values(first, bool(stated))
        last = first + 1 if self._is_group_row(first) else first
        has_units = self._is_units_row(last + 1)
        end = shapes[last + has_units].index + 1
        if self._context.options.columns:
            return self._named_by_setting(first, end)
        units = shapes[last + 1].index if has_units else None
        rows = HeaderRows(self._grid, self._context, shapes[first].index, shapes[last].index, units)
        return Header(rows.columns(self._numeric_below(last)), shapes[first].index, end, rows.aliases)

    def _refuse_values(self, k: int, stated: bool) -> None:
        shape = self._shapes[k]
        source = self._grid.place(self._grid.numbers[shape.index], min(shape.filled))
        names = ", ".join(f"{letter} (unit)" for letter in "abcdef"[: len(shape.filled)])
        fix = f"add a row of names, or name the columns by {self._context.setting(f'columns: [{names}]')}"
        if not stated:
            raise ReportError("the table has no header: its first row holds values", source, fix)
        # Numbers head a table of coefficients, but never one of two or three columns.
        if shape.numeric == shape.filled and len(shape.filled) <= 3:
            message = "`header_row` takes this row of values for the column names, so it is no data"
            self._context.problems.warn(message, source, fix)

    def _named_by_setting(self, k: int, end: int) -> Header:
        """The `columns` setting names the columns, in place of any header up to row `end`."""
        names, index = self._context.options.columns, self._shapes[k].index
        positions = sorted({j for shape in self._shapes[k:] for j in shape.filled})
        if len(positions) != len(names):
            raise ReportError(
                f"the setting `columns` has {len(names)} names, but the table has {len(positions)} columns",
                self._grid.place(self._grid.numbers[index], 0),
                "name every column once, from left to right",
            )
        by_position = dict(zip(positions, names, strict=True))
        row = [by_position.get(j, "") for j in range(positions[-1] + 1)]
        typed = Grid(self._grid.name, [row], [self._grid.numbers[index]], self._grid.place)
        rows = HeaderRows(typed, self._context, 0, 0, None)
        return Header(rows.columns(frozenset(positions)), index, end, rows.aliases)

    def _text(self, k: int, column: int) -> str:
        return self._grid.text(self._shapes[k].index, column)

    def _numeric_below(self, k: int) -> frozenset[int]:
        return frozenset(j for j, last in self._last_numeric.items() if last > k)

    def _is_names(self, k: int) -> bool:
        """Whether a row is all text, stands over numbers and is not a row of units."""
        if k >= len(self._shapes) or self._shapes[k].numeric:
            return False
        return bool(self._shapes[k].filled & self._numeric_below(k)) and not self._is_units_row(k)

    def _is_title(self, k: int) -> bool:
        shapes = self._shapes
        count, below = len(shapes[k].filled), shapes[k + 1 :]
        if not below:
            return False
        if count == 1:
            # A lone heading over a column of values is a header, even if a note stands beside one of them.
            wide = [shape for shape in below if len(shape.filled) > 1]
            lone = any(len(shape.filled) == 1 and shape.numeric for shape in below[:1])
            return self._is_names(k + 1) if lone or not wide else True
        if self._is_group_row(k):
            return False
        # Details such as `Proyek: Gedung A` end at a wider row of names, or at a gap before one.
        for n in range(k + 1, len(shapes)):
            after_gap = shapes[n].index > shapes[n - 1].index + 1
            width = len(shapes[n].filled)
            if width == count and self._is_names(n) and self._gives_units(n) and not self._gives_units(k):
                return sum(bool(shape.numeric) for shape in shapes[k:n]) <= 1 or self._is_details(k, n)
            if self._is_names(n) and (width > count or (after_gap and width == count == 2)):
                repeated = self._grid.rows[shapes[n].index] == self._grid.rows[shapes[k].index]
                return not repeated and (self._is_details(k, n) or n == k + 1)
            if width > count and not shapes[n].numeric and not self._is_units_row(n):
                return self._is_details(k, n) and all(len(s.filled) > count for s in shapes[n : n + 2])
        return False

    def _gives_units(self, k: int) -> bool:
        over_numbers = self._shapes[k].filled & self._numeric_below(k)
        in_brackets = any(split_header(self._text(k, j), self._context.units)[1] for j in over_numbers)
        return in_brackets or self._is_units_row(k + 1)

    def _is_details(self, start: int, end: int) -> bool:
        """Whether these rows are labels with values, rather than a table of their own."""
        labelled = any(":" in self._text(start, j) for j in self._shapes[start].filled)
        with_units = any(
            split_header(self._text(start, j), self._context.units)[1] for j in self._shapes[start].filled
        )
        narrow = all(len(shape.filled) <= 2 for shape in self._shapes[start:end])
        numbers = sum(bool(shape.numeric) for shape in self._shapes[start:end])
        return labelled or (narrow and not with_units and numbers <= 2)

    def _is_group_row(self, k: int) -> bool:
        """Whether the next row completes this one, as `b` and `h` do under `Dimensi`."""
        if not self._is_names(k + 1):
            return False
        upper, lower = self._shapes[k], self._shapes[k + 1]
        if (
            upper.numeric
            or lower.index != upper.index + 1
            or any(":" in self._text(k, j) for j in upper.filled)
        ):
            return False
        return bool((lower.filled - upper.filled) & self._numeric_below(k + 1))

    def _is_data(self, k: int) -> bool:
        """Numbers may head columns, as ratios do in a table of coefficients, but then they run in order."""
        shape = self._shapes[k]
        if shape.numeric == shape.filled:
            return True
        if 2 * len(shape.numeric) < len(shape.filled):
            return False
        try:
            values = [float(self._text(k, j).replace(",", ".")) for j in sorted(shape.numeric)]
        except ValueError:
            return True
        label = self._text(k, min(shape.filled - shape.numeric))
        return len(values) < 2 or values != sorted(set(values)) or bool(re.search(r"\d$", label))

    def _is_units_row(self, k: int) -> bool:
        if k >= len(self._shapes) or self._shapes[k].numeric:
            return False
        numeric, texts = self._numeric_below(k), {j: self._text(k, j) for j in self._shapes[k].filled}
        if self._names_parts(k, texts):
            return False
        found = {j: unit_below(text, self._context.units) for j, text in texts.items()}
        unknown = {j for j, unit in found.items() if unit is None and texts[j].casefold() not in UNIT_LABELS}
        named = {j for j, unit in found.items() if unit and (unit.name or texts[j] in ("Text", "Unitless"))}
        if k == len(self._shapes) - 1:
            return bool(named) and not unknown
        # Only mistyped units: the row names nothing, and holds near misses over numbers.
        if not named and unknown and unknown <= numeric and min(self._shapes[k - 1].filled) not in texts:
            return all(
                len(texts[j]) > 2 and get_close_matches(texts[j].lower(), _ATOMS, cutoff=0.8) for j in unknown
            )
        # `N`, `M`, `T` and `H` head columns more often than they are units.
        if unknown and all(len(texts[j]) == 1 and texts[j] != "m" for j in named):
            return False
        over_numbers = named & numeric or any(texts[j] == "Text" for j in named)
        return bool(over_numbers) and unknown <= numeric and len(unknown) <= len(named)

    def _names_parts(self, k: int, texts: dict[int, str]) -> bool:
        """Whether a row such as `N1 N2 N3` or `M2 M3` names the columns that share one heading above it."""
        above, units = self._shapes[k - 1].filled, self._context.units

        def is_name(column: int, text: str) -> bool:
            # No one measures in N² or in metres to the first.
            if re.fullmatch(r"[A-LN-Z]\d|M1", text):
                return True
            is_symbol = re.fullmatch(r"M\d|[HhMNST]", text) or unit_below(text, units) is None
            return column not in above and bool(is_symbol) and text.casefold() not in UNIT_LABELS

        return k > 0 and any(is_name(column, text) for column, text in texts.items())


def title_above(rows: Sequence[Sequence[Raw]]) -> str:
    """The first text above a header."""
    return next((tidy_name(text_of(raw)) for row in rows for raw in row if raw != ""), "")
