"""Line breaks, decided once for every output from an estimate of printed width in ems."""

from collections.abc import Sequence
from functools import lru_cache

from reportgen.notation import tree as m
from reportgen.notation.tree import Line, Math

_SCRIPT = 0.72
_INDENT = m.Space(1.2)
# What a break before each operator costs: the sides of a comparison part first, then sums, then products.
_BREAKS = {**dict.fromkeys(m.RELATIONS, -3), "=": 0, **dict.fromkeys(m.SUMS, 1), "×": 3, "⋅": 3, "/": 2}


@lru_cache(maxsize=m.NODES)
def width(node: Math | None) -> float:
    """A little above the width in any of our fonts, so that a line that fits here fits there."""
    match node:
        case None:
            return 0
        case m.Row():
            return sum(map(width, node.items))
        case m.Num(digits):
            return 0.5 * len(digits) + (0.1 if len(digits) > 6 else -0.2 * ("." in digits))
        case m.Op(text, tight):
            if text in ",;′":
                return 0.6 if text == ";" else 0.4
            return (
                1.6 if text in m.LARGE_OPERATORS else 0.8 if tight else 1.35 if text in m.RELATIONS else 1.24
            )
        case m.Ident(text) | m.Word(text):
            return sum(
                0.98 if c in "MW" else 0.8 if c.isupper() or c in "mw%" else 0.3 if c in " ilt/." else 0.54
                for c in text
            )
        case m.Space(em):
            return em
        case m.Script(base, sub, sup):
            return width(base) + _SCRIPT * max(width(sub), width(sup)) + 0.06
        case m.Frac(above, below):
            return max(width(above), width(below)) + 0.3
        case m.Root(body):
            return width(body) + 1.05
        case m.Fence(body):
            return width(body) + (1.7 if m.is_tall(body) else 0.85)
        case m.Bracket(_, tall):
            return 0.8 if tall else 0.42
        case m.Grid(rows):
            return max((sum(width(cell) + 1 for cell in cells) for cells in rows), default=0)
    return 1.08 * sum(map(width, m.children(node)))


def arrange(
    left: Math | None, sides: Sequence[Math], room: float, one_line: bool | None = None
) -> list[Line]:
    """Set `left = a = b` in `room` ems. Each side starts with its own relation sign.

    A line takes as many sides as fit, or just one if `one_line` is False, and a long side breaks.
    """
    widths = [width(side) for side in sides]
    lead = width(left)
    if one_line is not False and lead + sum(widths) <= room:
        return [Line(left, m.row(*sides))]
    lines: list[Line] = []
    if left and lead > room / 2:
        lines, left, lead = [Line(None, part) for part in break_row(left, room)], None, 0
    spare = 0.0
    for side, needed in zip(sides, widths, strict=True):
        if needed <= spare and one_line is not False:
            lines[-1] = Line(lines[-1].left, m.row(lines[-1].right, side))
            spare -= needed
            continue
        for part in [side] if needed <= room - lead else break_row(side, room - lead):
            lines.append(Line(left, part))
            left = None
        spare = room - lead - width(lines[-1].right)
    return lines


def pieces(node: Math, room: float, signs: frozenset[str] = m.RELATIONS) -> list[Math]:
    """A row that is wider than `room` cut before its relations, then its sums, then its products."""
    if not isinstance(node, m.Row) or width(node) <= room:
        return [node]
    runs: list[list[Math]] = [[]]
    for item in node.items:
        is_sign = isinstance(item, m.Op) and not item.tight and item.text in signs
        if runs[-1] and (is_sign or (item is m.BESIDE_WORD and not isinstance(runs[-1][-1], m.Word))):
            runs.append([])
        runs[-1].append(item)
    finer = {m.RELATIONS: m.SUMS, m.SUMS: frozenset("×⋅")}.get(signs)
    return [piece for run in runs for piece in (pieces(m.row(*run), room, finer) if finer else [m.row(*run)])]


def break_row(node: Math, room: float) -> list[Math]:
    """Break at relations, then at `+` and `−`, outside brackets where that is possible."""
    pieces = _opened(node, room - 2 * _INDENT.em - 1.4, 0)
    lines: list[Math] = []
    start = 0
    while start < len(pieces):
        indent = [_INDENT] if lines else []
        end = _break_point(pieces, start, room - (_INDENT.em if lines else 0))
        lines.append(m.row(*indent, *(piece for piece, _ in pieces[start:end])))
        start = end
    return lines


def _break_point(pieces: list[tuple[Math, int]], start: int, room: float) -> int:
    used, best, least = 0.0, None, float("inf")
    for index in range(start, len(pieces)):
        piece, depth = pieces[index]
        if index > start + isinstance(pieces[start][0], m.Op | m.Bracket | m.Space):
            cost = _cost(pieces[index - 1][0], piece) + 2 * depth + 7 * (1 - used / room)
            if cost <= least:
                best, least = index, cost
        used += width(piece)
        if used > room and best:
            return best
    return len(pieces)


def _cost(before: Math, piece: Math) -> float:
    if isinstance(piece, m.Op) and not piece.tight and piece.text in _BREAKS:
        return _BREAKS[piece.text]
    if isinstance(before, m.Op) and before.text == ";":
        return 0
    if piece is m.BESIDE_WORD and not isinstance(before, m.Word):
        return -4
    return 12 if isinstance(piece, m.Space) else 100


def _opened(node: Math, room: float, depth: int) -> list[tuple[Math, int]]:
    """The node as a flat run of pieces. One too wide for any line is rewritten in a form that can break."""

    def inside(body: Math, left: str = "(", right: str = ")") -> list[tuple[Math, int]]:
        tall = m.is_tall(body)
        return [
            (m.Bracket(left, tall), depth),
            *_opened(body, room, depth + 1),
            (m.Bracket(right, tall), depth + 1),
        ]

    def raised(run: list[tuple[Math, int]], exponent: Math) -> list[tuple[Math, int]]:
        return [*run[:-1], (m.Script(run[-1][0], sup=exponent), run[-1][1])]

    if isinstance(node, m.Row):
        return [piece for item in node.items for piece in _opened(item, room, depth)]
    if width(node) > room:
        match node:
            case m.Fence(body, left, right):
                return inside(body, left, right)
            case m.Frac(above, below):
                top, bottom = (
                    inside(part)
                    if isinstance(part, m.Row | m.Frac) or width(part) > room
                    else [(part, depth)]
                    for part in (above, below)
                )
                # Square brackets keep a factor that follows out of the divisor.
                return [
                    (m.Bracket("["), depth),
                    *top,
                    (m.Op("/"), depth),
                    *bottom,
                    (m.Bracket("]"), depth + 1),
                ]
            case m.Root(body, index):
                return raised(inside(body), m.row(m.Num("1"), m.Op("/", tight=True), index or m.Num("2")))
            case m.Script(m.Fence() as base, None, Math() as exponent) if width(exponent) < room / 2:
                return raised(inside(base.body, base.left, base.right), exponent)
            case m.Script(base, None, Math() as exponent):
                return [*_opened(base, room, depth), (m.Word("^"), depth + 1), *inside(exponent)]
    return [(node, depth)]
