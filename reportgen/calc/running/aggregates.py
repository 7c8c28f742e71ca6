"""Write out what is taken over the rows of a table: sums, averages, extremes and counts."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError
from reportgen.base.values import Empty
from reportgen.calc.evaluation.plan import operands
from reportgen.calc.names import is_value
from reportgen.calc.slips.spellings import clashes
from reportgen.calc.symbolic.varying import require_settled
from reportgen.calc.syntax.building import literal
from reportgen.calc.syntax.nodes import Bound, Call, Expr, Leaf, Name, Quotient, Ref, Sum, is_call
from reportgen.calc.syntax.text import to_text

if TYPE_CHECKING:
    from reportgen.calc.running.expand import Expander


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
                found += [self.cell(item, node) for item in items]
            else:
                found.append(self._expand(node))
        return tuple(found)

    def cell(self, cell: object, node: Expr) -> Bound:
        step = self._names.step_of(cell, to_text(node))
        if step.symbol and isinstance(node, Leaf):
            self._expand.symbols[node.key] = step
        return Bound(step.name, step)

    def spellings(self, table: Expr) -> Mapping[str, str]:
        return getattr(self._names.find(table), "spellings", {}) if isinstance(table, Ref | Name) else {}

    def _is_table(self, node: Expr) -> bool:
        if not isinstance(node, Ref | Name) or node.text in self._expand.varying:
            return False
        found = self._names.find(node)
        return not is_value(found) and isinstance(found, Iterable)

    def rows(self, node: Expr) -> list[Any]:
        if not (self._is_table(node) and isinstance(node, Leaf)):
            raise ReportError(f"`{to_text(node)}` is not a table", fix="name one, such as `data.layers`")
        rows = list(self._names.find(node))
        if len(rows) > limits.FORMULA_TERMS:
            raise LimitError(f"`{node.text}` has more than {limits.FORMULA_TERMS} rows", fix="select fewer")
        self._expand.charge(len(rows))
        return rows

    def _has_columns(self, node: Call) -> bool:
        """Whether a call reads `name(table; formula; condition)`, and is no list of values."""
        table = node.args[0]
        return len(node.args) in (2, 3) and self._is_table(table) and not any(map(is_value, self.rows(table)))

    def _terms(self, node: Call) -> list[Expr]:
        """The values of a column, or a formula with the columns of each row that meets the condition."""
        table, *formulas = node.args
        self._expand.has_rows = True
        if not formulas:
            return [self.cell(row, table) for row in self.rows(table)]
        rows = self._meeting(node, formulas[1]) if len(formulas) > 1 else self.rows(table)
        return self._for_each(node, rows, formulas[0])

    def _meeting(self, node: Call, condition: Expr) -> list[Any]:
        require_settled(condition, self._expand.varying, f"the condition of `{node.name}`")
        rows, aside = self.rows(node.args[0]), self._evaluator.aside()
        tests = self._for_each(node, rows, condition)
        found = [row for row, test in zip(rows, tests, strict=True) if aside.test(test)]
        self._evaluator.absorb(aside)
        return found

    def _for_each(self, node: Call, rows: list[Any], formula: Expr) -> list[Expr]:
        if any(map(is_value, rows)):
            name = to_text(node.args[0])
            raise ReportError(f"`{name}` has no columns", fix=f"write `{node.name}({name})`")
        if rows and hasattr(rows[0], "keys"):
            self._evaluator.warnings += clashes(
                formula, list(rows[0].keys()), self._evaluator.conventions.units
            )
        used, spelt = [n.text for n in operands(formula) if isinstance(n, Name)], self.spellings(node.args[0])
        # Columns are matched loosely, so only an exact one may hide the author's own name.
        own = {
            name
            for name in used
            if name in self._names and not (name in self._names.columns and name in spelt)
        }
        terms = []
        for row in rows:
            keys = {name: name if name in own or name in row else spelt.get(name, name) for name in used}
            cells = {
                name: row[key]
                for name, key in keys.items()
                if key in (list(row.keys()) if name in own else row)
            }
            terms.append(self._expand.counted(self._expand(self._with_cells(formula, cells))))
        return terms

    def _with_cells(self, formula: Expr, cells: dict[str, Any]) -> Expr:
        def fill(node: Expr) -> Expr | None:
            asked = node.args[0] if is_call(node, "count") and len(node.args) == 1 else None
            if isinstance(asked, Name) and asked.text in cells and not self._names.hides("count"):
                return literal("0" if isinstance(cells[asked.text], Empty) else "1")
            return (
                self.cell(cells[node.text], node) if isinstance(node, Name) and node.text in cells else None
            )

        return formula.rewritten(fill)

    def _some(self, node: Call, terms: list[Expr]) -> list[Expr]:
        if not terms:
            which = "no row that meets the condition" if len(node.args) > 2 else "no rows"
            raise ReportError(
                f"`{to_text(node.args[0])}` has {which}, so `{node.name}` has no value", fix="check its rows"
            )
        return terms

    def sum(self, node: Call) -> Expr:
        return _added(self._terms(node))

    def extreme(self, node: Call) -> Expr:
        """`min` or `max`."""
        terms = self._some(node, self._terms(node)) if self._has_columns(node) else self.spread(node.args)
        return node.with_args(tuple(terms))

    def average(self, node: Call) -> Expr:
        whole = self._has_columns(node) or len(node.args) == 1
        terms = self._some(node, self._terms(node) if whole else list(self.spread(node.args)))
        return Quotient(_added(terms), literal(str(len(terms))))

    def count(self, node: Call) -> Expr:
        """Of rows, of the rows that meet a condition, or of the cells that are not empty."""
        what = node.args[0]
        if len(node.args) == 2:
            self._expand.has_rows = True
            return literal(str(len(self._meeting(node, node.args[1]))))
        is_cell = isinstance(what, Name | Ref) and not self._is_table(what)
        items = [self._names.find(what)] if is_cell and isinstance(what, Leaf) else self.rows(what)
        for item in items:
            # A row that comes or goes is then the cause of another count.
            cell = next(iter(item.values()), None) if hasattr(item, "values") else item
            if is_value(cell) and not isinstance(cell, Empty):
                self._evaluator.steps(self.cell(cell, what))
        return literal(str(sum(not isinstance(item, Empty) for item in items)))


def _added(terms: list[Expr]) -> Expr:
    return Sum(tuple(terms), "+" * len(terms)) if len(terms) > 1 else terms[0] if terms else literal("0")
