"""Notice when a file that a report may read is saved."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import watchfiles

from reportgen.base.errors import ReportError, Source

# An editor's save is several events. They count as one once it has been quiet for this long.
_QUIET_MS = 25
_LONGEST_BURST_MS = 400
# Hidden files, and the locks, backups and scratch files of editors and office suites.
_SCRATCH = re.compile(r"\..*|~\$.*|.*~|#.*#|.*\.(tmp|swp|bak)|__pycache__", re.I)
_OUTPUT = re.compile(r"report\.(pdf|html|tex|docx)|record\.json")


def is_input(name: Path) -> bool:
    """Whether a path, relative to a watched folder, can be a part of the report."""
    if not name.parts or name.parts[0] == "build" or any(map(_SCRATCH.fullmatch, name.parts)):
        return False
    return name.parts[0] in ("templates", "data") or not _OUTPUT.fullmatch(name.name)


def saves(folders: Sequence[Path]) -> Iterator[None]:
    """Yield once when the watch is set, so that no save during the first build is lost, then after each."""
    roots = [folder.resolve() for folder in folders if folder.is_dir()]

    def matters(path: Path) -> bool:
        return any(path.is_relative_to(root) and is_input(path.relative_to(root)) for root in roots)

    batches = watchfiles.watch(
        *roots,
        watch_filter=None,
        step=_QUIET_MS,
        debounce=_LONGEST_BURST_MS,
        rust_timeout=_LONGEST_BURST_MS,
        yield_on_timeout=True,
        ignore_permission_denied=True,
    )
    try:
        next(batches)
        yield
        for batch in batches:
            if any(matters(Path(path)) for _, path in batch):
                yield
    except (OSError, RuntimeError) as error:
        fix = "keep the project in a folder of its own, or set WATCHFILES_FORCE_POLLING=1"
        raise ReportError(f"cannot be watched ({error})", Source(str(folders[0])), fix) from None
