"""Write out what stands for a longer formula: calls, sums over rows, look-ups, derivatives, integrals."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from reportgen.base import limits
from reportgen.base.errors import Doubt, LimitError, ReportError, suggest
from reportgen.calc.evaluation.evaluate import Evaluator
from reportgen.calc.names import Function, Names, is_value
from reportgen.calc.slips.spellings import clashes
from reportgen.calc.step import Step
from reportgen.calc.symbolic.algebra import Algebra
from reportgen.calc.symbolic.integrals import Integral, integrand
from reportgen.calc.syntax.functions import FUNCTIONS
from reportgen.calc.syntax.nodes import (
    Bound,
    Call,
    Expr,
    Leaf,
    Name,
    Ref,
    Sum,
    call,
    is_call,
    literal,
    substitute,
)
from reportgen.calc.syntax.parser import check_depth, check_size
from reportgen.calc.syntax.text import to_text
from reportgen.calc.working.display import joined
from reportgen.notation import tree as m

_EXPANDED = ("sum", "lookup", "diff", "integrate", "solve", "isolate")
_SPELT_OTHERWISE = {
    "cot": "write `1/tan(x)`", "sec": "write `1/cos(x)`", "csc": "write `1/sin(x)`",
    "log": "write `log10(x)` or `ln(x)`", "pow": "write `x^y`", "power": "write `x^y`",
    "radians": "give the angle its unit, as in `30 deg`", "roundup": "write `ceil(x)`",
    "rounddown": "write `floor(x)`", "akar": "write `sqrt(x)`", "maks": "write `max(a; b)`",
}  # fmt: skip
_MODES = ("linear", "up", "down", "nearest", "exact")


@lru_cache(maxsize=8192)
def needs_expanding(expr: Expr) -> bool:
    for node in expr.walk():
        if isinstance(node, Call):
            least, most = FUNCTIONS.get(node.name, (1, 0))
            spreads = node.name in ("min", "max") and any(isinstance(arg, Ref) for arg in node.args)
            if node.name in _EXPANDED or spreads or not least <= len(node.args) <= most:
                return True
    return False


class Expander:
    def __init__(self, names: Names, evaluator: Evaluator) -> None:
        self._names, self._evaluator = names, evaluator
        self._work = 0
        # What a look-up found, to be said above the step.
        self.remark: m.Math | None = None

    def __call__(self, expr: Expr) -> Expr:
        if not needs_expanding(expr):
            return expr
        return check_size(self._counted(expr.rewritten(self._expand)))

    def _counted(self, expr: Expr) -> Expr:
        for _ in expr.walk():
            self._names.ledger.charge(10)
            self._work += 1
            if self._work > limits.FORMULA_TERMS:
                raise LimitError(
                    f"written out, this formula has more than {limits.FORMULA_TERMS} parts",
                    fix="split it into steps",
                )
        return expr

    def _expand(self, node: Expr) -> Expr | None:
        if not isinstance(node, Call):
            return None
        name = node.name
        if name not in FUNCTIONS:
            return self._inline(node)
        least, most = FUNCTIONS[name]
        if not least <= len(node.args) <= most or (name == "integrate" and len(node.args) == 3):
            count = f"{least}" if least == most else f"{least} or {most}"
            raise ReportError(
                f"`{name}` takes {count} argument(s), not {len(node.args)}", fix="split arguments with `;`"
            )
        if name in ("solve", "isolate"):
            raise ReportError(
                f"`{name}` must be the whole formula", fix=f"give it a line of its own: `x = {name}(...)`"
            )
        if name == "sum":
            return self._sum(node)
        if name == "lookup":
            return self._lookup(node)
        if name in ("min", "max"):
            return node.with_args(tuple(item for arg in node.args for item in self._spread(arg)))
        return self._calculus(node) if name in _EXPANDED else None

    def _inline(self, node: Call) -> Expr:
        name = node.name
        if name not in self._names:
            raise ReportError(
                f"`{name}` is not a function",
                fix=_SPELT_OTHERWISE.get(name.lower())
                or suggest(name, FUNCTIONS, f"multiplication is always written: `{name}*(...)`"),
            )
        step = self._names.find(Name(name))
        function = getattr(step, "value", None)
        if not isinstance(function, Function):
            raise ReportError(
                f"`{name}` is a value, not a function",
                fix=f"multiplication is always written: `{name}*(...)`",
            )
        if len(node.args) != len(function.parameters):
            raise ReportError(
                f"`{name}` takes {len(function.parameters)} argument(s)",
                fix=f"write `{name}({'; '.join(function.parameters)})`",
            )
        self._evaluator.used[id(step)] = step
        inlined = self._counted(
            substitute(function.body, dict(zip(function.parameters, map(self, node.args), strict=True)))
        )
        return check_size(inlined)

    def _spread(self, node: Expr) -> list[Expr]:
        if isinstance(node, Ref | Name) and node.text not in self._names:
            found = self._names.find(node)
            if isinstance(found, list | tuple) and found:
                return [self._cell(item, node) for item in found]
        return [self(node)]

    def _cell(self, cell: object, node: Expr) -> Bound:
        name = to_text(node)
        lent = Names(self._names.ledger, {}, {name: cell}, self._names.source, self._names.scope)
        step = lent.resolve(Name(name))
        return Bound(step.name, step)

    def _rows(self, node: Expr) -> list[Any]:
        found = self._names.find(node) if isinstance(node, Ref | Name) else None
        if is_value(found) or not isinstance(found, Iterable):
            raise ReportError(f"`{to_text(node)}` is not a table", fix="name one, such as `data.layers`")
        rows = list(found)
        if len(rows) > limits.FORMULA_TERMS:
            raise LimitError(
                f"`{to_text(node)}` has more than {limits.FORMULA_TERMS} rows", fix="select fewer"
            )
        return rows

    def _sum(self, node: Expr) -> Expr:
        def term(row: Any) -> Expr:
            if len(node.args) == 1:
                return self._cell(row, node.args[0])
            if is_value(row):
                raise ReportError(
                    f"`{to_text(node.args[0])}` has no columns", fix=f"write `sum({to_text(node.args[0])})`"
                )
            cells: dict[str, Expr] = {
                n.text: self._cell(row[n.text], n)
                for n in node.args[1].walk()
                if isinstance(n, Name) and _has_column(row, n.text, self._names)
            }
            return self._counted(self(substitute(node.args[1], cells)))

        rows = self._rows(node.args[0])
        if rows and len(node.args) == 2 and hasattr(rows[0], "keys"):
            self._evaluator.warnings += clashes(
                node.args[1], list(rows[0].keys()), self._evaluator.conventions.units
            )
        terms = tuple(map(term, rows))
        return Sum(terms, "+" * len(terms)) if len(terms) > 1 else terms[0] if terms else literal("0")

    def _lookup(self, node: Expr) -> Expr:
        table, key_column, key, value_column, *chosen = node.args
        mode = _word(chosen[0]) if chosen else "linear"
        if mode not in _MODES:
            raise ReportError(f"`{mode}` is not a way to look up", fix=f"use one of {', '.join(_MODES)}")
        key = self(key)
        wanted = self._evaluator.evaluate(key)
        sought = Step("input", to_text(key), wanted.value, wanted.unit, self._evaluator.conventions)
        keyed = [(self._names.ledger.input_from(row[_word(key_column)]), row) for row in self._rows(table)]
        equal = [row for step, row in keyed if step == sought]
        if len(equal) > 1:
            raise ReportError(
                f"`{to_text(table)}` has {len(equal)} rows where `{_word(key_column)}` is {sought}",
                fix="remove the repeats",
            )
        rows = equal or _around(sought, keyed, mode, f"`{_word(key_column)}` of `{to_text(table)}`")
        points = [
            (
                self._cell(row[_word(key_column)], key_column),
                self._cell(row[_word(value_column)], value_column),
            )
            for row in rows
        ]
        self._evaluator.used |= {id(x.step): x.step for x, _ in points}
        self.remark = self._found_at(sought, [x.step for x, _ in points], _word(key_column))
        return points[0][1] if len(points) == 1 else call("interp", key, *points[0], *points[1])

    def _found_at(self, sought: Step, keys: list[Step], column: str) -> m.Math:
        words = self._evaluator.conventions.words
        parts = [m.Word(words("from_table") + " "), keys[0].symbol_math(), m.EQUALS, sought.value_math()]
        if keys[0] != sought:
            which = m.Word(words("between_rows" if len(keys) > 1 else "at_row") + " ")
            parts += [
                m.Space(0.4),
                m.Fence(m.row(which, joined([k.value_math() for k in keys], m.Word(f" {words('and')} ")))),
            ]
        return m.row(*parts, m.Word(","))

    def _calculus(self, node: Call) -> Expr:
        body, variable, *ends = node.args
        if not isinstance(variable, Name):
            raise ReportError(
                f"the second argument of `{node.name}` must be a name", fix=f"write `{node.name}(formula; x)`"
            )
        check_depth(sum(is_call(part, *_EXPANDED) for part in body.walk()) * 10)
        charge = self._names.ledger.charge
        self._doubt_fixed_values(body, variable.text)
        if node.name == "diff":
            return Algebra(self(body), variable.text, charge, in_calculus=True).derivative()
        algebra = integrand(self(body), variable.text, self._evaluator, charge)
        if not ends:
            return algebra.antiderivative()
        low, high = map(self, ends)
        return Integral(algebra, variable.text, low, high, self._evaluator).written_out()

    def _doubt_fixed_values(self, body: Expr, variable: str) -> None:
        """After `M = P*x`, `M` is one number, and `diff(M; x)` is 0."""
        if body.mentions(variable):
            return
        for name in (node.text for node in body.walk() if isinstance(node, Name)):
            step = self._names.steps.get(name)
            if step is not None and step.is_number and any(used.name == variable for used in step.uses):
                message = f"`{name}` is one value, worked out for one `{variable}`, and does not vary here"
                fix = f"define it as `{name}({variable}) = ...`, and write `{name}({variable})`"
                self._evaluator.warnings.append(Doubt(message, fix))


def _word(node: Expr) -> str:
    return node.text if isinstance(node, Leaf) else to_text(node)


def _has_column(row: Any, name: str, names: Names) -> bool:
    """Columns are matched loosely, so only an exact one may hide the author's own name."""
    return name in list(row.keys()) or (name not in names and name in row)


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
