"""A syntax tree as math. Printing never reorders or simplifies."""

from collections.abc import Callable, Iterable

from reportgen.base.wording import Wording
from reportgen.calc.syntax.building import interpolation
from reportgen.calc.syntax.functions import EXTREMES
from reportgen.calc.syntax.nodes import (
    Bare,
    Bound,
    Branch,
    Call,
    Compare,
    Degrees,
    Expr,
    Group,
    Junction,
    Leaf,
    Name,
    Negative,
    Not,
    Numeral,
    Pi,
    Power,
    Product,
    Quotient,
    Ref,
    String,
    Sum,
    Tagged,
    Use,
    Worked,
    binding,
    is_call,
    is_operand,
    starts_negative,
)
from reportgen.notation import tree as m
from reportgen.notation.symbols import symbol

SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "=": "=", "!=": "≠", "+": "+", "-": "−"}
SIGNS_AS_MATH = {name: m.Op(sign) for name, sign in SIGNS.items()}
_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_WORDED = ("min", "max", "round", "average", "count", "previous", "next", *EXTREMES)
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_SEPARATOR = m.Op(";")
_WORD_GAP = m.Space(0.28)
_PI = m.Ident("π")


def by_name(node: Leaf) -> m.Math:
    """An operand known only by its name."""
    return symbol(str(node.keys[-1]) if isinstance(node, Ref) else node.text)


def _visible(node: Expr) -> Expr:
    """`x[unit]` and `(x) unit` do not show, and neither do the brackets that only they need."""
    if isinstance(node, Worked):
        return node.written
    while isinstance(node, Bare | Tagged):
        node = node.args[0].ungrouped()
    if is_call(node, "interp") and len(node.args) == 5:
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
    return any(isinstance(part, Name | Ref | Bound) for part in node.walk())


class Display:
    """`operand` typesets each name, data value or number with a unit."""

    def __init__(
        self, words: Wording, operand: Callable[[Leaf], m.Math] = by_name, juxtapose: bool = True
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
        if is_operand(node) and not isinstance(node, Numeral):
            loose = _binding_of_symbol(shown, first) < least
        else:
            loose = binding(node) < least or (
                not first and starts_negative(node) and not isinstance(node, Quotient)
            )
        return m.Fence(shown) if loose else shown

    def _enclosed(self, node: Expr) -> m.Math:
        """A part that a bar, a root sign or a raised position already holds together."""
        return self._show(_visible(node.ungrouped()).ungrouped())

    def _show(self, node: Expr) -> m.Math:
        match node := _visible(node):
            case Numeral(text, unit=""):
                return m.number(text)
            case String(text):
                return m.Word(text)
            case Leaf():
                return self._operand(node)
            case Product(left, right):
                return self._product(self._part(left, 6, first=True), self._part(right, 6))
            case Quotient():
                # A fraction of a fraction takes brackets, so that 4/2/2 and 4/(2/2) look different.
                parts = map(self._enclosed, node.args)
                above, below = (m.Fence(part) if isinstance(part, m.Frac) else part for part in parts)
                return m.Frac(above, below)
            case Sum([first, *terms], signs):
                rest = _after_signs(signs[1:], [self._part(term, 6) for term in terms])
                return m.row(self._part(first, 5, first=True), *rest)
            case Group(Call(name="max" | "min") as inner):
                return self._call(inner)
            case Group(inner):
                return m.Fence(self._enclosed(inner))
            case Power(base, exponent):
                return self._power(self._part(base, 9), self._enclosed(exponent))
            case Negative(inner):
                return m.row(m.NEGATIVE, self._part(inner, 6))
            case Call():
                return self._call(node)
            case Pi():
                return _PI
            case Degrees(inner):
                return m.row(self._show(inner), m.Word("°"))
            case Compare([first, *sides], relations):
                return m.row(self._show(first), *_after_signs(relations, list(map(self._show, sides))))
            case Junction(conditions, word):
                shown = [self._part(condition, binding(node), True) for condition in conditions]
                return joined(shown, spaced(self._words(word)))
            case Not(inner):
                return m.row(m.Word(self._words("not") + " "), m.Fence(self._enclosed(inner)))
            case Branch():
                return self._cases(node)
        raise TypeError(node)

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
        while isinstance(node, Branch):
            rows.append(
                (self._show(node.then), m.row(m.Word(self._words("if") + " "), self._show(node.condition)))
            )
            node = node.otherwise.ungrouped()
        rows.append((self._show(node), m.Word(self._words("otherwise"))))
        return m.Fence(m.Grid(tuple(rows), left=True), "{", "")

    def _call(self, node: Call) -> m.Math:
        name, args = node.name, [self._enclosed(arg) for arg in node.args]
        differential = m.Ident("d", upright=True)
        if isinstance(node, Use):
            return m.row(symbol(name), m.Fence(joined(args, _SEPARATOR)))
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
            case "log", [body, base]:
                return m.row(m.Script(m.Word("log"), base), m.Fence(body))
            case "maximum" | "minimum" | "argmax" | "argmin", [_, variable, low, high]:
                at_most = m.Op(SIGNS["<="], tight=True)
                over = m.Script(self._function_name(name), m.row(low, at_most, variable, at_most, high))
                return m.row(over, m.THIN, self._part(node.args[0], 6))
            case "sum", [_, _, condition]:
                return m.row(m.Script(m.Op("∑"), condition), self._part(node.args[1], 6))
            case "sum" | "running", _:
                return m.row(m.Op("∑"), self._part(node.args[-1], 6))
            case "diff", [body, variable]:
                return m.row(m.Frac(differential, m.row(differential, variable)), m.Fence(body, "[", "]"))
            case "integrate", [_, variable, *bounds]:
                sign = m.Script(m.Op("∫"), *bounds) if bounds else m.Op("∫")
                return m.row(sign, self._part(node.args[0], 6), m.THIN, differential, variable)
            case "sin" | "cos" | "tan", [angle] if isinstance(node.args[0], Degrees) and not starts_negative(
                node.args[0].args[0]
            ):
                return m.row(m.Word(name), m.THIN, angle)
        return m.row(self._function_name(name), m.Fence(joined(args, _SEPARATOR)))

    def _function_name(self, name: str) -> m.Math:
        if name == "log10":
            return m.Script(m.Word("log"), m.Num("10"))
        if name in _WORDED:
            return m.Word(self._words(f"function_{name}"))
        return (
            m.Word(_NAMES.get(name, name))
            if name in ("sin", "cos", "tan", "exp", "ln", "atan2", "sign", *_NAMES)
            else symbol(name)
        )


def _after_signs(signs: Iterable[str], parts: list[m.Math]) -> list[m.Math]:
    return [item for sign, part in zip(signs, parts, strict=True) for item in (SIGNS_AS_MATH[sign], part)]


def spaced(word: str) -> m.Math:
    return m.row(m.BESIDE_WORD, m.Word(word), m.BESIDE_WORD)


def joined(parts: list[m.Math], separator: m.Math) -> m.Math:
    return m.row(*[item for part in parts for item in (separator, part)][1:])
