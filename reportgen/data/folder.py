"""The `data` object: a project's `data/` folder, each file read when it is first asked for."""

from collections.abc import Mapping
from functools import cached_property, partial
from pathlib import PurePosixPath
from typing import Any

from reportgen.base.errors import Problems, ReportError, Source, suggest
from reportgen.base.files import ProjectFiles, added_ending
from reportgen.base.units import Units
from reportgen.data.cells import tidy_name
from reportgen.data.nodes import LazyGroup, Names, fold, listing
from reportgen.data.options import Context, FileOptions
from reportgen.data.reader import EXTENSIONS, read_file

# Files that others are saved from. An .xlsb is listed only so that asking for it says how to save it.
_ORIGINALS = (".xls", ".ods", ".xlsb")


class DataFolder(LazyGroup):
    _noun = "file"

    def __init__(
        self,
        files: ProjectFiles,
        units: Units,
        options: Mapping[str, FileOptions],
        problems: Problems,
        _folder: str = "data",
    ) -> None:
        super().__init__(tidy_name(_folder).replace("/", "."), Source(_folder), {})
        self._files = files
        self._units = units
        self._options = {_plain(name): value for name, value in options.items()}
        self._problems = problems
        self._folder = _folder
        if _folder == "data":
            self._warn_of_unused_options()

    def _warn_of_unused_options(self) -> None:
        for name in self._options:
            if name != "*" and not self._files.exists(f"data/{name}"):
                fix = suggest(name, map(_plain, self._files.list("data")), "name the file with its extension")
                self._problems.warn(f"`data_files` names `{name}`, which is not in data/", fix=fix)

    @cached_property
    def _names(self) -> Names:
        stems: dict[str, list[str]] = {}
        for name in self._files.list(self._folder):
            path = PurePosixPath(name)
            readable = name.endswith("/") or path.suffix.lower() in (*EXTENSIONS, *_ORIGINALS)
            if readable and not path.name.startswith(("~$", ".")):
                stems.setdefault(fold(_stem(name)), []).append(name)
        self._entries = {_stem(names[0]): partial(self._open, names) for names in stems.values()}
        return Names(self._entries)

    def _open(self, names: list[str]) -> Any:
        # The .xls that an .xlsx was saved from is no rival to it.
        names = [name for name in names if not name.lower().endswith(_ORIGINALS)] or names
        name, scope = names[0], f"{self._scope}.{_stem(names[0])}"
        if len(names) > 1:
            raise ReportError(
                f"`{scope}` could be any of {listing(names)}", fix="rename or remove all but one"
            )
        if name.endswith("/"):
            return DataFolder(self._files, self._units, self._options, self._problems, name.rstrip("/"))
        general = self._options.get("*", FileOptions())
        options = self._options.get(_plain(name), general).over(general)
        context = Context(name, scope, self._units, options, self._problems)
        return read_file(self._files.read_bytes(name), context).value

    def __getitem__(self, key: Any) -> Any:
        if not len(self):
            fix = (
                f"put the file in the folder {self._folder}/ of the project, as YAML, TOML, JSON, CSV or XLSX"
            )
            raise ReportError(f"{self} has no file `{key}`", fix=fix)
        for name in self._files.list(self._folder) if key not in self else ():
            if name.endswith(".txt") and fold(_stem(name[:-4])) == fold(str(key)):
                raise ReportError(f"{self} has no file `{key}`", fix=added_ending(name))
        return super().__getitem__(key)


def _stem(name: str) -> str:
    path = PurePosixPath(name)
    return tidy_name(path.name if name.endswith("/") else path.stem)


def _plain(name: str) -> str:
    return name.replace("\\", "/").removeprefix("data/")
