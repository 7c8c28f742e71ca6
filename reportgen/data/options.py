"""What a reader is told about a file, beyond its bytes."""

from dataclasses import dataclass, fields, replace
from typing import Literal

from reportgen.base.errors import Problems
from reportgen.base.units import Units

DecimalMark = Literal["comma", "point"]


@dataclass(frozen=True, slots=True)
class FileOptions:
    """One entry of `data_files` in report.yaml. Each field settles something that is otherwise detected."""

    decimal: Literal["comma", "point"] | None = None
    delimiter: Literal["comma", "semicolon", "tab", "pipe", "spaces"] | None = None
    encoding: str | None = None
    header_row: int | None = None
    last_row: int | None = None
    text_columns: tuple[str, ...] = ()
    columns: tuple[str, ...] = ()
    first_row: int | None = None
    totals: Literal["skip", "keep"] | None = None
    hidden_rows: Literal["skip", "keep"] | None = None

    def over(self, general: "FileOptions") -> "FileOptions":
        """These options, with `general` filling the gaps."""
        return replace(general, **{f.name: value for f in fields(self) if (value := getattr(self, f.name))})


@dataclass(frozen=True, slots=True)
class Context:
    """One file being read: `file` is its name in messages, `scope` its name in the record."""

    file: str
    scope: str
    units: Units
    options: FileOptions
    problems: Problems

    def setting(self, text: str) -> str:
        """A setting for this file, as it is typed in report.yaml."""
        _, in_data, name = f"/{self.file}".partition("/data/")
        name = name if in_data else self.file.rpartition("/")[2]
        return f"`data_files: {{{name}: {{{text}}}}}` in report.yaml"
