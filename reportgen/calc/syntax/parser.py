"""Tokens into the syntax tree, with the precedence of mathematics."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Literal

from reportgen.base import limits
from reportgen.base.errors import ReportError, nearest
from reportgen.base.units import atoms_of
from reportgen.calc.syntax.building import call
from reportgen.calc.syntax.functions import FUNCTIONS
from reportgen.calc.syntax.lexer import RELATIONS, USUAL, Token, Vocabulary, number_value, tokenize
from reportgen.calc.syntax.nodes import (
    Bare,
    Branch,
    Compare,
    Expr,
    Group,
    Junction,
    Name,
    Negative,
    Not,
    Numeral,
    Pi,
    Power,
    Product,
    Quotient,
    Ref,
    Statement,
    String,
    Sum,
    Tagged,
    is_call,
)

_END = Token("end", "")


@lru_cache(maxsize=8192)
def parse_statement(text: str, words: Vocabulary = USUAL) -> Statement:
    if re.match(r"\s*(if|else)\b.*:$", text):
        raise ReportError("this line opens a block", fix="run it together with the lines of its branches")
    if squared := re.search(r"\b(sin|cos|tan)\s*(\^\s*\d|²)\s*\(", text):
        raise ReportError("a power goes after the function's bracket", fix=f"write `{squared[1]}(x)^2`")
    return _Parser(text, words).statement()


@lru_cache(maxsize=1024)
def parse_expression(text: str, words: Vocabulary = USUAL) -> Expr:
    parser = _Parser(text, words)
    return parser.finish(parser.expression())


def _depth(expr: Expr) -> int:
    deepest, pending = 0, [(expr, 1)]
    while pending:
        node, depth = pending.pop()
        deepest = max(deepest, depth)
        pending += [(arg, depth + 1) for arg in node.args]
    return deepest


def check_depth(depth: int) -> None:
    if depth > limits.FORMULA_DEPTH:
        raise ReportError(
            f"this formula is nested more than {limits.FORMULA_DEPTH} deep", fix="split it into steps"
        )


def check_size(expr: Expr) -> Expr:
    check_depth(_depth(expr))
    return expr


def _check_unknowns(names: list[str], expr: Expr) -> None:
    if not is_call(expr, "solve"):
        fix = f"give each a line of its own, or write `{', '.join(names)} = solve(equation; equation)`"
        raise ReportError("only `solve` defines several names in one line", fix=fix)
    if len(set(names)) < len(names):
        raise ReportError("an unknown is named twice", fix="name each once")


class _Parser:
    def __init__(self, text: str, words: Vocabulary) -> None:
        self._tokens = [*tokenize(text, words), _END]
        self._position = 0
        self._nesting = 0

    @property
    def _next(self) -> Token:
        return self._tokens[self._position]

    def _take(self, kind: str, *texts: str) -> Token | None:
        token = self._next
        if token.kind != kind or (texts and token.text not in texts):
            return None
        self._position += 1
        return token

    def _expect(self, kind: str, text: str = "", wanted: str = "") -> Token:
        token = self._take(kind, text) if text else self._take(kind)
        if token is None:
            raise self._unexpected(wanted or f"`{text}`")
        return token

    def _unexpected(self, wanted: str) -> ReportError:
        token, before = self._next, self._tokens[self._position - 1]
        found = "the line ends" if token is _END else f"found `{token.text}`"
        return ReportError(f"expected {wanted}, but {found}", fix=self._fix_between(before, token))

    def _fix_between(self, before: Token, token: Token) -> str:
        after = self._tokens[min(self._position + 1, len(self._tokens) - 1)]
        starts_value = token.kind in ("name", "number") or token.text in ("(", "pi", "√")
        if self._position == 1 and before.kind == "name" and nearest(before.text, ["check"], 0.7):
            return "did you mean `check`?"
        if not starts_value or (before.kind == "op" and before.text not in (")", "]", "pi")):
            return "check the brackets and operators; a line reads `name = formula -> unit  # label`"
        if token.kind == before.kind == "number":
            if after.text == "/":
                return "write a mixed fraction as a decimal, as in `1.5`"
            return "write a number without spaces, or put an operator between the two"
        if before.kind == "name" and before.text in FUNCTIONS:
            argument = f"{token.text} {after.text}" if after.kind == "unit" else token.text
            return f"a function needs brackets: `{before.text}({argument})`"
        if before.text == "Rp" and token.kind == "number":
            return f"a unit follows its number: `{token.text.replace('.', '')} Rp`"
        if token.text in ("x", "X") and after.kind in ("name", "number"):
            return "multiply with `*`, not `x`"
        if before.kind == "unit" and len(atoms_of(before.text + token.text) or ()) == 2:
            return f"a unit has no spaces: `{before.text}{token.text}`"
        if before.kind == "unit" and token.text in ("2", "3", "4"):
            return f"a unit has no spaces: `{before.text}{token.text}`; to multiply, write `*{token.text}`"
        if self._position == 1 and before.kind == "name":
            return f"a name has no spaces: `{before.text}_{token.text}`; a line reads `name = formula`"
        return f"multiplication is always written: `{before.text}*{token.text}`"

    def finish(self, expr: Expr) -> Expr:
        self._expect("end", wanted="an operator or the end of the line")
        return check_size(expr)

    def statement(self) -> Statement:
        name, parameters, others = "", list[str](), list[str]()
        if not self._take("op", "check"):
            if self._next.text == "data" or (self._next.kind == "op" and self._next.text.isalpha()):
                raise ReportError(f"`{self._next.text}` is a reserved word", fix="choose another name")
            name = self._expect("name", wanted="a name or `check`").text
            while self._take("op", ",", ";"):
                others.append(self._expect("name", wanted="the name of another unknown").text)
            if not others and self._take("op", "("):
                parameters.append(self._expect("name", wanted="a variable's name").text)
                while self._take("op", ";", ","):
                    parameters.append(self._expect("name", wanted="a variable's name").text)
                self._expect("op", ")")
            self._expect("op", "=")
        expr = self.expression()
        units = []
        while self._take("op", "->"):
            units.append(self._expect("unit", wanted="a unit").text)
        if "" in units:
            raise ReportError("`->` has no unit after it", fix="write for example `-> kN`")
        if others:
            _check_unknowns([name, *others], expr)
        decimals = tuple(t.text for t in self._tokens if t.kind == "number" and not t.text.isdigit())
        return Statement(name, self.finish(expr), tuple(units), tuple(parameters), decimals, tuple(others))

    def expression(self) -> Expr:
        self._nesting += 1
        check_depth(self._nesting)
        expr = self._joined("or", lambda: self._joined("and", self._negation))
        if self._take("op", "if"):
            condition = self._joined("or", lambda: self._joined("and", self._negation))
            self._expect("op", "else")
            expr = Branch(expr, condition, self.expression())
        self._nesting -= 1
        return expr

    def _joined(self, word: Literal["and", "or"], part: Callable[[], Expr]) -> Expr:
        parts = [part()]
        while self._take("op", word):
            parts.append(part())
        return parts[0] if len(parts) == 1 else Junction(tuple(parts), word)

    def _negation(self) -> Expr:
        negations = 0
        while self._take("op", "not"):
            negations += 1
        sides, relations = [self._sum()], []
        while relation := self._take("op", *RELATIONS):
            relations.append(relation.text)
            sides.append(self._sum())
        expr = Compare(tuple(sides), tuple(relations)) if relations else sides[0]
        return Not(expr) if negations % 2 else expr

    def _sum(self) -> Expr:
        terms, signs = [self._product()], "+"
        while sign := self._take("op", "+", "-"):
            signs += sign.text
            terms.append(self._product())
        return Sum(tuple(terms), signs) if len(terms) > 1 else terms[0]

    def _product(self) -> Expr:
        expr = self._signed()
        while operator := self._take("op", "*", "/"):
            expr = (Product if operator.text == "*" else Quotient)(expr, self._signed())
        return expr

    def _signed(self) -> Expr:
        signs = []
        while sign := self._take("op", "+", "-"):
            signs.append(sign.text)
        expr = self._root() if self._take("op", "√") else self._measured()
        if self._take("op", "^"):
            self._nesting += 1
            check_depth(self._nesting)
            expr = Power(expr, self._signed())
            self._nesting -= 1
        for _ in range(signs.count("-")):
            expr = Negative(expr)
        return expr

    def _root(self) -> Expr:
        """`√` covers the one number, name or bracket after it."""
        body = self._measured()
        if isinstance(body, Tagged):
            return Tagged(call("sqrt", body.inner.ungrouped()), body.unit)
        return call("sqrt", body.ungrouped())

    def _measured(self) -> Expr:
        expr = self._atom()
        while self._take("op", "["):
            expr = Bare(expr, self._expect("unit", wanted="a unit").text)
            self._expect("op", "]")
        return expr

    def _atom(self) -> Expr:
        if token := self._take("number"):
            text, value = number_value(token.text)
            unit = self._take("unit")
            return Numeral(text, value, unit.text if unit else "")
        if token := self._take("string"):
            return String(token.text[1:-1])
        if self._take("op", "pi"):
            return Pi()
        if token := self._take("name"):
            expr = self._call(token.text) if self._take("op", "(") else self._reference(token.text)
        else:
            self._expect("op", "(", "a number, a name or `(`")
            expr = Group(self.expression())
            self._expect("op", ")")
        unit = self._take("unit")
        return Tagged(expr, unit.text) if unit else expr

    def _reference(self, name: str) -> Expr:
        path: list[str | int] = []
        text = name
        while True:
            if self._take("op", "."):
                path.append(self._expect("name", wanted="a key after `.`").text)
                text += f".{path[-1]}"
            elif self._next.text == "[" and self._tokens[self._position + 1].kind != "unit":
                self._position += 1
                key = self._take("string") or self._expect("number", wanted="a key")
                path.append(int(key.text[:9]) if key.text.isdigit() else key.text.strip('"'))
                text += f"[{key.text}]"
                self._expect("op", "]")
            else:
                return Ref(text, name, tuple(path)) if path else Name(name)

    def _call(self, name: str) -> Expr:
        start = self._position
        args, commas = [self.expression()], False
        while separator := self._take("op", ";", ","):
            commas |= separator.text == ","
            args.append(self.expression())
        self._expect("op", ")")
        decimal = next(
            (t.text for t in self._tokens[start : self._position] if t.kind == "number" and "," in t.text),
            "",
        )
        if decimal and commas:
            raise ReportError(
                f"`{name}(...)` splits its arguments with commas and "
                f"also holds the decimal comma of `{decimal}`",
                fix="split the arguments with `;`",
            )
        if decimal and name in ("min", "max") and len(args) == 1:
            fix = f"write `{name}({decimal.replace(',', '; ')})`"
            raise ReportError(f"`{name}` has one argument here, with the number {decimal}", fix=fix)
        return call(name, *args)
