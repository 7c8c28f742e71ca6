"""Cells that are not what they show: dates made of depths, units in a number format, names like numbers."""

import re
from collections.abc import Iterator, Sequence

from reportgen.base.errors import Problem
from reportgen.base.units import LENGTH, TIME, Units
from reportgen.data.body import Body
from reportgen.data.cells import Label, Raw, is_numeric, quantity, text_of, unit_in
from reportgen.data.grid import Look

_MONTHS = "jan|feb|mar|apr|ma[yi]|mei|jun|jul|aug|agu|ags|sep|o[ck]t|no[vp]|de[cs]"
DATE = re.compile(
    rf"(?i)\d{{4}}-\d\d-\d\d|\d\d?/\d\d?/\d{{4}}"
    rf"|\d\d?[-/ ](?:{_MONTHS})(?:[-/ ]\d\d(?:\d\d)?)?|(?:{_MONTHS})-\d\d"
)
RETYPE_DATES = (
    "format the column as text in Excel and type them again; for a range, give top and bottom a column each"
)
_NAMING = re.compile(
    r"(?i)(nama|name|mark|tanda|label|id|kode|code|tipe|type|as|grid|titik|point|joint|frame|batang|member"
    r"|balok|beam|kolom|column|pelat|slab|panel|lantai|lt|floor|stor(?:e?y)|level|lapis\w*|layer|zon[ae]|no)\b"
)
_LEVEL = re.compile(r"(?i)(elevasi|elevation|elev|level|lantai|stor(?:e?y)|floor)$")
_MARK = re.compile(r"\d{1,3}[A-Za-z]{1,2}\d{0,2}")
_SAMPLE = 500


def holds_names(heading: str, has_unit: bool) -> bool:
    """Whether a column says which row is which, so that a number in it is a label too."""
    return bool(_LEVEL.match(heading) or (not has_unit and _NAMING.match(heading)))


def with_labels(cells: Sequence[Raw], heading: str, is_first: bool, units: Units) -> Sequence[Raw]:
    """A column without a unit, in which a name such as `2E1` or `1N` stays text."""
    if not is_first and not _NAMING.fullmatch(heading):
        return cells
    texts = [raw for raw in dict.fromkeys(cells) if type(raw) is str and raw]
    if not any(map(_MARK.fullmatch, texts)):
        return cells
    among_names = any(not is_numeric(raw, units) for raw in texts)
    if not among_names and not _NAMING.fullmatch(heading):
        return cells

    def is_mark(text: str) -> bool:
        found = quantity(text, units) if _MARK.fullmatch(text) else None
        # Types named `4m` and `6m` are their spans.
        return found is not None and (among_names or not found[1] or found[1].dimension != LENGTH)

    marks: dict[Raw, Raw] = {text: Label(text) for text in texts if is_mark(text)}
    return [marks.get(raw, raw) for raw in cells] if marks else cells


def dates(body: Body) -> Iterator[Problem]:
    """Excel turns the range `1-2`, and in some regions `1.5`, into a date as it is typed."""
    for position, column in enumerate(body.columns):
        cells = body.cells[position][:_SAMPLE]
        rows = [row for row, raw in enumerate(cells) if type(raw) is str and DATE.fullmatch(raw)]
        if not rows or position in body.text_columns or re.search(r"(?i)tanggal|tgl|date", column.name):
            continue
        measures = column.unit.name and column.unit.dimension != TIME
        others = [raw for raw in cells if raw != "" and not DATE.fullmatch(text_of(raw))]
        ranges = any(re.fullmatch(r"[\d.,]+ ?- ?[\d.,]+", text_of(raw)) for raw in others)
        numbers = sum(is_numeric(raw, body.reader.units) for raw in others) > len(rows)
        if measures or ranges or numbers or re.search(r"(?i)dalam|depth|lapis|layer", column.name):
            message = (
                f"`{text_of(cells[rows[0]])}` in `{column.name}` is a date; Excel makes one of `1-2` or `1/2`"
            )
            yield Problem(message, body.place(rows[0], position), RETYPE_DATES, warning=True)


def formats(body: Body, looks: dict[tuple[int, int], Look]) -> Iterator[Problem]:
    """One warning for each column whose number format shows another value than the one that is read."""
    told = set()
    for (row, position), look in looks.items():
        column = body.columns[position]
        if position in told or position in body.text_columns:
            continue
        shown = unit_in(look.suffix, body.reader.units) if look.suffix else None
        stored = text_of(body.cells[position][row])
        read = f"{stored} {column.unit.name}" if column.unit.name else f"{stored}, without a unit"
        if look.thousands:
            message = (
                f"the cell's format shows it {1000**look.thousands} times smaller, but it is read as {read}"
            )
            fix = "convert the values in the sheet, and give them a plain number format"
        elif look.percent and column.unit.name not in ("", "%"):
            message, fix = (
                f"the cell's format shows a percentage, but it is read as {read}",
                "correct its format",
            )
        elif (
            shown
            and shown.name
            and (shown.dimension, shown.scale) != (column.unit.dimension, column.unit.scale)
        ):
            message = f"the cell's format shows {stored} {look.suffix}, but it is read as {read}"
            fix = (
                f"type `{stored} {shown.name}` in the cell, or head the column `{column.name} ({shown.name})`"
            )
        else:
            continue
        told.add(position)
        yield Problem(message, body.place(row, position), fix, warning=True)
