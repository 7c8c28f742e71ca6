"""Derivatives. One of a formula with branches has the same branches."""

from reportgen.calc.evaluation.fixes import plain_constant
from reportgen.calc.symbolic.algebra import Algebra
from reportgen.calc.symbolic.pieces import is_switch
from reportgen.calc.symbolic.varying import Charge
from reportgen.calc.syntax.building import call, literal, substitute, total
from reportgen.calc.syntax.nodes import Branch, Call, Compare, Expr, Name, Negative, Product, is_zero

_ZERO = literal("0")


def derivative(expr: Expr, variable: str, charge: Charge) -> Expr:
    if is_switch(whole := expr.ungrouped(), variable):
        if not (branch := _as_branch(whole)):
            return _ZERO
        then, otherwise = (derivative(side, variable, charge) for side in (branch.then, branch.otherwise))
        return _ZERO if is_zero(then) and is_zero(otherwise) else Branch(then, branch.condition, otherwise)

    # By the chain rule, with each switch as a variable of its own.
    switches: dict[str, Expr] = {}

    def held(node: Expr) -> Expr | None:
        if not is_switch(node, variable):
            return None
        switches[name := f"#{len(switches)}"] = node
        return Name(name)

    smooth = expr.rewritten(held)
    terms = [Algebra(smooth, variable, charge, in_calculus=True).derivative()]
    for name, switch in switches.items():
        outer = Algebra(smooth, name, charge, in_calculus=True).derivative()
        terms.append(_times(outer, derivative(switch, variable, charge)))
    return substitute(total(terms), switches) if switches else terms[0]


def _as_branch(switch: Expr) -> Branch | None:
    """None for one that is constant between its leaps."""
    match switch:
        case Branch():
            return switch
        case Call([inner], "abs"):
            return Branch(inner, Compare((inner, _ZERO), (">=",)), Negative(inner))
        case Call([first, *others], "min" | "max" as name):
            rest = call(name, *others) if len(others) > 1 else others[0] if others else first
            return Branch(first, Compare((first, rest), ("<=" if name == "min" else ">=",)), rest)
    return None


def _times(outer: Expr, inner: Expr) -> Expr:
    if is_zero(outer) or is_zero(inner):
        return _ZERO
    if isinstance(outer, Negative):
        return Negative(_times(outer.inner, inner))
    if isinstance(inner, Branch):
        return Branch(_times(outer, inner.then), inner.condition, _times(outer, inner.otherwise))
    if plain_constant(outer) == 1:
        return inner
    return outer if plain_constant(inner) == 1 else Product(outer, inner)
