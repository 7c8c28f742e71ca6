"""A project as it was at a git revision.

Only plumbing that reads objects is run, so the working tree and index stay as they are and no
hook or filter starts.
"""

import os
import subprocess
import tempfile
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path, PurePosixPath

from reportgen.base import limits
from reportgen.base.errors import ReportError, Source
from reportgen.diff.revision import RECORD_FILE, Revision, load

_LINK = b"120000"
_BATCH_BYTES = 50_000_000


def load_at(
    rev: str, path: Path, allowed: Sequence[Path] = (), progress: Callable[[str], None] = lambda _: None
) -> Revision:
    """`path` at `rev`. A project that did not exist yet is an empty one."""
    fix = "name a branch, tag or commit, such as `main` or `HEAD~1`"
    if not rev or rev.startswith("-"):
        raise ReportError(f"`{rev}` is not a git revision", Source(str(path)), fix)
    real = path.resolve()
    real = real.parent if real.name == "report.yaml" else real
    folder = real if real.is_dir() else real.parent
    outside = "compare two copies instead: `reportgen diff OLD NEW`"
    top = _git(folder, ["rev-parse", "--show-toplevel"], f"`{path}` is not in a git repository", outside)
    root = Path(os.fsdecode(top.removesuffix(b"\n"))).resolve()
    if not real.is_relative_to(root):
        raise ReportError(f"`{path}` is not in the working tree of its git repository", fix=outside)
    unknown = f"`{rev}` is not a revision of the repository that holds `{path}`"
    verify = ["rev-parse", "--verify", "--quiet", f"{rev}^{{commit}}"]
    commit = _git(root, verify, unknown, f"{fix}; in a shallow clone, fetch it first").decode().strip()
    others = [other.resolve() for other in allowed]
    tracked = [other.relative_to(root) for other in (folder, *others) if other.is_relative_to(root)]
    name = f"{rev}:{real.relative_to(root).as_posix() if real != root else ''}"
    with tempfile.TemporaryDirectory() as temporary:
        copy = Path(temporary, root.name or "repository")
        _export(root, commit, tracked, copy)
        then = copy / real.relative_to(root)
        if not any(file.is_file() for file in (then, then / "report.yaml", then / RECORD_FILE)):
            return Revision(name)
        return load(then, [*others, *(copy / part for part in tracked[1:])], name, progress)


def _git(folder: Path, arguments: list[str], message: str, fix: str, feed: bytes = b"") -> bytes:
    # A git hook that runs us has set these for its own folder.
    environment = {k: v for k, v in os.environ.items() if k not in ("GIT_DIR", "GIT_WORK_TREE")}
    environment |= {"GIT_OPTIONAL_LOCKS": "0", "GIT_LITERAL_PATHSPECS": "1", "GIT_NO_LAZY_FETCH": "1"}
    command = ["git", "-C", str(folder), "-c", "core.fsmonitor=false", *arguments]
    try:
        done = subprocess.run(command, input=feed, capture_output=True, env=environment, check=False)
    except OSError:
        raise ReportError("`--rev` needs git, which cannot be run", fix="install git") from None
    if done.returncode:
        said = done.stderr.decode(errors="replace").strip().partition("\n")[0]
        raise ReportError(f"{message} (git: {said})" if said else message, fix=fix)
    return done.stdout


def _export(root: Path, commit: str, folders: list[Path], copy: Path) -> None:
    failure = f"git cannot read the files of {commit[:12]}", "fetch that revision in full"
    paths = [folder.as_posix() for folder in folders]
    listing = _git(root, ["ls-tree", "-r", "-l", "-z", commit, "--", *paths], *failure)
    batches: list[list[tuple[bytes, bytes, Path]]] = [[]]
    filled = 0
    for line in filter(None, listing.split(b"\0")):
        about, _, name = line.partition(b"\t")
        mode, kind, blob, size = about.split()
        target = copy / os.fsdecode(name)
        inside = ".." not in (*PurePosixPath(os.fsdecode(name)).parts, *target.parts)
        if kind != b"blob" or not inside or not target.is_relative_to(copy):
            continue
        if not size.isdigit():
            raise ReportError(failure[0], fix=failure[1])
        # No reader would open a larger file.
        if int(size) <= limits.FILE_BYTES:
            if filled > _BATCH_BYTES:
                batches.append([])
                filled = 0
            filled += int(size)
            batches[-1].append((mode, blob, target))
    links = []
    for batch in filter(None, batches):
        output = _git(root, ["cat-file", "--batch"], *failure, b"".join(blob + b"\n" for _, blob, _ in batch))
        position = 0
        for mode, _, target in batch:
            start = output.index(b"\n", position) + 1
            position = start + int(output[position:start].split()[2]) + 1
            # If the project needs a file that this system cannot hold, reading it fails aloud.
            with suppress(OSError):
                target.parent.mkdir(parents=True, exist_ok=True)
                if mode == _LINK:
                    links.append((target, os.fsdecode(output[start : position - 1])))
                else:
                    target.write_bytes(output[start : position - 1])
    # Links come last, so that nothing is written through one.
    for target, destination in links:
        with suppress(OSError, ValueError):
            target.symlink_to(destination)
