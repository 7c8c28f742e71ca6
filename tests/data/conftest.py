import io
from pathlib import Path

import openpyxl
import pytest

from reportgen.base.errors import Problems, ReportError
from reportgen.base.files import ProjectFiles
from reportgen.base.units import Units
from reportgen.data import DataFolder, FileOptions
from reportgen.data.describe import describe


class DataFiles:
    """Writes files into a project's data folder and reads them back."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.problems = Problems()

    def write(self, name, content):
        path = self.root / "data" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def folder(self, options=None):
        return DataFolder(ProjectFiles(self.root), Units(), options or {}, self.problems)

    def read(self, name, content, **options):
        self.write(name, content)
        return self.folder({name: FileOptions(**options)})[Path(name).stem]

    def refusal(self, name, content, **options):
        with pytest.raises(ReportError) as caught:
            self.read(name, content, **options)
        return str(caught.value)

    def describe(self, name, content, table=None, as_json=True, **options):
        return describe(self.write(name, content), table, as_json, FileOptions(**options))

    @property
    def warnings(self):
        return "\n".join(map(str, self.problems.warnings))

    @staticmethod
    def workbook(sheets, edit=None):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        if edit:
            edit(book.worksheets[0])
        book.save(buffer := io.BytesIO())
        return buffer.getvalue()


@pytest.fixture
def files(tmp_path):
    return DataFiles(tmp_path / "Proyék saya")
