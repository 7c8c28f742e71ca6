"""When two values, or two formulas, are the same in spite of units, spelling and float noise."""

import math
from collections.abc import Hashable
from contextlib import suppress
from functools import lru_cache

from reportgen.base.errors import ReportError
from reportgen.base.numbers import NOISE
from reportgen.base.units import Units
from reportgen.calc.syntax.nodes import Branch, Expr, Name, Numeral
from reportgen.calc.syntax.parser import parse_expression
from reportgen.calc.syntax.text import to_text
from reportgen.diff.revision import Entry

# Rounding errors grow along a chain of steps, and a numeric root is less exact still.
COMPUTED_NOISE = 1e-9
# What a node may hold besides its parts.
_DETAILS = ("text", "unit", "name", "signs", "relations", "word")


def restated(old: Entry, new: Entry) -> float | None:
    """The old number in the new unit, if the two are numbers of one kind."""
    if not isinstance(old.value, float) or not isinstance(new.value, float):
        return None
    if old.unit.name == new.unit.name:
        return old.value
    if old.unit.dimension != new.unit.dimension:
        return None
    before, after = old.unit, new.unit
    if before.weight == after.weight != 0:
        # 1000 kg is 1 ton, whatever each side's gravity.
        with suppress(ReportError):
            before, after = Units().parse(before.name), Units().parse(after.name)
    return old.value * before.scale / after.scale


def same_value(old: Entry, new: Entry) -> bool:
    before = restated(old, new)
    if before is None or not isinstance(new.value, float):
        return old.value == new.value and not isinstance(new.value, float)
    if before == new.value:
        return True
    # What is left when equal terms cancel is noise at the size of the terms.
    terms = [
        abs(used.value) * used.unit.scale / new.unit.scale
        for used in new.uses
        if isinstance(used.value, float) and used.unit.dimension == new.unit.dimension and new.unit.name
    ]
    relative = NOISE if new.kind == "input" else COMPUTED_NOISE
    return math.isclose(before, new.value, rel_tol=relative, abs_tol=NOISE / 100 * max(terms, default=0))


def is_residue(old: Entry, new: Entry) -> bool:
    """Whether both values could be a zero that rounding has spoiled."""
    return all(isinstance(e.value, float) and abs(e.value) < COMPUTED_NOISE for e in (old, new))


def value_key(entry: Entry) -> Hashable:
    """Equal for equal values, but for a rare pair that rounds apart; good for pairing, not for a verdict."""
    return f"{entry.value * entry.unit.scale:.9e}" if isinstance(entry.value, float) else entry.value


def definition(entry: Entry) -> Hashable:
    """What the author wrote for a step."""
    return ("given", value_key(entry)) if entry.is_given else meaning(entry.formula)


@lru_cache(maxsize=4096)
def meaning(formula: str) -> Hashable:
    """A formula without its idle brackets, and with `300 mm` and `0.3 m` alike."""

    def key(node: Expr) -> Hashable:
        node = node.ungrouped()
        if isinstance(node, Numeral):
            unit = Units().parse(node.unit)
            return f"{node.value * unit.scale:.12e}", unit.dimension, unit.weight
        own = (getattr(node, detail, None) for detail in _DETAILS)
        return type(node).__name__, tuple(own), tuple(map(key, node.args))

    try:
        return key(parse_expression(formula)) if formula else ""
    except ReportError:
        return formula


def same_formula(old: str, new: str) -> bool:
    return old == new or meaning(old) == meaning(new)


@lru_cache(maxsize=4096)
def names_in(formula: str) -> frozenset[str]:
    try:
        return frozenset(node.text for node in parse_expression(formula).walk() if isinstance(node, Name))
    except ReportError:
        return frozenset()


def conditions_in(formula: str) -> list[str]:
    """Those of a decision, in their order."""
    try:
        return [
            to_text(node.condition) for node in parse_expression(formula).walk() if isinstance(node, Branch)
        ]
    except ReportError:
        return [formula]
