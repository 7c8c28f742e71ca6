"""Put a set of files in place together or not at all, also when the build is interrupted."""

import secrets
import shutil
import signal
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, NamedTuple

from reportgen.base.errors import ReportError, Source

# Ctrl+C, `kill`, a closed terminal, and Ctrl+Break on Windows.
_INTERRUPTS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
# A large file comes as an open one, to spare memory.
Content = bytes | IO[bytes]


class _Move(NamedTuple):
    new: Path
    old: Path
    target: Path


@contextmanager
def _interrupts_deferred() -> Iterator[None]:
    """Signals take effect after the block. Python lets only the main thread handle them."""
    on_main = threading.current_thread() is threading.main_thread()
    numbers = [getattr(signal, name) for name in _INTERRUPTS if on_main and hasattr(signal, name)]
    handlers = {number: handler for number in numbers if (handler := signal.getsignal(number)) is not None}
    received: list[int] = []
    try:
        for number in handlers:
            signal.signal(number, lambda number, _: received.append(number))
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for number in dict.fromkeys(received):
            signal.raise_signal(number)


def write_together(folder: Path, files: Mapping[str, Content]) -> None:
    """Stage every file first, and put the old ones back if any cannot be replaced."""
    # Not a `TemporaryDirectory`: on Windows that is private to its owner, and so are files moved out of it.
    staging = folder / f".staging-{secrets.token_hex(6)}"
    moves = [_Move(staging / f"new{i}", staging / f"old{i}", folder / path) for i, path in enumerate(files)]
    target = folder
    with _interrupts_deferred():
        try:
            staging.mkdir(parents=True)
            for move, content in zip(moves, files.values(), strict=True):
                _write(move.new, content)
                _keep_old(target := move.target, folder, move.old)
            try:
                for move in moves:
                    move.new.replace(target := move.target)
            except BaseException:
                _put_back(moves)
                raise
        except OSError as error:
            message = f"cannot be written ({error.strerror}); the previous output is unchanged"
            fix = "close it in the program that has it open, or choose another folder with `-o`"
            raise ReportError(message, Source(str(target)), fix) from None
        finally:
            shutil.rmtree(staging, ignore_errors=True)


def _write(path: Path, content: Content) -> None:
    if isinstance(content, bytes):
        path.write_bytes(content)
        return
    content.seek(0)
    with path.open("wb") as file:
        shutil.copyfileobj(content, file)


def _keep_old(target: Path, folder: Path, copy: Path) -> None:
    if target.parent.is_symlink() and target.parent != folder:
        raise PermissionError(0, "its folder is a link")
    target.parent.mkdir(exist_ok=True)
    if target.exists():
        # Opening it finds a viewer's lock, or a read-only file, before anything is touched.
        target.open("r+b").close()
        shutil.copy2(target, copy)


def _put_back(moves: list[_Move]) -> None:
    """Undo each move that was made, which its staged file shows by being gone."""
    for move in (move for move in moves if not move.new.exists()):
        with suppress(OSError):
            if move.old.exists():
                move.old.replace(move.target)
            else:
                move.target.unlink()
