"""A syntax tree as the plain text of the record, which the parser reads back."""

from collections.abc import Callable

from reportgen.calc.syntax import Expr, binding, starts_negative


def to_text(expr: Expr, unit: Callable[[str], str] = str) -> str:
    """`unit` gives each unit its one spelling."""

    def part(node: Expr, least: int, first: bool = False) -> str:
        loose = binding(node) < least or (not first and starts_negative(node))
        return f"({show(node)})" if loose else show(node)

    def show(node: Expr) -> str:
        args = node.args
        match node.kind:
            case "number":
                return f"{node.text} {unit(node.unit)}" if node.unit else node.text
            case "mul":
                return f"{part(args[0], 6, first=True)}*{part(args[1], 6)}"
            case "div":
                # `6 mm/s` would read back as one unit.
                slash = " / " if args[1].kind == "name" and _ends_in_unit(args[0]) else "/"
                return f"{part(args[0], 6, first=True)}{slash}{part(args[1], 7)}"
            case "sum":
                rest = (
                    f" {sign} {part(term, 6)}" for sign, term in zip(node.text[1:], args[1:], strict=True)
                )
                return part(args[0], 5, first=True) + "".join(rest)
            case "group":
                return f"({show(args[0])})"
            case "pow":
                signed = args[1].kind == "neg" and binding(args[1].args[0]) > 7
                return f"{part(args[0], 9)}^{show(args[1]) if signed else part(args[1], 9)}"
            case "neg":
                return f"-{part(args[0], 6)}"
            case "call":
                return f"{node.text}({'; '.join(map(show, args))})"
            case "pi":
                return "pi"
            case "string":
                return f'"{node.text}"'
            case "bare":
                return f"{part(args[0], 9)}[{unit(node.unit)}]"
            case "tagged":
                return f"{part(args[0], 9)} {unit(node.unit)}"
            case "degrees":
                return f"{show(args[0])} deg"
            case "branch":
                return f"{part(args[0], 1, True)} if {part(args[1], 1, True)} else {show(args[2])}"
            case "compare":
                rest = (
                    f" {relation} {show(side)}" for relation, side in zip(node.value, args[1:], strict=True)
                )
                return show(args[0]) + "".join(rest)
            case "and" | "or":
                return f" {node.kind} ".join(part(arg, binding(node), True) for arg in args)
            case "not":
                return f"not {part(args[0], 4, True)}"
        return node.text

    return show(expr)


def _ends_in_unit(node: Expr) -> bool:
    if node.kind in ("mul", "div", "neg", "pow"):
        return _ends_in_unit(node.args[-1])
    return node.kind in ("number", "tagged") and bool(node.unit)
