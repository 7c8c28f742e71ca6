"""The plain-text formulas of a record, typeset again."""

import re
from collections.abc import Mapping

from reportgen.base.errors import ReportError
from reportgen.calc.step import Conventions
from reportgen.calc.syntax.lexer import Vocabulary
from reportgen.calc.syntax.nodes import Leaf, Numeral
from reportgen.calc.syntax.parser import parse_expression
from reportgen.calc.working.display import Display, by_name
from reportgen.document.placed import printable
from reportgen.notation import tree as m
from reportgen.notation.symbols import symbol


def typeset(text: str, conventions: Conventions, symbols: Mapping[str, str] | None = None) -> m.Math:
    """`symbols` are the display symbols of names. Text that does not parse is set as it is."""

    def operand(node: Leaf) -> m.Math:
        if isinstance(node, Numeral):
            return m.with_unit(m.number(node.text), conventions.units.parse(node.unit))
        return symbol(printable(symbols[node.text])) if symbols and node.text in symbols else by_name(node)

    text = printable(text)
    try:
        return Display(conventions.words, operand)(
            parse_expression(text, Vocabulary(conventions.units.own_names))
        )
    except ReportError:
        return m.Word(text)


def typeset_name(name: str, own_symbol: str, conventions: Conventions) -> m.Math:
    """A step's symbol. A decision, and a part of a line such as `running(F)`, are named by what they say."""
    if not own_symbol and name.startswith("if "):
        return m.row(m.Word(conventions.words("if")), m.Space(0.3), typeset(name[3:], conventions))
    if not own_symbol and re.fullmatch(r"\w+\(.*\)", name):
        return typeset(name, conventions)
    return symbol(printable(own_symbol or name))
