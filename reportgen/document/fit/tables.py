"""The width of each column of a table, and its size of type."""

from dataclasses import replace

from reportgen.document import tree as d
from reportgen.document.fit.text import breakable, extent

_SMALLEST_FONT = 7.5
_SMALLEST_SUMMARY = 9
PADDING = 2 * d.CELL_PADDING + 0.15


def fit_table(table: d.Table, document: d.Document, width: float) -> list[d.Table]:
    """As one table, or in parts if it is too wide. A wide face is fitted as if the line were shorter."""
    parts = _fitted(table, document, width / document.stretch)
    for part in parts:
        part.widths = [round(each * document.stretch, 1) for each in part.widths]
    return parts


def _fitted(table: d.Table, document: d.Document, width: float) -> list[d.Table]:
    body_size = document.settings.font_size
    size = max(body_size - 1.5, _SMALLEST_FONT) if table.ruled else body_size
    width -= 0 if table.ruled else d.WORKING_INDENT * size
    widest = _widest_cell(table, document, width / size)
    for run in d.runs(table):
        breakable(run, widest if run is not table.caption else width / size)
    least, most = _column_widths(table, document)
    smallest_for_looks = max(body_size - 2.5, _SMALLEST_SUMMARY if table.role else 0)
    may_shrink = table.ruled and (bool(table.header) or not table.role)
    # Shrink a little to keep cells on one line, and further only if the table cannot fit otherwise.
    while size > _SMALLEST_FONT and (
        sum(least) * size > width or (may_shrink and size > smallest_for_looks and sum(most) * size > width)
    ):
        size -= 0.5
    if sum(least) * size > width and len(least) > 2:
        return [part for half in _halves(table) for part in _fitted(half, document, width)]
    spare, wanted = width / size - sum(least), sum(most) - sum(least)
    share = max(0.0, min(1.0, spare / wanted)) if wanted else 0
    if table.role and not table.header and most[0] + least[-1] < width / size:
        least[0] = most[0]
        share = min(1.0, (width / size - sum(least)) / (sum(most) - sum(least) or 1))
    table.font_size, table.least_width = size, round(sum(least), 1)
    table.widths = [
        round(size * (low + share * (high - low)), 1) for low, high in zip(least, most, strict=True)
    ]
    if table.role:
        # What is left over goes to the column with the longest text.
        table.widths[most.index(max(most)) if table.header else -1] += max(
            0.0, round(width - sum(table.widths) - 0.1, 1)
        )
    elif table.ruled and table.caption and sum(table.widths) < 0.5 * width:
        table.widths = [round(w * 0.5 * width / sum(table.widths), 1) for w in table.widths]
    return [table]


def _widest_cell(table: d.Table, document: d.Document, room: float) -> float:
    """In ems, before its math breaks. A summary's comparisons stay whole, unless its labels need the room."""
    if not table.role:
        return min(14.0, room / 2)
    if not table.header:
        return 0.68 * room
    has_long_labels = any(extent(row[0].content, document)[1] > room / 2 for row in table.rows)
    return room * (0.45 if has_long_labels else 0.54)


def _column_widths(table: d.Table, document: d.Document) -> tuple[list[float], list[float]]:
    least, most = [PADDING] * len(table.aligns), [PADDING] * len(table.aligns)
    lines = [(line, True) for line in d.grid(table.header)] + [(line, False) for line in d.grid(table.rows)]
    cells = [(start, cell, head) for line, head in lines for start, cell in line]
    bold = table.rows[-1] if table.total and table.rows else []
    for start, cell, head in sorted(cells, key=lambda entry: entry[1].columns):
        word, line = extent(cell.content, document)
        scale = 1.1 if head or cell in bold else 1
        spanned = range(start, start + cell.columns)
        for widths, needed in ((least, word), (most, min(line, max(word, 9)) if head else line)):
            lacking = max(0.0, needed * scale + PADDING - sum(widths[i] for i in spanned))
            for i in spanned:
                widths[i] += lacking / cell.columns
    most = [max(pair) for pair in zip(least, most, strict=True)]
    # A column of sentences is unreadable at the width of its longest word.
    return [
        max(low, min(high, 7.5)) if high > 12 else low for low, high in zip(least, most, strict=True)
    ], most


def _halves(table: d.Table) -> list[d.Table]:
    """A table too wide for the page, as two that each keep its first column."""
    count = len(table.aligns)
    middle = (count + 1) // 2
    halves = []
    for kept in (range(middle), (0, *range(middle, count))):

        def cut(rows: list[list[d.Cell]], kept: tuple[int, ...] = tuple(kept)) -> list[list[d.Cell]]:
            spans = (
                [(cell, sum(start <= k < start + cell.columns for k in kept)) for start, cell in line]
                for line in d.grid(rows)
            )
            return [[replace(cell, columns=span) for cell, span in line if span] for line in spans]

        header = cut(table.header)
        if len(header) == 2 and not header[1]:
            header = [[replace(cell, rows=1) for cell in header[0]]]
        halves.append(
            replace(table, header=header, rows=cut(table.rows), aligns=[table.aligns[k] for k in kept])
        )
    halves[1].continues, halves[1].anchor, halves[1].key = True, "", ""
    return halves
