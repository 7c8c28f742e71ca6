"""LibreOffice's workbooks. Calamine gives the values; the XML tells errors, merges and what is hidden."""

import io
import re
from dataclasses import dataclass, field
from typing import Any

from lxml import etree
from python_calamine import CalamineWorkbook

from reportgen.base import limits
from reportgen.base.errors import Source
from reportgen.data.cells import Fault
from reportgen.data.grid import Look, check_table
from reportgen.data.workbooks.sheet import Sheet, Workbook, error_cell
from reportgen.data.workbooks.xlsx_parts import RECALCULATE, checked_archive, too_large

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|Err:\d+")


@dataclass
class _Walk:
    """One sheet, as far as its rows have been read."""

    source: Source
    sheet: Sheet = field(default_factory=Sheet)
    rows: int = 0
    height: int = 0
    width: int = 0
    text: int = 0


class Ods(Workbook):
    format = "ODS"

    def __init__(self, raw: bytes, file: str) -> None:
        super().__init__(file)
        self._walks: dict[str, _Walk] = {}
        self.hidden = set()
        # Calamine unpacks every repeated cell as it opens the file, so sizes are checked first.
        with checked_archive(raw, file).open("content.xml") as content:
            self._walk(content)
        self.sheets = [name for name, walk in self._walks.items() if walk.width]
        self._book = CalamineWorkbook.from_filelike(io.BytesIO(raw))

    def read(self, name: str, most_rows: int | None) -> Sheet:
        sheet = self._walks[name].sheet
        sheet.rows = self._book.get_sheet_by_name(name).to_python(skip_empty_area=False, nrows=most_rows)
        return sheet

    def _walk(self, content: Any) -> None:
        unseen = set()
        tags = (f"{_STYLE}table-properties", f"{_TABLE}table-row")
        for _, element in etree.iterparse(content, tag=tags, resolve_entities=False):
            if element.tag == tags[0]:
                if element.get(f"{_TABLE}display") == "false":
                    unseen.add(element.getparent().get(f"{_STYLE}name"))
                continue
            table = next(element.iterancestors(f"{_TABLE}table"))
            name = table.get(f"{_TABLE}name")
            if name not in self._walks:
                self._walks[name] = _Walk(Source(self.file, cell=f"{name}!A1"))
                self.hidden |= {name} if table.get(f"{_TABLE}style-name") in unseen else set()
            self._row(element, self._walks[name])
            element.clear()

    def _row(self, row: Any, walk: _Walk) -> None:
        numbers = range(walk.rows + 1, walk.rows + 1 + _count(row, "number-rows-repeated"))
        walk.rows, start = numbers[-1], 0
        for cell in row.iterchildren(f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell"):
            columns = range(start, start := start + _count(cell, "number-columns-repeated"))
            shown = "\n".join("".join(line.itertext()) for line in cell.iterchildren(f"{_TEXT}p"))
            if not (shown or cell.get(f"{_OFFICE}value-type") or cell.get(f"{_TABLE}formula")):
                continue
            walk.height, walk.width = walk.rows, max(walk.width, start)
            spaces = sum(int(gap.get(f"{_TEXT}c", 1)) for gap in cell.iter(f"{_TEXT}s"))
            walk.text += (len(shown) + spaces) * len(numbers) * len(columns)
            self._check_size(walk)
            down, across = _count(cell, "number-rows-spanned"), _count(cell, "number-columns-spanned")
            if down > 1 or across > 1:
                walk.sheet.merges.append(
                    ((numbers[0], columns[0]), (numbers[0] + down - 1, columns[0] + across - 1))
                )
            if fault := _fault(cell, shown):
                walk.sheet.faults |= {(number, column): fault for number in numbers for column in columns}
            elif look := _look(cell, shown):
                walk.sheet.looks |= {(number, column): look for number in numbers for column in columns}
        if walk.height == walk.rows and row.get(f"{_TABLE}visibility") in ("collapse", "filter"):
            walk.sheet.hidden_rows.update(numbers)

    def _check_size(self, walk: _Walk) -> None:
        walks = self._walks.values()
        check_table(walk.height, walk.width, walk.source, sum(each.height * each.width for each in walks))
        if sum(each.text for each in walks) > limits.WORKBOOK_BYTES:
            raise too_large(walk.source)


def _count(element: Any, attribute: str) -> int:
    return max(1, int(element.get(_TABLE + attribute, 1)))


def _fault(cell: Any, shown: str) -> Fault | None:
    formula = cell.get(f"{_TABLE}formula", "").removeprefix("of:")
    if formula and _ERROR.fullmatch(shown):
        return error_cell(shown, formula)
    if formula and cell.get(f"{_OFFICE}value-type") is None and not len(cell):
        return Fault(f"the formula `{formula}` has no saved value", RECALCULATE, formula)
    return None


def _look(cell: Any, shown: str) -> Look | None:
    """From the text that the cell shows, which the file keeps beside its value."""
    kind = cell.get(f"{_OFFICE}value-type")
    if kind == "percentage":
        return Look(percent=True)
    found = re.fullmatch(r"[-−]?([\d.,]+)(?![\d.,]|[eE][-+]?\d)\s*(.*)", shown) if kind == "float" else None
    if not found:
        return None
    # Whichever mark is the decimal one, a number shown in full has at least its own whole digits.
    whole = f"{abs(float(cell.get(f'{_OFFICE}value', 0))):.0f}"
    lacking = len(whole) - len(re.sub(r"\D", "", found[1]))
    thousands = -(-lacking // 3) if lacking > 0 else 0
    return Look(suffix=found[2], thousands=thousands) if found[2] or thousands else None
