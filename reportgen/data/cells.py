"""Raw cells, and how each becomes a number, a text or an empty value."""

import re
import unicodedata
from dataclasses import dataclass

from reportgen.base.errors import ReportError
from reportgen.base.units import NO_UNIT, Unit, Units, describe
from reportgen.base.values import Empty, Measure, Number, Origin, Text
from reportgen.data import numerals
from reportgen.data.options import DecimalMark


class Native(str):
    """The digits of a TOML or JSON number, whose decimal mark the format fixes."""


class Quoted(str):
    """Text that its author marked as text."""


class Label(str):
    """A name that only looks like a number, such as the mark `2E1`."""


class Percent(float):
    """A workbook's 0.05 that is formatted to show as 5%."""


@dataclass(frozen=True, slots=True)
class Fault:
    """A workbook cell that has no usable value."""

    message: str
    fix: str
    text: str = ""


Raw = str | float | bool | Fault
Leaf = Number | Text | Empty | bool

# What people put in a column of numbers to say that there is none.
BLANKS = frozenset({"", "-", "--", "–", "—", "−"})
_NO_UNIT_WORDS = frozenset(
    {"text", "unitless", "yes/no", "teks", "none", "buah", "bh", "pcs", "batang", "btg", "lembar", *BLANKS}
)
# In a price, three digits after a mark are always a group.
_PRICE = re.compile(
    r"(?P<sign>-?)Rp\.?\s*(?P<whole>[0-9]{1,3}(?P<mark>[.,])[0-9]{3}(?:(?P=mark)[0-9]{3}){0,5}|[0-9]{1,18})"
    r"(?:[.,](?P<cents>[0-9]{1,2})|,-)?(?P<per>(?:/\S+)?)"
)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\ufeff\u00ad"))


def tidy_name(text: str) -> str:
    """A header or key without stray spaces and line breaks."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).translate(_INVISIBLE).replace("（", "(").replace("）", ")")
    return " ".join(text.split())


def text_of(raw: Raw) -> str:
    if isinstance(raw, bool):
        return str(raw).lower()
    if isinstance(raw, Fault):
        return raw.text
    return str(raw) if isinstance(raw, str) else numerals.stored(raw)


def unit_in(text: str, units: Units) -> Unit | None:
    """The unit that a header's bracket or a units row names. Words such as `Unitless` name none."""
    text = text.strip().strip("()[] ")
    if text.casefold() in _NO_UNIT_WORDS:
        return NO_UNIT
    unit = _unit(text, units)
    # Columns headed `(gram)` hold plain numbers, and formulas rely on that.
    return None if unit and unit.has("gram") else unit


def _unit(text: str, units: Units) -> Unit | None:
    unit = _any_unit(text, units)
    return None if unit and unit.is_modest else unit


def modest_unit(text: str, units: Units) -> Unit | None:
    """A unit such as `Rp` or `kW`, which leaves the heading or cell that holds it as it is."""
    unit = _any_unit(text, units)
    return unit if unit and unit.is_modest else None


def _any_unit(text: str, units: Units) -> Unit | None:
    if not re.fullmatch(r"(?:[A-Za-z°º%]|1/).{0,30}", text):
        return None
    try:
        return units.parse(text, lenient=True)
    except ReportError:
        return None


def quantity(text: str, units: Units) -> tuple[str, Unit | None] | None:
    """The digits of a cell and its own unit, if it has the form of a number."""
    parts = numerals.split(text)
    if not parts:
        return None
    digits, rest = parts
    if not rest:
        return digits, None
    # `2M8` is a mesh and `1T` a mark.
    if re.fullmatch(r"[A-MO-Z][0-9]*|N[0-9]+", rest):
        return None
    unit = _unit(rest.strip(), units)
    return None if unit is None else (digits, unit)


def is_numeric(raw: Raw, units: Units) -> bool:
    """Whether a cell is a number under either decimal mark."""
    if isinstance(raw, str):
        found = quantity(raw, units)
        return found is not None and any(numerals.readings(found[0]))
    return isinstance(raw, float)


def why_not_a_number(text: str, units: Units) -> str:
    """The likely fix for a text that stands where a number is needed."""
    parts = numerals.split(text)
    if parts and re.fullmatch(r" [^\W\d].*| ?[^\W\dOolI]{2}.*", parts[1]):
        try:
            units.parse(parts[1], lenient=True)
        except ReportError as error:
            return f"{error.problems[0].message}; {error.problems[0].fix}"
    mended = text.translate(str.maketrans("OolI", "0011"))
    if mended != text and any(c.isdigit() for c in text) and is_numeric(mended, units):
        return f"did you mean `{mended}`?"
    if re.fullmatch(r"\([0-9.,]+\)|[0-9.,]+-", text):
        return f"write a negative number as `-{text.strip('()-')}`"
    if parts and not parts[1] and any(numerals.readings(parts[0])):
        return "write it with the file's decimal mark, and without quotes"
    return "write a number such as `300` or `25 MPa`"


@dataclass(frozen=True, slots=True)
class CellReader:
    """Reads the cells of one file. Without a `mark`, each number must show its own."""

    units: Units
    mark: DecimalMark | None

    def number(self, raw: Raw, unit: Unit = NO_UNIT) -> tuple[str, Unit] | None:
        """A cell's digits and unit, if it is a number. `unit` is its column's."""
        if isinstance(raw, bool | Fault | Label):
            return None
        if isinstance(raw, Percent) and unit.name == "%":
            return numerals.stored(raw * 100), unit
        if not isinstance(raw, str):
            return numerals.stored(raw), unit
        found = quantity(raw, self.units)
        if not found:
            return None
        digits, own = found
        if isinstance(raw, Quoted) and own is None and not unit.name and "," not in digits:
            return None
        if isinstance(raw, Native):
            typed = numerals.canonical(digits, "point")
        elif self.mark:
            typed = numerals.canonical(digits, self.mark)
        else:
            typed = numerals.canonical(digits, "point") or numerals.canonical(digits, "comma")
        return (typed, own or unit) if typed else None

    def _measure(self, text: str, origin: Origin) -> Measure | None:
        if price := _PRICE.fullmatch(text):
            cents = f".{price['cents']}" if price["cents"] else ""
            typed, rest = price["sign"] + re.sub("[.,]", "", price["whole"]) + cents, "Rp" + price["per"]
        elif (parts := numerals.split(text)) and parts[1][:1] == " " and (found := self.number(parts[0])):
            typed, rest = found[0], parts[1].strip()
        else:
            return None
        if not (unit := modest_unit(rest, self.units)):
            return None
        measure = Measure(text, origin)
        measure.number = Number(float(typed), unit, typed, origin)
        return measure

    def leaf(self, raw: Raw, origin: Origin, unit: Unit = NO_UNIT, as_text: bool = False) -> Leaf:
        if isinstance(raw, Fault):
            raise ReportError(raw.message, origin.source, raw.fix)
        if isinstance(raw, bool):
            return raw
        if raw == "" or (unit.name and raw in BLANKS):
            return Empty(origin)
        found = None if as_text else self.number(raw, unit)
        if not found:
            text = text_of(raw)
            return (None if as_text or unit.name else self._measure(text, origin)) or Text(text, origin)
        typed, own = found
        if unit.name and own.dimension != unit.dimension:
            message = f"`{raw}` is {describe(own.dimension)}, but `{origin.name}` is in {unit.name}"
            raise ReportError(message, origin.source, "correct the unit of the value or of its heading")
        return Number(raw if type(raw) is float else float(typed), own, typed, origin)
