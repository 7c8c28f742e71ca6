"""The math tree in Typst's math syntax."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

from reportgen.base.numbers import NumberStyle
from reportgen.notation import tree as m

_ACCENTS = {
    "bar": "overline", "under": "underline", "hat": "hat", "tilde": "tilde", "dot": "dot",
    "ddot": "dot.double", "vec": "arrow",
}  # fmt: skip
# Typst's ways to load a package. Strings never spell them, so any that the source holds is code.
REACHING_OUT = re.compile(r"import|include|eval|plugin|std")
# Typst prints a space that stands beside text; a comment parts two tokens and prints nothing.
_NO_SPACE = "/**/"
# In characters: source up to this long is no quicker to read as a variable.
_SHORT = 8
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": ""})


@lru_cache(maxsize=8192)
def string(text: str) -> str:
    """A string literal: the only form in which a user's text enters Typst source."""
    escaped = REACHING_OUT.sub(
        lambda word: f"\\u{{{ord(word[0][0]):x}}}{word[0][1:]}", text.translate(_ESCAPES)
    )
    return f'"{escaped}"'


def _mark(text: str) -> str:
    return " ".join(f"\\{c}" if _is_syntax(c) else c for c in text.strip())


def _is_syntax(sign: str) -> bool:
    """Typst pairs every kind of bracket, and a line break may have parted ours."""
    if sign.isascii():
        return not (sign.isalnum() or sign in "+=")
    return unicodedata.category(sign) in ("Ps", "Pe")


def _slanted(letters: str) -> str:
    """In the italic of the text's face, which has no room of its own for the overhang of an `f`."""
    italic = f'upright(text(style: "italic", {string(letters)}))'
    return f'class("normal", #h(0.12em);{italic}{_NO_SPACE}#h(0.1em);)' if letters == "f" else italic


def to_typst(node: m.Math, numbers: NumberStyle) -> str:
    """Math that stands by itself."""
    return printer(numbers, lambda source: source)(node)


class Variables:
    """Typst variables for the symbols of one document, so that the engine reads each of them only once."""

    def __init__(self) -> None:
        self._names: dict[str, str] = {}

    def name_of(self, source: str) -> str:
        return self._names.setdefault(source, f"rg{len(self._names)}")

    def definitions(self) -> str:
        return "".join(f"#let {name} = ${source}$.body\n" for source, name in self._names.items())


def printer(numbers: NumberStyle, abbreviate: Callable[[str], str]) -> Callable[[m.Math], str]:
    """`abbreviate` gives what is written in place of a symbol's source."""

    @lru_cache(maxsize=m.NODES)
    def show(node: m.Math) -> str:
        base = node.base if isinstance(node, m.Script) else node
        source = spell(node)
        is_symbol = isinstance(base, m.Ident | m.Op | m.Space)
        return abbreviate(source) if is_symbol and len(source) > _SHORT else source

    def spell(node: m.Math) -> str:
        match node:
            case m.Row():
                return _NO_SPACE.join(map(show, node.items)) or '""'
            case m.Num(digits, money):
                return f"#{string(numbers.digits(digits, money))};"
            case m.Op(text, tight):
                kind = "normal" if tight or text == "/" else "binary" if text in m.SUMS else ""
                return f'class("{kind}", {_mark(text)})' if kind else _mark(text)
            case m.Ident(text, upright):
                if upright:
                    return f"#{string(text)};"
                if text.isalpha():
                    return _slanted(text)
                return _mark(text) if len(text) == 1 else f"italic({string(text)})"
            case m.Word(text):
                return f"#{string(text)};"
            case m.Space(em):
                return f"#h({em}em);"
            case m.Script(base, sub, sup):
                scripts = (f", b: {show(sub)}" if sub else "") + (f", t: {show(sup)}" if sup else "")
                return f"attach({show(base)}{scripts})"
            case m.Frac(above, below, full_size):
                fraction = f"frac({show(above)}, {show(below)})"
                return f"display({fraction})" if full_size else fraction
            case m.Root(body, index):
                return f"root({show(index)}, {show(body)})" if index else f"sqrt({show(body)})"
            case m.Fence(body, left, right):
                size = "" if m.is_tall(body) else ", size: #1em"
                return f"lr({_NO_SPACE.join([_mark(left), show(body), _mark(right)])}{size})"
            case m.Bracket(text, tall):
                return (
                    f'class("normal", stretch({_mark(text)}, size: #{2.3 if tall else 1}em))'
                    if text
                    else '""'
                )
            case m.Accent(base, kind):
                return f"{_ACCENTS[kind]}({show(base)})"
            case m.Grid(rows, left):
                lines = " ; ".join(" , ".join(map(show, cells)) for cells in rows)
                return (
                    f"mat(delim: #none, align: #{'left' if left else 'center'}, column-gap: #1em, {lines} )"
                )
            case m.Bold(body):
                return f"bold({show(body)})"
        raise TypeError(node)

    return show
