"""Accelerations in `g`, such as S_DS, as the plain coefficients that textbooks take them for.

A formula that makes sense with accelerations is read so. Only one that does not is read with coefficients.
"""

import re
from collections.abc import Sequence
from functools import lru_cache

from reportgen.base.units import ACCELERATION, Unit, is_ordinary
from reportgen.calc.evaluation.plan import operands
from reportgen.calc.step import Step
from reportgen.calc.syntax.building import with_bare_operands
from reportgen.calc.syntax.nodes import Expr, Leaf, Numeral

_GRAVITY = re.compile(r"g(_?[0n]|rav\w*)?")


def with_coefficients(expr: Expr, steps: Sequence[Step], gravity_too: bool = False) -> Expr | None:
    """The formula with `[g]` after each value in g; None if it has none.

    `1 g`, `9.81 m/s2` and a name such as `g` stand for gravity itself, and stay unless `gravity_too`.
    """
    chosen = frozenset(
        node.key
        for node, step in zip(operands(expr), steps, strict=True)
        if (step.unit.name == "g" and not _is_gravity(node))
        or (gravity_too and step.unit.dimension == ACCELERATION)
    )
    return _bared(expr, chosen) if chosen else None


def _is_gravity(node: Leaf) -> bool:
    return isinstance(node, Numeral) or bool(_GRAVITY.fullmatch(node.text.rpartition(".")[2]))


@lru_cache(maxsize=1024)
def _bared(expr: Expr, chosen: frozenset[object]) -> Expr:
    return with_bare_operands(expr, lambda node: "g" if node.key in chosen else None)


def is_senseless(result: Unit, steps: Sequence[Step]) -> bool:
    """Whether a value in g has multiplied a weight, or gravity, into a unit that nothing has."""
    by_weight = result.dimension[1] > 0 and result.dimension[2] < 0
    by_gravity = any(step.unit.dimension == ACCELERATION and step.unit.name != "g" for step in steps)
    return (by_weight and not is_ordinary(result.dimension)) or (by_gravity and result.dimension[0] > 1)
