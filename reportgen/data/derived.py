"""Tables that no file holds: rows that a template lists, and a table with calculated columns added."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from reportgen.base.errors import Problems, ReportError, Source
from reportgen.base.units import NO_UNIT, Unit, Units
from reportgen.base.values import Empty, Origin
from reportgen.data.body import Body, Column
from reportgen.data.cells import CellReader, Label, Raw
from reportgen.data.nodes import Group
from reportgen.data.table import Row, Table


@dataclass(kw_only=True)
class _Held(Body):
    """Its values are handed out as they were given. `cells` only serves to select and name rows."""

    value: Callable[[int, int], Any]
    # The table's keys and the columns that make them, where it has them from another.
    given_naming: tuple[list[str], list[int]] | None = None

    @cached_property
    def naming(self) -> tuple[list[str], list[int]]:
        return self.given_naming or self._find_naming()

    def leaf(self, row: int, position: int) -> Any:
        return self.value(row, position)


def _unit_of(values: Iterable[Any]) -> Unit:
    numbers = (value for value in values if isinstance(getattr(value, "value", None), float))
    return next((number.unit for number in numbers), NO_UNIT)


def _raw(value: Any, unit: Unit) -> Raw:
    if isinstance(value, Empty):
        return ""
    held = getattr(value, "value", value)
    if isinstance(held, bool):
        return held
    if not isinstance(held, int | float):
        return str(held) if held is value else Label(held) if isinstance(held, str) else ""
    own = getattr(value, "unit", unit)
    return float(held) * own.factor_to(unit) if own.dimension == unit.dimension else f"{held} {own.name}"


def _columns(values: Mapping[str, Sequence[Any]]) -> tuple[list[Column], list[Sequence[Raw]]]:
    columns = [Column(name, _unit_of(cells)) for name, cells in values.items()]
    return columns, [[_raw(value, column.unit) for value in values[column.name]] for column in columns]


def extended(table: Table, name: str, added: Mapping[str, Sequence[Any]], verdicts: Sequence[Any]) -> Table:
    """The table under another name, with more columns. `verdicts` is empty where nothing was checked."""
    body, indices = table._body, table._indices
    kept = len(body.columns)
    if body.has_verdicts:
        kept -= 1
        earlier = table.column("passed")
        pairs = zip(earlier, verdicts or earlier, strict=True)
        verdicts = [old if old is False or isinstance(new, Empty) else new for old, new in pairs]
    has_verdicts = bool(verdicts) and "passed" not in (*added, *(c.name for c in body.columns[:kept]))
    added = {**added, "passed": verdicts} if has_verdicts else added
    columns, cells = _columns(added)
    values = list(added.values())
    keys, naming = body.naming
    return Table(
        _Held(
            name,
            name,
            body.source,
            [*body.columns[:kept], *columns],
            [*([column[index] for index in indices] for column in body.cells[:kept]), *cells],
            body.reader,
            lambda row, position: body.place(indices[row], position if position < kept else 0),
            body.problems,
            body.text_columns,
            aliases=body.aliases,
            has_verdicts=has_verdicts,
            value=lambda row, at: body.leaf(indices[row], at) if at < kept else values[at - kept][row],
            given_naming=([keys[index] for index in indices], naming),
        )
    )


def as_table(given: object, source: Source, units: Units, problems: Problems) -> Table:
    """A table, a list of a table's rows or of mappings, or a group of groups."""
    if isinstance(given, Table):
        return given
    rows = _rows_in(given)
    if not rows:
        problems.warn("the list has no rows, so nothing is worked or checked", source, "give it one")
    elif all(isinstance(row, Row) and row._body is rows[0]._body for row in rows):
        return Table(rows[0]._body, [row._index for row in rows])
    names = dict.fromkeys(str(name) for row in rows for name in row) or {"name": None}
    values = {name: [row.get(name) for row in rows] for name in names}
    for name, cells in values.items():
        cells[:] = [Empty(Origin("", name, source)) if cell is None else cell for cell in cells]
    held = list(values.values())
    body = _Held(
        "rows",
        "rows",
        source,
        *_columns(values),
        CellReader(units, "point"),
        lambda row, _: getattr(rows[row], "source", source),
        problems,
        value=lambda row, position: held[position][row],
    )
    return Table(body)


def _rows_in(given: Any) -> list[Any]:
    if isinstance(given, Group) and given and all(isinstance(inner, Group) for inner in given.values()):
        return [{"name": name, **dict(inner.items())} for name, inner in given.items()]
    listed = isinstance(given, Iterable) and not isinstance(given, str | Group | Row | Mapping)
    rows = list(given) if listed else []
    if listed and all(isinstance(row, Row | Group | Mapping) for row in rows):
        return rows
    several = isinstance(given, Group) and [key for key in given if isinstance(given[key], Table)]
    raise ReportError(
        "`each:` needs a table, whose columns have names",
        fix=f'name one of its tables, as in `["{several[0]}"]`'
        if several
        else "name one, such as `data.storeys`, or type it in the block as `| z (m) | N |` lines",
    )
