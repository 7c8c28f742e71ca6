"""Write out what is taken over the rows of a table: sums, averages, counts and look-ups."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, cast

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError, suggest
from reportgen.base.values import Empty, Number, Text
from reportgen.calc.evaluation.evaluate import Evaluator
from reportgen.calc.evaluation.plan import operands
from reportgen.calc.names import is_value
from reportgen.calc.running.index import Index
from reportgen.calc.slips.spellings import clashes
from reportgen.calc.step import Step
from reportgen.calc.symbolic.varying import require_settled
from reportgen.calc.syntax.nodes import (
    Bound,
    Call,
    Expr,
    Leaf,
    Name,
    Quotient,
    Ref,
    Sum,
    call,
    literal,
    substitute,
)
from reportgen.calc.syntax.text import to_text
from reportgen.calc.working.display import joined
from reportgen.notation import tree as m

if TYPE_CHECKING:
    from reportgen.calc.running.expand import Expander

_MODES = ("linear", "up", "down", "nearest", "exact")


class Aggregates:
    def __init__(self, expand: "Expander") -> None:
        self._expand, self._names, self._evaluator = expand, expand.names, expand.evaluator

    def spread(self, arguments: tuple[Expr, ...]) -> tuple[Expr, ...]:
        """The arguments, with each column or list among them as its values."""
        found: list[Expr] = []
        for node in arguments:
            listed = isinstance(node, Ref | Name) and node.text not in self._names
            items = self._names.find(node) if listed and isinstance(node, Leaf) else None
            if isinstance(items, list | tuple) and items:
                self._expand.has_rows = True
                found += [self._cell(item, node) for item in items]
            else:
                found.append(self._expand(node))
        return tuple(found)

    def _cell(self, cell: object, node: Expr) -> Bound:
        step = self._names.step_of(cell, to_text(node))
        return Bound(step.name, step)

    def _is_table(self, node: Expr) -> bool:
        if not isinstance(node, Ref | Name) or node.text in self._expand.varying:
            return False
        found = self._names.find(node)
        return not is_value(found) and isinstance(found, Iterable)

    def _rows(self, node: Expr) -> list[Any]:
        if not (self._is_table(node) and isinstance(node, Leaf)):
            raise ReportError(f"`{to_text(node)}` is not a table", fix="name one, such as `data.layers`")
        rows = list(self._names.find(node))
        if len(rows) > limits.FORMULA_TERMS:
            raise LimitError(f"`{node.text}` has more than {limits.FORMULA_TERMS} rows", fix="select fewer")
        self._expand.charge(len(rows))
        return rows

    def _terms(self, node: Call) -> list[Expr]:
        """The values of a column, or a formula with the columns of each row in turn."""
        table, rows = node.args[0], self._rows(node.args[0])
        self._expand.has_rows = True
        if len(node.args) == 1:
            return [self._cell(row, table) for row in rows]
        formula = node.args[1]
        if any(map(is_value, rows)):
            name = to_text(table)
            raise ReportError(f"`{name}` has no columns", fix=f"write `{node.name}({name})`")
        if rows and hasattr(rows[0], "keys"):
            self._evaluator.warnings += clashes(
                formula, list(rows[0].keys()), self._evaluator.conventions.units
            )
        used = [name for name in operands(formula) if isinstance(name, Name)]
        # Inside the sum, its table's column hides that of the row which is being worked.
        spelt = getattr(self._names.find(table), "spellings", ()) if isinstance(table, Leaf) else ()
        own = {
            n.text
            for n in used
            if n.text in self._names and not (n.text in self._names.columns and n.text in spelt)
        }
        terms = []
        for row in rows:
            cells: dict[str, Expr] = {
                name.text: self._cell(row[name.text], name)
                for name in used
                # Columns are matched loosely, so only an exact one may hide the author's own name.
                if name.text in (list(row.keys()) if name.text in own else row)
            }
            terms.append(self._expand.counted(self._expand(substitute(formula, cells))))
        return terms

    def sum(self, node: Call) -> Expr:
        return _added(self._terms(node))

    def average(self, node: Call) -> Expr:
        of_formula = len(node.args) == 2 and self._is_table(node.args[0])
        of_formula = of_formula and not any(map(is_value, self._rows(node.args[0])))
        whole = of_formula or (len(node.args) == 1 and self._is_table(node.args[0]))
        terms = self._terms(node) if whole else list(self.spread(node.args))
        if not terms:
            raise ReportError(f"`{to_text(node.args[0])}` has no rows, and so no average", fix="give it one")
        return Quotient(_added(terms), literal(str(len(terms))))

    def count(self, node: Call) -> Expr:
        """Of rows, of the rows that meet a condition, or of the cells that are not empty."""
        what = node.args[0]
        if len(node.args) == 2:
            for condition in node.args[1:]:
                require_settled(condition, self._expand.varying, "`count`")
            aside = Evaluator(self._evaluator.conventions, self._evaluator.resolve)
            found = sum(map(aside.test, self._terms(node)))
            self._evaluator.absorb(aside)
            return literal(str(found))
        is_cell = isinstance(what, Name | Ref) and not self._is_table(what)
        items = [self._names.find(what)] if is_cell and isinstance(what, Leaf) else self._rows(what)
        for item in items:
            # A row that comes or goes is then the cause of another count.
            cell = next(iter(item.values()), None) if hasattr(item, "values") else item
            if is_value(cell) and not isinstance(cell, Empty):
                self._evaluator.steps(self._cell(cell, what))
        return literal(str(sum(not isinstance(item, Empty) for item in items)))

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
        points = [
            [self._cell(row[column], Name(column)) for column in (key_column, value_column)] for row in rows
        ]
        self._evaluator.used |= {id(x.step): x.step for x, _ in points}
        self._expand.remark = self._found_at(sought, [x.step for x, _ in points])
        return points[0][1] if len(points) == 1 else call("interp", key, *points[0], *points[1])

    def _index(self, table: Expr, column: str) -> Index:
        """Kept for a table, which never changes, so that a look-up in each of its rows is not quadratic."""
        found = self._names.find(table) if isinstance(table, Name | Ref) else None
        kept, key = self._names.ledger.indices, (found, column)
        if not (is_lasting := hasattr(found, "spellings")) or key not in kept:
            index = Index([(self._unrecorded(row[column], column), row) for row in self._rows(table)])
            if not is_lasting:
                return index
            kept[key] = index
        return cast(Index, kept[key])

    def _unrecorded(self, cell: Any, column: str) -> Step:
        """Only the rows that a look-up finds enter the record."""
        ledger = self._names.ledger
        if isinstance(cell, Number | Text | Empty):
            return ledger.input_from(cell)
        return cell if isinstance(cell, Step) else ledger.input_of(column, cell, self._names.source, "")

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


def _added(terms: list[Expr]) -> Expr:
    return Sum(tuple(terms), "+" * len(terms)) if len(terms) > 1 else terms[0] if terms else literal("0")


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
