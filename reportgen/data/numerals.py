"""Numbers as people type them, under either decimal mark."""

import math
import re
import unicodedata
from collections.abc import Sequence

from reportgen.base.signs import FROM_SUPERSCRIPTS
from reportgen.data.options import DecimalMark

_SPACES = " \u00a0\u2009\u202f"
_MINUSES = str.maketrans(dict.fromkeys("−–‐‑‒", "-") | dict.fromkeys(_SPACES, " "))
_EXPONENT = r"(?:[eE][-+]?[0-9]{1,3})?"


def _pattern(point: str, group: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}(?:(?:{group}[0-9]{{3}})+|(?: [0-9]{{3}})+)(?:{point}[0-9]+)?"
    return re.compile(rf"[-+]?(?:(?:(?:0|[1-9][0-9]*)(?:{point}[0-9]+)?|{point}[0-9]+){_EXPONENT}|{grouped})")


_VALID = {"point": _pattern(r"\.", ","), "comma": _pattern(",", r"\.")}
# The common case, which needs no more than `float`.
PLAIN = {
    mark: re.compile(rf"-?(?:0|[1-9][0-9]{{0,14}})(?:{point}[0-9]+)?(?:[eE][-+]?0?[0-9]{{1,2}})?")
    for mark, point in (("point", r"\."), ("comma", ","))
}
_NOT_PLAIN = {mark: re.compile(rf"\0(?!{plain.pattern}\0)([^\0]+)") for mark, plain in PLAIN.items()}
_LEADING = re.compile(rf"([-+]? ?[.,]?[0-9]+(?:[.,][0-9]+| [0-9]{{3}}(?![0-9]))*{_EXPONENT})(.*)")
_POWER_OF_TEN = re.compile(r"(?<=\d) ?[x×*] ?10(?:(?:\^|\*\*)\(?([-+]?\d+)\)?|(⁻?[⁰¹²³⁴-⁹]+))")
_LONGEST = 100


def split(text: str) -> tuple[str, str] | None:
    """The digits that a cell starts with, and the rest."""
    if len(text) > _LONGEST:
        return None
    if not text.isascii():
        text = re.sub(
            "[！-～]", lambda wide: unicodedata.normalize("NFKC", wide[0]), text.translate(_MINUSES)
        )
    if "10" in text:
        text = _POWER_OF_TEN.sub(
            lambda found: "e" + (found[1] or found[2].translate(FROM_SUPERSCRIPTS)), text, count=1
        )
    match = _LEADING.fullmatch(text)
    if not match:
        return None
    # `- 5` is as likely an item of a list as a negative number.
    return None if " " in match[1][:2] and not match[1][0].isdigit() else (match[1], match[2])


def not_plain(texts: Sequence[str], mark: DecimalMark) -> list[str]:
    """The distinct texts that need a closer look. One search of a whole column is the fast way to them."""
    return list(dict.fromkeys(_NOT_PLAIN[mark].findall("\0".join(["", *texts, ""]))))


def canonical(digits: str, mark: DecimalMark) -> str | None:
    """The same digits with a decimal point and no groups, if they are a number under `mark`."""
    if not _VALID[mark].fullmatch(digits):
        return None
    typed = digits.replace(" ", "").lstrip("+").lower()
    typed = typed.replace(",", "") if mark == "point" else typed.replace(".", "").replace(",", ".")
    mantissa, _, exponent = re.sub(r"^(-?)\.", r"\g<1>0.", typed).partition("e")
    typed = f"{mantissa}e{int(exponent)}" if exponent and int(exponent) else mantissa
    return typed if math.isfinite(float(typed)) else None


def readings(digits: str) -> tuple[str | None, str | None]:
    """What the digits mean with a decimal point, and with a decimal comma."""
    return canonical(digits, "point"), canonical(digits, "comma")


def stored(value: float) -> str:
    """The digits of a workbook's number: the 15 that Excel shows."""
    mantissa, _, exponent = f"{value + 0.0:.15g}".partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa
