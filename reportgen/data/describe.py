"""The output of `reportgen data`: how a file is read."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from reportgen.base.errors import Problems, ReportError, Source
from reportgen.base.files import read_limited
from reportgen.base.units import Units, tidy
from reportgen.base.values import Empty, Number
from reportgen.data import numerals
from reportgen.data.body import Body
from reportgen.data.cells import BLANKS, Raw, text_of
from reportgen.data.nodes import Book, Group, Names
from reportgen.data.options import Context, FileOptions
from reportgen.data.reader import read_file
from reportgen.data.table import Table, VisibleSheet

_ROWS_SHOWN = 50
_CELL_WIDTH = 40


def describe(
    path: Path, table: str | None, as_json: bool, options: FileOptions, problems: Problems | None = None
) -> str:
    """Warnings go to `problems` if it is given, and otherwise to the end of the readable text."""
    file, found = path.as_posix(), problems or Problems()
    context = Context(file, f"data.{path.stem}", Units(), options, found)
    reading = read_file(read_limited(path, file), context)
    tables = _tables(reading.value, table, Source(file))
    values = None if table is not None or isinstance(reading.value, Table | Book) else reading.value
    if as_json:
        result: dict[str, Any] = {"tables": [_table_json(name, body) for name, body in tables.items()]}
        if values is not None:
            result["values"] = _value_json(values)
        return json.dumps(result, ensure_ascii=False, allow_nan=False)
    lines = [file, *(f"  {name}: {fact}" for name, fact in reading.facts.items())]
    if values is not None:
        lines += [
            "",
            *(f"{key} = {_shown(leaf)}" for key, leaf in _walk(values) if not isinstance(leaf, Table)),
        ]
    for name, body in tables.items():
        lines += ["", *_table_lines(name, body)]
    if problems is None and found.warnings:
        lines += ["", *map(str, found.warnings)]
    # A file's control characters must not steer the terminal.
    return "".join(c if c.isprintable() or c == "\n" else " " for c in "\n".join(lines))


def _walk(value: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(value, Group):
        for key, child in value.items():
            yield from _walk(child, f"{path}.{key}" if path else key)
    elif isinstance(value, list):
        for index, child in enumerate(value):
            yield from _walk(child, f"{path}[{index}]")
    else:
        yield path, value


def _tables(value: Any, wanted: str | None, source: Source) -> dict[str, Body]:
    found: Any = value._book if isinstance(value, VisibleSheet) else value
    if not isinstance(found, Book):
        found = {path or leaf.name: leaf for path, leaf in _walk(value) if isinstance(leaf, Table)}
    names = list(found)
    if wanted is not None:
        known = Names(names)
        try:
            # Excel cuts a sheet's name at 31 characters.
            names = [
                known.find(wanted) or known.find(wanted[:31]) or known.require(wanted, "the file", "table")
            ]
        except ReportError as error:
            raise error.at(source) from None
    problems, tables = Problems(), {}
    for name in names:
        with problems.collect():
            tables[name] = found[name]._body
    problems.raise_errors()
    return tables


def _cell_json(body: Body, position: int, raw: Raw) -> Any:
    unit = body.columns[position].unit
    if isinstance(raw, bool):
        return raw
    if raw == "" or (unit.name and raw in BLANKS):
        return None
    found = None if position in body.text_columns else body.reader.number(raw, unit)
    if not found:
        return text_of(raw)
    typed, own = found
    if own == unit:
        return _whole(raw if type(raw) is float else float(typed))
    return _whole(tidy(float(typed) * own.factor_to(unit))) if unit.name else f"{typed} {own.name}"


def _whole(value: float) -> float:
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def _column_json(body: Body, position: int) -> list[Any]:
    mark = body.reader.mark or "point"
    plain, numeric = numerals.PLAIN[mark].fullmatch, position not in body.text_columns
    known: dict[str, Any] = {}

    def cell(raw: Raw) -> Any:
        if numeric and type(raw) is float:
            return _whole(raw)
        if type(raw) is not str:
            return _cell_json(body, position, raw)
        if numeric and plain(raw):
            return _whole(float(raw.replace(",", ".")))
        if raw not in known:
            known[raw] = _cell_json(body, position, raw)
        return known[raw]

    return [cell(raw) for raw in body.cells[position]]


def _table_json(name: str, body: Body) -> dict[str, Any]:
    return {
        "name": name,
        "columns": [{"name": column.name, "unit": column.unit.name} for column in body.columns],
        "rows": list(zip(*(_column_json(body, j) for j in range(len(body.columns))), strict=True)),
    }


def _value_json(value: Any) -> Any:
    if isinstance(value, Group):
        return {key: _value_json(child) for key, child in value.items()}
    if isinstance(value, Table):
        return [{key: _value_json(cell) for key, cell in row.items()} for row in value]
    if isinstance(value, list):
        return [_value_json(child) for child in value]
    if isinstance(value, Number):
        return {"value": _whole(value.value), "unit": value.unit.name}
    return None if isinstance(value, Empty) else value


def _shown(leaf: Any, column_unit: str = "") -> str:
    """Text is quoted, so that it cannot be taken for a number."""
    if isinstance(leaf, Number):
        return leaf.typed if leaf.unit.name == column_unit else f"{leaf.typed} {leaf.unit.name}"
    return "(empty)" if isinstance(leaf, Empty) else json.dumps(leaf, ensure_ascii=False)


def _table_lines(name: str, body: Body) -> list[str]:
    shown = range(min(len(body), _ROWS_SHOWN))
    columns = [
        [
            f"{column.name} ({column.unit.name})" if column.unit.name else column.name,
            *(_shown(body.leaf(row, j), column.unit.name) for row in shown),
        ]
        for j, column in enumerate(body.columns)
    ]
    widths = [min(max(map(len, column)), _CELL_WIDTH) for column in columns]
    lines = [f"table {name}: {len(body)} row{'s' * (len(body) != 1)}"]
    lines += [*(f"  {label}: {fact}" for label, fact in body.facts.items()), ""]
    lines += ["  " + "  ".join(map(str.rjust, row, widths)) for row in zip(*columns, strict=True)]
    if len(body) > len(shown):
        lines.append(f"  ... and {len(body) - len(shown)} more rows; --json prints them all")
    return lines
