"""Spreadsheets as grids. Each format says what a sheet holds and hides; `sheet` makes that a `Grid`."""

import zipfile
from io import BytesIO

from reportgen.data.workbooks.sheet import Workbook, reading

__all__ = ["Workbook", "open_workbook"]

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def open_workbook(raw: bytes, file: str) -> Workbook:
    """By its content, since programs that export `.xls` often write another format under that name."""
    with reading(file):
        if raw.startswith(_COMPOUND_FILE):
            from reportgen.data.workbooks.xls import Xls

            return Xls(raw, file)
        if "content.xml" in zipfile.ZipFile(BytesIO(raw)).namelist():
            from reportgen.data.workbooks.ods import Ods

            return Ods(raw, file)
        from reportgen.data.workbooks.xlsx import Xlsx

        return Xlsx(raw, file)
