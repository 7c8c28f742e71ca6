"""The one door to a project's files: it keeps readers inside the project and decodes text."""

import codecs
import os
import posixpath
import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError, Source, suggest

# UTF-32 comes first, as its mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32", "UTF-32"),
    (codecs.BOM_UTF32_BE, "utf-32", "UTF-32"),
    (codecs.BOM_UTF8, "utf-8", "UTF-8 with byte-order mark"),
    (codecs.BOM_UTF16_LE, "utf-16", "UTF-16"),
    (codecs.BOM_UTF16_BE, "utf-16", "UTF-16"),
)
_SAVE_AS_UTF8 = "save the file as UTF-8 text"


def decode(raw: bytes, name: str) -> str:
    """Text as Notepad or Excel saved it, with every line end as `\\n`."""
    return decode_as(raw, name)[0]


def decode_as(raw: bytes, name: str, encoding: str | None = None) -> tuple[str, str]:
    """The text and the name of its encoding. A byte-order mark outranks `encoding`."""
    codec, label = _encoding_of(raw, encoding)
    try:
        text = raw.decode(codec)
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise ReportError(f"this is not {label} text", Source(name, line), _SAVE_AS_UTF8) from None
    except (LookupError, ValueError):
        fix = "encodings are named like `utf-8`, `utf-16` or `windows-1252`"
        raise ReportError(f"`{codec}` is not a text encoding", Source(name), fix) from None
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise ReportError("this is not a text file", Source(name, line), _SAVE_AS_UTF8)
    return text, label


def _encoding_of(raw: bytes, stated: str | None) -> tuple[str, str]:
    for mark, codec, label in _MARKS:
        if raw.startswith(mark):
            return codec, label
    if stated:
        return stated, stated
    head = raw[:4096]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) // 4:
        return "utf-16-le" if odd > even else "utf-16-be", "UTF-16"
    try:
        raw.decode("utf-8")
    except UnicodeDecodeError:
        # `²`, `°` or `−` in UTF-8 beside a stray byte: Windows-1252 would garble them in silence.
        if not re.search(rb"\xc2[\xb0-\xb7]|\xc3[\x97\xa0-\xbc]|\xe2[\x80\x88][\x80-\xbf]", raw):
            return "cp1252", "Windows-1252"
    return "utf-8", "UTF-8"


def added_ending(name: str) -> str:
    """The fix for a file that Notepad has saved as `bab3.md.txt`."""
    return f"rename `{name}` to `{name[:-4]}`; Notepad adds `.txt`, and Windows may hide it"


def read_limited(path: Path, name: str, source: Source | None = None) -> bytes:
    """A regular file's bytes, up to the size limit."""
    try:
        if not path.is_file():
            raise ReportError(f"`{name}` {'is not a file' if path.exists() else 'does not exist'}", source)
        if path.stat().st_size > limits.FILE_BYTES:
            message = f"`{name}` is larger than the limit of {limits.FILE_BYTES // 10**6} MB"
            raise LimitError(message, source, "keep only the part that the report needs")
        return path.read_bytes()
    except OSError as error:
        fix = "close the program that has it open, or check its permissions"
        raise ReportError(f"cannot read `{name}`: {error.strerror}", source, fix) from None


class ProjectFiles:
    """Files under `root` and the `allowed` folders, by names relative to `root`."""

    def __init__(self, root: Path, allowed: Sequence[Path] = ()) -> None:
        self.root = root.resolve()
        self._folders = (self.root, *(folder.resolve() for folder in allowed))

    def resolve(self, name: str, source: Source | None = None) -> Path:
        path = self._inside(name, source)
        if os.path.isfile(path):  # noqa: PTH113 - Path.is_file raises on a name that is too long
            return path
        if os.path.lexists(path):
            raise ReportError(f"`{name}` is not a file", source, "name a regular file")
        folder = posixpath.dirname(name.replace("\\", "/"))
        try:
            beside = [posixpath.basename(other) for other in self.list(folder) if not other.endswith("/")]
        except ReportError:
            beside = []
        fix = suggest(path.name, beside).replace("`", f"`{folder}/" if folder else "`", 1)
        if f"{path.name}.txt" in beside:
            fix = added_ending(f"{name}.txt")
        raise ReportError(f"`{name}` does not exist", source, fix or "paths start at the project's folder")

    def exists(self, name: str) -> bool:
        """Whether the name is taken. A link that leads outside counts, so reading it is refused aloud."""
        try:
            return os.path.lexists(self._inside(name))
        except ReportError:
            link = self.root / name.replace("\\", "/")
            return Path(os.path.normpath(link)).is_relative_to(self.root) and os.path.lexists(link)

    def read_bytes(self, name: str, source: Source | None = None) -> bytes:
        return read_limited(self.resolve(name, source), name, source)

    def read_text(self, name: str, source: Source | None = None) -> str:
        return decode(self.read_bytes(name, source), name.replace("\\", "/"))

    def list(self, folder: str) -> list[str]:
        """What a folder holds, as names from the root; folders end in `/`. A missing folder is empty."""
        path = self._inside(folder)
        prefix = posixpath.normpath(folder.replace("\\", "/") or ".")
        prefix = "" if prefix == "." else f"{prefix}/"
        try:
            return sorted(prefix + entry.name + "/" * entry.is_dir() for entry in path.iterdir())
        except (FileNotFoundError, NotADirectoryError):
            return []
        except OSError as error:
            raise ReportError(f"cannot read the folder `{folder}`: {error.strerror}") from None

    def _inside(self, name: str, source: Source | None = None) -> Path:
        written = name.replace("\\", "/")
        # Resolving `//host/share` would already reach the network on Windows.
        if re.match(r"//|[A-Za-z][A-Za-z0-9+.-]+://", written):
            fix = "copy the file into the project folder"
            raise ReportError(f"`{name}` is on the network, and nothing is fetched", source, fix)
        try:
            # macOS stores accents apart from their letters, while editors type them joined.
            forms = [self.root / unicodedata.normalize(form, written) for form in ("NFC", "NFD")]
            chosen = next(filter(os.path.lexists, [self.root / written, *forms]), self.root / written)
            path = chosen.resolve()
        except (OSError, ValueError, RuntimeError):
            raise ReportError(f"{name[:200]!r} is not a usable file name", source) from None
        if not any(path.is_relative_to(folder) for folder in self._folders):
            fix = "move it into the project, or allow its folder with `--allow FOLDER`"
            raise ReportError(f"`{name}` is outside the project folder", source, fix)
        return path
