"""The functions of the language."""

from collections.abc import Sequence

TRIG = ("sin", "cos", "tan")
INVERSE_TRIG = ("asin", "acos", "atan")
ROUNDING = ("ceil", "floor", "round")
EXTREMES = ("maximum", "minimum", "argmax", "argmin")
# Their second argument is a variable.
OF_A_VARIABLE = ("diff", "integrate", *EXTREMES)
OVER_ROWS = ("sum", "average", "count")
OF_NEIGHBOURS = ("previous", "next", "running")

_ANY = range(1, 1000)
# How many arguments each function takes. An author's formula with the name of a modest one hides it.
MODEST_FUNCTIONS: dict[str, Sequence[int]] = {
    "sign": [1], "atan2": [2], "log": [2], "average": _ANY, "count": [1, 2], **dict.fromkeys(EXTREMES, (4,)),
    "previous": [2], "next": [2], "running": [1],
}  # fmt: skip
FUNCTIONS: dict[str, Sequence[int]] = {
    **dict.fromkeys(["sqrt", "abs", *TRIG, *INVERSE_TRIG, "exp", "ln", "log10"], (1,)),
    **dict.fromkeys(ROUNDING, (1, 2)),
    "min": _ANY, "max": _ANY, "interp": [5], "sum": [1, 2, 3], "lookup": [4, 5], "diff": [2],
    "integrate": [2, 4], "solve": _ANY, "isolate": _ANY, **MODEST_FUNCTIONS,
}  # fmt: skip
