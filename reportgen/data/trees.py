"""From the tree of a YAML, TOML or JSON file to groups, tables, lists and values."""

from collections.abc import Iterable, Iterator
from typing import Any

from reportgen.base.errors import Problems, ReportError, Source
from reportgen.base.units import NO_UNIT, Unit
from reportgen.base.values import Origin
from reportgen.data.body import Body, Column, numbered
from reportgen.data.cells import CellReader, Native, Quoted, Raw, quantity, text_of
from reportgen.data.checks import shared_unit
from reportgen.data.convention import Convention, Evidence, Witness
from reportgen.data.grid import check_table
from reportgen.data.headings import heading_doubt, short_name, split_header
from reportgen.data.items import Item, duplicate
from reportgen.data.nodes import Group, fold, identity
from reportgen.data.options import Context
from reportgen.data.table import Table

_YAML_WORDS: dict[str, str | bool] = {"true": True, "false": False, "null": "", "~": ""}

Entries = dict[str, tuple[Item, Unit]]


def read_tree(root: Item, context: Context) -> tuple[Any, Convention]:
    convention = _convention(root, context)
    if root.value == "":
        return Group(context.scope, root.source, {}), convention
    if isinstance(root.value, str | bool):
        fix = "write one `name: value` a line, with a space after the colon"
        raise ReportError("the file holds no keys and no list", root.source, fix)
    builder = _Builder(context, CellReader(context.units, convention.mark))
    scope, _, name = context.scope.rpartition(".")
    value = builder.value(root, scope, name, NO_UNIT)
    builder.problems.raise_errors()
    return value, convention


def _scalars(item: Item, skipped: set[str], unit: bool, context: Context) -> Iterator[tuple[str, Source]]:
    """The texts that may be numbers."""
    if isinstance(item.value, dict):
        for key, child in item.value.items():
            name, own = split_header(key, context.units)
            if fold(name) not in skipped:
                yield from _scalars(child, skipped, bool(own and own.name), context)
    elif isinstance(item.value, list):
        for child in item.value:
            yield from _scalars(child, skipped, unit, context)
    elif isinstance(item.value, str):
        found = quantity(item.value.strip(), context.units)
        if found and (unit or found[1] or "," in found[0] or not isinstance(item.value, Quoted)):
            yield item.value, item.source


def _convention(root: Item, context: Context) -> Convention:
    """Both marks may occur, since `0.9` is the format's own syntax; but then nothing may be in doubt."""
    if context.options.decimal:
        return Convention(context.options.decimal, "as set")
    evidence, native = Evidence(context), False
    doubtful: list[tuple[Witness, bool]] = []
    for text, source in _scalars(root, set(map(fold, context.options.text_columns)), False, context):
        if isinstance(text, Native):
            native = native or "." in text
            continue
        alone = Evidence(context)
        alone.add([text.strip()], lambda _, source=source: source)  # type: ignore[misc]
        evidence.sure = alone.sure | evidence.sure
        doubtful += [(witness, witness.digits == text) for witness in alone.doubtful.values()]
    if len(evidence.sure) == 2:
        refused = [witness for witness, _ in doubtful]
    elif "comma" in evidence.sure:
        # To YAML a bare `1.221` is a decimal, so commas elsewhere do not make it a thousand.
        refused = [witness for witness, bare in doubtful if bare and "." in witness.digits]
    elif evidence.sure or native:
        refused = []
    else:
        # Few type the last zero of `1.250` as a decimal, while `1.221` most likely is one.
        refused = [w for w, _ in doubtful if "," in w.digits or w.digits.endswith("0")]
        if doubtful and not refused:
            witness = doubtful[0][0]
            fix = evidence.ambiguity(witness).problems[0].fix
            context.problems.warn(f"`{witness.digits}` is read with a decimal point", witness.source, fix)
    if refused:
        raise ReportError.of(p for witness in refused[:10] for p in evidence.ambiguity(witness).problems)
    if len(evidence.sure) == 2:
        return Convention(None, "decimal points and decimal commas, none in doubt")
    return evidence.decide() if evidence.sure or not doubtful else Convention("point", "the format's own")


class _Builder:
    def __init__(self, context: Context, reader: CellReader) -> None:
        self._context = context
        self._reader = reader
        self._text_keys = set(map(fold, context.options.text_columns))
        self.problems = Problems()

    def value(self, item: Item, scope: str, name: str, unit: Unit) -> Any:
        inner = f"{scope}.{name}" if scope else name
        if isinstance(item.value, dict):
            return self._group(item, inner, unit)
        if not isinstance(item.value, list):
            with self.problems.collect():
                origin = Origin(scope, name, item.source)
                return self._reader.leaf(_raw(item), origin, unit, fold(name) in self._text_keys)
            return None
        mappings = [child.value for child in item.value if isinstance(child.value, dict) and child.value]
        if not mappings or len(mappings) < len(item.value):
            return [self.value(child, scope, f"{name}[{i}]", unit) for i, child in enumerate(item.value)]
        if not any(isinstance(cell.value, dict | list) for row in mappings for cell in row.values()):
            return self._table(item.value, inner, name, item.source)
        firsts = [next((c for c in row.values() if isinstance(c.value, str)), None) for row in mappings]
        keys = numbered([text_of(_raw(first)) if first else "-" for first in firsts])
        return [
            self._group(child, f"{inner}/{key}", unit) for child, key in zip(item.value, keys, strict=True)
        ]

    def _group(self, item: Item, scope: str, outer: Unit) -> Group:
        entries = self._entries(item).items()
        values = {
            key: self.value(child, scope, key, unit if unit.name else outer) for key, (child, unit) in entries
        }
        return Group(scope, item.source, values, self._aliases(values), self._context.units)

    def _aliases(self, names: Iterable[str]) -> dict[str, str]:
        return {short_name(name, self._context.units): name for name in names if name[-1:] in ")]"}

    def _entries(self, item: Item) -> Entries:
        assert isinstance(item.value, dict)
        entries: Entries = {}
        seen: dict[str, Source] = {}
        for key, child in item.value.items():
            name, unit = split_header(key, self._context.units)
            if identity(name) in seen:
                self.problems.add(duplicate(name, seen[identity(name)], child.source))
            seen[identity(name)] = child.source
            entries[name] = child, unit or NO_UNIT
            if key[-1:] in ")]" or "(" in key:
                is_number = isinstance(child.value, str) and quantity(child.value, self._context.units)
                if is_number and (doubt := heading_doubt(key, self._context.units)):
                    self._context.problems.doubt([doubt], child.source)
        return entries

    def _table(self, items: list[Item], scope: str, name: str, source: Source) -> Table:
        headings: dict[str, Column] = {}
        rows: list[dict[str, Item]] = []
        for item in items:
            rows.append({})
            for key, (cell, unit) in self._entries(item).items():
                column = headings.setdefault(identity(key), Column(key, unit))
                if column.unit != unit:
                    message = f"`{key}` has another unit in its key than in the rows above"
                    self.problems.error(message, cell.source, "put the unit beside each value instead")
                rows[-1][column.name] = cell
                if unit.name:
                    self.value(cell, scope, key, unit)
            check_table(len(rows), len(headings), source)
        names = [column.name for column in headings.values()]
        cells = [[_raw(row[key]) if key in row else "" for row in rows] for key in names]
        texts = frozenset(position for position, key in enumerate(names) if fold(key) in self._text_keys)
        columns = [
            column
            if column.unit.name or j in texts
            else Column(column.name, shared_unit(cells[j], self._reader))
            for j, column in enumerate(headings.values())
        ]

        def place(row: int, position: int) -> Source:
            return rows[row].get(names[position], items[row]).source

        body = Body(name, scope, source, columns, cells, self._reader, place, self._context.problems, texts)
        body.aliases = self._aliases(names)
        return Table(body)


def _raw(item: Item) -> Raw:
    value = item.value
    assert isinstance(value, str | bool)
    if isinstance(value, Quoted):
        return Quoted(value.strip())
    return _YAML_WORDS.get(value.lower(), value) if type(value) is str else value
