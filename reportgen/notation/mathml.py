"""The math tree as MathML Core, which every current browser draws without a script."""

from collections.abc import Callable
from functools import lru_cache
from html import escape

from reportgen.base.numbers import NumberStyle
from reportgen.notation import tree as m

_ACCENTS = {"hat": "^", "tilde": "~", "dot": "˙", "ddot": "¨", "vec": "→"}
_TIGHT = ' lspace="0" rspace="0"'


def to_mathml(node: m.Math, numbers: NumberStyle, display: bool = False, attributes: str = "") -> str:
    """`display` gives full-size fractions; the element itself is always inline."""
    style = ' displaystyle="true"' if display else ""
    return f"<math{style}{attributes}>{_printer(numbers)(node)}</math>"


@lru_cache(maxsize=4)
def _printer(numbers: NumberStyle) -> Callable[[m.Math], str]:
    @lru_cache(maxsize=m.NODES)
    def show(node: m.Math) -> str:
        match node:
            case m.Row():
                return f"<mrow>{''.join(map(show, node.items))}</mrow>"
            case m.Num(digits, money):
                return f"<mn>{numbers.digits(digits, money)}</mn>"
            case m.Op(text) if text.startswith("′"):
                return f'<mo class="prime"{_TIGHT}>{escape(text)}</mo>'
            case m.Op(text, tight):
                # The form is stated because a line may start with `=` or `+`.
                form = _TIGHT if tight else "" if text in m.LARGE_OPERATORS else ' form="infix"'
                fixed = ' stretchy="false"' if text in "()[]{}|" else ""
                return f"<mo{form}{fixed}>{escape(text)}</mo>"
            case m.Ident(text, upright):
                if upright:
                    return f'<mi mathvariant="normal">{escape(text)}</mi>'
                if text == "f":
                    return '<mi class="f">f</mi>'
                return f"<mi>{escape(text)}</mi>" if len(text) == 1 else f'<mi class="i">{escape(text)}</mi>'
            case m.Word(text):
                return f"<mtext>{escape(text).replace(' ', '&#160;')}</mtext>"
            case m.Space(em):
                return f'<mspace width="{em}em"></mspace>'
            case m.Script(base, sub, sup):
                limits = isinstance(base, m.Op) and base.text in "∑∏"
                tags = ("munderover", "munder", "mover") if limits else ("msubsup", "msub", "msup")
                tag = tags[0] if sub and sup else tags[1] if sub else tags[2]
                return f"<{tag}>{''.join(map(show, m.children(node)))}</{tag}>"
            case m.Frac(above, below, full_size):
                style = ' displaystyle="true"' if full_size else ""
                return f"<mfrac{style}>{show(above)}{show(below)}</mfrac>"
            case m.Root(body, index):
                return (
                    f"<mroot>{show(body)}{show(index)}</mroot>" if index else f"<msqrt>{show(body)}</msqrt>"
                )
            case m.Fence(body, left, right):
                stretch = "" if m.is_tall(body) else ' stretchy="false"'
                opening, closing = (f"<mo{stretch}>{escape(side)}</mo>" for side in (left, right))
                return f"<mrow>{opening}{show(body)}{closing}</mrow>"
            case m.Bracket(text, tall):
                size = 'minsize="2.2em" maxsize="2.2em"' if tall else 'stretchy="false"'
                return f"<mrow><mo {size}{_TIGHT}>{escape(text)}</mo></mrow>"
            case m.Accent(base, "bar" | "under" as kind):
                side = "top" if kind == "bar" else "bottom"
                return f'<mrow style="border-{side}:1px solid">{show(base)}</mrow>'
            case m.Accent(base, kind):
                return f'<mover accent="true">{show(base)}<mo>{_ACCENTS[kind]}</mo></mover>'
            case m.Grid(rows, left):
                cell = '<mtd style="text-align:left">' if left else "<mtd>"
                lines = ("".join(f"{cell}{show(item)}</mtd>" for item in cells) for cells in rows)
                return f"<mtable>{''.join(f'<mtr>{cells}</mtr>' for cells in lines)}</mtable>"
            case m.Bold(body):
                return f'<mrow style="font-weight:bold">{show(body)}</mrow>'
        raise TypeError(node)

    return show
