"""The math tree. Nodes are never changed once made, so they are shared freely.

They compare by identity. The functions that make and measure them keep their answers, so a formula that
comes again is the same node, and is measured and printed once.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from reportgen.base.units import Unit

RELATIONS = frozenset("=≠<>≤≥≈≡∝→⇒⇔")
SUMS = frozenset("+−±∓")
LARGE_OPERATORS = frozenset("∑∏∫∬∮")
# The size of a cache of nodes: enough for all those of a whole thesis chapter.
NODES = 65536


class Math:
    """Any node."""

    __slots__ = ()


@dataclass(slots=True, eq=False)
class Num(Math):
    """Digits with a decimal point; a printer adds the language's comma and groups."""

    digits: str
    money: bool = False


@dataclass(slots=True, eq=False)
class Ident(Math):
    text: str
    upright: bool = False


@dataclass(slots=True, eq=False)
class Op(Math):
    """An operator, relation or mark. A `tight` one, such as a sign, takes no space around it."""

    text: str
    tight: bool = False


@dataclass(slots=True, eq=False)
class Word(Math):
    """Upright text, with its spaces: a unit, a function's name, a remark."""

    text: str


@dataclass(slots=True, eq=False)
class Space(Math):
    em: float


@dataclass(slots=True, eq=False)
class Row(Math):
    items: tuple[Math, ...]


@dataclass(slots=True, eq=False)
class Frac(Math):
    above: Math
    below: Math
    # Whether it keeps the size of its line, where an engine would set it smaller.
    full_size: bool = False


@dataclass(slots=True, eq=False)
class Root(Math):
    body: Math
    index: Math | None = None


@dataclass(slots=True, eq=False)
class Script(Math):
    base: Math
    sub: Math | None = None
    sup: Math | None = None


@dataclass(slots=True, eq=False)
class Fence(Math):
    """Brackets as tall as their body. Either may be empty."""

    body: Math
    left: str = "("
    right: str = ")"


@dataclass(slots=True, eq=False)
class Bracket(Math):
    """One half of a pair that a line break has parted."""

    text: str
    tall: bool = False


@dataclass(slots=True, eq=False)
class Accent(Math):
    """`kind` is `bar`, `under`, `hat`, `tilde`, `dot`, `ddot` or `vec`."""

    base: Math
    kind: str


@dataclass(slots=True, eq=False)
class Grid(Math):
    """A matrix, or with `left` the rows of a case distinction."""

    rows: tuple[tuple[Math, ...], ...]
    left: bool = False


@dataclass(slots=True, eq=False)
class Bold(Math):
    body: Math


@dataclass(slots=True, eq=False)
class Line:
    """One printed line of an equation. Lines align where `left` ends and `right` begins."""

    left: Math | None
    right: Math


_LEAVES = frozenset([Num, Ident, Op, Word, Space, Bracket])
THIN = Space(0.17)
BESIDE_WORD = Space(0.4)
QUAD = Space(1.0)
EQUALS = Op("=")
TIMES = Op("×")
NEGATIVE = Op("−", tight=True)


@lru_cache(maxsize=NODES)
def row(*items: Math) -> Math:
    """A flat row: line breaking looks at one level only."""
    flat: list[Math] = []
    for item in items:
        if isinstance(item, Row):
            flat += item.items
        else:
            flat.append(item)
    return flat[0] if len(flat) == 1 else Row(tuple(flat))


@lru_cache(maxsize=NODES)
def number(shown: str) -> Math:
    """A printed number such as `-77.89e6`."""
    mantissa, _, exponent = shown.partition("e")
    digits = row(NEGATIVE, Num(mantissa[1:])) if mantissa[0] == "-" else Num(mantissa)
    return row(digits, TIMES, power_of_ten(exponent)) if exponent else digits


def power_of_ten(exponent: str) -> Math:
    return Script(Num("10"), sup=number(exponent))


@lru_cache(maxsize=NODES)
def with_unit(value: Math, unit: Unit) -> Math:
    if not unit.name:
        return value
    if unit.is_money:
        items = value.items if isinstance(value, Row) else (value,)
        value = row(*(Num(item.digits, money=True) if isinstance(item, Num) else item for item in items))
    before, after = unit.affixes
    if before:
        return row(Word(before.strip()), Space(0.25), value, *([Word(after)] if after else []))
    return row(value, Word("°")) if unit.name == "deg" else row(value, Space(0.25), Word(unit.pretty))


def children(node: Math) -> tuple[Math, ...]:
    if type(node) in _LEAVES:
        return ()
    match node:
        case Row():
            return node.items
        case Frac():
            return node.above, node.below
        case Root(body, index):
            return (body, index) if index else (body,)
        case Script(base, sub, sup):
            return tuple(part for part in (base, sub, sup) if part)
        case Fence(body) | Bold(body) | Accent(body):
            return (body,)
        case Grid(rows):
            return tuple(cell for cells in rows for cell in cells)
    return ()


def mapped(node: Math, change: Callable[[Math], Math]) -> Math:
    """A node like this one, with each of its children changed. If none is, it is the same node."""
    old = children(node)
    if (new := tuple(map(change, old))) == old:
        return node
    match node:
        case Row():
            return row(*new)
        case Frac():
            return Frac(new[0], new[1], node.full_size)
        case Fence():
            return Fence(new[0], node.left, node.right)
        case Script():
            return Script(new[0], node.sub and new[1], node.sup and new[-1])
        case Root():
            return Root(new[0], node.index)
        case Bold():
            return Bold(*new)
        case Accent():
            return Accent(new[0], node.kind)
        case Grid():
            cells = iter(new)
            return Grid(tuple(tuple(next(cells) for _ in line) for line in node.rows), node.left)
    raise TypeError(node)


@lru_cache(maxsize=NODES)
def is_tall(node: Math) -> bool:
    """Whether brackets around this must grow."""
    if isinstance(node, Script):
        return is_tall(node.base)
    return isinstance(node, Frac | Grid) or any(map(is_tall, children(node)))
