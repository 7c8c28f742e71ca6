"""XLSX workbooks, read by calamine one sheet at a time."""

import io

from python_calamine import CalamineWorkbook

from reportgen.base.errors import Source
from reportgen.data.grid import check_table
from reportgen.data.workbooks.sheet import Sheet, Workbook
from reportgen.data.workbooks.xlsx_parts import Parts


class Xlsx(Workbook):
    format = "XLSX"

    def __init__(self, raw: bytes, file: str) -> None:
        super().__init__(file)
        self._parts = Parts(raw, file)
        if not self._parts.sheets:
            raise ValueError("it has no sheets")
        self._book = CalamineWorkbook.from_filelike(io.BytesIO(raw))
        self.sheets = [name for name in self._parts.sheets if not self._parts.is_empty(name)]
        self.hidden = self._parts.hidden

    def read(self, name: str, most_rows: int | None) -> Sheet:
        source = Source(self.file, cell=f"{name}!A1")
        sheet = self._parts.inspect(name, source)
        cells = self._book.get_sheet_by_name(name)
        corners = [*sheet.faults, (cells.end[0] + 1, cells.end[1]) if cells.end else (0, 0)]
        check_table(max(row for row, _ in corners), max(column for _, column in corners) + 1, source)
        sheet.rows = cells.to_python(skip_empty_area=bool(most_rows), nrows=most_rows)
        sheet.merges = [((a + 1, b), (c + 1, d)) for (a, b), (c, d) in cells.merged_cell_ranges or ()]
        return sheet
