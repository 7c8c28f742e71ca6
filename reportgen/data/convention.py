"""Deciding, once for a file, whether its decimal mark is a point or a comma."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from reportgen.base.errors import ReportError, Source
from reportgen.data import numerals
from reportgen.data.cells import quantity
from reportgen.data.options import Context, DecimalMark


@dataclass(frozen=True, slots=True)
class Witness:
    digits: str
    source: Source


@dataclass(frozen=True, slots=True)
class Convention:
    mark: DecimalMark | None
    reason: str

    def __str__(self) -> str:
        return f"decimal {self.mark} ({self.reason})" if self.mark else self.reason


class Evidence:
    """The first number that needs a point, that needs a comma, and that could be read both ways."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self.sure: dict[DecimalMark, Witness] = {}
        # By the separator that they hold.
        self.doubtful: dict[str, Witness] = {}

    def add(self, texts: Iterable[str], locate: Callable[[str], Source]) -> None:
        for text in texts:
            if "." not in text and "," not in text:
                continue
            known = next(iter(self.sure), None)
            if known and numerals.PLAIN[known].fullmatch(text):
                continue
            if not (found := quantity(text, self._context.units)):
                continue
            digits = found[0]
            point, comma = numerals.readings(digits)
            if point and comma:
                separator = "." if "." in digits else ","
                if point != comma and separator not in self.doubtful:
                    self.doubtful[separator] = Witness(digits, locate(text))
            elif point or comma:
                mark: DecimalMark = "point" if point else "comma"
                if mark not in self.sure:
                    self.sure[mark] = Witness(digits, locate(text))

    def decide(self, comma_separated: bool = False) -> Convention:
        """The convention of a table file."""
        if stated := self._context.options.decimal:
            return Convention(stated, "as set")
        if len(self.sure) == 2:
            (first_mark, first), (mark, second) = self.sure.items()
            raise ReportError(
                f"`{second.digits}` needs a decimal {mark}, "
                f"but `{first.digits}` at {first.source} needs a decimal {first_mark}",
                second.source,
                "use one decimal mark in the whole file; a column of labels is kept as text by "
                + self._context.setting("text_columns: [NAME]"),
            )
        for mark, witness in self.sure.items():
            return Convention(mark, f"as `{witness.digits}` shows")
        if comma_separated and "," not in self.doubtful:
            return Convention("point", "the file is comma-separated")
        for separator in ",.":
            if separator in self.doubtful:
                raise self.ambiguity(self.doubtful[separator])
        return Convention(None, "no number depends on the decimal mark")

    def ambiguity(self, witness: Witness) -> ReportError:
        point, comma = (numerals.stored(float(typed or 0)) for typed in numerals.readings(witness.digits))
        return ReportError(
            f"`{witness.digits}` is ambiguous: it is {point} with a decimal point and {comma} with a "
            "decimal comma, and the rest of the file does not settle which",
            witness.source,
            f"set {self._context.setting('decimal: comma')} (or `decimal: point`); "
            "`reportgen data` takes `--decimal comma` or `--decimal point`",
        )
