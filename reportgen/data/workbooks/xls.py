"""Workbooks of Excel 97 to 2003. xlrd reads them, since calamine tells no errors, formats or hidden rows."""

import io
from typing import Any

import xlrd

from reportgen.base.errors import Source
from reportgen.data.grid import check_table
from reportgen.data.workbooks.sheet import Sheet, Workbook, error_cell, look_of


class Xls(Workbook):
    format = "XLS"

    def __init__(self, raw: bytes, file: str) -> None:
        super().__init__(file)
        self._book = xlrd.open_workbook(
            file_contents=raw, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        self.sheets = [sheet.name for sheet in self._book.sheets() if _has_content(sheet)]
        self.hidden = {sheet.name for sheet in self._book.sheets() if sheet.visibility}
        codes = self._book.format_map
        self._looks = [look_of(codes[style.format_key].format_str or "") for style in self._book.xf_list]

    def read(self, name: str, most_rows: int | None) -> Sheet:
        cells = self._book.sheet_by_name(name)
        check_table(cells.nrows, cells.ncols, Source(self.file, cell=f"{name}!A1"))
        sheet = Sheet(
            merges=[
                ((top + 1, left), (bottom, right - 1)) for top, bottom, left, right in cells.merged_cells
            ],
            hidden_rows={index + 1 for index, row in cells.rowinfo_map.items() if row.hidden},
        )
        for index in range(min(cells.nrows, most_rows or cells.nrows)):
            row = cells.row(index)
            sheet.rows.append([self._value(cell) for cell in row] + [""] * (cells.ncols - len(row)))
            for column, cell in enumerate(row):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    sheet.faults[index + 1, column] = error_cell(xlrd.error_text_from_code[cell.value])
                elif cell.ctype == xlrd.XL_CELL_NUMBER and (look := self._looks[cell.xf_index]):
                    sheet.looks[index + 1, column] = look
        return sheet

    def _value(self, cell: Any) -> object:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, self._book.datemode)
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value


def _has_content(sheet: Any) -> bool:
    return any(value != "" for index in range(sheet.nrows) for value in sheet.row_values(index))
