"""Fractions that an engine would set too small to read: those in a fraction, a power or a line of text."""

from dataclasses import replace
from functools import lru_cache

from reportgen.notation import tree as m

_SLASH = m.Op("/", tight=True)


@lru_cache(maxsize=m.NODES)
def slashed(node: m.Math) -> m.Math:
    """Every fraction on one line, with the brackets that this needs."""
    if not m.children(node):
        return node
    items = node.items if isinstance(node, m.Row) else (node,)
    found = []
    for index, item in enumerate(items):
        if not isinstance(item, m.Frac):
            found.append(m.mapped(item, slashed) if item is node else slashed(item))
            continue
        above, below = slashed(item.above), slashed(item.below)
        line = m.row(
            m.Fence(above) if _has_terms(above) else above,
            _SLASH,
            below if _is_one_factor(below) or _is_call(below) else m.Fence(below),
        )
        neighbours = (*items[max(index - 1, 0) : index], *items[index + 1 : index + 2])
        found.append(line if all(map(_parts_terms, neighbours)) else m.Fence(line))
    return m.row(*found) if found else node


@lru_cache(maxsize=m.NODES)
def unnested(node: m.Math) -> m.Math:
    """The outermost fractions stay stacked."""
    if isinstance(node, m.Frac):
        return m.mapped(node, lambda part: slashed(_unbracketed(part)))
    if isinstance(node, m.Grid):
        return m.mapped(node, slashed)
    if isinstance(node, m.Script):
        base, sup = unnested(node.base), node.sup and slashed(node.sup)
        return node if (base, sup) == (node.base, node.sup) else m.Script(base, node.sub, sup)
    return m.mapped(node, unnested)


def _unbracketed(part: m.Math) -> m.Math:
    """Brackets tell two stacked bars apart, and a slash needs none."""
    if isinstance(part, m.Fence) and part.left == "(" and isinstance(part.body, m.Frac):
        return part.body
    return part


def enlarged(node: m.Math, is_inside: bool = False) -> m.Math:
    """An author's own math keeps its form, so its nested fractions take the full size."""
    if isinstance(node, m.Script):
        return replace(node, base=enlarged(node.base, is_inside))
    if isinstance(node, m.Frac):
        is_nested = is_inside or m.is_tall(node.above) or m.is_tall(node.below)
        return m.Frac(enlarged(node.above, True), enlarged(node.below, True), is_nested)
    return m.mapped(node, lambda child: enlarged(child, is_inside or isinstance(node, m.Grid)))


def _parts_terms(node: m.Math) -> bool:
    """Whether it binds more loosely than a division."""
    if isinstance(node, m.Space):
        return node.em >= m.BESIDE_WORD.em
    return isinstance(node, m.Op) and (node.text in m.SUMS or node.text in m.RELATIONS or node.text == ";")


def _has_terms(node: m.Math) -> bool:
    return isinstance(node, m.Row) and any(map(_parts_terms, node.items[1:]))


def _is_one_factor(node: m.Math) -> bool:
    return not isinstance(node, m.Row)


def _is_call(node: m.Math) -> bool:
    """Such as `max(b; h)`."""
    return [type(item) for item in m.children(node)] == [m.Word, m.Fence]


@lru_cache(maxsize=m.NODES)
def has_only_simple_fractions(node: m.Math) -> bool:
    """Whether each reads as well with a slash: no sum or bracket above the bar, and one factor below it."""
    if isinstance(node, m.Frac):
        is_bracketed = any(isinstance(item, m.Fence) for item in (node.above, *m.children(node.above)))
        return _is_one_factor(node.below) and not (is_bracketed or _has_terms(node.above))
    return all(map(has_only_simple_fractions, m.children(node)))
