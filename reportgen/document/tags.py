"""The text of a Jinja tag, as people type it who have never programmed."""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import jinja2

from reportgen.base.errors import Problem, Source
from reportgen.base.signs import CURLY_QUOTES, keyboard_signs

STRING = r""""(?:\\.|[^"\\\n])*+"|'(?:\\.|[^'\\\n])*+'"""
# A calc name such as `d'`, whose prime Jinja would take for a quote.
PRIMED = r"\b[^\W\d]\w*+'[\w']*+"
_CURLY = rf"""[{CURLY_QUOTES}]([^{CURLY_QUOTES}"\n]*)[{CURLY_QUOTES}"]|(?<!\w)[‘’]([^‘’'\n]*)[‘’']"""
_PART = re.compile(
    r"(?P<number>\d+(?:\.\d+)?)|(?P<word>\w+)|(?P<open>[(\[{])|(?P<close>[)\]}])|(?P<comma>,\s*)|\S"
)
_OPERATORS = frozenset("+-*/<>=")
# These take whole numbers, often typed without spaces.
_OF_WHOLE_NUMBERS = ("range", "batch", "cycle", "cycler")
_BLOCKS = ("for", "if", "macro", "call", "filter", "with", "block", "set")


def quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def straightened(tag: str) -> str:
    """A tag with Word's quotes and signs as the keyboard's, outside its own strings."""
    if tag.isascii():
        return tag

    def straight(found: re.Match[str]) -> str:
        curly = found[1] if found[1] is not None else found[2]
        if curly is not None:
            return quoted(curly)
        return found[0] if found[0][0] in "\"'" else keyboard_signs(found[0])

    return re.sub(rf"{_CURLY}|{STRING}|\w[\w'’]*|[^\w\s]", straight, tag)


def with_primes(tag: str) -> str:
    def spelt(found: re.Match[str]) -> str:
        if not found[1]:
            return found[0]
        return (
            f"[{quoted(found[1].lstrip('.'))}]"
            if found[1][0] == "."
            else f"({quoted(found[1])} | _step_named)"
        )

    return re.sub(rf"(\.?{PRIMED})|{STRING}", spelt, tag)


@dataclass
class _Group:
    """What stands between a pair of brackets, or in the tag itself."""

    opener: str = ""
    # The word before the bracket: a function, `in`, or none.
    owner: str = ""
    # Whether it is one of several pairs, as in `[[0,0], [3,4]]`.
    nested: bool = False
    spaced: bool = False
    # Each `1,5`, and whether an operator or `=` touches it.
    pairs: list[tuple[str, bool]] = field(default_factory=list)


def decimal_commas(tag: str, source: Callable[[], Source], commas_are_decimal: bool) -> Iterator[Problem]:
    """To Jinja `20,5` is two numbers, and a pair is always true."""
    if not re.search(r"\d,\d", tag):
        return
    code = re.sub(rf"{PRIMED}|{STRING}", "x", tag[2:-2].strip("-+ \n"))
    keyword = "" if tag[1] == "{" else code.partition(" ")[0]
    unpacks = bool(re.match(r"set\s+\w+\s*,", code))
    for group in _groups(code):
        for number, beside_operator in group.pairs:
            if group.opener:
                sure = group.opener == "{" or bool(re.search(rf"\w\s*=\s*-?{number}\b", code) and group.owner)
                likely = _is_likely(group, number, beside_operator, commas_are_decimal)
            else:
                sure = keyword in ("", "if", "elif") or (keyword == "for" and beside_operator)
                likely = keyword == "set" and not unpacks
            if sure or likely:
                whole, fraction = number.split(",")
                fix = f"write `{whole}.{fraction}`" + f", or `{whole}, {fraction}` for two values" * (
                    not sure
                )
                yield Problem(f"in a tag, `{number}` is two numbers, not a decimal", source(), fix, not sure)


def _is_likely(group: _Group, number: str, beside_operator: bool, commas_are_decimal: bool) -> bool:
    if group.owner in _OF_WHOLE_NUMBERS:
        return False
    if beside_operator or group.spaced or re.match(r"\d+,0\d", number):
        return True
    is_call = group.opener == "(" and group.owner not in ("", "in")
    return commas_are_decimal and (is_call or (number.startswith("0,") and not group.nested))


def _groups(code: str) -> list[_Group]:
    parts = list(_PART.finditer(code))
    texts = ["", "", *(part[0] for part in parts), "", ""]
    found = [_Group()]
    # Each open group, and whether an operator stands before it.
    stack = [(found[0], False)]
    for index, part in enumerate(parts, 2):
        group, after_operator = stack[-1]
        before, after = texts[index - 1], texts[index + 1]
        if part["open"]:
            found.append(_Group(part[0], before if before.isidentifier() else "", group.opener == "["))
            stack.append((found[-1], part[0] == "(" and before in _OPERATORS - {"="}))
        elif part["close"] and len(stack) > 1:
            stack.pop()
        elif part["comma"] and part[0] != ",":
            group.spaced = True
        elif part["comma"] and before.isdecimal() and after.isdecimal():
            left, right = texts[index - 2], texts[index + 2]
            # `1,2,3` is a list, whatever the language.
            if left != "," and (right != "," or not texts[min(index + 3, len(texts) - 1)].isdecimal()):
                touched = after_operator or left in _OPERATORS - {"-"} or right in _OPERATORS
                group.pairs.append((f"{before},{after}", touched))
    return found


def unclosed_block(environment: jinja2.Environment, text: str, last_line: int) -> tuple[str, int] | None:
    """The innermost block that is open at a line, and the line on which it starts."""
    stack: list[tuple[str, int]] = []
    words: list[str] = []
    start = 0
    for line, kind, value in environment.lex(text):
        if kind == "block_begin":
            words, start = [], line
        elif kind in ("name", "operator"):
            words.append(value)
        elif kind == "block_end" and words and start <= last_line:
            if words[0] in _BLOCKS and not (words[0] == "set" and "=" in words):
                stack.append((words[0], start))
            elif stack and words[0] == f"end{stack[-1][0]}":
                stack.pop()
    return stack[-1] if stack else None
