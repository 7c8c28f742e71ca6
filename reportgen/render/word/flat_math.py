"""A symbol or a one-line formula as ordinary text, for table cells.

Unlike an equation it wraps, and it takes the table's size in LibreOffice too, which would cut it off.
"""

from reportgen.base.numbers import NumberStyle
from reportgen.notation import tree as m
from reportgen.render.word import markup as x
from reportgen.render.word.markup import Properties


def is_flat(node: m.Math, raised: bool = False) -> bool:
    if isinstance(node, m.Script):
        scripts = filter(None, (node.sub, node.sup))
        return not raised and is_flat(node.base) and all(is_flat(part, True) for part in scripts)
    if isinstance(node, m.Frac | m.Root | m.Accent | m.Grid):
        return False
    return all(is_flat(child, raised) for child in m.children(node))


def flat_runs(node: m.Math, numbers: NumberStyle, look: Properties) -> str:
    def show(node: m.Math | None, look: Properties) -> str:
        match node:
            case m.Num(digits, money):
                return x.run(numbers.digits(digits, money), **look)
            case m.Ident(text, upright):
                return x.run(text, **look | {"i": not upright})
            case m.Op(text, False) if text != "/" and "vertAlign" not in look:
                # A line may break before a sign, and never after it.
                return x.run(f"{text} " if text in ",;" else f"\u2009{text}\u202f", **look)
            case m.Op(text) | m.Word(text) | m.Bracket(text):
                return x.run(text, **look)
            case m.Space(em):
                return x.run("\u202f" if em < 0.3 else "\u2003", **look) if em > 0 else ""
            case m.Row(items):
                return "".join(show(item, look) for item in items)
            case m.Fence(body, left, right):
                return x.run(left, **look) + show(body, look) + x.run(right, **look)
            case m.Bold(body):
                return show(body, look | {"b": True})
            case m.Script(base, sub, sup):
                lower = show(sub, look | {"vertAlign": "subscript"})
                # A prime is drawn raised already.
                if isinstance(sup, m.Op) and sup.text.startswith("′"):
                    return show(base, look) + x.run(f"\u200a{sup.text}", **look | {"i": True}) + lower
                return show(base, look) + lower + show(sup, look | {"vertAlign": "superscript"})
        return ""

    return show(node, look)
