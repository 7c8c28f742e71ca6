"""From a grid to a table: which rows are its body, and what each column holds."""

import math
import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice, pairwise, zip_longest

from reportgen.base.errors import Problem, ReportError, Source
from reportgen.base.units import NO_UNIT
from reportgen.data import force_columns, numerals, odd_cells
from reportgen.data.body import Body, Column
from reportgen.data.cells import BLANKS, CellReader, Raw, is_numeric
from reportgen.data.checks import REPORTED, check_column, shared_unit
from reportgen.data.convention import Convention, Evidence
from reportgen.data.grid import TITLE, Grid, Look, letters
from reportgen.data.header import Header, find_header, title_above
from reportgen.data.nodes import fold
from reportgen.data.odd_rows import OddRows
from reportgen.data.options import Context
from reportgen.data.table import Table


@dataclass
class Layout:
    """A table whose numbers are not read yet, since that takes the whole file's evidence."""

    body: Body
    # Found in the rows' shape, and reported together with the mistakes in cells.
    mistakes: list[Problem]
    warnings: list[Problem]

    @property
    def _storeys(self) -> int | None:
        """In a force table a storey such as `+4.00` is a name, and shows no decimal mark."""
        names = [column.name for column in self.body.columns]
        return force_columns.roles(names).get("story") if force_columns.is_force_table(names) else None

    def testify(self, evidence: Evidence) -> None:
        # The first rows usually show the mark; after that, only what is not plain under it can object.
        skipped = {*self.body.text_columns, self._storeys}
        for rows in (slice(100), slice(100, None)):
            for position, cells in enumerate(self.body.cells):
                if position not in skipped:
                    texts = [raw for raw in cells[rows] if type(raw) is str]
                    known = next(iter(evidence.sure), None)
                    texts = numerals.not_plain(texts, known) if known else list(dict.fromkeys(texts))
                    evidence.add(texts, partial(self._locate, position))

    def _locate(self, position: int, text: str) -> Source:
        return self.body.place(self.body.cells[position].index(text), position)

    def table(self, convention: Convention, context: Context) -> Table:
        reader = CellReader(context.units, convention.mark)
        body = replace(self.body, reader=reader, facts={"numbers": str(convention), **self.body.facts})
        mistakes = self.mistakes + [
            p for j in range(len(body.columns)) for p in check_column(body, j, context)
        ]
        if mistakes:
            raise ReportError.of(sorted(mistakes, key=lambda p: p.source.line or 0 if p.source else 0))
        for j, column in enumerate(body.columns):
            if not column.unit.name and j not in body.text_columns:
                body.columns[j] = Column(column.name, shared_unit(body.cells[j], reader))
        for warning in self.warnings:
            context.problems.add(warning)
        return Table(body)


def lay_out(grid: Grid, scope: str, context: Context) -> Layout:
    header = find_header(grid, context)
    if header is None:
        raise ReportError("there is no table here", grid.place(1, 0), "add a header and rows")
    indices, notes = _body_rows(grid, header, context)
    odd = OddRows(grid, header, indices, context)
    indices = odd.kept
    rows, numbers = [grid.rows[i] for i in indices], [grid.numbers[i] for i in indices]
    mistakes, warnings = _ragged(grid, header, rows, numbers) if grid.delimiter else ([], [])
    by_position: list[Sequence[Raw]] = list(zip_longest(*rows, fillvalue=""))
    by_position += [("",) * len(rows)] * (max(header.columns) + 1 - len(by_position))
    _fill_merged(grid, header, by_position, numbers, context)
    unnamed = {
        j: Column(f"column {letters(j)}", NO_UNIT)
        for j, cells in enumerate(by_position)
        if j not in header.columns and cells.count("") < len(cells)
    }
    columns = dict(sorted((header.columns | unnamed).items()))
    positions, names = list(columns), [column.name for column in columns.values()]
    cells = [
        by_position[j]
        if column.unit.name
        else odd_cells.with_labels(by_position[j], column.name, j == positions[0], context.units)
        for j, column in columns.items()
    ]

    def place(row: int, position: int) -> Source:
        return grid.place(numbers[row], positions[position])

    if (second := _second_header(grid, indices, context)) is not None:
        fix = f"give each table its own file or sheet, or set {context.setting(f'last_row: {second - 1}')}"
        message = "a second table seems to start here, but is read as rows of the first"
        warnings.append(Problem(message, grid.place(second, 0), fix, warning=True))
    title = TITLE.match(title_above(grid.rows[: header.first]))
    line = grid.numbers[header.first]
    facts = {"header": f"row {line}" if header.end > header.first else "none; the columns are named as set"}
    if left_out := odd.left_out + [f"notes in rows {notes}"] * bool(notes):
        facts["left out"] = "; ".join(left_out)
    body = Body(
        name=grid.name,
        scope=scope,
        source=grid.place(line, positions[0]),
        columns=list(columns.values()),
        cells=cells,
        reader=CellReader(context.units, None),
        place=place,
        problems=context.problems,
        text_columns=_text_columns(names, context),
        title=title[1] if title else "",
        facts=facts,
        aliases=header.aliases,
    )
    warnings += [
        *odd.warnings,
        *odd_cells.dates(body),
        *odd_cells.formats(body, _looks(grid, numbers, positions)),
    ]
    if not rows:
        message = "the table has a header but no rows, so nothing is worked or checked for it"
        warnings.append(Problem(message, body.source, "add its rows below the header", warning=True))
    return Layout(body, mistakes, warnings)


def _looks(grid: Grid, numbers: list[int], positions: list[int]) -> dict[tuple[int, int], Look]:
    """The grid's number formats, by the table's own rows and columns."""
    rows = {number: row for row, number in enumerate(numbers)} if grid.looks else {}
    columns = {j: position for position, j in enumerate(positions)}
    return {(rows[n], columns[j]): look for (n, j), look in grid.looks.items() if n in rows and j in columns}


def _second_header(grid: Grid, indices: list[int], context: Context) -> int | None:
    """The first row that follows a gap and has only text, where the row above the gap had numbers."""
    gaps = ((above, below) for above, below in pairwise(indices) if below > above + 1)
    for above, below in islice(gaps, 1000):
        texts = [raw for raw in grid.rows[below] if raw not in BLANKS]
        has_numbers = [
            any(is_numeric(raw, context.units) for raw in row) for row in (grid.rows[above], texts)
        ]
        if len(texts) > 1 and len(texts) >= len(grid.rows[above]) - 1 and has_numbers == [True, False]:
            return grid.numbers[below]
    return None


def _text_columns(names: list[str], context: Context) -> frozenset[int]:
    wanted = set(map(fold, context.options.text_columns))
    positions = {j for j, name in enumerate(names) if fold(name) in wanted}
    # A combination may be called `1.4` in a file of decimal commas.
    if force_columns.is_force_table(names):
        positions.add(force_columns.roles(names)["case"])
    return frozenset(positions)


def _body_rows(grid: Grid, header: Header, context: Context) -> tuple[list[int], str]:
    """The rows that hold data: no empty rows, no header repeated on a new page, no notes at the foot."""
    heading, last = grid.rows[header.first : header.end], context.options.last_row
    first = context.options.first_row or 0
    indices = [
        index
        for index, row in enumerate(grid.rows[header.end :], header.end)
        if row.count("") < len(row)
        and row not in heading
        and first <= grid.numbers[index] <= (last or math.inf)
    ]

    def is_note(index: int) -> bool:
        filled = [raw for raw in grid.rows[index] if raw != ""]
        return len(filled) == 1 and isinstance(filled[0], str) and not is_numeric(filled[0], context.units)

    start = len(indices)
    while start and len(header.columns) > 1 and is_note(indices[start - 1]):
        start -= 1
    for k in range(max(start, 1), len(indices)):
        text = title_above([grid.rows[indices[k]]])
        after_gap = indices[k] > indices[k - 1] + 1
        if re.match(r"(?i)[#*] |(catatan|keterangan|sumber|notes?|source)\b", text) or (
            after_gap and (":" in text or text.count(" ") > 1)
        ):
            return indices[:k], ", ".join(str(grid.numbers[index]) for index in indices[k:])
    return indices, ""


def _ragged(
    grid: Grid, header: Header, rows: list[Sequence[Raw]], numbers: list[int]
) -> tuple[list[Problem], list[Problem]]:
    """A delimiter too many or too few moves every later value to the wrong column."""
    width = max(header.columns) + 1
    with_unit = max((j + 1 for j, column in header.columns.items() if column.unit.name), default=0)
    mistakes: list[Problem] = []
    warnings: list[Problem] = []
    for row, number in zip(rows, numbers, strict=True):
        if len(row) == width or (len(row) > width and not any(row[width:])):
            continue
        count = max(j + 1 for j, raw in enumerate(row) if raw != "") if len(row) > width else len(row)
        message, source = f"the row has {count} cells, but the header has {width}", grid.place(number, 0)
        if count > width:
            comma = "put a number with a decimal comma in quotes, or " if grid.delimiter == "comma" else ""
            mistakes.append(Problem(message, source, f"{comma}give every column a name"))
        elif count < with_unit:
            mistakes.append(Problem(message, source, f"keep the {grid.delimiter} of an empty cell"))
        elif not warnings:
            warnings.append(Problem(f"{message}; the last are read as empty", source, warning=True))
        if len(mistakes) == REPORTED:
            break
    return mistakes, warnings


def _fill_merged(
    grid: Grid, header: Header, by_position: list[Sequence[Raw]], numbers: list[int], context: Context
) -> None:
    """A label merged down several rows names each. A measure stays single, or a sum would repeat it."""
    filled_to: dict[int, int] = {}
    for (top, column), (bottom, _) in sorted(grid.merges):
        if (
            top < grid.numbers[0] + header.end
            or column >= len(by_position)
            or top <= filled_to.get(column, 0)
        ):
            continue
        # From the grid, since the first row of the merge may have been left out.
        row = grid.rows[top - 1] if top <= len(grid.rows) else ()
        label, filled_to[column] = row[column] if column < len(row) else "", bottom
        heading = header.columns.get(column, Column("", NO_UNIT))
        is_first = column == min(header.columns) and not heading.unit.name
        is_name = is_first or odd_cells.holds_names(heading.name, bool(heading.unit.name))
        if not is_name and (not isinstance(label, str) or is_numeric(label, context.units)):
            continue
        cells = by_position[column]
        if not isinstance(cells, list):
            cells = by_position[column] = list(cells)
        for index in range(bisect_left(numbers, top), bisect_right(numbers, bottom)):
            cells[index] = label if cells[index] == "" else cells[index]
