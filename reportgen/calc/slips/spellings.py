"""Units that are spelt so that they may be something else: a variable, a power, a gram."""

import re
from collections.abc import Container, Iterator
from functools import lru_cache

from reportgen.base.errors import Doubt, ReportError
from reportgen.base.units import JOINERS, LENGTH, MODEST, NONE, YIELDING, Units, gram_doubt, spelling
from reportgen.calc.evaluation.evaluate import Evaluation, Evaluator
from reportgen.calc.evaluation.fixes import plain_constant
from reportgen.calc.names import Names
from reportgen.calc.slips.factors import constant, products
from reportgen.calc.syntax.nodes import (
    Expr,
    Negative,
    Numeral,
    Pi,
    Power,
    Product,
    Quotient,
    Statement,
    Tagged,
)
from reportgen.calc.syntax.text import to_text

_POWERED_LENGTH = re.compile(r"(mm|cm|m)(?:\^[234]|[²³⁴])")
# Of the formulas for sections and spans.
_DIVISORS = (6, 8, 10, 12, 24, 48, 384)
_PIECES = re.compile(f"([{re.escape(JOINERS)}])")


def in_statement(statement: Statement, names: Names, refuse: bool = True) -> Iterator[Doubt]:
    """What is doubtful in a line as it is written. Without `refuse`, `1000 mm/s` beside an `s` only warns."""
    expr = statement.expr
    if not (quantities := _quantities(expr)):
        return
    own, units = statement.variables, names.ledger.conventions.units
    lone = isinstance(expr.inner if isinstance(expr, Negative) else expr, Numeral)
    for node in quantities:
        unit = units.parse(node.unit)
        if isinstance(node, Numeral) and (
            gram := gram_doubt(statement.name if lone else "", node.value, unit)
        ):
            yield gram
        yield from (
            _lone_input(node, names)
            if lone and isinstance(node, Numeral)
            else _clashes(node, names, units, refuse)
        )
        yield from _clashes(node, own, units, refuse=False)
    yield from _powers(expr)


def clashes(expr: Expr, variables: Container[str], units: Units) -> Iterator[Doubt]:
    """Units that are also a column of a sum."""
    for node in _quantities(expr):
        yield from _clashes(node, variables, units, refuse=False)


@lru_cache(maxsize=8192)
def _quantities(expr: Expr) -> tuple[Numeral | Tagged, ...]:
    return tuple(node for node in expr.walk() if isinstance(node, Numeral | Tagged) and node.unit)


def _number(node: Numeral | Tagged) -> str:
    return node.text if isinstance(node, Numeral) else "(...)"


def _word(piece: str) -> str:
    return re.split(r"\s*(?:\^|\*\*)", piece)[0].rstrip("²³")


def _clashes(
    node: Numeral | Tagged, variables: Container[str], units: Units, refuse: bool
) -> Iterator[Doubt]:
    number, pieces = _number(node), _PIECES.split(node.unit)
    written = f"{number} {node.unit}"
    for index in range(2, len(pieces), 2):
        if (tail := _word(pieces[index])) in variables:
            head, rest = "".join(pieces[: index - 1]), "".join(pieces[index - 1 :]).replace(".", "*")
            fix = f"write `({number} {head}){rest}` for the variable, or give `{written}` a line of its own"
            if refuse:
                message = f"`{written}` could be one unit, or use your variable `{tail}`"
                raise ReportError(message, fix=f"{fix} for the unit")
            yield Doubt(
                f"`{tail}` in `{written}` is read as a unit, not as your `{tail}`", f"{fix} for the unit"
            )
    if (head := _word(pieces[0])) not in variables:
        return
    if head not in YIELDING and not units.yields(head):
        yield Doubt(
            f"`{head}` in `{written}` is read as a unit, not as your variable",
            f"write `{number}*{node.unit}` for the variable",
        )
    elif len(pieces) == 1 or _word(pieces[2]) in variables:
        raise _could_be_variable(node, head)


def _could_be_variable(node: Numeral | Tagged, head: str) -> ReportError:
    number = _number(node)
    others = [word for word, atom in MODEST.items() if atom == MODEST.get(head) and word != head]
    spelt = node.unit.replace(head, others[0], 1) if others else spelling(node.unit)
    for_unit = f"write `{number} {spelt}`" if spelt != node.unit else "rename the variable"
    return ReportError(
        f"`{head}` in `{number} {node.unit}` could be a unit, or your variable",
        fix=f"multiplication is always written: `{number}*{node.unit}`; for the unit, {for_unit}",
    )


def _lone_input(node: Numeral, names: Names) -> Iterator[Doubt]:
    """`L = 6 m` is a length beside any variable `m`. Only a unit that few would mean is in doubt."""
    words = [_word(piece) for piece in _PIECES.split(node.unit)[::2]]
    doubtful = words[0] in names and words[0] in ("h", "Mn", "Nm", "ft", "tf", "W", "J")
    if words[0] in YIELDING or doubtful:
        yield from _clashes(
            node, [word for word in words if word in names], names.ledger.conventions.units, False
        )
        return
    # Bars to the metre, or steel over its spacing.
    per_spacing = (node.value, words[0]) in ((1000, "mm"), (100, "cm")) or re.match(r"[cm]m[2²^*]", node.unit)
    if per_spacing and words[1:] in (["s"], ["h"]) and _is_length(words[1], names):
        head = node.unit.partition("/")[0]
        yield Doubt(
            f"`{words[1]}` in `{node.text} {node.unit}` is read as a unit of time, not as your variable",
            f"write `({node.text} {head})/{words[1]}` for the variable, "
            f"or `{head}/{'sec' if words[1] == 's' else 'hr'}` for the unit",
        )


def _is_length(name: str, names: Names) -> bool:
    unit = getattr(names.lent.get(name, names.steps.get(name)), "unit", None)
    return unit is not None and unit.dimension == LENGTH


def _powers(expr: Expr) -> Iterator[Doubt]:
    for node in expr.walk():
        base = node.args[0] if isinstance(node, Power) else node
        if (
            not isinstance(node, Power)
            or not isinstance(base, Numeral | Tagged)
            or not base.unit[-1:].isalpha()
        ):
            continue
        exponent = plain_constant(node.args[1])
        if exponent is not None and exponent.is_integer() and 0 < abs(exponent) < 10:
            quantity, power = to_text(base), int(exponent)
            of_unit = f"{quantity}{power}" if power > 0 else f"{quantity}^{power}"
            yield Doubt(
                f"the power after `{quantity}` is taken of the number too, as `({quantity})^{power}`",
                f"write `({quantity})^{power}` for that, or `{of_unit}` for a power of the unit alone",
            )


def powers_of_lengths(evaluation: Evaluation, evaluator: Evaluator) -> Iterator[Doubt]:
    """`16 mm^2` is an area, but in `pi*16 mm^2/4` and `q*6 m^2/8` the whole length was to be squared."""
    if not any(_POWERED_LENGTH.fullmatch(node.unit) for node in _quantities(evaluation.expr)):
        return
    for product in products(evaluation.expr):
        divided = any(constant(node) in _DIVISORS and power < 0 for node, power in product)
        others = sum(not _is_plain(node, evaluator) for node, _ in product) > 1
        if not ((divided and others) or any(isinstance(node, Pi) for node, _ in product)):
            continue
        for node, power in product:
            if isinstance(node, Numeral) and power > 0 and (found := _POWERED_LENGTH.fullmatch(node.unit)):
                unit = spelling(node.unit)
                yield Doubt(
                    f"the power in `{to_text(node)}` is taken of the unit alone, not of the {node.text}",
                    f"write `({node.text} {found[1]})^{unit[-1]}`, or `{node.text} {unit}` to keep it",
                )


def fractions_before_units(expr: Expr, evaluator: Evaluator) -> Iterator[Doubt]:
    """In `1/2 m` the unit belongs to the 2."""
    for node in expr.walk():
        if not isinstance(node, Quotient) or not isinstance(below := node.below, Numeral) or not below.unit:
            continue
        above = node.args[0]
        last = above.args[1] if isinstance(above, Product) else above
        simple = below.value in (2, 3, 4, 8, 16) and 0 < (plain_constant(last) or 0) < below.value
        if evaluator.conventions.units.parse(below.unit).dimension == NONE:
            continue
        if simple or _is_plain(above, evaluator):
            top = to_text(last if simple else above)
            yield Doubt(
                f"`{top}/{to_text(below)}` is read as `{top}/({to_text(below)})`, the unit below the bar",
                f"write `({top}/{below.text}) {below.unit}` for a number of {below.unit}, "
                f"or `{top}/({to_text(below)})` to divide by it",
            )


def _is_plain(node: Expr, evaluator: Evaluator) -> bool:
    try:
        return evaluator.measure(node)[1].dimension == NONE
    except ReportError:
        return False
