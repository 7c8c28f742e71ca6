"""The math tree as HTML boxes, for an engine that has no MathML. `print.css` styles them.

The engine finds the widths. Heights are worked out here, in ems, since CSS cannot set a fraction's
rule on the axis of its line, nor make a bracket as tall as its neighbour.
"""

from collections.abc import Sequence
from functools import lru_cache
from html import escape
from typing import NamedTuple
from urllib.parse import quote

from reportgen.base.numbers import NumberStyle
from reportgen.notation import tree as m

_ASCENT, _DESCENT, _AXIS = 0.8, 0.2, 0.26
_SCRIPT, _SMALL_FRACTION, _LARGE = 0.72, 0.8, 1.5
# Between a rule and what stands beside it; print.css has the same.
_CLEARANCE = 0.12
_ACCENTS = {"hat": "ˆ", "tilde": "˜", "dot": "˙", "ddot": "¨", "vec": "→"}
# Opening brackets in hundredths of an em: 45 wide, with the middle at `c`, the foot at `f` and stems of `s`.
_SHAPES = {
    "()": '<path d="M38 3Q-8 {c} 38 {f}Q4 {c} 38 3" fill="#111" stroke-width="2"/>',
    "[]": '<path d="M38 3H16V{f}H38"/>',
    "⌈⌉": '<path d="M38 3H16V{f}"/>',
    "⌊⌋": '<path d="M16 3V{f}H38"/>',
    "{}": '<path d="M40 3Q22 3 22 25v{s}q0 20-17 22q17 2 17 22v{s}q0 22 18 22"/>',
    "⟨⟩": '<path d="M36 3L10 {c}L36 {f}"/>',
    "||": '<path d="M22 3V{f}"/>',
    "‖‖": '<path d="M14 3V{f}M30 3V{f}"/>',
}


class _Box(NamedTuple):
    html: str
    above: float = _ASCENT
    below: float = _DESCENT


def _span(kind: str, html: str, style: str = "") -> str:
    return (
        f'<span class="{kind}" style="{style}">{html}</span>'
        if style
        else f'<span class="{kind}">{html}</span>'
    )


def _raised(em: float) -> str:
    return f"vertical-align:{em:.2f}em"


def _drawing(width: int, height: int, shape: str) -> str:
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" preserveAspectRatio="none">'
        f'<g fill="none" stroke="#111" stroke-width="5" stroke-linejoin="round">{shape}</g></svg>'
    )
    return f"data:image/svg+xml,{quote(svg)}"


@lru_cache(maxsize=256)
def _bracket(mark: str, above: float, below: float) -> _Box:
    pair = next((pair for pair in _SHAPES if mark and mark in pair), None)
    if not pair:
        return _Box(escape(mark))
    height = round(100 * (above + below))
    shape = _SHAPES[pair].format(c=height // 2, f=height - 3, s=height // 2 - 47)
    if mark != pair[0]:
        shape = f'<g transform="matrix(-1 0 0 1 45 0)">{shape}</g>'
    style = f"width:.45em;height:{height / 100}em;{_raised(-below)}"
    return _Box(
        f'<img alt="{escape(mark)}" style="{style}" src="{_drawing(45, height, shape)}">', above, below
    )


def _joined(boxes: Sequence[_Box]) -> _Box:
    return _Box(
        "".join(box.html for box in boxes),
        max([_ASCENT, *(box.above for box in boxes)]),
        max([_DESCENT, *(box.below for box in boxes)]),
    )


def _fraction(top: _Box, bottom: _Box, scale: float) -> _Box:
    # An inline block stands on its last line, which is the divisor.
    drop = bottom.above + _CLEARANCE - _AXIS / scale
    html = _span("above", top.html) + _span("below", bottom.html)
    return _Box(
        _span("fraction", html, _raised(-drop) + (f";font-size:{scale}em" if scale < 1 else "")),
        _AXIS + scale * (top.above + top.below + _CLEARANCE),
        scale * (drop + bottom.below),
    )


def _root(body: _Box, index: _Box | None) -> _Box:
    above = body.above + _CLEARANCE
    height = round(100 * (above + body.below))
    hook = height - min(height // 2, 75)
    shape = f'<path d="M4 {hook + 9}L17 {hook}L38 {height - 3}L66 2.5H72"/>'
    shape += f'<path d="M16 {hook + 1}L36 {height - 8}" stroke-width="8"/>'
    html = _span("root", f"<span>{body.html}</span>", f"background-image:url({_drawing(70, height, shape)})")
    if index:
        html = _span("index", index.html, _raised((above - hook / 100 + 0.15) / 0.55)) + html
    return _Box(html, above, body.below)


def _scripts(base: _Box, sub: _Box | None, sup: _Box | None) -> _Box:
    rise = max(0.4, base.above - 0.5, 0.2 + _SCRIPT * sup.below) if sup else 0
    drop = max(0.26 if sup else 0.18, base.below - 0.15, _SCRIPT * sub.above - 0.45) if sub else 0
    if sub and sup:
        overlap = (rise + drop) / _SCRIPT - sup.below - sub.above
        pair = _span("above", sup.html, f"margin-bottom:{overlap:.2f}em") + _span("below", sub.html)
        html = _span("scripts", pair, _raised(-drop / _SCRIPT))
    else:
        html = _span("script", (sub or sup or _Box("")).html, _raised((rise - drop) / _SCRIPT))
    return _Box(
        base.html + html,
        max(base.above, rise + _SCRIPT * sup.above if sup else 0),
        max(base.below, drop + _SCRIPT * sub.below if sub else 0),
    )


def _limits(base: _Box, sub: _Box | None, sup: _Box | None) -> _Box:
    """A sum, with its limits over and under it."""
    over, under = (_SCRIPT * (box.above + box.below) if box else 0 for box in (sup, sub))
    parts = (("limit", sup), ("below", base), ("limit", sub))
    html = "".join(_span(kind, box.html) for kind, box in parts if box)
    drop = base.below + _SCRIPT * sub.above if sub else 0
    return _Box(_span("stack", html, _raised(-drop)), base.above + over, base.below + under)


def _grid(rows: list[list[_Box]], left: bool) -> _Box:
    lines = [_joined(cells) for cells in rows]
    height = sum(line.above + line.below + 2 * _CLEARANCE for line in lines)
    body = "".join(_span("row", "".join(_span("cell", cell.html) for cell in cells)) for cells in rows)
    # An inline table stands on its first line.
    rise = _AXIS + height / 2 - lines[0].above - _CLEARANCE
    return _Box(
        _span("grid left" if left else "grid", body, _raised(rise)), _AXIS + height / 2, height / 2 - _AXIS
    )


def _operator(text: str, tight: bool, large: bool) -> _Box:
    if text in m.LARGE_OPERATORS and large:
        return _Box(_span("large", text), _LARGE * _ASCENT - 0.15, _LARGE * _DESCENT + 0.15)
    if text.startswith("′"):
        return _Box(_span("prime", text))
    if tight or text in "/()[]{}|!":
        return _Box(escape(text))
    space = "\u2005" if text in m.RELATIONS else "\u2009"
    return _Box(("" if text in ",;" else space) + escape(text) + space)


def to_boxes(node: m.Math, numbers: NumberStyle, display: bool = False) -> str:
    """`display` gives full-size fractions and sums."""

    def show(node: m.Math, large: bool) -> _Box:
        match node:
            case m.Num(digits, money):
                return _Box(numbers.digits(digits, money))
            case m.Op(text, tight):
                return _operator(text, tight, large)
            case m.Ident(text, False):
                return _Box(f"<i>{escape(text)}</i>")
            case m.Ident(text) | m.Word(text) | m.Bracket(text, False):
                return _Box(escape(text))
            case m.Space(em):
                narrow = "\u2009" if em < 0.21 else " "
                return _Box(narrow if 0 < em < 0.3 else f'<span style="margin-left:{em}em"></span>')
            case m.Row(items):
                return _joined([show(item, large) for item in items])
            case m.Frac(above, below, full_size):
                scale = 1 if large or full_size else _SMALL_FRACTION
                return _fraction(show(above, large), show(below, large), scale)
            case m.Root(body, index):
                return _root(show(body, large), show(index, False) if index else None)
            case m.Script(base, sub, sup):
                stacked = large and isinstance(base, m.Op) and base.text in "∑∏"
                lower, upper = (show(part, False) if part else None for part in (sub, sup))
                return (_limits if stacked else _scripts)(show(base, large), lower, upper)
            case m.Fence(body, left, right):
                inner = show(body, large)
                if not m.is_tall(body):
                    return _joined([_Box(escape(left)), inner, _Box(escape(right))])
                size = round(inner.above, 2), round(inner.below, 2)
                return _joined([_bracket(left, *size), inner, _bracket(right, *size)])
            case m.Bracket(text):
                return _bracket(text, 1.4, 0.9)
            case m.Accent(base, "bar" | "under" as kind):
                inner = show(base, large)
                return inner._replace(html=_span(kind, inner.html))
            case m.Accent(base, kind):
                inner = show(base, large)
                return inner._replace(
                    html=_span("stack", _span(f"accent {kind}", _ACCENTS[kind]) + inner.html)
                )
            case m.Grid(rows, left):
                return _grid([[show(cell, large) for cell in cells] for cells in rows], left)
            case m.Bold(body):
                inner = show(body, large)
                return inner._replace(html=f"<b>{inner.html}</b>")
        raise TypeError(node)

    return _span("math", show(node, display).html)
