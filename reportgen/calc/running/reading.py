"""Parse a line among its names, which decide whether `5000 Rp/buah` is one unit or a division."""

import re
from collections.abc import Container
from contextlib import suppress
from functools import lru_cache

from reportgen.base.errors import ReportError
from reportgen.base.units import Units
from reportgen.calc.names import Names
from reportgen.calc.syntax.lexer import Vocabulary
from reportgen.calc.syntax.nodes import Name, Ref, Statement, is_call
from reportgen.calc.syntax.parser import parse_statement

_AFTER_JOINER = re.compile(r"[/.·⋅](([A-Za-z]+)[0-9]?)(?![\w'(])")


def read_statement(text: str, names: Names) -> Statement:
    words, doubtful = _doubtful_words(text, names.ledger.conventions.units)
    statement = parse_statement(text, words)
    if not doubtful:
        return statement
    owners: list[Container[str]] = [names, statement.variables, *_first_rows(statement, names)]
    taken = {word for whole, word in doubtful if any(whole in owner for owner in owners)}
    return parse_statement(text, words._replace(free=frozenset(word for _, word in doubtful) - taken))


def plain_statement(text: str, units: Units) -> Statement | None:
    """None if its reading depends on the names."""
    words, doubtful = _doubtful_words(text, units)
    return None if doubtful else parse_statement(text, words)


@lru_cache(maxsize=8192)
def _doubtful_words(text: str, units: Units) -> tuple[Vocabulary, list[tuple[str, str]]]:
    """Each word after a `/` that may be a unit: as a name, and without its power."""
    found = [(whole, word) for whole, word in _AFTER_JOINER.findall(text) if units.yields(word)]
    return Vocabulary(units.own_names), found


def _first_rows(statement: Statement, names: Names) -> list[Container[str]]:
    """Of each table that the line sums over, since its columns are names there."""
    rows = []
    for node in statement.expr.walk():
        if is_call(node, "sum", "average", "count") and isinstance(table := node.args[0], Name | Ref):
            with suppress(ReportError, TypeError, StopIteration):
                rows.append(next(iter(names.find(table))))
    return [row for row in rows if hasattr(row, "keys")]
