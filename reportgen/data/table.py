"""Tables and their rows, as a chapter sees them."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from reportgen.base.errors import Problem, ReportError, Source, suggest
from reportgen.base.values import Number
from reportgen.data.body import Body, Column
from reportgen.data.cells import Leaf
from reportgen.data.nodes import Book, Keyed, Names, Node, fold, listing
from reportgen.data.selection import Selection


class Row(Keyed):
    """One row of a table: its cells by column name."""

    _noun = "column"

    def __init__(self, body: Body, index: int) -> None:
        self._body = body
        self._index = index

    @property
    def key(self) -> str:
        return self._body.keys[self._index]

    @property
    def scope(self) -> str:
        """The scope of its cells in the record."""
        return f"{self._body.scope}/{self.key}"

    @property
    def source(self) -> Source:
        return self._body.place(self._index, 0)

    @property
    def naming_columns(self) -> list[str]:
        return self._body.naming_columns

    @property
    def table_length(self) -> int:
        """The count of rows in its table, before any selection."""
        return len(self._body.keys)

    @property
    def _names(self) -> Names:
        return self._body.names

    def _value(self, name: str) -> Leaf:
        return self._body.leaf(self._index, self._names.positions[name])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Row) and other._body is self._body and other._index == self._index

    def __hash__(self) -> int:
        return hash((self._body.scope, self._index))

    def __repr__(self) -> str:
        return f"row `{self.key}` of `{self._body.scope}`"


class Table(Node):
    """Rows by position or by key."""

    def __init__(self, body: Body, indices: Sequence[int] | None = None) -> None:
        self._body = body
        self._indices = range(len(body)) if indices is None else indices
        # The warning that this selection has no rows.
        self._emptiness: Problem | None = None

    @property
    def name(self) -> str:
        return self._body.name

    @property
    def source(self) -> Source:
        return self._body.source

    @property
    def columns(self) -> list[Column]:
        return list(self._body.columns)

    @property
    def passed(self) -> bool:
        """Whether checks were made for its rows, and all hold. Only the table of an `each:` block knows."""
        if not self._body.has_verdicts:
            raise AttributeError("passed")
        verdicts = [verdict for verdict in self.column("passed") if isinstance(verdict, bool)]
        return bool(verdicts) and all(verdicts)

    @property
    def naming_columns(self) -> list[str]:
        """Those that make the rows' keys."""
        return self._body.naming_columns

    @property
    def spellings(self) -> dict[str, str]:
        """Each column's name in a formula, such as `N_SPT`, and the name that a row knows it by."""
        return self._body.names.spellings

    def column(self, name: str) -> list[Leaf]:
        position = self._position(name)
        return [self._body.names.with_unit(name, self._body.leaf(index, position)) for index in self._indices]

    def where(self, /, **wanted: Any) -> "Table":
        """The rows in which each named column holds the value, or one of a list of values."""
        selection = Selection(self._body, self._indices)
        for name, value in wanted.items():
            selection.narrow(self._position(name), value)
        found = Table(self._body, selection.indices)
        found._emptiness = selection.warn_if_empty()
        return found

    def expect_no_rows(self) -> None:
        """The template has asked whether there are any, so an empty selection is no slip."""
        if self._emptiness:
            self._body.problems.withdraw(self._emptiness)

    def doubt_position(self, position: int) -> None:
        """Warn if the author may have meant the row that is named by this number."""
        named = self._keys.positions.get(str(position), position)
        if named != position and position < len(self):
            key = self[position].key
            self._body.problems.warn(
                f"`[{position}]` counts rows from 0, and is the row `{key}` of {self}; "
                f"another row is named {position}",
                fix=f'write `["{position}"]` for that one, or `["{key}"]` for this',
            )

    def _position(self, name: str) -> int:
        return self._body.names.positions[self._body.names.require(name, str(self), "column")]

    @cached_property
    def _keys(self) -> Names:
        if len(self) == len(self._body) and isinstance(self._indices, range) and self._indices.step == 1:
            return self._body.key_names
        return Names(self._body.keys[index] for index in self._indices)

    def __getitem__(self, key: Any) -> Any:
        if isinstance(key, slice):
            return Table(self._body, self._indices[key])
        if isinstance(key, int):
            if not -len(self) <= key < len(self):
                fix = f'rows count from 0; the row named {key} is `["{key}"]`'
                raise ReportError(f"{self} has {len(self)} rows, so there is no row {key}", fix=fix)
            return Row(self._body, self._indices[key])
        if (name := self._keys.find(key)) is not None:
            if f"{name}~2" in self._keys.positions:
                self._warn_of_twins(name)
            return self[self._keys.positions[name]]
        asked = key.typed if isinstance(key, Number) else str(key)
        # A workbook of one sheet is that table, and may still be asked for the sheet.
        if fold(asked) == fold(self.name):
            return self
        keys = list(self._keys.positions)
        if column := self._body.names.find(key):
            fix = f'`{column}` is a column: pick a row first, or use `.column("{column}")`'
        elif longer := [other for other in keys if other.startswith(f"{asked} ")]:
            fix = f"several rows start with it: {listing(longer)}"
        else:
            fix = suggest(asked, keys[:5000], f"it has {listing(keys)}" if keys else "it is empty")
        raise ReportError(f"{self} has no row `{asked}`", fix=fix)

    def _warn_of_twins(self, name: str) -> None:
        first, second = (self[self._keys.positions[key]].source for key in (name, f"{name}~2"))
        self._body.problems.warn(
            f"{self} has more than one row `{name}`: the one at {first} is taken, not the one at {second}",
            fix="give each row its own name",
        )

    def __contains__(self, key: object) -> bool:
        # A row called `Column` must not hide the method `column`.
        if key in ("name", "source", "columns", "column", "where"):
            return key in self._keys.positions
        return self._keys.find(key) is not None

    def __iter__(self) -> Iterator[Row]:
        return (Row(self._body, index) for index in self._indices)

    def __len__(self) -> int:
        return len(self._indices)

    def __repr__(self) -> str:
        return f"`{self._body.scope}`"


class VisibleSheet(Table):
    """The one sheet that a workbook shows. It is that table, and also gives every sheet by its name."""

    def __init__(self, table: Table, book: Book) -> None:
        super().__init__(table._body)
        self._book = book

    def keys(self) -> list[str]:
        return self._book.keys()

    def values(self) -> list[Any]:
        return self._book.values()

    def items(self) -> list[tuple[str, Any]]:
        return self._book.items()

    def get(self, key: Any, default: Any = None) -> Any:
        return self._book.get(key, default)

    def __getitem__(self, key: Any) -> Any:
        return self._book[key] if isinstance(key, str) and key in self._book else super().__getitem__(key)

    def __contains__(self, key: object) -> bool:
        return key in self._book or super().__contains__(key)
