"""A calc line as written: `statement | option: value | flag  # label`."""

import re
from functools import lru_cache
from typing import Any, cast

from reportgen.base.errors import ReportError, suggest
from reportgen.calc.step import Options

_FLAGS = {
    "hidden": ("hidden", True),
    "routine": ("hidden", True),
    "brief": ("brief", True),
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
