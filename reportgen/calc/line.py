"""A calc line as written: `statement | option: value | flag  # label`."""

import re
from collections.abc import Container
from functools import lru_cache
from typing import Any, cast

from reportgen.base.errors import ReportError, suggest
from reportgen.base.units import JOINERS
from reportgen.calc.step import Options
from reportgen.calc.syntax import Expr

_FLAGS = {
    "hidden": ("hidden", True),
    "oneline": ("oneline", True),
    "multiline": ("oneline", False),
    "number": ("number", ""),
}
_TEXTS = ("symbol", "clause", "number")
_COUNTS = {"digits": range(1, 14), "decimals": range(13)}


def split_label(text: str) -> tuple[str, str]:
    code = re.match(r'(?:"[^"]*"|[^#])*', text)
    assert code
    return code[0].strip(), text[code.end() + 1 :].strip()


@lru_cache(maxsize=8192)
def split_line(text: str) -> tuple[str, Options]:
    """The statement, and the options with the label among them."""
    code, label = split_label(text)
    statement, *parts = re.findall(r'(?:^|\|)((?:"[^"]*"|[^|])*)', code)
    options: dict[str, Any] = {"label": label} if label else {}
    for part in parts:
        key, _, value = (piece.strip() for piece in re.split(r"([:=]|$)", part, maxsplit=1))
        if not value and key in _FLAGS:
            options[_FLAGS[key][0]] = _FLAGS[key][1]
        elif value and key in _TEXTS:
            options[key] = value.strip('"')
        elif key in _COUNTS:
            allowed = _COUNTS[key]
            if not re.fullmatch("[0-9]{1,2}", value) or int(value) not in allowed:
                raise ReportError(
                    f"`{key}` must be from {allowed[0]} to {allowed[-1]}", fix=f"write `| {key}: 3`"
                )
            options[key] = int(value)
        else:
            fix = (
                f"write `| {key}: text`"
                if key in _TEXTS
                else suggest(key, [*_FLAGS, *_TEXTS, *_COUNTS], "for an absolute value write `abs(x)`")
            )
            raise ReportError(f"`{part.strip()}` is not an option of a step", fix=fix)
    return statement.strip(), cast(Options, options)


@lru_cache(maxsize=8192)
def _units_in(expr: Expr) -> tuple[Expr, ...]:
    lone = (expr.args[0] if expr.kind == "neg" else expr).kind == "number"
    return (
        () if lone else tuple(node for node in expr.walk() if node.kind in ("number", "tagged") and node.unit)
    )


def unit_clashes(expr: Expr, names: Container[str]) -> list[tuple[str, str]]:
    """Warnings, with their fixes, for units that are also the author's variables."""
    warnings = []
    for node in _units_in(expr):
        number = node.text or "(...)"
        pieces = re.split(f"([{re.escape(JOINERS)}])", node.unit)
        for index in range(2, len(pieces), 2):
            if (tail := pieces[index].partition("^")[0].rstrip("²³")) in names:
                head, rest = "".join(pieces[: index - 1]), "".join(pieces[index - 1 :]).replace(".", "*")
                raise ReportError(
                    f"`{number} {node.unit}` could be one unit, or use your variable `{tail}`",
                    fix=(
                        f"write `({number} {head}){rest}` for the variable, or give "
                        f"`{number} {node.unit}` a line of its own for the unit"
                    ),
                )
        if (head := pieces[0].partition("^")[0].rstrip("²³")) in names:
            warnings.append(
                (
                    f"`{head}` in `{number} {node.unit}` is read as a unit, not as your variable",
                    f"write `{number}*{node.unit}` for the variable",
                )
            )
    return warnings
