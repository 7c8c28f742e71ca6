"""Lines of an `each:` block that read one row where all were meant, or the other way round."""

from collections.abc import Collection, Container, Iterable, Iterator
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import permutations, zip_longest

from reportgen.base.errors import Doubt, ReportError
from reportgen.calc.evaluation.evaluate import Comparison
from reportgen.calc.names import Names, is_value
from reportgen.calc.syntax.nodes import (
    Branch,
    Call,
    Compare,
    Expr,
    Name,
    Ref,
    Statement,
    String,
    Sum,
    is_call,
    is_name,
)
from reportgen.calc.syntax.text import to_text

_WHOLE_TABLE = "end this block with `as: t`, and write `{}` in a block below it"


def in_statement(statement: Statement, names: Names, steps: Collection[str]) -> Iterator[Doubt]:
    """`steps` are the names that the block defines."""
    expr, name = statement.expr, statement.name
    for node in _calls_over_rows(expr):
        if names.hides(node.name):
            continue
        first, *rest = node.args
        if not rest and isinstance(first, Name) and (first.text in names.columns or first.text in steps):
            _refuse_one_cell(node, expr)
        elif rest and node.name != "count" and isinstance(first, Name | Ref):
            _refuse_held_step(node, names.find(first), names, steps)
    gathers = isinstance(expr, Sum) or is_call(expr, "min", "max")
    if gathers and name in names and any(is_name(part, name) for part in expr.args):
        yield Doubt(
            f"`{name}` here is the value from above the block, in every row, so nothing adds up",
            f"write `previous({name}; {name})` for its value in the row before, or use `running(...)`",
        )
    yield from _other_case(statement, names, steps)


@lru_cache(maxsize=8192)
def _calls_over_rows(expr: Expr) -> tuple[Call, ...]:
    return tuple(node for node in expr.walk() if is_call(node, "sum", "average", "count", "min", "max"))


def _refuse_one_cell(node: Call, whole: Expr) -> None:
    """`count(x)` in a comparison asks whether the cell is empty."""
    if node.name == "count" and any(isinstance(part, Compare) and node in part.args for part in whole.walk()):
        return
    name = to_text(node.args[0])
    raise ReportError(
        f"`{to_text(node)}` would take this row's `{name}` alone",
        fix=f"name the table, as in `{node.name}(data.x.{name})`; for a step, "
        + _WHOLE_TABLE.format(f"{node.name}(t.{name})"),
    )


def _refuse_held_step(node: Call, table: object, names: Names, steps: Collection[str]) -> None:
    """In `sum(data.storeys; W*H)` a step `H` is this row's. Only `z - z_i` and the like can mean that."""
    columns = getattr(table, "spellings", None)
    if is_value(table) or columns is None:
        return
    formula = node.args[1]
    if formula.mentions(*columns) and not set(columns) <= set(names.columns):
        return
    for name in _apart_from(columns, formula):
        if name in steps and name not in columns:
            raise ReportError(
                f"`{name}` in `{to_text(node)}` is this row's value, and the same in every term",
                fix="to take each row's own, " + _WHOLE_TABLE.format(f"{node.name}(t; {to_text(formula)})"),
            )


def _apart_from(columns: Collection[str], node: Expr) -> Iterator[str]:
    """The names that are not added to a column, or compared with one."""
    if isinstance(node, Name):
        yield node.text
    elif not ((isinstance(node, Sum | Compare) or is_call(node, "min", "max")) and node.mentions(*columns)):
        for arg in (node.then, node.otherwise) if isinstance(node, Branch) else node.args:
            yield from _apart_from(columns, arg)


@lru_cache(maxsize=8192)
def _names_in(expr: Expr) -> frozenset[str]:
    return frozenset(node.text for node in expr.walk() if isinstance(node, Name))


def _other_case(statement: Statement, names: Names, steps: Collection[str]) -> Iterator[Doubt]:
    """A `Vu` from above, beside the column `VU`. `H` and `h`, or `Delta` and `delta`, are two symbols."""
    used = _names_in(statement.expr)
    for name in sorted(used):
        if name in names.columns or name in steps or name not in names.steps:
            continue
        for column in names.columns:
            if column[0] == name[0] and column.casefold() == name.casefold() and column not in used:
                yield Doubt(
                    f"`{name}` is the value from above the block, and not the column `{column}`",
                    f"write `{column}` for the column, or give the other value another name",
                )


def misspelt_texts(comparisons: Iterable[Comparison], written: Container[str]) -> Iterator[Doubt]:
    """A cell such as `lempng` falls to the `else`. `written` are all the texts that the block names."""
    for comparison in comparisons:
        for side, other in permutations(comparison.sides, 2):
            is_cell = side.plan is None and not isinstance(side.expr, String) and side.value not in written
            if is_cell and isinstance(other.expr, String) and _is_one_slip(side.value, other.value):
                yield Doubt(
                    f"`{side.value}` is not `{other.value}`, so the row takes another branch",
                    "correct the cell, or give that text a branch of its own",
                )


def _is_one_slip(text: str, meant: str) -> bool:
    """One letter lost, added or changed in a word. Codes such as `SRPMK` and `B1` differ so on purpose."""
    words = [pair for pair in zip_longest(text.split(), meant.split(), fillvalue="") if pair[0] != pair[1]]
    if len(words) != 1 or text.casefold() == meant.casefold():
        return False
    typed, word = words[0]
    edits = (edit for edit in SequenceMatcher(None, typed, word).get_opcodes() if edit[0] != "equal")
    changed = sum(max(i2 - i1, j2 - j1) for _, i1, i2, j1, j2 in edits)
    return len(word) > 3 and word.isalpha() and word[1:].islower() and changed == 1
