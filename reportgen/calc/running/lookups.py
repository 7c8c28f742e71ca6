"""Write out a `lookup`: one cell of a table, or the line between two."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, Any, cast

from reportgen.base.errors import Doubt, LimitError, ReportError, suggest
from reportgen.calc.running.aggregates import Aggregates
from reportgen.calc.step import Step
from reportgen.calc.symbolic.varying import require_settled
from reportgen.calc.syntax.building import call
from reportgen.calc.syntax.nodes import Call, Expr, Leaf, Name, Ref
from reportgen.calc.syntax.text import to_text
from reportgen.calc.working.display import joined
from reportgen.notation import tree as m

if TYPE_CHECKING:
    from reportgen.calc.running.expand import Expander

_MODES = ("linear", "up", "down", "nearest", "exact")
# Each row's key, and the row.
_Keyed = list[tuple[Step, Any]]


class _Index:
    """The rows of a table by one of its columns, so that a look-up need not read them all."""

    def __init__(self, keyed: _Keyed) -> None:
        self._all = keyed
        self._by_value: dict[Any, _Keyed] = {}
        for pair in keyed:
            self._by_value.setdefault(pair[0].value, []).append(pair)
        is_uniform = len({(step.is_number, step.unit) for step, _ in keyed}) == 1
        self._values = sorted(self._by_value) if is_uniform else []
        numbers = [step.value * step.unit.scale for step, _ in keyed if step.is_number]
        # Whether the column rises, falls or stays level from one row to the next: 1, -1 and 0.
        self.moves = {(a < b) - (a > b) for a, b in pairwise(numbers)}

    def near(self, sought: Step) -> _Keyed:
        """The rows at and around a key. All of them, where that is unclear or a message must list them."""
        first = self._all[0][0] if self._values else None
        if first is None or (first.is_number, first.unit.dimension) != (
            sought.is_number,
            sought.unit.dimension,
        ):
            return self._all
        if not sought.is_number:
            return self._by_value.get(sought.value, self._all)
        place = bisect_left(self._values, sought.value * sought.unit.factor_to(first.unit))
        # Two on each side, since the nearest may differ from the key by binary noise alone.
        return [
            pair for value in self._values[max(0, place - 2) : place + 2] for pair in self._by_value[value]
        ]


class Lookups:
    def __init__(self, expand: "Expander") -> None:
        self._expand, self._names, self._evaluator = expand, expand.names, expand.evaluator
        self._tables = Aggregates(expand)

    def lookup(self, node: Call) -> Expr:
        table, _, key, *_ = node.args
        key_column, value_column, mode = (*map(_word, (node.args[1], *node.args[3:])), "linear")[:3]
        if mode not in _MODES:
            raise ReportError(f"`{mode}` is not a way to look up", fix=f"use one of {', '.join(_MODES)}")
        key = self._expand(key)
        require_settled(key, self._expand.varying, "`lookup`")
        wanted = self._evaluator.evaluate(key)
        sought = Step("input", to_text(key), wanted.value, wanted.unit, self._evaluator.conventions)
        keyed = self._index(table, key_column).near(sought)
        self._expand.charge(len(keyed))
        equal = [row for step, row in keyed if step == sought]
        if len(equal) > 1:
            raise ReportError(
                f"`{to_text(table)}` has {len(equal)} rows where `{key_column}` is {sought}",
                fix="remove the repeats",
            )
        rows = equal or _around(sought, keyed, mode, f"`{key_column}` of `{to_text(table)}`")
        if not equal:
            self._evaluator.warnings += self._doubts(table, key_column, value_column)
        points = [
            [
                self._tables.cell(row[self._heading(table, column)], Name(column))
                for column in (key_column, value_column)
            ]
            for row in rows
        ]
        self._evaluator.used |= {id(x.step): x.step for x, _ in points}
        self._expand.remark = self._found_at(sought, [x.step for x, _ in points])
        return points[0][1] if len(points) == 1 else call("interp", key, *points[0], *points[1])

    def _heading(self, table: Expr, column: str) -> str:
        return self._tables.spellings(table).get(column, column)

    def _doubts(self, table: Expr, key_column: str, value_column: str) -> Iterator[Doubt]:
        """As when a depth is sought by a capacity that a hard lens makes rise and fall again."""
        if not self._index(table, key_column).moves >= {1, -1}:
            return
        try:
            in_order = self._index(table, value_column).moves in ({1}, {-1})
        except LimitError:
            raise
        except ReportError:
            return
        if in_order:
            yield Doubt(
                f"`{key_column}` rises and falls along `{value_column}`, so the rows that are nearest in "
                f"`{key_column}` need not be neighbours, and `{value_column}` may be wrong",
                f"for the first row that suffices, write `min({to_text(table)}; {value_column}; "
                f"{key_column} >= ...)`",
            )

    def _index(self, table: Expr, column: str) -> _Index:
        """Kept for a table, which never changes, so that a look-up in each of its rows is not quadratic."""
        found = self._names.find(table) if isinstance(table, Name | Ref) else None
        ledger, is_lasting = self._names.ledger, hasattr(found, "spellings")
        if is_lasting and (found, column) in ledger.indices:
            return cast(_Index, ledger.indices[found, column])
        heading, rows = self._heading(table, column), self._tables.rows(table)
        index = _Index([(ledger.unrecorded(row[heading], column, self._names.source), row) for row in rows])
        if is_lasting:
            ledger.indices[found, column] = index
        return index

    def _found_at(self, sought: Step, keys: list[Step]) -> m.Math:
        words = self._evaluator.conventions.words
        parts = [m.Word(words("from_table") + " "), keys[0].symbol_math(), m.EQUALS, sought.value_math()]
        if keys[0] != sought:
            which = m.Word(words("between_rows" if len(keys) > 1 else "at_row") + " ")
            parts += [
                m.Space(0.4),
                m.Fence(m.row(which, joined([k.value_math() for k in keys], m.Word(f" {words('and')} ")))),
            ]
        return m.row(*parts, m.Word(","))


def _word(node: Expr) -> str:
    return node.text if isinstance(node, Leaf) else to_text(node)


def _around(sought: Step, keyed: list[tuple[Step, Any]], mode: str, column: str) -> list[Any]:
    if not sought.is_number or mode == "exact":
        raise ReportError(
            f"{column} does not hold `{sought}`",
            fix=suggest(sought.shown, (step.shown for step, _ in keyed), "add that row"),
        )
    below = max((pair for pair in keyed if pair[0] < sought), key=lambda pair: pair[0], default=None)
    above = min((pair for pair in keyed if pair[0] > sought), key=lambda pair: pair[0], default=None)
    needed = [above] if mode == "up" else [below] if mode == "down" else [below, above]
    found = [pair for pair in needed if pair]
    if len(found) < len(needed):
        raise ReportError(
            f"{sought} is outside the range of {column}", fix="extend the table; it is never extrapolated"
        )
    if mode == "nearest":
        low, high = (step.to(sought.unit.name) for step, _ in found)
        found = [found[0] if sought < (low + high) / 2 else found[1]]
    return [row for _, row in found]
