"""Reading one data file, in the way that its extension calls for."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import PurePosixPath
from typing import Any

from reportgen.base.errors import LimitError, ReportError, Source
from reportgen.base.files import decode_as
from reportgen.data.cells import text_of
from reportgen.data.convention import Evidence
from reportgen.data.grid import Grid
from reportgen.data.items import Item
from reportgen.data.json_tree import parse_json
from reportgen.data.layout import Layout, lay_out
from reportgen.data.nodes import Book
from reportgen.data.options import Context
from reportgen.data.table import Table, VisibleSheet
from reportgen.data.table_parts import join, whole_name
from reportgen.data.text_tables import read_grids
from reportgen.data.toml_tree import parse_toml
from reportgen.data.trees import read_tree
from reportgen.data.workbooks import Workbook, open_workbook
from reportgen.data.yaml_tree import parse_yaml

_TREES: dict[str, Callable[[str, str], Item]] = {
    ".yaml": parse_yaml,
    ".yml": parse_yaml,
    ".toml": parse_toml,
    ".json": parse_json,
}
_TEXTS = (".csv", ".tsv", ".txt", ".prn", ".dat")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
EXTENSIONS = (*_TREES, *_TEXTS, *_WORKBOOKS)


@dataclass(frozen=True, slots=True)
class Reading:
    """A file's content, and what was detected on the way."""

    value: Any
    facts: dict[str, str]


def read_file(raw: bytes, context: Context) -> Reading:
    extension = PurePosixPath(context.file).suffix.lower()
    if extension not in EXTENSIONS:
        fix = f"save it as one of {', '.join(EXTENSIONS)}"
        raise ReportError(
            f"`{extension or context.file}` is not a kind of data file", Source(context.file), fix
        )
    if extension in _WORKBOOKS:
        book = open_workbook(raw, context.file)
        return Reading(_read_workbook(book, context), {"format": book.format})
    if raw.startswith(b"PK\x03\x04"):
        raise ReportError("this is a workbook, not text", Source(context.file), "rename it to end in .xlsx")
    text, encoding = decode_as(raw, context.file, context.options.encoding)
    if extension in _TEXTS:
        return _read_text(text, encoding, context)
    value, convention = read_tree(_TREES[extension](text, context.file), context)
    name = extension[1:].upper().replace("YML", "YAML")
    return Reading(value, {"format": name, "encoding": encoding, "numbers": str(convention)})


def _scope(context: Context, name: str, count: int) -> str:
    return f"{context.scope}.{name}" if count > 1 else context.scope


def _read_workbook(book: Workbook, context: Context) -> Table | Book:
    def table(name: str) -> Table:
        # Only numbers stored as text need a convention, so a sheet is read without the others.
        layout = lay_out(book.grid(name), _scope(context, name, len(book.sheets)), context)
        evidence = Evidence(context)
        layout.testify(evidence)
        return layout.table(evidence.decide(), context)

    if not book.sheets:
        raise ReportError(
            "every sheet of the workbook is empty", Source(context.file), "add a header and rows"
        )
    if len(book.sheets) == 1:
        return table(book.sheets[0])
    tables = {name: partial(table, name) for name in book.sheets}
    whole = Book(context.scope, Source(context.file), tables, book.top_rows)
    visible = [name for name in book.sheets if name not in book.hidden]
    # A sheet that is no table, such as a cover, must not keep the others from being read.
    with suppress(ReportError):
        if len(visible) == 1:
            return VisibleSheet(whole[visible[0]], whole)
    return whole


def _read_text(text: str, encoding: str, context: Context) -> Reading:
    grids: dict[str, list[Grid]] = {}
    for grid in read_grids(text, context):
        grids.setdefault(whole_name(grid.name), []).append(grid)
    evidence = Evidence(context)
    layouts: dict[str, Layout | ReportError] = {}
    for name, parts in grids.items():
        # A table that nobody asks for must not stop the build.
        try:
            scope = _scope(context, name, len(grids))
            layouts[name] = layout = join([lay_out(grid, scope, context) for grid in parts])
            layout.testify(evidence)
        except LimitError:
            raise
        except ReportError as error:
            layouts[name] = error
    delimiters = list(dict.fromkeys(parts[0].delimiter or "spaces (fixed width)" for parts in grids.values()))
    tops = {name: [list(map(text_of, row)) for row in parts[0].rows[:30]] for name, parts in grids.items()}

    def table(name: str) -> Table:
        layout = layouts[name]
        if isinstance(layout, ReportError):
            raise layout
        return layout.table(evidence.decide(comma_separated=delimiters == ["comma"]), context)

    facts = {"format": "text", "encoding": encoding, "delimiter": ", ".join(delimiters)}
    if len(grids) == 1:
        return Reading(table(*grids), facts)
    tables = {name: partial(table, name) for name in layouts}
    return Reading(Book(context.scope, Source(context.file), tables, tops.__getitem__), facts)
