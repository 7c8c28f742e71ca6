"""Values read from data files, each knowing the file and line or cell that holds it."""

from dataclasses import dataclass
from typing import Self

from reportgen.base.errors import ReportError, Source
from reportgen.base.units import Unit


@dataclass(frozen=True, slots=True)
class Origin:
    """Where a value stands. Once used, it is the step `scope/name` of the record.

    `scope` is `data.materials` for a top-level key, `data.materials.concrete` for a nested one
    and `data.beams/B1` for a table row. It never depends on the order of rows or keys.
    """

    scope: str
    name: str
    source: Source


@dataclass(frozen=True, slots=True)
class Number:
    """`typed` keeps the author's digits, with a decimal point and no groups: `0.30`, `-1.76e-15`."""

    value: float
    unit: Unit
    typed: str
    origin: Origin


class Text(str):
    """A text value, such as a mark or `6D13`. It is a `str`, so templates compare it as one."""

    origin: Origin

    def __new__(cls, text: str, origin: Origin) -> Self:
        self = super().__new__(cls, text)
        self.origin = origin
        return self


class Measure(Text):
    """A cell such as `5 kW` or `Rp 85.000`: text to a template, and a `number` to a formula."""

    number: Number


@dataclass(frozen=True, slots=True)
class Empty:
    """An empty cell. It is false in a condition, and an error wherever a number is needed."""

    origin: Origin

    def __bool__(self) -> bool:
        return False


@dataclass(frozen=True, slots=True)
class LeftOut(Empty):
    """The cell of a step that the branch of its `row` did not work. Its origin is the step's line."""

    row: str


def left_out_error(name: str, line: Source | None, row: str = "") -> ReportError:
    return ReportError(
        f"`{name}` has no value{f' for the row `{row}`' * bool(row)}: its branch, at {line}, was not taken",
        fix="give it a value in every branch, or use it only inside that one",
    )
