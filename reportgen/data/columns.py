"""The names and units that a header's rows give to the columns."""

import re

from reportgen.base.errors import Problems, Source
from reportgen.base.units import NO_UNIT, Unit, Units
from reportgen.data.body import Column
from reportgen.data.cells import unit_in
from reportgen.data.grid import Grid, letters
from reportgen.data.headings import heading_doubt, is_symbol, short_name, split_header
from reportgen.data.nodes import identity
from reportgen.data.options import Context

UNIT_LABELS = ("unit", "units", "satuan")


def unit_below(text: str, units: Units) -> Unit | None:
    """The unit in a row of units, where analysis programs write Hz as `cyc/sec`."""
    return unit_in("Hz" if re.fullmatch(r"(?i)cyc(les?)?/s(ec)?", text) else text, units)


class HeaderRows:
    """`upper`, `lower` and `units` are rows of the grid; a header of one row is both upper and lower."""

    def __init__(self, grid: Grid, context: Context, upper: int, lower: int, units: int | None) -> None:
        self._grid, self._context = grid, context
        self._upper, self._lower, self._units = upper, lower, units
        self._mistakes = Problems()
        self.aliases: dict[str, str] = {}

    def _unit_text(self, column: int) -> str:
        return "" if self._units is None else self._grid.text(self._units, column)

    def _place(self, index: int, column: int) -> Source:
        return self._grid.place(self._grid.numbers[index], column)

    def _heading(self, column: int) -> str:
        upper, lower = self._grid.text(self._upper, column), self._grid.text(self._lower, column)
        # Beside columns that have their names in the lower row, one may have only its unit there.
        if (
            upper
            and upper != lower
            and re.fullmatch(r"[(\[].*[)\]]", lower)
            and unit_in(lower, self._context.units)
        ):
            return f"{upper} {lower}"
        return lower or upper

    def columns(self, numeric: frozenset[int]) -> dict[int, Column]:
        """By position in the grid. `numeric` are the positions that hold numbers."""
        units = self._context.units
        width = max(len(self._grid.rows[index]) for index in (self._upper, self._lower))
        headings = {j: text for j in range(width) if (text := self._heading(j))}
        own = {j: self._split(j, list(headings.values())) for j in headings}
        lower_names = [name for j, (name, _) in own.items() if self._grid.text(self._lower, j)]
        columns: dict[int, Column] = {}
        seen: dict[str, int] = {}
        for j, (name, unit) in own.items():
            group, group_unit = split_header(self._group(j), units)
            unit = unit or group_unit
            name = f"{group} {name}".strip() if lower_names.count(name) > 1 else name
            name, unit = self._with_unit_below(j, name, unit)
            if (earlier := seen.setdefault(identity(name), j)) != j:
                message = (
                    f"duplicate column `{name}`: columns {letters(earlier)} and {letters(j)} share the name"
                )
                self._mistakes.error(message, self._place(self._lower, j), "rename or remove one")
            columns[j] = Column(name, unit or NO_UNIT)
            self._note_spellings(j, name, j in numeric)
        self._mistakes.raise_errors()
        return columns

    def _split(self, column: int, headings: list[str]) -> tuple[str, Unit | None]:
        text = self._heading(column)
        name, unit = split_header(text, self._context.units)
        # `(-)` says "no unit", unless the column has one or `(+)` stands beside it.
        if re.search(r"\([-–−]\)$", text):
            below = self._unit_text(column)
            given = (
                unit_below(below, self._context.units)
                or split_header(self._group(column), self._context.units)[1]
            )
            if (given and given.name) or any(other.startswith(name) and "(+)" in other for other in headings):
                return text, None
        return name, unit

    def _group(self, column: int) -> str:
        """The upper heading that a lower one stands under. It reaches as far as its cell is merged."""
        if self._upper == self._lower or not self._grid.text(self._lower, column):
            return ""
        start = column
        while not self._grid.text(self._upper, start) and start:
            start -= 1
            if not self._grid.text(self._lower, start) and self._grid.text(self._upper, start):
                return ""
        corner = self._grid.numbers[self._upper], start
        ends = [right for first, (_, right) in self._grid.merges if first == corner]
        return "" if ends and column > ends[0] else self._grid.text(self._upper, start)

    def _with_unit_below(self, column: int, name: str, unit: Unit | None) -> tuple[str, Unit | None]:
        written = self._unit_text(column)
        if self._units is None or not written or written.casefold() in UNIT_LABELS:
            return name, unit
        below = unit_below(written, self._context.units)
        with_bracket = f"{name} ({written.strip('()[]')})"
        if (
            below is not None
            and is_symbol(name, written.strip("()[]"))
            and not re.search("(?i)waktu|time|durasi|lama", name)
        ):
            return name, unit
        if below is None:
            message = f"`{written}` is not a unit, so the column is `{with_bracket}` and has none"
            fix = "correct the unit, or write `-` for none"
            self._context.problems.warn(message, self._place(self._units, column), fix)
            return with_bracket, unit
        if unit and unit.name and below.name and unit != below:
            message = f"`{name}` is in {unit.name} in the header, but in {below.name} in the row below"
            self._mistakes.error(message, self._place(self._lower, column), "give the unit once")
        self.aliases[with_bracket] = name
        return name, below if below.name else unit

    def _note_spellings(self, column: int, name: str, is_numeric: bool) -> None:
        units = self._context.units
        self.aliases.setdefault(self._heading(column), name)
        self.aliases.setdefault(short_name(self._heading(column), units), name)
        for index in dict.fromkeys((self._upper, self._lower)) if is_numeric else ():
            if doubt := heading_doubt(self._grid.text(index, column), units):
                self._context.problems.doubt([doubt], self._place(index, column))
