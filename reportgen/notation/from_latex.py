"""Authors' `$...$` math into the math tree. No output ever sees the author's LaTeX itself."""

import re
import unicodedata
from collections.abc import Callable
from html import unescape
from xml.etree.ElementTree import Element

from reportgen.base import limits
from reportgen.base.errors import ReportError, suggest
from reportgen.notation import tree as m
from reportgen.notation.greek import GREEK

_OUTER = re.compile(
    r"\s*\\begin\{(align(?:ed)?|gather(?:ed)?|equation|split|eqnarray)(\*?)\}(.*)\\end\{\1\2\}\s*", re.S
)
_DEFINITIONS = re.compile(
    r"\\(?:def|let|(?:re)?newcommand|newenvironment|DeclareMathOperator|href|url)(?![a-zA-Z])"
)
_COMMON = [
    *GREEK,
    "frac",
    "sqrt",
    "times",
    "cdot",
    "leq",
    "geq",
    "text",
    "left",
    "right",
    "sum",
    "int",
    "approx",
]
_ACCENTS = {"¯": "bar", "―": "bar", "^": "hat", "~": "tilde", "˙": "dot", "¨": "ddot", "→": "vec"}
_PAIRS = {"(": ")", "[": "]", "{": "}", "|": "|", "‖": "‖", "⌈": "⌉", "⌊": "⌋"}
_ALIGN, _NEWLINE = m.Op("&"), m.Op("\\\\")
_EMPTY = m.Row(())

# Turns the text of a `\text{...}` into math; the document uses it to place computed values.
TextHook = Callable[[str], m.Math]


def parse_lines(latex: str, text: TextHook = m.Word) -> list[m.Line]:
    """Display math: `\\\\` starts a line and `&` marks where lines align."""
    from latex2mathml.converter import convert_to_element

    if len(latex) > limits.FORMULA_LENGTH:
        raise ReportError(f"this math is longer than {limits.FORMULA_LENGTH} characters", fix="split it")
    if found := _DEFINITIONS.search(latex):
        raise ReportError(f"`{found[0]}` is not available in math", fix="write the formula out")
    while outer := _OUTER.fullmatch(latex):
        latex = outer[3]
    latex = re.sub(r"(?<=\d)\{,\}(?=\d)", ",", re.sub(r"\\(nonumber|notag)\b", "", latex))
    bare = re.sub(r"\\.", "", latex)
    if bare.count("{") != bare.count("}"):
        raise ReportError(
            f"the braces in `{latex.strip()[:60]}` do not match", fix="close every `{` with `}`"
        )
    try:
        # A bare `%` would hide the rest of the line as a comment.
        root = convert_to_element(re.sub(r"(?<!\\)%", r"\\%", latex))
        items = _Reader(text).items(root[0], 0)
    except ReportError:
        raise
    except Exception as error:  # latex2mathml's errors share no base class
        fix = "check its braces, its `\\left` and `\\right`, and that `^` and `_` have something after them"
        raise ReportError(f"cannot read the math `{latex.strip()[:60]}`", fix=fix) from error
    lines = []
    for part in _split(items, _NEWLINE):
        left, *right = _split(part, _ALIGN)
        if right:
            lines.append(m.Line(m.row(*left) if left else None, m.row(*(x for cell in right for x in cell))))
        elif left:
            lines.append(m.Line(None, m.row(*left)))
    return lines


def parse_inline(latex: str, text: TextHook = m.Word) -> m.Math:
    return m.row(*(part for line in parse_lines(latex, text) for part in (line.left, line.right) if part))


def _split(items: list[m.Math], at: m.Math) -> list[list[m.Math]]:
    parts: list[list[m.Math]] = [[]]
    for item in items:
        if item is at:
            parts.append([])
        else:
            parts[-1].append(item)
    return parts


class _Reader:
    def __init__(self, text: TextHook) -> None:
        self._text = text

    def items(self, element: Element, depth: int) -> list[m.Math]:
        found: list[m.Math] = []
        for child in element:
            node = self.node(child, depth + 1)
            before = next(
                (x for x in reversed(found) if x is not _ALIGN and not isinstance(x, m.Space)), None
            )
            if isinstance(node, m.Op) and node.text in m.SUMS and _starts_operand(before):
                node = m.Op(node.text, tight=True)
            found += node.items if isinstance(node, m.Row) else [node]
            _join_last(found)
        return found

    def node(self, element: Element, depth: int) -> m.Math:
        if depth > 2 * limits.FORMULA_DEPTH:
            raise ReportError("this math is nested too deeply", fix="split it")
        if element.tag in ("mi", "mn", "mo", "mtext"):
            return self._token(element)
        if element.tag == "mspace":
            size = re.match(r"[\d.]+(?=em)", element.get("width", ""))
            return _NEWLINE if element.get("linebreak") else m.Space(min(float(size[0]), 10) if size else 0.0)
        if element.tag == "mtable":
            rows = tuple(tuple(m.row(*self.items(cell, depth + 1)) for cell in line) for line in element)
            return m.Grid(rows, left=element[0][0].get("columnalign") in ("left", "right"))
        if element.tag in ("mrow", "mstyle", "mpadded", "menclose"):
            items = self.items(element, depth)
            if len(element) > 1 and element[0].get("fence") and element[0].get("form") == "prefix":
                closed = element[-1].get("form") == "postfix"
                left, right = (unescape(end.text or "") for end in (element[0], element[-1]))
                inner = Element("mrow")
                inner.extend(element[1 : -1 if closed else None])
                return m.Fence(m.row(*self.items(inner, depth)), left, right if closed else "")
            return m.row(*items)
        return _compound(element, [self.node(child, depth + 1) for child in element])

    def _token(self, element: Element) -> m.Math:
        text = unescape(element.text or "")
        if element.tag == "mtext":
            word = self._text(re.sub(r"\\([&%#$_{}])", r"\1", text.replace("\u00a0", " ")))
            return m.Bold(word) if element.get("mathvariant") == "bold" else word
        if text.startswith("\\") and len(text) > 1:
            near = suggest(text, (f"\\{name}" for name in _COMMON), "use plain LaTeX math")
            raise ReportError(f"`{text}` is not a math command that reportgen knows", fix=near)
        if not text:
            return _EMPTY
        if element.text == "&":
            return _ALIGN
        if re.fullmatch(r"[0-9]+(\.[0-9]+)?", text):
            return m.Num(text)
        if len(text) > 1:
            return m.row(m.THIN, m.Word(text), m.THIN) if text.isalpha() else m.Word(text)
        if text.isalpha():
            name = unicodedata.name(text, "")
            letter = unicodedata.normalize("NFKC", text) if name.startswith("MATHEMATICAL") else text
            ident = m.Ident(letter, element.get("mathvariant") == "normal" or "Α" <= letter <= "Ω")
            return m.Bold(ident) if "BOLD" in name else ident
        return m.Op(
            text.replace("·", "⋅"),
            tight=text in "()[]{}|′%!./°∞∂∅" or (element.tag == "mi" and text not in m.SUMS),
        )


def _starts_operand(before: m.Math | None) -> bool:
    if before is None:
        return True
    return isinstance(before, m.Op) and before is not _NEWLINE and before.text not in ")]}|′%!°∞"


def _join_last(found: list[m.Math]) -> None:
    """Make `0,85` one number, and fit brackets to the matrix between them."""
    match found[-3:]:
        case [m.Num(whole), m.Op(","), m.Num(fraction)]:
            found[-3:] = [m.Word(f"{whole},{fraction}")]
        case [m.Num(whole), m.Op(","), m.Script(m.Num(fraction), sub, sup)]:
            found[-3:] = [m.Script(m.Word(f"{whole},{fraction}"), sub, sup)]
        case [m.Op(left), m.Grid() as grid, m.Op(right)] if _PAIRS.get(left) == right:
            found[-3:] = [m.Fence(grid, left, right)]


def _compound(element: Element, parts: list[m.Math]) -> m.Math:
    match element.tag, parts:
        case "mfrac", [above, below]:
            return (
                m.Grid(((above,), (below,))) if element.get("linethickness") == "0" else m.Frac(above, below)
            )
        case "msqrt", [_, *_]:
            return m.Root(m.row(*parts))
        case "mroot", [body, index]:
            return m.Root(body, index)
        case "msup", [base, m.Op("∘")]:
            return m.row(base, m.Word("°"))
        case "mover", [base, m.Op(mark)] if mark in _ACCENTS:
            return m.Accent(base, _ACCENTS[mark])
        case "munder", [base, m.Op("―")]:
            return m.Accent(base, "under")
        case "msub" | "munder", [base, sub]:
            return m.Script(base, sub)
        case "msup" | "mover", [base, sup]:
            return m.Script(base, None, sup)
        case "msubsup" | "munderover", [base, sub, sup]:
            return m.Script(base, sub, sup)
        case "mphantom", _:
            return m.QUAD
    raise ValueError(element.tag)
