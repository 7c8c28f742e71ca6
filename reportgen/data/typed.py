"""A table that is typed in a chapter, as lines such as `| 2 | clay |`."""

import re
from collections.abc import Sequence

from reportgen.base.errors import Problems, ReportError, Source
from reportgen.base.units import Units
from reportgen.data.convention import Convention, Evidence
from reportgen.data.grid import Grid
from reportgen.data.layout import lay_out
from reportgen.data.options import Context, FileOptions
from reportgen.data.table import Table

_RULE = re.compile(r"[|:\s]*-[-|:\s]*")


def typed_table(lines: Sequence[tuple[str, Source]], scope: str, units: Units, problems: Problems) -> Table:
    """The first line is the header."""
    kept = [
        (text, source)
        for index, (text, source) in enumerate(lines)
        if index != 1 or not _RULE.fullmatch(text)
    ]
    rows = [[cell.strip() for cell in text.strip()[1:].removesuffix("|").split("|")] for text, _ in kept]
    for row, (_, source) in zip(rows, kept, strict=True):
        if len(row) != len(rows[0]):
            message = f"this row has {len(row)} cell(s), but its header has {len(rows[0])}"
            raise ReportError(message, source, "give each column a cell, with a `|` on both sides")
    # A loop in the template gives many rows from one line, so rows are counted on their own.
    grid = Grid("table", [*rows], range(1, len(rows) + 1), lambda number, _: kept[number - 1][1], "pipe")
    context = Context(kept[0][1].file, scope, units, FileOptions(header_row=1), problems)
    layout, evidence = lay_out(grid, scope, context), Evidence(context)
    layout.testify(evidence)
    return layout.table(_convention(evidence), context)


def _convention(evidence: Evidence) -> Convention:
    try:
        return evidence.decide()
    except ReportError as error:
        # No setting reaches into a chapter.
        first = error.problems[0]
        fix = (
            "use one decimal mark and no thousands separator; `1.250` is clear as `1250`, `1.25` or `1.2500`"
        )
        raise ReportError(first.message, first.source, fix) from None
