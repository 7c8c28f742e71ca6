"""Calc text into tokens. Units are read here, because only their place tells them from names."""

import math
import re
from typing import NamedTuple

from reportgen.base import limits
from reportgen.base.errors import ReportError, suggest
from reportgen.base.units import ATOMS, JOINERS, PART, atoms_of

KEYWORDS = frozenset(["if", "else", "and", "or", "not", "check", "pi"])
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
NAME = rf"[^\W\d_{_SUPERSCRIPTS}](?:[^\W{_SUPERSCRIPTS}]|')*"
_TOKEN = re.compile(
    rf"""\s*(?:(?P<number>(?:[0-9]+(?:[.,][0-9]+)*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
    |(?P<name>{NAME})
    |(?P<string>"[^"]*")
    |(?P<raised>⁻?[{_SUPERSCRIPTS}]+)
    |(?P<op>->|\*\*|<=|>=|==|!=|<>|[-+*/^()\[\];,<>=.×·⋅−≤≥≠→÷–]))""",
    re.X,
)
_SAME = {
    "**": "^", "×": "*", "·": "*", "⋅": "*", "÷": "/", "−": "-", "–": "-", "≤": "<=", "≥": ">=",
    "≠": "!=", "<>": "!=", "==": "=", "→": "->",
}  # fmt: skip
_LOWERED = str.maketrans(_SUPERSCRIPTS, "0123456789")
_WORD = re.compile(NAME)
_KEY = re.compile(r"\w[\w']*")


class Token(NamedTuple):
    kind: str
    text: str


def tokenize(text: str) -> list[Token]:
    if len(text) > limits.FORMULA_LENGTH:
        raise ReportError(
            f"this line is longer than {limits.FORMULA_LENGTH} characters", fix="split it into steps"
        )
    text = text.replace("′", "'").replace("’", "'").replace("“", '"').replace("”", '"').rstrip()
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if not match:
            raise ReportError(
                f"`{text[position:].lstrip()[0]}` has no meaning in a formula",
                fix="remove it; a label starts with `#`",
            )
        kind, position = match.lastgroup or "", match.end()
        word = _SAME.get(match[kind], match[kind])
        if kind == "raised":
            sign = [Token("op", "-")] if word[0] == "⁻" else []
            tokens += [Token("op", "^"), *sign, Token("number", word.lstrip("⁻").translate(_LOWERED))]
            continue
        tokens.append(Token("op", "pi") if word == "π" else Token("op" if word in KEYWORDS else kind, word))
        if word == "." and (key := _KEY.match(text, position)):
            tokens.append(Token("name", key[0]))
            position = key.end()
        elif word == "->" or (word == "[" and not re.match(r'\s*("|[0-9]+\s*\])', text[position:])):
            end = re.compile(r"->|→|\]|$").search(text, position)
            assert end
            tokens.append(Token("unit", text[position : end.start()].strip()))
            position = end.start()
        elif kind == "number" or word == ")":
            position = _unit_after(text, position, tokens)
    return tokens


def _unit_after(text: str, start: int, tokens: list[Token]) -> int:
    start += len(text[start:]) - len(text[start:].lstrip())
    end = position = start
    while (part := PART.match(text, position)) and atoms_of(part[1]):
        # `mm_x` and `min(` are a name and a call, not units.
        if re.match(r"[\w'(]", text[part.end() : part.end() + 1]):
            break
        if position > start and text[position - 1] == "-" and not _is_moment(text[start : part.end()]):
            break
        end = part.end()
        if end == len(text) or text[end] not in JOINERS:
            break
        position = end + 1
    if end > start:
        tokens.append(Token("unit", text[start:end]))
    elif (word := _WORD.match(text, start)) and word[0] not in KEYWORDS - {"pi"}:
        before = tokens[-1].text
        fix = f"multiplication is always written: `{before}*{word[0]}`"
        if word[0] == "x" and text[word.end() :].strip():
            fix = "multiply with `*`, not `x`"
        elif len(word[0]) > 1 and (near := suggest(word[0], ATOMS)):
            fix = f"{near} Otherwise, {fix}"
        raise ReportError(f"`{word[0]}` after `{before}` is not a unit", fix=fix)
    return end


def _is_moment(unit: str) -> bool:
    """A hyphen joins a force and a length, as in `kN-m`; anywhere else it subtracts."""
    return len(atoms_of(unit.replace("-", "").rstrip("0123456789²^")) or ()) == 2


def number_value(typed: str) -> tuple[str, float]:
    """A number's text with a decimal point, and its value."""
    if typed.count(".") + typed.count(",") > 1:
        fix = "write numbers without thousands separators, and split arguments with `;`"
        raise ReportError(f"`{typed}` is not a number", fix=fix)
    mantissa, _, exponent = typed.replace(",", ".").lower().partition("e")
    mantissa = f"0{mantissa}" if mantissa[0] == "." else mantissa
    value = float(f"{mantissa}e{exponent[:8] or 0}")
    if len(typed) > 100 or not math.isfinite(value) or (value == 0 and mantissa.strip("0.")):
        raise ReportError(
            f"`{typed[:30]}` is too large or too small to compute with", fix="check its exponent"
        )
    return (f"{mantissa}e{int(exponent)}" if exponent else mantissa), value
