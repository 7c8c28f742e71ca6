"""Checks on a whole column, made when its table is read."""

from collections import Counter
from collections.abc import Sequence

from reportgen.base.errors import Problem
from reportgen.base.units import NO_UNIT, Unit, describe
from reportgen.data import numerals
from reportgen.data.body import Body
from reportgen.data.cells import BLANKS, CellReader, Fault, Raw, is_numeric, text_of, why_not_a_number
from reportgen.data.odd_cells import DATE, RETYPE_DATES
from reportgen.data.options import Context

# Mistakes reported for one column; more would bury the rest.
REPORTED = 10


def check_column(body: Body, position: int, context: Context) -> list[Problem]:
    """Cells without a value, and those that are no number where the column has a unit."""
    column, cells, reader = body.columns[position], body.cells[position], body.reader
    others = dict.fromkeys(raw for raw in cells if type(raw) is not str and type(raw) is not float)
    wrong: dict[Raw, tuple[str, str]] = {r: (r.message, r.fix) for r in others if type(r) is Fault}
    if column.unit.name and position not in body.text_columns:
        texts = [raw for raw in cells if type(raw) is str]
        odd: list[Raw] = [*numerals.not_plain(texts, reader.mark or "point"), *others]
        # `Tulangan (mm)` over `D10-150` is a column of text, while `3OO` alone is a slip.
        unusual = {"", *odd}
        numeric = any(raw not in unusual for raw in cells) or any(is_numeric(r, reader.units) for r in odd)
        for raw in odd:
            if raw in BLANKS or raw in wrong:
                continue
            text = text_of(raw)
            if found := reader.number(raw, column.unit):
                if found[1].dimension != column.unit.dimension:
                    message = f"`{text}` is {describe(found[1].dimension)}, but `{column.name}` is in "
                    wrong[raw] = message + column.unit.name, "correct the unit of the cell or of its column"
            elif numeric or (len(odd) < 100 and "did you mean" in why_not_a_number(text, reader.units)):
                keep = context.setting(f"text_columns: [{column.name}]")
                fix = why_not_a_number(text, reader.units)
                fix += "" if "did you mean" in fix else f"; a column of text needs {keep}"
                message = f"`{text[:60]}` is not a number, but `{column.name}` is in {column.unit.name}"
                if DATE.fullmatch(text):
                    message, fix = (
                        f"`{text}` is a date, but `{column.name}` is in {column.unit.name}",
                        RETYPE_DATES,
                    )
                wrong[raw] = message, fix
            if len(wrong) >= REPORTED:
                break
    rows = [row for row, raw in enumerate(cells) if raw in wrong][:REPORTED] if wrong else []
    return [Problem(wrong[cells[row]][0], body.place(row, position), wrong[cells[row]][1]) for row in rows]


def shared_unit(cells: Sequence[Raw], reader: CellReader) -> Unit:
    """The commonest unit of a column in which every value brings its own, all of one kind."""
    units: Counter[Unit] = Counter()
    first = reader.number(next((raw for raw in cells if raw not in BLANKS), ""))
    if not first or not first[1].name:
        return NO_UNIT
    for raw, count in Counter(cells).items():
        if raw in BLANKS:
            continue
        found = reader.number(raw)
        if not found or not found[1].name:
            return NO_UNIT
        units[found[1]] += count
    if len({unit.dimension for unit in units}) != 1:
        return NO_UNIT
    return max(units, key=units.__getitem__)
