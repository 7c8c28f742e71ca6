"""The math tree as one line of Unicode text, for terminals, bookmarks and alternative text."""

from reportgen.base.numbers import NumberStyle
from reportgen.notation import tree as m


def to_plain(node: m.Math, numbers: NumberStyle) -> str:
    def show(node: m.Math) -> str:
        match node:
            case m.Num(digits, money):
                return numbers.digits(digits, money)
            case m.Op(text, tight):
                return text if tight else f"{text} " if text in ",;" else f" {text} "
            case m.Ident(text) | m.Word(text) | m.Bracket(text):
                return text
            case m.Space():
                return " "
            case m.Frac(above, below):
                return f"{grouped(above)}/{grouped(below)}"
            case m.Root(body, index):
                return f"({show(body)})^(1/{show(index)})" if index else f"√({show(body)})"
            case m.Script(base, sub, sup):
                raised = show(sup) if sup else ""
                if sup and raised.strip("′"):
                    return show(base) + (show(sub) if sub else "") + f"^{grouped(sup)}"
                return show(base) + raised + (show(sub) if sub else "")
            case m.Fence(body, left, right):
                return left + show(body) + right
            case m.Grid(rows):
                return "; ".join(" ".join(map(show, cells)) for cells in rows)
        return "".join(map(show, m.children(node)))

    def grouped(node: m.Math) -> str:
        return f"({show(node)})" if isinstance(node, m.Row | m.Frac) else show(node)

    return " ".join(filter(None, show(node).split(" ")))
