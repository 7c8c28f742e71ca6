"""A planned line as one function, compiled by SymPy. No text of the author's reaches Python."""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from itertools import count

from reportgen.calc.evaluation.arithmetic import OPERATIONS
from reportgen.calc.evaluation.translator import FUNCTION, Shape, source_of
from reportgen.calc.syntax.nodes import (
    Call,
    Degrees,
    Expr,
    Group,
    Negative,
    Numeral,
    Pi,
    Power,
    Product,
    Quotient,
    Slot,
    Sum,
)

Compiled = Callable[..., float]
_OPERATIONS = {f"op_{name}": operation for name, operation in OPERATIONS.items()}


def compiled(line: Expr, slots: int) -> Compiled:
    """A function of the line's slots. Lines that differ only in their constants share one compilation."""
    line = line.rewritten(_power_of_ten)
    constants = [node.value for node in line.walk() if isinstance(node, Numeral)]
    function = _compile(_shape(line, count(), len(constants)), len(constants) + slots)
    return partial(function, *constants) if constants else function


def _power_of_ten(node: Expr) -> Numeral | None:
    """Most lines have one, for their units, and it need not be worked at each call."""
    match node:
        case Power(Numeral(value=10), Numeral(value=size) | Negative(Numeral(value=size)) as exponent) if (
            size < 99
        ):
            return Numeral("", OPERATIONS["power"](10.0, -size if isinstance(exponent, Negative) else size))
    return None


def _shape(node: Expr, constants: Iterator[int], first_slot: int) -> Shape:
    args = tuple(_shape(arg, constants, first_slot) for arg in node.args)
    match node:
        case Numeral():
            return "slot", next(constants)
        case Slot(index):
            return "slot", first_slot + index
        case Pi():
            return "number", math.pi
        case Group():
            return args[0]
        case Negative():
            return "product", ("number", -1.0), args[0]
        case Degrees():
            return "product", args[0], ("number", math.pi / 180)
        case Sum(signs="++" | "+-"):
            return "plus" if node.signs == "++" else "minus", *args
        case Sum():
            signed = zip(node.signs, args, strict=True)
            return "total", *(
                arg if sign == "+" else ("product", ("number", -1.0), arg) for sign, arg in signed
            )
        case Product():
            return "product", *args
        case Quotient():
            return "quotient", *args
        case Power():
            return "power", *args
        case Call(parts=[_], name="min" | "max"):
            return args[0]
        case Call():
            return node.name, *args
    raise TypeError(node)


@lru_cache(maxsize=4096)
def _compile(shape: Shape, slots: int) -> Compiled:
    if shape[0] == "slot":
        return lambda *values: float(values[shape[1]])
    namespace: dict[str, Compiled] = dict(_OPERATIONS)
    exec(source_of(shape, slots), namespace)
    return namespace[FUNCTION]
