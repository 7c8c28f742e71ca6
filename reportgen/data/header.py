"""Finding a grid's header among titles and notes, and the names and units that it gives."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from reportgen.base.errors import Problems, ReportError
from reportgen.base.units import ATOMS, NO_UNIT, Unit
from reportgen.data.cells import Fault, Raw, is_numeric, split_header, text_of, tidy_name, unit_in
from reportgen.data.grid import Grid, letters
from reportgen.data.nodes import identity
from reportgen.data.options import Context
from reportgen.data.table import Column

_SAMPLE = 200
_ATOMS = [atom.lower() for atom in (*ATOMS, "kNm", "kN/m", "kN/m2", "kg/m2")]
_UNIT_LABELS = ("unit", "units", "satuan")


@dataclass(frozen=True, slots=True)
class Header:
    """`columns` is by position in the grid; rows from `first` up to `end` are the header's."""

    columns: dict[int, Column]
    first: int
    end: int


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
        if not stated and self._is_data(first):
            fix = f"add a row of column names, or set {self._context.setting('header_row: N')}"
            source = self._grid.place(self._grid.numbers[shapes[first].index], min(shapes[first].filled))
            raise ReportError("the table has no header: its first row holds values", source, fix)
        last = first + 1 if self._is_group_row(first) else first
        has_units = self._is_units_row(last + 1)
        columns = self._columns(first, last, has_units)
        return Header(columns, shapes[first].index, shapes[last + has_units].index + 1)

    def _text(self, k: int, column: int) -> str:
        row = self._grid.rows[self._shapes[k].index]
        return tidy_name(text_of(row[column])) if column < len(row) else ""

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
        found = {j: unit_in(text, self._context.units) for j, text in texts.items()}
        unknown = {j for j, unit in found.items() if unit is None and texts[j].casefold() not in _UNIT_LABELS}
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

    def _columns(self, first: int, last: int, has_units: bool) -> dict[int, Column]:
        grid, units, problems = self._grid, self._context.units, Problems()
        positions = sorted(self._shapes[first].filled | self._shapes[last].filled)
        lower = [split_header(self._text(last, j), units)[0] for j in positions]
        columns: dict[int, Column] = {}
        seen: dict[str, int] = {}
        group: tuple[str, Unit | None] = "", None
        for j in positions:
            source = grid.place(grid.numbers[self._shapes[last].index], j)
            text = self._text(last, j) or self._text(first, j)
            name, unit = split_header(text, units)
            if first != last and j in self._shapes[last].filled:
                group = split_header(self._text(first, j), units) if self._text(first, j) else group
                unit = unit or group[1]
                name = f"{group[0]} {name}".strip() if lower.count(name) > 1 else name
            else:
                group = "", None
            if has_units and (written := self._text(last + 1, j)) and written.casefold() not in _UNIT_LABELS:
                below = unit_in(written, units)
                if below is None:
                    name = f"{name} ({written.strip('()[]')})"
                    message = f"`{written}` is not a unit, so the column is `{name}` and has none"
                    self._context.problems.warn(
                        message, grid.place(grid.numbers[self._shapes[last + 1].index], j)
                    )
                elif unit and unit.name and below.name and unit != below:
                    message = (
                        f"`{name}` is in {unit.name} in the header, but in {below.name} in the row below"
                    )
                    problems.error(message, source, "give the unit once")
                elif below.name:
                    unit = below
            if (earlier := seen.setdefault(identity(name), j)) != j:
                message = (
                    f"duplicate column `{name}`: columns {letters(earlier)} and {letters(j)} share the name"
                )
                problems.error(message, source, "rename or remove one")
            columns[j] = Column(name, unit or NO_UNIT)
        problems.raise_errors()
        return columns


def title_above(rows: Sequence[Sequence[Raw]]) -> str:
    """The first text above a header."""
    return next((tidy_name(text_of(raw)) for row in rows for raw in row if raw != ""), "")
