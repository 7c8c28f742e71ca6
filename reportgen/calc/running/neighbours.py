"""What a row's formula takes from other rows: `previous`, `next`, `running`, and sums over whole tables.

Each becomes a name that is lent to the line, so that all rows share one planned formula, and the work
grows only with their number.
"""

from collections.abc import Hashable
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from reportgen.base.errors import ReportError
from reportgen.base.units import NO_UNIT
from reportgen.base.values import Empty
from reportgen.calc.names import Names, is_value
from reportgen.calc.running.calculation import Calculation
from reportgen.calc.running.execute import Execution, Meaning
from reportgen.calc.running.expand import check_arguments
from reportgen.calc.step import Step
from reportgen.calc.syntax.blocks import Line
from reportgen.calc.syntax.building import stated, substitute
from reportgen.calc.syntax.functions import OF_A_VARIABLE, OF_NEIGHBOURS, OVER_ROWS
from reportgen.calc.syntax.line import split_line
from reportgen.calc.syntax.nodes import (
    Bound,
    Call,
    Compare,
    Expr,
    Junction,
    Name,
    Ref,
    Statement,
    Sum,
    is_call,
    is_zero,
)
from reportgen.calc.working.formulas import formula_text, in_symbols
from reportgen.notation import tree as m
from reportgen.notation.symbols import symbol, with_subscript

if TYPE_CHECKING:
    from reportgen.calc.running.rows import Each, RowCalculation


@lru_cache(maxsize=8192)
def _reaching_calls(expr: Expr) -> tuple[Call, ...]:
    """The calls that may read other rows. A sum inside a sum has the outer one's columns, and stays there."""
    sums = [node for node in expr.walk() if _is_over_table(node)]
    inner = {part for node in sums for arg in node.args for part in arg.walk()}
    return tuple(
        node
        for node in expr.walk()
        if isinstance(node, Call) and (node.name in OF_NEIGHBOURS or (node in sums and node not in inner))
    )


def _is_over_table(node: Expr) -> bool:
    return is_call(node, *OVER_ROWS) or (is_call(node, "min", "max") and _may_be_over_table(node))


def _may_be_over_table(extreme: Call) -> bool:
    """`max(data.t.x)` and `max(t; x; x > 0)` are, and `max(a; sum(...))` is not."""
    first, *rest = extreme.args
    return isinstance(first, Ref) or (
        isinstance(first, Name) and any(isinstance(a, Compare | Junction) for a in rest)
    )


@lru_cache(maxsize=8192)
def _names_in(expr: Expr) -> tuple[str, ...]:
    roots = (
        node.root if isinstance(node, Ref) else node.text
        for node in expr.walk()
        if isinstance(node, Name | Ref)
    )
    return tuple(dict.fromkeys(roots))


@lru_cache(maxsize=8192)
def _added_to(before: str, term: Expr) -> Expr:
    return Sum((Name(before), term), "++")


class Neighbours:
    def __init__(self, each: "Each") -> None:
        self._each, self._conventions = each, each.outer.ledger.conventions
        self._forms: dict[Hashable, Meaning] = {}
        self._sums: dict[Hashable, list[Step]] = {}
        self._totals: dict[Hashable, Step] = {}
        # The rows in which a first or last value stood in for a neighbour's.
        self.at_edge: set[RowCalculation] = set()

    def meaning(
        self, row: "RowCalculation", line: Line, statement: Statement, names: Names
    ) -> Meaning | None:
        """Lends to `names` what the formula needs."""
        calls = [node for node in _reaching_calls(statement.expr) if not names.hides(node.name)]
        if not calls:
            return None
        names.lent = lent = dict(names.lent)
        if calls[0] is statement.expr and calls[0].name == "running" and statement.name and not line.depth:
            self._require_plain(calls[0], line, names)
            return self._running_step(row, statement.name, calls[0], names, lent)
        # For each call that is replaced: the unit of the value that stands in at an edge, or else None.
        edges: dict[Expr, str | None] = {}
        for node in calls:
            if node.name in OF_NEIGHBOURS:
                self._require_plain(node, line, names)
            if node.name in ("previous", "next"):
                edges[node] = self._neighbour(row, line, node, names, lent)
            elif node.name == "running" or self._is_same_for_all(node, statement, names):
                step = (self._running if node.name == "running" else self._total)(row, line, node, names)
                lent[formula_text(node)], edges[node] = step, None
                row.flow.done.append((line, step))
        if (key := (statement.expr, *edges.items())) not in self._forms:
            self._forms[key] = self._form(statement.expr, edges)
        return self._forms[key]

    def _of_row(self, expr: Expr) -> list[str]:
        return [name for name in _names_in(expr) if name in self._each.columns or name in self._each.definers]

    def _require_plain(self, node: Call, line: Line, names: Names) -> None:
        check_arguments(node)
        for part in node.args[0].walk():
            if isinstance(part, Call) and (
                part.name in self._each.definers
                or (
                    part.name in ("lookup", *OF_NEIGHBOURS, *OVER_ROWS, *OF_A_VARIABLE)
                    and not names.hides(part.name)
                )
            ):
                fix = f"give `{formula_text(part)}` a line of its own, and name that step here"
                raise ReportError(f"`{part.name}` cannot stand inside `{node.name}`", fix=fix)
        own = self._of_row(node.args[0])
        if not own and node.name != "running":
            for name in _names_in(node.args[0]):
                names.find(Name(name))
            fix = "name a column, or a step of this block"
            raise ReportError(f"`{formula_text(node.args[0])}` is the same in every row", fix=fix)
        for name in own if node.name != "previous" else ():
            if self._each.definers.get(name, [-1])[0] >= self._each.place_of[line]:
                fix = "move its line above this one, or add `| reverse` to the block and use `previous`"
                raise ReportError(
                    f"`{node.name}` needs a column or a step from a line above, not `{name}`", fix=fix
                )

    def _form(self, expr: Expr, edges: dict[Expr, str | None]) -> Meaning:
        def worked(node: Expr) -> Expr | None:
            if node not in edges:
                return None
            if (unit := edges[node]) is not None:
                return stated("0", unit) if unit else node.args[1].rewritten(worked)
            if is_call(node, "previous", "next"):
                return substitute(
                    node.args[0], {n: Name(f"{node.name}({n})") for n in self._of_row(node.args[0])}
                )
            return Name(formula_text(node))

        def general(node: Expr) -> Expr | None:
            if edges.get(node) is None or not isinstance(node, Call):
                return worked(node)
            unknown = {name: self._drawn_only(name, node.name) for name in self._of_row(node.args[0])}
            return substitute(node.args[0], unknown)

        at_edge = any(unit is not None for unit in edges.values())
        return Meaning(expr.rewritten(worked), expr.rewritten(general) if at_edge else None)

    def _symbol(self, name: str, side: str, step: Step | None = None) -> m.Math:
        written = (split_line(self._each.lines[index].text)[1] for index in self._each.definers.get(name, ()))
        own = next((options["symbol"] for options in written if "symbol" in options), "")
        plain = symbol(own or (step.symbol if step is not None else "") or name)
        return with_subscript(plain, self._conventions.words(f"{side}_row"))

    def _drawn_only(self, name: str, side: str) -> Expr:
        return Bound(
            name, Step("input", name, 0.0, NO_UNIT, self._conventions, drawn=self._symbol(name, side))
        )

    def _beside(self, value: Any, name: str, side: str, names: Names) -> Any:
        """Another row's value, under a symbol that says so."""
        if isinstance(value, Empty):
            return value
        step = names.step_of(value, name)
        return replace(step, name=name, original=step.recorded, drawn=self._symbol(name, side, step))

    def _neighbour(
        self, row: "RowCalculation", line: Line, node: Call, names: Names, lent: dict[str, object]
    ) -> str | None:
        position = row.position + (1 if node.name == "next" else -1)
        if not 0 <= position < len(self._each.order):
            self.at_edge.add(row)
            return self._unit_of_zero(row, node, names)
        other = self._each.order[position]
        for name in self._of_row(node.args[0]):
            if node.name == "next":
                self._each.advance(other, name)
            elif not other.has_settled(name):
                raise ReportError(
                    f"the row before has no `{name}` yet, since it waits for this row in a `next`",
                    fix=f"move the line of `{name}` above the one with `next`",
                )
            lent[f"{node.name}({name})"] = self._beside(other.value(name), name, node.name, names)
        return None

    def _unit_of_zero(self, row: "RowCalculation", node: Call, names: Names) -> str:
        """In `previous(z; 0)` the zero is a depth, as `z` is."""
        what, first = node.args
        if not (is_zero(first) and isinstance(what, Name) and row.has_settled(what.text)):
            return ""
        value = row.value(what.text)
        return "" if isinstance(value, Empty) else names.step_of(value, what.text).unit.name

    def _running_step(
        self, row: "RowCalculation", name: str, node: Call, names: Names, lent: dict[str, object]
    ) -> Meaning:
        """`V = running(F)` in every row is the `V` of the row before, and this row's `F`."""
        if not row.position:
            self.at_edge.add(row)
            return Meaning(node.args[0], node)
        before = self._each.order[row.position - 1]
        lent[f"previous({name})"] = self._beside(before.value(name), name, "previous", names)
        return Meaning(_added_to(f"previous({name})", node.args[0]), node)

    def _running(self, row: "RowCalculation", line: Line, node: Call, names: Names) -> Step:
        """A step of its own for each row so far, also for those whose branch did not ask for it."""
        term, own = node.args[0], self._of_row(node.args[0])
        others = (id(names.find(Name(name))) for name in _names_in(term) if name not in own)
        sums = self._sums.setdefault((formula_text(node), *others), [])
        drawn = m.Fence(in_symbols(node, self._conventions))
        if not row.position:
            self.at_edge.add(row)
        for other in self._each.order[len(sums) : row.position + 1]:
            lent = {**names.lent, **{name: other.value(name) for name in own}}
            if sums:
                before = with_subscript(drawn, self._conventions.words("previous_row"))
                lent["running()"] = replace(sums[-1], original=sums[-1], drawn=before)
            meaning = Meaning(_added_to("running()", term) if sums else term)
            sums.append(_side_step(other, node, replace(names, lent=lent), meaning, drawn))
        return sums[row.position]

    def _is_same_for_all(self, node: Call, statement: Statement, names: Names) -> bool:
        """Whether a call over a table reads nothing of the row that is being worked."""
        table = node.args[0]
        if not isinstance(table, Name | Ref) or self._of_row(table) or node.mentions(*statement.variables):
            return False
        if any(
            isinstance(part, Call) and part.name in (*OF_NEIGHBOURS, *self._each.definers)
            for part in node.walk()
        ):
            return False
        rows = names.find(table)
        return not is_value(rows) and all(
            name in getattr(rows, "spellings", ()) for name in self._of_row(node)
        )

    def _total(self, row: "RowCalculation", line: Line, node: Call, names: Names) -> Step:
        if (line, node) not in self._totals:
            block = Calculation(row.ledger, self._each.scope)
            step = self._totals[line, node] = _side_step(
                block, node, names, None, in_symbols(node, self._conventions)
            )
            step.case = self._each.case
        return self._totals[line, node]


def _side_step(owner: Calculation, node: Call, names: Names, meaning: Meaning | None, drawn: m.Math) -> Step:
    execution = Execution(Statement(formula_text(node), node), names, meaning=meaning)
    step = execution.run()[0]
    step.drawn = drawn
    owner.finish(execution, names.source)
    return owner.record(step)
