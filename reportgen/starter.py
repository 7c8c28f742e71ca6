"""Start a project as a copy of a shipped example."""

import os
import shutil
from contextlib import suppress
from pathlib import Path

from reportgen.base.errors import ReportError, Source, suggest
from reportgen.base.resources import shipped
from reportgen.document.project import SETTINGS_FILE

SCHEMA_FILE = "report.schema.json"
_SCHEMA_LINE = b"# yaml-language-server: $schema="


def examples() -> dict[str, Path]:
    return {path.parent.name: path.parent for path in sorted(shipped("content").glob(f"*/{SETTINGS_FILE}"))}


def start_project(folder: Path, example: str) -> list[str]:
    """Make `folder`, whole or not at all, and give the names of its files."""
    known = examples()
    if example not in known:
        fix = f"{suggest(example, known)} the examples are {', '.join(known)}"
        raise ReportError(f"`{example}` is not an example", fix=fix.strip())
    if os.path.lexists(folder):
        raise ReportError(
            "this exists already, and is left as it is",
            Source(str(folder)),
            "choose a name that is not in use",
        )
    files = _files(known[example])
    try:
        _write(folder, files)
    except OSError as error:
        fix = "choose another name, or a place where you may write"
        raise ReportError(f"cannot be made ({error.strerror})", Source(str(folder)), fix) from None
    return list(files)


def _files(example: Path) -> dict[str, bytes]:
    names = sorted(path.relative_to(example).as_posix() for path in example.rglob("*") if path.is_file())
    files = {name: (example / name).read_bytes() for name in names if not name.startswith("build/")}
    settings = [line for line in files[SETTINGS_FILE].splitlines(True) if not line.startswith(_SCHEMA_LINE)]
    return files | {
        SETTINGS_FILE: b"".join([_SCHEMA_LINE, SCHEMA_FILE.encode(), b"\n", *settings]),
        SCHEMA_FILE: (shipped("templates") / SCHEMA_FILE).read_bytes(),
    }


def _write(folder: Path, files: dict[str, bytes]) -> None:
    new_parents = [parent for parent in folder.parents if not os.path.lexists(parent)]
    claimed = False
    try:
        # This fails if the name was taken meanwhile, so only a folder made here is ever removed.
        folder.mkdir(parents=True)
        claimed = True
        for name, content in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
    except BaseException:
        if claimed:
            shutil.rmtree(folder, ignore_errors=True)
        for parent in new_parents:
            with suppress(OSError):
                parent.rmdir()
        raise
