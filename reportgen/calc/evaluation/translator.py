"""SymPy's part in compiling a line: its shape in, the source of a Python function out.

SymPy takes as long to load as all else that a small build needs, so a command may have it load in a second
process meanwhile. That process is this module, and answers each line of JSON with one.
"""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

# A line without its typography: a name for its operation, and then its parts.
Shape = tuple[Any, ...]
FUNCTION = "_lambdifygenerated"

_helpers: list["subprocess.Popen[str]"] = []


def source_of(shape: Shape, slots: int) -> str:
    """It defines `FUNCTION`, which takes the slots and calls `op_<name>` for each operation."""
    if _helpers and "sympy" not in sys.modules:
        helper = _helpers[-1]
        assert helper.stdin and helper.stdout
        # If it has failed, SymPy is loaded here after all.
        with suppress(OSError, ValueError):
            print(json.dumps([shape, slots]), file=helper.stdin, flush=True)
            return str(json.loads(helper.stdout.readline()))
    return _translated(shape, slots)


def _translated(shape: Shape, slots: int) -> str:
    import inspect

    import sympy

    symbols = [sympy.Symbol(f"x{index}") for index in range(slots)]
    names: dict[str, None] = {}

    def convert(shape: Shape) -> Any:
        if shape[0] == "slot":
            return symbols[shape[1]]
        if shape[0] == "number":
            return sympy.Float(shape[1], 17)
        names[f"op_{shape[0]}"] = None
        # Opaque functions keep SymPy from cancelling `x/x` before the division by zero is seen.
        return sympy.Function(f"op_{shape[0]}")(*map(convert, shape[1:]), evaluate=False)

    return inspect.getsource(sympy.lambdify(symbols, convert(shape), [names, "math"], docstring_limit=0))


@contextmanager
def on_another_core() -> Iterator[None]:
    """For a command, before it imports the rest."""
    # `-P` keeps the current folder, which may be someone else's project, off the import path.
    command, pipe = [sys.executable, "-P", __file__], subprocess.PIPE
    if (os.cpu_count() or 1) > 1 and "sympy" not in sys.modules:
        with suppress(OSError):
            _helpers.append(
                subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, text=True)
            )
    try:
        yield
    finally:
        end_helper()


def end_helper() -> None:
    """Once all is computed, its memory is better spent on the pages."""
    while _helpers:
        with suppress(OSError), _helpers.pop() as helper:
            helper.kill()


def _serve() -> None:
    import gc

    gc.disable()
    _translated(("plus", ("slot", 0), ("number", 1.0)), 1)
    gc.freeze()
    gc.enable()
    for line in sys.stdin:
        print(json.dumps(_translated(*json.loads(line))), flush=True)


if __name__ == "__main__":
    _serve()
