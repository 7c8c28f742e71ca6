"""A pocket calculator for printed lines. It shares no code with the product."""

import ast
import math
import re
from decimal import ROUND_HALF_UP, Decimal


def _cleaned(x):
    """A calculator keeps ten or so digits, so it sees 11 where a float has 11.000000000000002."""
    return float(f"{x:.13g}")


_FUNCTIONS = {
    **{
        name: getattr(math, name)
        for name in ["sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log10"]
    },
    "ln": math.log,
    "atan2": math.atan2,
    "sign": lambda x: (x > 0) - (x < 0),
    "abs": abs,
    "min": min,
    "max": max,
    "ceil": lambda x, step=1: math.ceil(_cleaned(x / step)) * step,
    "floor": lambda x, step=1: math.floor(_cleaned(x / step)) * step,
    "round": lambda x, n=0: float(Decimal(f"{x:.13g}").quantize(Decimal(1).scaleb(-int(n)), ROUND_HALF_UP)),
}
_OPERATORS = {
    ast.Add: "__add__",
    ast.Sub: "__sub__",
    ast.Mult: "__mul__",
    ast.Div: "__truediv__",
    ast.Pow: "__pow__",
}


def _value(node):
    match node:
        case ast.Constant(value):
            return float(value)
        case ast.Name("pi"):
            return math.pi
        case ast.UnaryOp(ast.USub(), operand):
            return -_value(operand)
        case ast.BinOp(left, operator, right):
            return getattr(float(_value(left)), _OPERATORS[type(operator)])(_value(right))
        case ast.Call(ast.Name(name), arguments):
            return _FUNCTIONS[name](*map(_value, arguments))
    raise AssertionError(f"a calculator has no key for {ast.dump(node)}")


def calculate(line):
    python = re.sub(r"([\d.]+) deg", r"(\1*pi/180)", line).replace("^", "**").replace(";", ",")
    return _value(ast.parse(python, mode="eval").body)


def assert_calculator_rule(step):
    """Typing the substituted line gives the printed result, to one unit in its fourth figure."""
    typed, shown = calculate(step["substituted"]), float(step["shown"])
    if "decimals" in step:
        unit = 10.0 ** -step["decimals"]
    else:
        unit = (
            10.0 ** (math.floor(math.log10(abs(shown))) - min(step.get("digits", 4), 4) + 1)
            if shown
            else 1e-9
        )
    assert abs(typed - shown) <= unit, (step["id"], step["substituted"], step["shown"], typed)
