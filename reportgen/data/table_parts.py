"""Joining a wide table that SAP2000 printed as `Part 1 of 2`, `Part 2 of 2`."""

import re
from dataclasses import replace

from reportgen.base.errors import ReportError, Source
from reportgen.data.layout import Layout


def whole_name(name: str) -> str:
    return re.sub(r", Part \d+ of \d+$", "", name)


def join(parts: list[Layout]) -> Layout:
    """The parts side by side. Each repeats the columns that name the rows, and these must agree."""
    first = parts[0].body
    if len(parts) == 1:
        return parts[0]
    found = {column.name: (first, j) for j, column in enumerate(first.columns)}
    for body in (part.body for part in parts[1:]):
        for j, column in enumerate(body.columns):
            earlier, k = found.setdefault(column.name, (body, j))
            if len(body) != len(first) or earlier.cells[k] != body.cells[j]:
                message = f"the rows of `{body.name}` are not those of `{first.name}`"
                raise ReportError(message, body.source, "export the table again")
    columns = list(found.values())

    def place(row: int, position: int) -> Source:
        body, j = columns[position]
        return body.place(row, j)

    whole = replace(
        first,
        name=whole_name(first.name),
        title=whole_name(first.title),
        columns=[body.columns[j] for body, j in columns],
        cells=[body.cells[j] for body, j in columns],
        place=place,
        aliases={alias: name for part in parts for alias, name in part.body.aliases.items()},
        text_columns=frozenset(n for n, (body, j) in enumerate(columns) if j in body.text_columns),
    )
    return Layout(
        whole, [p for part in parts for p in part.mistakes], [p for part in parts for p in part.warnings]
    )
