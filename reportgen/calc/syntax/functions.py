"""The functions of the language."""

TRIG = ("sin", "cos", "tan")
INVERSE_TRIG = ("asin", "acos", "atan")
ROUNDING = ("ceil", "floor", "round")

# The least and most arguments of each function.
FUNCTIONS: dict[str, tuple[int, int]] = {
    **dict.fromkeys(["sqrt", "abs", *TRIG, *INVERSE_TRIG, "exp", "ln", "log10"], (1, 1)),
    **dict.fromkeys(ROUNDING, (1, 2)),
    "min": (1, 999), "max": (1, 999), "interp": (5, 5),
    "sum": (1, 2), "lookup": (4, 5), "diff": (2, 2), "integrate": (2, 4), "solve": (1, 9), "isolate": (1, 9),
}  # fmt: skip
