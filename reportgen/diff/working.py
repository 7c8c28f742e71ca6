"""The old and new working of a step, typeset to stand side by side, with what differs in bold."""

from collections.abc import Iterator
from dataclasses import replace
from difflib import SequenceMatcher
from itertools import count

from reportgen.calc.step import Conventions
from reportgen.calc.working.display import spaced
from reportgen.diff.changes import Change
from reportgen.diff.revision import Entry
from reportgen.document.placed import printable
from reportgen.notation import tree as m
from reportgen.notation.fractions import enlarged
from reportgen.notation.layout import arrange
from reportgen.render.recorded import typeset, typeset_name

# The parts of a working by their role, so that each is compared with its like.
Parts = dict[str, m.Math]
_GAP = m.Space(0.25)
_LEADING = ("because", "condition", "compared", "equation")


def symbol_of(step: Entry, conventions: Conventions) -> m.Math:
    return typeset_name(step.name, step.symbol, conventions)


def formula_of(step: Entry, text: str, conventions: Conventions) -> m.Math:
    return typeset(text, conventions, {used.name: used.symbol for used in step.uses if used.symbol})


def compared_of(check: Entry, conventions: Conventions) -> m.Math:
    numbers = typeset(check.compared, conventions)
    return m.with_unit(numbers, check.sides[0]) if len({unit.name for unit in check.sides}) == 1 else numbers


def side_by_side(change: Change, conventions: Conventions, room: float) -> tuple[list[m.Line], list[m.Line]]:
    """The lines of each side, at most `room` ems wide."""
    old, new = (_parts(step, conventions) if step else {} for step in (change.before, change.after))
    for role in old.keys() & new.keys():
        old[role], new[role] = _marked(old[role], new[role])
    return _lines(change.before, old, room, conventions), _lines(change.after, new, room, conventions)


def _parts(step: Entry, conventions: Conventions) -> Parts:
    words = conventions.words
    if step.is_reason:
        return {"compared": m.Word(f"({words(step.verdict)})")}
    if step.kind == "check":
        verdict = m.Word(f"({words(step.verdict)})")
        return {
            "condition": formula_of(step, step.formula, conventions),
            "compared": m.row(compared_of(step, conventions), m.Space(0.6), verdict),
        }
    parts: Parts = {}
    if step.because:
        parts["because"] = m.row(spaced(words("because")), typeset(step.because, conventions))
    if step.decision:
        return parts
    if step.equation:
        parts["equation"] = formula_of(step, step.equation, conventions)
    if step.formula and not step.is_given and step.branch not in (step.shown or None, f'"{step.shown}"'):
        parts["formula"] = formula_of(step, step.branch or step.formula, conventions)
    if step.substituted not in ("", step.shown, step.branch or step.formula):
        parts["numbers"] = typeset(step.substituted, conventions)
    if isinstance(step.value, float):
        parts["result"] = m.with_unit(m.number(step.shown), step.unit)
    elif step.kind != "symbolic":
        parts["result"] = m.Word(printable(step.shown))
    elif step.shown != step.formula:
        parts["result"] = formula_of(step, step.shown, conventions)
    return parts


def _lines(step: Entry | None, parts: Parts, room: float, conventions: Conventions) -> list[m.Line]:
    parts = {role: enlarged(part) for role, part in parts.items()}
    lines = [line for role in _LEADING if role in parts for line in arrange(None, [parts[role]], room)]
    sides = [m.row(m.EQUALS, part) for role, part in parts.items() if role not in _LEADING]
    if not step or not sides:
        return lines
    if lines:
        # Aligning the step under its condition would indent both.
        return lines + arrange(None, [m.row(symbol_of(step, conventions), sides[0]), *sides[1:]], room)
    return arrange(symbol_of(step, conventions), sides, room)


def _leaves(node: m.Math) -> Iterator[str]:
    if isinstance(node, m.Num | m.Ident | m.Word | m.Op):
        yield node.digits if isinstance(node, m.Num) else node.text
    for child in m.children(node):
        yield from _leaves(child)


def _marked(old: m.Math, new: m.Math) -> tuple[m.Math, m.Math]:
    a, b = list(_leaves(old)), list(_leaves(new))
    if _signs(a) == _signs(b):
        # The same formula with other numbers: each is compared with the one in its place.
        kept = {index for index, (x, y) in enumerate(zip(a, b, strict=True)) if x == y}
        return _bold_except(old, kept), _bold_except(new, kept)
    blocks = SequenceMatcher(None, a, b, autojunk=len(b) > 500).get_matching_blocks()
    return (
        _bold_except(old, {i + n for i, _, size in blocks for n in range(size)}),
        _bold_except(new, {j + n for _, j, size in blocks for n in range(size)}),
    )


def _signs(leaves: list[str]) -> list[str]:
    return ["0" if leaf[:1].isdigit() else leaf for leaf in leaves]


def _bold_except(root: m.Math, kept: set[int]) -> m.Math:
    """Leaves are counted in the order of `m.children`."""
    position = count()

    def copy(node: m.Math) -> m.Math:
        match node:
            case m.Op(text, tight=False) if text not in m.LARGE_OPERATORS:
                # A marked sign is no operator to a printer, so it brings its own spaces.
                return node if next(position) in kept else m.row(_GAP, m.Bold(m.Op(text, tight=True)), _GAP)
            case m.Num() | m.Ident() | m.Word() | m.Op():
                return node if next(position) in kept else m.Bold(node)
            case m.Row(items):
                return m.row(*map(copy, items))
            case m.Frac(above, below):
                return m.Frac(copy(above), copy(below))
            case m.Root(body, index):
                return m.Root(copy(body), index and copy(index))
            case m.Script(base, sub, sup) if not m.children(base):
                # A symbol is marked with its subscript, and a power of ten with its exponent.
                marked = copy(base)
                scripts = [next(position) for part in (sub, sup) if part for _ in _leaves(part)]
                return replace(node, base=marked) if kept.issuperset(scripts) else m.Bold(node)
            case m.Script(base, sub, sup):
                return m.Script(copy(base), sub and copy(sub), sup and copy(sup))
            case m.Fence(body):
                return replace(node, body=copy(body))
            case m.Grid(rows):
                return replace(node, rows=tuple(tuple(map(copy, cells)) for cells in rows))
        return node

    return copy(root)
