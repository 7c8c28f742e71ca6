"""Tables and their rows. Cells stay raw until one is asked for, so long tables are cheap."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from reportgen.base.errors import Problem, Problems, ReportError, Source, nearest, suggest
from reportgen.base.units import Unit
from reportgen.base.values import Number, Origin
from reportgen.data import force_columns
from reportgen.data.cells import CellReader, Leaf, Raw, text_of
from reportgen.data.nodes import Book, Keyed, Names, Node, fold, listing

_RUNNING_NUMBERS = ("no", "no.", "nomor", "#")


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    unit: Unit


@dataclass
class Body:
    """What a table, its selections and its rows share. `cells` holds one sequence a column."""

    name: str
    scope: str
    source: Source
    columns: list[Column]
    cells: Sequence[Sequence[Raw]]
    reader: CellReader
    place: Callable[[int, int], Source]
    problems: Problems
    text_columns: frozenset[int] = frozenset()
    title: str = ""
    # How the table was read, for `reportgen data`.
    facts: dict[str, str] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.cells[0]) if self.cells else 0

    @cached_property
    def names(self) -> Names:
        return Names((column.name for column in self.columns), self.aliases)

    @cached_property
    def keys(self) -> list[str]:
        """Each row's stable name."""
        if naming := force_columns.naming([column.name for column in self.columns]):
            keys = [" ".join(filter(None, parts)) for parts in zip(*map(self.labels, naming), strict=True)]
        else:
            first, *further = self._naming_columns()
            keys = [label or "-" for label in self.labels(first)]
            for position in further:
                counts = Counter(keys)
                if len(counts) == len(keys):
                    break
                pairs = zip(keys, self.labels(position), strict=True)
                keys = [f"{key} {label}" if label and counts[key] > 1 else key for key, label in pairs]
        return numbered(keys)

    def _naming_columns(self) -> list[int]:
        def is_text(position: int) -> bool:
            unit, cells = self.columns[position].unit, dict.fromkeys(self.cells[position])
            return position in self.text_columns or (
                not unit.name and any(raw != "" and not self.reader.number(raw) for raw in cells)
            )

        texts = [position for position in range(1, len(self.columns)) if is_text(position)]
        # A running number changes whenever a row is inserted above.
        return texts if texts and fold(self.columns[0].name) in _RUNNING_NUMBERS else [0, *texts]

    @cached_property
    def key_names(self) -> Names:
        return Names(self.keys)

    def labels(self, position: int) -> list[str]:
        """A column as names: `1,50` and `1.5` are one station, whichever way the file was saved."""
        if position in self._labels:
            return self._labels[position]
        column, cells = self.columns[position], self.cells[position]

        def label(raw: Raw) -> str:
            found = None if position in self.text_columns else self.reader.number(raw, column.unit)
            if not found:
                return text_of(raw)
            return text_of(float(found[0])) if column.unit.name else f"{found[0]} {found[1].name}".strip()

        known = {raw: label(raw) for raw in dict.fromkeys(cells)}
        return self._labels.setdefault(position, list(map(known.__getitem__, cells)))

    @cached_property
    def _labels(self) -> dict[int, list[str]]:
        return {}

    def leaf(self, row: int, position: int) -> Leaf:
        column = self.columns[position]
        origin = Origin(f"{self.scope}/{self.keys[row]}", column.name, self.place(row, position))
        return self.reader.leaf(self.cells[position][row], origin, column.unit, position in self.text_columns)


def numbered(keys: Sequence[str]) -> list[str]:
    """The keys, with `~2`, `~3` after repeats."""
    counts: dict[str, int] = {}
    result = []
    for key in keys:
        name = key
        while name in counts:
            counts[key] += 1
            name = f"{key}~{counts[key]}"
        counts[name] = 1
        result.append(name)
    return result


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

    def column(self, name: str) -> list[Leaf]:
        position = self._position(name)
        return [self._body.leaf(index, position) for index in self._indices]

    def where(self, /, **wanted: Any) -> "Table":
        """The rows in which each named column holds the value, or one of a list of values."""
        indices, explained = self._indices, False
        for name, value in wanted.items():
            position = self._position(name)
            cells = self._body.cells[position]
            options = value if isinstance(value, list | tuple) else [value]
            distinct = dict.fromkeys(cells[index] for index in indices)
            hits = {raw for option in options for raw in self._matching(list(distinct), position, option)}
            missed = [text_of(raw) for raw in distinct if raw not in hits and raw != ""]
            for option in options:
                explained |= self._warn_of_near_miss(position, option, missed)
            indices = [index for index in indices if cells[index] in hits]
        found = Table(self._body, indices)
        if self._indices and not indices and not explained:
            found._emptiness = self._warn_of_no_rows(wanted)
        return found

    def _warn_of_near_miss(self, position: int, wanted: Any, missed: list[str]) -> bool:
        """Whether the value, or a row that it has missed, seems to be mistyped."""
        if not isinstance(wanted, str):
            return False
        name, warn = self._body.columns[position].name, self._body.problems.warn
        # `D` and `d` are two symbols, but `SD` and `sd` are one site class.
        if alike := [text for text in missed if len(text) > 1 and fold(text) == fold(wanted)]:
            message = (
                f"`where` leaves out the rows of {self} whose `{name}` is {listing(alike)}, not `{wanted}`"
            )
            both = ", ".join(f'"{text}"' for text in (wanted, *alike))
            warn(message, fix=f"spell them alike in the table, or ask for all: `[{both}]`")
            return True
        cells = list(dict.fromkeys(self._body.cells[position]))
        if self._matching(cells, position, wanted) or not (near := nearest(wanted, missed[:5000], 0.75)):
            return False
        warn(f"no row of {self} has `{wanted}` in `{name}`", fix=f"did you mean `{near}`?")
        return True

    def _warn_of_no_rows(self, wanted: dict[str, Any]) -> Problem:
        asked = " and ".join(
            f"`{name}` = `{getattr(value, 'typed', value)}`" for name, value in wanted.items()
        )
        last = list(wanted)[-1]
        labels = self._body.labels(self._position(last))
        held = listing(dict.fromkeys(labels[index] for index in self._indices))
        fix = f"`{last}` holds {held}; if there may be no such row, test the selection with `{{% if %}}`"
        return self._body.problems.warn(
            f"no row of {self} has {asked}, so none is worked or checked", fix=fix
        )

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

    def _matching(self, cells: list[Raw], position: int, wanted: Any) -> list[Raw]:
        reader, unit = self._body.reader, self._body.columns[position].unit
        if isinstance(wanted, str):
            exact = [raw for raw in cells if text_of(raw) == wanted]
            loose = exact or [raw for raw in cells if fold(text_of(raw)) == fold(wanted)]
            if loose or not (found := CellReader(reader.units, None).number(str(wanted), unit)):
                return loose
            value, unit = float(found[0]), found[1]
        elif isinstance(wanted, bool):
            return [raw for raw in cells if raw is wanted]
        elif isinstance(wanted, int | float):
            value = wanted
        elif isinstance(getattr(wanted, "unit", None), Unit):
            value, unit = wanted.value, wanted.unit if wanted.unit.name else unit
        else:
            raise ReportError("`where` compares a column with a text, a number or a list of them")
        numbers = ((raw, reader.number(raw, self._body.columns[position].unit)) for raw in cells)
        return [
            raw
            for raw, number in numbers
            if number
            and number[1].dimension == unit.dimension
            and math.isclose(float(number[0]) * number[1].scale, value * unit.scale, rel_tol=1e-12)
        ]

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
