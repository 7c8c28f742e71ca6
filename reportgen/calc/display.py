"""A syntax tree as math. Printing never reorders or simplifies."""

from collections.abc import Callable

from reportgen.base.wording import Wording
from reportgen.calc.syntax import Expr, binding, starts_negative
from reportgen.notation import tree as m
from reportgen.notation.symbols import symbol

SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "=": "=", "!=": "≠", "+": "+", "-": "−"}
_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_SEPARATOR = m.Op(";")
_WORD_GAP = m.Space(0.28)
_PI = m.Ident("π")


def interpolation(x: Expr, x1: Expr, y1: Expr, x2: Expr, y2: Expr) -> Expr:
    """The working of `interp`."""
    share = Expr("div", (Expr("sum", (x, x1), "+-"), Expr("sum", (x2, x1), "+-")))
    return Expr("sum", (y1, Expr("mul", (share, Expr("sum", (y2, y1), "+-")))), "++")


def by_name(node: Expr) -> m.Math:
    """An operand known only by its name."""
    return symbol(str(node.value[-1]) if node.kind == "ref" else node.text)


def _visible(node: Expr) -> Expr:
    """`x[unit]` and `(x) unit` do not show, and neither do the brackets that only they need."""
    while node.kind in ("bare", "tagged"):
        node = node.args[0].ungrouped()
    if node.kind == "call" and node.text == "interp" and len(node.args) == 5:
        return interpolation(*node.args)
    return node


def _edge(node: m.Math, index: int) -> m.Math:
    if isinstance(node, m.Row) and node.items:
        return _edge(node.items[index], index)
    return _edge(node.base, index) if isinstance(node, m.Script) and index == 0 else node


def _binding_of_symbol(symbol: m.Math, first: bool) -> int:
    """As `binding`, for a symbol such as `a + b`, `l_y/l_x` or `-M`. The sign in `M+` joins nothing."""
    items = symbol.items[:-1] if isinstance(symbol, m.Row) else ()
    signs = [item.text if isinstance(item, m.Op) else "" for item in items]
    if any(sign in (*m.SUMS, "/") for sign in signs[first:]):
        return 5
    return 6 if any(signs) else 9


def _has_symbols(node: Expr) -> bool:
    return any(part.kind in ("name", "ref", "bound") for part in node.walk())


class Display:
    """`operand` typesets each name, data value or number with a unit."""

    def __init__(
        self, words: Wording, operand: Callable[[Expr], m.Math] = by_name, juxtapose: bool = True
    ) -> None:
        self._words = words
        self._operand = operand
        self._may_juxtapose = juxtapose

    def __call__(self, expr: Expr) -> m.Math:
        self._juxtapose = self._may_juxtapose and _has_symbols(expr)
        return self._show(expr)

    def _part(self, node: Expr, least: int, first: bool = False) -> m.Math:
        node = _visible(node)
        shown = self._show(node)
        if node.is_operand and node.kind != "number":
            loose = _binding_of_symbol(shown, first) < least
        else:
            loose = binding(node) < least or (not first and starts_negative(node) and node.kind != "div")
        return m.Fence(shown) if loose else shown

    def _enclosed(self, node: Expr) -> m.Math:
        """A part that a bar, a root sign or a raised position already holds together."""
        return self._show(_visible(node.ungrouped()).ungrouped())

    def _show(self, node: Expr) -> m.Math:
        node = _visible(node)
        args = node.args
        match node.kind:
            case "number" if not node.unit:
                return m.number(node.text)
            case "mul":
                return self._product(self._part(args[0], 6, first=True), self._part(args[1], 6))
            case "div":
                # A fraction of a fraction takes brackets, so that 4/2/2 and 4/(2/2) look different.
                above, below = (m.Fence(p) if isinstance(p, m.Frac) else p for p in map(self._enclosed, args))
                return m.Frac(above, below)
            case "sum":
                rest = [
                    (m.Op(SIGNS[sign]), self._part(term, 6))
                    for sign, term in zip(node.text[1:], args[1:], strict=True)
                ]
                return m.row(self._part(args[0], 5, first=True), *(item for pair in rest for item in pair))
            case "group":
                return m.Fence(self._enclosed(args[0]))
            case "pow":
                return self._power(self._part(args[0], 9), self._enclosed(args[1]))
            case "neg":
                return m.row(m.NEGATIVE, self._part(args[0], 6))
            case "call":
                return self._call(node)
            case "pi":
                return _PI
            case "string":
                return m.Word(node.text)
            case "degrees":
                return m.row(self._show(args[0]), m.Word("°"))
            case "compare":
                rest = [
                    (m.Op(SIGNS[sign]), self._show(side))
                    for sign, side in zip(node.value, args[1:], strict=True)
                ]
                return m.row(self._show(args[0]), *(item for pair in rest for item in pair))
            case "and" | "or":
                return joined(
                    [self._part(arg, binding(node), True) for arg in args], spaced(self._words(node.kind))
                )
            case "not":
                return m.row(m.Word(self._words("not") + " "), m.Fence(self._enclosed(args[0])))
            case "branch":
                return self._cases(node)
        return self._operand(node)

    def _product(self, left: m.Math, right: m.Math) -> m.Math:
        before, after = _edge(left, -1), _edge(right, 0)
        clear = isinstance(after, m.Ident | m.Fence | m.Root) and not isinstance(before, m.Word | m.Root)
        # Side by side, names of several letters would run together.
        letters = max((len(n.text) for n in (_edge(before, 0), after) if isinstance(n, m.Ident)), default=0)
        gap = m.THIN if letters < 2 else _WORD_GAP
        return m.row(left, gap if self._juxtapose and clear and letters < 4 else m.TIMES, right)

    def _power(self, base: m.Math, exponent: m.Math) -> m.Math:
        if (
            isinstance(exponent, m.Frac)
            and not isinstance(exponent.above, m.Row)
            and not isinstance(exponent.below, m.Row)
        ):
            exponent = m.row(exponent.above, m.Op("/", tight=True), exponent.below)
        if isinstance(base, m.Script) and base.sup is None:
            return m.Script(base.base, base.sub, exponent)
        return m.Script(
            base if isinstance(base, m.Num | m.Ident | m.Fence) else m.Fence(base), None, exponent
        )

    def _cases(self, node: Expr) -> m.Math:
        rows = []
        while node.kind == "branch":
            rows.append(
                (self._show(node.args[0]), m.row(m.Word(self._words("if") + " "), self._show(node.args[1])))
            )
            node = node.args[2].ungrouped()
        rows.append((self._show(node), m.Word(self._words("otherwise"))))
        return m.Fence(m.Grid(tuple(rows), left=True), "{", "")

    def _call(self, node: Expr) -> m.Math:
        name, args = node.text, [self._enclosed(arg) for arg in node.args]
        differential = m.Ident("d", upright=True)
        match name, args:
            case "sqrt", [body]:
                return m.Root(body)
            case "abs" | "ceil" | "floor", [body]:
                return m.Fence(body, *_FENCES[name])
            case "ceil" | "floor", [body, step]:
                count = m.Fence(
                    m.Frac(m.Fence(body) if isinstance(body, m.Frac) else body, step), *_FENCES[name]
                )
                return m.row(count, m.TIMES, self._part(node.args[1], 6))
            case "sum", _:
                return m.row(m.Op("∑"), self._part(node.args[-1], 6))
            case "diff", [body, variable]:
                return m.row(m.Frac(differential, m.row(differential, variable)), m.Fence(body, "[", "]"))
            case "integrate", [_, variable, *bounds]:
                sign = m.Script(m.Op("∫"), *bounds) if bounds else m.Op("∫")
                return m.row(sign, self._part(node.args[0], 6), m.THIN, differential, variable)
            case "sin" | "cos" | "tan", [angle] if node.args[0].kind == "degrees" and not starts_negative(
                node.args[0].args[0]
            ):
                return m.row(m.Word(name), m.THIN, angle)
        return m.row(self._function_name(name), m.Fence(joined(args, _SEPARATOR)))

    def _function_name(self, name: str) -> m.Math:
        if name == "log10":
            return m.Script(m.Word("log"), m.Num("10"))
        if name in ("min", "max", "round"):
            return m.Word(self._words(f"function_{name}"))
        return (
            m.Word(_NAMES.get(name, name))
            if name in ("sin", "cos", "tan", "exp", "ln", *_NAMES)
            else symbol(name)
        )


def spaced(word: str) -> m.Math:
    return m.row(m.Space(0.4), m.Word(word), m.Space(0.4))


def joined(parts: list[m.Math], separator: m.Math) -> m.Math:
    return m.row(*[item for part in parts for item in (separator, part)][1:])
